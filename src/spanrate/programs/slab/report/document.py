"""The slab's whole report."""

from collections.abc import Iterator, Sequence

from spanrate.deck.commands import Deck
from spanrate.programs.common import input_tables
from spanrate.programs.common.documents import deck_document
from spanrate.programs.common.model import Identity
from spanrate.programs.common.summary import summary_of
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.cautions import MASKED
from spanrate.programs.slab.design.schedule import schedule_of
from spanrate.programs.slab.effects import Envelope, design_envelope
from spanrate.programs.slab.model import VSLAB
from spanrate.programs.slab.report import bar_tables, check_tables, load_tables
from spanrate.programs.slab.report.figures import figures_of
from spanrate.programs.slab.report.sheets import check_sheets, rating_sheets
from spanrate.report.document import Block, Chapter, Document, Legend, Paragraph
from spanrate.results.result import Result

_VSLAB_DEPARTURES = (
    "Axles that relieve an effect are counted, not neglected.",
    "The 90% truck pair applies to negative moment at every point.",
    "Dead load that relieves takes the largest load factors, not the smallest.",
    "In fatigue, the edge strip takes the interior's width, not one wheel line on its own.",
    "Crack control applies above 0.8 x 1.2 fr S, not 0.8 fr S.",
    "The section checks take their moments from straight lines between the interval points."
    " Effects and ratings are exact at every point.",
)


def slab_document(
    title: str,
    deck: Deck,
    identity: Identity,
    result: Result,
    assessment: Assessment,
    envelopes: Sequence[Envelope],
) -> Document:
    structure = assessment.structure
    design = design_envelope(assessment, envelopes)
    given: list[Block] = [
        *input_tables.overlay_note(deck),
        input_tables.input_echo(deck),
        *input_tables.message_blocks(result.messages),
        *input_tables.input_summary(deck),
    ]
    bars: list[Block] = [
        *(bar_tables.schedule_blocks(structure) if structure.slab.control.designs else ()),
        bar_tables.cut_off_table(structure),
        bar_tables.development_table(structure),
        bar_tables.transverse_table(assessment),
    ]
    ratings = [table for rated in assessment.rated for table in check_tables.rating_tables(rated)]
    return deck_document(
        title,
        deck,
        identity,
        summary=summary_of(result, facts=list(_facts(assessment))),
        figures=list(figures_of(assessment)),
        sheets=[*rating_sheets(assessment), *check_sheets(assessment)],
        chapters=[
            Chapter("INPUT", given),
            Chapter("REINFORCEMENT", bars),
            Chapter("ANALYSIS", list(_analysis(assessment, envelopes, design))),
            Chapter("SPECIFICATION CHECKS", list(_checks(assessment))),
            Chapter("RATING FACTORS", [check_tables.lowest_ratings(assessment), *ratings]),
        ],
    )


def _facts(assessment: Assessment) -> Iterator[tuple[str, str]]:
    structure = assessment.structure
    slab, strips = structure.slab, structure.strips
    depths = dict.fromkeys(f"{span.depth:g}" for span in slab.spans)
    haunches = f", haunched to {max(h.depth for h in slab.haunches):g} in" if slab.haunches else ""
    yield "Spans", " + ".join(f"{span.length:g}" for span in slab.spans) + " ft"
    yield "Slab", f"{', '.join(depths)} in deep{haunches}; {slab.plan.overall_width:g} ft wide"
    yield "Materials", f"f'c {slab.materials.fc:g} ksi, fy {slab.materials.fy:g} ksi"
    widths = (float(width.value) for width in (strips.interior_width, strips.edge_width))
    yield "Strip widths", "interior {:.2f} ft, edge {:.2f} ft".format(*widths)
    yield "Practice", slab.control.practice.name
    if (factor := slab.traffic.conditions.capacity_factor) != 1:
        yield "Condition x system", f"{factor:.3f}"
    if slab.control.designs:
        weight = sum(line.weight for line in schedule_of(structure))
        yield "Design", f"{weight:,.0f} lb of longitudinal bars; see the bar schedule"


def _analysis(
    assessment: Assessment, envelopes: Sequence[Envelope], design: Envelope | None
) -> Iterator[Block]:
    if assessment.structure.slab.control.practice is VSLAB:
        entries = [(f"{n}.", text) for n, text in enumerate(_VSLAB_DEPARTURES, start=1)]
        yield Legend("PRACTICE VSLAB DEPARTS FROM AASHTO", entries)
    yield from load_tables.strip_tables(assessment.structure)
    yield load_tables.reaction_table(assessment, envelopes)
    yield load_tables.dead_load_table(assessment)
    for envelope in envelopes:
        yield load_tables.envelope_table(envelope)
        if envelope is design:
            yield load_tables.lane_load_table(envelope)
            yield load_tables.deflection_table(envelope)
            yield load_tables.shear_table(assessment, envelope)


def _checks(assessment: Assessment) -> Iterator[Block]:
    yield Paragraph(
        "Besides the tables below, the bars as laid are checked for shrinkage and temperature"
        " steel, largest and smallest spacing, length to develop, no more than half of the steel"
        " cut off at one section, and no less steel at the edge than in the interior."
        + ("" if assessment.faults else " No check fails."),
        "CHECKS MADE",
    )
    if assessment.faults:
        yield check_tables.fault_table("FAILED CHECKS", assessment.faults)
    if assessment.masked_faults:
        title = "CHECKS THAT FAIL WITH EXACT MOMENTS"
        yield check_tables.fault_table(title, assessment.masked_faults, [f"These {MASKED}."])
    yield from check_tables.check_tables(assessment)
