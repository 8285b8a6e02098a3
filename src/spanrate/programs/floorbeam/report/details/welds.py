"""Tables of the web-to-flange welds."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.flange_welds import (
    BASE_METAL,
    WELD_METAL,
    FlangeWelds,
)
from spanrate.programs.floorbeam.checks.details.vehicles import vehicles_of
from spanrate.programs.floorbeam.report.details.places import PLACE, of_table
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE_NAMES,
    FLEXURE,
    LIMIT_STATE,
    SENSE_NAMES,
    Layer,
    Tabulator,
    code_legend,
)
from spanrate.report.document import Block, Column, Legend, Row, Table

_FLANGE = Column("Flange", key=True)
_SHEAR_FLOW = Column("Factored\nShear\nFlow\nsu", "kip/in", 2)


def weld_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    if details.welds:
        yield from _weld_metal(details, tabulator)
        yield from _base_metal(details, tabulator)


def _senses(welds: FlangeWelds) -> np.ndarray:
    return np.where(welds.hogging, SENSE_NAMES[-1], SENSE_NAMES[1])


def _weld_metal(details: Details, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        _FLANGE,
        FLEXURE,
        Column("Weld\nMetal\nResist.\nRr,weld", "ksi", 2),
        _SHEAR_FLOW,
        *(Column(name, "in", 3, "Weld Size") for name in ("Calc.", "Min.", "Max.", "Design")),
    ]
    layers = [
        Layer(
            [
                FLANGE_NAMES[welds.side],
                _senses(welds),
                welds.weld_resistance,
                welds.shear_flow,
                welds.needed_size,
                welds.least_size,
                welds.greatest_size,
                np.maximum(welds.needed_size, welds.least_size),
            ],
            verdicts=of_table(welds.verdicts, WELD_METAL),
        )
        for welds in details.welds
    ]
    notes = [
        "Two welds share su, the whole flow between web and flange. Design is the larger of the "
        "calculated and the minimum size; the deck gives no size, so compare it with the plans."
    ]
    return tabulator.by_vehicle(WELD_METAL, details.ratings.strength_cases, columns, layers, notes)


def _base_metal(details: Details, tabulator: Tabulator) -> Iterator[Table]:
    resistance = "Connected Metal\nResistance"
    columns = [
        PLACE,
        _FLANGE,
        LIMIT_STATE,
        FLEXURE,
        Column("Web\nsr,web", "kip/in", 2, resistance),
        Column("Flange\nsr,flange", "kip/in", 2, resistance),
        _SHEAR_FLOW,
        Column("Perf.\nRatio", "", 2),
        Column("Code\nCheck"),
    ]
    notes: list[str | Legend] = [
        "The ratio is su over the lesser resistance. Each point that fails is shown at its worst; "
        "if none does, the point with the highest ratio.",
        code_legend(of_table(details.welds[0].verdicts, BASE_METAL)),
    ]
    cases = details.ratings.strength_cases
    ratios = tabulator.in_printed_half * np.array(
        [w.shear_flow / np.minimum(w.web_resistance, w.flange_resistance) for w in details.welds]
    )

    def row(side: int, case: int, at: int) -> Row:
        welds = details.welds[side]
        verdicts = of_table(welds.verdicts, BASE_METAL)
        return (
            tabulator.distances[at],
            FLANGE_NAMES[welds.side],
            cases[case].state.short_name,
            SENSE_NAMES[-1 if welds.hogging[case, at] else 1],
            welds.web_resistance[at],
            welds.flange_resistance[at],
            welds.shear_flow[case, at],
            ratios[side, case, at],
            "".join(verdict.letter for verdict in verdicts if verdict.unmet[case, at]),
        )

    vehicles = vehicles_of(cases)
    for vehicle, own in zip(vehicles.cases, vehicles.rows, strict=True):
        worst, worst_case = ratios[:, own].max(axis=1), own[ratios[:, own].argmax(axis=1)]
        shown = worst > 1
        shown.flat[worst.argmax()] = True
        rows = [row(side, worst_case[side, at], at) for at, side in np.argwhere(shown.T).tolist()]
        yield Table(BASE_METAL, columns, rows, notes, subtitle=vehicle.heading)
