"""What a reader must know before relying on a slab's ratings and checks."""

from collections.abc import Iterator

from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.effects import SPAN_OVER_DEFLECTION, Envelope, deflection_ratios
from spanrate.programs.slab.model import VSLAB

DESIGN_ONLY = "the bars as built, since CTL asks for a design"
MASKED = "pass with V Slab's interpolated moments, but fail with the exact ones"


def cautions_of(assessment: Assessment, design: Envelope | None) -> Iterator[str]:
    if assessment.structure.slab.control.designs:
        yield "These ratings are for the bars that this run designed, not for bars as built."
    if assessment.structure.slab.control.practice is VSLAB:
        yield "Practice VSLAB departs from AASHTO; the analysis chapter lists how."
    if masked := assessment.masked_faults:
        yield f"Checks at {len({(f.strip, f.x) for f in masked})} more point(s) {MASKED}."
    if assessment.trip is not None:
        yield "The section checks are for the deck's own design loads, not for the permit truck."
    if design is not None:
        least, limit = deflection_ratios(design).min(), SPAN_OVER_DEFLECTION
        if least < limit:
            yield f"Live load deflects span / {least:.0f}; the optional limit is span / {limit}."
