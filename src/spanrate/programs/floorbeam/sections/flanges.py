"""A flange and its plates as the one equivalent plate that the specification checks."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from spanrate.mechanics.sections import Rectangle, combine
from spanrate.programs.floorbeam.model.steel import FlangeHoles
from spanrate.programs.floorbeam.sections.outline import Element, FlangeOutline

RIVET_EDGE_DISTANCE = 1.5
_NO_STEEL = 1e-6


@dataclass(frozen=True, kw_only=True)
class FlangeSection:
    """All but `gross_area` and `gross_width` allow for losses; `net_area` for holes as well."""

    width: float
    thickness: float
    area: float
    gross_width: float
    gross_area: float
    net_area: float
    has_holes: bool
    slenderness: float
    lateral_inertia: float
    centroid: float
    fy: float
    fu: float


def flange_section(
    outline: FlangeOutline, holes: Sequence[FlangeHoles], fy: float, fu: float
) -> FlangeSection:
    pieces = [piece for element in outline.elements for piece in element.pieces]
    elastic = combine(piece.elastic for piece in pieces)
    reaches = [_reach(outline.elements, side) for side in (-1.0, 1.0)]
    drilled = sum(piece.area_between(*strip) for strip in _drilled(holes) for piece in pieces)
    ratios = _built_up_ratios(outline) if outline.legs else _plate_ratios(pieces, reaches)
    return FlangeSection(
        width=sum(reaches),
        thickness=elastic.area / sum(reaches),
        area=elastic.area,
        gross_width=outline.gross_width,
        gross_area=sum(element.whole.area for element in outline.elements),
        net_area=max(elastic.area - drilled, 0.0),
        has_holes=bool(holes),
        slenderness=max(ratios),
        lateral_inertia=sum(piece.lateral_inertia for piece in pieces),
        centroid=elastic.centroid,
        fy=fy,
        fu=fu,
    )


def _drilled(holes: Sequence[FlangeHoles]) -> Iterator[tuple[float, float]]:
    """Strips without overlap: where two ranges meet, both may list the same hole."""
    reached = -math.inf
    for left, right in sorted(
        (centre - row.diameter / 2, centre + row.diameter / 2)
        for row in holes
        for centre in row.centres
    ):
        yield max(left, reached), right
        reached = max(reached, right)


def _area_on_side(pieces: Sequence[Rectangle], side: float, near: float, far: float) -> float:
    left, right = sorted((side * near, side * far))
    return sum(piece.area_between(left, right) for piece in pieces)


def _reach(elements: Sequence[Element], side: float) -> float:
    """How far steel extends from the web's centreline: a tip that has rusted through is gone."""
    pieces = [piece for element in elements for piece in element.pieces]
    edges = sorted({0.0} | {side * x for p in pieces for x in (p.left, p.right) if side * x > 0})
    for near, far in reversed(list(pairwise(edges))):
        if _area_on_side(pieces, side, near, far) > _NO_STEEL:
            return far
    return 0.0


def _outstand_ratio(pieces: Sequence[Rectangle], side: float, root: float, tip: float) -> float:
    """Width over average thickness."""
    area = _area_on_side(pieces, side, root, tip)
    return (tip - root) ** 2 / area if tip > root and area > _NO_STEEL else 0.0


def _plate_ratios(pieces: Sequence[Rectangle], reaches: Sequence[float]) -> list[float]:
    sides = zip((-1.0, 1.0), reaches, strict=True)
    return [_outstand_ratio(pieces, side, 0.0, reach) for side, reach in sides]


def _built_up_ratios(outline: FlangeOutline) -> list[float]:
    """Plate and angle together from the angle's back; the wider of them alone past the rivets."""
    ratios = []
    for side, angle in zip((-1.0, 1.0), outline.inner, strict=True):
        back, toe = sorted(side * x for x in (angle.whole.left, angle.whole.right))
        layers = [angle] if outline.plate is None else [angle, outline.plate]
        tips = [_reach([layer], side) for layer in layers]
        thickness = sum(
            _area_on_side(layer.pieces, side, back, tip) / (tip - back)
            for layer, tip in zip(layers, tips, strict=True)
            if tip > back
        )
        ratios.append((max(tips) - back) / thickness if thickness > _NO_STEEL else 0.0)
        if outline.plate is not None:
            rivets = max(toe - RIVET_EDGE_DISTANCE, back)
            ratios += [
                _outstand_ratio(layer.pieces, side, rivets, tip)
                for layer, tip in zip(layers, tips, strict=True)
                if tip >= max(tips) - _NO_STEEL
            ]
    return ratios
