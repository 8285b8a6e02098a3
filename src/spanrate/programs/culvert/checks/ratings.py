"""Every rating of a culvert, and for each case the points that govern."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from spanrate.programs.culvert.analysis.fills import fill_of, spread_of
from spanrate.programs.culvert.analysis.frame import CulvertFrame
from spanrate.programs.culvert.analysis.live import search_of
from spanrate.programs.culvert.analysis.stations import stations_of
from spanrate.programs.culvert.analysis.strip import Strip, strip_of
from spanrate.programs.culvert.checks.blocks import (
    MOMENT_EFFECTS,
    block_of,
    survey_blocks,
    with_point,
)
from spanrate.programs.culvert.checks.flexure import Flexure
from spanrate.programs.culvert.checks.hinged_wall import HingedWall, hinged_walls
from spanrate.programs.culvert.checks.loads import LiveFactors
from spanrate.programs.culvert.checks.rated import Rated, ties_for_worst
from spanrate.programs.culvert.checks.survey import (
    FLEXURE,
    SHEARING,
    SURVEY_STEPS,
    CloseLook,
    Survey,
    look_closely,
    survey,
)
from spanrate.programs.culvert.model import Culvert, LiveCase, Traffic
from spanrate.results.arrays import Array
from spanrate.results.ratings import Rating, RatingBlock
from spanrate.results.result import Failure


@dataclass(frozen=True, kw_only=True, eq=False)
class Finding:
    """A case's worst point in one check, with the workings behind it.

    `place` is its (case, sense, station) in `check`. A hinged-end wall has no `look`.
    """

    case: LiveCase
    point: RatingBlock
    check: Rated
    place: tuple[int, int, int]
    factors: LiveFactors
    look: CloseLook | None

    @property
    def rating(self) -> Rating:
        return self.point.rating(0)

    @property
    def severity(self) -> float:
        return float(self.check.severity[self.place])


@dataclass(frozen=True, kw_only=True, eq=False)
class Ratings:
    """`flexure`, `shear` and `governing` have a finding for each case; `in_walls` has those of a
    hinged-end box's walls."""

    traffic: Traffic
    strip: Strip
    surveys: Sequence[Survey]
    walls: Sequence[HingedWall]
    blocks: Sequence[RatingBlock]
    flexure: Sequence[Finding]
    shear: Sequence[Finding]
    governing: Sequence[Finding]
    in_walls: Sequence[Finding]
    failures: Sequence[Failure]


def rate(culvert: Culvert, traffic: Traffic) -> Ratings:
    frame, cases = CulvertFrame(culvert), traffic.cases
    strip = strip_of(frame, stations_of(culvert, frame.pieces))
    search, flexure = search_of(strip, SURVEY_STEPS), Flexure(strip)
    fills = [fill_of(culvert, depth) for depth in culvert.fills]
    factors = [LiveFactors(cases, fill, spread_of(culvert, fill, traffic)) for fill in fills]
    surveys = [survey(strip, search, flexure, each) for each in factors]

    found = list(_close_findings(frame, strip, surveys))
    blocks = [block for each in surveys for block in survey_blocks(strip, each)]
    walls = hinged_walls(culvert)
    for each in factors:
        alike = {wall.piece.bars: wall for wall in walls}
        checks = {bars: wall.rate(each) for bars, wall in alike.items()}
        for wall in walls:
            check = checks[wall.piece.bars]
            for number, case in enumerate(cases):
                numbers, member = check.numbers[:, number, 0], wall.piece.member
                where = (member, MOMENT_EFFECTS[0], each.fill.depth, wall.x)
                blocks.append(block_of(culvert, case, *where, numbers, check.names))
                found.append(_finding(culvert, check, number, each, [member], wall.x, None))

    def worst(case: LiveCase, *, in_shear: bool) -> Finding:
        return _worst(
            [f for f in found if f.case is case and (f.point.effect == "shear") == in_shear]
        )

    in_flexure = [worst(case, in_shear=False) for case in cases]
    in_shear = [worst(case, in_shear=True) for case in cases]
    pairs = zip(in_flexure, in_shear, strict=True)
    return Ratings(
        traffic=traffic,
        strip=strip,
        surveys=surveys,
        walls=walls,
        blocks=with_point(blocks, [finding.point for finding in in_flexure]),
        flexure=in_flexure,
        shear=in_shear,
        governing=[_worst(pair) for pair in pairs] if culvert.shear_governs else in_flexure,
        in_walls=[finding for finding in found if finding.look is None],
        failures=_over_reinforced(strip, flexure),
    )


def _close_findings(
    frame: CulvertFrame, strip: Strip, surveys: Sequence[Survey]
) -> Iterator[Finding]:
    """Looks again at whatever might govern, and puts what it finds into the surveys."""
    lowest = np.min([each.severity for each in surveys], axis=(0, 3, 4))
    for each in surveys:
        doubtful = (each.bound <= lowest[..., None, None]).any(axis=2)
        numbers = np.flatnonzero(doubtful.any(axis=(0, 2))).tolist()
        if not numbers:
            continue
        factors = replace(each.factors, cases=[each.factors.cases[n] for n in numbers])
        look = look_closely(frame, strip.stations, doubtful.any(axis=1), factors)
        members = [strip.pieces[piece].member for piece in look.strip.stations.piece]
        for kind in (FLEXURE, SHEARING):
            check = look.checks[kind]
            known = np.flatnonzero(check.applies & (look.origins >= 0))
            for own, number in enumerate(numbers if len(known) else ()):
                closer = check.numbers[:, own][..., known]
                each.numbers[kind][:, number][..., look.origins[known]] = closer
                yield _finding(strip.culvert, check, own, factors, members, look.strip.x, look)


def _finding(
    culvert: Culvert,
    check: Rated,
    number: int,
    factors: LiveFactors,
    members: Sequence[str],
    x: Array,
    look: CloseLook | None,
) -> Finding:
    """`members` names each station's member, or the one member of them all."""
    tied = ties_for_worst(check.severity[number])
    station = int(tied.any(axis=0).argmax())
    sense, case = int(tied[:, station].argmax()), factors.cases[number]
    is_shear = look is not None and check is look.checks[SHEARING]
    point = block_of(
        culvert,
        case,
        members[station % len(members)],
        "shear" if is_shear else MOMENT_EFFECTS[sense],
        factors.fill.depth,
        x[[station]],
        check.numbers[:, number, sense, [station]],
        check.names,
    )
    place = (number, sense, station)
    return Finding(case=case, point=point, check=check, place=place, factors=factors, look=look)


def _worst(findings: Sequence[Finding]) -> Finding:
    return findings[int(ties_for_worst(np.array([f.severity for f in findings])).argmax())]


def _over_reinforced(strip: Strip, flexure: Flexure) -> list[Failure]:
    """LRFD has no such limit, but a strip beyond it does not earn the factor of 0.90."""
    fails = flexure.resistance.is_over_reinforced & strip.stations.for_moment
    check = "tension steel above 75% of the balanced amount"
    return [
        Failure(check=check, article="Std 8.16.3.1.1", member=member, x=x)
        for member, stations in strip.members.items()
        for x in dict.fromkeys(strip.x[stations[fails[stations]]].tolist())
    ]
