"""Factored load effects, for several cases at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import add

import numpy as np

from spanrate.loads.load_factors import CONSTRUCTION_FACTOR
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.dead_loads import ON_COMPOSITE, ON_STEEL
from spanrate.programs.floorbeam.analysis.structure import Quantity
from spanrate.programs.floorbeam.cases import Case, load_modifier, permanent_factors
from spanrate.results.arrays import Array
from spanrate.spec.terms import Term, derived, given

_LETTERS: dict[Quantity, tuple[str, str]] = {
    "moment": ("M", "kip-ft"),
    "shear": ("V", "kip"),
    "deflection": ("d", "in"),
    "reaction": ("R", "kip"),
    "rotation": ("t", "rad"),
    "applied": ("P", "kip"),
}


@dataclass(frozen=True, kw_only=True)
class Factored:
    """One quantity over (cases, points), positive in the direction of `sign`.

    `beside` is live load that is not being rated: pedestrians, and code F's other vehicle.
    `unfactored` has each load by name, with "PL", "beside" and "LL" for the live ones.
    """

    quantity: Quantity
    sign: int
    on_steel: Term
    long_term: Term | None
    beside: Term | None
    live: Term
    unfactored: dict[str, Array]

    @cached_property
    def permanent(self) -> Term:
        total = reduce(add, filter(None, (self.long_term, self.beside)), self.on_steel)
        letter, unit = _LETTERS[self.quantity]
        return derived(f"{letter}D", unit, "Permanent load", total)

    @property
    def total(self) -> Array:
        return self.permanent.value + self.live.value


def per_case(cases: Sequence[Case], read: Callable[[Case], float]) -> Array:
    return np.array([[read(case)] for case in cases], dtype=np.float64)


def factored(analysis: Analysis, cases: Sequence[Case], quantity: Quantity, sign: int) -> Factored:
    """With the largest factor on every permanent load, as the floorbeam manual has it."""
    floorbeam, rows, extreme = analysis.floorbeam, analysis.layout[quantity], int(sign < 0)
    letter, unit = _LETTERS[quantity]
    modifier = load_modifier(floorbeam)
    unfactored: dict[str, Array] = {}

    def product(load: str, effect: Array, factor: Array) -> Term:
        unfactored[load] = np.where(factor != 0, sign * effect, 0.0)
        return given(f"g{load}", factor) * given(f"{letter}{load}", sign * effect, unit)

    def total(suffix: str, meaning: str, products: Sequence[Term]) -> Term:
        term = reduce(add, products)
        if modifier != 1:
            term = (
                given("eta", per_case(cases, lambda c: modifier if c.state.strength else 1)) * term
            )
        return derived(letter + suffix, unit, meaning, term)

    def dead(loads: Sequence[str]) -> list[Term]:
        return [
            product(
                load,
                analysis.dead.effects[load][rows],
                _permanent_factors(analysis, cases, load)[0],
            )
            for load in analysis.dead.present(loads)
        ]

    def vehicle(part: int) -> Array:
        found = [analysis.live[case.loading] for case in cases]
        return np.array([f[min(part, len(f) - 1)].envelope.extremes[extreme, rows] for f in found])

    beside = []
    if analysis.pedestrians and any(case.state.pedestrian for case in cases):
        walking = np.sum([e.extremes[extreme, rows] for e in analysis.pedestrians.values()], axis=0)
        beside.append(product("PL", walking, per_case(cases, lambda case: case.state.pedestrian)))
    if floorbeam.live.mixed:
        beside.append(product("beside", vehicle(1), per_case(cases, lambda c: c.companion_factor)))
    rated = product("LL", vehicle(0), per_case(cases, lambda case: case.live_factor))
    later = dead(ON_COMPOSITE)
    return Factored(
        quantity=quantity,
        sign=sign,
        on_steel=total("D1", "Dead load on the bare steel", dead(ON_STEEL)),
        long_term=total("D2", "Dead load on the finished section", later) if later else None,
        beside=total("P", "Live load that is not being rated", beside) if beside else None,
        live=total("L", "Live load", [rated]),
        unfactored=unfactored,
    )


def uncured(analysis: Analysis, quantity: Quantity, sign: int) -> Factored:
    """The one case of wet concrete on bare steel."""
    floorbeam, rows = analysis.floorbeam, analysis.layout[quantity]
    loads = {
        load: sign * analysis.dead.effects[load][None, rows]
        for load in analysis.dead.present(ON_STEEL)
    }
    effect = CONSTRUCTION_FACTOR * loads["DC1"]
    if "MC1" in loads:
        effect = effect + floorbeam.load_factors["MC1"]["Construction"] * loads["MC1"]
    letter, unit = _LETTERS[quantity]
    return Factored(
        quantity=quantity,
        sign=sign,
        on_steel=given(f"{letter}D1", load_modifier(floorbeam) * effect, unit),
        long_term=None,
        beside=None,
        live=given(f"{letter}L", np.zeros_like(effect), unit),
        unfactored=loads,
    )


def extreme_factored(
    analysis: Analysis, cases: Sequence[Case], quantity: Quantity, sign: int
) -> Array:
    """The most in the direction of `sign`, with the smallest factor on loads that relieve."""
    modifier = load_modifier(analysis.floorbeam)
    loads = factored(analysis, cases, quantity, sign)
    total = loads.live.value + (loads.beside.value if loads.beside else 0.0)
    eta = per_case(cases, lambda case: modifier if case.state.strength else 1.0)
    for load in analysis.dead.present(ON_STEEL + ON_COMPOSITE):
        most, least = _permanent_factors(analysis, cases, load)
        effect = loads.unfactored[load]
        total = total + effect * np.where(effect > 0, most * eta, least / eta)
    return np.asarray(sign * total)


def _permanent_factors(analysis: Analysis, cases: Sequence[Case], load: str) -> Array:
    """The largest and the smallest, as (2, cases, 1)."""
    pairs = [permanent_factors(analysis.floorbeam, case.state, load) for case in cases]
    return np.array(pairs).T[:, :, None]
