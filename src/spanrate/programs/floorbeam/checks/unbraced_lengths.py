"""Unbraced lengths, and which are prismatic by section 3.6.12 of the floorbeam manual."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.results.arrays import Index

_IGNORABLE_SHARE = 0.2
_LEAST_INERTIA_SHARE = 0.5
_SAME_MOMENT_KIP_FT = 1e-6


@dataclass(frozen=True, kw_only=True)
class UnbracedLength:
    """`stations` lie in it, in order; `counted` leaves out those past an ignored transition."""

    start: float
    end: float
    stations: Index
    counted: Index
    prismatic: bool
    free_tip: bool
    needs_approval: bool


def unbraced_lengths(analysis: Analysis, sign: int) -> list[UnbracedLength]:
    """For the flange that bending in the sense of `sign` compresses."""
    stations = analysis.stations
    braces = {stations.snap(x) for x in analysis.floorbeam.bracing.points}
    self_weight = sign * analysis.dead.effects["beam"][analysis.layout["moment"]]
    lengths = []
    for start, end in pairwise(sorted(braces | {stations.x[0], stations.x[-1]})):
        inside = np.flatnonzero(stations.between(start, end))
        runs = _runs(analysis, inside.tolist())
        counted = runs
        rise = self_weight[inside[-1]] - self_weight[inside[0]]
        if abs(rise) > _SAME_MOMENT_KIP_FT:
            ordered = runs if rise > 0 else [run[::-1] for run in reversed(runs)]
            counted = _without_ignorable(analysis, ordered, end - start)
        lengths.append(
            UnbracedLength(
                start=float(start),
                end=float(end),
                stations=inside,
                counted=np.sort(np.concatenate(counted)),
                prismatic=len(counted) == 1,
                free_tip=not {start, end} <= braces,
                needs_approval=sign < 0 and _tapers_past_a_transition(analysis, inside),
            )
        )
    return lengths


def _flanges(section: CrossSection) -> tuple[float, ...]:
    sizes = (size for f in (section.top, section.bottom) for size in (f.width, f.thickness))
    return tuple(round(size, 6) for size in sizes)


def _runs(analysis: Analysis, stations: Sequence[int]) -> list[list[int]]:
    """Stretches of one section. A change of web thickness alone is no transition."""

    def sizes(station: int) -> tuple[float, ...]:
        return round(analysis.net[station].web_depth, 6), *_flanges(analysis.net[station])

    return [list(run) for _, run in groupby(stations, key=sizes)]


def _without_ignorable(
    analysis: Analysis, runs: Sequence[list[int]], length: float
) -> list[list[int]]:
    """`runs` start from the brace with the smaller moment."""
    x, reach = analysis.stations.x, _IGNORABLE_SHARE * length + SAME_POINT_FT / 2
    near = sum(abs(x[run[-1]] - x[runs[0][0]]) <= reach for run in runs[:-1])
    main = analysis.net[runs[near][0]]

    def ignorable(section: CrossSection) -> bool:
        pairs = ((section.top, main.top), (section.bottom, main.bottom))
        return np.isclose(section.web_depth, main.web_depth).item() and all(
            own.lateral_inertia >= _LEAST_INERTIA_SHARE * other.lateral_inertia
            for own, other in pairs
        )

    # The manual keeps a larger section where more transitions follow; Cb is 1 then in any case,
    # and a larger section cannot have the least resistance.
    return [run for run in runs[:near] if not ignorable(analysis.net[run[0]])] + list(runs[near:])


def _tapers_past_a_transition(analysis: Analysis, inside: Index) -> bool:
    """A varying web with a flange transition more than a foot from both braces."""
    x, sections = analysis.stations.x[inside], [analysis.net[station] for station in inside]
    return len({round(section.web_depth, 6) for section in sections}) > 1 and any(
        _flanges(before) != _flanges(after) and min(at - x[0], x[-1] - at) > 1.0
        for at, (before, after) in zip(x[1:], pairwise(sections), strict=True)
    )
