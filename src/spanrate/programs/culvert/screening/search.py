"""The lowest rating of each culvert: a likely point first, then all that might rate lower."""

import numpy as np

from spanrate.programs.culvert.screening import stances
from spanrate.programs.culvert.screening.flexure import THRUST_DOUBT, rate_flexure
from spanrate.programs.culvert.screening.lowest import Lowest
from spanrate.programs.culvert.screening.records import FLEXURE, Stock
from spanrate.programs.culvert.screening.rolling import first_lowest
from spanrate.programs.culvert.screening.trains import Trains
from spanrate.results.arrays import Array, Index


class Search:
    def __init__(self, stock: Stock, trains: Trains, lowest: Lowest) -> None:
        self._stock, self._trains, self._lowest = stock, trains, lowest
        self._scales = stock.fills["scales"].T
        self._ceiling = trains.ceiling(stock.fill, stock.points["size"])
        self._in_shear = stock.points["rule"] != FLEXURE
        # The plain trip has the largest loads.
        fill = stock.pieces["fill"]
        thrust = self._scales[0, fill] * trains.ceiling(fill, stock.pieces["compression"])
        beyond = (1 + THRUST_DOUBT) * thrust > stock.pieces["spare_thrust"].T
        self._pressed, may_crush = beyond.take(stock.piece, axis=1) & ~self._in_shear
        changes = self._in_shear | self._pressed
        self._reserve = np.where(changes, stock.points["least_reserve"], stock.points["reserve"])
        self._reserve[may_crush] = -np.inf
        self._sheared: list[tuple[Index, Array]] = []

    def run(self) -> None:
        stock, points = self._stock, self._stock.points
        live = self._scales[0].take(stock.fill) * self._ceiling + points["surcharge"]
        guess = points["reserve"] / (live + 1e-9)
        owner = stock.fill_owner.take(stock.fill)
        first = first_lowest(guess, owner)
        self._rate(first)
        rest = self._not_far_off()
        rest = self._may_govern(rest[~np.isin(rest, first)])
        second = first_lowest(guess[rest], owner[rest])
        self._rate(rest[second])
        self._rate(self._may_govern(np.delete(rest, second)))
        if self._sheared:
            numbers, largest = (np.hstack(part) for part in zip(*self._sheared, strict=True))
            stances.rate_worst_stance(stock.select(numbers), largest, self._trains, self._lowest)

    def _not_far_off(self) -> Index:
        """A quick sieve over all the points, with each fill's four trips rolled into one."""
        stock = self._stock
        low = self._lowest.low[:, stock.fill_owner]
        for_axles, for_surcharge = (low * self._scales).max(axis=0), low.max(axis=0)
        needed = for_axles.take(stock.fill) * self._ceiling
        needed += for_surcharge.take(stock.fill) * stock.points["surcharge"]
        return np.flatnonzero(self._reserve < needed)

    def _may_govern(self, numbers: Index) -> Index:
        stock, fill = self._stock, self._stock.fill[numbers]
        live = self._scales[:, fill] * self._ceiling[numbers] + stock.points["surcharge"][numbers]
        may_fall = self._lowest.may_fall(stock.fill_owner[fill], self._reserve[numbers], live)
        bent, sheared = self._by_check(numbers[may_fall.any(axis=0)])
        if len(sheared):
            sheared = sheared[stances.may_govern(stock.select(sheared), self._trains, self._lowest)]
        return np.append(bent, sheared)

    def _rate(self, numbers: Index) -> None:
        stock, (bent, sheared) = self._stock, self._by_check(numbers)
        if len(bent):
            thrust = stock.piece[bent], self._pressed[bent]
            rate_flexure(stock.select(bent), *thrust, self._trains, self._lowest)
        if len(sheared):
            largest = stances.rate_largest_shear(stock.select(sheared), self._trains, self._lowest)
            self._sheared.append((sheared, largest))

    def _by_check(self, numbers: Index) -> tuple[Index, Index]:
        in_shear = self._in_shear[numbers]
        return numbers[~in_shear], numbers[in_shear]
