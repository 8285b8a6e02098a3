"""From rating factors to a verdict on each structure, and on the route."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from spanrate.programs.common.screening import Prepared, Screened
from spanrate.results.ratings import Effect, finite

PERMIT_FORMAT = 1

Verdict = Literal["fail", "unknown", "review", "restricted", "pass"]
WORST_FIRST: tuple[Verdict, ...] = ("fail", "unknown", "review", "restricted", "pass")
Restrictions = tuple[tuple[str, ...], ...]


@dataclass(frozen=True, kw_only=True)
class StructureVerdict:
    """`member` to `fill` say what governs `rf`. The truck may cross under any one of the lists in
    `passes_with`, which is empty if it needs none or none is known to do."""

    id: str
    verdict: Verdict
    passes_with: Restrictions = ()
    rf: float | None = None
    rf_crawl: float | None = None
    rf_alone: float | None = None
    rf_crawl_alone: float | None = None
    scope: str | None = None
    member: str | None = None
    effect: Effect | None = None
    limit_state: str | None = None
    x: float | None = None
    fill: float | None = None
    reason: str | None = None
    cautions: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {
            "passes_with": [list(each) for each in self.passes_with],
            "cautions": list(self.cautions),
            "not_checked": list(self.not_checked),
        }


@dataclass(frozen=True, kw_only=True)
class Screening:
    """One truck over a route, which takes the worst verdict of its structures."""

    truck: str
    structures: tuple[StructureVerdict, ...]
    warnings: tuple[str, ...] = ()

    @property
    def verdict(self) -> Verdict:
        return min({each.verdict for each in self.structures}, key=WORST_FIRST.index)

    def to_dict(self) -> dict[str, Any]:
        """The screening in JSON format 1, as plain dictionaries and lists."""
        return {
            "format": PERMIT_FORMAT,
            "truck": self.truck,
            "verdict": self.verdict,
            "structures": [each.to_dict() for each in self.structures],
            "warnings": list(self.warnings),
        }


def rounded_down(factor: float) -> float:
    """To two places, so that 0.996 does not read as 1.00."""
    return math.floor(100 * factor) / 100


def unknown(structure: str, reason: str) -> StructureVerdict:
    return StructureVerdict(id=structure, verdict="unknown", reason=reason)


def judge(structure: str, prepared: Prepared, screened: Screened) -> StructureVerdict:
    factors = screened.factors
    if math.isnan(sum(factors)) or min(factors) < 0:
        return unknown(structure, "a rating factor could not be computed")
    verdict, reason = _verdict(prepared, factors)
    plain, crawl, alone, both = map(finite, factors)
    return StructureVerdict(
        id=structure,
        verdict=verdict,
        passes_with=() if verdict == "unknown" else _restrictions(factors),
        rf=plain,
        rf_crawl=crawl,
        rf_alone=alone,
        rf_crawl_alone=both,
        scope=prepared.scope,
        member=screened.member,
        effect=screened.effect,
        limit_state=screened.limit_state,
        x=screened.x and finite(screened.x),
        fill=screened.fill,
        reason=reason,
        cautions=prepared.cautions,
        not_checked=prepared.not_checked,
    )


def _verdict(prepared: Prepared, factors: Sequence[float]) -> tuple[Verdict, str | None]:
    if max(factors) < 1:
        return "fail", "permanent load alone exceeds a capacity" if max(factors) == 0 else None
    if prepared.unchecked:
        return "unknown", f"a strength check could not be made: {prepared.unchecked}"
    unloaded = factors[0] == math.inf
    if unloaded and not prepared.beyond_live_load:
        return "unknown", "no effect of the truck was found"
    if prepared.legal_rf is not None and prepared.legal_rf < 1:
        return (
            "review",
            f"it rates {rounded_down(prepared.legal_rf):.2f} for a legal truck",
        )
    if factors[0] < 1:
        return "restricted", None
    return "pass", prepared.beyond_live_load if unloaded else None


def _restrictions(factors: Sequence[float]) -> Restrictions:
    """The least that will do."""
    plain, crawl, alone, both = factors
    if plain >= 1:
        return ()
    single = (("crawl",),) * (crawl >= 1) + (("alone",),) * (alone >= 1)
    return single or (("crawl", "alone"),) * (both >= 1)
