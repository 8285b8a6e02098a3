"""Lateral-torsional buckling at the strength limit states."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.flexure import StrengthFlexure
from spanrate.programs.floorbeam.checks.lateral_buckling import LateralBuckling, Method
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.equations import equation_legend, lettered
from spanrate.programs.floorbeam.report.flexure_tables import EQUIVALENT_NOTE
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE,
    FLANGE_NAMES,
    SENSE_NAMES,
    Layer,
    Tabulator,
    WithMarks,
)
from spanrate.report.document import Column, Legend, Table

_LETTERS = {
    "6.10.8.2.3-1": "A",
    "6.10.8.2.3-2": "B",
    "6.10.8.2.3-3": "C",
    "A6.3.3-1": "D",
    "A6.3.3-2": "E",
    "A6.3.3-3": "F",
    "D6.4.1-2": "H",
    "D6.4.1-4": "I",
    "D6.4.2-2": "J",
    "D6.4.2-4": "K",
}
_SYMBOLS = Legend(
    "",
    [
        ("rt", "Radius of gyration of the compression flange and a third of the web beside it"),
        ("Rh, Rb", "Hybrid and load-shedding factors"),
        ("Dc", "Depth of web in compression"),
        ("Lb", "Unbraced length"),
        ("Lp, Lr", "Longest lengths for the full resistance, and for inelastic buckling"),
        ("Cb", "Moment gradient modifier; 1.0 where the length is not prismatic"),
        ("Myc, Rpc", "Yield moment and web plastification factor for the compression flange"),
    ],
)
_STRESS, _MOMENT = "6.10.8.2.3", "Appendix A"
_KEYS = [FLANGE, Column("Flx", key=True)]


def buckling_tables(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    workings, capacities = [], []
    for sense in ratings.strength:
        if sense.lateral:
            bending, verdicts = (
                sense.bending,
                findings.of(titles.LATERAL_BUCKLING, sense.bending.sign),
            )
            keys = [FLANGE_NAMES[bending.compression_side], SENSE_NAMES[bending.sign][0]]
            shown = bending.occurs | verdicts[0].unmet
            workings.append(Layer([*keys, *_workings(sense, sense.lateral)], shown))
            capacities.append(Layer([*keys, *_capacities(sense, sense.lateral)], shown, verdicts))
    columns = [
        Column("rt", "in", 2),
        *(Column(name, "", 3) for name in ("Rh", "Rb")),
        Column("Dc", "in", 1),
        *(Column(name, "ft", 2) for name in ("Lb", "Lp")),
        *(
            c
            for g in (_STRESS, _MOMENT)
            for c in (Column("Lr", "ft", 2, g), Column("Cb", "", 2, g))
        ),
        Column("Myc", "kip-ft", 0, _MOMENT),
        Column("Rpc", "", 3, _MOMENT),
    ]
    title = "INTERMEDIATE VALUES FOR LATERAL TORSIONAL BUCKLING CALCULATIONS"
    cases = ratings.strength_cases
    yield from tabulator.by_vehicle(title, cases, [*_KEYS, *columns], workings, [_SYMBOLS])
    columns = [
        Column("Local\nFr", "ksi", 1, _STRESS),
        Column("Gov.\nMr(e)", "kip-ft", 0, _STRESS),
        Column("Gov.\nFr", "ksi", 1, _STRESS),
        Column("Local\nMr", "kip-ft", 0, _MOMENT),
        Column("Gov.\nMr", "kip-ft", 0, _MOMENT),
        Column("Stress\nF+", "ksi", 1, "Factored"),
        Column("Moment\nM+", "kip-ft", 0, "Factored"),
    ]
    notes: list[str | Legend] = [
        "The governing resistance is the least in the unbraced length, and F+ or M+ the load there "
        "that rates lowest. Only the method that rates higher shows its load. Appendix A is N/A "
        f"unless it applies along the whole length. {EQUIVALENT_NOTE}",
        equation_legend({letter: f"Equation {number}" for number, letter in _LETTERS.items()}),
    ]
    yield from tabulator.by_vehicle(
        titles.LATERAL_BUCKLING, cases, [*_KEYS, *columns], capacities, notes
    )


def _workings(sense: StrengthFlexure, lateral: LateralBuckling) -> list[ArrayLike]:
    bending, stress, moment = sense.bending, lateral.by_stress, lateral.by_moment
    appendix: list[ArrayLike] = [np.nan] * 4
    if moment:
        myc = bending.sign * bending.yield_moments[0].value / 12
        values = moment.lr.value / 12, moment.cb.value, myc, sense.symbols["Rpc"].value
        appendix = [np.where(sense.plastic, value, np.nan) for value in values]
    return [
        *(term.value for term in (lateral.rt, bending.rh, bending.rb, bending.dc)),
        *(term.value / 12 for term in (lateral.lb, lateral.lp, stress.lr)),
        stress.cb.value,
        *appendix,
    ]


def _resistances(method: Method, toward: int, where: ArrayLike) -> list[WithMarks]:
    """The local and the governing resistance, each with its equation's letter."""
    check = method.check
    letters = np.broadcast_to(lettered(method.nominal, _LETTERS), check.applies.shape)
    assert check.capacity_at is not None
    return [
        WithMarks(np.where(where, toward * values, np.nan), np.where(where, marks, ""))
        for values, marks in (
            (check.capacity.value, letters),
            (check.used_capacity, np.take_along_axis(letters, check.capacity_at, axis=1)),
        )
    ]


def _capacities(sense: StrengthFlexure, lateral: LateralBuckling) -> list[ArrayLike | WithMarks]:
    bending, stress, moment = sense.bending, lateral.by_stress, lateral.by_moment
    local, governing = _resistances(stress, -1, True)
    equivalent = bending.sign * bending.equivalent_moment(bending.fc, stress.check.used_capacity)
    load = np.where(stress.check.applies, -stress.check.demand, np.nan)
    if moment is None:
        return [local, equivalent, governing, np.nan, np.nan, load, np.nan]
    moment_load = np.where(moment.check.applies, bending.sign * moment.check.demand, np.nan)
    appendix = _resistances(moment, bending.sign, sense.plastic)
    return [local, equivalent, governing, *appendix, load, moment_load]
