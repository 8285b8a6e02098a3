"""Fatigue resistance of the deck's details (6.6.1.2; floorbeam manual 3.6.14)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import FATIGUE_I_FACTOR, FATIGUE_II_FACTOR
from spanrate.programs.floorbeam.checks.details.fatigue_stresses import StressedDetail
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.results.arrays import Array
from spanrate.spec.steel import fatigue

FATIGUE_RESISTANCE = "FATIGUE RESISTANCE"


@dataclass(frozen=True, kw_only=True)
class FatigueLimit:
    """What one S-N curve allows at the limit state that the traffic calls for."""

    infinite_life: bool
    resistance: float

    @property
    def live_factor(self) -> float:
        return FATIGUE_I_FACTOR if self.infinite_life else FATIGUE_II_FACTOR


@dataclass(frozen=True, kw_only=True)
class FatigueResistance:
    """One entry for each of `details`; `stress_range` is factored, and NaN without tension."""

    details: Sequence[StressedDetail]
    limits: Sequence[FatigueLimit]
    stress_range: Array
    verdicts: Sequence[Verdict]


def _limit(floorbeam: Floorbeam, curve: fatigue.Curve) -> FatigueLimit:
    adtt = floorbeam.live.single_lane_adtt
    per_truck = fatigue.cycles_per_truck(floorbeam.framing.average_spacing)
    most = fatigue.infinite_life_adtt(curve, per_truck, FATIGUE_II_FACTOR / FATIGUE_I_FACTOR)
    cycles = fatigue.design_cycles(adtt, per_truck)
    resistance = fatigue.nominal_resistance(curve, cycles, adtt > most)
    return FatigueLimit(infinite_life=adtt > most, resistance=float(resistance.value))


def fatigue_resistance(
    floorbeam: Floorbeam, details: Sequence[StressedDetail]
) -> FatigueResistance | None:
    if not details:
        return None
    limits = [
        min(
            (_limit(floorbeam, curve) for curve in stressed.curves),
            key=lambda limit: limit.resistance / limit.live_factor,
        )
        for stressed in details
    ]
    ranges = np.array(
        [
            limit.live_factor * each.stress_range if each.sees_tension(FATIGUE_I_FACTOR) else np.nan
            for each, limit in zip(details, limits, strict=True)
        ]
    )
    x = np.array([each.detail.x for each in details])
    exceeded = ranges > np.array([limit.resistance for limit in limits])
    misplaced = np.array([bool(each.detail.weld_throat) and not each.weld_root for each in details])
    too_much = "the stress range at a detail is above its fatigue resistance"
    ignored = "the weld throat is ignored, as no cover plate of a rolled beam ends at this face"
    return FatigueResistance(
        details=details,
        limits=limits,
        stress_range=ranges,
        verdicts=[
            Verdict(FATIGUE_RESISTANCE, "A", too_much, "6.6.1.2.2", exceeded, x),
            Verdict(FATIGUE_RESISTANCE, "B", ignored, "", misplaced, x, weight="warning"),
        ],
    )
