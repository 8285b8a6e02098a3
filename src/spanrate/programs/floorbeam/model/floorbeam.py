"""The whole floorbeam."""

from dataclasses import dataclass
from typing import Literal

from spanrate.programs.common.model import Traffic
from spanrate.programs.floorbeam.model.details import (
    BearingStiffener,
    Channels,
    FatigueDetail,
    LongitudinalStiffener,
    Studs,
    TransverseStiffeners,
    TruckHistory,
    WeightClass,
)
from spanrate.programs.floorbeam.model.loading import (
    ConcentratedLoad,
    DistributedLoad,
    Fixity,
    LiveLoading,
    Stringer,
    UserLoadFactors,
)
from spanrate.programs.floorbeam.model.steel import FlangeHoles, SectionLoss, SectionRange

SAME_POINT_FT = 0.1 / 12

SectionType = Literal["rolled", "plate", "built-up"]
SupportType = Literal["simple", "continuous", "fixed overhangs"]


@dataclass(frozen=True, kw_only=True)
class Geometry:
    """The floorbeam runs from `left_end` (0 without an overhang) to `right_end`."""

    support_type: SupportType
    span: float
    left_end: float
    right_end: float
    left_deck_edge: float
    right_deck_edge: float


@dataclass(frozen=True, kw_only=True)
class Framing:
    """The floor system along the bridge. `stringers` is empty or has at least two, left to right.

    `spacings[i]` runs from floorbeam i + 1 to the next; `continuous[i]` says whether the
    stringers run on over floorbeam i + 1.
    """

    floorbeam_number: int
    spacings: tuple[float, ...]
    continuous: tuple[bool, ...]
    stringers: tuple[Stringer, ...]

    @property
    def adjacent_spacings(self) -> tuple[float, ...]:
        return self.spacings[max(self.floorbeam_number - 2, 0) : self.floorbeam_number]

    @property
    def interior(self) -> bool:
        return len(self.adjacent_spacings) == 2

    @property
    def average_spacing(self) -> float:
        return sum(self.adjacent_spacings) / len(self.adjacent_spacings)

    @property
    def tributary_length(self) -> float:
        return sum(self.adjacent_spacings) / 2

    @property
    def closely_spaced(self) -> bool:
        """Whether the S/6 rule of AASHTO Table 4.6.2.2.2f-1 gives the lane reaction."""
        return not self.stringers and max(self.adjacent_spacings) <= 6.0


@dataclass(frozen=True, kw_only=True)
class Slab:
    actual_thickness: float
    effective_thickness: float
    fc: float
    load_density_pcf: float
    modulus_density_pcf: float
    rebar_fy: float


@dataclass(frozen=True, kw_only=True)
class Bracing:
    """Every brace point, in order. An overhang whose tip is not among them is unbraced there."""

    points: tuple[float, ...]
    top_flange_continuous: bool
    staggered_diaphragms: bool


@dataclass(frozen=True, kw_only=True)
class ReportOptions:
    """`tables` holds the names of the OIN, OSP, OAN, OSC and ORF parameters that are on."""

    points: Literal["tenth", "twentieth", "user"]
    tables: frozenset[str]


@dataclass(frozen=True, kw_only=True)
class Floorbeam:
    """`sections` are in order and cover the length without a gap; other ranges are in order too.

    `symmetric` is true only where the deck says so and its lanes, sidewalk loads and fixities
    mirror as well, so that half of the output tells all.
    """

    geometry: Geometry
    framing: Framing
    symmetric: bool
    section_type: SectionType
    composite: bool
    steel_modulus: float
    sections: tuple[SectionRange, ...]
    losses: tuple[SectionLoss, ...]
    holes: tuple[FlangeHoles, ...]
    slab: Slab
    bracing: Bracing
    use_appendix_a6: bool
    transverse_stiffeners: tuple[TransverseStiffeners, ...]
    longitudinal_stiffeners: tuple[LongitudinalStiffener, ...]
    bearing_stiffeners: tuple[BearingStiffener, ...]
    connectors: Studs | Channels | None
    concentrated_loads: tuple[ConcentratedLoad, ...]
    distributed_loads: tuple[DistributedLoad, ...]
    attachment_weight_fraction: float
    fixity: Fixity
    live: LiveLoading
    traffic: Traffic
    load_modifiers: tuple[float, float, float]  # importance, ductility, redundancy
    load_factors: UserLoadFactors
    fatigue_details: tuple[FatigueDetail, ...]
    truck_history: TruckHistory | None
    weight_classes: tuple[WeightClass, ...]
    user_points: tuple[float, ...]
    report: ReportOptions
