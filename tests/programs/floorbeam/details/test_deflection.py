"""Deflection limits, against hand calculations."""

import pytest

from spanrate.programs.floorbeam.checks.details.deflection import (
    LIVE_LOAD,
    VEHICLES_ONLY,
    WITH_PEDESTRIANS,
)
from tests.programs.floorbeam.details.decks import INERTIA, E, checked, letters

TRUCK = 0.7 * 1.2 * 32  # kip at midspan
PER_KIP = 240**3 / (48 * E * INERTIA)
OVERHANGS = {
    "steel": "APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
    "support": "C",
    "geometry": "20, -4, 24, -4, 24",
}


@pytest.mark.parametrize(("code", "factor"), [("B", 1.0), ("A", 1.25)])
def test_the_span_under_each_design_load(code, factor):
    (check,) = checked(code=code).deflections
    assert check.table == LIVE_LOAD
    assert (check.x[0], check.allowed[0]) == (10, 0.3)
    assert check.actual[0] == pytest.approx(factor * TRUCK * PER_KIP)


# The limit of 0.3 in needs I = 26.88 x 240^3 / (48 x 29000 x 0.3) = 890 in^4.
@pytest.mark.parametrize(("shape", "codes"), [("W18X55", ""), ("W21X44", "A")])  # 890 and 843
def test_the_limit_of_the_span(shape, codes):
    assert letters(checked(code="B", steel=f"ARB 0, 20, 1, {shape}"), LIVE_LOAD) == codes


def test_the_load_modifier_applies():
    assert checked(code="B", eta=1.05).deflections[0].actual[0] == pytest.approx(
        1.05 * TRUCK * PER_KIP
    )


def test_a_cantilever_has_its_own_limit_and_may_rise():
    (check,) = checked(code="B", **OVERHANGS).deflections
    rise = 48 * TRUCK * 240**2 / (16 * E * INERTIA)
    assert check.x.tolist() == [-4, 10, 24]
    assert check.allowed == pytest.approx([48 / 300, 0.3, 48 / 300])
    assert check.actual == pytest.approx([-rise, TRUCK * PER_KIP, -rise])


# A tip rises 48 x 26.88 x 240^2 / (16 x 29000 I), which is 0.16 in at I = 1001 in^4.
@pytest.mark.parametrize(("shape", "codes"), [("W18X65", ""), ("W18X60", "A")])  # 1070 and 984
def test_the_limit_of_a_cantilever(shape, codes):
    details = checked(code="B", **{**OVERHANGS, "steel": f"ARB -4, 24, 1, {shape}"})
    assert (letters(details, LIVE_LOAD, -4), letters(details, LIVE_LOAD, 10)) == (codes, "")


def with_sidewalk(**changes):
    geometry = "20, 0, 20, , , 6, 4, N, 0, 4"
    return checked("UDL Y, 1, 4, 16", "PLD 0.075", code="B", geometry=geometry, **changes)


def test_pedestrians_add_their_deflection_and_count_as_a_lane():
    alone, shared = with_sidewalk().deflections
    assert (alone.table, shared.table) == (VEHICLES_ONLY, WITH_PEDESTRIANS)
    assert alone.actual[0] == pytest.approx(TRUCK * PER_KIP)
    assert shared.actual[0] == pytest.approx((0.7 * 32 + 0.075 * 4 * 14 * 0.2) * PER_KIP)
    assert shared.allowed[0] == pytest.approx(0.24)


# 23.24 kip and 0.24 in need I = 962 in^4.
@pytest.mark.parametrize(("shape", "codes"), [("W18X60", ""), ("W18X55", "A")])
def test_the_limit_with_pedestrians(shape, codes):
    assert letters(with_sidewalk(steel=f"ARB 0, 20, 1, {shape}"), WITH_PEDESTRIANS) == codes


@pytest.mark.parametrize("code", "CDEH")
def test_request_474_other_vehicles_have_no_deflection_check(code):
    details = checked(code=code)
    assert not details.deflections
    assert "live-load deflection" in [entry.check for entry in details.not_checked]
