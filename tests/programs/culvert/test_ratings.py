"""Expected values are worked by hand here, or by brute force from statics."""

import numpy as np
import pytest

from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import AddedVehicle
from spanrate.programs.common.protocol import PermitTrip
from spanrate.programs.culvert.analysis import stations
from tests.programs.culvert.decks import BOX, HINGED, ONE_CELL, SIMPLE, effects, points, rated

# SIMPLE: 0.9 x 1.0 x 40 x (10 - 40 / (1.7 x 3 x 12)) / 12.
SIMPLE_CAPACITY = 28.039
ONE_AXLE = {"SLL": "1, N, 0, 0", "SAL": "1, 30, 0", "VEH": "SLL1, INV"}
TANDEM = {"SLL": "1, N, 0, 0", "SAL": "1, 30, 4, 30, 0", "VEH": "SLL1, INV"}


def test_zero_fill_under_lfr_is_a_point_load():
    result = rated(SIMPLE, CTL="US, LFR, H", FIL="0", **ONE_AXLE)
    on_strip = 30 * 1.3 / (8 + 0.12 * 9)
    assert effects(result, "top slab", "SLL1").moment_max[10] == pytest.approx(
        on_strip * 2.5, rel=1e-4
    )
    assert effects(result, "top slab", "SLL1").shear_max[2] == pytest.approx(
        on_strip * 0.9, rel=1e-4
    )
    expected = (SIMPLE_CAPACITY - 1.3 * 0.15 * 12.5) / (2.17 * on_strip * 2.5)
    assert points(result, 5.0, effect="positive moment")[0].rf == pytest.approx(expected, rel=1e-4)


def test_a_peak_between_twentieth_points_governs():
    # Axles 3.5 ft apart peak 0.875 ft off midspan, at 2 P (5 - 0.875)^2 / 10.
    axles = TANDEM | {"SAL": "1, 30, 3.5, 30, 0"}
    result = rated(SIMPLE, CTL="US, LFR, H, , , , N", FIL="0", **axles)
    x = np.linspace(3, 5, 2001)
    live = 2.17 * 1.3 / 9.08 * 30 * x * (16.5 - 2 * x) / 10
    rf = (SIMPLE_CAPACITY - 1.3 * 0.15 * x * (10 - x) / 2) / live
    assert result.ratings[0].rf == pytest.approx(rf.min(), rel=3e-4)
    assert result.ratings[0].x == pytest.approx(x[rf.argmin()], abs=0.07)
    assert result.ratings[0] in result.rating_points


@pytest.mark.parametrize("fill", [0.0, 1.99, 2.0, 2.01, 4.0])
def test_shear_is_the_lowest_over_all_positions_with_its_own_moment(fill):
    result = rated(SIMPLE, FIL=str(fill), **TANDEM)
    at, length = 0.5 + 10 / 12, 10 / 12 + 1.15 * fill
    wheel = 20 / 12 + 0.54 + 1.15 * fill
    width = max(9.08, min(2 * wheel, wheel + 6))
    factor = 1.75 * 1.2 * (1 + 0.33 * (1 - fill / 8)) / width
    s = at + (np.arange(2000) + 0.5) * (10 - at) / 2000
    patches = [(0, length, 30), (4, 4 + length, 30)] if length < 4 else [(0, 4 + length, 60)]
    front = at + np.arange(-800, 800)[:, None] / 100
    load = sum(p / (b - a) * ((s > front + a) & (s < front + b)) for a, b, p in patches)
    live = factor * load @ (1 - s / 10) * (10 - at) / 2000
    dead = 1.25 * 0.15 + 1.365 * (1 + 0.2 * fill / 11) * 0.12 * fill
    vu, mu = dead * (5 - at) + live, 12 * (dead * at * (10 - at) / 2 + live * at)
    root = 3000**0.5 / 1000
    if fill >= 2:
        vc = np.clip(2.14 * root + 4.6 / 120 * np.minimum(vu * 10 / mu, 1), 2.5 * root, 4 * root)
        vc = vc * 120
    else:
        dv = 10 - 40 / 61.2
        strain = (np.maximum(mu / dv, vu) + vu) / 29000
        vc = 4.8 / (1 + 750 * strain) * 51 / (39 + max(dv * 1.38 / 1.005, 12)) * root * 12 * dv
    expected = ((0.85 * vc - dead * (5 - at))[live > 0] / live[live > 0]).min()
    assert min(p.rf for p in points(result, effect="shear")) == pytest.approx(expected, rel=4e-3)


