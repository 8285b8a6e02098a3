"""Flange, lateral-torsional and web buckling of floorbeams, against independent calculations."""

from dataclasses import replace

import pytest

from tests.validation.floorbeam_by_hand import (
    Beam,
    Flange,
    Plate,
    agree,
    built_up,
    girder,
    moment_gradient,
    rated,
)

HOGGING = "negative moment"
LTB = "lateral-torsional buckling"
PLAIN = girder(36, 0.5, (12, 1), (12, 1))
NARROW = girder(36, 0.5, (8, 1), (8, 1))


def cb_of(beam, start, end):
    sense = -1 if beam.hogging else 1
    return moment_gradient(*(sense * sum(beam.moment(x)) for x in (start, (start + end) / 2, end)))


def prismatic(beam, x, lb, cb):
    """The working at the point of largest moment, with its article and its range of Lb."""
    section = beam.at(x)
    if beam.appendix_a:
        moment, regime = section.lateral_buckling_a6(12 * lb, cb)
        return section.moments.against(moment), "A6.3.3", regime
    stress, regime = section.lateral_buckling(12 * lb, cb)
    return section.compression(stress), "6.10.8.2.3", regime


@pytest.mark.parametrize(
    ("shape", "rf"),
    [
        (girder(36, 0.5, (16, 0.6875), (16, 1)), 1.7741),
        (girder(36, 0.5, (16, 0.6875), (16, 1), fy=(36, 70, 70)), 2.0682),  # Fyr is the web's
        (girder(60, 0.375, (16, 0.6875), (16, 1)), 3.1278),  # with load shedding
        (girder(36, 0.5, (18, 0.5), (16, 1)), 0.8846),  # past the noncompact limit
        (built_up(42, 0.375, (4, 4, 0.375), (18, 0.5)), 1.7664),  # the plate beyond its rivets
        (built_up(42, 0.375, (4, 8, 0.375), (18, 0.375)), 1.9200),  # the plate and angle together
    ],
)
def test_flange_local_buckling(shape, rf):
    beam = Beam(shape, appendix_a=False)
    section = beam.at(10)
    assert shape.top.slenderness > 0.38 * section.root_e
    worked = section.compression(section.local_buckling())
    agree(rated(beam.deck("BRP 0,20,1"), 10), worked, "flange local buckling", "6.10.8.2.2", rf)


def test_the_thinner_half_of_a_corroded_flange_buckles():
    whole = girder(36, 0.5, (16, 0.75), (16, 1))
    net = whole.less(Plate(-6, 0.25, 37.5), top=Flange(16, 0.75 - 6 * 0.25 / 8, 50))
    beam = Beam(whole, appendix_a=False)
    section = beam.at(10, shape=net)
    point = rated(beam.deck("BRP 0,20,1", "SLS 8,12,TP,T,5,6,0.25"), 10)
    worked = section.compression(section.local_buckling())
    agree(point, worked, "flange local buckling", "6.10.8.2.2", 1.4663)


@pytest.mark.parametrize(("appendix_a", "rf"), [(False, 2.0527), (True, 2.3565)])
def test_a_short_length_reaches_the_plateau_and_takes_its_largest_moment(appendix_a, rf):
    beam = Beam(PLAIN, appendix_a=appendix_a)
    worked, article, regime = prismatic(beam, 10, 5, cb_of(beam, 5, 10))
    assert regime == "plateau"
    agree(rated(beam.deck("BRP 0,20,5"), 7), worked, LTB, article, rf)


@pytest.mark.parametrize(
    ("shape", "appendix_a", "expected", "rf"),
    [
        (PLAIN, False, "inelastic", 1.5026),
        (PLAIN, True, "inelastic", 1.6370),
        (NARROW, False, "elastic", 0.4170),
        (NARROW, True, "elastic", 0.5649),
        (girder(60, 0.375, (14, 1), (14, 1.25), fy=(36, 50, 50)), False, "inelastic", 3.3440),
        (girder(60, 0.375, (10, 1), (14, 1.25)), False, "elastic", 1.8089),
        (girder(44, 0.375, (12, 1), (14, 1), fy=(36, 50, 50)), True, "inelastic", 1.9467),
        (girder(24, 0.625, (8, 2), (8, 0.625)), True, "inelastic", 0.8105),  # Fyr from Sxt / Sxc
    ],
)
def test_braced_at_the_supports_only_the_middle_governs_and_cb_is_1(
    shape, appendix_a, expected, rf
):
    beam = Beam(shape, appendix_a=appendix_a)
    worked, article, regime = prismatic(beam, 10, 20, 1.0)
    assert regime == expected
    agree(rated(beam.deck(), 5), worked, LTB, article, rf)


