"""The culvert's screener."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from spanrate.deck.commands import Deck
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, Screened
from spanrate.programs.culvert.checks.blocks import MOMENT_EFFECTS
from spanrate.programs.culvert.reader.culvert import read_culvert
from spanrate.programs.culvert.screening.lowest import UNLOADED, Lowest
from spanrate.programs.culvert.screening.preparing import Where
from spanrate.programs.culvert.screening.preparing import prepared as prepared_of
from spanrate.programs.culvert.screening.records import FLEXURE, Points, Stock
from spanrate.programs.culvert.screening.search import Search
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.results.ratings import Effect

REVISION = 4

# The search here and the full run's differ by a few tenths of a percent, either way.
_MARGIN = 0.007
# A factor that is less sure than this is left to the full run.
_MOST_DOUBT = 0.01
_BYTES_AT_ONCE = 8_000_000
# Kip. Beyond these, a scan in single precision could overflow or lose the truck.
_LIGHTEST, _HEAVIEST = 1e-3, 1e9
_EFFECTS: tuple[Effect, ...] = (*MOMENT_EFFECTS, "shear")


def prepare(deck: Deck, identity: Identity, options: RunOptions) -> Prepared:
    return prepared_of(read_culvert(deck, options), options)


def screen(prepared: Sequence[Prepared], truck: Truck) -> list[Screened | None]:
    if not _LIGHTEST <= max(truck.increased_axle_loads) <= _HEAVIEST:
        return [None] * len(prepared)
    sizes = np.cumsum([len(each.arrays["points"]) for each in prepared])
    ends = [0, *(np.flatnonzero(np.diff(sizes // _BYTES_AT_ONCE)) + 1).tolist(), len(prepared)]
    return [answer for a, b in pairwise(ends) for answer in _screened(prepared[a:b], truck)]


def _screened(prepared: Sequence[Prepared], truck: Truck) -> Iterator[Screened | None]:
    same_as, tons = (np.array([e.facts[name] for e in prepared]).T for name in ("same_as", "tons"))
    known = np.where(tons < 0, np.inf, tons / (truck.weight / 2))
    stock = Stock(prepared)
    # A trip that loads as an earlier one does is not searched.
    lowest = Lowest(np.where(same_as == np.arange(len(same_as))[:, None], known, 0.0))
    if len(stock.points):
        Search(stock, Trains.of(truck, stock.fills), lowest).run()
    low, high = (np.take_along_axis(each, same_as, axis=0) for each in (lowest.low, lowest.high))
    is_sure = (low >= (1 - _MOST_DOUBT) * high).all(axis=0)
    factors = np.where(low < UNLOADED, (1 - _MARGIN) * low, math.inf)

    governing = _governing(prepared, stock.select(lowest.point[lowest.point >= 0]))
    for number, (each, four) in enumerate(zip(prepared, factors.T.tolist(), strict=True)):
        where = governing.get(number, each.facts["tons_at"])
        if not is_sure[number]:
            yield None
        elif where is None:
            yield Screened(tuple(four))
        else:
            member, effect, x, fill = where
            yield Screened(tuple(four), member, effect, each.facts["limit_state"], x, fill)


def _governing(prepared: Sequence[Prepared], at: Points) -> dict[int, Where]:
    effect = np.where(at.own["rule"] == FLEXURE, at.own["sense"], _EFFECTS.index("shear"))
    columns = (at.owner, at.places["member"], effect, at.places["x"], at.fills["depth"])
    return {
        owner: (prepared[owner].facts["members"][member], _EFFECTS[kind], round(x, 4), fill)
        for owner, member, kind, x, fill in zip(*(c.tolist() for c in columns), strict=True)
    }
