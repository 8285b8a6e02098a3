"""From a deck's commands to a slab."""

from collections.abc import Callable
from typing import Literal, TypeVar

from spanrate.deck.commands import Command, Deck, Record, UnusableInputError, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.reading import read_traffic, warn_of_unrated_special_loads
from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.bar_reader import on_bridge, read_bars, report_bare_faces
from spanrate.programs.slab.model import (
    AASHTO,
    SAME_POINT_FT,
    VSLAB,
    Control,
    Cover,
    DeadLoads,
    Haunch,
    Materials,
    Plan,
    Slab,
    Span,
)
from spanrate.programs.slab.profile import rounded, support_positions
from spanrate.spec.concrete.bars import BAR_SIZES

_T = TypeVar("_T")
_FATIGUE: dict[str, Literal["I", "II"]] = {"I": "I", "II": "II"}
# A bar of the largest size on each face.
_ROOM_FOR_BARS = 2 * max(size.diameter for size in BAR_SIZES.values())


def read_structure(deck: Deck, log: MessageLog, options: RunOptions) -> Structure:
    """Logs every fault that it can find, then raises DeckError if there is any error."""
    traffic = read_traffic(deck, log, options, default_set="AASHTO")
    warn_of_unrated_special_loads(deck, log)
    spans = _attempt(lambda: _spans(deck, log)) or ()
    haunches = _attempt(lambda: _haunches(deck, log, spans)) or ()
    points = _attempt(lambda: _user_points(deck, log, spans)) or ()
    bars = _attempt(lambda: read_bars(deck, log, spans)) or ()
    with skipping_unusable():
        _check_cover(deck.one("COV"), log, spans, haunches)
    if any(request.presence_factor not in (None, 1.0) for request in traffic.requests):
        sentence = (
            "a multiple presence factor from VEH multiplies the live load, although a slab's strip"
            " widths already allow for multiple presence"
        )
        log.warning(None, None, "presence-twice", sentence)
    log.raise_errors()
    structure = Structure(
        Slab(
            control=_control(deck.one("CTL")),
            plan=_plan(deck.one("GEO")),
            spans=spans,
            haunches=haunches,
            materials=_materials(deck.one("MAT")),
            covers=_covers(deck.one("COV")),
            dead_loads=_dead_loads(deck.one("DLD")),
            bars=bars,
            user_points=points,
            traffic=traffic,
        )
    )
    if not structure.slab.control.designs:
        report_bare_faces(structure, log)
        log.raise_errors()
    return structure


def _attempt(read: Callable[[], _T]) -> _T | None:
    with skipping_unusable():
        return read()
    return None


def _control(ctl: Command) -> Control:
    return Control(
        designs=ctl.text("run_type") == "D",
        intervals=ctl.integer("intervals"),
        practice=VSLAB if ctl.text("practice") == VSLAB.name else AASHTO,
        fatigue=_FATIGUE.get(ctl.text("fatigue")),
        reduces_for_skew=ctl.flag("reduce_for_skew"),
        impact=ctl.real("dynamic_allowance"),
        splice_class="A" if ctl.text("splice_class") == "A" else "B",
    )


def _plan(geo: Command) -> Plan:
    return Plan(
        roadway_width=geo.real("roadway_width"),
        overall_width=geo.real("overall_width"),
        lanes=geo.integer("lanes"),
        skew_degrees=geo.real("skew"),
    )


def _materials(mat: Command) -> Materials:
    return Materials(
        fc=mat.real("concrete_strength"),
        fy=mat.real("yield_strength"),
        unit_weight_kcf=mat.real("unit_weight") / 1000,
        dead_modulus=mat.optional_real("dead_modulus"),
        live_modulus=mat.optional_real("live_modulus"),
    )


def _covers(cov: Command) -> tuple[Cover, Cover]:
    def cover(face: str, wear: float) -> Cover:
        return Cover(
            clear=cov.real(f"{face}_cover"),
            wear=wear,
            exposure=cov.real(f"{face}_exposure"),
            epoxy=cov.flag(f"{face}_epoxy"),
        )

    return cover("bottom", cov.real("wear_depth")), cover("top", 0.0)


