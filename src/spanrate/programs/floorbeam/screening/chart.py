"""A chart of the lane reaction that a floorbeam can carry, over the reaction and its uplift share.

That allowed reaction, rf times the reaction, would be one number if resistances did not depend on
the load. They do, so the plane is cut into cells and the checks are made at the corners. While a
check stays in one regime it moves one way across a cell, and its corners bracket it. One that
changes regime is taken at the worst that it could be. A cell is split until the bracket
on the lowest rating is narrow, and the chart keeps the safe side of it. Cells that never get there,
as along a jump in the rating, are left out: a truck that lands in one gets the full run.
"""

from itertools import pairwise

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.screening.lane_effects import UnitEffects
from spanrate.programs.floorbeam.screening.trials import Rows, Trials
from spanrate.rating.governing import SAME_RATING
from spanrate.results.arrays import Array, Index, ratio

# The columns of a chart. The first four bound a cell. Where uplift governs, LIFTS is 1 and
# ALLOWED_KIP is the allowed uplift, which varies far less across a cell than the allowed reaction.
LEAST_KIP, MOST_KIP, LEAST_UPLIFT, MOST_UPLIFT, ALLOWED_KIP, LIFTS, EFFECT, STATE, X = range(9)

_WIDEST_BRACKET = 1.014
# Cells are bounded by whole steps: so many to a doubling of the reaction, and over the uplift.
_STEPS_TO_DOUBLE, _UPLIFT_STEPS = 4096, 4096
# As powers of two kip. The last reach a truck whose axles were entered in pounds.
_FIRST_EDGES = np.array([-4, 0, 2, *np.arange(3, 9.5, 0.5), 10, 12, 16, 24])
_MOST_ROUNDS, _CELLS_A_ROUND = 12, 300
_USUAL_KIP, _NEGLIGIBLE_CHANCE = 80.0, 2e-6
_SAME = 1e-9


def chart(analysis: Analysis, most_uplift: float) -> Array:
    """One row a cell, for a permit analysis."""
    survey = _Survey(analysis, most_uplift)
    edges = (_FIRST_EDGES * _STEPS_TO_DOUBLE).astype(np.intp)
    top = _UPLIFT_STEPS if most_uplift else 0
    cells = np.array([(left, right, 0, top) for left, right in pairwise(edges)])
    settled = []
    for _ in range(_MOST_ROUNDS):
        done, pieces = survey.settle(cells[:_CELLS_A_ROUND])
        settled.append(done)
        cells = _likeliest_first(np.vstack([cells[_CELLS_A_ROUND:], pieces]))
        if not len(cells):
            break
    return _merged(np.vstack(settled))


def _likeliest_first(cells: Index) -> Index:
    """By a rough chance that a truck lands in them. It steers the effort, and no rating."""
    doublings = np.log2(_kip(cells[:, :2]) / _USUAL_KIP)
    chance = np.diff(doublings / np.hypot(1, doublings))[:, 0] / 2
    across = np.diff(np.tanh(2.5 * cells[:, 2:] / _UPLIFT_STEPS))[:, 0]
    chance *= np.where(cells[:, 3] > 0, across, 1.0)
    return cells[np.argsort(-chance, kind="stable")[: (chance > _NEGLIGIBLE_CHANCE).sum()]]


def _kip(steps: Index) -> Array:
    return np.asarray(2.0 ** (steps / _STEPS_TO_DOUBLE))


class _Survey:
    def __init__(self, analysis: Analysis, most_uplift: float) -> None:
        self._x, self._uplift_step = analysis.stations.x, most_uplift / _UPLIFT_STEPS
        self._effects, self._trials = UnitEffects(analysis, most_uplift), Trials(analysis)

    def settle(self, cells: Index) -> tuple[Array, Index]:
        """The chart's rows for the cells whose bracket is narrow, and the pieces of the others."""
        corners, rows, kip = self._at_corners(cells)
        bounds = np.hstack([_kip(cells[:, :2]), cells[:, 2:] * self._uplift_step])
        along = bounds[:, MOST_KIP] / bounds[:, LEAST_KIP]
        across = 1 + bounds[:, MOST_UPLIFT] - bounds[:, LEAST_UPLIFT]
        shares = _shares((rows.usage.max(axis=1) / kip)[corners], bounds)
        lifts, carried = shares[0] != shares[2], kip[corners] * shares
        across = np.where(lifts, shares[2] / shares[0], across)
        most, spread = _bracket(rows, corners, carried, along * across)
        narrow = spread <= _WIDEST_BRACKET

        # The check that is named is within the bracket all across its cell.
        least = (rows.usage[corners[:4, narrow]] / carried[:4, narrow, None]).min(axis=0)
        trial = corners[0, narrow]
        row = (least >= least.max(axis=1, keepdims=True) * (1 - SAME_RATING)).argmax(axis=1)
        found = (
            ratio(1.0, most[narrow], np.inf),
            lifts[narrow],
            rows.effect[trial, row],
            rows.state[trial, row],
            self._x[rows.station[trial, row]],
        )
        done = np.column_stack([bounds[narrow], *found])

        wide = ~narrow
        carried, corners = carried[:, wide], corners[:, wide]
        left = np.arange(0, len(corners), 2)
        spreads = [
            np.maximum(*(_bracket(rows, corners[e], carried[e], width[wide])[1] for e in edges))
            for edges, width in ((([0, 1], [2, 3]), along), ((left, left + 1), across))
        ]
        # Where no edge is to blame alone, it is the room, which goes with the cell's size.
        blamed = np.max(spreads, axis=0) > _WIDEST_BRACKET
        return done, _split(cells[wide], *np.where(blamed, spreads, [along[wide], across[wide]]))

    def _at_corners(self, cells: Index) -> tuple[Index, Rows, Array]:
        """Each corner's trial as (corners, cells), the trials' checks, and their reactions."""
        # The columns that give a reaction and a range of uplift. Where effects may fall as the
        # uplift grows, the most that they reach within the cell counts as two more corners.
        kinds = [(0, 2, 2), (1, 2, 2), (0, 3, 3), (1, 3, 3)]
        kinds += [(0, 2, 3), (1, 2, 3)] * self._effects.may_fall
        points = np.vstack([cells[:, kind] for kind in kinds])
        points, corners = np.unique(points, axis=0, return_inverse=True)
        unit = [
            self._effects.between(*pair) for pair in (points[:, 1:] * self._uplift_step).tolist()
        ]
        kip = _kip(points[:, 0])
        rows = self._trials.rows(kip[:, None, None] * np.array(unit))
        return corners.reshape(len(kinds), -1), _worth_watching(rows), kip


