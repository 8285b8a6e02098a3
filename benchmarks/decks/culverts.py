"""Seeded culvert decks, like a state's stock.

Cells: 1 (34%), 2 (30%), 3 (20%), 4 (10%), 5 or 6 (6%). Clear spans are 4 to 14 ft in boxes and 10
to 24 ft in three-sided culverts, which have 1 or 2 cells. About 35% are hinged-end boxes, 55% box
frames and 10% three-sided; half are rated by LRFR. Each has 1 to 3 fills, the least of them under
2 ft (25%), 2 to 8 ft (55%) or 8 to 25 ft (20%). Members are sized by rules of thumb for an HS20
axle, with a random margin, and a fifth of the frames have outside bars that stop in the span.
"""

import math
import random
from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class _Design:
    """Ft and ksi. `margin` is the strength provided over the strength thought to be needed."""

    cells: int
    span: float
    height: float
    fills: tuple[float, ...]
    fc: float
    fy: float
    margin: float

    def slab_loads(self) -> tuple[float, float]:
        """Factored moment (kip-ft) and shear (kip) in a simple span, under the worst fill."""
        moments, shears, span = [], [], self.span + 0.8
        for fill in self.fills:
            dead = 1.35 * (0.135 * fill + 0.15)
            length = min(1 + 1.15 * fill, span)
            axle = 2.0 * 40 / max(9.0, 7 + 1.15 * fill) * length / (1 + 1.15 * fill)
            moments.append(dead * span**2 / 8 + axle * (span / 4 - length / 8))
            shears.append(dead * (span / 2 - 1) + axle * (1 - length / span / 2 - 0.6 / span))
        return self.margin * max(moments), self.margin * max(shears)

    def lateral(self) -> float:
        """Factored pressure on a wall, in ksf."""
        return self.margin * 1.45 * 0.06 * (max(self.fills) + self.height / 2 + 4)

    def thickness_in(self, moment: float, shear: float) -> float:
        for_shear = shear / (0.85 * 2.5 * math.sqrt(1000 * self.fc) * 0.012)
        for_moment = math.sqrt(moment / (0.16 * self.fc))
        return math.ceil(2 * max(for_shear + 2, for_moment + 2, 7)) / 2

    def bars(self, place: str, moment: float, thickness_in: float) -> str:
        depth = thickness_in - 2
        area = max(12 * moment / (0.81 * self.fy * depth), 0.024 * thickness_in)
        return f"RFT {place}, {area:.3f}, {depth:g}"


def deck(seed: int) -> str:
    rng = random.Random(seed)
    model = rng.choices(["H, B", "F, B", "F, S"], [35, 55, 10])[0]
    is_box = model != "F, S"
    d = _design(rng, is_box=is_box)
    moment, shear = d.slab_loads()
    top = d.thickness_in(moment * (1.0 if d.cells == 1 else 0.8), shear)
    bottom = top + rng.choice([0, 0.5, 1, 2])
    wall_moment = d.lateral() * d.height**2 / 8
    corner = 0.0 if model == "H, B" else 0.55 * moment + 0.4 * wall_moment
    wall = d.thickness_in(max(corner, wall_moment), d.lateral() * d.height / 2)
    inner = max(wall - rng.choice([0, 1]), 7)
    haunch = rng.choice([0, 0, 4, 6, 8] if is_box else [8, 12])

    sagging, hogging = moment * (1.0 if d.cells == 1 else 0.85), 0.85 * moment
    bars = [d.bars("TS, I", sagging, top), d.bars("EW, I", 1.6 * wall_moment + 1, wall)]
    if model == "H, B":
        bars += [d.bars("TS, O", hogging, top)] if d.cells > 1 else []
    else:
        hogging = max(hogging, corner)
        if rng.random() < 0.2:
            stop = rng.choice([0.35, 0.4])
            over = d.bars("TS, O", hogging, top)
            bars += [f"{over}, 0, {stop:g}, , 5", f"{over}, {1 - stop:g}, 1, , 5"]
            bars.append(d.bars("TS, O", 0.0, top))
        else:
            bars.append(d.bars("TS, O", hogging, top))
        bars.append(d.bars("EW, O", corner, wall))
        if is_box:
            bars += [d.bars("BS, I", sagging, bottom), d.bars("BS, O", hogging, bottom)]
        if d.cells > 1:
            bars.append(d.bars("IW, I", 0.15 * d.cells * moment, inner))

    sizes = [d.cells, d.span, d.height, top, bottom * is_box, wall, inner * (d.cells > 1), haunch]
    lines = [
        "PGM CULVERT",
        f"TTL Culvert {seed}: {d.cells} of {d.span:g} x {d.height:g} ft",
        f"CTL US, {rng.choice(['LRFR', 'LFR'])}, {model}",
        "GEO " + ", ".join(f"{size:g}" for size in sizes),
        "FIL " + ", ".join(f"{fill:g}" for fill in d.fills),
        f"MAT {d.fc:g}, {d.fy:g}",
        f"SOL {rng.choice([115, 120, 120, 125])}",
        *bars,
    ]
    return "\n".join(lines) + "\n"


def _design(rng: random.Random, *, is_box: bool) -> _Design:
    cells = rng.choices(range(1, 7), [29, 31, 22, 11, 4, 3] if is_box else [80, 20, 0, 0, 0, 0])[0]
    span = rng.randint(8, 28) / 2 if is_box else rng.randint(10, 24)
    least = rng.uniform(*rng.choices([(0, 2), (2, 8), (8, min(25, 300 / span))], [25, 55, 20])[0])
    fills = [least]
    for _ in range(rng.randint(0, 2)):
        fills.append(fills[-1] + rng.uniform(0.5, 3))
    return _Design(
        cells=cells,
        span=span,
        height=rng.randint(3, max(min(int(span), 12), 4)),
        fills=tuple(round(fill, 2) for fill in fills),
        fc=rng.choice([3, 3, 3.5, 4, 5]),
        fy=rng.choice([40, 60, 60]),
        margin=rng.uniform(0.8, 1.35),
    )
