"""A small stiffness solver for the second derivations of slabs and culverts.

It shares nothing with the product. Members are straight, one foot wide and of varying depth.
Lengths are in ft; Young's modulus is 1, since it drops out of the forces.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
SLICES = 1000


@dataclass(frozen=True, kw_only=True)
class Member:
    """Seen from `start`, loads push to the right and positive moment stretches the right face."""

    start: int
    end: int
    length: float
    upright: bool
    depth: Callable[[Array], Array]
    load_points: Array

    def simple_moment(self, x: Array) -> Array:
        """Moment at each x (rows) of a simple span, from a unit load at each load point."""
        near, far = np.minimum.outer(x, self.load_points), np.maximum.outer(x, self.load_points)
        return near * (self.length - far) / self.length

    def flexibility(self) -> tuple[Array, Array]:
        """By virtual work: the stretch and end turns from (N, M start, M end), and from loads."""
        step = self.length / SLICES
        x = (np.arange(SLICES) + 0.5) * step
        depth = self.depth(x)
        shapes = np.array([0 * x, 1 - x / self.length, x / self.length])
        curvatures = shapes * 12 / depth**3 * step
        own = curvatures @ shapes.T
        own[0, 0] = np.sum(step / depth)
        return own, curvatures @ self.simple_moment(x)

    def directions(self) -> tuple[Array, Array]:
        along = np.array([0.0, 1.0, 0.0] if self.upright else [1.0, 0.0, 0.0])
        return along, np.array([along[1], -along[0], 0.0])

    def compatibility(self) -> Array:
        """The stretch and end turns, from the (x, y, rotation) of both joints."""
        along, right = self.directions()
        chord = np.r_[right, -right] / self.length
        return np.array([np.r_[-along, along], chord - np.eye(6)[2], np.eye(6)[5] - chord])

    def freedoms(self) -> list[int]:
        return [3 * joint + k for joint in (self.start, self.end) for k in range(3)]


def solve(
    members: Sequence[Member],
    held: Sequence[int],
    loads: Sequence[Array],
    joint_loads: Array | float = 0.0,
) -> list[Array]:
    """Each member's (N, M start, M end) by load case. `loads` are (load point, case) arrays."""
    size = 3 * (max(member.end for member in members) + 1)
    stiffness = np.zeros((size, size))
    forces = np.zeros((size, loads[0].shape[1])) + joint_loads
    parts = []
    for member, load in zip(members, loads, strict=True):
        own, from_loads = member.flexibility()
        basic, link, at = np.linalg.inv(own), member.compatibility(), member.freedoms()
        fixed_end = -basic @ from_loads @ load
        share, right = member.load_points / member.length, member.directions()[1]
        stiffness[np.ix_(at, at)] += link.T @ basic @ link
        forces[at] += np.r_[np.outer(right, (1 - share) @ load), np.outer(right, share @ load)]
        forces[at] -= link.T @ fixed_end
        parts.append((basic @ link, at, fixed_end))
    free = np.setdiff1d(np.arange(size), held)
    moves = np.zeros_like(forces)
    moves[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    return [response @ moves[at] + fixed_end for response, at, fixed_end in parts]


def section_forces(member: Member, ends: Array, load: Array, x: Array) -> Array:
    """Moment, shear and axial force (tension positive), as a (3, section, case) array."""
    axial, start, end = ends
    share = x[:, None] / member.length
    moment = member.simple_moment(x) @ load + (1 - share) * start + share * end
    simple_shear = (member.load_points > x[:, None]) - member.load_points / member.length
    shear = simple_shear @ load + (end - start) / member.length
    return np.array([moment, shear, np.broadcast_to(axial, moment.shape)])
