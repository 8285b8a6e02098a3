"""Trucks and routes, as people and other programs send them."""

import difflib
import json
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from spanrate.deck.decoding import decode_lines
from spanrate.deck.errors import RefusalError
from spanrate.mechanics.trucks import Truck

# Beyond these, the figures are almost surely in other units.
LIGHTEST_TRUCK_AXLE_KIP, HEAVIEST_AXLE_KIP = 1.0, 500.0
LONGEST_SPACING_FT = 500.0
MOST_PERCENT_INCREASE = 100.0
LONGEST_NAME = 100

_TRUCK_KEYS = ("axle_loads", "axle_spacings", "name", "percent_increase")
_INVISIBLE = str.maketrans({"\xa0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None})


class RequestError(ValueError):
    """A truck or a route that cannot be used. Its text names the cause."""

    def __init__(self, text: str, line: int | None = None) -> None:
        super().__init__(text)
        self.line = line


def read_json(source: bytes) -> Any:
    text = "\n".join(_lines(source))
    if not text.strip():
        raise RequestError("there is nothing in it")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=float)
    except json.JSONDecodeError as error:
        cause = f"it is not valid JSON at column {error.colno} ({error.msg})"
        if text[error.pos : error.pos + 1] in ("]", "}", ","):
            cause += "; look for a comma too many"
        elif text[error.pos : error.pos + 1] in ("'", "\u201c", "\u201d"):
            cause += '; use straight double quotes (")'
        raise RequestError(cause, error.lineno) from error
    except RecursionError as error:
        raise RequestError("its lists are nested too deeply") from error


def fields_of(value: Any, what: str, keys: Sequence[str], required: int) -> Mapping[str, Any]:
    """A JSON object that has the first `required` keys. A misspelt key must not go unnoticed."""
    if not isinstance(value, dict):
        raise RequestError(f"{what} must be a JSON object with {' and '.join(keys[:required])}")
    for key in value:
        if key not in keys:
            near = difflib.get_close_matches(key[:40], keys, n=1)
            hint = f'the nearest is "{near[0]}"' if near else f"it takes {', '.join(keys)}"
            raise RequestError(f'{what} has no key "{key[:40]}"; {hint}')
    for key in keys[:required]:
        if key not in value:
            raise RequestError(f'{what} needs "{key}"')
    return value


def truck_of(value: Any, default_name: str = "") -> Truck:
    fields = fields_of(value, "the truck", _TRUCK_KEYS, 2)
    name, increase = fields.get("name"), fields.get("percent_increase")
    try:
        truck = Truck(
            fields["axle_loads"],
            fields["axle_spacings"],
            name=default_name[:LONGEST_NAME] if name in (None, "") else name,
            percent_increase=0.0 if increase is None else increase,
        )
    except (ValueError, RecursionError) as error:
        raise RequestError(str(error)[:200]) from error
    if len(truck.name) > LONGEST_NAME:
        raise RequestError(f"a truck's name has at most {LONGEST_NAME} characters")
    if odd := [char for char in truck.name if not char.isprintable()]:
        raise RequestError(f"the truck's name holds U+{ord(odd[0]):04X}, which cannot be printed")
    check_truck(truck)
    return truck


def check_truck(truck: Truck) -> None:
    for name, values, most, unit in (
        ("axle load", truck.axle_loads, HEAVIEST_AXLE_KIP, "kip"),
        ("axle spacing", truck.axle_spacings, LONGEST_SPACING_FT, "ft"),
    ):
        for number, value in enumerate(values, start=1):
            if value > most:
                raise RequestError(
                    f"{name} {number} is {value:g}, above the limit of {most:g}; give it in {unit}"
                )
    if max(truck.axle_loads) < LIGHTEST_TRUCK_AXLE_KIP:
        raise RequestError(f"no axle load reaches {LIGHTEST_TRUCK_AXLE_KIP:g} kip")
    if truck.percent_increase > MOST_PERCENT_INCREASE:
        raise RequestError(f"percent_increase is above the limit of {MOST_PERCENT_INCREASE:g}")


def read_route(source: bytes) -> list[str]:
    """One id a line. A spreadsheet's quotes and trailing separators are dropped."""
    cells = (line.strip().rstrip(",; \t") for line in _lines(source))
    ids = (cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell for cell in cells)
    return route_of([each for each in ids if each.strip()])


def route_of(value: Any) -> list[str]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise RequestError("the route must be a list of structure or bridge ids")
    ids = list(value)
    if not ids:
        raise RequestError("the route is empty; list at least one structure or bridge id")
    for number, each in enumerate(ids, start=1):
        if not isinstance(each, str) or not each.strip():
            raise RequestError(f"entry {number} of the route must be an id, as text")
    return [each.strip() for each in ids]


def _lines(source: bytes) -> list[str]:
    try:
        return [line.translate(_INVISIBLE) for line in decode_lines(source)]
    except RefusalError as error:
        raise RequestError(error.text, error.line) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for written, value in pairs:
        if (key := written.strip().lower()) in fields:
            raise RequestError(f'"{key[:40]}" is given twice')
        fields[key] = value
    return fields
