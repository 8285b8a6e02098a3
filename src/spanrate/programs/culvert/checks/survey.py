"""One fill's ratings at a strip's stations: first everywhere, then closely where it matters."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.mechanics.moving_patches import PatchSearch
from spanrate.programs.culvert.analysis.fills import Fill, Spread
from spanrate.programs.culvert.analysis.frame import CulvertFrame
from spanrate.programs.culvert.analysis.live import (
    VehicleEffects,
    loadings_of,
    search_of,
    stacked,
    vehicle_effects,
)
from spanrate.programs.culvert.analysis.stations import DIVISIONS, Stations
from spanrate.programs.culvert.analysis.strip import Strip, strip_of
from spanrate.programs.culvert.checks.flexure import Flexure
from spanrate.programs.culvert.checks.loads import LiveFactors
from spanrate.programs.culvert.checks.rated import Rated, severity
from spanrate.programs.culvert.checks.shear import RatedShear, Shear
from spanrate.programs.culvert.checks.shear_stances import with_worst_shear
from spanrate.programs.culvert.model import LiveCase
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, Mask
from spanrate.results.ratings import CheckName

FLEXURE, SHEARING = range(2)
SURVEY_STEPS, CLOSE_STEPS = 20, 80
PARTS_BETWEEN_STATIONS = 4
# A closer look, there or between stations, adds no more than this to any load effect.
_DOUBT = 1.02


@dataclass(frozen=True, kw_only=True, eq=False)
class Survey:
    """Arrays by check (FLEXURE, SHEARING) end in (cases, senses, stations).

    `numbers` are those of `Rated`, and `bound` is the worst severity that a closer look could find.
    `envelopes` are the vehicles' unfactored effects, (3, cases, senses, stations).
    """

    factors: LiveFactors
    names: tuple[Sequence[CheckName], Sequence[CheckName]]
    numbers: Array
    severity: Array
    bound: Array
    envelopes: Array


@dataclass(frozen=True, kw_only=True, eq=False)
class CloseLook:
    """Some cases at a few stations, with their workings. `origins` gives each station's number
    in the survey, or -1 for one between them."""

    strip: Strip
    factors: LiveFactors
    origins: Index
    effects: Sequence[VehicleEffects]
    checks: tuple[Rated, RatedShear]


def survey(strip: Strip, search: PatchSearch, flexure: Flexure, factors: LiveFactors) -> Survey:
    axles, lane = stacked(_effects(strip, search, factors.fill, factors.spread, factors.cases))
    shear = Shear.of(strip, factors.fill)
    checks = flexure.rate(factors, axles, lane), shear.rate(factors, axles, lane)
    least = checks[0].numbers[1], shear.least_capacity(factors, axles, lane, checks[1].section.vu)
    return Survey(
        factors=factors,
        names=(checks[0].names, checks[1].names),
        numbers=np.array([check.numbers for check in checks]),
        severity=np.array([check.severity for check in checks]),
        bound=np.array([_bound(*pair) for pair in zip(checks, least, strict=True)]),
        envelopes=factors.unfactored(axles[:3], lane[:3]),
    )


def look_closely(
    frame: CulvertFrame, surveyed: Stations, wanted: Mask, factors: LiveFactors
) -> CloseLook:
    """`wanted` marks stations of the survey, by check."""
    stations, origins = close_stations(frame, surveyed, wanted)
    strip, fill = strip_of(frame, stations, every_shear=False), factors.fill
    search = search_of(strip, CLOSE_STEPS)
    effects = _effects(strip, search, fill, factors.spread, factors.cases)
    if stations.for_shear.any() and not fill.hides_traffic:
        effects = with_worst_shear(strip, factors, effects, strip.pieces[0].length / CLOSE_STEPS)
    axles, lane = stacked(effects)
    checks = (
        Flexure(strip).rate(factors, axles, lane),
        Shear.of(strip, fill).rate_every_combination(factors, axles, lane),
    )
    return CloseLook(strip=strip, factors=factors, origins=origins, effects=effects, checks=checks)


def _effects(
    strip: Strip, search: PatchSearch, fill: Fill, spread: Spread, cases: Sequence[LiveCase]
) -> list[VehicleEffects]:
    """A vehicle that is rated at several levels crosses once."""
    found = {}
    for name, vehicle in {case.vehicle.name: case.vehicle for case in cases}.items():
        loadings = () if fill.hides_traffic else loadings_of(strip.culvert, vehicle, spread)
        found[name] = vehicle_effects(strip, search, loadings, spread)
    return [found[case.vehicle.name] for case in cases]


def _bound(check: Rated, least_capacity: Array) -> Array:
    permanent = check.numbers[2] + (_DOUBT - 1) * np.abs(check.numbers[2])
    rf = rating_factor(least_capacity, permanent, _DOUBT * check.numbers[3], True)
    bound = np.where(check.applies, severity(rf, least_capacity, permanent), np.inf)
    return np.minimum(bound, check.severity)


def close_stations(frame: CulvertFrame, old: Stations, wanted: Mask) -> tuple[Stations, Index]:
    """The wanted stations, and more for moment in the gaps beside those."""
    kept = np.flatnonzero(wanted.any(axis=0))
    beside = wanted[FLEXURE, :-1] | wanted[FLEXURE, 1:]
    rated = old.for_moment[:-1] & old.for_moment[1:] & (old.piece[:-1] == old.piece[1:])
    is_wide = np.diff(old.at) > frame.pieces[0].length / DIVISIONS / 100
    gaps = np.flatnonzero(beside & rated & is_wide)
    shares = np.arange(1, PARTS_BETWEEN_STATIONS) / PARTS_BETWEEN_STATIONS
    between = (old.at[gaps, None] + shares * np.diff(old.at)[gaps, None]).ravel()
    origins = np.concatenate([kept, np.full(len(between), -1)])
    stations = Stations(
        piece=np.concatenate([old.piece[kept], old.piece[gaps].repeat(len(shares))]),
        at=np.concatenate([old.at[kept], between]),
        is_twentieth=old.is_twentieth[origins] & (origins >= 0),
        for_moment=old.for_moment[origins] | (origins < 0),
        for_shear=wanted[SHEARING, origins] & (origins >= 0),
    )
    return stations, origins
