"""The screener, against statics and against full runs."""

import pytest

import spanrate
from benchmarks.decks import slabs
from spanrate import Truck
from spanrate.programs.slab.screening.screener import screen
from tests.programs.screening_safety import assert_safe, prepare, random_truck
from tests.programs.slab.decks import deck, on_both_strips
from tests.programs.slab.wild_decks import wild_deck

CRANE = Truck([14, *[20] * 12], [15, 4.5, 4.5, 14, 4.5, 4.5, 36, 4.5, 4.5, 14, 4.5, 4.5])
# A 20-ft span, 20 in deep and 33 ft wide, with 2 in^2 of #9 bars at d = 18.436 in.
CAPACITY = 0.9 * 120 * (18.436 - 120 / 81.6) / 12
DEAD = 1.25 * 0.25 * 50


def screened(text, truck=CRANE):
    [answer] = screen([prepare(text)[1]], truck)
    return answer


def test_one_axle_on_a_simple_span():
    bars = ["I, B, M, 9, 6, 0, 20", "E, B, M, 11, 4, 0, 20"]
    answer = screened(deck([20], bars=bars), Truck([40], [], percent_increase=5))
    shared, alone = (84 + 1.44 * 660**0.5) / 12, 1.2 * (10 + 5 * 600**0.5) / 12
    factor = (CAPACITY - DEAD) / (1.35 * 42 * 20 / 4)
    expected = [factor * width / impact for width in (shared, alone) for impact in (1.33, 1)]
    assert answer.factors == pytest.approx([0.996 * each for each in expected], rel=1e-4)
    assert answer[1:5] == ("interior", "positive moment", "Strength II", 10)


def test_a_cut_off_governs():
    bars = on_both_strips("B, M, 11, 5, 0, 60", "T, M, 6, 8, 0, 60", "T, C, 10, 8, 24, 38")
    # The cut-off lies 15 diameters from the bar's end.
    expected = ("negative moment", "Strength II", pytest.approx(24 + 15 * 1.27 / 12, abs=1e-3))
    assert screened(deck([30, 30], bars=bars))[2:5] == expected


@pytest.mark.parametrize("seed", range(8))
def test_usual_decks_are_safe(seed):
    assert assert_safe([slabs.deck(seed)], [random_truck(seed)]) == 0


@pytest.mark.parametrize("seed", range(12, 24))
def test_wild_decks_are_safe(seed):
    assert assert_safe([wild_deck(seed, spans=2 + seed % 3)], [random_truck(seed, 9)]) == 0


def test_twelve_spans_and_eighty_axles():
    assert assert_safe([deck([24] * 12, CTL="US, R, 4, , N")], [random_truck(3, 5)]) == 0
    assert assert_safe([deck([22, 30], CTL="US, R, 4, , N")], [random_truck(4, 80)]) == 0


def test_odd_trucks():
    trucks = [Truck([0, 30, 30, 0], [5, 0, 9]), Truck([20, 35, 35], [1e9, 4])]
    assert assert_safe([deck([22, 30], CTL="US, R, 4, VSLAB, N")], trucks) == 0


def test_an_axle_that_relieves_waits_at_the_abutment():
    bars = on_both_strips("B, M, 11, 5, 0, 60", "T, M, 4, 12, 0, 60", "T, C, 11, 6, 9, 60")
    text = deck([24, 36], bars=bars, CTL="US, R, 4, VSLAB, N")
    trucks = [Truck([50, 80, 50], [gap, gap]) for gap in (28, 31.9)]
    assert assert_safe([text], trucks) == 0


def test_a_design_is_screened_with_its_own_bars():
    assert assert_safe([deck([26], bars=[], CTL="US, D")], [CRANE]) == 0


def test_answers_do_not_depend_on_the_other_slabs():
    prepared = [prepare(slabs.deck(seed))[1] for seed in range(12)]
    together = screen(prepared * 20, CRANE)
    for slab, answer in zip(prepared, together[-12:], strict=True):
        assert screen([slab], CRANE)[0].factors == pytest.approx(answer.factors, rel=1e-6)


def with_reserve(share):
    """The 20-ft span, with a load that leaves this share of its permanent moment spare."""
    extra = (CAPACITY / (1 + share) - DEAD) / (1.25 * 50)
    return deck([20], DLD=f"0, 100, 0, DW, {extra:.6f}")


def test_little_reserve_is_screened_and_next_to_none_is_left_to_the_full_run():
    assert assert_safe([with_reserve(0.01)], [CRANE]) == 0
    assert screened(with_reserve(0.001)) is None


def test_a_slab_that_cannot_carry_itself_rates_zero():
    answer = screened(with_reserve(-0.001))
    assert answer[:5] == ((0, 0, 0, 0), "interior", "positive moment", "Strength II", 10)


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 8])
def test_the_verdicts_facts_are_those_of_a_rating_run(seed):
    text = slabs.deck(seed)
    prepared, result = prepare(text)[1], spanrate.run(text)
    legal = min(rating.rf for rating in result.ratings if rating.level == "legal")
    assert prepared.legal_rf == pytest.approx(legal, rel=5e-4)
    assert set(prepared.cautions) == {failure.check for failure in result.failures}


def test_a_skipped_fatigue_check_is_listed():
    assert prepare(deck(CTL="US, R, 4, , N"))[1].not_checked == ("fatigue of the bars",)
