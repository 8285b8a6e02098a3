"""The points at which the floorbeam is analysed and checked."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT, Floorbeam
from spanrate.results.arrays import Array, Index, Mask


@dataclass(frozen=True, kw_only=True)
class Stations:
    """Where anything can jump, a point has two stations, its left side first.

    `nodes` lists each point once. `inside` lies halfway to the next node on the station's own
    side, so it tells without rounding trouble which range of the deck a station belongs to.
    """

    nodes: Array
    node: Index
    x: Array
    right_side: Mask
    two_sided: Mask
    inside: Array

    def __len__(self) -> int:
        return len(self.x)

    def snap(self, x: float) -> float:
        return float(self.nodes[np.abs(self.nodes - x).argmin()])

    def at(self, x: float) -> Index:
        """The one or two stations at the point nearest to `x`."""
        return np.flatnonzero(self.x == self.snap(x))

    def between(self, start: float, end: float) -> Mask:
        return (start < self.inside) & (self.inside < end)


def regular_points(floorbeam: Floorbeam, intervals: int) -> list[float]:
    """The span in `intervals` equal parts, and each overhang in half as many."""
    geometry = floorbeam.geometry
    stretches = (
        (geometry.left_end, 0.0, intervals // 2),
        (0.0, geometry.span, intervals),
        (geometry.span, geometry.right_end, intervals // 2),
    )
    return [x for start, end, n in stretches for x in np.linspace(start, end, n + 1).tolist()]


def load_points(floorbeam: Floorbeam) -> list[float]:
    """Where a stringer or a concentrated load bears on the floorbeam."""
    stringers = [stringer.x for stringer in floorbeam.framing.stringers]
    return stringers + [load.x for load in floorbeam.concentrated_loads]


def _jumps(floorbeam: Floorbeam) -> list[float]:
    geometry = floorbeam.geometry
    points = [0.0, geometry.span, geometry.left_end, geometry.right_end]
    points += [section.end for section in floorbeam.sections]
    points += load_points(floorbeam)
    points += floorbeam.bracing.points
    points += [x for loss in floorbeam.losses for x in (loss.start, loss.end)]
    points += [x for bar in floorbeam.longitudinal_stiffeners for x in (bar.start, bar.end)]
    for panels in floorbeam.transverse_stiffeners:
        points += [panels.start, panels.end]
        if panels.start - geometry.left_end <= SAME_POINT_FT:
            points.append(panels.start + panels.spacing_ft)
        if geometry.right_end - panels.end <= SAME_POINT_FT:
            points.append(panels.end - panels.spacing_ft)
    return points


def _add_new(known: list[float], points: Iterable[float]) -> None:
    for x in points:
        if all(abs(x - other) > SAME_POINT_FT for other in known):
            known.append(x)


def stations_of(floorbeam: Floorbeam, peaks: Sequence[float] = ()) -> Stations:
    """The floorbeam manual's points (3.2), the ends of stiffened ranges, and `peaks`."""
    points: list[float] = []
    _add_new(points, _jumps(floorbeam))
    jumps = set(points)
    _add_new(points, floorbeam.user_points)
    _add_new(points, (detail.x for detail in floorbeam.fatigue_details))
    _add_new(points, (x for row in floorbeam.holes for x in (row.start, row.end)))
    _add_new(points, (stiffener.x for stiffener in floorbeam.bearing_stiffeners))
    _add_new(points, (round(x, 9) for x in (*regular_points(floorbeam, 20), *peaks)))
    return stations_through(sorted(points), jumps)


def stations_through(points: Sequence[float], jumps: Iterable[float]) -> Stations:
    nodes, last = np.array(points, dtype=np.float64), len(points) - 1
    double = np.isin(nodes, list(jumps))
    double[[0, last]] = False
    node = np.repeat(np.arange(len(nodes)), 1 + double)
    right_side = np.append(node[:-1] != node[1:], False)
    neighbour = node + np.where(right_side, 1, -1)
    return Stations(
        nodes=nodes,
        node=node,
        x=nodes[node],
        right_side=right_side,
        two_sided=double[node],
        inside=(nodes[node] + nodes[neighbour]) / 2,
    )
