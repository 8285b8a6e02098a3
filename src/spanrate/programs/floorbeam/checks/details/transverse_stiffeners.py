"""Transverse stiffeners (6.10.11.1)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.details.longitudinal_stiffeners import LongitudinalCheck
from spanrate.programs.floorbeam.checks.details.stiffener_sizes import sizes_of
from spanrate.programs.floorbeam.checks.details.unfactored import senses_that_occur
from spanrate.programs.floorbeam.checks.details.vehicles import vehicles_of
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array, Index, Mask
from spanrate.spec.steel import stiffeners
from spanrate.spec.steel.girder import SHEAR_FACTOR
from spanrate.spec.terms import given

TRANSVERSE = "TRANSVERSE STIFFENERS CHECK"
_BY_SHEAR = 1  # the branch of `least_transverse_inertia` that the factored shear enters


@dataclass(frozen=True, kw_only=True)
class TransverseCheck:
    """Sizes over stations, NaN where the web counts as unstiffened.

    `least_inertia` has a row for each vehicle in `cases`. `governing` numbers the strength case
    whose shear set it, and is -1 where none did.
    """

    cases: Sequence[Case]
    applies: Mask
    width: Array
    least_width: Array
    greatest_width: Array
    inertia: Array
    least_inertia: Array
    governing: Index
    verdicts: Sequence[Verdict]


def _compression_flange_width(ratings: Ratings) -> Array:
    moments = (sense.bending.moments.total for sense in ratings.strength)
    sags, hogs = senses_that_occur(ratings.analysis.stations, *moments)
    return np.maximum(
        sags.any(axis=0) * ratings.girder.of(lambda section: section.top.gross_width),
        hogs.any(axis=0) * ratings.girder.of(lambda section: section.bottom.gross_width),
    )


def transverse_stiffeners(
    ratings: Ratings, longitudinal: LongitudinalCheck | None
) -> TransverseCheck | None:
    panels, web, x = ratings.panels, ratings.girder.web, ratings.analysis.stations.x
    if not ratings.analysis.floorbeam.transverse_stiffeners or not ratings.strength:
        return None
    counted = zip(panels.stiffeners, panels.stiffened.tolist(), strict=True)
    sizes = sizes_of([stiffener if counts else None for stiffener, counts in counted])
    plate, spacing = sizes.outstand, given("do", panels.spacing, "in")
    flange = given("bf", np.where(panels.stiffened, _compression_flange_width(ratings), np.nan))
    least_width = stiffeners.least_transverse_width(web, flange).value
    greatest_width = stiffeners.greatest_transverse_width(plate).value

    vehicles = vehicles_of(ratings.strength_cases)
    shear = np.maximum(*(loads.total for loads in ratings.shear_loads))
    needed = stiffeners.least_transverse_inertia(
        stiffeners.buckling_inertia(web, spacing),
        stiffeners.tension_field_inertia(web, plate),
        given("Vu", vehicles.largest(shear), "kip"),
        given("Vcr", SHEAR_FACTOR * panels.vcr, "kip"),
        SHEAR_FACTOR * panels.vn,
    )
    least = needed.value
    if longitudinal:
        bl, il = given("bl", longitudinal.width), given("Il", longitudinal.inertia)
        holding = stiffeners.inertia_under_longitudinal(web, spacing, plate.b, bl, il)
        least = np.fmax(least, holding.value)
    by_shear = (needed.chosen == _BY_SHEAR) & (least == needed.value)
    inertia, width = sizes.transverse_inertia(web), plate.b.value

    too_far = "transverse stiffeners are too far apart to count, so the web is rated as unstiffened"
    narrow, wide, flexible = (
        f"a transverse stiffener {fault}"
        for fault in ("is too narrow", "is too wide for its thickness", "has too little inertia")
    )
    spread_out = panels.entered & ~panels.stiffened
    return TransverseCheck(
        cases=vehicles.cases,
        applies=panels.entered | panels.stiffened,
        width=width,
        least_width=least_width,
        greatest_width=greatest_width,
        inertia=inertia,
        least_inertia=least,
        governing=np.where(by_shear, vehicles.worst_case(shear), -1),
        verdicts=[
            Verdict(TRANSVERSE, "A", too_far, "6.10.9.1", spread_out, x, weight="warning"),
            Verdict(TRANSVERSE, "B", narrow, "6.10.11.1.2", width < least_width, x),
            Verdict(TRANSVERSE, "C", wide, "6.10.11.1.2", width > greatest_width, x),
            Verdict(TRANSVERSE, "E", flexible, "6.10.11.1.3", inertia < least, x, vehicles.cases),
        ],
    )
