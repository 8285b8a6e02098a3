"""A check that live load is rated against, and the lowest of several."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.rating.equation import rating_factor
from spanrate.rating.governing import SAME_RATING
from spanrate.results.arrays import Array, Index, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.terms import Term


@dataclass(frozen=True, kw_only=True, eq=False)
class RatedCheck:
    """Factored resistance and loads over (cases, points), positive in the effect's direction.

    Where one place decides for a whole stretch, `capacity_at` and `demand_at` give for each point
    the points whose `capacity` and loads are used, and `capacity_scale` adjusts that capacity.
    """

    name: CheckName
    applies: Mask
    capacity: Term
    permanent: Term
    live: Term
    capacity_at: Index | None = None
    demand_at: Index | None = None
    capacity_scale: Array | float = 1.0

    def _taken(self, term: Term, at: Index | None) -> Array:
        values = np.broadcast_to(term.value, self.applies.shape)
        return values if at is None else np.take_along_axis(values, at, axis=-1)

    @cached_property
    def used_capacity(self) -> Array:
        return self._taken(self.capacity, self.capacity_at) * self.capacity_scale

    @cached_property
    def used_permanent(self) -> Array:
        return self._taken(self.permanent, self.demand_at)

    @cached_property
    def used_live(self) -> Array:
        return self._taken(self.live, self.demand_at)

    @property
    def demand(self) -> Array:
        return self.used_permanent + self.used_live

    @property
    def fails(self) -> Mask:
        return self.applies & (self.demand > self.used_capacity)

    @cached_property
    def rf(self) -> Array:
        return rating_factor(self.used_capacity, self.used_permanent, self.used_live, self.applies)


@dataclass(frozen=True, kw_only=True)
class Lowest:
    """The check that rates lowest at each case and point, and its numbers."""

    checks: Sequence[RatedCheck]
    governs: Index
    rf: Array
    capacity: Array
    permanent: Array
    live: Array
    critical: Mask


def lowest_of(checks: Sequence[RatedCheck], *, everywhere: bool = True) -> Lowest:
    """With `everywhere`, a point where none of the checks applies is a fault, never a pass."""
    applies = np.array([check.applies for check in checks])
    if everywhere and not applies.any(axis=0).all():
        raise ArithmeticError("no resistance was found at a rated point")
    rf = np.array([check.rf for check in checks])
    # Where no live load acts, still name a check that applies.
    governs = np.where(applies, np.minimum(rf, np.finfo(float).max), np.inf).argmin(axis=0)
    point = np.broadcast_to(np.arange(governs.shape[-1]), governs.shape)

    def chosen(values: Sequence[Array] | Sequence[Index] | Array) -> Array:
        return np.asarray(np.take_along_axis(np.asarray(values), governs[None], axis=0)[0])

    demand_at = [point if check.demand_at is None else check.demand_at for check in checks]
    # Equal ratings along a stretch are reported at the point nearest to its worst load.
    lowest, toward_load = chosen(rf), np.sign(chosen(demand_at) - point).astype(np.intp)
    next_rf = np.take_along_axis(lowest, point + toward_load, axis=-1)
    return Lowest(
        checks=checks,
        governs=governs,
        rf=lowest,
        capacity=chosen([check.used_capacity for check in checks]),
        permanent=chosen([check.used_permanent for check in checks]),
        live=chosen([check.used_live for check in checks]),
        critical=(toward_load == 0) | (next_rf > lowest * (1 + SAME_RATING)),
    )
