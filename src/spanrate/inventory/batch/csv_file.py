"""The ratings as CSV, for scripts and for Excel alike."""

import codecs
import csv
import io
from collections.abc import Iterable

from spanrate.inventory.batch.digest import Rated
from spanrate.inventory.batch.tables import rating_rows
from spanrate.report.signatures import CSV_COLUMNS
from spanrate.report.wording import clean

_FORMULA_STARTS = ("=", "+", "-", "@")


def ratings_csv(decks: Iterable[Rated]) -> bytes:
    """UTF-8. Excel needs a byte-order mark for accents; without any, scripts are spared one."""
    content = io.BytesIO()
    text = io.TextIOWrapper(content, encoding="utf-8", newline="")
    writer = csv.writer(text)
    writer.writerow(CSV_COLUMNS)
    for row in rating_rows(decks):
        cells = map(row.get, CSV_COLUMNS)
        writer.writerow([_inert(cell) if isinstance(cell, str) else cell for cell in cells])
    text.flush()
    written = content.getvalue()
    return written if written.isascii() else codecs.BOM_UTF8 + written


def _inert(text: str) -> str:
    text = clean(text)
    return f"'{text}" if text.lstrip().startswith(_FORMULA_STARTS) else text
