"""All the checks that no rating depends on, and what they leave unchecked."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from spanrate.programs.floorbeam.checks.details.bearings import Bearings, bearings
from spanrate.programs.floorbeam.checks.details.connectors import Connectors, connectors
from spanrate.programs.floorbeam.checks.details.contraflexure import Contraflexure, contraflexure
from spanrate.programs.floorbeam.checks.details.deflection import (
    WITH_PEDESTRIANS,
    Deflections,
    deflections,
)
from spanrate.programs.floorbeam.checks.details.fatigue_life import FatigueLife, fatigue_life
from spanrate.programs.floorbeam.checks.details.fatigue_resistance import (
    FatigueResistance,
    fatigue_resistance,
)
from spanrate.programs.floorbeam.checks.details.fatigue_stresses import stressed_details
from spanrate.programs.floorbeam.checks.details.flange_welds import FlangeWelds, flange_welds
from spanrate.programs.floorbeam.checks.details.longitudinal_stiffeners import (
    LongitudinalCheck,
    longitudinal_stiffeners,
)
from spanrate.programs.floorbeam.checks.details.transverse_stiffeners import (
    TransverseCheck,
    transverse_stiffeners,
)
from spanrate.programs.floorbeam.checks.details.uncured_slab import UncuredSlab, uncured_slab
from spanrate.programs.floorbeam.checks.details.web_fatigue import WebFatigue, web_fatigue
from spanrate.programs.floorbeam.checks.details.web_limits import FinishedWeb, finished_web
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.result import NotChecked


@dataclass(frozen=True, kw_only=True)
class Details:
    """A check is None or empty where it does not apply, or else is in `not_checked`."""

    ratings: Ratings
    contraflexure: Contraflexure
    web: FinishedWeb | None
    transverse: TransverseCheck | None
    longitudinal: LongitudinalCheck | None
    bearings: Bearings | None
    welds: Sequence[FlangeWelds]
    web_fatigue: WebFatigue | None
    fatigue: FatigueResistance | None
    fatigue_life: FatigueLife | None
    deflections: Sequence[Deflections]
    connectors: Connectors | None
    uncured: UncuredSlab

    @cached_property
    def verdicts(self) -> Sequence[Verdict]:
        checks = (
            self.contraflexure,
            self.web,
            self.transverse,
            self.longitudinal,
            self.bearings,
            *self.welds,
            self.web_fatigue,
            self.fatigue,
            self.fatigue_life,
            *self.deflections,
            self.connectors,
            self.uncured,
        )
        return tuple(verdict for check in checks if check for verdict in check.verdicts)

    @cached_property
    def not_checked(self) -> Sequence[NotChecked]:
        return (
            *(NotChecked(check=check, reason=why) for check, why in _strength_omissions(self)),
            *(NotChecked(check=c, reason=why, strength=False) for c, why in _other_omissions(self)),
        )


def check_details(ratings: Ratings) -> Details:
    analysis, floorbeam = ratings.analysis, ratings.analysis.floorbeam
    points, stressed = contraflexure(analysis), stressed_details(analysis)
    longitudinal = longitudinal_stiffeners(ratings)
    return Details(
        ratings=ratings,
        contraflexure=points,
        web=finished_web(ratings),
        transverse=transverse_stiffeners(ratings, longitudinal),
        longitudinal=longitudinal,
        bearings=bearings(ratings),
        welds=flange_welds(ratings),
        web_fatigue=web_fatigue(ratings),
        fatigue=fatigue_resistance(floorbeam, stressed),
        fatigue_life=fatigue_life(floorbeam, stressed),
        deflections=deflections(analysis),
        connectors=connectors(ratings, points),
        uncured=uncured_slab(ratings),
    )


def _strength_omissions(details: Details) -> Iterator[tuple[str, str]]:
    floorbeam = details.ratings.analysis.floorbeam
    no_strength = "no strength limit state is rated"
    if floorbeam.transverse_stiffeners and not details.transverse:
        yield "transverse stiffeners", no_strength
    if floorbeam.longitudinal_stiffeners and not details.ratings.strength:
        yield "bending stress in longitudinal stiffeners", no_strength
    if not details.bearings:
        yield "bearing stiffeners, web yielding and web crippling", no_strength
    if floorbeam.section_type == "plate" and not details.welds:
        yield "web-to-flange welds", no_strength
    if floorbeam.composite and not details.connectors:
        yield "shear connectors", "no SCS or SCC command describes them"


def _other_omissions(details: Details) -> Iterator[tuple[str, str]]:
    floorbeam = details.ratings.analysis.floorbeam
    # Like every connection, these are outside the scope of a floorbeam's rating.
    if floorbeam.section_type == "built-up":
        yield "rivets or bolts between web and flanges", "no command describes them"
    if not floorbeam.composite and not details.web:
        yield "web limits under unfactored load", "no vehicle is rated without pedestrians"
    if not details.fatigue:
        yield "fatigue resistance and remaining fatigue life", "no FTG command names a detail"
    elif not details.fatigue_life:
        yield "remaining fatigue life", "no FTL command gives the traffic"
    if not details.deflections:
        yield "live-load deflection", "only PHL-93 and HL-93 have a deflection loading"
    elif floorbeam.live.sidewalks and all(d.table != WITH_PEDESTRIANS for d in details.deflections):
        yield "deflection with pedestrians", "the live load code has neither PHL-93 nor HL-93"
