"""Whole `spanrate batch` processes over made-up inventories, writing both files.

SPANRATE_BENCHMARK_DECKS sets the larger inventory; the smaller is a tenth of it. A few decks take
a hundred times the usual time, so the larger repeats the smaller's, to hold ten times the work.
"""

import os
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from benchmarks.decks import culverts, floorbeams, slabs
from benchmarks.timing import SPANRATE, Measurement, report

_MAKERS = (floorbeams.deck, slabs.deck, culverts.deck)
_SAMPLE_SECONDS = 0.5


def _write_decks(folder: Path, texts: Sequence[str]) -> None:
    folder.mkdir()
    for number, text in enumerate(texts):
        (folder / f"{number:06d}.dat").write_text(text, encoding="utf-8")


def _resident_mb(parent: psutil.Process) -> float:
    """Shared libraries count once for each process, so this errs high."""
    total = 0
    with suppress(psutil.Error):
        for process in (parent, *parent.children(recursive=True)):
            total += process.memory_info().rss
    return total / 1e6


def _batch(folder: Path, jobs: int) -> tuple[float, float]:
    """Wall seconds, and the most memory that all the processes held together."""
    outputs = ["--csv", f"{folder}.csv", "--xlsx", f"{folder}.xlsx"]
    command = [
        *SPANRATE,
        "batch",
        str(folder),
        "--jobs",
        str(jobs),
        "--vehicle",
        "AASHTO",
        *outputs,
    ]
    start, peak = time.perf_counter(), 0.0
    with psutil.Popen(command, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _resident_mb(process))
            with suppress(psutil.TimeoutExpired):
                process.wait(_SAMPLE_SECONDS)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, peak


def measurements() -> Iterator[Measurement]:
    few = int(os.environ.get("SPANRATE_BENCHMARK_DECKS", "10000")) // 10
    many = 10 * few
    texts = [_MAKERS[seed % len(_MAKERS)](seed) for seed in range(few)]
    with TemporaryDirectory() as scratch:
        small, large = Path(scratch, "small"), Path(scratch, "large")
        _write_decks(small, texts)
        _write_decks(large, texts * 10)
        # A shared machine's speed drifts, so a run stands between two that it is set against.
        first, _ = _batch(small, jobs=2)
        one, _ = _batch(small, jobs=1)
        second, _ = _batch(small, jobs=2)
        two = (first + second) / 2
        yield Measurement(f"batch: {few} decks, one core", one, "s")
        yield Measurement(f"batch: {few} decks, two cores", two, "s")
        yield Measurement("batch: time on two cores over time on one", two / one, "x", 0.588)
        whole, peak = _batch(large, jobs=2)
        two = (second + _batch(small, jobs=2)[0]) / 2
        yield Measurement(f"batch: {many} decks, two cores", whole, "s")
        yield Measurement(f"batch: time for {many} decks over that for {few}", whole / two, "x", 11)
        yield Measurement(f"batch: {many} decks, memory of all processes", peak, "MB", 1000)


if __name__ == "__main__":
    report(measurements())
