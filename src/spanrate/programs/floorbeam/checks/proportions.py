"""Web and flange proportions (6.10.2) and ductility (6.10.7.3)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.flexure import plastic_depths
from spanrate.programs.floorbeam.checks.girder import (
    MOST_SLENDER_PLAIN_WEB,
    MOST_SLENDER_STIFFENED_WEB,
    Girder,
)
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.steel import Flange as Side
from spanrate.results.arrays import Array, Mask

# Plates that meet a limit exactly must not fail it by rounding.
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, kw_only=True)
class Proportions:
    """For one sense of bending, at each station. `flanges` holds bf/2tf, D/bf and tf/tw."""

    sign: int
    occurs: Mask
    flanges: Mapping[Side, tuple[Array, Array, Array]]
    inertia_ratio: Array
    ductility: Array
    verdicts: Sequence[Verdict]

    def fails(self, letters: str) -> Mask:
        return np.asarray(np.any([v.unmet for v in self.verdicts if v.letter in letters], axis=0))


def slender_web(girder: Girder) -> tuple[Mask, Mask]:
    """Where a web without, and a web with, a longitudinal stiffener is too slender."""
    slenderness, stiffened = girder.web_slenderness / _ROUNDING, girder.longitudinally_stiffened
    return (
        ~stiffened & (slenderness > MOST_SLENDER_PLAIN_WEB),
        stiffened & (slenderness > MOST_SLENDER_STIFFENED_WEB),
    )


def proportions(bendings: Sequence[Bending]) -> Proportions:
    """`bendings` are all in one sense, at the strength and the service limit states."""
    bending, girder = bendings[0], bendings[0].girder
    occurs = np.logical_or.reduce(np.vstack([each.occurs for each in bendings]))
    plain, stiffened = slender_web(girder)
    criteria = [
        ("A", "web slenderness D/tw is over 150", "6.10.2.1.1", plain),
        ("B", "stiffened web's slenderness D/tw is over 300", "6.10.2.1.2", stiffened),
    ]
    flanges: dict[Side, tuple[Array, Array, Array]] = {}
    sides: tuple[tuple[Side, str], ...] = (("top", "CDE"), ("bottom", "FGH"))
    for side, letters in sides:
        flange, web = girder.flange(side, ""), girder.web
        ratios = flange.slenderness.value, (web.d / flange.b).value, (flange.t / web.tw).value
        flanges[side] = ratios
        unmet = ratios[0] > 12 * _ROUNDING, ratios[1] > 6 * _ROUNDING, ratios[2] < 1.1 / _ROUNDING
        faults = "bf/2tf is over 12", "D/bf is over 6", "tf/tw is under 1.1"
        criteria += [
            (letter, f"{side} flange's {fault}", "6.10.2.2", where)
            for letter, fault, where in zip(letters, faults, unmet, strict=True)
        ]
    inertias = (bending.compression.iy / bending.tension.iy).value
    lopsided = (inertias < 0.1 / _ROUNDING) | (inertias > 10 * _ROUNDING)
    criteria.append(
        ("I", "flange inertia ratio Iyc/Iyt is outside 0.1 to 10", "6.10.2.2", lopsided)
    )
    dp, dt = plastic_depths(bending)
    ductility = np.where(bending.slab_compressed, dp.value / dt.value, np.nan)
    criteria.append(("J", "ductility ratio Dp/Dt is over 0.42", "6.10.7.3", ductility > 0.42))
    x = girder.analysis.stations.x
    return Proportions(
        sign=bending.sign,
        occurs=occurs,
        flanges=flanges,
        inertia_ratio=inertias,
        ductility=ductility,
        verdicts=[
            Verdict(titles.PROPORTIONS, letter, finding, article, where & occurs, x)
            for letter, finding, article, where in criteria
        ],
    )
