"""A foot of slab in cross-section: its materials, and the bars of one face."""

from dataclasses import dataclass
from functools import cached_property

from numpy.typing import ArrayLike

from spanrate.programs.slab.model import FOOT, Materials
from spanrate.spec.concrete import materials
from spanrate.spec.concrete.flexure import Flexure, singly_reinforced
from spanrate.spec.concrete.reinforcement import rupture_moment
from spanrate.spec.concrete.service import CrackedSection, cracked_section
from spanrate.spec.terms import Term, derived, given

_WEIGHT_OF_BARS_KCF = 0.005
_CREEP_DIVISOR = 3


@dataclass(frozen=True, kw_only=True)
class Concrete:
    """`density` is None for normal weight. `b` is the foot of width, in inches."""

    fc: Term
    fy: Term
    b: Term
    density: Term | None
    fr: Term
    n: Term
    dead_modulus: float
    live_modulus: float


def concrete_of(entered: Materials) -> Concrete:
    fc = given("f'c", entered.fc, "ksi", "Concrete strength")
    plain = given("wc", entered.unit_weight_kcf - _WEIGHT_OF_BARS_KCF, "kcf", "Unit weight")
    factor = materials.density_factor(plain)
    density = factor if factor.value < 1 else None
    usual = materials.elastic_modulus(fc)
    ec = usual
    if entered.live_modulus is not None:
        ec = given("Ec", entered.live_modulus, "ksi", "Modulus of the concrete")
    return Concrete(
        fc=fc,
        fy=given("fy", entered.fy, "ksi", "Yield strength"),
        b=given("b", FOOT, "in"),
        density=density,
        fr=materials.rupture_modulus(fc, density),
        n=derived("n", "", "Modular ratio", materials.STEEL_MODULUS / ec),
        dead_modulus=entered.dead_modulus or float(usual.value) / _CREEP_DIVISOR,
        live_modulus=float(ec.value),
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class CrossSection:
    """The slab with one face in tension; `area` and `spacing` are of the bars that count."""

    concrete: Concrete
    h: Term
    dc: Term
    d: Term
    area: Term
    spacing: Term
    exposure: Term

    @cached_property
    def flexure(self) -> Flexure:
        concrete = self.concrete
        return singly_reinforced(self.area, self.d, concrete.b, concrete.fc, concrete.fy)

    @cached_property
    def cracked(self) -> CrackedSection:
        return cracked_section(self.area, self.d, self.concrete.b, self.concrete.n)

    @cached_property
    def rupture(self) -> Term:
        return rupture_moment(self.concrete.fr, self.concrete.b, self.h)


def cross_section(
    concrete: Concrete,
    *,
    depth: ArrayLike,
    cover: ArrayLike,
    wear: ArrayLike,
    exposure: ArrayLike,
    area: ArrayLike,
    diameter: ArrayLike,
    spacing: ArrayLike,
) -> CrossSection:
    """The arguments may have any shapes that broadcast."""
    h = given("h", depth, "in", "Depth of the slab")
    db = given("db", diameter, "in", "Bar diameter, averaged by area")
    dc = derived("dc", "in", "Face to the bars' centre", given("cover", cover, "in") + db / 2)
    return CrossSection(
        concrete=concrete,
        h=h,
        dc=dc,
        d=derived("d", "in", "Effective depth", h - given("wear", wear, "in") - dc),
        area=given("As", area, "in^2", "Effective steel in a foot of width"),
        spacing=given("s", spacing, "in", "Spacing of the bars that count"),
        exposure=given("gammae", exposure, "", "Exposure factor"),
    )
