"""Lateral-torsional buckling: an unbraced length's least resistance against its worst load."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.unbraced_lengths import UnbracedLength
from spanrate.rating.equation import rating_factor
from spanrate.results.arrays import Array, Index, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.steel import appendix_a6, flexure
from spanrate.spec.terms import Term, derived, given

BY_STRESS = CheckName("lateral-torsional buckling", "6.10.8.2.3", "ksi")
BY_MOMENT = CheckName("lateral-torsional buckling", "A6.3.3", "kip-ft")

# The section, Rpc and the places where Appendix A6 may be used.
Appendix = tuple[appendix_a6.Section, Term, Mask]


@dataclass(frozen=True, kw_only=True)
class Method:
    """Article 6.10.8.2.3 or A6.3.3. `nominal` is each station's own resistance; `check` applies
    where this method gives the higher rating."""

    cb: Term
    lr: Term
    nominal: Term
    check: RatedCheck


@dataclass(frozen=True, kw_only=True)
class LateralBuckling:
    lengths: Sequence[UnbracedLength]
    appendix: Appendix | None
    lb: Term
    rt: Term
    lp: Term
    by_stress: Method
    by_moment: Method | None

    @property
    def checks(self) -> list[RatedCheck]:
        return [method.check for method in (self.by_stress, self.by_moment) if method]


def lateral_buckling(
    bending: Bending,
    lengths: Sequence[UnbracedLength],
    phi: Term,
    appendix: Appendix | None = None,
) -> LateralBuckling:
    web, flange, x = bending.girder.web, bending.compression, bending.girder.analysis.stations.x
    inches = np.concatenate([[12 * (n.end - n.start)] * len(n.stations) for n in lengths])
    lb = given("Lb", inches, "in", "Unbraced length")
    rt = flexure.buckling_radius(web, flange, bending.dc)
    cb = _moment_gradient(lengths, x, bending.fc.total, "ksi")
    stress = flexure.lateral_torsional_buckling(web, flange.fy, rt, lb, cb, bending.rb, bending.rh)
    local = RatedCheck(
        name=BY_STRESS,
        applies=np.ones(bending.shape, dtype=bool),
        capacity=derived("Fr", "ksi", "Factored resistance", phi * stress),
        permanent=bending.fc.permanent,
        live=bending.fc.live,
    )
    lr = flexure.noncompact_length(web, flange.fy, rt)
    by_stress = Method(cb=cb, lr=lr, nominal=stress, check=_over_lengths(local, lengths))
    by_moment = None
    if appendix is not None:
        by_moment = _by_moment(bending, lengths, phi, lb, rt, *appendix)
        better = by_moment.check.applies & (by_moment.check.rf >= by_stress.check.rf)
        by_moment = replace(by_moment, check=replace(by_moment.check, applies=better))
        by_stress = replace(by_stress, check=replace(by_stress.check, applies=~better))
    lp = flexure.compact_length(web, flange.fy, rt)
    return LateralBuckling(
        lengths=lengths,
        appendix=appendix,
        lb=lb,
        rt=rt,
        lp=lp,
        by_stress=by_stress,
        by_moment=by_moment,
    )


def _by_moment(
    bending: Bending,
    lengths: Sequence[UnbracedLength],
    phi: Term,
    lb: Term,
    rt: Term,
    section: appendix_a6.Section,
    rpc: Term,
    allowed: Mask,
) -> Method:
    moments = bending.moments
    cb = _moment_gradient(lengths, bending.girder.analysis.stations.x, moments.total, "kip-ft")
    moment = appendix_a6.lateral_torsional_buckling(section, rt, lb, cb, rpc)
    local = RatedCheck(
        name=BY_MOMENT,
        applies=allowed,
        capacity=derived("Mr", "kip-ft", "Factored resistance", phi * moment / 12),
        permanent=moments.permanent,
        live=moments.live,
    )
    check = _over_lengths(local, lengths, np.broadcast_to(section.sxc.value, bending.shape))
    return Method(cb=cb, lr=appendix_a6.noncompact_length(section, rt), nominal=moment, check=check)


def _moment_gradient(lengths: Sequence[UnbracedLength], x: Array, effect: Array, unit: str) -> Term:
    near, middle, far = np.zeros((3, *effect.shape))
    uniform = np.zeros(len(x), dtype=bool)
    for length in lengths:
        inside, centre = length.stations, (length.start + length.end) / 2
        ends = effect[:, inside[[0, -1]]]
        after = inside[np.searchsorted(x[inside], centre)]
        share = (centre - x[after - 1]) / (x[after] - x[after - 1])
        mid = effect[:, after - 1] * (1 - share) + effect[:, after] * share
        # Mid-length on a transition has two stresses; the larger is on the safe side.
        mid = np.maximum(mid, effect[:, inside[x[inside] == centre]].max(axis=1, initial=-np.inf))
        near[:, inside], far[:, inside] = ends.max(axis=1)[:, None], ends.min(axis=1)[:, None]
        middle[:, inside] = mid[:, None]
        uniform[inside] = length.free_tip or not length.prismatic
    return flexure.moment_gradient(
        given("f0", far, unit, "Compression at the other brace"),
        given("fmid", middle, unit, "Compression at mid-length"),
        given("f2", near, unit, "Compression at the worse brace"),
        uniform,
    )


def _over_lengths(
    local: RatedCheck, lengths: Sequence[UnbracedLength], sxc: Array | None = None
) -> RatedCheck:
    """With `sxc`, the least moment resistance is scaled to each section, as A6.3.3 says."""
    own = np.where(local.applies, local.used_capacity, np.inf)
    capacity_at, demand_at = np.zeros((2, *own.shape), dtype=np.intp)
    scale, case = np.ones(own.shape), np.arange(len(own))[:, None]
    for length in lengths:
        counted = length.counted
        weakest = counted[own[:, counted].argmin(axis=1)][:, None]
        capacity_at[:, length.stations] = weakest
        if sxc is not None:
            scaled = sxc[:, counted] / sxc[case, weakest]
            stronger = own[case, weakest] * scaled > own[:, counted]
            capacity_at[:, counted] = np.where(stronger, counted, weakest)
            scale[:, counted] = np.where(stronger, 1.0, scaled)
    capacity = np.take_along_axis(own, capacity_at, axis=1) * scale
    for length in lengths:
        demand_at[:, length.stations] = _worst_load(local, capacity, length.stations)
    return replace(local, capacity_at=capacity_at, demand_at=demand_at, capacity_scale=scale)


def _worst_load(local: RatedCheck, capacity: Array, inside: Index) -> Index:
    """For each station's capacity, the station in the length whose loads rate it lowest."""
    permanent, live = local.used_permanent[:, None, inside], local.used_live[:, None, inside]
    rf = rating_factor(capacity[:, inside, None], permanent, live, True)
    tied = rf <= rf.min(axis=2, keepdims=True) * (1 + 1e-9)
    return np.asarray(inside[np.where(tied, permanent + live, -np.inf).argmax(axis=2)])
