import re

import pytest

from spanrate.report.document import Column, Listing, Paragraph, Sheet, SheetPart, Table
from spanrate.report.text import report_text
from tests.report import samples
from tests.report.samples import long_table, report_of


def test_the_cover_has_the_titles_and_the_disclaimer():
    cover = "\n".join(report_of(titles=["FIRST", "", "THIRD"]).pages[0].lines)
    for text in ("SPANRATE", "Version 0.", "FIRST", "THIRD", "licensed engineer"):
        assert text in cover


def test_headers_number_the_pages_and_name_the_chapter():
    pages = report_text(report_of(long_table(40), top_blank_lines=2)).split("\f")
    lines = pages[2].split("\n")
    assert lines[:2] == ["", ""]
    assert re.fullmatch(r" {4}Spanrate Beam Rating, Version [\d.]+ +PAGE +3", lines[2])
    assert re.fullmatch(r" {4}Input File: deck.dat +03/04/2030  05:06:07", lines[3])
    assert [line.strip() for line in lines[4:8]] == [
        "-" * 98,
        "TEST BRIDGE",
        "ANALYSIS (cont.)",
        "-" * 98,
    ]


@pytest.mark.parametrize("length", [30, 50, 51, 52, 83])
def test_paging_loses_no_row_and_each_page_stands_alone(length):
    report = report_of(long_table(40), lines_per_page=length, top_blank_lines=3)
    assert max(len(page.lines) for page in report.pages[1:]) == length
    assert len(re.findall(r"STR-I |STR-II|SRV-II", report_text(report))) == 2 * 40 * 3
    for page in report.pages[2:]:
        text = "\n".join(page.lines)
        if first_row := re.search(r".*(STR|SRV)-I.*", text):
            above = text[: first_row.start()]
            assert re.search(r"MOMENTS \(cont\.\).*\(kip-ft\).*(HS20|ML-80)", above, re.S)
            distance, _, moment = first_row.group().split()[:3]
            assert float(distance.rstrip("L")) == (float(moment) - 1000) / 2


@pytest.mark.parametrize("filler", range(25, 45))
def test_a_title_never_ends_a_page_without_rows(filler):
    table = Table("LATE", [Column("x", decimals=0)], [(7,)] * 5)
    report = report_of(Listing("", ["line"] * filler), table, lines_per_page=50)
    page = next(page for page in report.pages if "    LATE" in page.lines)
    assert page.lines.count("    7") >= 3
    assert page.lines[page.bookmarks[-1].line] == "    LATE"


def test_a_step_is_not_cut_by_a_page():
    steps = samples.sheet().parts[1].steps * 40
    report = report_of(Sheet("LONG", [SheetPart("Part", steps)]), lines_per_page=50)
    assert len(report.pages) > 4
    for page in report.pages[1:]:
        text = "\n".join(page.lines)
        assert text.count("Rating factor") == text.count("= 1.820") > 0


def test_no_text_of_a_user_breaks_the_page():
    nasty = "A\fB\x1b[2J\x00\tC\u2028\udc80 " + "W" * 300
    blocks = [
        Listing(nasty, [nasty], numbered=True),
        Paragraph(nasty, nasty),
        Table(nasty, [Column(nasty, nasty, group=nasty)], [(nasty,)], [nasty], subtitle=nasty),
    ]
    report = report_of(*blocks, titles=[nasty], file_name=nasty)
    text = report_text(report)
    assert text.count("\f") == len(report.pages) - 1
    assert max(map(len, text.split("\n"))) <= 102
    for line in text.replace("\f", "").split("\n"):
        assert line.isprintable()
        assert line[:4] in ("", "    ")


def test_a_long_line_of_a_listing_loses_nothing():
    line = ",".join(map(str, range(150)))
    body = report_of(Listing("", [line])).pages[1].lines[7:]
    assert "".join(part.strip().removeprefix("... ") for part in body) == line


def test_the_text_has_the_summary_and_sheets_but_no_figures():
    text = report_text(samples.full_report())
    assert text.index("GOVERNING RATINGS") < text.index("= 20173.1 kip-ft") < text.index("ECHO")
    assert "Envelopes" not in text
