"""The moments that a slab is designed and checked for: HL-93 and every vehicle of the deck."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import FATIGUE_I_FACTOR, FATIGUE_II_FACTOR, STRENGTH_I
from spanrate.programs.slab.analysis.live_loads import (
    DESIGN_LOAD,
    LiveEffect,
    Loading,
    fatigue_loading,
    live_moments,
    loading_of,
)
from spanrate.programs.slab.analysis.ratings import Case
from spanrate.programs.slab.analysis.structure import Sections, Structure
from spanrate.programs.slab.model import FOOT
from spanrate.results.arrays import Array
from spanrate.spec.terms import Term, derived, given

_FATIGUE_FACTORS = {"I": FATIGUE_I_FACTOR, "II": FATIGUE_II_FACTOR}
_UNIT = "kip-in"


@dataclass(frozen=True, kw_only=True, eq=False)
class DesignLoads:
    """`design` is HL-93 at Strength I; `fatigue` is None where there is no fatigue check."""

    design: Case
    others: tuple[Case, ...]
    fatigue: Case | None

    @property
    def strength(self) -> tuple[Case, ...]:
        return (self.design, *self.others)

    @property
    def loadings(self) -> list[Loading]:
        cases = (*self.strength, *([self.fatigue] if self.fatigue else []))
        return list(dict.fromkeys(case.loading for case in cases))


def design_loads(structure: Structure, cases: Sequence[Case]) -> DesignLoads:
    slab = structure.slab
    usual = loading_of(structure, slab.traffic.vehicles[DESIGN_LOAD])
    loading = next((case.loading for case in cases if case.name == DESIGN_LOAD), usual)
    fatigue = None
    if slab.control.fatigue is not None:
        factor = _FATIGUE_FACTORS[slab.control.fatigue]
        fatigue = Case(loading=fatigue_loading(structure), level="inventory", load_factor=factor)
    return DesignLoads(
        design=Case(loading=loading, level="inventory", load_factor=STRENGTH_I.live),
        others=tuple(cases),
        fatigue=fatigue,
    )


@dataclass(frozen=True, kw_only=True, eq=False)
class Demands:
    """Kip-in on a foot of width, by (strip, face, point).

    `fatigue` is the fatigue moment that most stretches each face, then the one that least does.
    """

    strength: Term
    service: Term
    fatigue: tuple[Term, Term] | None

    @property
    def values(self) -> Array:
        return np.array(
            [term.value for term in (self.strength, self.service, *(self.fatigue or ()))]
        )

    @classmethod
    def of(cls, values: Array, remark: str = "") -> "Demands":
        """From an array laid out like `values`."""
        named = zip(_NAMES, values, strict=False)
        return cls.in_order(*(given(name, v, _UNIT, text + remark) for (name, text), v in named))

    @classmethod
    def in_order(cls, strength: Term, service: Term, *fatigue: Term) -> "Demands":
        pair = (fatigue[0], fatigue[1]) if fatigue else None
        return cls(strength=strength, service=service, fatigue=pair)


_NAMES = (
    ("Mu", "Factored moment"),
    ("Ms", "Service moment"),
    ("Mfmax", "Largest fatigue moment"),
    ("Mfmin", "Smallest fatigue moment"),
)


def moments_of(sections: Sections, loads: DesignLoads) -> dict[Loading, LiveEffect]:
    return {loading: live_moments(sections, loading) for loading in loads.loadings}


def factored_live(
    sections: Sections, loads: DesignLoads, moments: Mapping[Loading, LiveEffect]
) -> Array:
    """Kip-ft, by (case of `loads.strength`, strip, face, point)."""
    return np.array(
        [
            case.factored(moments[case.loading]).value * case.applies(sections)
            for case in loads.strength
        ]
    )


def demands_on(
    sections: Sections, loads: DesignLoads, moments: Mapping[Loading, LiveEffect]
) -> Demands:
    worst = factored_live(sections, loads, moments).max(axis=0)
    live = given("ML", worst, "kip-ft", "Largest factored live moment of the design loads")
    dead = sections.service_permanent
    totals = [sections.design_permanent + live, dead + moments[loads.design.loading].on_strips]
    if loads.fatigue is not None:
        truck = loads.fatigue.factored(moments[loads.fatigue.loading])
        reverse = given("ML'", truck.value[:, ::-1], "kip-ft", "The same in the other sense")
        totals += [dead + truck, dead - reverse]
    named = zip(_NAMES, totals, strict=False)
    return Demands.in_order(*(derived(name, _UNIT, text, FOOT * m) for (name, text), m in named))


def interpolated(sections: Sections, exact: Demands) -> Demands:
    """Straight lines between the interval points, which `sections` must include."""
    structure, x = sections.structure, sections.points.x
    marks = np.unique(structure.profile.interval_points(structure.slab.control.intervals))
    known = exact.values[..., np.searchsorted(x, marks)]
    values = np.apply_along_axis(lambda row: np.interp(x, marks, row), -1, known)
    return Demands.of(values, ", interpolated between interval points")
