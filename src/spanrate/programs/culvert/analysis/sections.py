"""The concrete and the developed steel at each station."""

from dataclasses import dataclass

import numpy as np

from spanrate.programs.culvert.model import Bars, Culvert
from spanrate.programs.culvert.pieces import Piece
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.concrete import development
from spanrate.spec.concrete.axial_flexure import FLEXURE_FACTOR, WIDTH, cracking_resistance
from spanrate.spec.concrete.flexure import singly_reinforced
from spanrate.spec.terms import given

# Stands in for d where a face has no steel: 0.9 d is then AASHTO's least shear depth, 0.72 h.
_BARE_DEPTH = 0.8
_TRIALS = 257
# Of the step between trials, so that rounding does not choose which resistance applies.
_BARE_SIDE = 0.01


@dataclass(frozen=True, eq=False)
class Sections:
    """Inches. Arrays of two rows are for the inside face, then the outside.

    `area` is the developed steel at that face, and `depth` its effective depth without a haunch.
    `haunch` deepens the section when that face is in tension. `is_anchored` is false where the
    face has no fully developed bar.
    """

    thickness: Array
    area: Array
    depth: Array
    haunch: Array
    is_anchored: Mask
    in_box_slab: Mask

    def select(self, stations: Index) -> "Sections":
        return Sections(*(values[..., stations] for values in vars(self).values()))


def sections_at(culvert: Culvert, pieces: tuple[Piece, ...], piece: Index, at: Array) -> Sections:
    thickness = np.array([each.thickness_in for each in pieces])[piece]
    area, first_moment, haunch, developed = np.zeros((4, 2, len(at)))
    for number in np.unique(piece):
        here, each = piece == number, pieces[number]
        if not culvert.hinged_ends:
            haunch[0 if each.kind == "IW" else 1 :, here] = each.haunch_in(at[here])
        for bars in each.bars:
            place = (0 if bars.inside else 1, here)
            share = _developed_share(culvert, each, bars, at[here])
            area[place] += bars.area_in2 * share
            first_moment[place] += bars.area_in2 * share * bars.depth_in
            developed[place] = np.maximum(developed[place], share)
    depth = np.where(area > 0, first_moment / np.maximum(area, 1e-12), _BARE_DEPTH * thickness)
    in_slab = np.array([each.kind in ("TS", "BS") for each in pieces])[piece]
    is_anchored = developed > 1 - 1e-6
    return Sections(thickness, area, depth, haunch, is_anchored, in_slab & culvert.geometry.is_box)


def development_points(culvert: Culvert, piece: Piece) -> list[float]:
    """Where bars that stop inside the piece end, where they first outdo the bare concrete, and
    where they are first fully developed. The resistance has a corner at each."""
    points = []
    for bars in piece.bars:
        for fraction, inward in ((bars.start, 1), (bars.end, -1)):
            if 0 < fraction < 1:
                end = fraction * piece.length
                points += [end, end + inward * development_length_ft(culvert, piece, bars)]
    if points:
        points += _cracking_points(culvert, piece, np.reshape(points, (-1, 2)))
    return [point for point in points if 0 < point < piece.length]


def _cracking_points(culvert: Culvert, piece: Piece, stretches: Array) -> list[float]:
    """In each stretch, the last point at which the cracking moment is the greater resistance."""
    at = np.linspace(stretches[:, 0], stretches[:, 1], _TRIALS, axis=1)
    s = sections_at(culvert, (piece,), np.zeros(at.size, dtype=np.intp), at.ravel())
    fc, fy, d = given("f'c", culvert.fc), given("fy", culvert.fy), given("d", s.depth + s.haunch)
    reinforced = FLEXURE_FACTOR * singly_reinforced(given("As", s.area), d, WIDTH, fc, fy).mn / 12
    cracking = cracking_resistance(given("h", s.thickness + s.haunch), fc)
    surplus = (reinforced - cracking).value.reshape(2, *at.shape)
    is_bare = (surplus < 0) & ~s.is_anchored.reshape(surplus.shape)
    face, row, last = np.nonzero(is_bare[..., :-1] & (surplus[..., 1:] >= 0))
    short, over = -surplus[face, row, last], surplus[face, row, last + 1]
    share = short / (short + over) - _BARE_SIDE
    points: list[float] = (at[row, last] + share * np.diff(at)[row, last]).tolist()
    return points


def development_length_ft(culvert: Culvert, piece: Piece, bars: Bars) -> float:
    db, cover = bars.diameter_in, piece.thickness_in - bars.depth_in - bars.diameter_in / 2
    is_upper_layer = (piece.kind, bars.inside) in (("TS", False), ("BS", True))
    below = bars.depth_in - db / 2 if is_upper_layer else 0.0
    spacing = given("s", 12 * np.pi * db**2 / 4 / bars.area_in2)
    length = development.development_length(
        given("db", db),
        given("fy", culvert.fy),
        given("f'c", culvert.fc),
        location=development.location_factor(given("below", below)),
        coating=development.coating_factor(False),
        confinement=development.confinement_factor(given("db", db), given("c", cover), spacing),
    )
    return float(length.value) / 12


def _developed_share(culvert: Culvert, piece: Piece, bars: Bars, at: Array) -> Array:
    if bars.start == 0 and bars.end == 1:
        return np.ones(len(at))
    past_start = at - bars.start * piece.length if bars.start > 0 else np.inf
    before_end = bars.end * piece.length - at if bars.end < 1 else np.inf
    share: Array = np.minimum(past_start, before_end) / development_length_ft(culvert, piece, bars)
    return np.where(share > 1e-6, np.minimum(share, 1.0), 0.0)
