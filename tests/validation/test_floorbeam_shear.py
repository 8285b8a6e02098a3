"""Shear ratings of floorbeams, against independent calculations."""

from dataclasses import replace

import pytest

from tests.validation.floorbeam_by_hand import (
    Beam,
    agree,
    built_up,
    girder,
    rated,
    rolled,
    shear_resistance,
)

SLENDER = girder(48, 0.375, (14, 1), (14, 1))


def stiffeners(start, end, spacing):
    return f"TST {start},{end},S,{spacing},5,0.5,50"


def agree_in_shear(beam, lines, x, resistance, rf):
    point = rated(beam.deck(*lines), x, "shear")
    agree(point, beam.shear(x).against(resistance), "web shear", "6.10.9", rf)


@pytest.mark.parametrize(
    ("shape", "rf"),
    [
        (girder(28, 0.5, (12, 1), (12, 1)), 3.9226),  # yields
        (girder(34, 0.5, (12, 1), (12, 1)), 4.2415),  # buckles inelastically
        (SLENDER, 1.2505),  # buckles elastically
        (girder(34, 0.5, (12, 1), (12, 1), fy=(36, 50, 50)), 3.3995),
        (rolled("W24X68", bottom=(10, 0.75)), 2.5468),
    ],
)
def test_unstiffened(shape, rf):
    agree_in_shear(Beam(shape), [], 2, shear_resistance(shape), rf)


@pytest.mark.parametrize(("start", "x", "rf"), [(0, 2, 2.2002), (5, 2, 2.2002), (0, 18, 2.2002)])
def test_an_end_panel_has_no_tension_field(start, x, rf):
    agree_in_shear(Beam(SLENDER), [stiffeners(start, 20, 5)], x, shear_resistance(SLENDER, 60), rf)


@pytest.mark.parametrize(
    ("shape", "full_field", "rf"),
    [(SLENDER, True, 3.7897), (girder(48, 0.375, (12, 0.5), (12, 0.625)), False, 3.0991)],
)
def test_tension_field(shape, full_field, rf):
    assert (2 * 48 * 0.375 / (shape.top.area + shape.bottom.area) <= 2.5) == full_field
    resistance = shear_resistance(shape, 60, tension_field=True)
    agree_in_shear(Beam(shape), [stiffeners(0, 20, 5)], 7, resistance, rf)


@pytest.mark.parametrize(
    ("lines", "x", "rf"),
    [
        ([stiffeners(0, 2, 2), stiffeners(2, 15, 13)], 7, 1.2605),
        ([stiffeners(0, 7, 7), stiffeners(7, 20, 1)], 2, 1.2505),
        ([stiffeners(0, 2, 2), stiffeners(2, 9, 7), "LST 0,20,T,10,S,5,0.5,50"], 5, 1.2565),
    ],
    ids=["interior over 3 D", "end over 1.5 D", "longitudinal stiffener over 1.5 D"],
)
def test_too_wide_a_panel_is_unstiffened(lines, x, rf):
    agree_in_shear(Beam(SLENDER), lines, x, shear_resistance(SLENDER), rf)


def test_the_gap_between_two_ranges_is_a_panel():
    resistance = shear_resistance(SLENDER, 96, tension_field=True)
    agree_in_shear(
        Beam(SLENDER), [stiffeners(0, 4, 2), stiffeners(12, 20, 2)], 7, resistance, 2.9874
    )


def test_the_wider_panel_is_rated_where_two_meet():
    resistance = shear_resistance(SLENDER, 96, tension_field=True)
    beam = Beam(SLENDER)
    point = rated(beam.deck(stiffeners(0, 4, 2), stiffeners(4, 20, 8)), 4, "shear", side=-1)
    agree(point, beam.shear(4).against(resistance), "web shear", "6.10.9", 2.9814)


@pytest.mark.parametrize(("spacing", "rf"), [(None, 0.9196), (60, 3.2927)])
def test_web_loss_thins_the_whole_web(spacing, rf):
    net = replace(SLENDER, web=SLENDER.web._replace(width=0.375 - 12 * 0.125 / 48))
    lines = ["SLS 6,9,W,L,8,12,0.125", stiffeners(0, 20, 5) if spacing else ""]
    resistance = shear_resistance(net, spacing, tension_field=bool(spacing))
    agree_in_shear(Beam(SLENDER), lines, 7, resistance, rf)


@pytest.mark.parametrize(("spacing", "rf"), [(None, 1.6621), (48, 3.2746)])
def test_a_built_up_web_buckles_between_its_rivet_lines(spacing, rf):
    shape = built_up(54, 0.375, (6, 6, 0.5), (14, 0.5))
    resistance = shear_resistance(shape, spacing, clear_depth=54 - 2 * (6 - 1.5))
    agree_in_shear(Beam(shape), [stiffeners(0, 20, 4) if spacing else ""], 2, resistance, rf)


def test_tension_field_of_a_built_up_web():
    shape = built_up(54, 0.375, (6, 6, 0.5), (14, 0.5))
    resistance = shear_resistance(shape, 96, tension_field=True, clear_depth=45)
    agree_in_shear(Beam(shape), [stiffeners(0, 2, 2), stiffeners(2, 18, 8)], 7, resistance, 2.9486)


def test_shear_on_an_overhang():
    beam = Beam(SLENDER, support="C", hogging=True)
    agree_in_shear(beam, [], -4, shear_resistance(SLENDER), 0.9717)
