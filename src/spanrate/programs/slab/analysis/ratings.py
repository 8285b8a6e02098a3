"""Ratings of both faces of both strips, at the stations and at each vehicle's own worst points."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spanrate.loads.load_factors import STRENGTH_I, STRENGTH_II, strength_live_factor
from spanrate.loads.vehicles import special_vehicle
from spanrate.programs.common.added_vehicles import with_lane_type
from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.common.model import VehicleRequest
from spanrate.programs.common.protocol import PermitTrip
from spanrate.programs.slab.analysis.live_loads import LiveEffect, Loading, live_moments, loading_of
from spanrate.programs.slab.analysis.peaks import hidden_peaks
from spanrate.programs.slab.analysis.structure import MOMENT_UNIT, Sections, Structure
from spanrate.programs.slab.model import LAYERS, Face, by_face
from spanrate.results.arrays import Array, Index, Mask, ratio
from spanrate.results.ratings import CheckName, Effect, Level, RatingBlock
from spanrate.spec.terms import Term, derived, given
from spanrate.spec.workings import Place

FLEXURE = CheckName("flexure", "5.6.3.2", MOMENT_UNIT)
EFFECTS: tuple[Effect, Effect] = ("positive moment", "negative moment")
# No rating dips by this ratio between the points of the search grid.
_CLOSE_CALL = 1.03


@dataclass(frozen=True, kw_only=True, eq=False)
class Case:
    """One vehicle at one level. One that is `over_piers_only` rates only hogging moment there."""

    loading: Loading
    level: Level
    load_factor: float
    presence_factor: float = 1.0
    over_piers_only: bool = False

    @property
    def name(self) -> str:
        return self.loading.vehicle.name

    @property
    def limit_state(self) -> str:
        return (STRENGTH_II if self.level == "permit" else STRENGTH_I).name

    def applies(self, sections: Sections) -> Mask:
        where = sections.hogging & (by_face(0, 1) > 0) | (not self.over_piers_only)
        return np.broadcast_to(where, (2, 2, len(sections.points)))

    def factored(self, moments: LiveEffect) -> Term:
        factor = given("gLL", self.load_factor, "", "Live-load factor")
        if self.presence_factor != 1:
            factor = factor * given("m", self.presence_factor, "", "Presence factor from VEH")
        return derived("ML", MOMENT_UNIT, "Factored live moment", factor * moments.on_strips)


def deck_cases(structure: Structure, requests: Sequence[VehicleRequest] = ()) -> list[Case]:
    """What VEH asks for, or else `requests`.

    A continuous slab adds the lane-type load to AASHTO's legal trucks.
    """
    traffic = structure.slab.traffic
    traffic = replace(traffic, requests=tuple(requests) or traffic.requests)
    loadings: dict[str, Loading] = {}

    def case(request: VehicleRequest) -> Case:
        vehicle, adtt = request.vehicle, traffic.conditions.one_direction_adtt
        return Case(
            loading=loadings.setdefault(vehicle.name, loading_of(structure, vehicle)),
            level=request.level,
            load_factor=request.load_factor or strength_live_factor(request.level, adtt),
            presence_factor=request.presence_factor or 1.0,
            over_piers_only=request not in traffic.requests,
        )

    is_continuous = len(structure.slab.spans) > 1
    return [case(each) for each in (with_lane_type(traffic) if is_continuous else traffic.requests)]


def permit_case(structure: Structure, trip: PermitTrip) -> Case:
    control, strips = structure.slab.control, structure.strips
    loading = Loading(
        vehicle=special_vehicle(trip.name, trip.truck, permit=True),
        impact=1.0 if trip.crawl else control.impact,
        neglects_relieving_axles=not control.practice.counts_relieving_axles,
        distribution=strips.alone if trip.alone else strips.traffic,
    )
    return Case(loading=loading, level="permit", load_factor=strength_live_factor("permit", None))


@dataclass(frozen=True, eq=False)
class Crossing:
    """One vehicle's moments, at the stations and at its own peaks."""

    sections: Sections
    moments: LiveEffect

    @property
    def loading(self) -> Loading:
        return self.moments.loading


