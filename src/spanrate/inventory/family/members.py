"""One checked deck for each row of sizes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from spanrate.deck.values import quoted
from spanrate.inventory.family.faults import fault
from spanrate.inventory.family.numbers import Mark, marks_shown, number_of, readings
from spanrate.inventory.family.table import Row, Table, read_table
from spanrate.inventory.family.template import FillError, Template, Use
from spanrate.inventory.file_names import plain_stem
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import check_deck
from spanrate.results.messages import DeckError, Message

ID_COLUMN = "id"
_MOST_ERRORS = 25


@dataclass(frozen=True, kw_only=True)
class Family:
    """Each deck's lines by its file's name, and the warnings."""

    decks: Mapping[str, list[str]]
    warnings: list[Message]


def family_of(
    template: Template,
    sizes: bytes,
    file: str,
    *,
    decimal: Mark | None = None,
    parameter_defs: Path | None = None,
) -> Family:
    """Raises DeckError, with the lines of `file`, unless every row gives a deck with no error."""
    columns: dict[str, Use] = {ID_COLUMN: "word", **template.columns}
    table = read_table(sizes, file, columns)
    mark = decimal or _decimal_mark(table, columns)
    messages, decks, first_lines = list(table.warnings), {}, dict[str, int]()
    options = RunOptions(parameter_defs=parameter_defs)
    for row in table.rows:
        cells, problems = _cells(row, columns, mark, stated=decimal is not None)
        name = cells[ID_COLUMN]
        if not name:
            problems.append(f"column {ID_COLUMN} is blank; it names the deck")
        elif (first := first_lines.setdefault(name.casefold(), row.line)) != row.line:
            problems.append(f"the id {quoted(name)} is also that of line {first}; rename one")
        if not problems:
            try:
                lines = decks[f"{plain_stem(name)}.dat"] = template.filled(cells)
            except FillError as error:
                problems.append(str(error))
            else:
                messages += _deck_messages(lines, file, row.line, options)
        messages += [fault(file, row.line, problem) for problem in problems]
    if errors := [message for message in messages if message.status == "E"]:
        more = len(errors) - _MOST_ERRORS
        rest = [fault(file, None, f"there are {more} more errors")] if more > 0 else []
        raise DeckError([*table.warnings, *errors[:_MOST_ERRORS], *rest])
    return Family(decks=decks, warnings=messages)


def _decimal_mark(table: Table, columns: Mapping[str, Use]) -> Mark | None:
    """The one that the numbers show. If none does, a spreadsheet that parts cells with commas
    has decimal points."""
    numeric = [column for column, use in columns.items() if use == "number"]
    shown = marks_shown(row.cells[column] for row in table.rows for column in numeric)
    if not shown and table.delimiter == ",":
        return "."
    return shown.pop() if len(shown) == 1 else None


def _cells(
    row: Row, columns: Mapping[str, Use], mark: Mark | None, *, stated: bool
) -> tuple[dict[str, str], list[str]]:
    """The cells as a deck writes them, and what is wrong with any."""
    cells, problems = dict(row.cells), []
    for column, cell in row.cells.items():
        if cell and columns[column] == "number":
            try:
                cells[column] = number_of(cell, mark, stated=stated)
            except ValueError as error:
                problems.append(f"column {column}: {error}")
        elif columns[column] == "title" and mark == "," and mark in readings(cell):
            cells[column] = cell if "." in cell else cell.replace(",", ".")
    return cells, problems


def _deck_messages(
    lines: list[str], file: str, row_line: int, options: RunOptions
) -> Iterator[Message]:
    for message in check_deck("\n".join(lines), file_name=file, options=options):
        place = "" if message.line is None else f" (line {message.line} of the template)"
        yield fault(file, row_line, message.text + place, message.status)
