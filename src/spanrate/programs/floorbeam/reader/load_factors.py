"""LDF and the load modifiers of CTL."""

from math import prod

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.cases import LOAD_MODIFIER_LIMITS
from spanrate.programs.floorbeam.model.loading import UserLoadFactors
from spanrate.programs.floorbeam.reader.loads import first_loads
from spanrate.programs.floorbeam.reader.rules import by_key

LIMIT_STATES = {
    "strength_i": "Strength I",
    "strength_ip": "Strength IP",
    "strength_ia": "Strength IA",
    "strength_ii": "Strength II",
    "service_ii": "Service II",
    "service_iia": "Service IIA",
    "service_iib": "Service IIB",
}
_MODIFIERS = ("importance", "ductility", "redundancy")


def read_load_modifiers(deck: Deck, log: MessageLog) -> tuple[float, float, float]:
    ctl = deck.one("CTL")
    importance, ductility, redundancy = modifiers = [ctl.real(name) for name in _MODIFIERS]
    least, most = LOAD_MODIFIER_LIMITS
    for name, value in zip(_MODIFIERS, modifiers, strict=True):
        if value != 1.0:
            sentence = (
                f"{value:g} is not the 1.0 that PennDOT requires; "
                f"the three modifiers multiply to {prod(modifiers):.3f}, "
                f"and their product is kept between {least:g} and {most:g}"
            )
            log.warning(ctl, name, "load-modifier", sentence)
    return importance, ductility, redundancy


def read_dead_load_factors(deck: Deck, log: MessageLog) -> UserLoadFactors:
    """Those of MC1 and MC2."""
    commands, loads = _commands(deck, log), first_loads(deck)
    factors = {}
    for load in ("MC1", "MC2"):
        states = LIMIT_STATES | ({"construction": "Construction"} if load == "MC1" else {})
        if ldf := commands.get(load):
            for name, state in states.items():
                needed = load in loads and (name != "strength_ip" or deck.has("PLD"))
                if needed and not ldf.given(name):
                    sentence = f"is blank, but the deck's {load} loads need a factor at {state}"
                    log.error(ldf, name, "missing-value", sentence)
            factors[load] = _factors(ldf, log, states)
        elif load in loads:
            sentence = f"{load} loads have no factors of their own; add an LDF {load} command"
            log.error(loads[load], "load_type", "missing-command", sentence)
    return factors


def read_special_load_factors(deck: Deck, log: MessageLog) -> UserLoadFactors:
    commands = _commands(deck, log)
    factors, used = {}, {"MC1", "MC2"}
    for sll in deck.all("SLL"):
        own = str(sll.integer("number"))
        name = f"SLL{own}"
        key = own if own in commands else "SLL"
        if ldf := commands.get(key):
            used.add(key)
            factors[name] = _factors(ldf, log, LIMIT_STATES)
            if not any(factors[name].values()):
                sentence = f"every factor is 0 or blank, so {name} is rated at no limit state"
                log.warning(ldf, None, "no-rating", sentence)
    for key, ldf in commands.items():
        if key not in used:
            sentence = f"{key} applies to none of the deck's special loads, and is ignored"
            log.warning(ldf, "load", "ignored", sentence)
    return factors


def _commands(deck: Deck, log: MessageLog) -> dict[str, Record]:
    return by_key(log, deck.all("LDF"), "load", Record.text)


def _factors(ldf: Record, log: MessageLog, states: dict[str, str]) -> dict[str, float]:
    if "construction" not in states and (unused := ldf.optional_real("construction")):
        log.warning(ldf, "construction", "ignored", f"{unused:g} is ignored; only MC1 takes one")
    return {state: ldf.optional_real(name) or 0.0 for name, state in states.items()}