@dataclass(frozen=True, eq=False)
class RatedCase:
    case: Case
    crossing: Crossing

    @cached_property
    def check(self) -> RatedCheck:
        sections = self.crossing.sections
        return RatedCheck(
            name=FLEXURE,
            applies=self.case.applies(sections),
            capacity=sections.rating_capacity,
            permanent=sections.rating_permanent,
            live=self.case.factored(self.crossing.moments),
        )

    @cached_property
    def blocks(self) -> dict[RatingBlock, tuple[int, int, Index]]:
        """Each block, with its strip, its face and its points."""
        case, check, blocks = self.case, self.check, {}
        for strip, face in LAYERS:
            place = (int(strip), int(face), np.flatnonzero(check.applies[strip, face]))
            if not len(place[2]):
                continue
            block = RatingBlock(
                vehicle=case.name,
                vehicle_tons=case.loading.vehicle.tons,
                level=case.level,
                member=strip.label,
                effect=EFFECTS[face],
                limit_state=case.limit_state,
                x=self.crossing.sections.points.x[place[2]],
                rf=check.rf[place],
                capacity=check.used_capacity[place],
                permanent=check.used_permanent[place],
                live=check.used_live[place],
                checks=(FLEXURE,),
                governs=np.zeros(len(place[2]), dtype=np.intp),
            )
            blocks[block] = place
        return blocks

    def place_of(self, block: RatingBlock, point: int) -> Place:
        strip, face, points = self.blocks[block]
        return strip, face, int(points[point])


def rate(structure: Structure, cases: Sequence[Case], extra_x: Sequence[float]) -> list[RatedCase]:
    """Each vehicle crosses once, however many levels it is rated at."""
    stations = structure.stations.including(extra_x)
    crossings: dict[Loading, Crossing] = {}
    for loading in dict.fromkeys(case.loading for case in cases):
        own = [case for case in cases if case.loading is loading]
        sections = structure.at(stations.including(_worst_points(structure, own)))
        crossings[loading] = Crossing(sections, live_moments(sections, loading))
    return [RatedCase(case, crossings[case.loading]) for case in cases]


def lowest_rating(structure: Structure, cases: Sequence[Case]) -> float:
    """The lowest factor that `rate` would find, for far less work."""

    def factors(sections: Sections, case: Case) -> Array:
        crossing = Crossing(sections, live_moments(sections, case.loading))
        return RatedCase(case, crossing).check.rf.reshape(len(LAYERS), -1)

    on_grid = {case: float(factors(structure.search_grid, case).min()) for case in cases}
    lowest = min(on_grid.values(), default=np.inf)
    if not 0 < lowest < np.inf:
        return lowest
    close = [case for case in cases if on_grid[case] <= _CLOSE_CALL * lowest]

    def curves(sections: Sections) -> Array:
        found = np.vstack([factors(sections, case) for case in close])
        return np.where(found <= _CLOSE_CALL * lowest, -found, -np.inf)

    return min([lowest, *(-peak.value for peak in hidden_peaks(structure, curves))])


def _worst_points(structure: Structure, cases: Sequence[Case]) -> list[float]:
    """Where one vehicle rates lowest, and where it sags each span most, at any load factor."""

    def curves(sections: Sections) -> Array:
        moments = live_moments(sections, cases[0].loading)
        applies = np.any([case.applies(sections) for case in cases], axis=0)
        spare = sections.rating_capacity.value - sections.rating_permanent.value
        rating = ratio(spare, moments.on_strips.value * applies, np.inf)
        return np.vstack([-rating.reshape(len(LAYERS), -1), moments.in_lane[Face.BOTTOM]])

    return [peak.x for peak in hidden_peaks(structure, curves)]
