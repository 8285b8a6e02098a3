"""The steel that each point needs, what asks for it, and the transverse steel of each span."""

from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.slab.analysis.structure import Sections
from spanrate.programs.slab.checks.demands import Demands
from spanrate.programs.slab.checks.limits import fatigue_of, other_face
from spanrate.programs.slab.concrete import CrossSection
from spanrate.programs.slab.model import FOOT, Face, Strip
from spanrate.results.arrays import Array, Index
from spanrate.spec.concrete import flexure, reinforcement, service
from spanrate.spec.terms import Term, given

CAUSES = ("strength", "1.2 Mcr", "1.33 Mu", "temperature", "fatigue")
_MOST_ROUNDS = 60
_SETTLED = 1e-4


@dataclass(frozen=True, kw_only=True, eq=False)
class RequiredSteel:
    """In^2 a foot, by (strip, face, point); infinite where no yielding steel is enough.

    `cause` indexes CAUSES. `at_strength` is the section with the steel that strength alone needs.
    """

    area: Array
    cause: Index
    for_strength: Term
    at_strength: flexure.Flexure


@dataclass(frozen=True, kw_only=True)
class TransverseSteel:
    """In^2 a foot of one span's length."""

    temperature: float
    distribution: float

    @property
    def bottom(self) -> float:
        return max(self.temperature, self.distribution)


def temperature_steel(sections: Sections) -> Term:
    width = given("W", FOOT * sections.structure.slab.plan.overall_width, "in", "Slab width")
    h = given("h", sections.depth, "in", "Depth of the slab")
    return reinforcement.temperature_area(width, h, sections.structure.concrete.fy)


def required_steel(sections: Sections, demands: Demands) -> RequiredSteel:
    """At the depth of the bars that are there."""
    section, mu = sections.section, demands.strength
    cracking = reinforcement.cracking_resistance(section.rupture).value
    overload = reinforcement.OVERLOAD_ALLOWANCE * mu.value
    for_strength, at_strength = _area_for(section, mu)
    for_minimum = _area_for(section, given("Mmin", np.minimum(cracking, overload)))[0].value
    crushes = at_strength.phi.chosen == flexure.COMPRESSION_CONTROLLED
    strength = np.where(mu.value > 0, np.where(crushes, np.inf, for_strength.value), 0.0)
    least = np.where(mu.value > 0, for_minimum, 0.0)
    areas = [
        strength,
        np.where(cracking <= overload, least, 0.0),
        np.where(cracking > overload, least, 0.0),
        np.broadcast_to(temperature_steel(sections).value, strength.shape),
    ]
    if demands.fatigue is not None:
        areas.append(_area_for_fatigue(section, demands.fatigue, areas[-1]))
    stacked = np.nan_to_num(areas, nan=np.inf, posinf=np.inf)
    return RequiredSteel(
        area=stacked.max(axis=0),
        cause=stacked.argmax(axis=0),
        for_strength=for_strength,
        at_strength=at_strength,
    )


def transverse_steel(sections: Sections, required: RequiredSteel) -> list[TransverseSteel]:
    temperature = temperature_steel(sections).value
    main = required.area[Strip.INTERIOR, Face.BOTTOM]
    found = []
    for number, span in enumerate(sections.structure.slab.spans):
        own = sections.span == number
        most = given("As", main[own].max())
        distribution = reinforcement.distribution_area(most, given("L", span.length))
        found.append(
            TransverseSteel(
                temperature=float(temperature[own].max()), distribution=float(distribution.value)
            )
        )
    return found


def _area_for(section: CrossSection, moment: Term) -> tuple[Term, flexure.Flexure]:
    """More steel may lower phi, which calls for more steel again."""
    b, fc, fy = section.concrete.b, section.concrete.fc, section.concrete.fy
    phi = np.full(moment.value.shape, flexure.TENSION_CONTROLLED_FACTOR)
    for _ in range(_MOST_ROUNDS):
        factor = given("phi", phi, "", "Resistance factor")
        area = reinforcement.required_area(moment, section.d, b, fc, fy, factor)
        found = flexure.singly_reinforced(area, section.d, b, fc, fy)
        last, phi = phi, np.where(area.value > 0, found.phi.value, phi)
        if np.abs(phi - last).max() < _SETTLED:
            break
    return area, found


def _area_for_fatigue(section: CrossSection, moments: tuple[Term, Term], floor: Array) -> Array:
    """Stresses fall almost in proportion to the area, so scaling it settles quickly."""
    other, area = other_face(section), floor
    allowed = service.fatigue_threshold(given("fmin", 0.0), section.concrete.fy).value
    for _ in range(_MOST_ROUNDS):
        limit = fatigue_of(replace(section, area=given("As", area)), other, *moments).limit
        used = (allowed + limit.demand.value - limit.capacity.value) / allowed
        last, area = area, np.maximum(np.where(limit.applies, area * used, 0.0), floor)
        if np.abs(area - last).max() < _SETTLED:
            break
    return area
