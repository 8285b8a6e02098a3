"""The steps that FDOT's hinged-end culvert example prints. Its ratings are in cases/."""

import pytest

from spanrate.spec.concrete.culvert_shear import ShearSection, box_slab
from spanrate.spec.terms import given
from tests.programs.culvert.decks import HINGED, points, rated


@pytest.fixture(scope="module")
def result():
    return rated(HINGED)


@pytest.mark.parametrize(
    ("effect", "x", "printed"),
    [
        ("positive moment", 3.85, (3.56, 7.37)),
        ("negative moment", 9.625, (4.46, 9.23)),
        ("shear", 8.6354, (2.30, 4.76)),
    ],
)
def test_factored_dead_loads(result, effect, x, printed):
    found = [points(result, x, effect=effect, fill=fill)[0].permanent for fill in (2, 5)]
    assert found == pytest.approx(printed, rel=3e-3)


def test_exterior_wall(result):
    wall = points(result, member="left wall", vehicle="HL-93", level="operating", fill=5)
    worst = min(wall, key=lambda point: point.rf)
    assert (worst.capacity, worst.permanent) == pytest.approx((3.24, -0.09), abs=0.005)
    assert worst.rf == pytest.approx(14.86, abs=0.005)


def test_the_wall_is_scaled_to_other_vehicles_by_gross_weight(result):
    wall = points(result, member="right wall", vehicle="EV3", fill=5)
    expected = 9.550 * (1.75 / 1.30) * 1.2 * 36 / 43
    assert min(point.rf for point in wall) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("fill", "lrfr", "printed"), [(2.0, True, 15.49), (1.9, False, 12.23), (1.9, True, 16.07)]
)
def test_the_three_shear_equations(fill, lrfr, printed):
    values = {
        "area": 0.96,
        "d": 7.875,
        "h": 9.5,
        "fc": 3,
        "fy": 40,
        "vu": 7.86,
        "mu": 3.43,
        "nu": 0,
    }
    section = ShearSection(**{name: given(name, value) for name, value in values.items()})
    found = box_slab(section, fill, one_cell=False, lrfr=lrfr)
    assert found.value == pytest.approx(printed, rel=2e-3)
