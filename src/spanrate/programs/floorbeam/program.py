"""The floorbeam program, as the registry sees it."""

from spanrate.deck.commands import Deck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.floorbeam.analysis.analyse import analyse
from spanrate.programs.floorbeam.checks.ratings import rate
from spanrate.programs.floorbeam.effects import effects_of
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.rating.governing import governing
from spanrate.report.document import Document
from spanrate.results.messages import DeckError, Message
from spanrate.results.result import Result

TITLE = "LRFD Floorbeam Analysis and Rating"
SCOPE = "this floorbeam only"


def check(deck: Deck, options: RunOptions) -> tuple[Message, ...]:
    try:
        return read_floorbeam(deck, options)[1]
    except DeckError as error:
        return error.messages


def run(deck: Deck, identity: Identity, options: RunOptions) -> Run:
    floorbeam, messages = read_floorbeam(deck, options)
    analysis = analyse(floorbeam)
    ratings = rate(analysis)
    result = Result(
        program="floorbeam",
        title=identity.titles[0] if identity.titles else "",
        id=identity.id,
        bridge=identity.bridge,
        scope=SCOPE,
        messages=messages,
        ratings=tuple(block.rating(point) for block, point in governing(ratings.blocks)),
        effects=tuple(effects_of(analysis)),
        _blocks=ratings.blocks,
    )

    def document() -> Document:
        return Document(program=TITLE, titles=identity.titles, file_name="", chapters=[])

    return Run(result=result, document=document, wants_pdf=not identity.for_permit_routing)
