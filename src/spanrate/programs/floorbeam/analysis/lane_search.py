"""The worst place for lanes across the deck and for a truck within each lane.

The lines are straight between knots, so a truck is at its worst with a wheel on a knot or at the
limit of its lane, and a row of lanes with one such truck in it or against a curb. Trying those
places is exact; no step size is involved.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.floorbeam.analysis.deck_lines import JUMP, DeckLines
from spanrate.programs.floorbeam.model.loading import Lanes, Roadway
from spanrate.results.arrays import Array, Index, Mask

_TOUCHING_FT = 4 * JUMP
_NO_GAIN = 1e-9
_NOISE = 1e-11
# Of places that tie, the leftmost wins by this share a foot. Partial fixity tells them apart, and
# rounding would choose differently for each weight of truck.
_LEFTWARD = 1e-12


@dataclass(frozen=True, kw_only=True)
class Placements:
    """For each effect (rows), the trucks that give it (columns); an unused column has no load.

    `lane` indexes the search's lanes. `reaction` is that lane's, before multiple presence.
    """

    lane: Index
    lane_left: Array
    left_wheel: Array
    reaction: Array
    presence: Array

    def scaled(self, factors: Array | Mask) -> "Placements":
        return replace(self, reaction=self.reaction * factors)

    @property
    def wheel_load(self) -> Array:
        return np.asarray(self.reaction * self.presence[:, None] / 2)

    def knot_loads(self, lines: DeckLines, gage: float) -> Array:
        wheels = np.hstack([self.left_wheel, self.left_wheel + gage])
        return lines.knot_loads(wheels, np.tile(self.wheel_load, 2))


class LaneSearch:
    """Does once all that depends on geometry alone, for every vehicle to use."""

    def __init__(self, lines: DeckLines, lanes: Lanes, gage: float, passing: float) -> None:
        kinks = np.unique(np.concatenate([lines.knots, lines.knots - gage]))
        self._roadway = lanes if isinstance(lanes, Roadway) else None
        if isinstance(lanes, Roadway):
            self._left = _lane_edges(
                lanes, kinks, (passing / 2, lanes.lane_width - passing / 2 - gage)
            )
            right = self._left + lanes.lane_width
        else:
            self._left = np.array([lane.left for lane in lanes])
            right = np.array([lane.right for lane in lanes])
        # In a lane too narrow for the truck, the two limits change places.
        limits = np.sort([self._left + passing / 2, right - passing / 2 - gage], axis=0)
        self._wheel = np.concatenate([kinks, *limits])
        self._tried = _places_within(kinks, limits)
        self._axle = (lines.at(self._wheel) + lines.at(self._wheel + gage)) / 2
        self._axle *= 1 - _LEFTWARD * self._wheel[:, None]
        self._highest = self._axle[self._tried[:, 0]]
        self._lowest = self._highest.copy()
        for places in self._tried.T[1:]:
            np.maximum(self._highest, self._axle[places], out=self._highest)
            np.minimum(self._lowest, self._axle[places], out=self._lowest)

    def extremes(self, largest: Array, smallest: Array, presence: Sequence[float]) -> Placements:
        """The placements that maximise each effect, followed by those that minimise it.

        Up to one lane is loaded for each factor in `presence`. Each takes its `largest` or its
        `smallest` reaction; they broadcast to (lanes, effects).
        """
        most, least = (vars(self.worst(sign, largest, smallest, presence)) for sign in (1, -1))
        return Placements(**{name: np.concatenate([most[name], least[name]]) for name in most})

    def worst(
        self, sign: int, largest: Array, smallest: Array, presence: Sequence[float]
    ) -> Placements:
        """The half of `extremes` that has this sign."""
        adding, opposing = (self._highest, self._lowest)[::sign]
        down, up = adding * (sign * largest), opposing * (sign * smallest)
        gain = np.maximum(down, up)
        choose = self._fixed_lanes if self._roadway is None else self._free_lanes
        lane, count = choose(gain, presence)
        effect = np.arange(gain.shape[1])[:, None]
        uplift = up[lane, effect] > down[lane, effect]
        reaction = np.where(
            uplift,
            np.broadcast_to(smallest, gain.shape)[lane, effect],
            np.broadcast_to(largest, gain.shape)[lane, effect],
        )
        tried = self._tried[lane]
        worth = self._axle[tried, effect[:, :, None]] * (sign * reaction[:, :, None])
        place = np.take_along_axis(tried, worth.argmax(axis=2)[:, :, None], axis=2)[:, :, 0]
        loaded = np.arange(lane.shape[1]) < count[:, None]
        return Placements(
            lane=lane,
            lane_left=self._left[lane],
            left_wheel=self._wheel[place],
            reaction=np.where(loaded, reaction, 0.0),
            presence=np.array([0.0, *presence])[count],
        )

    @staticmethod
    def _fixed_lanes(gain: Array, presence: Sequence[float]) -> tuple[Index, Index]:
        order = np.argsort(-gain, axis=0, kind="stable")[: len(presence)]
        totals = np.cumsum(np.take_along_axis(gain, order, axis=0), axis=0)
        return order.T, _best_count(totals, presence)

    def _free_lanes(self, gain: Array, presence: Sequence[float]) -> tuple[Index, Index]:
        """Stage k holds the best that k + 1 lanes can do when the last is in a given place."""
        assert self._roadway is not None
        room = self._left - self._roadway.lane_width + _TOUCHING_FT
        fitting = np.searchsorted(self._left, room, side="right")
        stages = [gain]
        while len(stages) < min(len(presence), lane_count(self._roadway)):
            earlier = np.maximum.accumulate(stages[-1], axis=0)[fitting - 1]
            earlier[fitting == 0] = -np.inf
            stages.append(gain + earlier)
        count = _best_count(np.array([stage.max(axis=0) for stage in stages]), presence)
        lane = np.zeros((gain.shape[1], len(stages)), dtype=np.intp)
        free, places = np.full(gain.shape[1], len(gain)), np.arange(len(gain))[:, None]
        for k in reversed(range(len(stages))):
            used = np.flatnonzero(count > k)
            lane[used, k] = np.where(places < free[used], stages[k][:, used], -np.inf).argmax(
                axis=0
            )
            free[used] = fitting[lane[used, k]]
        return lane, count


def lane_count(lanes: Lanes) -> int:
    if isinstance(lanes, Roadway):
        return max(int((lanes.right_curb - lanes.left_curb + JUMP) / lanes.lane_width), 1)
    return len(lanes)


def _best_count(totals: Array, presence: Sequence[float]) -> Index:
    """How many lanes to load: the fewest that give the most."""
    factored = totals * np.array(presence[: len(totals)])[:, None]
    most = factored.max(axis=0)
    count = (factored >= most * (1 - _NO_GAIN)).argmax(axis=0) + 1
    return np.where(most > _NOISE, count, 0)


def _lane_edges(roadway: Roadway, kinks: Array, wheel_limits: tuple[float, float]) -> Array:
    width, first = roadway.lane_width, roadway.left_curb
    last = max(roadway.right_curb - width, first)
    # Rounding makes one place of the two sides of a jump; both stay within its reach.
    centres = np.round(kinks, 6)
    anchors = np.concatenate([[first, last], *(centres - limit for limit in wheel_limits)])
    steps = lane_count(roadway) - 1
    anchors = anchors[(anchors >= first) & (anchors <= last)]
    edges = (anchors[:, None] + width * np.arange(-steps, steps + 1)).ravel()
    inside = edges[(edges > first - JUMP) & (edges < last + JUMP)]
    return np.asarray(np.unique(np.round(inside, 9)))


def _places_within(kinks: Array, limits: Array) -> Index:
    """For each lane, its truck's two limits and the kinks between, padded with the first limit."""
    reach = 1e-6
    first = np.searchsorted(kinks, limits[0] - reach)
    count = np.searchsorted(kinks, limits[1] + reach) - first
    ends = len(kinks) + np.arange(limits.size).reshape(limits.shape).T
    step = np.arange(count.max())
    return np.hstack([ends, np.where(step < count[:, None], first[:, None] + step, ends[:, :1])])
