"""Published steel girder examples.

The FHWA and Caltrans values are second-hand, as another program's tests quote them, and the MBE
example is recalled. Values marked "computed" were found separately by the current equations.
"""

import numpy as np
import pytest

from spanrate.programs.floorbeam.model.steel import RolledShape
from spanrate.rating.equation import rating_factor
from spanrate.spec.steel import appendix_a6, flexure, shear, strength_factors, yield_moment
from tests.validation.sections import flange, section, term, web

YES, NO = np.array(True), np.array(False)


def close(value):
    return pytest.approx(value, rel=0.004)


def mp(beam):
    return beam.plastic("top").moment / 12


def dp(beam):
    return beam.slab_top - beam.plastic("top").axis


def bottom_moduli(beam):
    return [s.inertia / s.centroid for s in (beam.steel, beam.long_term, beam.short_term)]


def my(beam, md1, md2):
    bare, lasting, short = bottom_moduli(beam)
    dead = term(12 * md1 / bare + 12 * md2 / lasting)
    added = yield_moment.added_moment("MAD", term(50), dead, term(short))
    return (
        yield_moment.composite_yield_moment("My", term(12 * md1), term(12 * md2), added).value / 12
    )


def vn(plate, spacing=None):
    stiffened, do = (YES, term(spacing)) if spacing else (NO, term(1))
    c = shear.buckling_ratio(plate, do, stiffened)
    return c.value, shear.nominal_shear(plate, c, do, term(2.4), stiffened, NO).value


def a6(plate, compression, tension, *, dc, dcp, plastic, myc, myt):
    return appendix_a6.Section(
        web=plate,
        compression=compression,
        tension=tension,
        rolled=False,
        h=plate.d + (compression.t + tension.t) / 2,
        dc=term(dc),
        dcp=term(dcp),
        mp=term(12 * plastic),
        myc=term(12 * myc),
        myt=term(12 * myt),
        rh=term(1),
    )


def buckling(beam, lb, cb):
    rt = flexure.buckling_radius(beam.web, beam.compression, beam.dc)
    rpc, _ = appendix_a6.web_plastification(beam)
    return appendix_a6.lateral_torsional_buckling(beam, rt, term(lb), term(cb), rpc).value / 12


def test_fhwa_nhi_04_041_section():
    beam = section((54, 0.5), (14, 0.625), (14, 0.875), slab=(103, 8), haunch=3.5)
    inertias = [s.inertia for s in (beam.steel, beam.long_term, beam.short_term)]
    assert inertias == close([22114.8, 48998.7, 66340.3])
    assert (mp(beam), dp(beam), my(beam, 1510, 590)) == close((7419, 6.85, 4592))


def test_fhwa_nhi_04_041_shear_computed():
    assert vn(web(54, 0.5))[1] == close(305.6)
    # Its flanges are small (2 D tw / Af = 2.57), so the weaker tension field applies.
    c = shear.buckling_ratio(web(54, 0.5), term(80), YES)
    assert c.value == close(0.568)
    assert shear.nominal_shear(web(54, 0.5), c, term(80), term(2.57), YES, NO).value == close(
        783 * (0.568 + 0.87 * 0.432 / (np.hypot(1, 80 / 54) + 80 / 54))
    )
    assert vn(web(54, 0.5), 80)[1] == close(609.5)


def test_fhwa_handbook_2a_span():
    beam = section((42, 7 / 16), (14, 0.75), (16, 1.25), slab=(96, 8), haunch=2)
    assert (beam.steel.inertia, dp(beam), mp(beam)) == close((15969, 7.49, 6418))
    assert vn(web(42, 7 / 16)) == close((0.494, 263.2))


def test_fhwa_handbook_2a_pier_by_appendix_a6():
    plates = web(42, 0.5), flange(16, 1.25), flange(14, 1.125)
    pier = a6(*plates, dc=23.06, dcp=26.74, plastic=5126, myc=4233, myt=3715)
    rpc, rpt = appendix_a6.web_plastification(pier)
    assert (rpc.value, rpt.value, pier.sxc.value) == close((1.107, 1.192, 1016))
    assert appendix_a6.flange_local_buckling(pier, rpc).value / 12 == close(4686)
    assert appendix_a6.tension_flange_yielding(pier, rpt, "A6.4-1").value / 12 == close(4428)
    assert buckling(pier, 120, 1.26) == close(4686)
    assert buckling(pier, 120, 1.0) == close(4584)  # computed


def test_caltrans_composite_section():
    beam = section((78, 0.625), (18, 1), (18, 1.75), slab=(144, 9.125), haunch=4.125, fc=3.6)
    assert (mp(beam), dp(beam), my(beam, 3269, 1185)) == close((21203, 12.75, 15274))


def test_caltrans_noncomposite_section():
    beam = section((78, 0.625), (18, 2), (18, 2))
    first_yield = 50 * bottom_moduli(beam)[0] / 12
    assert (mp(beam), first_yield) == close((15961, 14221))
    plates = web(78, 0.625), flange(18, 2), flange(18, 2)
    bare = a6(*plates, dc=39, dcp=39, plastic=mp(beam), myc=first_yield, myt=first_yield)
    assert appendix_a6.web_plastification(bare)[0].value == close(1.033)
    assert buckling(bare, 330, 1.51) == close(14690)
    rt = flexure.buckling_radius(bare.web, bare.compression, bare.dc)
    lp, lr = flexure.compact_length(bare.web, term(50), rt), appendix_a6.noncompact_length(bare, rt)
    assert (buckling(bare, 330, 1.0), lp.value, lr.value) == close(
        (11631, 113.0, 449.1)
    )  # computed


def test_mbe_a1_rolled_beam_with_a_cover_plate():
    shape = RolledShape(
        designation="W33X130",
        nominal_depth=33,
        weight_plf=130,
        inertia=6699,
        area=38.26,
        flange_width=11.51,
        flange_thickness=0.855,
        depth=33.10,
        web_thickness=0.58,
        k=1.6,
    )
    clear = 33.10 - 2 * 0.855
    beam = section(
        (clear, 0.58), None, (10.5, 0.625), slab=(88, 7.25), fy=36, fc=3, n=9, shape=shape
    )
    inertias = [s.inertia for s in (beam.steel, beam.long_term, beam.short_term)]
    assert inertias == close([8293, 16326, 22677])
    assert (dp(beam), mp(beam)) == close((7.13, 3030))
    mn = flexure.compact_positive_moment(term(mp(beam)), term(dp(beam)), term(beam.slab_top)).value
    assert (mn, vn(web(clear, 0.58, fy=36))[1]) == close((2873, 380.15))
    assert rating_factor(mn, 1.25 * (439 + 129), 1.75 * 952.6, True) == pytest.approx(
        1.30, abs=0.005
    )
    bare, lasting, short = bottom_moduli(beam)
    limit = strength_factors.service_stress_limit(flange(10.5, 0.625, 36), term(1), True, False)
    dead, live = 12 * (439 / bare + 129 / lasting), 1.3 * 12 * 952.6 / short
    assert rating_factor(limit.value, dead, live, True) == pytest.approx(1.21, abs=0.005)
