"""The culvert as straight pieces between joints: each span of a slab, and each wall."""

from dataclasses import dataclass
from itertools import accumulate

import numpy as np

from spanrate.programs.culvert.model import Bars, Geometry, Kind
from spanrate.results.arrays import Array


@dataclass(frozen=True, kw_only=True)
class Piece:
    """A slab runs to the right and a wall upward. Pairs are for its start and its end.

    Joints are numbered along the top, then along the bottom. `origin` is the start's `x` in its
    member, and `faces` are the distances from the joints to the faces of what it meets. `sign`
    is 1 where the inside face is the lower or the right one, and -1 otherwise.
    """

    member: str
    kind: Kind
    cell: int
    joints: tuple[int, int]
    origin: float
    length: float
    thickness_in: float
    faces: tuple[float, float]
    haunches_in: tuple[float, float]
    sign: float
    bars: tuple[Bars, ...]

    @property
    def toes(self) -> tuple[float, float]:
        """Where the haunches run out, from the start."""
        first, last = (face + h / 12 for face, h in zip(self.faces, self.haunches_in, strict=True))
        return first, self.length - last

    @property
    def haunch_breaks(self) -> list[float]:
        return [self.faces[0], *self.toes, self.length - self.faces[1]]

    def haunch_in(self, at: Array) -> Array:
        """What a haunch adds to one face."""
        first, last = self.toes
        rise = np.clip(12 * (first - at), 0.0, self.haunches_in[0])
        return rise + np.clip(12 * (at - last), 0.0, self.haunches_in[1])


def joints_of(geometry: Geometry) -> list[tuple[float, float]]:
    walls = list(accumulate(_spans(geometry), initial=0.0))
    return [(x, y) for y in (geometry.centreline_height, 0.0) for x in walls]


def pieces_of(geometry: Geometry, bars: tuple[Bars, ...]) -> tuple[Piece, ...]:
    """The top slab's spans, the bottom slab's, then the walls from the left."""
    g, cells = geometry, geometry.cells
    walls, joints = _wall_thicknesses_in(g), joints_of(g)

    def bars_in(kind: Kind, cell: int) -> tuple[Bars, ...]:
        return tuple(each for each in bars if each.kind == kind and each.cell in (None, cell))

    slabs: list[tuple[str, Kind, int, float, float]] = [("top slab", "TS", 0, g.top_haunch_in, 1)]
    if g.is_box:
        slabs.append(("bottom slab", "BS", cells + 1, g.bottom_haunch_in, -1))
    pieces = [
        Piece(
            member=member,
            kind=kind,
            cell=k + 1,
            joints=(first_joint + k, first_joint + k + 1),
            origin=joints[k][0],
            length=span,
            thickness_in=g.thickness_in(kind),
            faces=(walls[k] / 24, walls[k + 1] / 24),
            haunches_in=(haunch, haunch),
            sign=sign,
            bars=bars_in(kind, k + 1),
        )
        for member, kind, first_joint, haunch, sign in slabs
        for k, span in enumerate(_spans(g))
    ]
    outer = {0: "left wall", cells: "right wall"}
    for k, thickness in enumerate(walls):
        kind: Kind = "EW" if k in outer else "IW"
        wall = Piece(
            member=outer.get(k, f"wall {k + 1}"),
            kind=kind,
            cell=max(k, 1),
            joints=(cells + 1 + k, k),
            origin=0.0,
            length=g.centreline_height,
            thickness_in=thickness,
            faces=(g.bottom_slab_in / 24, g.top_slab_in / 24),
            haunches_in=(g.bottom_haunch_in, g.top_haunch_in),
            sign=-1 if k == cells else 1,
            bars=bars_in(kind, max(k, 1)),
        )
        pieces.append(wall)
    return tuple(pieces)


def _wall_thicknesses_in(g: Geometry) -> list[float]:
    return [g.exterior_wall_in, *[g.interior_wall_in] * (g.cells - 1), g.exterior_wall_in]


def _spans(g: Geometry) -> list[float]:
    walls = _wall_thicknesses_in(g)
    return [g.clear_span + (walls[k] + walls[k + 1]) / 24 for k in range(g.cells)]
