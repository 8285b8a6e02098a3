"""All that no truck changes: sections, permanent effects and influence lines at some stations.

Arrays by sense have two rows: the positive effect, then the negative one turned over.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from spanrate.mechanics.patches import TabulatedLines
from spanrate.programs.culvert.analysis.fills import Fill
from spanrate.programs.culvert.analysis.frame import (
    AXIAL,
    MOMENT,
    SHEAR,
    CulvertFrame,
    UnitEffects,
)
from spanrate.programs.culvert.analysis.sections import Sections, sections_at
from spanrate.programs.culvert.analysis.stations import Stations
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import Piece
from spanrate.results.arrays import Array, Index

SENSES = np.array([[1.0], [-1.0]])


@dataclass(frozen=True, kw_only=True, eq=False)
class Strip:
    """`lines` are by (effect, sense, station), less any parts that the method neglects.

    `with_shear` holds the lines of moment and of axial force, with their own signs, by the
    (sense, station) of the shear that they go with. The `lane` arrays are their areas where
    the main line is adverse.
    """

    culvert: Culvert
    pieces: tuple[Piece, ...]
    stations: Stations
    x: Array
    sections: Sections
    unit: UnitEffects
    lines: TabulatedLines
    corners: Array
    with_shear: tuple[TabulatedLines, TabulatedLines]
    lane: Array
    lane_with_shear: Array

    @property
    def members(self) -> Mapping[str, Index]:
        """Each member's stations."""
        names = np.array([piece.member for piece in self.pieces])[self.stations.piece]
        return {name: np.flatnonzero(names == name) for name in dict.fromkeys(names.tolist())}

    def permanent(self, fill: Fill) -> Mapping[str, Array]:
        return permanent_effects(self.culvert, fill, self.unit)

    def surcharge(self, fill: Fill) -> Array:
        return surcharge_effects(fill, self.unit)


def permanent_effects(culvert: Culvert, fill: Fill, unit: UnitEffects) -> Mapping[str, Array]:
    """Unfactored, in the shape of the unit effects; EH is at the largest pressure."""
    soil = culvert.soil
    return {
        "DC": unit.self_weight,
        "DW": soil.wearing_surface_ksf * unit.vertical,
        "EV": fill.earth.value * unit.vertical,
        "EH": fill.top_pressure.value * unit.lateral + soil.largest_lateral * unit.deepening,
    }


def surcharge_effects(fill: Fill, unit: UnitEffects) -> Array:
    return (0.0 if fill.hides_traffic else fill.surcharge.value) * unit.lateral


def strip_of(frame: CulvertFrame, stations: Stations, *, every_shear: bool = True) -> Strip:
    """Without `every_shear`, the lines of shear are left empty where shear is not rated."""
    culvert, count = frame.culvert, len(stations)
    plain, corners = frame.influence_lines(stations.piece, stations.at)
    rows = np.arange(3 * count).reshape(3, 1, count).repeat(2, axis=1)
    signs = np.broadcast_to(SENSES, rows.shape).copy()
    signs[SHEAR] *= every_shear | stations.for_shear
    signs = signs.reshape(-1, 1)
    left, right = plain.left[rows.ravel()] * signs, plain.right[rows.ravel()] * signs
    adverse = TabulatedLines(plain.nodes, np.maximum(left, 0.0), np.maximum(right, 0.0))
    signed = TabulatedLines(plain.nodes, left, right)
    shear = signed.select(slice(2 * count * SHEAR, 2 * count * (SHEAR + 1)))
    moment, axial = plain.select(rows[MOMENT].ravel()), plain.select(rows[AXIAL].ravel())
    where_adverse = moment.where_positive(shear), axial.where_positive(shear)
    return Strip(
        culvert=culvert,
        pieces=frame.pieces,
        stations=stations,
        x=frame.origins[stations.piece] + stations.at,
        sections=sections_at(culvert, frame.pieces, stations.piece, stations.at),
        unit=frame.unit_effects(stations.piece, stations.at),
        lines=adverse if culvert.lrfr else signed,
        corners=corners[rows.ravel()],
        with_shear=where_adverse if culvert.lrfr else (moment, axial),
        lane=adverse.areas().reshape(rows.shape),
        lane_with_shear=np.array([lines.areas() for lines in where_adverse]).reshape(2, 2, count),
    )
