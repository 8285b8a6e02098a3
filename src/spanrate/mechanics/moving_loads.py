"""Exact extremes of axle trains that cross influence lines in both directions."""

from dataclasses import dataclass, field

import numpy as np

from spanrate.mechanics import cubics
from spanrate.mechanics.influence import InfluenceLines, search_rows
from spanrate.mechanics.sweeps import Sweep, coefficient_jumps, sweep
from spanrate.mechanics.trucks import Truck
from spanrate.results.arrays import Array

_PIECES_AT_ONCE = 16_000  # Keeps the working arrays within the processor's cache.
_ROUNDING = 1e-14
_DIRECTIONS = np.array([1.0, -1.0])


@dataclass(frozen=True)
class VariableSpacing:
    """Spacing number `index`, from 0, may stretch to `longest` ft, which may be infinite."""

    index: int
    longest: float


@dataclass(frozen=True)
class AxleTrain:
    """Axle loads and their shortest spacings, from the front."""

    loads: tuple[float, ...]
    spacings: tuple[float, ...]
    variable: VariableSpacing | None = None

    def __post_init__(self) -> None:
        if len(self.spacings) != len(self.loads) - 1:
            raise ValueError("an axle train has one spacing fewer than axles")
        if self.variable is None:
            return
        if not 0 <= self.variable.index < len(self.spacings):
            raise ValueError(f"the train has no spacing number {self.variable.index} to vary")
        if not self.variable.longest >= self.spacings[self.variable.index]:
            raise ValueError("a variable spacing's upper bound must not be below its lower bound")

    @classmethod
    def of(cls, truck: Truck) -> "AxleTrain":
        """The truck's axles, raised by its percent increase."""
        return cls(truck.increased_axle_loads, truck.axle_spacings)


@dataclass(frozen=True, eq=False)
class AxlePlacement:
    """Where the axles stand, from the front, and their loads; a neglected axle's load is zero."""

    positions: Array
    loads: Array


@dataclass(frozen=True, eq=False)
class TrainExtreme:
    """The largest, or the smallest, effect on each line. It is zero if no position does worse."""

    value: Array
    _search: "_Search" = field(repr=False)

    def placement(self, line: int) -> AxlePlacement:
        """The axles that give one line's value; none where that is zero."""
        if self.value[line] == 0:
            return AxlePlacement(np.zeros(0), np.zeros(0))
        search = self._search
        positions = search.positions(*search.stance(line, int(self.value[line] < 0)))
        loads = np.array(search.train.loads)
        if search.neglect_relieving:
            loads *= search.lines.select(line).at(positions)[0] * self.value[line] >= 0
        return AxlePlacement(positions, loads)


@dataclass(frozen=True, eq=False)
class TrainEnvelope:
    largest: TrainExtreme
    smallest: TrainExtreme


def train_envelope(
    lines: InfluenceLines, train: AxleTrain, *, neglect_relieving: bool = False
) -> TrainEnvelope:
    """The extremes over every position, both directions and every allowed spacing."""
    search = _Search(lines, train, neglect_relieving)
    largest, smallest = search.values()
    return TrainEnvelope(TrainExtreme(largest, search), TrainExtreme(0.0 - smallest, search))


