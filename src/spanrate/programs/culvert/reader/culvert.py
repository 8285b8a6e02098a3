"""Reading a culvert, with the rules that lie between its commands."""

from collections.abc import Sequence
from dataclasses import dataclass

from spanrate.deck.commands import Deck, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.loads.buried import live_factors
from spanrate.loads.vehicles import special_vehicle
from spanrate.mechanics.frames import UnstableFrameError
from spanrate.programs.common import model as common
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.common.reading import read_traffic, warn_of_unrated_special_loads
from spanrate.programs.culvert.analysis.frame import CulvertFrame
from spanrate.programs.culvert.model import (
    Bars,
    Culvert,
    Geometry,
    LiveCase,
    Soil,
    StandardDrawing,
    Traffic,
)
from spanrate.programs.culvert.reader.hinged_ends import check_range_of_use
from spanrate.programs.culvert.reader.reinforcement import has_corner_steel, read_bars
from spanrate.results.messages import DeckError, Message
from spanrate.results.ratings import Method


@dataclass(frozen=True)
class Reading:
    """`asked` is the deck's own traffic, even where a permit truck takes its place."""

    culvert: Culvert
    traffic: Traffic
    asked: common.Traffic
    messages: tuple[Message, ...]


def read_culvert(deck: Deck, options: RunOptions) -> Reading:
    """Raises DeckError, with all the deck's faults."""
    log, method = MessageLog.of(deck), _method(deck)
    asked = read_traffic(deck, log, options, default_set="AASHTO", method=method)
    warn_of_unrated_special_loads(deck, log)
    fills: tuple[float, ...] = ()
    with skipping_unusable():
        fills = _fills(deck, log)
    with skipping_unusable():
        geometry = _geometry(deck, log)
        hinged = deck.one("CTL").text("model") == "H"
        if hinged:
            check_range_of_use(deck, log, geometry)
        bars = read_bars(deck, log, geometry, hinged=hinged)
        culvert = _culvert(deck, log, geometry, bars, fills, asked.conditions)
        _check_stability(deck, log, culvert)
        log.raise_errors()
        trucks = deck.one("CTL").integer("trucks")
        if options.permit is None:
            traffic = traffic_of(asked.requests, method, trucks)
        else:
            traffic = permit_traffic(options.permit, method, trucks)
        return Reading(culvert, traffic, asked, log.messages)
    raise DeckError(log.messages)


def traffic_of(
    requests: Sequence[common.VehicleRequest], method: Method, trucks_side_by_side: int
) -> Traffic:
    cases = tuple(_live_case(request, method) for request in requests)
    return Traffic(cases=cases, trucks_side_by_side=trucks_side_by_side)


def permit_traffic(trip: PermitTrip, method: Method, trucks_side_by_side: int) -> Traffic:
    vehicle = special_vehicle(trip.name, trip.truck, permit=True)
    return Traffic(
        cases=(_live_case(common.VehicleRequest(vehicle=vehicle, level="permit"), method),),
        trucks_side_by_side=1 if trip.alone else trucks_side_by_side,
        crawl=trip.crawl,
    )


def _live_case(request: common.VehicleRequest, method: Method) -> LiveCase:
    load_factor, presence_factor = live_factors(method, request.level)
    return LiveCase(
        vehicle=request.vehicle,
        level=request.level,
        load_factor=request.load_factor or load_factor,
        presence_factor=request.presence_factor or presence_factor,
    )


def _method(deck: Deck) -> Method:
    with skipping_unusable():
        if deck.one("CTL").text("method") == "LFR":
            return "LFR"
    return "LRFR"


def _fills(deck: Deck, log: MessageLog) -> tuple[float, ...]:
    depths: list[float] = []
    for record in deck.groups("FIL"):
        if (depth := record.real("depth")) in depths:
            log.warning(record, "depth", "duplicate", f"{depth:g} ft is repeated, and rated once")
        else:
            depths.append(depth)
    return tuple(depths)


