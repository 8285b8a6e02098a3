"""Loads on the floorbeam, each against statics worked in the test."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import spanrate
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.running import run_deck
from tests.programs.floorbeam.reader.decks import (
    COMPOSITE,
    OVERHANGS,
    SYMMETRIC_HALF,
    SYMMETRIC_IN_FULL,
    apl,
    ctl,
    text_of,
)

# One lane, whose truck has its wheels at 12 and 18 ft: 1 kip a lane gives 6 kip-ft at midspan.
CENTRE_LANE = {"PDL": None, "UDL": "N, 1, 10, 20"}
ONE_AXLE = {"CTL": ctl(live="E"), "SLL": "1, Y, 0, 0", "SAL": "1, 20, 0"}
# 24, 20 and 12 in^2 at 0.75, 21.5 and 42 in have their centroid at 17 in.
INERTIA = 4.5 + 24 * 16.25**2 + 0.5 * 40**3 / 12 + 20 * 4.5**2 + 1 + 12 * 25**2
E = 29000


def effect(result, load, quantity, x, sidewalks=False):
    found = next(e for e in result.effects if (e.load, e.sidewalks) == (load, sidewalks))
    values = getattr(found, quantity)[np.isclose(found.x, x, atol=0.01)]
    return values.min() if quantity.endswith("min") else values.max()


def lane_reaction(load, *bases, **changes):
    result = spanrate.run(text_of(CENTRE_LANE, *bases, **changes))
    return effect(result, load, "moment_max", 15) / (6 * 1.2)


def test_pairs_count_on_an_interior_floorbeam_at_100_and_90_percent():
    """Spans of 200 ft: axles at 0, 14, 28 and 78, 92, 106 ft, the third over the floorbeam."""
    pair = (8 * (172 + 150) + 32 * (186 + 200 + 136 + 122)) / 200
    spans = {"FSP": "1, 200,, 2, 200"}
    assert lane_reaction("PHL-93", spans) == pytest.approx(1.33 * pair + 128)
    assert lane_reaction("HL-93", spans, CTL=ctl(live="B")) == pytest.approx(
        max(0.9 * (1.33 * pair + 128), 1.33 * 25 * (196 + 200 + 174 + 170) / 200 + 128)
    )


def test_an_end_floorbeam_takes_no_pair():
    end = ctl().replace("3, 2", "3, 1")
    truck = 32 + 32 * 186 / 200 + 8 * 172 / 200
    assert lane_reaction("PHL-93", CTL=end, FSP="1, 200,, 2, 200") == pytest.approx(
        1.33 * truck + 64
    )


def test_hs20_lane_loading_takes_impact():
    assert lane_reaction("HS20", FSP="1, 200,, 2, 200") == pytest.approx(1.33 * (26 + 128))


def test_close_floorbeams_take_s_over_6_of_the_heaviest_axle():
    """With impact and the percent increase (requests 030, 256, 261 and 310)."""
    close = {"FSP": "1, 5,, 2, 5", "SLL": "1, Y, 0.5, 10", "SAL": "1, 12, 4, 45, 0"}
    assert lane_reaction("SLL1", ONE_AXLE, close) == pytest.approx(5 / 6 * 45 * 1.1 * 1.33)


def test_veh_on_close_floorbeams_takes_the_lever_rule_where_it_is_larger():
    close = {"FSP": "1, 5,, 2, 5", "VEH": "TYPE3, LEG"}
    assert lane_reaction("TYPE3", close) == pytest.approx(1.33 * 17 * (1 + 1 / 5))


def test_a_permit_special_load_takes_the_permit_allowance():
    """Request 443."""
    assert lane_reaction("SLL1", ONE_AXLE, SLL="1, Y, 0, 0, P") == pytest.approx(1.2 * 20)


def test_eighty_axles():
    """Axles of 2 kip every foot on spans of 10 and 12 ft add up to 2 x 11 kip."""
    truck = ["1, " + "2, 1, " * 40, "1, " + "2, 1, " * 39 + "2, 0"]
    assert lane_reaction("SLL1", ONE_AXLE, SAL=truck) == pytest.approx(1.33 * 22)


def test_sidewalks_count_as_a_lane_for_multiple_presence():
    """Request 484. Pedestrians bring 0.075 x 11 ft a foot, over 4 ft whose centre is 2 ft in."""
    walk = {"GEO": "30, 0, 30,,,,,, 0, 4", "UDL": ["N, 1, 10, 20", "Y, 1, 10, 20"], "PLD": "0.075"}
    result = spanrate.run(text_of(CENTRE_LANE, ONE_AXLE, walk))
    assert effect(result, "SLL1", "moment_max", 15, True) == pytest.approx(1.33 * 20 * 6)
    assert effect(result, "PL", "moment_max", 15, True) == pytest.approx(0.075 * 11 * 4 * 2 / 2)


def test_a_sidewalk_outside_the_stringers_levers_on_the_outer_two():
    """Request 445. 0.1 x 10 ft x 4 ft at 2 ft puts 1.25 and -0.25 of itself at 5 and 17 ft."""
    framing = {"CTL": ctl(stringers=3), "SLC": "1, 5, 2, 17, 3, 25", "FSP": "1, 10, N, 2, 10, N"}
    walk = {"GEO": "30, 0, 30,,,,,, 0, 4", "PDL": "12, 4, 30, 4, 30", "PLD": "0.1"}
    result = spanrate.run(text_of(framing, walk))
    left = 4 * (1.25 * 25 - 0.25 * 13) / 30
    assert effect(result, "PL", "moment_max", 5, True) == pytest.approx(5 * left)


def test_the_largest_moment_is_found_off_midspan():
    """Two wheels 6 ft apart peak 1.5 ft from midspan; here that is no twentieth point."""
    one_lane = {"GEO": "22, 0, 22", "PDL": "12, 0, 22", "APL": apl(0, 22)}
    found = next(e for e in spanrate.run(text_of(ONE_AXLE, one_lane)).effects if e.load == "SLL1")
    assert found.moment_max.max() == pytest.approx(1.2 * 1.33 * 20 * 9.5**2 / 22, rel=1e-6)


def test_a_stringer_load_at_the_last_floorbeam_is_not_lost():
    """Requests 379 and 386."""
    framing = {"CTL": ctl(stringers=3).replace("3, 2", "3, 3"), "SLC": "1, 0, 2, 15, 3, 30"}
    result = spanrate.run(text_of(framing, SCL="2, DC2, 2, 12, 8"))
    assert effect(result, "DC2", "moment_max", 15) == pytest.approx(8 * 30 / 4)


def test_attachments_as_a_percentage_of_the_steel():
    bare, heavier = (spanrate.run(text_of(CTL=ctl(rest=f",,,,,,,,,{p}"))) for p in (0, 10))
    gain = effect(heavier, "DC1", "moment_max", 15) - effect(bare, "DC1", "moment_max", 15)
    assert gain == pytest.approx(0.1 * 56 / 144 * 0.49 * 112.5)


def test_deflection_uses_the_stiffness_of_its_stage():
    """The long-term slab is 3 x 8 in of steel, 29.5 in above the steel's centroid."""
    lasting = INERTIA + 3 * 8**3 / 12 + 56 * 24 / 80 * 29.5**2
    loads = {"FDL": ["DC2, 0, 30, 1, 1", "MC1, 0, 30, 1, 1"], "LDF": "MC1, 1,, 1, 1, 1, 1, 1,,, 1"}
    result = spanrate.run(text_of(COMPOSITE, loads))
    for load, inertia in (("MC1", INERTIA), ("DC2", lasting)):
        sag = 5 / 12 * 360**4 / (384 * E * inertia)
        assert effect(result, load, "deflection_max", 15) == pytest.approx(sag, rel=1e-4)


