"""Trace a rating back to the trucks that cause it."""

from collections.abc import Sequence
from dataclasses import dataclass

from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.floorbeam.analysis.live_loads import VehicleEffects
from spanrate.programs.floorbeam.analysis.structure import Quantity
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.results.ratings import RatingBlock


@dataclass(frozen=True, kw_only=True)
class PlacedTruck:
    lane_left: float
    left_wheel: float
    reaction: float


@dataclass(frozen=True, kw_only=True)
class GoverningLoad:
    """`row` is the case within `check`; `station` and `effect` say where its load is taken."""

    check: RatedCheck
    row: int
    station: int
    quantity: Quantity
    sign: int
    effect: int
    vehicles: Sequence[VehicleEffects]

    def placement(self, vehicle: VehicleEffects) -> int:
        return int(vehicle.envelope.source[int(self.sign < 0), self.effect])

    def trucks(self, vehicle: VehicleEffects) -> list[PlacedTruck]:
        placed, row = vehicle.placements, self.placement(vehicle)
        columns = zip(
            placed.left_wheel[row], placed.lane_left[row], placed.reaction[row], strict=True
        )
        return [
            PlacedTruck(lane_left=float(lane), left_wheel=float(wheel), reaction=float(reaction))
            for wheel, lane, reaction in sorted(columns)
            if reaction
        ]


def governing_load(ratings: Ratings, block: RatingBlock, point: int) -> GoverningLoad:
    origin, governs = ratings.origin_of(block), int(block.governs[point])
    check = origin.lowest.checks[governs]
    station = point if check.demand_at is None else int(check.demand_at[origin.row, point])
    quantity: Quantity = "shear" if block.effect == "shear" else "moment"
    negative = governs == 1 if quantity == "shear" else block.effect == "negative moment"
    return GoverningLoad(
        check=check,
        row=origin.row,
        station=station,
        quantity=quantity,
        sign=-1 if negative else 1,
        effect=ratings.analysis.layout[quantity].start + station,
        vehicles=ratings.analysis.live[origin.case.loading],
    )
