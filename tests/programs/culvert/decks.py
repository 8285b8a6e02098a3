"""Culvert decks for tests."""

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


def run(base, *, permit=None, **changes):
    options = RunOptions(permit=permit)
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
