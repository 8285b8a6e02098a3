"""The range of use of the hinged-end model."""

from collections.abc import Sequence

import numpy as np

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.culvert.model import Bars, Geometry
from spanrate.programs.culvert.pieces import Piece, pieces_of

_SPAN_LIMIT = 15.0
_CODE = "outside-hinged-model"
_ADVICE = "use the frame model (F on CTL)"


def check_range_of_use(deck: Deck, log: MessageLog, g: Geometry) -> None:
    geo = deck.one("GEO")
    if not g.is_box:
        sentence = f"the hinged-end model is for boxes only; {_ADVICE}"
        log.error(deck.one("CTL"), "shape", _CODE, sentence)
    elif g.bottom_slab_in < g.top_slab_in:
        sentence = (
            f"{g.bottom_slab_in:g} in is thinner than the top slab's {g.top_slab_in:g} in, and the"
            f" hinged-end model does not rate the bottom slab; {_ADVICE}"
        )
        log.error(geo, "bottom_slab", _CODE, sentence)
    if g.clear_span >= _SPAN_LIMIT:
        sentence = (
            f"{g.clear_span:g} ft is too long for the hinged-end model, which is for spans under"
            f" {_SPAN_LIMIT:g} ft; {_ADVICE}"
        )
        log.error(geo, "clear_span", _CODE, sentence)


def check_hinged_bars(
    records: Sequence[Record], log: MessageLog, g: Geometry, bars: tuple[Bars, ...]
) -> None:
    pieces = pieces_of(g, bars)
    needed = [("TS", True), ("EW", True), *([("TS", False)] if g.cells > 1 else [])]
    for kind, inside in needed:
        for piece in (piece for piece in pieces if piece.kind == kind and piece.bars):
            if not any(each.inside == inside for each in piece.bars):
                face, name = ("inside", "I") if inside else ("outside", "O")
                sentence = (
                    f"the hinged-end model needs {face} steel in the {piece.member}; add RFT"
                    f" {kind}, {name}, or {_ADVICE}"
                )
                log.error(records[-1], None, "missing-bars", sentence)
    given = [record for record in records if record.text("member") == "BS"]
    bottoms = [piece for piece in pieces if piece.kind == "BS"] if given else []
    for top, bottom in zip(pieces, bottoms, strict=False):
        for inside in (True, False) if g.cells > 1 else (True,):
            if _has_less(bottom, top, inside=inside):
                sentence = (
                    f"the bottom slab has less {'inside' if inside else 'outside'} steel than the"
                    " top slab, or less depth to it, and the hinged-end model does not rate the"
                    f" bottom slab; {_ADVICE}"
                )
                log.error(given[0], None, _CODE, sentence)


def _has_less(bottom: Piece, top: Piece, *, inside: bool) -> bool:
    """Anywhere along the span, in area or in area times depth."""
    ends = np.unique([end for b in (*bottom.bars, *top.bars) for end in (b.start, b.end)])
    middles = (ends[:-1] + ends[1:]) / 2
    surplus = np.zeros((2, len(middles)))
    for piece, sign in ((bottom, 1), (top, -1)):
        for b in piece.bars:
            present = (b.inside == inside) & (b.start < middles) & (middles < b.end)
            surplus += sign * np.outer([b.area_in2, b.area_in2 * b.depth_in], present)
    return bool((surplus < -1e-9).any())
