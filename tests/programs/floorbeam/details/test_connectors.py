"""Points of contraflexure and shear connectors, against hand calculations."""

from math import ceil, log10, pi, sqrt

import pytest

from spanrate.programs.floorbeam.checks.details.connectors import CONNECTOR_PITCH
from spanrate.programs.floorbeam.checks.details.contraflexure import CONTRAFLEXURE
from tests.programs.floorbeam.details.decks import (
    COMPOSITE_INERTIA,
    FATIGUE,
    SLAB_Q,
    at,
    checked,
    letters,
)

STUD = 0.85 * 60 * pi * 0.875**2 / 4  # Fu is just below 0.5 sqrt(4 x 3600)
FLOW = FATIGUE / 2 * SLAB_Q / COMPOSITE_INERTIA  # kip/in, unfactored
CHANNEL = "SCC 0.3, 0.2, 6, 4"


def overhung(left, right, *commands, support="C"):
    return checked(
        *commands,
        composite=True,
        steel=f"APL {-left}, {20 + right}, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0",
        support=support,
        geometry=f"20, {-left}, {20 + right}, {-left}, {20 + right}",
    )


def bounds(details):
    regions = details.connectors.regions
    assert [region.start for region in regions[1:]] == [region.end for region in regions[:-1]]
    return [regions[0].start, *(region.end for region in regions)]


def test_request_144_a_simple_span_has_its_two_points_at_the_supports():
    details = checked(composite=True)
    assert details.contraflexure.x.tolist() == [0, 20]
    assert letters(details, CONTRAFLEXURE) == ""
    assert bounds(details) == [0, 10, 20]


@pytest.mark.parametrize("overhang", [7, 8, 9.5])
def test_request_122_contraflexure_is_exact_on_and_between_stations(overhang):
    half = sqrt(10**2 - overhang**2)
    assert overhung(overhang, overhang).contraflexure.x == pytest.approx([10 - half, 10 + half])


def test_fixed_overhangs_put_no_moment_in_the_span():
    assert overhung(8, 8, support="O").contraflexure.x.tolist() == [0, 20]


def test_partial_fixity_moves_the_points_in():
    points = checked("SFX 36, 36, 36, 36").contraflexure.x
    assert points == pytest.approx([10 - 10 * sqrt(0.64), 10 + 10 * sqrt(0.64)])


@pytest.mark.parametrize(("overhang", "codes"), [(18, ""), (21, "A")])
def test_one_point_alone_warns_of_uplift(overhang, codes):
    assert letters(overhung(overhang, 0), CONTRAFLEXURE) == codes


def test_regions_run_between_greatest_and_zero_moments():
    details = overhung(8, 8)
    assert bounds(details) == pytest.approx([-8, 0, 4, 10, 16, 20, 28])
    forces = [0.45 * 4 * 38.4 * 8, 0.45 * 4 * 48 * 8, 0.85 * 4 * 48 * 8]
    assert [region.force for region in details.connectors.regions] == pytest.approx(
        forces + forces[::-1]
    )


def test_a_hogging_region_too_short_for_its_connectors_joins_the_next():
    details = overhung(5, 5)
    assert bounds(details) == pytest.approx([-5, 0, 10, 20, 25])
    assert details.connectors.regions[1].force == pytest.approx((0.45 + 0.85) * 4 * 48 * 8)


def test_requests_265_and_390_a_span_that_only_hogs_is_split_where_it_hogs_least():
    # Shear is zero at 10 + (15^2 - 13.6^2) / 40 = 11.0 ft.
    details = overhung(15, 13.6)
    assert len(details.contraflexure.x) == 0
    assert bounds(details) == pytest.approx([-15, 0, 11, 20, 33.6])


