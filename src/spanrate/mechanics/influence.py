"""Influence lines as exact piecewise cubics."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from spanrate.mechanics import cubics
from spanrate.mechanics.static_loads import StaticLoad, point_actions
from spanrate.results.arrays import Array, Index, Mask

HAIR = 1e-7
"""Ft. A section lies this far to one side of its point, and a beam's ends this far outside theirs,
so that a load exactly on the point is plainly on one side. It orders things and adds no length."""

_ROUNDING = 1e-11


@dataclass(frozen=True, eq=False)
class InfluenceLines:
    """The effects of a unit downward load, one line a row; zero off the beam.

    `breaks` (lines, pieces + 1) bound the pieces, which may be empty. `coefficients`
    (4, lines, pieces) are in powers of the distance from a piece's left break. `borders` are the
    breaks moved by a HAIR, and decide which piece a load is on.
    """

    breaks: Array
    borders: Array
    coefficients: Array

    def __len__(self) -> int:
        return len(self.breaks)

    def select(self, rows: ArrayLike | slice) -> "InfluenceLines":
        """Some of the lines, by number, slice or mask."""
        if not isinstance(rows, slice):
            rows = np.arange(len(self))[np.atleast_1d(rows)] if np.size(rows) else slice(0)
        return InfluenceLines(self.breaks[rows], self.borders[rows], self.coefficients[:, rows])

    def at(self, x: ArrayLike) -> Array:
        """Ordinates (lines, points), at points that all lines share or at a row for each line."""
        return cubics.value(*self._pieces_at(x))

    def under(self, loads: Sequence[StaticLoad]) -> Array:
        """Each line's effect under the loads."""
        if not len(self):
            return np.zeros(0)
        actions = point_actions([loads], np.unique(self.breaks))
        c, t = self._pieces_at(actions.x)
        return cubics.value(c, t) @ actions.force + cubics.slope(c, t) @ actions.moment

    def areas(self) -> tuple[Array, Array]:
        """The area above the axis, and the area below it (zero or less)."""
        split, means = self._split_at_roots
        pieces = means * np.maximum(split.widths, 0.0)
        return np.maximum(pieces, 0.0).sum(axis=1), np.minimum(pieces, 0.0).sum(axis=1)

    def adverse_parts(self) -> "InfluenceLines":
        """Twice the lines: each one's positive part, then each one's negative part turned over."""
        split, means = self._split_at_roots
        c = split.coefficients
        return InfluenceLines(
            np.concatenate([split.breaks, split.breaks]),
            np.concatenate([split.borders, split.borders]),
            np.concatenate([c * (means > 0), -c * (means < 0)], axis=1),
        )

    def merged(self, opens: Mask, coefficients: Array) -> "InfluenceLines":
        """With a break only before each piece that `opens` a run; a cubic is given for each run.

        Lines with fewer runs than others end in empty pieces.
        """
        row, old = np.nonzero(opens)
        new = np.arange(len(row)) - np.searchsorted(row, row)
        source = np.full((len(self), new.max() + 2), -1)
        source[row, new] = old
        c = np.zeros((4, len(self), new.max() + 1))
        c[:, row, new] = coefficients
        every = np.arange(len(self))[:, None]
        return InfluenceLines(self.breaks[every, source], self.borders[every, source], c)

    @property
    def widths(self) -> Array:
        return self.breaks[:, 1:] - self.breaks[:, :-1]

    def _pieces_at(self, x: ArrayLike) -> tuple[Array, Array]:
        """The cubic under each point, and the point's distance along it."""
        points = np.atleast_1d(np.asarray(x, dtype=np.float64))
        points = np.broadcast_to(points, (len(self), points.shape[-1]))
        row = np.arange(len(self))[:, None]
        piece = search_rows(self.borders, row, points) - 1
        count = self.coefficients.shape[2]
        on_beam = (piece >= 0) & (piece < count)
        piece = piece.clip(0, count - 1)
        t = np.where(on_beam, points - self.breaks[row, piece], 0.0)
        return self.coefficients[:, row, piece] * on_beam, t

    @cached_property
    def _split_at_roots(self) -> tuple["InfluenceLines", Array]:
        """The same lines in pieces of one sign, and each piece's mean ordinate."""
        widths = self.widths
        noise = _ROUNDING * cubics.value(np.abs(self.coefficients), widths).max(axis=1)
        row, piece, t = cubics.crossings(self.coefficients, widths, noise)
        split = self._with_breaks(row, piece, t) if len(row) else self
        means = cubics.mean(split.coefficients, split.widths)
        return split, np.where(np.abs(means) > noise[:, None], means, 0.0)

    def _with_breaks(self, row: Index, piece: Index, t: Array) -> "InfluenceLines":
        """Adds breaks, given in order; lines that get fewer than others end in empty pieces."""
        lines, old_count = self.breaks.shape
        rank = np.arange(len(row)) - np.searchsorted(row, row)
        column = piece + rank + 1
        is_old = np.ones((lines, old_count + rank.max() + 1), dtype=np.intp)
        is_old[row, column] = 0
        source = np.minimum(is_old.cumsum(axis=1) - 1, old_count - 1)
        every = np.arange(lines)[:, None]
        breaks, borders = self.breaks[every, source], self.borders[every, source]
        breaks[row, column] += t
        borders[row, column] = breaks[row, column].clip(
            self.borders[row, piece], self.borders[row, piece + 1]
        )
        c = self.coefficients[:, every, np.minimum(source[:, :-1], old_count - 2)]
        c *= source[:, :-1] < old_count - 1
        c[:, row, column] = cubics.shifted(c[:, row, column], t)
        return InfluenceLines(breaks, borders, c)


def search_rows(table: Array, row: Index, x: Array) -> Index:
    """How many entries of the table's `row` are at or below `x`; each row is sorted."""
    # Complex numbers sort by their real part first, so one search serves all rows.
    keys = np.empty(table.shape, dtype=np.complex128)
    keys.real, keys.imag = np.arange(len(table))[:, None], table
    sought = np.empty(x.shape, dtype=np.complex128)
    sought.real, sought.imag = row, x
    found: Index = np.searchsorted(keys.ravel(), sought, side="right") - row * table.shape[1]
    return found
