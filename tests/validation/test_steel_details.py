"""Studs, stiffeners and webs at bearings against published design examples.

The figures are second-hand: they are taken as another program's tests quote them, not from the
publications themselves.
"""

import pytest

from spanrate.spec.steel import concentrated_loads, shear_connectors, stiffeners
from spanrate.spec.steel.girder import BEARING_FACTOR, CONNECTOR_FACTOR
from spanrate.spec.terms import given


def term(value):
    return given("x", value)


def test_studs_of_fhwa_nhi_04_041():
    qn = shear_connectors.stud_resistance(*map(term, (0.875, 60, 4, 3834))).value
    assert qn == pytest.approx(36.06, rel=1e-3)
    assert 2400 / (CONNECTOR_FACTOR * qn) == pytest.approx(78.3, rel=1e-3)


def test_bearing_stiffeners_of_fhwa_handbook_example_2a():
    plate = stiffeners.Outstand(b=term(6), t=term(0.625), fy=term(50))
    bearing = stiffeners.fitted_end_bearing(term(2 * (6 - 1.5) * 0.625), plate.fy)
    strip = 2 * stiffeners.WEB_STRIP_THICKNESSES * 0.4375
    area, inertia = stiffeners.bearing_column(plate, term(1), term(0.4375), term(strip))
    assert BEARING_FACTOR * bearing.value == pytest.approx(394, rel=1e-3)
    assert (area.value, inertia.value) == pytest.approx((10.95, 100.2), rel=1e-3)


@pytest.mark.parametrize(
    ("tw", "to_end", "yielding", "crippling"), [(0.5, 1000, 445, 446), (0.4375, 0, 304, 179)]
)
def test_web_at_the_bearings_of_fhwa_handbook_example_2a(tw, to_end, yielding, crippling):
    sizes = {"d": 44.375, "tw": tw, "tf": 1.25, "k": 1.5625, "fyw": 50, "e": 29000}
    web = concentrated_loads.LoadedWeb(
        to_end=term(to_end), **{name: term(size) for name, size in sizes.items()}
    )
    assert concentrated_loads.local_yielding(web, term(10)).value == pytest.approx(
        yielding, rel=4e-3
    )
    assert concentrated_loads.crippling(web, term(10)).value == pytest.approx(crippling, rel=4e-3)
