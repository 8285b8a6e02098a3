"""Effects of vehicles and pedestrians on the floorbeam."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from spanrate.loads.load_factors import presence_factor
from spanrate.mechanics.influence import InfluenceLines
from spanrate.programs.floorbeam.analysis.envelopes import Envelope, Enveloper
from spanrate.programs.floorbeam.analysis.floor_system import LaneReaction, lane_reaction
from spanrate.programs.floorbeam.analysis.lane_search import LaneSearch, Placements, lane_count
from spanrate.programs.floorbeam.cases import DESIGN_LOADS, FATIGUE_LOAD, Loading
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.model.loading import Lanes, Roadway, Sidewalk
from spanrate.results.arrays import Array, Index

_WIDEST_STRIP_FT = 0.25


@dataclass(frozen=True, kw_only=True)
class VehicleEffects:
    """One vehicle's part in a loading. `placements` has the rows of `envelope.knot_loads`."""

    name: str
    reaction: LaneReaction
    deflection_reaction: LaneReaction
    placements: Placements
    envelope: Envelope


def lanes_of(floorbeam: Floorbeam, sidewalks: bool) -> Lanes:
    lanes = floorbeam.live.lanes_with_sidewalks if sidewalks else floorbeam.live.lanes
    assert lanes is not None
    return lanes


def presence_factors(floorbeam: Floorbeam, loading: Loading) -> list[float]:
    """One factor for each number of lanes that may be loaded. Sidewalks count as one more lane."""
    if loading.vehicle == FATIGUE_LOAD or floorbeam.live.one_lane_only:
        return [1.0]
    mixed = None if loading.requested else floorbeam.live.mixed
    fixed = mixed.presence_factor if mixed else loading.presence_factor
    count = lane_count(lanes_of(floorbeam, loading.sidewalks))
    return [fixed or presence_factor(n + loading.sidewalks) for n in range(1, count + 1)]


def dynamic_allowance(floorbeam: Floorbeam, vehicle: str) -> float:
    allowance = floorbeam.live.allowance
    if vehicle == FATIGUE_LOAD:
        return allowance.fatigue
    return allowance.permit if floorbeam.traffic.vehicles[vehicle].permit else allowance.design


class LiveLoadAnalysis:
    """Runs loadings over one floorbeam, sharing what they have in common."""

    def __init__(self, floorbeam: Floorbeam, line: InfluenceLines, enveloper: Enveloper) -> None:
        self._floorbeam, self._line, self._enveloper = floorbeam, line, enveloper
        self._searches: dict[bool, LaneSearch] = {}
        self._reactions: dict[tuple[str, bool, bool], LaneReaction] = {}
        self._unit_placements: dict[tuple[bool, tuple[float, ...]], Placements] = {}

    def vehicles(self, loading: Loading) -> list[VehicleEffects]:
        """The loading's vehicle and, under live load code F, the one beside it."""
        names, in_lane = self._assignment(loading)
        deflection = self._enveloper.layout.mask("deflection")
        usual = [self._reaction(name, loading, False) for name in names]
        sagging = [self._reaction(name, loading, name in DESIGN_LOADS) for name in names]
        # A last row of zeros serves the lanes that are left empty.
        largest, smallest = np.zeros((2, len(names) + 1, len(deflection)))
        for row, (reaction, for_deflection) in enumerate(zip(usual, sagging, strict=True)):
            largest[row] = np.where(deflection, for_deflection.largest, reaction.largest)
            smallest[row] = np.where(deflection, for_deflection.smallest, reaction.smallest)
        placed = self._place(loading, largest[in_lane], smallest[in_lane])
        shares = [placed]
        if len(names) > 1:
            shares = [placed.scaled(in_lane[placed.lane] == row) for row in range(len(names))]
        lines, gage = self._enveloper.lines, self._floorbeam.live.gage
        envelopes = self._enveloper.envelopes([share.knot_loads(lines, gage) for share in shares])
        return [
            VehicleEffects(
                name=name,
                reaction=usual[row],
                deflection_reaction=sagging[row],
                placements=shares[row],
                envelope=envelopes[row],
            )
            for row, name in enumerate(names)
        ]

    def _assignment(self, loading: Loading) -> tuple[Sequence[str], Index]:
        mixed, lanes = self._floorbeam.live.mixed, lanes_of(self._floorbeam, loading.sidewalks)
        if not mixed or loading.requested or loading.vehicle == FATIGUE_LOAD:
            return [loading.vehicle], np.array([0])
        assert not isinstance(lanes, Roadway)
        names = [mixed.rated, mixed.companion]
        return names, np.array([[*names, None].index(lane.vehicle) for lane in lanes])

    def _reaction(self, name: str, loading: Loading, for_deflection: bool) -> LaneReaction:
        key = name, loading.requested, for_deflection
        if key not in self._reactions:
            self._reactions[key] = lane_reaction(
                self._floorbeam.framing,
                self._line,
                self._floorbeam.traffic.vehicles[name],
                dynamic_allowance(self._floorbeam, name),
                for_deflection=for_deflection,
                at_least_lever_rule=loading.requested,
            )
        return self._reactions[key]

    def _place(self, loading: Loading, largest: Array, smallest: Array) -> Placements:
        live, sidewalks = self._floorbeam.live, loading.sidewalks
        if sidewalks not in self._searches:
            lanes, lines = lanes_of(self._floorbeam, sidewalks), self._enveloper.lines
            self._searches[sidewalks] = LaneSearch(lines, lanes, live.gage, live.passing_distance)
        search, presence = self._searches[sidewalks], presence_factors(self._floorbeam, loading)
        if len(largest) > 1 or smallest.any():
            return search.extremes(largest, smallest, presence)
        # Without uplift, all vehicles are at their worst in the same places.
        key = sidewalks, tuple(presence)
        if key not in self._unit_placements:
            self._unit_placements[key] = search.extremes(np.ones_like(largest), smallest, presence)
        return self._unit_placements[key].scaled(np.tile(largest[0], 2)[:, None])

    def pedestrians(self) -> Mapping[str, Envelope]:
        """By side. Only the parts that add are loaded, across the bridge and along it."""
        areas = [float(area[0]) for area in self._line.areas()]
        return {walk.side: self._sidewalk(walk, areas) for walk in self._floorbeam.live.sidewalks}

    def _sidewalk(self, sidewalk: Sidewalk, areas: Sequence[float]) -> Envelope:
        lines = self._enveloper.lines
        knots = lines.knots[(lines.knots > sidewalk.left) & (lines.knots < sidewalk.right)]
        pieces = [
            np.linspace(left, right, math.ceil((right - left) / _WIDEST_STRIP_FT) + 1)
            for left, right in pairwise([sidewalk.left, *knots, sidewalk.right])
        ]
        edges = np.unique(np.concatenate(pieces))
        centres, klf = (edges[:-1] + edges[1:]) / 2, np.diff(edges) * sidewalk.pedestrian_ksf
        adds = lines.at(centres).T * klf
        down, up = areas[0] * klf, areas[1] * klf
        strips = np.vstack(
            [np.where(s * adds > 0, down, np.where(adds != 0, up, 0)) for s in (1, -1)]
        )
        to_knots = lines.knot_loads(centres[:, None], np.ones(1))
        return self._enveloper.envelopes([strips @ to_knots])[0]
