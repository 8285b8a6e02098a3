"""Checking an agency's definitions once, before a fault in them spoils every deck of a folder."""

from pathlib import Path

from spanrate.deck.errors import RefusalError
from spanrate.deck.loading import load_definitions
from spanrate.loads.vehicles import vehicle_library
from spanrate.programs.registry import PROGRAMS
from spanrate.results.messages import DeckError, Message


def check_agency_files(folder: Path | None) -> None:
    """Raises DeckError."""
    if folder is None:
        return
    try:
        for program in PROGRAMS:
            load_definitions(program, folder)
    except RefusalError as error:
        message = Message(status="E", code=error.code, file=error.file or "", text=error.text)
        raise DeckError([message]) from error
    vehicle_library(folder)
