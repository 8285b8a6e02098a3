"""Influence lines in fewer pieces.

Each step in a haunch's stiffness adds a piece to every line, and a truck's search costs as much
as the lines have pieces. One cubic serves for many steps, above all in distant spans.
"""

import numpy as np

from spanrate.mechanics import cubics
from spanrate.mechanics.influence import InfluenceLines
from spanrate.results.arrays import Array, Index

# Of a line's largest ordinate.
_TOLERANCE = 1e-4
_SAME_POINT_FT = 1e-6


def condensed(lines: InfluenceLines, supports: Array, x: Array) -> InfluenceLines:
    """The lines of the points `x`, still exact at those points and at the supports.

    Each piece is halved, at one of the old breaks, until it follows the old line closely.
    """
    breaks, widths, c = lines.breaks, lines.widths, lines.coefficients
    kept = np.isin(breaks, supports) | (np.abs(breaks - x[:, None]) < _SAME_POINT_FT)
    if kept.all():
        return lines
    middles, ordinates = breaks[:, :-1] + widths / 2, cubics.value(c, widths / 2)
    allowed = _TOLERANCE * np.abs(ordinates).max(axis=1, keepdims=True)
    # From here on, the pieces of all lines stand in one row.
    ends = np.array([breaks[:, 1:], cubics.value(c, widths), cubics.slope(c, widths)])
    starts, ends, c = breaks[:, :-1].ravel(), ends.reshape(3, -1), c.reshape(4, -1)
    opens = kept[:, :-1].ravel()
    while True:
        first, merged = np.flatnonzero(opens), opens.cumsum() - 1
        last = np.append(first[1:], len(opens)) - 1
        fitted = _fitted(c, starts, ends, first, last)
        along = middles.ravel() - starts[first][merged]
        errors = cubics.value(fitted.take(merged, axis=1), along) - ordinates.ravel()
        strays = np.abs(errors).reshape(ordinates.shape) > allowed
        halved = np.logical_or.reduceat(strays.ravel(), first)[merged] & ~opens
        if not halved.any():
            return lines.merged(opens.reshape(ordinates.shape), fitted)
        off_centre = np.abs(starts - ((starts[first] + ends[0, last]) / 2)[merged])
        off_centre[opens] = np.inf
        # Of two breaks equally near the centre both are kept, so a symmetric slab stays so.
        nearest = np.minimum.reduceat(off_centre, first)[merged] + _SAME_POINT_FT
        opens = opens | (halved & (off_centre <= nearest))


def _fitted(c: Array, starts: Array, ends: Array, first: Index, last: Index) -> Array:
    """For each run of pieces, the cubic with the same values and slopes at both of its ends."""
    fitted = c[:, first]
    run = np.flatnonzero(last > first)
    end, value, slope = ends[:, last[run]]
    width = end - starts[first[run]]
    chord = (value - fitted[0, run]) / width
    fitted[2, run] = (3 * chord - 2 * fitted[1, run] - slope) / width
    fitted[3, run] = (fitted[1, run] + slope - 2 * chord) / width**2
    return fitted
