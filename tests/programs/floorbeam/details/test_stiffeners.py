"""Transverse and longitudinal stiffeners, against hand calculations."""

from math import sqrt

import pytest

from spanrate.programs.floorbeam.checks.details.longitudinal_stiffeners import (
    LONGITUDINAL_RADIUS,
    LONGITUDINAL_SIZE,
)
from spanrate.programs.floorbeam.checks.details.transverse_stiffeners import TRANSVERSE
from spanrate.programs.floorbeam.checks.verdicts import failures_of
from tests.programs.floorbeam.details.decks import (
    EITHER_SIDE,
    INERTIA,
    LIVE,
    WEIGHT,
    E,
    at,
    checked,
    letters,
    weight_of,
)

PANELS = "TST 0, 20, S, 4, 5, 0.5, 50, P"


@pytest.mark.parametrize(
    ("width", "codes"), [(3.19, "B"), (3.21, ""), (7.99, ""), (8.01, "C")]
)  # 2 + 36 / 30 = 3.2; 16 x 0.5 = 8
def test_width_has_both_limits(width, codes):
    assert letters(checked(f"TST 0, 20, S, 4, {width}, 0.5, 50, P"), TRANSVERSE) == codes


def test_a_quarter_of_the_compression_flange_may_set_the_least_width():
    details = checked(PANELS, steel="APL 0, 20, 1, C, 36, 0.375, 18, 1, 24, 1.25, 0")
    assert details.transverse.least_width[at(details, 5)] == pytest.approx(18 / 4)


@pytest.mark.parametrize(("spacing", "x", "codes"), [(4, 1, ""), (5, 1, "A"), (5, 7, "")])
def test_an_end_panel_may_be_one_and_a_half_depths_long(spacing, x, codes):
    details = checked(f"TST 0, 20, S, {spacing}, 5, 0.5, 50, P")
    assert letters(details, TRANSVERSE, x) == codes
    assert weight_of(details, TRANSVERSE, "A") == "warning"


def test_request_40_the_stiffener_and_shear_checks_agree_on_what_is_stiffened():
    details = checked("TST 0, 20, S, 10, 2, 0.5, 50, P")
    assert letters(details, TRANSVERSE) == "A"
    assert not details.ratings.panels.stiffened.any()


def test_requests_13_and_132_a_range_may_start_anywhere_even_on_the_left_overhang():
    details = checked(
        "TST -3, 9, S, 3, 3, 0.5, 50, P",
        steel="APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        support="C",
        geometry="20, -4, 24, -4, 24",
    )
    assert [letters(details, TRANSVERSE, x) for x in (-2, 5, 15)] == ["B", "B", ""]


def test_request_31_a_built_up_section_has_its_stiffeners_checked():
    details = checked(
        "TST 0, 20, S, 4, 3, 0.5, 50, A, 3",
        steel="ABU 0, 20, 1, 4, 6, 0.5, C, 36, 0.375, 13, 0.5, 13, 0.5, 0",
    )
    assert letters(details, TRANSVERSE, 5) == "B"


@pytest.mark.parametrize(
    ("stiffener", "inertia"),
    [
        ("S, 4, 5, 0.5, 50, P", 0.5 * 5**3 / 3),
        ("P, 4, 5, 0.5, 50, P", 0.5 * (10.375**3 - 0.375**3) / 12),
        # Requests 140 and 141: the corner of an angle counts once.
        ("S, 4, 5, 0.5, 50, A, 3", 0.5 * 5**3 / 3 + 2.5 * 0.5**3 / 3),
    ],
)
def test_inertia_of_plates_and_angles(stiffener, inertia):
    details = checked(f"TST 0, 20, {stiffener}")
    assert details.transverse.inertia[at(details, 5)] == pytest.approx(inertia)


# Panels of 48 in: k = 5 + 5 / (4/3)^2, and D / tw = 96 lies in the elastic range.
VP = 0.58 * 50 * 36 * 0.375
C = 1.57 / 96**2 * E * 7.8125 / 50
VN = VP * (C + 0.87 * (1 - C) / sqrt(1 + (4 / 3) ** 2))
IT1 = 36 * 0.375**3 * 0.5
IT2 = 36**4 / 40 * (50 / E) ** 1.5


