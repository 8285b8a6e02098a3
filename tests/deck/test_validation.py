"""Limits, defaults, repeat groups and the rules between commands."""

import pytest

from spanrate.deck.commands import UnusableInputError
from spanrate.deck.messages import MessageLog
from spanrate.results.messages import DeckError
from tests.deck.sample import CLEAN, changed, places, read


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (
            changed("GEO 15", "GEO 8"),
            "3: E GEO parameter 1 (support distance): 8.0 ft is below the lower limit of 10.0",
        ),
        (
            changed("15, -0.5, 20", "101"),
            "3: W GEO parameter 1 (support distance): 101.0 ft is above the upper limit of 100.0",
        ),
        (
            changed("1.5", "2.5"),
            "2: C CTL parameter 3 (impact): 2.5 is above the upper limit of 2.0;"
            " this needs the owner's approval",
        ),
        (
            changed("CTL 4", "CTL 10"),
            "2: E CTL parameter 1 (count): 10 is above the upper limit of 9",
        ),
        (changed("CTL 4", "CTL 4.5"), '2: E CTL parameter 1 (count): "4.5" is not a whole number'),
        (changed(" N,", " No,"), '2: E CTL parameter 2 (symmetry): "No" is not one of Y or N'),
        (
            changed("-0.5", "-8"),
            "3: W GEO parameter 2 (left): -8.0 ft is below the lower limit of -7.5",
        ),
        (
            changed("2, 5, B", "2, -\n! note\n   21, B"),
            "6: E PNT parameter 2 (x), group 2: 21.0 ft is above the upper limit of 20.0"
            " (the right end)",
        ),
        (CLEAN + "SLB 0", "5: E SLB parameter 1 (actual): 0.0 in must be above zero"),
        (CLEAN + "SLB 1e-300", "5: E SLB parameter 1 (actual): 1e-300 in is too close to zero"),
        (
            CLEAN + "SLB , 7",
            "5: W SLB parameter 1 (actual): the default of 7.5 in is below the lower limit of 8.0",
        ),
    ],
)
def test_a_message_names_the_place_the_value_and_the_limit(source, expected):
    assert [str(message) for message in read(source).messages] == [f"deck.dat:{expected}"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (changed("15, -0.5, 20", "10, -5, 10"), []),
        (changed("2, 5, B", "2, 20.009, B"), []),
        (changed("2, 5, B", "2, 20.011, B"), [("E", "above-limit", 4, "PNT", 2)]),
        (changed(", 20", "") + "PNT A, 16, B", [("E", "above-limit", 5, "PNT", 2)]),
        (CLEAN + "SLB 9, , 12, 135", []),
        (CLEAN + "SLB 9, , 12, 134", [("E", "above-limit", 5, "SLB", 3)]),
        (CLEAN + "SLB", [("E", "missing-value", 5, "SLB", 2)]),
        (CLEAN + "BAY 1, 5\nBAY 2, 9\nLOD 2, 8", []),
        (CLEAN + "BAY 1, 5\nBAY 2, 9\nLOD 1, 8", [("E", "above-limit", 7, "LOD", 2)]),
        (CLEAN + "BAY 1, 5\nBAY 2, 9\nPAD 3", [("W", "above-limit", 7, "PAD", 1)]),
        (CLEAN + "PAD 3", []),
    ],
)
def test_symbolic_limits(source, expected):
    assert places(read(source).messages) == expected


@pytest.mark.parametrize("geometry", ["GEO 15, 0, 14", "GEO x", "GEO 15 0 20", "GOE 15", "!"])
def test_a_limit_that_rests_on_an_error_is_skipped(geometry):
    deck = read(changed("GEO 15, -0.5, 20", geometry) + "PNT A, 500, B")
    assert len(deck.messages) == 1
    assert deck.groups("PNT")[-1].real("x") == 500


