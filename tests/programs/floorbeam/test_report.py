"""The floorbeam's report: its tables, its switches and its calculation sheets."""

import math
import re
from functools import cache
from pathlib import Path

import pytest

from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import run_deck
from spanrate.report.document import Marked, Subheading, Table
from spanrate.report.pages import lay_out
from spanrate.report.text import report_text
from tests.programs.floorbeam.reader.decks import (
    COMPOSITE,
    OVERHANGS,
    SYMMETRIC_HALF,
    apl,
    ctl,
    text_of,
)

HERE = Path(__file__).parent
EXAMPLES = sorted((HERE.parents[2] / "examples").glob("floorbeam-*.dat"))
COUNTS = {"OIN": 3, "OSP": 3, "OAN": 13, "OSC": 11, "ORF": 3}
ALL_ON = {keyword: ",".join("1" * count) for keyword, count in COUNTS.items()}
ALL_OFF = {keyword: ",".join("0" * count) for keyword, count in COUNTS.items()}
WEAK = {"APL": "0, 30, 1, C, 24, 0.375, 12, 0.625, 12, 0.625", "CBR": "Y", "UDA": "3"}


def run(text):
    finished = run_deck(text, file_name="deck.dat", default_id="deck", options=RunOptions())
    assert finished.result.status == "ok", finished.result.messages
    return finished


@cache
def with_every_table(example):
    text = example.read_text(encoding="utf-8")
    if "\nOIN" not in text:
        text += "".join(f"{keyword} {switches}\n" for keyword, switches in ALL_ON.items())
    return run(text)


def blocks(document):
    return [block for chapter in document.chapters for block in chapter.blocks]


def table(text, title):
    return next(
        b for b in blocks(run(text).document()) if isinstance(b, Table) and b.title == title
    )


def places(found):
    return [row[0].value for row in found.rows]


def test_the_examples_print_every_table_of_chapter_7():
    wanted = set((HERE / "chapter_7_titles.txt").read_text(encoding="utf-8").splitlines())
    printed = set()
    for example in EXAMPLES:
        text = report_text(lay_out(with_every_table(example).document()))
        lines = text.replace("\f", "").splitlines()
        assert max(map(len, lines)) <= 102, example.name
        assert not re.search(r"\b(nan|inf)\b| -?\d+\.\d+-\d+\.\d+ | -?\d+\.\d{3,}\.\d+ ", text)
        printed |= {line.strip() for line in lines}
    assert len(wanted) > 250
    assert wanted - printed == set()


def calculated(numbers):
    names = {"sqrt": math.sqrt, "min": min, "max": max, "unlimited": math.inf}
    return eval(numbers.replace("^", "**"), {"__builtins__": {}}, names)


SHEET_DECKS = {
    "compact hybrid": text_of(
        COMPOSITE, OVERHANGS, MAT="1, C, 36, 50, 50", TST="-5, 35, S, 2.5, 5, 0.5"
    ),
    "hogging": text_of(
        COMPOSITE,
        CTL=ctl(support="C"),
        GEO="30, -12, 42, -12, 42",
        PDL="12, -12, 42",
        MAT="1, C, 36, 50, 50",
        APL="-12, 42, 1, C, 40, 0.75, 12, 1, 12, 1, 2, 0.8, 4",
    ),
    "buckling": text_of(
        APL="0, 30, 1, C, 60, 0.375, 12, 0.75, 12, 0.75", TST="0, 30, S, 3, 5, 0.5"
    ),
    "everything": text_of(SYMMETRIC_HALF),
}


@pytest.mark.parametrize("deck", [*EXAMPLES, *SHEET_DECKS], ids=lambda d: getattr(d, "stem", d))
def test_a_calculator_reproduces_every_step_of_every_sheet(deck):
    finished = run(SHEET_DECKS[deck]) if deck in SHEET_DECKS else with_every_table(deck)
    sheets = finished.document().sheets
    assert [sheet.parts[-1].steps[-1].result for sheet in sheets] == [
        rating.rf for rating in finished.result.ratings
    ]
    worked = [s for sheet in sheets for part in sheet.parts for s in part.steps if s.numbers]
    assert len(worked) >= 8 * len(sheets)
    for step in worked:
        assert calculated(step.numbers) == pytest.approx(step.result, rel=1e-3, abs=2e-3), step


def test_default_switches_are_the_manuals():
    printed = {block.title for block in blocks(run(text_of()).document())}
    assert {"SHEAR CAPACITY", "RATING FACTORS - OVERALL SUMMARY", "FLOORBEAM GEOMETRY"} <= printed
    off = {"INPUT FILE ECHO", "DEAD LOADS", "COMPACTNESS CRITERIA", "RATING FACTORS - SUMMARY"}
    assert not printed & off
    assert not any(title.startswith(("HS20", "H20", "FATIGUE LL")) for title in printed)


