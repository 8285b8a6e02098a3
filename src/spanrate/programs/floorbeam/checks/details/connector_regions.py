"""The stretches over which shear connectors are counted for strength (6.10.10.4)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.checks.details.contraflexure import Contraflexure
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.spec.steel.shear_connectors import slab_force
from spanrate.spec.terms import given


@dataclass(frozen=True, kw_only=True)
class Region:
    """`force` is the slab's at the region's greatest moment; `resistance` is one connector's."""

    start: float
    end: float
    force: float
    resistance: float
    per_row: int

    @property
    def count(self) -> int:
        return math.ceil(round(self.force / self.resistance, 9))

    @property
    def pitch(self) -> float:
        """In inches, with a row at each end."""
        return 12 * (self.end - self.start) / max(self.count / self.per_row - 1, 1)


def connector_regions(
    analysis: Analysis, points: Contraflexure, resistance: float, per_row: int, least_pitch: float
) -> list[Region]:
    geometry, stations = analysis.floorbeam.geometry, analysis.stations

    def region(peak: float, other_end: float, *, sagging: bool) -> list[Region]:
        if abs(other_end - peak) <= SAME_POINT_FT:
            return []
        own_side = (stations.inside > peak) == (other_end > peak)
        section = analysis.net[int(np.where(own_side, np.abs(stations.x - peak), np.inf).argmin())]
        slab = section.slab
        assert slab is not None
        force = slab_force(
            given("f'c", slab.fc, "ksi"),
            given("As", slab.width * slab.thickness, "in^2"),
            given("Py", section.steel_yield_force, "kip"),
            sagging,
        )
        start, end = sorted((peak, other_end))
        return [
            Region(
                start=start,
                end=end,
                force=float(force.value),
                resistance=resistance,
                per_row=per_row,
            )
        ]

    zeros = points.x.tolist() if len(points.x) == 2 else [points.crest] * 2
    regions = []
    for support, tip, zero in zip(
        (0.0, geometry.span), (geometry.left_end, geometry.right_end), zeros, strict=True
    ):
        hogging = region(support, zero, sagging=False)
        sagging = region(points.crest, zero if hogging else support, sagging=True)
        if hogging and sagging and hogging[0].pitch < least_pitch:
            # AASHTO lets both forces be shared over the whole way from crest to support.
            start, end = sorted((support, points.crest))
            force = hogging.pop().force + sagging[0].force
            sagging = [replace(sagging[0], start=start, end=end, force=force)]
        regions += region(support, tip, sagging=False) + hogging + sagging
    return sorted(regions, key=lambda each: each.start)
