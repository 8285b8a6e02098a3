"""From one deck's text to its entry in the index. This is what the workers run."""

from pathlib import Path
from typing import NamedTuple

from spanrate.permit import records
from spanrate.permit.stamps import Stamps
from spanrate.permit.store import Entry
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.naming import read_names
from spanrate.programs.running import prepare_deck
from spanrate.workers.discovery import DeckFile
from spanrate.workers.overlay import definition_files


class DeckText(NamedTuple):
    """`file` is relative to the inventory's folder, with forward slashes."""

    file: str
    source: bytes

    @property
    def default_id(self) -> str:
        return DeckFile(Path(), self.file).default_id


def prepare(deck: DeckText, parameter_defs: Path | None) -> tuple[Entry, bytes]:
    """The entry and its record. It is stamped here, since a worker's code may not be ours."""
    options = RunOptions(parameter_defs=parameter_defs)
    done = prepare_deck(
        deck.source, file_name=deck.file, default_id=deck.default_id, options=options
    )
    stamp = Stamps(definition_files(parameter_defs) if parameter_defs else ()).of(done.program)
    if done.prepared is None:
        more = f" (and {len(done.errors) - 1} more)" if len(done.errors) > 1 else ""
        entry = unprepared(deck, f"its deck has errors: {done.errors[0]}{more}")
        return entry._replace(program=done.program, stamp=stamp), b""
    entry = Entry(deck.file, done.identity.id, done.identity.bridge, done.program, stamp)
    return entry, records.encode(done.prepared)


def unprepared(deck: DeckText, problem: str) -> Entry:
    """It has no stamp, so the next indexing tries it again."""
    names = read_names(deck.source, deck.default_id)
    return Entry(deck.file, names.id, names.bridge, problem=problem, clues=names.clues)
