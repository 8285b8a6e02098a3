"""Shear ratings at the stances that the full run tries: that of most shear, and then the worst."""

import numpy as np

from spanrate.programs.culvert.screening.lines import shear_lines
from spanrate.programs.culvert.screening.lowest import Lowest
from spanrate.programs.culvert.screening.records import Points
from spanrate.programs.culvert.screening.rolling import (
    Scan,
    coarse_cells,
    first_lowest,
    in_lots,
    peaks,
    under,
)
from spanrate.programs.culvert.screening.shear import ShearChecks
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.results.arrays import Array, Index, Mask, ratio

# The resistance jumps where the moment changes the face that counts. The axles' moment is known
# within this share of its ceiling, so it is tried that much lower and higher.
_MOMENT_DOUBT = np.array([-3e-4, 3e-4])[:, None, None]
# The scan reads a little low beside a jump.
_SCAN_DOUBT = 1.02
_POSITIONS_A_RUN = 16
_NO_SHEAR = 1e-7


def may_govern(points: Points, trains: Trains, lowest: Lowest) -> Index:
    """The rows that the ceilings of shear, moment and tension do not rule out."""
    live = points.scales * trains.ceiling(points.fill, points.own["size"]) + points.own["surcharge"]
    checks = ShearChecks.of(points)
    # Some resistances grow with the shear, but ever more slowly: so the two ends tell.
    unloaded, loaded = checks.least_reserve(np.array([0 * live, live]), _most(points, trains))
    may_fall = lowest.may_fall(points.owner, np.where(unloaded < 0, unloaded, loaded), live)
    return np.flatnonzero(may_fall.any(axis=0))


def rate_largest_shear(points: Points, trains: Trains, into: Lowest) -> Array:
    """Returns the whole axles' forces at each point's stance of largest shear."""
    axles = np.empty((3, len(points)))
    for rows, lot, own in in_lots(points, trains, coarse_cells(points)):
        shear, *others = shear_lines(lot.basis, lot.places, lot.fills, lot.signs)
        value, way, shift = peaks(shear, own, coarse_cells(lot), lot.signs * (shear.corner > 0))
        with_it = [under(lines, own, np.arange(len(lot)), way, shift) for lines in others]
        axles[:, rows] = np.array([value, *with_it]) * (value > _NO_SHEAR)
    doubt = _MOMENT_DOUBT * _most(points, trains)[:2].max(axis=0)
    forces = _nudged(axles[:, None] * points.scales, doubt)
    into.take(points, ShearChecks.of(points).rate(forces, np.arange(len(points))))
    return axles


def rate_worst_stance(points: Points, largest: Array, trains: Trains, into: Lowest) -> None:
    """Every position with shear enough to govern, and then at the worst one every combination of
    load factors. `largest` is from `rate_largest_shear`."""
    checks, scales, most = ShearChecks.of(points), points.scales, _most(points, trains)
    live, to_beat = scales * largest[0] + checks.surcharge[0], into.low[:, points.owner]
    reserve = checks.least_reserve(live, most)
    may_fall = into.may_fall(points.owner, reserve, live)
    needed = ratio(reserve, to_beat, np.inf) / _SCAN_DOUBT - checks.surcharge[0]
    enough = np.where(may_fall, needed / scales, np.inf).astype(np.float32)
    doubt = _MOMENT_DOUBT * most[:2].max(axis=0)

    # (forces, doubts, trips, points)
    scanned = np.tile(largest[:, None, None], (1, len(doubt), len(scales), 1))
    wanted = np.flatnonzero(may_fall.any(axis=0))
    for rows, lot, own in in_lots(
        points.select(wanted), trains, points.fills["close_cells"][wanted]
    ):
        here, lines = wanted[rows], shear_lines(lot.basis, lot.places, lot.fills, lot.signs)
        scan = Scan(own, lot.fills["width"], lot.fills["close_cells"])
        effects = [scan.effects(scan.means(each)) for each in lines]
        stance = np.flatnonzero(effects[0] >= enough[:, here].min(axis=0)[:, None, None])
        line, axles = stance // (2 * scan.size), np.array([e.take(stance) for e in effects], float)
        hopeful = _in_low_runs(checks, axles, stance, here[line], scales, to_beat)
        trip, kept = np.nonzero(hopeful)
        stance, line, row = stance[kept], line[kept], here[line[kept]]
        forces = _nudged(axles[:, kept] * scales[trip, row], doubt[:, trip, row])
        for side, factors in enumerate(checks.rate(forces, row)):
            best = first_lowest(factors, line * len(scales) + trip)
            way, position = np.divmod(stance[best] % (2 * scan.size), scan.size)
            shift = scan.shift(line[best], way, position)
            exact = [under(each, own, line[best], way, shift) for each in lines]
            scanned[:, side, trip[best], row[best]] = exact

    trip, row = np.nonzero(may_fall)
    both = np.stack(np.broadcast_arrays(scanned[:, :, trip, row], largest[:, None, row]), axis=1)
    forces = _nudged(both * scales[trip, row], doubt[:, trip, row])
    is_lower = np.less(*checks.rate(forces, row))
    factors = np.full(doubt.shape, np.inf)
    worst = np.where(is_lower, forces[:, 0], forces[:, 1])
    factors[:, trip, row] = checks.rate_every_combination(worst, row)
    into.take(points, factors)


def _in_low_runs(
    checks: ShearChecks, axles: Array, stance: Index, row: Index, scales: Array, to_beat: Array
) -> Mask:
    """By (trip, stance): whether the extreme forces of its run of neighbours may rate low."""
    is_first = np.diff(stance // _POSITIONS_A_RUN, prepend=-1) > 0
    first = np.flatnonzero(is_first)
    shear, moment, tension = np.maximum.reduceat(axles, first, axis=1)
    moments = np.array([np.minimum.reduceat(axles[1], first), moment])
    row = row[first]
    trip, run = np.nonzero(to_beat[:, row] > 0)
    at = (trip, row[run])
    forces = np.array(np.broadcast_arrays(shear[run], moments[:, run], tension[run])) * scales[at]
    is_low = np.zeros((len(scales), len(first)), dtype=np.bool_)
    is_low[trip, run] = checks.rate(forces, row[run]).min(axis=0) < _SCAN_DOUBT * to_beat[at]
    return is_low[:, is_first.cumsum() - 1]


def _most(points: Points, trains: Trains) -> Array:
    """Factored ceilings of positive moment, negative moment and tension: (3, trips, points)."""
    return trains.ceiling(points.fill, points.places["sizes"].T)[:, None] * points.scales


def _nudged(forces: Array, doubt: Array) -> Array:
    return np.array(np.broadcast_arrays(forces[0], forces[1] + doubt, forces[2]))
