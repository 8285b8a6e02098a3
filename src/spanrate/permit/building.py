"""Building an index from a folder of decks, redoing only what has changed."""

from collections.abc import Generator, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from itertools import tee
from pathlib import Path

from spanrate.deck.decoding import read_capped
from spanrate.deck.errors import RefusalError
from spanrate.deck.loading import load_definitions
from spanrate.loads.vehicles import vehicle_library
from spanrate.permit.catalogue import Catalogue
from spanrate.permit.preparing import DeckText, Stamps, prepare, unprepared
from spanrate.permit.store import Entry, Reader, Writer, checksum, writing
from spanrate.programs.registry import PROGRAMS
from spanrate.results.messages import DeckError, Message
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import Lost
from spanrate.workers.overlay import Files, definition_files
from spanrate.workers.progress import with_progress


@dataclass(frozen=True, kw_only=True)
class Tally:
    """Counts of decks, and the structures that will be `unknown`."""

    prepared: int
    kept: int
    dropped: int
    unusable: Sequence[Entry]


def build_index(folder: Path, decks: Sequence[Path], path: Path, executor: Executor) -> Tally:
    """Index `decks`, which lie below `folder`. Whatever stops this leaves `path` as it was.

    Raises DeckError if the agency's definitions cannot be used, OSError and WorkersError.
    """
    definitions = _checked_definitions(executor.parameter_defs)
    stamps = Stamps(definitions)
    files = {_name(deck, folder): deck for deck in decks}
    with writing(path, definitions) as writer:
        earlier = _keep_unchanged(path, files, stamps, writer)
        kept = {entry.file for entry in writer.entries}
        changed = {name: deck for name, deck in files.items() if name not in kept}
        prepared = _prepare_all(changed, stamps, executor)
        with closing(prepared):
            for deck, entry, record in with_progress(
                prepared, total=len(changed), label="Preparing decks"
            ):
                before = earlier.get(deck.file)
                # A deck too broken to name itself must still hold up its bridge.
                if before and entry.problem and entry.id == entry.bridge == deck.default_id:
                    entry = entry._replace(id=before.id, bridge=before.bridge)
                writer.add(entry, deck.source, record)
    return Tally(
        prepared=len(changed),
        kept=len(kept),
        dropped=len(earlier.keys() - files.keys()),
        unusable=[entry for entry in Catalogue(writer.entries).structures if entry.problem],
    )


def _name(deck: Path, folder: Path) -> str:
    # SQLite holds only valid text, which a file's name need not be.
    return deck.relative_to(folder).as_posix().encode(errors="backslashreplace").decode()


def _checked_definitions(folder: Path | None) -> Files:
    """A fault here would spoil every deck, and so must not replace a good index."""
    if folder is None:
        return ()
    try:
        for program in PROGRAMS:
            load_definitions(program, folder)
    except RefusalError as error:
        message = Message(status="E", code=error.code, file=error.file or "", text=error.text)
        raise DeckError([message]) from error
    vehicle_library(folder)
    return definition_files(folder)


def _keep_unchanged(
    path: Path, files: Mapping[str, Path], stamps: Stamps, writer: Writer
) -> dict[str, Entry]:
    """Copies what is still good from the index at `path`, and returns all that it listed."""
    with ExitStack() as stack:
        try:
            reader = stack.enter_context(closing(Reader(path)))
            earlier = {entry.file: entry for entry in reader.contents()[0]}
        except OSError:
            return {}
        for name, entry in earlier.items():
            if name in files and entry.stamp == stamps.of(entry.program):
                source = None
                with suppress(OSError):
                    source = read_capped(files[name])
                same = source is not None and checksum(source) == entry.source_checksum
                if same and (record := reader.record(entry)) is not None:
                    writer.add(entry, source or b"", record)
    return earlier


def _prepare_all(
    files: Mapping[str, Path], stamps: Stamps, executor: Executor
) -> Generator[tuple[DeckText, Entry, bytes], None, None]:
    """What fails for a passing cause gets no stamp, so that the next run tries it again."""
    unreadable: dict[str, str] = {}

    def texts() -> Iterator[DeckText]:
        for name, path in files.items():
            try:
                yield DeckText(name, read_capped(path))
            except OSError as error:
                unreadable[name] = f"the file cannot be read ({error.strerror})"
                yield DeckText(name, b"")

    sent, held = tee(texts())
    with closing(executor.map(prepare, sent)) as answers:
        for answer, deck in zip(answers, held, strict=True):
            if deck.file in unreadable:
                answer = Lost(unreadable[deck.file])
            if isinstance(answer, Lost):
                yield deck, unprepared(deck, executor.parameter_defs, answer.reason), b""
            else:
                entry, record = answer
                yield deck, entry._replace(stamp=stamps.of(entry.program)), record