@pytest.mark.parametrize(("appendix_a", "rf"), [(False, 1.0710), (True, 1.1992)])
def test_cb_is_1_when_the_middle_exceeds_both_loaded_ends(appendix_a, rf):
    beam = Beam(NARROW, appendix_a=appendix_a)
    worked, article, _ = prismatic(beam, 10, 12, 1.0)
    agree(rated(beam.deck("BRP 0,2,2,2,14,12,14,20,6"), 10), worked, LTB, article, rf)


@pytest.mark.parametrize(("appendix_a", "rf"), [(False, 0.2698), (True, 0.3761)])
def test_moment_gradient_from_zero(appendix_a, rf):
    beam = Beam(NARROW, span=40, appendix_a=appendix_a)
    cb = cb_of(beam, 0, 20)
    assert cb == pytest.approx(1.74, abs=0.01)
    worked, article, regime = prismatic(beam, 20, 20, cb)
    assert regime == "elastic"
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, article, rf)


@pytest.mark.parametrize(("appendix_a", "rf"), [(False, 1.3231), (True, 1.4947)])
def test_moment_gradient_in_hogging(appendix_a, rf):
    beam = Beam(NARROW, span=48, support="C", hogging=True, appendix_a=appendix_a)
    cb = cb_of(beam, 0, 12)
    assert cb == pytest.approx(1.14, abs=0.01)
    worked, article, regime = prismatic(beam, 0, 12, cb)
    assert regime == "inelastic"
    point = rated(beam.deck("BRP -8,0,4,0,48,12"), 0, HOGGING, side=-1)
    agree(point, worked, LTB, article, rf)


@pytest.mark.parametrize(
    ("support", "appendix_a", "rf"),
    [("C", False, 1.3145), ("C", True, 1.5563), ("O", True, 1.5563)],
)
def test_an_unbraced_cantilever_has_cb_of_1(support, appendix_a, rf):
    beam = Beam(NARROW, support=support, hogging=True, appendix_a=appendix_a)
    worked, article, _ = prismatic(beam, 0, 8, 1.0)
    agree(rated(beam.deck(), 0, HOGGING), worked, LTB, article, rf)


@pytest.mark.parametrize(("appendix_a", "rf"), [(False, 1.4830), (True, 1.7902)])
def test_the_bottom_flange_of_a_composite_cantilever(appendix_a, rf):
    shape = girder(36, 0.5, (8, 1), (8, 1), composite=True, haunch=2, bars=1.0, slab_width=38.4)
    beam = Beam(shape, support="C", hogging=True, appendix_a=appendix_a)
    worked, article, _ = prismatic(beam, 0, 8, 1.0)
    agree(rated(beam.deck(), 0, HOGGING), worked, LTB, article, rf)


# Manual 3.6.12. The length runs from the support to a brace at midspan: its first 20% is 4 ft.
def stepped(*others, appendix_a=False):
    return Beam(NARROW, span=40, others=others, appendix_a=appendix_a, axle=20, dc1=4, dc2=2, fws=1)


def with_flanges(top, bottom):
    return girder(36, 0.5, top, bottom)


THINNER = with_flanges((8, 0.75), (8, 0.75))
HEAVIER = with_flanges((8, 1.25), (8, 1.25))


@pytest.mark.parametrize(
    ("beam", "rf"),
    [
        (stepped((0, 3, THINNER)), 2.0285),
        (stepped((0, 4, THINNER)), 2.0287),
        (stepped((0, 3, THINNER), appendix_a=True), 2.5537),
        (stepped((0, 3, with_flanges((8, 0.5), (8, 0.5)))), 2.0287),
        (stepped((0, 3, HEAVIER)), 2.0280),
    ],
    ids=["inside 20%", "at 20%", "appendix A", "half the inertia", "larger"],
)
def test_a_change_that_leaves_the_length_prismatic(beam, rf):
    worked, article, _ = prismatic(beam, 20, 20, cb_of(beam, 0, 20))
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, article, rf)


