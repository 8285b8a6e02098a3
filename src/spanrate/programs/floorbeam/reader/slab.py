"""SLB, SCS and SCC: the slab, the bars in it, and what ties it to the steel."""

from spanrate.deck.commands import Deck, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.details import Channels, Studs
from spanrate.programs.floorbeam.model.floorbeam import Slab
from spanrate.programs.floorbeam.reader.rules import refuse
from spanrate.programs.floorbeam.reader.sections import section_records

_WEARING_SURFACE_IN = 0.5


def read_slab(deck: Deck, log: MessageLog) -> Slab:
    slb = deck.one("SLB")
    actual, effective = slb.real("actual_thickness"), slb.real("effective_thickness")
    if round(actual - effective, 9) < _WEARING_SURFACE_IN:
        sentence = (
            f"{actual:g} in is not at least {_WEARING_SURFACE_IN} in more than "
            f"the effective thickness of {effective:g} in"
        )
        log.warning(slb, "actual_thickness", "slab-thickness", sentence)
    if round(effective, 9) % 0.5:
        sentence = f"{effective:g} in is not a multiple of 0.5 in"
        log.warning(slb, "effective_thickness", "slab-thickness", sentence)
    return Slab(
        actual_thickness=actual,
        effective_thickness=effective,
        fc=slb.real("fc"),
        load_density_pcf=slb.real("load_density"),
        modulus_density_pcf=slb.real("modulus_density"),
        rebar_fy=slb.real("rebar_fy"),
    )


def check_composite_slab(deck: Deck, log: MessageLog) -> None:
    slb = deck.one("SLB")
    thickness = slb.real("effective_thickness")
    if thickness == 0:
        sentence = "0 in leaves no slab, but the floorbeam is composite (MAT parameter 2)"
        refuse(log, slb, "effective_thickness", "slab-thickness", sentence)
    for record in section_records(deck):
        with skipping_unusable():
            area, depth = record.real("deck_steel_area"), record.real("deck_steel_depth")
            if area and depth > thickness:
                sentence = f"{depth:g} in is below the effective slab, {thickness:g} in thick"
                log.error(record, "deck_steel_depth", "off-section", sentence)
            elif area and not depth:
                sentence = "0 in puts the bars on top of the slab, which overstates their effect"
                log.warning(record, "deck_steel_depth", "bars-on-top", sentence)


def read_connectors(deck: Deck) -> Studs | Channels | None:
    if scs := deck.first("SCS"):
        return Studs(
            per_row=scs.integer("per_row"),
            diameter=scs.real("diameter"),
            height=scs.real("height"),
            tensile_strength=scs.real("tensile_strength"),
        )
    if scc := deck.first("SCC"):
        return Channels(
            flange_thickness=scc.real("flange_thickness"),
            web_thickness=scc.real("web_thickness"),
            length=scc.real("length"),
            height=scc.real("height"),
        )
    return None