def _geometry(deck: Deck, log: MessageLog) -> Geometry:
    geo, is_box = deck.one("GEO"), deck.one("CTL").text("shape") == "B"

    def size(name: str, absent_from: str | None) -> float:
        value = geo.optional_real(name) or 0.0
        if absent_from and value:
            log.warning(geo, name, "ignored", f"{value:g} in is ignored: {absent_from} has none")
        return 0.0 if absent_from else value

    open_floor = None if is_box else "a three-sided culvert"
    g = Geometry(
        cells=geo.integer("cells"),
        clear_span=geo.real("clear_span"),
        clear_height=geo.real("clear_height"),
        top_slab_in=geo.real("top_slab"),
        bottom_slab_in=size("bottom_slab", open_floor),
        exterior_wall_in=geo.real("exterior_wall"),
        interior_wall_in=size("interior_wall", "one cell" if geo.integer("cells") == 1 else None),
        top_haunch_in=geo.real("top_haunch"),
        bottom_haunch_in=size("bottom_haunch", open_floor),
        skew_degrees=geo.real("skew"),
    )
    name = "top_haunch" if g.top_haunch_in >= g.bottom_haunch_in else "bottom_haunch"
    if geo.real(name) >= 6 * g.clear_span:
        sentence = f"two haunches of {geo.real(name):g} in fill the {g.clear_span:g}-ft clear span"
        log.error(geo, name, "haunches-meet", sentence)
    elif (both := g.top_haunch_in + g.bottom_haunch_in) >= 12 * g.clear_height:
        sentence = (
            f"the haunches, {both:g} in together, fill the {g.clear_height:g}-ft clear height"
        )
        log.error(geo, name, "haunches-meet", sentence)
    return g


def _culvert(
    deck: Deck,
    log: MessageLog,
    geometry: Geometry,
    bars: tuple[Bars, ...],
    fills: tuple[float, ...],
    conditions: common.RatingConditions,
) -> Culvert:
    ctl, mat, sol, std = deck.one("CTL"), deck.one("MAT"), deck.one("SOL"), deck.first("STD")
    hinged = ctl.text("model") == "H"
    return Culvert(
        method=_method(deck),
        hinged_ends=hinged,
        shear_equation=ctl.optional_text("shear_equation"),
        shear_governs=ctl.flag("shear_governs"),
        geometry=geometry,
        fills=fills,
        fc=mat.real("fc"),
        fy=mat.real("fy"),
        concrete_weight_kcf=mat.real("unit_weight") / 1000,
        soil=Soil(
            weight=sol.real("unit_weight") / 1000,
            largest_lateral=sol.real("largest_pressure") / 1000,
            smallest_lateral=sol.real("smallest_pressure") / 1000,
            interaction_factor=sol.optional_real("interaction_factor"),
            wearing_surface_ksf=sol.real("wearing_surface"),
        ),
        top_fixity=0.0 if hinged else _fixity(deck, log, geometry, bars, "top"),
        bottom_fixity=0.0 if hinged else _fixity(deck, log, geometry, bars, "bottom"),
        bars=bars,
        capacity_factor=conditions.capacity_factor,
        drawing=None
        if std is None
        else StandardDrawing(
            name=std.text("drawing"),
            year=std.optional_integer("year"),
            all_skews=std.flag("all_skews"),
        ),
    )


def _fixity(
    deck: Deck, log: MessageLog, geometry: Geometry, bars: tuple[Bars, ...], corner: str
) -> float:
    cnt = deck.one("CNT")
    percent = cnt.optional_real(corner)
    if corner == "bottom" and not geometry.is_box:
        if percent:
            sentence = f"{percent:g}% is ignored: a three-sided culvert is pinned at its feet"
            log.warning(cnt, corner, "ignored", sentence)
        return 0.0
    has_steel = has_corner_steel(geometry, bars, at_top=corner == "top")
    if percent is None:
        return float(has_steel)
    if percent and not has_steel:
        sentence = (
            f"{percent:g}% is given to corners that lack outside steel in the wall or the slab,"
            " so their moment rests on uncracked concrete"
        )
        log.warning(cnt, corner, "fixity-without-steel", sentence)
    return percent / 100


def _check_stability(deck: Deck, log: MessageLog, culvert: Culvert) -> None:
    # An interior wall is rigid with the slabs and braces them, so only one cell can sway.
    if log.has_errors or culvert.geometry.cells > 1:
        return
    try:
        CulvertFrame(culvert)
    except UnstableFrameError:
        sentence = (
            "the frame is unstable: with hinges at all four corners it can sway freely. Give the"
            " corners their outside steel with RFT, or some fixity with CNT"
        )
        if culvert.geometry.is_box:
            sentence += ", or use the hinged-end model (H on CTL)"
        log.error(deck.first("CNT") or deck.one("GEO"), None, "unstable", sentence)
