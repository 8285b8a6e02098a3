"""A structure's row in the search and in the list, as the pages' scripts read it."""

from collections.abc import Iterator
from typing import Any, get_args

from spanrate.inventory.catalog.entry import Entry
from spanrate.inventory.catalog.factors import factor_of
from spanrate.inventory.decks import Outcome
from spanrate.results.ratings import Level

LEVELS: tuple[Level, ...] = get_args(Level)
_SEARCHED = ("cells", "shape", "skew", "all_skews", "clear_span", "clear_height", "year", "drawing")


def row_of(outcome: Outcome[Entry], entry: Entry, page: str) -> dict[str, Any]:
    """`lowest` has, for each level that was rated, its lowest factor and that one's vehicle."""
    lowest = {}
    for level in LEVELS:
        if ratings := [rating for rating in entry.ratings if rating.level == level]:
            worst = min(ratings, key=lambda rating: factor_of(rating).rf)
            lowest[level] = str(factor_of(worst)), worst.vehicle
    return {
        "id": outcome.id,
        "bridge": outcome.bridge,
        "title": outcome.title,
        "deck": outcome.deck,
        "program": outcome.program,
        "scope": entry.scope,
        "page": page,
        "lowest": lowest,
        "notes": list(_notes(entry)),
        "culvert": entry.culvert and {key: entry.culvert[key] for key in _SEARCHED},
    }


def _notes(entry: Entry) -> Iterator[str]:
    if entry.needs_posting:
        yield "posting required"
    for count, what in ((entry.failed_checks, "failed"), (entry.checks_not_made, "not made")):
        if count:
            yield f"{count} {'check' if count == 1 else 'checks'} {what}"
    if entry.grid and entry.grid.unrated_members:
        yield "some members not rated"
    if entry.has_cautions:
        yield "cautions"
