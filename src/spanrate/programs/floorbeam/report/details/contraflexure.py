"""The table of the points of contraflexure."""

from collections.abc import Iterator

from spanrate.programs.floorbeam.checks.details.contraflexure import CONTRAFLEXURE
from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.report.details.places import by_place, in_printed_half
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Block, Column, Paragraph


def contraflexure_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    points = details.contraflexure
    if not len(points.x):
        yield Paragraph("None: the whole span hogs under its own weight.", CONTRAFLEXURE)
    yield from by_place(
        CONTRAFLEXURE,
        [Column("Dist.", "ft", 3, "Dead Load\nPoints of\nContraflexure")],
        [(x,) for x in points.x.tolist()],
        in_printed_half(tabulator, points.x),
        points.verdicts,
        [
            "Under the weights that the program works out: the floorbeam's, its haunch's and, "
            "without stringers, the slab's. A support that takes no moment counts as a point."
        ],
    )
