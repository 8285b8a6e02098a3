"""From lines to statements: comments and blank lines dropped, continued lines joined."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spanrate.deck.errors import RefusalError

TITLE_KEYWORD = "TTL"
MOST_CHARACTERS = 512
# Far above all commands' own count limits together, so that any file is dealt with at once.
MOST_STATEMENTS = 5_000
MOST_FIELDS = 50_000

_BLANKS = str.maketrans(dict.fromkeys("\t\f\v\xa0\u2007\u2009\u200b\u202f\ufeff", " "))
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("\xb4\u02b9\u2018\u2019\u2032", "'")
    | dict.fromkeys("\u201c\u201d\u2033", '"')
)
# Continued parameters start in column 4, and none is three letters, a blank and more.
_NEW_COMMAND = re.compile(r" {0,2}[A-Za-z]{3} +[^ ,!-]")


@dataclass(frozen=True)
class Statement:
    """One command's text, with a newline where it was continued, and each part's line.

    `unfinished` is set where its last hyphen has nothing to continue with.
    """

    text: str
    lines: tuple[int, ...]
    unfinished: bool = False

    @property
    def keyword(self) -> str:
        return self.text[:3].upper()

    @property
    def line(self) -> int:
        return self.lines[0]


def split_statements(lines: Sequence[str]) -> tuple[Statement, ...]:
    """Raises RefusalError if there are none, or far more than any deck can have."""
    statements = []
    fields = 0
    for statement in _statements(lines):
        statements.append(statement)
        fields += statement.text.count(",", 0, MOST_CHARACTERS) + 1
        if len(statements) > MOST_STATEMENTS or fields > MOST_FIELDS:
            text = f"a deck may have at most {MOST_STATEMENTS} commands and {MOST_FIELDS} values"
            raise RefusalError("too-large", text, line=statement.line)
    if not statements:
        raise RefusalError("empty-deck", "the file has no commands")
    return tuple(statements)


def _statements(lines: Sequence[str]) -> Iterator[Statement]:
    parts: dict[int, str] = {}
    for number, typed in enumerate(lines, 1):
        line = typed.translate(_BLANKS)
        text = line.strip()
        if not text or text[0] == "!":
            continue
        if parts and _NEW_COMMAND.match(line):
            yield _joined(parts, unfinished=True)
            parts = {}
        if not parts and text[:3].upper() == TITLE_KEYWORD:
            yield Statement(text, (number,))
            continue
        text = text.partition("!")[0].translate(_TYPOGRAPHY).strip().rstrip(", ")
        if parts or text:
            parts[number] = text.removesuffix("-")
            if not text.endswith("-"):
                yield _joined(parts, unfinished=False)
                parts = {}
    if parts:
        yield _joined(parts, unfinished=True)


def _joined(parts: dict[int, str], *, unfinished: bool) -> Statement:
    return Statement("\n".join(parts.values()).rstrip(", \n"), tuple(parts), unfinished)
