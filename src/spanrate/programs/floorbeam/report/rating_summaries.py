"""The governing ratings, in FBLRFD's three summaries."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.ratings import Origin, Ratings
from spanrate.programs.floorbeam.report.rating_points import printed_factor
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.rating.governing import governing
from spanrate.report.document import Cell, Column, Marked, Row, Subheading, Table
from spanrate.results.arrays import Array
from spanrate.results.ratings import RatingBlock

_COLUMNS = [
    Column("T/B"),
    Column("Rating\nFactor", "", 3),
    Column("Rating\nTonnage", "tons", 1),
    Column("Dist.", "ft", 3),
    Column("Limit\nState"),
]
_SCOPE_NOTE = "These rate this floorbeam only, not its stringers, girders or connections."
_VEHICLES_A_TABLE = 6


def _flange(ratings: Ratings, origin: Origin, point: int) -> str:
    """T or B where one flange governs."""
    check = origin.lowest.checks[origin.block.governs[point]]
    if origin.block.effect == "shear" or check.name.check == "compact section":
        return ""
    sign = 1 if origin.block.effect == "positive moment" else -1
    pulled = check.name.check.startswith("tension") or any(
        check.live is bending.ft.live for bending in ratings.bendings(sign)
    )
    return "B" if pulled == (sign > 0) else "T"


def _cells(ratings: Ratings, tabulator: Tabulator, block: RatingBlock, point: int) -> list[Cell]:
    origin, rating = ratings.origin_of(block), block.rating(point)
    return [
        _flange(ratings, origin, point),
        float(printed_factor(block.rf[point])),
        "" if block.vehicle_tons is None else rating.tons,
        tabulator.distances[point],
        origin.case.state.short_name,
    ]


def _basis(block: RatingBlock) -> str:
    return "Shear" if block.effect == "shear" else "Flexure"


def _by_vehicle(ratings: Ratings) -> dict[str, dict[str, list[RatingBlock]]]:
    """Blocks by vehicle and level. Inventory and operating are always named, rated or not."""
    found: dict[str, dict[str, list[RatingBlock]]] = {}
    for block in ratings.blocks:
        levels = found.setdefault(block.vehicle, {"inventory": [], "operating": []})
        levels.setdefault(block.level, []).append(block)
    return found


def _summary(ratings: Ratings, tabulator: Tabulator, *, by_basis: bool) -> list[Row]:
    rows: list[Row] = []
    for vehicle, levels in _by_vehicle(ratings).items():
        rows.append(Subheading(vehicle))
        for level, blocks in levels.items():
            found = (
                [(_basis(b), b, point) for b, point in governing(blocks, _basis)]
                if by_basis
                else []
            )
            found += [
                ("Controlling" if by_basis else _basis(b), b, p) for b, p in governing(blocks)
            ]
            rows += [
                (level.title(), basis, *_cells(ratings, tabulator, block, point))
                for basis, block, point in found
            ] or [(level.title(), "Not Applicable")]
    return rows


def vehicle_summary(ratings: Ratings, tabulator: Tabulator) -> Iterator[Table]:
    columns = [Column("Level"), Column("Basis of\nRating"), *_COLUMNS]
    yield Table(
        "RATING FACTORS - SUMMARY",
        columns,
        _summary(ratings, tabulator, by_basis=True),
        [_SCOPE_NOTE],
    )


def overall_summary(ratings: Ratings, tabulator: Tabulator) -> Iterator[Table]:
    columns = [Column("Level"), Column("Governs"), *_COLUMNS]
    rows = _summary(ratings, tabulator, by_basis=False)
    yield Table("RATING FACTORS - OVERALL SUMMARY", columns, rows, [_SCOPE_NOTE])
    vehicles = list(_by_vehicle(ratings).items())
    for first in range(0, len(vehicles), _VEHICLES_A_TABLE):
        yield _bridge_ratings(ratings, tabulator, dict(vehicles[first : first + _VEHICLES_A_TABLE]))


def _bridge_ratings(
    ratings: Ratings, tabulator: Tabulator, vehicles: dict[str, dict[str, list[RatingBlock]]]
) -> Table:
    rows: list[Row] = []
    for level in dict.fromkeys(level for levels in vehicles.values() for level in levels):
        cells = [
            _bridge_cells(ratings, tabulator, levels.get(level, [])) for levels in vehicles.values()
        ]
        labels = zip(
            (f"{level.upper()} RATING", "", ""), ("Loc. (ft)", "Limit State", "RF"), strict=True
        )
        rows += [
            (*label, *row) for label, row in zip(labels, zip(*cells, strict=True), strict=True)
        ]
        rows.append(())
    floorbeam = ratings.analysis.floorbeam
    length = floorbeam.geometry.right_end - floorbeam.geometry.left_end
    return Table(
        "BRIDGE LOAD RATINGS",
        [Column("", key=True), Column("", key=True), *(Column(name, "", 3) for name in vehicles)],
        rows[:-1],
        [
            *_largest_resistances(ratings),
            f"Span Length: {length:.2f} ft, overhangs included.",
            "M: moment governs. S: shear governs. No distribution factor is used: vehicles are "
            f"moved across the deck to their worst places. {_SCOPE_NOTE}",
        ],
        subtitle=f"Floorbeam {floorbeam.framing.floorbeam_number}: {beam_description(ratings)}",
    )


def _bridge_cells(
    ratings: Ratings, tabulator: Tabulator, blocks: Sequence[RatingBlock]
) -> list[Cell]:
    for block, point in governing(blocks):
        rf = Marked(
            float(printed_factor(block.rf[point], 2)), "S" if block.effect == "shear" else "M", 2
        )
        return [tabulator.distances[point], ratings.origin_of(block).case.state.short_name, rf]
    return [None] * 3


def beam_description(ratings: Ratings) -> str:
    """The section at the left support."""
    analysis = ratings.analysis
    section = analysis.net[int(analysis.stations.at(0.0)[-1])]
    if section.range.shape:
        return f"steel rolled beam {section.range.shape.designation}"
    kind = "built-up section" if section.range.angles else "plate girder"
    return f"steel {kind}, web {section.web_depth:g} in deep"


def _largest_resistances(ratings: Ratings) -> Iterator[str]:
    x = ratings.analysis.stations.x

    def sentence(effect: str, unit: str, values: Array) -> str:
        point = int(values.argmax())
        most = f"{values[point]:.2f} {unit} at {x[point]:z.2f} ft"
        return f"Maximum Factored {effect} Resistance: {most}."

    if ratings.strength:
        # Resistances that depend on the load are those under the first strength case.
        moments = [
            np.where(s.bending.occurs[0], s.moment_resistance[0], 0) for s in ratings.strength
        ]
        yield sentence("Flexural", "kip-ft", np.maximum(*moments))
        yield sentence("Shear", "kips", ratings.shear[0].used_capacity[0])
