"""Where the floorbeam's own weight and its slab's put no moment in the span."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.checks.details.unfactored import NO_MOMENT_KIP_FT, dead_effect
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array

CONTRAFLEXURE = "POINTS OF CONTRAFLEXURE"


@dataclass(frozen=True, kw_only=True)
class Contraflexure:
    """`x` counts a support without moment, so a span that sags anywhere has two points.

    `crest` is midway between the two; in a span that only hogs, it is where that is least.
    """

    x: Array
    crest: float
    verdicts: Sequence[Verdict]


def contraflexure(analysis: Analysis) -> Contraflexure:
    stations, dead = analysis.stations, analysis.dead
    span = np.flatnonzero(analysis.short_term.in_span)
    x, moment = stations.x[span], dead_effect(analysis, "moment", ("beam", "slab"))[span]
    klf = (dead.beam_weight + dead.slab_weight)[stations.node[span[:-1]]]
    sagging = np.flatnonzero(moment > NO_MOMENT_KIP_FT).tolist()

    def zero(outside: int, inside: int) -> float:
        """Exact, since the weight is uniform between neighbouring stations."""
        length, weight = abs(x[inside] - x[outside]), klf[min(outside, inside)]
        if moment[outside] >= -NO_MOMENT_KIP_FT:
            return float(x[outside])
        slope = (moment[inside] - moment[outside]) / length + weight * length / 2
        root = math.sqrt(slope**2 + 2 * weight * moment[outside])
        return float(x[outside] - (inside - outside) * 2 * moment[outside] / (slope + root))

    if sagging:
        first, last = sagging[0], sagging[-1]
        points = [zero(max(first - 1, 0), first), zero(min(last + 1, len(x) - 1), last)]
        crest = sum(points) / 2
    else:
        points = [float(x[end]) for end in (0, -1) if moment[end] >= -NO_MOMENT_KIP_FT]
        crest = float(x[moment.argmax()])
    at, alone = np.array(points), np.full(len(points), len(points) == 1)
    finding = "the span has only one point of contraflexure, so a support may lift"
    return Contraflexure(
        x=at, crest=crest, verdicts=[Verdict(CONTRAFLEXURE, "A", finding, "", alone, at)]
    )
