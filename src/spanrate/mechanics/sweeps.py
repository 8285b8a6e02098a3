"""The effect of axles as they roll along influence lines: again a piecewise cubic.

A piece ends wherever an axle meets a break. Sorting those meetings and accumulating the jumps in
the coefficients costs the same for each meeting, however many axles and spans there are.
"""

from dataclasses import dataclass

import numpy as np

from spanrate.mechanics import cubics
from spanrate.mechanics.influence import HAIR, InfluenceLines
from spanrate.results.arrays import Array, Index, Mask

_START, _CREST, _END = range(3)


@dataclass(frozen=True, eq=False)
class Sweep:
    """An effect against the position of the axles, one sweep a row.

    `values` (3, rows, pieces) are at each piece's start, crest and end. They and `crest` may have
    twice the rows of the rest: the second half is the first turned over.
    """

    starts: Array
    widths: Array
    borders: Array
    coefficients: Array
    real: Mask
    crest: Array
    values: Array

    def highest(self) -> tuple[Array, Array]:
        """Each row's largest value, and the position that gives it."""
        row = np.arange(len(self.crest))
        tops = self.values.max(axis=0).reshape(-1, *self.real.shape)
        piece = np.where(self.real, tops, -np.inf).argmax(axis=2).ravel()
        kind = self.values[:, row, piece].argmax(axis=0)
        return self.values[kind, row, piece], self._positions(kind, row, piece)

    def peaks(self) -> tuple[Array, Array]:
        """Values and positions, in order along each row, that include all its local maxima.

        Short rows are filled up with values of minus infinity.
        """
        crest = self.crest.reshape(-1, *self.real.shape)
        sign = np.array([1.0, -1.0])[: len(crest), None, None]
        wanted = np.empty((*crest.shape, 3), dtype=np.bool_)
        wanted[..., _START] = self.real & (sign * self.coefficients[1] <= 0)
        # A crest counts at the piece's end too, where rounding may hide it from the end's slope.
        wanted[..., _CREST] = self.real & (crest > 0)
        wanted[..., _END] = self.real & (sign * cubics.slope(self.coefficients, self.widths) >= 0)
        row, piece, kind = np.nonzero(wanted.reshape(*self.crest.shape, 3))
        column = np.arange(len(row)) - np.searchsorted(row, row)
        values = np.full((len(self.crest), column.max() + 1), -np.inf)
        x = np.full(values.shape, self.borders.max())
        values[row, column] = self.values[kind, row, piece]
        x[row, column] = self._positions(kind, row, piece)
        return values, x

    def _positions(self, kind: Index, row: Index, piece: Index) -> Array:
        """Positions that lie just within their piece, and so on the intended side of a jump."""
        own = row % len(self.starts)
        low, high = self.borders[own, piece] + HAIR / 4, self.borders[own, piece + 1] - HAIR / 4
        crest = np.minimum(np.maximum(self.starts[own, piece] + self.crest[row, piece], low), high)
        return np.where(kind == _START, low, np.where(kind == _CREST, crest, high))


def coefficient_jumps(lines: InfluenceLines) -> Array:
    """The change in each coefficient at each break: (4, lines, breaks)."""
    jumps = np.zeros((4, *lines.breaks.shape))
    jumps[:, :, :-1] = lines.coefficients
    jumps[:, :, 1:] -= cubics.shifted(lines.coefficients, lines.widths)
    return jumps


def sweep(
    lines: InfluenceLines, jumps: Array, loads: Array, offsets: Array, *, both_signs: bool
) -> Sweep:
    """Rolls each row of axles, at `offsets` right of a reference point, along each line.

    The result has a row for each line and, within that, each row of axles. With `both_signs`, as
    many rows follow for the lines turned over. Positions are those of the reference point.
    """
    rows, count = len(lines) * len(loads), loads.shape[1] * lines.breaks.shape[1]
    borders = (lines.borders[:, None, None] - offsets[:, :, None]).reshape(rows, count)
    order = borders.argsort(axis=1)
    order += np.arange(0, rows * count, count)[:, None]
    borders = borders.take(order)
    breaks = (lines.breaks[:, None, None] - offsets[:, :, None]).take(order)
    widths = breaks[:, 1:] - breaks[:, :-1]

    # Each coefficient gains its own jump, and what the higher ones add along the piece before.
    c = (jumps[:, :, None, None] * loads[:, :, None]).reshape(4, -1).take(order[:, :-1], axis=1)
    c[3].cumsum(axis=1, out=c[3])
    cubic = c[3] * widths
    thrice = 3 * cubic
    _accumulate(c[2], thrice)
    _accumulate(c[1], (2 * c[2] + thrice) * widths)
    rise = ((cubic + c[2]) * widths + c[1]) * widths
    _accumulate(c[0], rise)

    crest, trough = cubics.turning_points(c, widths)
    values = np.empty((3, 2 * rows if both_signs else rows, count - 1))
    values[_START, :rows], values[_END, :rows] = c[0], c[0] + rise
    values[_CREST, :rows] = cubics.value(c, crest)
    if both_signs:
        np.negative(values[::2, :rows], out=values[::2, rows:])
        np.negative(cubics.value(c, trough), out=values[_CREST, rows:])
        crest = np.concatenate([crest, trough])
    # Axles that meet breaks together pass them together: the states between are not real.
    real = borders[:, 1:] - borders[:, :-1] > HAIR / 2
    return Sweep(breaks[:, :-1], widths, borders, c, real, crest, values)


def _accumulate(jumps: Array, gains: Array) -> None:
    jumps[:, 1:] += gains[:, :-1]
    jumps.cumsum(axis=1, out=jumps)
