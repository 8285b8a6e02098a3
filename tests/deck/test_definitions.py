"""The definition files, and an agency's files laid over them."""

import pytest

from spanrate.deck.loading import merged
from spanrate.deck.parsing import read_deck
from spanrate.deck.schema import SchemaError, build_definitions
from tests.deck.sample import places, table

SLL = "[commands.SLL.parameters]\n"


def read_with(folder, overlay, name="common.toml"):
    (folder / name).write_text(overlay, encoding="utf-8-sig")
    return read_deck("TTL\nSLL 1, , 1.2", file_name="d", programs=["common"], overlay=folder)


def test_an_overlay_changes_only_the_entries_that_it_names(tmp_path):
    deck = read_with(tmp_path, SLL + 'lane_load.upper = [1, "C"]\npercent_increase.default = 5')
    assert deck.uses_overlay
    assert places(deck.messages) == [("C", "above-limit", 2, "SLL", 3)]
    assert deck.one("SLL").real("percent_increase") == 5.0
    assert deck.definitions.commands["SLL"].parameters["lane_load"].limits[0].side == "lower"
    plain = read_deck("TTL\nSLL 1, , 1.2", file_name="d", programs=["common"])
    assert (plain.uses_overlay, plain.messages) == (False, ())
    assert plain.one("SLL").real("percent_increase") == 3.0


def test_an_edited_overlay_is_read_again(tmp_path):
    for percent in (4, 6):
        deck = read_with(tmp_path, SLL + f"percent_increase.default = {percent}")
        assert deck.one("SLL").real("percent_increase") == percent


@pytest.mark.parametrize(
    ("overlay", "words"),
    [
        ("[commands", "not valid TOML"),
        ("commands = 3", "commands must be a table"),
        ("[commands.XYZ]", 'cannot set "XYZ"'),
        ("[commands.RAT]\nmax_count = 2", 'cannot set "max_count"'),
        (SLL + "lane.default = 1", 'cannot set "lane"'),
        (SLL + 'lane_load.type = "text"', 'cannot set "type"'),
        (SLL + "lane_load.upper = 2", "lane_load.upper must be a list"),
        (SLL + 'lane_load.upper = [nan, "E"]', "a limit and its status"),
        (SLL + 'lane_load.upper = [2, "X"]', "needs a status"),
        (SLL + 'lane_load.upper = ["2 +", "E"]', "is not an expression"),
        (SLL + 'lane_load.upper = ["MOST", "E"]', "no symbol MOST"),
        (SLL + 'lane_load.upper = ["RAT.speed", "E"]', "RAT has no parameter speed"),
        (SLL + 'lane_load.upper = ["print(1)", "E"]', "print() is not a function"),
        (SLL + 'lane_load.upper = ["2 ** 9", "E"]', "not allowed in an expression"),
        (SLL + 'lane_load.upper = ["axle_effect + 1", "E"]', "mixes text with numbers"),
        ('symbols.A.value = "A"\n' + SLL + 'lane_load.upper = ["A", "E"]', "defined by itself"),
        (SLL + 'axle_effect.default = "Q"', "must be one of Y, N"),
        (SLL + "number.default = 1.5", "must be a whole number"),
    ],
)
def test_a_bad_overlay_is_one_clear_error(tmp_path, overlay, words):
    (message,) = read_with(tmp_path, overlay).messages
    assert (message.status, message.code) == ("E", "bad-definitions")
    assert message.file.startswith(str(tmp_path))
    assert words in message.text


def test_an_overlay_is_never_passed_over_in_silence(tmp_path):
    assert "holds none of" in read_with(tmp_path, "", "notes.txt").messages[0].text
    assert "name must be one of" in read_with(tmp_path, "", "comon.toml").messages[0].text
    deck = read_deck("TTL", file_name="d", programs=["common"], overlay=tmp_path / "absent")
    assert "cannot be read" in deck.messages[0].text


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"max_cuont": 2}, "commands.GEO.max_cuont is not a known key"),
        ({"after": ["XYZ"]}, "must list keywords"),
        ({"repeat_from": "nothing"}, "must name a parameter"),
        ({"required": "span > 1"}, "needs its command's keyword"),
        ({"parameters": {"span": {"type": "length"}}}, "span.type must be one of"),
        ({"parameters": {"new": {"description": ""}}}, "new.label is missing"),
    ],
)
def test_a_slip_in_a_program_file_is_named(change, words):
    with pytest.raises(SchemaError, match=words):
        build_definitions("sample", merged(table(), {"commands": {"GEO": change}}), None)
