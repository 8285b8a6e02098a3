"""Shear ratings at the stances that the full run tries: that of most shear, and then the worst."""

import numpy as np

from spanrate.programs.culvert.screening.lines import shear_lines
from spanrate.programs.culvert.screening.lowest import SLACK, Lowest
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
from spanrate.results.arrays import Array, Index, ratio

# The resistance jumps where the moment changes the face that counts, and in some equations where
# thrust turns to tension. Both are tried lower and higher by this share of their ceilings.
_DOUBT = 5e-4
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
    forces = (axles[:, None] * points.scales)[:, None] + _nudges(_most(points, trains))
    into.take(points, ShearChecks.of(points).rate(forces, np.arange(len(points))))
    return axles


def rate_worst_stance(points: Points, largest: Array, trains: Trains, into: Lowest) -> None:
    """Every position with shear enough to govern, under every combination of load factors.

    `largest` is from `rate_largest_shear`.
    """
    checks, scales, most = ShearChecks.of(points), points.scales, _most(points, trains)
    live, to_beat = scales * largest[0] + checks.surcharge[0], into.low[:, points.owner]
    reserve = checks.least_reserve(live, most)
    may_fall = into.may_fall(points.owner, reserve, live)
    needed = ratio(reserve, to_beat, np.inf) - checks.surcharge[0]
    enough = np.where(may_fall, needed / scales, np.inf).astype(np.float32)
    nudges = _nudges(most)

    # (forces, nudges, trips, points)
    scanned = np.tile(largest[:, None, None], (1, 2, len(scales), 1))
    wanted = np.flatnonzero(may_fall.any(axis=0))
    for rows, lot, own in in_lots(
        points.select(wanted), trains, points.fills["close_cells"][wanted]
    ):
        here, lines = wanted[rows], shear_lines(lot.basis, lot.places, lot.fills, lot.signs)
        scan = Scan(own, lot.fills["width"], lot.fills["close_cells"])
        effects = [scan.effects(scan.means(each)) for each in lines]
        stance = np.flatnonzero(effects[0] >= enough[:, here].min(axis=0)[:, None, None])
        reaches = effects[0].take(stance) >= enough[:, here[stance // (2 * scan.size)]]
        trip, kept = np.nonzero(reaches)
        stance = stance[kept]
        line = stance // (2 * scan.size)
        axles = np.array([each.take(stance) for each in effects]) * scales[trip, here[line]]
        run = stance // _POSITIONS_A_RUN * len(scales) + trip
        kept, permanent = _hopeful(checks, axles, run, (trip, here[line]), to_beat, nudges[:, 1])
        stance, line, trip, row = stance[kept], line[kept], trip[kept], here[line[kept]]
        forces = axles[:, None, kept] + nudges[..., trip, row]
        for side, factors in enumerate(checks.rate(forces, row, permanent)):
            best = first_lowest(factors, line * len(scales) + trip)
            way, position = np.divmod(stance[best] % (2 * scan.size), scan.size)
            shift = scan.shift(line[best], way, position)
            exact = [under(each, own, line[best], way, shift) for each in lines]
            scanned[:, side, trip[best], row[best]] = exact

    trip, row = np.nonzero(may_fall)
    both = np.stack(np.broadcast_arrays(scanned[:, :, trip, row], largest[:, None, row]), axis=1)
    forces = both * scales[trip, row] + nudges[:, None][..., trip, row]
    factors = np.full(nudges.shape[1:], np.inf)
    factors[:, trip, row] = checks.rate_every_combination(forces, row).min(axis=0)
    into.take(points, factors)


def _hopeful(
    checks: ShearChecks,
    axles: Array,
    run: Index,
    at: tuple[Index, Index],
    to_beat: Array,
    doubt: Array,
) -> tuple[Index, Array]:
    """The stances that may rate lowest, each with the permanent forces under which it may.

    A `run` of neighbours is judged by its extreme forces, against the lowest rating of any run's
    first stance. `at` is each stance's place in `to_beat` and `doubt`.
    """
    first = np.flatnonzero(np.diff(run, prepend=-1))
    trip, row = at[0][first], at[1][first]
    most = np.maximum.reduceat(axles, first, axis=1) + doubt[:, trip, row]
    forces = np.stack([axles[:, first], most, most], axis=1)
    forces[1, 1] = np.minimum.reduceat(axles[1], first) - doubt[1, trip, row]
    which, permanent = checks.combinations(row)
    trip, row, lowest = trip[which], row[which], to_beat.copy()
    rated, *ends = checks.rate(forces.take(which, axis=-1), row, permanent)
    np.minimum.at(lowest, (trip, row), rated)
    kept = (np.minimum(*ends) < (1 - SLACK) * lowest[trip, row]) | (rated == lowest[trip, row])
    counts = np.diff(first, append=len(run))[which[kept]]
    stances = np.arange(counts.sum()) + (first[which[kept]] + counts - counts.cumsum()).repeat(
        counts
    )
    return stances, permanent[:, kept].repeat(counts, axis=1)


def _most(points: Points, trains: Trains) -> Array:
    """Factored ceilings of positive moment, negative moment and tension: (3, trips, points)."""
    return trains.ceiling(points.fill, points.places["sizes"].T)[:, None] * points.scales


def _nudges(most: Array) -> Array:
    """By (force, down or up, trip, point)."""
    doubts = _DOUBT * np.array([0 * most[0], most[:2].max(axis=0), most[2]])
    return np.stack([-doubts, doubts], axis=1)
