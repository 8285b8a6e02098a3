"""The sections under concentrated loads and over supports, as D6.5 sees them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.model.steel import Flange
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import welds
from spanrate.spec.steel.concentrated_loads import LoadedWeb
from spanrate.spec.terms import given

# Rust beside a flange is what weakens a web here, and an average over its depth would hide it.
_EDGE_STRIP_IN = 4.0
_RUSTED_THROUGH_IN = 1e-6


class Seat(NamedTuple):
    """Each size is one section's, or an array over (both sides, places)."""

    depth: Array | float
    web_depth: Array | float
    web_thickness: Array | float
    web_fy: Array | float
    flange_thickness: Array | float
    flange_width: Array | float
    flange_fy: Array | float
    k: Array | float


def _web_thickness(section: CrossSection, side: Flange) -> float:
    strip = min(_EDGE_STRIP_IN, section.web_depth)
    bottom = section.web_top - strip if side == "top" else section.web_bottom
    area = sum(
        piece.sign
        * (piece.right - piece.left)
        * max(min(piece.top, bottom + strip) - max(piece.bottom, bottom), 0.0)
        for piece in section.outline.web.pieces
    )
    return max(min(area / strip, section.web_thickness), _RUSTED_THROUGH_IN)


def _seat(section: CrossSection, side: Flange) -> Seat:
    flange, shape = section.flange(side), section.range.shape
    thickness = k = flange.thickness
    if shape:
        rolled = (section.outline.top if side == "top" else section.outline.bottom).inner[0]
        left = sum(piece.area for piece in rolled.pieces) / shape.flange_width
        thickness = max(left, _RUSTED_THROUGH_IN)
        k = thickness + shape.k - shape.flange_thickness
    elif not section.range.angles:
        thicker = given("t", max(thickness, section.web_thickness))
        k += float(welds.least_size(thicker).value)
    return Seat(
        depth=section.depth,
        web_depth=section.web_depth,
        web_thickness=_web_thickness(section, side),
        web_fy=section.range.steel.web_fy,
        flange_thickness=thickness,
        flange_width=flange.width,
        flange_fy=max(section.top.fy, section.bottom.fy),
        k=k,
    )


def seats_at(analysis: Analysis, x: Array, at_support: Mask) -> Seat:
    """A support bears on the bottom flange and any other load on the top one."""
    along = analysis.stations.x
    either_side = np.searchsorted(along, x), np.searchsorted(along, x, side="right") - 1
    sides: Sequence[Flange] = ["bottom" if support else "top" for support in at_support.tolist()]
    keys = [list(zip(analysis.net.which[own].tolist(), sides, strict=True)) for own in either_side]
    seats = {key: _seat(analysis.net.distinct[key[0]], key[1]) for key in {*keys[0], *keys[1]}}
    return Seat(*np.moveaxis(np.array([[seats[key] for key in row] for row in keys]), -1, 0))


def to_member_end(analysis: Analysis, x: Array) -> Array:
    """In inches. A fixed overhang is a member of its own."""
    geometry = analysis.floorbeam.geometry
    ends = [geometry.left_end, geometry.right_end]
    if geometry.support_type == "fixed overhangs":
        ends += [0.0, geometry.span]
    return np.asarray(12 * np.abs(x[:, None] - ends).min(axis=1))


def loaded_web(seat: Seat, to_end: Array, modulus: float) -> LoadedWeb:
    return LoadedWeb(
        d=given("d", seat.depth, "in"),
        tw=given("tw", seat.web_thickness, "in"),
        tf=given("tf", seat.flange_thickness, "in"),
        k=given("k", seat.k, "in"),
        fyw=given("Fyw", seat.web_fy, "ksi"),
        e=given("E", modulus, "ksi"),
        to_end=given("a", to_end, "in"),
    )
