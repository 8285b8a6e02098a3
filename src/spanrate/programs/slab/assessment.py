"""A slab's checks and ratings, together."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spanrate.programs.common.protocol import PermitTrip
from spanrate.programs.slab.analysis.live_loads import LiveEffect, Loading
from spanrate.programs.slab.analysis.peaks import hidden_peaks
from spanrate.programs.slab.analysis.ratings import Case, RatedCase, deck_cases, permit_case, rate
from spanrate.programs.slab.analysis.structure import Sections, Structure
from spanrate.programs.slab.checks.demands import (
    Demands,
    DesignLoads,
    demands_on,
    design_loads,
    interpolated,
    moments_of,
)
from spanrate.programs.slab.checks.detailing import Fault, detailing_faults, faults_of
from spanrate.programs.slab.checks.limits import SectionChecks, check_section, other_face
from spanrate.programs.slab.checks.required_steel import RequiredSteel, required_steel
from spanrate.results.arrays import Array
from spanrate.results.ratings import RatingBlock

# A check that passes by more than this on the search grid passes between its points too.
_CLOSE_CALL = 1.03


@dataclass(frozen=True, kw_only=True, eq=False)
class Assessment:
    """The checks are made at `sections`, under `loads`; each rating has points of its own.

    `cases` are to be rated; `failing` are the points between stations where a check fails.
    """

    sections: Sections
    loads: DesignLoads
    moments: dict[Loading, LiveEffect]
    cases: list[Case]
    failing: list[float]
    trip: PermitTrip | None

    @property
    def structure(self) -> Structure:
        return self.sections.structure

    @cached_property
    def rated(self) -> list[RatedCase]:
        return rate(self.structure, self.cases, self.failing)

    @property
    def blocks(self) -> list[RatingBlock]:
        return [block for rated in self.rated for block in rated.blocks]

    @cached_property
    def exact_checks(self) -> SectionChecks:
        return _checks(self.sections, demands_on(self.sections, self.loads, self.moments))

    @cached_property
    def checks(self) -> SectionChecks:
        """As the deck's practice makes them."""
        if not self.structure.slab.control.practice.interpolates_checks:
            return self.exact_checks
        return _checks(self.sections, interpolated(self.sections, self.exact_checks.demands))

    @cached_property
    def required(self) -> RequiredSteel:
        return required_steel(self.sections, self.checks.demands)

    @cached_property
    def faults(self) -> list[Fault]:
        return self._faults(self.checks) + list(dict.fromkeys(detailing_faults(self.structure)))

    @cached_property
    def masked_faults(self) -> list[Fault]:
        """Checks that fail under the exact moments, and pass only by interpolation."""
        listed = {(fault.name, fault.strip, fault.face, fault.x) for fault in self.faults}
        exact = self._faults(self.exact_checks)
        return [f for f in exact if (f.name, f.strip, f.face, f.x) not in listed]

    def _faults(self, checks: SectionChecks) -> list[Fault]:
        x = self.sections.points.x
        return [fault for limit in checks.limits for fault in faults_of(limit, x)]


def assess(structure: Structure, trip: PermitTrip | None = None) -> Assessment:
    """A permit truck replaces the deck's ratings; the checks keep the deck's own loads."""
    cases = deck_cases(structure)
    loads = design_loads(structure, cases)
    failing = _failures_between_stations(structure, replace(loads, others=()))
    points, grid = structure.stations.including(failing), structure.search_grid
    sections = grid if np.array_equal(points.x, grid.points.x) else structure.at(points)
    return Assessment(
        sections=sections,
        loads=loads,
        moments=moments_of(sections, loads),
        cases=[permit_case(structure, trip)] if trip else cases,
        failing=failing,
        trip=trip,
    )


def _checks(sections: Sections, demands: Demands) -> SectionChecks:
    practice = sections.structure.slab.control.practice
    return check_section(sections.section, other_face(sections.section), demands, practice)


def _failures_between_stations(structure: Structure, loads: DesignLoads) -> list[float]:
    """Where a check fails in a span whose stations all pass it."""

    def curves(sections: Sections) -> Array:
        checks = _checks(sections, demands_on(sections, loads, moments_of(sections, loads)))
        reserve = np.reshape([limit.reserve for limit in checks.limits], (-1, len(sections.points)))
        return np.where(reserve < _CLOSE_CALL, -reserve, -np.inf)

    peaks = hidden_peaks(structure, curves)
    return [peak.x for peak in peaks if peak.value > -1 >= peak.at_stations]
