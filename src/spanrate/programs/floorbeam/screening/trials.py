"""The full run's own checks, made for many trial live loads at once."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from spanrate.loads.load_factors import LIMIT_STATES
from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import Factored, factored
from spanrate.programs.floorbeam.checks.flexure import service_flexure, strength_flexure
from spanrate.programs.floorbeam.checks.girder import girder_of
from spanrate.programs.floorbeam.checks.lateral_buckling import LateralBuckling
from spanrate.programs.floorbeam.checks.ratings import SIGNS, resistance_factor, shear_check
from spanrate.programs.floorbeam.checks.web_panels import web_panels
from spanrate.results.arrays import Array, Index, ratio
from spanrate.results.ratings import Effect
from spanrate.spec.steel.girder import FLEXURE_FACTOR
from spanrate.spec.terms import given

EFFECTS: tuple[Effect, ...] = ("positive moment", "negative moment", "shear")
STATE_NAMES = tuple(state.name for state in LIMIT_STATES)


@dataclass(frozen=True, kw_only=True)
class Rows:
    """Over (trials, rows), where a row is one check at one station. `usage` is 1 / rf.

    A resistance that depends on the load can jump, or turn back, only where `regime` or
    `gradient_regime` changes; the second can cost it no more than the factor `cb`. `effect` and
    `state` index EFFECTS and STATE_NAMES.
    """

    usage: Array
    regime: Index
    gradient_regime: Index
    cb: Array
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
            names = int(unit.sign < 0), STATE_NAMES.index(case.state.name)
            regime, lateral = _regime(bending), None
            if case.state.strength:
                sense = strength_flexure(bending, resistance_factor([case], FLEXURE_FACTOR))
                checks, lateral = sense.checks, sense.lateral
            else:
                checks = service_flexure(bending).checks
            for check in checks:
                if check.demand_at is None and check.applies.any():
                    yield _rows([check], regime, *names)
            if lateral:
                yield _lateral_rows(bending, lateral, regime, *names)
        names = EFFECTS.index("shear"), STATE_NAMES.index(self._strength.state.name)
        for unit in self._shears:
            check = shear_check(self._under(unit, effects), self._panels, [self._strength])
            yield _rows([check], np.zeros(check.applies.shape, dtype=np.intp), *names)


def _regime(bending: Bending) -> Index:
    """Whether the slab is cracked, where Dc comes from, and which flange Rh looks at."""
    regime = np.zeros(bending.shape, dtype=np.intp)
    if bending.composite:
        fc, ft = bending.fc.total, bending.ft.total
        deeper = 2 * bending.stressed_dc.value > bending.girder.web.d.value
        for bit, flag in enumerate((bending.slab_cracked, ft >= 0, fc + ft > 0, deeper)):
            regime += flag << bit
    return regime


def _rows(checks: Sequence[RatedCheck], regime: Index, effect: int, state: int) -> Rows:
    shape = regime.shape
    return Rows(
        usage=ratio(1.0, np.min([check.rf for check in checks], axis=0), np.inf),
        regime=regime,
        gradient_regime=np.zeros(shape, dtype=np.intp),
        cb=np.ones(shape),
        station=np.broadcast_to(np.arange(shape[1]), shape),
        effect=np.full(shape, effect),
        state=np.full(shape, state),
    )


def _lateral_rows(
    bending: Bending, lateral: LateralBuckling, local: Index, effect: int, state: int
) -> Rows:
    """Every station of an unbraced length bears on the rating of all the others."""
    by_stress = lateral.by_stress
    local = 2 * local + by_stress.check.applies
    regime, gradient = np.zeros((2, *local.shape), dtype=np.intp)
    totals = np.array([bending.fc.total, bending.moments.total])
    for length in lateral.lengths:
        inside = length.stations
        regime[:, inside] = (local[:, inside] @ (1 + np.arange(len(inside))))[:, None]
        left, right = totals[:, :, inside[0]], totals[:, :, inside[-1]]
        flags = np.vstack([left > right, np.maximum(left, right) > 0])
        gradient[:, inside] = (np.array([1, 2, 4, 8]) @ flags)[:, None]
    other = lateral.by_moment or by_stress
    cb = np.maximum(by_stress.cb.value, other.cb.value)
    assert by_stress.check.demand_at is not None
    assert other.check.demand_at is not None
    rows = _rows(lateral.checks, regime, effect, state)
    loaded = np.where(by_stress.check.applies, by_stress.check.demand_at, other.check.demand_at)
    as_low = np.take_along_axis(rows.usage, loaded, axis=1) >= rows.usage * (1 - 1e-6)
    return replace(
        rows,
        gradient_regime=gradient,
        cb=np.where(np.all(lateral.lb.value <= lateral.lp.value), 1.0, cb),
        station=np.where(as_low, loaded, rows.station),
    )
