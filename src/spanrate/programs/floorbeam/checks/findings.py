"""Verdicts of the checks that ratings rest on: proportions, flexure, shear, slab stress, uplift."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import SERVICE_IIA
from spanrate.programs.common.checks import RatedCheck
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import extreme_factored
from spanrate.programs.floorbeam.checks.flexure import ServiceFlexure, StrengthFlexure
from spanrate.programs.floorbeam.checks.proportions import Proportions, proportions, slender_web
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict, Weight
from spanrate.results.arrays import Array, Mask

NONCOMPACT_SLAB_LIMIT = 0.6
SLAB_LIMIT = 0.85

_NOT_COMPACT = {
    "A": ("a flange's yield strength is over 70 ksi", "6.10.6.2"),
    "B": ("web slenderness D/tw is over 150", "6.10.6.2.2"),
    "C": ("the web is not compact at the plastic moment", "6.10.6.2.2-1"),
    "D": ("the web is slender", "6.10.6.2.3-1"),
    "E": ("the ratio Iyc/Iyt is under 0.3", "6.10.6.2.3-2"),
    "F": ("a built-up section counts as noncompact", ""),
    "H": ("a section with holes in its tension flange counts as noncompact", ""),
}

Filed = tuple[Hashable, Verdict]


@dataclass(frozen=True, kw_only=True)
class Findings:
    """Verdicts are filed by table, and within it by the rows that they belong to."""

    proportions: Sequence[Proportions]
    filed: Mapping[tuple[str, Hashable], Sequence[Verdict]]

    def of(self, table: str, rows: Hashable = None) -> Sequence[Verdict]:
        return self.filed.get((table, rows), ())

    @property
    def verdicts(self) -> list[Verdict]:
        own = [verdict for sense in self.proportions for verdict in sense.verdicts]
        return own + [verdict for verdicts in self.filed.values() for verdict in verdicts]


@dataclass(frozen=True)
class _Judge:
    x: Array
    cases: Sequence[Case]

    def verdict(
        self, table: str, letter: str, finding: str, article: str, unmet: Mask, weight: Weight
    ) -> Verdict:
        unmet = np.broadcast_to(unmet, (len(self.cases), len(self.x)))
        return Verdict(table, letter, finding, article, unmet, self.x, self.cases, weight)

    def overload(self, table: str, finding: str, check: RatedCheck) -> Verdict:
        return self.verdict(table, "A", finding, check.name.article, check.fails, "overload")


def slab_stress(bending: Bending) -> Array:
    """At the top of the slab, compression positive; all on the short-term section (6.10.1.1.1d)."""
    girder, moments = bending.girder, bending.moments
    modulus = girder.short_term.modulus(girder.of(lambda section: section.slab_top))
    n = girder.of(lambda section: section.slab.modular_ratio if section.slab else np.nan)
    return 12 * bending.sign * (moments.total - moments.on_steel.value) / (modulus * n)


def findings_of(ratings: Ratings) -> Findings:
    x = ratings.analysis.stations.x
    strong, service = _Judge(x, ratings.strength_cases), _Judge(x, ratings.service_cases)
    found = [
        *(filed for sense in ratings.strength for filed in _strength(sense, strong)),
        *(filed for sense in ratings.service for filed in _service(sense, service)),
        *_shear(ratings, strong),
        *_whole_member(ratings),
    ]
    filed: dict[tuple[str, Hashable], list[Verdict]] = {}
    for rows, verdict in found:
        filed.setdefault((verdict.table, rows), []).append(verdict)
    return Findings(proportions=[proportions(ratings.bendings(s)) for s in (1, -1)], filed=filed)


def _slab(
    bending: Bending, judge: _Judge, letter: str, limit: float, where: Mask | bool
) -> Verdict:
    over = where & (slab_stress(bending) > limit * bending.girder.analysis.floorbeam.slab.fc)
    article = "6.10.7.2.1" if limit == NONCOMPACT_SLAB_LIMIT else ""
    finding = f"compressive stress in the slab is over {limit} f'c"
    return judge.verdict(titles.FACTORED, letter, finding, article, over, "failure")


def _strength(sense: StrengthFlexure, judge: _Judge) -> Iterator[Filed]:
    bending, sign = sense.bending, sense.bending.sign
    if bending.slab_compressed:
        yield "strength", _slab(bending, judge, "A", NONCOMPACT_SLAB_LIMIT, ~sense.plastic)
        yield "strength", _slab(bending, judge, "B", SLAB_LIMIT, True)
    for letter, unmet in sense.unmet.items():
        where = unmet & bending.occurs
        yield (
            sign,
            judge.verdict(titles.COMPACTNESS, letter, *_NOT_COMPACT[letter], where, "warning"),
        )
    if sense.by_moment:
        over = np.any([resistance.check.fails for resistance in sense.by_moment], axis=0)
        article = "6.10.7.1" if bending.slab_compressed else "A6.1"
        finding = "factored moment is over the flexural resistance"
        yield sign, judge.verdict(titles.MOMENT_CAPACITY, "A", finding, article, over, "overload")
    finding = "factored flange stress is over the flexural resistance"
    yield (sign, "c"), judge.overload(titles.STRESS_CAPACITY, finding, sense.compression.check)
    yield (sign, "t"), judge.overload(titles.STRESS_CAPACITY, finding, sense.tension.check)
    if sign > 0:
        pulled = ~sense.plastic & bending.occurs & (bending.fc.total < -1e-6)
        finding = "both flanges are in tension; see the top flange in negative flexure too"
        yield (
            (sign, "c"),
            judge.verdict(titles.STRESS_CAPACITY, "B", finding, "", pulled, "warning"),
        )
    if sense.net_section:
        finding = "stress in a flange with holes is over its fracture limit"
        yield sign, judge.overload(titles.NET_SECTION, finding, sense.net_section.check)
    if sense.lateral:
        table, over = (
            titles.LATERAL_BUCKLING,
            np.any([c.fails for c in sense.lateral.checks], axis=0),
        )
        finding = "factored load is over the lateral-torsional buckling resistance"
        yield sign, judge.verdict(table, "A", finding, "6.10.8.2.3", over, "overload")
        tapered = np.concatenate(
            [[n.needs_approval] * len(n.stations) for n in sense.lateral.lengths]
        )
        finding = (
            "an unbraced length of varying depth has a flange transition over 1 ft from a brace"
        )
        yield sign, judge.verdict(table, "C", finding, "", tapered & bending.occurs, "approval")


def _service(sense: ServiceFlexure, judge: _Judge) -> Iterator[Filed]:
    sign = sense.bending.sign
    if sense.bending.slab_compressed:
        yield "service", _slab(sense.bending, judge, "B", SLAB_LIMIT, True)
    finding = "flange stress in service is over its limit"
    yield (sign, "c"), judge.overload(titles.SERVICE_FLEXURE, finding, sense.compression.check)
    yield (sign, "t"), judge.overload(titles.SERVICE_FLEXURE, finding, sense.tension.check)
    finding = "flange stress in service is over the web's bend-buckling resistance"
    yield sign, judge.overload(titles.BEND_BUCKLING, finding, sense.web.check)


def _shear(ratings: Ratings, judge: _Judge) -> Iterator[Filed]:
    if ratings.shear:
        over = ratings.shear[0].fails | ratings.shear[1].fails
        finding = "factored shear is over the shear resistance"
        yield None, judge.verdict(titles.SHEAR, "A", finding, "6.10.9", over, "overload")
        for letter, limit, unmet in zip("BC", (150, 300), slender_web(ratings.girder), strict=True):
            finding = f"web slenderness D/tw is over {limit}"
            yield None, judge.verdict(titles.SHEAR, letter, finding, "6.10.2.1", unmet, "repeat")


def _whole_member(ratings: Ratings) -> Iterator[Filed]:
    analysis, floorbeam = ratings.analysis, ratings.analysis.floorbeam
    supports = np.array([0.0, floorbeam.geometry.span])
    cases = [case for case in analysis.cases if case.state is SERVICE_IIA]
    if cases:
        lifts = extreme_factored(analysis, cases, "reaction", -1) < 0
        judge = _Judge(supports, cases)
        yield (
            None,
            judge.verdict(titles.REACTIONS, "*", "uplift at Service IIA", "", lifts, "warning"),
        )
    unusual = np.full(2, any(factor != 1 for factor in floorbeam.load_modifiers))
    finding = "a load modifier is not 1.0"
    yield None, Verdict(titles.LOAD_MODIFIER, "", finding, "", unusual, supports, weight="warning")
