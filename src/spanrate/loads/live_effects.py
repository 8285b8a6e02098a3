"""The extreme effects of one lane of a vehicle, over all of its patterns."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from spanrate.loads.vehicle_types import Pattern, Vehicle
from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.moving_loads import AxlePlacement, TrainExtreme, train_envelope
from spanrate.results.arrays import Array, Index, Mask

# A later pattern must exceed an earlier one by this ratio, so that rounding decides no tie.
_CLEARLY_MORE = 1 + 1e-9


@dataclass(frozen=True, eq=False)
class _Trial:
    """One pattern's axles on the lines numbered `rows`."""

    rows: Index
    axles: TrainExtreme


@dataclass(frozen=True, eq=False, kw_only=True)
class Extreme:
    """The largest, or the smallest, effect of one lane on each line; zero if nothing does worse.

    `value` includes the dynamic allowance. `axle_part` and `lane_part` come before it and before
    the scale of the governing pattern, which is `vehicle.patterns[pattern]`.
    """

    value: Array
    axle_part: Array
    lane_part: Array
    pattern: Index
    _trials: dict[int, _Trial] = field(repr=False)

    def placement(self, line: int) -> AxlePlacement:
        """The axles that give one line's `axle_part`; none where that is zero."""
        trial = self._trials[int(self.pattern[line])]
        return trial.axles.placement(int(np.searchsorted(trial.rows, line % len(self.value))))


@dataclass(frozen=True, eq=False)
class LaneEffects:
    largest: Extreme
    smallest: Extreme


def lane_effects(
    lines: InfluenceLines,
    vehicle: Vehicle,
    *,
    impact: float,
    pairs_for_max: ArrayLike = False,
    pairs_for_min: ArrayLike = False,
    tandem_pair: bool = True,
    equivalent_lane: bool = True,
    neglect_relieving: bool | None = None,
    deflection: bool = False,
) -> LaneEffects:
    """One lane's extremes on each line; `impact` is the multiplier 1 + IM.

    Truck and tandem pairs are tried where `pairs_for_max` and `pairs_for_min` (a bool, or one for
    each line) allow. `tandem_pair` and `equivalent_lane` (the H and HS lane loading) can leave
    those patterns out. `neglect_relieving` overrides the vehicle's own rule. With `deflection`, a
    vehicle that has a deflection loading uses that alone.
    """
    if neglect_relieving is None:
        neglect_relieving = vehicle.neglects_relieving_axles
    patterns = _patterns_to_try(vehicle, tandem_pair, equivalent_lane, deflection)
    everywhere = np.ones((2, len(lines)), dtype=np.bool_)
    paired = everywhere.copy()
    paired[0], paired[1] = pairs_for_max, pairs_for_min

    # Rows 0 and 1 are the largest and the smallest effect.
    parts = np.zeros((3, 2, len(lines)))
    governing = np.full((2, len(lines)), next(iter(patterns)), dtype=np.intp)
    trials: tuple[dict[int, _Trial], dict[int, _Trial]] = ({}, {})
    for number, pattern in patterns.items():
        wanted: Mask = paired if pattern.kind in ("truck pair", "tandem pair") else everywhere
        rows = np.flatnonzero(wanted[0] | wanted[1])
        if len(lines) and not len(rows):
            continue
        tried = lines if len(rows) == len(lines) else lines.select(rows)
        envelope = train_envelope(tried, pattern.train, neglect_relieving=neglect_relieving)
        trials[0][number] = _Trial(rows, envelope.largest)
        trials[1][number] = _Trial(rows, envelope.smallest)

        found = np.zeros_like(parts)
        value, axles, lane = found
        axles[0, rows], axles[1, rows] = envelope.largest.value, envelope.smallest.value
        if pattern.lane_load:
            lane[:] = pattern.lane_load * np.array(lines.areas())
        lane_impact = impact if pattern.equivalent_lane else 1.0
        value[:] = pattern.scale * (impact * axles + lane_impact * lane)
        worse = wanted & (np.abs(value) > _CLEARLY_MORE * np.abs(parts[0]))
        np.copyto(parts, found, where=worse)
        governing[worse] = number

    largest, smallest = (
        Extreme(
            value=parts[0, sign],
            axle_part=parts[1, sign],
            lane_part=parts[2, sign],
            pattern=governing[sign],
            _trials=trials[sign],
        )
        for sign in (0, 1)
    )
    return LaneEffects(largest, smallest)


def _patterns_to_try(
    vehicle: Vehicle, tandem_pair: bool, equivalent_lane: bool, deflection: bool
) -> dict[int, Pattern]:
    """Patterns by number, in the order in which they win ties: pairs come last."""
    kinds = ["single", "tandem pair", "truck pair"] if tandem_pair else ["single", "truck pair"]
    if deflection and any(pattern.kind == "deflection" for pattern in vehicle.patterns):
        kinds = ["deflection"]
    patterns = {
        number: pattern
        for kind in kinds
        for number, pattern in enumerate(vehicle.patterns)
        if pattern.kind == kind and (equivalent_lane or not pattern.equivalent_lane)
    }
    if not any(pattern.kind == kinds[0] for pattern in patterns.values()):
        raise ValueError(f"{vehicle.name} has no single truck or tandem to place")
    return patterns