def test_number_and_pitch_of_studs():
    details = checked(composite=True)
    check, station = details.connectors, at(details, 5)
    count = ceil(0.85 * 4 * 48 * 8 / STUD)
    assert check.regions[0].resistance == pytest.approx(STUD)
    assert check.regions[0].count == count == 43
    assert check.strength_pitch[station] == pytest.approx(120 / (count / 3 - 1))
    assert check.fatigue_pitch[station] == pytest.approx(3 * 5.5 * 0.875**2 / (1.75 * FLOW))
    assert check.pitch[station] == check.strength_pitch[station]
    assert letters(details, CONNECTOR_PITCH) == ""


def test_light_steel_limits_the_force():
    details = checked(composite=True, material="36, 36, 36")
    assert details.connectors.regions[0].force == pytest.approx(31.5 * 36)


@pytest.mark.parametrize(
    ("command", "adtt", "resistance", "factor"),
    [
        ("SCS 2, 0.75, 6, 60", 410, 2 * 5.5 * 0.75**2, 1.75),
        ("SCS 2, 0.75, 6, 60", 409, 2 * (34.5 - 4.28 * log10(73000 * 409)) * 0.75**2, 0.8),
        ("SCC 0.3, 0.2, 4, 4", 840, 2.1 * 4, 1.75),
        ("SCC 0.3, 0.2, 4, 4", 839, (9.37 - 1.08 * log10(73000 * 839)) * 4, 0.8),
    ],
)
def test_traffic_chooses_the_fatigue_limit_state(command, adtt, resistance, factor):
    details = checked(command, composite=True, adtt=adtt)
    assert details.connectors.fatigue_pitch[at(details, 5)] == pytest.approx(
        resistance / (factor * FLOW)
    )


@pytest.mark.parametrize(
    ("command", "depth", "pitch"),
    [("SCS 3, 0.875, 6, 60", 24, 48), ("SCS 3, 0.875, 6, 60", 23.9, 24), (CHANNEL, 36, 24)],
)
def test_request_483_the_greatest_pitch(command, depth, pitch):
    steel = f"APL -4, 24, 1, C, {depth}, 0.375, 12, 0.75, 12, 0.75, 0"
    geometry = "20, -4, 24, -4, 24"
    details = checked(command, composite=True, steel=steel, support="C", geometry=geometry)
    assert details.connectors.fatigue_pitch[at(details, -2)] == pitch


# Two studs a row need 5.25 in: 120 / (n / 2 - 1) gives that up to n = 47, or Fu = 54.4 ksi.
@pytest.mark.parametrize(("fu", "codes"), [(55, ""), (54, "A")])
def test_strength_may_ask_for_less_than_the_least_pitch(fu, codes):
    assert letters(checked(f"SCS 2, 0.875, 6, {fu}", composite=True), CONNECTOR_PITCH) == codes


@pytest.mark.parametrize(("share", "fails"), [(1.01, False), (0.99, True)])
def test_fatigue_may_ask_for_less_than_the_least_pitch(share, fails):
    length = share * 7 * 1.75 * FLOW / 2.1
    details = checked(f"SCC 1.0, 1.0, {length}, 7", composite=True)
    assert ("B" in letters(details, CONNECTOR_PITCH)) == fails


@pytest.mark.parametrize(("width", "codes"), [(9.875, ""), (9.8, "C")])  # 2 x 3.5 + 2 + 0.875
def test_request_43_studs_must_fit_across_the_flange(width, codes):
    steel = f"APL 0, 20, 1, C, 36, 0.375, {width}, 0.75, 12, 0.75, 0"
    assert letters(checked(composite=True, steel=steel), CONNECTOR_PITCH) == codes


def test_number_of_channels():
    region = checked(CHANNEL, composite=True).connectors.regions[0]
    resistance = 0.85 * 0.3 * (0.3 + 0.1) * 6 * sqrt(4 * 3600)
    assert region.resistance == pytest.approx(resistance)
    assert region.pitch == pytest.approx(120 / (ceil(1305.6 / resistance) - 1))
