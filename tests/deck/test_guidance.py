"""The marked line and the advice below a message."""

import pytest

from spanrate.deck.guidance import with_guidance
from tests.deck.sample import changed, read


def guidance(old, new):
    deck = read(changed(old, new))
    [message] = with_guidance(deck.messages, deck)
    return message._guidance


def marked(old, new):
    """The text above the marks, and all that stands before it."""
    line, marks = (each.partition("| ")[2] for each in guidance(old, new)[:2])
    start, end = marks.index("^"), len(marks)
    return line[:start], line[start:end]


@pytest.mark.parametrize(
    ("typed", "before", "field"),
    [
        ("GEO x, -0.5, 20", "GEO ", "x"),
        ("GEOx, -0.5, 20", "GEO", "x"),
        ("  geo\t15 ,\t seven , 20 ! a, b", "  geo 15 ,  ", "seven"),
        ("GEO 15, -0.5, 7'-10\"", "GEO 15, -0.5, ", "7'-10\""),
        ("GEO 15, -\n    ! note, here\n    -0.5, x", "    -0.5, ", "x"),
        ("GEO 15, x -\n    , 20", "GEO 15, ", "x"),
        ("GEO 15 -\n    , x, 20", "    , ", "x"),
        ("GEO -\n    x, -0.5, 20", "    ", "x"),
        ("GEO , -0.5, 20", "GEO ", ","),
        ("GEO 15, -0.5, 20, , 99", "GEO 15, -0.5, 20, , ", "99"),
        ("GOE 15, -0.5, 20", "", "GOE"),
    ],
)
def test_the_mark_stands_under_the_bad_field(typed, before, field):
    assert marked("GEO 15, -0.5, 20", typed) == (before, field)


def test_a_missing_value_is_marked_where_it_belongs():
    line, marks, _ = guidance("GEO 15, -0.5, 20", "GEO ! no more")
    assert (line, marks) == ("3 | GEO ! no more", "  |    ^")


def test_a_long_line_is_cut_around_its_field():
    before, field = marked("GEO 15, -0.5, 20", f"GEO 15,{' ' * 200}x,{' ' * 200}20")
    assert (before, field) == ("..." + " " * 40, "x")


def test_the_advice_suits_the_fault_and_leads_to_the_reference():
    advice = guidance("GEO 15,", "GEO 1,")[-1]
    assert advice.startswith("Raise the value")
    assert advice.endswith(" GEO")


def test_a_missing_command_has_advice_but_no_line():
    [advice] = guidance("GEO 15, -0.5, 20\n", "")
    assert advice.startswith("Add the command.")
