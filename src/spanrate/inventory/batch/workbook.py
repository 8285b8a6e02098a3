"""The ratings, posting and SNBI items as an Excel workbook."""

import io
from collections.abc import Iterable, Sequence
from itertools import chain, count, islice
from tempfile import TemporaryDirectory
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]

from spanrate.inventory.batch import tables
from spanrate.inventory.batch.bridges import bridges_of
from spanrate.inventory.batch.digest import Rated
from spanrate.inventory.batch.tables import Column, Row
from spanrate.report.signatures import WORKBOOK_AUTHOR
from spanrate.report.wording import clean

_MOST_ROWS = 1_048_575  # Excel's limit, less the header.
_HEADER = {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864", "text_wrap": True}
_ALERT = {"bold": True, "font_color": "#9C0006", "bg_color": "#FFC7CE"}
_ALERT_WORDS = {
    "status": ("errors", "incomplete"),
    "below_1": ("yes",),
    "posting": ("required",),
}


def ratings_workbook(decks: Sequence[Rated]) -> bytes:
    """Raises OSError if there is no room for its temporary files."""
    content, bridges = io.BytesIO(), list(bridges_of(decks))
    with TemporaryDirectory(prefix="spanrate-", ignore_cleanup_errors=True) as scratch:
        options = {"constant_memory": True, "tmpdir": scratch}
        with xlsxwriter.Workbook(content, options) as book:
            book.set_properties({"title": "Load ratings", "author": WORKBOOK_AUTHOR})
            _add(book, "Ratings", tables.RATING_COLUMNS, tables.rating_rows(decks), frozen=2)
            _add(book, "Structures", tables.STRUCTURE_COLUMNS, tables.structure_rows(decks), 2)
            _add(book, "Posting", tables.POSTING_COLUMNS, tables.posting_rows(bridges), frozen=1)
            _add(book, "SNBI", tables.SNBI_COLUMNS, tables.snbi_rows(bridges), frozen=1)
    return content.getvalue()


def _add(book: Any, name: str, columns: Sequence[Column], rows: Iterable[Row], frozen: int) -> None:
    """Rows that one sheet cannot hold go on to the next. `frozen` counts columns."""
    writers = [_CellWriter(book, column, place) for place, column in enumerate(columns)]
    header, waiting = book.add_format(_HEADER | {"valign": "top"}), iter(rows)
    for part, first in zip(count(1), waiting):
        sheet = book.add_worksheet(name if part == 1 else f"{name} {part}")
        sheet.set_row(0, 32 if any(column.caption for column in columns) else 18)
        for place, column in enumerate(columns):
            sheet.set_column(place, place, column.width)
            sheet.write_string(0, place, f"{column.name}\n{column.caption}".strip(), header)
        line = 0
        for line, row in enumerate(chain([first], islice(waiting, _MOST_ROWS - 1)), 1):
            for writer in writers:
                writer.write(sheet, line, row)
        sheet.autofilter(0, 0, line, len(columns) - 1)
        sheet.freeze_panes(1, frozen)
        sheet.ignore_errors({"number_stored_as_text": "A:XFD", "two_digit_text_year": "A:XFD"})
        sheet.set_landscape()
        sheet.repeat_rows(0)


class _CellWriter:
    def __init__(self, book: Any, column: Column, place: int) -> None:
        self._column, self._place = column, place
        self._alert_words = _ALERT_WORDS.get(column.name, ())
        if column.places is None:
            # Text that a user edits then stays text, as 0012 or 1-2 otherwise would not.
            plain = marked = "@"
        else:
            digits = f"0.{'0' * column.places}".rstrip(".")
            plain, marked = (f"{digits}_*" if column.factor else digits), f'{digits}"*"'
        self._plain = book.add_format({"num_format": plain})
        self._marked = book.add_format({"num_format": marked} | _ALERT)
        # Fewer places would show a failing factor as 1.000.
        self._nearly_one = book.add_format({"num_format": '0.000000"*"'} | _ALERT)

    def write(self, sheet: Any, line: int, row: Row) -> None:
        value = row.get(self._column.name)
        if value is None or value == "":
            return
        if not isinstance(value, str):
            sheet.write_number(line, self._place, value, self._number_style(value))
            return
        text = clean(value)
        style = self._marked if text in self._alert_words else self._plain
        if text.startswith("<r>") and text.endswith("</r>"):
            # XlsxWriter would take this for its own markup, and write it unescaped.
            sheet.write_rich_string(line, self._place, text[0], text[1], text[2:], style)
        else:
            sheet.write_string(line, self._place, text, style)

    def _number_style(self, value: float) -> Any:
        if not self._column.factor or value >= 1:
            return self._plain
        return self._nearly_one if value > 0.999 else self._marked
