import io
import multiprocessing
import os
import sys
from itertools import count, islice

import pytest

from spanrate.workers import cluster
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WORKER_DIED, Lost, WorkersError
from spanrate.workers.progress import with_progress
from tests.workers.clusters import scheduler_address
from tests.workers.jobs import misbehave, process_id, read_overlay


@pytest.fixture(scope="module")
def address():
    with scheduler_address() as found:
        yield found


@pytest.fixture(params=["here", "pool", "cluster"])
def executor(request):
    if request.param == "cluster":
        return Executor(scheduler=request.getfixturevalue("address"))
    return Executor(jobs=1 if request.param == "here" else 2)


def test_answers_come_in_order_and_an_error_costs_one_item(executor):
    answers = list(executor.map(misbehave, ["slow", "raise", (len, "a"), *range(100)]))
    error = Lost("internal error (KeyError: 'bad')")
    assert answers == ["slowslow", error, (len, "a", len, "a"), *range(0, 200, 2)]
    assert list(executor.map(misbehave, [])) == []


@pytest.mark.parametrize("executor", ["pool", "cluster"], indirect=True)
def test_a_dead_worker_loses_only_its_own_item(executor):
    answers = list(executor.map(misbehave, [1, "die", *range(6)]))
    assert answers == [2, WORKER_DIED, 0, 2, 4, 6, 8, 10]


def test_a_pool_draws_items_as_needed_and_leaves_no_process():
    before = set(multiprocessing.active_children())
    answers = Executor(jobs=2).map(process_id, count())
    assert os.getpid() not in set(islice(answers, 20))
    answers.close()
    assert set(multiprocessing.active_children()) <= before


def test_a_cluster_is_sent_the_agency_files(address, tmp_path):
    (tmp_path / "slab.toml").write_text("# ours")
    executor = Executor(scheduler=address, parameter_defs=tmp_path)
    [(folder, text)] = executor.map(read_overlay, ["slab.toml"])
    assert text == "# ours"
    assert folder != str(tmp_path)


def test_a_worker_of_another_release_is_refused():
    with pytest.raises(WorkersError, match=r"this machine has 0\.0\.1"):
        cluster._task(misbehave, None, "0.0.1", 1)


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(WorkersError, match="pip install distributed"):
        list(Executor(scheduler="unused").map(misbehave, [1]))


@pytest.mark.parametrize("terminal", [False, True])
def test_progress_shows_on_a_terminal_only(monkeypatch, terminal):
    stream = io.StringIO()
    stream.isatty = lambda: terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setenv("TERM", "xterm")
    assert list(with_progress(range(3), total=3, label="Rating")) == [0, 1, 2]
    assert ("Rating" in stream.getvalue()) == terminal