def test_phl_93_deflects_under_125_percent_of_the_deflection_loading():
    """The truck alone governs, with one 32-kip axle; wheels stand 144 in from each support."""
    wheel = 1.25 * 1.2 * 1.33 * 32 / 2
    sag = wheel * 144 * (3 * 360**2 - 4 * 144**2) / (24 * E * INERTIA)
    result = spanrate.run(text_of(CENTRE_LANE))
    assert effect(result, "PHL-93", "deflection_max", 15) == pytest.approx(sag, rel=1e-4)


def test_a_fixed_overhang_leaves_the_span_alone():
    result = spanrate.run(text_of(OVERHANGS, CTL=ctl(support="O"), FCL="DC2, -5, 10"))
    assert effect(result, "DC2", "moment_min", 0) == pytest.approx(-50)
    assert effect(result, "DC2", "moment_min", 15) == pytest.approx(0, abs=1e-9)
    tip = 10 * 60**3 / (3 * E * INERTIA)
    assert effect(result, "DC2", "deflection_max", -5) == pytest.approx(tip, rel=1e-4)


def test_partial_fixity_changes_moment_shear_and_deflection():
    """Request 308. 1 klf peaks at 112.5 kip-ft, so the ends take 22.5 and 56.25."""
    result = spanrate.run(text_of(FDL="DC2, 0, 30, 1, 1", SFX="20, 50"))
    assert effect(result, "DC2", "moment_max", 15) == pytest.approx(112.5 - 78.75 / 2)
    assert effect(result, "DC2", "shear_max", 0) == pytest.approx(15 - 33.75 / 30)
    sag = (5 / 12 * 360**4 / 384 - 78.75 * 12 * 360**2 / 16) / (E * INERTIA)
    assert effect(result, "DC2", "deflection_max", 15) == pytest.approx(sag, rel=1e-4)


@settings(derandomize=True, deadline=None, max_examples=8, database=None)
@given(st.sets(st.sampled_from(["SHO", "SLS", "FCL", "SCL", "FDL", "SFX", "BRP", "LST", "UDA"])))
def test_a_symmetric_deck_rates_as_the_same_deck_in_full(left_out):
    half, full = (
        spanrate.run(text_of(deck, dict.fromkeys(left_out)))
        for deck in (SYMMETRIC_HALF, SYMMETRIC_IN_FULL)
    )
    assert [p.rf for p in half.rating_points] == pytest.approx([p.rf for p in full.rating_points])
    assert half.failures == full.failures


@pytest.mark.parametrize(
    ("crawl", "alone", "live"),
    [(False, False, 1.2 * 1.2), (True, False, 1.2), (False, True, 1.2), (True, True, 1.0)],
)
def test_a_permit_truck_replaces_the_decks_live_loads(crawl, alone, live):
    trip = PermitTrip(truck=spanrate.Truck([40], [], name="crane"), crawl=crawl, alone=alone)
    deck = text_of(CENTRE_LANE) + "\nRAT 0.9"
    result = run_deck(deck, file_name="a", default_id="a", options=RunOptions(permit=trip)).result
    assert [(r.vehicle, r.level) for r in result.ratings] == [("crane", "permit")]
    shear = next(p for p in result.rating_points if p.effect == "shear")
    assert (shear.capacity, shear.live) == pytest.approx((0.9 * 412.62, 1.35 * live * 20), rel=1e-4)
