"""Finding a program's definition files, and laying them over each other."""

import tomllib
from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from spanrate.deck.decoding import decode_lines, read_capped
from spanrate.deck.definitions import Definitions
from spanrate.deck.errors import RefusalError, bad_definitions
from spanrate.deck.schema import SchemaError, build_definitions
from spanrate.results.locations import shipped_definitions

# The programs rely on each parameter's place and type, so an agency may change only these.
_AGENCY_KEYS = ("lower", "upper", "default", "tolerance", "label", "description")

Table = Mapping[str, Any]
_Files = tuple[tuple[Path, bytes], ...]


def load_definitions(program: str, overlay: Path | None = None) -> Definitions:
    """Raises RefusalError, naming the file and the entry, if a file cannot be used."""
    names = dict.fromkeys(("common.toml", f"{program}.toml"))
    shipped = tuple(_read(shipped_definitions() / name) for name in names)
    found = {} if overlay is None else _overlay_files(overlay)
    agency = tuple(_read(found[name]) for name in names if name in found)
    return _definitions(program, shipped, agency, overlay)


def merged(base: Table, changes: Table) -> dict[str, Any]:
    """`changes` laid over `base`, entry by entry at every depth."""
    result = dict(base)
    for key, value in changes.items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        result[key] = merged(base[key], value) if both else value
    return result


# Keyed by the files' contents, so that an edited file is never served stale.
@lru_cache(maxsize=16)
def _definitions(
    program: str, shipped: _Files, agency: _Files, overlay: Path | None
) -> Definitions:
    table: Table = {}
    for path, content in shipped:
        table = merged(table, _parse(path, content))
    try:
        definitions = build_definitions(program, table, overlay)
        for path, content in agency:
            changes = _parse(path, content)
            _check_agency_entries(changes, table)
            table = merged(table, changes)
            definitions = build_definitions(program, table, overlay)
    except SchemaError as error:
        raise bad_definitions(path, str(error)) from error
    return definitions


def _read(path: Path) -> tuple[Path, bytes]:
    try:
        return path, read_capped(path)
    except OSError as error:
        raise bad_definitions(path, f"the file cannot be read: {error.strerror}") from error


def _parse(path: Path, content: bytes) -> Table:
    try:
        return tomllib.loads("\n".join(decode_lines(content)))
    except RefusalError as error:
        raise bad_definitions(path, error.text) from error
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise bad_definitions(path, f"the file is not valid TOML: {error}") from error


def _overlay_files(folder: Path) -> dict[str, Path]:
    """A misnamed file is an error: the agency's values would otherwise go unused, unnoticed."""
    known = sorted(path.name for path in shipped_definitions().glob("*.toml"))
    try:
        found = {p.name.lower(): p for p in folder.iterdir() if p.suffix.lower() == ".toml"}
    except OSError as error:
        raise bad_definitions(folder, f"the folder cannot be read: {error.strerror}") from error
    if not found:
        raise bad_definitions(folder, f"the folder holds none of {', '.join(known)}")
    for name, path in found.items():
        if name not in known:
            raise bad_definitions(path, f"the file's name must be one of {', '.join(known)}")
    return found


def _check_agency_entries(changes: Table, shipped: Table) -> None:
    _only(changes, ("commands", "symbols"), "the file")
    commands = _only(changes.get("commands", {}), tuple(shipped["commands"]), "commands")
    for keyword, command in commands.items():
        place = f"commands.{keyword}"
        names = tuple(shipped["commands"][keyword]["parameters"])
        parameters = _only(command, ("parameters",), place).get("parameters", {})
        for name, entry in _only(parameters, names, f"{place}.parameters").items():
            _only(entry, _AGENCY_KEYS, f"{place}.parameters.{name}")


def _only(table: Any, keys: tuple[str, ...], place: str) -> Table:
    if not isinstance(table, dict):
        raise SchemaError(f"{place} must be a table")
    for key in table:
        if key not in keys:
            raise SchemaError(f'{place} cannot set "{key}"; it can set {", ".join(keys)}')
    return table
