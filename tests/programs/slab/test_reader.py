"""What a faulty slab deck is told."""

import pytest

import spanrate
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import check_deck
from tests.programs.slab.decks import deck, on_both_strips, run

TWO = (30, 30)
BOTTOM = on_both_strips("B, M, 9, 6, 0, 60")


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        (deck(more=["BAR I, B, C, 8, 12, 5, 31"]), "off-bridge", "31 ft is outside the bridge"),
        (deck(more=["BAR I, B, C, 8, 12, -1, 9"]), "off-bridge", "runs from 0 to 30 ft"),
        (deck(more=["BAR I, B, C, 8, 12, 20, 10"]), "no-length", "beyond its start at 20 ft"),
        (deck(UDA="45"), "off-bridge", "45 ft is outside"),
        (deck(COV="21, 1"), "cover-too-deep", "in a slab 20 in deep"),
        (deck(COV="2, 1, 3"), "above-limit", "wear depth"),
        (deck(TWO, bars=BOTTOM), "no-steel", "top of the interior strip has no effective steel"),
        (deck(bars=["I, B, M, 9, 6, 0, 30"]), "no-steel", "BAR E, B"),
        (deck(bars=on_both_strips("B, C, 9, 6, 0, 30")), "no-steel", "theoretical cut-off"),
        (deck(bars=[]), "missing-command", "run type D"),
        (deck(SPN="1, 30, 20, 3, 30, 20"), "numbering-gap", "no span 2"),
        (deck(SPN="1, 30, 20, 1, 30, 20"), "duplicate", "already given"),
        (deck([10] * 13), "too-many", "the limit is 12"),
        (deck(GEO="30, 28"), "below-limit", "the roadway width"),
        (deck(HCH="1, 30, 5, 5"), "off-bridge", "no span on this side"),
        (deck(HCH="3, 30, 5, 0"), "above-limit", "the last support"),
        (deck(HCH="1, 30"), "no-haunch", "needs a length"),
        (deck(HCH="1, 30, 0, 20", more=["HCH 2, 30, 11"]), "haunch-too-long", "has 10 ft"),
    ],
)
def test_errors(text, code, words):
    with pytest.raises(spanrate.DeckError) as caught:
        spanrate.run(text)
    assert any(
        m.status == "E" and m.code == code and words in m.text for m in caught.value.messages
    )
    assert check_deck(text, file_name="deck", options=RunOptions()) == caught.value.messages


def test_all_faults_come_in_one_pass():
    text = deck(MAT="4, x", COV="25, 1", more=["BAR I, B, C, 8, 12, 5, 99", "HCH 1, 30, 5"])
    errors = [m for m in check_deck(text, file_name="t", options=RunOptions()) if m.status == "E"]
    assert [message.command for message in errors] == ["MAT", "COV", "BAR", "HCH"]


def test_a_bare_face_that_only_live_load_stretches_is_rated_with_a_warning():
    result = run(TWO, bars=[*BOTTOM, *on_both_strips("T, C, 9, 6, 20, 40")])
    assert {(message.status, message.code) for message in result.messages} == {("W", "no-steel")}
    assert result.ratings[0].effect == "negative moment"
    assert result.ratings[0].capacity == 0
    assert 0 < result.ratings[0].rf < 1


def test_warnings():
    twice = run(more=["BAR I, B, M, 9, 6, 0, 30"])
    assert [message.code for message in twice.messages] == ["duplicate"]
    assert [message.code for message in run(CTL="US, D").messages] == ["not-allowed"]
    assert [message.code for message in run(HCH="1, 18, 0, 5").messages] == ["shallow-haunch"]


def test_lengths_that_do_not_add_exactly_still_meet_the_last_support():
    assert not run(
        [20.1, 20.2, 20.3], bars=on_both_strips("B, M, 9, 6, 0, 60.6", "T, M, 9, 6, 0, 60.6")
    ).messages
