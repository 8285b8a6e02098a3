"""Tables with a row for each of a few places, such as supports or fatigue details."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.report.tabulate import Tabulator, code_legend
from spanrate.report.document import Cell, Column, Legend, Table
from spanrate.results.arrays import Array, Mask

PLACE = Column("Dist.", "ft", 3, key=True)


def of_table(verdicts: Sequence[Verdict], title: str) -> list[Verdict]:
    return [verdict for verdict in verdicts if verdict.table == title]


def of_vehicle(verdicts: Sequence[Verdict], row: int) -> list[Verdict]:
    return [replace(v, unmet=v.unmet[row], cases=()) if v.cases else v for v in verdicts]


def in_printed_half(tabulator: Tabulator, x: Array) -> Mask:
    floorbeam = tabulator.analysis.floorbeam
    return (x <= floorbeam.geometry.span / 2 + SAME_POINT_FT) | (not floorbeam.symmetric)


def by_place(
    title: str,
    columns: Sequence[Column],
    rows: Sequence[Sequence[Cell]],
    shown: Mask,
    verdicts: Sequence[Verdict],
    notes: Sequence[str | Legend] = (),
    subtitle: str = "",
) -> Iterator[Table]:
    """The letters of the unmet `verdicts` fill a last column. No table if no row is `shown`."""
    lettered = [
        (*rows[at], "".join(verdict.letter for verdict in verdicts if verdict.unmet[at]))
        for at in np.flatnonzero(shown).tolist()
    ]
    if lettered:
        all_columns = [*columns, Column("Code\nCheck")]
        yield Table(
            title, all_columns, lettered, [*notes, code_legend(verdicts)], subtitle=subtitle
        )
