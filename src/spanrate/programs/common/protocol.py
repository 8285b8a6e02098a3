"""What a rating program must offer to be registered."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from spanrate.deck.commands import Deck
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import AddedVehicle, Identity
from spanrate.report.document import Document
from spanrate.results.messages import Message
from spanrate.results.result import Result

_LONGEST_LIKELY_LEAST_SPACING_FT = 30.0


@dataclass(frozen=True, kw_only=True)
class PermitTrip:
    """A truck to be rated at level `permit`, in place of the deck's own live loads.

    `crawl` drops the dynamic allowance; `alone` loads one lane, with no multiple presence factor.
    """

    truck: Truck
    crawl: bool = False
    alone: bool = False

    @property
    def name(self) -> str:
        return self.truck.name or "PERMIT"

    @property
    def doubts(self) -> tuple[str, ...]:
        """Spacings in inches would spread a truck out, and let it pass."""
        spacings = self.truck.axle_spacings
        if len(spacings) > 1 and min(spacings) > _LONGEST_LIKELY_LEAST_SPACING_FT:
            return (f"No two axles are under {min(spacings):g} ft apart; are the spacings in ft?",)
        return ()


@dataclass(frozen=True, kw_only=True)
class RunOptions:
    """`parameter_defs` is an agency's folder, laid over the shipped definitions."""

    parameter_defs: Path | None = None
    permit: PermitTrip | None = None
    added_vehicles: tuple[AddedVehicle, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Run:
    """A finished run. Its report is built only if someone calls for it."""

    result: Result
    document: Callable[[], Document]
    wants_pdf: bool


class Program(Protocol):
    """A module with these names is a program."""

    TITLE: str
    SCOPE: str

    def check(self, deck: Deck, options: RunOptions) -> tuple[Message, ...]:
        """All the deck's messages, without rating it: `MessageLog.of(deck)` after the reader ran.

        The deck may have errors; `spanrate.deck.commands` says how a reader passes over them.
        """

    def run(self, deck: Deck, identity: Identity, options: RunOptions) -> Run:
        """Rate a deck whose commands are valid one by one; raise DeckError if it has faults."""
