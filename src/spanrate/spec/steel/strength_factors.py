"""Flange-strength reduction factors, web bend-buckling and net section fracture (6.10.1)."""

from spanrate.results.arrays import Mask
from spanrate.spec.steel.girder import Flange, Web
from spanrate.spec.terms import (
    Equation,
    Term,
    derived,
    first_that_applies,
    maximum,
    minimum,
    sqrt,
)


def hybrid_factor(web: Web, dn: Term, afn: Term, fn: Term, homogeneous: Mask) -> Term:
    beta = derived("beta", "", "Web to flange area", 2 * dn * web.tw / afn, "6.10.1.10.1-2")
    rho = derived("rho", "", "Web to flange strength", minimum(web.fyw / fn, 1), "6.10.1.10.1")
    return first_that_applies(
        "Rh",
        "",
        "Hybrid factor",
        Equation("6.10.1.10.1", 1.0, homogeneous, "the web does not yield before the flanges"),
        Equation("6.10.1.10.1-1", (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)),
    )


def noncompact_web_limit(web: Web, fyc: Term) -> Term:
    return derived("lrw", "", "Noncompact web limit", 5.7 * sqrt(web.e / fyc), "6.10.1.10.2-4")


def load_shedding_factor(
    web: Web, fyc: Term, dc: Term, flange_area: Term, k: Term, stiffened: Mask, exempt: Mask
) -> Term:
    """`exempt` marks composite sections in positive flexure whose web has D/tw of 150 or less."""
    limit = noncompact_web_limit(web, fyc)
    awc = derived("awc", "", "Web to flange area", 2 * dc * web.tw / flange_area, "6.10.1.10.2-5")
    stocky = web.buckling_depth / web.tw <= 0.95 * sqrt(web.e * k / fyc)
    shed = 1 - awc / (1200 + 300 * awc) * (2 * dc / web.tw - limit)
    return first_that_applies(
        "Rb",
        "",
        "Load-shedding factor",
        Equation("6.10.1.10.2", 1.0, exempt, "composite, in positive flexure, D/tw <= 150"),
        Equation("6.10.1.10.2-1", 1.0, stiffened & stocky.holds, "the stiffened web is stable"),
        Equation("6.10.1.10.2-2", 1.0, 2 * dc / web.tw <= limit),
        Equation("6.10.1.10.2-3", maximum(shed, 0)),
    )


def bend_buckling_coefficient(web: Web, dc: Term, ds: Term, stiffened: Mask) -> Term:
    """`ds` runs from the longitudinal stiffener to the inner face of the compression flange."""
    d = web.buckling_depth
    plain = 9 / (dc / d) ** 2
    near_flange = ds < 0.4 * dc
    return first_that_applies(
        "k",
        "",
        "Bend-buckling coefficient",
        Equation("6.10.1.9.1-2", plain, ~stiffened, "the web has no longitudinal stiffener"),
        Equation("6.10.1.9.2-2", 11.64 / ((dc - ds) / d) ** 2, near_flange),
        Equation("6.10.1.9.2-1", maximum(5.17 / (ds / d) ** 2, plain)),
    )


def web_bend_buckling(web: Web, k: Term, rh: Term, fyc: Term) -> Term:
    elastic = 0.9 * web.e * k / (web.buckling_depth / web.tw) ** 2
    limited = minimum(elastic, minimum(rh * fyc, web.fyw / 0.7))
    return derived("Fcrw", "ksi", "Web bend-buckling resistance", limited, "6.10.1.9.1-1")


def net_section_fracture(flange: Flange, net_area: Term, gross_area: Term, fu: Term) -> Term:
    limit = minimum(0.84 * (net_area / gross_area) * fu, flange.fy)
    return derived("Fn", "ksi", "Stress limit of a flange with holes", limit, "6.10.1.8-1")


def depth_in_compression(fc: Term, ft: Term, depth: Term, tfc: Term) -> Term:
    """Dc of a composite section in positive flexure, from its flange stresses (both positive)."""
    dc = maximum(fc / (fc + ft) * depth - tfc, 0)
    return derived("Dc", "in", "Depth of web in compression", dc, "D6.3.1-1")


def service_stress_limit(flange: Flange, rh: Term, composite: bool, top: bool) -> Term:
    reference = f"6.10.4.2.2-{(1 if top else 2) if composite else 3}"
    limit = (0.95 if composite else 0.80) * rh * flange.fy
    return derived("Fn", "ksi", "Flange stress limit in service", limit, reference)
