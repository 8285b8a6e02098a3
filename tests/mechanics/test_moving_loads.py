import math
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spanrate.mechanics.beam import Beam
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing, train_envelope
from tests.mechanics import random_beams as random

DESIGN_TRUCK = AxleTrain((8, 32, 32), (14, 14), VariableSpacing(1, 30))
TRUCK_PAIR = AxleTrain((8, 32, 32) * 2, (14, 14, 50, 14, 14), VariableSpacing(2, math.inf))
TANDEM_PAIR = AxleTrain((25,) * 4, (4, 26, 4), VariableSpacing(1, 40))


def assert_is_a_stance_of(train, positions):
    steps = np.diff(positions)
    assert (steps >= -1e-9).all() or (steps <= 1e-9).all()
    longest = list(train.spacings)
    if train.variable:
        longest[train.variable.index] = train.variable.longest
    assert (np.abs(steps) >= np.array(train.spacings) - 1e-9).all()
    assert (np.abs(steps) <= np.array(longest) + 1e-9).all()


def check_against_grid_search(line, train, neglect):
    """No grid position does worse than the envelope, and a real stance reaches it."""
    plain = line.plain()
    envelope = train_envelope(line.product(), train, neglect_relieving=neglect)
    on_grid = plain.extremes(*line.where, train, neglect)
    tolerance = 1e-5 * line.size * max(sum(train.loads), 1)
    for sign, extreme, found in zip(
        (1, -1), (envelope.largest, envelope.smallest), on_grid, strict=True
    ):
        assert sign * extreme.value[0] >= sign * found - tolerance
        placement = extreme.placement(0)
        ordinates = plain.effect(*line.where, placement.positions)
        assert placement.loads @ ordinates == pytest.approx(extreme.value[0], abs=tolerance)
        if extreme.value[0]:
            assert_is_a_stance_of(train, placement.positions)
            kept = placement.loads == train.loads
            assert (kept | (neglect & (sign * ordinates < tolerance))).all()


@random.seeded(250)
@given(random.lines(), random.trains(), st.booleans())
def test_any_train_matches_a_grid_search(line, train, neglect):
    check_against_grid_search(line, train, neglect)


@random.seeded(60)
@given(random.lines(80), st.sampled_from([DESIGN_TRUCK, TRUCK_PAIR, TANDEM_PAIR]), st.booleans())
def test_design_trucks_and_pairs_match_a_grid_search(line, train, neglect):
    check_against_grid_search(line, train, neglect)


@random.seeded(30)
@given(random.layouts(), random.trains(), st.booleans())
def test_lines_searched_together_agree_with_lines_searched_alone(layout, train, neglect):
    lines = random.beam_of(layout).moment_lines(np.linspace(layout.start, layout.end, 301))
    together = train_envelope(lines, train, neglect_relieving=neglect)
    for row in (0, 77, 150, 283):
        alone = train_envelope(lines.select(row), train, neglect_relieving=neglect)
        assert together.largest.value[row] == pytest.approx(alone.largest.value[0], abs=1e-7)
        assert together.smallest.value[row] == pytest.approx(alone.smallest.value[0], abs=1e-7)


@random.seeded(80)
@given(random.layouts(), random.trains(), st.booleans(), st.sampled_from([0.1, 1 / 3, 4.17]))
def test_shear_is_the_same_at_a_scale_where_coincidences_are_rounded(layout, train, neglect, scale):
    def shears(k):
        beam = Beam(
            k * np.array(layout.supports),
            start=k * layout.start,
            end=k * layout.end,
            hinges=k * np.array(layout.hinges),
            fixed=k * np.array(layout.fixed),
        )
        x = k * layout.start + k * np.arange(layout.end - layout.start + 1).repeat(2)
        variable = train.variable and replace(train.variable, longest=k * train.variable.longest)
        scaled = AxleTrain(train.loads, tuple(k * s for s in train.spacings), variable)
        lines = beam.shear_lines(x, np.arange(len(x)) % 2 == 1)
        envelope = train_envelope(lines, scaled, neglect_relieving=neglect)
        return [envelope.largest.value, envelope.smallest.value]

    np.testing.assert_allclose(shears(scale), shears(1.0), atol=1e-5)


@pytest.mark.parametrize("neglect", [False, True])
def test_a_variable_spacing_finds_both_troughs_of_a_pier_moment(neglect):
    # Two equal spans: the pier's line is lowest, -L / (6 sqrt 3), at L / sqrt 3 from each end.
    length = 25.0
    train = AxleTrain((32, 32), (14,), VariableSpacing(0, 30))
    lines = Beam([0, length, 2 * length]).moment_lines(length)
    envelope = train_envelope(lines, train, neglect_relieving=neglect)
    assert envelope.smallest.value[0] == pytest.approx(-64 * length / (6 * math.sqrt(3)), rel=1e-12)
    trough = length / math.sqrt(3)
    assert sorted(envelope.smallest.placement(0).positions) == pytest.approx([trough, 50 - trough])
    assert envelope.largest.value[0] == 0
    assert len(envelope.largest.placement(0).positions) == 0


def test_axles_on_a_free_end_and_on_the_section_both_count():
    lines = Beam([0, 30], start=-10).shear_lines([-6, -6], [True, False])
    assert train_envelope(lines, AxleTrain((5, 7), (4,))).smallest.value == pytest.approx([-12, -7])


def test_spacings_far_longer_than_the_beam_lose_no_accuracy():
    lines = Beam([0, 10, 20]).moment_lines(10)
    smallest = train_envelope(lines, AxleTrain((1, 9, 2), (1e7, 1e7))).smallest
    assert smallest.value[0] == pytest.approx(-9 * 10 / (6 * math.sqrt(3)), rel=1e-12)
    placement = smallest.placement(0)
    assert lines.at(placement.positions)[0] @ placement.loads == pytest.approx(smallest.value[0])


def test_eighty_axles_on_five_hundred_lines_need_little_memory():
    train = AxleTrain((20.0,) * 80, (4.5,) * 79)
    lines = Beam(np.arange(13) * 40.0).moment_lines(np.linspace(0, 480, 500))
    tracemalloc.start()
    largest = train_envelope(lines, train).largest
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 10e6
    placement = largest.placement(20)
    assert lines.select(20).at(placement.positions)[0] @ placement.loads == pytest.approx(
        largest.value[20], rel=1e-6
    )
    assert largest.value == pytest.approx(largest.value[::-1], rel=1e-8)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (((1, 2), ()), "one spacing fewer"),
        (((1, 2), (4,), VariableSpacing(1, 9)), "no spacing number 1"),
        (((1, 2), (4,), VariableSpacing(0, 3)), "upper bound"),
    ],
)
def test_a_bad_train_names_its_cause(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        AxleTrain(*arguments)
