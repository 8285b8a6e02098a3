"""Whole processes, as on Windows: odd paths, a narrow code page and spawned workers."""

import csv
import json
import os
import subprocess
import sys

import pytest

from spanrate.programs.registry import starter_deck

NAME = "Mill Cr\xe9ek \u0416"
TITLE = "Pont \xe9troit \u03a9 \u6a4b =1+1 <script>"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    decks = tmp_path_factory.mktemp("user") / "mes ponts \xe9"
    decks.mkdir()
    deck = starter_deck("slab").replace("TTL Starter:", f"TTL {TITLE}")
    (decks / f"{NAME}.dat").write_text(deck, encoding="utf-8")
    (decks / "broken.dat").write_text(deck.replace("GEO 28.0", "GEO \u6a4b"), encoding="utf-8")
    truck = {"name": TITLE, "axle_loads": [20, 20], "axle_spacings": [5]}
    (decks / "truck.json").write_text(json.dumps(truck, ensure_ascii=False), encoding="utf-16")
    return decks


def spanrate(folder, *arguments, status=0):
    """Any file opened without an encoding would be read in the machine's own: that is an error."""
    console = {"PYTHONIOENCODING": "cp1252", "PYTHONWARNDEFAULTENCODING": "1"}
    strict = {"PYTHONWARNINGS": "error::EncodingWarning"}
    done = subprocess.run(
        [sys.executable, "-m", "spanrate", *arguments],
        cwd=folder,
        env=os.environ | console | strict,
        capture_output=True,
        check=False,
    )
    assert done.returncode == status, done.stderr
    assert b"internal error" not in done.stderr
    return done.stdout.decode("cp1252")


def test_a_run_keeps_the_title_in_its_files_and_its_json(folder):
    assert "Mill Cr\xe9ek ?" in spanrate(folder, "run", f"{NAME}.dat")
    assert TITLE in (folder / f"{NAME}.out").read_text(encoding="utf-8")
    result = json.loads(spanrate(folder, "run", f"{NAME}.dat", "--no-pdf", "--json", "-"))
    assert (result["id"], result["title"][: len(TITLE)]) == (NAME, TITLE)


def test_a_batch_keeps_names_and_reasons(folder):
    spanrate(
        folder, "batch", ".", "--csv", "all.csv", "--xlsx", "all.xlsx", "--jobs", "2", status=1
    )
    with (folder / "all.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["id"]: row for row in csv.DictReader(file)}
    assert rows[NAME]["title"].startswith(TITLE)
    assert '"\u6a4b" is not a number' in rows["broken"]["reason"]


def test_a_route_finds_a_structure_by_its_file_name(folder):
    spanrate(folder, "index", str(folder), "-o", "\xe9tat 100%.index", "--jobs", "2", status=1)
    (folder / "route.txt").write_text(f"{NAME}\n", encoding="utf-16")
    screen = ("permit", "\xe9tat 100%.index", "truck.json", "--route", "route.txt")
    assert "Verdict: PASS" in spanrate(folder, *screen)
    assert json.loads(spanrate(folder, *screen, "--json", "-"))["structures"][0]["id"] == NAME


def test_a_catalogue_keeps_the_title_as_text(folder):
    spanrate(folder, "catalog", ".", "-o", "aides \xe9", "--jobs", "1", status=1)
    pages = [page.read_text(encoding="utf-8") for page in (folder / "aides \xe9").rglob("*.html")]
    assert any("Pont \xe9troit \u03a9 \u6a4b =1+1 &lt;script&gt;" in page for page in pages)
