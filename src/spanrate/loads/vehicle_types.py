"""What a vehicle is. Kip and ft."""

from dataclasses import dataclass
from typing import Literal

from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.trucks import Truck
from spanrate.results.ratings import Level

PatternKind = Literal["single", "truck pair", "tandem pair", "deflection"]


@dataclass(frozen=True, kw_only=True)
class Pattern:
    """One of a vehicle's alternatives: `scale` times its axles and its lane load.

    `code` is the mark that reports put beside an effect: a digit, L, or a space. In an
    `equivalent_lane` loading (H and HS) the axle stands for a concentrated load, and the lane load
    takes the dynamic allowance too. Its `moment_load`, if any, replaces that load in moments along
    the road.
    """

    label: str
    train: AxleTrain
    code: str = " "
    kind: PatternKind = "single"
    lane_load: float = 0.0
    scale: float = 1.0
    equivalent_lane: bool = False
    moment_load: float | None = None

    @property
    def truck(self) -> Truck:
        """The axles at their shortest spacings, before `scale`."""
        return Truck(self.train.loads, self.train.spacings, name=self.label)


@dataclass(frozen=True, kw_only=True)
class Vehicle:
    """A live load for one lane: the worst of its patterns.

    `tons` is None for a notional load. A `permit` vehicle takes the permit dynamic allowance.
    `neglects_relieving_axles` is its rule on floorbeams.
    """

    name: str
    description: str
    basis: str
    tons: float | None
    patterns: tuple[Pattern, ...]
    neglects_relieving_axles: bool = False
    permit: bool = False

    @property
    def heaviest_axle(self) -> float:
        """Of the single trucks and tandems, scale tolerance included."""
        singles = [pattern for pattern in self.patterns if pattern.kind == "single"]
        trucks = [pattern for pattern in singles if not pattern.equivalent_lane] or singles
        return max(pattern.scale * max(pattern.train.loads) for pattern in trucks)


@dataclass(frozen=True, kw_only=True)
class SetMember:
    """One rating of a set. A factor that is None takes the program's default."""

    vehicle: str
    level: Level
    live_load_factor: float | None = None
    presence_factor: float | None = None


@dataclass(frozen=True, kw_only=True)
class VehicleSet:
    """The ratings that one name stands for, by each rating method."""

    name: str
    description: str
    basis: str
    lrfr: tuple[SetMember, ...]
    lfr: tuple[SetMember, ...]
