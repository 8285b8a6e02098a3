"""Ratings and load effects, against hand calculations and a brute-force search."""

import numpy as np
import pytest

from spanrate import Truck
from spanrate.programs.common.protocol import PermitTrip
from tests.programs.slab.decks import deck, effect, effects, full_run, rating, run

# A 20-ft span, 20 in deep and 33 ft wide, with 2 in^2 of #9 bars at d = 18.436 in.
CAPACITY = 0.9 * 120 * (18.436 - 120 / 81.6) / 12
DEAD = 1.25 * 0.25 * 50
ONE_LANE, INTERIOR = (10 + 5 * 600**0.5) / 12, (84 + 1.44 * 660**0.5) / 12
EDGE = 2.5 + INTERIOR / 4
AXLE = ["SLL 1, N, 0, 0", "SAL 1, 40, 0"]


def midspan(result, member="interior"):
    return rating(result, member, "positive", 10)


def test_a_simple_span_by_hand():
    result = run([20], DLD="0.5, 40, 0.03, DW, 0.02, 0.1")
    lane, tandem = 0.64 * 50, 1.33 * 25 * (5 + 3)
    spread = 2 * 0.4 * 0.5 / 33
    inner, outer = midspan(result), midspan(result, "exterior")
    assert inner.capacity == pytest.approx(CAPACITY)
    assert inner.permanent == pytest.approx(DEAD + 50 * (1.25 * (spread + 0.02) + 1.5 * 0.03))
    assert inner.live == pytest.approx(1.75 * (tandem + lane) / INTERIOR)
    roadway = EDGE - 1.5
    added = 1.25 * (spread + (0.6 * 0.5 + 0.1) / EDGE) + 1.5 * 0.03 * roadway / EDGE
    assert outer.permanent == pytest.approx(DEAD + 50 * added)
    assert outer.live == pytest.approx(1.75 * (tandem / 2 + lane * roadway / 10) / EDGE)
    assert effect(result, "lane", "HL-93 LANE", "moment_max", 10) == pytest.approx(lane)
    assert rating(result, "interior", "negative", 10).rf is None


@pytest.mark.parametrize(("where", "rated", "checked"), [("D", 0, 1), ("R", 1, 0), ("B", 1, 1)])
def test_where_the_extras_count(where, rated, checked):
    result, plain = run([20], DLD=f",,,, 0.1, 0, {where}"), run([20])
    assert midspan(result).permanent == pytest.approx(DEAD + rated * 1.25 * 5)
    ours, theirs = (max(r.to_dict()["sections"][0]["service_moment"]) for r in (result, plain))
    assert ours - theirs == pytest.approx(checked * 5, abs=0.06)


def test_wear_comes_off_the_bottom_bars_depth_but_not_the_weight():
    result = run([20, 20], COV="2.5, 1, 0.5")
    plain = run([20, 20])
    assert midspan(result).capacity == pytest.approx(CAPACITY - 0.9 * 120 * 0.5 / 12)
    assert midspan(result).permanent == pytest.approx(midspan(plain).permanent)
    top = (rating(r, "interior", "negative", 20).capacity for r in (result, plain))
    assert next(top) == pytest.approx(next(top))


def test_skew_reduces_live_moment_only_when_asked():
    square, skewed = (run([20], GEO="30, 33, , 45", CTL=f"US, R, , , , {flag}") for flag in "NY")
    assert midspan(skewed).live == pytest.approx(0.8 * midspan(square).live)
    assert midspan(skewed).permanent == pytest.approx(DEAD)


@pytest.mark.parametrize(("roadway", "lanes"), [(11, 1), (19, 1), (20, 2), (35.9, 2), (48, 4)])
def test_default_lanes(roadway, lanes):
    # The lanes deflect the bridge together, with their multiple presence factor.
    result = run([20], GEO=f"{roadway}, 50")
    all_lanes, one = (
        effect(result, m, "HL-93", "deflection_max", 10) for m in ("interior", "lane")
    )
    assert all_lanes / one == pytest.approx({1: 1.2, 2: 2.0, 4: 2.6}[lanes])


def test_rat_and_veh_factors():
    result = run(
        [20], RAT="0.95, 0.95, 3000", VEH="SLL1, LEG", more=[*AXLE, "VEH SLL1, PER, 1.2, 1.1"]
    )
    legal, permit = (
        r
        for r in result.rating_points
        if (r.member, r.x, r.effect) == ("interior", 10, "positive moment")
    )
    assert legal.capacity == pytest.approx(0.9025 * CAPACITY)
    assert legal.live == pytest.approx(1.375 * 1.33 * 200 / INTERIOR)
    assert legal.tons == pytest.approx(20 * legal.rf)
    assert permit.live == pytest.approx(1.2 * 1.1 * 1.33 * 200 / INTERIOR)
    assert (legal.limit_state, permit.limit_state) == ("Strength I", "Strength II")
    assert [message.code for message in result.messages] == ["presence-twice"]


