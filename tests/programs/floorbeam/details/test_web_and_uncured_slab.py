"""The web under unfactored load and the steel under wet concrete, against hand calculations."""

from math import isnan, pi, sqrt

import pytest

from spanrate.programs.floorbeam.checks.details.uncured_slab import (
    UNCURED_LATERAL_BUCKLING,
    UNCURED_LOCAL_BUCKLING,
    UNCURED_NET_SECTION,
    UNCURED_WEB,
    UNCURED_YIELDING,
)
from spanrate.programs.floorbeam.checks.details.web_limits import WEB
from tests.programs.floorbeam.details.decks import (
    EITHER_SIDE,
    INERTIA,
    LIVE,
    WEIGHT,
    E,
    at,
    checked,
    letters,
)

VP = 0.58 * 50 * 36 * 0.375
UNSTIFFENED_VR = 1.57 / 96**2 * E * 5 / 50 * VP
THIN_WEB = {"steel": "APL 0, 20, 1, C, 36, 0.2, 12, 0.75, 12, 0.75, 0"}
THIN_INERTIA, THIN_WEIGHT = INERTIA - 0.175 * 36**3 / 12, (7.2 + 18) / 144 * 0.49
THIN_FCRW = 0.9 * E * 36 / 180**2  # 29 ksi


def load_for(stress, inertia=INERTIA, weight=WEIGHT, lever=18.75, factor=1.4):
    """The midspan load that, with the beam's weight, gives this factored stress."""
    return (stress * inertia / lever / 12 / factor - 50 * weight) / 5


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_slender_web_must_resist_four_times_all_its_shear(share, fails):
    dead = 2 * (share * UNSTIFFENED_VR / 4 - LIVE / 2 - 10 * WEIGHT)
    details = checked(f"FCL DC2, 10, {dead}")
    assert details.web.limits.gamma[0, 0] == pytest.approx(5.4 * E / (50 * 48**2))
    assert letters(details, WEB) == "A" * fails
    assert letters(details, UNCURED_WEB) == ""


@pytest.mark.parametrize(("tw", "codes"), [(0.50, "A"), (0.52, "")])  # gamma 2.42 and 2.61
def test_a_stocky_web_need_not(tw, codes):
    details = checked(steel=f"APL 0, 20, 1, C, 36, {tw}, 12, 0.75, 12, 0.75, 0", dead=260)
    assert letters(details, WEB) == codes


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_compression_at_the_edge_of_the_web(share, fails):
    load = load_for(share * THIN_FCRW, THIN_INERTIA, THIN_WEIGHT, lever=18, factor=1)
    assert ("B" in letters(checked(dead=load - LIVE, **THIN_WEB), WEB)) == fails
    assert ("C" in letters(checked(dead=load, **THIN_WEB), UNCURED_WEB)) == fails


def test_request_195_a_composite_web_is_checked_under_the_uncured_slab_alone():
    details = checked("FCL DC2, 10, 300", composite=True, dead=20)
    assert details.web is None
    assert details.uncured.web.multiplied_shear[0, 0] == pytest.approx(4 * (10 + 10 * WEIGHT))


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_four_times_the_uncured_shear(share, fails):
    details = checked(dead=2 * (share * UNSTIFFENED_VR / 4 - 10 * WEIGHT))
    assert letters(details, UNCURED_WEB) == "B" * fails
    assert isnan(details.uncured.vu[0, 0])


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_a_stiffened_web_has_no_tension_field_under_the_uncured_slab(share, fails):
    vcr = UNSTIFFENED_VR * 7.8125 / 5
    details = checked("TST 0, 20, S, 4, 5, 0.5, 50, P", dead=2 * (share * vcr / 1.4 - 5 * WEIGHT))
    assert ("A" in letters(details, UNCURED_WEB, 5)) == fails


def test_request_219_section_loss_thins_the_web():
    details = checked("SLS 0, 20, W, L, 18, 36, 0.175")
    assert details.uncured.web.fcw[0, 0] == pytest.approx(THIN_FCRW)


def test_requests_57_and_410_only_loads_on_the_bare_steel_count_at_1_40():
    details = checked(
        "FCL DC1S, 10, 3, MC1, 10, 7, DC2, 10, 50, FWS, 10, 50",
        "LDF MC1, 1.25, 1.25, 1.25, 1.25, 1, 1, 1, , , 1.1",
        composite=True,
        dead=20,
    )
    moment = 1.4 * (23 * 5 + 50 * WEIGHT) + 1.1 * 7 * 5
    (sense,) = details.uncured.senses
    assert sense.bending.fc.total[0, at(details, 10)] == pytest.approx(
        12 * moment * 18.75 / INERTIA
    )


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
@pytest.mark.parametrize("material", ["36, 36, 50", "36, 50, 36"])
def test_either_flange_may_yield(share, fails, material):
    details = checked(material=material, dead=load_for(share * 36))
    assert ("A" in letters(details, UNCURED_YIELDING)) == fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_web_bend_buckling(share, fails):
    details = checked(dead=load_for(share * THIN_FCRW, THIN_INERTIA, THIN_WEIGHT), **THIN_WEB)
    assert letters(details, UNCURED_YIELDING) == "B" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_flange_local_buckling(share, fails):
    compact, noncompact = 0.38 * sqrt(E / 50), 0.56 * sqrt(E / 35)
    fnc = 50 * (1 - 0.3 * (12 - compact) / (noncompact - compact))
    inertia = 0.375 * 36**3 / 12 + 2 * (6 * 18.25**2 + 0.125)
    dead = load_for(share * fnc, inertia, 25.5 / 144 * 0.49, lever=18.5)
    details = checked(steel="APL 0, 20, 1, C, 36, 0.375, 12, 0.5, 12, 0.5, 0", dead=dead)
    assert letters(details, UNCURED_LOCAL_BUCKLING) == "A" * fails


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_request_403_the_whole_unbraced_length_fails_together_though_it_ends_composite(
    share, fails
):
    rt = 12 / sqrt(12 * (1 + 18 * 0.375 / 27))
    lp, lr = rt * sqrt(E / 50), pi * rt * sqrt(E / 35)
    fnc = 50 * (1 - 0.3 * (240 - lp) / (lr - lp))  # Cb is 1, and Appendix A6 is not used
    details = checked(composite=True, dead=load_for(share * fnc))
    assert [letters(details, UNCURED_LATERAL_BUCKLING, x) for x in (1, 10)] == ["A" * fails] * 2


def test_an_overhang_is_checked_in_hogging_to_its_tip():
    details = checked(
        steel="APL -4, 24, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        support="C",
        geometry="20, -4, 24, -4, 24",
        dead=10,
    )
    sagging, hogging = (sense.occurs[0] for sense in details.uncured.senses)
    assert (sagging != hogging).all()
    assert [hogging[at(details, x)] for x in (-4, 0, 10, 24)] == [True, True, False, True]


@pytest.mark.parametrize(("share", "fails"), EITHER_SIDE)
def test_request_370_net_section_fracture_of_a_rolled_beam(share, fails):
    limit = 0.84 * (8.97 - 2) / 8.97 * 62
    details = checked(
        "SHO 8, 12, B, -2.5, 1.0, 2, 5",
        steel="ARB 0, 20, 1, W24X68",
        material="50, 50, 50, , 62",
        dead=load_for(share * limit, 1830, 0.068, lever=11.85),
    )
    assert letters(details, UNCURED_NET_SECTION) == "A" * fails
