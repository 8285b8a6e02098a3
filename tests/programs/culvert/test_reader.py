import pytest

from tests.programs.culvert.decks import BOX, HINGED, ONE_CELL, effects, messages, rated

BARS = BOX["RFT"]
INSIDE_ONLY = [bars for bars in ONE_CELL["RFT"] if ", I," in bars]
THREE_SIDED = {
    **ONE_CELL,
    "CTL": "US, LRFR, F, S",
    "GEO": "1, 10, 6, 11, , 10",
    "RFT": [bars for bars in ONE_CELL["RFT"] if "BS" not in bars],
}
THIN_FLOOR = ["BS, I, 0.96, 7.875", "BS, O, 0.6, 7.875"]

ERRORS = [
    (BOX, {"RFT": ["TS, I, 0.88, 11.5", *BARS[1:]]}, "11.5 in is not within the top slab"),
    (BOX, {"RFT": BARS[:-1]}, "the interior wall has no bars; add RFT IW"),
    (BOX, {"RFT": BARS[:2] + BARS[4:]}, "the bottom slab has no bars"),
    (BOX, {"RFT": ["TS, I, 1, 9, , , 1", *BARS[2:]]}, "the top slab of cell 2 has no bars"),
    (BOX, {"RFT": [*BARS, "TS, O, 1, 9, 0.6, 0.4"]}, "0.4 is not beyond the start"),
    (BOX, {"RFT": [*BARS, "IW, O, 1, 6, , , 2"]}, "cell 2 has no interior wall on its right"),
    (ONE_CELL, {"RFT": BARS}, "this culvert has no interior wall"),
    (BOX, {"GEO": "2, 10, 6, 11, 12, 10"}, "GEO parameter 7"),
    (BOX, {"GEO": "11, 10, 6, 11, 12, 10, 8"}, "GEO parameter 1"),
    (BOX, {"GEO": "2, 10, 3, 11, 12, 10, 8, 18, 18"}, "fill the 3-ft clear height"),
    (BOX, {"GEO": "2, 3, 6, 11, 12, 10, 8, 18"}, "fill the 3-ft clear span"),
    (BOX, {"FIL": "101"}, "FIL parameter 1"),
    (BOX, {"FIL": None}, "no FIL command"),
    (BOX, {"SOL": "120, 40, 50"}, "SOL parameter 3"),
    (HINGED, {"GEO": "3, 15, 3, 9.5, 9.5, 7, 8"}, "spans under 15 ft; use the frame model"),
    (HINGED, {"GEO": "3, 9, 3, 9.5, 9, 7, 8"}, "thinner than the top slab's 9.5 in"),
    (HINGED, {"RFT": HINGED["RFT"] + THIN_FLOOR}, "less outside steel than the top slab"),
    (HINGED, {"RFT": HINGED["RFT"][::2]}, "needs outside steel in the top slab"),
    (HINGED, {"CTL": "US, LRFR, H, S"}, "for boxes only"),
    (ONE_CELL, {"CNT": "0, 0"}, "the frame is unstable"),
    (ONE_CELL, {"RFT": INSIDE_ONLY}, "the frame is unstable"),
    (THREE_SIDED, {"CNT": "0"}, "the frame is unstable"),
]


@pytest.mark.parametrize(("base", "changes", "words"), ERRORS)
def test_a_fault_gets_one_error_that_names_it(base, changes, words):
    errors = [message.text for message in messages(base, **changes) if message.status == "E"]
    assert len(errors) == 1
    assert words in errors[0]


@pytest.mark.parametrize(
    ("base", "changes", "code"),
    [
        (BOX, {"FIL": "3, 3"}, "duplicate"),
        (BOX, {"RFT": [*BARS, "TS, I, 0.2, 2"]}, "shallow-steel"),
        (ONE_CELL, {"RFT": INSIDE_ONLY, "CNT": "50"}, "fixity-without-steel"),
        (ONE_CELL, {"GEO": "1, 10, 6, 11, 12, 10, 8"}, "ignored"),
        (THREE_SIDED, {"CNT": "100, 100"}, "ignored"),
    ],
)
def test_doubtful_input_gets_a_warning(base, changes, code):
    assert [(m.status, m.code) for m in messages(base, **changes)] == [("W", code)]


def test_faults_in_several_commands_are_reported_together():
    found = messages(BOX, MAT="x, 60", VEH="HS99, INV", RFT=["TS, I, 1, 20", "EW, I, 1, 20"])
    assert [message.command for message in found] == ["MAT", "RFT", "RFT", "VEH"]


def test_a_corner_is_rigid_only_where_outside_steel_reaches_it():
    short = [bars + (", 0, 0.6" if bars.startswith("EW, O") else "") for bars in BARS]
    moments = effects(rated(BOX, RFT=short), "left wall", "EH").moment_max
    assert moments[-1] == 0
    assert moments[0] < -0.5


def test_the_result_describes_the_culvert():
    changes = {"GEO": "2, 10, 6, 11, 12, 10, 8, , , 30", "STD": "Bx-210, 1988, Y", "IDN": "C1, B9"}
    record = rated(BOX, **changes).to_dict()
    assert (record["id"], record["bridge"]) == ("C1", "B9")
    assert record["culvert"] == {
        "cells": 2,
        "clear_span": 10.0,
        "clear_height": 6.0,
        "wall_centrelines": pytest.approx([0, 10 + 9 / 12, 20 + 18 / 12]),
        "centreline_height": pytest.approx(6 + 11.5 / 12),
        "shape": "box",
        "skew": 30.0,
        "fills": [3.0],
        "drawing": "Bx-210",
        "year": 1988,
        "all_skews": True,
        "method": "LRFR",
        "model": "frame",
        "shear_governs": True,
    }
