"""Shear ratings. The resistance depends on the moment and thrust that act with the shear."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from spanrate.programs.culvert.analysis.fills import Fill
from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT, SHEAR
from spanrate.programs.culvert.analysis.live import AXIAL_WITH_SHEAR, MOMENT_WITH_SHEAR
from spanrate.programs.culvert.analysis.sections import Sections
from spanrate.programs.culvert.analysis.strip import SENSES, Strip
from spanrate.programs.culvert.checks.loads import (
    BENDING,
    SHEARING,
    THRUST,
    LiveFactors,
    factor_bounds,
    factored_permanent,
    worst_permanent,
)
from spanrate.programs.culvert.checks.rated import Rated, rated_capacity, strengths
from spanrate.programs.culvert.model import Culvert
from spanrate.results.arrays import Array, Index, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.concrete import culvert_shear as articles
from spanrate.spec.concrete.axial_flexure import cracking_resistance
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given, maximum

_ARTICLES = {
    "ACI1": "ACI 11-5",
    "ACI2": "ACI 11-6",
    "LFD1": "Std 8-50",
    "LFD2": "Std 8-51",
    "LRFD1": "5.7.3.3",
    "LRFD2": "5.12.7.3",
}


@dataclass(frozen=True, kw_only=True, eq=False)
class RatedShear(Rated):
    section: articles.ShearSection


@dataclass(frozen=True, kw_only=True, eq=False)
class Shear:
    """The shear check at some of a strip's stations, under one fill."""

    culvert: Culvert
    fill: Fill
    sections: Sections
    applies: Mask
    permanent: Mapping[str, Array]
    surcharge: Array

    @classmethod
    def of(cls, strip: Strip, fill: Fill, stations: Index | None = None) -> "Shear":
        stations = np.arange(len(strip.stations)) if stations is None else stations
        return cls(
            culvert=strip.culvert,
            fill=fill,
            sections=strip.sections.select(stations),
            applies=strip.stations.for_shear[stations],
            permanent={load: e[:, stations] for load, e in strip.permanent(fill).items()},
            surcharge=strip.surcharge(fill)[:, stations],
        )

    def rate(
        self,
        factors: LiveFactors,
        axles: Array,
        lane: Array,
        largest: Mapping[str, Mask] | None = None,
    ) -> RatedShear:
        """Unless `largest` says otherwise, the factors are those that give the most shear."""
        largest = largest or {load: SENSES * e[SHEAR] > 0 for load, e in self.permanent.items()}
        surcharge = self.surcharge[:, None] * (SENSES * self.surcharge[SHEAR] > 0)
        permanent, live = [], []
        for quantity, effect, row, sign, live_sign in (
            (SHEARING, SHEAR, SHEAR, SENSES, 1.0),
            (BENDING, MOMENT, MOMENT_WITH_SHEAR, 1.0, 1.0),
            (THRUST, AXIAL, AXIAL_WITH_SHEAR, -1.0, -1.0),
        ):
            effects = {load: sign * e[effect] for load, e in self.permanent.items()}
            permanent.append(factored_permanent(self.culvert, quantity, effects, largest))
            parts = (live_sign * axles[row], live_sign * lane[row], sign * surcharge[effect])
            live.append(factors.factored(quantity, *parts))
        section = self._section(*(p + q for p, q in zip(permanent, live, strict=True)))
        names, resistance = self._resistance(section)
        return RatedShear(
            names=names,
            governs=resistance.chosen,
            applies=self.applies,
            capacity=rated_capacity(self.culvert, resistance, "kip"),
            permanent=permanent[0],
            live=live[0],
            section=section,
        )

    def rate_every_combination(self, factors: LiveFactors, axles: Array, lane: Array) -> RatedShear:
        """A factor that lowers the shear may lower the resistance by more."""
        worst = self.severities(factors, axles, lane).argmin(axis=0)
        chosen = dict(zip(self.permanent, self._combinations[:, worst], strict=True))
        return self.rate(factors, axles, lane, chosen)

    def severities(self, factors: LiveFactors, axles: Array, lane: Array) -> Array:
        """By (combination of load factors, case, sense, station)."""
        every = dict(zip(self.permanent, self._combinations[..., None, None, None], strict=True))
        return self.rate(factors, axles, lane, every).severity

    @cached_property
    def _combinations(self) -> Mask:
        """(loads, combinations): which take their largest factor."""
        bounds = factor_bounds(self.culvert)
        choices = [
            (False, True) if effects.any() and len(set(bounds[load])) > 1 else (True,)
            for load, effects in self.permanent.items()
        ]
        return np.array(list(product(*choices))).T

    def least_capacity(self, factors: LiveFactors, axles: Array, lane: Array, vu: Term) -> Array:
        """With the envelopes of moment and tension in place of the effects that go with `vu`."""

        def envelope(effect: int) -> Array:
            permanent = {load: SENSES * e[effect] for load, e in self.permanent.items()}
            surcharge = np.maximum(SENSES * self.surcharge[effect], 0.0)
            live = factors.factored(BENDING, axles[effect], lane[effect], surcharge)
            return (worst_permanent(self.culvert, BENDING, permanent) + live).value

        moments = np.moveaxis(envelope(MOMENT) * SENSES, 1, 0)[:, :, None]
        section = self._section(vu, given("M", moments), given("N", -envelope(AXIAL)[:, :1]))
        capacity = rated_capacity(self.culvert, self._resistance(section)[1], "kip")
        least: Array = capacity.value.min(axis=0)
        return least

    def _section(self, shear: Term, moment: Term, thrust: Term) -> articles.ShearSection:
        return loaded_section(self.sections, *strengths(self.culvert), shear, moment, thrust)

    def _resistance(self, section: articles.ShearSection) -> tuple[list[CheckName], Term]:
        culvert, phi = self.culvert, given("phi", articles.SHEAR_FACTOR)
        name, in_slab = equation_for(culvert, self.sections)
        names, equations = [], []
        if in_slab.any():
            one_cell, depth = culvert.geometry.cells == 1, self.fill.depth
            vc = articles.box_slab(section, depth, one_cell=one_cell, lrfr=culvert.lrfr)
            deep, shallow = ("5.12.7.3", "5.7.3.3") if culvert.lrfr else ("Std 8-59", "Std 8-48")
            article = deep if depth >= articles.SHALLOW_FILL else shallow
            names.append(CheckName("slab shear", article, "kip"))
            equations.append(Equation("", phi * vc, in_slab, "the slab of a box"))
        if not in_slab.all():
            names.append(CheckName(f"shear by {name}", _ARTICLES[name], "kip"))
            vc = articles.EQUATIONS[name](section)
            equations.append(Equation("", phi * vc, because=f"equation {name}"))
        return names, first_that_applies("Vr", "kip", "Factored shear resistance", *equations)


