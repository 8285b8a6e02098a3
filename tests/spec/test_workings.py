import numpy as np

from spanrate.spec.terms import Equation, derived, first_that_applies, given, sqrt
from spanrate.spec.workings import figure, workings

A, B, C = given("a", [[2.0], [-3.0]]), given("b", [4.0, 9.0]), given("c", 5.0)


def written(term, place=(1, 1)):
    last = workings(place, derived("y", "", "", term))[-1]
    return last.formula, last.numbers, last.value


def test_brackets_stand_only_where_they_change_the_result():
    assert written(C - (A + B)) == ("c - (a + b)", "5 - ((-3) + 9)", -1)
    assert written(C / (A * B) * 27) == ("c / (a * b) * 27", "5 / ((-3) * 9) * 27", -5)
    assert written(A**2 + sqrt(B)) == ("a^2 + sqrt(b)", "(-3)^2 + sqrt(9)", 12)
    assert written((A**2) ** 0.5) == ("(a^2)^0.5", "((-3)^2)^0.5", 3)


def test_only_the_branch_taken_is_written_with_its_reason():
    half = derived("h", "", "Half", B / 2)
    y = first_that_applies("y", "", "Choice", Equation("1", C, B <= C), Equation("2", half + 1))
    assert y.value.tolist() == [5, 5.5]
    assert [(w.symbol, w.reference, w.reason) for w in workings((0,), y)] == [
        ("y", "1", "b <= c holds: 4 <= 5")
    ]
    assert [(w.symbol, w.reference, w.reason) for w in workings((1,), y)] == [
        ("h", "", ""),
        ("y", "2", "b <= c fails: 9 <= 5"),
    ]


def test_figures_keep_five_digits():
    found = [figure(v) for v in (123456.7, 12.34567, 0.000123456, 1500.0, -1e-12, np.inf)]
    assert found == ["123457", "12.346", "0.00012346", "1500", "0", "unlimited"]
