"""Join the strength cases and the service cases for the tables that print both."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.report.tabulate import Layer, WithMarks


def all_cases(ratings: Ratings) -> list[Case]:
    return [*ratings.strength_cases, *ratings.service_cases]


def padded(ratings: Ratings, layer: Layer, cases: Sequence[Case]) -> Layer:
    """A layer over the strength or the service `cases`, as one over all cases."""
    stations = len(ratings.analysis.stations)
    first = 0 if cases is ratings.strength_cases else len(ratings.strength_cases)
    # Rows of the other group are never shown, so any of this group's will do for them.
    rows = np.clip(np.arange(len(all_cases(ratings))) - first, 0, len(cases) - 1)
    own = (np.arange(len(rows)) - first == rows)[:, None]

    def spread(values: ArrayLike) -> np.ndarray:
        return np.broadcast_to(values, (len(cases), stations))[rows]

    def verdict(found: Verdict) -> Verdict:
        return replace(found, unmet=spread(found.unmet) & own, cases=all_cases(ratings))

    return Layer(
        [
            replace(cell, values=spread(cell.values), marks=spread(cell.marks))
            if isinstance(cell, WithMarks)
            else spread(cell)
            for cell in layer.cells
        ],
        spread(layer.shown) & own,
        [verdict(found) for found in layer.verdicts],
    )
