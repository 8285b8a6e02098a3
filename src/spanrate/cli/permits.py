"""`spanrate permit`."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.requests import read_route, read_truck
from spanrate.cli.screen import RAN, CannotRunError, complain, say
from spanrate.permit.index import LiveIndex
from spanrate.permit.store import IndexFileError
from spanrate.permit.table import screening_text
from spanrate.report.wording import clean
from spanrate.workers.overlay import definition_files, digest


def open_index(path: Path, parameter_defs: Path | None) -> LiveIndex:
    """The index holds its own definitions; others must not seem to have been used."""
    with _reading(path):
        index = LiveIndex(path)
        edition = index.edition()
    if parameter_defs is not None:
        with files.explained("read", parameter_defs):
            given = definition_files(parameter_defs)
        if digest(given) != digest(edition.definitions):
            raise CannotRunError(
                f"{path} was not made with the definitions in {parameter_defs};"
                " give them to spanrate index"
            )
    if edition.stale:
        complain(
            f"spanrate: another release prepared {len(edition.stale)} of the structures, so each is"
            " prepared again when it is screened, which is slow; run spanrate index to mend this"
        )
    return index


@contextmanager
def _reading(index: Path) -> Iterator[None]:
    with files.explained("read", index):
        try:
            yield
        except IndexFileError as error:
            raise CannotRunError(str(error)) from error


def screen_truck(
    index_file: Path,
    truck_file: Path,
    route_file: Path | None,
    *,
    json_to: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    truck = read_truck(truck_file)
    route = read_route(route_file) if route_file else None
    index = open_index(index_file, parameter_defs)
    target = None if json_to is None or json_to == "-" else Path(json_to)
    if target:
        inputs = {"the index": index_file, "the truck file": truck_file, "the route": route_file}
        for what, source in inputs.items():
            if source:
                files.check_targets(source, [target], what)
        if not force:
            files.refuse_foreign([target])
    with _reading(index_file):
        screening = index.screen(truck, route=route)
    document = "" if json_to is None else json.dumps(screening.to_dict(), allow_nan=False) + "\n"
    if json_to == "-":
        say(document, end="")
        return RAN
    if target:
        files.write_all({target: document.encode()})
    say(screening_text(screening, truck))
    if target:
        say(clean(f"Wrote {target}"))
    return RAN
