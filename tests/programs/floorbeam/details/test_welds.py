"""Web-to-flange welds, against hand calculations."""

from math import sqrt

import pytest

from spanrate.programs.floorbeam.checks.details.flange_welds import BASE_METAL, WELD_METAL
from tests.programs.floorbeam.details.decks import (
    AXIS,
    COMPOSITE_INERTIA,
    EITHER_SIDE,
    INERTIA,
    LIVE,
    SLAB_Q,
    WEIGHT,
    at,
    checked,
    letters,
)

STEEL_FLOW = 9 * 18.375 / INERTIA


def dead_for(flow):
    """The midspan load that gives this factored shear flow at the supports."""
    return 2 * ((flow / STEEL_FLOW - 1.75 * LIVE / 2) / 1.25 - 10 * WEIGHT)


def test_each_load_flows_through_the_section_that_carries_it():
    details = checked(composite=True, dead=40)
    top, bottom = details.welds
    dead, live, station = 1.25 * (20 + 5 * WEIGHT) * STEEL_FLOW, 1.75 * LIVE / 2, at(details, 5)
    above = (SLAB_Q + 9 * (37.125 - AXIS)) / COMPOSITE_INERTIA
    below = 9 * (AXIS - 0.375) / COMPOSITE_INERTIA
    assert top.shear_flow[0, station] == pytest.approx(dead + live * above)
    assert bottom.shear_flow[0, station] == pytest.approx(dead + live * below)
    assert bottom.needed_size[0, station] == pytest.approx((dead + live * below) / (sqrt(2) * 33.6))
    assert not top.hogging.any()


def test_an_overhang_flows_through_the_steel_and_the_deck_bars():
    details = checked(
        "FCL DC2, -4, 30",
        composite=True,
        steel="APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0, 2.5, 4",
        support="C",
        geometry="20, -4, 24, -4, 24",
    )
    bars = 2.5 * (2 * 9.6) / 12  # the slab is 2 x (2 x 48) / 10 in wide
    axis = (31.5 * 18.75 + bars * 41.5) / (31.5 + bars)
    inertia = INERTIA + 31.5 * (axis - 18.75) ** 2 + bars * (41.5 - axis) ** 2
    cracked = (9 * (37.125 - axis) + bars * (41.5 - axis)) / inertia
    top, station = details.welds[0], at(details, -2)
    assert top.hogging[0, station]
    assert top.shear_flow[0, station] == pytest.approx(
        1.25 * (2 * WEIGHT * STEEL_FLOW + 30 * cracked)
    )


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_weld_may_be_a_sixteenth_less_than_the_thinner_plate(share, fails):
    flow = share * (0.375 - 0.0625) * sqrt(2) * 0.6 * 0.8 * 70
    assert letters(checked(dead=dead_for(flow)), WELD_METAL) == "A" * fails


def test_request_441_a_weld_below_the_least_size_is_no_finding():
    details = checked()
    assert (details.welds[0].needed_size < details.welds[0].least_size).all()
    assert letters(details, WELD_METAL) == ""


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_the_web_along_its_welds(share, fails):
    assert letters(checked(dead=dead_for(share * 0.58 * 50 * 0.375)), BASE_METAL) == "A" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_flange_along_its_welds(share, fails):
    details = checked(dead=dead_for(share * 0.58 * 50 * 0.75))
    assert letters(details, BASE_METAL) == "A" + "B" * fails


def test_a_rolled_beam_has_no_welds():
    assert not checked(steel="ARB 0, 20, 1, W24X68").welds
