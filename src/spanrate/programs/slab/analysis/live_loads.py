"""A vehicle's effects: in one lane, and on a foot of each strip."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spanrate.loads.live_effects import LaneEffects, lane_effects
from spanrate.loads.load_factors import presence_factor
from spanrate.loads.vehicles import Pattern, Vehicle
from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.moving_loads import AxlePlacement
from spanrate.programs.slab.analysis.lane_loading import (
    concentrated_moments,
    concentrated_placement,
)
from spanrate.programs.slab.analysis.strips import Distribution
from spanrate.programs.slab.analysis.structure import MOMENT_UNIT, Sections, Structure
from spanrate.programs.slab.model import Face
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.terms import Term, derived, given

DESIGN_LOAD = "HL-93"
FATIGUE_LOAD = "FATIGUE"
_FATIGUE_IMPACT = 1.15


@dataclass(frozen=True, kw_only=True, eq=False)
class Loading:
    """A vehicle and the way that it crosses one structure. `impact` is the multiplier 1 + IM."""

    vehicle: Vehicle
    impact: float
    neglects_relieving_axles: bool
    distribution: Distribution


def loading_of(structure: Structure, vehicle: Vehicle) -> Loading:
    """A special load keeps its own rule for axles that relieve; the rest follow the practice."""
    slab, strips = structure.slab, structure.strips
    neglects = not slab.control.practice.counts_relieving_axles
    if vehicle.name in slab.traffic.special_names:
        neglects = vehicle.neglects_relieving_axles
    return Loading(
        vehicle=vehicle,
        impact=slab.control.impact,
        neglects_relieving_axles=neglects,
        distribution=strips.traffic,
    )


def fatigue_loading(structure: Structure) -> Loading:
    usual = loading_of(structure, structure.slab.traffic.vehicles[FATIGUE_LOAD])
    return replace(usual, impact=_FATIGUE_IMPACT, distribution=structure.strips.fatigue)


@dataclass(frozen=True, kw_only=True, eq=False)
class LiveEffect:
    """One kind of effect. Arrays have a face axis: the largest, then the smallest turned over.

    The patterns are kept apart because an edge strip, with less lane load, may be governed by
    another than the interior. `axles` and `lanes` are by (pattern, face, point), for one lane.
    """

    loading: Loading
    patterns: tuple[Pattern, ...]
    axles: Array
    lanes: Array
    skew: Term | None

    @cached_property
    def in_lane(self) -> Array:
        """By (face, point), with dynamic allowance."""
        return np.asarray(self._totals(1.0, 1.0).max(axis=0)[0])

    @cached_property
    def lane_pattern(self) -> Index:
        return np.asarray(self._totals(1.0, 1.0).argmax(axis=0)[0])

    @cached_property
    def strip_pattern(self) -> Index:
        """Which of `patterns` governs, by (strip, face, point)."""
        shares = self.loading.distribution
        totals = self._totals(shares.axle_share.value, shares.lane_share.value)
        return np.asarray(totals.argmax(axis=0))

    @cached_property
    def on_strips(self) -> Term:
        """By (strip, face, point), on a foot of width."""
        shares, pattern = self.loading.distribution, self.strip_pattern

        def governing(values: Array) -> Array:
            return np.take_along_axis(values, pattern, axis=0)

        axles = given("Maxles", governing(self.axles), MOMENT_UNIT, "Moment of one lane's axles")
        impact = given("IM", self.loading.impact, "", "Dynamic allowance, as a multiplier")
        total = shares.axle_share * impact * axles
        if self.lanes.any():
            lane = given("Mlane", governing(self.lanes), MOMENT_UNIT, "Moment of its lane load")
            total = total + shares.lane_share * lane
        if (self._scales != 1).any():
            total = given("k", self._scales[pattern], "", "Scale of the governing pattern") * total
        if self.skew is not None:
            total = self.skew * total
        return derived("MLL", MOMENT_UNIT, "Live load on a foot of the strip", total / shares.width)

    @cached_property
    def _scales(self) -> Array:
        return np.array([pattern.scale for pattern in self.patterns])

    def _totals(self, axle_share: Array | float, lane_share: Array | float) -> Array:
        """By (pattern, strip, face, point)."""
        axles, lanes = self.axles[:, None], self.lanes[:, None]
        totals = axle_share * self.loading.impact * axles + lane_share * lanes
        return self._scales[:, None, None, None] * totals


def live_moments(sections: Sections, loading: Loading) -> LiveEffect:
    structure = sections.structure
    crossing = (loading.vehicle, loading.impact, loading.neglects_relieving_axles)
    known = structure.known_moments.setdefault(crossing, {})
    kinds = ("single", "truck pair") if len(structure.slab.spans) > 1 else ("single",)
    patterns = _patterns(loading, kinds)
    x = sections.points.x.tolist()
    new = np.array([each not in known for each in x])
    if new.any():
        paired = sections.hogging | structure.slab.control.practice.pairs_everywhere
        # Lines that are taken whole keep their roots from one vehicle to the next.
        lines = sections.moment_lines if new.all() else sections.moment_lines.select(new)
        parts = _parts(lines, loading, patterns, paired[new])
        for number, pattern in enumerate(patterns):
            for face in Face if pattern.equivalent_lane else ():
                moments = concentrated_moments(lines, structure.profile.supports, pattern, face)
                parts[0, number, face] = moments
        known.update(zip(sections.points.x[new].tolist(), np.moveaxis(parts, -1, 0), strict=True))
    axles, lanes = np.moveaxis(np.array([known[each] for each in x]), 0, -1)
    skew = structure.strips.skew
    return LiveEffect(loading=loading, patterns=patterns, axles=axles, lanes=lanes, skew=skew)


def live_shears(sections: Sections, loading: Loading) -> LiveEffect:
    patterns, unpaired = _patterns(loading, ("single",)), np.zeros(len(sections.points), dtype=bool)
    axles, lanes = _parts(sections.shear_lines, loading, patterns, unpaired)
    return LiveEffect(loading=loading, patterns=patterns, axles=axles, lanes=lanes, skew=None)


def placement(
    sections: Sections, point: int, loading: Loading, pattern: Pattern, face: Face
) -> AxlePlacement:
    """Where a pattern's axles stand when they stretch one face most."""
    line = sections.moment_lines.select(point)
    if pattern.equivalent_lane:
        return concentrated_placement(line, sections.structure.profile.supports, pattern, face)
    found = _pattern_effects(line, loading, pattern)
    return (found.largest if face is Face.BOTTOM else found.smallest).placement(0)


