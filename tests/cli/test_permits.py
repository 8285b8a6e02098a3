"""`spanrate index`, `permit`, `serve` and `run --truck`."""

import json
import socket
from pathlib import Path

import pytest

from spanrate import PermitIndex, Truck
from spanrate.cli import serving
from spanrate.permit import service, stamps
from tests.permit.inventories import EXAMPLES, broken, floorbeam

INDEX = ("index", "decks", "-o", "state.index", "--jobs", "1")
PERMIT = ("permit", "state.index", "crane.json")
CRANE = {"axle_loads": [30, 45, 45], "axle_spacings": [12, 4], "percent_increase": 3}


@pytest.fixture
def decks(spanrate):
    Path("crane.json").write_text(json.dumps(CRANE))
    Path("decks").mkdir()
    Path("decks/a.dat").write_text(floorbeam("IDN A, BR"))
    return Path("decks")


@pytest.fixture
def indexed(spanrate, decks):
    assert spanrate(*INDEX).status == 0


@pytest.mark.parametrize("name", ["floorbeam-rolled-beam", "slab-rating", "culvert-hinged"])
def test_a_full_report_backs_each_screened_factor(spanrate, decks, name):
    (decks / "a.dat").write_bytes((EXAMPLES / f"{name}.dat").read_bytes())
    assert spanrate(*INDEX).status == 0
    [screened] = json.loads(spanrate(*PERMIT, "--json", "-").out)["structures"]
    for words in ([], ["crawl"], ["alone"], ["crawl", "alone"]):
        flags = [f"--{word}" for word in words]
        run = spanrate(
            "run", "decks/a.dat", "--truck", "crane.json", *flags, "--no-pdf", "--json", "-"
        )
        ratings = json.loads(run.out)["ratings"]
        assert {(each["vehicle"], each["level"]) for each in ratings} == {("crane", "permit")}
        report = Path("decks/a.out").read_text(encoding="utf-8")
        assert ("crane, at a crawl" in report, ", alone\n" in report) == (
            "crawl" in words,
            "alone" in words,
        )
        full = min(each["rf"] for each in ratings)
        assert 0.98 * full <= screened["_".join(["rf", *words])] <= 1.001 * full
        if len(words) == 1 and screened["rf"] < 1:
            assert (words in screened["passes_with"]) == (full >= 1)


def test_run_guards_its_truck(spanrate, decks):
    assert spanrate("run", "deck.dat", "--crawl").status == 2
    outcome = spanrate(
        "run", "deck.dat", "--truck", "crane.json", "--json", "crane.json", "--force"
    )
    assert (outcome.status, "the truck file itself" in outcome.err) == (2, True)


def test_a_deck_with_errors_gives_status_1_and_an_index(spanrate, decks):
    (decks / "b.dat").write_text(broken("IDN B, BR"))
    for prepared in (2, 0):
        outcome = spanrate(*INDEX)
        assert outcome.status == 1
        assert f"{prepared} prepared" in outcome.out
        assert "B is unknown: its deck has errors: b.dat:3: E GEO" in outcome.err
    outcome = spanrate(*PERMIT)
    assert outcome.status == 0
    assert "b.dat:3: E GEO" in outcome.out
    assert "A: this floorbeam only" in outcome.out
    (decks / "b.dat").unlink()
    assert "dropped B (b.dat), so bridge BR no longer has it" in spanrate(*INDEX).err


def test_index_replaces_another_file_only_by_force_and_never_a_deck(spanrate, decks):
    Path("state.index").write_text("mine")
    assert (spanrate(*INDEX).status, Path("state.index").read_text()) == (2, "mine")
    assert spanrate(*INDEX, "--force").status == 0
    Path("link").hardlink_to("decks/a.dat")
    for output in ("decks/a.dat", "link", "decks", "nowhere/state.index"):
        assert spanrate("index", "decks", "-o", output, "--force").status == 2
    assert (decks / "a.dat").read_text() == floorbeam("IDN A, BR")


