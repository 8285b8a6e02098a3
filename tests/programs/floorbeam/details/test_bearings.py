"""Bearing stiffeners and the bare web under concentrated loads, against hand calculations."""

from math import pi, sqrt

import pytest

from spanrate.programs.floorbeam.checks.details.bearings import (
    BEARING_STIFFENERS,
    CONCENTRATED_LOADS,
)
from tests.programs.floorbeam.details.decks import (
    EITHER_SIDE,
    LIVE,
    WEIGHT,
    E,
    checked,
    letters,
    weight_of,
)

ROLLED = {"steel": "ARB 0, 20, 1, W24X68"}  # d 23.7, tw 0.415, tf 0.585, k 1.09
K = 0.75 + 0.25  # the flange and the least weld


def stiffener(x, width=5.0, contact=4.0, thickness=0.5, pairs="1,", clearance="", weld="W"):
    return f"BST {x}, {pairs}, {clearance}, {weld}, {width}, {contact}, {thickness}, 50, P"


def dead_for(factored):
    return (factored - 1.75 * LIVE) / 1.25


def column(area, inertia):
    return 0.95 * 0.658 ** (50 * area / (pi**2 * E * inertia / 27**2)) * 50 * area


def test_the_web_at_an_end_and_in_the_span():
    check = checked(dead=20).bearings
    root, thinness = 0.375**2 * sqrt(E * 50 * 2), 0.5**1.5
    assert check.x.tolist() == [0, 10, 20]
    assert check.web.yielding == pytest.approx([n * K * 50 * 0.375 for n in (3.5, 6, 3.5)])
    crippling = 0.8 * root * (1 + 3 * K / 37.5 * thinness)
    assert check.web.crippling == pytest.approx([0.4 * crippling, 0.8 * crippling, 0.4 * crippling])
    assert check.load[0, 1] == pytest.approx(1.25 * 20 + 1.75 * LIVE)
    # The wheels stand at 6 and 12 ft for the reaction.
    reaction = 1.25 * (10 + 10 * WEIGHT) + 1.75 * 1.2 * 25 * (14 + 8) / 20
    assert check.load[0, 0] == pytest.approx(reaction)


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_plate_girder_needs_a_stiffener_in_the_span_once_its_web_yields(share, fails):
    details = checked(dead=dead_for(share * 6 * K * 50 * 0.375))
    assert letters(details, CONCENTRATED_LOADS, 10) == "A" * fails + "D"
    assert letters(details, BEARING_STIFFENERS, 10) == "C" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_thin_web_cripples_before_it_yields(share, fails):
    k = 1.5 + 0.3125
    crippling = 0.64 * 0.25**2 * (1 + 3 * k / 39 * (1 / 6) ** 1.5) * sqrt(E * 50 * 6)
    assert 1.01 * crippling < 6 * k * 50 * 0.25
    steel = "APL 0, 20, 1, C, 36, 0.25, 12, 1.5, 12, 1.5, 0"
    details = checked(steel=steel, dead=dead_for(share * crippling))
    assert ("A" in letters(details, CONCENTRATED_LOADS, 10)) == fails


def test_only_a_rolled_beam_may_go_without_stiffeners_at_its_supports():
    assert letters(checked(axle=10), BEARING_STIFFENERS, 0) == "C"
    assert letters(checked(axle=10), CONCENTRATED_LOADS) == ""
    assert letters(checked(axle=10, **ROLLED), BEARING_STIFFENERS) == ""


def test_request_361_required_bearing_length_of_a_rolled_beam():
    check = checked(dead=dead_for(250), **ROLLED).bearings
    assert check.web.k[1] == pytest.approx(1.09)
    assert check.web.length_for_yielding(check.load[0])[1] == pytest.approx(
        250 / (50 * 0.415) - 5 * 1.09
    )
    base = 0.8 * 0.8 * 0.415**2 * sqrt(E * 50 * 0.585 / 0.415)
    needed = (250 / base - 1) / (3 * (0.415 / 0.585) ** 1.5) * 23.7
    assert check.web.length_for_crippling(check.load[0])[1] == pytest.approx(needed)


def test_a_built_up_section_spreads_a_load_through_its_flange_alone():
    steel = "ABU 0, 20, 1, 4, 6, 0.5, C, 36, 0.375, 13, 0.5, 13, 0.5, 0"
    assert checked(steel=steel).bearings.web.k[1] == pytest.approx((2 * 6 * 0.5 + 13 * 0.5) / 13)


