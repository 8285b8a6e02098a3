"""Stiffeners, shear connectors and fatigue details."""

from dataclasses import dataclass
from typing import Literal

from spanrate.programs.floorbeam.model.steel import Flange

FatigueCategory = Literal["A", "B", "B'", "C", "C'", "D", "E", "E'"]


@dataclass(frozen=True, kw_only=True)
class Stiffener:
    """A plate, or an angle if `web_leg` (the leg that lies on the web) is not zero."""

    width: float
    thickness: float
    fy: float
    paired: bool
    web_leg: float = 0.0


@dataclass(frozen=True, kw_only=True)
class TransverseStiffeners:
    """Evenly spaced stiffeners, with one at each end of the range."""

    start: float
    end: float
    spacing_ft: float
    stiffener: Stiffener


@dataclass(frozen=True, kw_only=True)
class LongitudinalStiffener:
    start: float
    end: float
    measured_from: Flange
    distance: float
    stiffener: Stiffener


@dataclass(frozen=True, kw_only=True)
class BearingStiffener:
    """`clearance` reaches the end of the floorbeam, and is None away from the ends."""

    x: float
    pairs: int
    pair_spacing: float
    clearance: float | None
    welded: bool
    contact_width: float
    stiffener: Stiffener


@dataclass(frozen=True, kw_only=True)
class Studs:
    per_row: int
    diameter: float
    height: float
    tensile_strength: float


@dataclass(frozen=True, kw_only=True)
class Channels:
    flange_thickness: float
    web_thickness: float
    length: float
    height: float


@dataclass(frozen=True, kw_only=True)
class FatigueDetail:
    x: float
    height: float
    category: FatigueCategory
    weld_throat: float | None


@dataclass(frozen=True, kw_only=True)
class TruckHistory:
    """FTL, with growth as yearly fractions, whether entered so or found from two counts."""

    year_built: int
    count_year: int
    count_adtt: float
    past_growth: float
    future_growth: float


@dataclass(frozen=True, kw_only=True)
class WeightClass:
    """FGV: the trucks of each of six types that were weighed between two gross weights."""

    lightest: float
    heaviest: float
    counts: tuple[int, ...]
