"""Plane frames of straight members with varying depth and rotational springs. Kip and ft.

Seen with its start on the left, a member is a beam: transverse load is positive downward, moment
when it sags, and shear is the moment's slope. Axial force is positive in tension. Members are
solved by their flexibilities, so a haunch needs no extra joints.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from spanrate.results.arrays import Array, Index

Direction = Literal["x", "y", "rotation"]
_DIRECTIONS: tuple[Direction, ...] = ("x", "y", "rotation")
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(12)


class UnstableFrameError(ValueError):
    """The supports and hinges leave a mechanism."""


@dataclass(frozen=True, kw_only=True)
class Member:
    """A rectangle of unit width between two joints.

    `depths` are (distance from the start, depth) pairs, joined by straight lines and level beyond
    the first and last. `springs` tie its ends to the joints, in kip-ft a radian; 0 is a hinge.
    """

    start: int
    end: int
    modulus: float
    depths: tuple[tuple[float, float], ...]
    springs: tuple[float, float] = (math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class PointLoads:
    """Transverse forces: for each, its case, its member, and its distance from the start."""

    case: Index = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    member: Index = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    at: Array = field(default_factory=lambda: np.zeros(0))
    force: Array = field(default_factory=lambda: np.zeros(0))


@dataclass(frozen=True, eq=False)
class Loading:
    """Load cases. `transverse` (cases, members, 2) varies linearly from start to end, and `axial`
    (cases, members) is uniform and points to the member's end; both in kip/ft."""

    transverse: Array
    axial: Array
    points: PointLoads = field(default_factory=PointLoads)


