"""The loads to post where a legal or an emergency vehicle rates below 1.0.

The rule for LRFR is second-hand; those for LFR and for emergency vehicles are recalled.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from spanrate.mechanics.trucks import Truck
from spanrate.results.ratings import Rating

LEAST_POSTED_FACTOR = 0.3
_WIDEST_TANDEM_FT = 8.0


@dataclass(frozen=True, kw_only=True)
class Posting:
    """Limits in tons; 0 bars the vehicle. Only an emergency vehicle has axle limits."""

    vehicle: str
    rf: float
    gross: float
    single_axle: float | None = None
    tandem: float | None = None


def legal_posting(rf: float, tons: float, method: Literal["LRFR", "LFR"]) -> float:
    """The gross weight to allow. Under LFR, `rf` is at the operating level."""
    if rf >= 1:
        return tons
    if method == "LFR":
        return rf * tons
    return tons * max(rf - LEAST_POSTED_FACTOR, 0.0) / (1 - LEAST_POSTED_FACTOR)


def emergency_posting(vehicle: str, rf: float, truck: Truck) -> Posting:
    """The rating factor times the heaviest lone axle, the heaviest tandem and the gross weight."""
    tons = [rf * load / 2 for load in truck.axle_loads]
    close = [spacing <= _WIDEST_TANDEM_FT for spacing in truck.axle_spacings]
    tandems = [
        sum(pair) for pair, is_tandem in zip(pairwise(tons), close, strict=True) if is_tandem
    ]
    sides = pairwise([False, *close, False])
    singles = [load for load, neighbours in zip(tons, sides, strict=True) if not any(neighbours)]
    return Posting(
        vehicle=vehicle,
        rf=rf,
        gross=sum(tons),
        single_axle=max(singles, default=None),
        tandem=max(tandems, default=None),
    )


def postings(
    ratings: Iterable[Rating], trucks: Mapping[str, Truck], method: Literal["LRFR", "LFR"]
) -> list[Posting]:
    """One for each legal or emergency rating below 1.0; `trucks` gives the axles by vehicle."""
    found = []
    for rating in ratings:
        if rating.rf is None or rating.rf >= 1:
            continue
        if rating.level == "emergency":
            found.append(emergency_posting(rating.vehicle, rating.rf, trucks[rating.vehicle]))
        elif rating.level == "legal":
            # The rated weight leaves out any scale tolerance that the axles carry.
            rated = rating.tons is not None and rating.rf > 0
            tons = (rating.tons or 0.0) / rating.rf if rated else trucks[rating.vehicle].weight / 2
            gross = legal_posting(rating.rf, tons, method)
            found.append(Posting(vehicle=rating.vehicle, rf=rating.rf, gross=gross))
    return found
