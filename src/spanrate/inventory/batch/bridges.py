"""A bridge takes the worst of its decks, and is never rated while one of them has failed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from spanrate.inventory.batch.digest import Digest, Rated, twin_note
from spanrate.programs.common.added_vehicles import LANE_TYPE_LOAD
from spanrate.results.posting import Posting, VehicleLimit

_Number = TypeVar("_Number", int, float)


@dataclass(frozen=True, kw_only=True)
class Bridge:
    """`posting` is None if not one deck was rated. `notes` include its gaps."""

    id: str
    decks: Sequence[Rated]
    posting: Posting | None
    notes: Sequence[str]

    @property
    def status(self) -> str:
        return "incomplete" if any(deck.value is None for deck in self.decks) else "rated"

    @property
    def scope(self) -> str:
        scopes = "; ".join(dict.fromkeys(deck.value.scope for deck in self.decks if deck.value))
        is_member = self.posting is not None and self.posting.member_only
        return f"a member's values, not the bridge's: {scopes}" if is_member else scopes


def bridges_of(decks: Sequence[Rated]) -> Iterator[Bridge]:
    """In order of id. Ids that differ only in letter case are one bridge's."""
    groups = defaultdict(list)
    for deck in decks:
        groups[deck.bridge.casefold()].append(deck)
    strays = [deck.deck for deck in decks if not deck.bridge_is_known]
    more = f" and {len(strays) - 1} more" if len(strays) > 1 else ""
    doubt = [f"{strays[0]}{more} failed, and could belong to any bridge"] if strays else []
    for _, group in sorted(groups.items()):
        rated = [(deck.deck, deck.value) for deck in group if deck.value]
        failed = [f"{deck.deck} failed" for deck in group if deck.value is None]
        posting = _worst(rated, failed) if rated else None
        notes = [
            *(posting.gaps if posting else failed),
            *(f"{name} has failed checks" for name, digest in rated if digest.failed_checks),
            *(note for deck in group for note in twin_note(deck)),
            *(() if failed else doubt),
        ]
        if len({digest.posting.method for _, digest in rated}) > 1:
            notes.append("its decks are rated by different methods")
        yield Bridge(id=group[0].bridge, decks=group, posting=posting, notes=notes)


def _worst(rated: Sequence[tuple[str, Digest]], failed: Sequence[str]) -> Posting:
    postings = [digest.posting for _, digest in rated]
    if len(postings) == 1 and not failed:
        return postings[0]

    def lowest(factors: Sequence[float | None]) -> float | None:
        """The worst is not known while any deck lacks the rating."""
        return None if failed or None in factors else _least(factors)

    limits = defaultdict(list)
    for posting in postings:
        for limit in posting.vehicles:
            limits[limit.vehicle, limit.level].append(limit)
    gaps = [*failed, *(f"{name}: {gap}" for name, each in rated for gap in each.posting.gaps)]
    if partial := [
        vehicle
        for (vehicle, _), found in limits.items()
        if len(found) < len(postings) and vehicle != LANE_TYPE_LOAD
    ]:
        gaps.append(f"not every deck is rated for {', '.join(partial)}")
    inventory = _least(posting.inventory_rf for posting in postings)
    # The method and the design load are those of the lowest inventory rating.
    return replace(
        next(posting for posting in postings if posting.inventory_rf == inventory),
        member_only=any(posting.member_only for posting in postings),
        vehicles=tuple(map(_strictest, limits.values())),
        gaps=tuple(gaps),
        inventory_rf=lowest([posting.inventory_rf for posting in postings]),
        operating_rf=lowest([posting.operating_rf for posting in postings]),
        legal_rf=lowest([posting.legal_rf for posting in postings]),
    )


def _strictest(limits: Sequence[VehicleLimit]) -> VehicleLimit:
    """Across methods, the lowest factor need not give the lowest load."""
    return replace(
        limits[0],
        rf=_least(limit.rf for limit in limits),
        gross=_least(limit.gross for limit in limits),
        single_axle=_least(limit.single_axle for limit in limits),
        tandem=_least(limit.tandem for limit in limits),
    )


def _least(values: Iterable[_Number | None]) -> _Number | None:
    return min((value for value in values if value is not None), default=None)
