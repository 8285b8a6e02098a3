"""Influence lines of the floorbeam on pinned supports, for a load that bears straight on it."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.analysis.deck_lines import unit_load_effects
from spanrate.programs.floorbeam.analysis.structure import Quantity
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Column, Table

_LINES: tuple[tuple[Quantity, int, str], ...] = (
    ("moment", 1, "kip-ft"),
    ("shear", 1, "kip"),
    ("deflection", 10, "in"),
    ("reaction", 1, "kip"),
    ("rotation", 1000, "radians"),
)
_GROUP = "Influence Value For Analysis Point (ft):"
_LINES_A_TABLE = 8


def influence_tables(tabulator: Tabulator) -> Iterator[Table]:
    analysis = tabulator.analysis
    stations, span = analysis.stations, analysis.floorbeam.geometry.span
    effects = unit_load_effects(analysis.short_term, stations.nodes)
    printed = tabulator.asked_for & tabulator.in_printed_half
    sides = np.where(stations.two_sided, np.where(stations.right_side, "R", "L"), "")
    for quantity, kip, unit in _LINES:
        ordinates = kip * effects[:, analysis.layout[quantity]]
        if quantity in ("reaction", "rotation"):
            names, shown = [f"{x:.3f}" for x in (0.0, span)], np.arange(2)
        else:
            names = [f"{x:z.3f}{side}" for x, side in zip(stations.x, sides, strict=True)]
            # The second side of a point gets a column only where its line differs.
            same = np.append(False, np.abs(np.diff(ordinates, axis=1)).max(axis=0) < 1e-9)
            repeated = same & stations.two_sided & stations.right_side
            for second in np.flatnonzero(repeated):
                names[second - 1] = names[second - 1].removesuffix("L")
            shown = np.flatnonzero(printed & ~repeated)
        title = f"{quantity.upper()} INFLUENCE LINES FOR FLOORBEAM ({kip} KIP UNIT LOAD)"
        note = (
            "A load on the analysis point itself counts as just left of it, or right of an L side."
        )
        for first in range(0, len(shown), _LINES_A_TABLE):
            part = shown[first : first + _LINES_A_TABLE]
            yield Table(
                title,
                [
                    Column("Load\nLocation:\nDist.", "ft", 3),
                    *(Column(names[i], unit, 4, _GROUP) for i in part),
                ],
                np.column_stack([stations.nodes, ordinates[:, part]]).tolist(),
                [note] if quantity == "shear" else [],
                subtitle=f"Points {names[part[0]]} to {names[part[-1]]} ft",
            )
