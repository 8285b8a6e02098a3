"""Each line under a train of its own, which crosses in both directions.

A stance is a `way` and a `shift`: the train's edges stand at shift + WAYS[way] * edges.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from spanrate.mechanics.moving_patches import SLIGHT_JUMP, crest_of
from spanrate.programs.culvert.screening.lines import Lines
from spanrate.programs.culvert.screening.records import Points
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.results.arrays import Array, Index

WAYS = np.array([1.0, -1.0])
_VALUES_AT_ONCE = 150_000
_FAST_SIZES = np.unique(np.outer([8, 10, 12], 2 ** np.arange(3, 24)))
# The scan reads low beside kinks and jumps, as if the load of this many cells stood one cell off.
_BLURRED_CELLS = 3
_LAST_STEPS = np.array([0.0, -0.5, -0.25, -0.1, 0.1, 0.25, 0.5])


class Peak(NamedTuple):
    value: Array
    way: Index
    shift: Array


def in_lots(points: Points, trains: Trains, cells: Index) -> Iterator[tuple[Index, Points, Trains]]:
    """Rows of `points` whose scans are about as long, few enough to work on together."""
    sizes = _positions(trains.edges[-1, points.fill], points.fills["width"] / cells, cells)
    work = sizes + 4 * cells + 32 * np.count_nonzero(trains.weights, axis=0)[points.fill]
    order = np.lexsort((points.fill, work))
    while len(order):
        values = work[order] * np.arange(1, len(order) + 1)
        count = max(int(values.searchsorted(_VALUES_AT_ONCE)), 1)
        rows, order = order[:count], order[count:]
        yield rows, points.select(rows), trains.select(points.fill[rows])


def under(lines: Lines, trains: Trains, line: Index, way: Index, shift: Array) -> Array:
    """The exact effect of each stance."""
    signs = WAYS[way]
    areas = lines.area_up_to(trains.edges.take(line, axis=1) * signs + shift, line)
    effect: Array = np.einsum("es,es->s", areas, trains.weights.take(line, axis=1)) * signs
    return effect


class Scan:
    """Approximate effects at even steps, as `PatchGrid` gives them, by Fourier transform."""

    def __init__(self, trains: Trains, width: Array, cells: Index) -> None:
        self.step, self._cells = width / cells, cells
        self.size = int(_positions(trains.edges[-1], self.step, cells).max())
        # Neighbours often share a fill, and so a train.
        marks = np.vstack([self.step, trains.edges])
        is_new = np.append(True, (marks[:, 1:] != marks[:, :-1]).any(axis=0))
        step = self.step[is_new]
        cell, part = np.divmod(trains.edges[:, is_new] / step, 1.0)
        cell = (cell.astype(np.intp) + np.arange(len(step)) * self.size).ravel()
        rise, count = -trains.weights[:, is_new] * step, len(step) * self.size
        changes = np.bincount(
            np.append(cell, cell + 1), np.append(rise * (1 - part), rise * part), count
        )
        loads = changes.reshape(-1, self.size).cumsum(axis=1).astype(np.float32)
        own = is_new.cumsum() - 1
        self._loads, self.heaviest_cell = np.fft.rfft(loads)[own], loads.max(axis=1)[own]

    def means(self, lines: Lines) -> NDArray[np.float32]:
        """Mean ordinates (lines, cells)."""
        borders = np.arange(self._cells.max() + 1)[:, None] * self.step
        areas = lines.area_up_to(borders, np.arange(len(self.step)))
        return np.ascontiguousarray(((areas[1:] - areas[:-1]) / self.step).T, dtype=np.float32)

    def effects(self, means: NDArray[np.float32]) -> NDArray[np.float32]:
        """(lines, ways, positions). The positions form a ring."""
        spectrum = np.fft.rfft(means, self.size)
        both = np.empty((len(spectrum), 2, spectrum.shape[1]), dtype=spectrum.dtype)
        np.multiply(spectrum, self._loads.conj(), out=both[:, 0])
        np.multiply(spectrum, self._loads, out=both[:, 1])
        return np.fft.irfft(both, self.size).astype(np.float32, copy=False)

    def shift(self, line: Index, way: Index, position: Index) -> Array:
        is_short = (way == 0) & (position > self._cells[line])
        shift: Array = (position + way - is_short * self.size) * self.step[line]
        return shift


def coarse_cells(points: Points) -> Index:
    """Enough for `peaks` to tell where to look."""
    cells: Index = points.fills["cells"] // 2
    return cells


def peaks(lines: Lines, trains: Trains, cells: Index, jumps: Array) -> Peak:
    """Each line's largest effect, at least 0. `jumps` has the sign of any jump at its corner."""
    scan = Scan(trains, lines.width, cells)
    means, each = scan.means(lines), np.arange(len(cells))
    effects = scan.effects(means)
    line, way = np.divmod(np.arange(2 * len(each)), 2)
    position = effects.argmax(axis=2).ravel()
    around = (position + np.arange(-1, 2)[:, None]) % scan.size
    before, top, after = effects[line, way, around].astype(float)
    shift = scan.shift(line, way, position) + crest_of(before, top, after, 0.5) * scan.step[line]

    ends = np.array([means[:, 0], -means[each, cells - 1]])
    ends *= np.abs(ends) > SLIGHT_JUMP * np.abs(means).max(axis=1)
    held = _against_breaks(lines, trains, np.sign(np.vstack([jumps, ends])))
    steepest = np.abs(np.diff(means, prepend=0, append=0)).max(axis=1)
    enough = top.reshape(-1, 2).max(axis=1) - _BLURRED_CELLS * scan.heaviest_cell * steepest
    below = np.floor(held[2] / scan.step[held[0]]).astype(np.intp) - held[1]
    near = (2 * held[0] + held[1]) * scan.size + (below + np.arange(-1, 3)[:, None]) % scan.size
    kept = effects.take(near).max(axis=0) > enough[held[0]]
    line, way, shift = (
        np.append(a, b[kept]) for a, b in zip((line, way, shift), held, strict=True)
    )
    best = first_lowest(-under(lines, trains, line, way, shift), line)

    way = way[best]
    shifts = shift[best] + _LAST_STEPS[:, None] * scan.step
    line, ways = np.tile([each, way], len(shifts))
    values = under(lines, trains, line, ways, shifts.ravel()).reshape(shifts.shape)
    return Peak(np.maximum(values.max(axis=0), 0.0), way, shifts[values.argmax(axis=0), each])


