"""The rows that the CSV file and the workbook show. A missing key is an empty cell."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from spanrate.inventory.batch.bridges import Bridge
from spanrate.inventory.batch.digest import Rated, is_low, twin_note
from spanrate.results.posting import SNBI_FACTOR_PLACES, Posting

Row = Mapping[str, str | float | None]

_NO_LIVE_LOAD = "no live load acts"


@dataclass(frozen=True)
class Column:
    """`width` is in characters. A number column has `places`; a `factor` is marked below 1.0."""

    name: str
    width: int
    places: int | None = None
    factor: bool = False
    caption: str = ""


_BRIDGE, _SCOPE, _TITLE = Column("bridge", 22), Column("scope", 38), Column("title", 44)
_NAMES = (
    _BRIDGE,
    Column("id", 27),
    Column("deck", 30),
    Column("program", 12),
    Column("status", 10),
)
_POSTING, _REASON, _LOW = Column("posting", 15), Column("reason", 60), Column("below_1", 12)

RATING_COLUMNS = (
    *_NAMES,
    Column("vehicle", 13),
    Column("level", 13),
    Column("rf", 8, 3, factor=True),
    Column("tons", 8, 1),
    _LOW,
    Column("member", 13),
    Column("effect", 19),
    Column("limit_state", 14),
    Column("x", 8, 2),
    Column("fill", 7, 2),
    Column("check", 30),
    Column("posting_tons", 16, 0),
    _POSTING,
    _SCOPE,
    Column("failed_checks", 30),
    Column("not_checked", 30),
    Column("cautions", 30),
    _TITLE,
    _REASON,
)


def rating_rows(decks: Iterable[Rated]) -> Iterator[Row]:
    """One for each vehicle and level, or one with the reason why a deck has none."""
    for deck in decks:
        shared, digest = _deck_row(deck), deck.value
        if digest is None or not digest.ratings:
            yield {**shared, "reason": deck.failure or "the deck rates no vehicle"}
            continue
        tons = {(limit.vehicle, limit.level): limit.gross for limit in digest.posting.vehicles}
        for rating in digest.ratings:
            yield {
                **shared,
                **rating._asdict(),
                "below_1": "yes" if is_low(rating.rf) else None,
                "posting_tons": tons.get((rating.vehicle, rating.level)),
                "reason": _NO_LIVE_LOAD if rating.rf is None else None,
            }


STRUCTURE_COLUMNS = (
    *_NAMES,
    _LOW,
    _POSTING,
    _SCOPE,
    Column("limits", 50),
    Column("failed_checks", 50),
    Column("not_checked", 50),
    Column("cautions", 50),
    Column("warnings", 12, 0),
    Column("approvals", 12, 0),
    _TITLE,
    _REASON,
)


def structure_rows(decks: Iterable[Rated]) -> Iterator[Row]:
    for deck in decks:
        if (digest := deck.value) is None:
            yield {**_deck_row(deck), "reason": deck.failure}
            continue
        yield {
            **_deck_row(deck),
            "below_1": "yes" if any(is_low(rating.rf) for rating in digest.ratings) else None,
            "limits": "; ".join(digest.posting.advice),
            "warnings": digest.warnings,
            "approvals": digest.approvals,
            "reason": "; ".join([*digest.posting.gaps, *twin_note(deck)]),
        }


def _deck_row(deck: Rated) -> Row:
    names = {name: getattr(deck, name) for name in ("bridge", "id", "deck", "program", "title")}
    if (digest := deck.value) is None:
        return {**names, "status": "errors"}
    return {
        **names,
        "status": "ok",
        "posting": digest.posting.status,
        "scope": digest.scope,
        "failed_checks": "; ".join(digest.failed_checks),
        "not_checked": "; ".join(digest.not_checked),
        "cautions": " ".join(digest.cautions),
    }


_BRIDGE_NAMES = (_BRIDGE, Column("status", 12), Column("values_of", 13))
_NOTES = Column("notes", 90)

POSTING_COLUMNS = (
    *_BRIDGE_NAMES,
    _POSTING,
    Column("limits", 60),
    Column("decks", 9, 0),
    _SCOPE,
    _NOTES,
)


def posting_rows(bridges: Iterable[Bridge]) -> Iterator[Row]:
    for bridge in bridges:
        limits = bridge.posting.advice if bridge.posting else []
        yield {**_bridge_row(bridge), "limits": "; ".join(limits), "decks": len(bridge.decks)}


def _factor_column(item: str, caption: str) -> Column:
    return Column(item, 15, SNBI_FACTOR_PLACES, factor=True, caption=caption)


SNBI_COLUMNS = (
    *_BRIDGE_NAMES,
    Column("design_load", 16),
    Column("B.LR.04", 11, caption="method"),
    _factor_column("B.LR.05", "inventory RF"),
    _factor_column("B.LR.06", "operating RF"),
    _factor_column("B.LR.07", "legal RF"),
    Column("B.EP.01", 13, caption="vehicle"),
    _factor_column("B.EP.02", "its RF"),
    Column("B.EP.04", 15, 0, caption="posted tons"),
    _POSTING,
    _SCOPE,
    _NOTES,
)


def snbi_rows(bridges: Iterable[Bridge]) -> Iterator[Row]:
    """One for each bridge and legal or emergency vehicle, and at least one for each bridge."""
    for bridge in bridges:
        if bridge.posting is None or bridge.status != "rated":
            yield _bridge_row(bridge)
            continue
        items = bridge.posting.snbi()
        for vehicle in items.pop("vehicles") or [{}]:
            yield {**_bridge_row(bridge), **items, **vehicle}


def _bridge_row(bridge: Bridge) -> Row:
    row = {"bridge": bridge.id, "status": bridge.status, "scope": bridge.scope}
    if (posting := bridge.posting) is None:
        return {**row, "posting": "undetermined", "notes": "; ".join(bridge.notes)}
    return {
        **row,
        "values_of": "member" if posting.member_only else "structure",
        "posting": posting.status,
        "notes": "; ".join([*bridge.notes, *_unloaded(posting)]),
    }


def _unloaded(posting: Posting) -> list[str]:
    factors = (posting.inventory_rf, posting.operating_rf, posting.legal_rf)
    return [_NO_LIVE_LOAD] if math.inf in factors else []
