"""Seeded slab rating decks, like those of a state's inventory.

Of 100 decks, 40 have one span, 12 two, 30 three, 10 four, 4 five, and 4 from six to twelve. A
quarter of the continuous slabs are haunched. Spans run from 16 to 56 ft. Three decks in four have
cut bars, and one in ten follows practice VSLAB. The bars are sized by moment coefficients, for 0.5
to 1.2 times HL-93, so that most slabs pass an ordinary permit truck and some do not.
"""

import math
import random
from dataclasses import dataclass
from itertools import accumulate

from spanrate.spec.concrete.bars import BAR_SIZES

_SPAN_COUNTS = {1: 40, 2: 12, 3: 30, 4: 10, 5: 4} | dict.fromkeys(range(6, 13), 4 / 7)


@dataclass(frozen=True, kw_only=True)
class _Slab:
    """`design_load` is the multiple of HL-93 that the bars are sized for."""

    spans: list[float]
    depth: float
    pier_depth: float
    fy: float
    design_load: float
    cuts_bars: bool


def deck(seed: int) -> str:
    rng = random.Random(seed)
    [count] = rng.choices(list(_SPAN_COUNTS), list(_SPAN_COUNTS.values()))
    haunched = count > 1 and rng.random() < 0.25
    longest = rng.uniform(16, 40) if count == 1 else rng.uniform(22, 44) + 12 * haunched
    end_span = longest * (rng.uniform(0.75, 0.9) if count > 2 else 1)
    spans = [round(longest if 0 < n < count - 1 else end_span, 2) for n in range(count)]
    slenderness = 1.2 if count == 1 else 0.85 if haunched else 1.0
    depth = round(2 * slenderness * 0.4 * (longest + 10) * rng.uniform(1, 1.15)) / 2
    slab = _Slab(
        spans=spans,
        depth=depth,
        pier_depth=round(depth * rng.uniform(1.3, 1.7)) if haunched else depth,
        fy=rng.choice([40, 60, 60]),
        design_load=rng.uniform(0.5, 1.2),
        cuts_bars=rng.random() < 0.75,
    )
    roadway = rng.choice([24, 28, 30, 32, 36, 40, 44])
    practice = "VSLAB" if rng.random() < 0.1 else "AASHTO"
    lines = [
        "PGM SLAB",
        f"TTL Slab {seed}",
        f"CTL US, R, , {practice}, , {rng.choice('YN')}",
        f"GEO {roadway}, {roadway + rng.choice([2.5, 3, 3.5])}, , {rng.choice([0, 0, 15, 30, 45])}",
        *(f"SPN {number}, {span}, {depth}" for number, span in enumerate(spans, 1)),
        f"MAT {rng.choice([3, 3.5, 4, 4.5])}, {slab.fy}",
        f"COV {rng.choice([2, 2.5])}, {rng.choice([1, 1.5])}, {rng.choice([0, 0.5])}",
        f"DLD {rng.uniform(0.2, 0.55):.3f}, {rng.choice([50, 100])}, {rng.uniform(0, 0.04):.3f}",
    ]
    if haunched:
        length, shape = round(longest * rng.uniform(0.15, 0.25), 1), rng.choice("SP")
        haunch = f"{slab.pier_depth}, {length}, {length}, {shape}"
        lines += [f"HCH {support}, {haunch}" for support in range(2, count + 1)]
    for strip, extra in (("I", 1.0), ("E", rng.uniform(1.05, 1.2))):
        lines += _bottom_bars(rng, slab, strip, extra) + _top_bars(rng, slab, strip, extra)
    return "\n".join(lines) + "\n"


def _bottom_bars(rng: random.Random, slab: _Slab, strip: str, extra: float) -> list[str]:
    count, lines = len(slab.spans), []
    for number, (span, end) in enumerate(zip(slab.spans, accumulate(slab.spans), strict=True)):
        first, last, start = number == 0, number == count - 1, end - span
        dead, live = ((1 / 20, 0.72), (1 / 13, 0.82), (1 / 8, 1.0))[first + last]
        area = extra * _steel(slab, span, slab.depth - 2, dead, live)
        bars = _bars(area, slab.cuts_bars)
        lines.append(f"BAR {strip}, B, M, {bars}, {start:.2f}, {end:.2f}")
        if slab.cuts_bars:
            left, right = (
                span * (rng.uniform(0.02, 0.06) if outer else rng.uniform(0.1, 0.16))
                for outer in (first, last)
            )
            lines.append(f"BAR {strip}, B, C, {bars}, {start + left:.2f}, {end - right:.2f}")
    return lines


def _top_bars(rng: random.Random, slab: _Slab, strip: str, extra: float) -> list[str]:
    spans, length = slab.spans, sum(slab.spans)
    if len(spans) == 1:
        return [f"BAR {strip}, T, M, 4, 12, 0, {length:.2f}"]
    stiffer = (slab.pier_depth / slab.depth) ** 0.5
    dead = stiffer / (8 if len(spans) == 2 else 10.5)
    area = extra * _steel(slab, max(spans), slab.pier_depth - 3, dead, 0.62 * stiffer)
    bars = _bars(area, slab.cuts_bars)
    lines = [f"BAR {strip}, T, M, {bars}, 0, {length:.2f}"]
    for pier in accumulate(spans[:-1]) if slab.cuts_bars else ():
        reach = max(spans) * rng.uniform(0.25, 0.33)
        lines.append(f"BAR {strip}, T, C, {bars}, {pier - reach:.2f}, {pier + reach:.2f}")
    return lines


def _steel(slab: _Slab, span: float, d: float, dead: float, live: float) -> float:
    """In^2 a foot, for `dead` times w L^2 and `live` times a simple span's HL-93 moment."""
    axles = max(12.5 * span - 50, 18 * span - 280)
    lane = live * (1.33 * axles + 0.08 * span**2) / (7 + 0.12 * math.sqrt(36 * span))
    moment = 1.25 * dead * (0.0125 * slab.depth + 0.05) * span**2 + 1.75 * slab.design_load * lane
    return 12 * moment / (0.9 * slab.fy * 0.9 * d)


def _bars(area: float, alternating: bool) -> str:
    """The size and spacing of one set: the smallest bars that stand at least 5 in apart."""
    size = next((n for n in range(5, 11) if 12 * BAR_SIZES[n].area / area >= 5), 11)
    spacing = min(round(24 * BAR_SIZES[size].area / area) / 2, 9)
    return f"{size}, {spacing * (1 + alternating):g}"
