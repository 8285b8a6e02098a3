"""LLD and LLA: the two loads of live load code F, and the lanes that each takes."""

from collections.abc import Sequence
from dataclasses import replace

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.loading import Lane, MixedTraffic
from spanrate.programs.floorbeam.reader.lanes import records_of_case
from spanrate.programs.floorbeam.reader.rules import listed, refuse

_VEHICLES = {
    "A": "PHL-93",
    "B": "ML-80",
    "C": "P-82",
    "D": "H20",
    "E": "HS20",
    "F": "HL-93",
    "G": "SLL1",
    "H": "SLL2",
    "I": "TK527",
    "J": "EV2",
    "K": "EV3",
    "L": "SU6TV",
}


def lld_vehicles(lld: Record) -> dict[str, str]:
    """The vehicles of live load types "1" and "2"."""
    return {load: _VEHICLES[lld.text(f"load_{load}")] for load in "12"}


def read_mixed_traffic(deck: Deck, log: MessageLog) -> MixedTraffic | None:
    lld = deck.first("LLD")
    if lld is None:
        return None
    vehicles = lld_vehicles(lld)
    if vehicles["1"] == vehicles["2"]:
        sentence = f"{lld.text('load_2')} ({vehicles['2']}) is also type 1; the two must differ"
        refuse(log, lld, "load_2", "duplicate", sentence)
    rated = vehicles.pop(lld.text("rated"))
    (companion,) = vehicles.values()
    return MixedTraffic(
        rated=rated, companion=companion, presence_factor=lld.optional_real("presence_factor")
    )


def assign_vehicles(
    deck: Deck, log: MessageLog, lanes: Sequence[Lane], *, with_sidewalks: bool
) -> tuple[Lane, ...]:
    lld = deck.one("LLD")
    vehicles = lld_vehicles(lld)
    records = records_of_case(deck, log, "LLA", with_sidewalks=with_sidewalks)
    loads = {number: record.text("load") for number, record in records.items()}
    numbers = [lane.number for lane in lanes]
    for number, load in loads.items():
        if load != "N" and number not in numbers:
            sentence = f"there is no lane {number}; UDL gives lane {listed(sorted(numbers))}"
            log.error(records[number], "number", "no-such-lane", sentence)
    # Lanes that symmetry added take the loads of their images, unless LLA speaks of them itself.
    added = set(numbers) - records_of_case(deck, log, "UDL", with_sidewalks=with_sidewalks).keys()
    if not added & loads.keys():
        images = dict(zip(numbers, reversed(numbers), strict=True))
        loads |= {number: loads.get(images[number], "N") for number in added}
    rated = lld.text("rated")
    if rated not in loads.values():
        sentence = f"no lane holds live load type {rated} ({vehicles[rated]}), which LLD rates"
        first = next(iter(records.values()))
        if with_sidewalks:
            log.warning(first, None, "no-rating", f"{sentence}, so it has no rating with sidewalks")
        else:
            log.error(first, None, "no-rating", sentence)
    return tuple(replace(lane, vehicle=vehicles.get(loads.get(lane.number, "N"))) for lane in lanes)
