"""The effect of axles as they roll along influence lines: again a piecewise cubic.

A piece ends wherever an axle meets a break. Sorting those meetings and accumulating the jumps in
the coefficients costs the same for each meeting, however many axles and spans there are.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from spanrate.mechanics import cubics
from spanrate.mechanics.influence import HAIR, InfluenceLines
from spanrate.results.arrays import Array, Mask

_START, _CREST, _END = range(3)
# From this many sweeps on, adding whole rows is faster than numpy's running sum down each column.
_MANY_SWEEPS = 200


@dataclass(frozen=True, eq=False)
class Sweep:
    """An effect against the position of the axles, as (pieces, sweeps).

    `ends` and `end_slopes` are those at the far end of each piece.
    """

    starts: Array
    widths: Array
    borders: Array
    coefficients: Array
    ends: Array
    end_slopes: Array
    real: Mask

    def extremes(self, lines: int) -> tuple[Array, Array]:
        """The largest and smallest value, zero included, over all the sweeps of each line."""
        c, real = self.coefficients, self.real
        at_start, at_end = c[0] * real, self.ends * real
        high = np.maximum(at_start.max(axis=0), at_end.max(axis=0))
        low = np.minimum(at_start.min(axis=0), at_end.min(axis=0))
        high, low = high.reshape(-1, lines).max(axis=0), low.reshape(-1, lines).min(axis=0)
        # A cubic stays between its ends and its end tangents' values at the third points, so few
        # pieces can hold a turning point that matters.
        third = self.widths * (1 / 3)
        at_start += c[1] * third
        at_end -= np.multiply(self.end_slopes, third, out=third)
        shape = -1, lines
        beyond = np.maximum(at_start, at_end, out=third).reshape(shape) > high
        beyond |= np.minimum(at_start, at_end, out=third).reshape(shape) < low
        piece = np.flatnonzero(beyond.ravel() & real.ravel())
        c, owner = c.reshape(4, -1)[:, piece], piece % lines
        crest, trough = cubics.turning_points(c, self.widths.take(piece))
        np.maximum.at(high, owner, cubics.value(c, crest))
        np.minimum.at(low, owner, cubics.value(c, trough))
        return np.maximum(high, 0.0), np.minimum(low, 0.0)

    def peaks(self, both_signs: bool) -> tuple[Array, Array]:
        """Values and positions, a row for each sweep, that include all its local maxima in order.

        With `both_signs`, as many rows follow for the sweeps turned over. Short rows are filled up
        with values of minus infinity.
        """
        c, signs = self.coefficients, np.array([1.0, -1.0][: 1 + both_signs])
        sign = signs[:, None, None]
        crests = np.array(cubics.turning_points(c, self.widths)[: len(signs)])
        wanted = np.empty((3, *crests.shape), dtype=np.bool_)
        wanted[_START] = sign * c[1] <= 0
        # A crest counts at the piece's end too, where rounding may hide it from the end's slope.
        wanted[_CREST] = crests > 0
        wanted[_END] = sign * self.end_slopes >= 0
        wanted &= self.real
        turned, own, piece, kind = np.nonzero(wanted.transpose(1, 3, 2, 0))
        at = piece, own
        along = np.where(kind == _CREST, crests[turned, *at], self.widths[at] * (kind == _END))
        row = turned * c.shape[2] + own
        column = np.arange(len(row)) - np.searchsorted(row, row)
        values = np.full((len(signs) * c.shape[2], column.max() + 1), -np.inf)
        values[row, column] = signs[turned] * cubics.value(c[:, *at], along)
        # Positions lie just within their piece, and so on the intended side of a jump.
        low, high = self.borders[at] + HAIR / 4, self.borders[piece + 1, own] - HAIR / 4
        crest = np.minimum(np.maximum(self.starts[at] + along, low), high)
        x = np.full(values.shape, self.borders.max())
        x[row, column] = np.choose(kind, (low, crest, high))
        return values, x


def coefficient_jumps(lines: InfluenceLines) -> Array:
    """The change in each coefficient at each break: (4, lines, breaks)."""
    jumps = np.zeros((4, *lines.breaks.shape))
    jumps[:, :, :-1] = lines.coefficients
    jumps[:, :, 1:] -= cubics.shifted(lines.coefficients, lines.widths)
    return jumps


def sweep(lines: InfluenceLines, jumps: Array, loads: Array, offsets: Array) -> Sweep:
    """Rolls each row of axles, at `offsets` right of a reference point, along each line.

    The result has a sweep for each row of axles and, within that, each line. Positions are those
    of the reference point.
    """
    trains, size = len(loads), lines.breaks.size
    sweeps, count = trains * len(lines), loads.shape[1] * lines.breaks.shape[1]
    # One block for all, which the allocator keeps from call to call; many would be paged in anew.
    block = np.empty((14, count, sweeps))
    borders, breaks, c = block[0], block[1], block[2:6]
    widths, ends, slopes, cubic = block[6:10, :-1]
    unsorted = block[10:].reshape(4, trains, -1, size)

    # Meetings are numbered by row of axles, axle, line and break. "clip" only spares `take` a copy.
    np.subtract(lines.borders.ravel(), offsets[:, :, None], out=unsorted[0])
    numbers = np.arange(count * sweeps).reshape(trains, -1, *lines.breaks.shape)
    numbers = numbers.transpose(0, 2, 1, 3).reshape(sweeps, count)
    order = unsorted[0].take(numbers).argsort(axis=1).T + np.arange(0, sweeps * count, count)
    order = numbers.take(order)
    unsorted[0].take(order, out=borders, mode="clip")
    np.subtract(lines.breaks.ravel(), offsets[:, :, None], out=unsorted[0])
    unsorted[0].take(order, out=breaks, mode="clip")
    np.subtract(breaks[1:], breaks[:-1], out=widths)
    np.multiply(jumps.reshape(4, 1, 1, size), loads[:, :, None], out=unsorted)
    unsorted.reshape(4, -1).take(order, axis=1, out=c, mode="clip")
    c = c[:, :-1]

    # Each coefficient gains its own jump, and what the higher ones add along the piece before.
    _running_sum(c[3])
    np.multiply(c[3], widths, out=cubic)
    _accumulate(c[2], np.multiply(cubic, 3, out=slopes))
    slopes += c[2]
    slopes += c[2]
    slopes *= widths
    _accumulate(c[1], slopes)
    slopes += c[1]
    np.add(cubic, c[2], out=ends)
    ends *= widths
    ends += c[1]
    ends *= widths
    _accumulate(c[0], ends)
    ends += c[0]

    # Axles that meet breaks together pass them together: the states between are not real.
    real = np.subtract(borders[1:], borders[:-1], out=cubic) > HAIR / 2
    return Sweep(breaks[:-1], widths, borders, c, ends, slopes, real)


def _accumulate(jumps: Array, gains: Array) -> None:
    jumps[1:] += gains[:-1]
    _running_sum(jumps)


def _running_sum(values: Array) -> None:
    if values.shape[1] < _MANY_SWEEPS:
        values.cumsum(axis=0, out=values)
        return
    for before, row in pairwise(values):
        row += before
