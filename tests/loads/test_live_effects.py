import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spanrate.loads.live_effects import lane_effects
from spanrate.loads.vehicles import special_vehicle, vehicle_library
from spanrate.mechanics.beam import Beam
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing
from spanrate.mechanics.trucks import Truck
from tests.mechanics import random_beams as random

LIBRARY = vehicle_library()

# The largest simple-span moment anywhere, kip-ft, on 20, 60 and 100 ft: independent calculations.
SIMPLE_SPAN_MOMENTS = {
    "HS20": (160.0, 806.5, 1523.9),
    "TYPE3": (137.7, 598.5, 1097.5),
    "TYPE3S2": (125.6, 618.4, 1331.8),
    "TYPE3-3": (113.4, 564.6, 1343.0),
    "SU4": (160.4, 677.3, 1216.8),
    "SU7": (176.3, 897.3, 1672.2),
    "NRL": (176.3, 937.1, 1736.6),
    "EV3": (251.1, 1050.7, 1909.6),
    "ML-80": (226.6, 956.1, 1710.1),
    "TK527": (206.5, 972.4, 1796.4),
    "P-82": (329.4, 1454.7, 3382.4),
}


def code(vehicle, extreme, line=0):
    return vehicle.patterns[extreme.pattern[line]].code


@pytest.mark.parametrize("name", SIMPLE_SPAN_MOMENTS)
def test_largest_simple_span_moments(name):
    for span, expected in zip((20, 60, 100), SIMPLE_SPAN_MOMENTS[name], strict=True):
        lines = Beam([0, span]).moment_lines(np.linspace(0.35, 0.5, 151) * span)
        effects = lane_effects(lines, LIBRARY[name], impact=1.0, equivalent_lane=False)
        assert effects.largest.value.max() == pytest.approx(expected, abs=0.06)


@random.seeded(40)
@given(random.lines(70), st.sampled_from(["HL-93", "PHL-93"]), st.booleans(), st.booleans())
def test_design_loads_match_a_grid_search(line, name, pairs, neglect):
    tandem, pair_scale = (25, 0.9) if name == "HL-93" else (31.25, 1.0)
    trains = [
        (1.0, AxleTrain((tandem,) * 2, (4,))),
        (1.0, AxleTrain((8, 32, 32), (14, 14), VariableSpacing(1, 30))),
        (1.0, AxleTrain((tandem,) * 4, (4, 26, 4), VariableSpacing(1, 40))),
        (
            pair_scale,
            AxleTrain((8, 32, 32) * 2, (14, 14, 50, 14, 14), VariableSpacing(2, math.inf)),
        ),
    ]
    plain, vehicle, tolerance = line.plain(), LIBRARY[name], 1e-3 * line.size
    lane = 0.64 * np.array(plain.areas(*line.where))
    tried = np.array(
        [
            scale * (1.33 * np.array(plain.extremes(*line.where, train, neglect)) + lane)
            for scale, train in trains[: 4 if pairs else 2]
        ]
    )
    effects = lane_effects(
        line.product(), vehicle, impact=1.33, pairs_for_min=pairs, neglect_relieving=neglect
    )
    for extreme, expected, lane_part in [
        (effects.largest, tried[:2, 0].max(), lane[0]),
        (effects.smallest, tried[:, 1].min(), lane[1]),
    ]:
        assert extreme.value[0] == pytest.approx(expected, rel=2e-3, abs=tolerance)
        placement = extreme.placement(0)
        axle_part = placement.loads @ plain.effect(*line.where, placement.positions)
        assert extreme.axle_part[0] == pytest.approx(axle_part, abs=tolerance)
        scale = vehicle.patterns[extreme.pattern[0]].scale
        assert extreme.value[0] == pytest.approx(
            scale * (1.33 * axle_part + lane_part), abs=tolerance
        )


