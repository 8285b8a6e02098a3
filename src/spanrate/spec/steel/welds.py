"""Fillet welds between web and flange (6.13)."""

from spanrate.spec.steel.girder import SHEAR_FACTOR, WELD_FACTOR
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, sqrt


def weld_metal_resistance(fexx: Term) -> Term:
    stress = 0.6 * WELD_FACTOR * fexx
    return derived("Rr", "ksi", "Factored resistance of the throat", stress, "6.13.3.2.4b-1")


def needed_size(shear_flow: Term, resistance: Term) -> Term:
    """The leg of each of two equal fillets that share `shear_flow`."""
    return derived("w", "in", "Weld size", sqrt(2) * shear_flow / (2 * resistance), "6.13.3.3")


def least_size(thicker: Term) -> Term:
    return first_that_applies(
        "wmin",
        "in",
        "Least weld size",
        Equation("Table 6.13.3.4-1", 0.25, thicker <= 0.75),
        Equation("Table 6.13.3.4-1", 0.3125),
    )


def greatest_size(thinner: Term) -> Term:
    return first_that_applies(
        "wmax",
        "in",
        "Greatest weld size",
        Equation("6.13.3.4", thinner, thinner < 0.25),
        Equation("6.13.3.4", thinner - 0.0625),
    )


def base_metal_resistance(fy: Term, thickness: Term) -> Term:
    flow = SHEAR_FACTOR * 0.58 * fy * thickness
    return derived("sr", "kip/in", "Factored resistance of the plate", flow, "6.13.5.3")
