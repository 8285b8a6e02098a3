"""What the floorbeam adds to the summary page."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.common.summary import summary_of
from spanrate.programs.floorbeam.assessment import Assessment
from spanrate.programs.floorbeam.report.rating_summaries import beam_description
from spanrate.report.document import Summary
from spanrate.results.result import Result


def floorbeam_summary(found: Assessment, result: Result) -> Summary:
    floorbeam = found.ratings.analysis.floorbeam
    geometry, framing = floorbeam.geometry, floorbeam.framing
    span = f"{geometry.span:g} ft"
    if geometry.support_type != "simple":
        kind = "continuous" if geometry.support_type == "continuous" else "fixed"
        left, right = -geometry.left_end, geometry.right_end - geometry.span
        span += f", {kind} overhangs of {left:zg} and {right:g} ft"
    spacings = " and ".join(f"{spacing:g}" for spacing in dict.fromkeys(framing.adjacent_spacings))
    action = "composite" if floorbeam.composite else "noncomposite"
    facts = [
        ("Floorbeam", f"No. {framing.floorbeam_number} of {len(framing.spacings) + 1}"),
        ("Section", f"{action} {beam_description(found.ratings)}"),
        ("Span", span),
        ("Floor", f"{len(framing.stringers) or 'no'} stringers, floorbeams {spacings} ft apart"),
    ]
    return summary_of(result, facts=facts, cautions=list(_cautions(found)))


def _cautions(found: Assessment) -> Iterator[str]:
    floorbeam = found.ratings.analysis.floorbeam
    misshapen = [v.unmet for sense in found.findings.proportions for v in sense.verdicts]
    x = found.ratings.analysis.stations.x[np.any(misshapen, axis=0)]
    if len(x):
        yield (
            f"Sections between {x[0]:z.2f} and {x[-1]:z.2f} ft fail a proportion or ductility "
            "check. The resistance equations assume that those checks pass, so a rating above 1.0 "
            "there needs an engineer's judgement."
        )
    if floorbeam.live.mixed:
        mixed = floorbeam.live.mixed
        yield (
            f"{mixed.rated} is rated with {mixed.companion} in other lanes as a permanent load. "
            "The two are placed for their largest sum, which at some points may leave "
            f"{mixed.rated} off the floorbeam: read a factor above 1.0 as a pass, not as reserve."
        )
    if _unanchored_tension_field(found):
        yield (
            "The span's web panel beside a fixed overhang counts as an interior panel, with a "
            "tension field. If the web stops at the girder, nothing may anchor that field."
        )
    for verdict in found.verdicts:
        if verdict.weight == "approval" and verdict.unmet.any():
            yield f"The Chief Bridge Engineer must approve this: {verdict.finding}."


def _unanchored_tension_field(found: Assessment) -> bool:
    analysis, panels = found.ratings.analysis, found.ratings.panels
    geometry = analysis.floorbeam.geometry
    ends = np.flatnonzero(analysis.stations.between(0.0, geometry.span))[[0, -1]]
    relies_on_field = panels.vn.value[ends] > panels.vcr[ends] * (1 + 1e-9)
    return geometry.support_type == "fixed overhangs" and bool(relies_on_field.any())
