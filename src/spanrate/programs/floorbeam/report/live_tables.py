"""Unfactored effects of vehicles and pedestrians."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.floorbeam.analysis.envelopes import Envelope
from spanrate.programs.floorbeam.analysis.live_loads import VehicleEffects
from spanrate.programs.floorbeam.analysis.structure import Quantity
from spanrate.programs.floorbeam.cases import FATIGUE_LOAD, Loading
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Column, Legend, Table

_OWN_OPTION = {"HS20": "hs20_effects", "H20": "h20_effects", FATIGUE_LOAD: "fatigue_effects"}
_FORMATS: dict[Quantity, tuple[str, int]] = {
    "moment": ("k-ft", 1),
    "shear": ("kips", 2),
    "deflection": ("in", 3),
    "reaction": ("kips", 2),
    "rotation": ("radians", 6),
}


@dataclass(frozen=True, kw_only=True)
class _Load:
    """`codes` names the loading behind each extreme, where the vehicle has more than one."""

    name: str
    envelope: Envelope
    # How the titles of the effects, and of the reactions, end.
    effects_ending: str
    reactions_ending: str
    subtitle: str = ""
    codes: np.ndarray | None = None
    notes: Sequence[str | Legend] = ()


def live_tables(tabulator: Tabulator) -> Iterator[Table]:
    for load in _loads(tabulator):
        if tabulator.wants("live_effects"):
            yield from _moments(tabulator, load)
            yield from _shears(tabulator, load)
        if tabulator.wants("live_reactions"):
            yield _reactions(tabulator, load)


def _loads(tabulator: Tabulator) -> Iterator[_Load]:
    analysis = tabulator.analysis
    for loading, vehicles in analysis.live.items():
        loads = [_vehicle(tabulator, loading, vehicle) for vehicle in vehicles]
        option = _OWN_OPTION.get(loading.vehicle)
        if len(loads) > 1:
            first, second = (vehicle.envelope for vehicle in vehicles)
            total = replace(
                first,
                extremes=first.extremes + second.extremes,
                knot_loads=first.knot_loads + second.knot_loads,
            )
            loads.append(
                replace(
                    loads[0], name="TOT VEHICLE", subtitle="", envelope=total, codes=None, notes=()
                )
            )
        elif option and not tabulator.wants(option):
            continue
        yield from loads
    for side, envelope in analysis.pedestrians.items():
        name = f"{side.upper()} SW PED"
        yield _Load(
            name=name, envelope=envelope, effects_ending=", UNFACTORED", reactions_ending=""
        )


def _vehicle(tabulator: Tabulator, loading: Loading, vehicle: VehicleEffects) -> _Load:
    floorbeam, reaction = tabulator.analysis.floorbeam, vehicle.reaction
    walks = (", W/ SW" if loading.sidewalks else ", W/O SW") if floorbeam.live.sidewalks else ""
    special = vehicle.name in floorbeam.traffic.special_names
    subtitle = [vehicle.name] * special + ["as rated for VEH"] * loading.requested
    notes: list[str | Legend] = [
        f"One lane bears on the floorbeam with at most {reaction.largest:.2f} kips and at least "
        f"{reaction.smallest:z.2f} kips, with a dynamic allowance of {reaction.impact:.2f}."
    ]
    patterns = {p.code: p.label for p in reaction.vehicle.patterns if p.code.strip()}
    if patterns:
        notes.append(Legend("LC, the loading that governs:", sorted(patterns.items())))
    return _Load(
        name="SPECIAL" if special else vehicle.name,
        envelope=vehicle.envelope,
        effects_ending=f", {'UNF.' if walks else 'UNFACTORED'}{walks}, INCL. IMPACT",
        reactions_ending=f"{walks}, INCL. IMPACT",
        subtitle=", ".join(subtitle),
        codes=_codes(tabulator, vehicle) if patterns else None,
        notes=notes,
    )


def _codes(tabulator: Tabulator, vehicle: VehicleEffects) -> np.ndarray:
    lanes = vehicle.placements.reaction[vehicle.envelope.source]
    lifting = ~(lanes > 0).any(axis=2)
    usual, sagging = (
        np.where(lifting, reaction.code(True), reaction.code(False))
        for reaction in (vehicle.reaction, vehicle.deflection_reaction)
    )
    codes = np.where(tabulator.analysis.layout.mask("deflection"), sagging, usual)
    return np.where(vehicle.envelope.extremes == 0, "", codes)


def _extremes(
    tabulator: Tabulator, load: _Load, quantity: Quantity, headings: tuple[str, str], group: str
) -> list[tuple[Column, ArrayLike]]:
    rows, (unit, decimals) = tabulator.analysis.layout[quantity], _FORMATS[quantity]
    found: list[tuple[Column, ArrayLike]] = []
    for extreme, heading in enumerate(headings):
        found.append(
            (Column(heading, unit, decimals, group), load.envelope.extremes[extreme, rows])
        )
        if load.codes is not None:
            found.append((Column("LC", group=group), load.codes[extreme, rows]))
    return found


def _signed(
    tabulator: Tabulator, load: _Load, quantity: Quantity
) -> list[tuple[Column, ArrayLike]]:
    return _extremes(
        tabulator, load, quantity, ("Positive", "Negative"), f"Maximum {quantity.title()}"
    )


def _table(
    tabulator: Tabulator, load: _Load, what: str, found: Sequence[tuple[Column, ArrayLike]]
) -> Iterator[Table]:
    columns, cells = zip(*found, strict=True)
    title = f"{load.name} LL ANALYSIS ({what}{load.effects_ending})"
    return tabulator.by_station(title, columns, [Layer(cells)], load.notes, subtitle=load.subtitle)


def _moments(tabulator: Tabulator, load: _Load) -> Iterator[Table]:
    found, group = _signed(tabulator, load, "moment"), "Maximum Relative Moment"
    places, peaks = tabulator.analysis.enveloper.relative_peaks(load.envelope)
    for heading, x, peak in zip(("Positive", "Negative"), places, peaks, strict=True):
        found += [(Column("Dist.", "ft", 3, group), x), (Column(heading, "k-ft", 1, group), peak)]
    return _table(tabulator, load, "MOMENTS", found)


def _shears(tabulator: Tabulator, load: _Load) -> Iterator[Table]:
    found = _signed(tabulator, load, "shear")
    if load.name == FATIGUE_LOAD:
        return _table(tabulator, load, "SHEARS", found)
    what = "SHEARS & DEFLECTIONS" if load.name.endswith("SW PED") else "SHEARS & DEFLECT."
    return _table(tabulator, load, what, found + _signed(tabulator, load, "deflection"))


def _reactions(tabulator: Tabulator, load: _Load) -> Table:
    found = [
        *_extremes(tabulator, load, "reaction", ("Maximum\nReaction", "Minimum\nReaction"), ""),
        *_extremes(tabulator, load, "rotation", ("Maximum\nRotation", "Minimum\nRotation"), ""),
    ]
    return Table(
        f"{load.name} LL ANALYSIS (REACTIONS{load.reactions_ending})",
        [Column("Support\nNo.", "", 0), *(column for column, _ in found)],
        list(zip((1, 2), *(np.asarray(cells).tolist() for _, cells in found), strict=True)),
        load.notes,
        subtitle=load.subtitle,
    )
