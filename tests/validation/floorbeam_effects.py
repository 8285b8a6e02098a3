"""Moments and shears along a floorbeam: statics, and wheels tried all across the roadway.

Section numbers are the FBLRFD manual's. Kip and ft. An array of effects has the moments in
row 0 and the shears in row 1, with one column a cut.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from tests.validation.floorbeam_lane_reactions import Floor, lane_reaction

STEP = 0.05  # ft between wheel positions
HAIR = 1e-7  # from a point to the cut on each side of it
LANE = 12.0
PRESENCE = (1.2, 1.0, 0.85, 0.65)


def presence(lanes):
    return PRESENCE[min(lanes, 4) - 1]


def steps(start, end, step=STEP):
    return np.linspace(start, end, round((end - start) / step) + 1)


@dataclass(frozen=True, kw_only=True, eq=False)
class Floorbeam:
    span: float
    overhang: float = 0.0  # alike at both ends
    continuous: bool = False  # support type C
    fixity: tuple[float, float] = (0.0, 0.0)
    floor: Floor
    stringers: tuple[float, ...] = ()
    section_at: Callable
    changes: tuple[float, ...] = ()  # of section, and other points of interest
    braces: tuple[float, ...] = ()
    top_braced: bool = True
    stiffeners: tuple[float, ...] = ()
    long_stiffener: Callable = lambda x: None  # inches below the top flange
    point_loads: dict = field(default_factory=dict)  # kind: [(x, kip)]
    spread_loads: dict = field(default_factory=dict)  # kind: [(start, end, kip/ft, kip/ft)]
    steel_extra: float = 0.0  # CTL 21
    # Without sidewalks and with them: the two curbs (PDL), or a list of lanes (UDL).
    roadways: tuple
    sidewalks: tuple[tuple[float, float], ...] = ()
    gage: float = 6.0
    clear: float = 2.0  # half the passing distance

    @cached_property
    def cuts(self):
        """3.2: both sides of every analysis point."""
        left, right = -self.overhang, self.span + self.overhang
        points = [*np.linspace(0, self.span, 21), *np.linspace(left, 0, 11)]
        points += [*np.linspace(self.span, right, 11), *self.stringers, *self.braces, *self.changes]
        sides = np.add.outer(np.unique(np.round(points, 5)), [-HAIR, HAIR]).ravel()
        return sides[(sides > left) & (sides < right)]

    def influence(self, places, cuts=None):
        """3.4.1: the effects of 1 kip at each place, from the free body left of each cut."""
        x, a = (self.cuts if cuts is None else cuts)[:, None], np.asarray(places, float)
        if not self.continuous:  # a fixed cantilever puts nothing into the span
            a = np.where((x > 0) & (x < self.span), a.clip(0, self.span), a)
        share = a / self.span
        forces = ((-1, a), (1 - share, 0), (share, self.span))
        moment = sum(force * np.maximum(x - at, 0) for force, at in forces)
        return np.array([moment, sum(force * (x > at) for force, at in forces)])

    def from_deck(self, places):
        """Figure 3.4-8: the lever rule between stringers, and over the outer two beyond them."""
        if not self.stringers:
            return self.influence(places)
        stringers = np.array(self.stringers)
        bay = (np.searchsorted(stringers, places) - 1).clip(0, len(stringers) - 2)
        share = (places - stringers[bay]) / np.diff(stringers)[bay]
        line = self.influence(stringers)
        return line[..., bay] * (1 - share) + line[..., bay + 1] * share

    def with_fixity(self, effects):
        """3.4.6: a share of the largest simple-span moment hogs at each support."""
        (left, right), along = self.fixity, self.cuts / self.span
        unit = np.array([-left + (left - right) * along, (left - right) / self.span + 0 * along])
        return effects + np.multiply.outer(unit, effects[0].max(axis=0))

    @cached_property
    def dead(self):
        """3.4.2: the effects of each kind of permanent load."""
        ends = -self.overhang, self.span + self.overhang
        loads = {kind: list(points) for kind, points in self.point_loads.items()}

        def spread(kind, start, end, intensity):
            edges = [start, *self.cuts[(self.cuts > start) & (self.cuts < end)], end]
            for a, b in pairwise(edges):
                if b - a > 3 * HAIR:
                    load = (b - a) * intensity((a + b) / 2)
                    loads.setdefault(kind, []).append(((a + b) / 2, load))

        spread("DC1", *ends, lambda x: (1 + self.steel_extra) * self.section_at(x).weight)
        for kind, spreads in self.spread_loads.items():
            for a, b, *sizes in spreads:
                spread(kind, a, b, lambda x, ends=(a, b), sizes=sizes: np.interp(x, ends, sizes))
        by_kind = {kind: np.transpose(points) for kind, points in loads.items()}
        return {k: self.with_fixity(self.influence(x) @ p) for k, (x, p) in by_kind.items()}

    def pedestrians(self, sense):
        """3.4.5: 0.075 ksf on those parts of the sidewalks that add to the effect."""
        total = 0
        for start, end in self.sidewalks:
            across = steps(start, end)
            line = sense * self.from_deck(across)
            worst = np.maximum(line * self.floor.lane_area(1), -line * self.floor.lane_area(-1))
            total += 0.075 * np.trapezoid(worst, across)
        return sense * total

    def one_lane(self, vehicle, left_wheels, sense):
        """Half of the lane's reaction on each wheel line, pressing or lifting as is worse."""
        line = sense * (self.from_deck(left_wheels) + self.from_deck(left_wheels + self.gage)) / 2
        down, up = (lane_reaction(self.floor, vehicle, way) for way in (1, -1))
        return np.maximum(line * down, -line * up)

    def in_lane(self, vehicle, lane, sense):
        left_wheels = steps(lane[0] + self.clear, lane[1] - self.clear - self.gage, 0.01)
        return self.one_lane(vehicle, left_wheels, sense).max(axis=-1)

    def live(self, vehicle, sense, *, sidewalks=False):
        """3.4.4.13: the worst over the number of lanes loaded. Sidewalks count as one lane."""
        roadway = self.roadways[sidewalks]
        if any(self.fixity):
            return sense * (sense * self.partly_fixed(vehicle)).max(axis=-1).clip(0)
        if isinstance(roadway, list):
            lanes = np.sort([self.in_lane(vehicle, lane, sense) for lane in roadway], axis=0)
            totals = lanes[::-1].cumsum(axis=0)
        else:
            totals = self.best_lanes(vehicle, roadway, sense)
        return sense * np.max([presence(n + sidewalks) * t for n, t in enumerate(totals, 1)], 0)

    def best_lanes(self, vehicle, curbs, sense):
        """The largest effect of 1, 2, ... lanes that lie anywhere between the curbs."""
        trucks = self.one_lane(
            vehicle, steps(curbs[0] + self.clear, curbs[1] - self.clear - self.gage), sense
        )
        play, width = round((LANE - self.gage - 2 * self.clear) / STEP), round(LANE / STEP)
        lane = sliding_window_view(trucks, play + 1, axis=-1).max(axis=-1)  # by its left edge
        totals, to_the_left = [], np.zeros_like(lane)
        while lane.shape[-1]:
            best = np.maximum.accumulate(lane + to_the_left, axis=-1)
            totals.append(best[..., -1])
            lane, to_the_left = lane[..., width:], best[..., :-width]
        return totals

    def partly_fixed(self, vehicle):
        """3.4.6, on two lanes: the effects of each placement that is worst somewhere on the
        simple span, with its own end moments."""
        left, right = self.roadways[0]
        wheels = steps(left + self.clear, right - self.clear - self.gage, 0.25)
        one = (self.from_deck(wheels) + self.from_deck(wheels + self.gage)) / 2
        placements = [presence(1) * one[..., i] for i in range(len(wheels))]
        for (i, first), (j, second) in combinations(enumerate(wheels), 2):
            # The second lane starts as far left as its truck and the first lane allow.
            reach = self.gage + self.clear
            start = max(left + LANE, first + reach, second + reach - LANE)
            if start <= min(second - self.clear, right - LANE):
                placements.append(presence(2) * (one[..., i] + one[..., j]))
        effects = lane_reaction(self.floor, vehicle, 1) * np.stack(placements, axis=-1)
        # Shear peaks under a wheel: upward just left of it, downward just right of it.
        (moments, shears), on_left = effects, self.cuts < self.cuts.round(5)
        peaks = np.vstack([moments, shears[on_left], -shears[~on_left]])
        worst = set(peaks[peaks.max(axis=1) > 0.01].argmax(axis=1))
        return self.with_fixity(effects[..., sorted(worst)])

    def two_loads(self, rated, other, sense, fixed_presence=None):
        """3.4.7: each vehicle's part in the loading that gives the largest total. `rated` and
        `other` are a vehicle and the numbers of its lanes."""
        lanes = [
            np.multiply.outer(part, self.in_lane(vehicle, self.roadways[0][number - 1], sense))
            for part, (vehicle, numbers) in zip(np.eye(2), (rated, other), strict=True)
            for number in numbers
        ]
        loadings = np.array(
            [
                (fixed_presence or presence(count)) * sum(loaded)
                for count in range(1, len(lanes) + 1)
                for loaded in combinations(lanes, count)
            ]
        )
        worst = loadings.sum(axis=1, keepdims=True).argmax(axis=0, keepdims=True)
        return sense * np.take_along_axis(loadings, worst, axis=0)[0]
