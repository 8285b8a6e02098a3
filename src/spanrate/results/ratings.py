"""Ratings: one at a time for callers, in blocks of arrays for the programs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from spanrate.results.arrays import Array, Index, Mask

Level = Literal["inventory", "operating", "legal", "permit", "emergency"]
Method = Literal["LRFR", "LFR"]
Effect = Literal["positive moment", "negative moment", "shear"]

# As decks, vehicle files and the command line spell them.
LEVELS: Mapping[str, Level] = {
    "INV": "inventory",
    "OPR": "operating",
    "LEG": "legal",
    "PER": "permit",
    "EMV": "emergency",
}


def case_keys(sidewalks: bool, fill: float | None) -> dict[str, Any]:
    """The keys that only records of a sidewalk case or of a culvert carry."""
    keys: dict[str, Any] = {"sidewalks": True} if sidewalks else {}
    return keys if fill is None else keys | {"fill": fill}


def finite(value: float) -> float | None:
    """JSON has no NaN or infinity; adding zero also clears the sign of -0.0."""
    return value + 0.0 if math.isfinite(value) else None


@dataclass(frozen=True, kw_only=True)
class Rating:
    """One rated point: `rf = (capacity - permanent) / live`, factored, in the effect's direction.

    `rf` is None where no live load acts, and 0 where permanent load alone exceeds the capacity.
    """

    vehicle: str
    level: Level
    rf: float | None
    tons: float | None
    member: str
    effect: Effect
    limit_state: str
    x: float
    capacity: float | None
    permanent: float | None
    live: float | None
    unit: str
    check: str
    article: str
    sidewalks: bool = False
    fill: float | None = None

    def to_dict(self) -> dict[str, Any]:
        record = dict(vars(self))
        case = case_keys(record.pop("sidewalks"), record.pop("fill"))
        return record | case


@dataclass(frozen=True)
class CheckName:
    """What limits a rating, where the specification says so, and the unit that it is rated in."""

    check: str
    article: str
    unit: str


@dataclass(frozen=True, kw_only=True, eq=False)
class RatingBlock:
    """The ratings of one vehicle, limit state and effect along one member.

    `rf` is infinite where no live load acts. `governs` indexes `checks` at each point.
    Where one rating stands for a whole stretch, `critical` marks the point that it came from.
    """

    vehicle: str
    vehicle_tons: float | None
    level: Level
    member: str
    effect: Effect
    limit_state: str
    x: Array
    rf: Array
    capacity: Array
    permanent: Array
    live: Array
    checks: Sequence[CheckName]
    governs: Index
    critical: Mask | None = None
    sidewalks: bool = False
    fill: float | None = None

    def rating(self, point: int) -> Rating:
        rf = finite(float(self.rf[point]))
        name = self.checks[self.governs[point]]
        return Rating(
            vehicle=self.vehicle,
            level=self.level,
            rf=rf,
            tons=None if rf is None or self.vehicle_tons is None else rf * self.vehicle_tons,
            member=self.member,
            effect=self.effect,
            limit_state=self.limit_state,
            x=float(self.x[point]),
            capacity=finite(float(self.capacity[point])),
            permanent=finite(float(self.permanent[point])),
            live=finite(float(self.live[point])),
            unit=name.unit,
            check=name.check,
            article=name.article,
            sidewalks=self.sidewalks,
            fill=self.fill,
        )

    def __iter__(self) -> Iterator[Rating]:
        return (self.rating(point) for point in range(len(self.x)))
