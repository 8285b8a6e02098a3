"""The plate-girder example: in process, as a whole process, and with every table and the PDF."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import spanrate
from benchmarks.timing import EXAMPLES, SPANRATE, Measurement, median_ms, peak_mb, times_numpy

DECK = EXAMPLES / "floorbeam-plate-girder.dat"
EVERY_TABLE = "".join(
    f"{keyword} {', '.join('1' * count)}\n"
    for keyword, count in (("OIN", 3), ("OSP", 3), ("OAN", 13), ("OSC", 11), ("ORF", 3))
)


def measurements() -> Iterator[Measurement]:
    text = DECK.read_text(encoding="utf-8")
    yield Measurement("floorbeam, in process", median_ms(lambda: spanrate.run(text)), "ms", 100)
    with tempfile.TemporaryDirectory() as folder:
        command = [*SPANRATE, "run", str(DECK), "-o", str(Path(folder, "a.out")), "--no-pdf"]
        yield Measurement("floorbeam with its text report", times_numpy(command), "x numpy", 6)
        yield Measurement("floorbeam with its text report, memory", peak_mb(command), "MB", 150)
        whole = Path(folder, "whole.dat")
        whole.write_text(text + EVERY_TABLE, encoding="utf-8")
        taken = times_numpy([*SPANRATE, "run", str(whole)], repeats=3)
        yield Measurement("floorbeam with every table, text and PDF", taken, "x numpy", 30)
