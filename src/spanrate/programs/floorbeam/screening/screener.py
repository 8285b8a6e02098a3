"""The floorbeam's screener: exact lane reactions, looked up in each floorbeam's charts."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from spanrate.deck.commands import Deck
from spanrate.mechanics.moving_loads import AxleTrain, train_envelope
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, Screened
from spanrate.programs.floorbeam.checks.ratings import MEMBER
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.programs.floorbeam.screening import chart
from spanrate.programs.floorbeam.screening.preparing import prepared as prepared_of
from spanrate.programs.floorbeam.screening.preparing import unpacked_lines
from spanrate.programs.floorbeam.screening.trials import EFFECTS, STATE_NAMES
from spanrate.results.arrays import Array, ratio

REVISION = 2


def prepare(deck: Deck, identity: Identity, options: RunOptions) -> Prepared:
    return prepared_of(read_floorbeam(deck, options)[0], options)


def screen(prepared: Sequence[Prepared], truck: Truck) -> list[Screened | None]:
    crawling, uplift = _lane_reactions(prepared, truck)
    moving = crawling * [each.facts["impact"] for each in prepared]
    reactions = np.array([moving, crawling])
    cells = np.concatenate(
        [
            _cells_at([each.arrays[name] for each in prepared], reactions, uplift)
            for name in ("shared", "alone")
        ]
    )
    carried = np.vstack([reactions, reactions]) * np.where(cells[:, :, chart.LIFTS], uplift, 1.0)
    factors = ratio(cells[:, :, chart.ALLOWED_KIP], carried, np.nan)
    charted = np.asarray(~np.isnan(factors).any(axis=0))
    governs = cells[0][:, [chart.EFFECT, chart.STATE, chart.X]]
    return [
        Screened(tuple(four), MEMBER, EFFECTS[int(effect)], STATE_NAMES[int(state)], x)
        if known
        else None
        for known, four, (effect, state, x) in zip(
            charted.tolist(), factors.T.tolist(), governs.tolist(), strict=True
        )
    ]


def _lane_reactions(prepared: Sequence[Prepared], truck: Truck) -> tuple[Array, Array]:
    """The largest without dynamic allowance, and the uplift as a share of it."""
    alike = defaultdict(list)
    for number, each in enumerate(prepared):
        alike[each.arrays["line"].shape].append(number)
    train = AxleTrain.of(truck)
    largest, smallest = np.empty((2, len(prepared)))
    for numbers in alike.values():
        found = train_envelope(unpacked_lines([prepared[n].arrays["line"] for n in numbers]), train)
        largest[numbers], smallest[numbers] = found.largest.value, found.smallest.value
    shares = np.array([each.facts["heaviest_axle_share"] for each in prepared])
    largest = np.maximum(largest, shares * max(train.loads))
    return largest, ratio(-smallest, largest, np.nan)


def _cells_at(charts: Sequence[Array], reactions: Array, uplift: Array) -> Array:
    """For each row of `reactions`, each structure's cell; NaN where its chart has none."""
    cells = np.concatenate(charts)
    owner = np.repeat(np.arange(len(charts)), [len(each) for each in charts])
    kip, share = reactions[:, owner], uplift[owner]
    inside = (cells[:, chart.LEAST_KIP] <= kip) & (kip < cells[:, chart.MOST_KIP])
    inside &= (cells[:, chart.LEAST_UPLIFT] <= share) & (share <= cells[:, chart.MOST_UPLIFT])
    row, cell = np.nonzero(inside)
    found = np.full((*reactions.shape, cells.shape[1]), np.nan)
    found[row, owner[cell]] = cells[cell]
    return found
