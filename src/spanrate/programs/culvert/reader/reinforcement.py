"""Reading RFT."""

import math
from dataclasses import replace
from typing import cast

from spanrate.deck.commands import Deck, Record, UnusableInputError, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.programs.culvert.model import KIND_NAMES, Bars, Geometry, Kind
from spanrate.programs.culvert.pieces import pieces_of
from spanrate.programs.culvert.reader.hinged_ends import check_hinged_bars
from spanrate.spec.concrete.bars import BAR_SIZES


def read_bars(deck: Deck, log: MessageLog, geometry: Geometry, *, hinged: bool) -> tuple[Bars, ...]:
    records, entered = deck.groups("RFT"), []
    lines: dict[Bars, int] = {}
    for record in records:
        with skipping_unusable():
            entered.append(_bars(record, log, geometry))
            if (line := lines.setdefault(entered[-1], record.line)) != record.line:
                sentence = f"these bars are the same as those on line {line}; both sets count"
                log.warning(record, None, "duplicate", sentence)
    if len(entered) < len(records):
        raise UnusableInputError("RFT")
    bars = tuple(entered + _other_faces(entered, geometry))
    needed = ("TS", "EW") if hinged else tuple(KIND_NAMES)
    for kind in needed:
        pieces = [piece for piece in pieces_of(geometry, bars) if piece.kind == kind]
        bare = [piece for piece in pieces if not piece.bars]
        if bare:
            cells = ", ".join(dict.fromkeys(str(piece.cell) for piece in bare))
            where = "" if len(bare) == len(pieces) else f" of cell {cells}"
            sentence = f"the {KIND_NAMES[kind]}{where} has no bars; add RFT {kind}"
            log.error(records[-1], None, "missing-bars", sentence)
    if hinged:
        check_hinged_bars(records, log, geometry, bars)
    return bars


def has_corner_steel(geometry: Geometry, bars: tuple[Bars, ...], *, at_top: bool) -> bool:
    """Whether outside bars of wall and slab reach both of the top, or the bottom, corners."""
    pieces = pieces_of(geometry, bars)
    slab = [piece for piece in pieces if piece.kind == ("TS" if at_top else "BS")]
    ends = [(slab[0], False), (slab[-1], True)]
    ends += [(piece, at_top) for piece in pieces if piece.kind == "EW"]
    return all(
        any(not b.inside and (b.end == 1 if at_end else b.start == 0) for b in piece.bars)
        for piece, at_end in ends
    )


def _bars(record: Record, log: MessageLog, geometry: Geometry) -> Bars:
    kind, area = cast(Kind, record.text("member")), record.real("area")
    size = record.optional_integer("bar_size")
    at_foot_spacing = min(math.sqrt(4 * area / math.pi), BAR_SIZES[11].diameter)
    bars = Bars(
        kind=kind,
        inside=record.text("face") == "I",
        area_in2=area,
        depth_in=record.real("depth"),
        start=record.real("start"),
        end=record.real("end"),
        cell=record.optional_integer("cell"),
        diameter_in=at_foot_spacing if size is None else BAR_SIZES[size].diameter,
    )
    name, thickness = KIND_NAMES[kind], geometry.thickness_in(kind)
    cells = {"EW": (1, geometry.cells), "IW": range(1, geometry.cells)}.get(kind, (bars.cell,))
    if not thickness:
        fault = ("member", "no-such-member", f"this culvert has no {name}")
    elif bars.depth_in >= thickness:
        sentence = f"{bars.depth_in:g} in is not within the {name}, which is {thickness:g} in thick"
        fault = ("depth", "steel-outside-member", sentence)
    elif bars.end <= bars.start:
        fault = ("end", "empty-range", f"{bars.end:g} is not beyond the start, {bars.start:g}")
    elif bars.cell is not None and bars.cell not in cells:
        side = " on its right" if kind == "IW" else ""
        fault = ("cell", "no-such-member", f"cell {bars.cell} has no {name}{side}")
    else:
        if bars.depth_in < thickness / 2:
            sentence = (
                f"{bars.depth_in:g} in is less than half the {name}'s {thickness:g} in; give the"
                " depth from the opposite face, not the cover"
            )
            log.warning(record, "depth", "shallow-steel", sentence)
        return bars
    log.error(record, *fault)
    raise UnusableInputError("RFT")


def _other_faces(entered: list[Bars], geometry: Geometry) -> list[Bars]:
    """An interior wall that has bars given for one face has the same at the other."""
    copies = []
    for cell in range(1, geometry.cells):
        own = [bars for bars in entered if bars.kind == "IW" and bars.cell in (None, cell)]
        if len({bars.inside for bars in own}) == 1:
            copies += [replace(bars, inside=not bars.inside, cell=cell) for bars in own]
    return copies
