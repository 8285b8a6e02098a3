"""Where each criterion is not met: the one record behind code letters, lists and failures."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.ratings import MEMBER
from spanrate.results.arrays import Array, Mask
from spanrate.results.result import Failure

# An "overload" is a failure that a rating below 1.0 also shows. A "repeat" only marks again
# in one table what another verdict has found, so it is no failure of its own in the result.
Weight = Literal["failure", "overload", "repeat", "approval", "warning"]


@dataclass(frozen=True, eq=False)
class Verdict:
    """One lettered criterion of the report's table `table`.

    `finding` names what is wrong, in lower case, for the legend and the result. `unmet` is
    (points,), or (cases, points) if there are `cases`; `x` places the points.
    """

    table: str
    letter: str
    finding: str
    article: str
    unmet: Mask
    x: Array
    cases: Sequence[Case] = ()
    weight: Weight = "failure"

    @property
    def places(self) -> list[float]:
        return sorted(set(self.x[np.atleast_2d(self.unmet).any(axis=0)].tolist()))


def failures_of(verdicts: Iterable[Verdict]) -> tuple[Failure, ...]:
    found = (
        Failure(check=verdict.finding, article=verdict.article, member=MEMBER, x=x)
        for verdict in verdicts
        if verdict.weight in ("failure", "overload") and verdict.unmet.any()
        for x in verdict.places
    )
    return tuple(dict.fromkeys(found))
