"""Shear resistance."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Column, Table


def shear_table(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    if not ratings.shear:
        return
    (up, down), panels = ratings.shear, ratings.panels
    cells = [
        up.used_capacity,
        np.where(up.demand >= down.demand, up.demand, -down.demand),
        np.where(panels.stiffened, np.where(panels.end_panel, "S (end)", "S"), "U"),
        panels.c.value,
    ]
    columns = [
        Column("Factored Shear\nResistance\nVr", "kips", 2),
        Column("Maximum\nFactored Shear\nVu", "kips", 2),
        Column("Stiffened/\nUnstiffened"),
        Column("C", "", 3),
    ]
    note = "C is shear buckling over shear yield. Only an interior S panel has a tension field."
    layers = [Layer(cells, True, findings.of(titles.SHEAR))]
    yield from tabulator.by_vehicle(titles.SHEAR, ratings.strength_cases, columns, layers, [note])
