"""The checks of a cross-section under its moments: strength, cracking and fatigue."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.programs.slab.checks.demands import Demands
from spanrate.programs.slab.concrete import CrossSection
from spanrate.programs.slab.model import Practice
from spanrate.results.arrays import Array, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.concrete import reinforcement, service
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given

_ROUNDING = 1e-9


@dataclass(frozen=True, eq=False)
class Limit:
    """`demand` must not exceed `capacity` wherever the limit `applies`."""

    name: CheckName
    demand: Term
    capacity: Term
    applies: Mask

    @cached_property
    def reserve(self) -> Array:
        """Capacity over demand: infinite where there is nothing to check, 0 with no steel."""
        demand = self.demand.value
        with np.errstate(all="ignore"):
            reserve = np.where(demand <= 0, np.inf, self.capacity.value / demand)
        return np.where(self.applies, np.where(np.isnan(reserve), 0.0, reserve), np.inf)

    @property
    def fails(self) -> Mask:
        return self.reserve < 1 - _ROUNDING


@dataclass(frozen=True, kw_only=True, eq=False)
class OtherFace:
    """The steel that is in tension when the moment reverses."""

    area: Array
    d: Array
    dc: Array


def other_face(section: CrossSection) -> OtherFace:
    """Of a section over (strip, face, point)."""
    area, d, dc = (term.value[:, ::-1] for term in (section.area, section.d, section.dc))
    return OtherFace(area=area, d=d, dc=dc)


@dataclass(frozen=True, kw_only=True, eq=False)
class Fatigue:
    """Ksi, tension positive."""

    largest: Term
    smallest: Term
    limit: Limit


@dataclass(frozen=True, kw_only=True, eq=False)
class SectionChecks:
    demands: Demands
    strength: Limit
    minimum_steel: Limit
    crack_spacing: Limit
    service_stress: Limit
    fatigue: Fatigue | None

    @property
    def limits(self) -> list[Limit]:
        always = [self.strength, self.minimum_steel, self.crack_spacing, self.service_stress]
        return always + ([self.fatigue.limit] if self.fatigue else [])


def check_section(
    section: CrossSection, other: OtherFace, demands: Demands, practice: Practice
) -> SectionChecks:
    mu, ms, flexure = demands.strength, demands.service, section.flexure
    mr = derived("Mr", "kip-in", "Factored resistance", flexure.phi * flexure.mn, "5.6.3.2.1-1")
    least = reinforcement.minimum_resistance(mu, section.rupture)
    stretched = mu.value > 0
    cracks = ms.value > practice.crack_control_threshold * section.rupture.value
    fss = derived("fss", "ksi", "Service stress in the bars", section.cracked.steel_stress(ms))
    allowed = service.crack_control_spacing(
        fss, section.cracked.c, section.h, section.dc, section.exposure
    )
    stress_limit = service.service_stress_limit(section.concrete.fy)
    return SectionChecks(
        demands=demands,
        strength=Limit(CheckName("flexural strength", "5.6.3.2", "kip-in"), mu, mr, stretched),
        minimum_steel=Limit(CheckName("minimum steel", "5.6.3.3", "kip-in"), least, mr, stretched),
        crack_spacing=Limit(
            CheckName("crack control spacing", "5.6.7", "in"), section.spacing, allowed, cracks
        ),
        service_stress=Limit(
            CheckName("service stress in the bars", "5.6.7", "ksi"), fss, stress_limit, cracks
        ),
        fatigue=None if demands.fatigue is None else fatigue_of(section, other, *demands.fatigue),
    )


def fatigue_of(section: CrossSection, other: OtherFace, most: Term, least: Term) -> Fatigue:
    """Every section that the fatigue moment stretches is taken as cracked."""
    concrete, cracked, h = section.concrete, section.cracked, section.h
    d = given("d'", other.d, "in", "Effective depth of the other face's steel")
    area = given("As'", other.area, "in^2", "The other face's steel")
    apart = h - section.dc - given("dc'", other.dc, "in", "Other face to its bars' centre")
    reversed_ = service.cracked_section(area, d, concrete.b, concrete.n, "kd'")
    largest = derived("fmax", "ksi", "Largest stress in the bars", cracked.steel_stress(most))
    smallest = first_that_applies(
        "fmin",
        "ksi",
        "Smallest stress in the bars",
        Equation("", cracked.steel_stress(least), least.value >= 0, "they stay in tension"),
        Equation(
            "",
            reversed_.stress_at(d - apart, 0 - least),
            other.area > 0,
            "the moment reverses, and the other face cracks",
        ),
        Equation(
            "",
            concrete.n * least * (h / 2 - section.dc) / (concrete.b * h**3 / 12),
            because="the moment reverses, and the other face has no steel",
        ),
    )
    limit = Limit(
        CheckName("fatigue of the bars", "5.5.3.2", "ksi"),
        derived("df", "ksi", "Factored stress range", largest - smallest, "5.5.3.1-1"),
        service.fatigue_threshold(smallest, concrete.fy),
        most.value > 0,
    )
    return Fatigue(largest=largest, smallest=smallest, limit=limit)
