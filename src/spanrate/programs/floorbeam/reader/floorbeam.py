"""Reads a floorbeam from its deck, reporting all faults in one pass."""

from typing import Literal

from spanrate.deck.commands import Deck, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.reading import read_traffic
from spanrate.programs.floorbeam.model.floorbeam import Bracing, Floorbeam, ReportOptions
from spanrate.programs.floorbeam.reader import fatigue, load_factors, loads, stiffeners
from spanrate.programs.floorbeam.reader.bracing import read_brace_points
from spanrate.programs.floorbeam.reader.framing import read_bays, read_framing, read_stringers
from spanrate.programs.floorbeam.reader.geometry import read_axis, read_geometry
from spanrate.programs.floorbeam.reader.holes import read_holes
from spanrate.programs.floorbeam.reader.live import (
    check_special_loads,
    live_loading_mirrors,
    read_live_loading,
)
from spanrate.programs.floorbeam.reader.losses import read_losses
from spanrate.programs.floorbeam.reader.materials import read_composite, read_materials
from spanrate.programs.floorbeam.reader.rules import attempt, sound
from spanrate.programs.floorbeam.reader.sections import Sections, read_section_type, read_sections
from spanrate.programs.floorbeam.reader.slab import check_composite_slab, read_connectors, read_slab
from spanrate.results.messages import Message

_OUTPUT_COMMANDS = ("OIN", "OSP", "OAN", "OSC", "ORF")
_OUTPUT_POINTS: dict[int, Literal["tenth", "twentieth", "user"]] = {
    1: "tenth",
    2: "twentieth",
    3: "user",
}


def read_floorbeam(deck: Deck, options: RunOptions) -> tuple[Floorbeam, tuple[Message, ...]]:
    """The floorbeam and all the deck's warnings. Raises DeckError, with all messages, on errors."""
    log = MessageLog.of(deck)
    if not deck.commands:
        # A file that was refused as a whole lacks even the definitions of these commands.
        log.raise_errors()
    # Each part is read whether or not the others have faults. Earlier parts fix the points
    # onto which later ones within 0.1 in are moved.
    axis = attempt(lambda: read_axis(deck, log))
    geometry = attempt(lambda: read_geometry(deck, log, axis()))
    materials = attempt(lambda: read_materials(deck, log))
    composite = attempt(lambda: read_composite(deck, log))
    sections = attempt(lambda: read_sections(deck, log, axis(), materials()))
    steel: Sections = ()
    with skipping_unusable():
        steel = sections()
    bays = attempt(lambda: read_bays(deck, log))
    stringers = attempt(lambda: read_stringers(deck, log, axis()))
    framing = attempt(lambda: read_framing(deck, log, axis(), bays(), stringers()))
    concentrated = attempt(lambda: loads.read_concentrated_loads(deck, log, axis()))
    braces = attempt(lambda: read_brace_points(deck, log, axis()))
    losses = attempt(lambda: read_losses(deck, log, axis(), steel))
    holes = attempt(lambda: read_holes(deck, log, axis(), steel))
    transverse = attempt(lambda: stiffeners.read_transverse_stiffeners(deck, log, axis()))
    longitudinal = attempt(
        lambda: stiffeners.read_longitudinal_stiffeners(deck, log, axis(), steel)
    )
    bearing = attempt(lambda: stiffeners.read_bearing_stiffeners(deck, log, axis()))
    distributed = attempt(lambda: loads.read_distributed_loads(deck, log, axis()))
    details = attempt(lambda: fatigue.read_fatigue_details(deck, log, axis(), steel))
    user_points = attempt(lambda: sound(deck.groups("UDA"), axis().point))
    history = attempt(lambda: fatigue.read_truck_history(deck, log))
    weight_classes = attempt(lambda: fatigue.read_weight_classes(deck, log))
    slab = attempt(lambda: read_slab(deck, log))
    live = attempt(lambda: read_live_loading(deck, log, axis()))
    traffic = attempt(lambda: read_traffic(deck, log, options))
    modifiers = attempt(lambda: load_factors.read_load_modifiers(deck, log))
    dead_factors = attempt(lambda: load_factors.read_dead_load_factors(deck, log))
    special_factors = attempt(lambda: load_factors.read_special_load_factors(deck, log))

    with skipping_unusable():
        if composite():
            check_composite_slab(deck, log)
    with skipping_unusable():
        check_special_loads(deck, log, traffic())
    with skipping_unusable():
        stiffeners.check_longitudinal_have_transverse(deck, log, axis(), transverse())
        stiffeners.check_variations_are_stiffened(deck, log, axis(), sections(), transverse())
    with skipping_unusable():
        loaded = [stringer.x for stringer in stringers()] + [load.x for load in concentrated()]
        stiffeners.check_bearing_stiffeners_bear(deck, log, axis(), loaded)
    log.raise_errors()

    ctl, fixity = deck.one("CTL"), loads.read_fixity(deck)
    even_fixity = all(left == right for left, right in (fixity.dead, fixity.live))
    floorbeam = Floorbeam(
        geometry=geometry(),
        framing=framing(),
        symmetric=axis().symmetric and even_fixity and live_loading_mirrors(live(), axis()),
        section_type=read_section_type(deck),
        composite=composite(),
        steel_modulus=deck.one("SLB").real("steel_modulus"),
        sections=sections(),
        losses=losses(),
        holes=holes(),
        slab=slab(),
        bracing=Bracing(
            points=braces(),
            top_flange_continuous=composite() or deck.one("CBR").flag("continuous"),
            staggered_diaphragms=deck.one("GEO").flag("staggered_diaphragms"),
        ),
        use_appendix_a6=ctl.flag("appendix_a"),
        transverse_stiffeners=transverse(),
        longitudinal_stiffeners=longitudinal(),
        bearing_stiffeners=bearing(),
        connectors=read_connectors(deck),
        concentrated_loads=concentrated(),
        distributed_loads=distributed(),
        attachment_weight_fraction=ctl.real("attachment_percent") / 100,
        fixity=fixity,
        live=live(),
        traffic=traffic(),
        load_modifiers=modifiers(),
        load_factors={**dead_factors(), **special_factors()},
        fatigue_details=details(),
        truck_history=history(),
        weight_classes=weight_classes(),
        user_points=axis().whole_places(user_points()),
        report=_report_options(deck),
    )
    return floorbeam, log.messages


def _report_options(deck: Deck) -> ReportOptions:
    commands = map(deck.one, _OUTPUT_COMMANDS)
    return ReportOptions(
        points=_OUTPUT_POINTS[deck.one("CTL").integer("output_points")],
        tables=frozenset(
            name for command in commands for name in command.fields if command.flag(name)
        ),
    )
