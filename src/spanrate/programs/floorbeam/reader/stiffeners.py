"""TST, LST and BST: the stiffeners of the web."""

from collections.abc import Collection, Sequence

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.details import (
    BearingStiffener,
    LongitudinalStiffener,
    Stiffener,
    TransverseStiffeners,
)
from spanrate.programs.floorbeam.reader.axis import Axis, overlap, same_point
from spanrate.programs.floorbeam.reader.rules import attempt, every, refuse, sound
from spanrate.programs.floorbeam.reader.sections import (
    Sections,
    least_web_depth,
    section_records,
    sections_under,
)

_SPACING_SLACK_FT = 0.05 / 12


def _stiffener(record: Record, log: MessageLog, *, paired: bool) -> Stiffener:
    angle, web_leg = record.text("form") == "A", record.real("web_leg")
    if angle != bool(web_leg):
        sentence = (
            "0 in leaves the angle no leg on the web, so it counts as a plate"
            if angle
            else f"{web_leg:g} in is ignored, as the stiffener is a plate"
        )
        log.warning(record, "web_leg", "stiffener-leg", sentence)
    return Stiffener(
        width=record.real("width"),
        thickness=record.real("thickness"),
        fy=record.real("fy"),
        paired=paired,
        web_leg=web_leg if angle else 0.0,
    )


def read_transverse_stiffeners(
    deck: Deck, log: MessageLog, axis: Axis
) -> tuple[TransverseStiffeners, ...]:
    def stiffeners(tst: Record) -> TransverseStiffeners:
        extent = axis.extent(tst)
        axis.spaces(extent, lambda _: _SPACING_SLACK_FT)
        return TransverseStiffeners(
            start=extent.start,
            end=extent.end,
            spacing_ft=tst.real("spacing"),
            stiffener=_stiffener(tst, log, paired=tst.text("sides") == "P"),
        )

    attempt(lambda: axis.separate_extents(deck.all("TST")))
    return axis.whole_ranges(every(deck.all("TST"), stiffeners))


def check_variations_are_stiffened(
    deck: Deck,
    log: MessageLog,
    axis: Axis,
    sections: Sections,
    stiffeners: Sequence[TransverseStiffeners],
) -> None:
    for record in section_records(deck):
        extent = axis.extent(record)
        web = sections_under(sections, extent)[0].web_depth
        for name, x in (("start", extent.start), ("end", extent.end)):
            ends_variation = web.varies and x in (web.start, web.end)
            if ends_variation and not any(_has_one_at(row, x) for row in stiffeners):
                sentence = (
                    f"a variation in web depth {name}s at {x:g} ft, where TST places no "
                    "transverse stiffener; leaving it out needs approval"
                )
                log.approval(record, name, "unstiffened-variation", sentence)


def _has_one_at(row: TransverseStiffeners, x: float) -> bool:
    spaces = round((row.end - row.start) / row.spacing_ft) or 1
    step = (row.end - row.start) / spaces
    nearest = min(max(round((x - row.start) / step), 0), spaces)
    return same_point(row.start + nearest * step, x)


def read_longitudinal_stiffeners(
    deck: Deck, log: MessageLog, axis: Axis, sections: Sections
) -> tuple[LongitudinalStiffener, ...]:
    def stiffener(lst: Record) -> LongitudinalStiffener:
        extent, distance = axis.extent(lst), lst.real("distance")
        depths = [least_web_depth(section, extent) for section in sections_under(sections, extent)]
        if depths and not 0 < distance < min(depths):
            sentence = (
                f"{distance:g} in is not within the web, whose least depth "
                f"from {extent} is {min(depths):g} in"
            )
            refuse(log, lst, "distance", "off-section", sentence)
        return LongitudinalStiffener(
            start=extent.start,
            end=extent.end,
            measured_from="top" if lst.text("measured_from") == "T" else "bottom",
            distance=distance,
            stiffener=_stiffener(lst, log, paired=lst.text("sides") == "P"),
        )

    attempt(lambda: axis.separate_extents(deck.all("LST")))
    return axis.whole_ranges(sound(deck.all("LST"), stiffener))


def check_longitudinal_have_transverse(
    deck: Deck, log: MessageLog, axis: Axis, stiffeners: Sequence[TransverseStiffeners]
) -> None:
    for extent in sound(deck.all("LST"), axis.extent):
        if not any(overlap(row, extent) for row in stiffeners):
            sentence = (
                f"TST places no transverse stiffeners from {extent}, and AASHTO 6.10.11.1.1 "
                "asks for them along a longitudinal stiffener"
            )
            log.warning(extent.record, None, "no-transverse-stiffeners", sentence)


def read_bearing_stiffeners(
    deck: Deck, log: MessageLog, axis: Axis
) -> tuple[BearingStiffener, ...]:
    placed: dict[float, Record] = {}

    def stiffener(bst: Record) -> BearingStiffener:
        x, pairs = axis.point(bst), bst.integer("pairs")
        if (first := placed.setdefault(x, bst)) is not bst:
            sentence = f"{x:g} ft already has the bearing stiffener of line {first.line}"
            refuse(log, bst, "x", "duplicate", sentence)
        at_end = x in (axis.left_end, axis.right_end)
        clearance = bst.optional_real("clearance") or 0.0
        if clearance and not at_end:
            sentence = f"{clearance:g} in is ignored, as {x:g} ft is not an end of the floorbeam"
            log.warning(bst, "clearance", "ignored", sentence)
        return BearingStiffener(
            x=x,
            pairs=pairs,
            pair_spacing=bst.real("pair_spacing") if pairs > 1 else 0.0,
            clearance=clearance if at_end else None,
            welded=bst.text("attachment") == "W",
            contact_width=bst.real("contact_width"),
            stiffener=_stiffener(bst, log, paired=True),
        )

    return axis.whole_points(sound(deck.all("BST"), stiffener))


def check_bearing_stiffeners_bear(
    deck: Deck, log: MessageLog, axis: Axis, loaded_places: Collection[float]
) -> None:
    for bst, x in sound(deck.all("BST"), lambda bst: (bst, axis.point(bst))):
        if x not in (0.0, axis.span, *loaded_places):
            sentence = f"{x:g} ft has no support, stringer or concentrated load for it to carry"
            log.warning(bst, "x", "idle-stiffener", sentence)
