"""Cross sections at many places along the floorbeam, read as arrays."""

from bisect import bisect_right
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT, Floorbeam
from spanrate.programs.floorbeam.sections.cross_section import CrossSection, DeckSlab
from spanrate.programs.floorbeam.sections.outline import outline_of
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.concrete_modulus import concrete_modulus, modular_ratio


@dataclass(frozen=True)
class Sections:
    """Places that share a section share one object, so that it is worked out once."""

    distinct: Sequence[CrossSection]
    which: Index

    def __getitem__(self, place: int) -> CrossSection:
        return self.distinct[int(self.which[place])]

    def of(self, read: Callable[[CrossSection], float]) -> Array:
        return np.array([read(section) for section in self.distinct], dtype=np.float64)[self.which]

    def where(self, test: Callable[[CrossSection], bool]) -> Mask:
        return self.of(test).astype(bool)


def deck_modulus(floorbeam: Floorbeam) -> float:
    return concrete_modulus(floorbeam.slab.fc, floorbeam.slab.modulus_density_pcf)


def effective_slab_width(floorbeam: Floorbeam, x: float) -> float:
    """AASHTO 4.6.2.6.5, in inches."""
    geometry, framing = floorbeam.geometry, floorbeam.framing
    if x < 0:
        length_ft = -2 * geometry.left_end
    elif x > geometry.span:
        length_ft = 2 * (geometry.right_end - geometry.span)
    else:
        length_ft = geometry.span
    one_side = min(12 * length_ft / 10, 6 * floorbeam.slab.effective_thickness)
    return min(len(framing.adjacent_spacings) * one_side, 12 * framing.tributary_length)


def sections_at(floorbeam: Floorbeam, x: Array, inside: Array, *, net: bool) -> Sections:
    """The section at each `x`, on the side where `inside` lies; `net` takes off the losses."""
    slab, starts = floorbeam.slab, [section.start for section in floorbeam.sections]
    n = modular_ratio(floorbeam.steel_modulus, deck_modulus(floorbeam))
    numbers: dict[Hashable, int] = {}
    distinct: list[CrossSection] = []
    which = []
    for at, near in zip(x.tolist(), inside.tolist(), strict=True):
        number = max(bisect_right(starts, near) - 1, 0)
        section = floorbeam.sections[number]
        depth, width = section.web_depth.at(at), effective_slab_width(floorbeam, near)
        losses = [
            lost for lost in floorbeam.losses if net and _lost(lost.start, lost.end, at, near)
        ]
        holes = [row for row in floorbeam.holes if net and _touches(row.start, row.end, at)]
        key = (number, depth, width, *losses, *holes)
        if key not in numbers:
            numbers[key] = len(distinct)
            deck = DeckSlab(
                width=width,
                thickness=slab.effective_thickness,
                fc=slab.fc,
                modular_ratio=n,
                rebar_fy=slab.rebar_fy,
            )
            distinct.append(
                CrossSection(
                    range=section,
                    outline=outline_of(section, depth, losses),
                    holes=holes,
                    slab=deck if floorbeam.composite else None,
                )
            )
        which.append(numbers[key])
    return Sections(distinct, np.array(which, dtype=np.intp))


def _touches(start: float, end: float, x: float) -> bool:
    return start - SAME_POINT_FT <= x <= end + SAME_POINT_FT


def _lost(start: float, end: float, x: float, inside: float) -> bool:
    # A notch so short that both its ends fall on one point must still count there.
    return _touches(start, end, x) if end - start <= 2 * SAME_POINT_FT else start < inside < end
