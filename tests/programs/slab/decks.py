"""Small slab decks, and ways to read their results."""

import numpy as np

import spanrate
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import run_deck


def deck(spans=(30,), depth=20, *, bars=None, more=(), **commands):
    """#9 bars at 6 in everywhere, unless `bars` says otherwise. A command of None is left out."""
    usual = {
        "CTL": "US, R",
        "GEO": "30, 33",
        "SPN": ", ".join(f"{n}, {length}, {depth}" for n, length in enumerate(spans, 1)),
        "MAT": "4, 60",
        "COV": "2.5, 1",
        "VEH": "HL-93, INV",
    }
    if bars is None:
        bars = on_both_strips(*(f"{face}, M, 9, 6, 0, {sum(spans)}" for face in "BT"))
    lines = [f"{key} {text}" for key, text in (usual | commands).items() if text is not None]
    return "\n".join(["PGM SLAB", "TTL Test", *lines, *(f"BAR {bar}" for bar in bars), *more])


def on_both_strips(*bars):
    return [f"{strip}, {bar}" for strip in "IE" for bar in bars]


def run(*spans_and_depth, **options):
    return spanrate.run(deck(*spans_and_depth, **options))


def full_run(text, permit=None):
    return run_deck(text, file_name="t.dat", default_id="t", options=RunOptions(permit=permit))


def effects(result, member, load):
    [found] = (e for e in result.effects if (e.member, e.load) == (member, load))
    return found


def at(xs, values, x, side=0):
    """The value at the listed point nearest `x`, which must be within 0.01 ft."""
    gaps = np.abs(np.asarray(xs) - x)
    assert gaps.min() < 0.01, f"no point at {x}"
    return values[np.flatnonzero(gaps == gaps.min())[side]]


def effect(result, member, load, quantity, x, side=0):
    found = effects(result, member, load)
    return at(found.x, getattr(found, quantity), x, side)


def rating(result, member, kind, x, side=0):
    """Of the first vehicle and level."""
    first = result.ratings[0]
    wanted = (first.vehicle, first.level, member, f"{kind} moment")
    found = [r for r in result.rating_points if (r.vehicle, r.level, r.member, r.effect) == wanted]
    return at([r.x for r in found], found, x, side)


def sections(result, member, face):
    [found] = (
        s for s in result.to_dict()["sections"] if (s["member"], s["face"]) == (member, face)
    )
    return lambda quantity, x, side=0: at(found["x"], found[quantity], x, side)


def failed(result):
    return {failure.check for failure in result.failures}
