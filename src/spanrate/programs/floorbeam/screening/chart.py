"""A chart of the lane reaction that a floorbeam can carry, over the reaction and its uplift share.

That allowed reaction, rf times the reaction, would be one number if resistances did not depend on
the load. They do, so the plane is cut into cells and the checks are made at the corners. While a
check stays in one regime it moves one way across a cell, and its corners bracket it. One that
changes regime is given room to move in proportion to the load. A cell is split until the bracket
on the lowest rating is narrow, and the chart keeps the safe side of it. Cells that never get there,
as along a jump in the rating, are left out: a truck that lands in one gets the full run.
"""

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.screening.lane_effects import UnitEffects
from spanrate.programs.floorbeam.screening.trials import Rows, Trials
from spanrate.results.arrays import Array, Index, ratio

# The columns of a chart. The first four bound a cell.
LEAST_KIP, MOST_KIP, LEAST_UPLIFT, MOST_UPLIFT, ALLOWED_KIP, EFFECT, STATE, X = range(8)

_WIDEST_BRACKET = 1.014
# Cells are bounded by whole steps: 1024 to a doubling of the reaction, and 128 over the uplift.
_LIGHTEST_KIP, _DOUBLINGS, _STEPS_TO_DOUBLE, _FIRST_WIDTH = 1.0, 12, 1024, 512
_UPLIFT_STEPS = 128
_MOST_ROUNDS, _MOST_CELLS = 8, 500
_USUAL_STEP = 6.5 * _STEPS_TO_DOUBLE
_SAME = 1e-9


def chart(analysis: Analysis, most_uplift: float) -> Array:
    """One row a cell, for a permit analysis."""
    survey = _Survey(analysis, most_uplift)
    starts = range(0, _DOUBLINGS * _STEPS_TO_DOUBLE, _FIRST_WIDTH)
    top = _UPLIFT_STEPS if most_uplift else 0
    cells = np.array([(start, start + _FIRST_WIDTH, 0, top) for start in starts])
    settled = []
    for _ in range(_MOST_ROUNDS):
        done, cells = survey.settle(cells)
        settled.append(done)
        if not len(cells):
            break
        # Where there is too much to resolve, the reactions of usual trucks come first.
        rarity = np.abs(cells[:, 0] - _USUAL_STEP) / _STEPS_TO_DOUBLE + 4 * cells[:, 2] / (top or 1)
        cells = cells[np.argsort(rarity, kind="stable")[:_MOST_CELLS]]
    return _merged(np.vstack(settled))


def _kip(steps: Index) -> Array:
    return np.asarray(_LIGHTEST_KIP * 2.0 ** (steps / _STEPS_TO_DOUBLE))


class _Survey:
    def __init__(self, analysis: Analysis, most_uplift: float) -> None:
        self._x, self._uplift_step = analysis.stations.x, most_uplift / _UPLIFT_STEPS
        self._effects, self._trials = UnitEffects(analysis), Trials(analysis)
        self._needs_ceiling = self._effects.restrained and most_uplift > 0

    def settle(self, cells: Index) -> tuple[Array, Index]:
        """The chart's rows for the cells whose bracket is narrow, and the pieces of the others."""
        corners, rows, kip = self._at_corners(cells)
        demand = rows.usage / kip[:, None]
        bounds = np.hstack([_kip(cells[:, :2]), cells[:, 2:] * self._uplift_step])
        along = bounds[:, MOST_KIP] / bounds[:, LEAST_KIP]
        across = 1 + bounds[:, MOST_UPLIFT] - bounds[:, LEAST_UPLIFT]
        most, spread = _bracket(rows, demand, corners, along * across)
        narrow = spread <= _WIDEST_BRACKET

        worst = demand.max(axis=1)
        own = corners[:4, narrow]
        trial = own[worst[own].argmax(axis=0), np.arange(own.shape[1])]
        row = (demand[trial] >= worst[trial, None] * (1 - 1e-6)).argmax(axis=1)
        found = (
            ratio(1.0, most[narrow], np.inf),
            rows.effect[trial, row],
            rows.state[trial, row],
            self._x[rows.station[trial, row]],
        )
        done = np.column_stack([bounds[narrow], *found])

        wide = ~narrow
        if self._needs_ceiling:
            # No split helps where the ceiling stands well above what is found.
            wide &= (worst[corners[4:]] <= _WIDEST_BRACKET * worst[corners[2:4]]).any(axis=0)
        corners = corners[:, wide]
        spreads = [
            np.maximum(*(_bracket(rows, demand, corners[edge], width[wide])[1] for edge in edges))
            for edges, width in ((([0, 1], [2, 3]), along), (([0, 2], [1, 3]), across))
        ]
        return done, _split(cells[wide], *spreads)

    def _at_corners(self, cells: Index) -> tuple[Index, Rows, Array]:
        """Each corner's trial as (corners, cells), the trials' checks, and their reactions."""
        kinds = [(0, 2, 0), (1, 2, 0), (0, 3, 0), (1, 3, 0)]
        kinds += [(0, 3, 1), (1, 3, 1)] * self._needs_ceiling
        points = np.vstack(
            [np.column_stack([cells[:, [r, u]], np.full(len(cells), top)]) for r, u, top in kinds]
        )
        points, corners = np.unique(points, axis=0, return_inverse=True)
        unit = [
            (self._effects.ceiling if top else self._effects.exact)(step * self._uplift_step)
            for _, step, top in points.tolist()
        ]
        kip = _kip(points[:, 0])
        rows = self._trials.rows(kip[:, None, None] * np.array(unit))
        return corners.reshape(len(kinds), -1), _worth_watching(rows), kip


def _worth_watching(rows: Rows) -> Rows:
    """Without the rows that are far from governing in every trial."""
    near = (4 * rows.usage >= rows.usage.max(axis=1, keepdims=True)).any(axis=0)
    return Rows(**{name: values[:, near] for name, values in vars(rows).items()})


def _bracket(rows: Rows, demand: Array, corners: Index, width: Array) -> tuple[Array, Array]:
    """The most that the governing demand can be between these corners, and that over the least."""

    def changes(regime: Index) -> Array:
        return np.asarray((regime[corners[1:]] != regime[corners[0]]).any(axis=0))

    at_corners, room = demand[corners], width[:, None]
    most, least = at_corners.max(axis=0), at_corners.min(axis=0)
    most = most * np.where(changes(rows.regime) & (most > least * (1 + _SAME)), room, 1.0)
    cb = rows.cb[corners].max(axis=0)
    most *= np.where(changes(rows.gradient_regime), np.minimum(room, cb), 1.0)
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
