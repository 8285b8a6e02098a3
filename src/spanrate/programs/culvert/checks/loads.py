"""Factored load effects at one fill, over (cases, senses, stations)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import add

import numpy as np

from spanrate.loads.buried import PERMANENT_FACTORS
from spanrate.programs.culvert.analysis.fills import Fill, Spread
from spanrate.programs.culvert.model import Culvert, LiveCase
from spanrate.results.arrays import Array, Mask
from spanrate.spec.terms import Term, derived, given

LOAD_NAMES = {
    "DC": "the culvert's weight",
    "DW": "the wearing surface",
    "EV": "vertical earth",
    "EH": "the largest lateral pressure",
}


@dataclass(frozen=True)
class Quantity:
    """How an effect is written in the workings."""

    symbol: str
    name: str
    unit: str


BENDING = Quantity("M", "moment", "kip-ft")
SHEARING = Quantity("V", "shear", "kip")
THRUST = Quantity("N", "thrust", "kip")


def factor_bounds(culvert: Culvert) -> Mapping[str, tuple[float, float]]:
    """Largest and smallest. EH's smallest also brings the pressure down to its smallest."""
    factors, soil = dict(PERMANENT_FACTORS[culvert.method]), culvert.soil
    largest, smallest = factors["EH"]
    return factors | {"EH": (largest, smallest * soil.smallest_lateral / soil.largest_lateral)}


def factored_permanent(
    culvert: Culvert, quantity: Quantity, effects: Mapping[str, Array], largest: Mapping[str, Mask]
) -> Term:
    """Each load at its largest factor where `largest` says so, and at its smallest elsewhere."""
    symbol, bounds = quantity.symbol, factor_bounds(culvert)
    parts = [
        given(f"g{load}", np.where(largest[load], *bounds[load]))
        * given(f"{symbol}{load}", effect, quantity.unit, _meaning(quantity, LOAD_NAMES[load]))
        for load, effect in effects.items()
        if load == "DC" or effect.any()
    ]
    meaning = f"Factored permanent {quantity.name}"
    return derived(f"{symbol}p", quantity.unit, meaning, reduce(add, parts))


def worst_permanent(culvert: Culvert, quantity: Quantity, effects: Mapping[str, Array]) -> Term:
    """`effects` are positive where they add."""
    adds = {load: effect > 0 for load, effect in effects.items()}
    return factored_permanent(culvert, quantity, effects, adds)


@dataclass(frozen=True, eq=False)
class LiveFactors:
    """What turns a vehicle's whole axles and lane into a factored effect on the strip."""

    cases: Sequence[LiveCase]
    fill: Fill
    spread: Spread

    @cached_property
    def load_factor(self) -> Term:
        factors = np.array([case.load_factor for case in self.cases])[:, None, None]
        return given("gLL", factors, "", "Live-load factor")

    @cached_property
    def presence(self) -> Term:
        factors = np.array([case.presence_factor for case in self.cases])[:, None, None]
        return given("m", factors, "", "Multiple presence factor")

    @property
    def unit_axle(self) -> Array:
        """The factored effect on the strip, for each unit of the whole axles' effect."""
        return self.load_factor.value * self.unfactored(np.ones(1), np.zeros(1))

    def unfactored(self, axles: Array, lane: Array) -> Array:
        """Effects on the strip, of any kind."""
        return self._on_strip(BENDING, axles, lane).value

    def _on_strip(self, quantity: Quantity, axles: Array, lane: Array) -> Term:
        symbol, unit, spread = quantity.symbol, quantity.unit, self.spread
        whole = given(f"{symbol}A", axles, unit, _meaning(quantity, "the whole axles"))
        effect = spread.impact * whole / spread.width
        if lane.any():
            whole = given(f"{symbol}N", lane, unit, _meaning(quantity, "the whole lane load"))
            effect = effect + whole / spread.lane_width
        meaning = f"Vehicle's {quantity.name} on the strip"
        return derived(f"{symbol}LL", unit, meaning, self.presence * effect)

    def factored(self, quantity: Quantity, axles: Array, lane: Array, surcharge: Array) -> Term:
        """`surcharge` is zero wherever it is not to count."""
        symbol, unit = quantity.symbol, quantity.unit
        if self.fill.hides_traffic:
            return given(
                f"{symbol}l", 0 * axles, unit, f"No live {quantity.name}: the fill is deep"
            )
        effect = self._on_strip(quantity, axles, lane)
        if surcharge.any():
            meaning = _meaning(quantity, "surcharge, where it counts")
            effect = effect + given(f"{symbol}LS", surcharge, unit, meaning)
        meaning = f"Factored live {quantity.name}"
        return derived(f"{symbol}l", unit, meaning, self.load_factor * effect)


def _meaning(quantity: Quantity, cause: str) -> str:
    return f"{quantity.name.capitalize()} from {cause}"