class Frame:
    """Raises UnstableFrameError if it is a mechanism, whatever its loads."""

    def __init__(
        self,
        joints: Sequence[tuple[float, float]],
        members: Sequence[Member],
        supports: Sequence[tuple[int, Direction]],
    ) -> None:
        self.members = tuple(members)
        ends = np.array([(member.start, member.end) for member in members])
        chords = np.diff(np.array(joints)[ends], axis=1)[:, 0]
        self.lengths: Array = np.hypot(*chords.T)
        # Each member's end movements along and across it, and its end rotations, from the joints'.
        along, across, turn = np.zeros((3, len(members), 2, 3 * len(joints)))
        cos, sin = (chords / self.lengths[:, None]).T
        each = np.arange(len(members))
        for side in (0, 1):
            first = 3 * ends[:, side]
            along[each, side, first], along[each, side, first + 1] = cos, sin
            across[each, side, first], across[each, side, first + 1] = -sin, cos
            turn[each, side, first + 2] = 1.0
        chord = (across[:, 1] - across[:, 0]) / self.lengths[:, None]
        strains = np.stack([along[:, 1] - along[:, 0], chord - turn[:, 0], turn[:, 1] - chord], 1)

        carries = np.array([(True, *(k > 0 for k in member.springs)) for member in members])
        free = np.ones(3 * len(joints), dtype=np.bool_)
        # A joint with hinges all round has no rotation to solve for.
        free[2::3] = strains[carries][:, 2::3].any(axis=0)
        free[[3 * joint + _DIRECTIONS.index(direction) for joint, direction in supports]] = False
        self._strains, self._along, self._across = (a[..., free] for a in (strains, along, across))
        if np.linalg.matrix_rank(self._strains[carries]) < free.sum():
            raise UnstableFrameError("the supports and hinges leave a mechanism")

        self._stiffness = np.zeros((len(members), 3, 3))
        self._load_strains = np.zeros((len(members), 3, 3))
        for number, kept in enumerate(carries):
            flexibility, self._load_strains[number] = self._integrals(number)
            block = np.ix_(kept, kept)
            self._stiffness[number][block] = np.linalg.inv(flexibility[block])
        self._joint_stiffness = _flat(self._strains).T @ _flat(self._stiffness @ self._strains)

    def forces(self, loading: Loading, member: Index, at: Array) -> Array:
        """Moment, shear and axial force, (3, cases, sections), at distances along members."""
        axial, start, end = np.moveaxis(self._end_forces(loading)[:, member], -1, 0)
        length = self.lengths[member]
        first, last = np.moveaxis(loading.transverse[:, member], -1, 0)
        u = at / length
        from_first, from_last = _triangle_moments(u, length)
        moment = start * (1 - u) + end * u + first * from_first + last * from_last
        shear = (end - start) / length
        shear += length / 6 * (first * (3 * (1 - u) ** 2 - 1) + last * (1 - 3 * u**2))
        points = loading.points
        load, section = np.nonzero(points.member[:, None] == member)
        a, u, force = points.at[load] / length[section], u[section], points.force[load]
        place = (points.case[load], section)
        np.add.at(moment, place, force * length[section] * (np.minimum(a, u) - a * u))
        np.add.at(shear, place, force * ((u < a) - a))
        return np.array([moment, shear, axial + loading.axial[:, member] * (length / 2 - at)])

    def _end_forces(self, loading: Loading) -> Array:
        """Mid-length axial force and the two end moments: (cases, members, 3)."""
        intensities = np.concatenate([loading.axial[..., None], loading.transverse], axis=-1)
        loose = np.einsum("mij,cmj->cmi", self._load_strains, intensities)
        reactions = loading.transverse @ np.array([[2, 1], [1, 2]]) * self.lengths[:, None] / 6
        points = loading.points
        for number in np.unique(points.member):
            on = points.member == number
            case, at, force = points.case[on], points.at[on], points.force[on, None]
            share = at / self.lengths[number]
            np.add.at(reactions[:, number], case, force * np.stack([1 - share, share], axis=1))
            np.add.at(loose[:, number, 1:], case, force * self._point_rotations(number, at))
        held = np.einsum("mij,cmj->cmi", self._stiffness, loose)
        cases = len(held)
        joint_loads = (
            held.reshape(cases, -1) @ _flat(self._strains)
            - reactions.reshape(cases, -1) @ _flat(self._across)
            + (loading.axial * self.lengths / 2) @ self._along.sum(axis=1)
        )
        movements = np.linalg.solve(self._joint_stiffness, joint_loads.T)
        moved = _flat(self._stiffness @ self._strains) @ movements
        forces: Array = moved.T.reshape(held.shape) - held
        return forces

    def _quadrature(self, number: int, breaks: Array) -> tuple[Array, Array, Array]:
        """Points between `breaks` as fractions of the length, and their ds / EA and ds / EI."""
        member, half = self.members[number], np.diff(breaks)[..., None] / 2
        s = breaks[..., :-1, None] + half * (1 + _GAUSS_POINTS)
        depth = np.interp(s, *np.array(member.depths).T)
        stretch = half * _GAUSS_WEIGHTS / (member.modulus * depth)
        return s / self.lengths[number], stretch, 12 * stretch / depth**2

    def _breaks(self, number: int) -> Array:
        inner = [at for at, _ in self.members[number].depths]
        length = float(self.lengths[number])
        return np.array([0.0, *inner, length]).clip(0.0, length)

    def _integrals(self, number: int) -> tuple[Array, Array]:
        """The simply supported member's stretch and end rotations under unit end forces, and
        under unit intensities of axial load and of transverse load at each end."""
        u, stretch, bend = (a.ravel() for a in self._quadrature(number, self._breaks(number)))
        length, shapes = self.lengths[number], np.array([1 - u, u])
        by_forces, by_loads = np.zeros((2, 3, 3))
        by_forces[0, 0], by_loads[0, 0] = stretch.sum(), length * stretch @ (0.5 - u)
        give = [1 / spring if spring else 0.0 for spring in self.members[number].springs]
        by_forces[1:, 1:] = shapes * bend @ shapes.T + np.diag(give)
        by_loads[1:, 1:] = shapes * bend @ np.array(_triangle_moments(u, length)).T
        return by_forces, by_loads

    def _point_rotations(self, number: int, at: Array) -> Array:
        """The simply supported member's end rotations under a unit force at each point."""
        fixed = np.tile(self._breaks(number), (len(at), 1))
        u, _, bend = self._quadrature(number, np.sort(np.column_stack([fixed, at])))
        a = at[:, None, None] / self.lengths[number]
        curvature = self.lengths[number] * (np.minimum(a, u) - a * u) * bend
        end = (curvature * u).sum(axis=(1, 2))
        return np.column_stack([curvature.sum(axis=(1, 2)) - end, end])


def _flat(by_member: Array) -> Array:
    return np.concatenate(by_member)


def _triangle_moments(u: Array, length: Array) -> tuple[Array, Array]:
    """Simple-span moments under a load that falls from 1 at the start, and one that rises to 1."""
    return length**2 / 6 * ((1 - u) - (1 - u) ** 3), length**2 / 6 * (u - u**3)
