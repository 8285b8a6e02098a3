"""The shear check, over points from many culverts."""

from collections.abc import Callable
from functools import cached_property, partial
from itertools import product

import numpy as np

from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR
from spanrate.programs.culvert.analysis.sections import Sections
from spanrate.programs.culvert.checks.shear import equation_for, loaded_section
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.screening.records import Points, Records, StaticLoads, sections_of
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.concrete import culvert_shear as articles
from spanrate.spec.terms import Term, given

_SLABS = [(articles.SHALLOW_FILL, one_cell, True) for one_cell in (False, True)]
_SLABS += [(0.0, False, lrfr) for lrfr in (False, True)]
RULES: list[Callable[[articles.ShearSection], Term]] = [
    *articles.EQUATIONS.values(),
    *(partial(articles.box_slab, fill=d, one_cell=one, lrfr=lrfr) for d, one, lrfr in _SLABS),
]
_COMBINATIONS = np.array(list(product((0, 1), repeat=4)))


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

    def combinations(self, rows: Index) -> tuple[Index, Array]:
        """Each distinct combination of load factors: its place in `rows`, and its forces."""
        combined, is_distinct = self._combined
        which, combination = np.nonzero(is_distinct[rows])
        return which, combined[:, combination, rows[which]]

    def rate_every_combination(self, axles: Array, rows: Index) -> Array:
        """The lowest of them."""
        which, permanent = self.combinations(rows)
        factors = self.rate(axles.take(which, axis=-1), rows[which], permanent)
        return np.minimum.reduceat(factors, np.flatnonzero(np.diff(which, prepend=-1)), axis=-1)

    @cached_property
    def _combined(self) -> tuple[Array, Mask]:
        """Permanent forces (3, combinations, points), and which (point, combination) are new."""
        has_one_value = (self._bounds[0] == self._bounds[1]).all(axis=1)
        combined = self._bounds[_COMBINATIONS, np.arange(4)].sum(axis=1).swapaxes(0, 1)
        return combined, (_COMBINATIONS @ has_one_value).T == 0
