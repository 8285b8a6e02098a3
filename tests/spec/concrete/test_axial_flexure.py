"""Worked by hand for f'c 4 and fy 60: the block gives 34.68 kip an inch of c."""

import numpy as np
import pytest

from spanrate.spec.concrete import axial_flexure as articles
from spanrate.spec.terms import given


def section(area, other_area, other_d=2.0, d=10.0, h=12.0):
    values = {"area": area, "other_area": other_area, "other_d": other_d, "d": d, "h": h}
    values |= {"axis": h / 2, "fc": 4.0, "fy": 60.0}
    return articles.Section(**{name: given(name, [value]) for name, value in values.items()})


@pytest.mark.parametrize(
    ("strip", "kip_in"),
    [
        # c = 1.730 lies above the other bars, which are then left out.
        (section(1.0, 1.0), 60 * (10 - 0.85 * 1.7301 / 2)),
        # 34.68 c^2 - 33 c - 174 = 0 gives c = 2.7657 and f's = 24.086.
        (section(2.0, 1.0), 95.914 * (10 - 0.85 * 2.7657 / 2) + 24.086 * 8),
        # c = 180 / 34.68 = 5.190, and both layers yield.
        (section(4.0, 1.0, 1.5, 20.0, 22.0), 180 * (20 - 0.85 * 5.1903 / 2) + 60 * 18.5),
    ],
)
def test_doubly_reinforced(strip, kip_in):
    assert articles.doubly_reinforced(strip).value == pytest.approx(kip_in / 12, rel=1e-4)


def test_three_quarters_of_balanced_steel():
    # 0.75 x 34.68 x 87 / 147 x 10 / 60 = 2.566.
    assert [articles.is_over_reinforced(section(a, 0.0))[0] for a in (2.55, 2.58)] == [False, True]


@pytest.mark.parametrize(
    ("c", "lrfr", "phi"), [(3.0, True, 0.9), (3.0, False, 0.7), (8.0, True, 0.75)]
)
def test_interaction_diagram(c, lrfr, phi):
    concrete, push, pull = 34.68 * c, min(87 * (1 - 2 / c), 60), min(87 * (10 / c - 1), 60)
    moment = concrete * (6 - 0.85 * c / 2) + 4 * push + 4 * pull
    diagram = articles.InteractionDiagram(section(1.0, 1.0), lrfr=lrfr)
    found = diagram.moment(np.array([phi * (concrete + push - pull)]), "")
    assert found.value == pytest.approx(phi * moment / 12, rel=1e-3)


def test_axial_limits_and_cracking():
    thickness, fc = given("t", 12.0), given("fc", 4.0)
    assert articles.thrust_limit(thickness, fc).value == pytest.approx(57.6)
    crushing = articles.axial_resistance(section(1.0, 1.0), thickness, lrfr=False)
    assert crushing.value == pytest.approx(0.56 * (3.4 * 142 + 120))
    assert articles.cracking_resistance(thickness, fc).value == pytest.approx(8.1966, rel=1e-4)
