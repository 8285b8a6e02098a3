import math
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spanrate.report.document import Column, Legend, Marked, Subheading, Table
from spanrate.report.text import blocks_text


def lines_of(columns, rows, notes=()):
    return blocks_text([Table("", columns, rows, notes)]).split("\n")


def test_headings_groups_and_units_stand_over_their_columns():
    columns = [
        Column("Limit\nState"),
        Column("Max.", "kip", 1, "Shear"),
        Column("Min.", "kip", 1, "Shear"),
    ]
    assert lines_of(columns, [("STR-I", 1234.56, -7)]) == [
        "Limit   --- Shear ----",
        "State     Max.    Min.",
        "         (kip)   (kip)",
        "STR-I   1234.6    -7.0",
    ]


def test_marks_and_other_decimals_keep_the_points_in_line():
    cells = [Marked(12.5, "L"), 100.0, Marked(1.234, "**"), Marked(7.26, decimals=1)]
    assert lines_of([Column("x", decimals=3)], [(cell,) for cell in cells])[1:] == [
        " 12.500L",
        "100.000",
        "  1.234**",
        "  7.3",
    ]


@pytest.mark.parametrize("other", [1.0, None, "text"], ids=["numbers", "with-none", "with-text"])
@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (-0.0, "0.00"),
        (-0.004, "0.00"),
        (np.float64(-0.006), "-0.01"),
        (np.int64(3), "3.00"),
        (math.nan, "N/A"),
        (-math.inf, "N/A"),
        (None, "N/A"),
        (1e300, "1.0000E+300"),
    ],
)
def test_awkward_numbers(value, shown, other):
    assert lines_of([Column("x", decimals=2)], [(value,), (other,)])[1].strip() == shown


def test_a_repeat_is_blank_only_while_the_columns_to_its_left_repeat_too():
    columns = [Column("a", blank_repeats=True), Column("b", blank_repeats=True), Column("c")]
    rows = [["p", "x", "1"], ["p", "x", "2"], ["q", "x", "3"], Subheading("S"), ["q", "x", "4"]]
    body = lines_of(columns, rows)[1:]
    assert body == ["p   x   1", "        2", "q   x   3", "", "S", "-", "q   x   4"]


def test_a_wide_table_is_split_with_its_keys_and_whole_groups():
    columns = [Column("Dist.", decimals=1, key=True), Column("State", key=True)]
    columns += [Column(f"c{i}", decimals=3, group=f"G{i // 3}") for i in range(12)]
    row = (2.5, "STR", *(100000.0 + i for i in range(12)))
    text = blocks_text([Table("WIDE", columns, [row])])
    assert re.findall(r"WIDE \(columns (\d) of 2\)", text) == ["1", "2"]
    assert [line.split() for line in text.split("\n") if "STR" in line] == [
        ["2.5", "STR", *(f"{100000 + i}.000" for i in part)] for part in (range(6), range(6, 12))
    ]


def test_long_text_is_wrapped_rather_than_split():
    lines = lines_of([Column("Why"), Column("RF", decimals=2)], [("word " * 50, 1.5)])
    assert lines[1].endswith("1.50")
    assert " ".join(lines).count("word") == 50
    assert " ".join(lines).count("RF") == 1


def test_notes_hang_from_their_marks():
    notes = ["** " + "note " * 25, Legend("* Codes:", [("A.", "a " * 60), ("Rh =", "hybrid")])]
    lines = lines_of([Column("a")], [("b",)], notes)[3:]
    assert [line[:9] for line in lines] == [
        "** note n",
        "   note n",
        "* Codes:",
        "  A.   a ",
        "       a ",
        "  Rh = hy",
    ]


def test_a_table_without_rows_says_so():
    assert lines_of([Column("x", decimals=1)], []) == ["x", "None."]


def test_a_row_with_too_many_cells_is_refused():
    with pytest.raises(ValueError, match="more cells"):
        lines_of([Column("a")], [("b", "c")])


WORDS = st.text("ab \n", max_size=130)
NUMBERS = st.floats(min_value=1, max_value=1e11)


@settings(derandomize=True, deadline=None, max_examples=120)
@given(st.lists(st.tuples(WORDS, WORDS, st.booleans(), WORDS | NUMBERS), min_size=1, max_size=22))
def test_any_table_fits_the_page_with_each_number_whole_and_apart(specs):
    columns = [
        Column(heading, "u", None if isinstance(cell, str) else 2, group, key=key)
        for heading, group, key, cell in specs
    ]
    row = [cell for *_, cell in specs]
    lines = lines_of(columns, [row])
    assert max(map(len, lines)) <= 98
    numbers = {f"{cell:.2f}" for cell in row if not isinstance(cell, str)}
    assert numbers <= set(" ".join(lines).split())
