"""Vehicles rolled over a strip, through one depth of fill."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.buried import spread_trains
from spanrate.loads.vehicles import Vehicle
from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.moving_patches import PatchExtreme, PatchSearch
from spanrate.mechanics.patches import PatchTrain, Stance
from spanrate.programs.culvert.analysis.fills import Spread
from spanrate.programs.culvert.analysis.frame import SHEAR
from spanrate.programs.culvert.analysis.strip import Strip
from spanrate.programs.culvert.model import Culvert
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.concrete.culvert_loads import LONGEST_SPAN_WITHOUT_LANE_LOAD

# The rows of `VehicleEffects` that follow moment, shear and axial force.
MOMENT_WITH_SHEAR, AXIAL_WITH_SHEAR = 3, 4


@dataclass(frozen=True)
class Loading:
    """One of a vehicle's alternatives, as it reaches the top slab."""

    label: str
    train: PatchTrain
    lane_load: float


@dataclass(frozen=True, eq=False)
class VehicleEffects:
    """Effects of whole axles and of a whole lane, before impact, width and presence.

    They are (5, senses, stations): the extremes of moment, shear and axial force, then the moment
    and axial force, with their own signs, that go with that shear. `found` has the stance behind
    each extreme, and its place in `loadings`.
    """

    axles: Array
    lane: Array
    loadings: tuple[Loading, ...]
    found: PatchExtreme

    @property
    def at_shear(self) -> tuple[Stance, Index]:
        """The stances and loadings behind the extremes of shear."""
        found = self.found.select(_shear_lines(self.axles.shape[-1]))
        return found.stance, found.train


def loadings_of(culvert: Culvert, vehicle: Vehicle, spread: Spread) -> tuple[Loading, ...]:
    """Single trucks and tandems: pairs of trucks and equivalent lane loadings are for bridges."""
    is_short = culvert.geometry.clear_span <= LONGEST_SPAN_WITHOUT_LANE_LOAD
    drops_lane = is_short and vehicle.tons is None
    singles = [pattern for pattern in vehicle.patterns if pattern.kind == "single"]
    loadings = []
    for pattern in [pattern for pattern in singles if not pattern.equivalent_lane] or singles:
        loads = tuple(pattern.scale * load for load in pattern.train.loads)
        axles = AxleTrain(loads, pattern.train.spacings, pattern.train.variable)
        label = pattern.label.removesuffix(" + lane") if drops_lane else pattern.label
        lane_load = 0.0 if drops_lane else pattern.scale * pattern.lane_load
        trains = spread_trains(axles, float(spread.length.value))
        loadings += [Loading(label, train, lane_load) for train in trains]
    return tuple(loadings)


def search_of(strip: Strip, steps_a_span: int) -> PatchSearch:
    span = strip.pieces[0].length
    return PatchSearch(strip.lines, strip.corners, span / steps_a_span, smooth=span / 4)


def vehicle_effects(
    strip: Strip, search: PatchSearch, loadings: tuple[Loading, ...], spread: Spread
) -> VehicleEffects:
    """With no loadings, all effects are zero."""
    lane_loads = np.array([loading.lane_load for loading in loadings])
    as_axle = float(spread.width.value / spread.impact.value / spread.lane_width.value)
    extras = [load * as_axle * strip.lane.ravel() for load in lane_loads if lane_loads.any()]
    found = search.largest([loading.train for loading in loadings], extras)
    return _effects(strip, loadings, found)


def stacked(effects: Sequence[VehicleEffects]) -> tuple[Array, Array]:
    """The axles' and the lanes' effects, with cases as their second axis."""
    return np.stack([e.axles for e in effects], 1), np.stack([e.lane for e in effects], 1)


def with_shear_stances(
    strip: Strip, effects: VehicleEffects, where: Mask, stance: Stance, loading: Index
) -> VehicleEffects:
    """The same effects, but for new stances on the lines of shear that are marked."""
    rows = np.arange(strip.lane.size)
    own = rows % len(where)
    marked = where[own] & (rows // len(where) == SHEAR)
    value = strip.lines.under(stance, rows[_shear_lines(len(strip.stations))])
    trial = PatchExtreme(value, stance, loading).select(own)
    return _effects(strip, effects.loadings, effects.found.replaced(marked, trial))


def _shear_lines(stations: int) -> slice:
    return slice(2 * stations * SHEAR, 2 * stations * (SHEAR + 1))


def _effects(strip: Strip, loadings: tuple[Loading, ...], found: PatchExtreme) -> VehicleEffects:
    at_shear = found.stance.select(_shear_lines(len(strip.stations)))
    axles = np.concatenate([found.value, *(lines.under(at_shear) for lines in strip.with_shear)])
    lane_loads = np.array([loading.lane_load for loading in loadings] or [0.0])
    lane_load = lane_loads[found.train].reshape(strip.lane.shape)
    lane = np.concatenate([lane_load * strip.lane, lane_load[SHEAR] * strip.lane_with_shear])
    return VehicleEffects(axles.reshape(lane.shape), lane, loadings, found)
