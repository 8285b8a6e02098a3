"""Numbers as spreadsheets write them, with a decimal point or a decimal comma."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from spanrate.deck.values import quoted

Mark = Literal[".", ","]
MARKS: dict[str, Mark] = {"point": ".", "comma": ","}


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    whole = rf"[1-9]\d{{0,2}}(?:[{other} '\u2019]\d{{3}})+|\d+"
    digits = rf"(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+"
    return re.compile(rf"[+-]?(?:{digits})(?:[Ee][+-]?\d{{1,2}})?", re.ASCII)


_WRITTEN_WITH: dict[Mark, re.Pattern[str]] = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def readings(cell: str) -> dict[Mark, str]:
    """The cell as a deck writes it, for each decimal mark with which it is a number."""
    text = re.sub("[\u2212\u2013]", "-", cell)
    found = {}
    for mark, pattern in _WRITTEN_WITH.items():
        if pattern.fullmatch(text):
            plain = re.sub(rf"[^\dEe+{mark}-]", "", text).replace(mark, ".")
            found[mark] = f"{Decimal(plain).normalize() + 0:f}"
    return found


def marks_shown(cells: Iterable[str]) -> set[Mark]:
    """The decimal marks of the cells that can be read in one way only, such as 0,5."""
    return {next(iter(found)) for found in map(readings, cells) if len(found) == 1}


def number_of(cell: str, mark: Mark | None, *, stated: bool) -> str:
    """`mark` is the file's decimal mark, if that is known. Raises ValueError.

    A cell that looks like a number with thousands is taken as one only where the mark is `stated`.
    """
    found = readings(cell)
    if not found:
        raise ValueError(f"{quoted(cell)} is not a number; enter one decimal number, with no unit")
    if len(values := set(found.values())) == 1:
        return values.pop()
    if mark is not None and (stated or mark in cell):
        return found[mark]
    small, large = sorted(values, key=lambda value: abs(float(value)))
    raise ValueError(
        f"{quoted(cell)} could be {small} or {large}; give --decimal point or --decimal comma to"
        f" say which mark the file uses, or write {large} with no separator or {cell}0 as a decimal"
    )
