"""Which rating governs."""

from collections.abc import Callable, Hashable, Iterable

import numpy as np

from spanrate.results.ratings import RatingBlock

# Mirror-image points differ by rounding alone; the first of them should be reported.
SAME_RATING = 1e-6


def lowest_point(block: RatingBlock) -> int:
    tied = block.rf <= block.rf.min() * (1 + SAME_RATING)
    if block.critical is not None and (tied & block.critical).any():
        tied &= block.critical
    if block.rf.min() == 0:
        return int(np.argmax(np.where(tied, _overload(block), -np.inf)))
    return int(np.argmax(tied))


def _overload(block: RatingBlock) -> np.ndarray:
    """Among ratings of zero, the worst is where permanent load is furthest over."""
    return np.asarray(block.permanent / np.maximum(block.capacity, 1e-9))


def _vehicle_and_level(block: RatingBlock) -> Hashable:
    return block.vehicle, block.level


def governing(
    blocks: Iterable[RatingBlock], group: Callable[[RatingBlock], Hashable] = _vehicle_and_level
) -> list[tuple[RatingBlock, int]]:
    """The block and point of the lowest rating in each group, in order of first appearance."""
    lowest: dict[Hashable, tuple[RatingBlock, float]] = {}
    for block in blocks:
        key, least = group(block), float(block.rf.min())
        if key not in lowest or least < lowest[key][1] * (1 - SAME_RATING):
            lowest[key] = block, least
    return [(block, lowest_point(block)) for block, _ in lowest.values()]
