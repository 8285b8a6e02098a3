"""Reading a deck's own vehicles: SLL and SAL."""

from collections.abc import Mapping, Sequence

from spanrate.deck.commands import Command, Deck, Record, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.loads.vehicles import Vehicle, special_vehicle
from spanrate.mechanics.trucks import MOST_AXLES, Truck


def special_name(number: int) -> str:
    return f"SLL{number}"


def read_special_loads(deck: Deck, log: MessageLog) -> dict[str, Vehicle]:
    """The special loads by name, in order of number. One that has an error is left out."""
    loadings: dict[int, Command] | None = None
    axles: dict[int, list[Record]] | None = None
    with skipping_unusable():
        loadings = _loadings(deck.all("SLL"), log)
    with skipping_unusable():
        axles = _axles(deck.all("SAL"), log)
    if loadings is None or axles is None:
        return {}
    _check_pairing(loadings, axles, log)
    vehicles = {}
    for number in sorted(loadings.keys() & axles.keys()):
        with skipping_unusable():
            if vehicle := _vehicle(loadings[number], axles[number], log):
                vehicles[vehicle.name] = vehicle
    return vehicles


def _loadings(commands: Sequence[Command], log: MessageLog) -> dict[int, Command]:
    loadings: dict[int, Command] = {}
    for command in commands:
        number = command.integer("number")
        if (first := loadings.setdefault(number, command)) is not command:
            sentence = f"special load {number} is already defined on line {first.line}"
            log.error(command, "number", "duplicate", sentence)
    for number, command in loadings.items():
        if number > 1 and number - 1 not in loadings:
            sentence = f"there is no special load {number - 1} before {number}; number them from 1"
            log.error(command, "number", "numbering-gap", sentence)
    return loadings


def _axles(commands: Sequence[Command], log: MessageLog) -> dict[int, list[Record]]:
    """A truck goes on in a later SAL only while its last spacing says that an axle follows."""
    axles: dict[int, list[Record]] = {}
    for command in commands:
        number = command.integer("number")
        so_far = axles.setdefault(number, [])
        if so_far and so_far[-1].real("axle_spacing") == 0:
            sentence = (
                f"special load {number} already ended with the spacing of 0 on line"
                f" {so_far[-1].line}; to continue it, give the distance to the next axle there"
            )
            log.error(command, "number", "duplicate", sentence)
        else:
            so_far += command.groups
    return axles


def _check_pairing(
    loadings: Mapping[int, Command], axles: Mapping[int, Sequence[Record]], log: MessageLog
) -> None:
    for number in sorted(loadings.keys() - axles.keys()):
        sentence = f"special load {number} has no SAL command to give its axles"
        log.error(loadings[number], "number", "missing-command", sentence)
    for number in sorted(axles.keys() - loadings.keys()):
        sentence = f"special load {number} has no SLL command"
        log.error(axles[number][0], "number", "missing-command", sentence)


def _vehicle(loading: Command, axles: Sequence[Record], log: MessageLog) -> Vehicle | None:
    name = special_name(loading.integer("number"))
    if len(axles) > MOST_AXLES:
        sentence = f"{name} has {len(axles)} axles, and the limit is {MOST_AXLES}"
        log.error(axles[MOST_AXLES], "axle_load", "too-many", sentence)
        return None
    *spacings, last = (axle.real("axle_spacing") for axle in axles)
    if last != 0:
        sentence = f"the spacing after the last axle must be 0, not {last} ft; is an axle missing?"
        log.error(axles[-1], "axle_spacing", "last-spacing", sentence)
        return None
    for axle, spacing in zip(axles, spacings, strict=False):
        if spacing == 0:
            sentence = "0 ft does not end the truck here: the next axle acts at the same point"
            log.warning(axle, "axle_spacing", "zero-spacing", sentence)
    loads = [axle.real("axle_load") for axle in axles]
    if not any(loads) and not loading.real("lane_load"):
        log.error(axles[0], "axle_load", "no-load", f"{name} has no axle load and no lane load")
        return None
    return special_vehicle(
        name,
        Truck(loads, spacings, percent_increase=loading.real("percent_increase")),
        lane_load=loading.real("lane_load"),
        neglects_relieving_axles=not loading.flag("axle_effect"),
        permit=loading.text("vehicle_type") == "P",
    )
