"""The input summary's tables of loads and their factors."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import get_args

from spanrate.deck.commands import Deck
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam, Framing
from spanrate.programs.floorbeam.model.loading import ConcentratedLoad, LoadType
from spanrate.programs.floorbeam.reader.mixed_traffic import lld_vehicles
from spanrate.programs.floorbeam.report.input_summary_columns import (
    DISTANCE,
    RANGE,
    feet,
    table,
    whole,
)
from spanrate.report.document import Cell, Column, Table

_LIMIT_STATES = {
    "Strength I": "STR-I",
    "Strength IP": "STR-IP",
    "Strength IA": "STR-IA",
    "Strength II": "STR-II",
    "Service II": "SERV-II",
    "Service IIA": "SERV-IIA",
    "Service IIB": "SERV-IIB",
    "Construction": "CONST",
}
_STRINGER_POINT_TYPES = ("DC1", "DC1S", "DC2", "MC1", "MC2", "PDC2")
_FLOORBEAM_POINT_TYPES = (*_STRINGER_POINT_TYPES, "PFWS", "FWS")
_STRINGER = whole("Strgr.\nNo.")
_MAGNITUDES = (Column("Start\nMag.", "kips/ft", 3), Column("End\nMag.", "kips/ft", 3))
_NOISE_FT = 1e-6


def load_factors(floorbeam: Floorbeam) -> Iterator[Table]:
    return table(
        "LOAD FACTORS",
        [Column("Load\nFactor\nType"), *(Column(s, decimals=3) for s in _LIMIT_STATES.values())],
        ([load, *map(by.get, _LIMIT_STATES)] for load, by in floorbeam.load_factors.items()),
    )


def permanent_loads(floorbeam: Floorbeam) -> Iterator[Table]:
    framing = floorbeam.framing
    yield from table(
        "FLOORBEAM CONCENTRATED LOADS",
        [DISTANCE, *(Column(kind, "kips", 3) for kind in _FLOORBEAM_POINT_TYPES)],
        _totals(floorbeam.concentrated_loads, _FLOORBEAM_POINT_TYPES),
    )
    yield from table(
        "STRINGER CONCENTRATED LOADS",
        [
            _STRINGER,
            whole("Span\nNo."),
            feet("Dist."),
            *(Column(kind, "kips", 3) for kind in _STRINGER_POINT_TYPES),
        ],
        (
            [stringer.number, *_in_span(framing, x), *kips]
            for stringer in framing.stringers
            for x, *kips in _totals(stringer.concentrated, _STRINGER_POINT_TYPES)
        ),
    )
    for kind in get_args(LoadType):
        yield from table(
            f"FLOORBEAM DISTRIBUTED LOADS ({kind})",
            [*RANGE, *_MAGNITUDES],
            (
                [load.start, load.end, load.start_klf, load.end_klf]
                for load in floorbeam.distributed_loads
                if load.load_type == kind
            ),
        )
    places = [
        column
        for end in ("Start", "End")
        for column in (whole(f"{end}\nSpan\nNo."), feet(f"{end}\nSpan\nDist."))
    ]
    for kind in get_args(LoadType):
        yield from table(
            f"STRINGER DISTRIBUTED LOADS ({kind})",
            [_STRINGER, *places, *_MAGNITUDES],
            (
                [
                    stringer.number,
                    *_in_span(framing, load.start),
                    *_in_span(framing, load.end, ending=True),
                    load.start_klf,
                    load.end_klf,
                ]
                for stringer in framing.stringers
                for load in stringer.distributed
                if load.load_type == kind
            ),
        )


def _totals(loads: Sequence[ConcentratedLoad], kinds: Sequence[str]) -> list[list[float]]:
    """A row for each loaded point: its place, then the sum of each type of load there."""
    return [
        [x, *(sum(p.kip for p in loads if (p.x, p.load_type) == (x, kind)) for kind in kinds)]
        for x in sorted({load.x for load in loads})
    ]


def _in_span(framing: Framing, x: float, *, ending: bool = False) -> tuple[int, float]:
    """A span's number and a distance within it. A load that ends on a floorbeam ends its span."""
    starts = [0.0, *accumulate(framing.spacings[:-1])]
    span = bisect_left(starts, x - _NOISE_FT) if ending else bisect_right(starts, x + _NOISE_FT)
    return span, max(x - starts[span - 1], 0.0)


def live_load_placement(deck: Deck, floorbeam: Floorbeam) -> Iterator[Table]:
    live, fixity = floorbeam.live, floorbeam.fixity
    if live.sidewalks:
        yield Table(
            "PEDESTRIAN LOADS",
            [
                Column(f"{walk.side.title()} Sidewalk\nPedestrian\nLive Load", "ksf", 3)
                for walk in live.sidewalks
            ],
            [[walk.pedestrian_ksf for walk in live.sidewalks]],
        )
    if deck.has("SFX"):
        supports = zip(("LEFT", "RIGHT"), fixity.dead, fixity.live, strict=True)
        yield Table(
            "SUPPORT FIXITIES",
            [
                Column("Support"),
                *(Column(f"{load}\nMoment %", decimals=2) for load in ("DL", "LL")),
            ],
            [[side, 100 * dead, 100 * moving] for side, dead, moving in supports],
        )
    if live.mixed is None:
        return
    lld = deck.one("LLD")
    definition: list[Cell] = [*lld_vehicles(lld).values(), lld.text("rated")]
    yield Table(
        "LIVE LOAD DEFINITION",
        [
            Column("Live Load\nType 1"),
            Column("Live Load\nType 2"),
            Column("Ratings\nDesired"),
            Column("Mult Pres\nFactor", decimals=3),
        ],
        [[*definition, live.mixed.presence_factor or "AASHTO"]],
    )
    for case, lanes in (("WITHOUT", live.lanes), ("WITH", live.lanes_with_sidewalks)):
        if isinstance(lanes, tuple):
            yield from table(
                f"LIVE LOAD ASSIGNMENTS ({case} SIDEWALKS)",
                [whole("Lane No."), Column("LL Type")],
                ([lane.number, lane.vehicle or "NONE"] for lane in lanes),
            )
