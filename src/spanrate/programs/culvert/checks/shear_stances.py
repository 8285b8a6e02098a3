"""The stance that rates lowest in shear: more moment may outweigh a little less shear."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from spanrate.mechanics.moving_patches import PatchGrid
from spanrate.mechanics.patches import Stance, TabulatedLines
from spanrate.programs.culvert.analysis.frame import SHEAR
from spanrate.programs.culvert.analysis.live import (
    AXIAL_WITH_SHEAR,
    MOMENT_WITH_SHEAR,
    VehicleEffects,
    stacked,
    with_shear_stances,
)
from spanrate.programs.culvert.analysis.strip import Strip
from spanrate.programs.culvert.checks.loads import LiveFactors
from spanrate.programs.culvert.checks.shear import Shear
from spanrate.results.arrays import Array, Index, ratio

_ROWS = [SHEAR, MOMENT_WITH_SHEAR, AXIAL_WITH_SHEAR]
# The scan reads a little low beside a jump.
_SCAN_DOUBT = 1.05


def with_worst_shear(
    strip: Strip, factors: LiveFactors, largest: Sequence[VehicleEffects], step: float
) -> list[VehicleEffects]:
    """Rates each position, `step` ft apart, that has shear enough to govern its case.

    Each is rated under every combination of load factors, since any may turn the moment onto the
    weaker face. The stance of largest shear stays unless one of those rates lower. Variable
    spacings are scanned at their shortest.
    """
    shear, (axles, lane) = Shear.of(strip, factors.fill), stacked(largest)
    before = shear.rate(factors, axles, lane)
    reserve = shear.least_capacity(factors, axles, lane, before.section.vu) - before.permanent.value
    lowest = before.severity.min(axis=(1, 2), keepdims=True)
    spare = _SCAN_DOUBT * before.live.value - ratio(reserve, lowest, np.inf)
    spare /= factors.unit_axle
    enough = np.where(shear.applies & (spare > 0), axles[SHEAR] - spare, np.inf)

    scan = _Scan(strip, step)
    trials = [scan.trials(*pair) for pair in zip(largest, enough, strict=True)]
    owner = np.repeat(np.arange(len(trials)), [len(labels) for labels, _, _ in trials])
    if not len(owner):
        return list(largest)
    repeated = replace(factors, cases=[factors.cases[number] for number in owner.tolist()])
    tried_axles = np.concatenate([trial[1] for trial in trials], axis=1)
    tried_lane = np.concatenate([trial[2] for trial in trials], axis=1)
    at_scanned = Shear.of(strip, factors.fill, scan.stations)
    order = at_scanned.severities(repeated, tried_axles, tried_lane).min(axis=0)
    scanned = [
        scan.placed(effects, labels[order[owner == number].argmin(axis=0).ravel()])
        if len(labels)
        else effects
        for number, (effects, (labels, _, _)) in enumerate(zip(largest, trials, strict=True))
    ]
    lower = np.less(
        *(shear.severities(factors, *stacked(e)).min(axis=0) for e in (scanned, largest))
    )
    return [
        with_shear_stances(strip, old, marked.ravel(), *new.at_shear) if marked.any() else old
        for old, new, marked in zip(largest, scanned, lower, strict=True)
    ]


class _Scan:
    """Shear, and the moment and axial force that go with it, at a strip's shear stations."""

    def __init__(self, strip: Strip, step: float) -> None:
        self._strip, count = strip, len(strip.stations)
        self.stations = np.flatnonzero(strip.stations.for_shear)
        self._rows = np.concatenate([self.stations, self.stations + count])
        parts = [strip.lines.select(self._rows + 2 * count * SHEAR)]
        parts += [lines.select(self._rows) for lines in strip.with_shear]
        left, right = np.concatenate([(part.left, part.right) for part in parts], axis=1)
        self._grid = PatchGrid(TabulatedLines(strip.lines.nodes, left, right), step)
        self._lane = np.zeros((5, 1, 2, len(self.stations)))
        lane = np.array([strip.lane[SHEAR], *strip.lane_with_shear])
        self._lane[_ROWS, 0] = lane[..., self.stations]

    def trials(self, effects: VehicleEffects, enough: Array) -> tuple[Index, Array, Array]:
        """The (loading, way, position) of each stance whose axles give `enough` shear somewhere,
        and their axles' and lanes' effects, with trials in place of cases."""
        labels, found = [], []
        for number, loading in enumerate(effects.loadings):
            scanned = self._grid.scan(loading.train).reshape(2, 3, len(self._rows), -1)
            reaches = scanned[:, 0] >= enough.ravel()[self._rows, None]
            way, position = np.nonzero(reaches.any(axis=1))
            labels.append(np.column_stack([np.full(len(way), number), way, position]))
            found.append(scanned[way, :, :, position])
        named = np.concatenate(labels)
        axles = np.zeros((5, len(named), 2, len(self.stations)))
        axles[_ROWS] = np.concatenate(found).swapaxes(0, 1).reshape(3, *axles.shape[1:])
        lane_loads = np.array([loading.lane_load for loading in effects.loadings])
        return named, axles, self._lane * lane_loads[named[:, 0], None, None]

    def placed(self, effects: VehicleEffects, labels: Index) -> VehicleEffects:
        """The effects with one trial's stance for each line that was scanned."""
        size = 2 * len(self._strip.stations)
        chosen, marked = np.zeros((size, 3), dtype=np.intp), np.zeros(size, dtype=np.bool_)
        chosen[self._rows], marked[self._rows] = labels, True
        loading, way, position = chosen.T
        stance = Stance(np.zeros((2, size)), np.zeros((2, size)))
        for number in set(labels[:, 0].tolist()):
            there = self._grid.stance(effects.loadings[number].train, position, way == 1)
            stance = stance.replaced(loading == number, there)
        return with_shear_stances(self._strip, effects, marked, stance, loading)
