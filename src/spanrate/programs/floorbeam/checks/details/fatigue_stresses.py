"""Unfactored stresses at the deck's fatigue details, and the S-N curves that they answer to."""

from collections.abc import Sequence
from dataclasses import dataclass

from spanrate.mechanics.sections import Elastic
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.dead_loads import ON_STEEL
from spanrate.programs.floorbeam.checks.details.unfactored import LATER_LOADS, dead_effect
from spanrate.programs.floorbeam.model.details import FatigueDetail
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.spec.steel.fatigue import CURVES, Curve, fillet_root_factor
from spanrate.spec.terms import given


@dataclass(frozen=True, kw_only=True)
class StressedDetail:
    """A detail on one side of its point. Tension is positive.

    `weld_root` is the curve for root cracks, where a fillet weld loads the end of a cover plate.
    """

    detail: FatigueDetail
    station: int
    dead: float
    under_sagging: float
    under_hogging: float
    weld_root: Curve | None

    @property
    def curves(self) -> list[Curve]:
        return [CURVES[self.detail.category], *([self.weld_root] if self.weld_root else [])]

    @property
    def stress_range(self) -> float:
        stresses = self.under_sagging, self.under_hogging, 0.0
        return max(stresses) - min(stresses)

    def sees_tension(self, live_factor: float) -> bool:
        """Article 6.6.1.2.1."""
        tension = live_factor * max(self.under_sagging, self.under_hogging, 0.0)
        return self.dead >= 0 or tension > -self.dead


def _stress(moment_kip_ft: float, section: Elastic, height: float) -> float:
    return float(12 * moment_kip_ft * (section.centroid - height) / section.inertia)


def stressed_details(analysis: Analysis) -> list[StressedDetail]:
    first, later = (dead_effect(analysis, "moment", loads) for loads in (ON_STEEL, LATER_LOADS))
    sagging, hogging = analysis.fatigue.extremes[:, analysis.layout["moment"]]
    found = []
    for detail in analysis.floorbeam.fatigue_details:
        stations = analysis.stations.at(detail.x).tolist()
        weld_root = _weld_root(detail, [analysis.net[at] for at in stations])
        for at in stations:
            section = analysis.net[at]
            height = min(detail.height, section.depth)
            lasting = section.long_term if later[at] > 0 else section.cracked
            stressed = StressedDetail(
                detail=detail,
                station=at,
                dead=_stress(first[at], section.steel, height)
                + _stress(later[at], lasting, height),
                under_sagging=_stress(sagging[at], section.short_term, height),
                under_hogging=_stress(hogging[at], section.cracked, height),
                weld_root=weld_root,
            )
            found.append(stressed)
    return sorted(found, key=lambda stressed: stressed.station)


def _weld_root(detail: FatigueDetail, sides: Sequence[CrossSection]) -> Curve | None:
    """Only at the face of a rolled beam where a cover plate ends (floorbeam manual 6.34.4)."""
    lighter = min(sides, key=lambda section: section.steel.inertia)
    if not detail.weld_throat or not lighter.range.shape:
        return None
    if detail.height <= 12 * SAME_POINT_FT:
        plates = {section.range.bottom_plate for section in sides}
    elif abs(detail.height - lighter.depth) <= 12 * SAME_POINT_FT:
        plates = {section.range.top_plate for section in sides}
    else:
        return None
    if len(plates) < 2:
        return None
    thickness = max(plate.thickness for plate in plates if plate)
    factor = fillet_root_factor(given("w", detail.weld_throat, "in"), given("tp", thickness, "in"))
    return CURVES["C"].scaled(float(factor.value))
