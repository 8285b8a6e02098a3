"""Rated points as the blocks of a result."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from spanrate.programs.culvert.analysis.strip import Strip
from spanrate.programs.culvert.checks.rated import severity
from spanrate.programs.culvert.checks.survey import FLEXURE, SHEARING, Survey
from spanrate.programs.culvert.model import Culvert, LiveCase
from spanrate.results.arrays import Array
from spanrate.results.ratings import CheckName, Effect, RatingBlock

MOMENT_EFFECTS: tuple[Effect, Effect] = ("positive moment", "negative moment")
_BY_POINT = ("x", "rf", "capacity", "permanent", "live", "governs")


def limit_state_of(culvert: Culvert, case: LiveCase) -> str:
    strength = "Strength II" if case.level == "permit" else "Strength I"
    return strength if culvert.lrfr else "Load Factor"


def block_of(
    culvert: Culvert,
    case: LiveCase,
    member: str,
    effect: Effect,
    fill: float,
    x: Array,
    numbers: Array,
    names: Sequence[CheckName],
) -> RatingBlock:
    """`numbers` are those of `Rated`, at these points."""
    return RatingBlock(
        vehicle=case.vehicle.name,
        vehicle_tons=case.vehicle.tons,
        level=case.level,
        member=member,
        effect=effect,
        limit_state=limit_state_of(culvert, case),
        x=x,
        rf=numbers[0],
        capacity=numbers[1],
        permanent=numbers[2],
        live=numbers[3],
        checks=names,
        governs=numbers[4].astype(np.intp),
        fill=fill,
    )


def survey_blocks(strip: Strip, survey: Survey) -> Iterator[RatingBlock]:
    """Shear is given once at each point, for its worse sense."""
    moment, shear = survey.numbers[FLEXURE], survey.numbers[SHEARING]
    order = severity(*shear[:3])
    shear = np.where(order[:, 1] < order[:, 0], shear[:, :, 1], shear[:, :, 0])
    at, depth = strip.stations, survey.factors.fill.depth
    effects: list[tuple[Effect, Array, int]] = [
        (MOMENT_EFFECTS[0], moment[:, :, 0], FLEXURE),
        (MOMENT_EFFECTS[1], moment[:, :, 1], FLEXURE),
        ("shear", shear, SHEARING),
    ]
    for member, stations in strip.members.items():
        for effect, numbers, kind in effects:
            rated = stations[(at.for_shear if kind == SHEARING else at.for_moment)[stations]]
            x, here, names = strip.x[rated], numbers[..., rated], survey.names[kind]
            for number, case in enumerate(survey.factors.cases):
                yield block_of(
                    strip.culvert, case, member, effect, depth, x, here[:, number], names
                )


def with_point(blocks: Sequence[RatingBlock], points: Sequence[RatingBlock]) -> list[RatingBlock]:
    """The blocks, each with any of the one-point blocks that falls between its own points."""

    def key(block: RatingBlock) -> Hashable:
        return block.vehicle, block.level, block.member, block.effect, block.fill

    def merged(block: RatingBlock, point: RatingBlock | None) -> RatingBlock:
        if point is None or point.x[0] in block.x:
            return block
        at = block.x.searchsorted(point.x[0])
        arrays: dict[str, Any] = {
            name: np.insert(getattr(block, name), at, getattr(point, name)) for name in _BY_POINT
        }
        return replace(block, **arrays)

    by_key = {key(point): point for point in points}
    return [merged(block, by_key.get(key(block))) for block in blocks]
