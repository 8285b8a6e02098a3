"""Influence lines for a load that stands on the deck, anywhere across the bridge."""

from dataclasses import dataclass

import numpy as np

from spanrate.mechanics.static_loads import PointLoad
from spanrate.programs.floorbeam.analysis.structure import Structure
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.results.arrays import Array, Index

# Half the width of the steep ramp that stands for a jump in a shear line, in ft.
JUMP = 1e-7


@dataclass(frozen=True)
class DeckLines:
    """Straight between `knots` and straight on beyond them; `ordinates` is (knots, effects)."""

    knots: Array
    ordinates: Array

    def _shares(self, x: Array) -> tuple[Index, Array]:
        left = np.clip(np.searchsorted(self.knots, x) - 1, 0, len(self.knots) - 2)
        return left, (x - self.knots[left]) / (self.knots[left + 1] - self.knots[left])

    def at(self, x: Array) -> Array:
        left, share = self._shares(x)
        start = self.ordinates[left]
        return np.asarray(start + (self.ordinates[left + 1] - start) * share[:, None])

    def knot_loads(self, x: Array, kip: Array) -> Array:
        """Each row of loads `kip` at `x`, passed to the knots by the lever rule: (rows, knots)."""
        x, kip = np.broadcast_arrays(x, kip)
        left, share = self._shares(x)
        cell = (np.arange(len(x))[:, None] * len(self.knots) + left).ravel()
        size = len(x) * len(self.knots)
        loads = np.bincount(cell, (kip * (1 - share)).ravel(), size)
        loads += np.bincount(cell + 1, (kip * share).ravel(), size)
        return np.asarray(loads, dtype=np.float64).reshape(len(x), len(self.knots))


def unit_load_effects(structure: Structure, x: Array) -> Array:
    return structure.solve([[PointLoad(at, 1.0)] for at in x.tolist()])


def deck_lines(floorbeam: Floorbeam, structure: Structure) -> DeckLines:
    stations = structure.layout.stations
    if floorbeam.framing.stringers:
        knots = np.unique([stations.snap(stringer.x) for stringer in floorbeam.framing.stringers])
        return DeckLines(knots, unit_load_effects(structure, knots))
    return _direct_lines(structure)


def _direct_lines(structure: Structure) -> DeckLines:
    """Without stringers a wheel bears where it stands, and shear jumps as it passes a station."""
    layout, stations, geometry = structure.layout, structure.layout.stations, structure.geometry
    on_nodes = unit_load_effects(structure, stations.nodes)
    # The slab spreads a wheel, so it is not a concentrated load on the web.
    on_nodes[:, layout["applied"]] = 0.0
    before, after = on_nodes.copy(), on_nodes.copy()
    own = stations.node, np.arange(len(layout))[layout["shear"]]
    before[own] -= ~stations.right_side
    after[own] += stations.right_side
    # Past a support the deck bears on the girder; past an overhang's tip it levers on the tip.
    lengths = np.diff(stations.nodes)
    left, right = before[0].copy(), after[-1].copy()
    if geometry.left_end < 0:
        left -= (before[1] - after[0]) / lengths[0]
    if geometry.right_end > geometry.span:
        right += (before[-1] - after[-2]) / lengths[-1]
    knots = np.stack([stations.nodes - JUMP, stations.nodes + JUMP], axis=1).ravel()
    ordinates = np.stack([before, after], axis=1).reshape(len(knots), -1)
    return DeckLines(
        np.concatenate([[knots[0] - 1.0], knots, [knots[-1] + 1.0]]),
        np.vstack([left, ordinates, right]),
    )
