"""A check's record, and the order in which rated points govern."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.culvert.model import Culvert
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.terms import Term, derived, given

_UNLOADED = 1e12


@dataclass(frozen=True, kw_only=True, eq=False)
class Rated:
    """One check over (cases, senses, stations). `governs` indexes `names`, and a `void` point
    rates 0 whatever its loads."""

    names: Sequence[CheckName]
    governs: Index
    applies: Mask
    capacity: Term
    permanent: Term
    live: Term
    void: Mask | bool = False

    @cached_property
    def numbers(self) -> Array:
        """Rating factor, capacity, permanent load, live load and `governs`, stacked."""
        terms = (self.capacity.value, self.permanent.value, self.live.value)
        rf = np.where(self.void, 0.0, rating_factor(*terms, True))
        return np.array(np.broadcast_arrays(rf, *terms, self.governs))

    @cached_property
    def severity(self) -> Array:
        return np.where(self.applies, severity(*self.numbers[:3]), np.inf)

    def as_check(self, name: CheckName) -> RatedCheck:
        return RatedCheck(
            name=name,
            applies=np.broadcast_to(self.applies, self.severity.shape),
            capacity=self.capacity,
            permanent=self.permanent,
            live=self.live,
        )


def severity(rf: Array, capacity: Array, permanent: Array) -> Array:
    """Lowest is worst. It is the rating factor; but points that rate 0 come before all others,
    and those with no live load after them, each in order of capacity over permanent load."""
    ratio = np.minimum(capacity / np.maximum(permanent, 1e-9), 1e6)
    return np.where(rf == 0, np.minimum(ratio, 1.0) - 1, np.minimum(rf, _UNLOADED * (1 + ratio)))


def ties_for_worst(severities: Array) -> Mask:
    """Mirror-image points differ by rounding alone; the first of them should be reported."""
    least = float(severities.min())
    return severities <= least + 1e-6 * abs(least)


def rated_capacity(culvert: Culvert, resistance: Term, unit: str) -> Term:
    factor = given("phic", culvert.capacity_factor, "", "Condition factor times system factor")
    return derived("C", unit, "Capacity", factor * resistance)


def strengths(culvert: Culvert) -> tuple[Term, Term]:
    return given("f'c", culvert.fc, "ksi"), given("fy", culvert.fy, "ksi")
