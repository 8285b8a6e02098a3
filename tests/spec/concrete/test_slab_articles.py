"""Strips, service and reinforcement articles. Most values are the V Slab design check's."""

import pytest

from spanrate.spec.concrete import reinforcement, service, slab_strips
from spanrate.spec.concrete.flexure import singly_reinforced
from spanrate.spec.terms import given


def t(value):
    return given("x", value)


def near(value):
    return pytest.approx(value, rel=1e-3)


def test_strip_widths_stop_growing():
    # (10 + 5 sqrt(60 x 30)) / 12 and (84 + 1.44 x 60) / 12; then W / NL; then 6 ft at the edge.
    assert slab_strips.one_lane_width(t(80), t(70)).value == near(18.511)
    assert slab_strips.multi_lane_width(t(80), t(70), t(4)).value == near(14.2)
    assert slab_strips.multi_lane_width(t(60), t(25), t(3)).value == near(25 / 3)
    assert slab_strips.edge_width(t(14.2), t(3)).value == 6
    assert slab_strips.edge_width(t(10), t(3)).value == 5


@pytest.mark.parametrize(("skew", "factor"), [(0, 1), (10, 1), (45, 0.8)])
def test_skew_factor(skew, factor):
    assert slab_strips.skew_factor(skew).value == near(factor)


def test_published_required_steel_and_strain():
    area = reinforcement.required_area(t(1291), t(17), t(12), t(4), t(60), t(0.9))
    assert area.value == pytest.approx(1.51, abs=0.01)
    # The document prints 0.01659; its own expression gives 0.01652.
    assert singly_reinforced(t(1.51), t(17), t(12), t(4), t(60)).strain.value == near(0.01652)


def test_published_minimum_steel():
    rupture = reinforcement.rupture_moment(t(0.48), t(12), t(20))
    assert reinforcement.minimum_resistance(t(1291), rupture).value == near(553)
    assert reinforcement.minimum_resistance(t(300), rupture).value == near(399)


@pytest.mark.parametrize(
    ("moment", "area", "dc", "c", "fss", "spacing"),
    [(858, 1.79, 3.032, 5.273, 31.513, 7.17), (372.4, 1.0, 3.064, 4.125, 23.932, 11.58)],
)
def test_published_crack_control(moment, area, dc, c, fss, spacing):
    cracked = service.cracked_section(t(area), t(20 - dc), t(12), t(7.97))
    stress = cracked.steel_stress(t(moment))
    allowed = service.crack_control_spacing(stress, cracked.c, t(20), t(dc), t(0.75))
    assert [cracked.c.value, stress.value, allowed.value] == near([c, fss, spacing])


def test_published_fatigue_threshold():
    assert service.fatigue_threshold(t(15.05), t(60)).value == near(20.48)
    assert service.fatigue_threshold(t(15.05), t(40)).value == near(20.48)


@pytest.mark.parametrize(("h", "area"), [(20, 0.2078), (8, 0.11), (80, 0.60)])
def test_temperature_steel(h, area):
    assert reinforcement.temperature_area(t(468), t(h), t(60)).value == near(area)


def test_distribution_steel():
    assert reinforcement.distribution_area(t(1.2), t(25)).value == near(0.24)
    assert reinforcement.distribution_area(t(1.2), t(3)).value == near(0.6)
