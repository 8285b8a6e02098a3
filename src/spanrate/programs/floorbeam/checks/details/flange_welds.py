"""The fillet welds between a plate girder's web and flanges (floorbeam manual 3.6.6)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.checks.details.shear_flow import deck_flow, flange_flow
from spanrate.programs.floorbeam.checks.details.unfactored import senses_that_occur
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.steel import Flange
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import welds
from spanrate.spec.terms import given, maximum, minimum

WELD_METAL = "WEB-TO-FLANGE WELD DESIGN: WELD CAPACITY"
BASE_METAL = "WEB-TO-FLANGE WELD DESIGN: CONNECTED MATERIAL CAPACITY"


@dataclass(frozen=True, kw_only=True)
class FlangeWelds:
    """Over (strength cases, stations). `hogging` tells which section gave the larger flow."""

    side: Flange
    hogging: Mask
    shear_flow: Array
    weld_resistance: Array
    needed_size: Array
    least_size: Array
    greatest_size: Array
    web_resistance: Array
    flange_resistance: Array
    verdicts: Sequence[Verdict]


def flange_welds(ratings: Ratings) -> list[FlangeWelds]:
    if ratings.analysis.floorbeam.section_type != "plate" or not ratings.strength:
        return []
    moments = (sense.bending.moments.total for sense in ratings.strength)
    sags, hogs = senses_that_occur(ratings.analysis.stations, *moments)
    return [_welds(ratings, side, sags, hogs) for side in ("top", "bottom")]


def _shear_flows(ratings: Ratings, side: Flange) -> tuple[Array, Array]:
    """On the sections for positive flexure, and on those for negative."""
    girder = ratings.girder
    steel, lasting, passing, cracked = (
        flange_flow(girder, stage, side)
        for stage in (girder.steel, girder.long_term, girder.short_term, girder.cracked)
    )
    if side == "top":
        lasting = lasting + deck_flow(girder, girder.long_term, lambda s: s.concrete(3.0))
        passing = passing + deck_flow(girder, girder.short_term, lambda s: s.concrete(1.0))
        cracked = cracked + deck_flow(girder, girder.cracked, lambda s: s.rebar)

    def flow(later: Array, live: Array) -> Array:
        either_way = (
            shear.on_steel.value * steel
            + (shear.long_term.value if shear.long_term else 0.0) * later
            + (shear.live.value + (shear.beside.value if shear.beside else 0.0)) * live
            for shear in ratings.shear_loads
        )
        return np.asarray(np.maximum(*map(np.abs, either_way)))

    return flow(lasting, passing), flow(cracked, cracked)


def _welds(ratings: Ratings, side: Flange, sags: Mask, hogs: Mask) -> FlangeWelds:
    girder, web = ratings.girder, ratings.girder.web
    in_sagging, in_hogging = _shear_flows(ratings, side)
    hogging = hogs & (~sags | (in_hogging > in_sagging))
    flow = np.where(hogging, in_hogging, in_sagging)
    tf = girder.term("tf", "in", lambda section: section.flange(side).thickness)
    fy = girder.term("Fyf", "ksi", lambda section: section.flange(side).fy)
    fexx = girder.term("Fexx", "ksi", lambda section: section.range.steel.weld_strength)
    resistance = welds.weld_metal_resistance(fexx)
    size = welds.needed_size(given("su", flow, "kip/in"), resistance).value
    greatest = welds.greatest_size(minimum(tf, web.tw)).value
    of_web = welds.base_metal_resistance(web.fyw, web.tw).value
    of_flange = welds.base_metal_resistance(fy, tf).value
    too_large = "a web-to-flange weld would have to be larger than its plates allow"
    found = (
        (WELD_METAL, "A", too_large, "6.13.3.4", size > greatest),
        (BASE_METAL, "A", "the web yields in shear along its welds", "6.13.5.3", flow > of_web),
        (BASE_METAL, "B", "a flange yields in shear along its welds", "6.13.5.3", flow > of_flange),
    )
    x = ratings.analysis.stations.x
    return FlangeWelds(
        side=side,
        hogging=hogging,
        shear_flow=flow,
        weld_resistance=resistance.value,
        needed_size=size,
        least_size=welds.least_size(maximum(tf, web.tw)).value,
        greatest_size=greatest,
        web_resistance=of_web,
        flange_resistance=of_flange,
        verdicts=[Verdict(*each, x, ratings.strength_cases) for each in found],
    )
