"""Branches that the published examples in tests/validation do not reach, worked by hand."""

import pytest

from spanrate.spec.concrete import culvert_loads as loads
from spanrate.spec.concrete import culvert_shear as shear
from spanrate.spec.terms import given

ROOT = 0.05 * 120  # The root of 2500 psi, over 12 x 10 in.


def section(**changes):
    values = {"area": 0.6, "d": 10, "h": 12, "fc": 2.5, "fy": 60, "vu": 6, "mu": 10, "nu": 0}
    return shear.ShearSection(**{n: given(n, value) for n, value in (values | changes).items()})


@pytest.mark.parametrize(
    ("name", "changes", "kip"),
    [
        ("ACI1", {}, 1.9 * ROOT + 2.5 * 0.6 * 0.5),
        ("ACI1", {"mu": 0, "vu": 0}, 1.9 * ROOT),
        ("ACI1", {"mu": 0, "area": 5}, 3.5 * ROOT),
        ("ACI2", {"nu": 72}, 3.5 * ROOT * 2**0.5),
        ("ACI2", {"nu": -36}, ROOT),
        ("LFD1", {"nu": 72}, 2.5 * ROOT),
        ("LFD1", {"nu": -100}, 0),
        # dv = 10 - 36 / 51 = 9.294; es = (120 / 9.294 + 6 - 2) / 17400 = 0.000972.
        ("LRFD1", {"nu": 4}, 0.0316 * 4.8 / 1.7289 * 2.5**0.5 * 12 * 9.294),
        ("LRFD1", {"area": 0}, 0.0316 * 4.8 / 3.25 * 2.5**0.5 * 120),
        ("LRFD2", {"nu": 15}, (0.0676 * 2.5**0.5 * 120 + 4.6 * 0.3) * 1.1),
        ("LRFD2", {"nu": 15, "vu": 0}, 0.126 * 2.5**0.5 * 120),
    ],
)
def test_shear_equations(name, changes, kip):
    assert shear.EQUATIONS[name](section(**changes)).value == pytest.approx(kip, rel=2e-4)


def test_one_cell_has_a_least_slab_shear():
    found = [shear.box_slab(section(), 2.0, one_cell=one, lrfr=True).value for one in (False, True)]
    assert found == pytest.approx([2.14 * ROOT + 4.6 * 0.3, 2.5 * ROOT])


@pytest.mark.parametrize(("height", "soil"), [(3, 4), (7.5, 3.5), (15, 2.5), (40, 2)])
def test_surcharge_height(height, soil):
    found = loads.surcharge_pressure(given("g", 1.0), given("H", height), lrfr=True)
    assert found.value == pytest.approx(soil)


@pytest.mark.parametrize(("fill", "factor"), [(0, 1.3), (0.5, 1.3), (2, 1.15), (4, 1)])
def test_lfr_impact(fill, factor):
    assert loads.impact_factor(given("D", fill), lrfr=False).value == pytest.approx(factor)


@pytest.mark.parametrize(("fill", "one", "two"), [(1, 9.2, 9.2), (4, 13, 11), (8, 20, 15)])
def test_lfr_widths(fill, one, two):
    widths = [loads.axle_width(given("D", fill), given("S", 10), n, lrfr=False) for n in (1, 2)]
    assert [width.value for width in widths] == pytest.approx([one, two])