def _worth_watching(rows: Rows) -> Rows:
    """Without the rows that are far from governing in every trial."""
    near = (2 * rows.ceiling >= rows.usage.max(axis=1, keepdims=True)).any(axis=0)
    return Rows(**{name: values[:, near] for name, values in vars(rows).items()})


def _shares(worst: Array, bounds: Array) -> Array:
    """At each corner, the uplift share where the worst usage follows it, and otherwise 1."""
    least, most = bounds[:, LEAST_UPLIFT], bounds[:, MOST_UPLIFT]
    follows = worst[2:4].max(axis=0) > worst[:2].max(axis=0) * np.sqrt(ratio(most, least, 1.0))
    shares = np.array([least, least, most, most, least, least][: len(worst)])
    return np.where(follows & (least > 0), shares, 1.0)


def _bracket(rows: Rows, corners: Index, carried: Array, width: Array) -> tuple[Array, Array]:
    """The highest usage for each kip `carried` between these corners, and that over the lowest."""

    def changes(regime: Index) -> Array:
        return np.asarray((regime[corners[1:]] != regime[corners[0]]).any(axis=0))

    demand, ceiling = (each[corners] / carried[:, :, None] for each in (rows.usage, rows.ceiling))
    least = demand.min(axis=0)
    most = np.where(changes(rows.regime), ceiling, demand).max(axis=0)
    # The better of two methods is worst where they cross; allow for that in step with the load.
    most *= np.where(changes(rows.method) & (most > least * (1 + _SAME)), width[:, None], 1.0)
    most, least = most.max(axis=1, initial=0.0), least.max(axis=1, initial=0.0)
    alike = most == least
    return most, ratio(np.where(alike, 1.0, most), np.where(alike, 1.0, least), np.inf)


def _split(cells: Index, along: Array, across: Array) -> Index:
    """Cuts each cell as finely as the spreads along its two axes call for, while steps remain."""
    excess = np.log(np.minimum([along, across], 10.0)) / np.log(_WIDEST_BRACKET)
    # Where both axes matter, each may take half of the bracket.
    wanted = np.where(excess.min(axis=0) > 0.1, 2.0, 1.1) * excess
    wanted = np.maximum(wanted, 2.0 * (excess == excess.max(axis=0)))
    counts = 2 ** np.ceil(np.log2(wanted.clip(1, 8))).astype(np.intp)
    counts = np.minimum(counts, np.maximum(cells[:, 1::2] - cells[:, ::2], 1).T)
    pieces = []
    for (left, right, low, high), n, m in zip(cells.tolist(), *counts.tolist(), strict=True):
        wide, tall = (right - left) // n, (high - low) // m
        pieces += [
            (left + i * wide, left + (i + 1) * wide, low + j * tall, low + (j + 1) * tall)
            for i in range(n)
            for j in range(m)
            if n * m > 1
        ]
    return np.array(pieces, dtype=np.intp).reshape(-1, 4)


def _merged(cells: Array) -> Array:
    """Joins neighbours along the reaction that say the same."""
    if not len(cells):
        return cells
    cells = cells[np.lexsort(cells[:, [LEAST_KIP, MOST_UPLIFT, LEAST_UPLIFT]].T)]
    joins = cells[1:, LEAST_KIP] == cells[:-1, MOST_KIP]
    joins &= np.isclose(cells[1:, 2:], cells[:-1, 2:], rtol=_SAME, atol=0.0).all(axis=1)
    first = np.flatnonzero(np.append(True, ~joins))
    merged = cells[first]
    merged[:, MOST_KIP] = np.maximum.reduceat(cells[:, MOST_KIP], first)
    merged[:, ALLOWED_KIP] = np.minimum.reduceat(cells[:, ALLOWED_KIP], first)
    return merged
