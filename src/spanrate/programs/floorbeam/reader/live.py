"""The live loading as a whole: its code, allowances, lanes and sidewalks."""

from collections.abc import Sequence
from typing import cast

from spanrate.deck.commands import Deck
from spanrate.deck.messages import MessageLog
from spanrate.programs.common.model import Traffic
from spanrate.programs.floorbeam.model.loading import (
    DynamicAllowance,
    Lanes,
    LiveLoadCode,
    LiveLoading,
    Roadway,
    Sidewalk,
)
from spanrate.programs.floorbeam.reader.axis import Axis
from spanrate.programs.floorbeam.reader.geometry import read_sidewalks
from spanrate.programs.floorbeam.reader.lanes import (
    lanes_mirror,
    read_lanes,
    warn_if_beyond_ends,
    warn_of_lanes_beside_no_sidewalks,
)
from spanrate.programs.floorbeam.reader.loads import warn_of_sidewalk_loads
from spanrate.programs.floorbeam.reader.mixed_traffic import (
    assign_vehicles,
    lld_vehicles,
    read_mixed_traffic,
)
from spanrate.programs.floorbeam.reader.rules import attempt


def read_live_loading(deck: Deck, log: MessageLog, axis: Axis) -> LiveLoading:
    ctl, geo = deck.one("CTL"), deck.one("GEO")
    mixed = attempt(lambda: read_mixed_traffic(deck, log))
    lanes = attempt(lambda: _lanes(deck, log, axis, ()))
    sidewalks = read_sidewalks(deck, log, axis)
    if not sidewalks:
        warn_of_sidewalk_loads(deck, log)
        warn_of_lanes_beside_no_sidewalks(deck, log)
    elif ctl.text("framing") == "N":
        for walk in sidewalks:
            names = [f"{walk.side}_sidewalk_{edge}" for edge in ("left", "right")]
            reach = walk.left, walk.right
            warn_if_beyond_ends(geo, names, log, axis, "the sidewalk reaches", reach)
    return LiveLoading(
        lanes_with_sidewalks=_lanes(deck, log, axis, sidewalks) if sidewalks else None,
        lanes=lanes(),
        sidewalks=sidewalks,
        mixed=mixed(),
        code=cast(LiveLoadCode, ctl.text("live_load")),
        allowance=DynamicAllowance(
            design=ctl.real("design_allowance"),
            fatigue=ctl.real("fatigue_allowance"),
            permit=ctl.real("permit_allowance"),
        ),
        gage=geo.real("gage"),
        passing_distance=geo.real("passing_distance"),
        single_lane_adtt=ctl.real("single_lane_adtt"),
    )


def _lanes(deck: Deck, log: MessageLog, axis: Axis, sidewalks: Sequence[Sidewalk]) -> Lanes:
    lanes = read_lanes(deck, log, axis, sidewalks)
    if isinstance(lanes, Roadway) or not deck.has("LLD"):
        return lanes
    return assign_vehicles(deck, log, lanes, with_sidewalks=bool(sidewalks))


def live_loading_mirrors(live: LiveLoading, axis: Axis) -> bool:
    """For a symmetric deck, whose sidewalks are always placed alike."""
    cases = [lanes for lanes in (live.lanes, live.lanes_with_sidewalks) if lanes]
    same_loads = len({walk.pedestrian_ksf for walk in live.sidewalks}) <= 1
    return same_loads and all(lanes_mirror(lanes, axis) for lanes in cases)


def check_special_loads(deck: Deck, log: MessageLog, traffic: Traffic) -> None:
    """Each special load that LLD calls for must exist, and each that exists should be used."""
    code = deck.one("CTL").text("live_load")
    used = {request.vehicle.name for request in traffic.requests}
    defined = {f"SLL{sll.integer('number')}": sll for sll in deck.all("SLL")}
    for lld in deck.all("LLD"):
        for load, name in lld_vehicles(lld).items():
            used.add(name)
            if name.startswith("SLL") and name not in defined:
                sentence = f"{lld.text(f'load_{load}')} calls for {name}, which no SLL defines"
                log.error(lld, f"load_{load}", "missing-command", sentence)
    for name, sll in defined.items():
        if code != "E" and name not in used:
            sentence = f"{name} is not rated: neither live load code {code} nor a VEH uses it"
            log.warning(sll, "number", "ignored", sentence)
