"""Flange stress and web bend-buckling at the service limit states."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.equations import equation_legend, lettered
from spanrate.programs.floorbeam.report.flexure_tables import (
    CALCULATION,
    EQUIVALENT_NOTE,
    flange_layer,
    stresses,
)
from spanrate.programs.floorbeam.report.tabulate import FLANGE, FLEXURE, Layer, Tabulator
from spanrate.report.document import Column, Legend, Table

_LETTERS = {"6.10.4.2.2-1": "A", "6.10.4.2.2-2": "B", "6.10.4.2.2-3": "C"}
_LEGEND = equation_legend(
    {
        "A": "Top flange of a composite section: 6.10.4.2.2-1",
        "B": "Bottom flange of a composite section: 6.10.4.2.2-2",
        "C": "Either flange of a noncomposite section: 6.10.4.2.2-3",
    }
)


def _columns(resistance: str, stress: str) -> list[Column]:
    return [
        Column("Mr(e)", "kip-ft", 1, "Flexural\nResistance"),
        Column(resistance, "ksi", 1, "Flexural\nResistance"),
        Column(f"Factored\nStress\n{stress}", "ksi", 1),
    ]


def service_tables(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    flanges, webs = [], []
    for sense in ratings.service:
        bending, rh = sense.bending, sense.bending.rh.value
        for role, found in (("c", sense.compression), ("t", sense.tension)):
            cells = [rh, *stresses(bending, role, found), lettered(found.nominal, _LETTERS)]
            verdicts = findings.of(titles.SERVICE_FLEXURE, (bending.sign, role))
            flanges.append(flange_layer(bending, role, found, cells, verdicts))
        *resisted, stress = stresses(bending, "c", sense.web)
        values = bending.dc.value, rh, bending.k.value, *resisted
        needed = [np.where(sense.web.check.applies, value, np.nan) for value in values]
        verdicts = findings.of(titles.BEND_BUCKLING, bending.sign)
        web = flange_layer(bending, "c", sense.web, [*needed, stress], verdicts)
        webs.append(Layer(web.cells, web.shown | bending.occurs, verdicts))
    cases, rh_column = ratings.service_cases, Column("Rh", "", 3)
    columns = [FLANGE, FLEXURE, rh_column, *_columns("Fr", "Fu"), CALCULATION]
    notes: list[str | Legend] = [f"Rh is the hybrid factor. {EQUIVALENT_NOTE}", _LEGEND]
    yield from tabulator.by_vehicle(titles.SERVICE_FLEXURE, cases, columns, flanges, notes)
    columns = [FLANGE, FLEXURE, Column("Dc", "in", 2), rh_column, Column("k", "", 1)]
    note = (
        "Dc is the depth of web in compression and k the bend-buckling coefficient. A composite "
        f"section in positive flexure with D/tw up to 150 needs no check (N/A). {EQUIVALENT_NOTE}"
    )
    columns += _columns("Fcrw", "fc")
    yield from tabulator.by_vehicle(titles.BEND_BUCKLING, cases, columns, webs, [note])
