"""Seeded floorbeams that no one would build, whose resistances move with the load."""

import random


def wild_deck(seed):
    rng = random.Random(seed)
    kind, support = rng.choice(["PG", "PG", "PG", "BU", "RB"]), rng.choice("SSCCO")
    span = round(rng.uniform(28, 40 if kind == "RB" else 64), 1)
    left, right = (0, span)
    if support != "S":
        left, right = -rng.randint(3, 11), round(span + rng.randint(3, 11), 1)
    count = rng.choice([0, 0, 2, 3, 5, 7])
    close = not count and rng.random() < 0.2
    spacings = [
        round(rng.uniform(*(3, 6) if close else (8, 30)), 1) for _ in range(rng.randint(2, 5))
    ]
    composite, sidewalk, mixed = (rng.random() < share for share in (0.55, 0.25, 0.15))
    ends = f"{left}, {right}" if support != "S" else ","
    lines = [
        f"TTL Wild {seed}",
        f"CTL US, {len(spacings) + 1}, {rng.randint(1, len(spacings) + 1)}, {kind}, {support},"
        f" {f'S, {count}' if count else 'N,'}, N, 900,, {'F' if mixed else rng.choice('BCDH')},"
        f",,,,,,,, {rng.choice([1.1, 1.2, 1.33])},, {rng.choice('YN')}",
        f"GEO {span}, {left}, {right}, {ends}" + f",,,, {left}, {left + 4}" * sidewalk,
        *(f"FSP {n}, {s}, {rng.choice('YYYN') * bool(count)}" for n, s in enumerate(spacings, 1)),
        *(
            f"SLC {n + 1}, {left + (right - left) * (n + rng.uniform(0.1, 0.9)) / count:.1f}"
            for n in range(count)
        ),
        *_lanes(rng, left, right, sidewalk, mixed),
        *_steel(rng, kind, composite, left, right),
        f"SLB {rng.choice(['8, 7.5, 3', '9, 8.5, 4'])}",
        *_loads(rng, left, right),
        *["SCS 3, 0.875, 5, 60"] * composite,
        *["PLD 0.075", f"FDL PDC2, {left}, {left + 4}, 1, 1"] * sidewalk,
        *[f"RAT {rng.choice([0.85, 0.95])}, {rng.choice([0.85, 1])}"] * (rng.random() < 0.3),
        *["CBR Y"] * (not composite and rng.random() < 0.15),
    ]
    if support != "C" and rng.random() < 0.2:
        lines.append(f"SFX {', '.join(str(rng.choice([0, 10, 30, 50])) for _ in range(4))}")
    if rng.random() < 0.85:
        lines.append(f"BRP 0, {span}, {span / rng.choice([2, 2, 3, 4]):.5f}")
        if support != "S":
            lines.append(f"BRP {left}, 0, {-left}, {span}, {right}, {right - span:.1f}")
    if kind != "RB" and rng.random() < 0.95:
        # Close stiffeners keep shear, whose resistance is constant, from governing most decks.
        spacing = (right - left) / round((right - left) / rng.choice([1, 1, 1, 1.5, 4]))
        lines.append(f"TST {left}, {right}, P, {spacing:.6f}, 5, 0.5, 36")
        if rng.random() < 0.4:
            lines.append(f"LST 0, {span}, {rng.choice('TTB')}, {rng.randint(7, 16)}, S, 5, 0.5, 50")
    return "\n".join(lines) + "\n"


def _lanes(rng, left, right, sidewalk, mixed):
    if not mixed and rng.random() < 0.6:
        yield f"PDL 12, {left + 1}, {right - 1:.1f}" + f", {left + 4}, {right - 1:.1f}" * sidewalk
        return
    for walks in "NY"[: 1 + sidewalk]:
        edge, number = left + 4 * (walks == "Y") + rng.randint(0, 3), 0
        while edge + 13 <= right and number < 6:
            width, number = rng.randint(10, 13), number + 1
            yield f"UDL {walks}, {number}, {edge}, {edge + width}"
            edge += width + rng.randint(0, 2)
        if mixed:
            yield f"LLA {walks}, " + ", ".join(f"{n + 1}, {n % 2 + 1}" for n in range(number))
    if mixed:
        yield "LLD K, E, 1"


def _steel(rng, kind, composite, left, right):
    strengths = rng.choice(["36, 50, 50", "36, 50, 50", "50, 70, 70", "36, 36, 50", "50, 50, 50"])
    yield f"MAT 1, {'C' if composite else 'N'}, {strengths if kind == 'PG' else '36, 36, 36'}"
    slab = f", 2.5, {rng.choice([0.3, 0.8, 1.5])}, 4" * composite
    depth = rng.choice([40, 48, 60, 72])
    web = round(depth / rng.choice([80, 110, 130, 155, 165, 200]), 3)
    cuts = sorted(
        {round(rng.uniform(left + 2, right - 2)) for _ in range(rng.choice([0, 0, 0, 2]))}
    )
    for start, end in zip([left, *cuts], [*cuts, right], strict=True):
        plates = ", ".join(
            f"{rng.choice(widths)}, {rng.choice([0.625, 0.75, 1, 1.5])}"
            for widths in [[13, 16] if kind == "BU" else [10, 12, 14, 18]] * 2
        )
        yield {
            "PG": f"APL {start}, {end}, 1, C, {depth}, {web}, {plates}{slab}",
            "BU": f"ABU {start}, {end}, 1, 6, 6, 0.625, C, {depth}, {web}, {plates}{slab}",
            "RB": f"ARB {start}, {end}, 1, W33X{rng.choice([118, 141, 201])},,,,{slab}",
        }[kind]
    start = rng.randint(0, 15)
    if rng.random() < 0.3:
        yield f"SLS {start}, {start + 5}, W, L, 12, 10, 0.0625"
    if kind != "RB" and rng.random() < 0.3:
        yield f"SLS {start}, {start + 6}, BP, B, 0, 6, 0.1875"
    if rng.random() < 0.2:
        yield f"SHO {start}, {start + 4}, {rng.choice('TB')}, -3.75, 0.9375, 2, 7.5"


def _loads(rng, left, right):
    """Now and then more than the floorbeam can carry."""
    most = rng.choice([0.2, 0.4, 0.4, 0.7, 1, 1, 4])
    for load in ("DC1", "DC2", "FWS"):
        yield f"FDL {load}, {left}, {right}, {rng.uniform(0, most):.2f}, {rng.uniform(0, most):.2f}"
    for tip in (left, right):
        if rng.random() < 0.4:
            yield f"FCL DC2, {tip}, {rng.uniform(1, 20):.1f}"
