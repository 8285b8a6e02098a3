"""Cases gathered by vehicle, for checks that report only each vehicle's worst limit state."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.cases import Case
from spanrate.results.arrays import Array, Index


@dataclass(frozen=True)
class Vehicles:
    """`cases` has each vehicle's first case, and `rows` the numbers of all its cases."""

    cases: Sequence[Case]
    rows: Sequence[Index]

    def worst_case(self, values: Array) -> Index:
        """From (cases, points), the number of each vehicle's case with the largest value."""
        return np.array([rows[values[rows].argmax(axis=0)] for rows in self.rows])

    def largest(self, values: Array) -> Array:
        return np.array([values[rows].max(axis=0) for rows in self.rows])


def vehicles_of(cases: Sequence[Case]) -> Vehicles:
    rows: dict[str, list[int]] = {}
    for row, case in enumerate(cases):
        rows.setdefault(case.heading, []).append(row)
    return Vehicles([cases[own[0]] for own in rows.values()], list(map(np.array, rows.values())))