def test_request_219_rust_beside_the_flange_is_not_averaged_away():
    check = checked("SLS 0, 2, W, L, 2, 4, 0.125").bearings
    assert check.web.yielding[[0, 2]] == pytest.approx([3.5 * K * 50 * tw for tw in (0.25, 0.375)])


def test_a_web_rusted_through_at_its_support_carries_nothing():
    details = checked("SLS 0, 2, W, L, 2, 4, 0.375")
    assert details.bearings.web.yielding[0] == pytest.approx(0, abs=1e-3)
    assert letters(details, CONCENTRATED_LOADS, 0) == "A"


def test_at_a_change_of_section_the_weaker_web_counts():
    steel = "\n".join(
        f"APL {ends}, 1, C, 36, {tw}, 12, 0.75, 12, 0.75, 0"
        for ends, tw in (("0, 10", 0.5), ("10, 20", 0.375))
    )
    assert checked(steel=steel).bearings.web.yielding[1] == pytest.approx(6 * K * 50 * 0.375)


def test_request_382_only_a_web_without_its_stiffener_is_a_failure():
    heavy, light = (checked(stiffener(10), dead=dead) for dead in (100, 5))
    assert letters(heavy, CONCENTRATED_LOADS, 10) == "BD"
    assert letters(light, CONCENTRATED_LOADS, 10) == "CD"
    assert letters(light, BEARING_STIFFENERS, 10) == "D"
    weights = [weight_of(heavy, CONCENTRATED_LOADS, letter) for letter in "ABCD"]
    assert weights == ["failure", "warning", "warning", "warning"]


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_stiffener_width(share, fails):
    details = checked(stiffener(0, width=share * 0.48 * 0.5 * sqrt(E / 50)))
    assert letters(details, BEARING_STIFFENERS, 0) == "A" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_request_163_bearing_on_the_fitted_ends(share, fails):
    details = checked(stiffener(10), dead=dead_for(share * 1.4 * 2 * 4 * 0.5 * 50))
    assert letters(details, BEARING_STIFFENERS, 10) == "B" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_bolted_stiffener_is_a_column_without_the_web(share, fails):
    axial = column(5.0, 0.5 * (10.375**3 - 0.375**3) / 12)
    details = checked(stiffener(10, weld="B"), dead=dead_for(share * axial))
    assert details.bearings.stiffener.axial[1] == pytest.approx(axial)
    assert letters(details, BEARING_STIFFENERS, 10) == "B" * fails


@pytest.mark.parametrize(
    ("x", "changes", "pairs", "strip"),
    [
        (10, {}, 1, 18 * 0.375),
        (0, {}, 1, 9 * 0.375),
        (0, {"clearance": 2}, 1, 9 * 0.375 + 2),
        (0, {"clearance": 10}, 1, 18 * 0.375),
        (0, {"clearance": 4, "pairs": "2, 6"}, 2, 9 * 0.375 + 6 + 1),
    ],
)
def test_request_440_the_strip_of_web_stops_at_the_end_of_the_floorbeam(x, changes, pairs, strip):
    inertia = pairs * 0.5 * (10.375**3 - 0.375**3) / 12 + strip * 0.375**3 / 12
    axial = checked(stiffener(x, **changes)).bearings.stiffener.axial[x // 10]
    assert axial == pytest.approx(column(5.0 * pairs + strip * 0.375, inertia))


def test_a_weaker_web_counts_for_less_and_a_very_weak_one_not_at_all_over_a_pier():
    plates, strip = 0.5 * (10.375**3 - 0.375**3) / 12, 18 * 0.375 * 33 / 50
    axial = checked(
        stiffener(0),
        stiffener(10),
        material="33, 50, 50",
        steel="APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        support="C",
        geometry="20, -4, 24, -4, 24",
    ).bearings.stiffener.axial
    assert axial[0] == pytest.approx(column(5.0, plates))
    assert axial[1] == pytest.approx(column(5.0 + strip * 0.375, plates + strip * 0.375**3 / 12))


def test_contact_beyond_the_flange_does_not_bear():
    check = checked(stiffener(10, width=7, contact=6, thickness=0.75)).bearings
    assert check.stiffener.bearing[1] == pytest.approx(1.4 * 2 * (5.8125 - 1) * 0.75 * 50)


def test_request_180_stiffeners_may_be_entered_in_any_order():
    check = checked(stiffener(20, width=5.5), stiffener(0, width=4.5), stiffener(10)).bearings
    assert check.stiffener.width.tolist() == [4.5, 5.0, 5.5]
