"""Cross sections along the floorbeam, with their losses and holes."""

from dataclasses import dataclass
from typing import Literal

Flange = Literal["top", "bottom"]
LossElement = Literal["TP", "TF", "W", "BF", "BP", "TR", "TL", "BR", "BL"]
LossFace = Literal["T", "B", "L", "R", "X", "Y"]


@dataclass(frozen=True, kw_only=True)
class Steel:
    """Strengths as they count in resistance: defaults filled in and reductions made."""

    web_fy: float
    top_fy: float
    bottom_fy: float
    top_fu: float
    bottom_fu: float
    weld_strength: float


@dataclass(frozen=True, kw_only=True)
class RolledShape:
    designation: str
    nominal_depth: float
    weight_plf: float
    inertia: float
    area: float
    flange_width: float
    flange_thickness: float
    depth: float
    web_thickness: float
    k: float


@dataclass(frozen=True)
class Plate:
    width: float
    thickness: float


@dataclass(frozen=True, kw_only=True)
class Angles:
    """Four equal angles, flush with the edges of the web plate."""

    vertical_leg: float
    horizontal_leg: float
    thickness: float


@dataclass(frozen=True, kw_only=True)
class WebDepth:
    """The web's depth over a stretch that may span several section ranges."""

    start: float
    end: float
    start_depth: float
    end_depth: float
    parabolic: bool = False

    @property
    def varies(self) -> bool:
        return self.start_depth != self.end_depth

    def at(self, x: float) -> float:
        along = min(max((x - self.start) / (self.end - self.start), 0.0), 1.0)
        shallow, deep = sorted((self.start_depth, self.end_depth))
        from_shallow_end = along if self.start_depth == shallow else 1.0 - along
        # A parabola is level at its shallow end, as a haunch is.
        return shallow + (deep - shallow) * from_shallow_end ** (2 if self.parabolic else 1)


@dataclass(frozen=True, kw_only=True)
class SectionRange:
    """One ARB, APL or ABU range: rolled if it has a `shape`, built-up if it has `angles`.

    A rolled beam's web is its depth less both flanges. The plates are a plate girder's flanges,
    or else cover plates. `haunch` runs from the top of the web to the underside of the slab.
    """

    start: float
    end: float
    material_number: int
    steel: Steel
    shape: RolledShape | None = None
    angles: Angles | None = None
    web_depth: WebDepth
    web_thickness: float
    top_plate: Plate | None
    bottom_plate: Plate | None
    haunch: float
    deck_steel_in2_per_ft: float
    deck_steel_depth: float


@dataclass(frozen=True, kw_only=True)
class SectionLoss:
    """A rectangle of steel missing from one face of one element (SLS).

    `centre` is measured to the right of the web's centreline on a flange or plate, up from the
    web's lower edge on the web, and along the leg from the inside corner on an angle (so there it
    is never negative).
    """

    start: float
    end: float
    element: LossElement
    face: LossFace
    centre: float
    width: float
    thickness: float


@dataclass(frozen=True, kw_only=True)
class FlangeHoles:
    """Holes through a flange and its plates (SHO); centres are to the right of the web."""

    start: float
    end: float
    flange: Flange
    centres: tuple[float, ...]
    diameter: float
