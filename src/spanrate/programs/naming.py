"""Which structure and bridge a deck with errors is for. Its bridge must not pass without it."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from spanrate.deck.decoding import decode_lines
from spanrate.deck.errors import RefusalError
from spanrate.deck.loading import load_definitions
from spanrate.deck.parsing import build_deck
from spanrate.deck.statements import Statement, split_statements
from spanrate.programs.common.reading import read_identity
from spanrate.programs.registry import PROGRAMS

_NAMING = ("IDN", "SID")
_MOST_CLUES = 1000


class Names(NamedTuple):
    """`clues` is None if the names are sure. Else it is the spoilt lines that may hold them."""

    id: str
    bridge: str
    clues: str | None


def read_names(source: bytes, default_id: str) -> Names:
    """Reads IDN and SID by themselves, so that even a deck that is refused whole is placed."""
    try:
        statements = split_statements(decode_lines(source))
    except RefusalError:
        return Names(default_id, default_id, "")
    naming = [each for each in statements if each.keyword in _NAMING]
    deck = build_deck((), naming, load_definitions("common"), default_id)
    identity = read_identity(deck, default_id)
    absent = set(_NAMING) - {each.keyword for each in naming}
    suspects = list(_lookalikes(statements, absent))
    if any(message.status == "E" and message.command in _NAMING for message in deck.messages):
        suspects += naming
    clues = "\n".join(each.text for each in suspects)[:_MOST_CLUES]
    return Names(identity.id, identity.bridge, clues or None)


def _lookalikes(statements: Sequence[Statement], absent: Collection[str]) -> Iterator[Statement]:
    """Those with a keyword one slip away from a missing one, or with that word astray in them."""
    known = {keyword for program in PROGRAMS for keyword in load_definitions(program).commands}
    for each in statements:
        letters = set() if each.keyword in known else set(each.keyword)
        words = [] if each.keyword == "TTL" else re.findall("[A-Z]+", each.text.upper())
        if any(keyword in words or len(letters & set(keyword)) > 1 for keyword in absent):
            yield each


def ids_in(clues: str) -> set[str]:
    """Every piece of the spoilt lines that could be an id."""
    fields = (re.split("[,;]", each) for line in clues.split("\n") for each in (line, line[3:]))
    return {each for row in fields for field in row for each in (field, *field.split())}
