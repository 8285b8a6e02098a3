"""The rows of a CSV file, however a spreadsheet saved it."""

import csv
import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from spanrate.inventory.family.faults import fault, lines_of, refusal
from spanrate.results.messages import DeckError, Message

_DELIMITERS = ",;\t|"
_DELIMITER_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*', re.IGNORECASE)
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200e\u200f\ufeff"))


@dataclass(frozen=True)
class Row:
    """Each cell is on one line, with single blanks inside and none around it."""

    line: int
    cells: dict[str, str]


@dataclass(frozen=True)
class Table:
    rows: list[Row]
    delimiter: str
    warnings: list[Message]


def read_table(source: bytes, file: str, columns: Collection[str]) -> Table:
    """The cells of these columns, below the line that names most of them. Raises DeckError."""
    lines = lines_of(source, file)
    start, delimiter = _find_header(lines, columns, file)
    (header_line, header), *records = _records(lines, start, delimiter, file)
    names = [_name(cell) for cell in header]
    faults = list(_header_faults(names, columns, file, header_line))
    records = [(n, cells) for n, cells in records if list(map(_name, cells)) != names]
    if not records:
        faults.append(fault(file, header_line, "there is no row below the header"))

    warnings = []
    if unused := [cell for cell in header if cell and _name(cell) not in columns]:
        text = f"the template does not use these columns: {', '.join(unused)}"
        warnings.append(fault(file, header_line, text, "W"))
    named = max(place for place, name in enumerate(names, 1) if name)
    # A spare blank cell is harmless, unless a decimal comma may have pushed it there.
    widest = len(names) if delimiter == "," else math.inf
    rows = []
    for line, cells in records:
        if any(cells[named:]) or len(cells) > widest:
            text = (
                f"the row has more cells than the header's {named}; put quotes around a cell that"
                f" holds {delimiter!r}, or give the last column a name"
            )
            faults.append(fault(file, line, text))
        elif len(cells) < named:
            text = f"the row has {len(cells)} of {named} cells; the last are taken as blank"
            warnings.append(fault(file, line, text, "W"))
        given = dict(zip(names, cells, strict=False))
        rows.append(Row(line, {column: given.get(column, "") for column in columns}))
    if faults:
        raise DeckError(faults)
    return Table(rows, delimiter, warnings)


def _name(cell: str) -> str:
    return re.sub(r"[\s_-]+", "_", _tidy(cell).lower())


def _tidy(cell: str) -> str:
    return " ".join(cell.translate(_INVISIBLE).split())


def _find_header(lines: Sequence[str], columns: Collection[str], file: str) -> tuple[int, str]:
    stated = _DELIMITER_LINE.fullmatch(lines[0]) if lines else None
    best, most = None, 0
    for index, line in enumerate(lines):
        for delimiter in stated[1] if stated else _DELIMITERS:
            names = {_name(cell.strip(' "')) for cell in line.split(delimiter)}
            if (count := len(names.intersection(columns))) > most:
                best, most = (index, delimiter), count
        if most == len(columns):
            break
    if best is None:
        raise refusal(file, None, f"no line is a header with the columns {', '.join(columns)}")
    return best


def _records(
    lines: Sequence[str], start: int, delimiter: str, file: str
) -> Iterator[tuple[int, list[str]]]:
    """Each row that is not blank, with the number of its first line."""
    # Blanks after a closing quote are harmless, but a strict reader would refuse them.
    padding = re.compile(rf'(?<=") +(?={re.escape(delimiter)}|$)')
    text = (padding.sub("", line) + "\n" for line in lines[start:])
    reader = csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = start + 1
    try:
        for record in reader:
            if any(cells := [_tidy(cell) for cell in record]):
                yield line, cells
            line = start + reader.line_num + 1
    except csv.Error as error:
        raise refusal(file, line, f"the row cannot be read ({error}); check its quotes") from None


def _header_faults(
    names: Sequence[str], columns: Collection[str], file: str, line: int
) -> Iterator[Message]:
    if missing := [column for column in columns if column not in names]:
        yield fault(file, line, f"the header lacks these columns: {', '.join(missing)}")
    if twice := [column for column in columns if names.count(column) > 1]:
        yield fault(file, line, f"the header has these columns twice: {', '.join(twice)}")