def test_defaults_and_the_text_as_entered():
    slab = read(CLEAN + "SLB , 8.50").one("SLB")
    assert (slab.real("actual"), slab.defaulted("actual"), slab.given("actual")) == (9, True, False)
    assert (slab.entered("effective"), slab.defaulted("effective")) == ("8.50", False)
    assert read(CLEAN + "SLB 9").one("SLB").real("effective") == 8.5


def test_an_absent_optional_command_has_its_defaults():
    deck = read(CLEAN)
    assert deck.first("RAT") is None
    assert deck.one("RAT").real("system_factor") == 1.0
    assert deck.one("RAT").optional_real("adtt") is None


def test_groups_know_their_lines_and_fixed_parameters():
    groups = read(CLEAN + "PNT c, 7, B, , -\n    8, B").groups("PNT")
    found = [(g.text("shape"), g.real("x"), g.line, g.group) for g in groups]
    assert found == [("W24X68", 1, 4, 1), ("W24X68", 5, 4, 2), ("C", 7, 5, 1), ("C", 8, 6, 2)]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (CLEAN + "PNT A, 1, B, , 2", ("E", "missing-value", 5, "PNT", 3)),
        (changed("5, B", "5, B, , 6, B, , 7, B"), ("E", "too-many-parameters", 4, "PNT", None)),
        (CLEAN + "PNT A, 1, B\n" * 3, ("E", "too-many", 7, "PNT", None)),
        (changed(" N,", " Y,") + "PNT A, 1, B", ("E", "too-many", 5, "PNT", None)),
        (CLEAN + "GEO 15", ("E", "too-many", 5, "GEO", None)),
        ("TTL\n" * 10 + CLEAN, ("E", "too-many", 11, "TTL", None)),
        (changed("CTL", "!"), ("E", "missing-command", None, "CTL", None)),
        (CLEAN + "BAY 1, 5\nBAY 2, 5", ("E", "missing-command", None, "LOD", None)),
        ("TTL\nGEO 15\nCTL 1", ("E", "out-of-order", 2, "GEO", None)),
        (CLEAN + "PGM SAMPLE", ("E", "out-of-order", 2, "CTL", None)),
        (CLEAN + "LOD 1, 1\nPAD 1", ("E", "exclusive-commands", 6, "PAD", None)),
        (changed(" N,", " Y,") + "PAD 1", ("E", "not-allowed", 5, "PAD", None)),
    ],
)
def test_counts_and_rules_between_commands(source, expected):
    assert places(read(source).messages) == [expected]


def test_readers_cannot_use_what_an_error_has_spoiled():
    deck = read(changed("GEO 15", "GEO 8") + "PTN A, 1, B")
    assert deck.one("GEO").real("left") == -0.5
    with pytest.raises(UnusableInputError):
        deck.one("GEO").real("span")
    with pytest.raises(UnusableInputError):
        deck.groups("PNT")


def test_all_errors_come_in_one_pass_in_the_order_of_the_deck():
    deck = read("CTL 0, Q\nGEO 15, 1\nPNT A, 16, B\nSLB x\n")
    assert [(m.line, m.parameter) for m in deck.messages] == [
        *[(1, 1), (1, 2), (2, 2), (3, 2), (4, 1)],
        (None, None),
    ]


def test_only_25_errors_are_listed():
    log = MessageLog.of(read(CLEAN + "XYZ 1\n" * 30))
    with pytest.raises(DeckError) as raised:
        log.raise_errors()
    codes = [message.code for message in raised.value.messages]
    assert codes == ["unknown-keyword"] * 25 + ["more-errors"]


def test_many_warnings_stop_the_listing_but_not_the_run():
    deck = read(CLEAN)
    log = MessageLog.of(deck)
    for number in range(230):
        log.warning(deck.one("GEO"), "span", "odd", f"warning {number}")
    log.approval(deck.one("PNT"), None, "rare", "needs approval")
    log.raise_errors()
    assert [m.code for m in log.messages] == ["odd"] * 200 + ["rare", "more-warnings"]
    assert "30 more" in log.messages[-1].text
