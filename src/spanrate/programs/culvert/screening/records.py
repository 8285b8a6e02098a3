"""What the index keeps of a culvert, and many culverts' records joined for one screening."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from spanrate.programs.common.screening import Prepared
from spanrate.programs.culvert.analysis.sections import Sections
from spanrate.results.arrays import Array, Index

Records = NDArray[Any]

# The size of a line's positive part: the sum of its rises, and its area. See `Trains.ceiling`.
SIZE = np.dtype([("rise", "<f4"), ("area", "<f4")])

# One depth of fill that live load reaches through, with all that its culvert's checks share.
FILL = np.dtype(
    [
        ("depth", "<f8"),
        ("width", "<f8"),  # between the outer walls' centrelines
        ("cells", "<i4"),  # of its influence lines
        ("close_cells", "<i4"),  # of the full run's closest scan
        ("axle_length", "<f8"),
        ("scales", "<f8", 4),  # from whole axles to factored effects on the strip, by trip
        ("weights", "<f8", (5, 4)),  # from unit effects to DC, DW, EV, EH and factored surcharge
        ("factors", "<f8", (2, 4)),  # largest and smallest, of those permanent loads
        ("fc", "<f8"),
        ("fy", "<f8"),
        ("capacity_factor", "<f8"),
        ("lrfr", "?"),
    ]
)

# A station. `lines.lines_at` says how its influence lines follow from the first four fields.
PLACE = np.dtype(
    [
        ("basis", "<i4"),
        ("lever", "<f4"),
        ("corner", "<f4"),
        ("ends", "<f4", (2, 2)),
        ("sizes", SIZE, 3),  # of positive moment, negative moment and tension
        ("unit", "<f4", (4, 3)),
        ("thickness", "<f4"),
        ("area", "<f4", 2),
        ("depth", "<f4", 2),
        ("haunch", "<f4", 2),
        ("is_anchored", "?", 2),
        ("member", "<u2"),
        ("x", "<f4"),
    ]
)

# A span or a wall under one fill. `spare_thrust` is the factored thrust that axles may add before
# its moment resistances change, and before they may fall below `least_reserve`.
PIECE = np.dtype([("fill", "<i4"), ("compression", SIZE), ("spare_thrust", "<f4", 2)])

# One rating: a place, a sense and a check, under one fill. A reserve is capacity less permanent
# load. In flexure `reserve` is that without thrust; in shear it is only a guess.
POINT = np.dtype(
    [
        ("piece", "<u2"),
        ("place", "<u2"),
        ("sense", "<i2"),  # 0 positive, 1 negative
        ("rule", "<i2"),  # FLEXURE, or a place in `shear.RULES`
        ("size", SIZE),
        ("surcharge", "<f4"),
        ("reserve", "<f4"),
        ("least_reserve", "<f4"),
    ]
)
FLEXURE = -1

_TYPES = {
    "basis": np.dtype("<f4"),
    "fills": FILL,
    "places": PLACE,
    "pieces": PIECE,
    "points": POINT,
}


def packed(**tables: Records) -> dict[str, NDArray[np.uint8]]:
    """As plain bytes; a table that is not given is empty."""
    return {
        name: np.ascontiguousarray(tables.get(name, []), dtype).ravel().view(np.uint8)
        for name, dtype in _TYPES.items()
    }


@dataclass(frozen=True, kw_only=True, eq=False)
class Points:
    """Some points, with the records that each refers to."""

    basis: Records
    number: Index
    owner: Index
    fill: Index
    own: Records
    places: Records
    fills: Records

    def __len__(self) -> int:
        return len(self.number)

    def select(self, rows: Index) -> "Points":
        parts = {name: part.take(rows) for name, part in vars(self).items() if name != "basis"}
        return Points(basis=self.basis, **parts)

    @property
    def signs(self) -> Array:
        signs: Array = 1.0 - 2 * self.own["sense"]
        return signs

    @property
    def scales(self) -> Array:
        """(trips, points)."""
        scales: Array = self.fills["scales"].T
        return scales


class Stock:
    """Culverts' tables end to end. The index arrays are by point, and count across them all."""

    def __init__(self, prepared: Sequence[Prepared]) -> None:
        tables, counts, starts = {}, {}, {}
        for name, dtype in _TYPES.items():
            parts = [each.arrays[name] for each in prepared]
            tables[name] = np.concatenate(parts).view(dtype)
            counts[name] = np.array([len(part) for part in parts]) // dtype.itemsize
            starts[name] = counts[name].cumsum() - counts[name]
        self.fills, self.pieces, self.points = (tables[n] for n in ("fills", "pieces", "points"))
        self._basis, self._places = tables["basis"], tables["places"]
        self._places["basis"] += starts["basis"].repeat(counts["places"])
        self.pieces["fill"] += starts["fills"].repeat(counts["pieces"])
        self._first_places = starts["places"]
        self.fill_owner: Index = np.arange(len(prepared)).repeat(counts["fills"])
        self.piece: Index = self.points["piece"] + starts["pieces"].repeat(counts["points"])
        self.fill: Index = self.pieces["fill"].astype(np.intp).take(self.piece)

    def select(self, number: Index) -> Points:
        fill, own = self.fill[number], self.points.take(number)
        owner = self.fill_owner[fill]
        return Points(
            basis=self._basis,
            number=number,
            owner=owner,
            fill=fill,
            own=own,
            places=self._places.take(own["place"] + self._first_places[owner]),
            fills=self.fills.take(fill),
        )


def sections_of(places: Records) -> Sections:
    area, depth, haunch = (places[name].T.astype(float) for name in ("area", "depth", "haunch"))
    thickness, unused = places["thickness"].astype(float), np.zeros(len(places), dtype=np.bool_)
    return Sections(thickness, area, depth, haunch, places["is_anchored"].T, unused)


class StaticLoads:
    """The loads that no truck changes, at places that each have their own fill."""

    def __init__(self, places: Records, fills: Records) -> None:
        effects = np.ascontiguousarray((fills["weights"] @ places["unit"]).transpose(1, 2, 0))
        # (largest and smallest factor, 4 loads, 3 effects, places), and (3 effects, places).
        self.permanent: Array = fills["factors"].transpose(1, 2, 0)[:, :, None] * effects[:4]
        self.surcharge: Array = effects[4]

    def worst(self, effect: int, sign: Array | float) -> tuple[Array, Array]:
        """The most factored permanent effect in that sense, and the surcharge if it adds."""
        permanent = (sign * self.permanent[:, :, effect]).max(axis=0).sum(axis=0)
        return permanent, np.maximum(sign * self.surcharge[effect], 0.0)

    def most(self, effect: int, sign: float) -> Array:
        permanent, surcharge = self.worst(effect, sign)
        return permanent + surcharge
