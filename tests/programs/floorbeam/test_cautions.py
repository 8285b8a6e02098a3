"""What a floorbeam's result says about input that its ratings do not use."""

from pathlib import Path

import pytest

import spanrate
from spanrate.programs.registry import starter_deck
from tests.programs.screening_safety import prepare

SIDEWALK = Path(__file__).parents[3] / "examples" / "floorbeam-sidewalk.dat"


@pytest.mark.parametrize(
    ("lines", "named"),
    [("VEH HS20, INV, 2.4", "HS20 inventory"), ("RAT 0.85", "HL-93 inventory, HL-93 operating")],
)
def test_factors_that_the_live_load_code_overrules_are_named(lines, named):
    [caution] = spanrate.run(starter_deck("floorbeam") + lines).cautions
    assert f"already rates {named}, and" in caution


def test_a_plain_repeat_of_the_codes_vehicle_needs_no_caution():
    assert spanrate.run(starter_deck("floorbeam") + "VEH HS20, INV").cautions == ()


def test_added_ratings_and_permits_say_that_they_leave_out_the_sidewalks():
    deck = SIDEWALK.read_text(encoding="utf-8")
    for cautions in (spanrate.run(deck + "VEH SU4, LEG").cautions, prepare(deck)[1].cautions):
        assert any("sidewalks' dead load" in caution for caution in cautions)
