"""A one-foot strip with a layer of bars at each face, in bending with or without thrust.

Kip, in and ksi; moments are in kip-ft. "Std" is the Standard Specifications.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.results.arrays import Array, Mask
from spanrate.spec.concrete.flexure import COMPRESSION_CONTROLLED_FACTOR, resistance_factor
from spanrate.spec.concrete.materials import CRUSHING_STRAIN, STEEL_MODULUS, block_depth_factor
from spanrate.spec.terms import (
    Equation,
    Term,
    derived,
    first_that_applies,
    given,
    maximum,
    minimum,
    sqrt,
)

WIDTH = given("b", 12.0, "in")
FLEXURE_FACTOR = 0.90
_TIED_FACTOR = 0.70
_CRUSHING_STRESS = STEEL_MODULUS * CRUSHING_STRAIN
# Depths of the neutral axis at which the interaction diagram is drawn, over the section's depth.
_DIAGRAM_DEPTHS = np.geomspace(0.05, 4.0, 150)


@dataclass(frozen=True, kw_only=True)
class Section:
    """Depths are from the compression face; `axis` is that of the line that the thrust acts on."""

    area: Term
    d: Term
    other_area: Term
    other_d: Term
    h: Term
    axis: Term
    fc: Term
    fy: Term

    @cached_property
    def beta1(self) -> Term:
        return block_depth_factor(self.fc)


def doubly_reinforced(section: Section) -> Term:
    """Nominal moment. Bars on the compression side count only while they are compressed."""
    s = section
    block = derived("k", "kip/in", "Concrete force per inch of c", 0.85 * s.fc * s.beta1 * WIDTH)
    alone, both_yield = s.area * s.fy / block, (s.area - s.other_area) * s.fy / block
    half = (_CRUSHING_STRESS * s.other_area - s.area * s.fy) / (2 * block)
    yields = both_yield * (_CRUSHING_STRESS - s.fy) >= _CRUSHING_STRESS * s.other_d
    at_yield = first_that_applies(
        "cy",
        "in",
        "Neutral axis with the tension steel at yield",
        Equation("Std 8.16.3.2", alone, alone <= s.other_d),
        Equation("Std 8.16.3.4", both_yield, yields.holds, "both layers yield"),
        Equation(
            "Std 8.16.3.4",
            sqrt(half**2 + _CRUSHING_STRESS * s.other_area * s.other_d / block) - half,
            because="the compression steel is elastic",
        ),
    )
    c = derived("c", "in", "Neutral axis, at most balanced", minimum(at_yield, _balanced_axis(s)))
    steel = s.other_area * _compression_stress(s, c, "f's") * (s.d - s.other_d)
    moment = (block * c * (s.d - s.beta1 * c / 2) + steel) / 12
    return derived("Mn", "kip-ft", "Nominal flexural resistance", moment, "Std 8.16.3.4")


def is_over_reinforced(section: Section) -> Mask:
    """Tension steel beyond three quarters of the balanced amount (Std 8.16.3.1.1)."""
    s, c = section, _balanced_axis(section)
    force = 0.85 * s.fc * s.beta1 * WIDTH * c + s.other_area * _compression_stress(s, c, "f'b")
    return (s.area * s.fy > 0.75 * force).holds


def cracking_resistance(h: Term, fc: Term) -> Term:
    """Factored resistance of a face with no steel."""
    moment = FLEXURE_FACTOR * h**2 * sqrt(1000 * fc) / 1000
    return derived("Mcr", "kip-ft", "Factored cracking moment", moment, "TDOT 3.17")


def thrust_limit(thickness: Term, fc: Term) -> Term:
    limit = 0.1 * fc * WIDTH * thickness
    return derived("P1", "kip", "Thrust that may be ignored", limit, "Std 8.16.4.3")


def axial_resistance(section: Section, thickness: Term, *, lrfr: bool) -> Term:
    s, phi = section, COMPRESSION_CONTROLLED_FACTOR if lrfr else _TIED_FACTOR
    steel = s.area + s.other_area
    squash = 0.85 * s.fc * (WIDTH * thickness - steel) + s.fy * steel
    article = "5.6.4.4-3" if lrfr else "Std 8.16.4.1.2"
    return derived("Pr", "kip", "Factored axial resistance", 0.8 * squash * phi, article)


class InteractionDiagram:
    """Factored moment against factored thrust, by strain compatibility."""

    def __init__(self, section: Section, *, lrfr: bool) -> None:
        self._section, self._lrfr = section, lrfr

    def moment(self, thrust: Array, mark: str) -> Term:
        """`thrust` ends in the sections' shape. `mark` sets this point's symbols apart."""
        depths, thrusts = self._curve
        below = np.zeros(thrust.shape, dtype=np.intp)
        for level in thrusts[1:-1]:
            below += level < thrust
        each = np.indices(thrusts.shape[1:], sparse=True)
        low, high = (below, *each), (below + 1, *each)
        share = (thrust - thrusts[low]) / np.maximum(thrusts[high] - thrusts[low], 1e-12)
        depth = depths[low] + share.clip(0.0, 1.0) * (depths[high] - depths[low])
        c = given(f"c{mark}", depth, "in", f"Neutral axis at which the section carries Pu{mark}")
        return self._point(c, mark)[1]

    @cached_property
    def _curve(self) -> tuple[Array, Array]:
        depths = np.multiply.outer(_DIAGRAM_DEPTHS, self._section.h.value)
        return depths, np.maximum.accumulate(self._point(given("c", depths), "")[0].value)

    def _point(self, c: Term, mark: str) -> tuple[Term, Term]:
        s, article = self._section, "5.6.4.5" if self._lrfr else "Std 8.16.4.2"
        a = derived(f"a{mark}", "in", "Depth of the stress block", minimum(s.beta1 * c, s.h))
        strain = derived(f"et{mark}", "", "Strain in the steel", CRUSHING_STRAIN * (s.d - c) / c)
        stress = maximum(minimum(STEEL_MODULUS * strain, s.fy), -1 * s.fy)
        pull = s.area * derived(f"fs{mark}", "ksi", "Stress in the tension steel", stress)
        push = s.other_area * _compression_stress(s, c, f"f's{mark}")
        concrete = 0.85 * s.fc * WIDTH * a
        phi = resistance_factor(strain, s.fy) if self._lrfr else given("phi", _TIED_FACTOR)
        moment = concrete * (s.axis - a / 2) + push * (s.axis - s.other_d) + pull * (s.d - s.axis)
        meaning = f"Factored resistance under Pu{mark}"
        return (
            phi * (concrete + push - pull),
            derived(f"Mi{mark}", "kip-ft", meaning, phi * maximum(moment, 0.0) / 12, article),
        )


def _balanced_axis(s: Section) -> Term:
    return _CRUSHING_STRESS / (_CRUSHING_STRESS + s.fy) * s.d


def _compression_stress(s: Section, c: Term, name: str) -> Term:
    stress = minimum(_CRUSHING_STRESS * (1 - s.other_d / maximum(c, s.other_d)), s.fy)
    return derived(name, "ksi", "Stress in the compression steel", stress)
