"""Text and numbers made fit to print."""

import math
import textwrap
import unicodedata
from functools import lru_cache

from spanrate.report.document import Cell, Marked, Step

MARGIN = 4
WIDTH = 98
NOT_APPLICABLE = "N/A"
UNPRINTABLE = "\N{REPLACEMENT CHARACTER}"
DISCLAIMER = "A licensed engineer must check these results before anyone relies on them."

# Past this many characters a number is written with an exponent.
LONGEST_NUMBER = 16


def clean(text: str) -> str:
    """One line in which nothing can move a printer's or a terminal's cursor."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(
        char if char.isprintable() else " " if _is_blank(char) else UNPRINTABLE
        for char in unicodedata.normalize("NFC", text.expandtabs())
    )


def _is_blank(char: str) -> bool:
    return char in "\r\n" or unicodedata.category(char) == "Zs"


def wrap(text: str, width: int = WIDTH, lead: str = "") -> list[str]:
    """At least one clean line. The first starts with `lead`, and the others hang from it."""
    return list(_wrapped(text, width, lead))


# The same headings and notes come with table after table.
@lru_cache(maxsize=4096)
def _wrapped(text: str, width: int, lead: str) -> tuple[str, ...]:
    room = width - len(lead)
    lines: list[str] = []
    for line in map(clean, text.split("\n")):
        if len(line) <= room:
            lines.append(line)
        else:
            lines += textwrap.wrap(line, room, break_on_hyphens=False) or [""]
    hang = " " * len(lead)
    return tuple(((hang if i else lead) + line).rstrip() for i, line in enumerate(lines))


def number_text(value: float | None, decimals: int | None) -> str:
    """A number to so many places, or to six figures; never -0.0, nan or inf."""
    if value is None or not math.isfinite(value):
        return NOT_APPLICABLE
    text = format(value, "z.6g" if decimals is None else f"z.{decimals}f")
    return text if len(text) <= LONGEST_NUMBER else format(value, ".4E")


@lru_cache(maxsize=4096)
def cell_parts(cell: Cell, decimals: int | None) -> tuple[str, str]:
    """A cell's text, and the mark that follows it."""
    if isinstance(cell, str):
        return clean(cell), ""
    if isinstance(cell, Marked):
        places = decimals if cell.decimals is None else cell.decimals
        return number_text(cell.value, places), clean(cell.mark)
    return number_text(cell, decimals), ""


def step_result(step: Step) -> str:
    """A step's result with its unit."""
    text, _ = cell_parts(step.result, step.decimals)
    return text if text == NOT_APPLICABLE else f"{text} {step.unit}".strip()
