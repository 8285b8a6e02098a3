"""Reading truck and route files."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.screen import InputError
from spanrate.mechanics.trucks import Truck
from spanrate.permit import requests
from spanrate.report.wording import clean


def read_truck(path: Path) -> Truck:
    """A truck with no name takes its file's."""
    with _placed(path):
        return requests.truck_of(requests.read_json(files.read_deck(path)), clean(path.stem))


def read_route(path: Path) -> list[str]:
    with _placed(path):
        return requests.read_route(files.read_deck(path))


@contextmanager
def _placed(path: Path) -> Iterator[None]:
    try:
        yield
    except requests.RequestError as error:
        line = f":{error.line}" if error.line else ""
        raise InputError(f"{path}{line}: E {error}") from error
