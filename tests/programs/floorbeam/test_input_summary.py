"""The input summary shows the floorbeam as it was read."""

import pytest

from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.programs.floorbeam.report.input_summary import input_summary
from tests.programs.floorbeam.reader import decks


def tables_of(*bases, **changes):
    deck = decks.deck_of(decks.text_of(*bases, **changes))
    tables = list(input_summary(deck, read_floorbeam(deck, RunOptions())[0]))
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)
    return {table.title: [list(row) for row in table.rows] for table in tables if table.title}


def test_a_plain_deck_has_only_the_tables_that_apply():
    assert list(tables_of()) == [
        "CONTROL PARAMETERS",
        "FLOORBEAM GEOMETRY",
        "PROGRAM DEFINED LANES",
        "FLOORBEAM SPACING",
        "MATERIAL PROPERTIES",
        "PLATE GIRDER PROPERTIES, PART 1 of 2",
        "PLATE GIRDER PROPERTIES, PART 2 of 2",
        "SLAB PROPERTIES",
        "CALCULATED SLAB PROPERTIES",
        "BRACE POINTS",
        "CONTINUOUS BRACE",
        "SYSTEM SETTINGS",
    ]


@pytest.mark.parametrize(
    ("title", "rows"),
    [
        ("SYMMETRICAL POINT", [[15]]),
        ("STRINGER LOCATION", [[1, -5.9], [2, 4.7], [3, 15], [4, 25.3], [5, 35.9]]),
        ("USER-DEFINED LANES (WITH SIDEWALK)", [[1, 1, 13], [2, 17, 29]]),
        ("LIVE LOAD ASSIGNMENTS (WITHOUT SIDEWALKS)", [[1, "HL-93"], [2, "P-82"], [3, "HL-93"]]),
        ("FLOORBEAM DISTRIBUTED LOADS (DC1)", [[-6.1, 5, 0.1, 0.3], [25, 36.1, 0.3, 0.1]]),
        ("STRINGER DISTRIBUTED LOADS (DC1)", [[n, 1, 0, 2, 12, 0.5, 0.7] for n in (2, 4)]),
        ("BRACE POINTS", [[-6.1, 0, 6.1], [0, 30, 10], [30, 36.1, 6.1]]),
        ("LONGITUDINAL STIFFENERS", [[10, 20, "S P", 8, "TOP", 5, 0.5, 36, None]]),
        ("SUPPORT FIXITIES", [["LEFT", 20, 10], ["RIGHT", 20, 10]]),
        ("LOAD FACTORS", [["MC1", 1.2, 1.2, 1.2, 1.2, 1, 1, 1, 1.4]]),
        # The floorbeam manual's Example 1 prints these for 4-ksi concrete.
        ("CALCULATED SLAB PROPERTIES", [[3600, 8]]),
    ],
)
def test_a_symmetric_deck_is_shown_whole(title, rows):
    assert tables_of(decks.SYMMETRIC_HALF)[title] == rows


def test_point_loads_are_summed_by_place_and_type():
    tables = tables_of(decks.STRINGERS, SCL="2, DC1, 1, 10, 1, 2, DC1, 2, 0, 2, 2, DC2, 2, 0, 4")
    assert tables["STRINGER CONCENTRATED LOADS"] == [[2, 2, 0, 3, 0, 4, 0, 0, 0]]


def test_rolled_and_built_up_sections():
    rolled = tables_of(decks.ROLLED, SLS="0, 5, W, L, 5, 4, 0.1")
    assert rolled["ROLLED BEAM DIMENSIONS, PART 1 of 2"] == [["W24X68", 24, 68, 1830, 20.1]]
    assert rolled["ROLLED BEAM PROPERTIES, PART 1 of 2"][0][:6] == [0, 30, 1, "L", "", "W24X68"]
    built_up = tables_of(decks.BUILT_UP, MAT="1, N, 50")
    assert built_up["BUILT-UP PROPERTIES, PART 1 of 2"][0][6:] == [4, 6, 0.5, 40, 0.5]
    assert built_up["MATERIAL PROPERTIES"] == [[1, "NONCOMPOSITE", 43.2, 36, 36, 60, 60]]
