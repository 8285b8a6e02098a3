"""Flexural resistance at the strength limit states, lateral-torsional buckling apart."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.flexure import (
    Resistance,
    StrengthFlexure,
    tension_flange_is_held,
)
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.report.equations import equation_legend, lettered
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE,
    FLANGE_NAMES,
    FLEXURE,
    SENSE_NAMES,
    Layer,
    Tabulator,
)
from spanrate.report.document import Column, Legend, Table
from spanrate.results.arrays import Array

CALCULATION = Column("Resist.\nCalc.")
EQUIVALENT_NOTE = "Mr(e) is the moment at which the flange reaches its resistance in stress."

_BY_MOMENT = {
    "A": "Compact, with Dp at most 0.1 Dt: 6.10.7.1.2-1",
    "B": "Compact, with Dp over 0.1 Dt: 6.10.7.1.2-2",
    "C": "Compact, in a continuous span: 6.10.7.1.2-3",
    "D": "Compact compression flange: A6.3.2-1",
    "E": "Noncompact compression flange: A6.3.2-2",
    "F": "Tension flange, braced at points: A6.1.2",
    "G": "Compression flange, braced all along: A6.1.3",
    "H": "Tension flange, braced all along: A6.1.4",
    "S": "Slender compression flange, buckling elastically",
}
_BY_STRESS = {
    "A": "Compression flange of a noncompact composite section: 6.10.7.2.2-1",
    "B": "Tension flange of a noncompact composite section: 6.10.7.2.2-2",
    "C": "Compression flange, braced all along: 6.10.8.1.3-1",
    "D": "Compact compression flange: 6.10.8.2.2-1",
    "E": "Noncompact compression flange: 6.10.8.2.2-2",
    "F": "Tension flange, braced all along: 6.10.8.1.3-1",
    "G": "Tension flange, braced at points: 6.10.8.3-1",
    "S": "Slender compression flange, buckling elastically",
}
_LETTERS = {
    "6.10.7.1.2-1": "A",
    "6.10.7.1.2-2": "B",
    "A6.3.2-1": "D",
    "A6.3.2-2": "E",
    "A6.1.3-1": "G",
    "CA6.3.2": "S",
    "6.10.7.2.2-1": "A",
    "6.10.8.1.3-1": "C",
    "6.10.8.2.2-1": "D",
    "6.10.8.2.2-2": "E",
    "C6.10.8.2.2": "S",
}
_SYMBOLS = Legend(
    "",
    [
        ("Dp, Dt", "Top of the slab to the plastic neutral axis, and to the bottom of the steel"),
        ("Rh", "Hybrid factor"),
        ("Rpc, Rpt", "Web plastification factors for the compression and the tension flange"),
        ("Dc", "Depth of web in compression"),
        ("Myt, Myb", "Yield moments for the top and the bottom flange"),
    ],
)


def flange_layer(
    bending: Bending,
    role: str,
    found: Resistance,
    cells: Sequence[ArrayLike],
    verdicts: Sequence[Verdict],
) -> Layer:
    """One flange's rows, where its check applies and its sense of bending occurs or fails."""
    side = bending.compression_side if role == "c" else bending.tension_side
    shown = found.check.applies & bending.occurs | found.check.fails
    return Layer([FLANGE_NAMES[side], SENSE_NAMES[bending.sign], *cells], shown, verdicts)


def stresses(bending: Bending, role: str, found: Resistance) -> list[Array]:
    """Mr(e), the resistance and the factored stress, with tension positive."""
    stress, toward = (bending.fc, -1) if role == "c" else (bending.ft, 1)
    capacity = found.check.used_capacity
    moment = bending.sign * bending.equivalent_moment(stress, capacity)
    return [moment, toward * capacity, toward * stress.total]


def _moment_letters(sense: StrengthFlexure) -> np.ndarray:
    first = sense.by_moment[0]
    if sense.bending.slab_compressed:
        simple = sense.symbols["Mn"]
        return np.where(first.nominal.value < simple.value, "C", lettered(simple, _LETTERS))
    tension = "H" if tension_flange_is_held(sense.bending) else "F"
    weaker = sense.by_moment[1].nominal.value < first.nominal.value
    return np.where(weaker, tension, lettered(first.nominal, _LETTERS))


