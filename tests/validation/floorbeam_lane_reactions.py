"""What one traffic lane hands to a floorbeam, by marching every truck along the bridge.

Section numbers are the FBLRFD manual's. Kip and ft.
"""

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

STEP = 0.05  # ft between truck positions; it divides every spacing
LANE_LOAD = 0.64

# Axle loads and spacings.
TRUCKS = {
    "EV2": [((24, 33.5), (15,))],
    "EV3": [((24, 31, 31), (15, 4))],
    "P-82": [((15, *(27,) * 7), (11, 4, 4, 24, 4, 4, 4))],
    "SU7": [((11.5, 8, 8, 17, 17, 8, 8), (10, 4, 4, 4, 4, 4))],
    "TYPE3S2": [((10, *(15.5,) * 4), (11, 4, 22, 4))],
    "H20": [((8, 32), (14,))],
    "HS20": [((8, 32, 32), (14, 14 + half / 2)) for half in range(33)],
    "ML-80": [((13.68, 20.6, 20.6, 20.6), (10, 4, 4))],
    "TK527": [((8.24, 8.24, 8.24, 20.6, 20.6, 8.24, 8.24), (14, 4, 4, 4, 4, 4))],
    "SU6TV": [((5.75, 8, 8, 25.63, 25.63, 8, 8, 8, 17, 17, 8), (10, 4, 4, 4, 4, 14, 4, 4, 4, 4))],
}
TANDEM_AXLE = {"HL-93": 25, "PHL-93": 31.25}
TRUCK_PAIR_SHARE = {"HL-93": 0.9, "PHL-93": 1.0}


@dataclass(frozen=True)
class Special:
    """SLL and SAL, with every axle counted."""

    axles: tuple[float, ...]
    spacings: tuple[float, ...]
    increase: float = 1.0
    lane_load: float = 0.0
    impact: float = 1.33


@dataclass(frozen=True)
class Floor:
    """The stringers, or the slab, running over the floorbeams."""

    spacings: tuple[float, ...]
    number: int  # of the floorbeam that is rated
    continuous: bool = False

    @cached_property
    def supports(self):
        return np.concatenate([[0], np.cumsum(self.spacings)])

    @cached_property
    def places(self):
        return np.linspace(0, self.supports[-1], round(self.supports[-1] / STEP) + 1)

    @cached_property
    def line(self):
        """3.4.4: the reaction's influence line. Continuous stringers are one simple span from end
        to end, with the inner reactions found so that nothing deflects at the inner floorbeams."""
        if not self.continuous:
            return np.interp(
                self.places, self.supports, np.eye(len(self.supports))[self.number - 1]
            )
        length, inner = self.supports[-1], self.supports[1:-1]

        def sag(loaded):
            near, far = np.minimum.outer(inner, loaded), length - np.maximum.outer(inner, loaded)
            return near * far * (length**2 - near**2 - far**2)

        return np.linalg.solve(sag(inner), sag(self.places))[self.number - 2]

    def area(self, start=0.0, end=np.inf):
        """3.4.2: the reaction to 1 kip/ft."""
        loaded = (self.places > start - STEP / 2) & (self.places < end + STEP / 2)
        return np.trapezoid(self.line[loaded], dx=STEP)

    def helping(self, sense):
        """The line where it adds to a downward (+1) or an upward (-1) reaction."""
        return np.maximum(sense * self.line, 0)

    def lane_area(self, sense):
        """3.4.4.5."""
        return np.trapezoid(self.helping(sense), dx=STEP)


def march(line, trucks):
    """3.4.4.2: the largest reaction, over every position and both directions."""
    largest = 0.0
    turned = [(axles[::-1], spacings[::-1]) for axles, spacings in trucks]
    for axles, spacings in trucks + turned:
        offsets = np.rint(np.cumsum([0, *spacings]) / STEP).astype(int)
        total = np.zeros(len(line) + offsets[-1])
        for axle, offset in zip(axles, offsets, strict=True):
            total[offset : offset + len(line)] += axle * line
        largest = max(largest, total.max())
    return largest


def design_load(floor, name, sense):
    """3.4.4.6 and 3.4.4.7. The lane load takes no dynamic allowance (3.4.4.12)."""
    line, lane, axle = floor.helping(sense), LANE_LOAD * floor.lane_area(sense), TANDEM_AXLE[name]
    single = 1.33 * march(line, [((axle, axle), (4,)), *TRUCKS["HS20"]]) + lane
    if sense < 0 or floor.number == 1:
        return single
    tandems = [((axle,) * 4, (4, gap, 4)) for gap in range(26, 41)]
    trucks = [((8, 32, 32) * 2, (14, 14, gap, 14, 14)) for gap in range(50, 120, 2)]
    return max(
        single,
        1.33 * march(line, tandems) + lane,
        TRUCK_PAIR_SHARE[name] * (1.33 * march(line, trucks) + lane),
    )


@cache
def lane_reaction(floor, vehicle, sense):
    """The size of one lane's downward (+1) or upward (-1) reaction, with dynamic allowance."""
    if isinstance(vehicle, Special):
        axles = march(sense * floor.line, [(vehicle.axles, vehicle.spacings)])
        lane = vehicle.lane_load * floor.lane_area(sense)
        return vehicle.impact * vehicle.increase * axles + lane
    if vehicle in TANDEM_AXLE:
        return design_load(floor, vehicle, sense)
    if vehicle in ("H20", "HS20"):  # 3.4.4.11
        line = floor.helping(sense)
        lane = LANE_LOAD * floor.lane_area(sense) + 26 * line.max()
        return 1.33 * max(march(line, TRUCKS[vehicle]), lane)
    impact = 1.20 if vehicle == "P-82" else 1.33
    if max(floor.spacings) <= 6:  # 3.4.4: S/6 of the heaviest axle
        return impact * max(sense, 0) * floor.spacings[0] / 6 * max(TRUCKS[vehicle][0][0])
    return impact * march(sense * floor.line, TRUCKS[vehicle])
