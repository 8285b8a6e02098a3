"""What a new index takes from the one that it replaces."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from spanrate.permit.catalogue import key_of
from spanrate.permit.preparing import DeckText
from spanrate.permit.stamps import Stamps
from spanrate.permit.store import Entry, Reader, checksum
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import identify_deck
from spanrate.workers.discovery import DeckFile, UnreadableError


class Earlier:
    """Empty without a reader. Raises OSError if the index is damaged."""

    def __init__(self, reader: Reader | None) -> None:
        self._reader = reader
        self.entries, self.definitions = reader.contents() if reader else ([], ())
        self._by_file = {entry.file: entry for entry in self.entries}

    def unchanged(
        self, decks: Iterable[DeckFile], stamps: Stamps, parameter_defs: Path | None
    ) -> Iterator[tuple[Entry, bytes, bytes]]:
        """The entry, text and record of each deck that needs no preparing, even if it has moved."""
        if self._reader is None:
            return
        current = [entry for entry in self.entries if entry.stamp == stamps.of(entry.program)]
        in_place = {(entry.file, entry.source_checksum): entry for entry in current}
        # A problem's text names its file, so it cannot move.
        anywhere = {entry.source_checksum: entry for entry in current if not entry.problem}
        for deck in decks:
            with suppress(UnreadableError):
                text = checksum(source := deck.read())
                entry = in_place.get((deck.name, text)) or anywhere.get(text)
                if entry and (record := self._reader.record(entry)) is not None:
                    if entry.file != deck.name:
                        entry = _moved(entry, DeckText(deck.name, source), parameter_defs)
                    yield entry, source, record

    def placed(self, entry: Entry, deck: DeckText) -> Entry:
        """A deck that has broken, and no longer names its bridge, stays where it last stood."""
        before = self._by_file.get(entry.file)
        if not entry.problem or before is None or before.clues is not None:
            return entry
        if not entry.id == entry.bridge == deck.default_id:
            return entry
        # A spoilt IDN or SID has just been edited, and may be meant for another bridge.
        return entry._replace(id=before.id, bridge=before.bridge, clues=entry.clues or None)

    def missing_from(self, entries: Sequence[Entry]) -> list[Entry]:
        ids = {key_of(entry.id) for entry in entries}
        files = {entry.file for entry in entries}
        # A mended deck often gains its true id; nothing was lost.
        gone = (each for each in self.entries if not (each.problem and each.file in files))
        return [each for each in gone if key_of(each.id) not in ids]


def _moved(entry: Entry, deck: DeckText, parameter_defs: Path | None) -> Entry:
    options = RunOptions(parameter_defs=parameter_defs)
    _, identity = identify_deck(
        deck.source, file_name=deck.file, default_id=deck.default_id, options=options
    )
    return entry._replace(file=deck.file, id=identity.id, bridge=identity.bridge)
