"""A report as a PDF: the typeset front pages, then the pages of the text report."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import BytesIO
from itertools import groupby

from reportlab import rl_config
from reportlab.lib.pagesizes import letter
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.figures import Chart, Drawing, Figure
from spanrate.report.pages import Page, Report
from spanrate.report.pdf.charts import ChartLayout
from spanrate.report.pdf.drawings import DrawingLayout
from spanrate.report.pdf.faces import MONO, drawable, load_font
from spanrate.report.pdf.flow import ASIDE, BOTTOM, BREADTH, HEADING, LEFT, TOP, Flow, add_bookmark
from spanrate.report.pdf.sheets import set_sheet
from spanrate.report.pdf.summary import set_summary
from spanrate.report.signatures import PDF_CREATOR
from spanrate.report.wording import clean

_TEXT_LEFT = 38.0
_TEXT_MARGIN = 30.0
_LARGEST_TYPE = 8.4
_WIDEST_LEADING = 11.0
_TIGHTEST_LEADING = 7.0


def report_pdf(report: Report) -> bytes:
    document = report.document
    file = BytesIO()
    load_font(MONO)
    with _binary_streams():
        canvas = Canvas(file, pagesize=letter, pageCompression=1)
        canvas.setCreator(PDF_CREATOR)
        canvas.setTitle(clean(next(filter(None, document.titles), document.file_name)))
        canvas.setSubject(clean(f"{document.program}, version {document.version}"))
        canvas.setAuthor("")
        canvas.showOutline()
        front_pages = _front(canvas, report)
        if front_pages:
            canvas.addPageLabel(0, "ARABIC", 1, "S-")
            canvas.addPageLabel(front_pages, "ARABIC", 1)
        _text_pages(canvas, report.pages)
        canvas.save()
    return file.getvalue()


@contextmanager
def _binary_streams() -> Iterator[None]:
    """reportlab would spell every stream in ASCII85, which takes longer than all the rest."""
    before = rl_config.useA85
    rl_config.useA85 = 0
    try:
        yield
    finally:
        rl_config.useA85 = before


def _front(canvas: Canvas, report: Report) -> int:
    document, flow = report.document, Flow(canvas, report)
    if document.summary:
        set_summary(flow, document.summary)
    blocks = (block for chapter in document.chapters for block in chapter.blocks)
    figures = [*document.figures, *(b for b in blocks if isinstance(b, Chart | Drawing))]
    for number, figure in enumerate(figures, start=1):
        if number == 1:
            flow.new_page()
            flow.bookmark("Figures", 0)
        _set_figure(flow, figure, f"Figure {number}. {figure.title}")
    for index, sheet in enumerate(document.sheets):
        flow.new_page()
        if not index:
            flow.bookmark("Calculation sheets", 0)
        flow.bookmark(sheet.title, 1)
        set_sheet(flow, sheet)
    flow.finish()
    return flow.pages


def _set_figure(flow: Flow, figure: Figure, title: str) -> None:
    layout = (
        ChartLayout(figure, BREADTH)
        if isinstance(figure, Chart)
        else DrawingLayout(figure, BREADTH)
    )
    caption = f"{figure.caption} {layout.note}".strip()
    words = 8 + sum(
        len(face.wrap(text, BREADTH)) * face.leading
        for text, face in ((title, HEADING), (caption, ASIDE))
    )
    shrink = min(1.0, max(0.25, (TOP - BOTTOM - words - 1) / layout.height))
    flow.need(words + shrink * layout.height)
    flow.bookmark(figure.title, 1)
    flow.text(title, HEADING, after=4)
    canvas = flow.canvas
    canvas.saveState()
    canvas.translate(LEFT + BREADTH * (1 - shrink) / 2, flow.y)
    canvas.scale(shrink, shrink)
    layout.paint(canvas)
    canvas.restoreState()
    flow.y -= shrink * layout.height + 4
    if caption:
        flow.text(caption, ASIDE)
    flow.y -= 18


def _text_pages(canvas: Canvas, pages: Sequence[Page]) -> None:
    longest = max(len(page.lines) for page in pages)
    leading = (letter[1] - 2 * _TEXT_MARGIN) / longest
    leading = min(max(leading, _TIGHTEST_LEADING), _WIDEST_LEADING)
    size = min(_LARGEST_TYPE, 0.92 * leading)
    for number, page in enumerate(pages):
        # A page of more lines than can be read on letter paper is made longer.
        height = max(letter[1], round(len(page.lines) * leading + 2 * _TEXT_MARGIN))
        canvas.setPageSize((letter[0], height))
        top = height - _TEXT_MARGIN
        for index, mark in enumerate(page.bookmarks):
            at = top - (mark.line - 1) * leading
            add_bookmark(canvas, f"page{number}.{index}", mark.title, mark.level, at)
        canvas.setFont(MONO, size, leading)
        _lines(canvas, page.lines, top, leading)
        canvas.showPage()


def _lines(canvas: Canvas, lines: Sequence[str], top: float, leading: float) -> None:
    """Write runs of ASCII lines straight into the page: reportlab encodes a letter at a time."""
    for is_ascii, group in groupby(lines, str.isascii):
        run = list(group)
        if is_ascii:
            # A blank selects the part of the font in which ASCII codes stand for themselves.
            canvas.drawString(_TEXT_LEFT, top, " ")
            text = "\n".join(run).replace("\\", "\\\\").replace("(", "\\(").replace(")", "\\)")
            shown = text.replace("\n", ")Tj T*(")
            start = f"{_TEXT_LEFT} {top - leading:.3f} Td {leading:.4f} TL"
            canvas.addLiteral(f"BT {start} ({shown})Tj ET")
        else:
            for index, line in enumerate(run, start=1):
                canvas.drawString(_TEXT_LEFT, top - index * leading, drawable(line, MONO))
        top -= len(run) * leading
