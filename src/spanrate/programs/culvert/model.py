"""A culvert, as its deck describes it. Lengths are in ft unless their names end in `_in`."""

from dataclasses import dataclass
from typing import Literal

from spanrate.loads.vehicles import Vehicle
from spanrate.results.ratings import Level, Method

Kind = Literal["TS", "BS", "EW", "IW"]
KIND_NAMES: dict[Kind, str] = {
    "TS": "top slab",
    "BS": "bottom slab",
    "EW": "exterior wall",
    "IW": "interior wall",
}


@dataclass(frozen=True, kw_only=True)
class Geometry:
    """A three-sided culvert's bottom slab, and a single cell's interior wall, are 0 thick."""

    cells: int
    clear_span: float
    clear_height: float
    top_slab_in: float
    bottom_slab_in: float
    exterior_wall_in: float
    interior_wall_in: float
    top_haunch_in: float
    bottom_haunch_in: float
    skew_degrees: float

    @property
    def is_box(self) -> bool:
        return self.bottom_slab_in > 0

    @property
    def between_end_walls(self) -> float:
        return self.cells * self.clear_span + (self.cells - 1) * self.interior_wall_in / 12

    @property
    def outside_width(self) -> float:
        return self.between_end_walls + self.exterior_wall_in / 6

    @property
    def outside_height(self) -> float:
        return self.clear_height + (self.top_slab_in + self.bottom_slab_in) / 12

    @property
    def centreline_height(self) -> float:
        return (self.clear_height + self.outside_height) / 2

    def thickness_in(self, kind: Kind) -> float:
        slabs = {"TS": self.top_slab_in, "BS": self.bottom_slab_in}
        return (slabs | {"EW": self.exterior_wall_in, "IW": self.interior_wall_in})[kind]


@dataclass(frozen=True, kw_only=True)
class Bars:
    """`start` and `end` are fractions of the centreline length; a `cell` of None means all."""

    kind: Kind
    inside: bool
    area_in2: float
    depth_in: float
    start: float
    end: float
    cell: int | None
    diameter_in: float


@dataclass(frozen=True, kw_only=True)
class Soil:
    """Weights in kcf; the lateral ones are those of an equivalent fluid."""

    weight: float
    largest_lateral: float
    smallest_lateral: float
    interaction_factor: float | None
    wearing_surface_ksf: float


@dataclass(frozen=True, kw_only=True)
class StandardDrawing:
    name: str
    year: int | None
    all_skews: bool


@dataclass(frozen=True, kw_only=True)
class Culvert:
    """The structure and its rules of rating; no vehicle. Fixities run from 0 to 1."""

    method: Method
    hinged_ends: bool
    shear_equation: str | None
    shear_governs: bool
    geometry: Geometry
    fills: tuple[float, ...]
    fc: float
    fy: float
    concrete_weight_kcf: float
    soil: Soil
    top_fixity: float
    bottom_fixity: float
    bars: tuple[Bars, ...]
    capacity_factor: float
    drawing: StandardDrawing | None

    @property
    def lrfr(self) -> bool:
        return self.method == "LRFR"


@dataclass(frozen=True, kw_only=True)
class LiveCase:
    """One rating to make."""

    vehicle: Vehicle
    level: Level
    load_factor: float
    presence_factor: float


@dataclass(frozen=True, kw_only=True)
class Traffic:
    """`crawl` drops the dynamic allowance."""

    cases: tuple[LiveCase, ...]
    trucks_side_by_side: int
    crawl: bool = False
