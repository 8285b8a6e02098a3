"""The tables of the detail checks, and the list of what was not checked."""

import pytest

from spanrate.programs.floorbeam.report.details.everything import DETAIL_TABLES, OPTION_OF_TABLE
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Marked, Paragraph, Table
from spanrate.report.tables import table_passages
from tests.programs.floorbeam.details.decks import checked, deck, details_of

EVERYTHING = (
    "TST 0, 20, S, 4, 5, 0.5, 50, P",
    "LST 4, 16, T, 7, S, 4, 0.5, 50, P",
    "BST 0, 1, , 4, W, 5, 4, 0.5, 50, P",
    "SHO 8, 12, B, -2.5, 1.0, 2, 5",
    "FTG 10, 0, E, , 10, 37.5, C",
    "FTL 1990, 2020, 1000, , , 0, , , 0",
)
SIDEWALK = {"geometry": "20, 0, 20, , , 6, 4, N, 0, 4", "code": "B", "composite": True}


def blocks(details):
    tabulator = Tabulator(details.ratings.analysis)
    return [(name, b) for name, build in DETAIL_TABLES.items() for b in build(details, tabulator)]


def rows(details, title):
    return next(block.rows for _, block in blocks(details) if block.title == title)


def omitted(details):
    return [entry.check for entry in details.not_checked]


@pytest.fixture(scope="module")
def floorbeams():
    return [
        checked(*EVERYTHING, code="A", dead=500),
        checked("UDL Y, 1, 4, 16", "PLD 0.075", **SIDEWALK),
        checked("SCC 0.3, 0.2, 6, 4", composite=True),
    ]


def test_every_table_prints_under_its_option_and_fits_the_page(floorbeams):
    printed = [pair for details in floorbeams for pair in blocks(details)]
    assert {block.title: option for option, block in printed} == OPTION_OF_TABLE
    for _, block in printed:
        if isinstance(block, Table):
            assert table_passages(block)[0].title == block.title, "the table was split"


def test_every_finding_shows_its_letter_and_legend_in_its_table(floorbeams):
    details = floorbeams[0]
    found = [verdict for verdict in details.verdicts if verdict.unmet.any()]
    assert len(found) > 15
    for verdict in found:
        tables = [block for _, block in blocks(details) if block.title == verdict.table]
        assert any(verdict.letter in row[-1] for table in tables for row in table.rows)
        assert f"{verdict.letter}." in dict(tables[0].notes[-1].entries)


def test_both_web_tables_say_what_stands_in_for_fcw(floorbeams):
    tables = [b for _, b in blocks(floorbeams[0]) if b.title.endswith("WEB SPECIFICATION CHECK")]
    assert len({table.title for table in tables}) == 2
    assert all("Fcrw" in dict(table.notes[0].entries)["fcw ="] for table in tables)


def test_life_prints_whole_years_or_infinite():
    details = checked(*EVERYTHING)
    finite, endless = rows(details, "REMAINING FATIGUE LIFE ESTIMATION")[:2]
    # 57.5 million cycles, at 730,000 a year for the past 30 years.
    assert (finite[3], finite[5]) == (21_900_000, 48)
    assert endless[5] == "INFINITE"


def test_the_required_bearing_length_names_what_sets_it():
    row = rows(checked(dead=40), "WEB CONCENTRATED LOAD CHECK")[1]
    assert row[6] == Marked(pytest.approx((50 + 73.5) / (50 * 0.375) - 5), " Y")


def test_request_346_a_failing_point_prints_though_it_was_not_asked_for():
    text = deck("UDA 2", dead=140).replace(", , , , 2\n", ", , , , 3\n")
    printed = rows(details_of(text), "LATERAL TORSIONAL BUCKLING CAPACITY (UNCURED SLAB)")
    assert [row[0].value for row in printed] == [2]
    text = text.replace("10, 140", "10, 400")
    assert len(rows(details_of(text), "LATERAL TORSIONAL BUCKLING CAPACITY (UNCURED SLAB)")) > 20


def test_request_311_a_symmetric_floorbeam_prints_its_left_half():
    text = deck(
        "FTG 5, 0, E",
        composite=True,
        steel="APL 0, 10, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        stringers="1, 0, 2, 10",
    )
    details = details_of(text.replace("S, 3, N,", "S, 3, Y,"))
    assert [row[0] for row in rows(details, "WEB CONCENTRATED LOAD CHECK")] == [0, 10]
    assert len(rows(details, "FATIGUE RESISTANCE")) == 1
    assert len(rows(details, "SHEAR CONNECTOR DESIGN - NO. OF CONNECTORS REQUIRED")) == 1


def test_fatigue_that_cannot_be_checked_is_said_so():
    bare, without_traffic = checked(code="B"), checked("FTG 10, 0, E", code="B")
    assert omitted(bare) == ["fatigue resistance and remaining fatigue life"]
    assert omitted(without_traffic) == ["remaining fatigue life"]
    (note,) = [block for option, block in blocks(without_traffic) if option == "fatigue_life"]
    assert isinstance(note, Paragraph)
    assert "FTL" in note.text


def test_without_strength_cases_what_needs_them_is_listed():
    details = checked(*EVERYTHING, "LDF 1, 0, 0, 0, 0, 1.3, 1.0, 0")
    assert not details.ratings.strength_cases
    assert {"transverse stiffeners", "web-to-flange welds"} < set(omitted(details))
    assert any("web crippling" in check for check in omitted(details))
    assert {"web", "fatigue", "uncured_slab"} < {option for option, _ in blocks(details)}


def test_without_service_cases_nothing_more_is_left_out():
    details = checked(*EVERYTHING, "LDF 1, 1.75, 0, 0, 1.35, 0, 0, 0")
    assert not details.ratings.service_cases
    usual = checked(*EVERYTHING)
    assert omitted(details) == omitted(usual)
    assert [block.title for _, block in blocks(details)] == [b.title for _, b in blocks(usual)]
