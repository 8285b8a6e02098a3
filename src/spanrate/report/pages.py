"""A document cut into numbered pages of text, which both writers print."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime

from spanrate.report.blocks import passages_of, summary_blocks
from spanrate.report.document import Chapter, Document
from spanrate.report.passage import Passage
from spanrate.report.signatures import TEXT_BANNER
from spanrate.report.wording import DISCLAIMER, MARGIN, WIDTH, clean, wrap

_HEADER_LINES = 7
_LEAST_ROOM = 13
_LEAST_BODY = 3
_RULE = "-" * WIDTH


@dataclass(frozen=True)
class Bookmark:
    """A chapter (level 0) or a titled block (level 1), and the line of the page where it starts."""

    title: str
    level: int
    line: int


@dataclass(frozen=True)
class Page:
    lines: list[str] = field(default_factory=list)
    bookmarks: list[Bookmark] = field(default_factory=list)


@dataclass(frozen=True)
class Report:
    """A document, when it was made, and its pages with their margins and headers."""

    document: Document
    made: datetime
    pages: list[Page]


def lay_out(document: Document, made: datetime | None = None) -> Report:
    """Page a document. Do it once for both writers, since a table's rows may be a generator."""
    made = made or datetime.now()
    summary = summary_blocks(document.summary) if document.summary else []
    chapters = (
        Chapter("SUMMARY", summary),
        Chapter("CALCULATION SHEETS", document.sheets),
        *document.chapters,
    )
    room = max(document.lines_per_page - document.top_blank_lines - _HEADER_LINES, _LEAST_ROOM)
    pages = [_finished(document, _cover(document, made), Page(), [Bookmark("COVER", 0, 0)])]
    for chapter in chapters:
        passages = (passage for block in chapter.blocks for passage in passages_of(block))
        for index, body in enumerate(_bodies(passages, room)):
            name = chapter.title + " (cont.)" * bool(index)
            header = _header(document, made, len(pages) + 1, name)
            opening = [] if index else [Bookmark(chapter.title, 0, 0)]
            pages.append(_finished(document, header, body, opening))
    return Report(document, made, pages)


def _finished(document: Document, header: list[str], body: Page, opening: list[Bookmark]) -> Page:
    above = [""] * document.top_blank_lines + header
    margin = " " * MARGIN
    return Page(
        [line and margin + line for line in above + body.lines],
        opening + [Bookmark(mark.title, 1, mark.line + len(above)) for mark in body.bookmarks],
    )


def _bodies(passages: Iterable[Passage], room: int) -> Iterator[Page]:
    """What stands below the header, page by page."""
    page = Page()
    for passage in passages:
        body, top, start = passage.body, passage.top(continued=False), 0
        space = [""] * (2 if passage.title else 1)
        opening = _break_before(passage, 0, _LEAST_BODY, step=1)
        if page.lines and len(page.lines) + len(space) + len(top) + opening > room:
            yield page
            page = Page()
        if page.lines:
            page.lines.extend(space)
        if passage.bookmark:
            page.bookmarks.append(Bookmark(passage.bookmark, 1, len(page.lines)))
        page.lines.extend(top)
        while (end := start + max(room - len(page.lines), 1)) < len(body):
            end = _break_before(passage, start, end, step=-1)
            page.lines.extend(body[start:end])
            while end < len(body) and not body[end]:
                end += 1
            if end == len(body):
                break
            yield page
            resumed = passage.resume(end) if passage.resume else [body[end]]
            page, start = Page([*passage.top(continued=True), *resumed]), end + 1
        else:
            page.lines.extend(body[start:])
    if page.lines:
        yield page


def _break_before(passage: Passage, start: int, near: int, step: int) -> int:
    """The nearest line to `near`, one way, that may start a page; `near` if there is none."""
    line = near
    while line in passage.glued and line > start:
        line += step
    return min(line if line > start else near, len(passage.body))


def stamp(made: datetime) -> str:
    return made.strftime("%m/%d/%Y  %H:%M:%S")


def _header(document: Document, made: datetime, number: int, chapter: str) -> list[str]:
    def spread(left: str, right: str) -> str:
        # One column is left for the form feed that starts the page.
        room = WIDTH - 1 - len(right)
        return _shortened(left, room - 2).ljust(room) + right

    title = document.titles[0] if document.titles else ""
    return [
        spread(f"Spanrate {document.program}, Version {document.version}", f"PAGE {number:4}"),
        spread(f"Input File: {document.file_name}", stamp(made)),
        _RULE,
        *(_shortened(text, WIDTH).center(WIDTH).rstrip() for text in (title, chapter)),
        _RULE,
        "",
    ]


def _shortened(text: str, width: int) -> str:
    """Both ends of a text that is too long, since a path says most at its end."""
    text = clean(text).strip()
    if len(text) <= width:
        return text
    head = (width - 3) // 2
    return f"{text[:head]}...{text[head + 3 - width :]}"


def _cover(document: Document, made: datetime) -> list[str]:
    def centered(*texts: str) -> list[str]:
        return [line.center(WIDTH).rstrip() for text in texts for line in wrap(text.strip())]

    rule = "=" * WIDTH
    return [
        rule,
        *centered("", TEXT_BANNER, "", document.program, f"Version {document.version}", ""),
        rule,
        *centered("", "", *document.titles, "", ""),
        _RULE,
        *centered("", f"Input File: {document.file_name}", stamp(made), ""),
        *centered(DISCLAIMER, "The program comes with no warranty.", ""),
        rule,
    ]
