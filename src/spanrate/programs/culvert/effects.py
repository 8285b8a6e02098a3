"""The unfactored effects that a result lists."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.culvert.analysis.fills import Fill
from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR
from spanrate.programs.culvert.checks.hinged_wall import HingedWall
from spanrate.programs.culvert.checks.ratings import Ratings
from spanrate.results.arrays import Array
from spanrate.results.result import Effects


def effects_of(ratings: Ratings) -> Iterator[Effects]:
    """A vehicle that is rated at several levels has the presence factor of the first."""
    strip = ratings.strip
    shown = {name: at[strip.stations.is_twentieth[at]] for name, at in strip.members.items()}
    for survey in ratings.surveys:
        fill = survey.factors.fill
        static = {**strip.permanent(fill), "LS": strip.surcharge(fill)}
        loads = {load: np.array([effect, effect]) for load, effect in static.items()}
        for number, case in enumerate(survey.factors.cases):
            largest, turned = survey.envelopes[:, number].swapaxes(0, 1)
            loads.setdefault(case.vehicle.name, np.array([largest, -turned]))
        for member, at in shown.items():
            for load, extremes in loads.items():
                yield _record(member, load, fill, strip.x[at], *extremes[..., at])
        for wall in ratings.walls:
            yield from _wall_effects(wall, fill)


def _wall_effects(wall: HingedWall, fill: Fill) -> Iterator[Effects]:
    none = np.zeros(len(wall.x))
    loads = {load: (none, none, none - thrust) for load, thrust in wall.thrusts(fill).items()}
    loads |= {load: (*wall.bending(*ends), none) for load, ends in wall.pressures(fill).items()}
    for load, effects in loads.items():
        twentieths = np.array(effects)[:, ::2]
        yield _record(wall.piece.member, load, fill, wall.x[::2], twentieths, twentieths)


def _record(member: str, load: str, fill: Fill, x: Array, most: Array, least: Array) -> Effects:
    return Effects(
        member=member,
        load=load,
        fill=fill.depth,
        x=x,
        moment_max=most[MOMENT],
        moment_min=least[MOMENT],
        shear_max=most[SHEAR],
        shear_min=least[SHEAR],
        axial_max=most[AXIAL],
        axial_min=least[AXIAL],
    )
