"""The floorbeam as one or three determinate beams, solved for every effect at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from spanrate.mechanics.beam import Beam, Stiffness
from spanrate.mechanics.static_loads import Couple, PointLoad, StaticLoad
from spanrate.programs.floorbeam.analysis.stations import Stations, load_points
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam, Geometry
from spanrate.results.arrays import Array, Mask

Quantity = Literal["moment", "shear", "deflection", "reaction", "rotation", "applied"]


@dataclass(frozen=True)
class Layout:
    """Where each quantity stands in a vector of effects.

    Moment, shear and deflection (in inches) have an entry for each station, reaction and rotation
    one for each support, and `applied` one for each concentrated load that is not over a support.
    """

    stations: Stations
    applied_at: Array

    def __getitem__(self, quantity: Quantity) -> slice:
        n = len(self.stations)
        return {
            "moment": slice(0, n),
            "shear": slice(n, 2 * n),
            "deflection": slice(2 * n, 3 * n),
            "reaction": slice(3 * n, 3 * n + 2),
            "rotation": slice(3 * n + 2, 3 * n + 4),
            "applied": slice(3 * n + 4, len(self)),
        }[quantity]

    def __len__(self) -> int:
        return 3 * len(self.stations) + 4 + len(self.applied_at)

    def mask(self, quantity: Quantity, where: Mask | bool = True) -> Mask:
        chosen = np.zeros(len(self), dtype=bool)
        chosen[self[quantity]] = where
        return chosen


def layout_of(floorbeam: Floorbeam, stations: Stations) -> Layout:
    points = {stations.snap(x) for x in load_points(floorbeam)} - {0.0, floorbeam.geometry.span}
    return Layout(stations, np.array(sorted(points), dtype=np.float64))


@dataclass(frozen=True, kw_only=True)
class Structure:
    """`rigidity` is EI in kip-ft^2 between neighbouring nodes."""

    geometry: Geometry
    layout: Layout
    rigidity: Array

    @property
    def in_span(self) -> Mask:
        return self.layout.stations.between(0.0, self.geometry.span)

    def solve(self, cases: Sequence[Sequence[StaticLoad]]) -> Array:
        """Effects of each case on pinned supports, as (cases, layout). Point loads lie on nodes."""
        geometry, layout = self.geometry, self.layout
        effects = np.zeros((len(cases), len(layout)))
        supports, apart = (0.0, geometry.span), geometry.support_type == "fixed overhangs"
        start, end = supports if apart else (geometry.left_end, geometry.right_end)
        effects[:, layout["reaction"]], rotation = self._add(effects, cases, supports, start, end)
        span = np.flatnonzero(self.in_span)
        effects[:, layout["rotation"]] = rotation[:, [span[0], span[-1]]]
        overhangs = ((geometry.left_end, 0.0), (geometry.span, geometry.right_end))
        for side, (start, end) in enumerate(overhangs if apart else ()):
            if start < end:
                support = supports[side]
                beyond = [[load for load in case if not _at(load, support)] for case in cases]
                reaction, _ = self._add(effects, beyond, (support,), start, end)
                effects[:, layout["reaction"].start + side] += reaction[:, 0]
        column = {x: layout["applied"].start + i for i, x in enumerate(layout.applied_at.tolist())}
        for number, case in enumerate(cases):
            for load in case:
                if isinstance(load, PointLoad) and load.x in column:
                    effects[number, column[load.x]] += load.force
        return effects

    def _add(
        self,
        effects: Array,
        cases: Sequence[Sequence[StaticLoad]],
        supports: Sequence[float],
        start: float,
        end: float,
    ) -> tuple[Array, Array]:
        """Fill in one beam's stations; return its reactions, and rotations at all stations."""
        stations = self.layout.stations
        first, last = np.searchsorted(stations.nodes, (start, end))
        stiffness = Stiffness(stations.nodes[first : last + 1], self.rigidity[first:last])
        clamped = supports if len(supports) == 1 else ()
        beam = Beam(supports, start=start, end=end, fixed=clamped, stiffness=stiffness)
        on = stations.between(start, end)
        response = beam.solve(cases, stations.x[on], stations.right_side[on])
        effects[:, self.layout.mask("moment", on)] = response.moment
        effects[:, self.layout.mask("shear", on)] = response.shear
        effects[:, self.layout.mask("deflection", on)] = 12 * response.deflection
        rotation = np.zeros((len(cases), len(stations)))
        rotation[:, on] = response.rotation
        return response.reactions, rotation

    def restraint(self, shares: tuple[float, float]) -> Array:
        """Effects of the end moments that go with a largest simple-span moment of 1 kip-ft."""
        couples = [Couple(0.0, -shares[0]), Couple(self.geometry.span, shares[1])]
        return np.asarray(self.solve([couples])[0])


def _at(load: StaticLoad, x: float) -> bool:
    return isinstance(load, PointLoad | Couple) and load.x == x
