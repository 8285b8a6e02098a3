"""Decks with independently found results. Each row of a deck's CSV gives a range for one value.

`source` says where the value comes from: a publication, or a separate brute-force analysis.
"""

import csv
from pathlib import Path

import pytest

import spanrate

DECKS = sorted((Path(__file__).parent / "cases").glob("*.dat"))
SAME_POINT_FT = 0.02


def selected(result, row):
    wanted = {"sidewalks": "false"} | dict(pair.split("=") for pair in row["where"].split(";"))
    wanted["sidewalks"] = wanted["sidewalks"] == "true"
    if "fill" in wanted:
        wanted["fill"] = float(wanted["fill"])
    records = ({"sidewalks": False} | record for record in result[row["table"]])
    return [record for record in records if wanted.items() <= record.items()]


def value_of(result, row):
    quantity, records = row["quantity"], selected(result, row)

    def is_here(x):
        return row["x"] == "" or abs(x - float(row["x"])) <= SAME_POINT_FT

    if row["table"] != "effects":
        rated = [record for record in records if record["rf"] is not None and is_here(record["x"])]
        return min(rated, key=lambda record: record["rf"])[quantity]
    pairs = (pair for r in records for pair in zip(r["x"], r[quantity], strict=True))
    extreme = min if quantity.endswith("_min") else max
    return extreme(value for x, value in pairs if is_here(x))


@pytest.mark.parametrize("deck", DECKS, ids=lambda deck: deck.stem)
def test_every_value_is_in_range(deck):
    result = spanrate.run_file(deck).to_dict()
    with deck.with_suffix(".csv").open(newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    found = [(row, value_of(result, row)) for row in rows]
    assert rows
    assert [(row, v) for row, v in found if not float(row["low"]) <= v <= float(row["high"])] == []
