"""What a reader must know before relying on a floorbeam's ratings."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam.assessment import Assessment
from spanrate.programs.floorbeam.cases import rating_cases
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam

SIDEWALKS_LEFT_OUT = "legal, permit and other added ratings leave out the sidewalks' dead load"


def cautions_of(found: Assessment) -> Iterator[str]:
    floorbeam = found.ratings.analysis.floorbeam
    misshapen = [v.unmet for sense in found.findings.proportions for v in sense.verdicts]
    x = found.ratings.analysis.stations.x[np.any(misshapen, axis=0)]
    if len(x):
        yield (
            f"Sections between {x[0]:z.2f} and {x[-1]:z.2f} ft fail a proportion or ductility "
            "check. The resistance equations assume that those checks pass, so a rating above 1.0 "
            "there needs an engineer's judgement."
        )
    if floorbeam.live.mixed:
        mixed = floorbeam.live.mixed
        yield (
            f"{mixed.rated} is rated with {mixed.companion} in other lanes as a permanent load. "
            "The two are placed for their largest sum, which at some points may leave "
            f"{mixed.rated} off the floorbeam: read a factor above 1.0 as a pass, not as reserve."
        )
    if overruled := _overruled_requests(floorbeam):
        yield (
            f"The live load code already rates {', '.join(overruled)}, and its own ratings stand: "
            "the factors on VEH and RAT are not applied to them."
        )
    if floorbeam.live.sidewalks and floorbeam.traffic.requests:
        yield f"{SIDEWALKS_LEFT_OUT.capitalize()}; it acts only at Strength IP."
    if _unanchored_tension_field(found):
        yield (
            "The span's web panel beside a fixed overhang counts as an interior panel, with a "
            "tension field. If the web stops at the girder, nothing may anchor that field."
        )
    for verdict in found.verdicts:
        if verdict.weight == "approval" and verdict.unmet.any():
            yield f"The Chief Bridge Engineer must approve this: {verdict.finding}."


def _overruled_requests(floorbeam: Floorbeam) -> list[str]:
    """VEH ratings whose own factors would have made a difference."""
    coded = {(c.loading.vehicle, c.level) for c in rating_cases(floorbeam) if not c.requested}
    is_reduced = floorbeam.traffic.conditions.capacity_factor != 1
    return [
        f"{request.vehicle.name} {request.level}"
        for request in floorbeam.traffic.requests
        if (request.vehicle.name, request.level) in coded
        and (is_reduced or request.load_factor or request.presence_factor)
    ]


def _unanchored_tension_field(found: Assessment) -> bool:
    analysis, panels = found.ratings.analysis, found.ratings.panels
    geometry = analysis.floorbeam.geometry
    ends = np.flatnonzero(analysis.stations.between(0.0, geometry.span))[[0, -1]]
    relies_on_field = panels.vn.value[ends] > panels.vcr[ends] * (1 + 1e-9)
    return geometry.support_type == "fixed overhangs" and bool(relies_on_field.any())
