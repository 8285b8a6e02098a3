"""A culvert's many rated points, reduced to the lowest in each third of each span and wall."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, get_args

import numpy as np

from spanrate.inventory.catalog.factors import Factor
from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.results.arrays import Array, Index
from spanrate.results.ratings import Effect
from spanrate.results.result import Result

EFFECTS: tuple[Effect, ...] = get_args(Effect)
_SLAB_THIRDS = ("left end", "middle", "right end")
_WALL_THIRDS = ("bottom", "middle", "top")
_NUDGE_FT = 1e-6


@dataclass(frozen=True, kw_only=True)
class Place:
    """`start` and `end` are values of the member's `x`."""

    member: str
    name: str
    start: float
    end: float


@dataclass(frozen=True, kw_only=True, eq=False)
class Grid:
    """Arrays over (cases, fills, places, effects), with NaN where nothing was rated.

    The cases are those of the result's `ratings`. `on_bare_faces` counts only the points whose
    rating rests on uncracked concrete.
    """

    fills: Sequence[float]
    places: Sequence[Place]
    lowest: Array
    on_bare_faces: Array
    shear_governs: bool

    @property
    def unrated_members(self) -> list[str]:
        is_rated = ~np.isnan(self.lowest).all(axis=(0, 1, 3))
        rated = {self.places[n].member for n in np.flatnonzero(is_rated).tolist()}
        return [m for m in dict.fromkeys(place.member for place in self.places) if m not in rated]

    def at_places(self, case: int, fill: int) -> list[Factor | None]:
        """Each effect of the first place, then of the next."""
        return _factors(self.lowest[case, fill], self.on_bare_faces[case, fill])

    def by_fill(self, case: int) -> list[Factor | None]:
        """The rating that governs under each fill."""
        counted = [effect != "shear" or self.shear_governs for effect in EFFECTS]
        lowest, bare = (
            np.fmin.reduce(values[case][..., counted], axis=(1, 2))
            for values in (self.lowest, self.on_bare_faces)
        )
        return _factors(lowest, bare)


def _factors(lowest: Array, on_bare_faces: Array) -> list[Factor | None]:
    return [
        None if math.isnan(rf) else Factor(rf=rf, rests_on_bare_face=math.inf > rf == bare)
        for rf, bare in zip(lowest.ravel().tolist(), on_bare_faces.ravel().tolist(), strict=True)
    ]


def grid_of(result: Result) -> Grid:
    culvert = result._extras["culvert"]
    fills, places = sorted(set(culvert["fills"])), list(_places(culvert))
    cases = {(rating.vehicle, rating.level): n for n, rating in enumerate(result.ratings)}
    lowest = np.full((len(cases), len(fills), len(places), len(EFFECTS)), np.nan)
    on_bare_faces = lowest.copy()
    # Thousands of blocks share a few sets of points.
    located: dict[tuple[str, bytes], Index] = {}
    for block in result._blocks:
        points = block.member, block.x.tobytes()
        if points not in located:
            located[points] = _locate(places, block.member, block.x)
        case, effect = cases[block.vehicle, block.level], EFFECTS.index(block.effect)
        row = case, fills.index(block.fill), slice(None), effect
        np.fmin.at(lowest[row], located[points], block.rf)
        if CRACKING in block.checks:
            bare = block.governs == block.checks.index(CRACKING)
            np.fmin.at(on_bare_faces[row], located[points][bare], block.rf[bare])
    return Grid(
        fills=fills,
        places=places,
        lowest=lowest,
        on_bare_faces=on_bare_faces,
        shear_governs=culvert["shear_governs"],
    )


def _places(culvert: Mapping[str, Any]) -> Iterator[Place]:
    """All that the culvert has, so that a member which its model leaves out shows as not rated."""
    cells = culvert["cells"]
    for slab in ("top slab", "bottom slab") if culvert["shape"] == "box" else ("top slab",):
        for cell, ends in enumerate(pairwise(culvert["wall_centrelines"]), 1):
            names = [f"cell {cell}, {name}" if cells > 1 else name for name in _SLAB_THIRDS]
            yield from _parts(slab, names, *ends)
    for wall in ("left wall", *(f"wall {n}" for n in range(2, cells + 1)), "right wall"):
        yield from _parts(wall, _WALL_THIRDS, 0.0, culvert["centreline_height"])


def _parts(member: str, names: Sequence[str], first: float, last: float) -> Iterator[Place]:
    edges = np.linspace(first, last, len(names) + 1).tolist()
    for name, (start, end) in zip(names, pairwise(edges), strict=True):
        yield Place(member=member, name=name, start=start, end=end)


def _locate(places: Sequence[Place], member: str, x: Array) -> Index:
    """Over a wall `x` stands twice: the first is the left cell's, and the second the right's."""
    own = np.flatnonzero([place.member == member for place in places])
    is_left_side = np.diff(x, append=np.inf) < _NUDGE_FT
    nudged = x + np.where(is_left_side, -_NUDGE_FT, _NUDGE_FT)
    return own[np.searchsorted([places[n].start for n in own[1:]], nudged)]
