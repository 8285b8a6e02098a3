"""Reading the bars, and finding the faces that lack them."""

from dataclasses import replace

import numpy as np

from spanrate.deck.commands import Command, Deck, Record, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.model import LAYERS, SAME_POINT_FT, Bar, Face, Span, Strip
from spanrate.programs.slab.profile import rounded, support_positions
from spanrate.results.arrays import Array, Mask
from spanrate.spec.concrete.bars import BAR_SIZES

STRIP_CODES = {"I": Strip.INTERIOR, "E": Strip.EXTERIOR}
FACE_CODES = {"B": Face.BOTTOM, "T": Face.TOP}
_MOST_STRETCHES_NAMED = 4


def on_bridge(record: Record, name: str, supports: Array, log: MessageLog) -> float | None:
    """A position, moved onto a support that it all but meets; None if it is off the bridge."""
    x = record.real(name)
    nearest = float(supports[np.abs(supports - x).argmin()])
    if abs(x - nearest) <= SAME_POINT_FT:
        return nearest
    if not 0 < x < supports[-1]:
        sentence = f"{x:g} ft is outside the bridge, which runs from 0 to {supports[-1]:g} ft"
        log.error(record, name, "off-bridge", sentence)
        return None
    return float(rounded(x))


def read_bars(deck: Deck, log: MessageLog, spans: tuple[Span, ...]) -> tuple[Bar, ...]:
    if not spans or deck.one("CTL").text("run_type") == "D":
        return ()
    supports = support_positions(spans)
    lines: dict[Bar, int] = {}
    bars = []
    for command in deck.all("BAR"):
        with skipping_unusable():
            if bar := _bar(command, supports, log):
                if (line := lines.setdefault(bar, command.line)) != command.line:
                    sentence = f"these bars are the same as those on line {line}; both sets count"
                    log.warning(command, None, "duplicate", sentence)
                bars.append(bar)
    return tuple(_joined(bar, bars) for bar in bars)


def _bar(command: Command, supports: Array, log: MessageLog) -> Bar | None:
    start, end = (on_bridge(command, name, supports, log) for name in ("start", "end"))
    if start is None or end is None:
        return None
    if end <= start + 2 * SAME_POINT_FT:
        sentence = f"the bar must end beyond its start at {start:g} ft, not at {end:g} ft"
        log.error(command, "end", "no-length", sentence)
        return None
    return Bar(
        strip=STRIP_CODES[command.text("strip")],
        face=FACE_CODES[command.text("face")],
        main=command.text("kind") == "M",
        size=BAR_SIZES[command.integer("size")],
        spacing=command.real("spacing"),
        start=start,
        end=end,
        effective=command.real("percent_effective") / 100,
    )


def _joined(bar: Bar, bars: list[Bar]) -> Bar:
    """A main bar that starts within a hair of another's end starts exactly there."""
    for other in bars if bar.main else ():
        in_line = other.main and (other.strip, other.face) == (bar.strip, bar.face)
        if in_line and abs(other.end - bar.start) <= SAME_POINT_FT:
            return replace(bar, start=other.end)
    return bar


def report_bare_faces(structure: Structure, log: MessageLog) -> None:
    """A face that dead load alone stretches must have steel: without it nothing can be rated."""
    sections = structure.search_grid
    bare = (sections.steel.area == 0) & (sections.rating_permanent.value > 0)
    for sentence in bare_stretches(bare, sections.points.x, "dead load alone"):
        log.add("E", "no-steel", sentence, command="BAR")


def bare_stretches(bare: Mask, x: Array, cause: str) -> list[str]:
    """A sentence for each strip and face that has points in `bare`."""
    sentences = []
    for strip, face in LAYERS:
        edges = np.flatnonzero(np.diff(bare[strip, face], prepend=False, append=False))
        places = [
            f"at {first:.2f} ft" if first == last else f"from {first:.2f} to {last:.2f} ft"
            for first, last in zip(x[edges[::2]], x[edges[1::2] - 1], strict=True)
        ]
        if len(places) > _MOST_STRETCHES_NAMED:
            places[_MOST_STRETCHES_NAMED:] = ["further on"]
        if places:
            sentences.append(
                f"the {face.label} of the {strip.label} strip has no effective steel"
                f" {' and '.join(places)}, where {cause} puts it in tension; add or extend"
                f" BAR {strip.name[0]}, {face.name[0]} (a bar's free end counts for nothing"
                " up to its theoretical cut-off)"
            )
    return sentences
