"""Truck and route files."""

import codecs
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spanrate import Truck
from spanrate.permit.requests import RequestError, read_json, read_route, truck_of

FIELDS = {
    "name": "grúa",
    "axle_loads": [14, 22, 22],
    "axle_spacings": [15, 4.5],
    "percent_increase": 3,
}
TRUCK = json.dumps(FIELDS, indent=2, ensure_ascii=False) + "\n"
ROUTE = "S-1\nPont é 2\n0042\n"
FORMS = {
    "UTF-8 mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n \n\n")).encode(),
    "stray spaces": lambda text: text.replace("\n", " \t\xa0\n\u200b  ").encode(),
    "Ctrl-Z": lambda text: text.encode() + b"\x1a",
}
seeded = settings(derandomize=True, deadline=None, max_examples=100, database=None)


def read_truck(source):
    return truck_of(read_json(source))


@pytest.mark.parametrize("form", FORMS)
def test_however_the_files_were_saved(form):
    expected = Truck([14, 22, 22], [15, 4.5], name="grúa", percent_increase=3)
    assert read_truck(FORMS[form](TRUCK)) == expected
    assert read_route(FORMS[form](ROUTE)) == ["S-1", "Pont é 2", "0042"]


def test_a_route_from_a_spreadsheet():
    assert read_route(b'"S-1",,\n,,\nS-2;\n""\n') == ["S-1", "S-2"]
    with pytest.raises(RequestError, match="empty"):
        read_route(b" \n,\n")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("percent_increase", "percent_incrase", 'the nearest is "percent_increase"'),
        ('"name"', '"remarks"', "it takes axle_loads, axle_spacings"),
        ('"name"', '"axle_loads"', "given twice"),
        ("14,", "14000,", "axle load 1 is 14000, above the limit of 500; give it in kip"),
        ("14,", "-14,", "axle load 1 must be finite and not negative"),
        ("14,", "NaN,", "axle load 1 must be finite"),
        ("14,", "9" * 5000 + ",", "axle load 1 must be finite"),
        ("14,", '"14",', "axle load 1 must be a number"),
        ("14,", "true,", "axle load 1 must be a number"),
        ("14,", "", "one axle spacing fewer"),
        ("4.5", "4,5", "one axle spacing fewer"),
        ("4.5", "1372", "give it in ft"),
        ("4.5", "4.5,", "comma"),
        ("14,", "14," * 79, "1 to 80 axles"),
        ('"name"', "\u201cname\u201d", "straight double quotes"),
        ("grúa", "\\u001b[2J", "holds U+001B"),
        (": 3", ": 103", "percent_increase is above"),
        (TRUCK, "[" * 100_000, "nested too deeply"),
        (TRUCK, "[]", "must be a JSON object"),
        (TRUCK, "", "nothing in it"),
        (TRUCK, '{"axle_loads": [0], "axle_spacings": []}', "no axle load reaches"),
    ],
    ids=lambda text: text[:16].encode("ascii", "replace").decode(),
)
def test_a_bad_truck_names_its_cause(old, new, cause):
    with pytest.raises(RequestError) as refused:
        read_truck(TRUCK.replace(old, new).encode())
    assert cause in str(refused.value)


scalars = st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3)
values = scalars | st.lists(scalars | st.lists(scalars, max_size=1), max_size=3)


@st.composite
def spliced(draw, text):
    content = draw(st.sampled_from(list(FORMS.values())))(text)
    start = draw(st.integers(0, len(content)))
    return (
        content[:start] + draw(st.binary(max_size=3)) + content[start + draw(st.integers(0, 3)) :]
    )


@seeded
@given(
    spliced(TRUCK)
    | st.dictionaries(st.sampled_from(list(FIELDS)), values, max_size=2).map(
        lambda changes: json.dumps(FIELDS | changes).encode()
    )
)
def test_any_truck_file_gives_a_sound_truck_or_a_cause(source):
    try:
        truck = read_truck(source)
    except RequestError:
        return
    assert 1 <= max(truck.increased_axle_loads) <= 1000
    assert all(0 <= spacing <= 500 for spacing in truck.axle_spacings)
    assert truck.name.isprintable()


@seeded
@given(spliced(ROUTE) | st.binary(max_size=12))
def test_any_route_file_gives_ids_or_a_cause(source):
    try:
        ids = read_route(source)
    except RequestError:
        return
    assert ids
    assert all(each and each == each.strip() and "\n" not in each for each in ids)
