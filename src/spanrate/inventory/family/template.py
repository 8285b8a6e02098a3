"""A deck with `{column}` slots, and its filling. No cell can change what the deck's lines mean."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from spanrate.deck.definitions import CommandDefinition
from spanrate.deck.errors import RefusalError
from spanrate.deck.parsing import read_deck
from spanrate.deck.statements import TITLE_KEYWORD, split_statements
from spanrate.deck.values import quoted
from spanrate.inventory.family.faults import fault, lines_of, refusal
from spanrate.programs.registry import PROGRAMS
from spanrate.results.messages import DeckError

# What a column's cells must be, by the strictest place where the template uses it.
Use = Literal["title", "word", "number"]
_STRICTNESS: tuple[Use, ...] = ("title", "word", "number")

_SLOT = re.compile(r"\{ *([A-Za-z][A-Za-z0-9_]*) *(\??) *\}")
_OPTIONAL_LINE = re.compile(r"\s*\?\s*")


class FillError(ValueError):
    """A row that does not fit the template."""


@dataclass(frozen=True)
class Template:
    """`optional` has the numbers of the lines that began with `?`; `lines` are without it."""

    lines: tuple[str, ...]
    optional: frozenset[int]
    columns: Mapping[str, Use]

    def filled(self, cells: Mapping[str, str]) -> list[str]:
        """A deck's lines, numbered as the template's are."""
        self._refuse_separators(cells)
        lines, left_out, blank = [], set(), []
        for number, line in enumerate(self.lines, 1):
            command, comment = _without_comment(line)
            slots = [(slot[1].lower(), bool(slot[2])) for slot in _SLOT.finditer(command)]
            if number in self.optional and not any(cells[column] for column, _ in slots):
                left_out.add(number)
                lines.append(f"! Left out: {_SLOT.sub('', line).rstrip(', ')}")
                continue
            blank += [column for column, may in slots if not may and not cells[column]]
            filled = _SLOT.sub(lambda slot: cells[slot[1].lower()], command)
            lines.append((filled + comment).rstrip())
        if blank:
            raise FillError(f"the template needs a value for {', '.join(dict.fromkeys(blank))}")
        self._refuse_new_layout(lines, left_out)
        return lines

    def _refuse_separators(self, cells: Mapping[str, str]) -> None:
        for column, use in self.columns.items():
            if use == "word" and (found := re.search("[,;!]", cells[column])):
                raise FillError(
                    f"column {column}: {quoted(cells[column])} holds {quoted(found[0])}, which"
                    " would end the parameter; take it out"
                )

    def _refuse_new_layout(self, lines: list[str], left_out: set[int]) -> None:
        def layout(text: list[str] | tuple[str, ...]) -> set[tuple[str, tuple[int, ...], bool]]:
            kept = (s for s in split_statements(text) if s.line not in left_out)
            return {(s.keyword, s.lines, s.unfinished) for s in kept}

        try:
            changed = layout(lines) ^ layout(self.lines)
        except RefusalError as error:
            raise FillError(error.text) from None
        if changed:
            number = min(numbers[0] for _, numbers, _ in changed)
            raise FillError(
                f"a cell would join or split the command at line {number} of the template; it must"
                " not end a line with a hyphen, or start one with a keyword"
            )


def read_template(source: bytes, file: str, parameter_defs: Path | None = None) -> Template:
    """Raises DeckError."""
    typed = lines_of(source, file)
    marks = [_OPTIONAL_LINE.match(line) for line in typed]
    lines = tuple(line[m.end() :] if m else line for line, m in zip(typed, marks, strict=True))
    optional = frozenset(number for number, mark in enumerate(marks, 1) if mark)
    text = "\n".join(lines)
    deck = read_deck(text, file_name=file, programs=tuple(PROGRAMS), overlay=parameter_defs)
    if deck.definitions.program not in PROGRAMS:
        raise DeckError(deck.messages)

    faults, columns = [], dict[str, Use]()
    for statement in split_statements(lines):
        command = deck.definitions.commands.get(statement.keyword)
        is_title = statement.keyword == TITLE_KEYWORD
        if command is None:
            problem = f"{quoted(statement.text)} does not start with a keyword of this program"
        elif not is_title and re.search("[{}]", _SLOT.sub("", statement.text)):
            problem = "a slot is {name} or {name?}, in letters, digits and underscores"
        elif optional.intersection(statement.lines) and len(statement.lines) > 1:
            problem = "a command that starts with ? must stand on one line"
        elif statement.line in optional and not _SLOT.search(statement.text):
            problem = "a line that starts with ? needs a slot, whose blank cell leaves it out"
        else:
            for column, use in _uses(statement.text, command):
                columns[column] = max(use, columns.get(column, use), key=_STRICTNESS.index)
            continue
        faults.append(fault(file, statement.line, problem))
    if faults:
        raise DeckError(faults)
    if not columns:
        raise refusal(file, None, "the template has no slot; write {span} where a column goes")
    return Template(lines, optional, columns)


def _uses(text: str, command: CommandDefinition) -> Iterator[tuple[str, Use]]:
    if command.keyword == TITLE_KEYWORD:
        yield from ((slot[1].lower(), "title") for slot in _SLOT.finditer(text))
        return
    fields = text[3:].split(",")
    parameters = command.fixed + command.repeating * len(fields)
    for number, field in enumerate(fields):
        is_number = number < len(parameters) and parameters[number].kind in ("real", "integer")
        for slot in _SLOT.finditer(field):
            yield slot[1].lower(), "number" if is_number else "word"


def _without_comment(line: str) -> tuple[str, str]:
    """A comment is copied as it stands, slots and all. A title has none."""
    if line.lstrip()[:3].upper() == TITLE_KEYWORD:
        return line, ""
    command, mark, comment = line.partition("!")
    return command, mark + comment
