"""Moments and shears from lanes that bring 1 kip down, or some share of that as uplift."""

from dataclasses import replace

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.envelopes import Enveloper
from spanrate.programs.floorbeam.analysis.lane_search import LaneSearch
from spanrate.programs.floorbeam.analysis.live_loads import presence_factors
from spanrate.results.arrays import Array

# Envelopes drop effects that are tiny in kip, so they are found for a reaction of a truck's size.
_USUAL_KIP = 100.0


class UnitEffects:
    """For the one loading of a permit analysis. Arrays are (2, layout): largest, then smallest."""

    def __init__(self, analysis: Analysis) -> None:
        self._live, self._enveloper = analysis.floorbeam.live, analysis.enveloper
        self._presence = presence_factors(analysis.floorbeam, analysis.cases[0].loading)
        self._search = LaneSearch(
            self._enveloper.lines, self._live.lanes, self._live.gage, self._live.passing_distance
        )
        self._found: dict[float, tuple[Array, Array]] = {}

    @property
    def restrained(self) -> bool:
        return self._enveloper.restraint is not None

    def exact(self, uplift: float) -> Array:
        """On pinned supports each effect only grows with the uplift."""
        return self._at(uplift)[0]

    def ceiling(self, uplift: float) -> Array:
        """What no placement exceeds with this uplift or less.

        Partial fixity envelopes just the placements that are worst on pinned supports, and those
        change with the uplift, so `exact` can then rise and fall.
        """
        return self._at(uplift)[1]

    def _at(self, uplift: float) -> tuple[Array, Array]:
        if uplift not in self._found:
            enveloper = self._enveloper
            placed = self._search.extremes(
                np.ones((1, 1)), np.full((1, 1), -uplift), self._presence
            )
            loads = [_USUAL_KIP * placed.knot_loads(enveloper.lines, self._live.gage)]
            exact = ceiling = enveloper.envelopes(loads)[0].extremes / _USUAL_KIP
            if self.restrained:
                pinned = replace(enveloper, restraint=None).envelopes(loads)[0].extremes
                ceiling = _restrained_ceiling(enveloper, pinned / _USUAL_KIP)
            self._found[uplift] = exact, ceiling
        return self._found[uplift]


def _restrained_ceiling(enveloper: Enveloper, pinned: Array) -> Array:
    """A placement adds `restraint` times its peak moment, which no moment in the span exceeds."""
    assert enveloper.restraint is not None
    span = enveloper.layout.mask("moment", enveloper.in_span)
    signs = np.array([[1.0], [-1.0]])
    most, restraint = signs * pinned, signs * enveloper.restraint
    bounds = []
    for peak_sign, highest in zip(signs[:, 0], most[:, span].max(axis=1), strict=True):
        own = np.where(span, np.minimum(most, highest), most)
        gain = peak_sign * restraint
        # Where the end moments relieve, the peak is at least the moment at the point itself.
        relieved = np.where(span, own * np.maximum(1 + gain, 0.0), own)
        bounds.append(np.where(gain >= 0, own + gain * highest, relieved))
    return np.asarray(signs * np.maximum(*bounds))
