"""The slab program, as the registry sees it."""

from dataclasses import replace

from spanrate.deck.commands import Deck
from spanrate.deck.messages import MessageLog
from spanrate.programs.common.model import Identity
from spanrate.programs.common.posting import with_posting
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.assessment import Assessment, assess
from spanrate.programs.slab.bar_reader import bare_stretches
from spanrate.programs.slab.cautions import DESIGN_ONLY, cautions_of
from spanrate.programs.slab.design.designer import design_bars
from spanrate.programs.slab.design.layer import NoDesignError
from spanrate.programs.slab.details import details_of
from spanrate.programs.slab.effects import design_envelope, effects_of, envelopes_of
from spanrate.programs.slab.reader import read_structure
from spanrate.rating.governing import governing
from spanrate.report.document import Document
from spanrate.results.messages import DeckError, Message
from spanrate.results.result import NotChecked, Result

TITLE = "LRFD Slab Bridge Design and Rating"
SCOPE = "the slab in flexure; not its supports"


def check(deck: Deck, options: RunOptions) -> tuple[Message, ...]:
    log = MessageLog.of(deck)
    try:
        read_structure(deck, log, options)
    except DeckError as error:
        return error.messages
    return log.messages


def reinforced_structure(deck: Deck, log: MessageLog, options: RunOptions) -> Structure:
    """The deck's slab with its bars, given or designed. Raises DeckError if there is none."""
    structure = read_structure(deck, log, options)
    if not structure.slab.control.designs:
        return structure
    # Vehicles added to a whole run rate the deck's design; they must not change it.
    as_entered = read_structure(deck, log, replace(options, added_vehicles=())).slab
    try:
        return structure.with_bars(design_bars(replace(structure, slab=as_entered)))
    except NoDesignError as error:
        sentence = f"no design exists for {error}; deepen the slab or use stronger concrete"
        log.error(deck.one("CTL"), "run_type", "no-design", sentence)
        raise DeckError(log.messages) from error


def checks_not_made(structure: Structure) -> tuple[NotChecked, ...]:
    skipped = NotChecked(
        check="fatigue of the bars", reason="CTL turns the check off", strength=False
    )
    return () if structure.slab.control.fatigue else (skipped,)


def run(deck: Deck, identity: Identity, options: RunOptions) -> Run:
    log = MessageLog.of(deck)
    assessment = assess(reinforced_structure(deck, log, options), options.permit)
    _warn_of_bare_faces(assessment, log)
    envelopes, blocks = envelopes_of(assessment), assessment.blocks
    result = Result(
        program="slab",
        title=identity.titles[0] if identity.titles else "",
        id=identity.id,
        bridge=identity.bridge,
        scope=SCOPE,
        messages=log.messages,
        ratings=tuple(block.rating(point) for block, point in governing(blocks)),
        effects=tuple(effects_of(assessment, envelopes)),
        failures=tuple(fault.failure for fault in assessment.faults),
        not_checked=checks_not_made(assessment.structure),
        cautions=tuple(cautions_of(assessment, design_envelope(assessment, envelopes))),
        _blocks=blocks,
        _extras=details_of(assessment, envelopes),
    )
    slab = assessment.structure.slab
    gaps = [f"not checked: {DESIGN_ONLY}"] if slab.control.designs else []
    result = with_posting(result, options, slab.traffic.vehicles, gaps=gaps)

    def document() -> Document:
        from spanrate.programs.slab.report.document import slab_document

        return slab_document(TITLE, deck, identity, result, assessment, envelopes)

    return Run(result=result, document=document, wants_pdf=not identity.for_permit_routing)


def _warn_of_bare_faces(assessment: Assessment, log: MessageLog) -> None:
    sections = assessment.sections
    bare = (sections.steel.area == 0) & (assessment.exact_checks.demands.strength.value > 0)
    for sentence in bare_stretches(bare, sections.points.x, "factored load"):
        log.add("W", "no-steel", sentence, command="BAR")
