"""Uniform patches of load on tabulated influence lines. Kip and ft."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.results.arrays import Array, Index, Mask

SHORTEST_PATCH = 1e-4
"""Ft. A point load is a patch this long, so that it lies wholly on one side of a jump."""

_FEW_POINTS = 1000
_BINS = 4096


@dataclass(frozen=True, kw_only=True)
class Patch:
    """Axles, as (distance from the patch's front edge, load), that share one pressure."""

    front: float
    length: float
    axles: tuple[tuple[float, float], ...]

    @property
    def pressure(self) -> float:
        return sum(load for _, load in self.axles) / self.length


@dataclass(frozen=True)
class PatchTrain:
    """Patches from the front; those from number `trailing` on may fall back by up to `stretch`."""

    patches: tuple[Patch, ...]
    trailing: int = 0
    stretch: float = 0.0


@dataclass(frozen=True, eq=False)
class Stance:
    """Where patches stand: (2 a patch, ..., lines), front edge first.

    A `weight` is the pressure at a patch's right edge, and minus that at its left.
    """

    edges: Array
    weights: Array

    def select(self, lines: Index | slice) -> "Stance":
        return Stance(self.edges[..., lines], self.weights[..., lines])

    def moved(self, by: Array) -> "Stance":
        return Stance(self.edges + by, self.weights)

    def mirrored(self, length: float, where: Mask) -> "Stance":
        edges = np.where(where, length - self.edges, self.edges)
        return Stance(edges, np.where(where, -self.weights, self.weights))

    def replaced(self, where: Mask, other: "Stance") -> "Stance":
        """`other` on the lines marked; empty patches fill up the shorter train."""
        merged = np.zeros((2, max(len(self.edges), len(other.edges)), len(where)))
        for stance, lines in ((self, ~where), (other, where)):
            np.copyto(merged[0, : len(stance.edges)], stance.edges, where=lines)
            np.copyto(merged[1, : len(stance.edges)], stance.weights, where=lines)
        return Stance(*merged)


def positive_share(left: Array, right: Array) -> Array:
    """How much of each cell lies above zero, given the ordinates at its ends."""
    above = np.maximum(left, 0.0) + np.maximum(right, 0.0)
    share: Array = above / np.maximum(np.abs(left) + np.abs(right), 1e-300)
    return share


@dataclass(frozen=True, eq=False)
class TabulatedLines:
    """Influence lines that are straight between shared `nodes`, from 0, and zero beyond them.

    `left` and `right` (lines, cells) are the ordinates at each cell's ends, so a line may jump.
    """

    nodes: Array
    left: Array
    right: Array

    def __len__(self) -> int:
        return len(self.left)

    @property
    def length(self) -> float:
        return float(self.nodes[-1])

    def select(self, lines: Index | slice) -> "TabulatedLines":
        return TabulatedLines(self.nodes, self.left[lines], self.right[lines])

    def where_positive(self, guide: "TabulatedLines") -> "TabulatedLines":
        """These lines where `guide`'s are positive, and zero elsewhere."""
        share = positive_share(guide.left, guide.right)
        return TabulatedLines(self.nodes, self.left * share, self.right * share)

    def areas(self) -> Array:
        areas: Array = (self.left + self.right) @ np.diff(self.nodes) / 2
        return areas

    def under(self, stance: Stance, lines: Index | None = None) -> Array:
        """The effect of each line's own stance; `lines` says which they are, if not all."""
        effect: Array = (self._area_up_to(stance.edges, lines) * stance.weights).sum(axis=0)
        return effect

    def cell_means(self, count: int) -> Array:
        """Mean ordinates (lines, count) over equal parts of the length."""
        areas = self._area_up_to(np.linspace(0.0, self.length, count + 1)[:, None], None)
        return np.diff(areas, axis=0).T * (count / self.length)

    def _area_up_to(self, x: Array, lines: Index | None) -> Array:
        x = np.minimum(np.maximum(x, 0.0), self.nodes[-1])
        cell = self._cells(x)
        t = x - self.nodes.take(cell)
        rows = np.arange(len(self)) if lines is None else lines
        c = self._area_coefficients.take(cell + rows * (len(self.nodes) - 1), axis=0)
        area: Array = (c[..., 2] * t + c[..., 1]) * t + c[..., 0]
        return area

    def _cells(self, x: Array) -> Index:
        if x.size < _FEW_POINTS:
            return self.nodes[1:-1].searchsorted(x)
        cell: Index = self._first_cells.take((x * (_BINS / self.length)).astype(np.intp))
        while (is_short := x > self.nodes[1:].take(cell)).any():
            cell += is_short
        return cell

    @cached_property
    def _first_cells(self) -> Index:
        """The cell that each of many equal bins starts in: far quicker than a binary search."""
        return self.nodes[1:-1].searchsorted(np.linspace(0.0, self.length, _BINS + 1))

    @cached_property
    def _area_coefficients(self) -> Array:
        widths = np.diff(self.nodes)
        areas = (self.left + self.right) * (widths / 2)
        terms = (areas.cumsum(axis=1) - areas, self.left, (self.right - self.left) / (2 * widths))
        return np.stack(terms, axis=-1).reshape(-1, 3)
