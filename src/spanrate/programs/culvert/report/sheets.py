"""Calculation sheets for the points that govern."""

from dataclasses import replace

from spanrate.programs.common.sheets import rating_sheet, steps_of
from spanrate.programs.culvert.checks.ratings import Finding
from spanrate.programs.culvert.report.placement import placement_of
from spanrate.report.document import Sheet, SheetPart, Step
from spanrate.spec.workings import workings

_SHORTEST_SHOWN = 0.005


def sheet_of(finding: Finding) -> Sheet:
    rating, fill, spread = finding.rating, finding.factors.fill, finding.factors.spread
    # No lateral load reaches a hinged-end box's top slab.
    is_beam = finding.look is not None and finding.look.strip.culvert.hinged_ends
    terms = [fill.earth] if is_beam else [fill.earth, fill.top_pressure]
    if not fill.hides_traffic:
        terms += [spread.length, spread.width, spread.impact] + [fill.surcharge] * (not is_beam)
    through_fill = steps_of(workings((), *terms))
    name = finding.check.names[finding.point.governs[0]]
    note = "Effects are on a one-foot strip, positive in the direction that is rated."
    if not is_beam:
        note += (
            " A permanent load takes its largest factor g or its smallest, whichever is worse;"
            " the smallest gEH includes the ratio of the two lateral pressures."
        )
    sheet = rating_sheet(
        rating,
        finding.check.as_check(name),
        finding.place,
        before=[SheetPart("Loads through the fill", through_fill), *_position(finding)],
        load_note=note,
    )
    later = [
        replace(part, steps=[step for step in part.steps if step not in through_fill])
        for part in sheet.parts[1:]
    ]
    subtitle = f"{rating.member.capitalize()} under {fill.depth:g} ft of fill. {sheet.subtitle}"
    title = f"{sheet.title}: {rating.member.upper()}, {rating.effect.upper()}"
    return replace(sheet, title=title, parts=[sheet.parts[0], *later], subtitle=subtitle)


def _position(finding: Finding) -> list[SheetPart]:
    placement = placement_of(finding)
    if placement is None:
        return []
    steps = []
    for patch in placement.patches:
        loads = " + ".join(f"{load:g}" for _, load in patch.axles)
        if patch.end - patch.start < _SHORTEST_SHOWN:
            steps.append(Step(what=f"Axle of {loads} kip, at", result=patch.start, unit="ft"))
        else:
            what = f"{loads} kip, spread from {patch.start:z.2f} to {patch.end:z.2f} ft"
            steps.append(Step(what=what, symbol="q", result=patch.pressure, unit="kip/ft"))
    note = f"The {placement.label}, measured from the left wall's centreline."
    if finding.look and finding.look.strip.culvert.lrfr:
        note += " Any part of a patch that relieves the effect is neglected."
    return [SheetPart("Position of the vehicle", steps, note)]
