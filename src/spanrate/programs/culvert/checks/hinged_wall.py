"""A hinged-end box's exterior wall, pinned between its haunches, as FDOT's worksheet rates it.

The wall is rated for surcharge and the uplift of one 32-kip axle at the inventory level. Other
vehicles are scaled from that by load factor, presence factor and gross weight.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from spanrate.loads.buried import PERMANENT_FACTORS, live_factors
from spanrate.programs.culvert.analysis.fills import Fill
from spanrate.programs.culvert.analysis.sections import sections_at
from spanrate.programs.culvert.checks.loads import LiveFactors
from spanrate.programs.culvert.checks.rated import Rated, rated_capacity, strengths
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import Piece, pieces_of
from spanrate.results.arrays import Array
from spanrate.results.ratings import CheckName
from spanrate.spec.concrete.axial_flexure import FLEXURE_FACTOR, WIDTH
from spanrate.spec.concrete.materials import CRUSHING_STRAIN, STEEL_MODULUS, block_depth_factor
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given, maximum

DESIGN_TONS = 36.0
_DESIGN_AXLE = 32.0
_DIVISIONS = 40
# For one to four or more cells: the share of a span's uniform load that the wall carries, and
# the uplift on it from a unit load in the second span.
_REACTIONS = (0.5, 0.375, 0.4, 0.3928)
_UPLIFTS = (0.0, 0.096, 0.08, 0.0789)
_SOURCE = "FDOT worksheet"
_NAMES = (
    CheckName("flexure with thrust", _SOURCE, "kip-ft"),
    CheckName("steel does not yield", _SOURCE, "kip-ft"),
)


@dataclass(frozen=True, eq=False)
class HingedWall:
    """`x` is from the bottom slab's centreline, and runs from pin to pin."""

    culvert: Culvert
    piece: Piece
    end_span: float
    x: Array

    @property
    def length(self) -> float:
        return float(self.x[-1] - self.x[0])

    def pressures(self, fill: Fill) -> Mapping[str, tuple[float, float]]:
        """Kip/ft at the lower pin and at the upper."""
        below_top = self.piece.length - self.x[[0, -1]]
        earth = fill.top_pressure.value + self.culvert.soil.largest_lateral * below_top
        surcharge = 0.0 if fill.hides_traffic else float(fill.surcharge.value)
        return {"EH": (earth[0], earth[1]), "LS": (surcharge, surcharge)}

    def thrusts(self, fill: Fill) -> Mapping[str, float]:
        culvert, g = self.culvert, self.culvert.geometry
        carried = _REACTIONS[min(g.cells, 4) - 1] * self.end_span
        return {
            "DC": carried * culvert.concrete_weight_kcf * g.top_slab_in / 12,
            "DW": carried * culvert.soil.wearing_surface_ksf,
            "EV": carried * float(fill.earth.value),
        }

    def bending(self, lower: float, upper: float) -> tuple[Array, Array]:
        """Moment and shear under a pressure that varies linearly between the pins."""
        s, length, rise = self.x - self.x[0], self.length, upper - lower
        moment = lower * s * (length - s) / 2 + rise * (length * s - s**3 / length) / 6
        return moment, lower * (length / 2 - s) + rise * (length / 6 - s**2 / (2 * length))

    def rate(self, factors: LiveFactors) -> Rated:
        """Over (cases, 1, points)."""
        culvert, fill, (fc, fy) = self.culvert, factors.fill, strengths(self.culvert)
        at = sections_at(culvert, (self.piece,), np.zeros(len(self.x), dtype=np.intp), self.x)
        steel = given("As", at.area[0], "in2", "Developed inside steel") * fy
        d = given("d", at.depth[0], "in", "Depth to the inside steel")
        moments = {load: self.bending(*ends)[0] for load, ends in self.pressures(fill).items()}
        design_factor, design_presence = live_factors(culvert.method, "inventory")
        thrust, uplift = self._thrust(fill), self._uplift(factors, design_presence)
        block = 0.85 * fc * WIDTH
        a = maximum(steel - thrust + design_factor * uplift, 0.0) / block
        a = derived("a", "in", "Depth of the stress block", a, _SOURCE)
        arm = derived("e", "ft", "From the thrust to the stress block", (d - a) / 24, _SOURCE)
        # The worksheet's block shrinks under thrust; ductility is judged on one that grows.
        c = (steel + thrust) / block / block_depth_factor(fc)
        strain = derived("et", "", "Strain in the steel", CRUSHING_STRAIN * (d - c) / c, "5.6.2.1")
        resistance = first_that_applies(
            "Mr",
            "kip-ft",
            "Factored flexural resistance",
            Equation(_SOURCE, 0.0, strain < fy / STEEL_MODULUS),
            Equation("5.6.3.2.2-1", given("phi", FLEXURE_FACTOR) * steel * (d - a / 2) / 12),
        )
        earth = given("MEH", moments["EH"], "kip-ft", "Moment from the largest lateral pressure")
        earth = given("gEH", PERMANENT_FACTORS[culvert.method]["EH"][0]) * earth
        surcharge = given("MLS", moments["LS"], "kip-ft", "Moment from surcharge")
        design = design_factor * (surcharge + uplift * arm)
        design = derived("Md", "kip-ft", "Factored live moment, design inventory", design)
        tons = np.array([case.vehicle.tons or DESIGN_TONS for case in factors.cases])
        scaled = (
            design * (factors.load_factor / design_factor) * (factors.presence / design_presence)
        )
        scaled = scaled * (given("W", tons[:, None, None], "tons", "Gross weight") / DESIGN_TONS)
        return Rated(
            names=_NAMES,
            governs=1 - resistance.chosen,
            applies=np.ones(len(self.x), dtype=np.bool_),
            capacity=rated_capacity(culvert, resistance, "kip-ft"),
            permanent=derived("Mp", "kip-ft", "Factored permanent moment", earth - thrust * arm),
            live=derived("Ml", "kip-ft", "Scaled to this vehicle", scaled, _SOURCE),
            void=resistance.chosen == 0,
        )

    def _thrust(self, fill: Fill) -> Term:
        factors = PERMANENT_FACTORS[self.culvert.method]
        dc, dw, ev = (
            given(f"g{load}", factors[load][1]) * given(f"P{load}", thrust, "kip")
            for load, thrust in self.thrusts(fill).items()
        )
        return derived("Pp", "kip", "Least factored thrust from the top slab", dc + dw + ev)

    def _uplift(self, factors: LiveFactors, presence: float) -> Term:
        share = _UPLIFTS[min(self.culvert.geometry.cells, 4) - 1] * (not factors.fill.hides_traffic)
        uplift = presence * factors.spread.impact * _DESIGN_AXLE * share / factors.spread.width
        return derived("PL", "kip", "Uplift from an axle in the second span", uplift, _SOURCE)


def hinged_walls(culvert: Culvert) -> list[HingedWall]:
    """None in a frame."""
    pieces = pieces_of(culvert.geometry, culvert.bars)
    return [
        HingedWall(culvert, piece, pieces[0].length, np.linspace(*piece.toes, _DIVISIONS + 1))
        for piece in pieces
        if piece.kind == "EW" and culvert.hinged_ends
    ]
