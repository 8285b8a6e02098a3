"""The life that is left in each fatigue detail (floorbeam manual 6.32 and 6.33)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import FATIGUE_I_FACTOR, FATIGUE_II_FACTOR
from spanrate.programs.floorbeam.checks.details.fatigue_stresses import StressedDetail
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.results.arrays import Array
from spanrate.spec.steel import fatigue

FATIGUE_LIFE = "REMAINING FATIGUE LIFE ESTIMATION"


@dataclass(frozen=True, kw_only=True)
class FatigueLife:
    """One entry for each of `details`, infinite where its life is. All count from `year`."""

    details: Sequence[StressedDetail]
    year: int
    live_factor: float
    total_cycles: Array
    spent_cycles: float
    remaining_cycles: Array
    years: Array
    verdicts: Sequence[Verdict]


def _live_factor(floorbeam: Floorbeam) -> float:
    classes = floorbeam.weight_classes
    if not classes:
        return FATIGUE_II_FACTOR
    # Each type's share of the trucks times each class's share of the type is the class's count.
    weights = [(each.lightest + each.heaviest) / 2 for each in classes]
    return fatigue.survey_factor(weights, [sum(each.counts) for each in classes])


def _total_cycles(stressed: StressedDetail, live_factor: float) -> float:
    # A survey of heavy trucks raises the heaviest one too; a light one does not rule it out.
    peak = FATIGUE_I_FACTOR * max(live_factor / FATIGUE_II_FACTOR, 1.0)
    if not stressed.sees_tension(peak) or not live_factor:
        return math.inf
    lives = (
        curve.constant / (live_factor * stressed.stress_range) ** 3
        for curve in stressed.curves
        if peak * stressed.stress_range > curve.threshold
    )
    return min(lives, default=math.inf)


def fatigue_life(floorbeam: Floorbeam, details: Sequence[StressedDetail]) -> FatigueLife | None:
    history = floorbeam.truck_history
    if not details or history is None:
        return None
    adtt, factor = history.count_adtt, _live_factor(floorbeam)
    per_truck = fatigue.cycles_per_truck(floorbeam.framing.average_spacing)
    age = max(history.count_year - history.year_built, 0)
    spent = fatigue.cycles_so_far(adtt, per_truck, age, history.past_growth)
    total = np.array([_total_cycles(stressed, factor) for stressed in details])
    remaining = np.maximum(total - spent, 0.0)
    years = [
        fatigue.years_to_spend(cycles, adtt, per_truck, history.future_growth)
        for cycles in remaining.tolist()
    ]
    x = np.array([stressed.detail.x for stressed in details])
    finding = "the estimated fatigue life of a detail is used up"
    return FatigueLife(
        details=details,
        year=history.count_year,
        live_factor=factor,
        total_cycles=total,
        spent_cycles=spent,
        remaining_cycles=remaining,
        years=np.array(years),
        verdicts=[Verdict(FATIGUE_LIFE, "A", finding, "", remaining == 0, x, weight="warning")],
    )
