"""Ratings that no deck asks for: those added to a whole run, and the lane-type legal load."""

import difflib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from spanrate.deck.values import quoted
from spanrate.loads.vehicles import SetMember, Vehicle, VehicleSet, vehicle_library, vehicle_sets
from spanrate.programs.common.model import AddedVehicle, Traffic, VehicleRequest
from spanrate.results.ratings import LEVELS, Level

LANE_TYPE_LOAD = "LANE-TYPE"

_FATIGUE_LOAD = "FATIGUE"
_AASHTO_LEGAL_TRUCKS = frozenset(("TYPE3", "TYPE3S2", "TYPE3-3", "SU4", "SU5", "SU6", "SU7"))


def natural_levels(vehicle: Vehicle, sets: Mapping[str, VehicleSet]) -> tuple[Level, ...]:
    """The levels at which the sets rate it; failing that, those that suit its kind."""
    members = (member for each in sets.values() for member in (*each.lrfr, *each.lfr))
    if listed := dict.fromkeys(m.level for m in members if m.vehicle == vehicle.name):
        return tuple(listed)
    if vehicle.name == _FATIGUE_LOAD:
        return ()
    if vehicle.tons is None or any(pattern.equivalent_lane for pattern in vehicle.patterns):
        return ("inventory", "operating")
    return ("permit",) if vehicle.permit else ("legal",)


def parse_added(text: str, parameter_defs: Path | None) -> tuple[AddedVehicle, ...]:
    """NAME, NAME:LEVEL or a set's name, in any letter case. Raises ValueError with the cause."""
    vehicles, sets = vehicle_library(parameter_defs), vehicle_sets(parameter_defs)
    name, colon, level = (part.strip() for part in text.upper().partition(":"))
    if name in sets:
        if colon:
            raise ValueError(f"the set {name} brings its own levels; give its name alone")
        return (AddedVehicle(name),)
    if name not in vehicles:
        nearest = difflib.get_close_matches(name, [*vehicles, *sets], n=1, cutoff=0)[0]
        raise ValueError(
            f"{quoted(name)} is not a library vehicle or set; the nearest is {nearest}"
        )
    spellings = {**LEVELS, **{each.upper(): each for each in LEVELS.values()}}
    if level in spellings:
        return (AddedVehicle(name, spellings[level]),)
    levels = () if colon else natural_levels(vehicles[name], sets)
    if not levels:
        raise ValueError(f"{name} needs a level after a colon: one of {', '.join(LEVELS)}")
    return tuple(AddedVehicle(name, each) for each in levels)


def added_members(
    added: Sequence[AddedVehicle],
    sets: Mapping[str, Sequence[SetMember]],
    asked: Sequence[SetMember],
) -> Iterator[SetMember]:
    """What `added` stands for, less what is asked for already."""
    rated = {(member.vehicle, member.level) for member in asked}
    for each in added:
        named = [SetMember(vehicle=each.name, level=each.level)] if each.level else sets[each.name]
        for member in named:
            if (member.vehicle, member.level) not in rated:
                rated.add((member.vehicle, member.level))
                yield member


def with_lane_type(traffic: Traffic) -> tuple[VehicleRequest, ...]:
    """The requests at an interior support, where the lane-type load joins AASHTO's legal trucks."""
    legal = {each.vehicle.name: each for each in traffic.requests if each.level == "legal"}
    if LANE_TYPE_LOAD in legal or not legal.keys() >= _AASHTO_LEGAL_TRUCKS:
        return traffic.requests
    # It is made of Type 3-3 trucks, so it takes any factors that they were given.
    lane_type = replace(legal["TYPE3-3"], vehicle=traffic.vehicles[LANE_TYPE_LOAD])
    after = 1 + max(map(traffic.requests.index, legal.values()))
    return (*traffic.requests[:after], lane_type, *traffic.requests[after:])
