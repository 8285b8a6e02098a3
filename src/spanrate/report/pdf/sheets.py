"""Calculation sheets, typeset."""

import re

from spanrate.report.document import Sheet, Step
from spanrate.report.pdf.faces import BOLD, GREY, NAVY, WASH, Face
from spanrate.report.pdf.flow import ASIDE, BREADTH, HEADING, SUBHEADING, Cell, Flow, row_height
from spanrate.report.wording import step_result

_WHAT = Face(8)
_MATH = Face(8)
_RESULT = Face(8, BOLD)
_ARTICLE = Face(7, colour=GREY)
_PAD = 1.7

# Where each column starts, and its width.
_WHAT_AT, _WHAT_WIDTH = 4.0, 150.0
_MATH_AT, _MATH_WIDTH = 162.0, 232.0
_RESULT_AT, _RESULT_WIDTH = 396.0, 68.0
_ARTICLE_AT = 470.0

_SIGNS = {
    "<=": "\N{LESS-THAN OR EQUAL TO}",
    ">=": "\N{GREATER-THAN OR EQUAL TO}",
    " - ": " \N{MINUS SIGN} ",
    " * ": " \N{MULTIPLICATION SIGN} ",
    "sqrt": "\N{SQUARE ROOT}",
    "alpha": "\N{GREEK SMALL LETTER ALPHA}",
    "beta": "\N{GREEK SMALL LETTER BETA}",
    "gamma": "\N{GREEK SMALL LETTER GAMMA}",
    "epsilon": "\N{GREEK SMALL LETTER EPSILON}",
    "eta": "\N{GREEK SMALL LETTER ETA}",
    "theta": "\N{GREEK SMALL LETTER THETA}",
    "lambda": "\N{GREEK SMALL LETTER LAMDA}",
    "pi": "\N{GREEK SMALL LETTER PI}",
    "rho": "\N{GREEK SMALL LETTER RHO}",
    "phi": "\N{GREEK SMALL LETTER PHI}",
    "^2": "\N{SUPERSCRIPT TWO}",
    "^3": "\N{SUPERSCRIPT THREE}",
    "^4": "\N{SUPERSCRIPT FOUR}",
}
_SIGN = re.compile(
    r"[<>]=| [-*] |\^[234](?![\d.])|(?<![A-Za-z])(?:"
    + "|".join(name for name in _SIGNS if name.isalpha())
    + r")(?![a-z])"
)


def in_signs(text: str) -> str:
    """Plain-text mathematics with its Greek letters, powers and relations as signs."""
    return _SIGN.sub(lambda found: _SIGNS[found.group()], text)


def set_sheet(flow: Flow, sheet: Sheet) -> None:
    """Set a sheet from the cursor down."""
    flow.text(sheet.title, HEADING, after=1)
    flow.text(sheet.subtitle, ASIDE)
    for number, part in enumerate(sheet.parts, start=1):
        flow.y -= 8
        first = [row_height(_step_cells(step), _PAD) for step in part.steps[:1]]
        note = len(ASIDE.wrap(part.note, BREADTH)) * ASIDE.leading
        _continue_if_turned(flow, sheet, SUBHEADING.leading + note + sum(first) + 2)
        flow.text(f"{number}. {part.title}", SUBHEADING, after=1)
        flow.text(part.note, ASIDE, after=1)
        flow.rule(flow.y, NAVY, 0.7)
        for index, step in enumerate(part.steps, start=1):
            cells = _step_cells(step)
            is_answer = number == len(sheet.parts) and index == len(part.steps)
            _continue_if_turned(flow, sheet, row_height(cells, _PAD))
            flow.row(cells, _PAD, WASH if is_answer else None)
            flow.rule(flow.y)


def _continue_if_turned(flow: Flow, sheet: Sheet, height: float) -> None:
    if flow.need(height):
        flow.text(f"{sheet.title} (continued)", ASIDE, after=4)


def _step_cells(step: Step) -> list[Cell]:
    symbol = in_signs(step.symbol)
    # Here, but not in an equation, x can only mean "times".
    numbers = step.numbers.replace(" x ", " \N{MULTIPLICATION SIGN} ")
    terms = [in_signs(term) for term in (step.equation, numbers) if term]
    # A long symbol takes a line of its own, to leave room for its terms.
    symbol_lines = _MATH.wrap(symbol, _MATH_WIDTH)
    alone = _MATH.width(symbol) > _MATH_WIDTH / 4
    equals_at = _MATH_AT + (0 if alone else _MATH.width(f"{symbol} " if symbol else ""))
    terms_at = equals_at + _MATH.width("= ")
    lines = [""] * len(symbol_lines) if alone else []
    signs = list(lines)
    for index, term in enumerate(terms):
        wrapped = _MATH.wrap(term, _MATH_AT + _MATH_WIDTH - terms_at)
        signs += ["=" if symbol or index else "", *[""] * (len(wrapped) - 1)]
        lines += wrapped
    result = _RESULT.wrap(in_signs(step_result(step)), _RESULT_WIDTH)
    beside_last_line = [""] * (len(lines) - len(result)) + result
    return [
        Cell(_WHAT.wrap(in_signs(step.what), _WHAT_WIDTH), _WHAT_AT, _WHAT),
        Cell(symbol_lines, _MATH_AT, _MATH),
        Cell(signs, equals_at, _MATH),
        Cell(lines, terms_at, _MATH),
        Cell(beside_last_line, _RESULT_AT + _RESULT_WIDTH, _RESULT, "right"),
        Cell(_ARTICLE.wrap(step.article, BREADTH - _ARTICLE_AT), _ARTICLE_AT, _ARTICLE),
    ]
