"""How much reinforcement a slab needs, and how it may be spaced. Areas are per foot."""

from spanrate.spec.terms import Term, derived, maximum, minimum, sqrt

# Flexural cracking variability, 1.6, times yield over tensile strength of A706 bars, 0.75.
CRACKING_VARIABILITY = 1.2
OVERLOAD_ALLOWANCE = 1.33
LARGEST_SHARE_CUT = 0.5


def required_area(mu: Term, d: Term, b: Term, fc: Term, fy: Term, phi: Term) -> Term:
    """Of steel that yields, for `mu` in kip-in; not a number where the concrete cannot carry it."""
    block = 0.85 * fc * b
    area = block / fy * (d - sqrt(d**2 - 2 * mu / (phi * block)))
    return derived("Asreq", "in^2", "Steel required", area, "5.6.3.2")


def rupture_moment(fr: Term, b: Term, h: Term) -> Term:
    return derived("Mfr", "kip-in", "Moment at the modulus of rupture", fr * b * h**2 / 6)


def cracking_resistance(rupture: Term) -> Term:
    """1.2 Mcr, as V Slab asks; the 9th edition itself asks for Mcr alone."""
    mcr = derived("Mcr", "kip-in", "Cracking moment", CRACKING_VARIABILITY * rupture, "5.6.3.3-1")
    return 1.2 * mcr


def minimum_resistance(mu: Term, rupture: Term) -> Term:
    least = minimum(OVERLOAD_ALLOWANCE * mu, cracking_resistance(rupture))
    return derived("Mmin", "kip-in", "Least factored resistance", least, "5.6.3.3")


def temperature_area(width: Term, h: Term, fy: Term) -> Term:
    """On each face and in each direction. `width` is the whole slab's, in inches."""
    area = 1.30 * width * h / (2 * (width + h) * minimum(fy, 75.0))
    area = minimum(maximum(area, 0.11), 0.60)
    return derived("Ast", "in^2", "Shrinkage and temperature steel", area, "5.10.6-1")


def distribution_area(main: Term, span_ft: Term) -> Term:
    """Across the bottom; `main` is the steel that positive moment requires."""
    area = minimum(1 / sqrt(span_ft), 0.5) * main
    return derived("Asd", "in^2", "Distribution steel", area, "5.12.2.1-1")


def largest_spacing(h: Term) -> Term:
    return derived("smax", "in", "Largest spacing of bars", minimum(1.5 * h, 18.0), "5.10.3.2")


def smallest_spacing(db: Term) -> Term:
    """Centre to centre, for aggregate of up to 1 in."""
    spacing = db + maximum(1.5 * db, 1.5)
    return derived("smin", "in", "Smallest spacing of bars", spacing, "5.10.3.1.1")
