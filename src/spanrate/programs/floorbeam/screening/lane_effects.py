"""Moments and shears from lanes that bring 1 kip down, or some share of that as uplift."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.lane_search import LaneSearch
from spanrate.programs.floorbeam.analysis.live_loads import presence_factors
from spanrate.results.arrays import Array, ratio

# Envelopes drop effects that are tiny in kip, so they are found for a reaction of a truck's size.
_USUAL_KIP = 100.0
_SAME = 1e-9


class UnitEffects:
    """For the one loading of a permit analysis. Arrays are (2, layout): largest, then smallest."""

    def __init__(self, analysis: Analysis, most_uplift: float) -> None:
        self._live, self._enveloper = analysis.floorbeam.live, analysis.enveloper
        self._presence = presence_factors(analysis.floorbeam, analysis.cases[0].loading)
        self._search = LaneSearch(
            self._enveloper.lines, self._live.lanes, self._live.gage, self._live.passing_distance
        )
        self._most_uplift = most_uplift
        self._found: dict[tuple[float, float], Array] = {}

    @property
    def may_fall(self) -> bool:
        """On pinned supports each effect only grows with the uplift. Partial fixity envelopes just
        the placements that are worst on pinned supports, and those change with the uplift."""
        return self._enveloper.restraint is not None and self._most_uplift > 0

    def between(self, least: float, most: float) -> Array:
        """What no uplift between these two exceeds; exact where they are equal."""
        if (least, most) not in self._found:
            self._found[least, most] = self._between(least, most)
        return self._found[least, most]

    def _between(self, least: float, most: float) -> Array:
        if not self.may_fall:
            lines, gage = self._enveloper.lines, self._live.gage
            placed = self._search.extremes(np.ones((1, 1)), np.full((1, 1), -most), self._presence)
            return self._envelope(placed.knot_loads(lines, gage))
        placements, ends = self._every_placement
        first, last = (ends < least).sum(axis=0), (ends <= most).sum(axis=0)
        row, found = np.arange(len(first)), []
        for step in range((last - first).max() + 1):
            down, up = placements[np.minimum(first + step, last), :, row].transpose(1, 0, 2)
            found += [self._envelope(down + uplift * up) for uplift in {least, most}]
        return np.array([np.max(found, axis=0)[0], np.min(found, axis=0)[1]])

    def _envelope(self, knot_loads: Array) -> Array:
        return self._enveloper.envelopes([_USUAL_KIP * knot_loads])[0].extremes / _USUAL_KIP

    @cached_property
    def _every_placement(self) -> tuple[Array, Array]:
        """Each extreme's placements as the uplift grows, and the uplift at which each one ends."""
        placements, ends = zip(*self._in_order_of_uplift(), strict=True)
        return np.array(placements), np.array(ends)

    def _in_order_of_uplift(self) -> Iterator[tuple[Array, Array]]:
        """A placement's effect is a straight line in the uplift, and the extreme is the highest
        line. So one gives way to another where the two cross, unless a third is higher there."""
        rows = 2 * len(self._enveloper.layout)
        current, last = (self._placed(np.full(rows, u)) for u in (0.0, self._most_uplift))
        following = last
        while True:
            (level, slope), (next_level, next_slope) = self._lines(current), self._lines(following)
            steeper = next_slope > slope + _SAME
            crossing = ratio(level - next_level, (next_slope - slope) * steeper, np.inf)
            if not steeper.any():
                yield current, crossing
                return
            at = crossing.clip(0.0, self._most_uplift)
            third = self._placed(at)
            third_level, third_slope = self._lines(third)
            higher = steeper & (third_level + at * third_slope > level + at * slope + _SAME)
            if higher.any():
                following = np.where(higher[:, None], third, following)
            else:
                yield current, crossing
                current, following = np.where(steeper[:, None], following, current), last

    def _placed(self, uplift: Array) -> Array:
        """For each extreme at its own uplift, the knot loads of the lanes that bear down and of
        those that lift, at 1 kip each: (2, extremes, knots)."""
        halves = []
        for sign, own in zip((1, -1), uplift.reshape(2, 1, -1), strict=True):
            placed = self._search.worst(sign, np.ones((1, 1)), -own, self._presence)
            parts = placed.reaction > 0, ratio(1.0, -placed.reaction.clip(max=0.0), 0.0)
            lines, gage = self._enveloper.lines, self._live.gage
            halves.append([placed.scaled(part).knot_loads(lines, gage) for part in parts])
        return np.concatenate(halves, axis=1)

    def _lines(self, placed: Array) -> Array:
        """The effect on pinned supports with no uplift, and its gain for a unit of uplift."""
        ordinates = self._enveloper.lines.ordinates
        return np.asarray(np.einsum("pek,ke->pe", placed, np.hstack([ordinates, -ordinates])))
