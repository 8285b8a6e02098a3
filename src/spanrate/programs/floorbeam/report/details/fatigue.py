"""Tables of the fatigue checks and of remaining life."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.fatigue_life import FATIGUE_LIFE
from spanrate.programs.floorbeam.checks.details.fatigue_resistance import (
    FATIGUE_RESISTANCE,
    FatigueResistance,
)
from spanrate.programs.floorbeam.checks.details.fatigue_stresses import StressedDetail
from spanrate.programs.floorbeam.checks.details.web_fatigue import WEB_FATIGUE, WebFatigue
from spanrate.programs.floorbeam.report.details.places import PLACE, by_place
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Block, Cell, Column, Paragraph, Table
from spanrate.results.arrays import Mask

_HEIGHT = Column("Distance\nFrom\nBottom", "in", 3, key=True)


def fatigue_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    if details.web_fatigue:
        yield from _web(details.web_fatigue, tabulator)
    if details.fatigue:
        yield from _resistance(details.fatigue, tabulator)


def _printed(details: Sequence[StressedDetail], tabulator: Tabulator) -> Mask:
    return tabulator.in_printed_half[[stressed.station for stressed in details]]


def _web(check: WebFatigue, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        Column("Allowable\nVcr", "kips", 2),
        Column("Actual\nVu", "kips", 2),
        Column("Comment"),
    ]
    layer = Layer([check.vcr, check.vu, np.where(check.applies, "", "B")], verdicts=check.verdicts)
    notes = [
        "Vu is the unfactored dead-load shear with that of the fatigue truck at Fatigue I.",
        "B. An unstiffened web or an end panel, whose shear the strength check keeps below Vcr.",
    ]
    return tabulator.by_station(WEB_FATIGUE, columns, [layer], notes)


def _resistance(check: FatigueResistance, tabulator: Tabulator) -> Iterator[Table]:
    stresses = "Dead", "Positive\nLive", "Negative\nLive"
    columns = [
        PLACE,
        _HEIGHT,
        Column("Detail\nCategory"),
        Column("Fatigue\nLimit\nState"),
        *(Column(name, "ksi", 2, "Stresses") for name in stresses),
        Column("Fatigue\nResistance", "ksi", 2),
        Column("Fatigue\nStress\nRange", "ksi", 2),
        Column("Fillet\nWeld", "in", 3),
    ]
    rows: list[Sequence[Cell]] = [
        (
            tabulator.distances[stressed.station],
            stressed.detail.height,
            stressed.detail.category,
            "I" if limit.infinite_life else "II",
            stressed.dead,
            limit.live_factor * stressed.under_sagging,
            limit.live_factor * stressed.under_hogging,
            None if math.isnan(stress_range) else limit.resistance,
            stress_range,
            stressed.detail.weld_throat if stressed.weld_root else "",
        )
        for stressed, limit, stress_range in zip(
            check.details, check.limits, check.stress_range.tolist(), strict=True
        )
    ]
    notes = [
        "Tension is positive. The dead stress is unfactored; the live stresses are factored for "
        "the limit state shown. N/A: dead load keeps the detail in compression even at Fatigue I, "
        "so it needs no check (6.6.1.2.1)."
    ]
    shown = _printed(check.details, tabulator)
    return by_place(FATIGUE_RESISTANCE, columns, rows, shown, check.verdicts, notes)


def fatigue_life_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    life = details.fatigue_life
    if life is None:
        lacking = (
            "FTL command gives the traffic" if details.fatigue else "FTG command names a detail"
        )
        yield Paragraph(f"Not estimated: no {lacking}.", FATIGUE_LIFE)
        return
    columns = [
        PLACE,
        _HEIGHT,
        Column("Total\nCycles", "", 0),
        Column("Accumulated\nCycles\nTo Date", "", 0),
        Column("Remaining\nCycles", "", 0),
        Column("Number of\nYears\nRemaining", "", 0),
    ]

    def whole(number: float) -> Cell:
        return math.floor(number) if math.isfinite(number) else "INFINITE"

    rows = [
        (
            tabulator.distances[stressed.station],
            stressed.detail.height,
            *map(whole, (total, life.spent_cycles, remaining, years)),
        )
        for stressed, total, remaining, years in zip(
            life.details, life.total_cycles, life.remaining_cycles, life.years, strict=True
        )
    ]
    notes = [
        f"Cycles are counted up to {life.year}, the year of the recent count, and the years that "
        f"remain run from then. The effective stress range is {life.live_factor:.3f} times the "
        "fatigue truck's."
    ]
    shown = _printed(life.details, tabulator)
    yield from by_place(FATIGUE_LIFE, columns, rows, shown, life.verdicts, notes)
