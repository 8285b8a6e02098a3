import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spanrate.mechanics.beam import Beam, Stiffness, UnstableBeamError
from spanrate.mechanics.static_loads import Couple, LineLoad, PointLoad
from tests.mechanics import random_beams as random
from tests.mechanics.brute_force import FiniteElements, Layout


def plain_effect(plain, where, loads):
    total = 0.0
    for load in loads:
        if isinstance(load, LineLoad):
            total += plain.under_line_load(*where, load)
        elif isinstance(load, Couple):
            total += load.moment * plain.effect(*where, [load.x], couple=True)[0]
        else:
            total += load.force * plain.effect(*where, [load.x])[0]
    return total


@random.seeded(200)
@given(random.any_layouts())
def test_a_beam_is_refused_exactly_when_its_stiffness_matrix_is_singular(layout):
    if FiniteElements(layout).is_stable():
        assert len(random.beam_of(layout).reaction_lines()) == len(layout.supports)
    else:
        with pytest.raises(UnstableBeamError, match="unstable"):
            random.beam_of(layout)


@random.seeded(150)
@given(random.lines())
def test_ordinates_and_areas_match_finite_elements(line):
    plain, lines, size = line.plain(), line.product(), line.size
    x = np.arange(line.layout.start - 2, line.layout.end + 2, 0.25)
    assert lines.at(x)[0] == pytest.approx(plain.effect(*line.where, x), abs=1e-6 * size)
    assert np.ravel(lines.areas()) == pytest.approx(
        plain.areas(*line.where), rel=1e-4, abs=2e-4 * size
    )


@random.seeded(60)
@given(st.data())
def test_solve_matches_finite_elements(data):
    layout = data.draw(random.layouts())
    cases = data.draw(st.lists(st.lists(random.static_loads(layout), max_size=3), max_size=3))
    sections = data.draw(st.lists(st.tuples(random.marks_of(layout), st.booleans()), max_size=3))
    x, right_side = [s[0] for s in sections], [s[1] for s in sections]
    response, plain = random.beam_of(layout).solve(cases, x, right_side), FiniteElements(layout, x)
    for case, loads in enumerate(cases):
        for kind in ("moment", "shear", "deflection", "rotation"):
            expected = [plain_effect(plain, (kind, *section), loads) for section in sections]
            assert getattr(response, kind)[case] == pytest.approx(expected, rel=1e-6, abs=1e-4)
        expected = [plain_effect(plain, ("reaction", s, True), loads) for s in layout.supports]
        assert response.reactions[case] == pytest.approx(expected, rel=1e-6, abs=1e-4)


@random.seeded(60)
@given(st.data())
def test_a_line_under_loads_matches_finite_elements(data):
    line = data.draw(random.lines())
    loads = data.draw(st.lists(random.static_loads(line.layout), min_size=1, max_size=4))
    expected = plain_effect(line.plain(), line.where, loads)
    assert line.product().under(loads) == pytest.approx([expected], rel=1e-6, abs=1e-4 * line.size)


@random.seeded(50)
@given(random.layouts())
def test_reactions_balance_a_load_anywhere(layout):
    x = np.linspace(layout.start, layout.end, 41)
    reactions = random.beam_of(layout).reaction_lines().at(x)
    assert reactions.sum(axis=0) == pytest.approx(np.ones(41), abs=1e-9)
    if not layout.fixed:
        assert np.array(layout.supports) @ reactions == pytest.approx(x, abs=1e-7)


@random.seeded(50)
@given(random.layouts())
def test_a_mirrored_beam_has_mirrored_lines(layout):
    def flipped(values):
        return tuple(-value for value in reversed(values))

    mirror = Layout(
        flipped(layout.supports),
        -layout.end,
        -layout.start,
        *map(flipped, (layout.hinges, layout.fixed, layout.breaks)),
        layout.ei[::-1],
    )
    beam, image = random.beam_of(layout), random.beam_of(mirror)
    x = np.arange(layout.start, layout.end + 0.5)
    for kind, sign in [("moment_lines", 1), ("shear_lines", -1), ("rotation_lines", -1)]:
        mirrored = sign * getattr(image, kind)(-x, False).at(-x)
        np.testing.assert_allclose(getattr(beam, kind)(x, True).at(x), mirrored, atol=1e-7)


def test_simple_span_closed_forms():
    length, ei, w, p, m = 24.0, 5e4, 2.0, 10.0, 30.0
    beam = Beam([0, length], stiffness=Stiffness([0, length], [ei]))
    cases = [[LineLoad(-5, 99, w, w)], [PointLoad(12, p)], [Couple(0, m)], [LineLoad(0, 24, 0, w)]]
    got = beam.solve(cases, [0, 12], True)
    assert got.moment[:, 1] == pytest.approx(
        [w * length**2 / 8, p * length / 4, m / 2, w * 24**2 / 16]
    )
    assert got.moment[2, 0] == pytest.approx(m)
    assert got.deflection[:3, 1] * ei == pytest.approx(
        [5 * w * length**4 / 384, p * length**3 / 48, m * length**2 / 16]
    )
    assert got.rotation[:3, 0] * ei == pytest.approx(
        [w * length**3 / 24, p * length**2 / 16, m * length / 3]
    )
    assert got.reactions[3] == pytest.approx([w * length / 6, w * length / 3])


