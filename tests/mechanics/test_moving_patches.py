"""The search against brute force over close positions and spacings."""

import numpy as np
import pytest

from spanrate.loads.buried import spread_trains
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing
from spanrate.mechanics.moving_patches import PatchSearch
from spanrate.mechanics.patches import TabulatedLines

SPAN = 10.0
SECTIONS = np.array([1.0, 4.0, 8.5, 10.0, 11.5, 16.0])


def two_span_lines(neglect_relieving):
    """Moment and shear in two equal spans, each with both signs."""
    nodes = np.linspace(0, 2 * SPAN, 81)
    ends = []
    for a in (nodes[:-1] + 1e-9, nodes[1:] - 1e-9):
        u = np.minimum(a, 2 * SPAN - a) / SPAN
        middle = u * (3 - u**2) / 2
        left = 1 - a / (2 * SPAN) - middle / 2
        x = SECTIONS[:, None]
        moment = left * x + middle * np.maximum(x - SPAN, 0) - np.maximum(x - a, 0)
        shear = left + middle * (x > SPAN) - (a < x)
        both = np.concatenate([moment, shear, -moment, -shear])
        ends.append(np.maximum(both, 0) if neglect_relieving else both)
    return TabulatedLines(nodes, *ends)


def brute_force(lines, loads, spacings, length):
    grid = np.linspace(0, 2 * SPAN, 4001)
    cell = ((grid[:-1] + 0.0025) // 0.25).astype(int)
    share = (grid[:-1] + 0.0025) % 0.25 / 0.25
    ordinates = lines.left[:, cell] * (1 - share) + lines.right[:, cell] * share
    areas = np.pad(ordinates.cumsum(axis=1) * 0.005, ((0, 0), (1, 0)))
    x, groups = np.cumsum([0, *spacings]), []
    for at, load, gap in zip(x, loads, [np.inf, *spacings], strict=True):
        if gap > length:
            groups.append([at, at, 0.0])
        groups[-1][1:] = at + length, groups[-1][2] + load
    front, best = np.arange(-x[-1] - length, 2 * SPAN, 0.01), 0.0
    for table in (areas, areas[:, -1:] - areas[:, ::-1]):

        def area(at, table=table):
            return table[:, np.rint(at / 0.005).astype(int).clip(0, 4000)]

        effect = sum(p / (b - a) * (area(front + b) - area(front + a)) for a, b, p in groups)
        best = np.maximum(best, effect.max(axis=1))
    return best


@pytest.mark.parametrize("seed", range(16))
def test_extremes_match_brute_force(seed):
    random = np.random.default_rng(seed)
    count, length = random.integers(1, 7), random.choice([0.05, 0.8, 2.0, 3.1, 6.0, 15.0])
    loads = tuple(random.uniform(5, 30, count))
    spacings = tuple(random.integers(30, 150, count - 1) / 10 + 0.05)
    lines = two_span_lines(seed % 2)
    expected = brute_force(lines, loads, spacings, length)
    trains = spread_trains(AxleTrain(loads, spacings), length)
    for step, shortfall in ((SPAN / 20, 5e-3), (SPAN / 80, 3e-4)):
        found = PatchSearch(lines, np.tile(SECTIONS, 4), step, 5 * step).largest(trains)
        assert found.value == pytest.approx(expected, rel=shortfall, abs=1e-2)
        assert lines.under(found.stance) == pytest.approx(found.value, abs=1e-6)


@pytest.mark.parametrize("length", [0.05, 3.1, 7.0])
@pytest.mark.parametrize("neglect_relieving", [False, True])
def test_a_variable_spacing_takes_its_worst_length(length, neglect_relieving):
    lines, loads = two_span_lines(neglect_relieving), (8.0, 32.0, 20.0)
    spacings = [*np.arange(5, 14.01, 0.25), 7.005]
    expected = np.max([brute_force(lines, loads, (4.0, s), length) for s in spacings], axis=0)
    trains = spread_trains(AxleTrain(loads, (4.0, 5.0), VariableSpacing(1, 14.0)), length)
    found = PatchSearch(lines, np.tile(SECTIONS, 4), SPAN / 80, SPAN / 4).largest(trains)
    assert found.value == pytest.approx(expected, rel=1.5e-3, abs=1e-2)


def test_axles_that_just_fit_stand_on_both_ends_of_a_line():
    line = TabulatedLines(
        np.array([0.0, 5.0, 10.0]), np.array([[1.0, 0.0]]), np.array([[0.0, 0.8]])
    )
    trains = spread_trains(AxleTrain((20.0, 20.0), (9.99,)), 0.0)
    found = PatchSearch(line, np.array([np.nan]), 0.5, 2.5).largest(trains)
    assert found.value == pytest.approx([20 + 20 * 0.8 * 4.99 / 5], rel=1e-4)


def test_axles_a_mile_apart_act_alone():
    search = PatchSearch(two_span_lines(False), np.tile(SECTIONS, 4), 0.5, 2.5)
    apart = search.largest(spread_trains(AxleTrain((10.0, 30.0), (5280.0,)), 2.0))
    alone = search.largest(spread_trains(AxleTrain((30.0,), ()), 2.0))
    assert apart.value == pytest.approx(alone.value, rel=1e-3)
