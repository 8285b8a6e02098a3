"""Permanent loads, lanes, sidewalks and the choice of live loads."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

LoadType = Literal["DC1", "DC1S", "DC2", "FWS", "MC1", "MC2", "PDC2", "PFWS"]
LiveLoadCode = Literal["A", "B", "C", "D", "E", "F", "G", "H"]


@dataclass(frozen=True, kw_only=True)
class ConcentratedLoad:
    load_type: LoadType
    x: float
    kip: float


@dataclass(frozen=True, kw_only=True)
class DistributedLoad:
    load_type: LoadType
    start: float
    end: float
    start_klf: float
    end_klf: float


@dataclass(frozen=True, kw_only=True)
class Stringer:
    """`x` is along the floorbeam; its loads are placed in ft from the first floorbeam."""

    number: int
    x: float
    concentrated: tuple[ConcentratedLoad, ...] = ()
    distributed: tuple[DistributedLoad, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Roadway:
    """PDL: lanes of one width, to be placed anywhere between the curbs. At least one fits."""

    lane_width: float
    left_curb: float
    right_curb: float


@dataclass(frozen=True, kw_only=True)
class Lane:
    """UDL: a fixed lane. Under live load code F, `vehicle` names its load; None leaves it empty."""

    number: int
    left: float
    right: float
    vehicle: str | None = None


Lanes = Roadway | tuple[Lane, ...]


@dataclass(frozen=True, kw_only=True)
class Sidewalk:
    side: Literal["left", "right"]
    left: float
    right: float
    pedestrian_ksf: float


@dataclass(frozen=True, kw_only=True)
class MixedTraffic:
    """LLD: the vehicle that is rated, and the one beside it that counts as permanent load."""

    rated: str
    companion: str
    presence_factor: float | None


@dataclass(frozen=True, kw_only=True)
class Fixity:
    """End moments as fractions of the largest simple-span moment: (left, right)."""

    dead: tuple[float, float] = (0.0, 0.0)
    live: tuple[float, float] = (0.0, 0.0)


@dataclass(frozen=True, kw_only=True)
class DynamicAllowance:
    """Multipliers, 1 + IM."""

    design: float
    fatigue: float
    permit: float


@dataclass(frozen=True, kw_only=True)
class LiveLoading:
    code: LiveLoadCode
    allowance: DynamicAllowance
    gage: float
    passing_distance: float
    lanes: Lanes
    sidewalks: tuple[Sidewalk, ...]
    lanes_with_sidewalks: Lanes | None
    mixed: MixedTraffic | None
    single_lane_adtt: float
    one_lane_only: bool = False


# LDF, by load ("MC1", "MC2", "SLL1" to "SLL5") and then by limit state ("Strength I" to
# "Service IIB", and "Construction" for MC1). A special load without LDF has no entry.
UserLoadFactors = Mapping[str, Mapping[str, float]]
