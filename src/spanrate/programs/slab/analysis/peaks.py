"""Finding the worst point of each span where it lies between the stations.

An envelope is the upper edge of many smooth curves, so it may have several crests. A crest rises
above its interval's ends by about 1.5 (interval / span)^2 of its height: 0.4% at a twentieth of
the span. Every interval that comes within several times that of the span's best is divided.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from spanrate.programs.slab.analysis.structure import Sections, Structure
from spanrate.programs.slab.profile import Points, rounded
from spanrate.results.arrays import Array, Index

# How near the best an interval must come to be divided, in each round.
_MARGINS = (0.02, 0.0015)
_PARTS = 4
_NARROWEST_FT = 1e-3
_WORTH_A_POINT = 2e-5


@dataclass(frozen=True)
class Peak:
    """A curve's highest point in a span, and the most that the span's stations show."""

    x: float
    value: float
    at_stations: float


def hidden_peaks(structure: Structure, curves: Callable[[Sections], Array]) -> list[Peak]:
    """`curves` gives values by (curve, point); one that is not finite is of no interest."""

    def values_at(sections: Sections) -> Array:
        values = curves(sections)
        return np.where(np.isfinite(values), values, -np.inf)

    grid = structure.search_grid
    x, span, values = grid.points.x, grid.span, values_at(grid)
    stations = structure.stations.positions_in(grid.points)
    at_stations = _best_by_span(values[:, stations], span[stations])
    for margin in _MARGINS:
        best = _best_by_span(values, span)
        if margin < _MARGINS[0]:
            # Where a station is still the best, nothing can now exceed it by more than 0.03%.
            best = np.where(best > at_stations, best, np.nan)
        best = best[:, span]
        close = (values >= best - margin * np.abs(best)) & (values > -np.inf)
        near = np.asarray(close.any(axis=0))
        widths = np.diff(x)
        divided = (near[:-1] | near[1:]) & (widths > _NARROWEST_FT)
        if not divided.any():
            break
        new = x[:-1][divided, None] + widths[divided, None] * np.arange(1, _PARTS) / _PARTS
        sections = structure.at(Points(new.ravel(), np.ones(new.size, dtype=bool)))
        order = np.append(x, new).argsort(kind="stable")
        x, span = np.append(x, new)[order], np.append(span, sections.span)[order]
        values = np.concatenate([values, values_at(sections)], axis=1)[:, order]

    best = _best_by_span(values, span)
    peaks = []
    for curve, number in zip(*np.nonzero(best > at_stations), strict=True):
        value, shown = float(best[curve, number]), float(at_stations[curve, number])
        if value - shown > _WORTH_A_POINT * abs(value):
            point = int(np.where(span == number, values[curve], -np.inf).argmax())
            around = slice(point - 1, point + 2)
            peaks.append(
                Peak(float(rounded(_crest(x[around], values[curve, around]))), value, shown)
            )
    return peaks


def _best_by_span(values: Array, span: Index) -> Array:
    return np.maximum.reduceat(values, np.searchsorted(span, np.arange(span[-1] + 1)), axis=1)


def _crest(x: Array, y: Array) -> float:
    """The top of the parabola through three points, unless the curve breaks among them."""
    if not np.isfinite(y).all() or np.ptp(y) > _MARGINS[-1] * abs(y[1]) or not np.diff(x).all():
        return float(x[1])
    before, after = np.diff(y) / np.diff(x)
    if before <= after:
        return float(x[1])
    return float((x[0] + x[1]) / 2 + (x[2] - x[0]) / 2 * before / (before - after))
