"""The concentrated loads of an H or HS lane loading, as the Standard Specifications place them.

Moments take the load for moment, which is less than the one for shear. Negative moment takes a
second such load, in another span.
"""

import numpy as np

from spanrate.loads.vehicles import Pattern
from spanrate.mechanics import cubics
from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.moving_loads import AxlePlacement
from spanrate.programs.slab.model import FACE_SIGNS, Face
from spanrate.results.arrays import Array

_LOADS = {Face.BOTTOM: 1, Face.TOP: 2}
_NO_ORDINATE = 1e-9


def concentrated_moments(
    lines: InfluenceLines, supports: Array, pattern: Pattern, face: Face
) -> Array:
    """What the loads add to each line's moment on one face."""
    return np.asarray(_load(pattern) * _worst_places(lines, supports, face)[0].sum(axis=1))


def concentrated_placement(
    line: InfluenceLines, supports: Array, pattern: Pattern, face: Face
) -> AxlePlacement:
    [ordinates], [x] = _worst_places(line, supports, face)
    positions = np.sort(x[ordinates > 0])
    return AxlePlacement(positions, np.full(len(positions), _load(pattern)))


def _load(pattern: Pattern) -> float:
    return pattern.moment_load or sum(pattern.train.loads)


def _worst_places(lines: InfluenceLines, supports: Array, face: Face) -> tuple[Array, Array]:
    """Ordinates and positions by (line, load): the peaks of the worst spans."""
    c, widths = FACE_SIGNS[0, face, 0] * lines.coefficients, lines.widths
    along = np.array([np.zeros_like(widths), cubics.turning_points(c, widths)[0], widths])
    values = np.concatenate(cubics.value(c, along), axis=1)
    x = np.concatenate(lines.breaks[:, :-1] + along, axis=1)
    span = np.tile(np.searchsorted(supports, lines.breaks[:, :-1] + widths / 2), len(along))
    values[values < _NO_ORDINATE] = 0.0
    every, found = np.arange(len(lines)), []
    for _ in range(_LOADS[face]):
        peak = values.argmax(axis=1)
        found.append((values[every, peak], x[every, peak]))
        values[span == span[every, peak, None]] = 0.0
    ordinates, positions = np.transpose(found, (1, 2, 0))
    return ordinates, positions
