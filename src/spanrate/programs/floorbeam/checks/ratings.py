"""Every check that a rating depends on, and the ratings."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.common.checks import Lowest, RatedCheck, lowest_of
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import Factored, factored, per_case
from spanrate.programs.floorbeam.checks.flexure import (
    ServiceFlexure,
    StrengthFlexure,
    service_flexure,
    strength_flexure,
)
from spanrate.programs.floorbeam.checks.girder import Girder, girder_of
from spanrate.programs.floorbeam.checks.web_panels import WebPanels, web_panels
from spanrate.results.ratings import CheckName, Effect, RatingBlock
from spanrate.spec.steel.girder import FLEXURE_FACTOR, SHEAR_FACTOR
from spanrate.spec.terms import Term, derived, given

MEMBER = "floorbeam"
SIGNS = (1, -1)
_SHEAR = CheckName("web shear", "6.10.9", "kip")


@dataclass(frozen=True, kw_only=True)
class Origin:
    """Where a block of ratings came from: row `row` of `lowest`."""

    block: RatingBlock
    case: Case
    lowest: Lowest
    row: int


@dataclass(frozen=True, kw_only=True)
class Ratings:
    """Each sequence of checks or loads has the positive sense, then the negative.

    `strength` and `shear` run over `strength_cases`, `service` over `service_cases`; they are
    empty where there is no such case.
    """

    analysis: Analysis
    girder: Girder
    panels: WebPanels
    strength_cases: Sequence[Case]
    service_cases: Sequence[Case]
    strength: Sequence[StrengthFlexure]
    service: Sequence[ServiceFlexure]
    shear_loads: Sequence[Factored]
    shear: Sequence[RatedCheck]
    origins: Sequence[Origin]

    @property
    def blocks(self) -> list[RatingBlock]:
        return [origin.block for origin in self.origins]

    def bendings(self, sign: int) -> list[Bending]:
        """One sense of bending over the strength cases, then over the service cases."""
        senses: Sequence[StrengthFlexure | ServiceFlexure] = (*self.strength, *self.service)
        return [sense.bending for sense in senses if sense.bending.sign == sign]

    def origin_of(self, block: RatingBlock) -> Origin:
        return next(origin for origin in self.origins if origin.block is block)


def rate(analysis: Analysis) -> Ratings:
    girder = girder_of(analysis)
    panels = web_panels(girder)
    strength_cases = [case for case in analysis.cases if case.state.strength]
    service_cases = [case for case in analysis.cases if not case.state.strength]

    def bendings(cases: Sequence[Case]) -> list[Bending]:
        moments = (factored(analysis, cases, "moment", sign) for sign in SIGNS if cases)
        composite = analysis.floorbeam.composite
        return [Bending(girder=girder, moments=each, composite=composite) for each in moments]

    phi = resistance_factor(strength_cases, FLEXURE_FACTOR)
    strength = [strength_flexure(bending, phi) for bending in bendings(strength_cases)]
    service = [service_flexure(bending) for bending in bendings(service_cases)]
    shear_loads = [factored(analysis, strength_cases, "shear", s) for s in SIGNS if strength_cases]
    shear = [shear_check(loads, panels, strength_cases) for loads in shear_loads]
    moments: tuple[Effect, ...] = ("positive moment", "negative moment")
    found: list[tuple[Sequence[Case], Effect, Sequence[RatedCheck]]] = [
        *((strength_cases, e, sense.checks) for e, sense in zip(moments, strength, strict=False)),
        (strength_cases, "shear", shear),
        *((service_cases, e, sense.checks) for e, sense in zip(moments, service, strict=False)),
    ]
    origins = [
        o for cases, e, checks in found if cases for o in _origins(analysis, cases, e, checks)
    ]
    order = {id(case): number for number, case in enumerate(analysis.cases)}
    return Ratings(
        analysis=analysis,
        girder=girder,
        panels=panels,
        strength_cases=strength_cases,
        service_cases=service_cases,
        strength=strength,
        service=service,
        shear_loads=shear_loads,
        shear=shear,
        origins=sorted(origins, key=lambda origin: order[id(origin.case)]),
    )


def resistance_factor(cases: Sequence[Case], phi: float) -> Term:
    if all(case.capacity_factor == 1 for case in cases):
        return given("phi", phi)
    return given("phics", per_case(cases, lambda case: case.capacity_factor)) * given("phi", phi)


def shear_check(loads: Factored, panels: WebPanels, cases: Sequence[Case]) -> RatedCheck:
    resistance = resistance_factor(cases, SHEAR_FACTOR) * panels.vn
    return RatedCheck(
        name=_SHEAR,
        applies=np.ones(loads.live.value.shape, dtype=bool),
        capacity=derived("Vr", "kip", "Factored resistance", resistance),
        permanent=loads.permanent,
        live=loads.live,
    )


def _origins(
    analysis: Analysis, cases: Sequence[Case], effect: Effect, checks: Sequence[RatedCheck]
) -> list[Origin]:
    lowest, names = lowest_of(checks), [check.name for check in checks]
    return [
        Origin(
            case=case,
            lowest=lowest,
            row=row,
            block=RatingBlock(
                vehicle=case.loading.vehicle,
                vehicle_tons=analysis.floorbeam.traffic.vehicles[case.loading.vehicle].tons,
                level=case.level,
                member=MEMBER,
                effect=effect,
                limit_state=case.state.name,
                x=analysis.stations.x,
                rf=lowest.rf[row],
                capacity=lowest.capacity[row],
                permanent=lowest.permanent[row],
                live=lowest.live[row],
                checks=names,
                governs=lowest.governs[row],
                critical=lowest.critical[row],
                sidewalks=case.loading.sidewalks,
            ),
        )
        for row, case in enumerate(cases)
    ]
