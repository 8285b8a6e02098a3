"""The sections at the stations, named as the specification names them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from spanrate.mechanics.sections import Elastic
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.model.steel import Flange as Side
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.results.arrays import Array, Mask
from spanrate.spec.steel.girder import Flange, Web
from spanrate.spec.terms import Term, given

MOST_SLENDER_PLAIN_WEB = 150.0
MOST_SLENDER_STIFFENED_WEB = 300.0

# A fibre on the neutral axis has no stress; this keeps its section modulus finite.
_LEAST_LEVER = 1e-9


@dataclass(frozen=True, kw_only=True)
class Stiffness:
    """One of the four elastic sections, at each station."""

    inertia: Array
    axis: Array

    def modulus(self, height: Array) -> Array:
        """Positive above the neutral axis."""
        lever = height - self.axis
        return np.asarray(
            self.inertia / np.where(np.abs(lever) < _LEAST_LEVER, _LEAST_LEVER, lever)
        )


@dataclass(frozen=True, kw_only=True)
class Girder:
    """`stiffener_height` is a longitudinal stiffener's, and NaN where there is none."""

    analysis: Analysis
    web: Web
    steel: Stiffness
    long_term: Stiffness
    short_term: Stiffness
    cracked: Stiffness
    stiffener_height: Array

    def of(self, read: Callable[[CrossSection], float]) -> Array:
        return self.analysis.net.of(read)

    def term(self, name: str, unit: str, read: Callable[[CrossSection], float]) -> Term:
        return given(name, self.of(read), unit)

    @property
    def longitudinally_stiffened(self) -> Mask:
        return ~np.isnan(self.stiffener_height)

    @property
    def web_slenderness(self) -> Array:
        return self.web.buckling_depth.value / self.web.tw.value

    def flange(self, side: Side, role: str) -> Flange:
        """`role` is the subscript: "c" for compression, "t" for tension."""
        return Flange(
            b=self.term(f"bf{role}", "in", lambda section: section.flange(side).width),
            t=self.term(f"tf{role}", "in", lambda section: section.flange(side).thickness),
            fy=self.term(f"Fy{role}", "ksi", lambda section: section.flange(side).fy),
            slenderness=self.term("lf", "", lambda section: section.flange(side).slenderness),
            iy=self.term(f"Iy{role}", "in^4", lambda section: section.flange(side).lateral_inertia),
        )


def girder_of(analysis: Analysis) -> Girder:
    net, floorbeam = analysis.net, analysis.floorbeam

    def stiffness(read: Callable[[CrossSection], Elastic]) -> Stiffness:
        inertia = net.of(lambda section: read(section).inertia)
        return Stiffness(inertia=inertia, axis=net.of(lambda section: read(section).centroid))

    depth = given("D", net.of(lambda section: section.web_depth), "in")
    between_rivets = given(
        "Dr", net.of(lambda section: section.buckling_depth), "in", "Web depth between rivet lines"
    )
    return Girder(
        analysis=analysis,
        web=Web(
            d=depth,
            buckling_depth=between_rivets if floorbeam.section_type == "built-up" else depth,
            tw=given("tw", net.of(lambda section: section.web_thickness), "in"),
            fyw=given("Fyw", net.of(lambda section: section.range.steel.web_fy), "ksi"),
            e=given("E", floorbeam.steel_modulus, "ksi"),
        ),
        steel=stiffness(lambda section: section.steel),
        long_term=stiffness(lambda section: section.long_term),
        short_term=stiffness(lambda section: section.short_term),
        cracked=stiffness(lambda section: section.cracked),
        stiffener_height=_stiffener_height(analysis),
    )


def _stiffener_height(analysis: Analysis) -> Array:
    height = np.full(len(analysis.stations), np.nan)
    top, bottom = analysis.net.of(lambda s: s.web_top), analysis.net.of(lambda s: s.web_bottom)
    for bar in analysis.floorbeam.longitudinal_stiffeners:
        own = top - bar.distance if bar.measured_from == "top" else bottom + bar.distance
        height = np.where(analysis.stations.between(bar.start, bar.end), own, height)
    return height
