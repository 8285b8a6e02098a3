"""Tables and their notes as lines of text."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import zip_longest

from spanrate.report.columns import Grid, fill, fit, heading_lines, justify
from spanrate.report.document import Cell, Legend, Row, Subheading, Table
from spanrate.report.passage import Passage, underlined
from spanrate.report.wording import WIDTH, clean, wrap

_NOTE_MARK = re.compile(r"\s*([*+#]+|[A-Z]\.) +")
_LONGEST_TERM = 32


def table_passages(table: Table) -> list[Passage]:
    """One passage for each part of the table, then one for each note."""
    rows, count = list(table.rows), len(table.columns)
    full = [r if type(r) is tuple and len(r) == count else full_row(table, r) for r in rows]
    cells = zip(*full, strict=True) if full else [()] * len(table.columns)
    grids = fit([fill(*pair) for pair in zip(table.columns, cells, strict=True)])
    passages = []
    for number, grid in enumerate(grids, start=1):
        part = f" (columns {number} of {len(grids)})" if len(grids) > 1 and table.title else ""
        passages.append(_passage(table.title + part, table.subtitle, grid, rows))
    notes = [line for note in table.notes for line in _note_lines(note)]
    if notes:
        passages.append(Passage(body=notes))
    return passages


def full_row(table: Table, row: Row) -> Sequence[Cell]:
    """One cell for every column; those of a subheading are empty."""
    cells = () if isinstance(row, Subheading) else row
    missing = len(table.columns) - len(cells)
    if missing < 0:
        raise ValueError(f"a row of table {table.title!r} has more cells than it has columns")
    return (*cells, *[""] * missing) if missing else cells


def _passage(title: str, subtitle: str, grid: Grid, rows: Sequence[Row]) -> Passage:
    shown = _without_repeats(grid)
    padded = [
        justify(cells, filled.align, width)
        for cells, filled, width in zip(shown, grid.columns, grid.widths, strict=True)
    ]
    lines = map(str.rstrip, map((" " * grid.gap).join, zip(*padded, strict=True)))
    wraps = any(c.widest > width for c, width in zip(grid.columns, grid.widths, strict=True))
    has_subheadings = Subheading in set(map(type, rows))

    body: list[str] = []
    glued: set[int] = set()
    row_at: dict[int, int] = {}
    subheadings: list[tuple[int, str]] = []
    uneven_rows = list(zip(rows, lines, strict=True)) if wraps or has_subheadings else []
    if not uneven_rows:
        body, row_at = list(lines), dict(enumerate(range(len(rows))))
    for index, (row, line) in enumerate(uneven_rows):
        start = len(body)
        if isinstance(row, Subheading):
            body += [""] if body and body[-1] else []
            subheadings.append((len(body), row.text))
            body += underlined(row.text)
            glued.update(range(subheadings[-1][0] + 1, len(body) + 1))
            continue
        row_at[start] = index
        if wraps:
            body += _row_lines(grid, [cells[index] for cells in shown])
            glued.update(range(start + 1, len(body)))
        else:
            body.append(line)

    def resume(at: int) -> list[str]:
        if at not in row_at:
            return [body[at]]
        above = bisect_right(subheadings, at, key=lambda subheading: subheading[0])
        again = underlined(f"{subheadings[above - 1][1]} (cont.)") if above else []
        restored = _row_lines(grid, [filled.cells[row_at[at]] for filled in grid.columns])
        wrapped_as = _row_lines(grid, [cells[row_at[at]] for cells in shown])
        # Where a restored cell needs more lines than the row has, it goes above the row.
        if len(restored) > len(wrapped_as) or restored[1:] != wrapped_as[1:]:
            keys = [c.cells[row_at[at]] * c.column.blank_repeats for c in grid.columns]
            return [*again, *_row_lines(grid, keys), body[at]]
        return [*again, restored[0]]

    return Passage(
        title=title,
        subtitle=subtitle,
        heading=heading_lines(grid),
        body=body or ["None."],
        glued=glued,
        resume=resume if body else None,
    )


def _without_repeats(grid: Grid) -> list[list[str]]:
    shown = []
    same = [True] * len(grid.columns[0].cells)
    for filled in grid.columns:
        cells = filled.cells
        if filled.column.blank_repeats:
            above = [None, *cells]
            same = [was and a == b for was, a, b in zip(same, cells, above, strict=False)]
            cells = ["" if repeat else cell for repeat, cell in zip(same, cells, strict=True)]
        shown.append(cells)
    return shown


def _row_lines(grid: Grid, cells: Sequence[str]) -> list[str]:
    stacks = [
        [cell] if len(cell) <= width else wrap(cell, width)
        for cell, width in zip(cells, grid.widths, strict=True)
    ]
    return [
        (" " * grid.gap)
        .join(
            justify([text], filled.align, width)[0]
            for text, filled, width in zip(line, grid.columns, grid.widths, strict=True)
        )
        .rstrip()
        for line in zip_longest(*stacks, fillvalue="")
    ]


def _note_lines(note: str | Legend) -> list[str]:
    if isinstance(note, Legend):
        return (_note_lines(note.title) if note.title else []) + entry_lines(note.entries, "  ")
    mark = _NOTE_MARK.match(note)
    if mark is None or mark.end() > _LONGEST_TERM:
        return wrap(note)
    return wrap(note[mark.end() :], lead=clean(mark.group()))


def entry_lines(entries: Sequence[tuple[str, str]], indent: str = "") -> list[str]:
    """Terms in a column, their meanings hanging beside them; below them where a term is long."""
    terms = [clean(term) for term, _ in entries]
    room = max((len(term) + 1 for term in terms if 0 < len(term) <= _LONGEST_TERM), default=0)
    lines = []
    for term, (_, meaning) in zip(terms, entries, strict=True):
        if len(term) > _LONGEST_TERM:
            lines += wrap(term, WIDTH, indent)
            lines += wrap(meaning, WIDTH, indent + " " * max(room, 4)) if meaning else []
        else:
            lines += wrap(meaning, WIDTH, indent + term.ljust(room))
    return lines
