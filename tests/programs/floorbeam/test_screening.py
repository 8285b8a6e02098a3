"""The floorbeam's screener against its full runs, and against statics."""

from pathlib import Path

import pytest

import spanrate
from benchmarks.decks import floorbeams
from spanrate import Truck
from spanrate.programs.floorbeam.screening.screener import screen
from tests.programs.floorbeam.reader.decks import ctl, text_of
from tests.programs.floorbeam.wild_decks import wild_deck
from tests.programs.screening_safety import assert_safe, full_ratings, prepare, random_truck

EXAMPLES = Path(__file__).parents[3] / "examples"
LOWBOY = Truck([14] + [20] * 12, [15, 4.5, 4.5, 14, 4.5, 4.5, 36, 4.5, 4.5, 14, 4.5, 4.5])
CENTRE_LANE = {"PDL": None, "UDL": "N, 1, 10, 20"}


def example(name):
    return (EXAMPLES / f"floorbeam-{name}.dat").read_text(encoding="utf-8")


def prepared(deck):
    return prepare(deck)[1]


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("floorbeam*.dat")), ids=lambda p: p.stem)
def test_examples(path):
    assert assert_safe([path.read_text(encoding="utf-8")], [random_truck(path.stem)]) == 0


def test_ordinary_floorbeams_screened_together():
    assert assert_safe([floorbeams.deck(seed) for seed in range(6)], [LOWBOY]) == 0


@pytest.mark.parametrize(
    ("seed", "axles"),
    [
        pytest.param(7, 3, id="hybrid in hogging, partial fixity, close spacing"),
        pytest.param(12, 80, id="built-up, Cb, uplift"),
        pytest.param(70, 1, id="Cb varies by 40%"),
        pytest.param(76, 5, id="Dc and Fcrw of a stiffened slender web"),
        pytest.param(77, 19, id="Rb and Rh with losses"),
        pytest.param(129, 2, id="rolled beam by Appendix A6"),
        pytest.param(22, 7, id="partial fixity with uplift"),
        pytest.param(84, 2, id="uplift governs"),
    ],
)
def test_resistances_that_depend_on_the_load(seed, axles):
    assert assert_safe([wild_deck(seed)], [random_truck(seed, axles)]) == 0


def test_the_dip_where_live_load_just_cancels_dead_load():
    # With next to no stress, Dc takes in the whole web, and Fcrw falls to a sixth.
    deck, truck = wild_deck(278), Truck([6.67], [])
    [beside] = screen([prepared(deck)], Truck([8], []))
    assert full_ratings(deck, truck)[1].rf * 6.67 < 0.8 * beside.factors[1] * 8
    assert assert_safe([deck], [truck]) == 0


def test_very_light_and_very_heavy_trucks_need_no_full_run():
    in_pounds = Truck([1000 * load for load in LOWBOY.axle_loads], LOWBOY.axle_spacings)
    trucks = [Truck([0.2], []), Truck([60] * 80, [0] * 79), in_pounds]
    assert assert_safe([wild_deck(70)], trucks) == 0


def test_a_truck_off_the_chart_gets_the_full_run():
    assert screen([prepared(text_of())], Truck([1e-6], [])) == [None]


def test_dead_load_alone_is_too_much():
    [answer] = screen([prepared(text_of() + "\nFDL DC2, 0, 30, 30, 30")], LOWBOY)
    assert answer.factors == (0, 0, 0, 0)


def test_restrictions_take_off_the_allowance_and_the_presence_factor():
    deck, truck = text_of(CENTRE_LANE), Truck([40], [])
    [answer] = screen([prepared(deck)], truck)
    full = full_ratings(deck, truck)[0]
    assert answer.factors == pytest.approx([full.rf * gain for gain in (1, 1.2, 1.2, 1.44)])
    assert answer[1:5] == ("floorbeam", full.effect, full.limit_state, full.x)


def test_buckling_is_named_where_the_report_names_it():
    deck = example("rolled-beam")
    [answer], full = screen([prepared(deck)], LOWBOY), full_ratings(deck, LOWBOY)[0]
    assert (answer.effect, answer.x) == (full.effect, full.x) == ("positive moment", 5)


def test_an_answer_does_not_depend_on_the_other_structures():
    all_three = [prepared(example(name)) for name in ("close-spacing", "built-up", "rolled-beam")]
    apart = [screen([each], LOWBOY)[0].factors for each in all_three]
    for together, alone in zip(screen(all_three, LOWBOY), apart, strict=True):
        assert together.factors == pytest.approx(alone)


@pytest.mark.parametrize("name", ["close-spacing", "two-loads", "emergency"])
def test_the_legal_rating_is_that_of_aashtos_trucks(name):
    deck = example(name)
    lacking = ("TYPE3", "TYPE3S2", "TYPE3-3", "SU4", "SU5", "SU6", "SU7")
    added = "".join(f"VEH {truck}, LEG\n" for truck in lacking if f"VEH {truck}," not in deck)
    legal = [r.rf for r in spanrate.run(deck + added).ratings if r.level == "legal"]
    assert prepared(deck).legal_rf == pytest.approx(min(legal))


def test_cautions_are_the_failures_that_no_rating_shows():
    found = prepared(text_of({"CTL": ctl(live="B")}) + "\nFDL DC2, 0, 30, 30, 30")
    assert any("cripples" in caution for caution in found.cautions)
    assert not any("flexural resistance" in caution for caution in found.cautions)
    assert len(set(found.cautions)) == len(found.cautions)
    assert found.unchecked is None
    assert "fatigue resistance and remaining fatigue life" in found.not_checked


def test_partial_fixity_scales_with_the_truck_where_placements_tie():
    deck = floorbeams.deck(12) + "SFX 40, 40, 40, 40\nSLL 1, Y, 0, 0\nVEH SLL1, PER\n"
    found = []
    for kip in (20, 21.3, 22.7, 23.1, 27.9):
        effects = spanrate.run(deck + f"SAL 1, {kip}, 4, {kip}, 0\n").effects
        own = next(each for each in effects if each.load == "SLL1")
        found.append([*own.moment_max / kip, *own.moment_min / kip])
    assert found[1:] == [pytest.approx(found[0])] * 4
