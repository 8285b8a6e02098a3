"""Tables of the bare steel under wet concrete."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.uncured_slab import (
    UNCURED_BUCKLING_VALUES,
    UNCURED_LATERAL_BUCKLING,
    UNCURED_LOCAL_BUCKLING,
    UNCURED_NET_SECTION,
    UNCURED_YIELDING,
    UncuredFlexure,
)
from spanrate.programs.floorbeam.report.details.places import of_table
from spanrate.programs.floorbeam.report.details.web import uncured_web_table
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE,
    FLANGE_NAMES,
    Layer,
    Tabulator,
    WithMarks,
)
from spanrate.report.document import Block, Column, Legend, Table
from spanrate.spec.steel.girder import FLEXURE_FACTOR

_SENSE = Column("Flx", key=True)
_SENSE_LETTERS = {1: "P", -1: "N"}
_STRESSES = "Stresses are factored for construction. Tension is positive."
# The manual's letters, in the order of the branches of each resistance.
_LOCAL_EQUATIONS = {"B": "6.10.8.2.2-1", "C": "6.10.8.2.2-2", "D": "C6.10.8.2.2, elastic buckling"}
_LATERAL_EQUATIONS = {
    "A": "6.10.8.2.3-1",
    "B": "6.10.8.2.3-2",
    "D": "D6.4.1-2",
    "C": "6.10.8.2.3-3",
    "E": "D6.4.1-4",
}


def uncured_slab_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    yield from uncured_web_table(details.uncured, tabulator)
    for table in (_yielding, _local_buckling, _buckling_values, _lateral_buckling, _net_section):
        yield from table(details.uncured.senses, tabulator)


def _equation_legend(equations: dict[str, str]) -> Legend:
    entries = [(f"{letter}.", f"By {equation}") for letter, equation in sorted(equations.items())]
    return Legend("Resistance calculation:", entries)


def _yielding(senses: Sequence[UncuredFlexure], tabulator: Tabulator) -> Iterator[Table]:
    stresses = "Allowable\nStress", "Actual\nStress"
    columns = [
        Column("Hybrid\nFactor\nRh", "", 3),
        FLANGE,
        *(Column(name, "ksi", 2, "Flange Nominal Yielding") for name in stresses),
        Column("Coefficient\nk", "", 2, "Web Bend Buckling"),
        *(Column(name, "ksi", 2, "Web Bend Buckling") for name in stresses),
    ]
    layers = []
    for sense in senses:
        bending = sense.bending
        rh, fc = bending.rh.value, -bending.fc.total
        buckling = bending.k.value, -sense.bend_buckling, fc
        compression = Layer(
            [rh, FLANGE_NAMES[bending.compression_side], -sense.compression_yield, fc, *buckling],
            sense.occurs,
            of_table(sense.compression_verdicts, UNCURED_YIELDING),
        )
        stretched = sense.tension_yield, bending.ft.total, np.nan, np.nan, np.nan
        tension = Layer(
            [rh, FLANGE_NAMES[bending.tension_side], *stretched],
            sense.occurs,
            of_table(sense.tension_verdicts, UNCURED_YIELDING),
        )
        layers += [compression, tension][:: bending.sign]
    notes = [f"{_STRESSES} Bend-buckling is checked against the compression flange only."]
    return tabulator.by_station(UNCURED_YIELDING, columns, layers, notes)


def _local_buckling(senses: Sequence[UncuredFlexure], tabulator: Tabulator) -> Iterator[Table]:
    group = "Compression Flange Flexural Resistance\n(6.10.3.2.1-2)"
    columns = [
        Column("Unbraced\nLength", "ft", 2),
        FLANGE,
        Column("Load\nShedding\nFactor\nRb", "", 3),
        Column("Allowable\nStress", "ksi", 2, group),
        Column("Actual\nStress", "ksi", 2, group),
        Column("Resist.\nCalc.", group=group),
    ]
    layers = [
        Layer(
            [
                sense.lateral.lb.value / 12,
                FLANGE_NAMES[sense.bending.compression_side],
                sense.bending.rb.value,
                -FLEXURE_FACTOR * sense.local_buckling.value,
                -sense.bending.fc.total,
                np.array(list(_LOCAL_EQUATIONS))[sense.local_buckling.chosen],
            ],
            sense.occurs,
            of_table(sense.compression_verdicts, UNCURED_LOCAL_BUCKLING),
        )
        for sense in senses
    ]
    notes: list[str | Legend] = [
        f"{_STRESSES} No load bends a flange sideways.",
        _equation_legend(_LOCAL_EQUATIONS),
    ]
    return tabulator.by_station(UNCURED_LOCAL_BUCKLING, columns, layers, notes)


def _flange_and_sense(sense: UncuredFlexure) -> tuple[str, str]:
    return FLANGE_NAMES[sense.bending.compression_side], _SENSE_LETTERS[sense.bending.sign]


def _buckling_values(senses: Sequence[UncuredFlexure], tabulator: Tabulator) -> Iterator[Table]:
    symbols = [
        (Column("rt", "in", 1), "Radius of gyration for lateral-torsional buckling (6.10.8.2.3-9)"),
        (Column("Rh", "", 3), "Hybrid factor (6.10.1.10.1)"),
        (Column("Rb", "", 3), "Load-shedding factor, which is 1 during construction"),
        (Column("Dc", "in", 1), "Depth of web in compression"),
        (Column("Lp", "ft", 2), "Longest unbraced length without buckling (6.10.8.2.3-4)"),
        (
            Column("Lr", "ft", 2, "6.10.8.2.3"),
            "Length past which buckling is elastic (6.10.8.2.3-5)",
        ),
        (Column("Cb", "", 3, "6.10.8.2.3"), "Moment gradient modifier (6.10.8.2.3-6, -7)"),
    ]
    layers = [
        Layer(
            [
                *_flange_and_sense(sense),
                sense.lateral.rt.value,
                sense.bending.rh.value,
                sense.bending.rb.value,
                sense.bending.dc.value,
                sense.lateral.lp.value / 12,
                sense.lateral.by_stress.lr.value / 12,
                sense.lateral.by_stress.cb.value,
            ],
            sense.occurs,
        )
        for sense in senses
    ]
    legend = Legend("Symbols:", [(f"{column.heading} =", meaning) for column, meaning in symbols])
    columns = [FLANGE, _SENSE, *(column for column, _ in symbols)]
    return tabulator.by_station(UNCURED_BUCKLING_VALUES, columns, layers, [legend])


def _lateral_buckling(senses: Sequence[UncuredFlexure], tabulator: Tabulator) -> Iterator[Table]:
    group = "6.10.8.2.3\nFlexural Resistance"
    columns = [
        FLANGE,
        _SENSE,
        Column("Local\nFr", "ksi", 2, group),
        Column("Governing\nFr", "ksi", 2, group),
        Column("Factored\nFlexural\nStress\nFu", "ksi", 2),
    ]
    letters, layers = np.array([f" {letter}" for letter in _LATERAL_EQUATIONS]), []
    for sense in senses:
        method = sense.lateral.by_stress
        check = method.check
        assert check.capacity_at is not None
        chosen = np.broadcast_to(method.nominal.chosen, check.applies.shape)
        governing = np.take_along_axis(chosen, check.capacity_at, axis=1)
        resistances = (
            WithMarks(-check.capacity.value, letters[chosen]),
            WithMarks(-check.used_capacity, letters[governing]),
        )
        verdicts = of_table(sense.compression_verdicts, UNCURED_LATERAL_BUCKLING)
        layers += [
            Layer([*_flange_and_sense(sense), *resistances, -check.demand], sense.occurs, verdicts)
        ]
    notes: list[str | Legend] = [
        f"{_STRESSES} Governing Fr is the least in the unbraced length, and Fu the greatest.",
        _equation_legend(_LATERAL_EQUATIONS),
    ]
    return tabulator.by_station(UNCURED_LATERAL_BUCKLING, columns, layers, notes)


def _net_section(senses: Sequence[UncuredFlexure], tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        FLANGE,
        Column("Flange\nArea\nRatio\nAn/Ag", "", 2),
        Column("Tensile\nStrength\nFu", "ksi", 2),
        Column("Yield\nStrength\nFyt", "ksi", 2),
        Column("Net Section\nFracture\nResistance\nFr", "ksi", 2),
        Column("Factored\nFlexural\nStress\nft", "ksi", 2),
    ]

    def layer(sense: UncuredFlexure) -> Iterator[Layer]:
        if sense.net_section is None:
            return
        girder, side, check = (
            sense.bending.girder,
            sense.bending.tension_side,
            sense.net_section.check,
        )
        yield Layer(
            [
                FLANGE_NAMES[side],
                girder.of(lambda s: s.flange(side).net_area / s.flange(side).gross_area),
                girder.of(lambda s: s.flange(side).fu),
                sense.bending.tension.fy.value,
                check.used_capacity,
                check.demand,
            ],
            sense.occurs & check.applies,
            of_table(sense.tension_verdicts, UNCURED_NET_SECTION),
        )

    layers = [each for sense in senses for each in layer(sense)]
    return tabulator.by_station(UNCURED_NET_SECTION, columns, layers, [_STRESSES])
