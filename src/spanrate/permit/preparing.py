"""From one deck's text to its entry in the index. This is what the workers run."""

from pathlib import Path
from typing import NamedTuple

from spanrate.permit import records
from spanrate.permit.store import Entry
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.registry import PROGRAMS, load_screener
from spanrate.programs.running import identify_deck, prepare_deck
from spanrate.workers.overlay import Files, digest, release


class DeckText(NamedTuple):
    """`file` is relative to the inventory's folder, with forward slashes."""

    file: str
    source: bytes

    @property
    def default_id(self) -> str:
        return self.file.rpartition(".")[0]


class Stamps:
    """What an entry's stamp must be for this installation to trust its record."""

    def __init__(self, definitions: Files) -> None:
        self._common = f"{release()}, agency {digest(definitions)[:12]}"

    def of(self, program: str | None) -> str:
        if program is None or program not in PROGRAMS:
            return self._common
        return f"{self._common}, {program} {load_screener(program).REVISION}"


def prepare(deck: DeckText, parameter_defs: Path | None) -> tuple[Entry, bytes]:
    """The entry, not yet stamped or numbered, and its record."""
    options = RunOptions(parameter_defs=parameter_defs)
    done = prepare_deck(
        deck.source, file_name=deck.file, default_id=deck.default_id, options=options
    )
    entry = Entry(
        0, deck.file, done.identity.id, done.identity.bridge, done.program, "", None, "", ""
    )
    if done.prepared is not None:
        return entry, records.encode(done.prepared)
    more = f" (and {len(done.errors) - 1} more)" if len(done.errors) > 1 else ""
    return entry._replace(problem=f"its deck has errors: {done.errors[0]}{more}"), b""


def unprepared(deck: DeckText, parameter_defs: Path | None, reason: str) -> Entry:
    """Still under its own id and bridge, so that a route over that bridge cannot miss it."""
    options = RunOptions(parameter_defs=parameter_defs)
    _, identity, _ = identify_deck(
        deck.source, file_name=deck.file, default_id=deck.default_id, options=options
    )
    problem = f"{deck.file} could not be prepared: {reason}"
    return Entry(0, deck.file, identity.id, identity.bridge, None, "", problem, "", "")
