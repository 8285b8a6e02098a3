"""A culvert's records: every point that the full run may find to govern, but no mirror images."""

from collections.abc import Sequence

import numpy as np

from spanrate.mechanics.moving_patches import grid_cells
from spanrate.programs.culvert.analysis.fills import Fill, spread_of
from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR, CulvertFrame, UnitEffects
from spanrate.programs.culvert.analysis.sections import Sections, sections_at
from spanrate.programs.culvert.analysis.stations import Stations, stations_of
from spanrate.programs.culvert.analysis.strip import permanent_effects, surcharge_effects
from spanrate.programs.culvert.checks.flexure import MomentResistance
from spanrate.programs.culvert.checks.loads import LiveFactors, factor_bounds
from spanrate.programs.culvert.checks.rated import strengths
from spanrate.programs.culvert.checks.survey import (
    CLOSE_STEPS,
    PARTS_BETWEEN_STATIONS,
    close_stations,
)
from spanrate.programs.culvert.model import Traffic
from spanrate.programs.culvert.screening.lines import CELLS_A_SPAN, lines_at, stored_lines
from spanrate.programs.culvert.screening.records import (
    FILL,
    FLEXURE,
    PIECE,
    PLACE,
    POINT,
    Records,
    StaticLoads,
)
from spanrate.programs.culvert.screening.shear import ShearChecks, rules_of
from spanrate.results.arrays import Array, Index, Mask

_SIGNS = np.array([1.0, -1.0])
# A point between stations is left out where its reserve dips less than this below theirs: for
# one that is likely to govern, by its live loads over its reserve, and for any other.
_SLIGHT_DIPS = (0.001, 0.003)
_LIKELY = 0.6
# The least moment resistance is taken over these multiples of the thrust that may be ignored.
_THRUSTS = np.linspace(1.0001, 3.0, 9)
_BOUNDLESS = 1e6


def tables_of(
    frame: CulvertFrame, fills: Sequence[Fill], trips: Sequence[Traffic], members: Sequence[str]
) -> dict[str, Records]:
    table = _Table(frame, np.array([_fill_record(frame, fill, trips) for fill in fills]), members)
    pieces, points = [], []
    for number in range(len(fills)):
        own_pieces, own_points = table.under(number)
        own_points["piece"] += number * len(own_pieces)
        pieces.append(own_pieces)
        points.append(own_points)
    kept = np.concatenate(points)
    used, kept["place"] = np.unique(kept["place"], return_inverse=True)
    return {
        "basis": table.basis,
        "fills": table.fills,
        "places": table.places[used],
        "pieces": np.concatenate(pieces),
        "points": kept,
    }


