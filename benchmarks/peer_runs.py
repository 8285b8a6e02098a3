"""`python -m benchmarks.peer_runs NAME` times one library for `peers`, and prints JSON."""

import json
import sys
import time
from importlib import import_module
from itertools import accumulate

import numpy as np
from numpy.typing import ArrayLike

from benchmarks.timing import median_ms

SPANS, LOADS, SPACINGS = [30, 40, 30], [8, 32, 32], [14, 14]
STEP_FT, POINTS = 0.25, 401

# The largest and smallest moments, then the largest and smallest shears.
Envelopes = tuple[ArrayLike, ArrayLike, ArrayLike, ArrayLike]


def with_spanrate() -> Envelopes:
    spanrate = import_module("spanrate")
    truck, x = spanrate.Truck(LOADS, SPACINGS), np.linspace(0, sum(SPANS), POINTS)
    found = spanrate.ContinuousBeam(SPANS).envelope(truck, x=x)
    return found.moment_max, found.moment_min, found.shear_max, found.shear_min


def with_civilpy() -> Envelopes:
    civilpy = import_module("civilpy.structural.continuous_beam")
    beam = civilpy.ContinuousBeam([0, *accumulate(SPANS)])
    responses = civilpy.UnitResponses.from_beam(beam, step=STEP_FT)
    found = responses.envelope(LOADS, [0, *accumulate(SPACINGS)], both_directions=True)
    return found.moment_max, found.moment_min, found.shear_max, found.shear_min


def with_pycba() -> Envelopes:
    """At its own points, a hundred to a span. It runs one way, so the truck is turned round."""
    pycba, ways = import_module("pycba"), []
    for way in (1, -1):
        beam = pycba.BeamAnalysis(SPANS, 1.0, [-1, 0] * (len(SPANS) + 1))
        truck = pycba.Vehicle(np.array(SPACINGS[::way]), np.array(LOADS[::way]))
        found = pycba.BridgeAnalysis(beam, truck).run_vehicle(STEP_FT)
        ways.append((found.Mmax, found.Mmin, found.Vmax, found.Vmin))
    moment_max, moment_min, shear_max, shear_min = zip(*ways, strict=True)
    return moment_max, moment_min, shear_max, shear_min


if __name__ == "__main__":
    work, repeats = {
        "spanrate": (with_spanrate, 101),
        "civilpy": (with_civilpy, 7),
        "pycba": (with_pycba, 1),
    }[sys.argv[1]]
    moment_max, moment_min, *shears = work()
    figures = {
        "ms": median_ms(work, repeats, time.process_time),
        "moment_max": np.max(moment_max),
        "moment_min": np.min(moment_min),
        "shear": np.abs(np.array(shears)).max(),
    }
    print(json.dumps(figures))
