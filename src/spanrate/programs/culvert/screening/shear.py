"""Shear ratings of points from many culverts, at the stances that the full run tries."""

from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR
from spanrate.programs.culvert.analysis.sections import Sections
from spanrate.programs.culvert.checks.shear import equation_for, loaded_section
from spanrate.programs.culvert.checks.shear_stances import SCAN_DOUBT
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.screening.lines import shear_lines
from spanrate.programs.culvert.screening.lowest import Lowest
from spanrate.programs.culvert.screening.records import Points, Records, StaticLoads, sections_of
from spanrate.programs.culvert.screening.rolling import Scan, first_lowest, in_lots, peaks, under
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, ratio
from spanrate.spec.concrete import culvert_shear as articles
from spanrate.spec.terms import Term, given

_SLABS = [(articles.SHALLOW_FILL, one_cell, True) for one_cell in (False, True)]
_SLABS += [(0.0, False, lrfr) for lrfr in (False, True)]
RULES: list[Callable[[articles.ShearSection], Term]] = [
    *articles.EQUATIONS.values(),
    *(partial(articles.box_slab, fill=d, one_cell=one, lrfr=lrfr) for d, one, lrfr in _SLABS),
]
_COMBINATIONS = np.array(list(product((0, 1), repeat=4)))
# The resistance jumps where the moment changes the face that counts. The axles' moment is known
# within this share of its ceiling, so it is tried that much lower and higher.
_MOMENT_DOUBT = np.array([-3e-4, 3e-4])


def rules_of(culvert: Culvert, depth: float, sections: Sections) -> Index:
    """Each section's place in RULES."""
    name, in_slab = equation_for(culvert, sections)
    slab = (0.0, False, culvert.lrfr)
    if depth >= articles.SHALLOW_FILL:
        slab = (articles.SHALLOW_FILL, culvert.geometry.cells == 1, True)
    named = list(articles.EQUATIONS)
    return np.where(in_slab, len(named) + _SLABS.index(slab), named.index(name))


class ShearChecks:
    """Forces are shear in the point's sense, moment, and axial force, which is positive in
    tension. The last axis of every array is by point, or by the points that `rows` lists."""

    def __init__(self, places: Records, fills: Records, rules: Index, signs: Array) -> None:
        self._sections, self._rules = sections_of(places), rules
        self._materials = np.array([fills[name] for name in ("fc", "fy", "capacity_factor")])
        self.loads = StaticLoads(places, fills)
        order, turned = [SHEAR, MOMENT, AXIAL], np.array([signs, signs**2, signs**2])
        self._bounds = self.loads.permanent[:, :, order] * turned
        surcharge = self.loads.surcharge[order] * turned
        self.surcharge: Array = surcharge * (surcharge[0] > 0)
        largest, smallest = self._bounds
        self.permanent: Array = np.where(largest[:, :1] > 0, largest, smallest).sum(axis=0)

    @classmethod
    def of(cls, points: Points) -> "ShearChecks":
        return cls(points.places, points.fills, points.own["rule"], points.signs)

    def capacity(
        self, shear: Array, moment: Array, axial: Array, rows: Index | None = None
    ) -> Array:
        rows = np.arange(len(self._rules)) if rows is None else rows
        rules = self._rules[rows]
        capacity = np.empty(np.broadcast(shear, moment, axial).shape)
        for rule in np.flatnonzero(np.bincount(rules)):
            alike = np.flatnonzero(rules == rule)
            fc, fy, factor = self._materials.take(rows[alike], axis=1)
            v, m, n = (force.take(alike, axis=-1) for force in (shear, moment, axial))
            terms = (given("", value) for value in (fc, fy, v, m, -n))
            section = loaded_section(self._sections.select(rows[alike]), *terms)
            capacity[..., alike] = articles.SHEAR_FACTOR * factor * RULES[rule](section).value
        return capacity

    def least_reserve(self, live_shear: Array, most: Array) -> Array:
        """With the `most` that axles add to positive moment, negative moment and tension."""
        moments = [
            sign * (self.loads.most(MOMENT, sign) + m) for sign, m in ((1, most[0]), (-1, most[1]))
        ]
        shear, tension = self.permanent[0] + live_shear, self.loads.most(AXIAL, 1.0) + most[2]
        capacity = self.capacity(shear[..., None, :, :], np.array(moments), tension)
        reserve: Array = capacity.min(axis=-3) - self.permanent[0]
        return reserve

    def rate(self, axles: Array, rows: Index, permanent: Array | None = None) -> Array:
        """`axles` are factored forces; so are `permanent`, by default those of most shear."""
        permanent = self.permanent.take(rows, axis=1) if permanent is None else permanent
        live = [a + s for a, s in zip(axles, self.surcharge.take(rows, axis=1), strict=True)]
        shear, moment, axial = (p + q for p, q in zip(permanent, live, strict=True))
        return rating_factor(self.capacity(shear, moment, axial, rows), permanent[0], live[0], True)

    def rate_every_combination(self, axles: Array, rows: Index) -> Array:
        """`axles` are (3, any, rows)."""
        permanent = self._bounds[..., rows][_COMBINATIONS, np.arange(4)].sum(axis=1)
        lowest: Array = self.rate(axles, rows, permanent.swapaxes(0, 1)[:, :, None]).min(axis=0)
        return lowest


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
    for rows, lot, own in in_lots(points, trains, "cells"):
        shear, *others = shear_lines(lot.basis, lot.places, lot.fills, lot.signs)
        value, way, shift = peaks(shear, own, lot.fills["cells"], jumps=True)
        with_it = [under(lines, own, np.arange(len(lot)), way, shift) for lines in others]
        axles[:, rows] = np.array([value, *with_it]) * (value > 1e-7)
    doubt = _MOMENT_DOUBT[:, None] * _most(points, trains)[:2].max(axis=0)[:, None]
    forces = _nudged(axles[:, None, None] * points.scales[:, None], doubt)
    factors = ShearChecks.of(points).rate(forces, np.arange(len(points)))
    into.take(points, factors.min(axis=1), factors.max(axis=1))
    return axles


