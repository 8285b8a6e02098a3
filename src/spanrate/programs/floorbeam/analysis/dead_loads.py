"""Effects of permanent loads."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.static_loads import LineLoad, PointLoad, StaticLoad
from spanrate.programs.floorbeam.analysis.stations import Stations
from spanrate.programs.floorbeam.analysis.structure import Structure
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.model.loading import (
    LoadType,
    Stringer,
)
from spanrate.programs.floorbeam.sections.along import Sections
from spanrate.results.arrays import Array

DC1_PARTS = ("beam", "slab", "entered", "DC1S")
ON_STEEL = ("DC1", "MC1")
ON_COMPOSITE = ("DC2", "FWS", "MC2", "PDC2", "PFWS")
SIDEWALK_LOADS = ("PDC2", "PFWS")


@dataclass(frozen=True, kw_only=True)
class DeadLoads:
    """`effects` has each load that is present, and DC1's parts; "DC1" is their total.

    The weights are in kip/ft between neighbouring nodes.
    """

    beam_weight: Array
    slab_weight: Array
    stringer_reactions: Sequence[Mapping[LoadType, float]]
    effects: Mapping[str, Array]

    def present(self, names: Sequence[str]) -> list[str]:
        return [name for name in names if name in self.effects]


def dead_loads(
    floorbeam: Floorbeam,
    gross: Sections,
    stringer_line: InfluenceLines,
    steel: Structure,
    long_term: Structure,
) -> DeadLoads:
    stations, slab, framing = steel.layout.stations, floorbeam.slab, floorbeam.framing
    beam_weight = gross.of(lambda section: section.weight_klf)
    concrete_ft2 = gross.of(lambda section: section.top.gross_width * section.range.haunch) / 144
    if not framing.stringers:
        concrete_ft2 += slab.actual_thickness / 12 * framing.tributary_length
    slab_weight = concrete_ft2 * slab.load_density_pcf / 1000
    reactions = _reactions(framing.stringers, stringer_line)

    loads = _entered_loads(floorbeam, stations, reactions)
    loads["entered"] = loads.pop("DC1", [])
    loads["beam"] = _stepped(stations, beam_weight)
    loads["slab"] = _stepped(stations, slab_weight)
    loads["DC1S"] += _stepped(stations, beam_weight * floorbeam.attachment_weight_fraction)
    effects: dict[str, Array] = {}
    for structure, groups in (
        (steel, (DC1_PARTS, ("MC1",))),
        (long_term, [(name,) for name in ON_COMPOSITE]),
    ):
        present = [[name for name in group if loads[name]] for group in groups]
        effects |= _solve(structure, loads, present, floorbeam.fixity.dead)
    effects["DC1"] = np.sum([effects[name] for name in DC1_PARTS if name in effects], axis=0)
    return DeadLoads(
        beam_weight=beam_weight,
        slab_weight=slab_weight,
        stringer_reactions=reactions,
        effects=effects,
    )


def _solve(
    structure: Structure,
    loads: Mapping[str, Sequence[StaticLoad]],
    groups: Sequence[Sequence[str]],
    fixity: tuple[float, float],
) -> dict[str, Array]:
    """Each group's end moments follow its total's largest moment, so that its parts add up."""
    names = [name for group in groups for name in group]
    if not names:
        return {}
    effects = dict(zip(names, structure.solve([loads[name] for name in names]), strict=True))
    if any(fixity):
        restraint, span = (
            structure.restraint(fixity),
            structure.layout.mask("moment", structure.in_span),
        )
        for group in filter(None, groups):
            peak = np.abs(sum(effects[name][span] for name in group)).argmax()
            for name in group:
                effects[name] = effects[name] + effects[name][span][peak] * restraint
    return effects


def _reactions(stringers: Sequence[Stringer], line: InfluenceLines) -> list[dict[LoadType, float]]:
    # Most loads run the whole length, so each stretch is integrated once.
    @cache
    def per_klf(start: float, end: float) -> tuple[float, float]:
        falling, rising = LineLoad(start, end, 1.0, 0.0), LineLoad(start, end, 0.0, 1.0)
        return float(line.under([falling])[0]), float(line.under([rising])[0])

    reactions: list[dict[LoadType, float]] = [defaultdict(float) for _ in stringers]
    for stringer, totals in zip(stringers, reactions, strict=True):
        for point in stringer.concentrated:
            totals[point.load_type] += float(line.under([PointLoad(point.x, point.kip)])[0])
        for load in stringer.distributed:
            at_start, at_end = per_klf(load.start, load.end)
            totals[load.load_type] += at_start * load.start_klf + at_end * load.end_klf
    return [dict(totals) for totals in reactions]


def _entered_loads(
    floorbeam: Floorbeam, stations: Stations, reactions: Sequence[Mapping[LoadType, float]]
) -> dict[str, list[StaticLoad]]:
    loads: dict[str, list[StaticLoad]] = defaultdict(list)
    for stringer, by_type in zip(floorbeam.framing.stringers, reactions, strict=True):
        x = stations.snap(stringer.x)
        for load_type, kip in by_type.items():
            loads[load_type].append(PointLoad(x, kip))
    for point in floorbeam.concentrated_loads:
        loads[point.load_type].append(PointLoad(stations.snap(point.x), point.kip))
    for line in floorbeam.distributed_loads:
        loads[line.load_type].append(LineLoad(line.start, line.end, line.start_klf, line.end_klf))
    return loads


def _stepped(stations: Stations, klf: Array) -> list[StaticLoad]:
    steps = [0, *(np.flatnonzero(np.diff(klf)) + 1).tolist(), len(klf)]
    nodes, weights = stations.nodes.tolist(), klf.tolist()
    return [
        LineLoad(nodes[first], nodes[last], weights[first], weights[first])
        for first, last in pairwise(steps)
        if weights[first]
    ]
