"""Closed-form frames; tests/validation compares whole culverts with an independent solver."""

import math

import numpy as np
import pytest

from spanrate.mechanics.frames import Frame, Loading, Member, PointLoads, UnstableFrameError

RIGID = (math.inf, math.inf)


def member(start, end, springs=RIGID, depth=0.01):
    return Member(start=start, end=end, modulus=1e9, depths=((0.0, depth),), springs=springs)


def held(*joints, directions=("x", "y", "rotation")):
    return [(joint, direction) for joint in joints for direction in directions]


def forces(frame, transverse, number, at, axial=None, points=None):
    transverse = np.array([transverse], dtype=float)
    axial = np.array([axial or [0.0] * transverse.shape[1]])
    loading = Loading(transverse, axial, points or PointLoads())
    return frame.forces(loading, np.full(len(at), number), np.array(at, dtype=float))[:, 0]


def portal(springs=RIGID):
    members = [member(0, 1, springs), member(1, 2), member(3, 2, springs)]
    return Frame([(0, 0), (0, 6), (12, 6), (12, 0)], members, held(0, 3, directions="xy"))


def test_fixed_beam_under_a_triangle_and_a_point_load():
    frame = Frame([(0, 0), (10, 0)], [member(0, 1)], held(0, 1))
    moment, shear, _ = forces(frame, [(0, 3)], 0, [0, 10])
    assert moment == pytest.approx([-300 / 30, -300 / 20])
    assert shear == pytest.approx([0.15 * 30, -0.35 * 30])
    point = PointLoads(np.array([0]), np.array([0]), np.array([3.0]), np.array([10.0]))
    moment = forces(frame, [(0, 0)], 0, [0, 3, 10], points=point)[0]
    assert moment == pytest.approx([-10 * 3 * 49 / 100, 20 * 9 * 49 / 1000, -10 * 9 * 7 / 100])


def test_pinned_portal():
    # The corner moment is w L^2 / (4 (2 k + 3)), with k = h / L.
    moment, _, axial = forces(portal(), [(0, 0), (2, 2), (0, 0)], 1, [0, 6])
    assert moment == pytest.approx([-18, 18], rel=1e-4)
    assert axial == pytest.approx([-3, -3], rel=1e-4)


def test_a_spring_as_stiff_as_the_member_halves_the_fixed_end_moment():
    spring = 3 * (1e9 * 0.01**3 / 12) / 10
    frame = Frame([(0, 0), (10, 0)], [member(0, 1, (spring, 0.0))], held(0, 1))
    assert forces(frame, [(1, 1)], 0, [0, 10])[0] == pytest.approx([-100 / 16, 0])


def test_a_column_carries_its_own_weight():
    axial = forces(portal(), [(0, 0)] * 3, 0, [0, 3, 6], axial=[-1.0, 0.0, -1.0])[2]
    assert axial == pytest.approx([-6, -3, 0], abs=1e-9)


def test_a_mechanism_is_refused():
    with pytest.raises(UnstableFrameError):
        portal((math.inf, 0.0))
