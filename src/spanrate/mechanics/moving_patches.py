"""The largest effects of trains of patches that cross influence lines in both directions.

One matrix product scans every line on a grid of positions. The grid only says where to look:
each line's best stance is then tried with each patch against the line's corner and ends, and
climbed to its peak with exact integrals.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from spanrate.mechanics.patches import PatchTrain, Stance, TabulatedLines
from spanrate.results.arrays import Array, Index, Mask

_Scan = NDArray[np.float32]
GAP_BEYOND_LINES = 1.0
# A jump below this share of a line's largest ordinate is too small to aim at.
SLIGHT_JUMP = 0.02
_EDGES_AT_ONCE = 100_000
_NOISE = 1e-7


@dataclass(frozen=True, eq=False)
class PatchExtreme:
    """Each line's largest effect, at least zero, and the stance and train that give it."""

    value: Array
    stance: Stance
    train: Index

    def select(self, lines: Index | slice) -> "PatchExtreme":
        return PatchExtreme(self.value[lines], self.stance.select(lines), self.train[lines])

    def replaced(self, where: Mask, other: "PatchExtreme") -> "PatchExtreme":
        return PatchExtreme(
            np.where(where, other.value, self.value),
            self.stance.replaced(where, other.stance),
            np.where(where, other.train, self.train),
        )


