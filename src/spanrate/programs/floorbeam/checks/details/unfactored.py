"""Unfactored effects, and the sense in which a moment bends each station."""

from collections.abc import Sequence

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.dead_loads import ON_COMPOSITE, ON_STEEL, SIDEWALK_LOADS
from spanrate.programs.floorbeam.analysis.stations import Stations
from spanrate.programs.floorbeam.analysis.structure import Quantity
from spanrate.programs.floorbeam.cases import Loading
from spanrate.results.arrays import Array, Mask

NO_MOMENT_KIP_FT = 1e-6

# Sidewalk loads act at Strength IP alone (floorbeam manual 3.6.5).
LATER_LOADS = tuple(load for load in ON_COMPOSITE if load not in SIDEWALK_LOADS)
ALL_DEAD_LOADS = ON_STEEL + LATER_LOADS


def dead_effect(analysis: Analysis, quantity: Quantity, loads: Sequence[str]) -> Array:
    rows, dead = analysis.layout[quantity], analysis.dead
    effects = (dead.effects[load][rows] for load in dead.present(loads))
    return sum(effects, start=np.zeros(rows.stop - rows.start))


def live_extremes(analysis: Analysis, loading: Loading, quantity: Quantity) -> Array:
    """The largest and the smallest, with code F's other vehicle."""
    rows = analysis.layout[quantity]
    each = np.array([own.envelope.extremes[:, rows] for own in analysis.live[loading]])
    return np.asarray(each.sum(axis=0))


def senses_that_occur(stations: Stations, sagging: Array, hogging: Array) -> tuple[Mask, Mask]:
    """Each moment is positive in its own sense. Where it is zero, the next station decides."""
    beside = np.arange(len(stations)) + np.where(stations.right_side, 1, -1)
    sags, hogs = (
        np.where(np.abs(moment) > NO_MOMENT_KIP_FT, moment, moment[..., beside]) > NO_MOMENT_KIP_FT
        for moment in (sagging, hogging)
    )
    return sags | ~hogs, hogs
