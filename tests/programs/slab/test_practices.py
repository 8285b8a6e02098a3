"""The five differences between AASHTO and V Slab."""

from functools import cache

import pytest

from spanrate.report.text import blocks_text
from tests.programs.slab.decks import deck, effect, full_run, rating, run, sections


@cache
def both(*spans, **commands):
    return [run(spans, CTL=f"US, R, 20, {name}", **commands) for name in ("AASHTO", "VSLAB")]


def test_axles_that_relieve():
    # Midway along three 16-ft spans the ordinate is 2.8; the other axle always stands in a side
    # span, where it relieves.
    aashto, vslab = (
        effect(result, "lane", "EV2", "moment_max", 24)
        for result in both(16, 16, 16, VEH="EV2, EMV")
    )
    assert aashto == pytest.approx(1.33 * 33.5 * 2.8)
    # 9 ft from the end support, the ordinate is -0.1 a (256 - a^2) / 256 = -0.615.
    assert vslab == pytest.approx(1.33 * (33.5 * 2.8 - 24 * 0.615), rel=1e-3)


def test_a_special_load_keeps_its_own_rule():
    for practice, rule, moment in (("VSLAB", "N", 33.5 * 2.8), ("AASHTO", "Y", 79.03)):
        result = run(
            [16, 16, 16],
            CTL=f"US, R, 20, {practice}, , , 1.0",
            VEH="SLL1, OPR",
            more=[f"SLL 1, {rule}, 0, 0", "SAL 1, 24, 15, 33.5, 0"],
        )
        assert effect(result, "lane", "SLL1", "moment_max", 24) == pytest.approx(moment, rel=1e-3)


def test_truck_pair():
    # V Slab prints -117.9 at midspan, from a truck in each side span. One truck, and a lane load
    # on both side spans, is milder. Over the pier the two practices agree.
    aashto, vslab = both(30, 40, 30)
    assert effect(vslab, "lane", "HL-93", "moment_min", 50) == pytest.approx(-117.9, abs=0.6)
    assert -100 < effect(aashto, "lane", "HL-93", "moment_min", 50) < -80
    for result in (aashto, vslab):
        assert effect(result, "lane", "HL-93", "moment_min", 30) == pytest.approx(-379.7, abs=1)


def test_truck_pair_governs_over_the_pier_of_long_spans():
    # The special load is HL-93's single truck, stretched as is worst here, with its lane load.
    result = run(
        [70, 70], 36, more=["SLL 1, N, 0.64, 0", "SAL 1, 8, 14, 32, 30, 32, 0", "VEH SLL1, OPR"]
    )
    pair, single = (effect(result, "lane", load, "moment_min", 70) for load in ("HL-93", "SLL1"))
    assert pair < 1.2 * single


def test_dead_load_that_relieves():
    # Midway along a 40-ft span between 30-ft ones, 1 ksf gives 73.611 kip-ft.
    aashto, vslab = (
        rating(result, "interior", "negative", 50).permanent
        for result in both(30, 40, 30, DLD="0, 100, 0.04")
    )
    assert aashto == pytest.approx(-73.611 * (0.90 * 0.25 + 0.65 * 0.04), rel=1e-4)
    assert vslab == pytest.approx(-73.611 * (1.25 * 0.25 + 1.50 * 0.04), rel=1e-4)


def test_edge_strip_in_fatigue():
    # One 32-kip axle at midspan of 20 ft. The fatigue width is 1.2 (10 + 5 sqrt(600)) / 12 ft,
    # and the edge strip 1.5 + 1 + E / 4 ft wide, with E = (84 + 1.44 sqrt(660)) / 12.
    lane = 1.15 * 32 * 5
    aashto, vslab = (effect(result, "exterior", "FATIGUE", "moment_max", 10) for result in both(20))
    assert aashto == pytest.approx(lane / 2 / 5.0207, rel=1e-4)
    assert vslab == pytest.approx(lane / 13.2474, rel=1e-4)


@pytest.mark.parametrize(("practice", "kip_in"), [(0, 0.8 * 384), (1, 0.8 * 1.2 * 384)])
def test_crack_control_threshold(practice, kip_in):
    # fr S = 0.48 x 800 = 384 kip-in.
    found = both(30, 40, 30)[practice].to_dict()["sections"]
    pairs = [p for s in found for p in zip(s["service_moment"], s["spacing_allowed"], strict=True)]
    assert any(0.8 * 384 < 12 * moment < 0.96 * 384 for moment, _ in pairs)
    assert all((allowed is not None) == (12 * moment > kip_in) for moment, allowed in pairs)


def test_only_vslab_interpolates_its_checks():
    def moments(practice):
        found = sections(run(CTL=f"US, R, 4, {practice}", UDA="11.25"), "interior", "bottom")
        return found("service_moment", 11.25), (
            found("service_moment", 7.5) + found("service_moment", 15)
        ) / 2

    exact, chord = moments("AASHTO")
    assert exact > 1.05 * chord
    interpolated, chord = moments("VSLAB")
    assert interpolated == pytest.approx(chord)


@pytest.mark.parametrize(("practice", "says_so"), [("AASHTO", False), ("VSLAB", True)])
def test_the_report_names_the_departures(practice, says_so):
    chapters = full_run(deck(CTL=f"US, R, 4, {practice}")).document().chapters
    text = blocks_text([block for chapter in chapters for block in chapter.blocks])
    assert ("DEPARTS FROM AASHTO" in text) is says_so


def test_vslab_rates_with_exact_moments():
    axle = ["SLL 1, N, 0, 0", "SAL 1, 40, 0"]
    result = run(CTL="US, R, 4, VSLAB", UDA="11.25", VEH="SLL1, OPR", more=axle)
    found = rating(result, "interior", "positive", 11.25)
    width, lever = result.to_dict()["strip_widths"]["interior"], 11.25 * 18.75
    assert found.permanent == pytest.approx(1.25 * 0.25 * lever / 2)
    assert found.live == pytest.approx(1.35 * 1.33 * 40 * lever / 30 / width)
