"""Coarse influence lines, on which one matrix product tries a truck in every position.

An outline is the adverse part of a leading place's line, at equal steps to either side of the
place. Slabs with the same step and the same number of steps share a truck's matrix.
"""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from spanrate.programs.slab.screening.lines import Lines
from spanrate.results.arrays import Array, Index

_MOST_STEPS_A_SPAN = 16
_REACHES = (16, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024)
# An outline stops where the line stays below this share of its peak.
_NEGLIGIBLE = 0.01
_LEVELS = 255
_MATRIX_ENTRIES = 500_000


def step_for(shortest_span: float) -> float:
    """A power of the root of 2, in ft."""
    return float(2 ** (math.ceil(2 * math.log2(shortest_span / _MOST_STEPS_A_SPAN)) / 2))


def outlines_of(
    lines: Lines, leading: Index, step: float
) -> tuple[NDArray[np.uint8], Array] | None:
    """One slab's outlines, rounded up to whole units, and their units. None if too long."""
    whole = math.ceil(lines.slab_length[0] / step)
    steps = np.arange(-whole, whole + 1)
    ordinates = np.maximum(lines.at(leading, step * steps[:, None]), 0).T
    peaks = ordinates.max(axis=1, keepdims=True)
    needed = np.abs(steps[(ordinates > _NEGLIGIBLE * peaks).any(axis=0)]).max() + 1
    reach = next((each for each in _REACHES if each >= needed), None)
    if reach is None:
        return None
    units = np.maximum(peaks, np.finfo(np.float32).eps) / _LEVELS
    levels = np.minimum(np.ceil(ordinates / units), _LEVELS).astype(np.uint8)
    padded = np.pad(levels, ((0, 0), (reach, reach)))
    return padded[:, whole : whole + 2 * reach + 1].copy(), units[:, 0]


def truck_matrices(
    loads: Array, offsets: Array, step: float, reach: int
) -> Iterator[tuple[Array, Array, NDArray[np.float32]]]:
    """Stances of the truck, a block at a time: directions, stations, and loads by (node, stance).

    A station is the distance behind the front axle of the part of the truck that is over the
    place. There is one at each step, and one at each axle.
    """
    steps = np.unique(np.round(offsets / step)[:, None] + np.arange(-reach, reach + 1))
    every_station = np.union1d(step * steps, offsets)
    nodes = 2 * reach + 1
    at_once = _MATRIX_ENTRIES // (2 * nodes)
    for first in range(0, len(every_station), at_once):
        stations = every_station[first : first + at_once]
        count = len(stations)
        # Each axle is shared between two nodes by the lever rule; spare nodes take those outside.
        node = ((offsets[:, None] - stations) / step + reach + 1).clip(0, nodes + 1)
        before = node.astype(np.intp)
        passed_on = loads[:, None] * (node - before)
        cell, size = (before * count + np.arange(count)).ravel(), (nodes + 3) * count
        shared = np.bincount(cell, (loads[:, None] - passed_on).ravel(), size)
        shared += np.bincount(cell + count, passed_on.ravel(), size)
        one_way = shared.reshape(-1, count)[1 : nodes + 1].astype(np.float32)
        directions = np.repeat([1.0, -1.0], count)
        yield directions, np.tile(stations, 2), np.hstack([one_way, one_way[::-1]])
