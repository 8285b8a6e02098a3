"""Designing all the bars, and proving the design by the checks and ratings of a rating run."""

from dataclasses import dataclass, replace
from itertools import compress, pairwise

import numpy as np

from spanrate.programs.slab.analysis.ratings import deck_cases
from spanrate.programs.slab.analysis.structure import Sections, Structure
from spanrate.programs.slab.assessment import assess
from spanrate.programs.slab.bars import Steel
from spanrate.programs.slab.checks.demands import (
    DesignLoads,
    demands_on,
    design_loads,
    factored_live,
    interpolated,
    moments_of,
)
from spanrate.programs.slab.checks.limits import OtherFace, other_face
from spanrate.programs.slab.design.layer import NoDesignError, Zone, lightest_bars
from spanrate.programs.slab.model import FOOT, Bar, Face, Strip
from spanrate.programs.slab.profile import Points, Profile
from spanrate.results.arrays import Array

_INTERVALS_A_SPAN = 80
_INTERVALS_A_HAUNCH = 12
_CLOSE_SECOND = 0.9
# Bars are chosen on a grid and with the other face's steel assumed. If the full checks then find
# a fault, they are chosen again with that steel known and a wider margin.
_MARGINS = (1.0005, 1.002, 1.01, 1.03, 1.1)


def design_bars(bare: Structure) -> tuple[Bar, ...]:
    """Raises NoDesignError if no bars pass every check and rate at least 1.0."""
    loads = bare.slab.dead_loads
    in_both = loads.extras_in_design and loads.extras_in_rating
    slab = replace(bare.slab, dead_loads=replace(loads, extras_in_rating=in_both))
    brief = _brief(replace(bare, slab=slab))
    steel = brief.sections.steel
    for margin in _MARGINS:
        bars = brief.choose(steel, margin)
        structure = brief.sections.structure.with_bars(bars)
        if (fault := _first_fault(structure)) is None:
            return bars
        steel = structure.reinforcement.effective(brief.sections.points)
    raise NoDesignError(fault)


def zone_ends(profile: Profile, face: Face) -> Array:
    """Main bars lap where they work least: the bottom ones at supports, the top ones at midspan."""
    supports = profile.supports
    if face is Face.BOTTOM or len(supports) == 2:
        return supports
    return np.array([0.0, *np.round((supports[:-1] + supports[1:]) / 2, 1), profile.length])


@dataclass(frozen=True, eq=False)
class _Brief:
    """What the bars must carry at the points of a fine grid; laid out like `Demands.values`."""

    sections: Sections
    demands: Array

    def choose(self, steel: Steel, margin: float) -> tuple[Bar, ...]:
        """`steel` stands in for the face opposite the one in hand."""
        other = other_face(self.sections.section_with(steel))
        bars = []
        for face in Face:
            ends = zone_ends(self.sections.structure.profile, face)
            floors: list[list[Bar]] = [[] for _ in ends[1:]]
            for strip in Strip:
                zones = [
                    self._zone(strip, face, stretch, other, floor, margin)
                    for stretch, floor in zip(pairwise(ends), floors, strict=True)
                ]
                floors = lightest_bars(zones)
                bars += [bar for zone in floors for bar in zone]
        return tuple(sorted(bars, key=lambda bar: (bar.strip, bar.face, not bar.main)))

    def _zone(
        self,
        strip: Strip,
        face: Face,
        stretch: tuple[float, float],
        other: OtherFace,
        floor: list[Bar],
        margin: float,
    ) -> Zone:
        points = self.sections.points
        own = points.within(*stretch)
        area, d, dc = (values[strip, face, own] for values in (other.area, other.d, other.dc))
        return Zone(
            sections=self.sections.structure.at(Points(points.x[own], points.right[own])),
            strip=strip,
            face=face,
            demands=self.demands[:, strip, face, own],
            other=OtherFace(area=area, d=d, dc=dc),
            floor=floor,
            margin=margin,
        )


def _contenders(structure: Structure) -> DesignLoads:
    """Without the vehicles that come near governing nowhere on the search grid."""
    grid, loads = structure.search_grid, design_loads(structure, deck_cases(structure))
    live = factored_live(grid, loads, moments_of(grid, loads))
    near = (live > _CLOSE_SECOND * live.max(axis=0)).reshape(len(live), -1).any(axis=1)
    return replace(loads, others=tuple(compress(loads.others, near[1:])))


def _brief(structure: Structure) -> _Brief:
    profile = structure.profile
    x = [
        *structure.search_grid.points.x,
        *profile.interval_points(_INTERVALS_A_SPAN),
        *profile.haunch_points(_INTERVALS_A_HAUNCH),
    ]
    sections = structure.at(profile.points(x, zone_ends(profile, Face.TOP)[1:-1]))
    loads = _contenders(structure)
    moments = moments_of(sections, loads)
    exact = demands_on(sections, loads, moments)
    demands = exact.values
    if structure.slab.control.practice.interpolates_checks:
        straight = interpolated(sections, exact).values
        # The smallest fatigue moment, last of the four, is worse where it is less.
        demands[:3], demands[3:] = (
            np.maximum(demands, straight)[:3],
            np.minimum(demands, straight)[3:],
        )
    rated = sections.rating_permanent.value + factored_live(sections, loads, moments).max(axis=0)
    factor = structure.slab.traffic.conditions.capacity_factor
    demands[0] = np.maximum(demands[0], FOOT * rated / factor)
    return _Brief(sections, demands)


def _first_fault(structure: Structure) -> str | None:
    assessment = assess(structure)
    for fault in assessment.faults + assessment.masked_faults:
        place = f"the {fault.face.label} of the {fault.strip.label} strip"
        return f"{place}: the best bars found fail {fault.name.check} at {fault.x:.2f} ft"
    for block in assessment.blocks:
        if block.rf.min() < 1:
            return (
                f"the {block.member} strip: the best bars found rate below 1.0 for {block.vehicle}"
            )
    return None
