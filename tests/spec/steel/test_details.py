"""The articles on stiffeners, concentrated loads, welds, fatigue and shear connectors."""

from math import log10, pi

import numpy as np
import pytest

from spanrate.spec.steel import concentrated_loads, fatigue, shear_connectors, stiffeners, welds
from spanrate.spec.terms import given

ACROSS = np.array([1 - 1e-9, 1 + 1e-9])


def term(value):
    return given("x", value)


def loaded(to_end):
    sizes = {"d": 40, "tw": 0.5, "tf": 1.0, "k": 1.3, "fyw": 50, "e": 29000, "to_end": to_end}
    return concentrated_loads.LoadedWeb(**{name: term(size) for name, size in sizes.items()})


def test_the_column_curves_meet():
    inertia = 0.44 * 500 * 75**2 / (pi**2 * 29000) * ACROSS
    pn = stiffeners.column_resistance(term(10), term(inertia), term(100), term(50), term(29000))
    assert pn.chosen.tolist() == [1, 0]
    assert pn.value == pytest.approx([0.877 * 220] * 2, rel=2e-3)


def test_stiffener_inertia_runs_from_buckling_to_the_full_tension_field():
    shears = term([*(200 * ACROSS), 250, 300, 400])
    least = stiffeners.least_transverse_inertia(term(4), term(40), shears, term(200), term(300))
    assert least.value == pytest.approx([4, 4, 22, 40, 40])


def test_the_tension_field_inertia_is_enough_where_it_is_the_smaller():
    least = stiffeners.least_transverse_inertia(*map(term, (40, 4, [100, 250], 200, 300)))
    assert least.value == pytest.approx([4, 4])


def test_an_overloaded_end_panel_asks_for_the_larger_inertia():
    assert stiffeners.least_transverse_inertia(*map(term, (4, 40, 201, 200, 200))).value == 40


def test_the_crippling_equations_for_an_end_meet():
    rn = concentrated_loads.crippling(loaded(0), term(8 * ACROSS))
    assert rn.chosen.tolist() == [1, 2]
    assert rn.value[0] == pytest.approx(rn.value[1])


def test_the_distance_from_the_end_chooses_the_equation():
    yielding = concentrated_loads.local_yielding(loaded([40, 40.01]), term(2))
    assert yielding.value == pytest.approx([(3.25 + 2) * 25, (6.5 + 2) * 25])
    near, far = concentrated_loads.crippling(loaded([19.99, 20]), term(2)).value
    assert far == pytest.approx(2 * near)


@pytest.mark.parametrize("to_end", [0, 30, 100])
def test_required_lengths_undo_the_resistances(to_end):
    web, lengths = loaded(to_end), term([0.5, 7.9, 8.1, 30])
    for resistance, length in (
        (concentrated_loads.local_yielding, concentrated_loads.length_against_yielding),
        (concentrated_loads.crippling, concentrated_loads.length_against_crippling),
    ):
        assert length(web, resistance(web, lengths)).value == pytest.approx(lengths.value)
        assert length(web, term(1)).value == 0


def test_weld_sizes_change_at_the_tabulated_thicknesses():
    assert welds.least_size(term([0.75, 0.76])).value.tolist() == [0.25, 0.3125]
    assert welds.greatest_size(term([0.24, 0.25])).value.tolist() == [0.24, 0.1875]


@pytest.mark.parametrize(
    ("category", "one_cycle", "two_cycles"),
    [
        ("A", 520, 260),
        ("B", 845, 425),
        ("B'", 1015, 510),
        ("C", 1265, 635),
        ("C'", 735, 370),
        ("D", 1840, 920),
        ("E", 3465, 1735),
        ("E'", 6365, 3185),
    ],
)
def test_the_curves_give_the_floorbeam_manuals_table_3_6_3(category, one_cycle, two_cycles):
    curve = fatigue.CURVES[category]
    found = [fatigue.infinite_life_adtt(curve, n, 0.8 / 1.75) for n in (1, 2)]
    assert found == [one_cycle, two_cycles]
    # There, both limit states allow the same unfactored range.
    finite = fatigue.nominal_resistance(curve, fatigue.design_cycles(one_cycle, 1), False)
    assert finite.value / 0.8 == pytest.approx(curve.threshold / 1.75, rel=3e-3)


def test_a_large_fillet_leaves_category_c_whole():
    factor = fatigue.fillet_root_factor(term([0.25, 1.0]), term(0.5))
    assert factor.value == pytest.approx([0.42 / 0.5**0.167, 1])


@pytest.mark.parametrize("growth", [1e-12, -1e-12])
def test_slight_growth_meets_none(growth):
    assert fatigue.cycles_so_far(1000, 2, 30, growth) == pytest.approx(21.9e6)
    assert fatigue.years_to_spend(7.3e6, 1000, 2, growth) == pytest.approx(10)


@pytest.mark.parametrize("growth", [0.05, -0.02])
def test_years_agree_with_adding_up_each_year(growth):
    cycles = sum(365 * 1000 * (1 + growth) ** year for year in range(1, 18))
    assert fatigue.years_to_spend(cycles, 1000, 1, growth) == pytest.approx(17)


@pytest.mark.parametrize("per_truck", [1.0, 2.0])
def test_connector_limit_states_meet_at_their_traffic(per_truck):
    for resistance, traffic, threshold in (
        (shear_connectors.stud_fatigue_resistance, shear_connectors.STUD_INFINITE_LIFE_ADTT, 5.5),
        (
            shear_connectors.channel_fatigue_resistance,
            shear_connectors.CHANNEL_INFINITE_LIFE_ADTT,
            2.1,
        ),
    ):
        cycles = fatigue.design_cycles(traffic[per_truck], per_truck)
        finite, infinite = (resistance(term(1), cycles, endless).value for endless in (False, True))
        assert infinite == threshold
        assert finite / 0.8 == pytest.approx(infinite / 1.75, rel=0.01)


def test_weak_concrete_limits_a_stud():
    qn = shear_connectors.stud_resistance(term(0.75), term(60), term(3), term(3200))
    assert qn.value == pytest.approx(0.5 * 0.4418 * 9600**0.5, rel=1e-4)


def test_a_stud_at_two_million_cycles():
    zr = shear_connectors.stud_fatigue_resistance(term(0.875), term(2e6), False)
    assert zr.value == pytest.approx((34.5 - 4.28 * log10(2e6)) * 0.875**2)
