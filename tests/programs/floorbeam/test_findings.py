"""Proportions, compactness, slab stress, uplift and overloads, on both sides of their limits."""

import numpy as np
import pytest

import spanrate
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.assessment import assess
from tests.programs.floorbeam.reader.decks import BUILT_UP, COMPOSITE, OVERHANGS, ctl, read, text_of

ONE_AXLE = {"CTL": ctl(live="E"), "SLL": "1, Y, 0, 0", "SAL": "1, 10, 0"}
STIFFENED = {"LST": "0, 30, T, 12, S, 5, 0.5", "TST": "0, 30, S, 3, 5, 0.5"}


def letters(table, *bases, **changes):
    verdicts = assess(read(ONE_AXLE, *bases, **changes)).findings.verdicts
    return {v.letter for v in verdicts if v.table == table and np.any(v.unmet)}


def plates(sizes):
    return {"APL": f"0, 30, 1, C, {sizes}"}


@pytest.mark.parametrize(
    ("letter", "passing", "failing", "more"),
    [
        ("A", "75, 0.5, 16, 1, 16, 1", "75.1, 0.5, 16, 1, 16, 1", {}),
        ("B", "90, 0.3, 16, 1, 16, 1", "90.1, 0.3, 16, 1, 16, 1", STIFFENED),
        ("C", "40, 0.5, 18, 0.75, 16, 1", "40, 0.5, 18.1, 0.75, 16, 1", {}),
        ("D", "72, 0.5, 12, 1, 16, 1", "72.1, 0.5, 12, 1, 16, 1", {}),
        ("E", "40, 0.5, 12, 0.55, 16, 1", "40, 0.5, 12, 0.54, 16, 1", {}),
        ("F", "40, 0.5, 16, 1, 18, 0.75", "40, 0.5, 16, 1, 18.1, 0.75", {}),
        ("G", "72, 0.5, 16, 1, 12, 1", "72.1, 0.5, 16, 1, 12, 1", {}),
        ("H", "40, 0.5, 16, 1, 12, 0.55", "40, 0.5, 16, 1, 12, 0.54", {}),
        # Twice as wide is 8 times the inertia, and 1.25 times as thick makes it 10.
        ("I", "40, 0.5, 12, 1, 24, 1.25", "40, 0.5, 12, 1, 24, 1.26", {}),
        ("I", "40, 0.5, 24, 1.25, 12, 1", "40, 0.5, 24, 1.26, 12, 1", {}),
        # The slab (72 x 8) gives 1958.4 kip, so Dp = 9 + 20 + (50 Aft - 600 - 1958.4) / 50:
        # 20.13 of 51.35 in (0.392) and 22.83 of 51.5 in (0.443).
        ("J", "40, 0.5, 12, 1, 18, 2.35", "40, 0.5, 12, 1, 18, 2.5", COMPOSITE),
    ],
)
def test_proportions(letter, passing, failing, more):
    assert letters(titles.PROPORTIONS, plates(passing), more) == set()
    assert letters(titles.PROPORTIONS, plates(failing), more) == {letter}


@pytest.mark.parametrize(
    ("letter", "passing", "failing"),
    [
        ("A", {"MAT": "1, N, 70, 70, 70"}, {"MAT": "1, N, 70, 70, 71"}),
        (
            "B",
            COMPOSITE | plates("75, 0.5, 16, 1, 16, 1"),
            COMPOSITE | plates("76, 0.5, 16, 1, 16, 1"),
        ),
        # Dcp = 30 + (50 Aft - 600 - 1958.4) / 40 against 3.76 x 24.083 x 0.4 / 2 = 18.11 in.
        (
            "C",
            COMPOSITE | plates("60, 0.4, 12, 1, 20, 2.05"),
            COMPOSITE | plates("60, 0.4, 12, 1, 20, 2.1"),
        ),
        # D / tw against 5.7 x 24.083 = 137.3.
        ("D", plates("68.5, 0.5, 16, 1, 16, 1"), plates("68.7, 0.5, 16, 1, 16, 1")),
        ("E", plates("40, 0.5, 12, 0.61, 12, 2"), plates("40, 0.5, 12, 0.59, 12, 2")),
        ("F", {}, BUILT_UP | {"CTL": ctl("BU", live="E")}),
        ("H", {"SHO": "5, 25, T, 3, 1"}, {"SHO": "5, 25, B, 3, 1"}),
    ],
)
def test_compactness(letter, passing, failing):
    even = plates("40, 0.5, 16, 1, 16, 1")
    assert letters(titles.COMPACTNESS, even, passing) == set()
    assert letters(titles.COMPACTNESS, even, failing) == {letter}


@pytest.mark.parametrize(("stress", "found"), [(2.38, ""), (2.42, "A"), (3.38, "A"), (3.42, "AB")])
def test_slab_stress_against_0_6_and_0_85_fc(stress, found):
    """With the slab as 9 x 8 in of steel on 56 in^2 at 17 in (I = 16915), the axis is at
    33.594 in, I = 44712 in^4 and the top of the slab 16.906 in above it."""
    klf = stress * 8 * 44712 / 16.906 / 12 / 112.5 / 1.25
    load = {"SAL": "1, 0.001, 0", "FDL": f"DC2, 0, 30, {klf}, {klf}", "SHO": "0, 30, B, 3, 1"}
    assert letters(titles.FACTORED, COMPOSITE, load) == set(found)


@pytest.mark.parametrize(("kip", "found"), [(162, set()), (164, {"*"})])
def test_uplift_in_service(kip, found):
    """1.35931 klf over 40 ft gives 27.186 kip a support; a load on the tip lifts with a sixth."""
    tip = {"CTL": ctl(support="C", live="E"), "SAL": "1, 0.001, 0", "FCL": f"DC2, -5, {kip}"}
    assert letters(titles.REACTIONS, OVERHANGS, tip) == found


@pytest.mark.parametrize(("share", "failures"), [(0.99, 0), (1.01, 1)])
def test_shear_over_its_resistance_is_a_failure_in_the_result(share, failures):
    """D/tw = 80, so C = 1.57 x 29000 x 5 / 50 / 80^2 = 0.71141 and Vn = 412.62 kip."""
    klf = share * 412.62 / 1.25 / 15 - 1.35931
    result = spanrate.run(text_of(ONE_AXLE, SAL="1, 0.001, 0", FDL=f"DC2, 0, 30, {klf}, {klf}"))
    assert len([f for f in result.failures if f.article == "6.10.9" and f.x == 0]) == failures


@pytest.mark.parametrize("action", [{}, COMPOSITE])
def test_a_neutral_axis_inside_a_flange_is_rated(action):
    result = spanrate.run(text_of(action, plates("20, 0.5, 12, 0.5, 30, 4")))
    assert all(0 <= rating.rf < 5 for rating in result.ratings)


def test_where_two_stiffener_spacings_meet_both_sides_take_the_wider():
    """At 96 in: k = 5.868, and C = 1.12 / 80 x sqrt(580 k) = 0.8168;
    Vn = 580 (0.8168 + 0.87 x 0.1832 / 2.6) = 509.3 kip."""
    result = spanrate.run(text_of(ONE_AXLE, TST=["0, 6, S, 2, 5, 0.5", "6, 30, S, 8, 5, 0.5"]))
    found = [p.capacity for p in result.rating_points if p.effect == "shear" and p.x == 6]
    assert found == pytest.approx([509.3] * 4, abs=0.1)