def test_failures_are_listed_for_tables_that_are_switched_off():
    """Request 454."""
    found = blocks(run(text_of(WEAK, ALL_OFF)).document())
    assert [b.title for b in found] == [
        "SPECIFICATION CHECK WARNINGS",
        "SPECIFICATION CHECK FAILURES",
    ]
    rows = list(found[1].rows)
    assert Subheading("PHL-93") in rows
    assert ("*RATING FACTORS - MOMENT FLEXURAL CAPACITY",) in rows


@pytest.mark.parametrize(
    ("option", "expected"),
    [(1, [0, 3, 6, 9, 12]), (2, [0, 1.5, 3, 4.5, 6, 7.5, 9, 10.5, 12]), (3, [3])],
)
def test_output_points(option, expected):
    deck = text_of(CTL=ctl(rest=f",,,,,,,{option}"), UDA="3")
    printed = places(table(deck, "TOTAL DC1 ANALYSIS (UNFACTORED, NONCOMPOSITE)"))
    assert [x for x in printed if x <= 12] == expected


def test_failing_points_are_printed_whatever_points_were_asked_for():
    """Request 346."""
    deck = text_of(WEAK, ALL_ON, CTL=ctl(rest=",,,,,,,3"))
    found = table(deck, "RATING FACTORS - MOMENT FLEXURAL CAPACITY")
    assert 15 in places(found)
    assert all(row[0].value == 3 or "D" in row[-1] for row in found.rows)


def test_a_symmetric_deck_prints_to_midspan_once():
    """Requests 311 and 342."""
    printed = places(
        table(text_of(SYMMETRIC_HALF), "TOTAL DC1 ANALYSIS (UNFACTORED, NONCOMPOSITE)")
    )
    assert (printed[0], printed[-1], printed.count(15)) == (-6.1, 15, 1)


def test_a_rating_that_governs_on_the_left_overhang_is_printed():
    """Request 281."""
    ranges = ["-9, 0, 1, C, 18, 0.3125, 12, 0.5, 12, 0.5", apl(0, 30)]
    deck = text_of(OVERHANGS, GEO="30, -9, 30, -9", PDL="12, -9, 30", APL=ranges, CBR="Y")
    first = list(table(deck, "RATING FACTORS - OVERALL SUMMARY").rows)[1]
    assert first[5] == Marked(0.0, "L") or first[5].value < 0


def test_sidewalk_dead_load_is_counted_once_in_the_stresses():
    """Request 465. 1 klf gives 112.5 kip-ft; I = 16915 in^4 and the bottom is 17 in away."""
    walk = {"GEO": "30, 0, 30,,,,,, 0, 4", "PDL": "12, 0, 30, 4, 30", "PLD": "0.075"}
    deck = text_of(walk, FDL=["DC2, 0, 30, 1, 1", "PDC2, 0, 30, 2, 2"])
    rows = [r for r in table(deck, "UNFACTORED FLEXURAL STRESSES").rows if r[0].value == 15]
    dc2 = {row[1]: row[6] for row in rows if row[2] == "BOT"}
    assert dc2["STR-I"] == pytest.approx(112.5 * 12 * 17 / 16915, rel=1e-3)
    assert dc2["STR-IP"] == pytest.approx(3 * dc2["STR-I"])


def test_smallest_factors_go_on_loads_that_relieve_a_reaction():
    """Request 107. Steel 56 in^2 is 0.19056 klf and the slab 1.16875 klf; FWS lifts with 1 klf."""
    found = table(
        text_of(ALL_ON, FDL="FWS, 0, 30, -1, -1"), "FACTORED ANALYSIS RESULTS - REACTIONS"
    )
    assert next(iter(found.rows))[3] == pytest.approx(15 * (0.9 * 1.35931 - 1.5), abs=1e-3)


def test_a_misshapen_section_is_flagged_in_the_summary():
    summary = run(text_of(APL="0, 30, 1, C, 40, 0.5, 26, 1, 16, 1.5")).document().summary
    cautions = next(found for found in summary.findings if found.heading == "Cautions")
    assert "fail a proportion" in cautions.items[0]


@pytest.mark.parametrize(("support", "cautioned"), [("O", True), ("C", False)])
def test_a_tension_field_beside_a_fixed_overhang_is_flagged(support, cautioned):
    deck = text_of(OVERHANGS, CTL=ctl(support=support), TST="-5, 35, S, 5, 5, 0.5")
    said = [item for found in run(deck).document().summary.findings for item in found.items]
    assert any("tension field" in item for item in said) == cautioned
