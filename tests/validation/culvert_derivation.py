"""An independent LRFR rating of a culvert, by driving each truck across in small steps.

"Worksheet" is FDOT's hinged-end culvert example. Kip and ft, on a strip one foot wide.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from tests.validation.culvert_frame import Culvert
from tests.validation.culvert_sections import Section
from tests.validation.plane_frame import Array
from tests.validation.rating_trucks import VEHICLES, Truck, both_ways

MOMENT, SHEAR, AXIAL = range(3)
SURVEY_STEP, FINE_STEP = 0.5, 0.02  # ft
# Worksheet, "Dead Load": factors on DC, DW, EV and EH. EH that relieves is 30 pcf in place of 60.
LARGEST, SMALLEST = np.array([1.25, 1.50, 1.365, 1.4175]), np.array([0.90, 0.65, 0.90, 0.90 / 2])


@dataclass(frozen=True, kw_only=True)
class Crossing:
    """One vehicle, at one level, under one depth of fill."""

    culvert: Culvert
    fill: float
    vehicle: str
    factor: float
    presence: float

    @property
    def axle_share(self) -> float:
        """Worksheet, "Distribution & Impact": 1 + IM, over the width that one axle spreads."""
        wheel = 20 / 12 + 0.06 * self.culvert.span + 1.15 * self.fill
        width = max(8 + 0.12 * self.culvert.span, min(2 * wheel, wheel + 6))
        return max(1 + 0.33 * (1 - self.fill / 8), 1) / width

    @property
    def lane_load(self) -> float:
        """AASHTO 3.6.1.3.3: only on spans over 15 ft."""
        applies = self.vehicle == "HL-93" and self.culvert.span > 15
        return 0.64 / (10 + 1.15 * self.fill) if applies else 0.0

    def patches(self, truck: Truck) -> list[list[float]]:
        """Worksheet, "distributed truck": (start, end, kip). Axles that overlap share a patch."""
        length = 10 / 12 + 1.15 * self.fill
        patches: list[list[float]] = []
        for load, start in zip(truck[0], np.cumsum([0, *truck[1]]), strict=True):
            if patches and start < patches[-1][1]:
                patches[-1][1:] = start + length, patches[-1][2] + load
            else:
                patches.append([start, start + length, load])
        return patches

    def traffic(self, lines: Array, step: float, jumps: list[float]) -> Array:
        """Factored effects at every position of the vehicle (rows), for each influence line.

        Besides the even steps, each end of each patch is put on each jump of the lines."""
        road = self.culvert.road
        areas = np.zeros((len(road), len(lines)))
        areas[1:] = np.cumsum(lines * np.diff(road), axis=1).T
        effects = []
        for truck in both_ways(VEHICLES[self.vehicle]):
            patches = self.patches(truck)
            ends = np.array(patches)[:, :2].ravel()
            positions = np.r_[np.arange(-ends[-1], road[-1], step), *(x - ends for x in jumps)]
            effect = np.tile(self.lane_load * areas[-1], (len(positions), 1))
            for start, end, load in patches:
                for x, sign in ((positions + end, 1), (positions + start, -1)):
                    x = np.clip(x, 0, road[-1])
                    piece = np.searchsorted(road[1:-1], x)
                    area = areas[piece] + lines.T[piece] * (x - road[piece])[:, None]
                    effect += sign * self.axle_share * load / (end - start) * area
            effects.append(effect)
        return self.factor * self.presence * np.vstack(effects)

    def rate(self, force: int, sign: int, chosen: list[int], *, fine: bool) -> Array:
        """The least rating factor of each chosen section, for one sign of moment or shear."""
        sections = [self.culvert.sections[i] for i in chosen]
        # Worksheet, "Influence Vectors": load counts only where it adds to the rated force, and
        # the forces that go with it come from that same load.
        lines = self.culvert.influence[: 3 if fine or force == SHEAR else 1, chosen]
        lines = lines * (sign * lines[force] > 0)
        jumps = [0.0, self.culvert.road[-1]]
        if fine and force == SHEAR:
            jumps += [section.x for section in sections if section.member == "top slab"]
        step = FINE_STEP if fine else SURVEY_STEP
        traffic = self.traffic(lines.reshape(-1, lines.shape[-1]), step, jumps)
        traffic = traffic.T.reshape(len(lines), len(chosen), -1)
        rate = self.rate_shear if force == SHEAR else self.rate_moment
        return np.array(
            [
                rate(section, sign, self.fixed_loads[:, i], traffic[:, k], fine=fine)
                for k, (i, section) in enumerate(zip(chosen, sections, strict=True))
            ]
        )

    @cached_property
    def fixed_loads(self) -> Array:
        return self.culvert.fixed_loads(self.fill)

    def rate_moment(
        self, section: Section, sign: int, fixed: Array, traffic: Array, *, fine: bool
    ) -> float:
        """Each permanent load takes its worse factor, and surcharge counts only where it adds."""
        if fine:  # TDOT equation 3.2: below this thrust, flexure alone decides
            thrust = -np.minimum(fixed[AXIAL], 0) @ [*LARGEST, self.factor] - traffic[AXIAL].min()
            assert thrust < 0.1 * section.fc * 12 * section.thickness
        *permanent, surcharge = sign * fixed[MOMENT]
        dead = np.maximum(LARGEST * permanent, SMALLEST * permanent).sum()
        live = np.max(sign * traffic[MOMENT]) + self.factor * max(surcharge, 0)
        return (self.culvert.condition * section.moment_capacity(sign) - dead) / max(live, 1e-9)

    def rate_shear(
        self, section: Section, sign: int, fixed: Array, traffic: Array, *, fine: bool
    ) -> float:
        """Worksheet, "Top Slab Rating Factors": the resistance is that under the factored loads.

        It depends on the moment and the thrust, so the fine pass tries every set of factors."""
        adds = sign * fixed[SHEAR] > 1e-9
        traffic = traffic[:, sign * traffic[SHEAR] >= 0.5 * np.max(sign * traffic[SHEAR])]
        live = traffic + adds[4] * self.factor * fixed[:, 4:]
        least = np.inf
        for largest in product([True, False], repeat=4) if fine else [adds[:4]]:
            dead = fixed[:, :4] @ np.where(largest, LARGEST, SMALLEST)
            capacity = section.shear_capacity(*(dead[:, None] + live), self.fill)
            reserve = self.culvert.condition * capacity - sign * dead[SHEAR]
            least = min(least, np.min(reserve / np.maximum(sign * live[SHEAR], 1e-9)))
        return least


def hinged_wall(crossing: Crossing) -> float:
    """Worksheet, "Exterior Wall": pinned between its haunches, with the top slab's thrust.

    The thrust's coefficients are those for three cells."""
    culvert, fill = crossing.culvert, crossing.fill
    steel, slab = culvert.steel["EW"][0], culvert.thickness["TS"] / 12
    thrust = 0.90 * (0.150 * slab + culvert.earth(fill)) * 0.400 * culvert.wall_x[1]
    uplift = 1.75 * 1.2 * crossing.axle_share * 32 * 0.080
    a = (steel.area * culvert.fy - thrust + uplift) / (0.85 * culvert.fc * 12)
    capacity = 0.9 * steel.area * culvert.fy * (steel.depth - a / 2) / 12
    arm = (steel.depth - a) / 2 / 12
    length = culvert.height - sum(culvert.haunch) / 12
    x = np.linspace(0, length, 201)
    foot = fill + slab + culvert.height - culvert.haunch[1] / 12
    uniform = x * (length - x) / 2
    earth = 0.060 * (foot * uniform - x * (length**2 - x**2) / 6)
    live = 1.75 * culvert.surcharge(fill) * uniform + uplift * arm
    inventory = np.min((capacity - 1.4175 * earth + thrust * arm) / live)
    # "Exterior Wall (6 of 6)": other vehicles by load factor, presence and gross weight.
    tons = max(sum(loads) for loads, _ in VEHICLES[crossing.vehicle]) / 2
    return inventory * 1.75 / crossing.factor * 1.2 / crossing.presence * 36 / tons


def governing(crossings: list[Crossing], force: int) -> tuple[float, float, Section]:
    """The least rating factor for moment or shear, with its fill and section.

    Every section is surveyed, and all within 10% of the least are rated again in fine steps."""
    sections = crossings[0].culvert.sections
    rated = np.flatnonzero([force == MOMENT or section.shear_rated for section in sections])
    survey = [
        (crossing, sign, crossing.rate(force, sign, list(rated), fine=False))
        for crossing in crossings
        for sign in (1, -1)
    ]
    limit = 1.1 * min(factors.min() for *_, factors in survey)
    found = []
    for crossing, sign, factors in survey:
        if chosen := list(rated[factors <= limit]):
            fine = crossing.rate(force, sign, chosen, fine=True)
            found.append((fine.min(), crossing.fill, sections[chosen[fine.argmin()]]))
    return min(found, key=lambda place: place[0])
