"""Supports and concentrated loads: the bare web (D6.5) and bearing stiffeners (6.10.11.2)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.combinations import extreme_factored
from spanrate.programs.floorbeam.checks.details.loaded_web import (
    Seat,
    loaded_web,
    seats_at,
    to_member_end,
)
from spanrate.programs.floorbeam.checks.details.stiffener_sizes import sizes_of
from spanrate.programs.floorbeam.checks.details.vehicles import vehicles_of
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.details import BearingStiffener
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import concentrated_loads, stiffeners
from spanrate.spec.steel.girder import AXIAL_FACTOR, BEARING_FACTOR, CRIPPLING_FACTOR
from spanrate.spec.terms import given

BEARING_STIFFENERS = "USER-INPUT BEARING STIFFENER ANALYSIS"
CONCENTRATED_LOADS = "WEB CONCENTRATED LOAD CHECK"
_WEAK_HYBRID_WEB = 0.7


@dataclass(frozen=True, kw_only=True)
class BareWeb:
    """Factored resistances with N = k. At a change of section, the weaker of `sides` counts."""

    sides: concentrated_loads.LoadedWeb
    k: Array
    yielding: Array
    crippling: Array

    def length_for_yielding(self, load: Array) -> Array:
        rn = given("Rn", load / BEARING_FACTOR, "kip")
        lengths = concentrated_loads.length_against_yielding(self.sides, rn)
        return np.asarray(lengths.value.max(axis=0))

    def length_for_crippling(self, load: Array) -> Array:
        rn = given("Rn", load / CRIPPLING_FACTOR, "kip")
        lengths = concentrated_loads.length_against_crippling(self.sides, rn)
        return np.asarray(lengths.value.max(axis=0))


@dataclass(frozen=True, kw_only=True)
class StiffenerResistance:
    """NaN where there is no stiffener. Resistances are factored."""

    width: Array
    greatest_width: Array
    bearing: Array
    axial: Array


@dataclass(frozen=True, kw_only=True)
class Bearings:
    """Over the places `x`; `load` and `needed` have a row for each vehicle in `cases`."""

    x: Array
    cases: Sequence[Case]
    load: Array
    web: BareWeb
    stiffener: StiffenerResistance
    entered: Mask
    needed: Mask
    verdicts: Sequence[Verdict]


def bearings(ratings: Ratings) -> Bearings | None:
    analysis, floorbeam = ratings.analysis, ratings.analysis.floorbeam
    if not ratings.strength_cases:
        return None
    supports, vehicles = [0.0, floorbeam.geometry.span], vehicles_of(ratings.strength_cases)
    stiffened = {analysis.stations.snap(bar.x): bar for bar in floorbeam.bearing_stiffeners}
    x = np.array(sorted({*supports, *analysis.layout.applied_at.tolist(), *stiffened}))
    load = np.zeros((len(vehicles.cases), len(x)))
    load[:, np.searchsorted(x, supports)] = vehicles.largest(
        extreme_factored(analysis, ratings.strength_cases, "reaction", 1)
    )
    load[:, np.searchsorted(x, analysis.layout.applied_at)] = vehicles.largest(
        extreme_factored(analysis, ratings.strength_cases, "applied", 1)
    )
    at_support, to_end = (x == supports[0]) | (x == supports[1]), to_member_end(analysis, x)
    seat = seats_at(analysis, x, at_support)
    bars = [stiffened.get(at) for at in x.tolist()]
    web = _bare_web(loaded_web(seat, to_end, floorbeam.steel_modulus))
    plates = _stiffener_resistance(bars, seat, to_end, at_support, floorbeam.steel_modulus)

    entered = np.array([bar is not None for bar in bars])
    weak = load > np.minimum(web.yielding, web.crippling)
    needed = weak | (at_support & (floorbeam.section_type != "rolled"))
    ever_needed, cases = needed.any(axis=0), vehicles.cases
    too_wide = ever_needed & (plates.width > plates.greatest_width)
    too_weak = needed & (load > np.minimum(plates.bearing, plates.axial))
    spare, on_bare_steel = entered & ~ever_needed, _loaded_before_the_slab_sets(analysis, x)

    def failure(table: str, letter: str, finding: str, article: str, unmet: Mask) -> Verdict:
        return Verdict(table, letter, finding, article, unmet, x, cases if unmet.ndim > 1 else ())

    def warning(table: str, letter: str, finding: str, article: str, unmet: Mask) -> Verdict:
        own = cases if unmet.ndim > 1 else ()
        return Verdict(table, letter, finding, article, unmet, x, own, "warning")

    wide = "a bearing stiffener is too wide for its thickness"
    overloaded = "a bearing stiffener resists less than its load"
    missing = "a bearing stiffener is missing, unless the connection does its work"
    unneeded = "the web needs no bearing stiffener, though one is given"
    crushed = "the web yields or cripples under a concentrated load, and has no bearing stiffener"
    relieved = "the web alone is too weak, so its bearing stiffener must pass its own check"
    direct = "a concentrated load bears on the bare steel; see that it is spread and braced"
    verdicts = [
        failure(BEARING_STIFFENERS, "A", wide, "6.10.11.2.2", too_wide),
        failure(BEARING_STIFFENERS, "B", overloaded, "6.10.11.2", too_weak),
        failure(BEARING_STIFFENERS, "C", missing, "6.10.11.2.1", needed & ~entered),
        warning(BEARING_STIFFENERS, "D", unneeded, "6.10.11.2.1", spare),
        failure(CONCENTRATED_LOADS, "A", crushed, "D6.5", weak & ~entered),
        warning(CONCENTRATED_LOADS, "B", relieved, "D6.5", weak & entered),
        warning(CONCENTRATED_LOADS, "C", unneeded, "D6.5", spare),
        warning(CONCENTRATED_LOADS, "D", direct, "CD6.5.1", on_bare_steel),
    ]
    return Bearings(
        x=x,
        cases=cases,
        load=load,
        web=web,
        stiffener=plates,
        entered=entered,
        needed=needed,
        verdicts=verdicts,
    )


def _loaded_before_the_slab_sets(analysis: Analysis, x: Array) -> Mask:
    loads = analysis.floorbeam.concentrated_loads
    places = {analysis.stations.snap(load.x) for load in loads if load.load_type in ("DC1", "MC1")}
    return np.array([at in places for at in x.tolist()])


def _bare_web(web: concentrated_loads.LoadedWeb) -> BareWeb:
    yielding = BEARING_FACTOR * concentrated_loads.local_yielding(web, web.k).value
    crippling = CRIPPLING_FACTOR * concentrated_loads.crippling(web, web.k).value
    return BareWeb(
        sides=web,
        k=np.where(yielding[0] <= yielding[1], web.k.value[0], web.k.value[1]),
        yielding=yielding.min(axis=0),
        crippling=crippling.min(axis=0),
    )


def _stiffener_resistance(
    bars: Sequence[BearingStiffener | None],
    seat: Seat,
    to_end: Array,
    at_support: Mask,
    modulus: float,
) -> StiffenerResistance:
    plate, e = (
        sizes_of([bar.stiffener if bar else None for bar in bars]).outstand,
        given("E", modulus),
    )
    pairs, spacing, clearance, welded, contact = np.array(
        [
            (bar.pairs, bar.pair_spacing, bar.clearance or 0.0, bar.welded, bar.contact_width)
            if bar
            else (np.nan,) * 5
            for bar in bars
        ]
    ).T
    tw, width, fys = seat.web_thickness, plate.b.value, plate.fy.value
    past_flange = np.maximum(width - (seat.flange_width - tw) / 2, 0)
    touching = np.maximum(np.minimum(contact, width) - past_flange, 0)
    bearing = stiffeners.fitted_end_bearing(given("Apn", 2 * pairs * touching) * plate.t, plate.fy)

    group, reach = (pairs - 1) * spacing, stiffeners.WEB_STRIP_THICKNESSES * tw
    strip = group + reach + np.clip(to_end + clearance - group / 2, 0, reach)
    # Over a support that it runs across, a weak hybrid web has yielded in bending already.
    spent = at_support & (to_end > 0) & (seat.web_fy < _WEAK_HYBRID_WEB * seat.flange_fy)
    strip = strip * welded * ~spent * np.minimum(seat.web_fy / fys, 1)
    area, inertia = stiffeners.bearing_column(
        plate, given("n", pairs), given("tw", tw, "in"), given("bw", strip, "in")
    )
    # At a change of section, half of the column lies on each side.
    axial = stiffeners.column_resistance(
        given("A", area.value.mean(axis=0), "in^2"),
        given("I", inertia.value.mean(axis=0), "in^4"),
        given("D", np.max(seat.web_depth, axis=0), "in"),
        plate.fy,
        e,
    )
    return StiffenerResistance(
        width=width,
        greatest_width=stiffeners.greatest_outstand(plate, e).value,
        bearing=BEARING_FACTOR * bearing.value.min(axis=0),
        axial=AXIAL_FACTOR * axial.value,
    )