def test_without_a_tension_field_the_lesser_inertia_is_enough():
    details = checked(PANELS)
    assert details.transverse.least_inertia[0, at(details, 5)] == pytest.approx(IT1)
    assert details.transverse.governing[0, at(details, 5)] == -1


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_request_470_too_little_inertia_for_the_tension_field_is_a_failure(share, fails):
    inertia = 0.25 * 3.25**3 / 3  # b / t = 13, so Fcrs is still Fys
    vu = C * VP + (VN - C * VP) * (share * inertia - IT1) / (IT2 - IT1)
    dead = 2 * ((vu - 1.75 * LIVE / 2) / 1.25 - 5 * WEIGHT)
    details = checked("TST 0, 20, S, 4, 3.25, 0.25, 50, P", dead=dead)
    check, station = details.transverse, at(details, 5)
    assert check.least_inertia[0, station] == pytest.approx(share * inertia)
    assert details.ratings.strength_cases[check.governing[0, station]].state.name == "Strength I"
    listed = [f.x for f in failures_of(details.verdicts) if f.article == "6.10.11.1.3"]
    assert (5 in listed) == fails


def longitudinal(width, thickness, *, sides="S", fy=50, panels=PANELS, **changes):
    bar = f"LST 4, 16, T, 7, {sides}, {width}, {thickness}, {fy}, P"
    return checked(*filter(None, [panels]), bar, **changes)


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_longitudinal_width(share, fails):
    details = longitudinal(share * 0.48 * 0.5 * sqrt(E / 50), 0.5)
    assert letters(details, LONGITUDINAL_SIZE) == "A" * fails


def test_longitudinal_section_with_its_strip_of_web():
    details = longitudinal(4, 0.5)
    strip, lever = 18 * 0.375**2, 2 + 0.375 / 2
    inertia = 0.5 * 4**3 / 12 + strip * 0.375**2 / 12 + 2 * strip / (2 + strip) * lever**2
    check, station = details.longitudinal, at(details, 8)
    assert check.inertia[station] == pytest.approx(inertia)
    assert check.radius[station] == pytest.approx(sqrt(inertia / (2 + strip)))
    assert check.least_inertia[station] == pytest.approx(
        36 * 0.375**3 * (2.4 * (48 / 36) ** 2 - 0.13)
    )
    assert check.senses[0].least_radius[station] == pytest.approx(
        0.16 * 48 * sqrt(50 / E) / sqrt(0.4)
    )
    assert not check.senses[1].occurs.any()
    # The transverse stiffener must hold it: (bt / bl) (D / 3 do) Il.
    assert details.transverse.least_inertia[0, station] == pytest.approx(5 / 4 * 36 / 144 * inertia)


def test_a_pair_of_longitudinal_angles_bends_about_the_web():
    details = checked(PANELS, "LST 4, 16, B, 7, P, 4, 0.5, 50, A, 3")
    expected = (0.5 * (8.375**3 - 0.375**3) + 2.5 * (1.375**3 - 0.375**3) + 18 * 0.375**4) / 12
    assert details.longitudinal.inertia[at(details, 8)] == pytest.approx(expected)


@pytest.mark.parametrize(("width", "codes"), [(3.9, "B"), (4.0, "")])  # 7.51 and 8.04 against 7.85
def test_longitudinal_inertia(width, codes):
    assert letters(longitudinal(width, 0.5), LONGITUDINAL_SIZE) == codes


@pytest.mark.parametrize(("width", "codes"), [(1.6, "A"), (1.8, "")])  # 0.486, 0.559 against 0.504
def test_longitudinal_radius(width, codes):
    assert letters(longitudinal(width, 0.5), LONGITUDINAL_RADIUS) == codes


def test_a_stiffener_far_weaker_than_the_flange_fails_with_a_finite_limit():
    details = longitudinal(4, 0.5, fy=30)
    least = details.longitudinal.senses[0].least_radius[at(details, 8)]
    assert least == pytest.approx(0.16 * 48 * sqrt(30 / E) / sqrt(1 - 0.99999))
    assert letters(details, LONGITUDINAL_RADIUS) == "A"


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_longitudinal_bending_stress(share, fails):
    # The stiffener is 18 - 7 = 11 in above the axis; at midspan Strength I brings it to its limit.
    stress = 50 * share
    dead = (stress * INERTIA / 11 / 12 - 1.75 * LIVE * 5 - 1.25 * WEIGHT * 50) / (1.25 * 5)
    details = longitudinal(4, 0.5, dead=dead)
    assert details.longitudinal.senses[0].stress[at(details, 10)] == pytest.approx(stress)
    assert letters(details, LONGITUDINAL_RADIUS, 10) == "C" * fails


def test_request_376_longitudinal_stiffeners_need_transverse_ones():
    details = longitudinal(4, 0.5, panels=None)
    assert (letters(details, LONGITUDINAL_SIZE), letters(details, LONGITUDINAL_RADIUS)) == (
        "C",
        "B",
    )
    assert letters(details, LONGITUDINAL_SIZE, 2) == ""