def test_a_missing_or_empty_folder_leaves_the_index(spanrate, decks, indexed):
    before = Path("state.index").read_bytes()
    decks.rename("moved")
    assert spanrate(*INDEX, "--force").status == 2
    decks.mkdir()
    assert spanrate(*INDEX, "--force").status == 2
    assert Path("state.index").read_bytes() == before


def test_json_is_the_librarys_and_replaces_only_its_own_kind(spanrate, indexed):
    Path("route.txt").write_text("BR\nnowhere\n")
    call = (*PERMIT, "--route", "route.txt", "--json")
    truck = Truck(**CRANE, name="crane")
    expected = PermitIndex.open("state.index").screen(truck, route=["BR", "nowhere"]).to_dict()
    assert json.loads(spanrate(*call, "-").out) == expected
    Path("out.json").write_text("{}")
    assert spanrate(*call, "out.json").status == 2
    assert spanrate(*call, "out.json", "--force").status == 0
    assert spanrate(*call, "out.json").status == 0
    assert json.loads(Path("out.json").read_text()) == expected
    for source in ("state.index", "crane.json", "route.txt"):
        assert "itself" in spanrate(*call, source, "--force").err


def test_a_long_list_shows_its_worst_and_counts_the_rest(spanrate, indexed):
    Path("route.txt").write_text("".join(f"N{number}\n" for number in range(3000)) + "A\n")
    Path("crane.json").write_text(json.dumps(CRANE | {"axle_loads": [200] * 3}))
    lines = spanrate(*PERMIT, "--route", "route.txt").out.splitlines()
    assert len(lines) < 80
    assert next(line for line in lines if line.startswith(("A ", "N"))).split()[:2] == ["A", "fail"]
    assert lines[-1] == "Verdict: FAIL (1 fail, 3000 unknown)"


def test_bad_input_names_its_place(spanrate, indexed):
    Path("route.txt").write_text("\n")
    outcome = spanrate(*PERMIT, "--route", "route.txt", "--json", "-")
    assert (outcome.status, outcome.out) == (1, "")
    assert outcome.err.startswith("route.txt: E the route is empty")
    for index, cause in [("deck.dat", "not a permit index"), ("none", "cannot read none")]:
        outcome = spanrate("permit", index, "crane.json")
        assert (outcome.status, cause in outcome.err) == (2, True)
    Path("crane.json").write_text('{\n"axle_loads": [1 2]}')
    outcome = spanrate(*PERMIT)
    assert (outcome.status, outcome.err[:16]) == (1, "crane.json:2: E ")


def test_definitions_that_the_index_lacks_are_refused(spanrate, indexed):
    Path("agency").mkdir()
    Path("agency/common.toml").write_text("[symbols]\n")
    assert spanrate(*PERMIT, "--parameter-defs", "agency").status == 2
    assert spanrate("--parameter-defs", "agency", *INDEX).status == 0
    assert spanrate(*PERMIT, "--parameter-defs", "agency").status == 0


def test_a_stale_index_is_announced(spanrate, indexed, monkeypatch):
    fresh = spanrate(*PERMIT)
    monkeypatch.setattr(stamps, "release", lambda: "a later release")
    stale = spanrate(*PERMIT)
    assert (stale.out, fresh.err) == (fresh.out, "")
    assert "run spanrate index" in stale.err


def test_serve_says_why_it_cannot_start(spanrate, indexed, monkeypatch):
    monkeypatch.delenv("SPANRATE_TOKEN", raising=False)
    monkeypatch.setattr(service, "serve", lambda *_: pytest.fail("it started"))
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = spanrate("serve", "state.index", "--port", str(taken.getsockname()[1]))
    assert (outcome.status, "cannot listen" in outcome.err) == (2, True)
    monkeypatch.setattr(service, "listen", lambda *_: pytest.fail("it listened"))
    outcome = spanrate("serve", "state.index", "--host", "0.0.0.0")
    assert (outcome.status, "set SPANRATE_TOKEN" in outcome.err) == (2, True)
    monkeypatch.setattr(serving, "find_spec", lambda _: None)
    assert "pip install fastapi uvicorn" in spanrate("serve", "state.index").err
