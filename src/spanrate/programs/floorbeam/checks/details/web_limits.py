"""PennDOT's limits on the web under unfactored load (floorbeam manual 3.6.11)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import Factored
from spanrate.programs.floorbeam.checks.details.unfactored import (
    ALL_DEAD_LOADS,
    dead_effect,
    live_extremes,
    senses_that_occur,
)
from spanrate.programs.floorbeam.checks.details.vehicles import vehicles_of
from spanrate.programs.floorbeam.checks.ratings import SIGNS, Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel import dead_load_web
from spanrate.spec.steel.girder import SHEAR_FACTOR
from spanrate.spec.terms import given

WEB = "WEB SPECIFICATION CHECK"
ARTICLE = "DM-4 6.10.1.9.3P"


@dataclass(frozen=True, kw_only=True)
class WebLimits:
    """Over (loadings, stations). `multiplied_shear` is NaN where the web is too stocky for it."""

    gamma: Array
    vr: Array
    multiplied_shear: Array
    fcw: Array
    fu: Array

    @property
    def shear_exceeded(self) -> Mask:
        return self.multiplied_shear > self.vr

    @property
    def stress_exceeded(self) -> Mask:
        return self.fu > self.fcw


@dataclass(frozen=True, kw_only=True)
class FinishedWeb:
    """`cases` names the vehicle of each row of `limits`."""

    cases: Sequence[Case]
    limits: WebLimits
    verdicts: Sequence[Verdict]


def web_limits(
    senses: Sequence[tuple[Bending, Mask]], sagging: Array, hogging: Array, shear: Array, vr: Array
) -> WebLimits:
    """`senses` pairs each bending of the bare steel with where it occurs. The loads are unfactored.

    Where both occur, the lower gamma and the stress nearer to its limit are kept.
    """
    gamma, fcw = np.full((2, *shear.shape), np.inf)
    fu, used = np.zeros(shear.shape), np.full(shear.shape, -np.inf)
    for bending, occurs in senses:
        girder, limit = bending.girder, bending.fcrw
        moment = np.maximum(sagging if bending.sign > 0 else hogging, 0.0)
        stress = 12 * moment * bending.dc.value / girder.steel.inertia
        worse = occurs & (stress / limit.value > used)
        fu, fcw = np.where(worse, stress, fu), np.where(worse, limit.value, fcw)
        used = np.where(worse, stress / limit.value, used)
        own = dead_load_web.gamma(girder.web, bending.dc, limit).value
        gamma = np.where(occurs, np.minimum(gamma, own), gamma)
    slender = gamma <= dead_load_web.SLENDER_GAMMA
    multiplied = np.where(slender, dead_load_web.SHEAR_MULTIPLE * shear, np.nan)
    return WebLimits(gamma=gamma, vr=vr, multiplied_shear=multiplied, fcw=fcw, fu=fu)


def finished_web(ratings: Ratings) -> FinishedWeb | None:
    """A noncomposite floorbeam under all its dead load and each vehicle."""
    analysis = ratings.analysis
    cases = vehicles_of([case for case in analysis.cases if not case.loading.sidewalks]).cases
    if analysis.floorbeam.composite or not cases:
        return None
    moment, shear = (
        dead_effect(analysis, quantity, ALL_DEAD_LOADS)
        + np.array([live_extremes(analysis, case.loading, quantity) for case in cases])
        for quantity in ("moment", "shear")
    )
    moments = moment[:, 0], -moment[:, 1]
    bendings = (_bending(ratings, *sense) for sense in zip(SIGNS, moments, strict=True))
    limits = web_limits(
        list(zip(bendings, senses_that_occur(analysis.stations, *moments), strict=True)),
        *moments,
        np.abs(shear).max(axis=1),
        SHEAR_FACTOR * ratings.panels.vn.value,
    )
    x = analysis.stations.x
    too_much_shear = "a slender web resists less than four times its unfactored shear"
    too_much_stress = "the unfactored compression in the web is above its limit"
    verdicts = [
        Verdict(WEB, "A", too_much_shear, ARTICLE, limits.shear_exceeded, x, cases),
        Verdict(WEB, "B", too_much_stress, ARTICLE, limits.stress_exceeded, x, cases),
    ]
    return FinishedWeb(cases=cases, limits=limits, verdicts=verdicts)


def _bending(ratings: Ratings, sign: int, moment: Array) -> Bending:
    moments = Factored(
        quantity="moment",
        sign=sign,
        on_steel=given("M", moment, "kip-ft"),
        long_term=None,
        beside=None,
        live=given("ML", np.zeros_like(moment), "kip-ft"),
        unfactored={},
    )
    return Bending(girder=ratings.girder, moments=moments, composite=False)
