"""Fatigue of webs and details, and remaining life, against hand calculations."""

from math import inf, isnan, log

import pytest

from spanrate.programs.floorbeam.checks.details.fatigue_life import FATIGUE_LIFE
from spanrate.programs.floorbeam.checks.details.fatigue_resistance import FATIGUE_RESISTANCE
from spanrate.programs.floorbeam.checks.details.web_fatigue import WEB_FATIGUE
from tests.programs.floorbeam.details.decks import (
    AXIS,
    COMPOSITE_INERTIA,
    EITHER_SIDE,
    FATIGUE,
    INERTIA,
    WEIGHT,
    E,
    at,
    checked,
    letters,
)

RANGE = 12 * (FATIGUE * 20 / 4) * 18.75 / INERTIA  # 3.34 ksi, unfactored, under midspan
COVER_PLATED = "ARB 0, 5, 1, W24X68\nARB 5, 15, 1, W24X68, 0, 0, 8, 1\nARB 15, 20, 1, W24X68"


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_an_interior_panel_must_not_buckle_under_the_fatigue_load(share, fails):
    vcr = 1.57 / 96**2 * E * 7.8125 / 50 * (0.58 * 50 * 36 * 0.375)
    dead = 2 * (share * vcr - 1.75 * FATIGUE / 2 - 5 * WEIGHT)
    details = checked("TST 0, 20, S, 4, 5, 0.5, 50, P", dead=dead)
    assert details.web_fatigue.vu[at(details, 5)] == pytest.approx(share * vcr)
    assert letters(details, WEB_FATIGUE, 5) == "A" * fails
    assert letters(details, WEB_FATIGUE, 2) == ""


def test_an_unstiffened_web_has_no_special_requirement():
    assert checked().web_fatigue is None


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_fatigue_i_against_the_threshold(share, fails):
    height = 18.75 * (1 - share * 4.5 / (1.75 * RANGE))
    details = checked(f"FTG 10, {height}, E")
    assert details.fatigue.stress_range == pytest.approx([share * 4.5] * 2)
    assert letters(details, FATIGUE_RESISTANCE) == "A" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_fatigue_ii_against_the_cycles_of_a_hundred_years(share, fails):
    adtt = round(11e8 / (0.8 * RANGE / share) ** 3 / (365 * 100 * 2))
    details = checked("FTG 10, 0, E", adtt=adtt)
    assert details.fatigue.limits[0].resistance == pytest.approx((11e8 / (73000 * adtt)) ** (1 / 3))
    assert letters(details, FATIGUE_RESISTANCE) == "A" * fails


@pytest.mark.parametrize(
    ("spacing", "adtt", "infinite_life"),
    [(20, 635, False), (20, 636, True), (20.5, 1265, False), (20.5, 1266, True)],
)
def test_request_480_the_limit_state_follows_the_cycles_per_truck(spacing, adtt, infinite_life):
    details = checked("FTG 10, 0, C", adtt=adtt, spacing=spacing)
    assert details.fatigue.limits[0].infinite_life == infinite_life


def test_request_387_live_load_alone_chooses_the_section_for_the_range():
    details = checked("FTG 10, 0, B", "FCL DC2, 10, -200", composite=True, dead=300)
    stressed = details.fatigue.details[0]
    assert stressed.under_sagging == pytest.approx(12 * FATIGUE * 5 * AXIS / COMPOSITE_INERTIA)
    # Without deck bars, the hogging DC2 acts on the bare steel.
    assert stressed.dead == pytest.approx(12 * (100 * 5 + 50 * WEIGHT) * 18.75 / INERTIA)


@pytest.mark.parametrize(("share", "stays_compressed"), EITHER_SIDE)
def test_a_detail_that_dead_load_keeps_in_compression_is_exempt(share, stays_compressed):
    lifting = -(share * 1.75 * FATIGUE + 10 * WEIGHT)
    details = checked("FTG 10, 0, E", "FTL 1990, 2020, 1000, , , 0, , , 0", dead=lifting)
    assert isnan(details.fatigue.stress_range[0]) == stays_compressed
    assert letters(details, FATIGUE_RESISTANCE) == "A" * (not stays_compressed)
    assert (details.fatigue_life.years[0] == inf) == stays_compressed


def test_request_72_a_detail_may_lie_on_the_left_overhang():
    details = checked(
        "FTG -2, 37.5, C",
        "FCL DC2, -4, 30",
        steel="APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        support="C",
        geometry="20, -4, 24, -4, 24",
    )
    assert details.fatigue.details[0].dead == pytest.approx(
        12 * (60 + 2 * WEIGHT) * 18.75 / INERTIA
    )


