"""The example floorbeams, against a second derivation made from the reference texts alone.

The working runs: floorbeam_example_decks (the input), floorbeam_lane_reactions (trucks along the
bridge), floorbeam_effects (wheels across it, and dead load), floorbeam_sections (resistances) and
floorbeam_derivation (ratings). Section numbers are the FBLRFD manual's.
"""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

import spanrate
from tests.validation.floorbeam_derivation import rate
from tests.validation.floorbeam_example_decks import EXAMPLES

DECKS = Path(__file__).parents[2] / "examples"
every_example = pytest.mark.parametrize("name", EXAMPLES)


@cache
def result(name):
    return spanrate.run_file(DECKS / f"floorbeam-{name}.dat")


@cache
def worked(name):
    beam, loadings = EXAMPLES[name]
    return [point for loading in loadings for point in rate(beam, loading)]


def lowest(points, key):
    """The lowest factor for each key, from Spanrate's points or the derivation's."""
    found = {}
    for point in points:
        if point.rf is not None:
            found[key(point)] = min(point.rf, found.get(key(point), point.rf))
    return found


def by_level(point):
    return point.vehicle, point.level


def by_effect(point):
    return point.vehicle, point.limit_state, point.effect


def by_place(point):
    return *by_effect(point), round(float(point.x) + 1e-4, 2)


@every_example
def test_governing_ratings(name):
    expected = lowest(worked(name), by_level)
    assert lowest(result(name).ratings, by_level) == pytest.approx(expected, rel=1e-4)


@every_example
def test_lowest_rating_of_each_limit_state_and_effect(name):
    expected, found = lowest(worked(name), by_effect), lowest(result(name).rating_points, by_effect)
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-3)


@every_example
def test_every_point_that_rates_below_10(name):
    """Above 10 lie the points of contraflexure, where the derivation leaves out the test of 3.5
    for a cracked slab under sagging live load."""
    expected, found = lowest(worked(name), by_place), lowest(result(name).rating_points, by_place)
    places = {key[-1] for key in found}
    expected = {key: rf for key, rf in expected.items() if rf < 10 and key[-1] in places}
    assert len(expected) > 10
    tolerance = 5e-3 if name == "plate-girder" else 1e-3  # for its hybrid factor: see the last test
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=tolerance)


def test_built_up_end_panel_by_calculator():
    # 3.4.4.2: ML-80 with its middle rear axle over the floorbeam, on simple 20-ft stringers.
    lane = 1.33 * (13.68 * 6 / 20 + 20.6 * (16 + 20 + 16) / 20)
    # 3.4.4.13: two lanes against the left curb, at 1.5 ft.
    live = lane / 2 * sum(1 - wheel / 30 for wheel in (3.5, 9.5, 15.5, 21.5))
    # 3.4.2: half of the gross steel, plus 5%, and half of the stringers' loads.
    angles_and_web = 4 * 0.625 * (6 + 6 - 0.625) + 42 * 0.4375
    steel = 1.05 * 0.490 / 144 * (15 * angles_and_web + 2 * 13 * (5 * 0.5 + 10 * 0.875))
    dead = steel + 20 * (0.50 + 0.25 + 2.5 * 0.52) + 0.4 / 2
    # 3.3.6 and 6.10.9.3.3: the corroded web yields, since 33 in between rivets cannot buckle.
    capacity = 0.58 * 33 * (42 * 0.4375 - 10 * 0.125)
    rf = (capacity - 1.25 * dead) / (1.75 * live)
    assert lowest(result("built-up").ratings, by_level)["ML-80", "inventory"] == pytest.approx(rf)


def test_code_f_rates_the_largest_total_though_one_lane_rates_lower():
    """3.4.7. EV3 alone takes a presence factor of 1.2, and so has less reserve."""
    beam, (loading,) = EXAMPLES["two-loads"]
    alone = min(point.rf for point in rate(beam, replace(loading, beside=("HS20", ()))))
    assert alone == pytest.approx(4.617, abs=1e-3)
    assert result("two-loads").ratings[0].rf == pytest.approx(5.033, abs=1e-3)


def test_buckling_is_reported_at_the_section_that_limits_it():
    # The bare W24X68 ends at 5 ft, and the unbraced length has its largest moment beyond that.
    places = {(rating.check, rating.x) for rating in result("rolled-beam").ratings}
    assert places == {("lateral-torsional buckling", 5.0)}


def test_hybrid_factor_where_the_deck_bars_yield_first():
    # The plate girder's cantilever at -7.05 ft: a 36-ksi web, 30.67 in deep. The neutral axis is
    # 14.73 in above the web's foot, so Dn is on the side of the top flange and the bars.
    dn, rho = 30.67 - 14.73, 36 / 50
    beta = 2 * dn * 0.5625 / (14 * 0.75)
    rh = (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)
    place = "H20", "Service IIA", "negative moment", -7.05
    point = next(p for p in result("plate-girder").rating_points if by_place(p) == place)
    assert point.capacity == pytest.approx(0.95 * rh * 50, rel=1e-3)
