"""FDOT's hinged-end example and a six-cell frame, in process, before any output is written."""

import sys
from collections.abc import Iterator

import spanrate
from benchmarks.timing import EXAMPLES, Measurement, median_ms, peak_mb, report

HINGED = EXAMPLES / "culvert-hinged.dat"
FRAME = EXAMPLES / "culvert-six-cell.dat"


def measurements() -> Iterator[Measurement]:
    hinged = median_ms(lambda: spanrate.run_file(HINGED))
    yield Measurement("hinged-end culvert, 12 ratings at 2 fills", hinged, "ms", 100)
    frame = median_ms(lambda: spanrate.run_file(FRAME), repeats=5)
    yield Measurement("six-cell frame, 11 ratings at 10 fills", frame, "ms", 1000)
    command = [sys.executable, "-c", "import spanrate, sys; spanrate.run_file(sys.argv[1])"]
    yield Measurement("six-cell frame, memory", peak_mb([*command, str(FRAME)]), "MB", 300)


if __name__ == "__main__":
    report(measurements())
