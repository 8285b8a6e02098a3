"""Calculation sheets: each governing rating, and the closest call of each section check."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.common.sheets import rating_sheet, step, steps_of
from spanrate.programs.slab.analysis.live_loads import placement
from spanrate.programs.slab.analysis.ratings import RatedCase
from spanrate.programs.slab.analysis.structure import Sections
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.checks.limits import Limit
from spanrate.programs.slab.model import FACE_SIGNS, Face, Strip
from spanrate.rating.governing import governing
from spanrate.report.document import Sheet, SheetPart, Step
from spanrate.spec.terms import Term
from spanrate.spec.workings import Place, figure, value_at, workings

_SIGNS = "Moments are for a foot of width, and positive where they stretch the {} face."


def rating_sheets(assessment: Assessment) -> Iterator[Sheet]:
    for rated in assessment.rated:
        [(block, point)] = governing(rated.blocks)
        place = rated.place_of(block, point)
        strip, face = Strip(place[0]), Face(place[1])
        yield rating_sheet(
            block.rating(point),
            rated.check,
            place,
            before=[_bars(rated.crossing.sections, place), _placement(rated, place)],
            load_note=f"The {strip.label} strip. {_SIGNS.format(face.label)}",
        )


def _bars(sections: Sections, place: Place) -> SheetPart:
    """The sets of bars that lie at the point, and how much of each counts."""
    reinforcement, x = sections.structure.reinforcement, sections.points.x[place[2]]
    shares = reinforcement.developed_shares(sections.points)[:, place[2]].tolist()
    here = [
        (placed.bar, share)
        for placed, share in zip(reinforcement.bars, shares, strict=True)
        if (placed.bar.strip, placed.bar.face) == place[:2]
        and placed.bar.start <= x <= placed.bar.end
    ]
    steps = [
        step(
            f"#{bar.size.number} at {bar.spacing:g} in, from {bar.start:g} to {bar.end:g} ft",
            f"As{number}",
            bar.area * share,
            "in^2",
            equation="area * developed share",
            numbers=f"{figure(bar.area)} * {figure(share)}",
        )
        for number, (bar, share) in enumerate(here, start=1)
    ]
    note = (
        "As is their sum, in a foot of width. A bar develops in a straight line from its end, and"
        " counts for nothing at or beyond its theoretical cut-off."
    )
    return SheetPart("Bars", steps or [Step(what="Bars", result="none on this face")], note)


def _placement(rated: RatedCase, place: Place) -> SheetPart:
    """The governing axles and the ordinates under them, which a checker can sum."""
    crossing = rated.crossing
    moments, face = crossing.moments, Face(place[1])
    pattern = moments.patterns[moments.strip_pattern[place]]
    line = crossing.sections.moment_lines.select(place[2])
    axles = placement(crossing.sections, place[2], crossing.loading, pattern, face)
    ordinates = FACE_SIGNS[0, face] * line.at(axles.positions)[0]
    acting = np.flatnonzero(axles.loads * ordinates)
    steps = [
        step(
            f"Axle {n + 1}, at {axles.positions[n]:.2f} ft",
            f"M{n + 1}",
            float(axles.loads[n] * ordinates[n]),
            "kip-ft",
            equation="load * ordinate",
            numbers=f"{figure(axles.loads[n])} * {figure(ordinates[n])}",
        )
        for n in acting
    ]
    none = [Step(what="Axles", result="none adds to this moment")]
    note = (
        f"The governing pattern is the {pattern.label}. Axles that add nothing are left out. Maxles"
        " is their sum; Mlane is any lane load times the area of the influence line that adds."
    )
    return SheetPart("One lane's axles", steps or none, note)


def check_sheets(assessment: Assessment) -> Iterator[Sheet]:
    checks, required = assessment.checks, assessment.required
    yield from _check_sheet(
        "STRENGTH AND MINIMUM STEEL",
        assessment,
        [checks.strength, checks.minimum_steel],
        [required.for_strength],
    )
    yield from _check_sheet(
        "CRACK CONTROL", assessment, [checks.crack_spacing, checks.service_stress]
    )
    if checks.fatigue is not None:
        yield from _check_sheet("FATIGUE OF THE BARS", assessment, [checks.fatigue.limit])


def _check_sheet(
    title: str, assessment: Assessment, limits: Sequence[Limit], also: Sequence[Term] = ()
) -> Iterator[Sheet]:
    """None where the check applies nowhere."""
    reserve = np.min([limit.reserve for limit in limits], axis=0).round(9)
    if reserve.min() == np.inf:
        return
    place = tuple(map(int, np.unravel_index(reserve.argmin(), reserve.shape)))
    strip, face = Strip(place[0]), Face(place[1])
    terms = [term for limit in limits for term in (limit.demand, limit.capacity)]
    verdicts = [
        Step(
            what=limit.name.check.capitalize(),
            article=limit.name.article,
            result=f"{figure(value_at(limit.demand.value, place))} against a limit of"
            f" {figure(value_at(limit.capacity.value, place))} {limit.name.unit}:"
            f" {'FAILS' if limit.fails[place] else 'passes'}",
        )
        for limit in sorted(limits, key=lambda limit: -limit.reserve[place])
    ]
    x = assessment.sections.points.x[place[2]]
    yield Sheet(
        title,
        [
            SheetPart(
                "Section", steps_of(workings(place, *terms, *also)), _SIGNS.format(face.label)
            ),
            SheetPart("Check", verdicts),
        ],
        f"The least reserve: {face.label} of the {strip.label} strip at {x:.2f} ft",
    )
