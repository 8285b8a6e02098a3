"""Live-load deflection of the span and its cantilevers (2.5.2.6.2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.cases import DESIGN_LOADS, Case, Loading, load_modifier
from spanrate.programs.floorbeam.checks.details.unfactored import live_extremes
from spanrate.programs.floorbeam.checks.details.vehicles import vehicles_of
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array

LIVE_LOAD = "DEFLECTION LIMITS FOR LIVE LOAD"
VEHICLES_ONLY = "DEFLECTION LIMITS FOR DEFLECTION LOADING ONLY"
WITH_PEDESTRIANS = "DEFLECTION LIMITS FOR DEFLECTION LOADING + PEDESTRIAN LIVE LOAD"

# Length over greatest deflection, as (span, cantilever).
_FOR_VEHICLES = (800, 300)
_FOR_PEDESTRIANS = (1000, 375)


@dataclass(frozen=True, kw_only=True)
class Deflections:
    """The largest either way in each stretch, left to right, in inches and downward positive."""

    table: str
    case: Case
    divisors: tuple[int, int]
    x: Array
    allowed: Array
    actual: Array
    verdicts: Sequence[Verdict]


def deflections(analysis: Analysis) -> list[Deflections]:
    """Only the design loads have a deflection loading."""
    designed = [
        case
        for case in analysis.cases
        if any(vehicle.name in DESIGN_LOADS for vehicle in analysis.live[case.loading])
    ]
    found, sidewalks = [], analysis.floorbeam.live.sidewalks
    for case in vehicles_of([case for case in designed if not case.loading.sidewalks]).cases:
        extremes = live_extremes(analysis, case.loading, "deflection")
        table = VEHICLES_ONLY if sidewalks else LIVE_LOAD
        found.append(_deflections(analysis, table, case, extremes, _FOR_VEHICLES))
        shared = Loading(case.loading.vehicle, sidewalks=True)
        if shared in analysis.live:
            rows = analysis.layout["deflection"]
            extremes = live_extremes(analysis, shared, "deflection")
            extremes += sum(walk.extremes[:, rows] for walk in analysis.pedestrians.values())
            found.append(_deflections(analysis, WITH_PEDESTRIANS, case, extremes, _FOR_PEDESTRIANS))
    return found


def _deflections(
    analysis: Analysis, table: str, case: Case, extremes: Array, divisors: tuple[int, int]
) -> Deflections:
    stations, geometry = analysis.stations, analysis.floorbeam.geometry
    down, up = load_modifier(analysis.floorbeam) * extremes
    worst = np.where(down >= -up, down, up)
    stretches = (
        (geometry.left_end, 0.0, divisors[1]),
        (0.0, geometry.span, divisors[0]),
        (geometry.span, geometry.right_end, divisors[1]),
    )
    rows = []
    for start, end, divisor in stretches:
        if start < end:
            # Rounding lets the left one of two mirrored peaks win.
            at = np.where(stations.between(start, end), np.abs(worst).round(9), -1).argmax()
            rows.append((stations.x[at], 12 * (end - start) / divisor, worst[at]))
    x, allowed, actual = np.array(rows).T
    loads = "vehicles and pedestrians" if table == WITH_PEDESTRIANS else "vehicles"
    finding = f"the deflection under {loads} is above its limit"
    exceeded = np.abs(actual[None]) > allowed
    return Deflections(
        table=table,
        case=case,
        divisors=divisors,
        x=x,
        allowed=allowed,
        actual=actual,
        verdicts=[Verdict(table, "A", finding, "2.5.2.6.2", exceeded, x, [case])],
    )
