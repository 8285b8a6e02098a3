"""An independent rating of a symmetric continuous slab by the strip method.

"V Slab" is the V Slab Superstructure Design Check; article numbers are AASHTO LRFD's.
Kip and ft along the bridge; inches and ksi within a section.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tests.validation.plane_frame import Array, Member, section_forces, solve
from tests.validation.rating_trucks import DESIGN_TRUCK, VEHICLES, Truck, both_ways

STEP = 0.02  # ft between truck positions
FC, FY = 4.0, 60.0
LANE_LOADS = {"HL-93": 0.64, "LANE-TYPE": 0.2}
BAR_SIZES = {5: (0.625, 0.31), 7: (0.875, 0.60), 8: (1.0, 0.79), 9: (1.128, 1.00)}


@dataclass(frozen=True, kw_only=True)
class Bar:
    strip: str
    face: str
    cut: bool
    diameter: float
    area: float  # in2/ft
    spacing: float
    start: float
    end: float


def read_bars(text: str) -> list[Bar]:
    """The BAR commands of a deck or a report."""
    bars = []
    for line in text.splitlines():
        if line.strip().startswith(("BAR I,", "BAR E,")):
            strip, face, kind, size, *numbers = line.strip()[4:].replace(" ", "").split(",")
            diameter, area = BAR_SIZES[int(size)]
            spacing, start, end = map(float, numbers)
            bars.append(
                Bar(
                    strip={"I": "interior", "E": "exterior"}[strip],
                    face=face,
                    cut=kind == "C",
                    diameter=diameter,
                    area=area * 12 / spacing,
                    spacing=spacing,
                    start=start,
                    end=end,
                )
            )
    return bars


@dataclass(frozen=True, kw_only=True)
class Slab:
    spans: tuple[float, ...]
    thickness: float
    pier_thickness: float
    haunch_length: float = 1.0
    roadway: float
    width: float
    skew_reduced: float = 0.0  # degrees
    cover: dict[str, float]
    epoxy: str  # the coated faces
    wear: float
    railing: float  # half of it is spread over the width
    surfacing: float
    condition: float = 1.0
    bars: list[Bar]

    @cached_property
    def supports(self) -> Array:
        return np.cumsum([0.0, *self.spans])

    def depth(self, x: Array | float) -> Array:
        """A parabola that runs out level into the span."""
        from_pier = np.abs(np.subtract.outer(x, self.supports[1:-1])).min(axis=-1)
        rise = np.clip(1 - from_pier / self.haunch_length, 0, 1) ** 2
        return self.thickness + (self.pier_thickness - self.thickness) * rise

    # Capacity

    def effective_depth(self, bar: Bar, x: Array | float) -> Array:
        wear = self.wear if bar.face == "B" else 0.0
        return self.depth(x) - wear - self.cover[bar.face] - bar.diameter / 2

    def cut_offs(self, bar: Bar) -> tuple[float, float]:
        """V Slab, "Top bar cutoff": the largest of d, 15 diameters and span / 20 from each end."""

        def extension(end: float) -> float:
            span = self.spans[int(np.searchsorted(self.supports, end)) - 1]
            d = float(self.effective_depth(bar, end))
            return max(d / 12, 15 * bar.diameter / 12, span / 20)

        return bar.start + extension(bar.start), bar.end - extension(bar.end)

    def development_length(self, bar: Bar) -> float:
        """5.10.8.2.1, with the factors of V Slab's "Development and splice values". In ft."""
        location = 1.3 if bar.face == "T" else 1.0
        coating = 1.5 if bar.face in self.epoxy else 1.0
        # Cut bars alternate with main bars, so the layer's spacing is half the set's.
        confining = min(self.cover[bar.face] + bar.diameter / 2, bar.spacing / 4)
        confinement = np.clip(bar.diameter / confining, 0.4, 1.0)
        basic = 2.4 * bar.diameter * FY / np.sqrt(FC)
        return basic * min(location * coating, 1.7) * confinement / 12

    def working_area(self, bar: Bar, x: Array) -> Array:
        """A cut bar counts for nothing up to its cut-off, and then as far as it has developed."""
        if not bar.cut:
            return bar.area * ((bar.start <= x) & (x < bar.end))
        first, last = self.cut_offs(bar)
        developed = np.minimum(x - bar.start, bar.end - x) / self.development_length(bar)
        return bar.area * np.minimum(developed, 1) * ((first < x) & (x < last))

    def capacity(self, strip: str, face: str, x: Array) -> Array:
        """V Slab, "Tension / compression control check": 0.9 As fy (d - a/2)."""
        bars = [bar for bar in self.bars if (bar.strip, bar.face) == (strip, face)]
        areas = np.array([self.working_area(bar, x) for bar in bars])
        steel = areas.sum(axis=0)
        d = (areas * [self.effective_depth(bar, x) for bar in bars]).sum(axis=0) / steel
        a = steel * FY / (0.85 * FC * 12)
        assert np.all(0.003 * (0.85 * d / a - 1) > 0.005), "not tension-controlled"
        return self.condition * 0.9 * steel * FY * (d - a / 2) / 12

    # Strips

    @cached_property
    def strip_width(self) -> dict[str, float]:
        """V Slab, "Distribution factors": 4.6.2.3 and 4.6.2.1.4b, on the shortest span."""
        span = min(*self.spans, 60)
        one_lane = (10 + 5 * np.sqrt(span * min(self.width, 30))) / 12
        several = (84 + 1.44 * np.sqrt(span * min(self.width, 60))) / 12
        full = min(one_lane, several, self.width / (self.roadway // 12))
        edge = min((self.width - self.roadway) / 2 + 1 + full / 4, full / 2, 6)
        return {"interior": full, "exterior": edge}

    @property
    def edge_roadway(self) -> float:
        return self.strip_width["exterior"] - (self.width - self.roadway) / 2

    # Analysis

    @cached_property
    def x(self) -> Array:
        """Every 0.2 ft of the left half, the cut-offs, and both sides of each main bar's end."""
        points = [*np.arange(1, 5 * self.supports[-1]) / 5]
        for bar in self.bars:
            points += self.cut_offs(bar) if bar.cut else [bar.end - 1e-6, bar.end]
        return np.unique([x for x in points if x <= self.supports[-1] / 2])

    @cached_property
    def influence(self) -> Array:
        """Moment and shear at each x (columns), from a unit load at every STEP (rows)."""
        members = [
            Member(
                start=i,
                end=i + 1,
                length=span,
                upright=False,
                depth=lambda x, left=self.supports[i]: self.depth(left + x) / 12,
                load_points=np.arange(round(span / STEP)) * STEP,
            )
            for i, span in enumerate(self.spans)
        ]
        held = [0, *range(1, 3 * len(self.supports), 3)]
        rows = []
        for loaded in members:
            count = len(loaded.load_points)
            loads = [np.eye(len(m.load_points), count) * (m is loaded) for m in members]
            columns = []
            for member, ends, load in zip(members, solve(members, held, loads), loads, strict=True):
                local = self.x - self.supports[member.start]
                local = local[(local >= 0) & (local < member.length)]
                columns.append(section_forces(member, ends, load, local)[:2])
            rows.append(np.concatenate(columns, axis=1).transpose(0, 2, 1))
        return np.ascontiguousarray(np.concatenate(rows, axis=1))

    @cached_property
    def uniform_moment(self) -> Array:
        return self.influence[0].sum(axis=0) * STEP

    def permanent(self, strip: str, sign: int) -> Array:
        """V Slab, "Dead load". A load that relieves takes its smallest factor (Table 3.4.1-2)."""
        railing, surfacing = 0.5 * 2 * self.railing / self.width, self.surfacing
        if strip == "exterior":
            railing += 0.5 * self.railing / self.strip_width[strip]
            surfacing *= self.edge_roadway / self.strip_width[strip]
        weight = 0.150 * self.depth(np.arange(len(self.influence[0])) * STEP) / 12
        dc = sign * (weight + railing) @ self.influence[0] * STEP
        dw = sign * surfacing * self.uniform_moment
        return np.maximum(1.25 * dc, 0.90 * dc) + np.maximum(1.50 * dw, 0.65 * dw)

    def lane_moments(self, vehicle: str, sign: int) -> list[tuple[Array, Array]]:
        """The axles' part and the lane load's part, of each loading of one lane."""
        adverse = np.maximum(sign * self.influence[0], 0)  # axles that relieve are neglected
        axles, lane = one_lane(vehicle, adverse)
        if vehicle == "LANE-TYPE":  # a pair for negative moment, between points of contraflexure
            share = (self.uniform_moment < 0) * (sign < 0)
            return [(share * axles, share * lane)]
        if vehicle != "HL-93" or sign > 0:
            return [(axles, lane)]
        # 3.6.1.3.1: 90% of two trucks at least 50 ft apart, between the points of contraflexure.
        pair, apart = np.zeros_like(axles), round((28 + 50) / STEP)
        for truck in both_ways([DESIGN_TRUCK]):
            one = drive(truck, adverse)
            pair = np.maximum(pair, (one[apart:] + np.maximum.accumulate(one)[:-apart]).max(axis=0))
        share = 0.9 * (self.uniform_moment < 0)
        return [(axles, lane), (share * 1.33 * pair, share * lane)]

    def rate(self, vehicle: str) -> dict[tuple[str, str], Array]:
        """Rating factors at each x for a live-load factor of 1, by strip and effect."""
        skew = min(1.05 - 0.25 * np.tan(np.radians(self.skew_reduced)), 1.0)  # 4.6.2.3-3
        # V Slab, "Exterior strip calculations": a wheel line, and its share of the 10-ft lane load.
        shares = {"interior": (1.0, 1.0), "exterior": (0.5, self.edge_roadway / 10)}
        factors = {}
        for effect, face, sign in (("positive moment", "B", 1), ("negative moment", "T", -1)):
            loadings = self.lane_moments(vehicle, sign)
            for strip, (of_axles, of_lane) in shares.items():
                moment = np.max([of_axles * axles + of_lane * lane for axles, lane in loadings], 0)
                live = skew * moment / self.strip_width[strip]
                reserve = self.capacity(strip, face, self.x) - self.permanent(strip, sign)
                factors[strip, effect] = reserve / np.maximum(live, 1e-9)
        return factors


def one_lane(vehicle: str, adverse: Array) -> tuple[Array, Array]:
    """The largest effect of the axles, with their dynamic allowance, and that of the lane load."""
    axles = [drive(truck, adverse).max(axis=0) for truck in both_ways(VEHICLES[vehicle])]
    return 1.33 * np.max(axles, axis=0), LANE_LOADS.get(vehicle, 0) * adverse.sum(axis=0) * STEP


def drive(truck: Truck, influence: Array) -> Array:
    """The effect at every position of the truck (rows), from first axle on to last axle off."""
    loads, spacings = truck
    offsets = np.round(np.cumsum([0, *spacings]) / STEP).astype(int)
    effect = np.zeros((len(influence) + offsets[-1], influence.shape[1]))
    for load, offset in zip(loads, offsets, strict=True):
        effect[offset : offset + len(influence)] += load * influence
    return effect
