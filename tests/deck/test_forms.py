"""Decks as people save and type them."""

import codecs

import pytest

from spanrate.deck.decoding import MOST_BYTES, read_capped
from spanrate.deck.parsing import read_deck
from tests.deck.sample import CLEAN, changed, places, read


def values(deck):
    return [
        (record.keyword, {name: record.value(name) for name in record.fields})
        for command in deck.commands
        for record in command.records
    ]


def test_a_clean_deck():
    deck = read(CLEAN)
    assert deck.messages == ()
    assert values(deck) == [
        ("TTL", {"title": "Bridge 7, span 2 -"}),
        ("CTL", {"count": 4, "symmetry": "N", "impact": 1.5, "retired": None, "points": "1"}),
        ("GEO", {"span": 15.0, "left": -0.5, "tip": 20.0}),
        ("PNT", {"shape": "W24X68", "x": 1.0, "category": "B'", "weld": 2.0}),
        ("PNT", {"shape": "W24X68", "x": 5.0, "category": "B", "weld": None}),
    ]


ACCEPTED = {
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "no final newline": CLEAN.rstrip(),
    "UTF-8 mark": CLEAN.encode("utf-8-sig"),
    "mark left in a string": "\ufeff" + CLEAN,
    "UTF-16 LE": codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
    "UTF-16 BE": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "Windows-1252": ("! 90\xb0\n" + changed("-0.5", "\u20130.5")).encode("cp1252"),
    "Ctrl-Z": CLEAN.encode() + b"\x1a",
    "Ctrl-Z and a line end": CLEAN.rstrip().encode() + b"\x1a\r\n",
    "Ctrl-Z after UTF-16": CLEAN.encode("utf-16") + b"\x1a",
    "tabs": changed("GEO 15, -0.5", "GEO\t15\t,\t-0.5"),
    "non-breaking spaces": CLEAN.replace(" ", "\xa0"),
    "blank lines": CLEAN.replace("\n", "\n\n   \n"),
    "lower case": CLEAN.lower().replace("bridge", "Bridge"),
    "indented": "   ! note\n  " + CLEAN.replace("\n", "\n     "),
    "no blank after the keyword": changed("GEO 15", "GEO15"),
    "continued": changed("15, ", "15, -\n    "),
    "continued before a comma": changed("15, ", "15 -\n    , "),
    "continued after the keyword": changed("GEO ", "GEO -\n"),
    "blanks after the hyphen": changed("15, ", "15, -  \t\n    "),
    "commas after the hyphen": changed("15, ", "15,-,,,\n"),
    "comment inside a command": changed("15, ", "15, - ! why\n! more -\n\n    "),
    "comment after parameters": changed("20", "20 ! tip, measured; 20'-0\" -"),
    "long comment": changed("20", "20 !" + "x" * 600),
    "bare points": changed("15, -0.5", "15., -.5"),
    "plus": changed("15", "+15"),
    "exponent": changed("15", "1.5E1"),
    "Fortran exponent": changed("15, -0.5", "1.5D1, -5d-1"),
    "real for an integer": changed("4, N, 1.5, , 1", "4.0, N, 1.5, , 1.0"),
    "typographic minus": changed("-0.5", "\u22120.5"),
    "prime": changed("B'", "B\u2032"),
    "curly quote": changed("B'", "b\u2019"),
    "alias": changed("B'", "bp"),
    "trailing commas": changed("20", "20,,, ,").replace("5, B", "5, B" + "," * 600) + ",,,,\n",
    "retired parameter": changed("1.5, ,", "1.5, not used,"),
}


@pytest.mark.parametrize("source", ACCEPTED.values(), ids=ACCEPTED)
def test_accepted_forms_read_as_the_clean_deck(source):
    deck = read(source)
    assert deck.messages == ()
    assert values(deck) == values(read(CLEAN))


def test_a_title_is_free_text():
    title = "Pont \xe9 \u2013 7'-10\"; wide!, -"
    assert read(f"TTL {title}\n" + CLEAN).first("TTL").text("title") == title
    assert read("TTL\n" + CLEAN).first("TTL").text("title") == ""


