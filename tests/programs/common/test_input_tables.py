"""The report's view of the input."""

from spanrate.deck.parsing import read_deck
from spanrate.programs.common import input_tables
from tests.deck.sample import CLEAN, read


def test_the_commands_listing_shows_each_value_and_its_message():
    deck = read("TTL A\nCTL 4, , 1.50, R\nGEO 15\nPNT w, 16, B, , 2, B\n")
    lines = [" ".join(s.split()) for s in input_tables.input_commands(deck, deck.messages).lines]
    start = lines.index("COMMAND: CTL (line 2)")
    assert lines[start + 1 : start + 5] == [
        *("COUNT 4", "SYMMETRY N (default)", "IMPACT 1.50", "RETIRED R (ignored)")
    ]
    assert {"LEFT 0.0 ft (default)", "TIP *"} <= set(lines)
    errors = [index for index, line in enumerate(lines) if line.startswith("%ERROR")]
    assert errors == [lines.index("X 16 ft") + 1]


def test_the_summary_has_a_row_for_each_group_with_all_its_digits():
    tables = input_tables.input_summary(read(CLEAN + "PNT c, 7.0625, B"))
    assert [table.title for table in tables] == ["CTL (CTL)", "GEO (GEO)", "PNT (PNT)"]
    assert "Retired" not in [column.heading for column in tables[0].columns]
    assert [(c.heading, c.unit, c.decimals) for c in tables[2].columns[1:3]] == [
        ("Shape", "", None),
        ("X", "ft", 4),
    ]
    assert tables[2].rows[1:] == [[4, "W24X68", 5.0, "B", None], [5, "C", 7.0625, "B", None]]


def test_the_overlay_is_noted_only_if_used(tmp_path):
    (tmp_path / "common.toml").write_text("")
    deck = read_deck("TTL", file_name="d", programs=["common"], overlay=tmp_path)
    assert str(tmp_path) in input_tables.overlay_note(deck)[0].text
    assert input_tables.overlay_note(read(CLEAN)) == []
