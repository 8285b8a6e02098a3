import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import pytest

from spanrate import DeckError, PermitIndex
from spanrate.permit.building import DoubtfulChangeError
from spanrate.permit.stamps import code_digest
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WORKER_DIED, WorkersError
from tests.permit.inventories import LIGHT, broken, floorbeam
from tests.workers.clusters import scheduler_address

WEAKER = "[commands.RAT.parameters]\ncondition_factor = { default = 0.85 }\n"


def counts(tally):
    return tally.prepared, tally.kept, [entry.id for entry in tally.dropped]


@pytest.fixture
def agency(tmp_path):
    folder = tmp_path / "agency"
    folder.mkdir()
    (folder / "common.toml").write_text(WEAKER)
    return Executor(jobs=1, parameter_defs=folder)


def test_only_what_changed_is_done_again(inventory):
    inventory.write(a=floorbeam("! a"), b=floorbeam("! b"), c=floorbeam("! c"), d=broken())
    assert counts(inventory.build()) == (4, 0, [])
    opened = PermitIndex.open(inventory.path)
    before = opened.screen(LIGHT)
    assert counts(inventory.build()) == (0, 4, [])
    assert opened.screen(LIGHT) == before

    inventory.write(b=floorbeam("RAT 0.85"))
    (inventory.folder / "c.dat").unlink()
    assert counts(inventory.build()) == (1, 2, ["c"])
    a, b, c = opened.screen(LIGHT, route=["a", "b", "c"]).structures
    assert a == before.structures[0]
    assert b.rf < a.rf
    assert (c.verdict, c.reason) == ("unknown", "it is not in the index")


def test_a_moved_deck_is_kept_under_its_new_name(inventory):
    inventory.write(a=floorbeam(), b=floorbeam("IDN b")).build()
    (inventory.folder / "north").mkdir()
    for name in ("a.dat", "b.dat"):
        (inventory.folder / name).rename(inventory.folder / "north" / name)
    assert counts(inventory.build()) == (0, 2, ["a"])
    assert inventory.verdicts() == {"b": "pass", "north/a": "pass"}


def test_new_definitions_or_a_new_release_redo_everything(inventory, agency, upgrade):
    inventory.write(a=floorbeam()).build()
    [shipped] = inventory.screen().structures
    assert counts(inventory.build(agency)) == (1, 0, [])
    assert counts(inventory.build(agency)) == (0, 1, [])
    [weaker] = inventory.screen().structures
    assert weaker.rf < shipped.rf
    upgrade()
    assert inventory.screen().structures == (weaker,)
    assert counts(inventory.build(agency)) == (1, 0, [])
    with pytest.raises(DoubtfulChangeError, match="--parameter-defs"):
        inventory.build()


def test_bad_definitions_do_not_replace_an_index(inventory, agency):
    inventory.write(a=floorbeam()).build()
    (agency.parameter_defs / "common.toml").write_text("[commands")
    with pytest.raises(DeckError, match="not valid TOML"):
        inventory.build(agency)
    assert inventory.verdicts() == {"a": "pass"}


@pytest.mark.parametrize(
    ("name", "counts"),
    [
        ("spec/steel/shear.py", True),
        ("programs/slab/analysis/ratings.py", True),
        ("programs/common/reading.py", True),
        ("a_new_package/data.csv", True),
        ("permit/records.py", True),
        ("programs/culvert/program.py", False),
        ("cli/app.py", False),
    ],
)
def test_the_stamp_follows_the_rating_code(tmp_path, name, counts):
    path, digests = tmp_path / name, []
    path.parent.mkdir(parents=True)
    for code in (b"phi = 0.9\n", b"phi = 0.9\r\n", b"phi = 1.0\n"):
        path.write_bytes(code)
        digests.append(code_digest(tmp_path, "slab"))
    assert digests[0] == digests[1]
    assert (digests[0] != digests[2]) == counts


def test_losing_many_decks_needs_force(inventory):
    inventory.write(**{f"d{n}": "TTL only" for n in range(12)}).build()
    for n in range(1, 12):
        (inventory.folder / f"d{n}.dat").unlink()
    with pytest.raises(DoubtfulChangeError, match="has 12 decks, but only 1"):
        inventory.build()
    assert len(inventory.verdicts()) == 12
    assert len(inventory.build(force=True).dropped) == 11


def test_an_unreadable_folder_holds_up_the_bridges(inventory, monkeypatch):
    (inventory.folder / "north").mkdir()
    inventory.write(**{"a": floorbeam("IDN A, BR"), "north/b": floorbeam("IDN B, BR")}).build()
    scandir = os.scandir

    def refusing(path):
        if Path(path).name == "north":
            raise PermissionError(13, "Permission denied")
        return scandir(path)

    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", refusing)
        assert counts(inventory.build()) == (1, 1, ["B"])
    assert inventory.verdicts(["BR"]) == {"A": "pass", "north": "unknown"}
    assert "Permission denied" in inventory.screen(["north"]).structures[0].reason
    inventory.build()
    assert inventory.verdicts(["BR"]) == {"A": "pass", "B": "pass"}


@dataclass(frozen=True, kw_only=True)
class Dying(Executor):
    for_good: bool

    def map(self, job, items):
        for _ in items:
            yield WORKER_DIED
            if self.for_good:
                raise WorkersError("the cluster has gone")


def test_a_deck_lost_with_its_worker_keeps_its_bridge_and_is_tried_again(inventory):
    inventory.write(a=floorbeam("IDN A, BR")).build(Dying(for_good=False))
    assert inventory.verdicts(["BR"]) == {"A": "unknown"}
    assert counts(inventory.build()) == (1, 0, [])
    inventory.write(a=floorbeam("IDN A2, BR"), b=floorbeam())
    with pytest.raises(WorkersError):
        inventory.build(Dying(for_good=True))
    assert inventory.verdicts() == {"A": "pass"}
    assert not list(inventory.path.parent.glob("*.tmp"))


def test_a_killed_run_leaves_the_last_index(inventory):
    inventory.write(a=floorbeam("IDN A")).build()
    before = inventory.path.read_bytes()
    # Texts this long soon overflow SQLite's cache, so the new index is seen to be half written.
    padding = ["!" * 100] * 4000
    inventory.write(**{f"d{n}": floorbeam(f"! {n}", *padding) for n in range(40)})
    call = ["index", inventory.folder, "-o", inventory.path, "--jobs", "1"]
    root = inventory.path.parent
    with subprocess.Popen([sys.executable, "-m", "spanrate", *call]) as process:
        while process.poll() is None and not any(
            path.stat().st_size > 100_000 for path in root.glob("*.tmp")
        ):
            time.sleep(0.01)
        process.kill()
    [abandoned] = root.glob("*.tmp")
    assert inventory.path.read_bytes() == before
    assert inventory.verdicts() == {"A": "pass"}

    for path in inventory.folder.glob("d*.dat"):
        path.unlink()
    os.utime(abandoned, (0, 0))
    assert counts(inventory.build()) == (0, 1, [])
    assert not abandoned.exists()


def test_a_cluster_makes_the_same_index(inventory, agency):
    inventory.write(a=floorbeam(), b=broken("IDN B, BR")).build(agency)
    here = inventory.screen()
    inventory.path.unlink()
    with scheduler_address() as address:
        inventory.build(Executor(scheduler=address, parameter_defs=agency.parameter_defs))
    assert inventory.screen() == here
    assert counts(inventory.build(agency)) == (0, 2, [])