@pytest.mark.parametrize(
    ("line", "code", "parameter", "words"),
    [
        ("GEO 15 -0.5 20", "blank-separator", 1, "with commas"),
        ("GEO 15, -0.5\t20", "blank-separator", 2, "with commas"),
        ("GEO 15 -\n    20", "blank-separator", 1, '"15 20"'),
        ("GEO 15; -0,5; 20", "semicolon", 1, "semicolon"),
        ("GEO 15, 0, 20, , 7", "too-many-parameters", None, "at most 3; the first value too"),
        ("GEO 17'-10\"", "feet-and-inches", 1, "decimal number in ft"),
        ("GEO 17\u2032 10\u2033", "feet-and-inches", 1, "decimal number in ft"),
        ("GEO nan", "not-finite", 1, '"nan"'),
        ("GEO 15, -Inf", "not-finite", 2, '"-Inf"'),
        ("GEO 1e300", "absurd-number", 1, "10,000,000"),
        ("GEO 1e999", "absurd-number", 1, "10,000,000"),
        ("GEO 1O", "not-a-number", 1, '"1O"'),
        ("GEO 1_5", "not-a-number", 1, '"1_5"'),
        ("GEO \u0661\u0665", "not-a-number", 1, "not a number"),
        ("GEO , 0", "missing-value", 1, "required"),
        ("GOE 15", "unknown-keyword", None, "the nearest is GEO"),
        ("GE0 15", "unknown-keyword", None, "the nearest is GEO"),
        ("GEO 15, -", "unfinished-command", None, "hyphen"),
        ("GEO 15," + " " * 505 + "0", "too-long", None, "513 characters"),
    ],
)
def test_refused_forms_get_one_error_that_names_the_cause(line, code, parameter, words):
    (message,) = read(changed("GEO 15, -0.5, 20", line)).messages
    assert (message.status, message.code, message.line) == ("E", code, 3)
    assert message.parameter == parameter
    assert words in message.text


def test_512_characters_are_allowed_and_continued_lines_count_together():
    assert read(changed("GEO 15, -0.5, 20", "GEO 15," + " " * 504 + "0")).messages == ()
    long = "GEO" + " " * 300 + "15, -\n0," + " " * 300 + "20"
    assert read(changed("GEO 15, -0.5, 20", long)).messages[0].code == "too-long"


def test_a_missing_comma_after_a_retired_parameter_is_not_swallowed():
    deck = read(changed("1.5, , 1", "1.5, 1.2 1"))
    assert places(deck.messages) == [("E", "blank-separator", 2, "CTL", 4)]


def test_a_forgotten_hyphen_is_named():
    (message,) = read(CLEAN + "    7, B\n").messages
    assert (message.code, message.line) == ("no-keyword", 5)


@pytest.mark.parametrize(
    ("source", "code", "words"),
    [
        (b"PK\x03\x04\x14\x00", "not-text", "control character"),
        (b"%PDF-1.7\n", "not-text", "formatted document"),
        (b"TTL \x81\x8d\xff", "not-text", "UTF-8"),
        (CLEAN.encode("utf-16-le"), "not-text", "0x00"),
        ("TTL a\n\x1a\nCTL 1", "not-text", "0x1a"),
        (b"!" * (MOST_BYTES + 1), "too-large", "2 MB"),
        ("\xe9" * (MOST_BYTES // 2 + 1), "too-large", "2 MB"),
        ("RAT\n" * 6000, "too-large", "5000 commands"),
        (b"", "empty-deck", "no commands"),
        ("! only a comment\n", "empty-deck", "no commands"),
        ("TTL a\nSID =STLRFD, 1, 1, 1, 1, 1\n", "other-program", "STLRFD"),
        ("TTL a\nsid =pslrfd\n", "other-program", "PSLRFD"),
        ("=BRRAT\n 12 34\n", "other-program", "BRRAT"),
        ("! EngAsst Information: [Program=BXLRFD]\nTTL a\n", "other-program", "BXLRFD"),
        ("TTL a\nSPL 1\nSKW 2\nCDF 3\nDPS 4\n", "other-program", "SPL, SKW, CDF, DPS"),
        ("PGM TRUSS\n", "unknown-program", '"TRUSS" is not a program'),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_a_file_refused_as_a_whole_gets_one_error(source, code, words):
    deck = read_deck(source, file_name="deck.dat", programs=["common"])
    (message,) = deck.messages
    assert (message.status, message.code, message.file) == ("E", code, "deck.dat")
    assert words in message.text
    assert deck.commands == ()


@pytest.mark.parametrize(
    "start", ["! EngAsst Information: [Program=FBLRFD]", "PGM common\nSID =STLRFD, 1, 1, 1, 1, A"]
)
def test_decks_that_only_look_foreign(start):
    assert read_deck(f"{start}\nTTL a", file_name="d", programs=["common"]).messages == ()


def test_no_more_of_a_huge_file_is_read_than_shows_its_size(tmp_path):
    path = tmp_path / "huge.dat"
    path.write_bytes(b"!" * (MOST_BYTES + 1000))
    assert len(read_capped(path)) == MOST_BYTES + 1


def test_one_huge_line_is_refused_for_its_length():
    deck = read_deck("TTL\nSID" + " " * 2_000_000 + "x", file_name="d", programs=["common"])
    assert [message.code for message in deck.messages] == ["too-long"]
