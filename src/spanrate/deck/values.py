"""From a field's text to a value of its parameter's type, or to the reason why it is not one."""

import re

from spanrate.deck.definitions import ParameterDefinition
from spanrate.deck.expressions import Value
from spanrate.deck.grammar import RawField

LARGEST_NUMBER = 1e7
SMALLEST_POSITIVE = 1e-6

_FEET_AND_INCHES = re.compile(r"""[0-9.] *['"]""")
_NOT_FINITE = re.compile(r"[+-]?(nan|inf|infinity)", re.IGNORECASE)
_LONGEST_QUOTE = 40


class FieldError(ValueError):
    """`shifts` says that the fields after this one are out of place too."""

    def __init__(self, code: str, sentence: str, *, shifts: bool = False) -> None:
        super().__init__(sentence)
        self.code = code
        self.shifts = shifts


def quoted(text: str) -> str:
    """A user's text, fit to stand in a one-line message."""
    line = " ".join(text.split())
    return f'"{line}"' if len(line) <= _LONGEST_QUOTE else f'"{line[:_LONGEST_QUOTE]}..."'


def shown(value: Value) -> str:
    """A value without the noise of binary arithmetic."""
    return repr(float(f"{value:.10g}") + 0.0) if isinstance(value, float) else str(value)


def convert(field: RawField, parameter: ParameterDefinition) -> Value | None:
    """The value of a field that is not blank; None for a retired parameter."""
    kind = parameter.kind
    if field.shape == "NUMBER" and kind in ("real", "integer"):
        return _number(field.text, kind)
    if kind == "title":
        return field.text
    _refuse_other_separators(field, parameter)
    match kind:
        case "ignored":
            return None
        case "name":
            return " ".join(field.text.split())
        case "text":
            return field.text.upper()
        case "choice":
            return _choice(field, parameter)
    raise _not_a_number(field.text, parameter)


def _float(text: str) -> float:
    return float(text.upper().replace("D", "E")) + 0.0


def _number(text: str, kind: str) -> float | int:
    number = _float(text)
    if abs(number) > LARGEST_NUMBER:
        sentence = f"{quoted(text)} is beyond {LARGEST_NUMBER:,.0f}, the limit for any number"
        raise FieldError("absurd-number", sentence)
    if kind == "real":
        return number
    if not number.is_integer():
        raise FieldError("not-an-integer", f"{quoted(text)} is not a whole number")
    return int(number)


def _choice(field: RawField, parameter: ParameterDefinition) -> str:
    word = f"{_float(field.text):.15g}" if field.shape == "NUMBER" else field.text.upper()
    word = parameter.aliases.get(word, word)
    if word not in parameter.choices:
        *others, last = parameter.choices
        choices = f"one of {', '.join(others)} or {last}" if others else last
        raise FieldError("not-a-choice", f"{quoted(field.text)} is not {choices}")
    return word


def _refuse_other_separators(field: RawField, parameter: ParameterDefinition) -> None:
    text = field.text
    if ";" in text:
        sentence = f"{quoted(text)} has a semicolon; separate parameters with commas"
        raise FieldError("semicolon", sentence, shifts=True)
    # Words in a retired field do no harm, but a number there may be its neighbour's.
    harmless = parameter.kind == "ignored" and not any(map(str.isdigit, text))
    if field.shape != "PHRASE" or parameter.kind == "name" or harmless:
        return
    if not (parameter.kind in ("real", "integer") and _FEET_AND_INCHES.search(text)):
        sentence = (
            f"{quoted(text)} has a blank in it; separate parameters with commas, not blanks or"
            " tabs, and leave out units"
        )
        raise FieldError("blank-separator", sentence, shifts=True)


def _not_a_number(text: str, parameter: ParameterDefinition) -> FieldError:
    if _FEET_AND_INCHES.search(text):
        unit = {"": "", "in": " in inches"}.get(parameter.unit, f" in {parameter.unit}")
        sentence = f"{text} has feet and inches marks; enter one decimal number{unit}"
        return FieldError("feet-and-inches", " ".join(sentence.split()))
    if _NOT_FINITE.fullmatch(text):
        return FieldError("not-finite", f"{quoted(text)} is not a finite number")
    return FieldError("not-a-number", f"{quoted(text)} is not a number")