def moment_tables(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    workings, capacities = [], []
    for sense in (sense for sense in ratings.strength if sense.by_moment):
        bending, sign = sense.bending, sense.bending.sign
        verdicts = findings.of(titles.MOMENT_CAPACITY, sign)
        shown, letters = sense.plastic & bending.occurs | verdicts[0].unmet, _moment_letters(sense)
        dp, dt, rpc, rpt = (
            sense.symbols[name].value if name in sense.symbols else np.nan
            for name in ("Dp", "Dt", "Rpc", "Rpt")
        )
        top, bottom = (sign * moment.value / 12 for moment in bending.yield_moments[::sign])
        values = [dp, dt, bending.rh.value, rpc, rpt, bending.dc.value, top, bottom]
        workings.append(Layer([SENSE_NAMES[sign], *values, letters], shown))
        least = np.min([found.check.used_capacity for found in sense.by_moment], axis=0)
        moments = [sign * least, sign * bending.moments.total]
        capacities.append(Layer([SENSE_NAMES[sign], *moments, letters], shown, verdicts))
    cases, legend = ratings.strength_cases, equation_legend(_BY_MOMENT)
    columns = [
        *(Column(name, "in", 2) for name in ("Dp", "Dt")),
        *(Column(name, "", 3) for name in ("Rh", "Rpc", "Rpt")),
        Column("Dc", "in", 2),
        *(Column(name, "kip-ft", 1) for name in ("Myt", "Myb")),
    ]
    title = "INTERMEDIATE VALUES FOR MOMENT FLEXURAL CAPACITY CALCULATIONS"
    yield from tabulator.by_vehicle(
        title, cases, [FLEXURE, *columns, CALCULATION], workings, [_SYMBOLS, legend]
    )
    columns = [
        Column("Flexural\nResistance\nMr", "kip-ft", 1),
        Column("Factored\nMoment\nMu", "kip-ft", 1),
    ]
    yield from tabulator.by_vehicle(
        titles.MOMENT_CAPACITY, cases, [FLEXURE, *columns, CALCULATION], capacities, [legend]
    )


def stress_tables(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    layers = []
    for sense in ratings.strength:
        bending = sense.bending
        pulled = "B" if bending.slab_compressed else "F" if tension_flange_is_held(bending) else "G"
        flanges: tuple[tuple[str, Resistance, ArrayLike, ArrayLike], ...] = (
            (
                "c",
                sense.compression,
                bending.rb.value,
                lettered(sense.compression.nominal, _LETTERS),
            ),
            ("t", sense.tension, np.nan, pulled),
        )
        for role, found, rb, letters in flanges:
            cells = [bending.rh.value, rb, *stresses(bending, role, found), letters]
            verdicts = findings.of(titles.STRESS_CAPACITY, (bending.sign, role))
            layers.append(flange_layer(bending, role, found, cells, verdicts))
    columns = [
        FLANGE,
        FLEXURE,
        *(Column(name, "", 3, "Intermediate\nCalculations") for name in ("Rh", "Rb")),
        Column("Mr(e)", "kip-ft", 1, "Flexural\nResistance"),
        Column("Fr", "ksi", 1, "Flexural\nResistance"),
        Column("Factored\nStress\nFu", "ksi", 1),
        CALCULATION,
    ]
    notes: list[str | Legend] = [
        f"Rh is the hybrid factor and Rb the load-shedding factor. {EQUIVALENT_NOTE}",
        equation_legend(_BY_STRESS),
    ]
    return tabulator.by_vehicle(
        titles.STRESS_CAPACITY, ratings.strength_cases, columns, layers, notes
    )


def net_section_tables(
    ratings: Ratings, findings: Findings, tabulator: Tabulator
) -> Iterator[Table]:
    layers = [
        flange_layer(
            sense.bending,
            "t",
            sense.net_section,
            _net_section_cells(sense.bending, sense.net_section),
            findings.of(titles.NET_SECTION, sense.bending.sign),
        )
        for sense in ratings.strength
        if sense.net_section
    ]
    columns = [
        FLANGE,
        FLEXURE,
        Column("Flange\nArea Ratio\nAn/Ag", "", 3),
        Column("Tensile\nStrength\nFu", "ksi", 2),
        Column("Yield\nStrength\nFyt", "ksi", 2),
        Column("Fracture\nResistance\nFr", "ksi", 2),
        Column("Factored\nStress\nft", "ksi", 2),
    ]
    return tabulator.by_vehicle(titles.NET_SECTION, ratings.strength_cases, columns, layers)


def _net_section_cells(bending: Bending, found: Resistance) -> list[Array]:
    of, side = bending.girder.of, bending.tension_side
    return [
        of(lambda s: s.flange(side).net_area / s.flange(side).gross_area),
        of(lambda s: s.flange(side).fu),
        bending.tension.fy.value,
        found.check.used_capacity,
        bending.ft.total,
    ]
