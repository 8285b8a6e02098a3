"""Tables of the shear connectors."""

from collections.abc import Iterator

from numpy.typing import ArrayLike

from spanrate.programs.floorbeam.checks.details.connectors import (
    CHANNEL_CLEARANCES,
    CONNECTOR_COUNT,
    CONNECTOR_PITCH,
    STUD_CLEARANCES,
    Connectors,
)
from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Block, Column, Table
from spanrate.spec.steel.shear_connectors import LEAST_COVER, LEAST_PENETRATION


def connector_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    if details.connectors:
        yield _count(details.connectors, tabulator)
        yield from _pitch(details.connectors, tabulator)
        yield _clearances(details.connectors)


def _count(check: Connectors, tabulator: Tabulator) -> Table:
    columns = [
        Column("Design\nRegion", "", 0),
        Column("Start\nDist.", "ft", 3),
        Column("End\nDist.", "ft", 3),
        Column("Horizontal\nShear\nP", "kips", 2),
        Column("Factored\nResistance\nQ(r)", "kips", 2),
        Column("No. of\nConn.\nRequired", "", 0),
    ]
    printed_to = tabulator.analysis.stations.x[tabulator.in_printed_half][-1] - SAME_POINT_FT
    rows = [
        (number, region.start, region.end, region.force, region.resistance, region.count)
        for number, region in enumerate(check.regions, start=1)
        if region.start < printed_to
    ]
    note = (
        "Q(r) is one connector's. A region runs from a greatest moment to a point of no moment. "
        "One beside a support that is too short for its connectors is joined to the next, and "
        "their forces add (6.10.10.4.2)."
    )
    return Table(CONNECTOR_COUNT, columns, rows, [note])


def _pitch(check: Connectors, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        *(Column(name, "in", 1, "Pitch\nRequired") for name in ("Min.", "Max.")),
        Column("Fatigue\nLS"),
        Column("Pitch Based\non No. Conn.\nRequired", "in", 1),
        Column("Actual\nPitch", "in", 1),
    ]
    state = "I" if check.infinite_life else "II"
    cells: list[ArrayLike] = [
        check.least_pitch,
        check.fatigue_pitch,
        state,
        check.strength_pitch,
        check.pitch,
    ]
    notes = [
        "Actual Pitch is the widest that meets both fatigue and strength. The deck gives no "
        "pitch, so compare it with the plans."
    ]
    if check.studs:
        columns[:0] = [Column(name, "", 0, "Connectors\nPer Row") for name in ("Max.", "Actual")]
        cells[:0] = [check.studs.most_per_row, check.studs.per_row]
    else:
        notes.append("AASHTO sets no least pitch for channels; their height is taken.")
    layer = Layer(cells, verdicts=check.verdicts)
    return tabulator.by_station(CONNECTOR_PITCH, columns, [layer], notes)


def _clearances(check: Connectors) -> Table:
    columns = [
        Column("Minimum\nCover", "in", 1),
        Column("Min. Penetration\ninto Slab\nabove Haunch", "in", 1),
    ]
    row, notes = (LEAST_COVER, LEAST_PENETRATION), ["These are limits to compare with the plans."]
    if check.studs is None:
        return Table(CHANNEL_CLEARANCES, columns, [row], notes)
    across = [
        Column(f"Center to\n{other}", "in", 2, "Minimum Transverse Spacing")
        for other in ("Center", "Edge")
    ]
    spacings = check.studs.spacing, check.studs.to_edge
    return Table(STUD_CLEARANCES, across + columns, [spacings + row], notes)
