"""The one path from any program's ratings to its posting and SNBI items."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from spanrate.loads.vehicles import Vehicle, vehicle_sets
from spanrate.programs.common.protocol import RunOptions
from spanrate.rating.posting import limit_of
from spanrate.results.posting import Posting, VehicleLimit
from spanrate.results.ratings import Level, Method, Rating
from spanrate.results.result import Result

POSTED_LEVELS: tuple[Level, ...] = ("legal", "emergency")

# An agency's further sets do not count: one may well hold a single new truck.
_WHOLE_FLEETS = ("AASHTO", "FDOT")
# In order of preference. PHL-93 is PennDOT's heavier form of HL-93.
_DESIGN_LOADS = {"LRFR": ("HL-93", "PHL-93"), "LFR": ("HS20",)}


def with_posting(
    result: Result,
    options: RunOptions,
    vehicles: Mapping[str, Vehicle],
    *,
    method: Method = "LRFR",
    member_only: bool = False,
    gaps: Sequence[str] = (),
) -> Result:
    """`gaps` are the program's own reasons, beyond `not_checked`, to doubt these ratings."""
    if options.permit is not None:
        return result
    ratings = result.ratings
    limits = tuple(
        _limit(r, vehicles[r.vehicle], method) for r in ratings if r.level in POSTED_LEVELS
    )
    unchecked = [f"not checked: {item.check}" for item in result.not_checked if item.strength]
    designed = {r.vehicle for r in ratings if r.level in ("inventory", "operating")}
    design_load = next((name for name in _DESIGN_LOADS[method] if name in designed), None)
    of_design_load = [rating for rating in ratings if rating.vehicle == design_load]
    posting = Posting(
        method=method,
        member_only=member_only,
        vehicles=limits,
        gaps=(*_unrated(limits, options, method), *unchecked, *gaps),
        design_load=design_load,
        inventory_rf=_lowest(of_design_load, "inventory"),
        operating_rf=_lowest(of_design_load, "operating"),
        legal_rf=_lowest(ratings, "legal"),
    )
    return replace(result, _posting=posting)


def _limit(rating: Rating, vehicle: Vehicle, method: Method) -> VehicleLimit:
    truck = next(pattern.truck for pattern in vehicle.patterns if pattern.kind == "single")
    return limit_of(rating, truck, vehicle.tons or truck.weight / 2, method)


def _lowest(ratings: Sequence[Rating], level: Level) -> float | None:
    factors = (math.inf if r.rf is None else r.rf for r in ratings if r.level == level)
    return min(factors, default=None)


def _unrated(limits: Sequence[VehicleLimit], options: RunOptions, method: Method) -> Iterator[str]:
    """What is missing from the fleet that the deck comes nearest to."""
    sets = [vehicle_sets(options.parameter_defs)[name] for name in _WHOLE_FLEETS]
    for level in POSTED_LEVELS:
        rated = {limit.vehicle for limit in limits if limit.level == level}
        members = (each.lfr if method == "LFR" else each.lrfr for each in sets)
        fleets = [[m.vehicle for m in each if m.level == level] for each in members]
        if any(fleet and rated.issuperset(fleet) for fleet in fleets):
            continue
        nearest = max(fleets, key=lambda fleet: len(rated.intersection(fleet)))
        missing = ", ".join(name for name in nearest if name not in rated)
        yield f"not rated at the {level} level" + (f" for {missing}" if rated and missing else "")
