"""A straight beam on rigid supports, with hinges, overhangs and stepped stiffness.

Kip and ft. Moment is positive when it sags, shear when it pushes the left part up, a reaction
upward, load and deflection downward; rotation is the slope of the deflection.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from spanrate.mechanics import cubics
from spanrate.mechanics.influence import HAIR, InfluenceLines
from spanrate.mechanics.segments import DEFLECTION, MOMENT, ROTATION, SHEAR, Joints, Segments
from spanrate.mechanics.static_loads import StaticLoad, point_actions
from spanrate.results.arrays import Array, Index, Mask, read_only

_SAME_POINT = 2 * HAIR
_ROUNDING = 1e-12


class UnstableBeamError(ValueError):
    """The supports and hinges leave a mechanism."""


@dataclass(frozen=True, init=False, eq=False)
class Stiffness:
    """Stepped EI in kip-ft^2: `ei[k]` holds from `breaks[k]` to `breaks[k + 1]`."""

    breaks: Array
    ei: Array

    def __init__(self, breaks: ArrayLike, ei: ArrayLike) -> None:
        object.__setattr__(self, "breaks", read_only(_finite(breaks, "stiffness breaks")))
        object.__setattr__(self, "ei", read_only(_finite(ei, "stiffnesses")))
        if not len(self.ei) or len(self.breaks) != len(self.ei) + 1:
            raise ValueError("a stiffness needs at least one EI, and one break more than EIs")
        if (np.diff(self.breaks) < 0).any():
            raise ValueError("stiffness breaks must run from left to right")
        if (self.ei <= 0).any():
            raise ValueError(f"EI must be above zero, not {self.ei.min():g}")


@dataclass(frozen=True, eq=False)
class Response:
    """Effects by (case, point), and reactions by (case, support)."""

    moment: Array
    shear: Array
    deflection: Array
    rotation: Array
    reactions: Array


@dataclass(frozen=True, eq=False)
class _Sections:
    x: Array
    borders: Array
    cell: Index
    inside: Mask  # False for a section just outside an end of the beam


class Beam:
    """A beam, solved once. `supports`, `hinges` and `fixed` (the clamped supports) are positions.

    `start` and `end` default to the outer supports; without a `stiffness`, EI is 1.
    """

    def __init__(
        self,
        supports: ArrayLike,
        *,
        start: float | None = None,
        end: float | None = None,
        hinges: ArrayLike = (),
        fixed: ArrayLike = (),
        stiffness: Stiffness | None = None,
    ) -> None:
        self.supports = read_only(_finite(supports, "supports"))
        self._joints = _joints(self.supports, start, end, hinges, fixed)
        if self._joints.is_mechanism():
            raise UnstableBeamError(
                "the beam is unstable: its supports and hinges let a part of it move freely"
            )
        self.start, self.end = float(self._joints.x[0]), float(self._joints.x[-1])
        self._segments = Segments(self._joints, *_cells(self._joints.x, stiffness))
        self._borders = self._segments.edges - HAIR
        self._borders[-1] = self.end + HAIR

    # By reciprocity, each line is the deflected shape under one unit jump at its section.

    def moment_lines(self, x: ArrayLike, right_side: ArrayLike | None = None) -> InfluenceLines:
        """The side matters only at a clamped support: by default the right, or the inner one."""
        sections = self._sections(x, right_side)
        return self._shapes(sections, ROTATION, np.where(sections.inside, -1.0, 0.0))

    def shear_lines(self, x: ArrayLike, right_side: ArrayLike) -> InfluenceLines:
        """Shear just right, or just left, of each point."""
        sections = self._sections(x, right_side)
        return self._shapes(sections, DEFLECTION, np.where(sections.inside, 1.0, 0.0))

    def rotation_lines(self, x: ArrayLike, right_side: ArrayLike | None = None) -> InfluenceLines:
        """The side matters only at a hinge: by default the right."""
        return self._shapes(self._sections(x, right_side), MOMENT, 1.0)

    def deflection_lines(self, x: ArrayLike) -> InfluenceLines:
        return self._shapes(self._sections(x, None), SHEAR, -1.0)

    def reaction_lines(self) -> InfluenceLines:
        """One line for each support, from left to right."""
        segments, rows = self._segments, (len(self.supports), 1)
        states = segments.settled_states()[:, segments.of_cell]
        return InfluenceLines(
            np.tile(segments.edges, rows),
            np.tile(self._borders, rows),
            np.einsum("pec,lce->plc", segments.shapes, states),
        )

    def solve(
        self, load_cases: Sequence[Sequence[StaticLoad]], x: ArrayLike, right_side: ArrayLike
    ) -> Response:
        """Exact effects just right, or just left, of each point.

        Loads off the beam are ignored. A couple on a hinge acts on the part to its right.
        """
        segments, sections = self._segments, self._sections(x, right_side)
        actions = point_actions(load_cases, np.union1d(segments.edges, sections.x))
        on_beam = (actions.x >= self._borders[0]) & (actions.x < self._borders[-1])
        jumps = np.zeros((4, len(actions.x)))
        jumps[MOMENT], jumps[SHEAR] = actions.moment * on_beam, -actions.force * on_beam
        changes = segments.carry_back(jumps, self._cell_at(actions.x), actions.x)

        # Sum the changes from the left end up to every joint and every section.
        joint_borders = self._borders[np.searchsorted(segments.edges, self._joints.x)]
        stations = np.union1d(joint_borders, sections.borders)
        shape = (len(load_cases), len(stations) + 1)
        slot = actions.case * shape[1] + np.searchsorted(stations, actions.x, side="right")
        sums = np.array([np.bincount(slot, row, shape[0] * shape[1]) for row in changes], float)
        sums = sums.reshape(4, *shape).cumsum(axis=2)
        to_joints = sums[:, :, np.searchsorted(stations, joint_borders)]
        within = np.diff(to_joints, axis=2)
        left = segments.left_states(within.transpose(1, 2, 0)).transpose(2, 0, 1)

        at_sections = sums.take(np.searchsorted(stations, sections.borders), axis=2)
        at_sections += (left - to_joints[:, :, :-1]).take(segments.of_cell[sections.cell], axis=2)
        states = segments.carry(at_sections, sections.cell, sections.x)
        states[MOMENT:] *= sections.inside
        reactions = np.zeros((shape[0], len(joint_borders)))
        reactions[:, :-1] = left[SHEAR]
        reactions[:, 1:] -= left[SHEAR] + within[SHEAR]

        # Effects that statics makes zero come out as zero, not as rounding error of either sign.
        length = self.end - self.start
        load = np.abs(jumps[SHEAR]) + np.abs(jumps[MOMENT]) / length
        noise = np.bincount(actions.case, _ROUNDING * load, shape[0]).astype(float)[:, None]
        return Response(
            moment=_cleared(states[MOMENT], noise * length),
            shear=_cleared(states[SHEAR], noise),
            deflection=states[DEFLECTION] * ~np.isin(sections.x, self.supports) + 0.0,
            rotation=states[ROTATION],
            reactions=_cleared(reactions[:, self._joints.supported], noise),
        )

    def _cell_at(self, x: Array) -> Index:
        return np.searchsorted(self._borders[1:-1], x, side="right")

    def _sections(self, x: ArrayLike, right_side: ArrayLike | None) -> _Sections:
        points = _on_beam(_finite(x, "points"), self._joints.x, "point")
        right = points < self.end if right_side is None else np.asarray(right_side, dtype=bool)
        borders = points + np.where(right, HAIR, -HAIR)
        inside = np.where(right, points < self.end, points > self.start)
        return _Sections(points, borders, np.searchsorted(self._borders[1:-1], borders), inside)

    def _shapes(self, sections: _Sections, entry: int, size: Array | float) -> InfluenceLines:
        """The deflected shapes under a jump in one entry of the state, at each section in turn."""
        segments, cell = self._segments, sections.cell
        line, own_segment = np.arange(len(cell)), segments.of_cell[cell]
        jumps = np.zeros((4, len(line)))
        jumps[entry] = size
        change = segments.carry_back(jumps, cell, sections.x).T
        changes = np.zeros((len(line), segments.count, 4))
        changes[line, own_segment] = change
        left = segments.left_states(changes)
        # One more state for each line: that of its own segment, past the section.
        states = np.concatenate([left, (left[line, own_segment] + change)[:, None]], axis=1)
        states = _cleared(states, segments.noise(change)[:, None])

        # The section divides its cell into two pieces.
        column = np.arange(len(segments.edges) + 1)
        past = column > cell[:, None]
        edge = column - past
        piece_cell = edge[:, :-1]
        state = segments.of_cell[piece_cell]
        state[past[:, :-1] & (state == own_segment[:, None])] = segments.count
        piece_states = states.reshape(-1, 4).T.take(state + line[:, None] * states.shape[1], axis=1)
        c = np.einsum("pelc,elc->plc", segments.shapes.take(piece_cell, axis=2), piece_states)
        breaks, borders = segments.edges[edge], self._borders[edge]
        new = (line, cell + 1)
        c[:, *new] = cubics.shifted(c[:, *new], sections.x - breaks[new])
        breaks[new], borders[new] = sections.x, sections.borders
        return InfluenceLines(breaks, borders, c)


def _cleared(values: Array, noise: Array) -> Array:
    return np.where(np.abs(values) > noise, values, 0.0)


def _finite(values: ArrayLike, name: str) -> Array:
    array = np.atleast_1d(np.asarray(values, dtype=np.float64))
    if array.ndim != 1 or not np.isfinite(array).all():
        raise ValueError(f"{name} must be a flat list of finite numbers")
    return array


def _snapped(x: Array, marks: Array) -> Array:
    """`x`, with the points that miss one of the sorted `marks` only by rounding moved onto it."""
    nearest = marks[np.searchsorted((marks[:-1] + marks[1:]) / 2, x)]
    return np.where(np.abs(x - nearest) <= _SAME_POINT, nearest, x)


def _on_beam(x: Array, joints: Array, name: str) -> Array:
    x = _snapped(x, joints)
    off = (x < joints[0]) | (x > joints[-1])
    if off.any():
        raise ValueError(
            f"the {name} at {x[off][0]:.10g} ft is off the beam, "
            f"which runs from {joints[0]:.10g} to {joints[-1]:.10g} ft"
        )
    return x


def _joints(
    supports: Array, start: float | None, end: float | None, hinges: ArrayLike, fixed: ArrayLike
) -> Joints:
    if not len(supports):
        raise UnstableBeamError("the beam is unstable: it has no support")
    if (np.diff(supports) <= _SAME_POINT).any():
        raise ValueError("supports must run from left to right, no two at one point")
    given = [supports[0] if start is None else start, supports[-1] if end is None else end]
    ends = _snapped(_finite(given, "the beam's ends"), supports)
    if ends[1] <= ends[0]:
        raise ValueError("the beam has no length: its end must lie to the right of its start")
    x = np.union1d(ends, _on_beam(supports, ends, "support"))
    hinge_x = _on_beam(_finite(hinges, "hinges"), x, "hinge")
    clamp_x = _snapped(_finite(fixed, "clamped supports"), supports)
    for clamp in clamp_x:
        if clamp not in supports:
            raise ValueError(f"there is no support to clamp at {clamp:g} ft")
        if clamp in hinge_x:
            raise ValueError(f"the support at {clamp:g} ft cannot be both clamped and hinged")
    x = np.union1d(x, hinge_x)
    supported, clamped, hinged = (
        (x[:, None] == marks).any(axis=1) for marks in (supports, clamp_x, hinge_x)
    )
    hinged[[0, -1]] = False  # An end that is not clamped turns freely already.
    return Joints(x, supported, clamped, hinged)


def _cells(joints: Array, stiffness: Stiffness | None) -> tuple[Array, Array]:
    """The edges of the stretches between joints and steps in stiffness, and each one's EI."""
    if stiffness is None:
        return joints, np.ones(len(joints) - 1)
    breaks, ei = _snapped(stiffness.breaks, joints), stiffness.ei
    if breaks[0] > joints[0] or breaks[-1] < joints[-1]:
        raise ValueError(
            f"the stiffness is given from {breaks[0]:.10g} to {breaks[-1]:.10g} ft, "
            f"but the beam runs from {joints[0]:.10g} to {joints[-1]:.10g} ft"
        )
    steps = breaks[1:-1][ei[1:] != ei[:-1]]
    edges = np.union1d(joints, steps.clip(joints[0], joints[-1]))
    return edges, ei[np.searchsorted(breaks, edges[:-1], side="right") - 1]
