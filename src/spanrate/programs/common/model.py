"""What the commands common to all programs say about a structure."""

from collections.abc import Mapping
from dataclasses import dataclass

from spanrate.loads.vehicles import Vehicle
from spanrate.results.ratings import Level

LEAST_CAPACITY_FACTOR = 0.85


@dataclass(frozen=True, kw_only=True)
class Identity:
    """Names and page layout (TTL, IDN, SID, CFG); known even where the deck has errors."""

    titles: tuple[str, ...]
    id: str
    bridge: str
    for_permit_routing: bool
    lines_per_page: int
    top_blank_lines: int


@dataclass(frozen=True, kw_only=True)
class VehicleRequest:
    """One rating that VEH asks for. None takes the program's default for the level."""

    vehicle: Vehicle
    level: Level
    load_factor: float | None = None
    presence_factor: float | None = None


@dataclass(frozen=True)
class AddedVehicle:
    """A library vehicle at a level, or a set with none, that is rated beside a deck's own."""

    name: str
    level: Level | None = None


@dataclass(frozen=True, kw_only=True)
class RatingConditions:
    """RAT: applies to the strength ratings of VEH and permits."""

    condition_factor: float = 1.0
    system_factor: float = 1.0
    one_direction_adtt: float | None = None

    @property
    def capacity_factor(self) -> float:
        return max(self.condition_factor * self.system_factor, LEAST_CAPACITY_FACTOR)


@dataclass(frozen=True, kw_only=True)
class Traffic:
    """SLL, SAL, VEH and RAT. `vehicles` is the library and the deck's own SLL1 to SLL5."""

    vehicles: Mapping[str, Vehicle]
    special_names: tuple[str, ...]
    requests: tuple[VehicleRequest, ...]
    conditions: RatingConditions
