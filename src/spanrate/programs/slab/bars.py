"""Where each bar develops, and how much steel counts at a point."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.slab.concrete import Concrete
from spanrate.programs.slab.model import FOOT, Bar, Cover, Face
from spanrate.programs.slab.profile import Points, Profile, rounded
from spanrate.results.arrays import Array, Mask, ratio
from spanrate.spec.concrete import development
from spanrate.spec.concrete.bars import BAR_SIZES
from spanrate.spec.terms import Term, given

# Where no bar counts, the depth to the steel is figured for this one.
ASSUMED_BAR = BAR_SIZES[8]


@dataclass(frozen=True, kw_only=True)
class Development:
    """The development length in inches, and the factors in it."""

    location: Term
    coating: Term
    confinement: Term
    length: Term


@dataclass(frozen=True, eq=False)
class Anchorage:
    """The rules for the ends of bars in one slab. `covers` is in the order of `Face`."""

    profile: Profile
    concrete: Concrete
    covers: tuple[Cover, Cover]

    def development(
        self, face: Face, diameter: ArrayLike, depth: ArrayLike, spacing: ArrayLike | None
    ) -> Development:
        cover, concrete = self.covers[face], self.concrete
        db = given("db", diameter, "in", "Bar diameter")
        clear = given("cover", cover.clear, "in", "Clear cover")
        below = given("h", depth, "in", "Depth of the slab") - clear - db
        location = development.location_factor(below if face is Face.TOP else clear)
        coating = development.coating_factor(cover.epoxy)
        between = None if spacing is None else given("s", spacing, "in", "Spacing of all bars")
        confinement = development.confinement_factor(db, clear, between)
        length = development.development_length(
            db,
            concrete.fy,
            concrete.fc,
            location=location,
            coating=coating,
            confinement=confinement,
            density=concrete.density,
        )
        return Development(
            location=location, coating=coating, confinement=confinement, length=length
        )

    def extension(self, face: Face, diameter: ArrayLike, x: ArrayLike, is_start: bool) -> Array:
        """Ft from a bar's end at `x` to its theoretical cut-off."""
        cover, profile, db = self.covers[face], self.profile, given("db", diameter)
        d = given("h", profile.depth_at(x, is_start)) - cover.wear - cover.clear - db / 2
        span = given("L", FOOT * profile.span_lengths[profile.span_at(x, is_start)])
        return development.cut_off_extension(d, db, span).value / FOOT


@dataclass(frozen=True, kw_only=True)
class PlacedBar:
    """Ft. A cut-off is None at an end up to which the bar is fully effective."""

    bar: Bar
    development_length: float
    start_cut_off: float | None
    end_cut_off: float | None

    @property
    def free_ends(self) -> list[tuple[float, float]]:
        """Each end that must develop, with its theoretical cut-off."""
        ends = ((self.bar.start, self.start_cut_off), (self.bar.end, self.end_cut_off))
        return [(end, cut_off) for end, cut_off in ends if cut_off is not None]


@dataclass(frozen=True, kw_only=True, eq=False)
class Steel:
    """By (strip, face, point): in^2 a foot, and inches. With no bars, `spacing` is infinite."""

    area: Array
    diameter: Array
    spacing: Array


