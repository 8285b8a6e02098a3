"""Loads on buried structures: their factors, and axles spread lengthwise through fill."""

from collections.abc import Mapping

from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.patches import SHORTEST_PATCH, Patch, PatchTrain
from spanrate.results.ratings import Level, Method

PERMANENT_FACTORS: Mapping[Method, Mapping[str, tuple[float, float]]] = {
    "LRFR": {"DC": (1.25, 0.90), "DW": (1.50, 0.65), "EV": (1.365, 0.90), "EH": (1.4175, 0.90)},
    "LFR": dict.fromkeys(("DC", "DW", "EV", "EH"), (1.3, 1.3)),
}
"""Largest and smallest. The earth loads' largest include the load modifier of 1.05."""

# The factors for legal and emergency loads are second-hand.
_LRFR_LIVE: Mapping[Level, tuple[float, float]] = {
    "inventory": (1.75, 1.2),
    "operating": (1.35, 1.2),
    "legal": (2.00, 1.0),
    "emergency": (2.00, 1.0),
    "permit": (1.35, 1.0),
}
_JUST_CLEAR = 1e-6


def live_factors(method: Method, level: Level) -> tuple[float, float]:
    """The default live-load factor and multiple presence factor."""
    if method == "LRFR":
        return _LRFR_LIVE[level]
    return (2.17 if level == "inventory" else 1.30), 1.0


def spread_trains(train: AxleTrain, length: float) -> list[PatchTrain]:
    """The axles, each spread over `length` ft; those that overlap share one uniform patch.

    A variable spacing changes which axles overlap, so it gives several trains.
    """
    length = max(length, SHORTEST_PATCH)
    trains = [PatchTrain(_patches(train.loads, train.spacings, length))]
    if train.variable is None:
        return trains
    index, longest = train.variable.index, train.variable.longest

    def at_spacing(spacing: float) -> tuple[Patch, ...]:
        spacings = (*train.spacings[:index], spacing, *train.spacings[index + 1 :])
        return _patches(train.loads, spacings, length)

    if train.spacings[index] < length:
        trains.append(PatchTrain(at_spacing(min(longest, length))))
    apart = max(train.spacings[index], length + _JUST_CLEAR)
    if longest > apart:
        leading = _patches(train.loads[: index + 1], train.spacings[:index], length)
        trains.append(PatchTrain(at_spacing(apart), len(leading), longest - apart))
    return trains


def _patches(
    loads: tuple[float, ...], spacings: tuple[float, ...], length: float
) -> tuple[Patch, ...]:
    groups, x = [[(0.0, loads[0])]], 0.0
    for spacing, load in zip(spacings, loads[1:], strict=True):
        x += spacing
        if spacing > length:
            groups.append([])
        groups[-1].append((x, load))
    return tuple(
        Patch(
            front=group[0][0],
            length=group[-1][0] - group[0][0] + length,
            axles=tuple((at - group[0][0] + length / 2, load) for at, load in group),
        )
        for group in groups
    )
