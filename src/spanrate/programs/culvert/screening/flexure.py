"""Moment ratings of points from many culverts."""

import numpy as np

from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT
from spanrate.programs.culvert.checks.flexure import MomentResistance
from spanrate.programs.culvert.screening.lines import adverse, lines_at
from spanrate.programs.culvert.screening.lowest import Lowest
from spanrate.programs.culvert.screening.records import Points, StaticLoads, sections_of
from spanrate.programs.culvert.screening.rolling import coarse_cells, in_lots, peaks
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.terms import given

# The resistance jumps at the thrust that may be ignored. Axles' thrust is known within this share,
# and a wall's weight between two stations adds about as much.
THRUST_DOUBT = 0.003
_DIAGRAMS_AT_ONCE = 500


def rate_flexure(points: Points, piece: Index, pressed: Mask, trains: Trains, into: Lowest) -> None:
    """`pressed` marks the points whose thrust may be too large to ignore."""
    moment = _largest(points, trains, MOMENT, points.signs)
    live = points.scales * moment + points.own["surcharge"]
    reserves = np.tile(points.own["reserve"].astype(float), (2, len(live), 1))
    rows = np.flatnonzero(pressed)
    if len(rows):
        _, first, slot = np.unique(piece[rows], return_index=True, return_inverse=True)
        both = points.select(np.tile(rows[first], 2))
        signs = np.repeat([1.0, -1.0], len(first))
        axial = _largest(both, trains, AXIAL, signs).reshape(2, -1)[:, slot]
        for lrfr in (False, True):
            alike = np.flatnonzero(points.fills["lrfr"][rows] == lrfr)
            for start in range(0, len(alike), _DIAGRAMS_AT_ONCE):
                lot = alike[start : start + _DIAGRAMS_AT_ONCE]
                found = _with_thrust(points.select(rows[lot]), *axial[:, lot], lrfr=lrfr)
                reserves[..., rows[lot]] = found
    into.take(points, rating_factor(reserves, np.zeros(1), live, True))


def _largest(points: Points, trains: Trains, effect: int, signs: Array) -> Array:
    largest = np.empty(len(points))
    for rows, lot, own in in_lots(points, trains, coarse_cells(points)):
        lines = adverse(lines_at(lot.basis, lot.places, lot.fills, effect), signs[rows], lot.fills)
        largest[rows] = peaks(lines, own, coarse_cells(lot), np.zeros(len(lot))).value
    return largest


def _with_thrust(points: Points, tension: Array, compression: Array, *, lrfr: bool) -> Array:
    """Reserves (2, trips, points), under a little less of the axles' thrust and a little more."""
    fills, loads = points.fills, StaticLoads(points.places, points.fills)
    strengths = given("f'c", fills["fc"]), given("fy", fills["fy"])
    sections = MomentResistance(
        sections_of(points.places), *strengths, hinged_ends=False, lrfr=lrfr
    )
    scales = np.multiply.outer([1 - THRUST_DOUBT, 1 + THRUST_DOUBT], points.scales)
    least = -loads.most(AXIAL, 1.0) - scales * tension
    most = loads.most(AXIAL, -1.0) + scales * compression
    by_sense = sections.with_thrust(*(np.stack([t, t], axis=2) for t in (least, most))).value
    resistance = by_sense[..., points.own["sense"], np.arange(len(points))]
    reserve = fills["capacity_factor"] * resistance - loads.worst(MOMENT, points.signs)[0]
    return np.where(most > sections.crushing.value[0], -1.0, reserve)
