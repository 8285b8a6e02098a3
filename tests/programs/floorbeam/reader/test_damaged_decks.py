"""However a deck is damaged, it reads and prints, or else is refused with an error."""

from hypothesis import given, settings
from hypothesis import strategies as st

from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.programs.floorbeam.report.input_summary import input_summary
from spanrate.report.text import blocks_text
from spanrate.results.messages import DeckError
from tests.programs.floorbeam.reader import decks

LOSSES = {"SLS": "0, 5, W, L, 5, 4, 0.1", "SHO": "0, 5, T, 3, 1", "FTG": "5, 0, B"}
SOUND = [
    decks.text_of(decks.SYMMETRIC_HALF),
    decks.text_of(decks.SYMMETRIC_IN_FULL),
    decks.text_of(decks.SIDEWALK, decks.SPECIAL, decks.ROLLED, LOSSES),
    decks.text_of(decks.BUILT_UP, LOSSES),
]
VALUES = [
    "",
    "0",
    "1",
    "2",
    "3",
    "-1",
    "0.001",
    "15",
    "30",
    "9999999",
    "N",
    "Y",
    "S",
    "C",
    "F",
    "?",
]


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.randoms(use_true_random=True))
def test_a_damaged_deck_never_crashes(random):
    lines = random.choice(SOUND).splitlines()
    for _ in range(random.randint(1, 2)):
        at = random.randrange(len(lines))
        values = lines[at][4:].split(",")
        values[random.randrange(len(values))] = random.choice(VALUES)
        changed = lines[at][:4] + ",".join(values)
        lines[at : at + 1] = random.choices([[changed], [], [lines[at], changed]], [6, 1, 1])[0]
    deck = decks.deck_of("\n".join(lines))
    try:
        floorbeam, _ = read_floorbeam(deck, RunOptions())
    except DeckError as error:
        statuses = {message.status for message in error.messages}
    else:
        assert "CONTROL PARAMETERS" in blocks_text(input_summary(deck, floorbeam))
        return
    assert "E" in statuses
