"""The catalogue's numbers, against a plain search of the result's rated points."""

import math

import pytest

from spanrate.inventory.catalog.chart import chart_of
from spanrate.inventory.catalog.factors import Factor
from spanrate.inventory.catalog.grid import EFFECTS, grid_of
from tests.programs.culvert.decks import BOX, HINGED, SIMPLE, rated

TWO_CASES = ["HL-93, INV", "EV3, EMV"]


def rf_of(rating):
    return math.inf if rating.rf is None else rating.rf


def by_place(grid, case=0, fill=0):
    keys = [(p.member, p.name, effect) for p in grid.places for effect in EFFECTS]
    return dict(zip(keys, grid.at_places(case, fill), strict=True))


@pytest.mark.parametrize(
    ("rf", "text", "is_low"),
    [
        (0.9999999999999999, "0.99", True),
        (1.0, "1.00", False),
        (1.15, "1.15", False),
        (1.239, "1.23", False),
        (0.0, "0.00", True),
        (1e9, "99+", False),
        (math.inf, "DL", False),
    ],
)
def test_a_factor_is_never_rounded_up(rf, text, is_low):
    assert (str(Factor(rf=rf)), Factor(rf=rf).is_low) == (text, is_low)


def test_each_place_has_the_lowest_of_its_points():
    result = rated(BOX, GEO="2, 10, 6, 11, 12, 10, 8", FIL="30, 1, 4", VEH=TWO_CASES)
    grid = grid_of(result)
    # Centrelines are 10 ft + (10 + 8) / 2 in apart, and 6 ft + (11 + 12) / 2 in high.
    slab_third, wall_third = 10.75 / 3, (6 + 11.5 / 12) / 3
    expected = {}
    for point in result.rating_points:
        third = int(point.x / (slab_third if "slab" in point.member else wall_third))
        name = ("bottom", "middle", "top")[third % 3]
        if "slab" in point.member:
            name = f"cell {third // 3 + 1}, {('left end', 'middle', 'right end')[third % 3]}"
        lowest = expected.setdefault((point.vehicle, point.fill), {})
        key = point.member, name, point.effect
        lowest[key] = min(lowest.get(key, math.inf), rf_of(point))
    assert grid.fills == [1, 4, 30]
    for case, governing in enumerate(result.ratings):
        for number, fill in enumerate(grid.fills):
            found = {key: factor.rf for key, factor in by_place(grid, case, number).items()}
            assert found == expected[governing.vehicle, fill]
        assert min(factor.rf for factor in grid.by_fill(case)) == pytest.approx(governing.rf)
    assert grid.unrated_members == []


def test_what_the_hinged_model_leaves_out_is_not_rated():
    grid = grid_of(rated(HINGED, VEH="EV3, EMV"))
    factors = by_place(grid)
    assert grid.unrated_members == ["bottom slab", "wall 2", "wall 3"]
    assert factors["top slab", "cell 1, middle", "shear"] is None
    assert factors["left wall", "middle", "negative moment"] is None
    # The support is the worst place for both of the cells that meet there.
    sides = ("cell 1, right end", "cell 2, left end")
    left, right = (factors["top slab", side, "negative moment"].rf for side in sides)
    assert left == pytest.approx(right)


def test_shear_that_may_not_govern_is_shown_by_place_but_not_by_fill():
    bars = ["TS, I, 2.0, 10", "EW, I, 0.8, 9"]
    result = rated(SIMPLE, CTL="US, LFR, H, B, , LFD2, N", FIL="1", RFT=bars, VEH="EV3, EMV")
    grid, [governing] = grid_of(result), result.ratings
    assert by_place(grid)["top slab", "left end", "shear"].rf < governing.rf
    assert grid.by_fill(0)[0].rf == pytest.approx(governing.rf)


def test_a_rating_on_a_bare_face_is_marked():
    bars = [bar for bar in BOX["RFT"] if not bar.startswith("TS, O")]
    factors = by_place(grid_of(rated(BOX, GEO="2, 10, 6, 11, 12, 10, 8", RFT=bars, VEH="EV3, EMV")))
    assert str(factors["top slab", "cell 1, right end", "negative moment"]).endswith("†")
    assert not factors["top slab", "cell 1, middle", "positive moment"].rests_on_bare_face


def test_the_chart_keeps_low_factors_readable_and_breaks_where_no_live_load_acts():
    chart = chart_of([0, 5, 8, 10], [[Factor(rf=rf) for rf in (0.75, 4, 30, math.inf)]])
    [curve] = chart.curves
    assert [value for value, _ in chart.y_ticks] == [0, 1, 2, 3, 4]
    assert chart.one == 75
    assert [(p.y, p.is_low) for p in curve.points] == [
        (81.25, True),
        (0, False),
        (-650, False),
        (None, False),
    ]
    assert [curve.points[n].x for n in (0, 1, 3)] == [chart.x_ticks[0][1], 50, chart.x_ticks[-1][1]]
    assert len(curve.segments) == 2


def test_a_fill_that_rates_zero_does_not_push_the_others_off_the_chart():
    [curve] = chart_of([2, 5, 30], [[Factor(rf=rf) for rf in (3.5, 5, 0)]]).curves
    assert [point.y for point in curve.points] == [30, 0, 100]


@pytest.mark.parametrize("rf", [0.0, math.inf])
def test_a_chart_of_one_point_still_shows_the_line_at_one(rf):
    assert 0 < chart_of([0], [[Factor(rf=rf)]]).one < 100
