"""From the load placements that were found to the extremes that they cause, with partial fixity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.analysis.deck_lines import DeckLines
from spanrate.programs.floorbeam.analysis.structure import Layout, Structure
from spanrate.results.arrays import Array, Index, Mask

# A wheel beside a support leaves a moment of this order where statics has none.
_NOISE_KIP = 1e-4


@dataclass(frozen=True, kw_only=True)
class Envelope:
    """Extremes of each effect in the layout, as (2, effects): the largest, then the smallest.

    `source` names the placement behind each, as a row of `knot_loads`. `peak_moment` is each
    placement's largest simple-span moment, which partial fixity shares out; else it is zero.
    """

    extremes: Array
    source: Index
    knot_loads: Array
    peak_moment: Array

    @property
    def largest(self) -> Array:
        return np.asarray(self.extremes[0])

    @property
    def smallest(self) -> Array:
        return np.asarray(self.extremes[1])


@dataclass(frozen=True, kw_only=True)
class Enveloper:
    """`restraint` holds the effects of the end moments for a peak of 1 kip-ft, if there are any."""

    layout: Layout
    lines: DeckLines
    in_span: Mask
    restraint: Array | None

    def envelopes(self, parts: Sequence[Array]) -> list[Envelope]:
        """Each part is one load's share of the same placements: first those that maximise each
        effect on pinned supports, then those that minimise it. Their sum is what is enveloped."""
        count, ordinates = len(self.layout), self.lines.ordinates
        if self.restraint is None:
            source = np.arange(2 * count).reshape(2, count)
            peaks = [np.zeros(2 * count)] * len(parts)
            found = [np.einsum("sek,ke->se", p.reshape(2, count, -1), ordinates) for p in parts]
        else:
            pinned = [part @ ordinates for part in parts]
            span = np.flatnonzero(self.layout.mask("moment", self.in_span))
            worst = span[np.abs(np.sum(pinned, axis=0)[:, span]).argmax(axis=1)]
            peaks = [effects[np.arange(2 * count), worst] for effects in pinned]
            held = [
                e + np.outer(peak, self.restraint) for e, peak in zip(pinned, peaks, strict=True)
            ]
            source = self._worst_placements(np.sum(held, axis=0))
            found = [effects[source, np.arange(count)] for effects in held]
        forces = self.layout.mask("moment") | self.layout.mask("shear")
        return [
            Envelope(
                extremes=np.where(forces & (np.abs(extremes) < _NOISE_KIP), 0.0, extremes),
                source=source,
                knot_loads=part,
                peak_moment=peak,
            )
            for extremes, part, peak in zip(found, parts, peaks, strict=True)
        ]

    def _worst_placements(self, effects: Array) -> Index:
        layout = self.layout
        span_forces = layout.mask("moment", self.in_span) | layout.mask("shear", self.in_span)
        # Deflection has a loading of its own, so its placements serve nothing else.
        deflection = layout.mask("deflection")
        source = np.zeros((2, len(layout)), dtype=np.intp)
        for wanted, tried in (
            (~deflection, ~deflection),
            (span_forces, span_forces),
            (deflection, deflection),
        ):
            rows = np.flatnonzero(np.tile(tried, 2))
            block = effects[np.ix_(rows, np.flatnonzero(wanted))]
            source[:, wanted] = rows[[block.argmax(axis=0), block.argmin(axis=0)]]
        return source

    def relative_peaks(self, envelope: Envelope) -> tuple[Array, Array]:
        """Where and how high the placement behind each extreme moment peaks, when pinned."""
        rows = self.layout["moment"]
        diagrams = envelope.knot_loads[envelope.source[:, rows]] @ self.lines.ordinates[:, rows]
        where = np.array([diagrams[0].argmax(axis=1), diagrams[1].argmin(axis=1)])
        peak = np.take_along_axis(diagrams, where[:, :, None], axis=2)[:, :, 0]
        return np.where(np.abs(peak) > _NOISE_KIP, self.layout.stations.x[where], np.nan), peak


def enveloper(structure: Structure, lines: DeckLines, fixity: tuple[float, float]) -> Enveloper:
    return Enveloper(
        layout=structure.layout,
        lines=lines,
        in_span=structure.in_span,
        restraint=structure.restraint(fixity) if any(fixity) else None,
    )
