"""Flexural resistance at the strength and service limit states, for one sense of bending."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.floorbeam.checks.bending import Bending, FibreStress
from spanrate.programs.floorbeam.checks.compactness import unmet_criteria
from spanrate.programs.floorbeam.checks.lateral_buckling import LateralBuckling, lateral_buckling
from spanrate.programs.floorbeam.checks.unbraced_lengths import UnbracedLength, unbraced_lengths
from spanrate.results.arrays import Array, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.steel import appendix_a6, flexure, strength_factors
from spanrate.spec.terms import Term, derived, given, minimum


@dataclass(frozen=True, kw_only=True)
class Resistance:
    """A check, and the nominal resistance whose `chosen` tells which equation gave it."""

    nominal: Term
    check: RatedCheck


@dataclass(frozen=True, kw_only=True)
class StrengthFlexure:
    """`plastic` marks where resistance is in moments: compact sections, and Appendix A6.

    `by_moment` holds the compact section's check, or the compression and the tension flange's.
    """

    bending: Bending
    unmet: Mapping[str, Mask]
    plastic: Mask
    by_moment: Sequence[Resistance]
    compression: Resistance
    tension: Resistance
    net_section: Resistance | None
    lateral: LateralBuckling | None = None
    symbols: Mapping[str, Term] = field(default_factory=dict)

    @property
    def checks(self) -> list[RatedCheck]:
        local = (*self.by_moment, self.compression, self.tension, self.net_section)
        found = [resistance.check for resistance in local if resistance]
        return found + (self.lateral.checks if self.lateral else [])

    @property
    def moment_resistance(self) -> Array:
        """The least factored resistance in kip-ft; one in stress is converted to a moment."""
        bending = self.bending
        least = np.full(bending.shape, np.inf)
        for check in self.checks:
            moment = check.used_capacity
            if check.name.unit == "ksi":
                stress = bending.fc if check.live is bending.fc.live else bending.ft
                moment = bending.equivalent_moment(stress, moment)
            least = np.fmin(least, np.where(check.applies, moment, np.inf))
        return least


@dataclass(frozen=True, kw_only=True)
class ServiceFlexure:
    bending: Bending
    compression: Resistance
    tension: Resistance
    web: Resistance

    @property
    def checks(self) -> list[RatedCheck]:
        return [self.compression.check, self.tension.check, self.web.check]


def by_stress(
    check: str,
    article: str,
    nominal: Term,
    stress: FibreStress,
    applies: Mask | bool,
    phi: Term | None,
) -> Resistance:
    capacity = derived("Fr", "ksi", "Factored resistance", phi * nominal) if phi else nominal
    rated = RatedCheck(
        name=CheckName(check, article, "ksi"),
        applies=np.broadcast_to(applies, stress.live.value.shape),
        capacity=capacity,
        permanent=stress.permanent,
        live=stress.live,
    )
    return Resistance(nominal=nominal, check=rated)


def _by_moment(
    check: str, article: str, nominal: Term, bending: Bending, applies: Mask, phi: Term
) -> Resistance:
    rated = RatedCheck(
        name=CheckName(check, article, "kip-ft"),
        applies=applies,
        capacity=derived("Mr", "kip-ft", "Factored resistance", phi * nominal / 12),
        permanent=bending.moments.permanent,
        live=bending.moments.live,
    )
    return Resistance(nominal=nominal, check=rated)


def net_section(bending: Bending, phi: Term) -> Resistance | None:
    girder, side = bending.girder, bending.tension_side
    holes = girder.analysis.net.where(lambda section: section.flange(side).has_holes)
    if not holes.any():
        return None
    limit = strength_factors.net_section_fracture(
        bending.tension,
        given("An", girder.of(lambda s: s.flange(side).net_area), "in^2", "Net flange area"),
        given("Ag", girder.of(lambda s: s.flange(side).gross_area), "in^2", "Gross flange area"),
        girder.term("Fu", "ksi", lambda section: section.flange(side).fu),
    )
    return by_stress("net section fracture", "6.10.1.8", limit, bending.ft, holes, phi)


def strength_flexure(bending: Bending, phi: Term) -> StrengthFlexure:
    unmet = unmet_criteria(bending)
    compact = ~np.logical_or.reduce(list(unmet.values()))
    if bending.slab_compressed:
        return _composite_positive(bending, phi, unmet, compact)
    return _flanges_may_buckle(bending, phi, unmet, compact)


def plastic_depths(bending: Bending) -> tuple[Term, Term]:
    """Dp and Dt of a composite section in positive flexure."""
    dp = bending.girder.of(lambda section: section.slab_top - section.plastic("top").axis)
    dt = bending.girder.of(lambda section: section.slab_top)
    return (
        given("Dp", dp, "in", "Top of the slab to the plastic neutral axis"),
        given("Dt", dt, "in", "Depth of the composite section"),
    )


def _composite_positive(
    bending: Bending, phi: Term, unmet: Mapping[str, Mask], compact: Mask
) -> StrengthFlexure:
    dp, dt = plastic_depths(bending)
    moment = simple = flexure.compact_positive_moment(bending.mp, dp, dt)
    if bending.girder.analysis.floorbeam.geometry.support_type == "continuous":
        my = derived("My", "kip-in", "Yield moment", minimum(*bending.yield_moments), "D6.2.2")
        moment = flexure.continuous_span_moment(simple, bending.rh, my)
    top = flexure.noncompact_compression_flange(bending.compression, bending.rb, bending.rh)
    bottom = flexure.flange_yielding(bending.tension, bending.rh, "6.10.7.2.2-2")
    return StrengthFlexure(
        bending=bending,
        unmet=unmet,
        plastic=compact,
        by_moment=[_by_moment("compact section", "6.10.7.1", moment, bending, compact, phi)],
        compression=by_stress("compression flange", "6.10.7.2", top, bending.fc, ~compact, phi),
        tension=by_stress("tension flange yielding", "6.10.7.2", bottom, bending.ft, ~compact, phi),
        net_section=net_section(bending, phi),
        symbols={"Dp": dp, "Dt": dt, "Mn": simple},
    )


def _appendix_places(bending: Bending, compact: Mask, lengths: Sequence[UnbracedLength]) -> Mask:
    floorbeam = bending.girder.analysis.floorbeam
    allowed = compact & (floorbeam.use_appendix_a6 and not floorbeam.bracing.staggered_diaphragms)
    for length in lengths:
        allowed[:, length.stations] = allowed[:, length.stations].all(axis=1, keepdims=True)
    return allowed


def _appendix_section(bending: Bending) -> appendix_a6.Section:
    girder = bending.girder
    return appendix_a6.Section(
        web=girder.web,
        compression=bending.compression,
        tension=bending.tension,
        rolled=girder.analysis.floorbeam.section_type == "rolled",
        h=girder.term("h", "in", lambda section: section.top.centroid - section.bottom.centroid),
        dc=bending.dc,
        dcp=bending.dcp,
        mp=bending.mp,
        myc=bending.yield_moments[0],
        myt=bending.yield_moments[1],
        rh=bending.rh,
    )


def compression_flange_is_held(bending: Bending) -> bool:
    return bending.sign > 0 and bending.girder.analysis.floorbeam.bracing.top_flange_continuous


def tension_flange_is_held(bending: Bending) -> bool:
    return bending.sign < 0 and bending.girder.analysis.floorbeam.bracing.top_flange_continuous


def _flanges_may_buckle(
    bending: Bending, phi: Term, unmet: Mapping[str, Mask], compact: Mask
) -> StrengthFlexure:
    """Noncomposite sections, and composite ones in negative flexure."""
    analysis, held = bending.girder.analysis, compression_flange_is_held(bending)
    tension_held = tension_flange_is_held(bending)
    lengths = [] if held else unbraced_lengths(analysis, bending.sign)
    plastic = _appendix_places(bending, compact, lengths)
    name = "compression flange yielding" if held else "flange local buckling"
    by_moment, symbols, appendix = [], {}, None
    if plastic.any():
        section = _appendix_section(bending)
        rpc, rpt = appendix_a6.web_plastification(section)
        resist = (
            appendix_a6.braced_compression_flange if held else appendix_a6.flange_local_buckling
        )
        article = "A6.1.4" if tension_held else "A6.4"
        mnc = resist(section, rpc)
        mnt = appendix_a6.tension_flange_yielding(section, rpt, f"{article}-1")
        by_moment = [
            _by_moment(name, "A6.1.3" if held else "A6.3.2", mnc, bending, plastic, phi),
            _by_moment("tension flange yielding", article, mnt, bending, plastic, phi),
        ]
        symbols, appendix = {"Rpc": rpc, "Rpt": rpt}, (section, rpc, plastic)
    if held:
        fnc = flexure.flange_yielding(bending.compression, bending.rh, "6.10.8.1.3-1")
    else:
        web = bending.girder.web
        fnc = flexure.flange_local_buckling(web, bending.compression, bending.rb, bending.rh)
    yields = "6.10.8.1.3" if tension_held else "6.10.8.3"
    fnt = flexure.flange_yielding(bending.tension, bending.rh, f"{yields}-1")
    article = "6.10.8.1.3" if held else "6.10.8.2.2"
    return StrengthFlexure(
        bending=bending,
        unmet=unmet,
        plastic=plastic,
        by_moment=by_moment,
        compression=by_stress(name, article, fnc, bending.fc, ~plastic, phi),
        tension=by_stress("tension flange yielding", yields, fnt, bending.ft, ~plastic, phi),
        net_section=net_section(bending, phi),
        lateral=None if held else lateral_buckling(bending, lengths, phi, appendix),
        symbols=symbols,
    )


def service_flexure(bending: Bending) -> ServiceFlexure:
    def flange(role: str, stress: FibreStress) -> Resistance:
        side = bending.compression_side if role == "c" else bending.tension_side
        steel = bending.compression if role == "c" else bending.tension
        limit = strength_factors.service_stress_limit(
            steel, bending.rh, bending.composite, side == "top"
        )
        return by_stress(f"{side} flange service stress", "6.10.4.2.2", limit, stress, True, None)

    may_buckle = ~bending.web_cannot_bend_buckle
    return ServiceFlexure(
        bending=bending,
        compression=flange("c", bending.fc),
        tension=flange("t", bending.ft),
        web=by_stress(
            "web bend-buckling", "6.10.4.2.2", bending.fcrw, bending.fc, may_buckle, None
        ),
    )
