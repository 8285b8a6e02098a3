"""From a statement to its fields, by the grammar in `command.lark`."""

from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from lark import Lark, Token, UnexpectedInput

from spanrate.deck.statements import TITLE_KEYWORD, Statement


class RawField(NamedTuple):
    """A field as typed. `shape` is the grammar's NUMBER, WORD, PHRASE or BLANK.

    `commas_before` counts on its own line only.
    """

    shape: str
    text: str
    line: int
    commas_before: int = 0


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("command.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr", start="command")


def parse_fields(statement: Statement) -> list[RawField] | None:
    """The fields after the keyword; None if the statement does not start with a keyword."""
    if statement.keyword == TITLE_KEYWORD:
        return [RawField("PHRASE", statement.text[3:].strip(), statement.line)]
    try:
        tokens = cast(list[Token], _parser().parse(statement.text + ",").children)
    except UnexpectedInput:
        return None
    return [_field(token, statement) for token in tokens[1:]]


def _field(token: Token, statement: Statement) -> RawField:
    text, start = statement.text, token.start_pos or 0
    return RawField(
        token.type,
        token.value.partition(",")[0].strip(),
        statement.lines[(token.line or 1) - 1],
        text.count(",", text.rfind("\n", 0, start) + 1, start),
    )