class _Search:
    """Finds each line's extremes and, on demand, a stance: front axle, direction and stretch.

    The direction is +1 where the other axles stand right of the front one. The stretch is what
    the variable spacing adds to its shortest length.
    """

    def __init__(self, lines: InfluenceLines, train: AxleTrain, neglect_relieving: bool) -> None:
        self.lines, self.train, self.neglect_relieving = lines, train, neglect_relieving
        self.ends = (lines.breaks.min(), lines.breaks.max()) if len(lines) else (0.0, 0.0)
        # Axles further apart than this never share the beam, so longer spacings act alike.
        reach = self.ends[1] - self.ends[0] + 1.0
        self.loads = np.array(train.loads, dtype=np.float64)
        self.offsets = np.minimum((0.0, *train.spacings), reach).cumsum()
        self.leading, self.most_stretch = len(train.loads), 0.0
        if train.variable is not None:
            self.leading = train.variable.index + 1
            shortest = train.spacings[train.variable.index]
            self.most_stretch = max(min(train.variable.longest, reach) - shortest, 0.0)
        self.trailing = np.arange(len(train.loads)) >= self.leading

    def values(self) -> Array:
        """The size of the largest and of the smallest effect, by line."""
        lines = self._searched(self.lines)
        best = np.empty((1 if self.neglect_relieving else 2, len(lines)))
        pieces = lines.breaks.shape[1] * len(self.loads) * (4 if self.most_stretch else 2)
        step = max(_PIECES_AT_ONCE // pieces, 1)
        for first in range(0, len(lines), step):
            rows = slice(first, first + step)
            best[:, rows] = self._values(lines.select(rows))
        return best.reshape(2, len(self.lines))

    def stance(self, line: int, extreme: int) -> Array:
        """Of the line's largest effect (0) or its smallest (1)."""
        lines = self._searched(self.lines.select(line))
        jumps, (direction, stretch) = coefficient_jumps(lines), self._bounds()
        values, fronts = self._rigid(lines, jumps).peaks(not self.neglect_relieving)
        best = np.arange(len(values)), values.argmax(axis=1)
        value, front = (_by_line(each[best], len(stretch), lines) for each in (values, fronts))
        found = np.array(np.broadcast_arrays(value, front, direction, stretch))
        if self.most_stretch:
            found = np.concatenate([found, self._between_spacing_bounds(lines, jumps)], axis=2)
        value, noise = found[0, extreme], self._noise(jumps).max()
        # Of stances that tie, the first is reported: it has the shortest spacing.
        return np.asarray(found[1:, extreme, (value >= value.max() - noise).argmax()])

    def positions(self, front: float, direction: float, stretch: float) -> Array:
        """The axles' positions at their true spacings, about the axle nearest the beam's middle."""
        searched = front + direction * (self.offsets + stretch * self.trailing)
        true = direction * (np.cumsum((0.0, *self.train.spacings)) + stretch * self.trailing)
        anchor = np.abs(searched - sum(self.ends) / 2).argmin()
        positions: Array = searched[anchor] + (true - true[anchor])
        return positions

    def _searched(self, lines: InfluenceLines) -> InfluenceLines:
        return lines.adverse_parts() if self.neglect_relieving else lines

    def _values(self, lines: InfluenceLines) -> Array:
        jumps = coefficient_jumps(lines)
        high, low = self._rigid(lines, jumps).extremes(len(lines))
        best = np.array([high] if self.neglect_relieving else [high, -low])
        if self.most_stretch:
            between = self._between_spacing_bounds(lines, jumps)[0].max(axis=1)
            best = np.maximum(best, between.reshape(best.shape))
        return np.where(best > self._noise(jumps), best, 0.0)

    def _noise(self, jumps: Array) -> Array:
        travel = np.array(self.ends[1] - self.ends[0] + self.offsets[-1] + self.most_stretch)
        largest = np.abs(jumps.transpose(2, 0, 1), order="C").max(axis=0)
        return np.asarray(_ROUNDING * self.loads.sum() * cubics.value(largest, travel))

    def _bounds(self) -> tuple[Array, Array]:
        """Direction and stretch of the rigid trains: each way, at each bound of the spacing."""
        stretch = np.array([0.0, self.most_stretch] if self.most_stretch else [0.0]).repeat(2)
        return np.array([1.0, -1.0, 1.0, -1.0])[: len(stretch)], stretch

    def _rigid(self, lines: InfluenceLines, jumps: Array) -> Sweep:
        direction, stretch = self._bounds()
        offsets = direction[:, None] * (self.offsets + stretch[:, None] * self.trailing)
        return sweep(lines, jumps, self.loads[None].repeat(len(stretch), axis=0), offsets)

    def _between_spacing_bounds(self, lines: InfluenceLines, jumps: Array) -> Array:
        """The best stance in each direction with the spacing at neither bound.

        Either group of axles is then free to move alone, so each stands on a peak of its own.
        """
        # Rows: the left group and the right group of one direction, then of the other. Both
        # groups are placed by the front axle of the unstretched train; empty axles fill the rows.
        front, rear = slice(self.leading), slice(self.leading, None)
        size = max(self.leading, len(self.loads) - self.leading)
        loads, offsets = np.zeros((2, 4, size))
        for row, (group, sign) in enumerate([(front, 1), (rear, 1), (rear, -1), (front, -1)]):
            count = len(self.loads[group])
            loads[row, :count] = self.loads[group]
            offsets[row, :count] = sign * self.offsets[group]
        peaks = sweep(lines, jumps, loads, offsets).peaks(not self.neglect_relieving)
        values, x = (_by_line(each, 4, lines).reshape(each.shape) for each in peaks)
        value, left, right = _best_pairs(values, x, self.most_stretch).reshape(3, -1, 2)
        direction = np.broadcast_to(_DIRECTIONS, value.shape)
        return np.array([value, np.where(direction > 0, left, right), direction, right - left])


def _by_line(rows: Array, trains: int, lines: InfluenceLines) -> Array:
    """From rows by sign, train and line to an array by (sign and line, train)."""
    split = rows.reshape(-1, trains, len(lines), *rows.shape[1:])
    return split.swapaxes(1, 2).reshape(-1, trains, *rows.shape[1:])


def _best_pairs(values: Array, x: Array, window: float) -> Array:
    """The best sum of a peak of an even row and a peak of the next row up to `window` right of it.

    Returns the sums (minus infinity where there is no such pair) and the two positions.
    """
    left_values, right_values, left_x, right_x = values[::2], values[1::2], x[::2], x[1::2]
    pair = np.arange(len(left_x))
    first, past = search_rows(right_x, pair[:, None], np.array([left_x, left_x + window]))
    bounds = np.stack([first, past], axis=-1) + pair[:, None, None] * right_x.shape[1]
    partner = np.maximum.reduceat(np.append(right_values, -np.inf), bounds.ravel())[::2]
    sums = np.where(past > first, left_values + partner.reshape(first.shape), -np.inf)
    left = sums.argmax(axis=1)
    column = np.arange(right_x.shape[1])
    in_window = (column >= first[pair, left, None]) & (column < past[pair, left, None])
    right = np.where(in_window, right_values, -np.inf).argmax(axis=1)
    return np.array([sums[pair, left], left_x[pair, left], right_x[pair, right]])
