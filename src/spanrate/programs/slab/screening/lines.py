"""Moment influence lines at any place on many slabs, from their support moments and statics."""

from collections.abc import Sequence

import numpy as np

from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.screening.places import SIGN, SPAN, X
from spanrate.results.arrays import Array, Index

# This many parabolas follow a support's moment within about 0.01%.
_INTERVALS_A_SPAN = 24


def support_lines(structure: Structure) -> Array:
    """Each support's moment for a unit load, as parabolas by (power, support, interval).

    One more interval, past the last support, holds a load that stands right on it.
    """
    supports = structure.profile.supports
    support_nodes = _INTERVALS_A_SPAN * np.arange(len(supports))
    x = np.interp(np.arange(0, support_nodes[-1] + 1.5, 0.5), support_nodes, supports)
    moments = structure.beam.moment_lines(supports).at(x)
    start, middle, end = moments[:, :-1:2], moments[:, 1::2], moments[:, 2::2]
    return np.array([start, 4 * middle - 3 * start - end, 2 * (start + end) - 4 * middle])


class Lines:
    """The places of several slabs in one list. An ordinate is positive if it stretches the face."""

    def __init__(
        self, supports: Sequence[Array], moments: Sequence[Array], places: Sequence[Array]
    ) -> None:
        self.table = np.concatenate(places, dtype=np.float64).T
        self.owner = np.repeat(np.arange(len(places)), [len(each) for each in places])
        counts = np.array([len(each) for each in supports])
        first_support = counts.cumsum() - counts
        every_support = np.concatenate(supports, dtype=np.float64)
        lengths = every_support[first_support + counts - 1]
        nodes = (counts - 1) * _INTERVALS_A_SPAN + 1

        # The slabs lie end to end, a foot apart, so that one look-up finds any load's node.
        origins = (lengths + 1).cumsum() - (lengths + 1)
        self._supports = every_support + origins.repeat(counts)
        number = np.arange(len(every_support)) - first_support.repeat(counts)
        self._support_nodes = number * float(_INTERVALS_A_SPAN)
        self._moments = np.concatenate([each.reshape(3, -1) for each in moments], axis=1)

        owner, span, sign = self.owner, self.table[SPAN].astype(np.intp), self.table[SIGN]
        self.x, self.slab_length = self.table[X], lengths[owner]
        start, end = (every_support[first_support[owner] + span + side] for side in (0, 1))
        along = (self.x - start) / (end - start)
        sizes = counts * nodes
        left_line = (sizes.cumsum() - sizes)[owner] + span * nodes[owner]
        self._line_starts = np.array([left_line, left_line + nodes[owner]])
        self._positions = np.array([origins[owner] + self.x, -self.x, self.slab_length - self.x])
        self._shape = np.array([1 - along, along, (1 - along) * (self.x - start), sign], np.float32)

    def at(self, place: Index, distance: Array) -> Array:
        """Ordinates by (load, place), for loads at a `distance` to the right of each place."""
        x, to_start, to_end = self._positions.take(place, axis=1)
        left_share, right_share, apex, sign = self._shape.take(place, axis=1)
        left_line, right_line = self._line_starts.take(place, axis=1)
        # A load off the slab does as little as one on its end support.
        distance = np.minimum(np.maximum(distance, to_start), to_end)
        node = np.interp(x + distance, self._supports, self._support_nodes)
        before = node.astype(np.intp)
        past, near = (node - before).astype(np.float32), distance.astype(np.float32)
        moment = np.maximum(apex + np.minimum(left_share * near, -right_share * near), 0)
        for line, share in ((left_line, left_share), (right_line, right_share)):
            c = self._moments.take(before + line, axis=1)
            moment += share * (c[0] + past * (c[1] + past * c[2]))
        return np.asarray(sign * moment)
