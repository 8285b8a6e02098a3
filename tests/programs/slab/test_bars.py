"""How much of each bar counts, and the checks that the bars can fail."""

import pytest

from tests.programs.slab.decks import deck, failed, full_run, on_both_strips, run, sections

TOP = "T, M, 5, 12, 0, 30"
# On the bottom of a 30-ft span, 20 in deep, a #8 bar extends d = 18.5 in and develops in 4 ft.
EXTENSION = 18.5 / 12


def provided(*bars, points):
    result = run(bars=on_both_strips(TOP, *bars), UDA=", ".join(map(str, points)))
    found = sections(result, "interior", "bottom")
    return lambda x, side=0: found("steel_provided", x, side)


def test_a_cut_bar_counts_only_past_its_cut_off():
    area = provided("B, M, 9, 12, 0, 30", "B, C, 8, 12, 5, 25", points=[6, 7, 9, 22])
    assert [area(6), area(5 + EXTENSION), area(25 - EXTENSION)] == [1, 1, 1]
    assert [area(7), area(9), area(22)] == pytest.approx(
        [1 + 0.79 * part for part in (0.5, 1, 0.75)]
    )


def test_main_bars_that_meet_are_fully_effective():
    area = provided("B, M, 9, 6, 0, 12", "B, M, 8, 6, 12.005, 30", points=[11, 13])
    assert [area(0), area(11), area(12), area(12, 1), area(13)] == pytest.approx(
        [2, 2, 2, 1.58, 1.58]
    )


def test_a_main_bars_free_end_develops():
    area = provided("B, M, 9, 12, 0, 30", "B, M, 8, 12, 0, 20", points=[1, 18, 19])
    assert [area(1), area(18), area(19)] == pytest.approx([1.79, 1 + 0.79 / 2, 1])


def test_percent_effective():
    assert provided("B, M, 9, 6, 0, 30, 80", points=[15])(15) == pytest.approx(1.6)


def test_close_bars_take_longer_to_develop():
    # Half of 2.5 in is less than the 1.5 in from the face: 72 x 1 / 1.25 in.
    result = run(bars=on_both_strips(TOP, "B, M, 8, 5, 0, 30", "B, C, 8, 5, 5, 25"))
    assert result.to_dict()["bars"][2]["development_length"] == pytest.approx(4.8)


@pytest.mark.parametrize(
    ("bars", "check"),
    [
        (["B, M, 7, 6, 0, 30"], "flexural strength"),
        (["B, M, 4, 6, 0, 30", "B, C, 11, 6, 1, 29"], "minimum steel"),
        (["B, M, 11, 17, 0, 30"], "crack control spacing"),
        (["B, M, 7, 6, 0, 30"], "service stress in the bars"),
        (["B, M, 7, 6, 0, 30"], "fatigue of the bars"),
        (["B, M, 11, 20, 0, 30"], "bars too far apart"),
        (["B, M, 11, 3, 0, 30"], "bars too close together"),
        (["B, M, 9, 6, 0, 30", "B, C, 8, 12, 12, 18"], "bar too short to develop"),
        (["B, M, 8, 12, 0, 30", "B, C, 10, 12, 1, 29"], "over half of the steel cut off"),
    ],
)
def test_each_check_can_fail(bars, check):
    assert f"{check}, bottom face" in failed(run(bars=on_both_strips(TOP, *bars)))


def test_ample_bars_pass():
    assert failed(run()) == set()


def test_temperature_steel_and_the_edge_rule():
    result = run(bars=["I, B, M, 10, 6, 0, 30", "E, B, M, 9, 6, 0, 30"])
    assert failed(result) == {
        "shrinkage and temperature steel, top face",
        "less steel at the edge than in the interior, bottom face",
    }


def test_a_check_that_fails_only_between_the_points_is_found():
    # 26 + 26 ft: the moment peaks near 10.5 ft, and the listed points are 6.5 and 13 ft.
    bars = on_both_strips("T, M, 9, 6, 0, 52", "B, M, 8, 8.6, 0, 52")
    weak = run([26, 26], 16, CTL="US, R, 4", bars=bars)
    listed = [r.rf for r in weak.rating_points if r.x in (6.5, 13, 39, 45.5)]
    assert min(listed) > 1 > weak.ratings[0].rf
    assert "flexural strength, bottom face" in failed(weak)


def test_fatigue_can_govern_the_required_steel():
    # With 100-ksi bars, strength needs little steel; the stress range does not gain from it.
    found = sections(run(MAT="6, 100"), "exterior", "bottom")
    assert found("required_by", 15) == "fatigue"
    spacing = 12 / found("steel_required", 15)
    again = run(MAT="6, 100", bars=on_both_strips(TOP, f"B, M, 9, {spacing}, 0, 30"))
    just = sections(again, "exterior", "bottom")
    assert just("stress_range", 15) == pytest.approx(just("stress_range_allowed", 15), rel=1e-3)


def test_fatigue_combinations():
    first, second = (
        sections(run(CTL=f"US, R, , , {f}"), "interior", "bottom") for f in ("I", "II")
    )
    assert second("stress_range", 15) / first("stress_range", 15) == pytest.approx(0.8 / 1.75)
    [skipped] = run(CTL="US, R, , , N").not_checked
    assert skipped.check == "fatigue of the bars"


def test_a_slab_that_no_steel_can_save_still_gets_its_report():
    ran = full_run(deck([45], 12))
    assert sections(ran.result, "interior", "bottom")("steel_required", 22.5) is None
    assert ran.result.to_dict()["transverse_steel"][0]["bottom"] is None
    assert ran.document().chapters
