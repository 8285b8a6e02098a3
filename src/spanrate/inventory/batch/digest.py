"""The little that a batch keeps of each run, so that thousands fit in memory."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from spanrate.inventory.decks import Outcome
from spanrate.programs.common.protocol import Run
from spanrate.results.posting import Posting, rounded_down
from spanrate.results.ratings import Level, Rating

# Machines differ in a factor's last digits; these places keep a cluster's files like a local run's.
_RF_PLACES = 6
_OTHER_PLACES = 3


class Governing(NamedTuple):
    """The fields are the columns of the same names."""

    vehicle: str
    level: Level
    rf: float | None
    tons: float | None
    member: str
    effect: str
    limit_state: str
    x: float
    fill: float | None
    check: str


@dataclass(frozen=True, kw_only=True, slots=True)
class Digest:
    scope: str
    ratings: tuple[Governing, ...]
    posting: Posting
    failed_checks: tuple[str, ...]
    not_checked: tuple[str, ...]
    cautions: tuple[str, ...]
    warnings: int
    approvals: int


Rated = Outcome[Digest]


def digest_of(run: Run) -> Digest:
    result = run.result
    assert result._posting is not None
    statuses = [message.status for message in result.messages]
    return Digest(
        scope=result.scope,
        ratings=tuple(map(_governing, result.ratings)),
        posting=result._posting,
        failed_checks=tuple(dict.fromkeys(failure.check for failure in result.failures)),
        not_checked=tuple(item.check for item in result.not_checked),
        cautions=result.cautions,
        warnings=statuses.count("W"),
        approvals=statuses.count("C"),
    )


def _governing(rating: Rating) -> Governing:
    return Governing(
        vehicle=rating.vehicle,
        level=rating.level,
        rf=None if rating.rf is None else rounded_down(rating.rf, _RF_PLACES),
        tons=None if rating.tons is None else rounded_down(rating.tons, _OTHER_PLACES),
        member=rating.member,
        effect=rating.effect,
        limit_state=rating.limit_state,
        x=round(rating.x, _OTHER_PLACES) + 0.0,
        fill=rating.fill,
        check=rating.check,
    )


def is_low(rf: float | None) -> bool:
    return rf is not None and rf < 1


def twin_note(deck: Rated) -> Iterator[str]:
    if deck.twins:
        yield f"{deck.deck} has the same id as {', '.join(deck.twins)}"
