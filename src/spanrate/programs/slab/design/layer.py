"""The lightest bars for one face of one strip.

A face is divided into zones. Each has one main bar from end to end, and may have one cut bar
between the main bars where they are not enough. All zones share one spacing, so that the main
bars can lap. Every spacing and every pair of sizes is tried.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.programs.slab.analysis.structure import Sections
from spanrate.programs.slab.checks.demands import Demands
from spanrate.programs.slab.checks.limits import OtherFace, check_section
from spanrate.programs.slab.checks.required_steel import temperature_steel
from spanrate.programs.slab.concrete import cross_section
from spanrate.programs.slab.model import FOOT, Bar, Face, Strip
from spanrate.results.arrays import Array, Mask
from spanrate.spec.concrete import flexure, reinforcement
from spanrate.spec.concrete.bars import BAR_SIZES
from spanrate.spec.concrete.development import splice_length
from spanrate.spec.terms import Term, given

SIZES = tuple(size for number, size in BAR_SIZES.items() if number >= 4)
SPACINGS = np.arange(18.0, 4.0, -1.0)
# Main and cut bars together stand no closer than this, in inches.
CLOSEST_SPACING = 4.0
_ENDS_A_FOOT = 10
_EXTENSION_ROUNDS = 4

_AREA, _DIAMETER, _WEIGHT = np.array([(s.area, s.diameter, s.weight) for s in SIZES]).T
# Pairs of main and cut size. No more than half of the steel may stop at one section.
_MAIN, _CUT = np.tril_indices(len(SIZES))


class NoDesignError(Exception):
    """No bars pass every check; the text says where and why."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Zone:
    """A stretch of one layer, and what it must carry at each of its points.

    `demands` is laid out like `Demands.values`. `floor` is the interior strip's bars in the same
    zone, which an edge strip must match. Every check must pass by the ratio `margin`.
    """

    sections: Sections
    strip: Strip
    face: Face
    demands: Array
    other: OtherFace
    floor: Sequence[Bar]
    margin: float

    @property
    def x(self) -> Array:
        return self.sections.points.x

    @cached_property
    def lightest(self) -> list[tuple[float, list[Bar]]]:
        """For each of SPACINGS, a weight and the bars; the weight is infinite if none pass."""
        plain = np.where(self._main_is_enough, self._main_weights, np.inf)
        start, end, passes = self._cut_bars()
        paired = self._main_weights[:, _MAIN] + _WEIGHT[_CUT] * (end - start)
        weights = np.hstack([plain, np.where(passes, paired, np.inf)]) * FOOT / SPACINGS[:, None]
        found = []
        for row, choice in enumerate(weights.argmin(axis=1).tolist()):
            pair = choice - len(SIZES)
            main = choice if pair < 0 else _MAIN[pair]
            bars = [self._bar(True, main, row, self.x[0], self.x[-1])]
            if pair >= 0:
                bars.append(self._bar(False, _CUT[pair], row, start[row, pair], end[row, pair]))
            found.append((float(weights[row, choice]), bars))
        return found

    def obstacle(self) -> str:
        """Why nothing passes, judged at the point that the best bars serve worst."""
        count = len(self.x)
        alone, together = (
            np.where(allowed[..., None], reserves, -np.inf).reshape(len(reserves), -1, count)
            for allowed, reserves in (
                (self._may_lay_main, self._alone[1]),
                (self._may_lay_pair, self._together[1]),
            )
        )
        reserves = np.concatenate([alone, together], axis=1)
        best = reserves.min(axis=0).argmax(axis=0)
        at_best = reserves[:, best, np.arange(count)]
        check, point = np.unravel_index(at_best.argmin(), at_best.shape)
        if at_best[check, point] >= self.margin or not self._may_lay_main.any():
            return f"no bars can be spaced and anchored from {self.x[0]:g} to {self.x[-1]:g} ft"
        return (
            f"at {self.x[point]:.2f} ft, where the slab is {self.sections.depth[point]:.4g} in"
            f" deep, no bars from #{SIZES[0].number} to #{SIZES[-1].number} pass every check"
            f" and yield before the concrete crushes (the nearest fail {self._alone[0][check]})"
        )

    def _bar(self, main: bool, size: int, row: int, start: float, end: float) -> Bar:
        return Bar(
            strip=self.strip,
            face=self.face,
            main=main,
            size=SIZES[size],
            spacing=float(SPACINGS[row]),
            start=float(start),
            end=float(end),
        )

    def _reserves(self, area: Array, diameter: Array, spacing: Array) -> tuple[list[str], Array]:
        """The checks' names, and their reserves by (check, spacing, bars, point)."""
        structure = self.sections.structure
        cover = structure.slab.covers[self.face]
        section = cross_section(
            structure.concrete,
            depth=self.sections.depth,
            cover=cover.clear,
            wear=cover.wear,
            exposure=cover.exposure,
            area=area[..., None],
            diameter=diameter[:, None],
            spacing=spacing[:, None, None],
        )
        demands, practice = Demands.of(self.demands), structure.slab.control.practice
        limits = check_section(section, self.other, demands, practice).limits
        crushes = section.flexure.phi.chosen == flexure.COMPRESSION_CONTROLLED
        brittle = crushes & (demands.strength.value > 0)
        reserves = [np.broadcast_to(limit.reserve, brittle.shape) for limit in limits]
        names = [*(limit.name.check for limit in limits), "the strain limit"]
        return names, np.array([*reserves, np.where(brittle, 0.0, np.inf)])

    @cached_property
    def _areas(self) -> Array:
        """Of one set of bars, by (spacing, size)."""
        return np.asarray(_AREA * FOOT / SPACINGS[:, None])

    @cached_property
    def _main_weights(self) -> Array:
        """Of one bar, with half of a lap at each end that meets another zone."""
        structure = self.sections.structure
        laps = (int(self.x[0] > 0) + int(self.x[-1] < structure.profile.length)) / 2
        lap = splice_length(
            self._development(_DIAMETER, SPACINGS), structure.slab.control.splice_class
        )
        return np.asarray(_WEIGHT * (np.ptp(self.x) + laps * lap.value / FOOT))

    def _development(self, diameters: Array, spacings: Array) -> Term:
        anchorage, depth = self.sections.structure.anchorage, self.sections.depth.max()
        return anchorage.development(self.face, diameters, depth, spacings[:, None]).length

    @cached_property
    def _alone(self) -> tuple[list[str], Array]:
        return self._reserves(self._areas, _DIAMETER, SPACINGS)

    @cached_property
    def _together(self) -> tuple[list[str], Array]:
        moments = _AREA * _DIAMETER
        diameter = (moments[_MAIN] + moments[_CUT]) / (_AREA[_MAIN] + _AREA[_CUT])
        return self._reserves(self._areas[:, _MAIN] + self._areas[:, _CUT], diameter, SPACINGS / 2)

    @cached_property
    def _may_lay_main(self) -> Mask:
        widest = reinforcement.largest_spacing(given("h", self.sections.depth.min())).value
        closest = reinforcement.smallest_spacing(given("db", _DIAMETER)).value
        floor = [bar.area for bar in self.floor if bar.main]
        least = max([temperature_steel(self.sections).value.max(), *floor])
        spacing = SPACINGS[:, None]
        return np.asarray((closest <= spacing) & (spacing <= widest) & (self._areas >= least))

    @cached_property
    def _may_lay_pair(self) -> Mask:
        closest = reinforcement.smallest_spacing(given("db", _DIAMETER[_MAIN])).value
        room = SPACINGS[:, None] / 2 >= np.maximum(closest, CLOSEST_SPACING)
        matches = self._areas[:, _MAIN] + self._areas[:, _CUT] >= self._floor_area
        return np.asarray(self._may_lay_main[:, _MAIN] & room & matches)

    @property
    def _floor_area(self) -> float:
        return sum(bar.area for bar in self.floor)

    @property
    def _main_is_enough(self) -> Mask:
        passes = (self._alone[1] >= self.margin).all(axis=(0, -1))
        return np.asarray(self._may_lay_main & passes & (self._areas >= self._floor_area))

    def _cut_bars(self) -> tuple[Array, Array, Mask]:
        """Each pair's shortest cut bar, by (spacing, pair): start, end, and whether it will do."""
        alone, together = self._alone[1][:, :, _MAIN], self._together[1]
        short = alone < self.margin
        # A reserve grows about in step with the part of the cut bar that is developed.
        with np.errstate(all="ignore"):
            share = np.where(short, (self.margin - alone) / (together - alone), 0.0).max(axis=0)
        needed = np.asarray(short.any(axis=0))
        share[..., self.demands[0].argmax()] = 1.0
        anchorage, x = self.sections.structure.anchorage, self.x
        ld = self._development(_DIAMETER[_CUT], SPACINGS / 2).value / FOOT
        reach = np.nan_to_num(share).clip(0, 1) * ld[..., None]
        start = np.where(share > 0, x - reach, np.inf).min(axis=-1)
        end = np.where(share > 0, x + reach, -np.inf).max(axis=-1)

        # A theoretical cut-off must lie where the main bars pass by themselves.
        first = x[np.maximum(needed.argmax(axis=-1) - 1, 0)]
        last = x[::-1][np.maximum(needed[..., ::-1].argmax(axis=-1) - 1, 0)]
        is_needed = needed.any(axis=-1)
        for bar in self.floor[1:]:
            lacks = self._areas[:, _MAIN] < self._floor_area
            start = np.where(lacks, np.minimum(start, bar.start), start)
            end = np.where(lacks, np.maximum(end, bar.end), end)
        for _ in range(_EXTENSION_ROUNDS):
            start = np.floor(start * _ENDS_A_FOOT + 1e-6) / _ENDS_A_FOOT
            end = np.ceil(end * _ENDS_A_FOOT - 1e-6) / _ENDS_A_FOOT
            before = first - anchorage.extension(self.face, _DIAMETER[_CUT], start, True)
            after = last + anchorage.extension(self.face, _DIAMETER[_CUT], end, False)
            settled = ~is_needed | ((start <= before + 1e-7) & (end >= after - 1e-7))
            start = np.where(settled, start, np.minimum(start, before))
            end = np.where(settled, end, np.maximum(end, after))
        # Where two zones meet, the main bars lap: no cut bar may stop there too.
        inside_start = start > x[0] if x[0] > 0 else start >= 0
        inside_end = end < x[-1] if x[-1] < anchorage.profile.length else end <= x[-1]
        fits = settled & inside_start & inside_end
        return start, end, self._may_lay_pair & fits & (together >= self.margin).all(axis=(0, -1))


def lightest_bars(zones: Sequence[Zone]) -> list[list[Bar]]:
    """Each zone's main bar, then its cut bar if it has one."""
    weights = np.array([[weight for weight, _ in zone.lightest] for zone in zones])
    row = int(weights.sum(axis=0).argmin())
    if np.isinf(weights[:, row]).any():
        stuck = np.isinf(weights).all(axis=1)
        why = zones[stuck.argmax()].obstacle() if stuck.any() else "no one spacing suits all spans"
        raise NoDesignError(f"the {zones[0].face.label} of the {zones[0].strip.label} strip: {why}")
    return [zone.lightest[row][1] for zone in zones]
