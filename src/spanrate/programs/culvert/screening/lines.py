"""Influence lines of any station, rebuilt from three lines for each span or wall.

Along a piece the axial force is constant, and statics carries moment and shear from its middle to
any station. Only the top slab's lines have a kink or a jump, at the station itself; the stored
lines are smooth without it, so an even table holds them well.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.mechanics.patches import positive_share
from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR, CulvertFrame
from spanrate.programs.culvert.screening.records import SIZE, Records
from spanrate.results.arrays import Array, Index

CELLS_A_SPAN = 40
# A stored line runs on for one node before the culvert and two after, so that it can be shifted.
_EXTRA_NODES = 4
_OFF_MIDDLE = 0.4931


@dataclass(frozen=True, kw_only=True, eq=False)
class Lines:
    """Lines that are straight within even cells and loaded from 0 to `width`, each on its own
    grid, which begins at `start` and has a node at its `corner` (0 if it has none).

    `left` and `right` are (lines, cells); cells beyond the width mean nothing.
    """

    start: Array
    step: Array
    width: Array
    corner: Array
    left: Array
    right: Array

    def with_ordinates(self, left: Array, right: Array) -> "Lines":
        grid = {name: getattr(self, name) for name in ("start", "step", "width", "corner")}
        return Lines(left=left, right=right, **grid)

    def area_up_to(self, x: Array, line: Index) -> Array:
        """`x` is (any, len(line)). Only differences between these areas have a meaning."""
        t = np.minimum(np.maximum(x, 0.0), self.width[line])
        t -= self.start[line]
        t /= self.step[line]
        cell = t.astype(np.intp)
        t -= cell
        cell += line * self.left.shape[1]
        before, level, rise = self._areas
        area: Array = (rise.take(cell) * t + level.take(cell)) * t + before.take(cell)
        return area

    def sizes(self) -> Records:
        """Of the positive parts."""
        left, right = np.maximum(self.left, 0.0), np.maximum(self.right, 0.0)
        rises = np.maximum(right - left, 0.0).sum(axis=1) + left[:, 0]
        rises += np.maximum(left[:, 1:] - right[:, :-1], 0.0).sum(axis=1)
        sizes = np.empty(len(left), SIZE)
        sizes["rise"], sizes["area"] = rises, (left + right).sum(axis=1) * self.step / 2
        return sizes

    @cached_property
    def _areas(self) -> tuple[Array, Array, Array]:
        level = self.left * self.step[:, None]
        rise = (self.right - self.left) * (self.step[:, None] / 2)
        whole = level + rise
        return whole.cumsum(axis=1) - whole, level, rise


def stored_lines(frame: CulvertFrame, piece: Index, at: Array, places: Records) -> Array:
    """The basis for stations; fills in the fields of their `places` that go with it."""
    cells = CELLS_A_SPAN * frame.culvert.geometry.cells
    nodes = np.linspace(0.0, frame.width, cells + 1)
    on_top = np.array([each.kind == "TS" for each in frame.pieces])

    def smooth(loaded: Array, piece: Index, at: Array) -> Array:
        ordinates = frame.ordinates(loaded, piece, at)
        short = ((frame.origins[piece] + at) * on_top[piece])[:, None] - loaded
        ordinates[MOMENT] += np.maximum(short, 0.0)
        ordinates[SHEAR] += short > 0
        return ordinates

    used, slot = np.unique(piece, return_inverse=True)
    # Near the middle, but off any node, so that no load stands on the jump.
    middles = np.array([frame.pieces[number].length for number in used]) * _OFF_MIDDLE
    basis = smooth(nodes, used, middles)
    lever = at - middles[slot]
    carried = basis[:AXIAL, slot][..., [0, -1]]
    carried[MOMENT] += lever[:, None] * carried[SHEAR]
    # What is left is from the bearing pressure, which is linear in the load's position.
    rest = np.zeros_like(carried)
    below = np.flatnonzero([frame.pieces[number].kind == "BS" for number in piece])
    rest[:, below] = smooth(nodes[[0, -1]], piece[below], at[below])[:AXIAL] - carried[:, below]
    places["basis"] = slot * 3 * (cells + _EXTRA_NODES)
    places["lever"], places["ends"] = lever, rest.swapaxes(0, 1)
    places["corner"] = (frame.origins[piece] + at) * on_top[piece]
    before, after = basis[..., :3] @ [[3], [-3], [1]], basis[..., -3:] @ [[1, 3], [-3, -8], [3, 6]]
    padded: Array = np.concatenate([before, basis, after], axis=-1).swapaxes(0, 1)
    return padded


def lines_at(basis: Records, places: Records, fills: Records, effect: int) -> Lines:
    """With their own signs, and all their parts."""
    cells, width, corner = fills["cells"], fills["width"], places["corner"].astype(float)
    step = width / cells
    corner_node = np.ceil(corner / step)
    shift = corner / step - corner_node + 1
    count = np.arange(cells.max() + _EXTRA_NODES + 1)

    def stored(effect: int) -> Array:
        first = places["basis"] + effect * (cells + _EXTRA_NODES)
        ordinates: Array = basis.take(first[:, None] + count, mode="clip").astype(float)
        return ordinates

    smooth = stored(effect)
    if effect == MOMENT:
        smooth += places["lever"][:, None] * stored(SHEAR)
    # Along parabolas, since straight lines would flatten the curves a second time.
    rises, share = np.diff(smooth), shift[:, None]
    ordinates = smooth[:, :-2] + share * (rises[:, :-1] + (share - 1) / 2 * np.diff(rises))
    if effect != AXIAL:
        first, last = places["ends"][:, effect].T
        slope = (last - first) / cells
        ordinates += (first + slope * (shift - 1))[:, None] + slope[:, None] * count[:-2]
    short = corner_node[:, None] - count[:-2]
    if effect == MOMENT:
        ordinates -= np.maximum(short, 0.0) * step[:, None]
    jump = short[:, :-1] > 0 if effect == SHEAR else 0.0
    return Lines(
        start=(shift - 1) * step,
        step=step,
        width=width,
        corner=corner,
        left=ordinates[:, :-1] - jump,
        right=ordinates[:, 1:] - jump,
    )


def adverse(lines: Lines, signs: Array, fills: Records) -> Lines:
    """In each one's sense, less the parts that its method neglects."""
    least = np.where(fills["lrfr"], 0.0, -np.inf)[:, None]
    left, right = (np.maximum(signs[:, None] * side, least) for side in (lines.left, lines.right))
    return lines.with_ordinates(left, right)


def shear_lines(
    basis: Records, places: Records, fills: Records, signs: Array
) -> tuple[Lines, Lines, Lines]:
    """Adverse shear, and the moment and the axial force that go with it."""
    shear = lines_at(basis, places, fills, SHEAR)
    share = positive_share(signs[:, None] * shear.left, signs[:, None] * shear.right)
    share[~fills["lrfr"]] = 1.0
    moment, axial = (
        lines.with_ordinates(lines.left * share, lines.right * share)
        for lines in (lines_at(basis, places, fills, effect) for effect in (MOMENT, AXIAL))
    )
    return adverse(shear, signs, fills), moment, axial
