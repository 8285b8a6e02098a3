"""GEO: the supports, the ends, the deck edges and the sidewalks."""

from typing import Literal

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.floorbeam import Geometry, SupportType
from spanrate.programs.floorbeam.model.loading import Sidewalk
from spanrate.programs.floorbeam.reader.axis import Axis, beyond, same_point, tidy
from spanrate.programs.floorbeam.reader.loads import warn_if_upward
from spanrate.programs.floorbeam.reader.rules import every, refuse

_SUPPORT_TYPES: dict[str, SupportType] = {
    "S": "simple",
    "C": "continuous",
    "O": "fixed overhangs",
}
_SIDES: tuple[Literal["left", "right"], ...] = ("left", "right")


def read_axis(deck: Deck, log: MessageLog) -> Axis:
    geo, symmetric = deck.one("GEO"), deck.one("CTL").flag("symmetry")
    span = geo.real("span")
    left_end = _end(geo, "left_end", 0.0)
    right_end = tidy(span - left_end) if symmetric else _end(geo, "right_end", span)
    return Axis(log, span, left_end, right_end, symmetric)


def _end(geo: Record, name: str, support: float) -> float:
    end = geo.optional_real(name)
    return support if end is None or same_point(end, support) else end


def read_geometry(deck: Deck, log: MessageLog, axis: Axis) -> Geometry:
    geo = deck.one("GEO")
    _check_support_type(deck.one("CTL"), log, axis)
    left_edge = geo.real("left_deck_edge")
    if axis.symmetric:
        axis.require_left_half(geo, "left_deck_edge")
        right_edge = axis.mirror(left_edge)
        _check_mirrors(geo, log, "right_deck_edge", right_edge)
        _check_mirrors(geo, log, "right_end", axis.right_end)
    else:
        right_edge = read_edges(geo, log, "left_deck_edge", "right_deck_edge")[1]
    return Geometry(
        support_type=_SUPPORT_TYPES[deck.one("CTL").text("support_type")],
        span=axis.span,
        left_end=axis.left_end,
        right_end=axis.right_end,
        left_deck_edge=left_edge,
        right_deck_edge=right_edge,
    )


def _check_support_type(ctl: Record, log: MessageLog, axis: Axis) -> None:
    code = ctl.text("support_type")
    overhangs = axis.left_end < 0 or axis.right_end > axis.span
    if overhangs == (code == "S"):
        sentence = (
            f"S has no overhangs, but GEO runs the floorbeam from {axis.left_end:g} to "
            f"{axis.right_end:g} ft; use C or O"
            if overhangs
            else f"{code} needs an overhang, and GEO parameters 4 and 5 give none; use S"
        )
        log.error(ctl, "support_type", "support-type", sentence)


def _check_mirrors(geo: Record, log: MessageLog, name: str, image: float | None) -> None:
    """A right-hand distance of a symmetric deck should be blank, but may repeat the mirror."""
    value = geo.optional_real(name)
    if value is not None and (image is None or not same_point(value, image)):
        mirror = "has nothing to match it" if image is None else f"mirrors to {image:g} ft"
        sentence = (
            f"{value:g} ft breaks the symmetry of CTL parameter 8, as the left side {mirror}; "
            "leave it blank"
        )
        log.error(geo, name, "not-symmetric", sentence)


def read_edges(record: Record, log: MessageLog, left: str, right: str) -> tuple[float, float]:
    """Two distances across the deck that must be in order."""
    edges = record.real(left), record.real(right)
    if not beyond(edges[1], edges[0]):
        sentence = f"{edges[1]:g} ft is not to the right of the left edge at {edges[0]:g} ft"
        refuse(log, record, right, "range-reversed", sentence)
    return edges


def read_sidewalks(deck: Deck, log: MessageLog, axis: Axis) -> tuple[Sidewalk, ...]:
    geo = deck.one("GEO")
    left, right = every(_SIDES, lambda side: _sidewalk_edges(geo, log, side))
    if axis.symmetric:
        if left:
            axis.require_left_half(geo, "left_sidewalk_right")
        right = (axis.mirror(left[1]), axis.mirror(left[0])) if left else None
        _check_mirrors(geo, log, "right_sidewalk_left", right[0] if right else None)
        _check_mirrors(geo, log, "right_sidewalk_right", right[1] if right else None)
    elif left and right and beyond(left[1], right[0]):
        sentence = f"{right[0]:g} ft is short of the left sidewalk's right edge at {left[1]:g} ft"
        log.error(geo, "right_sidewalk_left", "range-overlap", sentence)
    sidewalks = []
    for side, edges in zip(_SIDES, (left, right), strict=True):
        if edges:
            pld = deck.one("PLD")
            warn_if_upward(pld, log, f"{side}_ksf")
            ksf = pld.real(f"{side}_ksf")
            sidewalks.append(Sidewalk(side=side, left=edges[0], right=edges[1], pedestrian_ksf=ksf))
    return tuple(sidewalks)


def _sidewalk_edges(geo: Record, log: MessageLog, side: str) -> tuple[float, float] | None:
    names = [f"{side}_sidewalk_{edge}" for edge in _SIDES]
    blank = [name for name in names if not geo.given(name)]
    if len(blank) == 1:
        sentence = "is blank, but the sidewalk's other edge is given; enter both or neither"
        refuse(log, geo, blank[0], "missing-value", sentence)
    return None if blank else read_edges(geo, log, *names)
