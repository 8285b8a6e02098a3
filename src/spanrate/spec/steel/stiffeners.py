"""Transverse, bearing and longitudinal stiffeners (6.10.11)."""

from dataclasses import dataclass

from spanrate.spec.steel.flexure import PI
from spanrate.spec.steel.girder import Web
from spanrate.spec.terms import (
    Equation,
    Term,
    derived,
    first_that_applies,
    maximum,
    minimum,
    sqrt,
)

WEB_STRIP_THICKNESSES = 9.0  # the web that acts with a stiffener, on each side of it
_LARGEST_FLANGE_TERM = 0.99999


@dataclass(frozen=True, kw_only=True)
class Outstand:
    """The element of a stiffener that projects from the web."""

    b: Term
    t: Term
    fy: Term


def least_transverse_width(web: Web, flange_width: Term) -> Term:
    width = maximum(2 + web.d / 30, flange_width / 4)
    return derived("btmin", "in", "Least projecting width", width, "6.10.11.1.2")


def greatest_transverse_width(plate: Outstand) -> Term:
    return derived("btmax", "in", "Greatest projecting width", 16 * plate.t, "6.10.11.1.2-2")


def buckling_inertia(web: Web, spacing: Term) -> Term:
    rigidity = maximum(2.5 / (spacing / web.d) ** 2 - 2, 0.5)
    j = derived("J", "", "Stiffener rigidity", rigidity, "6.10.11.1.3-5")
    inertia = minimum(spacing, web.d) * web.tw**3 * j
    return derived("It1", "in^4", "Inertia that develops buckling", inertia, "6.10.11.1.3-3")


def tension_field_inertia(web: Web, plate: Outstand) -> Term:
    buckling = minimum(0.31 * web.e / (plate.b / plate.t) ** 2, plate.fy)
    fcrs = derived("Fcrs", "ksi", "Stiffener's local buckling stress", buckling, "6.10.11.1.3-6")
    inertia = web.d**4 * maximum(web.fyw / fcrs, 1) ** 1.3 / 40 * (web.fyw / web.e) ** 1.5
    return derived("It2", "in^4", "Inertia that develops a tension field", inertia, "6.10.11.1.3-4")


def least_transverse_inertia(it1: Term, it2: Term, vu: Term, vcr: Term, vn: Term) -> Term:
    """`vcr` and `vn` are factored resistances."""
    share = minimum((vu - vcr) / maximum(vn - vcr, 0), 1)
    return first_that_applies(
        "Itmin",
        "in^4",
        "Least inertia of a transverse stiffener",
        Equation("6.10.11.1.3-1, -2", minimum(it1, it2), vu <= vcr),
        Equation("6.10.11.1.3-7", it1 + (it2 - it1) * share, it2 > it1),
        Equation("6.10.11.1.3-8", it2),
    )


def inertia_under_longitudinal(web: Web, spacing: Term, bt: Term, bl: Term, il: Term) -> Term:
    inertia = bt / bl * (web.d / (3 * spacing)) * il
    meaning = "Inertia that holds a longitudinal stiffener"
    return derived("Itl", "in^4", meaning, inertia, "6.10.11.1.3")


def greatest_outstand(plate: Outstand, e: Term) -> Term:
    """Equations 6.10.11.2.2-1 and 6.10.11.3.2-1 are the same."""
    width = 0.48 * plate.t * sqrt(e / plate.fy)
    return derived("bmax", "in", "Greatest projecting width", width, "6.10.11.2.2-1")


def fitted_end_bearing(contact_area: Term, fys: Term) -> Term:
    resistance = 1.4 * contact_area * fys
    return derived("Rsb", "kip", "Nominal bearing resistance", resistance, "6.10.11.2.3-2")


def bearing_column(plate: Outstand, pairs: Term, tw: Term, strip_width: Term) -> tuple[Term, Term]:
    """Area and moment of inertia of the pairs of stiffeners with a strip of web."""
    plates = 2 * pairs * plate.b * plate.t
    inertia = plates * (plate.b**2 / 12 + ((plate.b + tw) / 2) ** 2) + strip_width * tw**3 / 12
    return (
        derived("A", "in^2", "Area of the column", plates + strip_width * tw, "6.10.11.2.4b"),
        derived("I", "in^4", "Inertia of the column", inertia, "6.10.11.2.4b"),
    )


def column_resistance(area: Term, inertia: Term, depth: Term, fys: Term, e: Term) -> Term:
    """Over an effective length of 0.75 times the web's depth (6.10.11.2.4a)."""
    elastic = PI**2 * e * inertia / (0.75 * depth) ** 2
    pe = derived("Pe", "kip", "Elastic buckling load", elastic, "6.9.4.1.2-1")
    po = derived("Po", "kip", "Yield load", fys * area, "6.9.4.1.1")
    return first_that_applies(
        "Pn",
        "kip",
        "Nominal axial resistance",
        Equation("6.9.4.1.1-1", 0.658 ** (po / pe) * po, pe / po >= 0.44),
        Equation("6.9.4.1.1-2", 0.877 * pe),
    )


def least_longitudinal_inertia(web: Web, spacing: Term) -> Term:
    inertia = maximum(web.d * web.tw**3 * (2.4 * (spacing / web.d) ** 2 - 0.13), 0)
    return derived("Ilmin", "in^4", "Least inertia", inertia, "6.10.11.3.3-1")


def longitudinal_stress_limit(fys: Term, rh: Term) -> Term:
    """The resistance factor for flexure is 1."""
    return derived("Frs", "ksi", "Bending stress limit of the stiffener", rh * fys, "6.10.11.3.1-1")


def least_longitudinal_radius(web: Web, spacing: Term, fys: Term, fyc: Term, rh: Term) -> Term:
    """The floorbeam manual's cap keeps the root real where the stiffener's steel is too weak."""
    flange_term = minimum(0.6 * fyc / (rh * fys), _LARGEST_FLANGE_TERM)
    radius = 0.16 * spacing * sqrt(fys / web.e) / sqrt(1 - flange_term)
    return derived("rmin", "in", "Least radius of gyration", radius, "6.10.11.3.3-2")
