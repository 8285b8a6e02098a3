"""What the commands that work through a folder of decks have in common."""

from collections.abc import Sequence
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.screen import CannotRunError
from spanrate.workers.discovery import DeckFile, find_decks


def decks_below(folder: Path) -> list[DeckFile]:
    with files.explained("read", folder):
        decks = find_decks(folder)
    if not decks:
        raise CannotRunError(f"there is no .dat file below {folder}")
    return decks


def refuse_deck(output: Path, decks: Sequence[DeckFile]) -> None:
    """No permission from the user lets an output replace a deck, or pass for one."""
    if output.suffix.lower() == ".dat":
        raise CannotRunError(f"{output} would be taken for a deck; name another output file")
    with files.explained("read", output):
        if output.exists() and any(_is_file(deck, output) for deck in decks):
            raise CannotRunError(f"{output} is one of the decks; name another output file")


def _is_file(deck: DeckFile, path: Path) -> bool:
    try:
        return deck.path.samefile(path)
    except OSError:
        return False
