"""Which vehicles are rated at which limit states, and with what factors."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import prod

from spanrate.loads import load_factors as factors
from spanrate.loads.load_factors import LimitState
from spanrate.programs.common.added_vehicles import with_lane_type
from spanrate.programs.common.model import VehicleRequest
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.results.ratings import Level

DESIGN_LOADS = ("PHL-93", "HL-93")
FATIGUE_LOAD = "FATIGUE"
LOAD_MODIFIER_LIMITS = (1.0, 1.16)

_VEHICLES_OF_CODE = {
    "A": ("PHL-93", "P-82", "ML-80", "HS20", "H20", "TK527"),
    "B": ("HL-93", "HS20", "H20"),
    "C": ("ML-80",),
    "D": ("P-82",),
    "G": ("TK527",),
    "H": ("EV2", "EV3", "SU6TV"),
}
_INVENTORY = (factors.STRENGTH_I, factors.STRENGTH_IP, factors.SERVICE_II)
_OPERATING = (factors.STRENGTH_II, factors.SERVICE_IIA)
_STATES_OF_VEHICLE: dict[str, tuple[LimitState, ...]] = {
    **dict.fromkeys(DESIGN_LOADS, (*_INVENTORY, factors.STRENGTH_IA, factors.SERVICE_IIA)),
    **dict.fromkeys(_VEHICLES_OF_CODE["H"], _OPERATING),
    "P-82": (factors.STRENGTH_II, factors.SERVICE_IIB),
}


@dataclass(frozen=True)
class Loading:
    """One live-load analysis. `requested` marks a VEH that the live load code's would not serve."""

    vehicle: str
    sidewalks: bool = False
    requested: bool = False
    presence_factor: float | None = None


@dataclass(frozen=True, kw_only=True)
class Case:
    """One vehicle at one limit state. `companion_factor` is for code F's other vehicle."""

    loading: Loading
    state: LimitState
    level: Level
    live_factor: float
    companion_factor: float = 0.0
    capacity_factor: float = 1.0
    requested: bool = False

    @property
    def heading(self) -> str:
        """The name that the report files this case under."""
        return f"{self.loading.vehicle} ({self.level})" if self.requested else self.loading.vehicle


def load_modifier(floorbeam: Floorbeam) -> float:
    least, most = LOAD_MODIFIER_LIMITS
    return min(max(prod(floorbeam.load_modifiers), least), most)


def permanent_factors(floorbeam: Floorbeam, state: LimitState, load: str) -> tuple[float, float]:
    """The largest and smallest factor of a permanent load; zero where it is absent."""
    if load in ("MC1", "MC2"):
        return (floorbeam.load_factors[load].get(state.name, 0.0),) * 2
    if load in ("PDC2", "PFWS") and not state.pedestrian:
        return 0.0, 0.0
    return state.dw if load.endswith("FWS") else state.dc


def coded_vehicles(floorbeam: Floorbeam) -> tuple[str, ...]:
    """The vehicles that the live load code rates."""
    if floorbeam.live.mixed:
        return (floorbeam.live.mixed.rated,)
    return _VEHICLES_OF_CODE.get(floorbeam.live.code, floorbeam.traffic.special_names)


def rating_cases(floorbeam: Floorbeam) -> list[Case]:
    cases = [case for name in coded_vehicles(floorbeam) for case in _coded(floorbeam, name)]
    rated = {(case.loading.vehicle, case.level) for case in cases}
    traffic, framing = floorbeam.traffic, floorbeam.framing
    is_interior_support = framing.interior and framing.stringers
    for request in with_lane_type(traffic) if is_interior_support else traffic.requests:
        if (request.vehicle.name, request.level) not in rated:
            cases += _requested(floorbeam, request)
    return cases


def _live_factors(floorbeam: Floorbeam, vehicle: str) -> Mapping[str, float]:
    if vehicle in floorbeam.load_factors:
        return floorbeam.load_factors[vehicle]
    states = _STATES_OF_VEHICLE.get(vehicle, _INVENTORY + _OPERATING)
    return {state.name: state.live for state in states}


def _coded(floorbeam: Floorbeam, vehicle: str) -> Iterator[Case]:
    own, mixed = _live_factors(floorbeam, vehicle), floorbeam.live.mixed
    beside = _live_factors(floorbeam, mixed.companion) if mixed else {}
    for state in factors.LIMIT_STATES:
        if own.get(state.name) and (floorbeam.live.sidewalks or not state.pedestrian):
            yield Case(
                loading=Loading(vehicle, sidewalks=bool(state.pedestrian)),
                state=state,
                level=state.level,
                live_factor=own[state.name],
                companion_factor=(beside.get(state.name) or state.live) if mixed else 0.0,
            )


def _requested(floorbeam: Floorbeam, request: VehicleRequest) -> list[Case]:
    name, level, conditions = request.vehicle.name, request.level, floorbeam.traffic.conditions
    strength, service = factors.STRENGTH_I, factors.SERVICE_II
    if level in ("operating", "permit"):
        design = level == "operating" and name in DESIGN_LOADS
        strength = factors.STRENGTH_IA if design else factors.STRENGTH_II
        service = factors.SERVICE_IIA
    differs = floorbeam.live.mixed or floorbeam.framing.closely_spaced or request.presence_factor
    loading = Loading(name, requested=bool(differs), presence_factor=request.presence_factor)
    default = factors.strength_live_factor(level, conditions.one_direction_adtt)
    return [
        Case(
            loading=loading,
            state=strength,
            level=level,
            live_factor=request.load_factor or default,
            capacity_factor=conditions.capacity_factor,
            requested=True,
        ),
        Case(loading=loading, state=service, level=level, live_factor=service.live, requested=True),
    ]
