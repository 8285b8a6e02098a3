"""ARB, APL and ABU: the cross sections along the floorbeam."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.floorbeam import SectionType
from spanrate.programs.floorbeam.model.steel import Angles, Plate, SectionRange, Steel, WebDepth
from spanrate.programs.floorbeam.reader.axis import Axis, Extent, Ranged, overlap, tidy
from spanrate.programs.floorbeam.reader.materials import plate_steel, rolled_steel
from spanrate.programs.floorbeam.reader.rules import attempt, by_key, every, listed, refuse
from spanrate.programs.floorbeam.reader.shapes import named_shape
from spanrate.programs.floorbeam.reader.web_depth import constant_depth, read_web_depths

_TYPES: dict[str, tuple[SectionType, str]] = {
    "RB": ("rolled", "ARB"),
    "PG": ("plate", "APL"),
    "BU": ("built-up", "ABU"),
}
_FLANGES = ("top", "bottom")
_SHORTEST_PLATE_RANGE_FT = 0.02084

Sections = Sequence[SectionRange]


def read_section_type(deck: Deck) -> SectionType:
    return _TYPES[deck.one("CTL").text("section_type")][0]


def section_records(deck: Deck) -> Sequence[Record]:
    return deck.all(_TYPES[deck.one("CTL").text("section_type")][1])


def sections_under(sections: Sections, extent: Ranged) -> list[SectionRange]:
    return [section for section in sections if overlap(section, extent)]


def least_web_depth(section: SectionRange, extent: Ranged) -> float:
    """Within the part of the section that the range covers."""
    ends = max(section.start, extent.start), min(section.end, extent.end)
    return min(map(section.web_depth.at, ends))


def read_sections(
    deck: Deck, log: MessageLog, axis: Axis, materials: Mapping[int, Record]
) -> tuple[SectionRange, ...]:
    records = section_records(deck)
    # Each range's own faults are reported even if the ranges do not fit together.
    extents = attempt(lambda: axis.separate_extents(records, cover=True))
    steels = attempt(lambda: every(records, lambda record: _steel(record, log, materials)))
    if read_section_type(deck) == "rolled":
        user_shapes = by_key(log, deck.all("URB"), "designation", Record.text)
        named = every(records, lambda record: named_shape(record, log, user_shapes))
        shapes = dict(zip(records, named, strict=True))
        depths = [
            constant_depth(extent.start, extent.end, tidy(shape.depth - 2 * shape.flange_thickness))
            for extent in extents()
            for shape in [shapes[extent.record]]
        ]
    else:
        shapes, depths = {}, read_web_depths(extents(), log)
    steel_of = dict(zip(records, steels(), strict=True))

    def section(placed: tuple[Extent, WebDepth]) -> SectionRange:
        extent, depth = placed
        record = extent.record
        shape = shapes.get(record)
        if record.keyword == "APL":
            _check_plate_girder(extent, log)
        return SectionRange(
            start=extent.start,
            end=extent.end,
            material_number=record.integer("material"),
            steel=steel_of[record],
            shape=shape,
            angles=_angles(extent, log, depth) if record.keyword == "ABU" else None,
            web_depth=depth,
            web_thickness=shape.web_thickness if shape else record.real("web_thickness"),
            top_plate=_plate(record, log, "top"),
            bottom_plate=_plate(record, log, "bottom"),
            haunch=record.real("haunch"),
            deck_steel_in2_per_ft=record.real("deck_steel_area"),
            deck_steel_depth=record.real("deck_steel_depth"),
        )

    return _whole(axis, every(zip(extents(), depths, strict=True), section))


def _whole(axis: Axis, entered: Sections) -> tuple[SectionRange, ...]:
    def turn(section: SectionRange) -> SectionRange:
        web = section.web_depth
        if not web.varies:
            return section
        turned = replace(axis.reflected(web), start_depth=web.end_depth, end_depth=web.start_depth)
        return replace(section, web_depth=turned)

    def fitted(section: SectionRange) -> SectionRange:
        web = section.web_depth
        if web.varies:
            return section
        return replace(section, web_depth=constant_depth(section.start, section.end, web.end_depth))

    return tuple(map(fitted, axis.whole_ranges(entered, turn)))


def _steel(record: Record, log: MessageLog, materials: Mapping[int, Record]) -> Steel:
    plates = every(_FLANGES, lambda flange: _plate(record, log, flange))
    number = record.integer("material")
    if number not in materials:
        sentence = f"there is no material {number}; MAT defines {listed(materials)}"
        refuse(log, record, "material", "no-such-material", sentence)
    if record.keyword != "ARB":
        return plate_steel(materials[number], log)
    covered = [flange for flange, plate in zip(_FLANGES, plates, strict=True) if plate]
    return rolled_steel(materials[number], log, covered)


def _plate(record: Record, log: MessageLog, flange: str) -> Plate | None:
    names = f"{flange}_width", f"{flange}_thickness"
    width, thickness = map(record.real, names)
    if width and thickness:
        return Plate(width, thickness)
    if width or thickness:
        sentence = f"is 0, but the other size is {width or thickness:g} in; give both or neither"
        refuse(log, record, min(names, key=record.real), "half-a-plate", sentence)
    return None


def _check_plate_girder(extent: Extent, log: MessageLog) -> None:
    apl = extent.record
    length = tidy(apl.real("end") - apl.real("start"))
    if length < _SHORTEST_PLATE_RANGE_FT:
        sentence = f"the range is {length:g} ft long; the least is {_SHORTEST_PLATE_RANGE_FT} ft"
        log.error(apl, "end", "range-short", sentence)
    web = apl.real("web_thickness")
    for name in ("top_width", "bottom_width"):
        if apl.real(name) <= web:
            sentence = f"{apl.real(name):g} in is no wider than the web's thickness of {web:g} in"
            refuse(log, apl, name, "impossible-section", sentence)


def _angles(extent: Extent, log: MessageLog, web: WebDepth) -> Angles:
    abu = extent.record
    angles = Angles(
        vertical_leg=abu.real("vertical_leg"),
        horizontal_leg=abu.real("horizontal_leg"),
        thickness=abu.real("angle_thickness"),
    )
    for name, limit, what in (
        ("angle_thickness", min(angles.vertical_leg, angles.horizontal_leg), "the shorter leg"),
        ("vertical_leg", min(web.at(extent.start), web.at(extent.end)) / 2, "half the web depth"),
    ):
        if abu.real(name) >= limit:
            sentence = f"{abu.real(name):g} in is not less than {what}, {limit:g} in"
            refuse(log, abu, name, "impossible-section", sentence)
    return angles
