"""Flexural resistance of compact and noncompact webs by Appendix A6, in kip-in."""

from dataclasses import dataclass

from spanrate.spec.steel.flexure import PI, buckling_curve, compact_flange_limit, compact_length
from spanrate.spec.steel.girder import Flange, Web
from spanrate.spec.steel.strength_factors import noncompact_web_limit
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


@dataclass(frozen=True, kw_only=True)
class Section:
    """What the appendix needs to know. `h` is the distance between the flanges' centres."""

    web: Web
    compression: Flange
    tension: Flange
    rolled: bool
    h: Term
    dc: Term
    dcp: Term
    mp: Term
    myc: Term
    myt: Term
    rh: Term

    @property
    def sxc(self) -> Term:
        return derived("Sxc", "in^3", "Section modulus", self.myc / self.compression.fy, "A6.3.2")


def web_plastification(section: Section) -> tuple[Term, Term]:
    """Rpc and Rpt."""
    s, web, fyc = section, section.web, section.compression.fy
    lrw = noncompact_web_limit(web, fyc)
    my = derived("My", "kip-in", "Yield moment", minimum(s.myc, s.myt), "D6.2")
    shape = sqrt(web.e / fyc) / (0.54 * s.mp / (s.rh * my) - 0.09) ** 2
    compact = derived(
        "lpwDcp", "", "Compact web limit at Mp", minimum(shape, lrw * s.dcp / s.dc), "A6.2.1-2"
    )
    elastic = derived(
        "lpwDc", "", "Compact web limit", minimum(compact * s.dc / s.dcp, lrw), "A6.2.2-6"
    )
    along = (2 * s.dc / web.tw - elastic) / (lrw - elastic)

    def factor(name: str, yield_moment: Term, number: int) -> Term:
        plastic = s.mp / yield_moment
        partial = (1 - (1 - s.rh * yield_moment / s.mp) * along) * plastic
        return first_that_applies(
            name,
            "",
            "Web plastification factor",
            Equation(f"A6.2.1-{number}", plastic, 2 * s.dcp / web.tw <= compact),
            Equation(f"A6.2.2-{number}", minimum(partial, plastic)),
        )

    return factor("Rpc", s.myc, 4), factor("Rpt", s.myt, 5)


def onset_of_yield(section: Section) -> Term:
    s, fyc = section, section.compression.fy
    # Fyt Sxt is Myt by definition.
    stress = maximum(minimum(minimum(0.7 * fyc, s.rh * s.myt / s.sxc), s.web.fyw), 0.5 * fyc)
    return derived("Fyr", "ksi", "Yield stress less residual stress", stress, "A6.3.2")


def flange_local_buckling(section: Section, rpc: Term) -> Term:
    """Past the noncompact limit, where the appendix stops, the flange buckles elastically."""
    s, web, slenderness = section, section.web, section.compression.slenderness
    welded = maximum(minimum(4 / sqrt(web.d / web.tw), 0.76), 0.35)
    kc = (
        given("kc", 0.76) if s.rolled else derived("kc", "", "Flange restraint", welded, "A6.3.2-6")
    )
    fyr, compact = onset_of_yield(s), compact_flange_limit(web, s.compression.fy)
    limit = derived("lrf", "", "Noncompact flange limit", 0.95 * sqrt(web.e * kc / fyr), "A6.3.2-5")
    reduction = 1 - (1 - fyr * s.sxc / (rpc * s.myc)) * (slenderness - compact) / (limit - compact)
    return first_that_applies(
        "Mnc",
        "kip-in",
        "Flange local buckling resistance",
        Equation("A6.3.2-1", rpc * s.myc, slenderness <= compact),
        Equation("A6.3.2-2", reduction * rpc * s.myc, slenderness <= limit),
        Equation("CA6.3.2", fyr * s.sxc * (limit / slenderness) ** 2),
    )


def braced_compression_flange(section: Section, rpc: Term) -> Term:
    return derived("Mnc", "kip-in", "Compression flange yielding", rpc * section.myc, "A6.1.3-1")


def tension_flange_yielding(section: Section, rpt: Term, reference: str) -> Term:
    """Equations A6.1.4-1 and A6.4-1 both come to this."""
    return derived("Mnt", "kip-in", "Tension flange yielding", rpt * section.myt, reference)


def torsional_constant(section: Section) -> Term:
    def of(flange: Flange) -> Term:
        return flange.b * flange.t**3 / 3 * maximum(1 - 0.63 * flange.t / flange.b, 0)

    total = section.web.d * section.web.tw**3 / 3 + of(section.compression) + of(section.tension)
    return derived("J", "in^4", "Torsional constant", total, "A6.3.3-9")


def noncompact_length(section: Section, rt: Term) -> Term:
    e, fyr, j = section.web.e, onset_of_yield(section), torsional_constant(section)
    warping = section.sxc * section.h
    root = sqrt(1 + sqrt(1 + 6.76 * (fyr * warping / (e * j)) ** 2))
    length = 1.95 * rt * e / fyr * sqrt(j / warping) * root
    return derived("Lr", "in", "Noncompact unbraced length", length, "A6.3.3-5")


def lateral_torsional_buckling(section: Section, rt: Term, lb: Term, cb: Term, rpc: Term) -> Term:
    s, slenderness = section, lb / rt
    torsion = sqrt(1 + 0.078 * torsional_constant(s) / (s.sxc * s.h) * slenderness**2)
    critical = cb * PI**2 * s.web.e / slenderness**2 * torsion
    return buckling_curve(
        "Mnc",
        "kip-in",
        ("A6.3.3-1", "A6.3.3-2", "D6.4.2-2", "A6.3.3-3", "D6.4.2-4"),
        lb=lb,
        lp=compact_length(s.web, s.compression.fy, rt),
        lr=noncompact_length(s, rt),
        cb=cb,
        plateau=rpc * s.myc,
        at_lr=onset_of_yield(s) * s.sxc / (rpc * s.myc),
        elastic=derived("Fcr", "ksi", "Elastic buckling stress", critical, "A6.3.3-8") * s.sxc,
    )
