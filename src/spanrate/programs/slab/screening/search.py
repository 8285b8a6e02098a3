"""Finding where a truck uses most of each slab's reserve.

The outlines show which stances come near the worst. Those are worked out on the true lines, and
the best of them are moved by ever smaller steps. Between two stances an effect can rise only as
far as its curvature allows, since every stance at which it has a peaked corner is tried itself.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from spanrate.programs.common.screening import Prepared
from spanrate.programs.slab.screening.lines import Lines
from spanrate.programs.slab.screening.outlines import truck_matrices
from spanrate.programs.slab.screening.places import SIGN, USAGE
from spanrate.results.arrays import Array, Index, Mask

# How near the worst a stance must come to be kept: on the outlines, on the true lines, after the
# first move of the truck, and after the move of the place.
_ON_OUTLINES, _ON_LINES, _AFTER_ROLLING, _AFTER_MOVING = 0.94, 0.96, 0.98, 0.994
# The best stance of each outline that comes this near the highest sets the first mark.
_PROMISING = 0.9
_ORDINATES_AT_ONCE = 16_000
_EFFECTS_AT_ONCE = 400_000


class Stances(NamedTuple):
    """The truck's `station` is over `place`; the axles behind it lie in `direction`."""

    place: Index
    direction: Array
    station: Array

    def only(self, kept: Mask | Index | slice) -> "Stances":
        return Stances(self.place[kept], self.direction[kept], self.station[kept])


class Search:
    """One truck on slabs whose outlines are alike.

    `worst` is the largest usage so far, by (traffic or alone, slab); `governing` is the place of
    the first.
    """

    def __init__(self, slabs: Sequence[Prepared], loads: Array, offsets: Array) -> None:
        supports, moments, places, leading, units, outlines = (
            [slab.arrays[name] for slab in slabs]
            for name in ("supports", "moments", "places", "leading", "units", "outlines")
        )
        self.lines = lines = Lines(supports, moments, places)
        self.worst = np.full((2, len(slabs)), np.finfo(np.float32).tiny, dtype=np.float64)
        self.governing = np.searchsorted(lines.owner, np.arange(len(slabs)))
        self._leading = np.concatenate(leading) + self.governing.repeat([len(u) for u in units])
        self._units, self._outlines = np.concatenate(units), np.concatenate(outlines)
        self._usage = np.ascontiguousarray(lines.table[USAGE])
        self._step: float = slabs[0].facts["step"]
        relieved = np.array([slab.facts["counts_relieving_axles"] for slab in slabs])
        self._floor = np.where(relieved, -np.inf, 0).astype(np.float32)[lines.owner]
        self._loads, self._offsets = loads, offsets
        # Axles of no weight, far behind, let any run of axles be taken without a bounds check.
        self._padded_loads = np.append(loads, np.zeros_like(loads))
        self._padded_offsets = np.append(offsets, np.full_like(offsets, np.inf))

    def run(self) -> None:
        reach = self._outlines.shape[1] // 2
        for block in truck_matrices(self._loads, self._offsets, self._step, reach):
            at_once = max(_EFFECTS_AT_ONCE // len(block[0]), 1)
            for first in range(0, len(self._leading), at_once):
                self._refine(self._near_worst(slice(first, first + at_once), *block))

    def _near_worst(
        self, rows: slice, directions: Array, stations: Array, matrix: np.ndarray
    ) -> Stances:
        place = self._leading[rows]
        owner, usage = self.lines.owner[place], self._usage[:, place] * self._units[rows]
        effects = self._outlines[rows].astype(np.float32) @ matrix
        best = effects.argmax(axis=1)
        highest = effects[np.arange(len(best)), best]
        bounds = np.zeros_like(self.worst)
        for bound, row in zip(bounds, usage * highest, strict=True):
            np.maximum.at(bound, owner, row)
        promising = (usage * highest >= _PROMISING * bounds[:, owner]).any(axis=0)
        self._try(Stances(place, directions[best], stations[best]).only(promising))

        needed = _ON_OUTLINES * (self.worst[:, owner] / usage).min(axis=0)
        near = np.flatnonzero(highest >= needed)
        found = np.flatnonzero(effects[near] >= needed[near, None].astype(np.float32))
        row, stance = np.divmod(found, len(stations))
        return Stances(place[near[row]], directions[stance], stations[stance])

    def _refine(self, stances: Stances) -> None:
        stances = _joined(stances, self._on_abutments(stances))
        used = self._try(stances)
        for nearness, roll in ((_ON_LINES, 1 / 3), (_AFTER_ROLLING, 0), (_AFTER_MOVING, 1 / 9)):
            worst = self.worst.take(self.lines.owner[stances.place], axis=1)
            kept = np.flatnonzero((used >= nearness * worst).any(axis=0))
            stances = stances.only(kept)
            more = self._rolled(stances, roll) if roll else self._at_next_places(stances)
            stances, used = _joined(stances, more), np.hstack([used[:, kept], self._try(more)])

    def _rolled(self, stances: Stances, steps: float) -> Stances:
        by = steps * self._step
        return _joined(*(stances._replace(station=stances.station + way) for way in (-by, by)))

    def _at_next_places(self, stances: Stances) -> Stances:
        """On the bottom face, with the truck carried along."""
        owner = self.lines.owner
        bottom = stances.only(self.lines.table[SIGN, stances.place] > 0)
        moved = []
        for way in (-1, 1):
            place = (bottom.place + way).clip(0, len(owner) - 1)
            moved.append(bottom._replace(place=place).only(owner[place] == owner[bottom.place]))
        return _joined(*moved)

    def _on_abutments(self, stances: Stances) -> Stances:
        """An effect may peak just as an axle that relieves it comes onto the slab."""
        relieved = stances.only(self._floor[stances.place] < 0)
        both = _joined(relieved, relieved)
        x = self.lines.x[relieved.place]
        to_end = both.direction * np.append(-x, self.lines.slab_length[relieved.place] - x)
        first, past = (
            np.searchsorted(self._offsets, both.station + to_end + way * self._step / 2)
            for way in (-1, 1)
        )
        stance = np.arange(len(first)).repeat(past - first)
        axle = np.arange(len(stance)) + (past - (past - first).cumsum())[stance]
        return both.only(stance)._replace(station=self._offsets[axle] - to_end[stance])

    def _try(self, stances: Stances) -> Array:
        """Each stance's usage, in traffic and alone. Keeps the worst."""
        place, direction, station = stances
        lines = self.lines
        x, length = lines.x[place], lines.slab_length[place]
        front = station - np.where(direction > 0, x, length - x)
        first, past = (np.searchsorted(self._offsets, end) for end in (front, front + length))
        on_slab = np.arange((past - first).max(initial=1))[:, None]
        moments = np.empty(len(place))
        at_once = _ORDINATES_AT_ONCE // len(on_slab)
        for start in range(0, len(place), at_once):
            some = slice(start, start + at_once)
            axle = first[some] + on_slab
            distance = direction[some] * (self._padded_offsets.take(axle) - station[some])
            ordinates = np.maximum(lines.at(place[some], distance), self._floor[place[some]])
            moments[some] = (self._padded_loads.take(axle) * ordinates).sum(axis=0)
        used, owner = moments * self._usage.take(place, axis=1), lines.owner[place]
        for worst, row in zip(self.worst, used, strict=True):
            np.maximum.at(worst, owner, row)
        governs = used[0] == self.worst[0, owner]
        self.governing[owner[governs]] = place[governs]
        return used


def _joined(*stances: Stances) -> Stances:
    return Stances(*map(np.concatenate, zip(*stances, strict=True)))
