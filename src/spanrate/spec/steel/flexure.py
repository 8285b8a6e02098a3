"""Flexural resistance by articles 6.10.6 to 6.10.8."""

import math

from spanrate.results.arrays import Mask
from spanrate.spec.steel.girder import Flange, Web
from spanrate.spec.terms import (
    Equation,
    Term,
    derived,
    first_that_applies,
    given,
    maximum,
    minimum,
    sqrt,
)

PI = given("pi", math.pi)


def compact_web_limit(web: Web, fyc: Term) -> Term:
    """The largest 2 Dcp / tw of a compact composite section in positive flexure."""
    return derived("lpw", "", "Compact web limit", 3.76 * sqrt(web.e / fyc), "6.10.6.2.2-1")


def compact_positive_moment(mp: Term, dp: Term, dt: Term) -> Term:
    """Nominal moment of a compact composite section in positive flexure."""
    return first_that_applies(
        "Mn",
        "kip-in",
        "Nominal moment of a compact section",
        Equation("6.10.7.1.2-1", mp, dp <= 0.1 * dt),
        Equation("6.10.7.1.2-2", mp * (1.07 - 0.7 * dp / dt)),
    )


def continuous_span_moment(mn: Term, rh: Term, my: Term) -> Term:
    return first_that_applies(
        "Mn'",
        "kip-in",
        "Nominal moment in a continuous span",
        Equation("6.10.7.1.2", mn, mn <= 1.3 * rh * my),
        Equation("6.10.7.1.2-3", 1.3 * rh * my),
    )


def noncompact_compression_flange(flange: Flange, rb: Term, rh: Term) -> Term:
    stress = rb * rh * flange.fy
    return derived("Fnc", "ksi", "Compression flange resistance", stress, "6.10.7.2.2-1")


def flange_yielding(flange: Flange, rh: Term, reference: str) -> Term:
    """Equations 6.10.7.2.2-2, 6.10.8.1.3-1 and 6.10.8.3-1 all come to this."""
    return derived("Fn", "ksi", "Flange yielding resistance", rh * flange.fy, reference)


def onset_of_yield(web: Web, fyc: Term) -> Term:
    stress = maximum(minimum(0.7 * fyc, web.fyw), 0.5 * fyc)
    return derived("Fyr", "ksi", "Yield stress less residual stress", stress, "6.10.8.2.2")


def compact_flange_limit(web: Web, fyc: Term) -> Term:
    return derived("lpf", "", "Compact flange limit", 0.38 * sqrt(web.e / fyc), "6.10.8.2.2-4")


def flange_local_buckling(web: Web, flange: Flange, rb: Term, rh: Term) -> Term:
    """AASHTO stops at the noncompact limit; corroded flanges pass it, and buckle elastically."""
    fyc, slenderness = flange.fy, flange.slenderness
    fyr, compact = onset_of_yield(web, fyc), compact_flange_limit(web, fyc)
    limit = derived("lrf", "", "Noncompact flange limit", 0.56 * sqrt(web.e / fyr), "6.10.8.2.2-5")
    reduction = 1 - (1 - fyr / (rh * fyc)) * (slenderness - compact) / (limit - compact)
    return first_that_applies(
        "Fnc",
        "ksi",
        "Flange local buckling resistance",
        Equation("6.10.8.2.2-1", rb * rh * fyc, slenderness <= compact),
        Equation("6.10.8.2.2-2", reduction * rb * rh * fyc, slenderness <= limit),
        Equation("C6.10.8.2.2", rb * fyr * (limit / slenderness) ** 2),
    )


def buckling_radius(web: Web, flange: Flange, dc: Term) -> Term:
    radius = flange.b / sqrt(12 * (1 + dc * web.tw / (3 * flange.b * flange.t)))
    return derived("rt", "in", "Radius of gyration for buckling", radius, "6.10.8.2.3-9")


def compact_length(web: Web, fyc: Term, rt: Term) -> Term:
    return derived("Lp", "in", "Compact unbraced length", rt * sqrt(web.e / fyc), "6.10.8.2.3-4")


def noncompact_length(web: Web, fyc: Term, rt: Term) -> Term:
    length = PI * rt * sqrt(web.e / onset_of_yield(web, fyc))
    return derived("Lr", "in", "Noncompact unbraced length", length, "6.10.8.2.3-5")


def moment_gradient(f0: Term, fmid: Term, f2: Term, uniform: Mask) -> Term:
    """Cb from compressive stresses or moments: `f2` at the worse brace, `f0` at the other.

    `uniform` marks unbraced cantilevers and nonprismatic lengths.
    """
    f1 = derived("f1", "", "Equivalent far-end value", maximum(2 * fmid - f2, f0), "6.10.8.2.3-11")
    gradient = minimum(1.75 - 1.05 * (f1 / f2) + 0.3 * (f1 / f2) ** 2, 2.3)
    return first_that_applies(
        "Cb",
        "",
        "Moment gradient modifier",
        Equation("6.10.8.2.3-6", 1.0, uniform, "the length is nonprismatic or a free cantilever"),
        Equation("6.10.8.2.3-6", 1.0, f2 <= 0),
        Equation("6.10.8.2.3-6", 1.0, fmid > f2),
        Equation("6.10.8.2.3-7", gradient),
    )


def buckling_curve(
    name: str,
    unit: str,
    references: tuple[str, str, str, str, str],
    *,
    lb: Term,
    lp: Term,
    lr: Term,
    cb: Term,
    plateau: Term,
    at_lr: Term,
    elastic: Term,
) -> Term:
    """The three ranges of lateral-torsional buckling, and D6.4's plateau in the last two."""
    inelastic = cb * (1 - (1 - at_lr) * (lb - lp) / (lr - lp)) * plateau
    return first_that_applies(
        name,
        unit,
        "Lateral-torsional buckling resistance",
        Equation(references[0], plateau, lb <= lp),
        Equation(references[1], inelastic, (lb <= lr) & (inelastic < plateau)),
        Equation(references[2], plateau, (lb <= lr) & (inelastic >= plateau)),
        Equation(references[3], elastic, (lb > lr) & (elastic < plateau)),
        Equation(references[4], plateau),
    )


def lateral_torsional_buckling(
    web: Web, fyc: Term, rt: Term, lb: Term, cb: Term, rb: Term, rh: Term
) -> Term:
    critical = cb * rb * PI**2 * web.e / (lb / rt) ** 2
    return buckling_curve(
        "Fnc",
        "ksi",
        ("6.10.8.2.3-1", "6.10.8.2.3-2", "D6.4.1-2", "6.10.8.2.3-3", "D6.4.1-4"),
        lb=lb,
        lp=compact_length(web, fyc, rt),
        lr=noncompact_length(web, fyc, rt),
        cb=cb,
        plateau=rb * rh * fyc,
        at_lr=onset_of_yield(web, fyc) / (rh * fyc),
        elastic=derived("Fcr", "ksi", "Elastic buckling stress", critical, "6.10.8.2.3-8"),
    )
