"""Load-induced fatigue (6.6.1.2), over PennDOT's 100-year life, and the life that remains."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given, minimum

DESIGN_LIFE_YEARS = 100
FATIGUE_TRUCK_KIP = 72.0
_DAYS = 365
_CLOSE_SPACING_FT = 20.0


class Curve(NamedTuple):
    """An S-N curve: its constant A in ksi^3, and its constant-amplitude threshold in ksi."""

    constant: float
    threshold: float

    def scaled(self, factor: float) -> "Curve":
        """With every stress range times `factor`."""
        return Curve(self.constant * factor**3, self.threshold * factor)


# Tables 6.6.1.2.5-1 and 6.6.1.2.5-3.
CURVES = {
    "A": Curve(250e8, 24.0),
    "B": Curve(120e8, 16.0),
    "B'": Curve(61e8, 12.0),
    "C": Curve(44e8, 10.0),
    "C'": Curve(44e8, 12.0),
    "D": Curve(22e8, 7.0),
    "E": Curve(11e8, 4.5),
    "E'": Curve(3.9e8, 2.6),
}


def cycles_per_truck(floorbeam_spacing_ft: float) -> float:
    """Table 6.6.1.2.5-2, for transverse members."""
    return 2.0 if floorbeam_spacing_ft <= _CLOSE_SPACING_FT else 1.0


def design_cycles(adtt: float, per_truck: float) -> Term:
    cycles = _DAYS * given("Y", DESIGN_LIFE_YEARS) * given("n", per_truck) * given("ADTT", adtt)
    return derived("N", "", "Cycles in the design life", cycles, "6.6.1.2.5-3")


def infinite_life_adtt(curve: Curve, per_truck: float, factor_ratio: float) -> int:
    """C6.6.1.2.3-1, rounded up to 5 trucks. `factor_ratio` is Fatigue II's over Fatigue I's."""
    cycles = curve.constant / (factor_ratio * curve.threshold) ** 3
    return 5 * math.ceil(cycles / (_DAYS * DESIGN_LIFE_YEARS * per_truck) / 5)


def nominal_resistance(curve: Curve, cycles: Term, infinite_life: bool) -> Term:
    return first_that_applies(
        "dFn",
        "ksi",
        "Nominal fatigue resistance",
        Equation("6.6.1.2.5-1", given("dFTH", curve.threshold), infinite_life, "Fatigue I applies"),
        Equation("6.6.1.2.5-2", (given("A", curve.constant) / cycles) ** (1 / 3)),
    )


def fillet_root_factor(weld: Term, plate: Term) -> Term:
    """What is left of category C where fillet welds load the end of a plate (2a / tp = 1)."""
    factor = minimum((0.65 - 0.59 + 0.72 * weld / plate) / plate**0.167, 1)
    return derived("Rfil", "", "Reduction for root cracking", factor, "6.6.1.2.5-4")


def survey_factor(weights_kip: Sequence[float], counts: Sequence[int]) -> float:
    """The share of the fatigue truck that does the surveyed trucks' damage, by Miner's rule."""
    damage = sum(
        count * (weight / FATIGUE_TRUCK_KIP) ** 3
        for weight, count in zip(weights_kip, counts, strict=True)
    )
    return math.cbrt(damage / sum(counts))


def cycles_so_far(adtt: float, per_truck: float, years: float, growth: float) -> float:
    """In the `years` over which traffic grew to `adtt`."""
    if growth == 0:
        return _DAYS * per_truck * adtt * years
    return _DAYS * per_truck * adtt * -math.expm1(-years * math.log1p(growth)) / growth


def years_to_spend(cycles: float, adtt: float, per_truck: float, growth: float) -> float:
    """Infinite where traffic dwindles so fast that it never adds up to `cycles`."""
    without_growth = cycles / (_DAYS * per_truck * adtt)
    if growth == 0:
        return without_growth
    grown = without_growth * growth / (1 + growth)
    return math.log1p(grown) / math.log1p(growth) if grown > -1 else math.inf
