"""SLS: section losses, which must lie on the steel and remove none of it twice."""

from collections.abc import Sequence
from itertools import combinations, pairwise
from typing import cast

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.steel import LossElement, LossFace, SectionLoss, SectionRange
from spanrate.programs.floorbeam.reader.axis import Axis, Extent, Ranged, overlap
from spanrate.programs.floorbeam.reader.elements import EDGE_SLACK_IN, Strip, flange_elements
from spanrate.programs.floorbeam.reader.rules import refuse, sound
from spanrate.programs.floorbeam.reader.sections import Sections, least_web_depth, sections_under

_FACES = {
    "W": "LR",
    **dict.fromkeys(("TP", "TF", "BF", "BP"), "TB"),
    **dict.fromkeys(("TR", "TL", "BR", "BL"), "XY"),
}
_ROUNDING_IN = 1e-6

Entered = Sequence[tuple[Record, SectionLoss]]


def read_losses(
    deck: Deck, log: MessageLog, axis: Axis, sections: Sections
) -> tuple[SectionLoss, ...]:
    read = sound(deck.groups("SLS"), lambda sls: (sls, _loss(sls, log, axis, sections)))
    entered = [(sls, loss) for sls, loss in read if loss]
    errors = log.error_count
    _check_overlaps(entered, log, sections)
    if log.error_count == errors:
        _check_steel_remains(entered, log, sections)
    return axis.whole_ranges([loss for _, loss in entered])


def _parts(section: SectionRange, extent: Ranged) -> dict[str, dict[str, Strip]]:
    return {
        "web": {"W": Strip(0.0, least_web_depth(section, extent), section.web_thickness)},
        "top flange": flange_elements(section, "top"),
        "bottom flange": flange_elements(section, "bottom"),
    }


def _elements(section: SectionRange, extent: Ranged) -> dict[str, Strip]:
    return {key: strip for part in _parts(section, extent).values() for key, strip in part.items()}


def _key(loss: SectionLoss) -> str:
    return loss.element + loss.face if loss.face in "XY" else loss.element


def _strip(loss: SectionLoss) -> Strip:
    return Strip.about(loss.centre, loss.width, loss.thickness)


def _loss(sls: Record, log: MessageLog, axis: Axis, sections: Sections) -> SectionLoss | None:
    extent = axis.extent(sls, may_be_point=True)
    element, face = sls.text("element"), sls.text("face")
    if face not in _FACES[element]:
        sentence = f"{face} is no face of element {element}; use {' or '.join(_FACES[element])}"
        refuse(log, sls, "face", "off-section", sentence)
    loss = SectionLoss(
        start=extent.start,
        end=extent.end,
        element=cast(LossElement, element),
        face=cast(LossFace, face),
        # A left-hand angle's leg points the negative way, and decks give either sign.
        centre=abs(sls.real("centre")) if face == "X" else sls.real("centre"),
        width=sls.real("width"),
        thickness=sls.real("thickness"),
    )
    if not (loss.width and loss.thickness):
        return None
    for section in sections_under(sections, loss):
        _check_on_section(sls, log, loss, section)
    return loss


def _check_on_section(
    sls: Record, log: MessageLog, loss: SectionLoss, section: SectionRange
) -> None:
    where = f"between {max(section.start, loss.start):g} and {min(section.end, loss.end):g} ft"
    elements = _elements(section, loss)
    steel = elements.get(_key(loss))
    if steel is None:
        present = ", ".join(dict.fromkeys(key[:2] for key in elements))
        sentence = f"the section {where} has no {loss.element}, only {present}"
        refuse(log, sls, "element", "off-section", sentence)
    if not steel.holds(_strip(loss)):
        sentence = (
            f"the loss reaches from {_strip(loss)}, but {where} "
            f"that face of {loss.element} reaches from {steel}"
        )
        refuse(log, sls, "centre", "off-section", sentence)
    if loss.thickness > steel.thickness + _ROUNDING_IN:
        sentence = (
            f"{loss.thickness:g} in is more than the {steel.thickness:g} in "
            f"that {loss.element} has {where}"
        )
        refuse(log, sls, "thickness", "off-section", sentence)


def _check_overlaps(entered: Entered, log: MessageLog, sections: Sections) -> None:
    for (earlier, a), (sls, b) in combinations(entered, 2):
        if not (_key(a) == _key(b) and overlap(a, b) and _strip(a).overlaps(_strip(b))):
            continue
        both = Extent(sls, max(a.start, b.start), min(a.end, b.end))
        if a.face == b.face:
            sentence = (
                f"the loss from {_strip(b)} overlaps that of line {earlier.line}, "
                f"from {_strip(a)}, over {both}"
            )
            log.error(sls, "centre", "removed-twice", sentence)
        elif under := sections_under(sections, both):
            thickness = min(_elements(section, both)[_key(a)].thickness for section in under)
            if a.thickness + b.thickness > thickness + _ROUNDING_IN:
                sentence = (
                    f"{b.thickness:g} in, and the {a.thickness:g} in that line {earlier.line} "
                    f"takes from the other face over {both}, exceed the {thickness:g} in of steel"
                )
                log.error(sls, "thickness", "removed-twice", sentence)


def _check_steel_remains(entered: Entered, log: MessageLog, sections: Sections) -> None:
    ranges: list[Ranged] = [*sections, *(loss for _, loss in entered)]
    ends = sorted({x for item in ranges for x in (item.start, item.end)})
    notches = [(loss.start, loss.end) for _, loss in entered if loss.start == loss.end]
    for start, end in (*pairwise(ends), *notches):
        here = [(sls, loss) for sls, loss in entered if loss.start <= start and end <= loss.end]
        if not here:
            continue
        stretch = Extent(here[0][0], start, end)
        for section in sections_under(sections, stretch):
            for name, part in _parts(section, stretch).items():
                on_part = [(sls, loss) for sls, loss in here if _key(loss) in part]
                losses = [loss for _, loss in on_part]
                if losses and all(_is_gone(key, steel, losses) for key, steel in part.items()):
                    sls, last = on_part[-1]
                    sentence = (
                        f"with this {last.thickness:g} in, nothing is left of the {name} "
                        f"from {stretch}; a section without it cannot be rated"
                    )
                    log.error(sls, "thickness", "nothing-left", sentence)


def _is_gone(key: str, steel: Strip, losses: Sequence[SectionLoss]) -> bool:
    own = [_strip(loss) for loss in losses if _key(loss) == key]
    lost = sum(steel.shared_width(strip) * strip.thickness for strip in own)
    return lost >= (steel.high - steel.low - EDGE_SLACK_IN) * steel.thickness
