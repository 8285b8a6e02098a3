"""The vehicle library, the sets of vehicles that a deck can name, and special loads."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from spanrate.loads.vehicle_file import Library, read_library
from spanrate.loads.vehicle_types import Pattern, PatternKind, SetMember, Vehicle, VehicleSet
from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.trucks import Truck, amount
from spanrate.results.locations import shipped_definitions

__all__ = [
    "Pattern",
    "PatternKind",
    "SetMember",
    "Vehicle",
    "VehicleSet",
    "special_vehicle",
    "vehicle_library",
    "vehicle_sets",
]


def vehicle_library(overlay: Path | None = None) -> Mapping[str, Vehicle]:
    """Vehicles by upper-case name; `overlay` is a folder that may hold an agency's own file."""
    return _library(overlay).vehicles


def vehicle_sets(overlay: Path | None = None) -> Mapping[str, VehicleSet]:
    """Sets of ratings by upper-case name."""
    return _library(overlay).sets


def special_vehicle(
    name: str,
    truck: Truck,
    *,
    lane_load: float = 0.0,
    neglects_relieving_axles: bool = False,
    permit: bool = False,
) -> Vehicle:
    """A user's truck. Its percent increase raises the axles, but not the weight it is rated in."""
    pattern = Pattern(
        label="truck + lane" if lane_load else "truck",
        train=AxleTrain.of(truck),
        lane_load=amount(lane_load, "lane load"),
    )
    return Vehicle(
        name=name,
        description=truck.name or "Special live load",
        basis="Given by the user.",
        tons=truck.weight / 2,
        patterns=(pattern,),
        neglects_relieving_axles=neglects_relieving_axles,
        permit=permit,
    )


@cache
def _shipped() -> Library:
    return read_library(shipped_definitions() / "vehicles.toml", Library())


def _library(overlay: Path | None) -> Library:
    if overlay is None or (overlay.is_dir() and not (overlay / "vehicles.toml").exists()):
        return _shipped()
    return read_library(overlay / "vehicles.toml", _shipped())