@pytest.mark.parametrize(
    ("base", "limit"),
    [(ONE_CELL, 10.0), (ONE_CELL | {"GEO": "1, 5, 6, 11, 12, 10"}, 8.0), (BOX, 20 + 8 / 12)],
)
def test_live_load_stops_beyond_the_deep_fill_limit(base, limit):
    fills = (round(limit - 0.01, 3), round(limit + 0.01, 3))
    result = rated(base, CTL="US, LRFR, F, B, , , N", MAT="5, 75", FIL="{}, {}".format(*fills))
    shallow, deep = (points(result, fill=fill, effect="positive moment") for fill in fills)
    assert any(point.live > 0.1 for point in shallow)
    assert all(point.live == 0 and point.rf in (None, 0) for point in deep)


def test_deep_fill_gives_no_rating_unless_dead_load_fails():
    carried = rated(ONE_CELL, FIL="10.5", MAT="5, 60")
    worst = carried.ratings[0]
    ratios = [p.capacity / p.permanent for p in carried.rating_points if p.permanent > 0]
    assert worst.rf is None
    assert worst.capacity / worst.permanent == pytest.approx(min(ratios))
    assert rated(ONE_CELL, FIL="10.5, 40", MAT="5, 60").ratings[0].rf == 0


def test_a_hinged_corner_carries_no_moment():
    result = rated(BOX, CNT="0, 100")
    for load in ("DC", "EV", "EH", "LS", "HL-93"):
        slab, wall = effects(result, "top slab", load), effects(result, "right wall", load)
        assert [slab.moment_max[0], slab.moment_min[-1], wall.moment_min[-1]] == [0, 0, 0]
    assert effects(result, "right wall", "EH").moment_min[0] < -0.5


def test_each_permanent_load_takes_its_worse_factor_and_surcharge_only_adds():
    result = rated(ONE_CELL, SOL="120, 60, 20, , 0.05")
    loads = ("DC", "DW", "EV", "EH", "LS", "HL-93")
    dc, dw, ev, eh, ls, truck = (effects(result, "top slab", n).moment_max[10] for n in loads)
    point = points(result, 10.8333 / 2, member="top slab", effect="positive moment")[0]
    assert max(eh, ls) < 0
    assert point.permanent == pytest.approx(1.25 * dc + 1.5 * dw + 1.365 * ev + 0.9 * eh * 20 / 60)
    assert point.live == pytest.approx(1.75 * truck, rel=1e-3)

    dc, dw, ev, eh, ls, truck = (effects(result, "left wall", n).moment_max[10] for n in loads)
    point = points(result, 6.9583 / 2, member="left wall", effect="positive moment")[0]
    assert max(dc, ev) < 0
    assert point.permanent == pytest.approx(0.9 * dc + 0.65 * dw + 0.9 * ev + 1.4175 * eh)
    assert point.live == pytest.approx(1.75 * (truck + ls), rel=1e-3)


def test_lane_load_comes_with_long_spans_and_only_where_it_adds():
    def midspan(span, vehicle):
        changes = {"CTL": "US, LRFR, F, S", "GEO": f"1, {span}, 8, 16, , 12", "CNT": "1e-5"}
        bars = [bars for bars in ONE_CELL["RFT"] if "BS" not in bars]
        axles = {"SLL": "1, N, 0, 0", "SAL": "1, 25, 4, 25, 0", "VEH": f"{vehicle}, INV"}
        return effects(rated(ONE_CELL, RFT=bars, **changes, **axles), "top slab", vehicle)

    assert midspan(15, "HL-93").moment_max[10] == pytest.approx(midspan(15, "SLL1").moment_max[10])
    design, tandem = midspan(19, "HL-93"), midspan(19, "SLL1")
    lane = 1.2 * 0.64 / (10 + 1.15 * 3)
    assert design.moment_max[10] - tandem.moment_max[10] == pytest.approx(lane * 50, rel=1e-3)
    assert design.shear_max[10] - tandem.shear_max[10] == pytest.approx(lane * 2.5, rel=1e-3)


