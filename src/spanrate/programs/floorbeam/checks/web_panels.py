"""The web panel at each station (floorbeam manual 6.37), and its shear resistance."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.checks.girder import Girder
from spanrate.programs.floorbeam.model.details import Stiffener
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT, Floorbeam
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import shear
from spanrate.spec.terms import Term, given


@dataclass(frozen=True, kw_only=True)
class WebPanels:
    """`spacing` is in inches. `stiffeners` bound each panel; None where the deck has none at all.

    `entered` marks stations inside a TST range, and `stiffened` those whose panel is short enough
    to count.
    """

    spacing: Array
    longest: Array
    entered: Mask
    stiffened: Mask
    end_panel: Mask
    stiffeners: Sequence[Stiffener | None]
    c: Term
    vp: Term
    vn: Term

    @property
    def vcr(self) -> Array:
        return self.c.value * self.vp.value


@dataclass(frozen=True)
class _Panel:
    length_ft: float
    at_end: bool
    entered: bool
    stiffener: Stiffener | None


def _area(stiffener: Stiffener) -> float:
    leg = max(stiffener.web_leg - stiffener.thickness, 0.0)
    return (stiffener.width + leg) * stiffener.thickness * (1 + stiffener.paired)


def _panel_at(floorbeam: Floorbeam, x: float) -> _Panel:
    geometry, ranges = floorbeam.geometry, floorbeam.transverse_stiffeners

    def at_end(left: float, right: float) -> bool:
        return min(left - geometry.left_end, geometry.right_end - right) <= SAME_POINT_FT

    for own in ranges:
        if own.start < x < own.end:
            count = max(round((own.end - own.start) / own.spacing_ft), 1)
            step = (own.end - own.start) / count
            left = own.start + step * ((x - own.start) // step)
            return _Panel(own.spacing_ft, at_end(left, left + step), True, own.stiffener)
    before = [other for other in ranges if other.end <= x][-1:]
    after = [other for other in ranges if other.start >= x][:1]
    left = before[0].end if before else geometry.left_end
    right = after[0].start if after else geometry.right_end
    lighter = min((other.stiffener for other in before + after), key=_area, default=None)
    return _Panel(right - left, at_end(left, right), False, lighter)


def _widen_where_ranges_meet(analysis: Analysis, panels: list[_Panel]) -> None:
    """At the end of a range, the floorbeam manual checks both sides as the longer panel."""
    ranges = analysis.floorbeam.transverse_stiffeners
    for x in {x for own in ranges for x in (own.start, own.end)}:
        sides = analysis.stations.at(x).tolist()
        longer = max((panels[side] for side in sides), key=lambda panel: panel.length_ft)
        for side in sides:
            if panels[side].length_ft < longer.length_ft:
                panels[side] = replace(longer, at_end=longer.at_end or panels[side].at_end)


def web_panels(girder: Girder) -> WebPanels:
    analysis, web = girder.analysis, girder.web
    stations = analysis.stations
    # Probing close to the station finds its own panel, however short the panels are.
    beside = stations.x + np.clip(stations.inside - stations.x, -SAME_POINT_FT, SAME_POINT_FT)
    panels = [_panel_at(analysis.floorbeam, x) for x in beside.tolist()]
    _widen_where_ranges_meet(analysis, panels)
    spacing = np.array([12 * panel.length_ft for panel in panels])
    end_panel = np.array([panel.at_end for panel in panels])
    short = end_panel | girder.longitudinally_stiffened
    longest = web.d.value * np.where(short, shear.SHORT_PANEL_DEPTHS, shear.INTERIOR_PANEL_DEPTHS)
    stiffened = (spacing <= longest + 1e-6) & bool(analysis.floorbeam.transverse_stiffeners)
    do = given("do", spacing, "in", "Stiffener spacing")
    # With the thinned web here, corrosion could qualify a panel for the stronger tension field.
    areas = girder.of(
        lambda s: 2 * s.web_depth * s.range.web_thickness / (s.top.area + s.bottom.area)
    )
    web_to_flanges = given("aw", areas, "", "Twice the gross web's area over both flanges'")
    c = shear.buckling_ratio(web, do, stiffened)
    return WebPanels(
        spacing=spacing,
        longest=longest,
        entered=np.array([panel.entered for panel in panels]),
        stiffened=stiffened,
        end_panel=end_panel,
        stiffeners=[panel.stiffener for panel in panels],
        c=c,
        vp=shear.plastic_shear(web),
        vn=shear.nominal_shear(web, c, do, web_to_flanges, stiffened, end_panel),
    )
