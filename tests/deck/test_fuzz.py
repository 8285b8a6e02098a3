"""Whatever the input, the outcome is a deck with finite values and clear messages."""

import math
import re

from hypothesis import given, settings
from hypothesis import strategies as st

from spanrate.deck.errors import RefusalError
from spanrate.deck.messages import MessageLog
from spanrate.deck.parsing import read_deck
from spanrate.programs.common.input_tables import input_commands
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.reading import read_identity, read_traffic
from tests.deck.sample import CLEAN, read

quick = settings(derandomize=True, deadline=None, max_examples=250, database=None)

FULL = CLEAN + (
    "CFG 60, 1\nSID x, 1, 2, 3, 4, G1\nIDN a, b\nSLB 9, 8, 4, 145\nBAY 1, 5\nBAY 2, 6\nLOD 1, 2\n"
    "SLL 1, N, 0.5, 3, D\nSAL 1, 8, 14, -\n 32, 0\nVEH SLL1, OPR, 1.3, 1\nVEH AASHTO\nRAT 1, 1, 9\n"
)
PIECES = re.findall(r"[^,\s]+|.", FULL, re.DOTALL)
ODD = ["", "0", "-1", "2", "1e7", "1e-320", "1e400", "nan", ",", "-", "-\n", "\n", "!", ";", "Y"]
pieces = st.sampled_from(ODD) | st.sampled_from(PIECES) | st.text(max_size=4)


def assert_usable(deck):
    log = MessageLog.of(deck)
    assert read_identity(deck, "deck").id
    read_traffic(deck, log, RunOptions())
    assert input_commands(deck, log.messages).lines
    for message in log.messages:
        assert "\n" not in message.text
        if deck.lines and message.line is not None:
            assert 1 <= message.line <= len(deck.lines)
    if not deck.has_errors:
        assert not deck.spoiled
        for record in (record for command in deck.commands for record in command.records):
            values = map(record.value, record.fields)
            assert all(math.isfinite(value) for value in values if isinstance(value, float))


@quick
@given(st.binary() | st.text() | st.text("TLSAVEH ,-!.01\n\t\x85\u2028\xdf\u017f"))
def test_random_files(source):
    assert_usable(read_deck(source, file_name="d", programs=["common"]))


@quick
@given(st.dictionaries(st.integers(0, len(PIECES) - 1), pieces, max_size=6))
def test_a_deck_with_pieces_changed(changes):
    source = "".join(changes.get(index, piece) for index, piece in enumerate(PIECES))
    try:
        deck = read(source)
    except RefusalError:
        deck = read_deck(source, file_name="d", programs=["common"])
        assert deck.has_errors
    assert_usable(deck)
