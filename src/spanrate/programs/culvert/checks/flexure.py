"""Moment ratings, with the axial check in a frame."""

import numpy as np

from spanrate.programs.culvert.analysis.frame import AXIAL, MOMENT
from spanrate.programs.culvert.analysis.sections import Sections
from spanrate.programs.culvert.analysis.strip import SENSES, Strip
from spanrate.programs.culvert.checks.loads import (
    BENDING,
    THRUST,
    LiveFactors,
    worst_permanent,
)
from spanrate.programs.culvert.checks.rated import Rated, rated_capacity, strengths
from spanrate.results.arrays import Array, Mask
from spanrate.results.ratings import CheckName
from spanrate.spec.concrete import axial_flexure as articles
from spanrate.spec.concrete.flexure import singly_reinforced
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, given, minimum

CRACKING = CheckName("cracking of a bare face", "TDOT 3.17", "kip-ft")
_CRACKING, _FLEXURE, _INTERACTION, _CRUSHING = range(4)


class MomentResistance:
    """Factored resistances by (sense, section), before the capacity factor."""

    def __init__(self, at: Sections, fc: Term, fy: Term, *, hinged_ends: bool, lrfr: bool) -> None:
        thickness = given("t", at.thickness, "in", "Member's thickness")
        other_d = at.thickness + at.haunch - at.depth[::-1]
        section = articles.Section(
            area=given("As", at.area, "in2", "Developed tension steel"),
            d=given("d", at.depth + at.haunch, "in", "Depth to the tension steel"),
            other_area=given("A's", at.area[::-1], "in2", "Developed steel at the other face"),
            other_d=given("d'", other_d, "in", "Depth to the other steel"),
            h=given("h", at.thickness + at.haunch, "in"),
            axis=given("y", at.thickness / 2 + at.haunch, "in", "Depth of the centreline"),
            fc=fc,
            fy=fy,
        )
        if hinged_ends:
            mn = singly_reinforced(section.area, section.d, articles.WIDTH, fc, fy).mn / 12
        else:
            mn = articles.doubly_reinforced(section)
        reinforced = given("phi", articles.FLEXURE_FACTOR) * mn
        cracking = articles.cracking_resistance(section.h, fc)
        is_bare = (at.area == 0) | (~at.is_anchored & (reinforced.value < cracking.value))
        self.plain = first_that_applies(
            "Mr",
            "kip-ft",
            "Factored flexural resistance",
            Equation("", cracking, is_bare, "the face has no developed steel"),
            Equation("", reinforced, because="the face is reinforced"),
        )
        self.is_over_reinforced: Mask = np.logical_or(*articles.is_over_reinforced(section))
        self.thrust_limit = articles.thrust_limit(thickness, fc)
        self.crushing = articles.axial_resistance(section, thickness, lrfr=lrfr)
        self._diagram = articles.InteractionDiagram(section, lrfr=lrfr)

    def with_thrust(self, least: Array, most: Array) -> Term:
        """The lower of the resistances at the two ends of the range of thrust."""
        limit = self.thrust_limit
        high = given("Pu", most, "kip", "Largest factored thrust")
        low = given("Pu'", least, "kip", "Smallest factored thrust")
        at_high = at_low = self.plain
        if (high > limit).holds.any():
            at_high = self._diagram.moment(most, "")
        if (low > limit).holds.any():
            at_low = self._diagram.moment(least, "'")
        crushing = derived("Pu/Pr", "", "Thrust over axial resistance", high / self.crushing)
        return first_that_applies(
            "Mra",
            "kip-ft",
            "Resistance, allowing for thrust",
            Equation("", self.plain, high <= limit),
            Equation("", 0.0, crushing > 1.0),
            Equation("", minimum(self.plain, at_high), low <= limit),
            Equation("", minimum(at_low, at_high)),
        )


class Flexure:
    """A strip's check, ready for any loads."""

    def __init__(self, strip: Strip) -> None:
        self._strip, culvert = strip, strip.culvert
        self.resistance = MomentResistance(
            strip.sections, *strengths(culvert), hinged_ends=culvert.hinged_ends, lrfr=culvert.lrfr
        )
        cited = ("5.6.3.2", "5.6.4.5", "5.6.4.4")
        if not culvert.lrfr:
            cited = ("Std 8.16.3", "Std 8.16.4.2", "Std 8.16.4.1")
        checks = ("flexure", "flexure with thrust", "axial compression")
        self.names = (
            CRACKING,
            *(CheckName(*pair, "kip-ft") for pair in zip(checks, cited, strict=True)),
        )

    def rate(self, factors: LiveFactors, axles: Array, lane: Array) -> Rated:
        """`axles` and `lane` are the `stacked` effects of the cases."""
        strip, culvert = self._strip, self._strip.culvert
        permanent = {load: SENSES * e[MOMENT] for load, e in strip.permanent(factors.fill).items()}
        surcharge = np.maximum(SENSES * strip.surcharge(factors.fill)[MOMENT], 0.0)
        plain = self.resistance.plain
        resistance, governs = plain, plain.chosen
        crushed: Mask | bool = False
        if not culvert.hinged_ends:
            least, most = self._thrusts(factors, axles, lane)
            crushed = most > self.resistance.crushing.value
            resistance = self.resistance.with_thrust(least, most)
            governs = np.where(resistance.value != plain.value, _INTERACTION, governs)
        return Rated(
            names=self.names,
            governs=np.where(crushed, _CRUSHING, governs),
            applies=strip.stations.for_moment,
            capacity=rated_capacity(culvert, resistance, "kip-ft"),
            permanent=worst_permanent(culvert, BENDING, permanent),
            live=factors.factored(BENDING, axles[MOMENT], lane[MOMENT], surcharge),
            void=crushed,
        )

    def _thrusts(self, factors: LiveFactors, axles: Array, lane: Array) -> tuple[Array, Array]:
        """The least and the most factored compression that any position of the vehicle gives."""
        strip, fill = self._strip, factors.fill
        permanent = {load: SENSES * e[AXIAL] for load, e in strip.permanent(fill).items()}
        surcharge = np.maximum(SENSES * strip.surcharge(fill)[AXIAL], 0.0)
        total = (
            worst_permanent(strip.culvert, THRUST, permanent)
            + factors.factored(THRUST, axles[AXIAL], lane[AXIAL], surcharge)
        ).value
        return -total[:, [0, 0]], total[:, [1, 1]]
