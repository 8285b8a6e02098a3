"""Reading the commands that all programs share."""

from typing import Literal

from spanrate.deck.commands import Command, Deck, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.loads.vehicles import vehicle_library, vehicle_sets
from spanrate.programs.common.model import (
    LEAST_CAPACITY_FACTOR,
    Identity,
    RatingConditions,
    Traffic,
)
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.special_loads import read_special_loads
from spanrate.programs.common.vehicle_requests import RequestReader


def read_identity(deck: Deck, default_id: str) -> Identity:
    """The names and the page layout. In a deck with errors, whatever is sound is used."""
    titles = [command.text("title") for command in deck.commands if command.keyword == "TTL"]
    inventory, names, layout = (_first(deck, keyword) for keyword in ("SID", "IDN", "CFG"))
    structure, bridge = default_id, None
    if inventory:
        with skipping_unusable():
            road = (f"{inventory.integer(name):04d}" for name in ("route", "segment", "offset"))
            bridge = "-".join((f"{inventory.integer('county'):02d}", *road))
            structure = f"{bridge}-{inventory.text('span').rjust(4, '0')}"
    if names:
        with skipping_unusable():
            structure = names.text("id")
            bridge = names.optional_text("bridge") or bridge
    layout = layout if layout and layout.is_sound else deck.defaults("CFG")
    return Identity(
        titles=tuple(titles),
        id=structure,
        bridge=bridge or structure,
        for_permit_routing=inventory is not None,
        lines_per_page=layout.integer("lines_per_page"),
        top_blank_lines=layout.integer("top_blank_lines"),
    )


def read_traffic(
    deck: Deck,
    log: MessageLog,
    options: RunOptions,
    *,
    default_set: str | None = None,
    method: Literal["LRFR", "LFR"] = "LRFR",
) -> Traffic:
    """SLL, SAL, VEH and RAT. Faults go to the log, and what they spoil is left out.

    `default_set` is rated where the deck has no VEH; `method` picks each set's members. Raises
    DeckError if an agency's vehicle file cannot be used.
    """
    specials = read_special_loads(deck, log)
    vehicles = {**vehicle_library(options.parameter_defs), **specials}
    sets = {
        name: each.lfr if method == "LFR" else each.lrfr
        for name, each in vehicle_sets(options.parameter_defs).items()
    }
    return Traffic(
        vehicles=vehicles,
        special_names=tuple(specials),
        requests=RequestReader(deck, log, vehicles, sets).read(default_set, options.added_vehicles),
        conditions=_conditions(deck, log),
    )


def warn_of_unrated_special_loads(deck: Deck, log: MessageLog) -> None:
    """For a program in which only VEH can ask for one."""
    with skipping_unusable():
        named = {command.text("name") for command in deck.all("VEH")}
        for command in deck.all("SLL"):
            if (name := f"SLL{command.integer('number')}") not in named:
                sentence = f"{name} is not rated; add a line such as VEH {name}, PER"
                log.warning(command, None, "ignored", sentence)


def _conditions(deck: Deck, log: MessageLog) -> RatingConditions:
    with skipping_unusable():
        command = deck.one("RAT")
        condition, system = command.real("condition_factor"), command.real("system_factor")
        if (product := condition * system) < LEAST_CAPACITY_FACTOR:
            sentence = (
                f"the two factors make {product:.4g}, but capacities are multiplied by no less than"
                f" {LEAST_CAPACITY_FACTOR}; enter any further loss as smaller sections"
            )
            log.warning(command, None, "factor-raised", sentence)
        return RatingConditions(
            condition_factor=condition,
            system_factor=system,
            one_direction_adtt=command.optional_real("adtt"),
        )
    return RatingConditions()


def _first(deck: Deck, keyword: str) -> Command | None:
    """Unlike `Deck.first`, this looks past an error in the number of such commands."""
    return next((command for command in deck.commands if command.keyword == keyword), None)
