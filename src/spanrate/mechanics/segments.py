"""A beam as segments between its joints, solved once by transfer matrices.

The state of a section is (deflection w, rotation, moment M, shear V). Along an unloaded stretch
w'' = -M / EI and M' = V, so the state at a segment's left end fixes the whole segment. A load, a
kink or a slip is a jump in the state, and to its right it acts as a change of that left state.
"""

from dataclasses import dataclass

import numpy as np

from spanrate.mechanics import cubics
from spanrate.results.arrays import Array, Index, Mask

DEFLECTION, ROTATION, MOMENT, SHEAR = range(4)
_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Joints:
    """The beam's ends, supports and hinges, from left to right."""

    x: Array
    supported: Mask
    clamped: Mask
    hinged: Mask

    def is_mechanism(self) -> bool:
        """Whether the beam can move as rigid bars between its hinges."""
        held = False  # The left end of the bar in hand cannot move.
        first = 0
        for last in [*np.flatnonzero(self.hinged).tolist(), len(self.x) - 1]:
            inside = slice(first + 1, last + 1)
            restraints = int(held or self.supported[first]) + int(self.supported[inside].sum())
            held = restraints + int(self.clamped[first : last + 1].sum()) >= 2
            # A bar with one restraint can lean on the next, unless it turns about their hinge.
            if not held and (restraints == 0 or self.supported[last]):
                return True
            first = last
        return not held


class Segments:
    """The solved beam. Its segments are divided into cells of one stiffness."""

    def __init__(self, joints: Joints, edges: Array, ei: Array) -> None:
        self.count = len(joints.x) - 1
        self.edges = edges
        self.of_cell: Index = np.searchsorted(joints.x, edges[:-1], side="right") - 1
        widths = np.diff(edges)
        self.shapes = self._unit_shapes(edges[:-1] - joints.x[self.of_cell], widths, ei)

        # In these units every entry of a state is of like size.
        length = (edges[-1] - edges[0]) / self.count
        typical_ei = widths.sum() / (widths / ei).sum()
        self._units = np.array([length, 1.0, typical_ei / length, typical_ei / length**2])

        last_cell = np.searchsorted(edges, joints.x[1:]) - 1
        unit_states = np.broadcast_to(np.eye(4)[:, :, None], (4, 4, self.count))
        self._transfer = self.carry(unit_states, last_cell, joints.x[1:]).transpose(2, 0, 1)
        self._from_jumps, self._from_settlements = self._solve(joints)

    def carry(self, left: Array, cell: Index, x: Array) -> Array:
        """The states at `x` that follow from the left states (4, ..., points) of their segments."""
        (t, a, b), (a_slope, b_slope) = self._shapes_at(cell, x)
        w, rotation, moment, shear = left
        return np.array(
            [
                w + t * rotation + a * moment + b * shear,
                rotation + a_slope * moment + b_slope * shear,
                moment + t * shear,
                shear,
            ]
        )

    def carry_back(self, jump: Array, cell: Index, x: Array) -> Array:
        """The changes of left state (4, points) that amount to jumps at `x`."""
        (t, a, b), (a_slope, b_slope) = self._shapes_at(cell, x)
        shear = jump[SHEAR]
        moment = jump[MOMENT] - t * shear
        rotation = jump[ROTATION] - a_slope * moment - b_slope * shear
        w = jump[DEFLECTION] - t * rotation - a * moment - b * shear
        return np.array([w, rotation, moment, shear])

    def left_states(self, changes: Array) -> Array:
        """Left states (cases, segments, 4), given the sum of the changes within each segment."""
        flat = changes.reshape(len(changes), 4 * self.count)
        return (flat @ self._from_jumps.T).reshape(changes.shape)

    def settled_states(self) -> Array:
        """Left states (supports, segments, 4) when each support in turn sinks by one."""
        states = self._from_settlements.T.reshape(-1, self.count, 4)
        return np.where(np.abs(states) > self.noise(np.eye(4)[0]), states, 0.0)

    def noise(self, causes: Array) -> Array:
        """The rounding error to expect in each entry of states that follow from `causes`."""
        size = (np.abs(causes) / self._units).max(axis=-1, keepdims=True)
        noise: Array = _ROUNDING * size * self._units
        return noise

    def _shapes_at(self, cell: Index, x: Array) -> tuple[Array, Array]:
        c, t = self.shapes[:, 1:].take(cell, axis=2), x - self.edges[cell]
        return cubics.value(c, t), cubics.slope(c[:, 1:], t)

    def _unit_shapes(self, start: Array, widths: Array, ei: Array) -> Array:
        """Cubics (power, entry, cell): the deflection due to a unit entry of the left state."""
        c = np.zeros((4, 4, len(ei)))
        c[0, DEFLECTION] = c[1, ROTATION] = 1.0
        c[0, ROTATION] = start
        c[2, MOMENT], c[2, SHEAR], c[3, SHEAR] = -0.5 / ei, -0.5 * start / ei, -1 / (6 * ei)
        first_cell = np.searchsorted(self.of_cell, self.of_cell)
        bent = c[:, MOMENT:]
        for power, gain_over in ((1, cubics.slope), (0, cubics.value)):
            gain = gain_over(bent, widths)
            before = np.cumsum(gain, axis=1) - gain
            bent[power] = before - before[:, first_cell]
        return c

    def _solve(self, joints: Joints) -> tuple[Array, Array]:
        """The left states due to unit changes within segments, and to unit settlements."""
        size = 4 * self.count
        # Each row is a condition on the states just right (0) and just left (1) of a joint.
        terms = np.zeros((size, 2, self.count, 4))
        settlements = np.zeros((size, len(joints.x)))
        row = 0
        for joint in range(self.count + 1):
            sides = [(0, joint, 1.0), (1, joint - 1, -1.0)]
            sides = [side for side in sides if 0 <= side[1] < self.count]
            continuous = [] if joints.supported[joint] else [SHEAR]
            prescribed = [DEFLECTION] if joints.supported[joint] else []
            if joints.clamped[joint]:
                prescribed.append(ROTATION)
            else:
                continuous.append(MOMENT)
            if joints.hinged[joint]:
                prescribed.append(MOMENT)
            if len(sides) == 2:
                continuous += [DEFLECTION] if joints.hinged[joint] else [DEFLECTION, ROTATION]
            for entry in continuous:
                for side, segment, sign in sides:
                    terms[row, side, segment, entry] = sign
                row += 1
            for entry in prescribed:
                terms[row, sides[0][0], sides[0][1], entry] = 1.0
                settlements[row, joint] = entry == DEFLECTION
                row += 1

        carried = np.einsum("rsi,sij->rsj", terms[:, 1], self._transfer).reshape(size, size)
        units = np.tile(self._units, self.count)
        matrix = (terms[:, 0].reshape(size, size) + carried) * units
        row_size = np.abs(matrix).max(axis=1, keepdims=True)
        causes = np.concatenate([-carried, settlements[:, joints.supported]], axis=1)
        states = np.linalg.solve(matrix / row_size, causes / row_size) * units[:, None]
        return states[:, :size], states[:, size:]
