"""The summary, typeset."""

import math
from collections.abc import Sequence
from itertools import zip_longest

from spanrate.report.document import Findings, Legend, Marked, Subheading, Summary, Table
from spanrate.report.pdf.faces import BOLD, GREY, INK, NAVY, RED, RED_WASH, SANS, WASH, WHITE, Face
from spanrate.report.pdf.flow import ASIDE, BODY, BREADTH, SUBHEADING, Cell, Flow, row_height
from spanrate.report.tables import full_row
from spanrate.report.wording import cell_parts

_PAD = 5.0
# Type size and padding shrink as the rows grow, to keep to one page.
_DENSITIES = ((18, 8.5, 2.2), (28, 8.0, 1.0), (math.inf, 7.0, 0.6))


def set_summary(flow: Flow, summary: Summary) -> None:
    flow.new_page()
    flow.bookmark("Summary", 0)
    flow.text("Load rating summary", Face(19, BOLD, NAVY), after=3)
    titles = [title.strip() for title in flow.report.document.titles if title.strip()]
    if titles:
        flow.text(titles[0], Face(11, BOLD), after=1)
        flow.text(" \N{MIDDLE DOT} ".join(titles[1:]), ASIDE)
    flow.y -= 7

    _banner(flow, "Scope", summary.scope, alert=False)
    # The findings may fall on a later page, so the first one names them.
    if alerts := [findings.heading for findings in summary.findings if findings.alert]:
        _banner(flow, "Attention", " \N{MIDDLE DOT} ".join(alerts), alert=True)
    flow.y -= 4
    _facts(flow, summary.facts)
    if summary.ratings:
        _table(flow, summary.ratings)
    for findings in summary.findings:
        _findings(flow, findings)


def _banner(flow: Flow, label: str, text: str, alert: bool) -> None:
    face = Face(9, colour=RED if alert else INK)
    cells = [
        Cell([label], _PAD, Face(9, BOLD, RED if alert else NAVY)),
        Cell(face.wrap(text, BREADTH - 62 - _PAD), 62, face),
    ]
    flow.row(cells, 4, RED_WASH if alert else WASH)
    flow.y -= 2


def _facts(flow: Flow, facts: Sequence[tuple[str, str]]) -> None:
    label_face, half, down = Face(BODY.size, colour=GREY), BREADTH / 2, (len(facts) + 1) // 2
    room = min(110, max((label_face.width(label) for label, _ in facts), default=0) + 10)
    for pair in zip_longest(facts[:down], facts[down:], fillvalue=("", "")):
        cells = []
        for x, (label, value) in zip((_PAD, half + _PAD), pair, strict=True):
            cells.append(Cell(label_face.wrap(label, room - 6), x, label_face))
            cells.append(Cell(BODY.wrap(value, half - room - 2 * _PAD), x + room, BODY))
        flow.row(cells, 0.8)


def _table(flow: Flow, table: Table) -> None:
    rows = list(table.rows)
    size, pad = next((size, pad) for most, size, pad in _DENSITIES if len(rows) <= most)
    head_face, measure = Face(size, BOLD, WHITE), Face(size, BOLD)
    headings = [f"{c.heading} ({c.unit})" if c.unit else c.heading for c in table.columns]
    parts = [
        [
            cell_parts(cell, column.decimals)
            for cell, column in zip(full_row(table, row), table.columns, strict=True)
        ]
        for row in rows
    ]
    widths = _shared_out(
        [
            max(measure.width(text) for text in (*heading.split("\n"), *(r[i][0] for r in parts)))
            + 2 * _PAD
            + 0.01
            for i, heading in enumerate(headings)
        ]
    )

    def cells_of(texts: Sequence[tuple[str, str]], face: Face) -> list[Cell]:
        cells, x = [], 0.0
        for (text, mark), column, width in zip(texts, table.columns, widths, strict=True):
            lines = face.wrap(text, width - 2 * _PAD)
            if column.decimals is None:
                cells.append(Cell(lines, x + _PAD, face))
            else:
                cells.append(Cell(lines, x + width - _PAD, face, "right"))
                cells.append(Cell([mark], x + width - _PAD, face))
            x += width
        return cells

    head = cells_of([(heading, "") for heading in headings], head_face)
    _heading(flow, table.title.capitalize(), SUBHEADING, 45)
    flow.row(head, 2.5, NAVY)
    for row, texts in zip(rows, parts, strict=True):
        if isinstance(row, Subheading):
            cells, wash = [Cell(measure.wrap(row.text, BREADTH - _PAD), _PAD, measure)], WASH
        elif any(isinstance(cell, Marked) and cell.mark for cell in row):
            cells, wash = cells_of(texts, Face(size, BOLD, RED)), RED_WASH
        else:
            cells, wash = cells_of(texts, Face(size, SANS)), None
        if flow.need(row_height(cells, pad)):
            flow.row(head, 2.5, NAVY)
        flow.row(cells, pad, wash)
        flow.rule(flow.y)
    flow.y -= 2
    for note in table.notes:
        if isinstance(note, Legend):
            note = "\n".join([note.title, *(" ".join(entry) for entry in note.entries)])
        flow.text(note, ASIDE)


def _shared_out(wanted: Sequence[float]) -> list[float]:
    """Widths that fill the page: spare room is shared, and the widest columns make up a lack."""
    spare = BREADTH - sum(wanted)
    if spare >= 0:
        return [width + spare / len(wanted) for width in wanted]
    room, count = BREADTH, len(wanted)
    for width in sorted(wanted):
        if width > room / count:
            break
        room, count = room - width, count - 1
    return [min(width, room / count) for width in wanted]


def _heading(flow: Flow, text: str, face: Face, with_next: float) -> None:
    flow.y -= 9
    flow.need(face.leading + with_next)
    flow.text(text, face, after=2)


def _findings(flow: Flow, findings: Findings) -> None:
    face = Face(SUBHEADING.size, BOLD, RED) if findings.alert else SUBHEADING
    _heading(flow, findings.heading, face, 2 * BODY.leading + 4)
    for item in findings.items:
        lines = BODY.wrap(item, BREADTH - 14)
        flow.row([Cell(["\N{BULLET}"], _PAD, BODY), Cell(lines, 14, BODY)], 0.5)
