"""Longitudinal stiffeners (6.10.11.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.details.stiffener_sizes import sizes_of
from spanrate.programs.floorbeam.checks.details.unfactored import senses_that_occur
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.details import LongitudinalStiffener
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import stiffeners
from spanrate.spec.terms import given

LONGITUDINAL_SIZE = "LONGITUDINAL STIFFENERS CHECK (PART 1)"
LONGITUDINAL_RADIUS = "LONGITUDINAL STIFFENERS CHECK (PART 2)"


@dataclass(frozen=True, kw_only=True)
class StiffenedSense:
    """The stiffened stations where one sense of bending `occurs`. Stresses are in ksi."""

    sign: int
    occurs: Mask
    least_radius: Array
    stress: Array
    allowed_stress: Array
    verdicts: Sequence[Verdict]


@dataclass(frozen=True, kw_only=True)
class LongitudinalCheck:
    """Over stations. The least sizes are NaN where no transverse stiffeners bound a panel."""

    bars: Sequence[LongitudinalStiffener | None]
    width: Array
    greatest_width: Array
    inertia: Array
    least_inertia: Array
    radius: Array
    senses: Sequence[StiffenedSense]

    @property
    def verdicts(self) -> list[Verdict]:
        return [verdict for sense in self.senses for verdict in sense.verdicts]


def longitudinal_stiffeners(ratings: Ratings) -> LongitudinalCheck | None:
    analysis, panels, web = ratings.analysis, ratings.panels, ratings.girder.web
    entered, stations = analysis.floorbeam.longitudinal_stiffeners, analysis.stations
    bendings = [s.bending for s in ratings.strength] or [s.bending for s in ratings.service]
    if not entered or not bendings:
        return None
    bars = [
        next((bar for bar in entered if bar.start < at < bar.end), None)
        for at in stations.inside.tolist()
    ]
    sizes = sizes_of([bar.stiffener if bar else None for bar in bars])
    plate, unheld = sizes.outstand, ~(panels.entered | panels.stiffened)
    spacing = given("do", np.where(unheld, np.nan, panels.spacing), "in")
    area, inertia = sizes.with_web_strip(web)
    radius = np.sqrt(inertia / area)
    greatest_width = stiffeners.greatest_outstand(plate, web.e).value
    least_inertia = stiffeners.least_longitudinal_inertia(web, spacing).value

    def sense(bending: Bending, bends: Mask) -> StiffenedSense:
        occurs = bends.any(axis=0) & ratings.girder.longitudinally_stiffened
        rh = given("Rh", np.broadcast_to(bending.rh.value, bending.shape).min(axis=0))
        fyc = bending.compression.fy
        least = stiffeners.least_longitudinal_radius(web, spacing, plate.fy, fyc, rh).value
        at_stiffener = bending.stress_at(ratings.girder.stiffener_height, "c", "stiffener")
        stress = np.where(bends, np.abs(at_stiffener.total), 0.0).max(axis=0)
        allowed = stiffeners.longitudinal_stress_limit(plate.fy, rh).value
        alone = "has no transverse stiffeners to hold it"
        found = (
            (LONGITUDINAL_SIZE, "A", "is too wide", "3.2", plate.b.value > greatest_width),
            (LONGITUDINAL_SIZE, "B", "has too little inertia", "3.3-1", inertia < least_inertia),
            (LONGITUDINAL_SIZE, "C", alone, "1.1", unheld),
            (
                LONGITUDINAL_RADIUS,
                "A",
                "has too small a radius of gyration",
                "3.3-2",
                radius < least,
            ),
            (LONGITUDINAL_RADIUS, "B", alone, "1.1", unheld),
            (LONGITUDINAL_RADIUS, "C", "yields in bending", "3.1-1", stress > allowed),
        )
        verdicts = [
            Verdict(
                table,
                letter,
                f"a longitudinal stiffener {fault}",
                f"6.10.11.{part}",
                unmet & occurs,
                stations.x,
            )
            for table, letter, fault, part, unmet in found
        ]
        return StiffenedSense(
            sign=bending.sign,
            occurs=occurs,
            least_radius=least,
            stress=stress,
            allowed_stress=allowed,
            verdicts=verdicts,
        )

    occur = senses_that_occur(stations, *(bending.moments.total for bending in bendings))
    return LongitudinalCheck(
        bars=bars,
        width=plate.b.value,
        greatest_width=greatest_width,
        inertia=inertia,
        least_inertia=least_inertia,
        radius=radius,
        senses=list(map(sense, bendings, occur)),
    )
