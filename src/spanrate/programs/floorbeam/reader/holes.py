"""SHO: holes in the flanges."""

from itertools import combinations, product

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.steel import FlangeHoles
from spanrate.programs.floorbeam.reader.axis import Axis, overlap, tidy
from spanrate.programs.floorbeam.reader.elements import Strip, flange_outline
from spanrate.programs.floorbeam.reader.rules import refuse, sound
from spanrate.programs.floorbeam.reader.sections import Sections, sections_under


def read_holes(
    deck: Deck, log: MessageLog, axis: Axis, sections: Sections
) -> tuple[FlangeHoles, ...]:
    read = sound(deck.all("SHO"), lambda sho: (sho, _holes(sho, log, axis, sections)))
    entered = [(sho, holes) for sho, holes in read if holes]
    for (earlier, a), (sho, b) in combinations(entered, 2):
        together = a.flange == b.flange and overlap(a, b)
        if together and any(p.overlaps(q) for p, q in product(_strips(a), _strips(b))):
            sentence = (
                f"holes from {b.centres[0]:g} in overlap those of line {earlier.line}, "
                f"between {max(a.start, b.start):g} and {min(a.end, b.end):g} ft"
            )
            log.error(sho, "offset", "removed-twice", sentence)
    return axis.whole_ranges([holes for _, holes in entered])


def _strips(holes: FlangeHoles) -> list[Strip]:
    return [Strip.about(centre, holes.diameter) for centre in holes.centres]


def _holes(sho: Record, log: MessageLog, axis: Axis, sections: Sections) -> FlangeHoles | None:
    if sho.text("location") == "W":
        log.warning(sho, "location", "ignored", "W: holes in the web count in no check or property")
        return None
    extent, diameter = axis.extent(sho, may_be_point=True), sho.real("diameter")
    if not diameter:
        return None
    count, spacing = sho.integer("holes"), sho.optional_real("spacing") or 0.0
    if count > 1 and spacing < diameter:
        sentence = f"{spacing:g} in is less than the diameter of {diameter:g} in"
        refuse(log, sho, "spacing", "removed-twice", sentence)
    holes = FlangeHoles(
        start=extent.start,
        end=extent.end,
        flange="top" if sho.text("location") == "T" else "bottom",
        centres=tuple(tidy(sho.real("offset") + i * spacing) for i in range(count)),
        diameter=diameter,
    )
    row = Strip(holes.centres[0] - diameter / 2, holes.centres[-1] + diameter / 2)
    for section in sections_under(sections, holes):
        outline = flange_outline(section, holes.flange)
        if not outline.holds(row):
            sentence = (
                f"the holes reach from {row}, but at {max(section.start, holes.start):g} ft "
                f"the {holes.flange} flange reaches from {outline}"
            )
            refuse(log, sho, "offset", "off-section", sentence)
    return holes
