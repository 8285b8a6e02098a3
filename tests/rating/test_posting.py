import pytest

from spanrate.mechanics.trucks import Truck
from spanrate.rating.posting import limit_of
from spanrate.results.posting import rounded_down
from spanrate.results.ratings import Rating

EV2, EV3 = Truck([24, 33.5], [15]), Truck([24, 31, 31], [15, 4])


def rating(level, rf):
    blank = dict.fromkeys(("member", "effect", "limit_state", "unit", "check", "article"), "")
    numbers = dict.fromkeys(("x", "tons", "capacity", "permanent", "live"), 0.0)
    return Rating(vehicle="T", level=level, rf=rf, **blank, **numbers)


@pytest.mark.parametrize(
    ("rf", "method", "tons", "advice"),
    [
        (None, "LRFR", None, ""),
        (1.0, "LRFR", None, ""),
        (0.9999, "LRFR", 35, "post T at 35 tons"),
        (0.65, "LRFR", 18, "post T at 18 tons"),
        (0.3, "LRFR", 0, "bar T"),
        (0.0, "LRFR", 0, "bar T"),
        (0.25, "LFR", 9, "post T at 9 tons"),
    ],
)
def test_a_legal_truck_of_36_tons(rf, method, tons, advice):
    limit = limit_of(rating("legal", rf), Truck([80], []), 36.0, method)
    assert (limit.gross, limit.single_axle, limit.advice) == (tons, None, advice)


def test_emergency_vehicles_are_posted_by_axle_tandem_and_gross_weight():
    three_axles = limit_of(rating("emergency", 0.5), EV3, 43.0, "LRFR")
    assert three_axles.advice == "post T at 21 tons (single axle 6, tandem 15)"
    two_axles = limit_of(rating("emergency", 0.25), EV2, 28.75, "LRFR")
    assert (two_axles.gross, two_axles.single_axle, two_axles.tandem) == (7, 4, None)


def test_a_scale_tolerance_is_not_posted():
    limit = limit_of(rating("emergency", 0.5), Truck([110, 110], [15]), 100.0, "LRFR")
    assert (limit.gross, limit.single_axle) == (50, 25)


@pytest.mark.parametrize(("value", "expected"), [(0.29, 0.29), (1.159, 1.15), (1 - 1e-15, 0.99)])
def test_factors_round_down(value, expected):
    assert rounded_down(value, 2) == expected
