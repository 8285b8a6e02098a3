"""Unfactored effects as the result gives them."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.dead_loads import ON_COMPOSITE, ON_STEEL, SIDEWALK_LOADS
from spanrate.programs.floorbeam.checks.ratings import MEMBER
from spanrate.results.arrays import Array
from spanrate.results.result import Effects


def effects_of(analysis: Analysis) -> Iterator[Effects]:
    for load in analysis.dead.present(ON_STEEL + ON_COMPOSITE):
        both = np.tile(analysis.dead.effects[load], (2, 1))
        yield _record(analysis, load, both, load in SIDEWALK_LOADS)
    for loading, vehicles in analysis.live.items():
        for vehicle in vehicles:
            yield _record(analysis, vehicle.name, vehicle.envelope.extremes, loading.sidewalks)
    if analysis.pedestrians:
        walking = np.sum([envelope.extremes for envelope in analysis.pedestrians.values()], axis=0)
        yield _record(analysis, "PL", walking, True)


def _record(analysis: Analysis, load: str, extremes: Array, sidewalks: bool) -> Effects:
    layout, x = analysis.layout, analysis.stations.x
    values = np.vstack([extremes[:, layout[q]] for q in ("moment", "shear", "deflection")])
    same = (np.diff(x) == 0) & (np.abs(np.diff(values, axis=1)) < 1e-4).all(axis=0)
    kept = np.append(True, ~same)
    moment, shear, deflection = values[:, kept].reshape(3, 2, -1)
    return Effects(
        member=MEMBER,
        load=load,
        x=x[kept],
        moment_max=moment[0],
        moment_min=moment[1],
        shear_max=shear[0],
        shear_min=shear[1],
        deflection_max=deflection[0],
        deflection_min=deflection[1],
        sidewalks=sidewalks,
    )
