"""The screener against full runs, which share no search with it."""

import math

import numpy as np
import pytest

from benchmarks.decks import culverts
from spanrate.loads.buried import spread_trains
from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.culvert.screening.records import FILL, SIZE
from spanrate.programs.culvert.screening.screener import screen
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.programs.running import prepare_deck
from tests.programs.culvert.decks import BOX, HINGED, ONE_CELL, deck, rated, wild_deck
from tests.programs.screening_safety import assert_safe, full_ratings, prepare, random_truck

CRANE = Truck([14, *[20] * 12], [16, *[4.5, 4.5, 14] * 3, 4.5, 4.5], name="crane")


@pytest.mark.parametrize("first", range(0, 16, 4))
def test_realistic_decks_are_screened_safely(first):
    decks = [culverts.deck(seed) for seed in range(first, first + 4)]
    assert assert_safe(decks, [random_truck(first, 13)]) == 0


# Among these: a cusp where developing bars take over (5, 88, 411), and point loads on the end walls
# (20, 59, 76).
@pytest.mark.parametrize("seed", [1, 2, 3, 5, 7, 8, 20, 59, 76, 88, 411])
def test_wild_decks_are_screened_safely(seed):
    assert assert_safe([wild_deck(seed)], [random_truck(10 * seed + 1)]) == 0


@pytest.mark.parametrize(
    "truck",
    [
        Truck([30], []),
        Truck([0, 25, 0, 25], [3, 0, 5280]),
        Truck([0.5, 0.5], [6]),
        random_truck(1, 80),
    ],
    ids=["one axle", "empty axles and odd spacings", "lighter than the surcharge", "80 axles"],
)
def test_odd_trucks(truck):
    decks = [deck(ONE_CELL, CTL="US, LFR, F, B", FIL="0, 4"), deck(HINGED)]
    assert assert_safe(decks, [truck]) == 0


@pytest.mark.parametrize(
    ("fill", "area", "check"), [(10, 0.15, "flexure with thrust"), (3, 0.1, "axial compression")]
)
def test_thrust_counts(fill, area, check):
    bars = [f"{member}, {face}, 4, 22" for member in ("TS", "BS", "EW") for face in "IO"]
    changes = {"GEO": "2, 10, 6, 24, 24, 24, 8", "RFT": [*bars, f"IW, I, {area}, 6"]}
    text = deck(BOX, CTL="US, LFR, F, B, , , N", MAT="2, 60", FIL=str(fill), **changes)
    truck = Truck([260] * 4, [4] * 3)
    assert full_ratings(text, truck)[0].check == check
    assert assert_safe([text], [truck]) == 0


@pytest.mark.parametrize(
    "text",
    [
        deck(BOX, FIL="1, 6"),
        deck(HINGED, CTL="US, LFR, H, B, , , N"),
        deck(HINGED, GEO="3, 9, 5.5, 9.5, 9.5, 7, 8"),
        deck(ONE_CELL, FIL="3, 60"),
    ],
    ids=["frame", "hinged slab", "hinged wall", "dead load fails"],
)
def test_it_names_what_governs(text):
    [found], full = screen([prepare(text)[1]], CRANE), full_ratings(text, CRANE)[0]
    assert found.factors[0] == pytest.approx(full.rf, rel=0.02)
    assert found[1:4] == (full.member, full.effect, full.limit_state)
    assert (found.x, found.fill) == (pytest.approx(full.x, abs=0.3), full.fill)


@pytest.mark.parametrize("axle", [1e-30, 1e40])
def test_absurd_loads_are_left_to_the_full_run(axle):
    assert screen([prepare(deck(ONE_CELL))[1]], Truck([axle], [])) == [None]


def test_deep_fill_is_unloaded_unless_dead_load_fails():
    carried, fails = (prepare(deck(ONE_CELL, FIL=f, MAT="5, 60"))[1] for f in ("10.5", "10.5, 40"))
    answers = screen([carried, fails], CRANE)
    assert answers[0] == ((math.inf,) * 4, None, None, None, None, None)
    assert answers[1].factors == (0, 0, 0, 0)
    assert "more than 10 ft of fill" in carried.beyond_live_load
    assert (carried.legal_rf, fails.legal_rf) == (None, 0)


@pytest.mark.parametrize("shear_governs", "YN")
def test_the_legal_rating_is_that_of_a_run(shear_governs):
    changes = {"MAT": "2, 75", "CTL": f"US, LRFR, H, , , LFD2, {shear_governs}"}
    ratings = rated(HINGED, VEH="AASHTO", **changes).ratings
    lowest = min(rating.rf for rating in ratings if rating.level == "legal")
    prepared = prepare(deck(HINGED, VEH="EV2, EMV", **changes))[1]
    assert prepared.legal_rf == pytest.approx(lowest, rel=1e-4)


def test_failed_checks_are_cautions_and_faults_are_errors():
    heavy = prepare(deck(BOX, RFT=[*BOX["RFT"], "EW, O, 2.0, 7.6"]))[1]
    assert heavy.cautions == ("tension steel above 75% of the balanced amount",)
    text = deck(ONE_CELL, CNT="0, 0")
    outcome = prepare_deck(text, file_name="t", default_id="t", options=RunOptions())
    assert [message.code for message in outcome.errors] == ["unstable"]


def test_shear_that_is_left_out_is_a_caution():
    [caution] = prepare(deck(BOX, CTL="US, LRFR, F, B, , , N"))[1].cautions
    assert "shear is left out" in caution


def test_an_answer_does_not_depend_on_its_company():
    prepared = [prepare(text)[1] for text in (deck(HINGED), deck(BOX), *map(wild_deck, (1, 2)))]
    for each in prepared:
        for array in each.arrays.values():
            array.flags.writeable = False
    alone = [screen([each], CRANE)[0] for each in prepared]
    for together, own in zip(screen(prepared * 3, CRANE), alone * 3, strict=True):
        assert together.factors == pytest.approx(own.factors, rel=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_no_stance_exceeds_the_ceiling(seed):
    """The line is two triangles, 10 ft long and 1 high, and 6 ft long and 0.5 high."""
    truck, fills = random_truck(seed, 9), np.zeros(4, FILL)
    fills["axle_length"], fills["width"] = [0.0, 1.0, 4.7, 12.0], 20.0
    size = np.array([(1.5, 6.5)] * 4, SIZE)
    ceilings = Trains.of(truck, fills).ceiling(np.arange(4), size)
    front = np.arange(-sum(truck.axle_spacings) - 15, 20, 0.05)[:, None]
    x = np.linspace(0, 20, 20_001)
    area = np.interp(x, [0, 3, 10, 14, 17, 20], [0, 1, 0, 0, 0.5, 0]).cumsum() / 1000
    for length, ceiling in zip(fills["axle_length"], ceilings, strict=True):
        effect = 0.0
        for patch in spread_trains(AxleTrain.of(truck), length)[0].patches:
            ends = np.interp(front + patch.front + [0, patch.length], x, area)
            effect = effect + patch.pressure * (ends[:, 1] - ends[:, 0])
        assert effect.max() <= ceiling * 1.0001 < 3 * effect.max()
