"""Culvert decks for tests."""

import random

from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import check_deck, run_deck

BOX = {
    "CTL": "US, LRFR, F, B",
    "GEO": "2, 10, 6, 11, 12, 10, 8",
    "FIL": "3",
    "MAT": "3, 60",
    "RFT": [
        "TS, I, 0.88, 9.1",
        "TS, O, 0.88, 8.6",
        "BS, I, 0.88, 9.6",
        "BS, O, 0.88, 9.1",
        "EW, I, 0.31, 7.7",
        "EW, O, 0.44, 7.6",
        "IW, I, 0.44, 5.75",
    ],
    "VEH": "HL-93, INV",
}
ONE_CELL = {**BOX, "GEO": "1, 10, 6, 11, 12, 10", "RFT": BOX["RFT"][:-1]}
HINGED = {
    "CTL": "US, LRFR, H, B",
    "GEO": "3, 9, 3, 9.5, 9.5, 7, 8, 2, 4",
    "FIL": "2, 5",
    "MAT": "3, 40",
    "RFT": ["TS, I, 0.96, 7.875", "TS, O, 0.96, 7.875", "EW, I, 0.2, 5.5"],
    "VEH": "FDOT",
}
# A simple span of 10 ft between centrelines.
SIMPLE = {**HINGED, "GEO": "1, 9, 4, 12, 12, 12", "RFT": ["TS, I, 1.0, 10", "EW, I, 0.4, 9"]}


def deck(base, **changes):
    """A change of None drops the command."""
    lines = ["PGM CULVERT", "TTL Test"]
    for keyword, value in (base | changes).items():
        for parameters in [value] if isinstance(value, str) else value or []:
            lines.append(f"{keyword} {parameters}")
    return "\n".join(lines)


def run(base, *, permit=None, added=(), **changes):
    options = RunOptions(permit=permit, added_vehicles=added)
    done = run_deck(deck(base, **changes), file_name="t.dat", default_id="t", options=options)
    assert done.result.status == "ok", [str(m) for m in done.result.messages]
    return done


def rated(base, **changes):
    return run(base, **changes).result


def messages(base, **changes):
    return check_deck(deck(base, **changes), file_name="t.dat", options=RunOptions())


def effects(result, member, load, fill=None):
    return next(
        e for e in result.effects if (e.member, e.load) == (member, load) and fill in (None, e.fill)
    )


def points(result, x=None, **keys):
    return [
        point
        for point in result.rating_points
        if all(getattr(point, key) == value for key, value in keys.items())
        and (x is None or abs(point.x - x) < 1e-3)
    ]


def wild_deck(seed):
    """Any shape, equation and fixity, with bars that are uneven, cut short or missing."""
    rng = random.Random(seed)
    model = rng.choice(["H, B", "F, B", "F, B", "F, B", "F, S"])
    hinged, is_box = model == "H, B", model != "F, S"
    cells = rng.choice([1, 1, 1, 2, 2, 2, 3, 3, 4, rng.randint(5, 10)])
    span = rng.uniform(2, 14.9 if hinged else 30)
    top = rng.uniform(0.6, 1.3) * span + 6
    sizes = {"TS": top, "BS": is_box * (top + rng.uniform(0, 3)), "EW": top * rng.uniform(0.7, 1.2)}
    sizes["IW"] = (cells > 1) * rng.uniform(5, 6 + span / 2)
    haunches = [rng.choice([0, rng.uniform(0, min(4 * span, 14))]) * has for has in (1, is_box)]
    bars = []
    for member, thickness in sizes.items():
        for face in "IO" if thickness and not (hinged and member in ("BS", "IW")) else "":
            area = 12 * thickness * rng.uniform(0.002, 0.014)
            plain = f"{member}, {face}, {area:.2f}, {thickness - rng.uniform(1.3, 2.4):.2f}"
            cut = [f"{plain}, 0, {rng.uniform(0.2, 0.5):.2f}", f"{plain}, 0.7, 1, , 4"]
            patterns = [[plain]] * 6 + [[plain, f"{plain}, 0.2, 0.8, 1"]]
            bars += rng.choice(patterns + [cut, cut, []] * (face == "O" and not hinged))
    depths = [(0, 0), (0, 2), (2, 2), (2, 8), (2, 8), (6, 20)]
    fills = {round(rng.uniform(*rng.choice(depths)), 2) for _ in range(rng.randint(1, 3))}
    equation = rng.choice([""] * 5 + ["ACI1", "ACI2", "LFD1", "LFD2", "LRFD1", "LRFD2"])
    geometry = [cells, span, rng.uniform(3, 14), *sizes.values(), *haunches]
    commands = {
        "CTL": f"US, {rng.choice(['LRFR', 'LFR'])}, {model}, {rng.randint(1, 2)}, {equation},"
        f" {rng.choice('YYN')}",
        "GEO": ", ".join(f"{size:.2f}" for size in geometry),
        "FIL": ", ".join(map(str, sorted(fills))),
        "MAT": f"{rng.choice([2, 3, 4, 6])}, {rng.choice([33, 40, 60])}",
        "SOL": f"120, {rng.choice([40, 60, 90])}, {rng.choice([0, 30])}, , {rng.choice([0, 0.05])}",
        "CNT": None if hinged else f"{rng.choice([5, 50, 100])}, {rng.choice([0, 100]) * is_box}",
        "RFT": bars,
        "RAT": rng.choice([None, "0.9, 0.95"]),
    }
    return deck(commands)
