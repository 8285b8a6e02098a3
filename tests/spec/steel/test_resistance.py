"""Each article's branches meet where the specification says that they do."""

import numpy as np
import pytest

from spanrate.spec.concrete_modulus import concrete_modulus, modular_ratio
from spanrate.spec.steel import appendix_a6, flexure, shear, strength_factors
from tests.validation.sections import flange, term, web

YES, NO, ONE = np.array(True), np.array(False), term(1.0)
ROOT = np.sqrt(29000 / 50)


def around(limit):
    return limit * np.array([1 - 1e-7, 1 + 1e-7])


def assert_meet(found, value, rel=1e-4):
    assert found.chosen[0] != found.chosen[1]
    assert found.value == pytest.approx([value, value], rel=rel)


def test_compact_moment_at_a_tenth_of_the_depth():
    assert_meet(flexure.compact_positive_moment(term(900), term(around(5)), term(50)), 900)


@pytest.mark.parametrize(("limit", "stress"), [(0.38 * ROOT, 50), (0.56 * np.sqrt(29000 / 35), 35)])
def test_flange_local_buckling(limit, stress):
    found = flexure.flange_local_buckling(web(40, 0.5), flange(around(2 * limit), 1), ONE, ONE)
    assert_meet(found, stress)


@pytest.mark.parametrize(
    ("length", "stress"), [(3 * ROOT, 50), (3 * np.pi * np.sqrt(29000 / 35), 35)]
)
def test_lateral_torsional_buckling(length, stress):
    lb = term(around(length))
    found = flexure.lateral_torsional_buckling(web(40, 0.5), term(50), term(3), lb, ONE, ONE, ONE)
    assert_meet(found, stress)


def compact_section(width=12.0):
    plates = {"web": web(30, 0.5), "compression": flange(width, 1), "tension": flange(12, 1)}
    moments = {"mp": term(24225), "myc": term(21500), "myt": term(21500)}
    depths = {"h": term(31), "dc": term(15), "dcp": term(15)}
    return appendix_a6.Section(rolled=True, rh=ONE, **plates, **moments, **depths)


def test_appendix_a6_buckling_meets_mp_at_lp_and_first_yield_at_lr():
    beam, rt, rpc = compact_section(), term(3.15), term(24225 / 21500)
    lr = float(appendix_a6.noncompact_length(beam, rt).value)
    for length, moment in ((3.15 * ROOT, 24225), (lr, 0.7 * 21500)):
        found = appendix_a6.lateral_torsional_buckling(beam, rt, term(around(length)), ONE, rpc)
        # The specification's 1.95 and 6.76 are rounded.
        assert_meet(found, moment, rel=0.003)


def test_appendix_a6_flange_buckling_meets_at_both_limits():
    for limit, moment in ((0.38 * ROOT, 24225), (0.95 * np.sqrt(29000 * 0.76 / 35), 0.7 * 21500)):
        beam = compact_section(around(2 * limit))
        assert_meet(appendix_a6.flange_local_buckling(beam, term(24225 / 21500)), moment)


@pytest.mark.parametrize(("factor", "c"), [(1.12, 1.0), (1.40, 0.8)])
def test_shear_buckling_ratio(factor, c):
    plate = web(around(factor * np.sqrt(5) * ROOT), 1)
    assert_meet(shear.buckling_ratio(plate, ONE, NO), c, rel=0.002)


def test_load_shedding_starts_at_the_noncompact_limit():
    dc = term(around(5.7 * ROOT / 4))
    found = strength_factors.load_shedding_factor(web(70, 0.5), term(50), dc, term(14), ONE, NO, NO)
    assert_meet(found, 1.0)


def test_stiffened_web_coefficient_meets_at_four_tenths():
    """FBLRFD once compared ds/Dc with 0.4 too loosely (request 461)."""
    k = strength_factors.bend_buckling_coefficient(web(80, 0.4), term(40), term(around(16)), YES)
    assert_meet(k, 129.3, rel=0.001)


@pytest.mark.parametrize(
    ("f0", "fmid", "f2", "cb"),
    [
        (10, 15, 20, 1.3),  # straight, half at the far end: 1.75 - 0.525 + 0.075
        (0, 15, 20, 1.3),  # bulging: f1 = 2 x 15 - 20
        (0, 5, 20, 1.75),  # concave: f1 = f0
        (-20, 0, 20, 2.3),
        (10, 21, 20, 1.0),  # largest at mid-length, which FBLRFD once missed (request 380)
        (-5, -2, 0, 1.0),
    ],
)
def test_moment_gradient(f0, fmid, f2, cb):
    assert flexure.moment_gradient(term(f0), term(fmid), term(f2), NO).value == pytest.approx(cb)


@pytest.mark.parametrize(
    ("fc", "pcf", "ec", "n"),
    [
        (4.0, 145, 3600, 8),  # the floorbeam manual's examples
        (3.25, 145, 3300, 9),  # halfway between 3200 and 3400
        (3.0, 110, 2100, 14),
        (6.0, 145, 4500, 6),  # 33000 x 0.145^1.5 x 2.449 = 4463
        (12.0, 145, 5700, 5),  # 120000 x 0.145^2 x 12^0.33 = 5729
        (4.0, 150, 4300, 7),  # 120000 x 0.15^2 x 4^0.33 = 4266
    ],
)
def test_deck_modulus(fc, pcf, ec, n):
    assert (concrete_modulus(fc, pcf), modular_ratio(29000, ec)) == (ec, n)