def equation_for(culvert: Culvert, sections: Sections) -> tuple[str, Mask]:
    """The named equation, and where the equations for the slabs of boxes take its place."""
    name = culvert.shear_equation or ("LRFD1" if culvert.lrfr else "LFD2")
    return name, sections.in_box_slab & (culvert.shear_equation is None)


def loaded_section(
    at: Sections, fc: Term, fy: Term, shear: Term, moment: Term, thrust: Term
) -> articles.ShearSection:
    """With the steel of the face that the moment puts in tension."""
    h = given("h", at.thickness, "in")
    # A bare face that has not cracked leaves the steel of the other face to hold the section.
    inside, is_bare = moment.value >= 0, ~at.is_anchored & (at.area < at.area[::-1])
    uncracked = np.abs(moment.value) < cracking_resistance(h, fc).value
    inside = inside ^ (uncracked & np.where(inside, is_bare[0], is_bare[1]))
    size = first_that_applies(
        "Mu",
        "kip-ft",
        "Size of the factored moment with it",
        Equation("", moment, moment.value >= 0, "the inside face is in tension"),
        Equation("", -1 * moment, because="the outside face is in tension"),
    )
    return articles.ShearSection(
        area=given("As", np.where(inside, *at.area), "in2", "Developed tension steel"),
        d=given("d", np.where(inside, *at.depth), "in", "Depth to the tension steel"),
        h=h,
        fc=fc,
        fy=fy,
        vu=derived("Vu", "kip", "Factored shear", maximum(shear, 0.0)),
        mu=size,
        nu=derived("Nu", "kip", "Factored thrust with it", thrust),
    )
