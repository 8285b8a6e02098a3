"""Shear resistance (6.10.9)."""

from spanrate.results.arrays import Mask
from spanrate.spec.steel.girder import Web
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, sqrt

INTERIOR_PANEL_DEPTHS = 3.0
SHORT_PANEL_DEPTHS = 1.5  # end panels, and panels with a longitudinal stiffener


def plastic_shear(web: Web) -> Term:
    return derived("Vp", "kip", "Plastic shear", 0.58 * web.fyw * web.d * web.tw, "6.10.9.2-2")


def buckling_ratio(web: Web, spacing: Term, stiffened: Mask) -> Term:
    """C: shear-buckling resistance over shear yield strength."""
    k = first_that_applies(
        "k",
        "",
        "Shear-buckling coefficient",
        Equation("6.10.9.2", 5.0, ~stiffened, "the web counts as unstiffened"),
        Equation("6.10.9.3.2-7", 5 + 5 / (spacing / web.buckling_depth) ** 2),
    )
    slenderness, stiffness = web.buckling_depth / web.tw, web.e * k / web.fyw
    return first_that_applies(
        "C",
        "",
        "Shear-buckling ratio",
        Equation("6.10.9.3.2-4", 1.0, slenderness <= 1.12 * sqrt(stiffness)),
        Equation(
            "6.10.9.3.2-5",
            1.12 / slenderness * sqrt(stiffness),
            slenderness <= 1.40 * sqrt(stiffness),
        ),
        Equation("6.10.9.3.2-6", 1.57 / slenderness**2 * stiffness),
    )


def nominal_shear(
    web: Web, c: Term, spacing: Term, web_to_flanges: Term, stiffened: Mask, end_panel: Mask
) -> Term:
    """`web_to_flanges` is twice the web's area over the area of both flanges."""
    vp, aspect = plastic_shear(web), spacing / web.d
    diagonal = sqrt(1 + aspect**2)
    return first_that_applies(
        "Vn",
        "kip",
        "Nominal shear resistance",
        Equation("6.10.9.2-1", c * vp, ~stiffened, "the web counts as unstiffened"),
        Equation("6.10.9.3.3-1", c * vp, end_panel, "an end panel has no tension field"),
        Equation("6.10.9.3.2-2", vp * (c + 0.87 * (1 - c) / diagonal), web_to_flanges <= 2.5),
        Equation("6.10.9.3.2-8", vp * (c + 0.87 * (1 - c) / (diagonal + aspect))),
    )