def test_request_381_both_sides_of_a_transition_are_checked():
    details = checked("FTG 5, 0, E", steel=COVER_PLATED)
    axis = (20.1 * 12.85 + 8 * 0.5) / 28.1
    plated = 1830 + 20.1 * (12.85 - axis) ** 2 + 8 / 12 + 8 * (axis - 0.5) ** 2
    moment = 1.75 * 12 * FATIGUE / 2 * 5
    assert details.fatigue.stress_range == pytest.approx(
        [moment * 11.85 / 1830, moment * axis / plated]
    )


def test_a_fillet_weld_across_the_end_of_a_cover_plate_lowers_category_c():
    details = checked("FTG 5, 0, C, 0.5", "FTL 1990, 2020, 1000, , , 0, , , 0", steel=COVER_PLATED)
    factor = 0.06 + 0.72 * 0.5 / 1
    assert details.fatigue.limits[0].resistance == pytest.approx(10 * factor)
    assert letters(details, FATIGUE_RESISTANCE) == "A"
    effective = 0.8 * 12 * FATIGUE / 2 * 5 * 11.85 / 1830
    assert details.fatigue_life.total_cycles[0] == pytest.approx(44e8 * (factor / effective) ** 3)


def test_a_large_fillet_does_not_raise_the_category():
    details = checked("FTG 5, 0, E, 1.0", steel=COVER_PLATED)
    assert details.fatigue.limits[0].resistance == 4.5


@pytest.mark.parametrize("place", ["5, 6", "5, 23.7", "8, 0"])
def test_a_weld_throat_anywhere_else_is_ignored_with_a_note(place):
    details = checked(f"FTG {place}, B, 0.25", steel=COVER_PLATED)
    assert details.fatigue.limits[0].resistance == 16
    assert letters(details, FATIGUE_RESISTANCE) == "B"


TOTAL = 11e8 / (0.8 * RANGE) ** 3  # category E: 57.5 million cycles


def life(history, *more, category="E"):
    return checked(f"FTG 10, 0, {category}", f"FTL {history}", *more)


def test_life_without_growth():
    found = life("1990, 2020, 1000, , , 0, , , 0").fatigue_life
    yearly = 365 * 2 * 1000
    assert found.total_cycles[0] == pytest.approx(TOTAL)
    assert found.spent_cycles == pytest.approx(30 * yearly)
    assert found.years[0] == pytest.approx(TOTAL / yearly - 30)


@pytest.mark.parametrize(
    "history",
    [
        "1990, 2020, 1000, , , 0.02, , , 0.03",
        f"1990, 2020, 1000, 2010, {1000 / 1.02**10}, , 2030, {1000 * 1.03**10}",
    ],
)
def test_life_with_growth_given_as_rates_or_as_counts(history):
    found = life(history).fatigue_life
    spent = sum(730 * 1000 / 1.02**year for year in range(1, 31))
    assert found.spent_cycles == pytest.approx(spent)
    assert found.years[0] == pytest.approx(log((TOTAL - spent) * 0.03 / 751_900 + 1) / log(1.03))


def test_traffic_that_dwindles_may_never_use_the_life_up():
    assert life("1990, 2020, 1000, , , 0, 2030, 100").fatigue_life.years[0] == inf


@pytest.mark.parametrize(("adtt", "used_up"), [(2600, False), (2650, True)])  # 2,624 just does it
def test_request_70_a_life_that_is_used_up_is_zero_years(adtt, used_up):
    details = life(f"1990, 2020, {adtt}, , , 0, , , 0.02")
    assert (details.fatigue_life.years[0] == 0) == used_up
    assert letters(details, FATIGUE_LIFE) == "A" * used_up


def test_a_range_below_the_threshold_at_fatigue_i_lasts_for_ever():
    assert 4.5 < 1.75 * RANGE < 7
    assert life("1990, 2020, 1000, , , 0, , , 0", category="D").fatigue_life.years[0] == inf


def test_a_weight_survey_replaces_the_load_factor():
    survey = "FGV 40, 60, 30, 0, 0, 0, 0, 10", "FGV 60, 100, 10, 0, 0, 0, 0, 50"
    found = life("1990, 2020, 1000, , , 0, , , 0", *survey).fatigue_life
    light, heavy = (50 / 72) ** 3, (80 / 72) ** 3
    cubed = 0.4 * (0.75 * light + 0.25 * heavy) + 0.6 * (light / 6 + 5 * heavy / 6)
    assert found.total_cycles[0] == pytest.approx(11e8 / (cubed * RANGE**3))


def test_a_survey_of_heavy_trucks_can_end_an_infinite_life():
    found = life("1990, 2020, 1000, , , 0, , , 0", "FGV 72, 72, 5, 0, 0, 0, 0, 0", category="D")
    assert found.fatigue_life.total_cycles[0] == pytest.approx(22e8 / RANGE**3)
