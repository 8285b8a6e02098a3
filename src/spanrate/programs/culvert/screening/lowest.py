"""The lowest ratings found so far."""

import numpy as np

from spanrate.programs.culvert.screening.records import Points
from spanrate.programs.culvert.screening.rolling import first_lowest
from spanrate.results.arrays import Array, Index, Mask

UNLOADED = 1e12
# What can only tie with the lowest rating is not worth a look.
SLACK = 0.0005


class Lowest:
    """By (trip, culvert). A resistance may hinge on a load, so the full run's factor is only known
    to lie from `low` to `high`. `point` governs the plain trip, or is -1."""

    def __init__(self, known: Array) -> None:
        """A factor of 0 stops the search on that trip."""
        self.low = np.minimum(known, UNLOADED)
        self.high = self.low.copy()
        self.point: Index = np.full(known.shape[1], -1)

    def take(self, points: Points, factors: Array) -> None:
        """`factors` are (2, trips, points), at either end of what is in doubt."""
        low, high = factors.min(axis=0), factors.max(axis=0)
        best = first_lowest(low[0], points.owner)
        best = best[low[0, best] < self.low[0, points.owner[best]]]
        self.point[points.owner[best]] = points.number[best]
        for lowest, found in ((self.low, low), (self.high, high)):
            for trip, each in enumerate(found):
                np.minimum.at(lowest[trip], points.owner, each)

    def may_fall(self, owner: Index, reserve: Array, live: Array) -> Mask:
        """By (trip, point): whether that reserve and live load would rate lower."""
        low = self.low[:, owner]
        return (reserve < (1 - SLACK) * low * live) & (low > 0)