def test_pairs_are_tried_only_on_the_lines_that_ask():
    hl93, lines = LIBRARY["HL-93"], Beam([0, 100, 200]).moment_lines([40, 100, 100])
    smallest = lane_effects(lines, hl93, impact=1.33, pairs_for_min=[False, False, True]).smallest
    assert [code(hl93, smallest, line) for line in range(3)] == ["2", "2", "4"]
    # Each truck has a span to itself, so the pair's axles give about twice one truck's moment.
    assert smallest.axle_part[2] == pytest.approx(2 * smallest.axle_part[1], rel=2e-3)
    assert smallest.value[2] == pytest.approx(
        0.9 * (1.33 * smallest.axle_part[2] - 0.64 * 100**2 / 8)
    )
    assert len(smallest.placement(2).positions) == 6


def test_the_tandem_pair_can_be_left_out():
    hl93, lines = LIBRARY["HL-93"], Beam([0, 35, 70]).moment_lines(35)
    for tandem_pair, expected in [(True, "3"), (False, "2")]:
        effects = lane_effects(lines, hl93, impact=1, pairs_for_min=True, tandem_pair=tandem_pair)
        assert code(hl93, effects.smallest) == expected


def test_a_pair_with_one_truck_off_the_beam_does_not_take_the_single_trucks_mark():
    phl93, lines = LIBRARY["PHL-93"], Beam([0, 10, 20], hinges=[10]).reaction_lines().select(1)
    largest = lane_effects(lines, phl93, impact=1.33, pairs_for_max=True).largest
    assert largest.value == pytest.approx([1.33 * 31.25 * (1 + 0.6) + 0.64 * 10])
    assert code(phl93, largest) == "1"


def test_h20_lane_loading_takes_the_allowance_on_all_of_it():
    h20, lines = LIBRARY["H20"], Beam([0, 100]).reaction_lines()
    largest = lane_effects(lines, h20, impact=1.3).largest
    assert largest.value == pytest.approx([1.3 * (26 + 0.64 * 50)] * 2)
    assert code(h20, largest) == "L"


@pytest.mark.parametrize(("span", "expected_code"), [(40, "5"), (400, "6")])
def test_deflection_loading(span, expected_code):
    lines = Beam([0, span]).reaction_lines().select(0)
    truck = 1.33 * (32 + 32 * (1 - 14 / span) + 8 * (1 - 28 / span))
    expected = max(truck, truck / 4 + 0.64 * span / 2)
    for name, scale in [("HL-93", 1), ("PHL-93", 1.25)]:
        largest = lane_effects(lines, LIBRARY[name], impact=1.33, deflection=True).largest
        assert largest.value == pytest.approx([scale * expected])
        assert code(LIBRARY[name], largest) == expected_code


def test_a_vehicle_without_a_deflection_loading_is_its_own():
    lines = Beam([0, 30]).reaction_lines().select(0)
    largest = lane_effects(lines, LIBRARY["EV2"], impact=1, deflection=True).largest
    assert largest.value == pytest.approx([33.5 + 24 / 2])


def test_a_special_vehicle_follows_its_own_rule_for_relieving_axles():
    # Over a 10-ft span with 10-ft overhangs, one axle at midspan puts the other on an overhang.
    lines = Beam([0, 10], start=-10, end=20).moment_lines(5)
    truck = Truck([20, 10], [8], percent_increase=10)
    for neglects, axles in [(True, 22 * 2.5), (False, 22 * 2.5 - 11 * 1.5)]:
        vehicle = special_vehicle("SLL1", truck, lane_load=0.5, neglects_relieving_axles=neglects)
        largest = lane_effects(lines, vehicle, impact=1.2).largest
        assert largest.value == pytest.approx([1.2 * axles + 0.5 * 10**2 / 8])
        assert (vehicle.tons, vehicle.heaviest_axle) == pytest.approx((15, 22))


def test_no_uplift_between_simple_stringers_is_exactly_zero():
    lines = Beam([0, 13.7, 31.1, 50.3], hinges=[13.7, 31.1]).reaction_lines()
    for vehicle in LIBRARY.values():
        smallest = lane_effects(lines, vehicle, impact=1.33, pairs_for_min=True).smallest
        assert smallest.value.tolist() == [0, 0, 0, 0]
