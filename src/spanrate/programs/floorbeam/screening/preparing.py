"""All that screening needs of a floorbeam, whatever the truck."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from spanrate.mechanics.influence import InfluenceLines
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.common.screening import Prepared, legal_requests, lowest_legal_rf
from spanrate.programs.floorbeam.analysis.analyse import Analysis, analyse
from spanrate.programs.floorbeam.analysis.floor_system import lane_reaction
from spanrate.programs.floorbeam.analysis.live_loads import LiveLoadAnalysis
from spanrate.programs.floorbeam.assessment import assess
from spanrate.programs.floorbeam.cases import Case, rating_cases
from spanrate.programs.floorbeam.cautions import SIDEWALKS_LEFT_OUT
from spanrate.programs.floorbeam.checks.ratings import rate
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.permit_trip import under_permit
from spanrate.programs.floorbeam.program import SCOPE
from spanrate.programs.floorbeam.screening.chart import chart
from spanrate.results.arrays import Array

_UNIT_AXLE = Truck([1.0], [])
# A truck can stand in two troughs of the line at once, and partly in one when on its peak.
_UPLIFT_OVER_ONE_AXLE = 3.0
_NO_ORDINATE = 1e-12
_UNDER_OWN_LOADS = "web crippling, stiffeners and connectors under this truck; run --truck has them"


def prepared(floorbeam: Floorbeam, options: RunOptions) -> Prepared:
    found = assess(floorbeam)
    analysis = found.ratings.analysis
    shared, alone = (_for_permits(analysis, alone) for alone in (False, True))
    vehicle = shared.floorbeam.traffic.requests[0].vehicle
    axle = lane_reaction(floorbeam.framing, analysis.stringer_line, vehicle, 1.0)
    uplift = _UPLIFT_OVER_ONE_AXLE * abs(axle.smallest) / axle.largest
    cautions = [v.finding for v in found.verdicts if v.weight == "failure" and v.unmet.any()]
    if floorbeam.live.sidewalks:
        cautions.append(SIDEWALKS_LEFT_OUT)
    omitted = found.details.not_checked
    return Prepared(
        arrays={
            "line": _packed(analysis.stringer_line),
            "shared": chart(shared, uplift),
            "alone": chart(alone, uplift),
        },
        facts={
            "impact": floorbeam.live.allowance.permit,
            "heaviest_axle_share": axle.largest if floorbeam.framing.closely_spaced else 0.0,
        },
        scope=SCOPE,
        cautions=tuple(dict.fromkeys(cautions)),
        unchecked="; ".join(f"{o.check} ({o.reason})" for o in omitted if o.strength) or None,
        not_checked=(_UNDER_OWN_LOADS, *(each.check for each in omitted if not each.strength)),
        legal_rf=_legal_rf(analysis, options),
    )


def _reloaded(analysis: Analysis, floorbeam: Floorbeam, cases: Sequence[Case]) -> Analysis:
    """The same stations and dead loads, under other traffic."""
    live = LiveLoadAnalysis(floorbeam, analysis.stringer_line, analysis.enveloper)
    loadings = dict.fromkeys(case.loading for case in cases)
    effects = {loading: live.vehicles(loading) for loading in loadings}
    return replace(analysis, floorbeam=floorbeam, cases=cases, live=effects)


def _for_permits(analysis: Analysis, alone: bool) -> Analysis:
    own = analysis.floorbeam
    floorbeam = under_permit(own, PermitTrip(truck=_UNIT_AXLE, alone=alone))
    # Without stringers, the stations at the moment's peaks move with the presence factors.
    if not own.framing.stringers and (alone or own.live.mixed):
        return analyse(floorbeam)
    return _reloaded(analysis, floorbeam, rating_cases(floorbeam))


def _legal_rf(analysis: Analysis, options: RunOptions) -> float | None:
    traffic = analysis.floorbeam.traffic
    traffic = replace(traffic, requests=legal_requests(traffic, options))
    floorbeam = replace(analysis.floorbeam, traffic=traffic)
    cases = [case for case in rating_cases(floorbeam) if case.level == "legal"]
    return lowest_legal_rf(rate(_reloaded(analysis, floorbeam, cases)).blocks) if cases else None


def _packed(line: InfluenceLines) -> Array:
    """Breaks, borders and four coefficients as rows, without the unloaded spans at either end."""
    loaded = np.flatnonzero(np.abs(line.coefficients[:, 0]).max(axis=0) > _NO_ORDINATE)
    rows = np.vstack([line.breaks, line.borders, np.pad(line.coefficients[:, 0], ((0, 0), (0, 1)))])
    return rows[:, loaded[0] : loaded[-1] + 2]


def unpacked_lines(packed: Sequence[Array]) -> InfluenceLines:
    """Of lines with equally many pieces."""
    rows = np.stack(packed, axis=1)
    return InfluenceLines(rows[0], rows[1], rows[2:, :, :-1])