@dataclass(frozen=True, eq=False)
class Reinforcement:
    bars: tuple[PlacedBar, ...]

    @property
    def cut_offs(self) -> list[float]:
        return [
            cut_off
            for placed in self.bars
            for _, cut_off in placed.free_ends
            if placed.bar.start < cut_off < placed.bar.end
        ]

    @property
    def anchored_ends(self) -> list[float]:
        """Where a bar stops at full strength, so that the resistance jumps."""
        starts = [placed.bar.start for placed in self.bars if placed.start_cut_off is None]
        return starts + [placed.bar.end for placed in self.bars if placed.end_cut_off is None]

    @property
    def ends(self) -> list[float]:
        return [x for placed in self.bars for x in (placed.bar.start, placed.bar.end)]

    def present(self, points: Points) -> Steel:
        """All the bars that are there, developed or not."""
        return self._sum(self._covers(points).astype(np.float64))

    def effective(self, points: Points) -> Steel:
        return self._sum(self.developed_shares(points))

    def developed_shares(self, points: Points) -> Array:
        """By (bar, point); 0 beyond a theoretical cut-off."""
        start, end, ld, start_cut_off, end_cut_off = self._table[:5]
        x = points.x
        from_start = np.where(np.isinf(start_cut_off), 1.0, (x - start) / ld)
        from_end = np.where(np.isinf(end_cut_off), 1.0, (end - x) / ld)
        counts = self._covers(points) & (x > start_cut_off) & (x < end_cut_off)
        return np.asarray(counts * np.minimum(np.minimum(from_start, from_end), 1.0))

    def _covers(self, points: Points) -> Mask:
        start, end = self._table[:2]
        return points.within(start, end)

    def _sum(self, share: Array) -> Steel:
        area, diameter, spacing = self._table[5:]
        each = share * area
        total, moment, density = self._layers @ [each, each * diameter, (each > 0) / spacing]
        shape = (2, 2, share.shape[1])
        return Steel(
            area=total.reshape(shape),
            diameter=ratio(moment, total, ASSUMED_BAR.diameter).reshape(shape),
            spacing=ratio(1.0, density, np.inf).reshape(shape),
        )

    @cached_property
    def _layers(self) -> Array:
        """One row for each strip and face, which picks its bars."""
        layer = [2 * placed.bar.strip + placed.bar.face for placed in self.bars]
        return np.equal(np.arange(4)[:, None], layer).astype(np.float64)

    @cached_property
    def _table(self) -> Array:
        rows = [
            (
                placed.bar.start,
                placed.bar.end,
                placed.development_length,
                -np.inf if placed.start_cut_off is None else placed.start_cut_off,
                np.inf if placed.end_cut_off is None else placed.end_cut_off,
                placed.bar.area,
                placed.bar.size.diameter,
                placed.bar.spacing,
            )
            for placed in self.bars
        ]
        return np.array(rows, dtype=np.float64).reshape(-1, 8).T[:, :, None]


def place_bars(bars: Sequence[Bar], anchorage: Anchorage) -> Reinforcement:
    placed: dict[int, PlacedBar] = {}
    for face in Face:
        numbers = [number for number, bar in enumerate(bars) if bar.face is face]
        own = [bars[number] for number in numbers]
        placed.update(zip(numbers, _place_face(face, own, anchorage), strict=True))
    return Reinforcement(tuple(placed[number] for number in range(len(bars))))


def _place_face(face: Face, bars: Sequence[Bar], anchorage: Anchorage) -> list[PlacedBar]:
    if not bars:
        return []
    profile = anchorage.profile
    start, end, diameter, spacing, strip, main = np.array(
        [(bar.start, bar.end, bar.size.diameter, bar.spacing, bar.strip, bar.main) for bar in bars]
    ).T
    same_strip = strip[:, None] == strip
    # The bars of a layer stand closest just after one of them starts.
    beside = same_strip & (start[:, None] <= start) & (start < end[:, None])
    closest = 1 / (beside * ((1 / spacing) @ beside)).max(axis=1)
    depth = [profile.deepest_between(bar.start, bar.end) for bar in bars]
    ld = anchorage.development(face, diameter, depth, closest).length.value / FOOT

    meets = same_strip & (main[:, None] * main > 0) & (start[:, None] == end)
    held_start = meets.any(axis=1) | ((main > 0) & np.isin(start, profile.supports))
    held_end = meets.any(axis=0) | ((main > 0) & np.isin(end, profile.supports))
    first = rounded(start + anchorage.extension(face, diameter, start, True))
    last = rounded(end - anchorage.extension(face, diameter, end, False))
    return [
        PlacedBar(
            bar=bar,
            development_length=float(ld[i]),
            start_cut_off=None if held_start[i] else float(first[i]),
            end_cut_off=None if held_end[i] else float(last[i]),
        )
        for i, bar in enumerate(bars)
    ]
