"""Telling a file meant for another program from a deck with mistakes in it."""

import re
from collections.abc import Iterable, Sequence

from spanrate.deck.definitions import Definitions
from spanrate.deck.errors import RefusalError
from spanrate.deck.statements import Statement

_OURS = "FBLRFD"
_OTHERS = r"(?:AB|BP|BX|PS|SN|SP|ST|TR)LRFD|BAR7|BOX5|BRRAT|PAPIER|PRSTR|PS3"
_NAMED = re.compile(rf"(?:SID\s*+=?|=)\s*({_OTHERS})\b", re.IGNORECASE)
_EDITOR_HEADER = re.compile(r"\s*!.{0,40}EngAsst.{0,40}Program\s*[=:]\s*(\w{1,20})", re.IGNORECASE)
_HEADER_LINES = 20
_FEWEST_TELLING_KEYWORDS = 2
_FEWEST_FOREIGN_KEYWORDS = 4
_FOREIGN_SHARE = 1 / 3


def refuse_named_program(lines: Sequence[str], statements: Sequence[Statement]) -> None:
    """Raise RefusalError if SID, a key line or EngAsst's header names another PennDOT program."""
    names = [(n, _EDITOR_HEADER.match(line)) for n, line in enumerate(lines[:_HEADER_LINES], 1)]
    names += [(statement.line, _NAMED.match(statement.text)) for statement in statements]
    for line, name in names:
        if name and name[1].upper() != _OURS:
            text = (
                f"this is a deck of another PennDOT program, {name[1].upper()};"
                f" of PennDOT's decks only {_OURS}'s can be read"
            )
            raise RefusalError("other-program", text, line=line)


def refuse_wrong_program(
    statements: Sequence[Statement], chosen: Definitions, others: Iterable[Definitions]
) -> None:
    """Raise RefusalError if the keywords are those of another of our programs, and PGM is amiss."""
    keywords = {s.keyword: s.line for s in reversed(statements)}
    unknown = sorted(keywords.keys() - chosen.commands.keys(), key=keywords.__getitem__)
    if len(unknown) < _FEWEST_TELLING_KEYWORDS:
        return
    for other in others:
        if keywords.keys() <= other.commands.keys():
            text = (
                f"{', '.join(unknown)} are {other.program} commands, but this deck is read as a"
                f" {chosen.program}; put PGM {other.program.upper()} before CTL"
            )
            raise RefusalError("other-program", text, line=keywords[unknown[0]])


def refuse_foreign_keywords(statements: Sequence[Statement], definitions: Definitions) -> None:
    """Raise RefusalError if more keywords are unknown than slips of typing would explain."""
    keywords = {s.keyword: s.line for s in reversed(statements) if s.keyword.isalpha()}
    unknown = sorted(keywords.keys() - definitions.commands.keys(), key=keywords.__getitem__)
    if len(unknown) >= max(_FEWEST_FOREIGN_KEYWORDS, _FOREIGN_SHARE * len(keywords)):
        text = (
            f"this looks like a deck of another program: {len(unknown)} of its {len(keywords)}"
            f" keywords, such as {', '.join(unknown[:6])}, are unknown in a {definitions.program}"
            " deck; PGM picks the program"
        )
        raise RefusalError("other-program", text, line=keywords[unknown[0]])
