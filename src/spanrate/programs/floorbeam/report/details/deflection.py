"""Tables of the deflection limits."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.report.details.places import by_place, in_printed_half, of_vehicle
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Block, Column

_COLUMNS = (
    Column("Location of Max.\nDeflection", "ft", 3),
    Column("Allowable\nDeflection", "in", 3),
    Column("Actual\nDeflection", "in", 3),
)


def deflection_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    for check in details.deflections:
        span, cantilever = check.divisors
        yield from by_place(
            check.table,
            _COLUMNS,
            np.column_stack([check.x, check.allowed, check.actual]).tolist(),
            in_printed_half(tabulator, check.x),
            of_vehicle(check.verdicts, 0),
            [
                f"The span may deflect 1/{span} of its length and a cantilever 1/{cantilever} of "
                "its own, either way. Downward is positive."
            ],
            check.case.heading,
        )