def test_relieving_axles_count_under_lfr_only():
    def moment(method, axles):
        changes = ONE_AXLE | {"SAL": axles, "CTL": f"US, {method}, H", "FIL": "1"}
        return effects(rated(HINGED, **changes), "top slab", "SLL1").moment_max[30]

    # With one axle in the middle span, the other stands in an end span, where it relieves.
    assert moment("LRFR", "1, 30, 9, 30, 0") == pytest.approx(moment("LRFR", "1, 30, 0"), rel=1e-3)
    assert moment("LFR", "1, 30, 9, 30, 0") < 0.85 * moment("LFR", "1, 30, 0")


def test_bars_develop_from_their_ends_and_a_bare_face_is_flagged():
    bars = [*ONE_CELL["RFT"][2:], "TS, I, 0.88, 9.1", "TS, O, 0.88, 8.6, 0, 0.5, , 6"]
    along = points(rated(ONE_CELL, RFT=bars, CNT="1"), member="top slab", effect="negative moment")
    cracking = 0.9 * 11**2 * 3000**0.5 / 1000
    beyond = [point for point in along if point.x >= 10.8333 / 2]
    assert {point.check for point in beyond} == {"cracking of a bare face"}
    assert [point.capacity for point in beyond] == pytest.approx([cracking] * len(beyond))
    # ld = 2.4 x 0.75 x 60 / sqrt(3) x 0.4 = 24.94 in.
    full = [point.x for point in along if point.capacity == pytest.approx(along[0].capacity)]
    assert max(full) == pytest.approx(10.8333 / 2 - 24.94 / 12, abs=1e-3)


def test_thrust_above_the_axial_check_uses_the_interaction_diagram():
    result = rated(BOX, FIL="3, 30, 100")
    checks = [{p.check for p in points(result, member="wall 2", fill=f)} for f in (3, 30, 100)]
    assert [names - {"shear by LRFD1"} for names in checks] == [
        {"flexure"},
        {"flexure with thrust"},
        {"axial compression"},
    ]
    assert {p.rf for p in points(result, member="wall 2", fill=100, check="axial compression")} == {
        0
    }


def test_over_reinforcement_is_a_failed_check():
    assert not rated(BOX).failures
    failures = rated(BOX, RFT=[*BOX["RFT"], "EW, O, 2.0, 7.6"]).failures
    assert {failure.member for failure in failures} == {"left wall", "right wall"}


def test_shear_is_rated_even_where_it_may_not_govern():
    weak = {"MAT": "2, 75", "CTL": "US, LRFR, H, , , LFD2, {}", "VEH": "HL-93, INV"}
    governs, barred = (rated(HINGED, **weak | {"CTL": weak["CTL"].format(f)}) for f in "YN")
    assert governs.ratings[0].effect == "shear"
    assert governs.ratings[0].capacity == pytest.approx(0.85 * 2 * 2000**0.5 * 12 * 7.875 / 1000)
    assert barred.ratings[0].effect != "shear"
    assert governs.ratings[0] in barred.rating_points


def test_rat_scales_every_capacity():
    plain, poor = (points(rated(HINGED, VEH="EV2, EMV", RAT=rat)) for rat in (None, "0.9, 0.85"))
    assert [p.capacity for p in poor if p.x == 0 or "wall" in p.member] == pytest.approx(
        [0.85 * p.capacity for p in plain if p.x == 0 or "wall" in p.member]
    )


