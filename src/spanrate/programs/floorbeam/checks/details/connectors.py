"""The number and pitch of shear connectors (6.10.10; floorbeam manual 3.6.13)."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.loads.load_factors import FATIGUE_I_FACTOR, FATIGUE_II_FACTOR
from spanrate.programs.floorbeam.checks.details.connector_regions import Region, connector_regions
from spanrate.programs.floorbeam.checks.details.contraflexure import Contraflexure
from spanrate.programs.floorbeam.checks.details.shear_flow import deck_flow
from spanrate.programs.floorbeam.checks.details.unfactored import (
    LATER_LOADS,
    dead_effect,
    senses_that_occur,
)
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.details import Channels, Studs
from spanrate.programs.floorbeam.sections.along import deck_modulus
from spanrate.results.arrays import Array
from spanrate.spec.steel import fatigue, shear_connectors
from spanrate.spec.steel.girder import CONNECTOR_FACTOR
from spanrate.spec.terms import Term, given

CONNECTOR_COUNT = "SHEAR CONNECTOR DESIGN - NO. OF CONNECTORS REQUIRED"
CONNECTOR_PITCH = "SHEAR CONNECTOR DESIGN - PITCH"
STUD_CLEARANCES = "SHEAR CONNECTOR DESIGN - SPACING, COVER, AND PENETRATION"
CHANNEL_CLEARANCES = "SHEAR CONNECTOR DESIGN - COVER AND PENETRATION"


@dataclass(frozen=True, kw_only=True)
class StudRows:
    """Least distances to a stud's centre, and how many then fit across the flange at a station."""

    per_row: int
    spacing: float
    to_edge: float
    most_per_row: Array


@dataclass(frozen=True, kw_only=True)
class Connectors:
    """Pitches are in inches, over stations. Channels have no `studs`."""

    regions: Sequence[Region]
    studs: StudRows | None
    infinite_life: bool
    least_pitch: float
    fatigue_pitch: Array
    strength_pitch: Array
    pitch: Array
    verdicts: Sequence[Verdict]


@dataclass(frozen=True, kw_only=True)
class _Connector:
    per_row: int
    qn: Term
    zr: Term
    infinite_life: bool
    least_pitch: float
    greatest_pitch: Term


def _connector(ratings: Ratings, kind: Studs | Channels) -> _Connector:
    floorbeam = ratings.analysis.floorbeam
    fc, ec = given("f'c", floorbeam.slab.fc, "ksi"), given("Ec", deck_modulus(floorbeam), "ksi")
    adtt = floorbeam.live.single_lane_adtt
    per_truck = fatigue.cycles_per_truck(floorbeam.framing.average_spacing)
    cycles = fatigue.design_cycles(adtt, per_truck)
    if isinstance(kind, Studs):
        diameter, fu = given("d", kind.diameter, "in"), given("Fu", kind.tensile_strength, "ksi")
        infinite_life = adtt >= shear_connectors.STUD_INFINITE_LIFE_ADTT[per_truck]
        return _Connector(
            per_row=kind.per_row,
            qn=shear_connectors.stud_resistance(diameter, fu, fc, ec),
            zr=shear_connectors.stud_fatigue_resistance(diameter, cycles, infinite_life),
            infinite_life=infinite_life,
            least_pitch=shear_connectors.LEAST_PITCH_DIAMETERS * kind.diameter,
            greatest_pitch=shear_connectors.greatest_stud_pitch(ratings.girder.web.d),
        )
    tf, tw = given("tf", kind.flange_thickness, "in"), given("tw", kind.web_thickness, "in")
    length = given("Lc", kind.length, "in")
    infinite_life = adtt >= shear_connectors.CHANNEL_INFINITE_LIFE_ADTT[per_truck]
    return _Connector(
        per_row=1,
        qn=shear_connectors.channel_resistance(tf, tw, length, fc, ec),
        zr=shear_connectors.channel_fatigue_resistance(length, cycles, infinite_life),
        infinite_life=infinite_life,
        least_pitch=kind.height,
        greatest_pitch=given("pmax", shear_connectors.USUAL_GREATEST_PITCH, "in"),
    )


def _flow_range(ratings: Ratings, live_factor: float) -> Term:
    """On the cracked section only where the slab is in tension wherever the truck stands."""
    analysis, girder = ratings.analysis, ratings.girder
    live, layout = live_factor * analysis.fatigue.extremes, analysis.layout
    most = dead_effect(analysis, "moment", LATER_LOADS) + live[0, layout["moment"]]
    compressed, _ = senses_that_occur(analysis.stations, most, -most)
    per_kip = np.where(
        compressed,
        deck_flow(girder, girder.short_term, lambda section: section.concrete(1.0)),
        deck_flow(girder, girder.cracked, lambda section: section.rebar),
    )
    return given("Vsr", np.ptp(live[:, layout["shear"]], axis=0) * per_kip, "kip/in")


def _stud_rows(ratings: Ratings, studs: Studs) -> StudRows:
    spacing = shear_connectors.LEAST_SPACING_DIAMETERS * studs.diameter
    to_edge = shear_connectors.LEAST_EDGE_CLEARANCE + studs.diameter / 2
    width = ratings.girder.of(
        lambda s: s.range.top_plate.width if s.range.top_plate else s.top.gross_width
    )
    most = np.maximum(np.floor(((width - 2 * to_edge) / spacing).round(9)) + 1, 0)
    return StudRows(per_row=studs.per_row, spacing=spacing, to_edge=to_edge, most_per_row=most)


def connectors(ratings: Ratings, points: Contraflexure) -> Connectors | None:
    analysis, kind = ratings.analysis, ratings.analysis.floorbeam.connectors
    if kind is None or not analysis.floorbeam.composite:
        return None
    one, stations = _connector(ratings, kind), analysis.stations
    resistance = CONNECTOR_FACTOR * float(one.qn.value)
    regions = connector_regions(analysis, points, resistance, one.per_row, one.least_pitch)
    for_strength = np.full(len(stations), np.inf)
    for region in regions:
        # A single station on a boundary belongs to both regions.
        touching = (region.start <= stations.x) & (stations.x <= region.end)
        beyond = np.where(stations.right_side, stations.x == region.end, stations.x == region.start)
        inside = touching & ~(beyond & stations.two_sided)
        for_strength[inside] = np.minimum(for_strength[inside], region.pitch)
    flow = _flow_range(ratings, FATIGUE_I_FACTOR if one.infinite_life else FATIGUE_II_FACTOR)
    for_fatigue = shear_connectors.fatigue_pitch(
        one.per_row, one.zr, flow, one.greatest_pitch
    ).value
    pitch = np.minimum(for_fatigue, for_strength)

    crowded = "shear connectors would have to stand closer than the least pitch"
    tiring = "fatigue alone asks for less than the least pitch, so each row needs more connector"
    found = [
        ("A", crowded, "6.10.10.1.2", pitch < one.least_pitch),
        ("B", tiring, "6.10.10.1.2", for_fatigue < one.least_pitch),
    ]
    rows = _stud_rows(ratings, kind) if isinstance(kind, Studs) else None
    if rows:
        too_many = "a row has more studs than fit across the flange"
        found.append(("C", too_many, "6.10.10.1.3", rows.most_per_row < rows.per_row))
    return Connectors(
        regions=regions,
        studs=rows,
        infinite_life=one.infinite_life,
        least_pitch=one.least_pitch,
        fatigue_pitch=for_fatigue,
        strength_pitch=for_strength,
        pitch=pitch,
        verdicts=[Verdict(CONNECTOR_PITCH, *each, stations.x) for each in found],
    )
