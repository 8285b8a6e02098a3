"""Loads that stand still on a beam: kip and ft, downward positive."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.results.arrays import Array, Index

# Three Gauss points integrate a linear load times a cubic exactly.
_GAUSS_POINTS = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_GAUSS_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


@dataclass(frozen=True)
class PointLoad:
    """A force at `x`."""

    x: float
    force: float


@dataclass(frozen=True)
class LineLoad:
    """A load in kip/ft that varies linearly from `start` to `end`."""

    start: float
    end: float
    start_intensity: float
    end_intensity: float


@dataclass(frozen=True)
class Couple:
    """A moment at `x`, clockwise positive: at a simple span's left end it sags the span."""

    x: float
    moment: float


StaticLoad = PointLoad | LineLoad | Couple


@dataclass(frozen=True, eq=False)
class PointActions:
    """Forces and couples at points, each with the number of its load case."""

    case: Index
    x: Array
    force: Array
    moment: Array


def point_actions(load_cases: Sequence[Sequence[StaticLoad]], edges: Array) -> PointActions:
    """Point actions that do the same work as the loads on any shape that is cubic between `edges`.

    `edges` are sorted; line loads are cut off at the first and the last.
    """
    points: list[tuple[float, ...]] = []
    lines: list[tuple[float, ...]] = []
    for case, loads in enumerate(load_cases):
        for load in loads:
            if isinstance(load, LineLoad):
                lines.append((case, load.start, load.end, load.start_intensity, load.end_intensity))
            elif isinstance(load, PointLoad):
                points.append((case, load.x, load.force, 0.0))
            else:
                points.append((case, load.x, 0.0, load.moment))
    table = _columns(points, 4)
    if lines:
        table = np.concatenate([table, _gauss_loads(_columns(lines, 5), edges)], axis=1)
    return PointActions(table[0].astype(np.intp), table[1], table[2], table[3])


def _columns(rows: list[tuple[float, ...]], count: int) -> Array:
    table = np.array(rows, dtype=np.float64).reshape(-1, count)
    if not np.isfinite(table).all():
        raise ValueError("a load's position and size must be finite numbers")
    return table.T


def _gauss_loads(lines: Array, edges: Array) -> Array:
    """Rows of case, x, force and moment: three forces for each interval that a load covers."""
    case, start, end, start_intensity, end_intensity = lines
    first = np.maximum(np.searchsorted(edges, np.minimum(start, end), side="right") - 1, 0)
    past_last = np.minimum(np.searchsorted(edges, np.maximum(start, end)), len(edges) - 1)
    counts = np.where(start == end, 0, np.maximum(past_last - first, 0))
    load = np.repeat(np.arange(len(counts)), counts)
    interval = np.arange(len(load)) + (first + counts - np.cumsum(counts))[load]

    start, end = start[load], end[load]
    left = np.maximum(edges[interval], np.minimum(start, end))
    width = np.minimum(edges[interval + 1], np.maximum(start, end)) - left
    x = left + width * _GAUSS_POINTS[:, None]
    rise = (end_intensity - start_intensity)[load]
    intensity = start_intensity[load] + rise * (x - start) / (end - start)
    force = intensity * width * _GAUSS_WEIGHTS[:, None]
    return np.array([np.tile(case[load], 3), x.ravel(), force.ravel(), np.zeros(x.size)])
