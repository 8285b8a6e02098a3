"""A calculation sheet for each governing rating, from the lane reaction to the rating factor."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.common.sheets import rating_sheet, step
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.floor_system import LaneReaction
from spanrate.programs.floorbeam.analysis.live_loads import VehicleEffects
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.governing_load import GoverningLoad, governing_load
from spanrate.rating.governing import governing
from spanrate.report.document import Sheet, SheetPart, Step
from spanrate.spec.workings import figure

_WHEEL_NOTE = (
    "y1 and y2 are the floorbeam's influence ordinates under the wheels, and m the multiple "
    "presence factor."
)
_LOAD_NOTE = (
    "Effects are positive in the direction being rated. A name with g is the load factor of the "
    "effect beside it; unfactored permanent effects are those of the analysis tables. Section "
    "moduli and plastic moments are those of the section-property tables."
)


def sheets_of(ratings: Ratings) -> Iterator[Sheet]:
    analysis = ratings.analysis
    for block, point in governing(ratings.blocks):
        load = governing_load(ratings, block, point)
        capacity_at = load.check.capacity_at
        weakest = point if capacity_at is None else int(capacity_at[load.row, point])
        parts = [
            part
            for symbol, vehicle in zip(("LL", "beside"), load.vehicles, strict=False)
            for part in _live_load(analysis, load, vehicle, symbol)
        ]
        yield rating_sheet(
            block.rating(point),
            load.check,
            (load.row, point),
            before=parts,
            load_note=f"{_place(analysis, load.station)} {_LOAD_NOTE}",
            resistance_note=f"{_place(analysis, weakest)} {_section_note(analysis, weakest)}",
        )


def _place(analysis: Analysis, station: int) -> str:
    stations = analysis.stations
    side = "right" if stations.right_side[station] else "left"
    where = f"Just {side} of" if stations.two_sided[station] else "At"
    return f"{where} {stations.x[station]:z.3f} ft."


def _section_note(analysis: Analysis, station: int) -> str:
    section = analysis.net[station]
    sizes = [
        f"{name} {width:.5g} x {thickness:.5g}"
        for name, width, thickness in (
            ("Web", section.web_depth, section.web_thickness),
            ("top flange", section.top.width, section.top.thickness),
            ("bottom flange", section.bottom.width, section.bottom.thickness),
        )
    ]
    if section.slab:
        slab = section.slab
        sizes.append(f"slab {slab.width:.5g} x {slab.thickness:.5g} with n = {slab.modular_ratio}")
    return f"{', '.join(sizes)}; in inches, with plates merged and losses taken off."


def _signed(value: float) -> str:
    return f"({figure(value)})" if value < 0 else figure(value)


def _live_load(
    analysis: Analysis, load: GoverningLoad, vehicle: VehicleEffects, symbol: str
) -> Iterator[SheetPart]:
    trucks = load.trucks(vehicle)
    reactions = [
        found
        for uplift in sorted({truck.reaction < 0 for truck in trucks})
        for found in _lane_reaction(analysis, vehicle.reaction, uplift)
    ]
    if reactions:
        yield SheetPart(f"One lane of {vehicle.name} on the floorbeam", reactions)
    letter, unit = ("V", "kip") if load.quantity == "shear" else ("M", "kip-ft")
    gage, steps, total = analysis.floorbeam.live.gage, [], []
    for number, truck in enumerate(trucks, start=1):
        wheels = np.array([truck.left_wheel, truck.left_wheel + gage])
        y1, y2 = (load.sign * analysis.enveloper.lines.at(wheels)[:, load.effect]).tolist()
        total.append(truck.reaction / 2 * (y1 + y2))
        steps.append(
            step(
                f"Truck with wheels at {wheels[0]:z.3f} and {wheels[1]:z.3f} ft",
                f"{letter}{number}",
                total[-1],
                unit,
                equation=f"{'Ru' if truck.reaction < 0 else 'R'} / 2 * (y1 + y2)",
                numbers=f"{_signed(truck.reaction)} / 2 * ({figure(y1)} + {_signed(y2)})",
            )
        )
    source = load.placement(vehicle)
    names = " + ".join(found.symbol for found in steps) or "0"
    equation = f"m * ({names})"
    numbers = (
        f"{figure(vehicle.placements.presence[source])} * ({' + '.join(map(_signed, total)) or 0})"
    )
    note = _WHEEL_NOTE
    if analysis.enveloper.restraint is not None:
        held = load.sign * float(analysis.enveloper.restraint[load.effect])
        equation += " + r * Mmax"
        numbers += f" + {_signed(held)} * {_signed(float(vehicle.envelope.peak_moment[source]))}"
        note += (
            " Mmax is their largest simple-span moment, and r the effect here of end moments that"
            " are SFX's live-load percentages of 1 kip-ft."
        )
    value = load.sign * float(vehicle.envelope.extremes[int(load.sign < 0), load.effect])
    steps.append(
        step(
            "Unfactored effect",
            letter + symbol,
            value,
            unit,
            equation=equation,
            numbers=numbers,
            article="3.6.1.1.2",
        )
    )
    yield SheetPart(f"{vehicle.name} across the deck", steps, note)


def _lane_reaction(analysis: Analysis, reaction: LaneReaction, uplift: bool) -> Iterator[Step]:
    symbol, value = ("Ru", reaction.smallest) if uplift else ("R", reaction.largest)
    impact = figure(reaction.impact)
    if reaction.moving is None:
        spacing, axle = analysis.floorbeam.framing.average_spacing, reaction.vehicle.heaviest_axle
        numbers = f"{figure(spacing)} / 6 * {figure(axle)} * {impact}"
        what = "Lane reaction, from the heaviest axle"
        yield step(
            what,
            symbol,
            value,
            "kip",
            equation="S / 6 * P * IM",
            numbers=numbers,
            article="4.6.2.2.2f",
        )
        return
    extreme = reaction.moving.smallest if uplift else reaction.moving.largest
    pattern, placed = reaction.vehicle.patterns[int(extreme.pattern[0])], extreme.placement(0)
    ordinates = analysis.stringer_line.at(placed.positions)[0]
    acting = np.flatnonzero(np.abs(placed.loads * ordinates) > 1e-9)
    axles, lane = float(extreme.axle_part[0]), float(extreme.lane_part[0])
    places = ", ".join(f"{x:z.2f}" for x in placed.positions[acting])
    yield step(
        f"Axles at {places} ft from floorbeam 1, times the reaction's influence ordinates",
        "Ra",
        axles,
        "kip",
        equation="sum(P * y)",
        numbers=" + ".join(f"{figure(placed.loads[i])} * {_signed(ordinates[i])}" for i in acting),
    )
    equation, numbers = "IM * Ra", f"{impact} * {_signed(axles)}"
    if pattern.lane_load:
        product = f"{figure(pattern.lane_load)} * {_signed(lane / pattern.lane_load)}"
        what = "Lane load, times the area of the influence line that adds"
        yield step(what, "Rw", lane, "kip", equation="w * A", numbers=product)
        equation, numbers = f"{equation} + Rw", f"{numbers} + {_signed(lane)}"
        if pattern.equivalent_lane:
            equation, numbers = "IM * (Ra + Rw)", f"{impact} * ({figure(axles)} + {_signed(lane)})"
    if pattern.scale != 1:
        equation, numbers = (f"{figure(pattern.scale)} * ({text})" for text in (equation, numbers))
    what = f"{'Uplift' if uplift else 'Lane reaction'}: {pattern.label}"
    yield step(what, symbol, value, "kip", equation=equation, numbers=numbers, article="3.6.2")
