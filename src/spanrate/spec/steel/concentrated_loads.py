"""Concentrated loads on a web without bearing stiffeners (D6.5)."""

from dataclasses import dataclass

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum, sqrt


@dataclass(frozen=True, kw_only=True)
class LoadedWeb:
    """`d` is the steel's whole depth, and `to_end` runs from the load to the member's end."""

    d: Term
    tw: Term
    tf: Term
    k: Term
    fyw: Term
    e: Term
    to_end: Term


def _spread(web: LoadedWeb) -> Term:
    return first_that_applies(
        "s",
        "in",
        "Spread of the load through the flange",
        Equation("D6.5.2-2", 5 * web.k, web.to_end > web.d),
        Equation("D6.5.2-3", 2.5 * web.k),
    )


def local_yielding(web: LoadedWeb, n: Term) -> Term:
    resistance = (_spread(web) + n) * web.fyw * web.tw
    return derived("Rn", "kip", "Nominal resistance to local yielding", resistance, "D6.5.2")


def length_against_yielding(web: LoadedWeb, rn: Term) -> Term:
    """The bearing length whose nominal resistance is `rn`; zero where any length will do."""
    length = maximum(rn / (web.fyw * web.tw) - _spread(web), 0)
    return derived("Nreq", "in", "Bearing length that yielding needs", length, "D6.5.2")


def _crippling_terms(web: LoadedWeb) -> tuple[Term, Term]:
    return web.tw**2 * sqrt(web.e * web.fyw * web.tf / web.tw), (web.tw / web.tf) ** 1.5


def crippling(web: LoadedWeb, n: Term) -> Term:
    base, thinness = _crippling_terms(web)
    share = n / web.d
    return first_that_applies(
        "Rn",
        "kip",
        "Nominal resistance to crippling",
        Equation("D6.5.3-2", 0.8 * base * (1 + 3 * share * thinness), web.to_end >= web.d / 2),
        Equation("D6.5.3-3", 0.4 * base * (1 + 3 * share * thinness), share <= 0.2),
        Equation("D6.5.3-4", 0.4 * base * (1 + (4 * share - 0.2) * thinness)),
    )


def length_against_crippling(web: LoadedWeb, rn: Term) -> Term:
    """The bearing length whose nominal resistance is `rn`; zero where any length will do."""
    base, thinness = _crippling_terms(web)
    inside, at_end = (maximum(rn / (factor * base) - 1, 0) / thinness for factor in (0.8, 0.4))
    return first_that_applies(
        "Nreq",
        "in",
        "Bearing length that crippling needs",
        Equation("D6.5.3-2", inside / 3 * web.d, web.to_end >= web.d / 2),
        Equation("D6.5.3-3", at_end / 3 * web.d, at_end / 3 <= 0.2),
        Equation("D6.5.3-4", (at_end + 0.2) / 4 * web.d),
    )
