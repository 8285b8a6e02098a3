"""Running a deck through the program that it is for."""

from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from spanrate.deck.commands import Deck, skipping_unusable
from spanrate.deck.decoding import read_capped
from spanrate.deck.guidance import with_guidance
from spanrate.deck.messages import MessageLog
from spanrate.deck.parsing import read_deck
from spanrate.programs.common.documents import deck_document
from spanrate.programs.common.input_tables import guided_messages, input_echo, overlay_note
from spanrate.programs.common.model import Identity
from spanrate.programs.common.protocol import PermitTrip, Program, Run, RunOptions
from spanrate.programs.common.reading import read_identity
from spanrate.programs.common.screening import Prepared
from spanrate.programs.common.summary import summary_of
from spanrate.programs.registry import PROGRAMS, load_program, load_screener
from spanrate.report.document import Block, Chapter, Document, Paragraph
from spanrate.results.messages import DeckError, Message
from spanrate.results.result import Result

_Path = str | PathLike[str]


def run(text: str | bytes, *, name: str = "deck", parameter_defs: _Path | None = None) -> Result:
    """Rate a deck's text. `name` stands in messages, and is the id if the deck gives none.

    Raises DeckError, with all the messages, if the deck has errors.
    """
    return _result(text, name, name, parameter_defs)


def run_file(path: _Path, *, parameter_defs: _Path | None = None) -> Result:
    """Rate a deck file. Raises DeckError if it has errors, and OSError if it cannot be read."""
    file = Path(path)
    return _result(read_capped(file), file.name, file.stem, parameter_defs)


def run_deck(source: bytes | str, *, file_name: str, default_id: str, options: RunOptions) -> Run:
    """Rate a deck. One with errors gives a run too: its messages, and a report that shows them."""
    deck, program = _read(source, file_name, options)
    identity = read_identity(deck, default_id)
    if program is None or deck.has_errors:
        return _failed_run(deck, program, identity, _all_messages(deck, program, options))
    try:
        rated = program.run(deck, identity, options)
    except DeckError as error:
        return _failed_run(deck, program, identity, error.messages)
    if options.permit:
        rated = _naming_trip(rated, options.permit)
    messages = with_guidance(rated.result.messages, deck)
    return replace(rated, result=replace(rated.result, messages=messages))


def check_deck(source: bytes | str, *, file_name: str, options: RunOptions) -> tuple[Message, ...]:
    """A deck's errors and warnings, without rating it."""
    deck, program = _read(source, file_name, options)
    return with_guidance(_all_messages(deck, program, options), deck)


def identify_deck(
    source: bytes | str, *, file_name: str, default_id: str, options: RunOptions
) -> tuple[str, Identity]:
    """The deck's program and its names; no program sees the deck."""
    deck, program = _read(source, file_name, options)
    name = deck.definitions.program if program else "unknown"
    return name, read_identity(deck, default_id)


@dataclass(frozen=True, kw_only=True)
class Preparation:
    """A deck made ready for screening; or, with no `prepared`, the errors that prevent it."""

    program: str | None
    identity: Identity
    prepared: Prepared | None = None
    errors: tuple[Message, ...] = ()


def prepare_deck(
    source: bytes | str, *, file_name: str, default_id: str, options: RunOptions
) -> Preparation:
    deck, program = _read(source, file_name, options)
    name, identity = deck.definitions.program if program else None, read_identity(deck, default_id)
    if name is None or deck.has_errors:
        messages = _all_messages(deck, program, options)
    else:
        try:
            prepared = load_screener(name).prepare(deck, identity, options)
            return Preparation(program=name, identity=identity, prepared=prepared)
        except DeckError as error:
            messages = error.messages
    errors = tuple(message for message in messages if message.status == "E")
    return Preparation(program=name, identity=identity, errors=errors)


def _result(source: bytes | str, file_name: str, default_id: str, overlay: _Path | None) -> Result:
    options = RunOptions(parameter_defs=None if overlay is None else Path(overlay))
    result = run_deck(source, file_name=file_name, default_id=default_id, options=options).result
    if result.status == "errors":
        raise DeckError(result.messages)
    return result


def _read(source: bytes | str, file_name: str, options: RunOptions) -> tuple[Deck, Program | None]:
    """The deck and its program; a file that is refused as a whole has none."""
    overlay = options.parameter_defs
    deck = read_deck(source, file_name=file_name, programs=tuple(PROGRAMS), overlay=overlay)
    name = deck.definitions.program
    return deck, load_program(name) if name in PROGRAMS else None


def _all_messages(deck: Deck, program: Program | None, options: RunOptions) -> tuple[Message, ...]:
    if program is not None:
        try:
            with skipping_unusable():
                return program.check(deck, options)
        except DeckError as error:
            return MessageLog(deck.file_name, deck.messages + error.messages).messages
    return MessageLog.of(deck).messages


def _naming_trip(rated: Run, trip: PermitTrip) -> Run:
    """A report that backs a restricted permit must not read as one for a free crossing."""

    def document() -> Document:
        whole = rated.document()
        summary = whole.summary or summary_of(rated.result)
        speed = "at a crawl" if trip.crawl else "at speed"
        crossing = f"{trip.name}, {speed}, {'alone' if trip.alone else 'in traffic'}"
        facts = (*summary.facts, ("Permit", crossing), *(("Warning", d) for d in trip.doubts))
        return replace(whole, summary=replace(summary, facts=facts))

    cautions = rated.result.cautions + trip.doubts
    if terms := ["at a crawl"] * trip.crawl + ["alone"] * trip.alone:
        cautions += (f"These ratings hold only if the truck crosses {' and '.join(terms)}.",)
    return replace(rated, result=replace(rated.result, cautions=cautions), document=document)


def _failed_run(
    deck: Deck, program: Program | None, identity: Identity, messages: tuple[Message, ...]
) -> Run:
    messages = with_guidance(messages, deck)

    def document() -> Document:
        verdict = Paragraph("The input has errors, so nothing was rated.")
        blocks: list[Block] = [verdict, *overlay_note(deck), guided_messages(messages)]
        if deck.lines:
            blocks.append(input_echo(deck))
        return deck_document(
            program.TITLE if program else "Bridge Load Rating",
            deck,
            identity,
            chapters=[Chapter("INPUT ERRORS", blocks)],
        )

    result = Result(
        program=deck.definitions.program if program else "unknown",
        title=identity.titles[0] if identity.titles else "",
        id=identity.id,
        bridge=identity.bridge,
        scope=program.SCOPE if program else "nothing was rated",
        messages=messages,
    )
    return Run(result=result, document=document, wants_pdf=False)