class _Table:
    """What all the fills share. Arrays by sense are (senses, stations)."""

    def __init__(self, frame: CulvertFrame, fills: Records, members: Sequence[str]) -> None:
        self._culvert, self.fills = frame.culvert, fills
        self._stations, self._sections, self._between = _distinct_stations(frame)
        piece, at = self._stations.piece, self._stations.at
        _, self._first, self._slot = np.unique(piece, return_index=True, return_inverse=True)
        self.places = places = np.zeros(len(at), PLACE)
        self.basis = stored_lines(frame, piece, at, places).astype(np.float32).ravel()
        places["unit"] = np.array([*vars(frame.unit_effects(piece, at)).values()]).transpose(
            2, 0, 1
        )
        for name in ("thickness", "area", "depth", "haunch", "is_anchored"):
            places[name] = getattr(self._sections, name).T
        places["member"] = np.array([members.index(each.member) for each in frame.pieces])[piece]
        places["x"] = frame.origins[piece] + at
        self._sizes = {effect: self._sizes_of(effect, places) for effect in (MOMENT, SHEAR)}
        self._axial_sizes = self._sizes_of(AXIAL, places[self._first])
        places["sizes"] = np.array([*self._sizes[MOMENT], self._axial_sizes[0, self._slot]]).T
        self._capacities, self._thrust_limits = self._moment_capacities()

    def under(self, fill: int) -> tuple[Records, Records]:
        """The pieces and the points under one fill."""
        fills = self.fills[[fill]].repeat(len(self.places))
        loads = StaticLoads(self.places, fills)
        pieces = np.zeros(len(self._first), PIECE)
        pieces["fill"], pieces["compression"] = fill, self._axial_sizes[1]
        spare = np.full(pieces["spare_thrust"].shape, np.inf)
        np.minimum.at(spare, self._slot, (self._thrust_limits - loads.most(AXIAL, -1.0)).T)
        pieces["spare_thrust"] = spare
        points = [self._in_flexure(loads)]
        if self._culvert.shear_governs:
            points.append(self._in_shear(fills))
        return pieces, np.concatenate(points)

    def _in_flexure(self, loads: StaticLoads) -> Records:
        permanent, surcharge = np.array([loads.worst(MOMENT, sign) for sign in _SIGNS]).swapaxes(
            0, 1
        )
        reserve, least = self._capacities - permanent
        wanted = self._worth_rating(reserve, surcharge)
        points = self._points(MOMENT, *np.nonzero(wanted))
        points["rule"], points["surcharge"] = FLEXURE, surcharge[wanted]
        points["reserve"], points["least_reserve"] = reserve[wanted], least[wanted]
        return points

    def _worth_rating(self, reserve: Array, surcharge: Array) -> Mask:
        """The stations, and the points between them that may rate lower than they do."""
        wanted, sizes = np.tile(self._stations.for_moment, (2, 1)), self._sizes[MOMENT]
        loaded = np.array([sizes["rise"], sizes["area"], surcharge]) / np.maximum(reserve, 1e-9)
        is_likely = (loaded > _LIKELY * loaded.max(axis=(1, 2), keepdims=True)).any(axis=0)
        before, middle, after = self._between
        bend = reserve[:, before] + reserve[:, after] - 2 * reserve[:, middle]
        slight = (np.where(is_likely, *_SLIGHT_DIPS) * reserve)[:, middle]
        wanted[:, before] = wanted[:, after] = bend / 2 > slight
        wanted[:, middle] = 2 * bend > slight
        # Live load, too, makes positive moment bulge between stations, by up to half a percent.
        wanted[0, middle] |= is_likely[0, middle]
        return wanted

    def _in_shear(self, fills: Records) -> Records:
        sense, place = np.nonzero(np.tile(self._stations.for_shear, (2, 1)))
        rules = rules_of(self._culvert, fills["depth"][0], self._sections)[place]
        checks = ShearChecks(self.places[place], fills[place], rules, _SIGNS[sense])
        most = np.full((3, 1, len(place)), _BOUNDLESS)
        least = checks.least_reserve(0 * most[0], most)[0]
        unloaded = checks.capacity(*checks.permanent) - checks.permanent[0]
        points = self._points(SHEAR, sense, place)
        points["rule"], points["surcharge"] = rules, checks.surcharge[0]
        points["reserve"], points["least_reserve"] = (least + unloaded) / 2, least
        return points

    def _points(self, effect: int, sense: Index, place: Index) -> Records:
        points = np.zeros(len(place), POINT)
        points["piece"], points["place"], points["sense"] = self._slot[place], place, sense
        points["size"] = self._sizes[effect][sense, place]
        return points

    def _sizes_of(self, effect: int, places: Records) -> Records:
        lines = lines_at(self.basis, places, self.fills[:1].repeat(len(places)), effect)
        # The last cell lies wholly beyond the culvert.
        left, right = lines.left[:, :-1], lines.right[:, :-1]
        return np.array([lines.with_ordinates(s * left, s * right).sizes() for s in _SIGNS])

    def _moment_capacities(self) -> tuple[Array, Array]:
        """Without thrust, and the least over a range of it; and the two ends of that range."""
        culvert, count = self._culvert, len(self.places)
        resistance = MomentResistance(
            self._sections, *strengths(culvert), hinged_ends=culvert.hinged_ends, lrfr=culvert.lrfr
        )
        plain = least = resistance.plain.value
        limits = np.full((2, count), np.inf)
        if not culvert.hinged_ends:
            thrusts = np.multiply.outer(_THRUSTS, np.tile(resistance.thrust_limit.value, (2, 1)))
            least = resistance.with_thrust(0 * thrusts, thrusts).value.min(axis=0)
            limits = np.array([resistance.thrust_limit.value, thrusts[-1, 0]])
        return culvert.capacity_factor * np.array([plain, least]), limits


