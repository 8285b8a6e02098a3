"""The full run's own checks, made for many trial live loads at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from spanrate.loads.load_factors import LIMIT_STATES
from spanrate.programs.common.checks import RatedCheck, lowest_of
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import Factored, factored
from spanrate.programs.floorbeam.checks.flexure import service_flexure, strength_flexure
from spanrate.programs.floorbeam.checks.girder import girder_of
from spanrate.programs.floorbeam.checks.lateral_buckling import LateralBuckling, lateral_buckling
from spanrate.programs.floorbeam.checks.ratings import SIGNS, resistance_factor, shear_check
from spanrate.programs.floorbeam.checks.web_panels import web_panels
from spanrate.rating.governing import SAME_RATING
from spanrate.results.arrays import Array, Index, ratio
from spanrate.results.ratings import Effect
from spanrate.spec.steel.girder import FLEXURE_FACTOR
from spanrate.spec.terms import Term, given

EFFECTS: tuple[Effect, ...] = ("positive moment", "negative moment", "shear")
STATE_NAMES = tuple(state.name for state in LIMIT_STATES)


@dataclass(frozen=True, kw_only=True)
class Rows:
    """Over (trials, rows), where a row is one check at one station. `usage` is 1 / rf.

    A resistance that depends on the load can jump, or turn back, only where `regime` changes.
    `ceiling` is the usage with the worst Cb and Dc that any load could give, and is needed only for
    such rows. `method` tells which article rated lateral-torsional buckling. `effect` and `state`
    index EFFECTS and STATE_NAMES.
    """

    usage: Array
    ceiling: Array
    regime: Index
    method: Index
    station: Index
    effect: Index
    state: Index


class Trials:
    """Rates a permit analysis under other live-load effects than its own."""

    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._girder = analysis, girder_of(analysis)
        self._panels = web_panels(self._girder)
        self._strength, self._service = analysis.cases
        loading = self._strength.loading
        [own] = analysis.live[loading]
        ones = replace(own.envelope, extremes=np.ones_like(own.envelope.extremes))
        unit = replace(analysis, live={loading: [replace(own, envelope=ones)]})
        self._moments = [
            (case, factored(unit, [case], "moment", sign))
            for case in analysis.cases
            for sign in SIGNS
        ]
        self._shears = [factored(unit, [self._strength], "shear", sign) for sign in SIGNS]

    def rows(self, effects: Array) -> Rows:
        """`effects` is (trials, 2, layout), unfactored. Ties go to the earlier row."""
        parts = sorted(self._parts(effects), key=lambda part: part.state[0, 0])
        joined = {name: np.hstack([vars(part)[name] for part in parts]) for name in vars(parts[0])}
        return Rows(**joined)

    def _under(self, unit: Factored, effects: Array) -> Factored:
        own = effects[:, int(unit.sign < 0), self._analysis.layout[unit.quantity]]
        unfactored = unit.unfactored | {"LL": unit.unfactored["LL"] * own}
        return replace(unit, live=given("L", unit.live.value * own), unfactored=unfactored)

    def _parts(self, effects: Array) -> Iterator[Rows]:
        composite = self._analysis.floorbeam.composite
        for case, unit in self._moments:
            moments = self._under(unit, effects)
            bending = Bending(girder=self._girder, moments=moments, composite=composite)
            yield from _flexure_rows(bending, case)
        for unit in self._shears:
            check = shear_check(self._under(unit, effects), self._panels, [self._strength])
            yield _rows([check], "shear", self._strength)


@dataclass(frozen=True, kw_only=True)
class _AtExtreme(Bending):
    """With the whole web in compression, or none. Where live load just cancels dead load, the
    stresses are small, and Dc swings from one to the other with a slight change in the load."""

    compressed: bool

    @cached_property
    def stressed_dc(self) -> Term:
        near, far = self.compression_side, self.tension_side
        depth = self.girder.of(lambda s: abs(s.web_edge(near) - s.outer_face(far)))
        return given("Dc", np.broadcast_to(depth * self.compressed, self.shape))


def _flexure_rows(bending: Bending, case: Case) -> Iterator[Rows]:
    phi, effect = resistance_factor([case], FLEXURE_FACTOR), EFFECTS[bending.sign < 0]

    def checked(bending: Bending) -> tuple[list[RatedCheck], LateralBuckling | None]:
        if not case.state.strength:
            return service_flexure(bending).checks, None
        sense = strength_flexure(bending, phi)
        return [check for check in sense.checks if check.demand_at is None], sense.lateral

    regime, (local, lateral) = _regime(bending), checked(bending)
    extremes = _extremes(bending) if _varies(regime) else []
    at_extremes = [checked(each) for each in extremes]
    for check, *worse in zip(local, *(checks for checks, _ in at_extremes), strict=True):
        if check.applies.any():
            rows = _rows([check], effect, case)
            yield replace(rows, regime=regime, ceiling=_usage([check, *worse]))
    if lateral:
        rows = _lateral_rows(_rows(lateral.checks, effect, case), bending, lateral, regime)
        if _varies(rows.regime):
            uniform = [replace(length, prismatic=False) for length in lateral.lengths]
            appendices = [lateral.appendix, *(each.appendix for _, each in at_extremes if each)]
            flat = (
                lateral_buckling(each, uniform, phi, appendix)
                for each, appendix in zip([bending, *extremes], appendices, strict=True)
            )
            rows = replace(rows, ceiling=_usage([c for each in flat for c in each.checks]))
        yield rows


def _varies(regime: Index) -> bool:
    return bool((regime != regime[0]).any())


def _extremes(bending: Bending) -> list[Bending]:
    """Dc from the stresses acts through Rh, and through Rb and Fcrw under a compressed slab."""
    flanges = np.maximum(bending.compression.fy.value, bending.tension.fy.value)
    hybrid = (bending.girder.web.fyw.value < flanges).any()
    slender = bending.slab_compressed and not bending.web_cannot_bend_buckle.all()
    return [
        _AtExtreme(girder=bending.girder, moments=bending.moments, composite=True, compressed=whole)
        for whole, matters in ((True, hybrid or slender), (False, hybrid))
        if matters
    ]


def _regime(bending: Bending) -> Index:
    """Whether the slab is cracked, where Dc comes from, and which flange Rh looks at."""
    regime = np.zeros(bending.shape, dtype=np.intp)
    if bending.composite:
        fc, ft = bending.fc.total, bending.ft.total
        deeper = 2 * bending.stressed_dc.value > bending.girder.web.d.value
        for bit, flag in enumerate((bending.slab_cracked, ft >= 0, fc + ft > 0, deeper)):
            regime += flag << bit
    return regime


def _usage(checks: Sequence[RatedCheck]) -> Array:
    return ratio(1.0, np.min([check.rf for check in checks], axis=0), np.inf)


def _rows(checks: Sequence[RatedCheck], effect: Effect, case: Case) -> Rows:
    usage = _usage(checks)
    steady = np.zeros(usage.shape, dtype=np.intp)
    return Rows(
        usage=usage,
        ceiling=usage,
        regime=steady,
        method=steady,
        station=steady + np.arange(usage.shape[1]),
        effect=steady + EFFECTS.index(effect),
        state=steady + STATE_NAMES.index(case.state.name),
    )


def _lateral_rows(rows: Rows, bending: Bending, lateral: LateralBuckling, local: Index) -> Rows:
    """Every station of an unbraced length bears on the rating of all the others."""
    regime = np.zeros_like(local)
    totals = np.array([bending.fc.total, bending.moments.total])
    for length in lateral.lengths:
        inside = length.stations
        left, right = totals[:, :, inside[0]], totals[:, :, inside[-1]]
        gradient = np.array([1, 2, 4, 8]) @ np.vstack([left > right, np.maximum(left, right) > 0])
        sections = local[:, inside] @ (1 + np.arange(len(inside)))
        regime[:, inside] = (16 * sections + gradient)[:, None]
    # Of the stations that tie, name the one that the full run names.
    tied = rows.usage >= rows.usage.max(axis=1, keepdims=True) * (1 - SAME_RATING)
    named = (tied * (1 + lowest_of(lateral.checks).critical)).argmax(axis=1, keepdims=True)
    return replace(
        rows,
        regime=regime,
        method=lateral.by_stress.check.applies.astype(np.intp),
        station=np.where(tied, named, rows.station),
    )
