"""All that does not depend on the truck: beam, strips, dead load, resistance and lines."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from spanrate.loads.load_factors import STRENGTH_I
from spanrate.mechanics.beam import Beam, Response
from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.static_loads import LineLoad
from spanrate.programs.slab.analysis.condensing import condensed
from spanrate.programs.slab.analysis.strips import Strips, strips_of
from spanrate.programs.slab.bars import Anchorage, Reinforcement, Steel, place_bars
from spanrate.programs.slab.concrete import Concrete, CrossSection, concrete_of, cross_section
from spanrate.programs.slab.model import FACE_SIGNS, FOOT, Bar, Slab, by_face
from spanrate.programs.slab.profile import Points, Profile, rounded
from spanrate.results.arrays import Array, Mask
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given

# The cases of `Sections.dead`: the slab's own weight, and 1 ksf over the whole length.
OWN_WEIGHT, UNIT_LOAD = range(2)
MOMENT_UNIT = "kip-ft"

_SEARCH_INTERVALS_A_SPAN = 20
_SEARCH_INTERVALS_A_HAUNCH = 6
_KSF_IN_A_KSI = 144.0


@dataclass(frozen=True, eq=False)
class Structure:
    """A slab, ready for any load. The beam is a foot wide and has a modulus of 1 ksf.

    `known_moments` keeps each vehicle's moments at each point, since the design, the checks and
    the ratings all search the same points. Slabs with the same beam and practice may share it.
    """

    slab: Slab
    known_moments: dict[Hashable, dict[float, Array]] = field(default_factory=dict, repr=False)

    def with_bars(self, bars: tuple[Bar, ...]) -> "Structure":
        return replace(self, slab=replace(self.slab, bars=bars))

    @cached_property
    def profile(self) -> Profile:
        return Profile(self.slab.spans, self.slab.haunches)

    @cached_property
    def concrete(self) -> Concrete:
        return concrete_of(self.slab.materials)

    @cached_property
    def strips(self) -> Strips:
        return strips_of(self.slab)

    @cached_property
    def anchorage(self) -> Anchorage:
        return Anchorage(self.profile, self.concrete, self.slab.covers)

    @cached_property
    def reinforcement(self) -> Reinforcement:
        return place_bars(self.slab.bars, self.anchorage)

    @cached_property
    def beam(self) -> Beam:
        return Beam(self.profile.supports, stiffness=self.profile.stiffness())

    @cached_property
    def dead_cases(self) -> list[list[LineLoad]]:
        weight = self.profile.weight(self.slab.materials.unit_weight_kcf)
        return [weight, [LineLoad(0.0, self.profile.length, 1.0, 1.0)]]

    @property
    def dead_deflection_scale(self) -> float:
        """From the beam's deflection to inches."""
        return FOOT / (_KSF_IN_A_KSI * self.concrete.dead_modulus)

    @property
    def lane_deflection_scale(self) -> float:
        """The same for one lane, which the whole width carries."""
        return FOOT / (_KSF_IN_A_KSI * self.concrete.live_modulus * self.slab.plan.overall_width)

    @cached_property
    def sagging_stretches(self) -> Array:
        """Each span's two points of contraflexure under uniform load, by (first or last, span).

        A span that hogs throughout has the first beyond the last.
        """
        supports, length = self.profile.supports, self.profile.span_lengths
        moment = self.beam.solve(self.dead_cases[UNIT_LOAD:], supports, True).moment[0]
        crest = length / 2 + np.diff(moment) / length
        square = crest**2 + 2 * moment[:-1]
        reach = np.where(square > 0, np.sqrt(np.abs(square)), -length)
        return rounded(supports[:-1] + np.clip([crest - reach, crest + reach], 0.0, length))

    @cached_property
    def stations(self) -> Points:
        """The points that are always analysed: wherever a load or a resistance breaks."""
        profile, bars = self.profile, self.reinforcement
        x = [
            *profile.interval_points(self.slab.control.intervals),
            *self.slab.user_points,
            *profile.haunch_points(1),
            *bars.cut_offs,
        ]
        if not self.slab.control.practice.pairs_everywhere:
            x += self.sagging_stretches.ravel().tolist()
        joints = [end for end in bars.anchored_ends if 0 < end < profile.length]
        return profile.points(x, joints)

    @cached_property
    def search_grid(self) -> "Sections":
        """The stations, and enough more that little can hide between neighbours."""
        profile, intervals = self.profile, self.slab.control.intervals
        parts = -(-_SEARCH_INTERVALS_A_SPAN // intervals)
        more = [
            *profile.interval_points(parts * intervals),
            *profile.haunch_points(_SEARCH_INTERVALS_A_HAUNCH),
            *self.sagging_stretches.ravel(),
        ]
        return self.at(self.stations.including(more))

    def at(self, points: Points) -> "Sections":
        return Sections(self, points)


@dataclass(frozen=True, eq=False)
class Sections:
    """The structure at some points. Moments are per foot of width, by (strip, face, point)."""

    structure: Structure
    points: Points

    @cached_property
    def depth(self) -> Array:
        return self.structure.profile.depth_at(self.points.x, self.points.right)

    @cached_property
    def span(self) -> np.ndarray:
        return self.structure.profile.span_at(self.points.x, self.points.right)

    @cached_property
    def hogging(self) -> Mask:
        """Between the points of contraflexure about an interior support, those included."""
        first, last = self.structure.sagging_stretches[:, self.span]
        x = self.points.x
        return np.asarray(((x <= first) | (x >= last)) & (x > 0) & (x < self.structure.beam.end))

    @cached_property
    def dead(self) -> Response:
        structure = self.structure
        return structure.beam.solve(structure.dead_cases, self.points.x, self.points.right)

    @cached_property
    def moment_lines(self) -> InfluenceLines:
        return self._condensed(self.structure.beam.moment_lines(self.points.x))

    @cached_property
    def shear_lines(self) -> InfluenceLines:
        return self._condensed(self.structure.beam.shear_lines(self.points.x, self.points.right))

    @cached_property
    def deflection_lines(self) -> InfluenceLines:
        return self._condensed(self.structure.beam.deflection_lines(self.points.x))

    @cached_property
    def steel(self) -> Steel:
        return self.structure.reinforcement.effective(self.points)

    @cached_property
    def section(self) -> CrossSection:
        return self.section_with(self.steel)

    def section_with(self, steel: Steel) -> CrossSection:
        bottom, top = self.structure.slab.covers
        return cross_section(
            self.structure.concrete,
            depth=self.depth,
            cover=by_face(bottom.clear, top.clear),
            wear=by_face(bottom.wear, top.wear),
            exposure=by_face(bottom.exposure, top.exposure),
            area=steel.area,
            diameter=steel.diameter,
            spacing=steel.spacing,
        )

    @cached_property
    def rating_capacity(self) -> Term:
        flexure = self.section.flexure
        resistance = flexure.phi * flexure.mn / 12
        factor = self.structure.slab.traffic.conditions.capacity_factor
        if factor != 1:
            resistance = given("phics", factor, "", "Condition times system factor") * resistance
        return derived("C", MOMENT_UNIT, "Capacity", resistance, "MBE 6A.4.2.1-2")

    @cached_property
    def rating_permanent(self) -> Term:
        loads = self.structure.slab.dead_loads
        dc, dw = self._dead_effects(self.dead.moment, loads.extras_in_rating)
        if loads.wearing_surface_rated_as_dc:
            meaning = "DC with the wearing surface"
            return self._factored(derived("MDC'", MOMENT_UNIT, meaning, dc + dw), None)
        return self._factored(dc, dw)

    @cached_property
    def design_permanent(self) -> Term:
        return self._factored(*self._design_moments)

    @cached_property
    def service_permanent(self) -> Term:
        dc, dw = self._design_moments
        return dc + dw

    @cached_property
    def design_permanent_shear(self) -> Array:
        """Factored as moments are; the face axis holds each sense of shear in turn."""
        extras = self.structure.slab.dead_loads.extras_in_design
        return self._factored(*self._dead_effects(self.dead.shear, extras)).value

    @cached_property
    def _design_moments(self) -> tuple[Term, Term]:
        return self._dead_effects(self.dead.moment, self.structure.slab.dead_loads.extras_in_design)

    def _condensed(self, lines: InfluenceLines) -> InfluenceLines:
        return condensed(lines, self.structure.profile.supports, self.points.x)

    def _dead_effects(self, effects: Array, extras: bool) -> tuple[Term, Term]:
        strips, unit = self.structure.strips, MOMENT_UNIT
        own = given("Mslab", FACE_SIGNS * effects[OWN_WEIGHT], unit, "Moment of the slab's weight")
        one = given("Mw", FACE_SIGNS * effects[UNIT_LOAD], unit, "Moment of 1 ksf on all spans")
        added = strips.railing
        if extras and strips.extra.value.any():
            added = added + strips.extra
        return (
            derived("MDC", unit, "Moment of the structure and attachments", own + added * one),
            derived("MDW", unit, "Moment of the wearing surface", strips.wearing_surface * one),
        )

    def _factored(self, dc: Term, dw: Term | None) -> Term:
        total = self._load_factor("DC", dc, STRENGTH_I.dc) * dc
        if dw is not None:
            total = total + self._load_factor("DW", dw, STRENGTH_I.dw) * dw
        return derived("MP", MOMENT_UNIT, "Factored permanent moment", total, "3.4.1")

    def _load_factor(self, kind: str, effect: Term, factors: tuple[float, float]) -> Term:
        largest, smallest = factors
        reduces = self.structure.slab.control.practice.reduces_relieving_dead_load
        return first_that_applies(
            f"g{kind}",
            "",
            f"Load factor on {kind}",
            Equation("Table 3.4.1-2", smallest, (effect.value < 0) & reduces, "it relieves"),
            Equation("Table 3.4.1-2", largest, because="the largest"),
        )
