"""Nominal shear resistance of a one-foot strip with no stirrups. Kip, in and ksi.

The six named equations are those that TDOT's culvert report compares. "Std" is the Standard
Specifications, and ACI articles are those of 318-99.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

from spanrate.spec.concrete.axial_flexure import WIDTH
from spanrate.spec.concrete.materials import STEEL_MODULUS
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum, minimum, sqrt

SHEAR_FACTOR = 0.85
SHALLOW_FILL = 2.0
# Keeps a force or an area of zero out of a divisor.
_TINY = 1e-6


@dataclass(frozen=True, kw_only=True)
class ShearSection:
    """A section and its factored loads: the sizes of `vu` and `mu` (kip-ft), and `nu`, which is
    positive in compression. `area` and `d` are of the bars in tension."""

    area: Term
    d: Term
    h: Term
    fc: Term
    fy: Term
    vu: Term
    mu: Term
    nu: Term

    @cached_property
    def root(self) -> Term:
        """What one times the root of f'c, in psi, carries."""
        force = sqrt(1000 * self.fc) * WIDTH * self.d / 1000
        return derived("V1", "kip", "Root of f'c in psi, times b d", force)

    @cached_property
    def shear_ratio(self) -> Term:
        ratio = minimum(self.vu * self.d / maximum(12 * self.mu, _TINY), 1.0)
        return derived("r", "", "Vu d / Mu, at most 1", ratio)

    @cached_property
    def lever_arm(self) -> Term:
        return maximum(self.d - self.area * self.fy / (1.7 * self.fc * WIDTH), self.d / 2)

    @cached_property
    def axial_stress(self) -> Term:
        return derived("fa", "ksi", "Nu over the gross area", self.nu / (WIDTH * self.h))


def _resistance(term: Term, article: str) -> Term:
    return derived("Vc", "kip", "Nominal shear resistance", term, article)


def _with_thrust(s: ShearSection, compressed: Term, article: str) -> Term:
    """An equation for members in compression, and its companion for those in tension."""
    pulled = minimum(2 * maximum(1 + s.axial_stress / 0.5, 0.0) * s.root, compressed)
    return first_that_applies(
        "Vc",
        "kip",
        "Nominal shear resistance",
        Equation(article, compressed, s.nu >= -_TINY),
        Equation("ACI 11-8", pulled),
    )


def aci_1(s: ShearSection) -> Term:
    vc = minimum(1.9 * s.root + 2.5 * s.area * s.shear_ratio, 3.5 * s.root)
    return _resistance(vc, "ACI 11-5; Std 8-48")


def aci_2(s: ShearSection) -> Term:
    mm = derived("Mm", "kip-in", "Modified moment", 12 * s.mu - s.nu * (4 * s.h - s.d) / 8)
    limit = 3.5 * s.root * sqrt(1 + maximum(s.axial_stress, 0.0) / 0.5)
    vc = minimum(1.9 * s.root + 2.5 * s.area * s.vu * s.d / maximum(mm, _TINY), limit)
    return _with_thrust(s, vc, "ACI 11-6, 11-7")


def lfd_1(s: ShearSection) -> Term:
    vc = minimum(2 * (1 + maximum(s.axial_stress, 0.0) / 2), 3.5) * s.root
    return _with_thrust(s, vc, "Std 8-50")


def lfd_2(s: ShearSection) -> Term:
    return _resistance(2 * s.root, "Std 8-51")


def lrfd_1(s: ShearSection) -> Term:
    dv = maximum(maximum(s.lever_arm, 0.9 * s.d), 0.72 * s.h)
    dv = derived("dv", "in", "Effective shear depth", dv, "5.7.2.8")
    return general_procedure(s, dv, s.nu, aggregate=0.75, largest_strain=0.003)


def lrfd_2(s: ShearSection) -> Term:
    """Compression raises it by the optional factor of the commentary."""
    area = WIDTH * s.d
    vc = 0.0676 * sqrt(s.fc) * area + 4.6 * s.area * s.shear_ratio
    thrust = 1 + 0.04 * maximum(s.nu, 0.0) / maximum(s.vu, _TINY)
    return _resistance(minimum(vc * thrust, 0.126 * sqrt(s.fc) * area), "5.12.7.3-1")


EQUATIONS: Mapping[str, Callable[[ShearSection], Term]] = {
    "ACI1": aci_1,
    "ACI2": aci_2,
    "LFD1": lfd_1,
    "LFD2": lfd_2,
    "LRFD1": lrfd_1,
    "LRFD2": lrfd_2,
}


def general_procedure(
    s: ShearSection, dv: Term, nu: Term | None, *, aggregate: float, largest_strain: float
) -> Term:
    """With no `nu`, thrust is neglected. With no steel, the strain is the largest."""
    pull = maximum(12 * s.mu / dv, s.vu) + s.vu
    pull = pull if nu is None else maximum(pull - 0.5 * nu, 0.0)
    strain = minimum(pull / maximum(STEEL_MODULUS * s.area, _TINY), largest_strain)
    strain = derived("es", "", "Strain in the tension steel", strain, "5.7.3.4.2-4")
    spacing = minimum(maximum(dv * 1.38 / (aggregate + 0.63), 12.0), 80.0)
    spacing = derived("sxe", "in", "Crack spacing parameter", spacing, "5.7.3.4.2-7")
    beta = 4.8 / (1 + 750 * strain) * 51 / (39 + spacing)
    beta = derived("beta", "", "Factor for cracked concrete", beta, "5.7.3.4.2-2")
    return _resistance(0.0316 * beta * sqrt(s.fc) * WIDTH * dv, "5.7.3.3-3")


def box_slab(s: ShearSection, fill: float, *, one_cell: bool, lrfr: bool) -> Term:
    """The equations of FDOT's worksheet, which neglect thrust."""
    if fill >= SHALLOW_FILL:
        vc = 2.14 * s.root + 4.6 * s.area * s.shear_ratio
        vc = maximum(vc, 2.5 * s.root) if one_cell else vc
        return _resistance(minimum(vc, 4 * s.root), "5.12.7.3; Std 8.16.6.7.1")
    if not lrfr:
        return aci_1(s)
    dv = derived("dv", "in", "Effective shear depth", s.lever_arm, "5.7.2.8")
    return general_procedure(s, dv, None, aggregate=0.375, largest_strain=0.006)
