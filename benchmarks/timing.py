"""Stopwatches and the record that every benchmark yields."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
SPANRATE = (sys.executable, "-m", "spanrate")


@dataclass(frozen=True)
class Measurement:
    """`target` is the most that `value` may be; None where it is only reported."""

    name: str
    value: float
    unit: str
    target: float | None = None
    digits: int = 4

    def __str__(self) -> str:
        line = f"{self.name:<70} {self.value:>9.{self.digits}g} {self.unit:<8}"
        if self.target is None:
            return line.rstrip()
        return f"{line} target {self.target:g}{'' if self.value <= self.target else '  MISSED'}"


def median_ms(
    work: Callable[[], object], repeats: int = 15, clock: Callable[[], float] = time.perf_counter
) -> float:
    """Wall time unless `clock` is another, after one run that fills the caches."""
    work()
    times = []
    for _ in range(repeats):
        start = clock()
        work()
        times.append(1000 * (clock() - start))
    return statistics.median(times)


def process_ms(command: Sequence[str], repeats: int = 7) -> float:
    return median_ms(lambda: subprocess.run(command, check=True, capture_output=True), repeats)


def times_numpy(command: Sequence[str], repeats: int = 11) -> float:
    """A process's time over that of importing numpy, a yardstick that suits any machine.

    The two take turns, so that a change in the machine's speed affects both.
    """
    yardstick = [sys.executable, "-c", "import numpy"]
    return statistics.median(
        process_ms(command, 1) / process_ms(yardstick, 1) for _ in range(repeats)
    )


def peak_mb(command: Sequence[str]) -> float:
    """Largest resident memory of a process; NaN on Windows, which has no `resource` module."""
    if sys.platform == "win32":
        return float("nan")
    # A parent of its own keeps earlier children out of the figure.
    watcher = (
        "import resource, subprocess, sys;"
        "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    done = subprocess.run(
        [sys.executable, "-c", watcher, *command], check=True, capture_output=True
    )
    return int(done.stdout) * (1 if sys.platform == "darwin" else 1024) / 1e6


def report(measurements: Iterable[Measurement]) -> None:
    for measurement in measurements:
        print(measurement, flush=True)
