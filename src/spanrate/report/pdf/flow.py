"""The typeset pages at the front of a PDF: a cursor that moves down them and turns them."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportlab.lib.colors import Color
from reportlab.lib.pagesizes import letter
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.pages import Report, stamp
from spanrate.report.pdf.faces import BOLD, GREY, NAVY, RULE, Align, Face
from spanrate.report.wording import DISCLAIMER, clean

LEFT = 46.0
BREADTH = letter[0] - 2 * LEFT
TOP = letter[1] - 56.0
BOTTOM = 50.0

HEADING = Face(12, BOLD, NAVY)
SUBHEADING = Face(9.5, BOLD, NAVY)
BODY = Face(8.5)
ASIDE = Face(8, colour=GREY)
_MARGIN_NOTE = Face(7, colour=GREY)


def add_bookmark(canvas: Canvas, key: str, title: str, level: int, top: float) -> None:
    canvas.bookmarkPage(key, fit="XYZ", left=0, top=top)
    canvas.addOutlineEntry(clean(title), key, level, closed=True)


@dataclass(frozen=True)
class Cell:
    """Lines of text in a row; `x` is their left, middle or right, from the left margin."""

    lines: Sequence[str]
    x: float
    face: Face
    align: Align = "left"


def row_height(cells: Sequence[Cell], pad: float) -> float:
    return max(len(cell.lines) * cell.face.leading for cell in cells) + 2 * pad


class Flow:
    """`y` is the top of the free space on the current page."""

    def __init__(self, canvas: Canvas, report: Report) -> None:
        self.canvas = canvas
        self.report = report
        self.y = 0.0
        self.pages = 0
        self._bookmarks = 0

    def new_page(self) -> None:
        self.finish()
        self.pages += 1
        self.y = TOP
        document, note, right = self.report.document, _MARGIN_NOTE, LEFT + BREADTH
        program = f"Spanrate {document.version}   {document.program}"
        source = note.shortened(document.file_name, 170) + "   " + stamp(self.report.made)
        note.draw(self.canvas, LEFT, TOP + 18, note.shortened(program, BREADTH / 2))
        note.draw(self.canvas, right, TOP + 18, source, "right")
        self.rule(TOP + 13)
        self.rule(BOTTOM - 8)
        note.draw(self.canvas, LEFT, BOTTOM - 18, DISCLAIMER)
        note.draw(self.canvas, right, BOTTOM - 18, f"Page S-{self.pages}", "right")

    def finish(self) -> None:
        if self.pages:
            self.canvas.showPage()

    def need(self, height: float) -> bool:
        """Turn the page unless this much fits, or the page is empty; say whether it turned."""
        turn = self.y - height < BOTTOM and self.y < TOP
        if turn:
            self.new_page()
        return turn

    def bookmark(self, title: str, level: int) -> None:
        self._bookmarks += 1
        add_bookmark(self.canvas, f"front{self._bookmarks}", title, level, self.y + 12)

    def rule(self, y: float, colour: Color = RULE, weight: float = 0.4) -> None:
        self.canvas.setStrokeColor(colour)
        self.canvas.setLineWidth(weight)
        self.canvas.line(LEFT, y, LEFT + BREADTH, y)

    def text(self, text: str, face: Face, after: float = 0.0) -> None:
        self.row([Cell(face.wrap(text, BREADTH), 0, face)])
        self.y -= after

    def row(self, cells: Sequence[Cell], pad: float = 0.0, wash: Color | None = None) -> None:
        """Cells side by side. A row that no page can hold is set a line at a time."""
        height = row_height(cells, pad)
        if height > TOP - BOTTOM:
            for i in range(max(len(cell.lines) for cell in cells)):
                self.row([Cell(c.lines[i : i + 1], c.x, c.face, c.align) for c in cells], 0, wash)
            return
        self.need(height)
        if wash is not None:
            self.canvas.setFillColor(wash)
            self.canvas.rect(LEFT, self.y - height, BREADTH, height, stroke=0, fill=1)
        for cell in cells:
            for index, line in enumerate(cell.lines):
                baseline = self.y - pad - cell.face.size - index * cell.face.leading
                cell.face.draw(self.canvas, LEFT + cell.x, baseline, line, cell.align)
        self.y -= height
