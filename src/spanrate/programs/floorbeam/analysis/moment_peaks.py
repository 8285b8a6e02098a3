"""Where live-load moment peaks when wheels bear straight on the floorbeam.

With stringers it peaks under one of them. Without, it peaks under a wheel, which is seldom at
midspan or at a twentieth point.
"""

import numpy as np

from spanrate.programs.floorbeam.analysis.deck_lines import DeckLines
from spanrate.programs.floorbeam.analysis.lane_search import LaneSearch
from spanrate.programs.floorbeam.analysis.live_loads import presence_factors
from spanrate.programs.floorbeam.cases import Loading
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.results.arrays import Array

_INTERVALS = 16
_REFINEMENTS = 3


def moment_peaks(floorbeam: Floorbeam) -> list[float]:
    """The peak in each half of the span, to within a 2000th of the span."""
    if floorbeam.framing.stringers:
        return []
    span = floorbeam.geometry.span
    halves = np.array([[0.0, span / 2], [span / 2, span]])
    low, high = halves.T
    for _ in range(_REFINEMENTS):
        x = np.linspace(low, high, _INTERVALS + 1, axis=1)
        moments = _unit_envelope(floorbeam, x.ravel()).reshape(x.shape)
        best, step = x[[0, 1], moments.argmax(axis=1)], (high - low) / _INTERVALS
        low, high = np.maximum(best - step, halves[:, 0]), np.minimum(best + step, halves[:, 1])
    return [float(peak) for peak in best]


def _unit_envelope(floorbeam: Floorbeam, x: Array) -> Array:
    """The largest simple-span moment at each `x` from lanes that bring 1 kip each."""
    span, live = floorbeam.geometry.span, floorbeam.live
    knots = np.unique([-1.0, 0.0, *x, span, span + 1.0])
    load = knots[:, None]
    ordinates = np.minimum(load * (span - x), x * (span - load)) / span
    if floorbeam.geometry.support_type != "continuous":
        ordinates = np.maximum(ordinates, 0.0)
    lines = DeckLines(knots, ordinates)
    presence = presence_factors(floorbeam, Loading("any vehicle"))
    search = LaneSearch(lines, live.lanes, live.gage, live.passing_distance)
    placed = search.extremes(np.ones((1, 1)), np.zeros((1, 1)), presence)
    loads = placed.knot_loads(lines, live.gage)[: len(x)]
    return np.asarray(np.einsum("ek,ke->e", loads, ordinates))
