"""The bare steel under wet concrete (6.10.3; floorbeam manual 3.4.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.analysis.dead_loads import ON_STEEL
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import uncured
from spanrate.programs.floorbeam.checks.details.unfactored import dead_effect, senses_that_occur
from spanrate.programs.floorbeam.checks.details.web_limits import ARTICLE, WebLimits, web_limits
from spanrate.programs.floorbeam.checks.flexure import Resistance, net_section
from spanrate.programs.floorbeam.checks.lateral_buckling import LateralBuckling, lateral_buckling
from spanrate.programs.floorbeam.checks.ratings import SIGNS, Ratings
from spanrate.programs.floorbeam.checks.unbraced_lengths import UnbracedLength, unbraced_lengths
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import flexure
from spanrate.spec.steel.girder import FLEXURE_FACTOR, SHEAR_FACTOR
from spanrate.spec.terms import Term, given

UNCURED_WEB = "UNCURED SLAB WEB SPECIFICATION CHECK"
UNCURED_YIELDING = "UNCURED SLAB FLANGE SPECIFICATION CHECK (NO LTB) (PART 1)"
UNCURED_LOCAL_BUCKLING = "UNCURED SLAB FLANGE SPECIFICATION CHECK (NO LTB) (PART 2)"
UNCURED_BUCKLING_VALUES = (
    "INTERMEDIATE VALUES FOR LATERAL TORSIONAL BUCKLING CALCULATIONS (UNCURED SLAB)"
)
UNCURED_LATERAL_BUCKLING = "LATERAL TORSIONAL BUCKLING CAPACITY (UNCURED SLAB)"
UNCURED_NET_SECTION = "UNCURED SLAB NET SECTION FRACTURE CHECK"


@dataclass(frozen=True, kw_only=True)
class UncuredFlexure:
    """One sense of bending, at the stations where it `occurs`. Limits are factored, in ksi."""

    bending: Bending
    occurs: Mask
    compression_yield: Array
    tension_yield: Array
    bend_buckling: Array
    local_buckling: Term
    lateral: LateralBuckling
    net_section: Resistance | None
    compression_verdicts: Sequence[Verdict]
    tension_verdicts: Sequence[Verdict]


@dataclass(frozen=True, kw_only=True)
class UncuredSlab:
    """`vu` is NaN where the web is unstiffened."""

    web: WebLimits
    vu: Array
    web_verdicts: Sequence[Verdict]
    senses: Sequence[UncuredFlexure]

    @property
    def verdicts(self) -> list[Verdict]:
        flanges = (
            verdict
            for sense in self.senses
            for verdict in (*sense.compression_verdicts, *sense.tension_verdicts)
        )
        return [*self.web_verdicts, *flanges]


def _verdict(table: str, letter: str, finding: str, article: str, unmet: Mask, x: Array) -> Verdict:
    return Verdict(table, letter, f"under the uncured slab, {finding}", article, unmet[0], x)


def uncured_slab(ratings: Ratings) -> UncuredSlab:
    analysis, panels = ratings.analysis, ratings.panels
    moments = [uncured(analysis, "moment", sign) for sign in SIGNS]
    occur = senses_that_occur(analysis.stations, moments[0].total, moments[1].total)
    senses = [
        _flexure(
            ratings, Bending(girder=ratings.girder, moments=m, composite=False, uncured=True), at
        )
        for m, at in zip(moments, occur, strict=True)
        if at.any()
    ]
    moment, shear = (dead_effect(analysis, q, ON_STEEL)[None] for q in ("moment", "shear"))
    web = web_limits(
        [(sense.bending, sense.occurs) for sense in senses],
        moment,
        -moment,
        np.abs(shear),
        SHEAR_FACTOR * panels.vcr,
    )
    vu = np.where(panels.stiffened, np.abs(uncured(analysis, "shear", 1).total), np.nan)
    found = (
        ("A", "the web buckles in shear", "6.10.3.3", vu > web.vr),
        ("B", "a slender web resists less than four times its shear", ARTICLE, web.shear_exceeded),
        ("C", "the compression in the web is above its limit", ARTICLE, web.stress_exceeded),
    )
    verdicts = [_verdict(UNCURED_WEB, *each, analysis.stations.x) for each in found]
    return UncuredSlab(web=web, vu=vu, web_verdicts=verdicts, senses=senses)


def _lengths(ratings: Ratings, sign: int) -> Sequence[UnbracedLength]:
    for sense in ratings.strength:
        if sense.bending.sign == sign and sense.lateral:
            return sense.lateral.lengths
    return unbraced_lengths(ratings.analysis, sign)


def _flexure(ratings: Ratings, bending: Bending, occurs: Mask) -> UncuredFlexure:
    phi, rh, x = given("phi", FLEXURE_FACTOR), bending.rh, ratings.analysis.stations.x
    compression = (phi * flexure.flange_yielding(bending.compression, rh, "6.10.3.2.1-1")).value
    tension = (phi * flexure.flange_yielding(bending.tension, rh, "6.10.3.2.2-1")).value
    bend_buckling = (phi * bending.fcrw).value
    local = flexure.flange_local_buckling(bending.girder.web, bending.compression, bending.rb, rh)
    lateral = lateral_buckling(bending, _lengths(ratings, bending.sign), phi)
    holes, fc = net_section(bending, phi), bending.fc.total

    def verdict(table: str, letter: str, finding: str, article: str, unmet: Mask) -> Verdict:
        return _verdict(table, letter, finding, article, unmet & occurs, x)

    def yields(unmet: Mask) -> Verdict:
        return verdict(UNCURED_YIELDING, "A", "a flange yields", "6.10.3.2", unmet)

    compression_verdicts = [
        yields(fc > compression),
        verdict(
            UNCURED_YIELDING, "B", "the web buckles in bending", "6.10.3.2.1-3", fc > bend_buckling
        ),
        verdict(
            UNCURED_LOCAL_BUCKLING,
            "A",
            "the compression flange buckles locally",
            "6.10.3.2.1-2",
            fc > FLEXURE_FACTOR * local.value,
        ),
        verdict(
            UNCURED_LATERAL_BUCKLING,
            "A",
            "the floorbeam buckles laterally",
            "6.10.3.2.1-2",
            lateral.by_stress.check.fails,
        ),
    ]
    tension_verdicts = [yields(bending.ft.total > tension)]
    if holes:
        finding = "a flange fractures at its holes"
        tension_verdicts += [
            verdict(UNCURED_NET_SECTION, "A", finding, "6.10.1.8-1", holes.check.fails)
        ]
    return UncuredFlexure(
        bending=bending,
        occurs=occurs,
        compression_yield=compression,
        tension_yield=tension,
        bend_buckling=bend_buckling,
        local_buckling=local,
        lateral=lateral,
        net_section=holes,
        compression_verdicts=compression_verdicts,
        tension_verdicts=tension_verdicts,
    )
