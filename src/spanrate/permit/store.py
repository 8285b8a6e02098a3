"""The index file: SQLite, written whole under another name and never changed afterwards.

One checksum covers the list of decks and the agency's definitions, and that list holds a checksum
of each deck's text and record. So nothing can be altered or go missing unnoticed.
"""

import hashlib
import json
import os
import shutil
import sqlite3
import time
import zlib
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Literal, NamedTuple

from spanrate.workers.overlay import Files, digest

FORMAT = 1

_APPLICATION_ID = b"SPNR"
_SCHEMA = f"""
PRAGMA page_size = 16384;
PRAGMA application_id = {int.from_bytes(_APPLICATION_ID, "big")};
PRAGMA user_version = {FORMAT};
PRAGMA journal_mode = OFF;
CREATE TABLE seal (checksum TEXT);
CREATE TABLE definitions (name TEXT, content BLOB);
CREATE TABLE decks (file TEXT, id TEXT, bridge TEXT, program TEXT, stamp TEXT, problem TEXT,
    clues TEXT, number INTEGER PRIMARY KEY, source_checksum TEXT, record_crc INTEGER);
CREATE TABLE sources (number INTEGER PRIMARY KEY, content BLOB);
CREATE TABLE records (number INTEGER PRIMARY KEY, content BLOB);
"""
_REPLACE_SECONDS = 30
_ABANDONED_SECONDS = 24 * 3600


class IndexFileError(OSError):
    """The file is not an index, is damaged, or is of a later format."""


class Entry(NamedTuple):
    """One deck. `stamp` says what prepared it; with a `problem`, it has no record.

    `clues` is set where an error hides its names. The writer sets the last three fields.
    """

    file: str
    id: str
    bridge: str
    program: str | None = None
    stamp: str | None = None
    problem: str | None = None
    clues: str | None = None
    number: int = -1
    source_checksum: str = ""
    record_crc: int = 0


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:32]


def _seal(entries: Sequence[Entry], definitions: Files) -> str:
    return checksum(json.dumps([entries, digest(definitions)]).encode())


def format_of(path: Path) -> int | None:
    """From the file's header; None if it is not an index. Raises OSError."""
    with path.open("rb") as file:
        header = file.read(72)
    is_ours = header.startswith(b"SQLite format 3\0") and header[68:] == _APPLICATION_ID
    return int.from_bytes(header[60:64], "big") if is_ours else None


class Reader:
    """Sees one state of the index, even if a new one takes its place meanwhile."""

    def __init__(self, path: Path) -> None:
        self._path, found = path, format_of(path)
        if found is None:
            raise IndexFileError(f"{path} is not a permit index; make one with spanrate index")
        if found != FORMAT:
            raise IndexFileError(
                f"{path} is in index format {found}, and this release reads format {FORMAT}"
            )
        # SQLite takes the server of a network path only as part of the path.
        uri = path.absolute().as_uri().removeprefix("file://")
        uri = uri if uri.startswith("/") else f"//{uri}"
        with self._undamaged():
            self._database = sqlite3.connect(f"file://{uri}?mode=ro&immutable=1", uri=True)

    def close(self) -> None:
        self._database.close()

    def seal(self) -> str:
        with self._undamaged():
            [(seal,)] = self._database.execute("SELECT checksum FROM seal")
        return str(seal)

    def contents(self) -> tuple[list[Entry], Files]:
        """The decks, and the agency's definitions that they were prepared with."""
        seal, execute = self.seal(), self._database.execute
        with self._undamaged():
            entries = [Entry(*row) for row in execute("SELECT * FROM decks ORDER BY number")]
            definitions = tuple(execute("SELECT name, content FROM definitions ORDER BY rowid"))
            if _seal(entries, definitions) != seal:
                raise ValueError("its checksum does not match")
        return entries, definitions

    def source(self, entry: Entry) -> bytes | None:
        """The deck's text; None if it is damaged."""
        text = self._blob("sources", entry.number)
        return text if text is not None and checksum(text) == entry.source_checksum else None

    def record(self, entry: Entry) -> bytes | None:
        record = self._blob("records", entry.number)
        return record if record is not None and zlib.crc32(record) == entry.record_crc else None

    def _blob(self, table: Literal["sources", "records"], number: int) -> bytes | None:
        query = f"SELECT content FROM {table} WHERE number = ?"
        try:
            [(content,)] = self._database.execute(query, (number,))
        except (sqlite3.Error, ValueError, MemoryError):
            return None
        return content if isinstance(content, bytes) else None

    @contextmanager
    def _undamaged(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, ValueError, TypeError, AttributeError, MemoryError) as error:
            text = f"{self._path} is damaged ({error}); make it again with spanrate index"
            raise IndexFileError(text) from error


class Writer:
    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database
        self.entries: list[Entry] = []

    def add(self, entry: Entry, source: bytes, record: bytes) -> None:
        entry = entry._replace(
            number=len(self.entries),
            source_checksum=checksum(source),
            record_crc=zlib.crc32(record),
        )
        self.entries.append(entry)
        self._database.execute("INSERT INTO sources VALUES (?, ?)", (entry.number, source))
        self._database.execute("INSERT INTO records VALUES (?, ?)", (entry.number, record))


@contextmanager
def writing(path: Path, definitions: Files) -> Iterator[Writer]:
    """The index appears at `path` when the block ends well, and not before. Raises OSError."""
    real = Path(os.path.realpath(path))
    _remove_abandoned(real.parent)
    temporary = real.with_name(f".spanrate-index-{os.urandom(6).hex()}.tmp")
    try:
        temporary.touch(exist_ok=False)
        with closing(sqlite3.connect(temporary)) as database:
            database.executescript(_SCHEMA)
            yield (writer := Writer(database))
            database.executemany("INSERT INTO decks VALUES (?,?,?,?,?,?,?,?,?,?)", writer.entries)
            database.executemany("INSERT INTO definitions VALUES (?, ?)", definitions)
            database.execute("INSERT INTO seal VALUES (?)", (_seal(writer.entries, definitions),))
            database.commit()
        with suppress(OSError):
            shutil.copymode(real, temporary)
        _replace(temporary, real)
    except sqlite3.Error as error:
        raise OSError(str(error)) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def _replace(new: Path, old: Path) -> None:
    """Windows refuses while a screening has the old file open, which is never for long."""
    deadline = time.monotonic() + _REPLACE_SECONDS
    while time.monotonic() < deadline:
        with suppress(PermissionError):
            new.replace(old)
            return
        time.sleep(0.01)
    new.replace(old)


def _remove_abandoned(folder: Path) -> None:
    """What a run that was killed left behind."""
    for path in folder.glob(".spanrate-index-*.tmp"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > _ABANDONED_SECONDS:
                path.unlink()