@pytest.mark.parametrize(
    ("others", "weakest", "rf"),
    [
        (((0, 5, THINNER),), THINNER, 0.9609),
        (((0, 3, with_flanges((6, 1), (8, 1))),), with_flanges((6, 1), (8, 1)), 0.4166),
        (((0, 3, with_flanges((8, 1), (6, 1))),), NARROW, 1.0709),
        (((0, 3, with_flanges((8, 0.625), (8, 0.625))), (3, 8, THINNER)), THINNER, 0.9613),
        (((0, 3, HEAVIER), (3, 8, THINNER)), THINNER, 0.9611),
        (((0, 17, NARROW), (17, 20, HEAVIER)), NARROW, 1.2937),
    ],
    ids=["outside 20%", "top under 50%", "bottom under 50%", "two", "larger first", "far end"],
)
def test_a_nonprismatic_length_takes_its_weakest_section_and_cb_of_1(others, weakest, rf):
    beam = stepped(*others)
    stress, _ = beam.at(20, shape=weakest).lateral_buckling(240, 1.0)
    ends = [beam.at(min(end, 20), shape=shape) for start, end, shape in beam.ranges if start < 20]
    worked = min((section.compression(stress) for section in ends), key=lambda w: w.rf)
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, "6.10.8.2.3", rf)


def test_the_largest_stress_can_be_at_the_transition():
    beam = stepped((0, 18, THINNER))
    section = beam.at(18, shape=THINNER)
    stress, _ = section.lateral_buckling(240, 1.0)
    worked = section.compression(stress)
    assert worked.rf < beam.at(20).compression(stress).rf
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, "6.10.8.2.3", 0.8488)


def test_a_change_of_web_thickness_alone_keeps_cb():
    thin = girder(36, 0.4375, (8, 1), (8, 1))
    beam = stepped((0, 12, thin))
    middle, end = beam.at(10, shape=thin), beam.at(20)
    cb = moment_gradient(0, sum(middle.stresses(38)), sum(end.stresses(38)))
    worked = end.compression(end.lateral_buckling(240, cb)[0])
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, "6.10.8.2.3", 1.9835)


def test_equal_moments_at_the_braces_ignore_no_transition():
    beam = replace(stepped((0, 3, THINNER)), span=20)
    stress, _ = beam.at(3, shape=THINNER).lateral_buckling(240, 1.0)
    agree(rated(beam.deck(), 10), beam.at(10).compression(stress), LTB, "6.10.8.2.3", 2.6745)


def test_the_flange_stress_is_rated_where_appendix_a_gives_less():
    beam = Beam(girder(36, 0.5, (14, 1.75), (10, 0.5)))
    worked, article, _ = prismatic(replace(beam, appendix_a=False), 10, 20, 1.0)
    assert worked.rf > prismatic(beam, 10, 20, 1.0)[0].rf
    agree(rated(beam.deck(), 5), worked, LTB, article, 2.5756)


def test_a_varying_depth_is_never_ignored():
    def deep(d):
        return girder(d, 0.5, (8, 1), (8, 1))

    # 30 in to x = 2, then straight to 36 in at x = 4; the taper weighs as its mean depth.
    beam = stepped((0, 2, deep(30)), (2, 4, deep(33)))
    sections = [
        deep(30).command.format("0,2"),
        "APL 2,4,1,S,36,0.5,8,1,8,1",
        NARROW.command.format("4,40"),
    ]
    stress = min(beam.at(20, shape=deep(d)).lateral_buckling(240, 1.0)[0] for d in (30, 36))
    point = rated(beam.deck("BRP 0,40,20", sections=sections), 20)
    agree(point, beam.at(20).compression(stress), LTB, "6.10.8.2.3", 1.0709)