def lane_reactions(structure: Structure, loading: Loading) -> Array:
    """The largest and the smallest reaction of one lane at each support."""
    piers = np.ones(len(structure.profile.supports), dtype=bool)
    piers[[0, -1]] = False
    found = lane_effects(
        structure.beam.reaction_lines(),
        loading.vehicle,
        impact=loading.impact,
        pairs_for_max=piers,
        tandem_pair=False,
        neglect_relieving=loading.neglects_relieving_axles,
    )
    return _values(found)


def lane_deflections(sections: Sections, loading: Loading) -> Array:
    """The largest and the smallest, in inches, when the whole width carries one lane."""
    found = lane_effects(
        sections.deflection_lines,
        loading.vehicle,
        impact=loading.impact,
        neglect_relieving=loading.neglects_relieving_axles,
        deflection=True,
    )
    return _values(found) * sections.structure.lane_deflection_scale


def deflecting_lanes(structure: Structure, loading: Loading) -> float:
    """The lanes that load the bridge together, times their presence factor (2.5.2.6.2)."""
    if loading.distribution is not structure.strips.traffic:
        return 1.0
    return max(n * presence_factor(n) for n in range(1, structure.slab.plan.lanes + 1))


def _values(found: LaneEffects) -> Array:
    return np.array([found.largest.value, found.smallest.value])


def _patterns(loading: Loading, kinds: tuple[str, ...]) -> tuple[Pattern, ...]:
    return tuple(p for kind in kinds for p in loading.vehicle.patterns if p.kind == kind)


def _pattern_effects(lines: InfluenceLines, loading: Loading, pattern: Pattern) -> LaneEffects:
    return lane_effects(
        lines,
        replace(loading.vehicle, patterns=(replace(pattern, kind="single"),)),
        impact=loading.impact,
        neglect_relieving=loading.neglects_relieving_axles,
    )


def _parts(
    lines: InfluenceLines, loading: Loading, patterns: tuple[Pattern, ...], paired: Mask
) -> Array:
    """By (axles or lane load, pattern, face, line). A pair counts in hogging, where `paired`."""
    parts = np.zeros((2, len(patterns), 2, len(lines)))
    for number, pattern in enumerate(patterns):
        single = pattern.kind == "single"
        rows = paired | single
        if not rows.any():
            continue
        found = _pattern_effects(lines if single else lines.select(rows), loading, pattern)
        lane_impact = loading.impact if pattern.equivalent_lane else 1.0
        extremes = {Face.TOP: found.smallest} | ({Face.BOTTOM: found.largest} if single else {})
        for face, extreme in extremes.items():
            parts[0, number, face, rows] = np.abs(extreme.axle_part)
            parts[1, number, face, rows] = np.abs(extreme.lane_part) * lane_impact
    return parts
