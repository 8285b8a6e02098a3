"""What the floorbeam adds to the summary page."""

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
    return summary_of(result, facts=facts)
