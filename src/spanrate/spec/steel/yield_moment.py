"""Yield moments (D6.2), in kip-in."""

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum

# Keeps later ratios finite where dead load has already used up the section.
_LEAST_MOMENT = 0.001


def added_moment(name: str, fy: Term, dead_stress: Term, short_term: Term) -> Term:
    """MAD: what the short-term section can take before one fibre yields."""
    return first_that_applies(
        name,
        "kip-in",
        "Further moment to yield",
        Equation("D6.2.2-1", (fy - dead_stress) * short_term, short_term > 0),
        Equation("D6.2.2", float("inf"), because="further moment relieves this fibre"),
    )


def composite_yield_moment(name: str, md1: Term, md2: Term, mad: Term) -> Term:
    moment = maximum(md1 + md2 + mad, _LEAST_MOMENT)
    return derived(name, "kip-in", "Yield moment", moment, "D6.2.2-2")


def steel_yield_moment(name: str, fy: Term, modulus: Term) -> Term:
    return derived(name, "kip-in", "Yield moment", fy * modulus, "D6.2.1")
