"""The table of sizes reads the same however a spreadsheet saved it, or is refused with a cause."""

import csv
import io
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spanrate.inventory.family.members import family_of
from spanrate.inventory.family.template import read_template
from spanrate.results.messages import DeckError

TEMPLATE = read_template(
    b"PGM CULVERT\nTTL {note?}\nIDN {id}\nCTL US, LRFR, H, B\nGEO 1, {clear_span}, 4, 12, 12, 12\n"
    b"FIL {fill}\nMAT 3, 40\nRFT TS, I, 1, 10\nRFT EW, I, 0.4, 9\n",
    "template.txt",
)
CLEAN = "id,clear_span,fill,note\nA,8.5,2.125,Côte\nB,10,3,\n"
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
EXPECTED = {
    "A.dat": ["TTL Côte", "IDN A", "GEO 1, 8.5, 4, 12, 12, 12", "FIL 2.125"],
    "B.dat": ["TTL", "IDN B", "GEO 1, 10, 4, 12, 12, 12", "FIL 3"],
}
seeded = settings(derandomize=True, deadline=None, max_examples=100, database=None)


def family(source, **options):
    source = source.encode() if isinstance(source, str) else source
    return family_of(TEMPLATE, source, "sizes.csv", **options)


def filled(source, **options):
    decks = family(source, **options).decks
    return {name: [lines[n] for n in (1, 2, 4, 5)] for name, lines in decks.items()}


SAVED_FORMS = {
    "clean": CLEAN,
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": GERMAN,
    "quoted decimal commas": CLEAN.replace("8.5,2.125", '"8,5","2,125"'),
    "tabs": GERMAN.replace(";", "\t"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "Windows-1252": GERMAN.encode("cp1252"),
    "old Mac line ends": CLEAN.replace("\n", "\r"),
    "blank rows": "\n" + CLEAN.replace("\nB", "\n\n,,,\n  \nB") + ",,,\n",
    "title": 'Sizes, by id; 12" walls;;;\n;;;\n' + GERMAN,
    "separator line": "sep=;\n" + GERMAN,
    "other header": CLEAN.replace("id,clear_span,fill", " ID ,Clear Span,FILL"),
    "repeated header": CLEAN.replace("\nB", "\nid,clear_span,fill,note\nB"),
    "spare column": CLEAN.replace("\n", ",\n"),
    "other order": "fill,note,id,clear_span\n2.125,Côte,A,8.5\n3,,B,10\n",
    "number formats": CLEAN.replace("8.5", "8.50E+00").replace("10,3", "10.00,\xa0+3"),
}


@pytest.mark.parametrize("source", SAVED_FORMS.values(), ids=SAVED_FORMS)
def test_every_saved_form_gives_the_same_decks(source):
    assert filled(source) == EXPECTED


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (GERMAN.replace("8,5", "8"), ':2: E column fill: "2,125" could be 2.125 or 2125'),
        (GERMAN.replace("2,125", "2.125"), ':2: E column fill: "2.125" could be 2.125 or 2125'),
        (CLEAN.replace("8.5", "8,5"), ":2: E the row has more cells than the header's 4"),
        ("id,clear_span,fill,note\nA,8,5,2,\n", ":2: E the row has more cells than the header's"),
        (CLEAN.replace("10", "10 ft"), ':3: E column clear_span: "10 ft" is not a number'),
        (GERMAN.replace("8,5", "08. Mai"), ':2: E column clear_span: "08. Mai" is not a number'),
        (CLEAN.replace("10", ""), ":3: E the template needs a value for clear_span"),
        (CLEAN.replace("B,", "a,"), ':3: E the id "a" is also that of line 2'),
        (CLEAN.replace("B,", ","), ":3: E column id is blank"),
        (CLEAN.replace("B,", '"B, C",'), ':3: E column id: "B, C" holds ","'),
        (CLEAN.replace("B,", "B-,"), ":3: E a cell would join or split the command at line 3"),
        (CLEAN.replace("Côte", '"Côte'), ":2: E the row cannot be read"),
        (CLEAN.replace(",fill", ",depth"), ":1: E the header lacks these columns: fill"),
        (CLEAN.replace("note", "note,Fill"), ":1: E the header has these columns twice: fill"),
        (CLEAN.replace("10,3", "10,300"), ":3: E FIL parameter 1"),
        ("id,clear_span,fill,note\n", ":1: E there is no row below the header"),
        ("", ": E no line is a header with the columns id,"),
        (b"PK\x03\x04", ": E this is a workbook"),
    ],
)
def test_a_refusal_names_the_place_and_the_cause(source, message):
    with pytest.raises(DeckError) as refused:
        family(source)
    assert f"sizes.csv{message}" in str(refused.value)


def test_a_stated_mark_settles_an_ambiguous_number():
    source = GERMAN.replace("8,5", "8")
    assert filled(source, decimal=",")["A.dat"][3] == "FIL 2.125"
    with pytest.raises(DeckError, match="2125"):
        family(source, decimal=".")


def test_an_unused_column_and_a_short_row_are_warned_of():
    warnings = family("id,clear_span,fill,note,skew\nA,8,2,x,30\nB,10,3\n").warnings
    assert [(each.line, each.status) for each in warnings] == [(1, "W"), (3, "W")]
    assert "skew" in warnings[0].text


@seeded
@given(
    thousandths=st.lists(st.integers(0, 20_000), min_size=1, max_size=3),
    places=st.sampled_from(["g", ".3f", ".4E"]),
    mark=st.sampled_from(".,"),
    delimiter=st.sampled_from(",;\t"),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    text=st.text("ab é,;\t\"'=\n", max_size=8),
)
def test_a_saved_table_is_read_right_or_called_ambiguous(
    thousandths, places, mark, delimiter, quoting, encoding, text
):
    fills, saved = [n / 1000 for n in thousandths], io.StringIO()
    rows = [[f"C{n}", 9, format(x, places).replace(".", mark), text] for n, x in enumerate(fills)]
    header = ["Id", "Clear span", "Fill", "Note"]
    csv.writer(saved, delimiter=delimiter, quoting=quoting).writerows([[text], [], header, *rows])
    try:
        read = [float(lines[3][4:]) for lines in filled(saved.getvalue().encode(encoding)).values()]
    except DeckError as error:
        read = {"could be" in message.text for message in error.messages}
    # Only where every decimal has three places can the mark be taken for a thousands separator.
    decimals = {len(row[2].partition(mark)[2]) for row in rows} - {0}
    assert read == fills or (read == {True} and decimals == {3})


@seeded
@given(
    base=st.sampled_from([CLEAN, GERMAN]),
    edits=st.lists(
        st.tuples(
            st.integers(0, len(CLEAN)),
            st.integers(0, 3),
            st.sampled_from([*',;\t"\n-!{}.', "1e99", "\nMAT 9, 9\n", "{id}"])
            | st.text(max_size=3),
        ),
        min_size=1,
        max_size=4,
    ),
)
def test_no_damage_crashes_the_reader_or_changes_a_decks_commands(base, edits):
    for start, length, text in edits:
        base = base[:start] + text + base[start + length :]
    with suppress(DeckError):
        for lines in family(base).decks.values():
            keywords = [line[:3] for line in "\n".join(lines).splitlines()]
            assert keywords == [line[:3] for line in TEMPLATE.lines]
