"""The slab in elevation: its supports, its depth, and points along it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from spanrate.mechanics.beam import Stiffness
from spanrate.mechanics.static_loads import LineLoad
from spanrate.programs.slab.model import FOOT, Haunch, Span
from spanrate.results.arrays import Array, Index, Mask

# Positions are rounded to this, so that one point reached by two sums is one point.
_DECIMALS = 6
# A haunch's stiffness is stepped; the depth changes by about this ratio from step to step.
_DEPTH_STEP = 1.04
_FEWEST_STEPS, _MOST_STEPS = 4, 32
_SAMPLES_A_STEP = 8


def rounded(x: ArrayLike) -> Array:
    return np.asarray(x, dtype=np.float64).round(_DECIMALS)


def support_positions(spans: Sequence[Span]) -> Array:
    return rounded(np.cumsum([0.0, *(span.length for span in spans)]))


@dataclass(frozen=True, eq=False)
class Points:
    """Sections just right, or just left, of `x`. Where both are wanted, the left comes first."""

    x: Array
    right: Mask

    def __len__(self) -> int:
        return len(self.x)

    @property
    def two_sided(self) -> Mask:
        same = self.x[1:] == self.x[:-1]
        return np.asarray(np.append(same, False) | np.append(False, same))

    def within(self, start: Array | float, end: Array | float) -> Mask:
        """A section at an end is inside if it lies on the inner side."""
        x = self.x
        return np.asarray(np.where(self.right, (start <= x) & (x < end), (start < x) & (x <= end)))

    def including(self, x: ArrayLike) -> "Points":
        """With more points inside the bridge; those already there stay as they are."""
        new = np.setdiff1d(rounded(x), self.x)
        merged = np.concatenate([self.x, new])
        order = merged.argsort(kind="stable")
        return Points(merged[order], np.append(self.right, np.ones(len(new), dtype=bool))[order])

    def positions_in(self, others: "Points") -> Index:
        """Where each of these points stands among `others`, which include them all."""
        first = np.searchsorted(others.x, self.x)
        found: Index = first + (self.right & ~others.right[first])
        return found


@dataclass(frozen=True, eq=False)
class Profile:
    spans: tuple[Span, ...]
    haunches: tuple[Haunch, ...]

    @cached_property
    def supports(self) -> Array:
        return support_positions(self.spans)

    @cached_property
    def span_lengths(self) -> Array:
        return np.array([span.length for span in self.spans])

    @property
    def length(self) -> float:
        return float(self.supports[-1])

    def points(self, x: ArrayLike, two_sided: ArrayLike = ()) -> Points:
        """The supports and `x`, in order; interior supports and `two_sided` come twice."""
        twice = np.union1d(self.supports[1:-1], rounded(two_sided))
        once = np.union1d(np.union1d(self.supports, twice), rounded(x))
        merged = np.concatenate([twice, once])
        right = np.concatenate([np.zeros(len(twice), dtype=bool), once < self.length])
        order = merged.argsort(kind="stable")
        return Points(merged[order], right[order])

    def interval_points(self, intervals: int) -> Array:
        ends = self.supports
        return rounded(np.linspace(ends[:-1], ends[1:], intervals + 1, axis=1).ravel())

    def haunch_points(self, intervals: int) -> Array:
        parts = [np.linspace(h.support_x, h.toe_x, intervals + 1) for h in self.haunches]
        return rounded(np.ravel(parts))

    def span_at(self, x: ArrayLike, right: ArrayLike = True) -> Index:
        inner = self.supports[1:-1]
        return np.where(right, np.searchsorted(inner, x, "right"), np.searchsorted(inner, x))

    def depth_at(self, x: ArrayLike, right: ArrayLike = True) -> Array:
        """Inches, as built."""
        span = self.span_at(x, right)
        depth: Array = np.array([each.depth for each in self.spans])[span]
        for haunch in self.haunches:
            nearness = ((np.asarray(x) - haunch.toe_x) / (haunch.support_x - haunch.toe_x)).clip(0)
            extra = haunch.depth - self.spans[haunch.span].depth
            depth = depth + (span == haunch.span) * extra * nearness ** (1 + haunch.parabolic)
        return depth

    def deepest_between(self, start: float, end: float) -> float:
        toes = [haunch.toe_x for haunch in self.haunches]
        marks = np.unique(np.clip([start, end, *self.supports, *toes], start, end))
        return float(max(self.depth_at(marks[:-1]).max(), self.depth_at(marks[1:], False).max()))

    def stiffness(self) -> Stiffness:
        """The gross I of a foot of width, in ft^4. Each step is as flexible as its stretch."""
        breaks = self._breaks
        middles = (np.arange(_SAMPLES_A_STEP) + 0.5) / _SAMPLES_A_STEP
        samples = breaks[:-1, None] + np.diff(breaks)[:, None] * middles
        inertia = (self.depth_at(samples) / FOOT) ** 3 / 12
        return Stiffness(breaks, 1 / (1 / inertia).mean(axis=1))

    def weight(self, unit_weight_kcf: float) -> list[LineLoad]:
        """Of a foot of width. On a parabola, each piece has the true weight of its stretch."""
        start, end = self._breaks[:-1], self._breaks[1:]
        left, right = self.depth_at(start), self.depth_at(end, False)
        bulge = 2 / 3 * (self.depth_at((start + end) / 2) - (left + right) / 2)
        left, right = ((depth + bulge) * unit_weight_kcf / FOOT for depth in (left, right))
        return list(map(LineLoad, start.tolist(), end.tolist(), left.tolist(), right.tolist()))

    @cached_property
    def _breaks(self) -> Array:
        breaks = [self.supports]
        for haunch in self.haunches:
            growth = abs(math.log(haunch.depth / self.spans[haunch.span].depth, _DEPTH_STEP))
            steps = min(max(math.ceil(growth), _FEWEST_STEPS), _MOST_STEPS)
            breaks.append(rounded(np.linspace(haunch.support_x, haunch.toe_x, steps + 1)))
        return np.unique(np.concatenate(breaks))
