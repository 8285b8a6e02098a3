"""A rating factor as the pages show it."""

import math
from dataclasses import dataclass

from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.results.posting import rounded_down
from spanrate.results.ratings import Rating

DEAD_LOAD_ONLY = "DL"
_BARE_FACE_MARK = "\N{DAGGER}"
_LARGEST_SHOWN = 99


def never_higher(value: float, places: int) -> str:
    return f"{rounded_down(value, places):.{places}f}"


@dataclass(frozen=True, kw_only=True, slots=True)
class Factor:
    """`rf` is infinite where no live load acts and dead load is carried."""

    rf: float
    rests_on_bare_face: bool = False

    @property
    def is_low(self) -> bool:
        return self.rf < 1

    def __str__(self) -> str:
        if math.isinf(self.rf):
            text = DEAD_LOAD_ONLY
        else:
            text = f"{_LARGEST_SHOWN}+" if self.rf > _LARGEST_SHOWN else never_higher(self.rf, 2)
        return text + _BARE_FACE_MARK * self.rests_on_bare_face


def factor_of(rating: Rating) -> Factor:
    rf = math.inf if rating.rf is None else rating.rf
    return Factor(rf=rf, rests_on_bare_face=rating.check == CRACKING.check)
