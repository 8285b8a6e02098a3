"""Earth and wheel loads on a one-foot strip of a culvert. Kip and ft; `d` is the depth of fill.

`lrfr` picks the LRFD articles; otherwise they are those of the Standard Specifications ("Std").
"""

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum, minimum

LONGEST_SPAN_WITHOUT_LANE_LOAD = 15.0
_DEEP_FILL = 8.0


def interaction_factor(d: Term, outside_width: Term) -> Term:
    factor = minimum(1 + 0.2 * d / outside_width, 1.15)
    return derived("Fe", "", "Soil-structure interaction factor", factor, "12.11.2.2.1-2")


def vertical_earth(interaction: Term, soil: Term, d: Term) -> Term:
    return derived("wEV", "kip/ft", "Vertical earth load", interaction * soil * d, "12.11.2.2.1-1")


def surcharge_pressure(lateral: Term, height: Term, *, lrfr: bool) -> Term:
    """`height` is from the road to the underside of the culvert."""
    table = "Table 3.11.6.4-1"
    soil_height = first_that_applies(
        "heq",
        "ft",
        "Height of soil that stands for traffic",
        Equation("Std 3.20.3", 2.0, not lrfr, "load factor rating"),
        Equation(table, minimum(4 - (height - 5) / 5, 4.0), height <= 10.0),
        Equation(table, maximum(3 - (height - 10) / 10, 2.0)),
    )
    return derived("pLS", "kip/ft", "Live-load surcharge", lateral * soil_height, "3.11.6.4-1")


def fill_that_hides_traffic(cells: int, clear_span: float, between_end_walls: float) -> float:
    """Live load is ignored under more fill than this (3.6.1.2.6; Std 6.4.2)."""
    return max(_DEEP_FILL, clear_span) if cells == 1 else between_end_walls


def axle_length(d: Term, *, lrfr: bool) -> Term:
    length, article = (1.15 * d + 10 / 12, "3.6.1.2.6b") if lrfr else (1.75 * d, "Std 6.4.1")
    return derived("lw", "ft", "Length that an axle spreads over", length, article)


def axle_width(d: Term, clear_span: Term, trucks: int, *, lrfr: bool) -> Term:
    """Wheels are 6 ft apart, and 4 ft from those of a second truck."""
    article = "3.6.1.2.6b" if lrfr else "Std 6.4.1"
    wheel = 20 / 12 + 0.06 * clear_span + 1.15 * d if lrfr else 1.75 * d
    w = derived("w", "ft", "Width that a wheel spreads over", wheel, article)
    earth = minimum(2 * w, w + 6)
    if trucks > 1:
        earth = minimum(earth, minimum(w + 4, (w + 16) / 2))
    what = f"Width through the fill, for {'two trucks' if trucks > 1 else 'one truck'}"
    width = maximum(8 + 0.12 * clear_span, derived("Ee", "ft", what, earth, article))
    slab_article = "4.6.2.10.2-1" if lrfr else "Std 3.24.3.2"
    return derived("E", "ft", "Width that carries an axle", width, slab_article)


def lane_width(d: Term) -> Term:
    return derived("El", "ft", "Width that carries the lane load", 10 + 1.15 * d, "3.6.1.2.6")


def impact_factor(d: Term, *, lrfr: bool) -> Term:
    """1 + IM. The steps of the Standard Specifications are smoothed to a straight line."""
    if lrfr:
        factor, article = 1 + 0.33 * (1 - d / 8), "3.6.2.2-1"
    else:
        factor, article = minimum(1.3 - 0.1 * (d - 0.5), 1.3), "Std 3.8.2.3"
    return derived("I", "", "One plus the dynamic allowance", maximum(factor, 1.0), article)