def _fill_record(frame: CulvertFrame, fill: Fill, trips: Sequence[Traffic]) -> Records:
    culvert, record, unit = frame.culvert, np.zeros((), FILL), UnitEffects(*np.eye(4))
    factors = [LiveFactors(trip.cases, fill, spread_of(culvert, fill, trip)) for trip in trips]
    permanent, bounds = permanent_effects(culvert, fill, unit), factor_bounds(culvert)
    surcharge = trips[0].cases[0].load_factor * surcharge_effects(fill, unit)
    fields = {
        "depth": fill.depth,
        "width": frame.width,
        "cells": CELLS_A_SPAN * culvert.geometry.cells,
        "close_cells": grid_cells(frame.width, frame.pieces[0].length / CLOSE_STEPS),
        "axle_length": factors[0].spread.length.value,
        "scales": [each.unit_axle.item() for each in factors],
        "weights": [*permanent.values(), surcharge],
        "factors": np.transpose([bounds[load] for load in permanent]),
        "fc": culvert.fc,
        "fy": culvert.fy,
        "capacity_factor": culvert.capacity_factor,
        "lrfr": culvert.lrfr,
    }
    for name, value in fields.items():
        record[name] = value
    return record


def _distinct_stations(frame: CulvertFrame) -> tuple[Stations, Sections, Index]:
    """The rated stations, then the points between them, which the (3, gaps) indexes list."""
    surveyed = stations_of(frame.culvert, frame.pieces)
    stations, origins = close_stations(
        frame, surveyed, np.array([surveyed.for_moment, surveyed.for_shear])
    )
    sections = sections_at(frame.culvert, frame.pieces, stations.piece, stations.at)
    kept, parts = _is_first_image(frame, stations, sections), PARTS_BETWEEN_STATIONS - 1
    kept[origins < 0] = kept[origins < 0].reshape(-1, parts).any(axis=1).repeat(parts)
    rows = np.flatnonzero(kept)
    between = np.flatnonzero(origins[rows] < 0).reshape(-1, parts).T
    return (
        Stations(*(each[rows] for each in vars(stations).values())),
        sections.select(rows),
        between,
    )


def _is_first_image(frame: CulvertFrame, stations: Stations, sections: Sections) -> Mask:
    """The frame is symmetric and trucks run both ways, so only the bars set its halves apart."""
    kinds = np.array([piece.kind for piece in frame.pieces])[stations.piece]
    walls = np.array([frame.joints[piece.joints[0]][0] for piece in frame.pieces])[stations.piece]
    in_slab = np.isin(kinds, ("TS", "BS"))
    x = walls + in_slab * stations.at - frame.width / 2
    faces = np.array([sections.area, sections.depth, sections.is_anchored])
    # An interior wall's inside face is its right one.
    faces = np.where((kinds == "IW") & (x > 1e-6), faces[:, ::-1], faces).reshape(6, -1)
    where = [np.abs(x), np.where(in_slab, -1.0 - (kinds == "BS"), stations.at)]
    marks = np.vstack([where, faces, stations.for_moment, stations.for_shear]).T.round(5) + 0.0
    is_first = np.zeros(len(stations), dtype=np.bool_)
    is_first[np.unique(marks, axis=0, return_index=True)[1]] = True
    return is_first