@pytest.mark.parametrize(("crawl", "alone"), [(0, 0), (1, 0), (0, 1), (1, 1)])
def test_a_permit_truck_replaces_the_decks_vehicles(crawl, alone):
    trip = PermitTrip(
        truck=Truck([40], [], name="crane", percent_increase=3), crawl=crawl, alone=alone
    )
    result = full_run(deck([20], RAT="0.9", IDN="S1, B1"), trip).result
    assert [(r.vehicle, r.level, r.limit_state) for r in result.ratings] == [
        ("crane", "permit", "Strength II")
    ]
    assert (result.id, result.bridge) == ("S1", "B1")
    moment = 1.35 * (1.0 if crawl else 1.33) * 1.03 * 200
    assert midspan(result).live == pytest.approx(moment / (1.2 * ONE_LANE if alone else INTERIOR))
    assert midspan(result, "exterior").live == pytest.approx(moment / 2 / EDGE)
    assert midspan(result).capacity == pytest.approx(0.9 * CAPACITY)


def test_the_lane_type_load_rates_hogging_over_piers_only():
    assert "LANE-TYPE" not in {r.vehicle for r in run(VEH=None).ratings}
    result = run([40, 40], 24, VEH=None)
    points = [r for r in result.rating_points if r.vehicle == "LANE-TYPE"]
    # Under uniform load, two equal spans hog within a quarter span of the pier.
    assert {r.effect for r in points} == {"negative moment"}
    assert (min(r.x for r in points), max(r.x for r in points)) == (30, 50)
    # Two trucks at 75%, 30 ft apart, and 0.2 klf on both spans.
    loads = 0.75 * np.array([12, 12, 12, 16, 14, 14] * 2)
    offsets = np.cumsum([0, 15, 4, 15, 16, 4, 30, 15, 4, 15, 16, 4])
    axles = (-two_span_line(40, 40, 40, np.arange(-140, 80, 0.02)[:, None] + offsets) @ loads).max()
    moment = effect(result, "lane", "LANE-TYPE", "moment_min", 40)
    assert -moment == pytest.approx(1.33 * axles + 0.2 * 200, rel=1e-4)


def two_span_line(first, second, x, at):
    """The moment at x due to unit loads `at`, by the three-moment equation."""
    total = first + second
    span, a = np.where(at < first, first, second), np.where(at < first, at, total - at)
    pier = -a * (span**2 - a**2) / (2 * span * total)
    own, s = (first, x) if x <= first else (second, total - x)
    simple = np.where(a < s, a * (own - s), s * (own - a)) / own
    here = (at < first) == (x <= first)
    return np.where((at < 0) | (at > total), 0.0, here * simple + pier * s / own)


@pytest.mark.parametrize("seed", range(6))
def test_the_governing_rating_is_not_missed_between_points(seed):
    random = np.random.default_rng(seed)
    first, second = random.uniform(18, 34, 2).round(1)
    loads = random.uniform(10, 30, 4).round(1)
    spacings = random.uniform(3, 12, 3).round(1)
    axles = ", ".join(f"{p}, {s}" for p, s in zip(loads, [*spacings, 0], strict=True))
    counted = seed % 2
    result = run(
        [first, second],
        CTL="US, R, 4, , , , 1.0",
        VEH="SLL1, OPR",
        more=[f"SLL 1, {'NY'[counted]}, 0, 0", f"SAL 1, {axles}"],
    )
    offsets, total = np.cumsum([0, *spacings]), first + second
    apart = np.vstack([offsets - offsets[:, None], offsets[:, None] - offsets])
    pier = -(first**3 + second**3) / (8 * total)
    width = result.to_dict()["strip_widths"]["interior"]
    lowest, most = np.inf, 0.0
    for x in np.arange(0.02, total, 0.02):
        # The largest moment at a point comes with an axle on it.
        ordinates = two_span_line(first, second, x, x + apart)
        live = ((ordinates if counted else ordinates.clip(0)) @ loads).max()
        own, s = (first, x) if x <= first else (second, total - x)
        dead = 0.25 * (s * (own - s) / 2 + pier * s / own)
        if dead > 0 and live > 0:
            lowest = min(lowest, (CAPACITY - 1.25 * dead) / (1.35 * live / width))
            most = max(most, live)
    wanted = ("interior", "positive moment")
    found = min(r.rf for r in result.rating_points if (r.member, r.effect) == wanted and r.rf)
    assert found == pytest.approx(lowest, rel=2e-4)
    assert effects(result, "lane", "SLL1").moment_max.max() == pytest.approx(most, rel=2e-4)


def test_spans_of_two_depths_are_rated_on_both_sides_of_the_pier():
    result = run([20, 20], SPN="1, 20, 20, 2, 20, 16")
    left, right = (rating(result, "interior", "negative", 20, side).capacity for side in (0, 1))
    assert left - right == pytest.approx(0.9 * 120 * 4 / 12)


def test_dead_load_beyond_the_capacity_rates_zero():
    assert run([60], 12).ratings[0].rf == 0