def test_appendix_a_scales_the_weakest_resistance_by_sxc():
    beam = stepped((0, 5, THINNER), appendix_a=True)
    weak, here = beam.at(5, shape=THINNER), beam.at(20)
    scaled = weak.lateral_buckling_a6(240, 1.0)[0] * here.sxc / weak.sxc
    assert scaled < here.lateral_buckling_a6(240, 1.0)[0]
    agree(rated(beam.deck("BRP 0,40,20"), 20), here.moments.against(scaled), LTB, "A6.3.3", 1.1772)


def test_a_scaled_resistance_is_no_more_than_the_sections_own():
    shallow = girder(24, 0.5, (8, 1), (8, 1))
    beam = stepped((0, 5, shallow), appendix_a=True)
    weak, here = beam.at(5, shape=shallow), beam.at(20)
    least, own = (section.lateral_buckling_a6(240, 1.0)[0] for section in (weak, here))
    assert least < own < least * here.sxc / weak.sxc
    agree(rated(beam.deck("BRP 0,40,20"), 20), here.moments.against(own), LTB, "A6.3.3", 1.3757)


def test_the_weaker_section_meets_the_largest_effect_by_the_kinder_method():
    beam = stepped((0, 5, THINNER), appendix_a=True)
    weak, peak = beam.at(5, shape=THINNER), beam.at(20)
    by_stress = peak.compression(weak.lateral_buckling(240, 1.0)[0])
    by_moment = peak.moments.against(weak.lateral_buckling_a6(240, 1.0)[0])
    assert by_stress.rf > by_moment.rf
    agree(rated(beam.deck("BRP 0,40,20"), 4), by_stress, LTB, "6.10.8.2.3", 0.9609)


def test_one_slender_web_in_the_length_rules_out_appendix_a():
    beam = stepped((0, 5, girder(36, 0.25, (8, 1), (8, 1))), appendix_a=True)
    worked, article, _ = prismatic(replace(beam, appendix_a=False), 20, 20, cb_of(beam, 0, 20))
    agree(rated(beam.deck("BRP 0,40,20"), 20), worked, LTB, article, 2.0298)


@pytest.mark.parametrize(
    ("stiffener", "line", "rf"),
    [
        (None, "", 2.0942),
        (22, "LST 0,20,T,22,S,5,0.5,50", 3.8463),  # ds / Dc over 0.4
        (22, "LST 0,20,B,50,S,5,0.5,50", 3.8463),
        (6, "LST 0,20,T,6,S,5,0.5,50", 4.0001),  # under 0.4
        (60, "LST 0,20,B,12,S,5,0.5,50", 2.0942),  # in the tension zone
    ],
)
def test_web_bend_buckling(stiffener, line, rf):
    beam = Beam(girder(72, 0.3125, (14, 1), (14, 1.25)))
    section = beam.at(10, "Service II", stiffener=stiffener)
    point = rated(beam.deck(line), 10, limit_state="Service II")
    agree(point, section.compression(section.fcrw), "web bend-buckling", "6.10.4.2.2", rf)


def test_web_bend_buckling_of_a_slender_composite_web():
    beam = Beam(girder(72, 0.3125, (12, 0.75), (20, 2), composite=True, haunch=2), dc1=120)
    section = beam.at(10, "Service II")
    point = rated(beam.deck(), 10, limit_state="Service II")
    agree(point, section.compression(section.fcrw), "web bend-buckling", "6.10.4.2.2", 2.6277)


def test_web_bend_buckling_in_hogging():
    shape = girder(54, 0.375, (12, 1), (12, 1), composite=True, haunch=2, bars=1.5, slab_width=38.4)
    beam = Beam(shape, support="C", hogging=True)
    section = beam.at(0, "Service II")
    point = rated(beam.deck(), 0, HOGGING, "Service II")
    agree(point, section.compression(section.fcrw), "web bend-buckling", "6.10.4.2.2", 3.8533)


def test_web_bend_buckling_of_a_built_up_section():
    # Without a stiffener D cancels from Fcrw, so the depth between rivets does not matter.
    beam = Beam(built_up(72, 0.3125, (6, 6, 0.5), (14, 0.5)))
    section = beam.at(10, "Service II")
    point = rated(beam.deck(), 10, limit_state="Service II")
    agree(point, section.compression(section.fcrw), "web bend-buckling", "6.10.4.2.2", 2.8351)
