"""Checks of the bars as they are laid, whatever the load."""

from dataclasses import dataclass

import numpy as np

from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.bars import PlacedBar
from spanrate.programs.slab.checks.limits import Limit
from spanrate.programs.slab.checks.required_steel import temperature_steel
from spanrate.programs.slab.model import Face, Strip
from spanrate.programs.slab.profile import Points
from spanrate.results.arrays import Array
from spanrate.results.ratings import CheckName
from spanrate.results.result import Failure
from spanrate.spec.concrete import reinforcement
from spanrate.spec.terms import given

_SHORT_BAR = CheckName("bar too short to develop", "5.10.8.2.1", "ft")
_SHARE_CUT = CheckName("over half of the steel cut off", "5.10.8.1.2a", "in^2")
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Fault:
    """A check that fails at one point of one face."""

    name: CheckName
    strip: Strip
    face: Face
    x: float
    demand: float
    capacity: float

    @property
    def failure(self) -> Failure:
        check = f"{self.name.check}, {self.face.label} face"
        return Failure(check=check, article=self.name.article, member=self.strip.label, x=self.x)


def faults_of(limit: Limit, x: Array) -> list[Fault]:
    """The failures of a limit over (strip, face, point); the two sides of a point count once."""
    fails = limit.fails
    demand, capacity = (
        np.broadcast_to(t.value, fails.shape) for t in (limit.demand, limit.capacity)
    )
    found = {
        (strip, face, x[point]): Fault(
            name=limit.name,
            strip=Strip(strip),
            face=Face(face),
            x=float(x[point]),
            demand=float(demand[strip, face, point]),
            capacity=float(capacity[strip, face, point]),
        )
        for strip, face, point in np.argwhere(fails).tolist()
    }
    return list(found.values())


def detailing_faults(structure: Structure) -> list[Fault]:
    bars = structure.reinforcement
    sections = structure.at(
        structure.profile.points([*bars.ends, *structure.profile.haunch_points(1)])
    )
    steel = bars.present(sections.points)
    area, spacing = given("As", steel.area), given("s", steel.spacing)
    everywhere, laid = np.ones(steel.area.shape, dtype=bool), steel.area > 0
    limits = [
        Limit(
            CheckName("shrinkage and temperature steel", "5.10.6", "in^2"),
            temperature_steel(sections),
            area,
            everywhere,
        ),
        Limit(
            CheckName("bars too far apart", "5.10.3.2", "in"),
            spacing,
            reinforcement.largest_spacing(given("h", sections.depth)),
            laid,
        ),
        Limit(
            CheckName("bars too close together", "5.10.3.1.1", "in"),
            reinforcement.smallest_spacing(given("db", steel.diameter)),
            spacing,
            laid,
        ),
        Limit(
            CheckName("less steel at the edge than in the interior", "9.7.1.4", "in^2"),
            given("Asi", steel.area[Strip.INTERIOR]),
            area,
            everywhere,
        ),
    ]
    faults = [fault for limit in limits for fault in faults_of(limit, sections.points.x)]
    return faults + [fault for placed in bars.bars for fault in _end_faults(structure, placed)]


def _end_faults(structure: Structure, placed: PlacedBar) -> list[Fault]:
    bar, faults = placed.bar, []

    def check(name: CheckName, x: float, demand: float, capacity: float) -> None:
        if demand > capacity + _ROUNDING:
            faults.append(Fault(name, bar.strip, bar.face, x, demand, capacity))

    needed = len(placed.free_ends) * placed.development_length
    check(_SHORT_BAR, (bar.start + bar.end) / 2, needed, bar.length)
    if not bar.main:
        ends = np.array([bar.start, bar.end])
        bars = structure.reinforcement
        inside = bars.present(Points(ends, np.array([True, False]))).area[bar.strip, bar.face]
        outside = bars.present(Points(ends, np.array([False, True]))).area[bar.strip, bar.face]
        for x, before, after in zip(ends.tolist(), inside.tolist(), outside.tolist(), strict=True):
            if 0 < x < structure.profile.length:
                check(_SHARE_CUT, x, before - after, reinforcement.LARGEST_SHARE_CUT * before)
    return faults
