import codecs
import csv
import io

import openpyxl
import pytest

from spanrate.inventory.batch import workbook
from spanrate.inventory.batch.csv_file import ratings_csv
from spanrate.inventory.batch.workbook import ratings_workbook
from spanrate.report.signatures import is_own_report
from tests.inventory.batch.samples import failed, rated

FORMULAS = ["=1+1", "+x", "-x", "@x", " =1+1", "\t=1+1", "-5"]


def csv_rows(*decks):
    return list(csv.DictReader(io.StringIO(ratings_csv(decks).decode(), newline="")))


def book_of(*decks):
    return openpyxl.load_workbook(io.BytesIO(ratings_workbook(decks)))


def cells(sheet):
    names, *rows = sheet.iter_rows()
    return [{n.value.split("\n")[0]: c for n, c in zip(names, row, strict=True)} for row in rows]


@pytest.mark.parametrize("text", FORMULAS)
def test_the_csv_keeps_text_from_being_a_formula_and_numbers_plain(text):
    [row] = csv_rows(rated(text, title=text, x=-1.5))
    for column in ("id", "deck", "title"):
        assert row[column].startswith("'")
        assert text.strip() in row[column]
    assert (row["x"], row["rf"], row["tons"]) == ("-1.5", "1.5", "40.5")


def test_accents_bring_a_byte_order_mark_that_hides_no_needed_column():
    assert ratings_csv([rated("a")]).startswith(b"bridge,id,")
    assert ratings_csv([rated("é")]).startswith(codecs.BOM_UTF8)
    assert csv_rows(rated('é, "x"'))[0]["id"] == 'é, "x"'


def test_workbook_text_keeps_its_form():
    texts = [*FORMULAS[:5], "0012", "1-2", "<script>", "<r>&</r>", "{=1}", "https://example.com"]
    book = book_of(*(rated(text, bridge=text, title=text) for text in texts))
    for sheet in book:
        found = [row["bridge"] for row in cells(sheet)]
        assert sorted(cell.value for cell in found) == sorted(texts)
        assert {(c.data_type, c.number_format, c.hyperlink) for c in found} == {("s", "@", None)}


def test_low_ratings_are_numbers_marked_by_more_than_colour():
    book = book_of(rated("1", rf=1.0), rated("2", rf=0.65, gross=13), rated("3", rf=0.9999))
    passing, low, nearly = cells(book["Ratings"])
    assert (passing["rf"].value, passing["below_1"].value) == (1, None)
    assert (low["rf"].value, low["below_1"].value, low["posting_tons"].value) == (0.65, "yes", 13)
    assert (low["rf"].number_format, low["rf"].font.bold) == ('0.000"*"', True)
    assert nearly["rf"].number_format == '0.000000"*"'
    assert not passing["rf"].font.bold


def test_every_sheet_has_filters_and_a_frozen_header():
    book = book_of(rated("1"), failed("2", bridge="C"))
    assert book.sheetnames == ["Ratings", "Structures", "Posting", "SNBI"]
    for sheet in book:
        assert sheet.auto_filter.ref == sheet.dimensions
        assert sheet.freeze_panes.endswith("2")
    assert [row["B.LR.05"].value for row in cells(book["SNBI"])] == [1.11, None]
    assert set(cells(book["Ratings"])[0]) == {*csv_rows(rated("1"))[0], "below_1"}


def test_rows_beyond_a_sheets_limit_go_on_to_another(monkeypatch):
    monkeypatch.setattr(workbook, "_MOST_ROWS", 2)
    book = book_of(*map(rated, "abc"))
    ids = [[row["id"].value for row in cells(book[name])] for name in ("Ratings", "Ratings 2")]
    assert ids == [["a", "b"], ["c"]]


def test_a_file_that_someone_has_worked_on_is_theirs():
    decks, saved = [rated("é")], io.BytesIO()
    book_of(*decks).save(saved)
    widened = ratings_csv(decks).replace(b"reason", b"reason,mine")
    contents = [ratings_csv(decks), ratings_workbook(decks), widened, saved.getvalue(), b"PK junk"]
    assert [is_own_report(io.BytesIO(each)) for each in contents] == [True, True, *[False] * 3]
