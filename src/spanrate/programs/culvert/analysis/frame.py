"""The structural model, and its effects under unit loads.

Effects are (moment, shear, axial force). Moment is positive with the inside face in tension,
shear is the moment's slope, and axial force is positive in tension.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.mechanics.frames import Direction, Frame, Loading, Member, PointLoads
from spanrate.mechanics.patches import TabulatedLines
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import Piece, joints_of, pieces_of
from spanrate.results.arrays import Array, Index

MOMENT, SHEAR, AXIAL = range(3)
# One concrete throughout, and springs in proportion to it: its modulus changes no force.
_MODULUS = 1.0
_LINE_DIVISIONS = 40
_SAME_NODE = 1e-6
_HAIR = 1e-8


@dataclass(frozen=True, eq=False)
class UnitEffects:
    """(3, sections) each. `deepening` is a lateral pressure that grows by 1 a foot from 0 at the
    top slab's centreline; the other unit loads are 1 kip/ft."""

    self_weight: Array
    vertical: Array
    lateral: Array
    deepening: Array


class CulvertFrame:
    """The whole frame, or a hinged-end box's top slab alone. May raise UnstableFrameError."""

    def __init__(self, culvert: Culvert) -> None:
        self.culvert, g = culvert, culvert.geometry
        joints, feet = joints_of(g), range(g.cells + 1, 2 * g.cells + 2)
        self.pieces = pieces_of(g, culvert.bars)
        self.joints, self.width = joints, joints[-1][0]
        supports: list[tuple[int, Direction]]
        if culvert.hinged_ends:
            self.pieces, joints = self.pieces[: g.cells], joints[: g.cells + 1]
            supports = [(joint, "y") for joint in range(g.cells + 1)]
            supports.append((0, "x"))
        elif g.is_box:
            # The bearing pressure balances the loads, so these carry nothing.
            supports = [(feet[0], "x"), (feet[0], "y"), (feet[-1], "y")]
        else:
            supports = [(foot, "x") for foot in feet]
            supports += [(foot, "y") for foot in feet]
        self._frame = Frame(joints, [self._member(piece) for piece in self.pieces], supports)
        self.origins = np.array([piece.origin for piece in self.pieces])
        self._kinds = np.array([piece.kind for piece in self.pieces])
        self._signs = np.array([piece.sign for piece in self.pieces])

    def unit_effects(self, piece: Index, at: Array) -> UnitEffects:
        weight, lengths = self.culvert.concrete_weight_kcf, self._frame.lengths
        own = weight * np.array([each.thickness_in / 12 for each in self.pieces])
        is_wall, outer = np.isin(self._kinds, ("EW", "IW")), self._kinds == "EW"
        transverse, axial = np.zeros((4, len(own), 2)), np.zeros((4, len(own)))
        transverse[0], axial[0] = (own * ~is_wall)[:, None], -own * is_wall
        transverse[1, self._kinds == "TS"] = 1.0
        transverse[2, outer] = self._signs[outer, None]
        transverse[3, outer, 0] = (self._signs * lengths)[outer]
        haunches = self._haunch_weights()
        totals = np.array([own @ lengths + haunches.force.sum(), self.width, 0.0, 0.0])
        transverse += self._bearing(totals, np.full(4, self.width / 2))
        effects = self._forces(Loading(transverse, axial, haunches), piece, at)
        return UnitEffects(*effects.swapaxes(0, 1))

    def influence_lines(self, piece: Index, at: Array) -> tuple[TabulatedLines, Array]:
        """Lines for a load on the top slab, by effect and then section; and each one's corner."""
        cells, on_top = self.culvert.geometry.cells, self._kinds[piece] == "TS"
        x = self.origins[piece] + at
        nodes = _line_nodes(self.pieces[:cells], x[on_top], self.width)
        corners = nodes[np.abs(x[:, None] - nodes).argmin(axis=1)]
        at = np.where(on_top, corners - self.origins[piece], at)
        loaded = np.concatenate([nodes[:-1] + _HAIR, nodes[1:] - _HAIR])
        left, right = np.hsplit(self.ordinates(loaded, piece, at).reshape(-1, len(loaded)), 2)
        own = np.where(on_top, corners, np.nan)
        return TabulatedLines(nodes, left, right), np.concatenate([own, own, own * np.nan])

    def ordinates(self, loaded: Array, piece: Index, at: Array) -> Array:
        """Effects (3, sections, loads) of a unit load on the top slab at each `loaded` point."""
        span = self.origins[1 : self.culvert.geometry.cells].searchsorted(loaded)
        ones = np.ones(len(loaded))
        points = PointLoads(np.arange(len(loaded)), span, loaded - self.origins[span], ones)
        bearing = self._bearing(ones, loaded)
        loading = Loading(bearing, np.zeros(bearing.shape[:2]), points)
        return self._forces(loading, piece, at).swapaxes(1, 2)

    def _forces(self, loading: Loading, piece: Index, at: Array) -> Array:
        effects = self._frame.forces(loading, piece, at)
        effects[:AXIAL] *= self._signs[piece]
        # What is zero by symmetry, or at a hinge, must not take a sign from rounding.
        effects[np.abs(effects) < 1e-9] = 0.0
        return effects

    def _member(self, piece: Piece) -> Member:
        culvert, breaks = self.culvert, piece.haunch_breaks
        haunched_faces = 0 if culvert.hinged_ends else 2 if piece.kind == "IW" else 1
        depths = (piece.thickness_in + haunched_faces * piece.haunch_in(np.array(breaks))) / 12
        springs = (math.inf, math.inf)
        if piece.kind == "EW":
            foot = culvert.bottom_fixity if culvert.geometry.is_box else 1.0
            springs = (_spring(piece, foot), _spring(piece, culvert.top_fixity))
        return Member(
            start=piece.joints[0],
            end=piece.joints[1],
            modulus=_MODULUS,
            depths=tuple(zip(breaks, depths.tolist(), strict=True)),
            springs=springs,
        )

    def _bearing(self, force: Array, x: Array) -> Array:
        """Linear pressure under the bottom slab that balances a downward force at each `x`."""
        ends = np.column_stack([self.origins, self.origins + self._frame.lengths]) / self.width
        shape = 1 + 12 * (x[:, None, None] / self.width - 0.5) * (ends - 0.5)
        pressure: Array = force[:, None, None] / self.width * shape
        return np.where((self._kinds == "BS")[:, None], -pressure, 0.0)

    def _haunch_weights(self) -> PointLoads:
        if self.culvert.hinged_ends:
            return PointLoads()
        loads = [
            (number, at, self.culvert.concrete_weight_kcf * leg**2 / 2)
            for number, piece in enumerate(self.pieces)
            if piece.kind in ("TS", "BS")
            for leg in [piece.haunches_in[0] / 12]
            for at in (piece.toes[0] - 2 * leg / 3, piece.toes[1] + 2 * leg / 3)
        ]
        member, at, force = np.array(loads).T
        return PointLoads(np.zeros(len(at), dtype=np.intp), member.astype(np.intp), at, force)


def _spring(wall: Piece, fixity: float) -> float:
    if fixity == 1:
        return math.inf
    inertia = (wall.thickness_in / 12) ** 3 / 12
    return 3 * _MODULUS * inertia / wall.length * fixity / (1 - fixity)


def _line_nodes(spans: Sequence[Piece], sections: Array, width: float) -> Array:
    """They are symmetric, so that a line and its mirror image need one search."""
    even = [span.origin + np.linspace(0.0, span.length, _LINE_DIVISIONS + 1) for span in spans]
    nodes = np.sort(np.concatenate([*even, sections, width - sections]).clip(0.0, width))
    return nodes[np.diff(nodes, prepend=-1.0) > _SAME_NODE]
