"""Building an index from a folder of decks, redoing only what has changed."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass, replace
from itertools import tee
from pathlib import Path

from spanrate.permit.catalogue import Catalogue
from spanrate.permit.earlier import Earlier
from spanrate.permit.preparing import DeckText, prepare, unprepared
from spanrate.permit.stamps import Stamps
from spanrate.permit.store import Entry, Reader, writing
from spanrate.programs.agency import check_agency_files
from spanrate.workers.discovery import DeckFile, UnreadableError
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import Lost
from spanrate.workers.overlay import Files, definition_files, unpacked
from spanrate.workers.progress import with_progress

# Losing more than both of these looks more like a wrong or unmounted folder than like demolition.
_MOST_LOST_DECKS, _MOST_LOST_SHARE = 10, 0.1


class DoubtfulChangeError(Exception):
    """The new index would lack much that the old one has. Its text is for the user."""


@dataclass(frozen=True, kw_only=True)
class Tally:
    """`prepared`, `kept` and `stale` count decks. `dropped` are the structures no longer listed."""

    prepared: int
    kept: int
    stale: int
    dropped: Sequence[Entry]
    catalogue: Catalogue


def build_index(
    decks: Sequence[DeckFile], path: Path, executor: Executor, *, force: bool = False
) -> Tally:
    """Whatever stops this leaves `path` as it was.

    Raises DeckError if the agency's definitions cannot be used, DoubtfulChangeError unless
    `force` is set, OSError and WorkersError.
    """
    check_agency_files(agency := executor.parameter_defs)
    definitions = () if agency is None else definition_files(agency)
    # A copy, so that an edit during a long run cannot split the index between two sets of rules.
    executor = replace(executor, parameter_defs=unpacked(definitions or None))
    stamps = Stamps(definitions)
    with writing(path, definitions) as writer:
        with ExitStack() as stack:
            earlier = Earlier(None)
            with suppress(OSError):
                earlier = Earlier(stack.enter_context(closing(Reader(path))))
            if not force:
                _refuse_doubtful(earlier, len(decks), definitions)
            for kept in earlier.unchanged(decks, stamps, executor.parameter_defs):
                writer.add(*kept)
        done = {entry.file for entry in writer.entries}
        changed = [deck for deck in decks if deck.name not in done]
        with closing(_prepare_all(changed, executor)) as prepared:
            for entry, deck, record in with_progress(
                prepared, total=len(changed), label="Preparing decks"
            ):
                writer.add(earlier.placed(entry, deck), deck.source, record)
    return Tally(
        prepared=len(changed),
        kept=len(done),
        stale=len(stamps.stale(writer.entries)),
        dropped=earlier.missing_from(writer.entries),
        catalogue=Catalogue(writer.entries),
    )


def _refuse_doubtful(earlier: Earlier, count: int, definitions: Files) -> None:
    before = len(earlier.entries)
    if before - count > max(_MOST_LOST_DECKS, _MOST_LOST_SHARE * before):
        raise DoubtfulChangeError(f"the index has {before} decks, but only {count} were found")
    if earlier.definitions and not definitions:
        raise DoubtfulChangeError("the index was made with --parameter-defs, and none is given")


def _prepare_all(
    decks: Sequence[DeckFile], executor: Executor
) -> Generator[tuple[Entry, DeckText, bytes], None, None]:
    unreadable: dict[str, Lost] = {}

    def texts() -> Iterator[DeckText]:
        for deck in decks:
            try:
                yield DeckText(deck.name, deck.read())
            except UnreadableError as error:
                unreadable[deck.name] = Lost(str(error))
                yield DeckText(deck.name, b"")

    if not decks:
        return
    sent, held = tee(texts())
    with closing(executor.map(prepare, sent)) as answers:
        for given, text in zip(answers, held, strict=True):
            answer = unreadable.get(text.file, given)
            if isinstance(answer, Lost):
                yield unprepared(text, f"{text.file} was not prepared: {answer.reason}"), text, b""
            else:
                yield answer[0], text, answer[1]
