"""One truck, spread through each of many fills."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.loads.buried import spread_trains
from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.moving_patches import GAP_BEYOND_LINES
from spanrate.mechanics.patches import SHORTEST_PATCH
from spanrate.mechanics.trucks import Truck
from spanrate.programs.culvert.screening.records import Records
from spanrate.results.arrays import Array, Index

# Any pressures and lengths give a true ceiling; these are close enough together to keep it low.
_PRESSURES = np.geomspace(1.0, 0.005, 24)
_SHORTEST, _GROWTH = 0.5, 1.3
_LENGTHS = _SHORTEST * _GROWTH ** (np.arange(20) + 0.5)


@dataclass(frozen=True, eq=False)
class Trains:
    """(2 a patch, trains), as in `Stance`: the front edge is at 0. Empty patches fill them up."""

    edges: Array
    weights: Array

    @classmethod
    def of(cls, truck: Truck, fills: Records) -> "Trains":
        axles, spread = AxleTrain.of(truck), np.maximum(fills["axle_length"], SHORTEST_PATCH)
        gaps, lengths, loads = np.zeros((3, len(axles.loads), len(fills)))
        # Fills that span the same spacings group the axles alike.
        grouping = np.sort(axles.spacings).searchsorted(spread, side="right")
        for kind, first in zip(*np.unique(grouping, return_index=True), strict=True):
            alike = grouping == kind
            patches = spread_trains(axles, spread[first])[0].patches
            front, length, pressure = np.array([(p.front, p.length, p.pressure) for p in patches]).T
            longer = spread[alike] - spread[first]
            gaps[1 : len(patches), alike] = (np.diff(front) - length[:-1])[:, None] - longer
            lengths[: len(patches), alike] = length[:, None] + longer
            loads[: len(patches), alike] = (pressure * length)[:, None]
        gaps = np.minimum(gaps, fills["width"] + GAP_BEYOND_LINES)
        pressures = loads / np.maximum(lengths, SHORTEST_PATCH / 2)
        shape = (2 * len(loads), len(fills))
        edges = np.stack([gaps, lengths], axis=1).reshape(shape).cumsum(axis=0)
        return cls(edges, np.stack([-pressures, pressures], axis=1).reshape(shape))

    def select(self, trains: Index) -> "Trains":
        weights = self.weights[:, trains]
        count = np.flatnonzero(weights.any(axis=1)).max(initial=1) + 1
        return Trains(self.edges[:count, trains], weights[:count])

    def ceiling(self, train: Index, size: Records) -> Array:
        """No stance of that train has more effect on a line of that `size`.

        Let no stretch of length a carry more than F + p a. A line's positive part is a pile of
        thin strips, whose heights add up to its rises; so the effect is at most F rises + p area.
        """
        rise, area = size["rise"], size["area"]
        tiny = np.float32(1e-20)
        steps = np.log((area + tiny) / (_SHORTEST * rise + tiny)) / np.float32(np.log(_GROWTH))
        best = steps.clip(0, len(_LENGTHS) - 1).astype(np.intp) + train * len(_LENGTHS)
        forces, pressures = self._covers
        ceiling: Array = forces.take(best) * rise + pressures.take(best) * area
        return ceiling

    @cached_property
    def _covers(self) -> tuple[Array, Array]:
        """(trains, _LENGTHS) each: the F and p that suit strips of about that length."""
        carried = np.cumsum(-self.weights.cumsum(axis=0)[:-1] * np.diff(self.edges, axis=0), axis=0)
        highest = np.minimum(self.weights.max(axis=0), carried[-1] / _SHORTEST)
        pressures = highest * _PRESSURES[:, None]
        forces, lowest = np.zeros((2, *pressures.shape))
        for load, edge in zip(carried, self.edges[1:], strict=True):
            surplus = load - pressures * edge
            np.minimum(lowest, surplus, out=lowest)
            np.maximum(forces, surplus - lowest, out=forces)
        best = (forces.T[:, None] + pressures.T[:, None] * _LENGTHS[:, None]).argmin(axis=2)
        place = (best, np.arange(len(best))[:, None])
        return forces[place], pressures[place]
