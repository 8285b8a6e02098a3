"""What a program offers so that permit trucks can be screened without running its decks.

A program's screener is the module `spanrate.programs.<program>.screening.screener`. `prepare` runs
once a deck, when the index is built. `screen` runs once a truck, on many structures together.

The yardstick is the full run, `RunOptions(permit=PermitTrip(truck=, crawl=, alone=))`: each of the
four screened factors may be at most 0.1% above the lowest `rf` of that run, and at most 2% below
it, for any truck of 1 to 80 axles. Where a screener cannot be sure of that, it answers None and the
caller makes the full runs from the deck's text.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, Protocol

from numpy.typing import NDArray

from spanrate.deck.commands import Deck
from spanrate.loads.vehicles import vehicle_sets
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import Identity, Traffic, VehicleRequest
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.results.ratings import Effect, RatingBlock

MOST_ABOVE = 0.001
MOST_BELOW = 0.02

# (crawl, alone), in the order of `Screened.factors`.
RESTRICTIONS = ((False, False), (True, False), (False, True), (True, True))

_LEGAL_SET = "AASHTO"


@dataclass(frozen=True, kw_only=True, eq=False)
class Prepared:
    """All that screening needs of one structure, whatever the truck.

    `arrays` are of any shape, and of a float, integer or bool type; they come back from the index
    read-only. Each costs about 2 microseconds to load and each 10 kB about 10 more, so pack them
    into a few, and stay under some 30 kB in all. `facts` is the screener's own small JSON object:
    tuples come back as lists, and numbers must be finite.

    The rest is for the verdict; `screen` need not read it.

    - `scope` is that of the deck's result.
    - `cautions` names, once each, the failed checks that are not ratings, as the deck stands, and
      anything else that a pass rests on.
    - `unchecked` says which strength check could not be made, and why. The verdict is then
      `unknown` at best. A skipped fatigue or service check does not belong here.
    - `not_checked` names the other checks that apply and were not made. They change no verdict.
    - `legal_rf` is the lowest rating over `legal_requests`; None if no live load acts. Below 1.0
      it turns a pass into `review`.
    - `beyond_live_load` is the reason to give if all four factors are infinite, as under a fill too
      deep for live load. If permanent load alone is not carried, the factors must be 0 instead.
    """

    arrays: Mapping[str, NDArray[Any]]
    facts: Mapping[str, Any] = field(default_factory=dict)
    scope: str
    cautions: tuple[str, ...] = ()
    unchecked: str | None = None
    not_checked: tuple[str, ...] = ()
    legal_rf: float | None
    beyond_live_load: str | None = None


class Screened(NamedTuple):
    """One structure under one truck. All numbers are Python floats.

    `factors` are for the plain trip, crawl, alone, and both: infinite where no live load acts, and
    0 where permanent load alone exceeds a capacity. NaN makes the verdict `unknown`. The other
    fields say what governs the plain trip, in the result's words; they are None if nothing does.
    """

    factors: tuple[float, float, float, float]
    member: str | None = None
    effect: Effect | None = None
    limit_state: str | None = None
    x: float | None = None
    fill: float | None = None


class Screener(Protocol):
    """A module with these names is a screener. It keeps no state, and may run on many threads."""

    # Raise it whenever what `prepare` stores changes its meaning: indexed decks are then redone.
    REVISION: int

    def prepare(self, deck: Deck, identity: Identity, options: RunOptions) -> Prepared:
        """Do all that does not depend on the truck. `options.permit` is None.

        The deck's commands are valid one by one. Raise DeckError wherever `Program.run` would.
        Aim for no more than a few full runs' time.
        """

    def screen(self, prepared: Sequence[Prepared], truck: Truck) -> Sequence[Screened | None]:
        """An answer for each structure, in order; None asks for the full runs, and should be rare.

        There are 1 to 500 structures, all of this program and of any mix of sizes. An answer must
        not depend on which others share the call, beyond rounding. The budget is 0.2 ms a
        structure for 13 axles, and 0.8 ms at worst, so arrays must run across the structures:
        concatenate their rows and reduce by owner. Keep the working arrays under about 100 MB for
        80 axles. Use `truck.increased_axle_loads`. Some axle loads may be zero, but not all;
        spacings may be zero, or longer than the structure.
        """


def trips(truck: Truck) -> tuple[PermitTrip, ...]:
    """The full runs that stand behind `Screened.factors`, in its order."""
    return tuple(PermitTrip(truck=truck, crawl=crawl, alone=alone) for crawl, alone in RESTRICTIONS)


def legal_requests(
    traffic: Traffic, options: RunOptions, method: Literal["LRFR", "LFR"] = "LRFR"
) -> tuple[VehicleRequest, ...]:
    """The deck's own requests at level LEG, and each legal truck of VEH AASHTO that they omit."""
    own = tuple(request for request in traffic.requests if request.level == "legal")
    listed = {request.vehicle.name for request in own}
    aashto = vehicle_sets(options.parameter_defs)[_LEGAL_SET]
    return own + tuple(
        VehicleRequest(
            vehicle=traffic.vehicles[member.vehicle],
            level="legal",
            load_factor=member.live_load_factor,
            presence_factor=member.presence_factor,
        )
        for member in (aashto.lfr if method == "LFR" else aashto.lrfr)
        if member.level == "legal" and member.vehicle not in listed
    )


def lowest_legal_rf(blocks: Iterable[RatingBlock]) -> float | None:
    """`Prepared.legal_rf`, from the blocks of a rating that included `legal_requests`."""
    lows = (float(block.rf.min()) for block in blocks if block.level == "legal" and block.rf.size)
    return min((low for low in lows if low != float("inf")), default=None)