@pytest.mark.parametrize(
    ("supports", "fixed", "x", "moment_over_wl2"),
    [
        ([0, 10], [0, 10], 0, -1 / 12),
        ([0, 10], [0, 10], 5, 1 / 24),
        ([0, 10], [0], 0, -1 / 8),
        ([0, 10, 20], [], 10, -1 / 8),
        ([0, 10, 20, 30], [], 10, -1 / 10),
        ([0, 10, 20, 30, 40], [], 10, -3 / 28),
        ([0, 10, 20, 30, 40], [], 20, -2 / 28),
    ],
)
def test_textbook_moments_under_a_full_uniform_load(supports, fixed, x, moment_over_wl2):
    lines = Beam(supports, fixed=fixed).moment_lines(x)
    assert lines.under([LineLoad(0, 40, 1, 1)]) == pytest.approx([100 * moment_over_wl2])


@pytest.mark.parametrize("tip", [-6.0, 6.0])
def test_cantilever_to_either_side(tip):
    beam = Beam([0], start=min(tip, 0), end=max(tip, 0), fixed=[0])
    got = beam.solve([[PointLoad(tip, 2)]], [0, tip], tip > 0)
    assert got.moment[0] == pytest.approx([-12, 0])
    assert got.deflection[0] == pytest.approx([0, 2 * 6**3 / 3])
    assert got.reactions[0] == pytest.approx([2])


def test_a_load_on_a_section_or_a_support_falls_on_the_stated_side():
    got = Beam([0, 10, 20], hinges=[10]).solve(
        [[PointLoad(4, 1)], [PointLoad(10, 1)]], [4, 4, 10, 10], [False, True, False, True]
    )
    assert got.shear[0] == pytest.approx([0.6, -0.4, -0.4, 0])
    assert got.shear[1].tolist() == [0, 0, 0, 0]
    assert got.reactions[1] == pytest.approx([0, 1, 0])


def test_a_point_that_misses_a_support_by_rounding_is_on_it():
    beam = Beam([0, 0.1 + 0.2, 0.6])
    assert beam.shear_lines(0.3, True).at([0.3001])[0] == pytest.approx([1], abs=1e-3)


def test_many_steps_approach_the_tapered_cantilever():
    # EI = 1 + s at s from the tip: the tip sinks by the integral of s^2 / (1 + s), ln 2 - 1/2.
    breaks = np.linspace(0, 1, 401)
    stiffness = Stiffness(breaks, 1 + (breaks[1:] + breaks[:-1]) / 2)
    beam = Beam([1], start=0, fixed=[1], stiffness=stiffness)
    assert beam.deflection_lines(0).at(0)[0] == pytest.approx([np.log(2) - 0.5], rel=1e-5)


def test_a_tiny_span_between_long_ones_clamps_them():
    pier = Beam([0, 500, 500.001, 1000]).moment_lines(500)
    assert pier.under([LineLoad(0, 500, 1, 1)]) == pytest.approx([-(500**2) / 8], rel=1e-5)


def test_lines_can_be_selected_by_number_slice_or_mask():
    lines = Beam([0, 10]).moment_lines([2, 5, 8])
    for rows in ([0, 2], slice(0, 3, 2), np.array([True, False, True])):
        assert lines.select(rows).at(2)[:, 0] == pytest.approx([1.6, 0.4])
    assert lines.select([]).under([PointLoad(2, 1)]).shape == (0,)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Beam([]), "no support"),
        (lambda: Beam([0]), "no length"),
        (lambda: Beam([0], end=5), "unstable"),
        (lambda: Beam([0, 10], hinges=[5]), "unstable"),
        (lambda: Beam([10, 0]), "left to right"),
        (lambda: Beam([0, np.nan]), "finite"),
        (lambda: Beam([0, 10], start=2), "support at 0 ft is off the beam"),
        (lambda: Beam([0, 10], hinges=[12]), "hinge at 12 ft is off the beam"),
        (lambda: Beam([0, 10], fixed=[1]), "no support to clamp at 1 ft"),
        (lambda: Beam([0, 5, 10], fixed=[5], hinges=[5]), "both clamped and hinged"),
        (lambda: Beam([0, 10], stiffness=Stiffness([0, 9], [1])), "given from 0 to 9 ft"),
        (lambda: Stiffness([0, 10], [0]), "above zero"),
        (lambda: Stiffness([0, 10], [1, 2]), "one break more"),
        (lambda: Beam([0, 10]).moment_lines([11]), "point at 11 ft is off the beam"),
        (lambda: Beam([0, 10]).solve([[PointLoad(np.nan, 1)]], [1], True), "finite"),
    ],
)
def test_bad_input_names_its_cause(build, cause):
    with pytest.raises(ValueError, match=cause):
        build()
