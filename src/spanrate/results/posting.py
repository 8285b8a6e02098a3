"""What a structure's ratings mean for its signs, and for FHWA's inventory (SNBI)."""

import math
from dataclasses import asdict, dataclass
from decimal import Decimal
from typing import Any, Literal

from spanrate.results.ratings import Level, Method

SNBI_FACTOR_PLACES = 2


def rounded_down(value: float, places: int) -> float:
    """In decimal arithmetic, where 0.29 does not fall to 0.28."""
    return math.floor(Decimal(str(value)).scaleb(places)) / float(10**places)


def snbi_factor(rf: float | None) -> float | None:
    return None if rf is None or math.isinf(rf) else rounded_down(rf, SNBI_FACTOR_PLACES)


@dataclass(frozen=True, kw_only=True, slots=True)
class VehicleLimit:
    """A legal or emergency vehicle's rating, and the whole tons to which it must be held.

    `gross` is None where it needs no limit, and 0 where it is barred. Only an emergency vehicle
    has axle limits. `rf` is None where no live load acts.
    """

    vehicle: str
    level: Level
    rf: float | None
    gross: int | None = None
    single_axle: int | None = None
    tandem: int | None = None

    @property
    def advice(self) -> str:
        if self.gross is None:
            return ""
        if self.gross == 0:
            return f"bar {self.vehicle}"
        axles = (("single axle", self.single_axle), ("tandem", self.tandem))
        details = ", ".join(f"{name} {tons}" for name, tons in axles if tons is not None)
        unit = "ton" if self.gross == 1 else "tons"
        return f"post {self.vehicle} at {self.gross} {unit}" + (details and f" ({details})")


@dataclass(frozen=True, kw_only=True, slots=True)
class Posting:
    """`gaps` says why these ratings cannot settle the matter; limits may then prove too high.

    The three factors are None where there is no such rating, and infinite where no live load acts.
    With `member_only`, all of this holds for a member, and not for its bridge.
    """

    method: Method
    member_only: bool
    vehicles: tuple[VehicleLimit, ...]
    gaps: tuple[str, ...]
    design_load: str | None
    inventory_rf: float | None
    operating_rf: float | None
    legal_rf: float | None

    @property
    def advice(self) -> list[str]:
        return [limit.advice for limit in self.vehicles if limit.gross is not None]

    @property
    def status(self) -> Literal["required", "undetermined", "not needed"]:
        if any(limit.gross is not None for limit in self.vehicles):
            return "required"
        return "undetermined" if self.gaps else "not needed"

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "member_only": self.member_only,
            "gaps": list(self.gaps),
            "vehicles": [asdict(limit) for limit in self.vehicles],
        }

    def snbi(self) -> dict[str, Any]:
        return {
            "member_only": self.member_only,
            "design_load": self.design_load,
            "B.LR.04": self.method,
            "B.LR.05": snbi_factor(self.inventory_rf),
            "B.LR.06": snbi_factor(self.operating_rf),
            "B.LR.07": snbi_factor(self.legal_rf),
            "vehicles": [
                {"B.EP.01": limit.vehicle, "B.EP.02": snbi_factor(limit.rf), "B.EP.04": limit.gross}
                for limit in self.vehicles
            ],
        }