def _dead_loads(dld: Command) -> DeadLoads:
    return DeadLoads(
        railing_klf=dld.real("railing"),
        railing_spread=dld.real("railing_spread") / 100,
        wearing_surface_ksf=dld.real("wearing_surface"),
        wearing_surface_rated_as_dc=dld.text("wearing_surface_type") == "DC",
        extra_interior_ksf=dld.real("extra_interior"),
        extra_edge_klf=dld.real("extra_edge"),
        extras_in_design=dld.text("extras_count_in") != "R",
        extras_in_rating=dld.text("extras_count_in") != "D",
    )


def _numbered(records: tuple[Record, ...], name: str, log: MessageLog) -> dict[int, Record]:
    """The records by their number, of which none may be used twice."""
    found: dict[int, Record] = {}
    for record in records:
        number = record.integer(name)
        if (first := found.setdefault(number, record)) is not record:
            sentence = f"number {number} is already given on line {first.line}"
            log.error(record, name, "duplicate", sentence)
    if len(found) < len(records):
        raise UnusableInputError(name)
    return found


def _spans(deck: Deck, log: MessageLog) -> tuple[Span, ...]:
    records = _numbered(deck.groups("SPN"), "number", log)
    for number, record in records.items():
        if number > 1 and number - 1 not in records:
            sentence = f"there is no span {number - 1} before span {number}; number them from 1"
            log.error(record, "number", "numbering-gap", sentence)
            return ()
    ordered = (records[number] for number in sorted(records))
    return tuple(Span(record.real("length"), record.real("depth")) for record in ordered)


def _haunches(deck: Deck, log: MessageLog, spans: tuple[Span, ...]) -> tuple[Haunch, ...]:
    supports = support_positions(spans).tolist()
    room = [span.length for span in spans]
    haunches = []
    for number, record in sorted(_numbered(deck.all("HCH"), "support", log).items()):
        sides = (("left_length", number - 2, -1), ("right_length", number - 1, 1))
        if not any(record.real(name) > SAME_POINT_FT for name, _, _ in sides):
            log.error(record, None, "no-haunch", "the haunch needs a length on at least one side")
        for name, span, direction in sides:
            length, depth = record.real(name), record.real("depth")
            if length <= SAME_POINT_FT or not spans:
                continue
            if not 0 <= span < len(spans):
                sentence = f"there is no span on this side of support {number}; enter 0"
                log.error(record, name, "off-bridge", sentence)
                continue
            if length > room[span] + SAME_POINT_FT or room[span] <= 0:
                sentence = (
                    f"{length:g} ft does not fit: span {span + 1} has {room[span]:g} ft"
                    " that no other haunch takes"
                )
                log.error(record, name, "haunch-too-long", sentence)
                continue
            if depth < spans[span].depth:
                sentence = (
                    f"{depth:g} in is less than the {spans[span].depth:g} in of span {span + 1}"
                )
                log.warning(record, "depth", "shallow-haunch", sentence)
            length = min(length, room[span])
            room[span] = float(rounded(room[span] - length))
            haunches.append(
                Haunch(
                    span=span,
                    support_x=supports[number - 1],
                    toe_x=float(rounded(supports[number - 1] + direction * length)),
                    depth=depth,
                    parabolic=record.text("shape") == "P",
                )
            )
    return tuple(haunches)


def _user_points(deck: Deck, log: MessageLog, spans: tuple[Span, ...]) -> tuple[float, ...]:
    supports = support_positions(spans)
    found = (on_bridge(record, "distance", supports, log) for record in deck.groups("UDA") if spans)
    return tuple(x for x in found if x is not None)


def _check_cover(
    cov: Command, log: MessageLog, spans: tuple[Span, ...], haunches: tuple[Haunch, ...]
) -> None:
    top, bottom = cov.real("top_cover"), cov.real("bottom_cover")
    depths = [span.depth for span in spans] + [haunch.depth for haunch in haunches]
    if depths and top + bottom + _ROOM_FOR_BARS > min(depths):
        sentence = (
            f"covers of {top:g} and {bottom:g} in leave no room for two layers of bars in a slab"
            f" {min(depths):g} in deep"
        )
        log.error(cov, "top_cover" if top >= bottom else "bottom_cover", "cover-too-deep", sentence)
