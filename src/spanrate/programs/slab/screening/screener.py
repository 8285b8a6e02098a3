"""The slab's screener: a coarse sweep of every place that can govern, then a close search."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.deck.commands import Deck
from spanrate.deck.messages import MessageLog
from spanrate.loads.load_factors import STRENGTH_II
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, Screened
from spanrate.programs.slab.analysis.ratings import EFFECTS
from spanrate.programs.slab.model import Strip
from spanrate.programs.slab.program import reinforced_structure
from spanrate.programs.slab.screening.places import SIGN, STRIP, X
from spanrate.programs.slab.screening.preparing import prepared as prepared_of
from spanrate.programs.slab.screening.search import Search

REVISION = 2

# Covers what may lie between the last stances tried, and between the points of the tables.
_ALLOWANCE = 0.996
# A full run takes a small enough moment for none at all.
_LIGHTEST_KIP = 0.01
# Ft. Axles further apart never share a slab, so longer spacings act alike.
_LONGEST_SPACING = 1e5
_MEMBERS = tuple(strip.label for strip in Strip)


def prepare(deck: Deck, identity: Identity, options: RunOptions) -> Prepared:
    return prepared_of(reinforced_structure(deck, MessageLog.of(deck), options), options)


def screen(prepared: Sequence[Prepared], truck: Truck) -> list[Screened | None]:
    answers: list[Screened | None] = [None] * len(prepared)
    alike = defaultdict(list)
    weighs = _LIGHTEST_KIP <= max(truck.increased_axle_loads) < np.inf
    for number, slab in enumerate(prepared):
        if "overloaded" in slab.facts:
            answers[number] = _screened([0.0] * 4, *slab.facts["overloaded"])
        elif slab.arrays and weighs:
            alike[slab.facts["step"], slab.arrays["outlines"].shape[1]].append(number)
    for numbers in alike.values():
        found = _searched([prepared[number] for number in numbers], truck)
        for number, answer in zip(numbers, found, strict=True):
            answers[number] = answer
    return answers


def _searched(slabs: Sequence[Prepared], truck: Truck) -> Iterator[Screened]:
    loads = np.array(truck.increased_axle_loads)
    offsets = np.minimum((0.0, *truck.axle_spacings), _LONGEST_SPACING).cumsum()
    search = Search(slabs, loads / loads.max(), offsets)
    search.run()
    shared, alone = _ALLOWANCE / loads.max() / search.worst
    impact = np.array([slab.facts["impact"] for slab in slabs])
    factors = np.column_stack([shared / impact, shared, alone / impact, alone])
    strip, sign, x = search.lines.table[:, search.governing][[STRIP, SIGN, X]]
    columns = (factors, strip.astype(int), (sign < 0).astype(int), x.round(3))
    return map(_screened, *(column.tolist() for column in columns))


def _screened(factors: list[float], strip: int, face: int, x: float) -> Screened:
    plain, crawl, alone, both = factors
    return Screened(
        (plain, crawl, alone, both), _MEMBERS[strip], EFFECTS[face], STRENGTH_II.name, x
    )
