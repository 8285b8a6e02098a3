"""FSP and SLC: the floor system, with the loads that SCL and SDL put on its stringers."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.floorbeam import Framing
from spanrate.programs.floorbeam.model.loading import ConcentratedLoad, DistributedLoad, Stringer
from spanrate.programs.floorbeam.reader.axis import Axis, beyond, same_point, tidy
from spanrate.programs.floorbeam.reader.loads import concentrated_load, distributed_load
from spanrate.programs.floorbeam.reader.rules import (
    every,
    listed,
    numbered,
    refuse,
    sound,
)


def read_bays(deck: Deck, log: MessageLog) -> list[Record]:
    """The FSP group of each floorbeam but the last, in order."""
    count = deck.one("CTL").integer("floorbeam_count")
    bays = numbered(log, deck.groups("FSP"))
    if last := bays.pop(count, None):
        sentence = f"{count} is the last floorbeam and has no next one; its spacing is ignored"
        log.warning(last, "number", "ignored", sentence)
    if missing := [number for number in range(1, count) if number not in bays]:
        sentence = (
            f"{count} floorbeams need a spacing for each but the last, "
            f"and FSP gives none for floorbeam {listed(missing)}"
        )
        refuse(log, deck.one("CTL"), "floorbeam_count", "numbering-gap", sentence)
    return list(bays.values())


def read_framing(
    deck: Deck, log: MessageLog, axis: Axis, bays: Sequence[Record], stringers: Sequence[Stringer]
) -> Framing:
    ctl = deck.one("CTL")
    spacings = tuple(bay.real("spacing") for bay in bays)
    loaded = _with_loads(deck, log, axis, stringers, spacings)
    images = sorted(axis.images(loaded), key=lambda stringer: stringer.x)
    loaded += [replace(image, number=n) for n, image in enumerate(images, len(loaded) + 1)]
    framing = Framing(
        floorbeam_number=ctl.integer("floorbeam_number"),
        spacings=spacings,
        continuous=(False, *(bool(loaded) and bay.flag("continuous") for bay in bays[1:])),
        stringers=tuple(sorted(loaded, key=lambda stringer: stringer.x)),
    )
    if framing.closely_spaced:
        sentence = (
            f"floorbeams are {max(framing.adjacent_spacings):g} ft apart, 6 ft or less, and have "
            "no stringers: the live load code's lane reaction is S/6 times the heaviest axle, "
            "with no lane load, which is below what the lever rule gives"
        )
        bay = bays[min(framing.floorbeam_number, len(bays)) - 1]
        log.warning(bay, "spacing", "close-floorbeams", sentence)
    return framing


def read_stringers(deck: Deck, log: MessageLog, axis: Axis) -> list[Stringer]:
    """Those entered, left to right, as yet without their loads."""
    ctl = deck.one("CTL")
    if ctl.text("framing") == "N":
        if count := ctl.optional_integer("stringer_count"):
            sentence = f"{count} is ignored, as framing type N has no stringers"
            log.warning(ctl, "stringer_count", "ignored", sentence)
        return []
    records = numbered(log, deck.groups("SLC"))
    stringers = every(records, lambda n: Stringer(number=n, x=axis.point(records[n])))
    stringers.sort(key=lambda stringer: stringer.x)
    for left, right in pairwise(stringers):
        if left.x == right.x:
            sentence = f"{right.x:g} ft is also the place of stringer {left.number}"
            log.error(records[right.number], "x", "duplicate", sentence)
    count, total = ctl.integer("stringer_count"), len(axis.whole_points(stringers))
    last = max(records) if axis.symmetric else count
    if missing := [number for number in range(1, last + 1) if number not in records]:
        sentence = f"there are {count} stringers, but SLC does not place stringer {listed(missing)}"
        refuse(log, ctl, "stringer_count", "numbering-gap", sentence)
    if count not in (len(stringers), total):
        sentence = (
            f"{count} is neither the {len(stringers)} stringers that SLC places "
            f"nor the {total} that they mirror to"
        )
        log.error(ctl, "stringer_count", "stringer-count", sentence)
    elif total == 1:
        sentence = "1 stringer cannot carry a deck; at least 2 are needed"
        log.error(ctl, "stringer_count", "stringer-count", sentence)
    return stringers


def _with_loads(
    deck: Deck,
    log: MessageLog,
    axis: Axis,
    stringers: Sequence[Stringer],
    spacings: Sequence[float],
) -> list[Stringer]:
    def carrier(record: Record) -> int:
        number = record.integer("stringer")
        # Without symmetry, the parameter's limits and the numbering of SLC see to this.
        if axis.symmetric and number > len(stringers):
            sentence = (
                f"stringer {number} is past the centre; with symmetry (CTL parameter 8), "
                f"load only the {len(stringers)} that SLC places"
            )
            refuse(log, record, "stringer", "past-centre", sentence)
        return number

    def point(record: Record) -> tuple[int, ConcentratedLoad]:
        return carrier(record), concentrated_load(record, log, _station(record, log, spacings, ""))

    def spread(record: Record) -> tuple[int, DistributedLoad]:
        start, end = every(("start_", "end_"), lambda at: _station(record, log, spacings, at))
        if not beyond(end, start):
            sentence = (
                f"the load ends {end:g} ft from the first floorbeam, "
                f"which is not beyond its start at {start:g} ft"
            )
            refuse(log, record, "end_distance", "range-reversed", sentence)
        return carrier(record), distributed_load(record, log, start, end)

    points, spreads = sound(deck.groups("SCL"), point), sound(deck.groups("SDL"), spread)
    return [
        replace(
            stringer,
            concentrated=tuple(load for number, load in points if number == stringer.number),
            distributed=tuple(load for number, load in spreads if number == stringer.number),
        )
        for stringer in stringers
    ]


def _station(record: Record, log: MessageLog, spacings: Sequence[float], prefix: str) -> float:
    """A span number and a distance, as a distance from the first floorbeam."""
    span, distance = record.integer(f"{prefix}span"), record.real(f"{prefix}distance")
    if span == len(spacings) + 1 and same_point(distance, 0.0):
        return sum(spacings)
    if not 1 <= span <= len(spacings):
        sentence = f"there is no span {span}; the stringers have spans 1 to {len(spacings)}"
        refuse(log, record, f"{prefix}span", "no-such-span", sentence)
    if same_point(distance, 0.0):
        return sum(spacings[: span - 1], 0.0)
    if not beyond(spacings[span - 1], distance):
        return sum(spacings[:span])
    return tidy(sum(spacings[: span - 1]) + distance)
