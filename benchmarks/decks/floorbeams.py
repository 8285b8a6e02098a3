"""Made-up floorbeams, sized roughly as a designer would have sized them."""

import math
import random
from collections.abc import Iterator
from dataclasses import dataclass

# Lightest first: name, elastic section modulus (in^3), web area (in^2).
_SHAPES = (
    ("W21X62", 127, 8.4),
    ("W24X76", 176, 10.5),
    ("W27X94", 243, 13.2),
    ("W30X108", 299, 16.2),
    ("W33X118", 359, 18.1),
    ("W36X135", 439, 21.4),
    ("W36X160", 542, 23.4),
    ("W36X194", 664, 27.9),
    ("W40X215", 859, 25.4),
    ("W40X277", 1100, 33.0),
    ("W44X335", 1410, 45.3),
)
_LANE_FT = 12
_SIDEWALK_FT = 6
_PRESENCE = (1.2, 1.0, 0.85, 0.65)


@dataclass(frozen=True, kw_only=True)
class _Plan:
    """`reserve` is the steel that was provided, over a rough estimate of what is needed."""

    rolled: bool
    span: float
    overhang: float
    spacing: float
    bays: int
    stringers: int
    sidewalk: bool
    composite: bool
    fy: int
    slab_in: float
    reserve: float

    @property
    def ends(self) -> tuple[float, float]:
        return 0 - self.overhang, round(self.span + self.overhang, 2)

    @property
    def stringer_spacing(self) -> float:
        return (self.span + 2 * self.overhang - 2) / (self.stringers - 1)

    @property
    def lane_kip(self) -> float:
        """Factored, with dynamic allowance."""
        return 1.35 * 1.2 * (24 + 1.3 * self.spacing)

    @property
    def dead_klf(self) -> float:
        return 1.25 * (self.slab_in / 80 + 0.05) * self.spacing + 0.3

    @property
    def modulus_in3(self) -> float:
        """The elastic section modulus to provide."""
        lanes = max(
            presence * count * (self.span / 4 - (1.5 if count == 1 else 1.25 * count))
            for count, presence in enumerate(_PRESENCE[: int(self.span // _LANE_FT)], 1)
        )
        moment = self.dead_klf * self.span**2 / 8 + self.lane_kip * lanes
        return self.reserve * 12 * moment / self.fy / (1.45 if self.composite else 1.0)

    @property
    def web_in2(self) -> float:
        shear = self.dead_klf * self.span / 2 + self.lane_kip * (0.6 + self.span / 50)
        return self.reserve * shear / (0.58 * self.fy)


def deck(seed: int) -> str:
    """A valid deck without IDN or SID; no two seeds give the same floorbeam.

    45% are rolled beams spanning 20 to 38 ft, 8 to 20 ft apart. The rest are plate girders in three
    ranges, spanning 28 to 64 ft, 12 to 32 ft apart; of these 35% have overhangs and 20% are hybrid
    if their flanges are of 50 ksi. Half of all are composite, 65% carry stringers (60% of them
    continuous), and 20% have a sidewalk. One in ten is an end floorbeam, and one in ten has section
    loss. The steel is 0.7 to 1.4 times what an ordinary permit truck needs, by a rough estimate.
    """
    rng = random.Random(f"floorbeam {seed}")
    plan = _plan(rng)
    lines = [
        f"TTL Floorbeam {seed}",
        *_layout(rng, plan),
        *(_rolled(plan) if plan.rolled else _plates(rng, plan)),
        f"SLB {plan.slab_in}, {plan.slab_in - 0.5}, {rng.choice([3.5, 4])}",
        *_loads(rng, plan),
        *_bracing(rng, plan),
    ]
    if plan.composite:
        lines.append("SCS 3, 0.75, 5, 60")
    if rng.random() < 0.1:
        lines.append(f"SLS 0, {rng.choice([2, 3, 4])}, W, L, 5, 6, {rng.choice([0.0625, 0.125])}")
    return "\n".join(lines) + "\n"


def _plan(rng: random.Random) -> _Plan:
    rolled = rng.random() < 0.45
    span = round(rng.uniform(20, 38) if rolled else rng.uniform(28, 64), 2)
    overhang = rng.choice([5, 6, 7, 8]) if not rolled and rng.random() < 0.35 else 0
    stringers = round((span + 2 * overhang) / rng.uniform(5, 8.5)) + 1
    return _Plan(
        rolled=rolled,
        span=span,
        overhang=overhang,
        spacing=round(rng.uniform(8, 20) if rolled else rng.uniform(12, 32), 2),
        bays=rng.randint(3, 8),
        stringers=stringers if rng.random() < 0.65 else 0,
        sidewalk=rng.random() < 0.2,
        composite=rng.random() < 0.5,
        fy=rng.choice([33, 36, 36, 50, 50]),
        slab_in=rng.choice([8, 8, 8.5, 9]),
        reserve=rng.triangular(0.7, 1.4, 1.0),
    )


def _layout(rng: random.Random, plan: _Plan) -> Iterator[str]:
    left, right = plan.ends
    number = 1 if rng.random() < 0.1 else rng.randint(2, plan.bays)
    yield (
        f"CTL US, {plan.bays + 1}, {number}, {'RB' if plan.rolled else 'PG'},"
        f" {rng.choice('CCO') if plan.overhang else 'S'}, {'S' if plan.stringers else 'N'},"
        f" {plan.stringers or ''}, N, {rng.randrange(100, 4000, 50)},, {rng.choice('AAB')}"
    )
    ends = f"{left}, {right}" if plan.overhang else ","
    walk = f",,,, {left}, {left + _SIDEWALK_FT}" * plan.sidewalk
    yield f"GEO {plan.span}, {left}, {right}, {ends}{walk}"
    far_curb = f"{right - 1:.2f}"
    yield f"PDL {_LANE_FT}, {left + 1}, {far_curb}" + (
        f", {left + _SIDEWALK_FT}, {far_curb}" * plan.sidewalk
    )
    continuous = ("Y" if rng.random() < 0.6 else "N") if plan.stringers else ""
    yield from (f"FSP {bay}, {plan.spacing}, {continuous}" for bay in range(1, plan.bays + 1))
    for n in range(plan.stringers):
        yield f"SLC {n + 1}, {left + 1 + n * plan.stringer_spacing:.3f}"


def _material(plan: _Plan, web_fy: int) -> str:
    return f"MAT 1, {'C' if plan.composite else 'N'}, {web_fy}, {plan.fy}, {plan.fy}"


def _slab_over(plan: _Plan) -> str:
    """The haunch and the deck bars."""
    return ", 2.5, 0.62, 4" * plan.composite


def _rolled(plan: _Plan) -> Iterator[str]:
    enough = (name for name, s, web in _SHAPES if s >= plan.modulus_in3 and web >= plan.web_in2)
    yield _material(plan, plan.fy)
    yield f"ARB 0, {plan.span}, 1, {next(enough, _SHAPES[-1][0])},,,,{_slab_over(plan)}"
    yield from (f"BST {x}, 1,, 4, W, 4, 3.25, 0.75, {plan.fy}, P" for x in (0, plan.span))


def _plates(rng: random.Random, plan: _Plan) -> Iterator[str]:
    def rounded_up(inches: float, least: float) -> float:
        return max(math.ceil(16 * inches) / 16, least)

    depth = 2 * round(max(plan.span * rng.uniform(0.55, 0.75), 18))
    web = rounded_up(max(depth / rng.uniform(95, 145), 1.15 * plan.web_in2 / depth), 0.375)
    area = max(plan.modulus_in3 / depth - depth * web / 6, 9)
    width = max(2 * round(math.sqrt(area * rng.uniform(11, 16)) / 2), 12, math.ceil(depth / 6))
    yield _material(plan, 36 if plan.fy == 50 and rng.random() < 0.2 else plan.fy)
    left, right = plan.ends
    splice = round(plan.span * rng.uniform(0.15, 0.22), 1)
    cuts = left, splice, round(plan.span - splice, 2), right
    for start, end, share in zip(cuts, cuts[1:], (0.75, 1, 0.75), strict=False):
        top, bottom = (
            rounded_up(share * part * area / width, max(width / 22, 1.1 * web, 0.75))
            for part in (0.8 if plan.composite else 1, 1)
        )
        sizes = f"{depth}, {web}, {width}, {top:.4g}, {width}, {bottom:.4g}"
        yield f"APL {start}, {end}, 1, C, {sizes}{_slab_over(plan)}"
    if depth / web > 70:
        panels = math.ceil(12 * plan.span / (1.4 * depth))
        yield f"TST 0, {plan.span}, S, {plan.span / panels:.5f}, 6, 0.5, 36, P"
    for x in (0, plan.span):
        yield f"BST {x}, 1, , {'' if plan.overhang else 4}, W, 5.5, 4.5, 0.875, {plan.fy}, P"


def _loads(rng: random.Random, plan: _Plan) -> Iterator[str]:
    left, right = plan.ends
    wearing_ksf = rng.uniform(0.015, 0.035)
    if plan.stringers:
        for load, ksf in (("DC1", plan.slab_in / 80 + 0.012), ("FWS", wearing_ksf)):
            for n in range(1, plan.stringers + 1):
                klf = ksf * plan.stringer_spacing * (0.7 if n in (1, plan.stringers) else 1)
                yield f"SDL {n}, {load}, 1, 0, {plan.bays}, {plan.spacing}, {klf:.3f}, {klf:.3f}"
    else:
        klf = wearing_ksf * plan.spacing
        yield f"FDL FWS, {left}, {right}, {klf:.4f}, {klf:.4f}"
    if plan.sidewalk:
        klf = 0.075 * plan.spacing
        yield f"FDL PDC2, {left}, {left + _SIDEWALK_FT}, {klf:.3f}, {klf:.3f}"
        yield "PLD 0.075"


def _bracing(rng: random.Random, plan: _Plan) -> Iterator[str]:
    left, right = plan.ends
    if plan.overhang:
        yield f"BRP {left}, 0, {plan.overhang}, {plan.span}, {right}, {plan.overhang}"
    spaces = math.ceil(plan.span / rng.uniform(6, 12))
    yield f"BRP 0, {plan.span}, {plan.span / spaces:.5f}"
    if not plan.stringers and not plan.composite and rng.random() < 0.6:
        yield "CBR Y"