def first_lowest(values: Array, group: Index) -> Index:
    """Where each group that occurs has its lowest value, in the order of the groups."""
    lowest = np.full(group.max(initial=0) + 1, np.inf)
    np.minimum.at(lowest, group, values)
    ties = np.flatnonzero(values == lowest[group])
    return ties[np.unique(group[ties], return_index=True)[1]]


def _against_breaks(lines: Lines, trains: Trains, jumps: Array) -> tuple[Index, Index, Array]:
    """Stances with a patch on the high side of a jump, or with its middle on a kink.

    `jumps` are the signs of those at each line's corner, start and end.
    """
    kind, line = np.nonzero(np.vstack([lines.corner > 0, jumps[1:] != 0]))
    patch, which = np.nonzero(trains.weights[1::2, line])
    kind, line = kind[which], line[which]
    front, rear = trains.edges[2 * patch, line], trains.edges[2 * patch + 1, line]
    at = np.array([lines.corner, 0 * lines.width, lines.width])[kind, line]
    shifts = at + jumps[kind, line] * (rear - front) / 2 - WAYS[:, None] * (front + rear) / 2
    return np.tile(line, 2), np.arange(2).repeat(len(line)), shifts.ravel()


def _positions(train_length: Array, step: Array, cells: Index) -> Index:
    """Enough for a train to stand clear of both ends."""
    positions: Index = _FAST_SIZES[_FAST_SIZES.searchsorted(train_length / step + cells + 4)]
    return positions
