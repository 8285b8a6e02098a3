"""Finding the decks of an inventory. Whatever cannot be read is reported, never passed over."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from spanrate.deck.decoding import read_capped

_SUFFIX = ".dat"


@dataclass(frozen=True)
class DeckFile:
    """`name` is the path below the inventory's folder, with forward slashes on every system.

    A folder that cannot be listed stands for the decks that it may hold, and has a `problem`.
    """

    path: Path
    name: str
    problem: str | None = None

    @property
    def default_id(self) -> str:
        return self.name[: -len(_SUFFIX)] if _is_deck(self.name) else self.name

    def read(self) -> bytes:
        """Raises UnreadableError."""
        if self.problem:
            raise UnreadableError(self.problem)
        try:
            # Opening a pipe or a device could wait for ever.
            if self.path.exists() and not self.path.is_file():
                raise UnreadableError("the file cannot be read: it is not an ordinary file")
            return read_capped(self.path)
        except OSError as error:
            raise UnreadableError(f"the file cannot be read: {error.strerror}") from error


class UnreadableError(Exception):
    """Its text is for the user."""


def find_decks(root: Path) -> list[DeckFile]:
    """Every .dat below a folder, in any letter case, in order of name; or the one file given.

    Raises OSError if `root` itself cannot be read.
    """
    if root.is_file():
        return [DeckFile(root, _printable(root.name))]
    found = _below(root, "", frozenset())
    return sorted(found, key=lambda file: (file.name.casefold(), file.name))


def _below(folder: Path, prefix: str, above: frozenset[str]) -> Iterator[DeckFile]:
    # Links are followed, except back to a folder that is being listed.
    if (real := os.path.realpath(folder)) in above:
        return
    with os.scandir(folder) as listing:
        entries = list(listing)
    for entry in entries:
        path, name = Path(entry.path), prefix + _printable(entry.name)
        try:
            if entry.is_dir():
                yield from _below(path, f"{name}/", above | {real})
            elif _is_deck(name):
                yield DeckFile(path, name)
        except OSError as error:
            yield DeckFile(path, name, f"it cannot be opened: {error.strerror}")


def _is_deck(name: str) -> bool:
    return name.lower().endswith(_SUFFIX)


def _printable(name: str) -> str:
    """A name that is not valid Unicode could be written to no output."""
    return name.encode(errors="backslashreplace").decode()
