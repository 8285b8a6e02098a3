"""The whole analysis: stations, sections, and the effects of every load."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from spanrate.mechanics.influence import InfluenceLines
from spanrate.programs.floorbeam.analysis.dead_loads import DeadLoads, dead_loads
from spanrate.programs.floorbeam.analysis.deck_lines import deck_lines
from spanrate.programs.floorbeam.analysis.envelopes import Envelope, Enveloper, enveloper
from spanrate.programs.floorbeam.analysis.floor_system import reaction_line
from spanrate.programs.floorbeam.analysis.live_loads import LiveLoadAnalysis, VehicleEffects
from spanrate.programs.floorbeam.analysis.moment_peaks import moment_peaks
from spanrate.programs.floorbeam.analysis.stations import Stations, stations_of
from spanrate.programs.floorbeam.analysis.structure import Layout, Structure, layout_of
from spanrate.programs.floorbeam.cases import (
    FATIGUE_LOAD,
    Case,
    Loading,
    coded_vehicles,
    rating_cases,
)
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.sections.along import Sections, sections_at
from spanrate.results.arrays import Array


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """`net` has the sections at the stations; `gross` those midway between nodes, without losses.

    Every array of effects follows `layout`. A loading's first vehicle is the rated one.
    """

    floorbeam: Floorbeam
    layout: Layout
    net: Sections
    gross: Sections
    short_term: Structure
    stringer_line: InfluenceLines
    enveloper: Enveloper
    dead: DeadLoads
    live: Mapping[Loading, Sequence[VehicleEffects]]
    pedestrians: Mapping[str, Envelope]
    cases: Sequence[Case]

    @property
    def stations(self) -> Stations:
        return self.layout.stations

    @property
    def fatigue(self) -> Envelope:
        return self.live[Loading(FATIGUE_LOAD)][0].envelope


def analyse(floorbeam: Floorbeam) -> Analysis:
    stations = stations_of(floorbeam, moment_peaks(floorbeam))
    layout = layout_of(floorbeam, stations)
    midway = (stations.nodes[:-1] + stations.nodes[1:]) / 2
    gross = sections_at(floorbeam, midway, midway, net=False)

    def with_inertia(in4: Array) -> Structure:
        rigidity = floorbeam.steel_modulus * in4 / 144
        return Structure(geometry=floorbeam.geometry, layout=layout, rigidity=rigidity)

    steel = with_inertia(gross.of(lambda section: section.steel.inertia))
    long_term = with_inertia(gross.of(lambda section: section.long_term.inertia))
    short_term = with_inertia(gross.of(lambda section: section.short_term.inertia))
    line = reaction_line(floorbeam.framing)
    envelopes = enveloper(short_term, deck_lines(floorbeam, short_term), floorbeam.fixity.live)
    live, cases = LiveLoadAnalysis(floorbeam, line, envelopes), rating_cases(floorbeam)
    return Analysis(
        floorbeam=floorbeam,
        layout=layout,
        net=sections_at(floorbeam, stations.x, stations.inside, net=True),
        gross=gross,
        short_term=short_term,
        stringer_line=line,
        enveloper=envelopes,
        dead=dead_loads(floorbeam, gross, line, steel, long_term),
        live={loading: live.vehicles(loading) for loading in _loadings(floorbeam, cases)},
        pedestrians=live.pedestrians(),
        cases=cases,
    )


def _loadings(floorbeam: Floorbeam, cases: Sequence[Case]) -> list[Loading]:
    loadings = []
    for name in coded_vehicles(floorbeam):
        loadings.append(Loading(name))
        # The permit truck never shares the bridge with pedestrians, unless it is one of two loads.
        if floorbeam.live.sidewalks and (name != "P-82" or floorbeam.live.mixed):
            loadings.append(replace(loadings[-1], sidewalks=True))
    loadings += [*(case.loading for case in cases), Loading(FATIGUE_LOAD)]
    return list(dict.fromkeys(loadings))
