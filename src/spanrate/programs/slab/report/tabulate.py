"""Tables with a row for each point along the bridge."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.slab.analysis.structure import Sections
from spanrate.report.document import Cell, Column, Legend, Marked, Row, Subheading, Table
from spanrate.results.arrays import Mask

PER_FOOT = "Values are for a foot of width."
Filled = tuple[Column, Sequence[Cell]]


def filled(column: Column, values: ArrayLike, marks: ArrayLike | None = None) -> Filled:
    """A column with its cells. NaN and infinity print as N/A."""
    cells = np.asarray(values).tolist()
    return column, cells if marks is None else list(map(Marked, cells, np.asarray(marks).tolist()))


def along(
    sections: Sections,
    title: str,
    columns: Sequence[Filled],
    notes: Sequence[str | Legend] = (),
    *,
    subtitle: str = "",
    shown: Mask | None = None,
) -> Table:
    """Span by span, after columns for the distance from the first support and within the span."""
    points, span = sections.points, sections.span
    supports = sections.structure.profile.supports
    joint = points.two_sided & ~np.isin(points.x, supports)
    sides = np.where(joint, np.where(points.right, "R", "L"), "")
    everything = [
        filled(Column("Dist.", "ft", 2, key=True), points.x, sides),
        filled(Column("In\nspan", "ft", 2, key=True), points.x - supports[span]),
        *columns,
    ]
    rows: list[Row] = []
    current = -1
    for point, row in enumerate(zip(*(cells for _, cells in everything), strict=True)):
        if shown is not None and not shown[point]:
            continue
        if span[point] != current:
            current = int(span[point])
            rows.append(Subheading(f"Span {current + 1}"))
        rows.append(row)
    return Table(title, [column for column, _ in everything], rows, notes, subtitle=subtitle)
