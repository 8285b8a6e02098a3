"""Tables with a row for each station, or for each station and limit state."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.stations import regular_points
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.report.document import Cell, Column, Legend, Marked, Row, Table
from spanrate.results.arrays import Mask

DISTANCE = Column("Dist.", "ft", 3, key=True, blank_repeats=True)
LIMIT_STATE = Column("Limit\nState", key=True)
FLEXURE = Column("Flex.", key=True)
FLANGE = Column("T/B", key=True)
SENSE_NAMES = {1: "POS.", -1: "NEG."}
FLANGE_NAMES = {"top": "TOP", "bottom": "BOT"}


@dataclass(frozen=True)
class WithMarks:
    """Numbers for a column, each followed by its mark."""

    values: ArrayLike
    marks: ArrayLike


@dataclass(frozen=True)
class Layer:
    """One row at each case and station where `shown` holds, such as the top flange's in sagging.

    Each entry of `cells` fills one column: a text, a number, or an array of either that broadcasts
    to (cases, stations). NaN prints as N/A. The letters of unmet `verdicts` fill a last column.
    """

    cells: Sequence[ArrayLike | WithMarks]
    shown: Mask | bool = True
    verdicts: Sequence[Verdict] = ()


def code_legend(verdicts: Sequence[Verdict], title: str = "Code checks") -> Legend:
    entries = {
        f"{verdict.letter}.": verdict.finding[0].upper()
        + verdict.finding[1:]
        + (f" ({verdict.article})" if verdict.article else "")
        for verdict in verdicts
    }
    return Legend(f"{title}:", sorted(entries.items()))


@dataclass(frozen=True)
class Tabulator:
    """Prints the points that the deck asks for, and every point that has a code letter."""

    analysis: Analysis

    def wants(self, name: str) -> bool:
        """Whether an OIN, OSP, OAN, OSC or ORF parameter is on."""
        return name in self.analysis.floorbeam.report.tables

    @cached_property
    def in_printed_half(self) -> Mask:
        floorbeam, stations = self.analysis.floorbeam, self.analysis.stations
        if not floorbeam.symmetric:
            return np.ones(len(stations), dtype=bool)
        beyond = stations.x - floorbeam.geometry.span / 2
        at_centre = np.abs(beyond) <= SAME_POINT_FT
        return np.where(at_centre, ~(stations.two_sided & stations.right_side), beyond < 0)

    @cached_property
    def asked_for(self) -> Mask:
        floorbeam, stations = self.analysis.floorbeam, self.analysis.stations

        def near(points: Sequence[float]) -> Mask:
            return np.asarray((np.abs(stations.x[:, None] - points) <= SAME_POINT_FT).any(axis=1))

        user = near(floorbeam.user_points)
        if floorbeam.report.points == "user":
            return user
        if floorbeam.report.points == "twentieth":
            return np.ones(len(stations), dtype=bool)
        between_tenths = near(regular_points(floorbeam, 20)) & ~near(regular_points(floorbeam, 10))
        details = near([detail.x for detail in floorbeam.fatigue_details])
        return user | details | stations.two_sided | ~between_tenths

    @cached_property
    def distances(self) -> list[Cell]:
        """Each station's cell in the Dist. column, marked L or R where the point has two sides."""
        stations = self.analysis.stations
        sides = np.where(stations.two_sided, np.where(stations.right_side, "R", "L"), "")
        return list(map(Marked, stations.x.tolist(), sides.tolist()))

    def by_station(
        self,
        title: str,
        columns: Sequence[Column],
        layers: Sequence[Layer],
        notes: Sequence[str | Legend] = (),
        *,
        subtitle: str = "",
    ) -> Iterator[Table]:
        """One table, after a Dist. column; none if no layer is shown anywhere."""
        return self._table(title, subtitle, columns, layers, notes, (), [0])

    def by_vehicle(
        self,
        title: str,
        cases: Sequence[Case],
        columns: Sequence[Column],
        layers: Sequence[Layer],
        notes: Sequence[str | Legend] = (),
    ) -> Iterator[Table]:
        """A table for each vehicle among `cases`, after Dist. and Limit State columns."""
        rows: dict[str, list[int]] = {}
        for row, case in enumerate(cases):
            rows.setdefault(case.heading, []).append(row)
        for heading, own in rows.items():
            yield from self._table(title, heading, columns, layers, notes, cases, own)

    def _table(
        self,
        title: str,
        subtitle: str,
        columns: Sequence[Column],
        layers: Sequence[Layer],
        notes: Sequence[str | Legend],
        cases: Sequence[Case],
        own: Sequence[int],
    ) -> Iterator[Table]:
        shape = max(len(cases), 1), len(self.analysis.stations)

        rows = np.array(own)

        def spread(values: ArrayLike) -> np.ndarray:
            whole = np.asarray(values)
            return np.asarray((whole if whole.shape == shape else np.full(shape, whole))[rows])

        verdicts = [verdict for layer in layers for verdict in layer.verdicts]
        keyed: list[tuple[int, int, int, Row]] = []
        anywhere, states = False, [cases[row].state.short_name for row in own if cases]
        for number, layer in enumerate(layers):
            letters = np.full((len(own), shape[1]), "", dtype=object)
            for verdict in sorted(layer.verdicts, key=lambda verdict: verdict.letter):
                letters[spread(verdict.unmet)] += verdict.letter
            shown, flagged = spread(layer.shown), letters != ""
            anywhere |= bool(shown.any())
            place = np.nonzero(shown & (self.asked_for | flagged) & self.in_printed_half)
            case, station = (index.tolist() for index in place)
            cells: list[list[Cell]] = [list(map(self.distances.__getitem__, station))]
            if cases:
                cells.append(list(map(states.__getitem__, case)))
            for cell in layer.cells:
                if isinstance(cell, WithMarks):
                    parts = (spread(part)[place].tolist() for part in (cell.values, cell.marks))
                    cells.append(list(map(Marked, *parts)))
                else:
                    cells.append(spread(cell)[place].tolist())
            if verdicts:
                cells.append(letters[place].tolist())
            keyed += zip(station, case, [number] * len(case), zip(*cells, strict=True), strict=True)
        if anywhere:
            keyed.sort(key=itemgetter(0, 1, 2))
            codes = [Column("Code\nCheck")] if verdicts else []
            yield Table(
                title,
                [DISTANCE, *([LIMIT_STATE] if cases else []), *columns, *codes],
                [entry[3] for entry in keyed],
                [*notes, *([code_legend(verdicts)] if verdicts else [])],
                subtitle=subtitle,
            )
