"""FCL, FDL and SFX: permanent loads on the floorbeam, and the fixity of its ends."""

from dataclasses import replace
from typing import cast

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.loading import (
    ConcentratedLoad,
    DistributedLoad,
    Fixity,
    LoadType,
)
from spanrate.programs.floorbeam.reader.axis import Axis
from spanrate.programs.floorbeam.reader.rules import every, sound

_LOAD_COMMANDS = ("FCL", "SCL", "FDL", "SDL")


def read_concentrated_loads(
    deck: Deck, log: MessageLog, axis: Axis
) -> tuple[ConcentratedLoad, ...]:
    return axis.whole_points(
        every(deck.groups("FCL"), lambda record: concentrated_load(record, log, axis.point(record)))
    )


def read_distributed_loads(deck: Deck, log: MessageLog, axis: Axis) -> tuple[DistributedLoad, ...]:
    return axis.whole_ranges(
        sound(
            sound(deck.groups("FDL"), axis.extent),
            lambda extent: distributed_load(extent.record, log, extent.start, extent.end),
        ),
        turn=lambda load: replace(load, start_klf=load.end_klf, end_klf=load.start_klf),
    )


def concentrated_load(record: Record, log: MessageLog, x: float) -> ConcentratedLoad:
    return ConcentratedLoad(load_type=_load_type(record, log, "kip"), x=x, kip=record.real("kip"))


def distributed_load(record: Record, log: MessageLog, start: float, end: float) -> DistributedLoad:
    return DistributedLoad(
        load_type=_load_type(record, log, min("start_klf", "end_klf", key=record.real)),
        start=start,
        end=end,
        start_klf=record.real("start_klf"),
        end_klf=record.real("end_klf"),
    )


def _load_type(record: Record, log: MessageLog, least_magnitude: str) -> LoadType:
    load_type = cast(LoadType, record.text("load_type"))
    # PFWS is meant to be negative: it takes the wearing surface off under the sidewalks.
    if load_type != "PFWS":
        warn_if_upward(record, log, least_magnitude)
    return load_type


def warn_if_upward(record: Record, log: MessageLog, name: str) -> None:
    if (value := record.real(name)) < 0:
        unit = record.definition.parameters[name].unit
        log.warning(record, name, "upward-load", f"{value:g} {unit} is below 0, so it acts upward")


def first_loads(deck: Deck) -> dict[str, Record]:
    """The first load of each type in the deck, on the floorbeam or on a stringer."""
    commands = [command for command in deck.commands if command.keyword in _LOAD_COMMANDS]
    records = [record for command in commands for record in command.records]
    return dict(sound(reversed(records), lambda record: (record.text("load_type"), record)))


def warn_of_sidewalk_loads(deck: Deck, log: MessageLog) -> None:
    """For a deck without sidewalks."""
    for load_type, record in first_loads(deck).items():
        if load_type in ("PDC2", "PFWS"):
            sentence = f"{load_type} loads act only with sidewalks, and GEO places none"
            log.warning(record, "load_type", "ignored", sentence)


def read_fixity(deck: Deck) -> Fixity:
    sfx = deck.first("SFX")
    if sfx is None:
        return Fixity()
    right_dead = "right_dead" if sfx.given("right_dead") else "left_dead"
    return Fixity(
        dead=(sfx.real("left_dead") / 100, sfx.real(right_dead) / 100),
        live=(sfx.real("left_live") / 100, sfx.real("right_live") / 100),
    )
