"""The loads to post where a legal or an emergency vehicle rates below 1.0.

The rule for LRFR is second-hand; those for LFR and for emergency vehicles are recalled.
"""

from dataclasses import replace
from itertools import pairwise
from math import floor

from spanrate.mechanics.trucks import Truck
from spanrate.results.posting import VehicleLimit
from spanrate.results.ratings import Method, Rating

_LEAST_POSTED_FACTOR = 0.3
_WIDEST_TANDEM_FT = 8.0
_ROUNDING_NOISE_TONS = 1e-9


def limit_of(rating: Rating, truck: Truck, tons: float, method: Method) -> VehicleLimit:
    """For a legal or emergency rating. `tons` leaves out any scale tolerance in `truck`'s axles.

    Under LFR the legal level has the operating level's factors.
    """
    rf = rating.rf
    unlimited = VehicleLimit(vehicle=rating.vehicle, level=rating.level, rf=rf)
    if rf is None or rf >= 1:
        return unlimited
    if rating.level == "emergency":
        return _by_axle(unlimited, truck, rf * tons)
    if method == "LFR":
        return replace(unlimited, gross=_whole(rf * tons))
    share = max(rf - _LEAST_POSTED_FACTOR, 0.0) / (1 - _LEAST_POSTED_FACTOR)
    return replace(unlimited, gross=_whole(share * tons))


def _by_axle(limit: VehicleLimit, truck: Truck, gross: float) -> VehicleLimit:
    """The heaviest lone axle and the heaviest tandem keep their shares of the gross weight."""
    tons = [gross * load / truck.weight for load in truck.axle_loads]
    close = [spacing <= _WIDEST_TANDEM_FT for spacing in truck.axle_spacings]
    tandems = [
        sum(pair) for pair, is_tandem in zip(pairwise(tons), close, strict=True) if is_tandem
    ]
    sides = pairwise([False, *close, False])
    singles = [load for load, neighbours in zip(tons, sides, strict=True) if not any(neighbours)]
    return replace(
        limit,
        gross=_whole(gross),
        single_axle=max(map(_whole, singles), default=None),
        tandem=max(map(_whole, tandems), default=None),
    )


def _whole(tons: float) -> int:
    return floor(tons + _ROUNDING_NOISE_TONS)
