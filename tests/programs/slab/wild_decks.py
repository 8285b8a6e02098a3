"""Seeded slab decks that nobody would build: uneven spans, odd haunches and bars at random."""

import random
from itertools import accumulate, pairwise


def wild_deck(seed, spans=None):
    rng = random.Random(seed)
    count = spans or rng.choice([1, 2, 2, 3, 3, 3, 4, 5, rng.randint(6, 12)])
    shortest, longest = rng.choice([(20, 40), (15, 60), (6, 45), (8, 16), (40, 75)])
    lengths = [round(rng.uniform(shortest, longest), 1) for _ in range(count)]
    depth = 8 + 0.45 * max(lengths)
    supports = [round(x, 1) for x in accumulate([0, *lengths])]
    roadway = rng.choice([12, 20, 28, 44, 80])
    practice, impact = rng.choice(["AASHTO", "VSLAB"]), rng.choice([1, 1.33, 1.5])
    lines = [
        "PGM SLAB",
        f"TTL Wild {seed}",
        f"CTL US, R, {rng.choice([4, 7, 10, 20, 25])}, {practice}, N, {rng.choice('YN')}, {impact}",
        f"GEO {roadway}, {roadway + rng.choice([0, 3, 12])}, , {rng.choice([0, 30, 60])}",
        *(f"SPN {n}, {x}, {depth * rng.uniform(0.8, 1.2):.1f}" for n, x in enumerate(lengths, 1)),
        f"MAT {rng.choice([2.5, 4, 6])}, {rng.choice([40, 60, 75])}",
        f"COV 2, 1, {rng.choice([0, 1])}, , , {rng.choice('YN')}, {rng.choice('YN')}",
        f"DLD {rng.uniform(0, 1):.2f}, {rng.choice([0, 100])}, 0.03, {rng.choice(['DC', 'DW'])}",
        f"RAT {rng.choice([1, 0.85])}",
        "VEH H15, OPR",
    ]
    haunched = rng.random() < 0.4
    for number, beside in enumerate(pairwise([0, *lengths, 0]), 1):
        if haunched and rng.random() < 0.7:
            left, right = (round(span * rng.uniform(0.05, 0.48), 1) for span in beside)
            deep = depth * rng.uniform(0.8, 2.5)
            lines.append(f"HCH {number}, {deep:.1f}, {left}, {right}, {rng.choice('SP')}")
    bars = rng.choice([_bars, _bars, _light_mains])
    for strip in "IE":
        for face in "BT":
            lines += [f"BAR {strip}, {face}, {bar}" for bar in bars(rng, face, supports, depth)]
    return "\n".join(lines)


def _light_mains(rng, face, supports, depth):
    """Cut bars do the work, so the top governs far from piers and the bottom close to them."""
    yield f"M, {rng.randint(4, 5)}, 12, 0, {supports[-1]}"
    heavy = f"{min(round(5 + depth / 5), 11)}, 5"
    if face == "T":
        ends = (supports[1] * rng.uniform(0.05, 0.45), supports[-1] - rng.uniform(0, 3))
        yield f"C, {heavy}, {ends[0]:.2f}, {ends[1]:.2f}"
        return
    for start, end in pairwise(supports):
        left, right = (
            0 if x in (0, supports[-1]) else rng.uniform(0.01, 0.08) for x in (start, end)
        )
        span = end - start
        yield f"M, {heavy}, {start + left * span:.2f}, {end - right * span:.2f}"


def _bars(rng, face, supports, depth):
    """Main bars over the whole length, in sets that meet, and cut bars of any length."""
    length = supports[-1]
    joints = sorted({round(rng.uniform(1, length - 1), 1) for _ in range(rng.choice([0, 0, 3]))})
    usual = min(round(3 + depth / 5), 9)
    for start, end in pairwise([0, *joints, length]):
        yield f"M, {usual + rng.randint(-1, 2)}, {rng.choice([5, 6, 8])}, {start}, {end}"
    centres = supports[1:-1] if face == "T" else [(a + b) / 2 for a, b in pairwise(supports)]
    span = length / (len(supports) - 1)
    for centre in centres * rng.choice([0, 1, 1, 2]):
        start, end = (centre + way * span * rng.uniform(0.1, 0.5) for way in (-1, 1))
        yield f"C, {rng.randint(6, 11)}, 8, {max(start, 0):.2f}, {min(end, length):.2f}"
