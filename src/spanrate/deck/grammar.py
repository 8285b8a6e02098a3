"""From a statement to its fields, by the grammar in `command.lark`."""

from functools import cache
from pathlib import Path
from typing import NamedTuple, cast

from lark import Lark, Token, UnexpectedInput

from spanrate.deck.statements import TITLE_KEYWORD, Statement


class RawField(NamedTuple):
    """A field as typed. `shape` is the grammar's NUMBER, WORD, PHRASE or BLANK."""

    shape: str
    text: str
    line: int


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
    lines = statement.lines
    return [
        RawField(token.type, token.value.partition(",")[0].strip(), lines[(token.line or 1) - 1])
        for token in tokens[1:]
    ]
