"""A plain solver that shares nothing with the product: beam finite elements and a grid search.

Nodes stand at every joint, step in stiffness and section, so nodal results are exact.
"""

from dataclasses import dataclass

import numpy as np

ON_NODE = 1e-7  # A load this close to a node is on it, as the product documents.
STEP = 0.125  # Of the grid search. Test beams and trucks are laid out in multiples of it.
NUDGE = 1e-6


@dataclass(frozen=True)
class Layout:
    supports: tuple
    start: float
    end: float
    hinges: tuple = ()
    fixed: tuple = ()
    breaks: tuple = ()  # Between the steps of `ei`.
    ei: tuple = (1.0,)


class FiniteElements:
    """Unknowns are each node's downward deflection and its slope; a hinge has two slopes."""

    def __init__(self, layout, points=()):
        marks = [layout.start, layout.end, *layout.supports, *layout.hinges, *layout.breaks]
        self.nodes = np.array(sorted({*marks, *points}))
        self.w, self.left_slope, self.right_slope = [], [], []
        size = 0
        for x in self.nodes:
            hinged = x in layout.hinges and layout.start < x < layout.end
            self.w.append(size)
            self.left_slope.append(size + 1)
            self.right_slope.append(size + 1 + hinged)
            size += 2 + hinged
        self.k = np.zeros((size, size))
        self.elements = []
        for n, h in enumerate(np.diff(self.nodes)):
            ei = layout.ei[sum(b <= self.nodes[n] for b in layout.breaks)]
            k = (ei / h**3) * np.array(
                [
                    [12, 6 * h, -12, 6 * h],
                    [6 * h, 4 * h * h, -6 * h, 2 * h * h],
                    [-12, -6 * h, 12, -6 * h],
                    [6 * h, 2 * h * h, -6 * h, 4 * h * h],
                ]
            )
            dofs = [self.w[n], self.right_slope[n], self.w[n + 1], self.left_slope[n + 1]]
            self.k[np.ix_(dofs, dofs)] += k
            self.elements.append((dofs, k))
        self.supported = [self.w[self.node(x)] for x in layout.supports]
        held = self.supported + [self.left_slope[self.node(x)] for x in layout.fixed]
        self.free = [dof for dof in range(size) if dof not in held]

    def node(self, x):
        return list(self.nodes).index(x)

    def is_stable(self):
        k = self.k[np.ix_(self.free, self.free)]
        return np.linalg.matrix_rank(k, rtol=1e-13) == len(self.free) if self.free else True

    def effect(self, kind, x, right_side, positions, couple=False):
        """One effect at `x` under a unit force, or clockwise couple, at each position in turn."""
        positions = np.asarray(positions, dtype=float)
        loads = np.zeros((len(self.k), positions.size))
        for n, node in enumerate(self.nodes):
            dof = self.right_slope[n] if couple else self.w[n]
            loads[dof] += np.abs(positions.ravel() - node) < ON_NODE
        fixed_end = []
        for n, (dofs, _) in enumerate(self.elements):
            fixed_end.append(_nodal_loads(*self.nodes[n : n + 2], positions.ravel(), couple))
            loads[dofs] += fixed_end[n]
        d = np.zeros_like(loads)
        d[self.free] = np.linalg.solve(self.k[np.ix_(self.free, self.free)], loads[self.free])

        n = self.node(x)
        element = n if right_side else n - 1
        if kind == "reaction":
            values = (loads - self.k @ d)[self.w[n]]
        elif kind == "deflection":
            values = d[self.w[n]]
        elif kind == "rotation":
            values = d[self.right_slope[n] if right_side else self.left_slope[n]]
        elif not 0 <= element < len(self.elements):
            values = np.zeros(positions.size)
        else:
            dofs, k = self.elements[element]
            down_left, turn_left, down_right, turn_right = k @ d[dofs] - fixed_end[element]
            if kind == "shear":
                values = -down_left if right_side else down_right
            else:
                values = turn_left if right_side else -turn_right
        return values.reshape(positions.shape)

    def under_line_load(self, kind, x, right_side, load):
        cuts = sorted({load.start, load.end, *self.nodes.clip(load.start, load.end)})
        points, weights = np.polynomial.legendre.leggauss(5)
        half = np.diff(cuts)[:, None] / 2
        at = np.array(cuts)[:-1, None] + half * (1 + points)
        intensity = np.interp(
            at, [load.start, load.end], [load.start_intensity, load.end_intensity]
        )
        return (self.effect(kind, x, right_side, at) * intensity * half * weights).sum()

    def areas(self, kind, x, right_side):
        """By the midpoint rule."""
        step = STEP / 8
        ordinates = self.effect(
            kind, x, right_side, np.arange(self.nodes[0] + step / 2, self.nodes[-1], step)
        )
        return ordinates.clip(min=0).sum() * step, ordinates.clip(max=0).sum() * step

    def extremes(self, kind, x, right_side, train, neglect_relieving):
        """Largest and smallest over a grid of positions and spacings, and just beside each."""
        shortest = np.cumsum([0.0, *train.spacings])
        leading, stretch = len(train.loads), 0.0
        if train.variable:
            leading = train.variable.index + 1
            stretch = train.variable.longest - train.spacings[train.variable.index]
            stretch = min(stretch, self.nodes[-1] - self.nodes[0])
        margin = shortest[-1] + stretch + 1
        grid = np.arange(self.nodes[0] - margin, self.nodes[-1] + margin, STEP)
        line = self.effect(kind, x, right_side, grid + np.array([[-NUDGE], [0], [NUDGE]]))
        most = round(stretch / STEP)
        found = []
        for sign in (1, -1):
            adverse = (sign * line).clip(min=0) if neglect_relieving else sign * line
            best = 0.0
            for ordinates in (adverse, adverse[::-1, ::-1]):
                axles = [
                    load * np.roll(ordinates, -round(offset / STEP), axis=1)
                    for load, offset in zip(train.loads, shortest, strict=True)
                ]
                front, rear = sum(axles[:leading]), sum(axles[leading:], 0 * ordinates)
                for extra in {0, most}:
                    best = max(best, (front + np.roll(rear, -extra, axis=1)).max())
                front, rear = front.max(axis=0), rear.max(axis=0)
                for extra in range(1, most):
                    best = max(best, (front[:-extra] + rear[extra:]).max())
            found.append(sign * best)
        return found


def _nodal_loads(left, right, positions, couple):
    h = right - left
    s = (positions - left) / h
    inside = (positions >= left + ON_NODE) & (positions <= right - ON_NODE)
    if couple:
        shapes = [6 * s * (s - 1) / h, (1 - s) * (1 - 3 * s), 6 * s * (1 - s) / h, s * (3 * s - 2)]
    else:
        cubic = s * s * (3 - 2 * s)
        shapes = [1 - cubic, h * s * (1 - s) ** 2, cubic, h * s * s * (s - 1)]
    return np.array(shapes) * inside