class PatchSearch:
    """What can be made ready before the trains are known.

    `corners` holds the place of each line's kink or jump, or NaN. `step` is the scan's, in ft.
    A patch longer than `smooth` rounds a kink off, so that the scan finds its peak unaided.
    """

    def __init__(self, lines: TabulatedLines, corners: Array, step: float, smooth: float) -> None:
        kept, self._source, self._is_mirrored = _distinct(lines)
        self._lines = lines = lines.select(kept)
        self._grid, self._smooth = PatchGrid(lines, step), smooth
        # By (corner, start, end) and line: the place, and whether the line jumps up or down there.
        self._breaks = np.array(np.broadcast_arrays(corners[kept], 0.0, lines.length))
        inner = (lines.left[:, 1:] - lines.right[:, :-1]).sum(axis=1)
        jumps = np.array([inner, lines.left[:, 0], -lines.right[:, -1]])
        self._rises = np.sign(jumps) * (
            np.abs(jumps) > SLIGHT_JUMP * np.abs(lines.left).max(axis=1)
        )
        self._is_break: Mask = np.vstack([~np.isnan(self._breaks[0]), self._rises[1:] != 0])

    def largest(self, trains: Sequence[PatchTrain], extras: Sequence[Array] = ()) -> PatchExtreme:
        """`extras` are effects that come with each train, such as its lane load's. They count in
        the choice between trains, but not in the value."""
        count = len(self._source)
        nothing = Stance(np.zeros((2, count)), np.zeros((2, count)))
        best = PatchExtreme(np.zeros(count), nothing, np.zeros(count, dtype=np.intp))
        highest = best.value
        for number, train in enumerate(trains):
            value, stance = self._peak(train)
            stance = Stance(stance.edges, stance.weights * (value > _NOISE))
            stance = stance.select(self._source).mirrored(self._lines.length, self._is_mirrored)
            value = np.where(value > _NOISE, value, 0.0)[self._source]
            found = PatchExtreme(value, stance, np.full(count, number))
            total = value + extras[number] if extras else value
            best = best.replaced(total > highest + _NOISE, found) if number else found
            highest = np.maximum(highest, total)
        return best

    def _peak(self, train: PatchTrain) -> tuple[Array, Stance]:
        count = len(self._lines)
        both_ways = np.arange(2 * count) % count
        stance, stretch = self._grid.best(train)
        value = self._lines.under(stance, both_ways)
        value, stance = self._against_breaks(value, stance, both_ways, train)
        way = np.arange(count) + count * (value[count:] > value[:count] + _NOISE)
        value, stance, stretch = value[way], stance.select(way), stretch[way]

        edges = np.arange(len(stance.edges))[:, None]
        rear, backward = edges >= 2 * train.trailing, np.where(way < count, 1.0, -1.0)
        value, stance, _ = self._climb(value, stance, np.ones(edges.shape))
        for lengthens in np.array([rear * backward, ~rear * -backward]) if train.stretch else ():
            limits = (-stretch, train.stretch - stretch)
            value, stance, added = self._climb(value, stance, lengthens, limits)
            stretch = stretch + added
        return value, stance

    def _against_breaks(
        self, value: Array, stance: Stance, lines: Index, train: PatchTrain
    ) -> tuple[Array, Stance]:
        """Tries each patch on the high side of each jump, and with its middle on a kink."""
        is_sharp = min(patch.length for patch in train.patches) < self._smooth
        tried = self._is_break if is_sharp else self._is_break[:1] & (self._rises[:1] != 0)
        kind, rows = np.nonzero(tried[:, lines])
        if not len(rows):
            return value, stance
        lines, edges, weights = lines[rows], stance.edges[:, rows], stance.weights[:, None, rows]
        middles, halves = (edges[::2] + edges[1::2]) / 2, np.abs(edges[::2] - edges[1::2]) / 2
        moves = self._breaks[kind, lines] + self._rises[kind, lines] * halves - middles
        at_once = max(_EDGES_AT_ONCE // edges.size, 1)
        effects = [
            self._lines.under(Stance(edges[:, None] + moves[k : k + at_once], weights), lines)
            for k in range(0, len(moves), at_once)
        ]
        by_kind = np.full((2, len(tried), len(value)), -np.inf)
        by_kind[:, kind, rows] = _best_move(value[rows], np.concatenate(effects), moves)
        value, shift = _best_move(value, *by_kind)
        return value, stance.moved(shift)

    def _climb(
        self,
        value: Array,
        stance: Stance,
        way: Array,
        limits: tuple[Array, Array] | None = None,
    ) -> tuple[Array, Stance, Array]:
        """Moves each edge by `way` times the best of two steps and their parabola's crest."""

        def tried(moves: Array) -> tuple[Array, Array]:
            moves = moves if limits is None else moves.clip(*limits)
            edges = stance.edges[:, None] + way[:, None] * moves
            return self._lines.under(Stance(edges, stance.weights[:, None])), moves

        step = self._grid.step / 3
        sides, steps = tried(np.array([[-step], [step]]).repeat(len(value), axis=1))
        crest, leap = tried(step * crest_of(sides[0], value, sides[1], 2.0)[None])
        value, move = _best_move(value, np.vstack([sides, crest]), np.vstack([steps, leap]))
        return value, stance.moved(way * move), move


class PatchGrid:
    """Approximate effects of a train at even steps. Rows are the lines with the train heading
    left, then again heading right."""

    def __init__(self, lines: TabulatedLines, step: float) -> None:
        self._length, self._cells = lines.length, grid_cells(lines.length, step)
        self.step = lines.length / self._cells
        means = lines.cell_means(self._cells).astype(np.float32)
        self._means = np.concatenate([means, means[:, ::-1]])

    def scan(self, train: PatchTrain) -> _Scan:
        """Effects (rows, positions) at the shortest spacing."""
        return self._scan(*self._edges(train), slice(None), 0)

    def stance(self, train: PatchTrain, position: Index, heads_right: Mask) -> Stance:
        """The train at positions counted as `scan` does."""
        edges, weights = self._edges(train)
        return self._placed(edges[:, None], weights, position - self._lead(edges, 0), heads_right)

    def best(self, train: PatchTrain) -> tuple[Stance, Array]:
        """Each row's best stance, and what it adds to the variable spacing."""
        edges, weights = self._edges(train)
        rows, split = np.arange(len(self._means)), 2 * train.trailing
        window = math.ceil(min(train.stretch, self._length) / self.step)
        stretch = np.zeros(len(rows))
        if window:
            front = self._scan(edges, weights, slice(split), window)
            rear = self._scan(edges, weights, slice(split, None), window)
            peak = (front + _running_maximum(rear, window + 1)).argmax(axis=1)
            reach = np.minimum(peak[:, None] + np.arange(window + 1), rear.shape[1] - 1)
            back = rear[rows[:, None], reach].argmax(axis=1)
            position, stretch = peak.astype(float), np.minimum(back * self.step, train.stretch)
        else:
            effects = self._scan(edges, weights, slice(None), 0)
            peak = effects[:, 1:-1].argmax(axis=1) + 1
            before, top, after = (effects[rows, peak + k].astype(float) for k in (-1, 0, 1))
            position = peak + crest_of(before, top, after, 0.5)
        stretched = edges[:, None] + (np.arange(len(edges)) >= split)[:, None] * stretch
        steps = position - self._lead(edges, window)
        return self._placed(stretched, weights, steps, rows >= len(rows) // 2), stretch

    def _placed(
        self, edges: Array, weights: Array, steps: Array | Index, heads_right: Mask
    ) -> Stance:
        return Stance(edges + steps * self.step, weights[:, None]).mirrored(
            self._length, heads_right
        )

    def _edges(self, train: PatchTrain) -> tuple[Array, Array]:
        """Patches further apart than the lines are long never act together: they close up."""
        edges: list[float] = []
        weights: list[float] = []
        passed = train.patches[0].front
        for patch in train.patches:
            gap = min(patch.front - passed, self._length + GAP_BEYOND_LINES)
            front = (edges[-1] if edges else 0.0) + gap
            edges += [front, front + patch.length]
            weights += [-patch.pressure, patch.pressure]
            passed = patch.front + patch.length
        return np.array(edges), np.array(weights)

    def _lead(self, edges: Array, window: int) -> int:
        """The steps that the train starts short of the lines."""
        return int(edges[-1] / self.step) + window + 1

    def _scan(self, edges: Array, weights: Array, part: slice, window: int) -> _Scan:
        lead = self._lead(edges, window)
        borders = np.arange(lead + 2) * self.step
        passed = weights[part] @ np.minimum(borders, edges[part, None])
        # Each row is the train's load by cell, one step further on than in the row before.
        padded = np.zeros(lead + 2 * self._cells, dtype=np.float32)
        padded[self._cells : self._cells + lead + 1] = passed[1:] - passed[:-1]
        size, last = padded.itemsize, lead + self._cells
        shifted = np.ndarray(
            (last + 1, self._cells), np.float32, padded, last * size, (-size, size)
        )
        effects: _Scan = self._means @ shifted.copy().T
        return effects


def grid_cells(length: float, step: float) -> int:
    return max(round(length / step), 2)


def crest_of(before: Array, middle: Array, after: Array, limit: float) -> Array:
    """The top of the parabola through three even steps, in steps from the middle."""
    bend = np.maximum(2 * (2 * middle - before - after), 1e-30)
    return np.minimum(np.maximum((after - before) / bend, -limit), limit)


def _best_move(value: Array, tried: Array, moves: Array) -> tuple[Array, Array]:
    place = (tried.argmax(axis=0), np.arange(len(value)))
    return np.maximum(tried[place], value), np.where(tried[place] > value, moves[place], 0.0)


def _running_maximum(values: _Scan, window: int) -> _Scan:
    """The largest of each entry and those after it in its row, `window` in all."""
    values, covered = values.copy(), 1
    while covered < window:
        shift = min(covered, window - covered)
        values[:, :-shift] = np.maximum(values[:, :-shift], values[:, shift:])
        covered += shift
    return values


def _distinct(lines: TabulatedLines) -> tuple[Index, Index, Mask]:
    """The lines to search; and for every line, which of those it equals, or is the image of."""
    probes = np.sin(np.outer(np.arange(1.0, len(lines.nodes)) ** 2, [1.0, 2.0, 3.0]))
    own = np.round(lines.left @ probes + lines.right @ probes[::-1, ::-1], 6) + 0.0
    image = own
    if np.allclose(lines.nodes, lines.length - lines.nodes[::-1], rtol=0.0, atol=1e-8):
        image = lines.right[:, ::-1] @ probes + lines.left[:, ::-1] @ probes[::-1, ::-1]
        image = np.round(image, 6) + 0.0
    flipped = image[:, 0] < own[:, 0]
    marks = np.where(flipped[:, None], image, own)
    _, kept, source = np.unique(marks, axis=0, return_index=True, return_inverse=True)
    source = source.ravel()
    return kept, source, flipped != flipped[kept][source]
