"""The special fatigue requirement for webs (6.10.5.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import FATIGUE_I_FACTOR
from spanrate.programs.floorbeam.checks.details.unfactored import ALL_DEAD_LOADS, dead_effect
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array, Mask

WEB_FATIGUE = "SPECIAL FATIGUE REQUIREMENT FOR WEBS"


@dataclass(frozen=True, kw_only=True)
class WebFatigue:
    """It `applies` in stiffened interior panels; elsewhere the shears are NaN."""

    applies: Mask
    vcr: Array
    vu: Array
    verdicts: Sequence[Verdict]


def web_fatigue(ratings: Ratings) -> WebFatigue | None:
    analysis, panels = ratings.analysis, ratings.panels
    applies = panels.stiffened & ~panels.end_panel
    if not applies.any():
        return None
    live = FATIGUE_I_FACTOR * analysis.fatigue.extremes[:, analysis.layout["shear"]]
    shear = np.abs(dead_effect(analysis, "shear", ALL_DEAD_LOADS) + live).max(axis=0)
    vcr, vu = np.where(applies, panels.vcr, np.nan), np.where(applies, shear, np.nan)
    finding = "the web buckles in shear under the fatigue load"
    verdict = Verdict(WEB_FATIGUE, "A", finding, "6.10.5.3", vu > vcr, analysis.stations.x)
    return WebFatigue(applies=applies, vcr=vcr, vu=vu, verdicts=[verdict])
