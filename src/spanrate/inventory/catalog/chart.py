"""Where the chart of rating against fill puts things, in percent from the plot's top left.

Percentages let the plot take any width while its text keeps its size.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from spanrate.inventory.catalog.factors import Factor

_MOST_INTERVALS = 6
_LEAST_TOP = 1.5
# Factors grow without bound as the fill deepens, and would squeeze those near 1.0 flat.
_SHOWN_ABOVE_LOWEST = 3.0
_MARGIN = 3.0


@dataclass(frozen=True, kw_only=True)
class Point:
    """`y` is negative above the plot, and None where no live load acts."""

    x: float
    y: float | None
    is_low: bool


@dataclass(frozen=True, kw_only=True)
class Curve:
    points: list[Point]
    segments: list[tuple[Point, Point]]


@dataclass(frozen=True, kw_only=True)
class Chart:
    """Ticks are (value, position); `one` is the position of a rating factor of 1.0."""

    x_ticks: list[tuple[float, float]]
    y_ticks: list[tuple[float, float]]
    one: float
    curves: list[Curve]


def chart_of(fills: Sequence[float], cases: Sequence[Sequence[Factor | None]]) -> Chart:
    """`cases` have a factor for each fill; the fills are in order."""
    loaded = [[f.rf for f in factors if f and 0 < f.rf < math.inf] for factors in cases]
    tops = [min(max(rfs), min(rfs) + _SHOWN_ABOVE_LOWEST) for rfs in loaded if rfs]
    across, up = _ticks(max(fills[-1], 1.0)), _ticks(max([_LEAST_TOP, *tops]))

    def x_of(fill: float) -> float:
        return round(_MARGIN + (100 - 2 * _MARGIN) * fill / across[-1], 2)

    def y_of(rf: float) -> float:
        return round(100 * (1 - rf / up[-1]), 2)

    def curve(factors: Sequence[Factor | None]) -> Curve:
        points = [
            Point(x=x_of(fill), y=y_of(f.rf) if math.isfinite(f.rf) else None, is_low=f.is_low)
            for fill, f in zip(fills, factors, strict=True)
            if f
        ]
        segments = [(a, b) for a, b in pairwise(points) if a.y is not None and b.y is not None]
        return Curve(points=points, segments=segments)

    return Chart(
        x_ticks=[(fill, x_of(fill)) for fill in across],
        y_ticks=[(rf, y_of(rf)) for rf in up],
        one=y_of(1.0),
        curves=[curve(factors) for factors in cases],
    )


def _ticks(largest: float) -> list[float]:
    """Round values from 0 to `largest` or a little beyond."""
    least = largest / _MOST_INTERVALS
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(n * decade for n in (1, 2, 5, 10) if n * decade >= least)
    return [n * step for n in range(math.ceil(largest / step - 1e-9) + 1)]