def rate_worst_stance(points: Points, largest: Array, trains: Trains, into: Lowest) -> None:
    """As the full run does: every position with shear enough to govern, and then at the worst one
    every combination of load factors. `largest` is from `rate_largest_shear`."""
    checks, scales, most = ShearChecks.of(points), points.scales, _most(points, trains)
    live = scales * largest[0] + checks.surcharge[0]
    reserve = checks.least_reserve(live, most)
    trip, row = np.nonzero(into.may_fall(points.owner, reserve, live))
    needed = ratio(reserve, into.low[:, points.owner], np.inf) - (SCAN_DOUBT - 1) * live
    enough = np.full(live.shape, np.inf)
    enough[trip, row] = ((needed - checks.surcharge[0]) / scales)[trip, row]
    doubt = _MOMENT_DOUBT[:, None, None] * most[:2].max(axis=0)

    # (forces, doubts, trips, points)
    scanned = np.tile(largest[:, None, None], (1, 2, len(scales), 1))
    wanted = np.unique(row)
    for rows, lot, own in in_lots(points.select(wanted), trains, "close_cells"):
        here = wanted[rows]
        lines = shear_lines(lot.basis, lot.places, lot.fills, lot.signs)
        scan = Scan(own, lot.fills["width"], lot.fills["close_cells"])
        effects = [scan.effects(scan.means(each)) for each in lines]
        stance = np.flatnonzero(
            effects[0] >= enough[:, here].min(axis=0)[:, None, None].astype("f4")
        )
        line = stance // (2 * scan.size)
        its_trip, kept = np.nonzero(effects[0].take(stance) >= enough[:, here[line]])
        stance, line = stance[kept], line[kept]
        at = (its_trip, here[line])
        forces = np.array([each.take(stance) for each in effects]) * scales[at]
        factors = checks.rate(_nudged(forces, doubt[:, *at]), here[line])
        for side, each in enumerate(factors):
            best = first_lowest(each, line * len(scales) + its_trip)
            way, position = np.divmod(stance[best] % (2 * scan.size), scan.size)
            shift = scan.shift(line[best], way, position)
            exact = [under(each, own, line[best], way, shift) for each in lines]
            scanned[:, side, its_trip[best], here[line[best]]] = exact

    at_largest, at_scanned = (
        _nudged(axles * scales[trip, row], doubt[:, trip, row])
        for axles in (largest[:, None, row], scanned[:, :, trip, row])
    )
    is_lower = checks.rate(at_scanned, row) < checks.rate(at_largest, row)
    factors = np.full(doubt.shape, np.inf)
    worst = np.where(is_lower, at_scanned, at_largest)
    factors[:, trip, row] = checks.rate_every_combination(worst, row)
    into.take(points, factors.min(axis=0), factors.max(axis=0))


def _most(points: Points, trains: Trains) -> Array:
    """Factored ceilings of positive moment, negative moment and tension: (3, trips, points)."""
    return trains.ceiling(points.fill, points.places["sizes"].T)[:, None] * points.scales


def _nudged(forces: Array, doubt: Array) -> Array:
    return np.array(np.broadcast_arrays(forces[0], forces[1] + doubt, forces[2]))
