"""Section properties."""

from collections.abc import Callable, Iterator

import numpy as np

from spanrate.mechanics.sections import Elastic
from spanrate.programs.floorbeam.model.steel import Flange
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.report.document import Column, Row, Table
from spanrate.results.arrays import Array, ratio

_TO_AXIS, _MODULUS = "Distance to Neutral Axis", "Section Modulus"
_FIBRES = ("Bot. of\nBeam", "Top of\nBeam", "CG of\nReinf.", "Top of\nSlab")


def gross_properties(tabulator: Tabulator) -> Iterator[Table]:
    analysis = tabulator.analysis
    gross, nodes = analysis.gross, analysis.stations.nodes
    last = analysis.stations.x[tabulator.in_printed_half].max()
    rows: list[Row] = []
    for stretch, end in enumerate(nodes[1 : np.searchsorted(nodes, last) + 1].tolist()):
        section = gross[stretch]
        if end < last and gross[stretch + 1] is section:
            continue
        stages = [("Noncomposite", section.steel)]
        if section.slab:
            n = section.slab.modular_ratio
            stages += [
                (f"Comp.(3n={3 * n})", section.long_term),
                (f"Comp.(n={n})", section.short_term),
            ]
        rows += [(end, name, section.steel.area, s.inertia, s.centroid) for name, s in stages]
    columns = [
        Column("End\nDist.", "ft", 3, blank_repeats=True),
        Column("Composite\nStatus"),
        Column("Beam\nArea", "in^2", 2),
        Column("Moment of\nInertia", "in^4", 0),
        Column("Dist. from N.A. to\nBottom of Beam, y", "in", 3),
    ]
    note = "For weight and stiffness. Each stretch has the section at its middle, without losses."
    yield Table("GROSS SECTION PROPERTIES", columns, rows, [note])


def net_properties(tabulator: Tabulator) -> Iterator[Table]:
    composite = tabulator.analysis.floorbeam.composite
    yield from _elastic(tabulator, "NONCOMPOSITE, POSITIVE", lambda s: s.steel)
    if composite:
        yield from _elastic(tabulator, "COMPOSITE(3n), POSITIVE", lambda s: s.long_term, slab=True)
        yield from _elastic(tabulator, "COMPOSITE(n), POSITIVE", lambda s: s.short_term, slab=True)
    yield from _elastic(tabulator, "NONCOMPOSITE, NEGATIVE", lambda s: s.steel)
    if composite:
        yield from _elastic(tabulator, "COMPOSITE, NEGATIVE", lambda s: s.cracked, bars=True)


def _elastic(
    tabulator: Tabulator,
    kind: str,
    read: Callable[[CrossSection], Elastic],
    *,
    slab: bool = False,
    bars: bool = False,
) -> Iterator[Table]:
    of = tabulator.analysis.net.of
    inertia, axis = of(lambda s: read(s).inertia), of(lambda s: read(s).centroid)
    levers = [
        axis,
        of(lambda s: s.depth) - axis,
        of(lambda s: s.rebar.centroid if bars and s.rebar.area else np.nan) - axis,
        of(lambda s: s.slab_top if slab else np.nan) - axis,
    ]
    columns = [
        Column("Moment of\nInertia", "in^4", 0),
        *(Column(fibre, "in", 3, _TO_AXIS) for fibre in _FIBRES),
        *(Column(fibre, "in^3", 0, _MODULUS) for fibre in _FIBRES),
    ]
    moduli = [np.sign(lever) * ratio(inertia, np.abs(lever), np.nan) for lever in levers]
    title = f"NET SECTION PROPERTIES ({kind} FLEXURE)"
    return tabulator.by_station(title, columns, [Layer([inertia, *levers, *moduli])])


def additional_properties(tabulator: Tabulator) -> Iterator[Table]:
    yield from _additional(tabulator, "POSITIVE", "top", "bottom")
    yield from _additional(tabulator, "NEGATIVE", "bottom", "top")


def _additional(
    tabulator: Tabulator, sense: str, compression: Flange, tension: Flange
) -> Iterator[Table]:
    of, title = tabulator.analysis.net.of, f"ADDITIONAL SECTION PROPERTIES ({sense} FLEXURE, PART"
    area, iy = of(lambda s: s.steel.area), of(lambda s: s.lateral_inertia)
    iyc = of(lambda s: s.flange(compression).lateral_inertia)
    inertias, radii = "Moment of Inertia", "Radius of\nGyration"
    first = {
        Column("Beam\nArea", "in^2", 2): area,
        Column("Effect.\nSlab\nWidth", "in", 3): of(lambda s: s.slab.width if s.slab else np.nan),
        Column("C.Flange\nIyc", "in^4", 0, inertias): iyc,
        Column("T.Flange\nIyt", "in^4", 0, inertias): of(
            lambda s: s.flange(tension).lateral_inertia
        ),
        Column("Y Axis\nIy", "in^4", 0, inertias): iy,
        Column("Steel\nry", "in", 3, radii): np.sqrt(iy / area),
        Column("C.Flange\nr'", "in", 3, radii): np.sqrt(
            iyc / of(lambda s: s.flange(compression).area)
        ),
    }
    yield from tabulator.by_station(f"{title} 1)", list(first), [Layer(list(first.values()))])

    def with_slab(read: Callable[[CrossSection], float]) -> Array:
        return of(lambda section: read(section) if section.slab else np.nan)

    plastic = "Plastic Properties"
    second = {
        Column("1st M of I\nof Transf'd\nSection, Q", "in^3", 0): with_slab(
            lambda s: s.deck_first_moment(compression)
        ),
        Column("N.A. to\nTop Slab", "in", 3, plastic): with_slab(
            lambda s: s.slab_top - s.plastic(compression).axis
        ),
        Column("Moment\nMp", "k-ft", 1, plastic): of(lambda s: s.plastic(compression).moment / 12),
        Column("Depth of\nWeb, Dcp", "in", 3, plastic): of(
            lambda s: s.plastic_web_in_compression(compression)
        ),
        Column("Dist. Bet.\nC.G. Steel\n& Slab", "in", 2): with_slab(_steel_to_slab),
        Column("Longitud.\nStiff.\nParameter", "10^4in^4", 2): of(_stiffness_parameter) / 1e4,
    }
    yield from tabulator.by_station(f"{title} 2)", list(second), [Layer(list(second.values()))])


def _steel_to_slab(section: CrossSection) -> float:
    return (section.slab_bottom + section.slab_top) / 2 - section.steel.centroid


def _stiffness_parameter(section: CrossSection) -> float:
    """Kg of AASHTO 4.6.2.2.1; the floorbeam manual takes a bare beam's own inertia."""
    steel = section.steel
    if section.slab is None:
        return steel.inertia
    return section.slab.modular_ratio * (steel.inertia + steel.area * _steel_to_slab(section) ** 2)
