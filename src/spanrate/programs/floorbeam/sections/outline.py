"""The steel of one cross section as rectangles, with its losses cut out."""

from collections.abc import Sequence
from dataclasses import dataclass

from spanrate.mechanics.sections import Elastic, Rectangle, combine
from spanrate.programs.floorbeam.model.steel import Flange, Plate, SectionLoss, SectionRange

_PLATE_OF = {"top": "TP", "bottom": "BP"}
_ROLLED_FLANGE_OF = {"top": "TF", "bottom": "BF"}


@dataclass(frozen=True, kw_only=True)
class Element:
    """A plate, a rolled flange or one leg of an angle, followed by what it has lost."""

    whole: Rectangle
    losses: tuple[Rectangle, ...]

    @property
    def pieces(self) -> tuple[Rectangle, ...]:
        return self.whole, *self.losses


@dataclass(frozen=True, kw_only=True)
class FlangeOutline:
    """`inner` is the rolled flange, or the horizontal legs of the angles; `legs` lie on the web."""

    plate: Element | None
    inner: tuple[Element, ...]
    legs: tuple[Element, ...]

    @property
    def elements(self) -> tuple[Element, ...]:
        return self.inner if self.plate is None else (*self.inner, self.plate)

    @property
    def gross_width(self) -> float:
        return 2 * max(element.whole.right for element in self.elements)


@dataclass(frozen=True, kw_only=True)
class Outline:
    web: Element
    top: FlangeOutline
    bottom: FlangeOutline
    depth: float
    elastic: Elastic


def outline_of(section: SectionRange, web_depth: float, losses: Sequence[SectionLoss]) -> Outline:
    rolled = section.shape.flange_thickness if section.shape else 0.0
    web_bottom = rolled + (section.bottom_plate.thickness if section.bottom_plate else 0.0)
    web_top, half = web_bottom + web_depth, section.web_thickness / 2
    whole_web = Rectangle(-half, half, web_bottom, web_top)
    web_losses = [
        _from_side(whole_web, loss, web_bottom + loss.centre, from_left=loss.face == "L")
        for loss in losses
        if loss.element == "W"
    ]
    web = Element(whole=whole_web, losses=tuple(web_losses))
    top = _flange(section, "top", web_top, losses)
    bottom = _flange(section, "bottom", web_bottom, losses)
    elements = [web, *top.elements, *top.legs, *bottom.elements, *bottom.legs]
    parts = [loss.elastic for element in elements for loss in element.losses]
    if section.shape:
        # The tabulated area and inertia include the fillets.
        parts.append(Elastic(section.shape.area, (web_bottom + web_top) / 2, section.shape.inertia))
        parts += [flange.plate.whole.elastic for flange in (top, bottom) if flange.plate]
    else:
        parts += [element.whole.elastic for element in elements]
    depth = max(element.whole.top for element in elements)
    return Outline(web=web, top=top, bottom=bottom, depth=depth, elastic=combine(parts))


def _flange(
    section: SectionRange, flange: Flange, web_edge: float, losses: Sequence[SectionLoss]
) -> FlangeOutline:
    outward = 1.0 if flange == "top" else -1.0
    plate = section.top_plate if flange == "top" else section.bottom_plate
    inner: tuple[Element, ...] = ()
    legs: tuple[Element, ...] = ()
    plate_face = web_edge
    if section.shape:
        rolled = Plate(section.shape.flange_width, section.shape.flange_thickness)
        inner = (_plate(rolled, web_edge, outward, _ROLLED_FLANGE_OF[flange], losses),)
        plate_face += outward * rolled.thickness
    elif section.angles:
        left, right = (_angle(section, flange, side, web_edge, losses) for side in (-1.0, 1.0))
        inner, legs = (left[0], right[0]), (left[1], right[1])
    cover = _plate(plate, plate_face, outward, _PLATE_OF[flange], losses) if plate else None
    return FlangeOutline(plate=cover, inner=inner, legs=legs)


def _plate(
    plate: Plate, face: float, outward: float, name: str, losses: Sequence[SectionLoss]
) -> Element:
    whole = _box(-plate.width / 2, plate.width / 2, face, face + outward * plate.thickness)
    cuts = (
        _from_face(whole, loss, loss.centre, from_top=loss.face == "T")
        for loss in losses
        if loss.element == name
    )
    return Element(whole=whole, losses=tuple(cuts))


def _angle(
    section: SectionRange,
    flange: Flange,
    side: float,
    web_edge: float,
    losses: Sequence[SectionLoss],
) -> tuple[Element, Element]:
    """The horizontal leg, corner included, and the rest of the vertical leg."""
    angles = section.angles
    assert angles is not None
    inward, heel = (-1.0 if flange == "top" else 1.0), side * section.web_thickness / 2
    corner_x, corner_y = heel + side * angles.thickness, web_edge + inward * angles.thickness
    flat = _box(heel, heel + side * angles.horizontal_leg, web_edge, corner_y)
    upright = _box(heel, corner_x, corner_y, web_edge + inward * angles.vertical_leg)
    name = flange[0].upper() + ("R" if side > 0 else "L")
    own = [loss for loss in losses if loss.element == name]
    flat_cuts = (
        _from_face(flat, loss, corner_x + side * loss.centre, from_top=flange == "bottom")
        for loss in own
        if loss.face == "X"
    )
    upright_cuts = (
        _from_side(upright, loss, corner_y + inward * loss.centre, from_left=side < 0)
        for loss in own
        if loss.face == "Y"
    )
    return (
        Element(whole=flat, losses=tuple(flat_cuts)),
        Element(whole=upright, losses=tuple(upright_cuts)),
    )


def _box(x1: float, x2: float, y1: float, y2: float, sign: float = 1.0) -> Rectangle:
    return Rectangle(min(x1, x2), max(x1, x2), min(y1, y2), max(y1, y2), sign)


def _from_face(whole: Rectangle, loss: SectionLoss, centre: float, *, from_top: bool) -> Rectangle:
    face, inward = (whole.top, -1) if from_top else (whole.bottom, 1)
    half = loss.width / 2
    return _box(centre - half, centre + half, face, face + inward * loss.thickness, -1.0)


def _from_side(whole: Rectangle, loss: SectionLoss, centre: float, *, from_left: bool) -> Rectangle:
    face, inward = (whole.left, 1) if from_left else (whole.right, -1)
    half = loss.width / 2
    return _box(face, face + inward * loss.thickness, centre - half, centre + half, -1.0)
