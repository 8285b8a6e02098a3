"""Arrays that remember how they were worked out.

An article is written once, as arithmetic on `Term`s. The numbers come out for every point and
case together, and the same record prints any one of them as a checker would write it
(see `spec.workings`), so a calculation sheet cannot drift from the calculation.
"""

from dataclasses import dataclass
from typing import NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike

from spanrate.results.arrays import Array, Index, Mask


class Operation(NamedTuple):
    operator: str
    operands: tuple["Form", ...]


class Branch(NamedTuple):
    reference: str
    form: "Form"
    condition: "Form | None"
    because: str


@dataclass(frozen=True, slots=True, eq=False)
class Symbol:
    """A named value: an input if it has no branches, else worked out by `branches[chosen]`."""

    name: str
    value: Array
    unit: str
    meaning: str = ""
    branches: tuple[Branch, ...] = ()
    chosen: Index | int = 0


Form = float | Symbol | Operation
Operand = Union["Term", float]


def _split(operand: Operand) -> tuple[Array | float, Form]:
    return (operand.value, operand.form) if isinstance(operand, Term) else (operand, operand)


# Every branch is worked at every point, also where it does not apply and has no meaning.
@np.errstate(all="ignore")
def _apply(operator: str, function: np.ufunc, first: Operand, second: Operand) -> "Term":
    (a, a_form), (b, b_form) = _split(first), _split(second)
    return Term(function(a, b), Operation(operator, (a_form, b_form)))


@np.errstate(all="ignore")
def _call(name: str, function: np.ufunc, operand: Operand) -> "Term":
    value, form = _split(operand)
    return Term(function(value), Operation(name, (form,)))


@dataclass(frozen=True, slots=True, eq=False)
class Condition:
    holds: Mask
    form: Form

    def __and__(self, other: "Condition") -> "Condition":
        return Condition(self.holds & other.holds, Operation("and", (self.form, other.form)))


def _compare(operator: str, function: np.ufunc, left: Operand, right: Operand) -> Condition:
    (a, a_form), (b, b_form) = _split(left), _split(right)
    return Condition(function(a, b), Operation(operator, (a_form, b_form)))


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """Values over cases and points, in any shapes that broadcast, and the formula behind them."""

    value: Array
    form: Form

    def __add__(self, other: Operand) -> "Term":
        return _apply("+", np.add, self, other)

    def __radd__(self, other: float) -> "Term":
        return _apply("+", np.add, other, self)

    def __sub__(self, other: Operand) -> "Term":
        return _apply("-", np.subtract, self, other)

    def __rsub__(self, other: float) -> "Term":
        return _apply("-", np.subtract, other, self)

    def __mul__(self, other: Operand) -> "Term":
        return _apply("*", np.multiply, self, other)

    def __rmul__(self, other: float) -> "Term":
        return _apply("*", np.multiply, other, self)

    def __truediv__(self, other: Operand) -> "Term":
        return _apply("/", np.divide, self, other)

    def __rtruediv__(self, other: float) -> "Term":
        return _apply("/", np.divide, other, self)

    def __pow__(self, other: Operand) -> "Term":
        return _apply("^", np.power, self, other)

    def __rpow__(self, other: float) -> "Term":
        return _apply("^", np.power, other, self)

    def __le__(self, other: Operand) -> Condition:
        return _compare("<=", np.less_equal, self, other)

    def __lt__(self, other: Operand) -> Condition:
        return _compare("<", np.less, self, other)

    def __ge__(self, other: Operand) -> Condition:
        return _compare(">=", np.greater_equal, self, other)

    def __gt__(self, other: Operand) -> Condition:
        return _compare(">", np.greater, self, other)

    @property
    def chosen(self) -> Index:
        """Which equation of `first_that_applies` gave each value, counted from 0."""
        chosen = self.form.chosen if isinstance(self.form, Symbol) else 0
        return np.broadcast_to(chosen, np.shape(self.value))


def sqrt(term: Operand) -> Term:
    return _call("sqrt", np.sqrt, term)


def log10(term: Operand) -> Term:
    return _call("log10", np.log10, term)


def minimum(first: Operand, second: Operand) -> Term:
    return _apply("min", np.minimum, first, second)


def maximum(first: Operand, second: Operand) -> Term:
    return _apply("max", np.maximum, first, second)


def given(name: str, value: ArrayLike, unit: str = "", meaning: str = "") -> Term:
    """An input. With a `meaning`, it gets a line of its own in the workings."""
    values = np.asarray(value, dtype=np.float64)
    return Term(values, Symbol(name, values, unit, meaning))


def derived(name: str, unit: str, meaning: str, term: Term, reference: str = "") -> Term:
    """Name the result of one equation, which makes it a step in the workings."""
    branch = Branch(reference, term.form, None, "")
    return Term(term.value, Symbol(name, term.value, unit, meaning, (branch,)))


@dataclass(frozen=True, eq=False)
class Equation:
    """One branch of an article. `because` words a `when` that is a plain mask, or none at all."""

    reference: str
    result: Operand
    when: Condition | Mask | bool = True
    because: str = ""


def first_that_applies(name: str, unit: str, meaning: str, *equations: Equation) -> Term:
    """At each point, the first equation whose `when` holds; the last one takes all the rest."""
    value = np.asarray(_split(equations[-1].result)[0], dtype=np.float64)
    chosen = np.asarray(len(equations) - 1)
    for number in reversed(range(len(equations) - 1)):
        when = equations[number].when
        holds = when.holds if isinstance(when, Condition) else when
        value = np.where(holds, _split(equations[number].result)[0], value)
        chosen = np.where(holds, number, chosen)
    branches = tuple(
        Branch(
            equation.reference,
            _split(equation.result)[1],
            equation.when.form if isinstance(equation.when, Condition) else None,
            equation.because,
        )
        for equation in equations
    )
    return Term(value, Symbol(name, value, unit, meaning, branches, chosen))