def test_a_permit_is_the_truck_alone_and_restrictions_help():
    truck, changes = (
        Truck([30, 30], [4], name="crane"),
        {"CTL": "US, LFR, H, , , , N", "FIL": "3.4"},
    )
    plain, crawl, alone = (
        rated(SIMPLE, permit=PermitTrip(truck=truck, **flags), **changes).ratings
        for flags in ({}, {"crawl": True}, {"alone": True})
    )
    by_deck = rated(SIMPLE, **TANDEM | {"VEH": "SLL1, PER"}, **changes).ratings[0]
    assert [(r.vehicle, r.level, r.rf) for r in plain] == [
        ("crane", "permit", pytest.approx(by_deck.rf))
    ]
    assert crawl[0].rf / plain[0].rf == pytest.approx(1.01)
    assert alone[0].rf / plain[0].rf == pytest.approx(2 * 5.95 / (5.95 + 4))


def test_added_vehicles_are_rated_as_if_the_deck_named_them():
    added = rated(HINGED, VEH="EV2, EMV", added=(AddedVehicle(name="SU7", level="legal"),))
    assert added.ratings == rated(HINGED, VEH=["EV2, EMV", "SU7, LEG"]).ratings
    assert [rating.vehicle for rating in added.ratings] == ["EV2", "SU7"]


def test_rat_applies_to_a_permit():
    trip = PermitTrip(truck=Truck([30, 30], [4]))
    poor = rated(SIMPLE, permit=trip, CTL="US, LRFR, H, , , , N", RAT="0.95, 0.9").ratings[0]
    assert (poor.limit_state, poor.member) == ("Strength II", "top slab")
    assert poor.capacity == pytest.approx(0.855 * SIMPLE_CAPACITY, rel=1e-4)


def test_the_point_is_rated_where_developing_bars_first_outdo_the_concrete():
    bars = [*ONE_CELL["RFT"][2:], "TS, I, 0.88, 9.1", "TS, O, 0.88, 8.6, 0, 0.5, , 6"]
    along = points(rated(ONE_CELL, RFT=bars, CNT="1"), member="top slab", effect="negative moment")
    # 0.1569 in2 carries the cracking moment of 5.965 kip-ft, and 0.88 in2 develops over 24.94 in.
    first_bare = min(point.x for point in along if point.check == "cracking of a bare face")
    assert first_bare == pytest.approx(10.8333 / 2 - 0.1569 / 0.88 * 24.94 / 12, abs=1e-3)


@pytest.mark.parametrize("seed", range(12))
def test_random_culverts_rate_no_higher_than_with_dense_stations(seed, monkeypatch):
    random = np.random.default_rng(seed)
    cells, box = random.integers(1, 4), seed % 3 > 0
    (top, bottom), method = random.choice([0, 5, 9], 2), random.choice(["LRFR", "LFR"])
    changes = {
        "CTL": f"US, {method}, F, {'B' if box else 'S'}, , , {'YN'[seed % 2]}",
        "GEO": f"{cells}, {random.uniform(5, 18):.2f}, {random.uniform(3, 10):.1f}, 12, {12 * box},"
        f" 10, {8 * (cells > 1)}, {top}, {bottom * box}",
        "FIL": f"{random.choice([0, 0.5, 2])}, {random.uniform(2.1, 9):.1f}",
        "RFT": [b for b in BOX["RFT"] if (box or "BS" not in b) and (cells > 1 or "IW" not in b)],
        "VEH": ["HL-93, INV", "SU7, LEG", "NRL, OPR"],
    }
    result = rated(BOX, **changes)
    for rating in result.ratings:
        allowed = points(result, vehicle=rating.vehicle)
        allowed = [p.rf for p in allowed if seed % 2 == 0 or p.effect != "shear"]
        assert rating.rf == pytest.approx(min(rf for rf in allowed if rf is not None), rel=1e-5)
    monkeypatch.setattr(stations, "DIVISIONS", 100)
    dense = rated(BOX, **changes)
    assert [r.rf for r in result.ratings] == pytest.approx([r.rf for r in dense.ratings], rel=1e-3)
