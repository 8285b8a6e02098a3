"""The places on a slab where some truck may rate lowest, and what each can carry."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import PermitTrip
from spanrate.programs.slab.analysis.ratings import permit_case
from spanrate.programs.slab.analysis.structure import Sections, Structure
from spanrate.programs.slab.model import FACE_SIGNS, Face
from spanrate.results.arrays import Array, Index, Mask

# The columns of a table of places. USAGE is one over the rating factor for a kip-ft in one lane
# at a crawl: in traffic, then alone. STRIP is the one that governs in traffic.
X, SIGN, SPAN, STRIP = range(4)
USAGE = slice(4, 6)

_INTERVALS_A_SPAN = 60
_INTERVALS_A_HAUNCH = 12
# As shares of the permanent moment: a reserve that needs closer points, and one too small to
# pin down between any points.
_SMALL_RESERVE, _NO_RESERVE = 0.4, 0.005
_PARTS_OF_AN_INTERVAL = 8
# How far the allowed moment may dip below a straight line between two leading places.
_MOST_DIP = {Face.BOTTOM: 0.005, Face.TOP: 0.0005}


@dataclass(frozen=True, eq=False)
class Reserves:
    """What permanent load leaves of the capacity, at close points."""

    sections: Sections

    @cached_property
    def spare(self) -> Array:
        return self.sections.rating_capacity.value - self.sections.rating_permanent.value

    def below(self, share: float) -> Mask:
        """Where no more than this share of the permanent moment is spare."""
        x, permanent = self.sections.points.x, self.sections.rating_permanent.value
        return np.asarray((self.spare <= share * np.maximum(permanent, 0)) & (x > 0) & (x < x[-1]))

    @property
    def overloaded(self) -> Mask:
        """Where a full run is sure to find that permanent load alone is too much."""
        stations = self.sections.structure.stations.positions_in(self.sections.points)
        found = self.below(-_NO_RESERVE) & (self.spare < 0)
        found[..., stations] |= self.spare[..., stations] < 0
        return found

    @property
    def too_close_to_call(self) -> bool:
        """A simple span's top needs no reserve, since no truck stretches it."""
        faces = slice(None) if len(self.sections.structure.slab.spans) > 1 else Face.BOTTOM
        return bool(self.below(_NO_RESERVE)[:, faces].any())


def reserves_of(structure: Structure) -> Reserves:
    profile = structure.profile
    more = [
        *profile.interval_points(_INTERVALS_A_SPAN),
        *profile.haunch_points(_INTERVALS_A_HAUNCH),
    ]
    points = structure.stations.including(more)
    reserves = Reserves(structure.at(points))
    small = np.asarray(reserves.below(_SMALL_RESERVE).any(axis=(0, 1)))
    if not small.any():
        return reserves
    divided = np.flatnonzero(small[:-1] | small[1:])
    closer = np.linspace(points.x[divided], points.x[divided + 1], _PARTS_OF_AN_INTERVAL + 1)
    return Reserves(structure.at(points.including(closer[1:-1])))


def places_of(reserves: Reserves) -> tuple[Array, Index]:
    """The table of places, and the leading ones: each of the rest is next to one of those.

    Any truck's hogging envelope is convex within a span, so the top can rate lowest only at a
    corner of the lower hull of its allowed moment. The bottom can do so anywhere.
    """
    sections = reserves.sections
    structure = sections.structure
    x, first = np.unique(sections.points.x, return_index=True)
    # By (traffic or alone, strip, face, point), on the weaker side of each point.
    allowed = np.minimum.reduceat(reserves.spare / _live_moments(structure), first, axis=-1)
    supports = np.isin(x, structure.profile.supports)
    inside = (x > 0) & (x < x[-1])
    tables, leading = [], []
    for face in Face if len(structure.slab.spans) > 1 else [Face.BOTTOM]:
        least = allowed[:, :, face].min(axis=1)
        leads = supports | ((np.arange(len(x)) % 3 == 0) & (face is Face.BOTTOM))
        leads = _with_dips(x, least, leads, _MOST_DIP[face])
        kept = inside & (leads | (face is Face.BOTTOM))
        columns = [
            x[kept],
            np.full(kept.sum(), FACE_SIGNS[0, face, 0]),
            sections.span[first[kept]],
            allowed[0, :, face].argmin(axis=0)[kept],
            *(1 / least[:, kept]),
        ]
        tables.append(np.column_stack(columns))
        # The places next to the abutments lead in their stead.
        leads[[1, -2]] = True
        leading.append(leads[kept])
    return np.vstack(tables), np.flatnonzero(np.concatenate(leading))


def _live_moments(structure: Structure) -> Array:
    """Factored, on a foot of each strip, for a kip-ft in one lane: in traffic, then alone."""
    skew = structure.strips.skew
    trips = (PermitTrip(truck=Truck([1.0], []), alone=alone) for alone in (False, True))
    cases = [permit_case(structure, trip) for trip in trips]
    shares = [(case.load_factor, case.loading.distribution) for case in cases]
    moments = np.array([factor * s.axle_share.value / s.width.value for factor, s in shares])
    return moments if skew is None else moments * skew.value


def _with_dips(x: Array, allowed: Array, leads: Mask, most_dip: float) -> Mask:
    """Adds the deepest point between each two leading ones, until none dips too far."""
    leads = leads.copy()
    while True:
        chords = np.array([np.interp(x, x[leads], row[leads]) for row in allowed])
        dip = (chords - allowed * (1 + most_dip)).max(axis=0) * ~leads
        deepest = np.maximum.reduceat(dip, np.flatnonzero(leads))[leads.cumsum() - 1]
        added = (dip > 0) & (dip == deepest)
        if not added.any():
            return leads
        leads |= added
