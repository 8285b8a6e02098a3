"""Write out how one value of a `Term` was found, step by step."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from spanrate.spec.terms import Form, Operation, Symbol, Term

Place = tuple[int, ...]

_BINDING = {"and": 0, "<=": 1, "<": 1, ">=": 1, ">": 1, "+": 2, "-": 2, "*": 3, "/": 3, "^": 4}
_SIGNIFICANT_DIGITS = 5


@dataclass(frozen=True, kw_only=True)
class Working:
    """One step. An input has no `formula`; `reason` says why this equation applies."""

    reference: str
    meaning: str
    symbol: str
    formula: str
    numbers: str
    value: float
    unit: str
    reason: str


def value_at(values: ArrayLike, place: Place) -> float:
    """The entry that broadcasting would put at `place`."""
    array = np.asarray(values)
    trailing = place[len(place) - array.ndim :]
    return float(
        array[tuple(i if n > 1 else 0 for i, n in zip(trailing, array.shape, strict=True))]
    )


def figure(value: float) -> str:
    """Enough digits that a calculator gives the printed result."""
    if not math.isfinite(value):
        return "unlimited"
    digits = _SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(value))) if value else 0
    text = f"{value:.{min(max(digits, 0), 8)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def _write(form: Form, word: Callable[[Symbol], str], outer: int = 0) -> str:
    if not isinstance(form, Operation):
        text = word(form) if isinstance(form, Symbol) else figure(form)
        return f"({text})" if text.startswith("-") and outer > 1 else text
    if form.operator not in _BINDING:
        return f"{form.operator}({', '.join(_write(part, word) for part in form.operands)})"
    binding, (left, right) = _BINDING[form.operator], form.operands
    is_power = form.operator == "^"
    text = (form.operator if is_power else f" {form.operator} ").join(
        (
            _write(left, word, binding + is_power),
            _write(right, word, binding + (form.operator in "-/^")),
        )
    )
    return f"({text})" if binding < outer else text


def _symbols(form: Form | None) -> Iterator[Symbol]:
    if isinstance(form, Symbol):
        yield form
    elif isinstance(form, Operation):
        for operand in form.operands:
            yield from _symbols(operand)


def workings(place: Place, *terms: Term) -> list[Working]:
    """The steps behind `terms` at one place, each after the steps that it uses and only once."""
    steps: list[Working] = []
    seen: set[Symbol] = set()

    def in_symbols(form: Form) -> str:
        return _write(form, lambda symbol: symbol.name)

    def in_numbers(form: Form) -> str:
        return _write(form, lambda symbol: figure(value_at(symbol.value, place)))

    def visit(symbol: Symbol) -> None:
        if symbol in seen or not (symbol.branches or symbol.meaning):
            return
        seen.add(symbol)
        reference = formula = numbers = reason = ""
        if symbol.branches:
            chosen = int(value_at(symbol.chosen, place))
            branch = symbol.branches[chosen]
            # Where the last equation takes the rest, the test that failed is its reason.
            passed_over = branch.condition is None and not branch.because and chosen > 0
            test = symbol.branches[chosen - 1].condition if passed_over else branch.condition
            for used in (*_symbols(test), *_symbols(branch.form)):
                visit(used)
            reference, reason = branch.reference, branch.because
            formula, numbers = in_symbols(branch.form), in_numbers(branch.form)
            if test is not None:
                verdict = "fails" if passed_over else "holds"
                reason = f"{in_symbols(test)} {verdict}: {in_numbers(test)}"
        steps.append(
            Working(
                reference=reference,
                meaning=symbol.meaning,
                symbol=symbol.name,
                formula=formula,
                numbers=numbers,
                value=value_at(symbol.value, place),
                unit=symbol.unit,
                reason=reason,
            )
        )

    for term in terms:
        for symbol in _symbols(term.form):
            visit(symbol)
    return list(dict.fromkeys(steps))
