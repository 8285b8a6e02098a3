"""Stiffeners at many places, read as arrays, and their sections."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.model.details import Stiffener
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel.girder import Web
from spanrate.spec.steel.stiffeners import WEB_STRIP_THICKNESSES, Outstand
from spanrate.spec.terms import given


@dataclass(frozen=True, kw_only=True)
class StiffenerSizes:
    """NaN where there is none. `leg` is what an angle has on the web beyond its outstand."""

    outstand: Outstand
    leg: Array
    paired: Mask

    def _moment(self, order: int, gap: Array | float) -> Array:
        """One side's area (0), first (1) or second moment about a line `gap` inside the web."""
        b, t, power = self.outstand.b.value, self.outstand.t.value, order + 1
        parts = t * ((gap + b) ** power - gap**power) + self.leg * ((gap + t) ** power - gap**power)
        return np.asarray(parts / power)

    def transverse_inertia(self, web: Web) -> Array:
        """About the face of the web, or for a pair about its middle (6.10.11.1.3)."""
        return np.where(self.paired, 2 * self._moment(2, web.tw.value / 2), self._moment(2, 0.0))

    def with_web_strip(self, web: Web) -> tuple[Array, Array]:
        """Area, and inertia about the common centroid (6.10.11.3.3)."""
        tw, sides = web.tw.value, 1 + self.paired
        weaker = np.minimum(web.fyw.value / self.outstand.fy.value, 1)
        strip = 2 * WEB_STRIP_THICKNESSES * tw**2 * weaker
        area = strip + sides * self._moment(0, tw / 2)
        first_moment = np.where(self.paired, 0.0, self._moment(1, tw / 2))
        return area, strip * tw**2 / 12 + sides * self._moment(2, tw / 2) - first_moment**2 / area


def sizes_of(stiffeners: Sequence[Stiffener | None]) -> StiffenerSizes:
    absent = (np.nan,) * 5
    width, thickness, fy, leg, paired = np.array(
        [(s.width, s.thickness, s.fy, s.web_leg, s.paired) if s else absent for s in stiffeners]
    ).T
    return StiffenerSizes(
        outstand=Outstand(
            b=given("bs", width, "in"), t=given("ts", thickness, "in"), fy=given("Fys", fy, "ksi")
        ),
        leg=np.maximum(leg - thickness, 0.0),
        paired=paired == 1,
    )
