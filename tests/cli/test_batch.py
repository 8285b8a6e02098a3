import csv
import io
from pathlib import Path

import openpyxl
import pytest

import spanrate as api
from spanrate.cli import batch
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WorkersError
from tests.cli.conftest import EXAMPLES
from tests.inventory.batch.samples import dying_digest
from tests.workers.clusters import scheduler_address

CULVERT = (EXAMPLES / "culvert-hinged.dat").read_text()
HERE = ("batch", "decks", "--jobs", "1")


@pytest.fixture
def decks(deck):
    """Writes decks into a folder that starts with one culvert."""

    def write(name, text):
        path = Path("decks", name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    write("box.dat", CULVERT)
    return write


@pytest.fixture
def mixed(decks, deck):
    decks("Côte d'or/=1+1.DAT", deck.read_text())
    decks("a slab.dat", (EXAMPLES / "slab-rating.dat").read_text())
    decks("bad.dat", CULVERT.replace("GEO 3", "GEO three") + "IDN S2, box\n")


def rows_of(name="ratings.csv"):
    with Path(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_every_deck_is_rated_as_run_rates_it_and_a_bad_one_gets_its_reason(spanrate, mixed):
    outcome = spanrate(*HERE, "--csv", "r.csv", "--xlsx", "r.xlsx")
    assert outcome.status == 1
    assert "3 rated, 1 failed" in outcome.out
    assert "bad.dat: line 5: GEO parameter 1" in outcome.err
    rows = rows_of("r.csv")
    names = ["a slab.dat", "bad.dat", "box.dat", "Côte d'or/=1+1.DAT"]
    assert list(dict.fromkeys(row["deck"] for row in rows)) == names
    [bad] = [row for row in rows if row["status"] != "ok"]
    assert (bad["id"], bad["status"], bad["rf"], bad["posting"]) == ("S2", "errors", "", "")
    assert "GEO parameter 1" in bad["reason"]
    for name in (names[0], *names[2:]):
        own = [row for row in rows if row["deck"] == name]
        for row, rating in zip(own, api.run_file(Path("decks", name)).ratings, strict=True):
            assert (row["vehicle"], row["level"]) == (rating.vehicle, rating.level)
            assert float(row["rf"]) == pytest.approx(rating.rf, abs=1e-6)
            assert float(row["x"]) == pytest.approx(rating.x, abs=1e-3)
    bridges = [row[:4] for row in openpyxl.load_workbook("r.xlsx")["Posting"].values][1:]
    assert bridges == [
        ("a slab", "rated", "structure", "not needed"),
        ("box", "incomplete", "structure", "undetermined"),
        ("Côte d'or/=1+1", "rated", "member", "undetermined"),
    ]


def test_a_cluster_and_a_pool_give_the_csv_of_a_local_run(spanrate, mixed):
    Path("agency").mkdir()
    Path("agency/vehicles.toml").write_text(
        "[vehicles.DUMP]\naxle_loads = [20, 27, 27]\naxle_spacings = [12, 4]\n"
    )
    call = ("batch", "decks", "--parameter-defs", "agency", "--vehicle", "dump", "--csv")
    with scheduler_address() as address:
        assert spanrate(*call, "cluster.csv", "--scheduler", address).status == 1
    spanrate(*call, "pool.csv", "--jobs", "2")
    spanrate(*call, "here.csv", "--jobs", "1")
    added = [row["program"] for row in rows_of("cluster.csv") if row["vehicle"] == "DUMP"]
    assert added == ["slab", "culvert", "floorbeam"]
    assert len({Path(f"{name}.csv").read_bytes() for name in ("cluster", "pool", "here")}) == 1


def test_a_dead_worker_loses_its_own_deck_alone(spanrate, decks, monkeypatch):
    decks("a.dat", CULVERT + "IDN doomed, box\n")
    monkeypatch.setattr(batch, "digest_of", dying_digest)
    assert spanrate("batch", "decks", "--jobs", "2").status == 1
    lost, *others = rows_of()
    assert (lost["bridge"], lost["id"], lost["program"]) == ("box", "doomed", "culvert")
    assert "worker stopped" in lost["reason"]
    assert {(row["id"], row["status"]) for row in others} == {("box", "ok")}


@pytest.mark.parametrize(("answers", "status"), [(0, 2), (1, 1)])
def test_a_cluster_that_goes_away_keeps_what_was_done(
    spanrate, decks, monkeypatch, answers, status
):
    def leaving(self, job, items):
        yield from (job(next(items), None) for _ in range(answers))
        raise WorkersError("the scheduler has gone")

    decks("later.dat", CULVERT)
    monkeypatch.setattr(Executor, "map", leaving)
    outcome = spanrate(*HERE)
    assert (outcome.status, Path("ratings.csv").exists()) == (status, bool(answers))
    assert "the scheduler has gone" in outcome.err


def test_one_deck_to_standard_output(spanrate, folder):
    outcome = spanrate("batch", "deck.dat", "--jobs", "1", "--csv", "-", "--vehicle", "SU7")
    last = list(csv.DictReader(io.StringIO(outcome.out)))[-1]
    assert (outcome.status, last["id"], last["vehicle"]) == (0, "deck", "SU7")
    assert set(folder()) == {"deck.dat"}


def test_two_decks_with_one_id_are_both_rated_and_named(spanrate, decks):
    decks("copy.dat", CULVERT + "IDN BOX\n")
    assert "box.dat has the same id as copy.dat" in spanrate(*HERE).err
    assert {row["deck"] for row in rows_of()} == {"box.dat", "copy.dat"}


@pytest.mark.parametrize("option", ["--csv", "--xlsx"])
def test_only_our_own_file_is_replaced_without_force(spanrate, decks, option):
    Path("out").write_text("id,mine")
    assert spanrate(*HERE, option, "out").status == 2
    assert Path("out").read_text() == "id,mine"
    assert spanrate(*HERE, option, "out", "--force").status == 0
    assert spanrate(*HERE, option, "out").status == 0
    assert not Path("ratings.csv").exists()


@pytest.mark.parametrize(
    ("arguments", "status", "cause"),
    [
        (("decks", "--csv", "decks/box.dat", "--force"), 2, "taken for a deck"),
        (("deck.txt", "--csv", "deck.txt", "--force"), 2, "one of the decks"),
        (("decks", "--xlsx", "nowhere/r.xlsx"), 2, "folder does not exist"),
        (("decks", "--csv", "r", "--xlsx", "r"), 2, "two outputs"),
        (("decks", "--xlsx", "-"), 2, "needs a file"),
        (("decks", "--vehicle", "SU77"), 2, "the nearest is SU7"),
        (("decks", "--parameter-defs", "agency"), 1, "not valid TOML"),
        (("agency",), 2, "no .dat file"),
        (("missing",), 2, "cannot read missing"),
    ],
)
def test_a_wrong_call_stops_before_any_work(
    spanrate, decks, folder, monkeypatch, arguments, status, cause
):
    Path("agency").mkdir()
    Path("agency/vehicles.toml").write_text("[")
    Path("deck.txt").write_text(CULVERT)
    monkeypatch.delattr(Executor, "map")
    before, outcome = folder(), spanrate("batch", *arguments)
    assert (outcome.status, folder()) == (status, before)
    assert cause in outcome.err


def test_a_file_that_appears_during_the_work_costs_neither(spanrate, decks, monkeypatch):
    def meanwhile(run):
        Path("ratings.csv").write_text("mine")
        return dying_digest(run)

    monkeypatch.setattr(batch, "digest_of", meanwhile)
    outcome = spanrate(*HERE)
    [spare] = Path().glob("ratings-*.csv")
    assert (outcome.status, Path("ratings.csv").read_text()) == (2, "mine")
    assert spare.name in outcome.err
    assert rows_of(spare)[0]["id"] == "box"
