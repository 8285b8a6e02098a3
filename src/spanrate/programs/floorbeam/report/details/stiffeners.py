"""Tables of the transverse, longitudinal and bearing stiffeners, and of the web without them."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.checks.details.bearings import (
    BEARING_STIFFENERS,
    CONCENTRATED_LOADS,
    Bearings,
)
from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.longitudinal_stiffeners import (
    LONGITUDINAL_RADIUS,
    LONGITUDINAL_SIZE,
    LongitudinalCheck,
)
from spanrate.programs.floorbeam.checks.details.transverse_stiffeners import (
    TRANSVERSE,
    TransverseCheck,
)
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.details.places import (
    PLACE,
    by_place,
    in_printed_half,
    of_table,
    of_vehicle,
)
from spanrate.programs.floorbeam.report.tabulate import (
    FLEXURE,
    SENSE_NAMES,
    Layer,
    Tabulator,
    WithMarks,
)
from spanrate.report.document import Block, Column, Legend, Marked, Table


def stiffener_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    if details.transverse:
        yield from _transverse(details.transverse, details.ratings, tabulator)
    if details.longitudinal:
        yield from _longitudinal_size(details.longitudinal, tabulator)
        yield from _longitudinal_radius(details.longitudinal, tabulator)
    if details.bearings:
        yield from _bearing_stiffeners(details.bearings, tabulator)
        yield from _concentrated_loads(details.bearings, tabulator)


def _transverse(check: TransverseCheck, ratings: Ratings, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        *(Column(name, "ft", 3, "Spacing") for name in ("Maximum", "Actual")),
        *(Column(name, "in", 2, "Width") for name in ("Min", "Max", "Actual")),
        Column("Minimum", "in^4", 2, "Moment of Inertia"),
        Column("Gov LS", group="Moment of Inertia"),
        Column("Actual", "in^4", 2, "Moment of Inertia"),
    ]
    notes = [
        "Gov LS is the limit state whose shear sets the minimum by equation 6.10.11.1.3-7; it is "
        "n/a where another equation does. Sizes are N/A where the web counts as unstiffened."
    ]
    states = np.array([*(case.state.short_name for case in ratings.strength_cases), "n/a"])
    for row, case in enumerate(check.cases):
        cells = [
            ratings.panels.longest / 12,
            ratings.panels.spacing / 12,
            check.least_width,
            check.greatest_width,
            check.width,
            check.least_inertia[row],
            states[check.governing[row]],
            check.inertia,
        ]
        layer = Layer(cells, check.applies, of_vehicle(check.verdicts, row))
        yield from tabulator.by_station(TRANSVERSE, columns, [layer], notes, subtitle=case.heading)


def _longitudinal_size(check: LongitudinalCheck, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        FLEXURE,
        Column("Max\nWidth", "in", 3),
        Column("Actual\nWidth", "in", 3),
        Column("Minimum\nM of I", "in^4", 2),
        Column("Actual\nM of I", "in^4", 2),
    ]
    sizes = check.greatest_width, check.width, check.least_inertia, check.inertia
    layers = [
        Layer([SENSE_NAMES[s.sign], *sizes], s.occurs, of_table(s.verdicts, LONGITUDINAL_SIZE))
        for s in check.senses
    ]
    notes = ["The actual inertia includes a strip of web up to 18 thicknesses wide."]
    return tabulator.by_station(LONGITUDINAL_SIZE, columns, layers, notes)


def _longitudinal_radius(check: LongitudinalCheck, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        FLEXURE,
        Column("Distance\nFrom the\nFlange", "in", 3),
        Column("Minimum\nRadius of\nGyration", "in", 3),
        Column("Actual\nRadius of\nGyration", "in", 3),
        Column("Factored\nStress", "ksi", 2),
        Column("Rh Fys", "ksi", 2),
    ]
    distance = WithMarks(
        [bar.distance if bar else np.nan for bar in check.bars],
        [f" {bar.measured_from[0].upper()}" if bar else "" for bar in check.bars],
    )
    layers = [
        Layer(
            [
                SENSE_NAMES[sense.sign],
                distance,
                sense.least_radius,
                check.radius,
                sense.stress,
                sense.allowed_stress,
            ],
            sense.occurs,
            of_table(sense.verdicts, LONGITUDINAL_RADIUS),
        )
        for sense in check.senses
    ]
    notes = ["The distance runs from the top flange (T) or from the bottom flange (B)."]
    return tabulator.by_station(LONGITUDINAL_RADIUS, columns, layers, notes)


def _bearing_stiffeners(check: Bearings, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        PLACE,
        Column("Maximum\nWidth", "in", 3),
        Column("Stiff.\nWidth", "in", 3),
        Column("Bearing\nResistance", "kips", 2),
        Column("Axial\nResistance", "kips", 2),
        Column("Max. Fact.\nReaction", "kips", 2),
    ]
    notes = [
        "A stiffener is needed where the web alone is too weak, and at every support of a welded "
        "or built-up section. N/A: the deck gives no stiffener here."
    ]
    plates, verdicts = check.stiffener, of_table(check.verdicts, BEARING_STIFFENERS)
    sizes = check.x, plates.greatest_width, plates.width, plates.bearing, plates.axial
    for row, case in enumerate(check.cases):
        rows = np.column_stack([*sizes, check.load[row]]).tolist()
        shown = (check.entered | check.needed[row]) & in_printed_half(tabulator, check.x)
        own = of_vehicle(verdicts, row)
        yield from by_place(BEARING_STIFFENERS, columns, rows, shown, own, notes, case.heading)


def _concentrated_loads(check: Bearings, tabulator: Tabulator) -> Iterator[Table]:
    columns = [
        PLACE,
        Column("Distance\nk", "in", 4),
        Column("Bearing\nLength\nN", "in", 4),
        Column("Web Local\nYielding\nResistance", "kips", 2),
        Column("Web\nCrippling\nResistance", "kips", 2),
        Column("Maximum\nFactored\nLoad", "kips", 2),
        Column("Required\nBearing\nLength\nNreq", "in", 4),
    ]
    symbols = [
        (
            "k =",
            "Outer face of the loaded flange to the toe of the web's fillet: as tabulated for a "
            "rolled beam, the flange and the least weld for a plate girder, the flange alone for "
            "a built-up section",
        ),
        ("N =", "Bearing length behind the two resistances, taken as k"),
        ("Nreq =", "Least length that carries the load; Y if yielding sets it, C if crippling"),
    ]
    web, verdicts = check.web, of_table(check.verdicts, CONCENTRATED_LOADS)
    for row, case in enumerate(check.cases):
        load = check.load[row]
        values = np.column_stack([check.x, web.k, web.k, web.yielding, web.crippling, load])
        lengths = zip(web.length_for_yielding(load), web.length_for_crippling(load), strict=True)
        rows = [
            (*cells, Marked(max(yielding, crippling), " Y" if yielding >= crippling else " C"))
            for cells, (yielding, crippling) in zip(values.tolist(), lengths, strict=True)
        ]
        yield from by_place(
            CONCENTRATED_LOADS,
            columns,
            rows,
            in_printed_half(tabulator, check.x),
            of_vehicle(verdicts, row),
            [Legend("Symbols:", symbols)],
            case.heading,
        )
