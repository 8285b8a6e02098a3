"""What the commands that work through a folder of decks have in common."""

from collections.abc import Sequence
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.screen import CannotRunError, InputError
from spanrate.programs.agency import check_agency_files
from spanrate.programs.common.added_vehicles import parse_added
from spanrate.programs.common.model import AddedVehicle
from spanrate.results.messages import DeckError
from spanrate.workers.discovery import DeckFile, find_decks


def decks_below(folder: Path) -> list[DeckFile]:
    with files.explained("read", folder):
        decks = find_decks(folder)
    if not decks:
        raise CannotRunError(f"there is no .dat file below {folder}")
    return decks


def check_definitions(overlay: Path | None) -> None:
    try:
        check_agency_files(overlay)
    except DeckError as error:
        raise InputError(" | ".join(map(str, error.messages))) from error


def added_vehicles(names: Sequence[str], overlay: Path | None) -> list[AddedVehicle]:
    try:
        return [added for name in names for added in parse_added(name, overlay)]
    except ValueError as error:
        raise CannotRunError(f"--vehicle: {error}") from error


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
