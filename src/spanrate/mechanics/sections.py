"""Elastic and plastic properties of sections made of rectangles. Heights run upward."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple


class Elastic(NamedTuple):
    """Area, height of the centroid, and the moment of inertia about it."""

    area: float
    centroid: float
    inertia: float


class Rectangle(NamedTuple):
    """A piece of the section or, with `sign` -1, a piece cut out of it."""

    left: float
    right: float
    bottom: float
    top: float
    sign: float = 1.0

    @property
    def area(self) -> float:
        return self.sign * (self.right - self.left) * (self.top - self.bottom)

    @property
    def elastic(self) -> Elastic:
        area = self.area
        return Elastic(
            area, (self.bottom + self.top) / 2, area * (self.top - self.bottom) ** 2 / 12
        )

    @property
    def lateral_inertia(self) -> float:
        """About the vertical line through zero."""
        return self.sign * (self.top - self.bottom) * (self.right**3 - self.left**3) / 3

    def area_between(self, left: float, right: float) -> float:
        width = max(min(self.right, right) - max(self.left, left), 0.0)
        return self.sign * width * (self.top - self.bottom)


def combine(parts: Iterable[Elastic]) -> Elastic:
    area = first_moment = second_moment = 0.0
    for part in parts:
        area += part.area
        first_moment += part.area * part.centroid
        second_moment += part.inertia + part.area * part.centroid**2
    centroid = first_moment / area
    return Elastic(area, centroid, second_moment - area * centroid**2)


def slab_in_compression(steel: Elastic, width: float, bottom: float, top: float) -> Elastic:
    """The part of a transformed slab that lies above the composite neutral axis."""
    whole = Rectangle(0.0, width, bottom, top).elastic
    if combine((steel, whole)).centroid <= bottom:
        return whole
    lever = top - steel.centroid
    depth = (math.sqrt(steel.area**2 + 2 * width * steel.area * lever) - steel.area) / width
    return Rectangle(0.0, width, top - depth, top).elastic


class Layer(NamedTuple):
    """A band of the section, with the force per inch of height that it gives at yield."""

    bottom: float
    top: float
    tension: float
    compression: float

    def flipped(self) -> "Layer":
        return Layer(-self.top, -self.bottom, self.tension, self.compression)


class Plastic(NamedTuple):
    axis: float
    moment: float


def plastic_moment(layers: Sequence[Layer], *, top_in_compression: bool) -> Plastic:
    if not top_in_compression:
        axis, moment = plastic_moment([part.flipped() for part in layers], top_in_compression=True)
        return Plastic(-axis, moment)
    axis = _plastic_axis(layers)
    moment = 0.0
    for bottom, top, tension, compression in layers:
        split = min(max(axis, bottom), top)
        moment += tension * (split - bottom) * (axis - (bottom + split) / 2)
        moment += compression * (top - split) * ((top + split) / 2 - axis)
    return Plastic(axis, moment)


def _plastic_axis(layers: Sequence[Layer]) -> float:
    """Raise the axis from the bottom until tension below it balances compression above."""
    surplus = sum(layer.compression * (layer.top - layer.bottom) for layer in layers)
    edges = sorted({edge for layer in layers for edge in (layer.bottom, layer.top)})
    for low, high in pairwise(edges):
        rate = sum(t + c for bottom, top, t, c in layers if bottom <= low and high <= top)
        if rate > 0 and rate * (high - low) >= surplus:
            return low + surplus / rate
        surplus -= rate * (high - low)
    return edges[-1]
