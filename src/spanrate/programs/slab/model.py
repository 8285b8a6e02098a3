"""A slab bridge as its deck describes it. Lengths along and across it in ft, sections in inches.

Arrays over a slab have the axes (strip, face, point); an axis that makes no difference has one
entry. A moment on a face is positive where it puts that face in tension.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

import numpy as np

from spanrate.programs.common.model import Traffic
from spanrate.results.arrays import Array, read_only
from spanrate.spec.concrete.bars import BarSize

# Two positions within a tenth of an inch are taken as one.
SAME_POINT_FT = 0.00834
FOOT = 12.0


class Strip(IntEnum):
    INTERIOR = 0
    EXTERIOR = 1

    @property
    def label(self) -> str:
        return self.name.lower()


class Face(IntEnum):
    BOTTOM = 0
    TOP = 1

    @property
    def label(self) -> str:
        return self.name.lower()


LAYERS = tuple((strip, face) for strip in Strip for face in Face)


def by_strip(interior: float, exterior: float) -> Array:
    return read_only(np.reshape([interior, exterior], (2, 1, 1)))


def by_face(bottom: float, top: float) -> Array:
    return read_only(np.reshape([bottom, top], (1, 2, 1)))


# A sagging moment times this is the moment on each face.
FACE_SIGNS = by_face(1.0, -1.0)


@dataclass(frozen=True, kw_only=True)
class Practice:
    """Where V Slab and the specification part. Crack control applies above a multiple of fr S."""

    name: str
    counts_relieving_axles: bool
    pairs_everywhere: bool
    reduces_relieving_dead_load: bool
    edge_has_own_fatigue_width: bool
    crack_control_threshold: float
    interpolates_checks: bool


AASHTO = Practice(
    name="AASHTO",
    counts_relieving_axles=False,
    pairs_everywhere=False,
    reduces_relieving_dead_load=True,
    edge_has_own_fatigue_width=True,
    crack_control_threshold=0.8,
    interpolates_checks=False,
)
VSLAB = Practice(
    name="VSLAB",
    counts_relieving_axles=True,
    pairs_everywhere=True,
    reduces_relieving_dead_load=False,
    edge_has_own_fatigue_width=False,
    crack_control_threshold=0.8 * 1.2,
    interpolates_checks=True,
)


@dataclass(frozen=True, kw_only=True)
class Control:
    """`fatigue` names the load combination; None makes no fatigue check."""

    designs: bool
    intervals: int
    practice: Practice
    fatigue: Literal["I", "II"] | None
    reduces_for_skew: bool
    impact: float
    splice_class: Literal["A", "B"]


@dataclass(frozen=True, kw_only=True)
class Plan:
    roadway_width: float
    overall_width: float
    lanes: int
    skew_degrees: float


@dataclass(frozen=True)
class Span:
    length: float
    depth: float


@dataclass(frozen=True, kw_only=True)
class Haunch:
    """On one side of a support: from `depth` at `support_x` to the span's own at `toe_x`."""

    span: int
    support_x: float
    toe_x: float
    depth: float
    parabolic: bool


@dataclass(frozen=True, kw_only=True)
class Materials:
    """Ksi. A modulus of None follows from f'c."""

    fc: float
    fy: float
    unit_weight_kcf: float
    dead_modulus: float | None
    live_modulus: float | None


@dataclass(frozen=True, kw_only=True)
class Cover:
    """Of one face. `wear` is what the opposite, compressed face has lost."""

    clear: float
    wear: float
    exposure: float
    epoxy: bool


@dataclass(frozen=True, kw_only=True)
class DeadLoads:
    """`railing_spread` is the fraction of the railings that the full width shares."""

    railing_klf: float
    railing_spread: float
    wearing_surface_ksf: float
    wearing_surface_rated_as_dc: bool
    extra_interior_ksf: float
    extra_edge_klf: float
    extras_in_design: bool
    extras_in_rating: bool


@dataclass(frozen=True, kw_only=True)
class Bar:
    """A set of equal bars. `effective` is the fraction of their area that is left."""

    strip: Strip
    face: Face
    main: bool
    size: BarSize
    spacing: float
    start: float
    end: float
    effective: float = 1.0

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def area(self) -> float:
        """In a foot of width."""
        return self.size.area * self.effective * FOOT / self.spacing

    @property
    def weight(self) -> float:
        """Lb in a foot of width."""
        return self.size.weight * self.length * FOOT / self.spacing


@dataclass(frozen=True, kw_only=True)
class Slab:
    """`covers` is in the order of `Face`."""

    control: Control
    plan: Plan
    spans: tuple[Span, ...]
    haunches: tuple[Haunch, ...]
    materials: Materials
    covers: tuple[Cover, Cover]
    dead_loads: DeadLoads
    bars: tuple[Bar, ...]
    user_points: tuple[float, ...]
    traffic: Traffic
