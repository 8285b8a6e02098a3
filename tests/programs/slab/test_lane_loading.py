"""The H and HS lane loadings, against the closed forms for equal spans."""

import pytest

from tests.programs.slab.decks import deck, effect, full_run, run

NO_IMPACT = "US, R, 4, , N, , 1.0"
# The deepest ordinates of the first pier's moment line, over the span. The line is
# -k t (1 - t^2) in span 1, and -t (1 - t) (7 - 5 t) / 15 in the second of three spans.
TWO_SPANS = 1 / 4 * 2 / 27**0.5
FIRST_OF_THREE = 4 / 15 * 2 / 27**0.5
SECOND_OF_THREE = max(t * (1 - t) * (7 - 5 * t) / 15 for t in (n / 1e4 for n in range(10_000)))


@pytest.mark.parametrize(("vehicle", "share"), [("HS20", 1), ("H20", 1), ("H15", 0.75)])
def test_a_pier_takes_two_loads_for_moment(vehicle, share):
    result = run([100, 100], 48, CTL="US, R, 4, , N", VEH=f"{vehicle}, INV")
    expected = 1.33 * share * (0.64 * 100**2 / 8 + 2 * 18 * TWO_SPANS * 100)
    assert effect(result, "lane", vehicle, "moment_min", 100) == pytest.approx(-expected)


def test_the_second_load_stands_in_another_span_and_only_where_it_adds():
    result = run([100] * 3, 48, CTL=NO_IMPACT, VEH="H15, INV")
    at_pier = 0.48 * 100**2 * 7 / 60 + 13.5 * 100 * (FIRST_OF_THREE + SECOND_OF_THREE)
    at_midspan = 0.48 * 100**2 / 40 + 13.5 * 100 * SECOND_OF_THREE / 2
    assert effect(result, "lane", "H15", "moment_min", 100) == pytest.approx(-at_pier)
    assert effect(result, "lane", "H15", "moment_min", 50) == pytest.approx(-at_midspan)


def test_sagging_takes_one_load_for_moment_and_shear_its_own():
    result = run([150], 60, CTL=NO_IMPACT, VEH="HS20, INV")
    moment, shear = 0.64 * 150**2 / 8 + 18 * 150 / 4, 0.64 * 75 + 26
    assert effect(result, "lane", "HS20", "moment_max", 75) == pytest.approx(moment)
    assert effect(result, "lane", "HS20", "shear_max", 0) == pytest.approx(shear)


def test_the_sheet_shows_both_loads():
    bars = [f"{s}, {bar}, 0, 160" for s in "IE" for bar in ("B, M, 11, 4", "T, M, 11, 4")]
    ran = full_run(deck([80, 80], 48, bars=bars, CTL=NO_IMPACT, VEH="H20, INV"))
    steps = ran.document().sheets[0].parts[1].steps
    assert [step.what for step in steps] == ["Axle 1, at 46.19 ft", "Axle 2, at 113.81 ft"]
    assert [step.result for step in steps] == pytest.approx([18 * TWO_SPANS * 80] * 2)
