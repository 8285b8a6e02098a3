import pytest

from spanrate.mechanics.trucks import Truck
from spanrate.rating.posting import Posting, emergency_posting, legal_posting, postings
from spanrate.results.ratings import Rating


@pytest.mark.parametrize(
    ("rf", "method", "tons"),
    [(1.4, "LRFR", 36), (0.65, "LRFR", 18), (0.3, "LRFR", 0), (0.1, "LRFR", 0), (0.25, "LFR", 9)],
)
def test_legal_posting(rf, method, tons):
    assert legal_posting(rf, 36.0, method) == pytest.approx(tons)


def test_emergency_vehicles_are_posted_by_axle_tandem_and_gross_weight():
    assert emergency_posting("EV3", 0.5, Truck([24, 31, 31], [15, 4])) == Posting(
        vehicle="EV3", rf=0.5, gross=21.5, single_axle=6.0, tandem=15.5
    )
    two_axles = emergency_posting("EV2", 0.5, Truck([24, 33.5], [15]))
    assert (two_axles.single_axle, two_axles.tandem) == (8.375, None)


def test_only_low_legal_and_emergency_ratings_are_posted():
    def rating(level, rf):
        blank = dict.fromkeys(("member", "effect", "limit_state", "unit", "check", "article"), "")
        numbers = dict.fromkeys(("x", "capacity", "permanent", "live"), 0.0)
        tons = None if rf is None else rf * 20
        return Rating(vehicle="T", level=level, rf=rf, tons=tons, **blank, **numbers)

    levels = [("inventory", 0.5), ("legal", 1.0), ("legal", None), ("legal", 0.65), ("legal", 0.0)]
    found = postings([rating(*pair) for pair in levels], {"T": Truck([41.2], [])}, "LRFR")
    assert [posting.gross for posting in found] == pytest.approx([10, 0])
