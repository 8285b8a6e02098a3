"""All that screening needs of a culvert, whatever the truck."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, legal_requests, lowest_legal_rf, trips
from spanrate.programs.culvert.analysis.fills import Fill, deep_fill_limit, fill_of, spread_of
from spanrate.programs.culvert.analysis.frame import CulvertFrame
from spanrate.programs.culvert.cautions import scope_of
from spanrate.programs.culvert.checks.blocks import MOMENT_EFFECTS, limit_state_of
from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.programs.culvert.checks.hinged_wall import hinged_walls
from spanrate.programs.culvert.checks.loads import LiveFactors
from spanrate.programs.culvert.checks.ratings import Ratings, rate
from spanrate.programs.culvert.model import Culvert, Traffic
from spanrate.programs.culvert.reader.culvert import Reading, permit_traffic, traffic_of
from spanrate.programs.culvert.screening.records import packed
from spanrate.programs.culvert.screening.tabulating import tables_of
from spanrate.results.ratings import Effect

_ONE_TON = Truck([2.0], [])
# Member, effect, x and fill.
Where = tuple[str, Effect, float, float]


def prepared(reading: Reading, options: RunOptions) -> Prepared:
    """The facts `tons` and `tons_at` cover what a truck's weight alone decides: a hinged-end
    wall, and permanent load under a deep fill. `same_as` is the first trip that loads alike."""
    culvert, trucks = reading.culvert, reading.traffic.trucks_side_by_side
    fills = [fill_of(culvert, depth) for depth in culvert.fills]
    shallow, deep = ([f for f in fills if f.hides_traffic == hides] for hides in (False, True))
    requests = legal_requests(reading.asked, options, culvert.method)
    legal = traffic_of(requests, culvert.method, trucks)
    loaded, buried = (
        rate(replace(culvert, fills=tuple(fill.depth for fill in some)), legal) if some else None
        for some in (shallow, deep)
    )
    rated = [each for each in (loaded, buried) if each is not None]

    permits = [permit_traffic(trip, culvert.method, trucks) for trip in trips(_ONE_TON)]
    frame = CulvertFrame(culvert)
    members = list(dict.fromkeys(piece.member for piece in frame.pieces))
    tables = tables_of(frame, shallow, permits, members) if shallow else {}
    scales = tables["fills"]["scales"].T.tolist() if shallow else [[]] * len(permits)
    same_as = [scales.index(each) for each in scales]
    by_weight = {trip: _wall_tons(culvert, shallow, permits[trip]) for trip in set(same_as)}
    if buried is not None and (failed := buried.governing[0].rating).rf == 0:
        where = (failed.member, failed.effect, failed.x, buried.governing[0].factors.fill.depth)
        by_weight = dict.fromkeys(by_weight, (0.0, where))
    return Prepared(
        arrays=packed(**tables),
        facts={
            "members": members,
            "limit_state": limit_state_of(culvert, permits[0].cases[0]),
            "same_as": same_as,
            "tons": [by_weight[trip][0] for trip in same_as],
            "tons_at": by_weight[0][1],
        },
        scope=scope_of(culvert),
        cautions=tuple(dict.fromkeys(_cautions(rated[0]))),
        legal_rf=lowest_legal_rf(finding.point for each in rated for finding in each.governing),
        beyond_live_load=None if shallow else _too_deep(culvert),
    )


def _cautions(legal: Ratings) -> Iterator[str]:
    yield from (failure.check for failure in legal.failures)
    if any(finding.rating.check == CRACKING.check for finding in legal.governing):
        yield "its legal ratings rest on uncracked concrete at a face with no steel"
    if not legal.strip.culvert.shear_governs:
        yield "shear is left out, as CTL keeps it from governing"


def _too_deep(culvert: Culvert) -> str:
    limit = deep_fill_limit(culvert)
    return f"live load is ignored under more than {limit:.4g} ft of fill; permanent load is carried"


def _wall_tons(
    culvert: Culvert, fills: Sequence[Fill], trip: Traffic
) -> tuple[float, Where | None]:
    """The gross weight that a hinged-end box's walls allow, and where; -1 if there is no limit."""
    lowest, where = math.inf, None
    for wall in {wall.piece.bars: wall for wall in reversed(hinged_walls(culvert))}.values():
        for fill in fills:
            factors = LiveFactors(trip.cases, fill, spread_of(culvert, fill, trip))
            severity = wall.rate(factors).severity.ravel()
            if severity.min() < lowest:
                lowest, x = float(severity.min()), float(wall.x[severity.argmin()])
                where = (wall.piece.member, MOMENT_EFFECTS[0], x, fill.depth)
    return (max(lowest, 0.0), where) if where else (-1.0, None)
