"""The floorbeam program, as the registry sees it."""

from spanrate.deck.commands import Deck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.posting import with_posting
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.assessment import assess
from spanrate.programs.floorbeam.cautions import cautions_of
from spanrate.programs.floorbeam.checks.verdicts import failures_of
from spanrate.programs.floorbeam.effects import effects_of
from spanrate.programs.floorbeam.permit_trip import under_permit
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.rating.governing import governing
from spanrate.report.document import Document
from spanrate.results.messages import DeckError, Message
from spanrate.results.result import Result

TITLE = titles.PROGRAM
SCOPE = "this floorbeam only"


def check(deck: Deck, options: RunOptions) -> tuple[Message, ...]:
    try:
        return read_floorbeam(deck, options)[1]
    except DeckError as error:
        return error.messages


def run(deck: Deck, identity: Identity, options: RunOptions) -> Run:
    floorbeam, messages = read_floorbeam(deck, options)
    found = assess(under_permit(floorbeam, options.permit) if options.permit else floorbeam)
    blocks = found.ratings.blocks
    result = Result(
        program="floorbeam",
        title=identity.titles[0] if identity.titles else "",
        id=identity.id,
        bridge=identity.bridge,
        scope=SCOPE,
        messages=messages,
        ratings=tuple(block.rating(point) for block, point in governing(blocks)),
        effects=tuple(effects_of(found.ratings.analysis)),
        failures=failures_of(found.verdicts),
        not_checked=tuple(found.details.not_checked),
        cautions=tuple(cautions_of(found)),
        _blocks=blocks,
    )
    result = with_posting(result, options, floorbeam.traffic.vehicles, member_only=True)

    def document() -> Document:
        # Imported here so that a caller who wants only the result does not pay for the report.
        from spanrate.programs.floorbeam.report.document import document_of

        return document_of(deck, identity, found, result)

    return Run(result=result, document=document, wants_pdf=not identity.for_permit_routing)
