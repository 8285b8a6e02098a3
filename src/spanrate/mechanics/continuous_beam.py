"""The public way to a truck's moment and shear envelopes."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from spanrate.mechanics.beam import Beam, Stiffness
from spanrate.mechanics.influence import HAIR, InfluenceLines
from spanrate.mechanics.moving_loads import AxleTrain, train_envelope
from spanrate.mechanics.trucks import Truck, amount, amounts
from spanrate.results.arrays import Array, read_only

_INTERVALS_A_SPAN = 20


@dataclass(frozen=True, eq=False, kw_only=True)
class Envelope:
    """Extreme moments (kip-ft, sagging positive) and shears (kip) at `x`; read-only arrays.

    At a support the shears are the extremes of its two sides.
    """

    x: Array
    moment_max: Array
    moment_min: Array
    shear_max: Array
    shear_min: Array


class ContinuousBeam:
    """A beam over `spans` (ft), with positions measured from its first support.

    `overhangs` are the lengths beyond the first and the last support, and `hinges` are positions.
    `stiffness` lists (position, EI) pairs from the beam's left end on: each EI holds up to the
    next position, and only their ratios matter. Without it the beam is prismatic.
    """

    def __init__(
        self,
        spans: Iterable[float],
        *,
        overhangs: tuple[float, float] = (0.0, 0.0),
        hinges: Iterable[float] = (),
        stiffness: Iterable[tuple[float, float]] | None = None,
    ) -> None:
        lengths, beyond = amounts(spans, "span"), amounts(overhangs, "overhang")
        if not lengths or min(lengths) == 0:
            raise ValueError("a beam needs at least one span, and every span must have a length")
        if len(beyond) != 2:
            raise ValueError("overhangs must be two lengths, left and right")
        supports = np.cumsum((0.0, *lengths))
        end = supports[-1] + beyond[1]
        self._beam = Beam(
            supports,
            start=-beyond[0],
            end=end,
            hinges=list(hinges),
            stiffness=None if stiffness is None else _steps(stiffness, end),
        )

    def envelope(
        self,
        truck: Truck,
        *,
        x: ArrayLike | None = None,
        lane_load: float = 0.0,
        neglect_relieving_axles: bool = False,
    ) -> Envelope:
        """The exact extremes as the truck crosses in both directions, with no dynamic allowance.

        `x` defaults to the twentieth points of every span and overhang. `lane_load` (kip/ft)
        covers whatever parts of the beam add to each effect.
        """
        if not isinstance(truck, Truck):
            raise TypeError(f"truck must be a spanrate.Truck, not {type(truck).__name__}")
        beam, train, lane_load = self._beam, AxleTrain.of(truck), amount(lane_load, "lane_load")
        points = read_only(self._twentieth_points() if x is None else np.atleast_1d(x))

        def extremes(lines: InfluenceLines) -> tuple[Array, Array]:
            axles = train_envelope(lines, train, neglect_relieving=neglect_relieving_axles)
            above, below = lines.areas() if lane_load else (0.0, 0.0)
            return axles.largest.value + lane_load * above, axles.smallest.value + lane_load * below

        moment_max, moment_min = extremes(beam.moment_lines(points))
        # The sides differ at supports, and where one axle is on the point and one on a free end.
        has_free_end = beam.start < beam.supports[0] or beam.end > beam.supports[-1]
        at_support = (np.abs(points[:, None] - beam.supports) < 10 * HAIR).any(axis=1)
        again, count = np.flatnonzero(at_support | has_free_end), len(points)
        sections = np.concatenate([points, points[again]])
        high, low = extremes(beam.shear_lines(sections, np.arange(len(sections)) < count))
        high[again] = np.maximum(high[again], high[count:])
        low[again] = np.minimum(low[again], low[count:])
        return Envelope(
            x=points,
            moment_max=read_only(moment_max),
            moment_min=read_only(moment_min),
            shear_max=read_only(high[:count]),
            shear_min=read_only(low[:count]),
        )

    def _twentieth_points(self) -> Array:
        marks = np.union1d(self._beam.supports, [self._beam.start, self._beam.end])
        points = np.linspace(marks[:-1], marks[1:], _INTERVALS_A_SPAN, endpoint=False, axis=1)
        return np.append(points, marks[-1])


def _steps(pairs: Iterable[tuple[float, float]], end: float) -> Stiffness:
    table = np.array(list(pairs), dtype=np.float64)
    if table.ndim != 2 or table.shape[1] != 2:
        raise ValueError("stiffness must be a list of (position, EI) pairs")
    if table[-1, 0] >= end:
        raise ValueError(f"the stiffness at {table[-1, 0]:g} ft starts at or past the beam's end")
    return Stiffness(np.append(table[:, 0], end), table[:, 1])
