"""The speed of slab ratings and designs. Run with `python -m benchmarks.slab`."""

from collections.abc import Iterator
from functools import partial

import spanrate
from benchmarks.timing import EXAMPLES, Measurement, median_ms, report

THREE_SPAN = EXAMPLES.parent / "tests" / "validation" / "cases" / "slab-three-span.dat"
SPAN_FT = 35
TRUCK_FT = 28


def equal_spans(count: int) -> str:
    lines = ["PGM SLAB", "TTL Equal spans", "CTL US, R", "GEO 36, 39", "MAT 4, 60", "COV 2.5, 1"]
    lines += [f"SPN {number}, {SPAN_FT}, 20" for number in range(1, count + 1)]
    lines += [f"BAR {s}, {f}, M, 9, 6, 0, {count * SPAN_FT}" for s in "IE" for f in "TB"]
    return "\n".join([*lines, "VEH HL-93, INV"])


def twelve_haunched(run_type: str) -> str:
    """For the default set of vehicles."""
    lines = ["PGM SLAB", "TTL Haunched", f"CTL US, {run_type}", "GEO 40, 43", "MAT 4, 60"]
    lines += ["COV 2.5, 1.5", *(f"SPN {number}, 45, 18" for number in range(1, 13))]
    lines += [f"HCH {support}, 30, 11, 11, P" for support in range(2, 13)]
    bars = [f"BAR {s}, {f}, M, 9, 5, 0, 540" for s in "IE" for f in "TB"]
    return "\n".join(lines + bars * (run_type == "R"))


def unit_cost(spans: int) -> float:
    """Time for each point and each foot that the truck travels."""
    deck = equal_spans(spans)
    points = len(spanrate.run(deck).effects[0].x)
    return median_ms(partial(spanrate.run, deck), 5) / (points * (spans * SPAN_FT + TRUCK_FT))


def measurements() -> Iterator[Measurement]:
    three_span = median_ms(partial(spanrate.run_file, THREE_SPAN))
    yield Measurement("slab: the three-span deck, in process", three_span, "ms", 100)
    growth = unit_cost(12) / unit_cost(3)
    yield Measurement("slab: cost a point and position, 12 spans over 3", growth, "times", 1)
    for name, what in (
        ("rating", "three spans, 12 ratings"),
        ("haunched", "three haunched spans, 4 ratings"),
        ("design", "design of three spans"),
    ):
        work = partial(spanrate.run_file, EXAMPLES / f"slab-{name}.dat")
        yield Measurement(f"slab: {what}, in process", median_ms(work, 5), "ms")
    for run_type, what in (("R", "rating"), ("D", "design")):
        work = partial(spanrate.run, twelve_haunched(run_type))
        yield Measurement(f"slab: {what} of 12 haunched spans", median_ms(work, 1) / 1000, "s")


if __name__ == "__main__":
    report(measurements())
