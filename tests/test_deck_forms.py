"""Each program rates a deck the same, however it was saved or typed."""

import codecs
import re
from functools import cache

import pytest

import spanrate
from spanrate.programs.registry import PROGRAMS, starter_deck


def on_commands(change):
    """Changes the lines that hold parameters, and leaves comments and titles alone."""
    return lambda deck: re.sub(r"(?m)^(?!TTL)[A-Z]{3} .*", lambda line: change(line[0]), deck)


def on_decimals(spelling):
    return on_commands(lambda line: re.sub(r"\b\d+\.\d+\b", lambda n: spelling(n[0]), line))


FORMS = {
    "CR": lambda deck: deck.rstrip().replace("\n", "\r"),
    "CRLF, UTF-8 mark, Ctrl-Z": lambda d: d.replace("\n", "\r\n").encode("utf-8-sig") + b"\x1a",
    "UTF-16 BE": lambda deck: codecs.BOM_UTF16_BE + deck.encode("utf-16-be"),
    "Windows-1252": lambda deck: ("! 45\xb0\n" + deck.replace(", ", ",\xa0")).encode("cp1252"),
    "lower case, indented": lambda deck: deck.lower().replace("\n", "\n\n \t"),
    "tabs, comments": on_commands(lambda line: line.replace(", ", "\t,\t") + " ! 7'-10\", -"),
    "continued": on_commands(lambda line: line.replace(", ", ", -  \n! why\n    ", 1)),
    "from a spreadsheet": on_commands(lambda line: line.replace(", ", ",") + ",,,,"),
    "bare points": on_decimals(lambda number: f"+{number.strip('0') if float(number) else 0}"),
    "exponents": on_decimals(lambda number: f"{float(number):.6E}".replace("E", "D")),
    "reals for integers": on_commands(lambda line: re.sub(r" (\d+),", r" \1.0,", line)),
}
REFUSED = {
    "blank-separator": lambda line: line.replace(",", ""),
    "semicolon": lambda line: line.replace(",", ";"),
    "too-many-parameters": lambda line: line + "," * 15 + "0",
    "feet-and-inches": lambda line: line.replace(".0", "'-0\"", 1),
    "not-finite": lambda line: re.sub(r"\d+\.0", "nan", line, count=1),
    "unknown-keyword": lambda line: line.replace("GEO", "GOE"),
}


@cache
def clean_ratings(program):
    return spanrate.run(starter_deck(program)).ratings


def errors_of(deck):
    with pytest.raises(spanrate.DeckError) as refused:
        spanrate.run(deck)
    return [message for message in refused.value.messages if message.status == "E"]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("program", PROGRAMS)
def test_an_accepted_form_rates_as_the_clean_deck(program, form):
    source = FORMS[form](starter_deck(program))
    assert source != starter_deck(program)
    result = spanrate.run(source)
    assert (result.messages, result.ratings) == ((), clean_ratings(program))


@pytest.mark.parametrize("code", REFUSED)
@pytest.mark.parametrize("program", PROGRAMS)
def test_a_refused_form_gets_one_error_on_its_line(program, code):
    lines = starter_deck(program).splitlines()
    [number] = [n for n, line in enumerate(lines) if line.startswith("GEO")]
    lines[number] = REFUSED[code](lines[number])
    assert [(error.code, error.line) for error in errors_of("\n".join(lines))] == [
        (code, number + 1)
    ]


@pytest.mark.parametrize(
    ("program", "instead"),
    [("slab", ""), ("culvert", ""), ("culvert", "PGM SLAB"), ("floorbeam", "PGM CULVERT")],
)
def test_a_forgotten_or_wrong_pgm_gets_one_error_with_the_cure(program, instead):
    right = f"PGM {program.upper()}"
    [error] = errors_of(starter_deck(program).replace(right, instead))
    assert f"put {right} before CTL" in error.text
