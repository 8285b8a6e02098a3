"""However an example deck is damaged, the outcome is a finite result or a clear message.

SPANRATE_FUZZ=5000 runs that many fresh random decks in place of the seeded few.
"""

import os
from pathlib import Path

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from spanrate.deck.parsing import read_deck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.registry import PROGRAMS
from spanrate.programs.running import run_deck
from spanrate.report.pages import lay_out
from tests.schemas import assert_valid

EXAMPLES = Path(__file__).parent.parent / "examples"
LONG_RUN = int(os.environ.get("SPANRATE_FUZZ", "0"))
VALUES = ["", "0", "-1", "1", "2", "0.001", "0.01", "0.5", "99", "1000", "1e6", "Y", "N", "C", "x"]
SCALES = [0.01, 0.1, 0.5, 0.9, 0.999, 1.001, 1.1, 2, 10, 100, -1]


def commands_of(path):
    """Each command as its keyword, its fields, and the numeric limits of each field."""
    text = path.read_text(encoding="utf-8").replace("-\n", " ")
    definitions = read_deck(text, file_name="", programs=list(PROGRAMS)).definitions.commands
    found = []
    for line in text.splitlines():
        if line[:3] in definitions:
            found.append((line[:3], line[3:].split(","), limits_of(definitions[line[:3]])))
    return found


def limits_of(definition):
    def numeric(parameter):
        return [f"{limit.bound:g}" for limit in parameter.limits if isinstance(limit.bound, float)]

    return [numeric(parameter) or ["0"] for parameter in definition.parameters.values()]


DECKS = {path.name: commands_of(path) for path in sorted(EXAMPLES.glob("*.dat"))}


def changed_field(draw, field, limits):
    kind = draw(st.sampled_from(["value", "limit", "limit", "scaled", "scaled", "scaled"]))
    if kind == "scaled" and field.strip().replace(".", "").lstrip("-").isdigit():
        return f"{float(field) * draw(st.sampled_from(SCALES)):g}"
    return draw(st.sampled_from(limits if kind == "limit" else VALUES))


@st.composite
def damaged_decks(draw):
    commands = [(k, list(f), limits) for k, f, limits in DECKS[draw(st.sampled_from(list(DECKS)))]]
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(commands) - 1))
        _, fields, limits = commands[at]
        action = draw(st.sampled_from(["drop", "repeat", "drop field", *["change"] * 12]))
        if action == "drop":
            del commands[at]
        elif action == "repeat":
            commands.insert(at, commands[at])
        elif action == "drop field" and fields:
            del fields[draw(st.integers(0, len(fields) - 1))]
        else:
            place = draw(st.integers(0, max(len(fields), len(limits)) - 1))
            fields += [""] * (place + 1 - len(fields))
            fields[place] = changed_field(draw, fields[place], limits[min(place, len(limits) - 1)])
    return "\n".join(f"{keyword} {','.join(fields)}" for keyword, fields, _ in commands)


def assert_clear_outcome(deck):
    run = run_deck(deck, file_name="deck.dat", default_id="deck", options=RunOptions())
    result = run.result
    assert_valid(result.to_dict())
    assert bool(result.ratings) == (result.status == "ok")
    assert all(point.rf is None or point.rf >= 0 for point in result.ratings)
    assert all(message.text for message in result.messages)
    assert max(len(line) for page in lay_out(run.document()).pages for line in page.lines) <= 102


@settings(
    max_examples=LONG_RUN or 60,
    derandomize=not LONG_RUN,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
@given(damaged_decks())
def test_a_damaged_deck_gives_a_result_or_a_message(deck):
    assert_clear_outcome(deck)
