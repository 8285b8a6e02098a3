"""The points that are analysed, and what each is rated for."""

from dataclasses import dataclass

import numpy as np

from spanrate.programs.culvert.analysis.sections import development_points
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import Piece
from spanrate.results.arrays import Array, Index, Mask

DIVISIONS = 20
_SAME_POINT = 1e-6


@dataclass(frozen=True, eq=False)
class Stations:
    """Points in the order of their pieces; `at` is the distance along the piece."""

    piece: Index
    at: Array
    is_twentieth: Mask
    for_moment: Mask
    for_shear: Mask

    def __len__(self) -> int:
        return len(self.at)


def stations_of(culvert: Culvert, pieces: tuple[Piece, ...]) -> Stations:
    """Twentieth points, faces, toes of haunches, critical sections for shear, and bar ends."""
    parts = []
    for number, piece in enumerate(pieces):
        twentieths = np.linspace(0.0, piece.length, DIVISIONS + 1)
        critical = _critical_sections(culvert, piece)
        others = [*critical, *development_points(culvert, piece)]
        rated = (0.0, piece.length)
        if not culvert.hinged_ends:
            others += piece.haunch_breaks
            rated = (piece.faces[0], piece.length - piece.faces[1])
        at = np.sort(np.concatenate([twentieths, others]))
        at = at[np.diff(at, prepend=-1.0) > _SAME_POINT]
        for_shear = _among(at, np.array(critical)) if culvert.hinged_ends else _within(at, critical)
        flags = (_among(at, twentieths), _within(at, rated), for_shear)
        parts.append((np.full(len(at), number), at, *flags))
    return Stations(*(np.concatenate(column) for column in zip(*parts, strict=True)))


def _critical_sections(culvert: Culvert, piece: Piece) -> tuple[float, float]:
    """At d from each face; in a frame, from each haunch. A stubby piece has one, halfway."""
    d = min(bars.depth_in for bars in piece.bars) / 12
    first, last = piece.toes
    if culvert.hinged_ends:
        first, last = piece.faces[0], piece.length - piece.faces[1]
    middle = (first + last) / 2
    return min(first + d, middle), max(last - d, middle)


def _among(at: Array, points: Array) -> Mask:
    found: Mask = np.abs(at[:, None] - points).min(axis=1) <= 2 * _SAME_POINT
    return found


def _within(at: Array, ends: tuple[float, float]) -> Mask:
    return (at >= ends[0] - 2 * _SAME_POINT) & (at <= ends[1] + 2 * _SAME_POINT)
