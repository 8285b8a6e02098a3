"""Limit states, load factors and multiple presence."""

from dataclasses import dataclass

import numpy as np

from spanrate.results.ratings import Level

MULTIPLE_PRESENCE = (1.2, 1.0, 0.85, 0.65)
FATIGUE_I_FACTOR = 1.75
FATIGUE_II_FACTOR = 0.80
CONSTRUCTION_FACTOR = 1.40


def presence_factor(lanes: int) -> float:
    """AASHTO Table 3.6.1.1.2-1."""
    return MULTIPLE_PRESENCE[min(lanes, len(MULTIPLE_PRESENCE)) - 1]


@dataclass(frozen=True)
class LimitState:
    """One row of PennDOT's table; `dc` and `dw` are (largest, smallest)."""

    name: str
    short_name: str
    level: Level
    strength: bool
    live: float
    pedestrian: float = 0.0

    @property
    def dc(self) -> tuple[float, float]:
        return (1.25, 0.90) if self.strength else (1.0, 1.0)

    @property
    def dw(self) -> tuple[float, float]:
        return (1.50, 0.65) if self.strength else (1.0, 1.0)


STRENGTH_I = LimitState("Strength I", "STR-I", "inventory", True, 1.75)
STRENGTH_IP = LimitState("Strength IP", "STR-IP", "inventory", True, 1.35, pedestrian=1.75)
STRENGTH_IA = LimitState("Strength IA", "STR-IA", "operating", True, 1.35)
STRENGTH_II = LimitState("Strength II", "STR-II", "operating", True, 1.35)
SERVICE_II = LimitState("Service II", "SERV-II", "inventory", False, 1.30)
SERVICE_IIA = LimitState("Service IIA", "SERV-IIA", "operating", False, 1.00)
SERVICE_IIB = LimitState("Service IIB", "SERV-IIB", "operating", False, 1.00)
LIMIT_STATES = (
    STRENGTH_I,
    STRENGTH_IP,
    STRENGTH_IA,
    STRENGTH_II,
    SERVICE_II,
    SERVICE_IIA,
    SERVICE_IIB,
)


def strength_live_factor(level: Level, one_direction_adtt: float | None) -> float:
    """The live-load factor that VEH takes on a floorbeam or slab when it gives none."""
    if level != "legal":
        return {"inventory": 1.75, "operating": 1.35, "emergency": 1.30, "permit": 1.35}[level]
    if one_direction_adtt is None:
        return 1.45
    return float(np.interp(one_direction_adtt, (1000, 5000), (1.30, 1.45)))
