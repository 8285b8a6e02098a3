"""Permanent loads and their effects."""

from collections.abc import Iterator
from typing import get_args

import numpy as np

from spanrate.programs.floorbeam.model.loading import LoadType
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Column, Table
from spanrate.results.arrays import Array

_STEEL, _LONG_TERM = "NONCOMPOSITE", "COMPOSITE(3N)"
_TITLES = {
    "beam": ("BEAM WEIGHT", f"DC1, {_STEEL}"),
    "slab": ("SLAB AND HAUNCH WEIGHT", f"DC1, {_STEEL}"),
    "entered": ("PERMANENT INPUTTED DC1", f"DC1, {_STEEL}"),
    "DC1S": ("PERMANENT DC1S", f"DC1S, {_STEEL}"),
    "DC1": ("TOTAL DC1", _STEEL),
    "DC2": ("PERMANENT INPUTTED DC2", f"DC2, {_LONG_TERM}"),
    "FWS": ("FUTURE WEARING SURFACE", f"FWS, {_LONG_TERM}"),
    "MC1": ("MISC. NONCOMPOSITE", f"MC1, {_STEEL}"),
    "MC2": ("MISC. COMPOSITE", f"MC2, {_LONG_TERM}"),
    "PDC2": ("ADDITIONAL DC2", f"DC2, {_LONG_TERM}"),
    "PFWS": ("ADDITIONAL FWS", f"FWS, {_LONG_TERM}"),
}


def dead_load_tables(tabulator: Tabulator) -> Iterator[Table]:
    analysis = tabulator.analysis
    floorbeam, dead, stringers = (
        analysis.floorbeam,
        analysis.dead,
        analysis.floorbeam.framing.stringers,
    )
    attached = dead.beam_weight * floorbeam.attachment_weight_fraction
    weights = np.column_stack(
        [analysis.stations.nodes[1:], dead.beam_weight, dead.slab_weight, attached]
    )
    changes = np.append(np.diff(weights[:, 1:], axis=0).any(axis=1), True)
    columns = [
        Column("End\nSpan Dist.", "ft", 3),
        Column("Beam\nWeight", "kips/ft", 3),
        Column("Haunch Weight" if stringers else "Slab &\nHaunch Weight", "kips/ft", 3),
        Column("Additional\nDC1S*", "kips/ft", 3),
    ]
    note = "* CTL's percentage of the beam's weight; DC1S from FCL and FDL is not in this column."
    yield Table("DEAD LOADS", columns, weights[changes].tolist(), [note])
    if stringers:
        types = get_args(LoadType)
        columns = [Column("No.", "", 0, "Stringer"), Column("Dist.", "ft", 3, "Stringer")]
        rows = [
            (stringer.number, stringer.x, *(reactions.get(load, 0.0) for load in types))
            for stringer, reactions in zip(stringers, dead.stringer_reactions, strict=True)
        ]
        columns += [Column(load, "kips", 3) for load in types]
        yield Table("STRINGER DEAD LOAD REACTIONS", columns, rows)


def _loads(tabulator: Tabulator) -> Iterator[tuple[str, str, Array]]:
    analysis = tabulator.analysis
    for load in analysis.dead.present(tuple(_TITLES)):
        name, kind = _TITLES[load]
        if load == "slab" and analysis.floorbeam.framing.stringers:
            name = "HAUNCH WEIGHT"
        yield name, kind, analysis.dead.effects[load]


def dead_effect_tables(tabulator: Tabulator) -> Iterator[Table]:
    layout = tabulator.analysis.layout
    columns = [Column("Moment", "k-ft", 1), Column("Shear", "kips", 2), Column("Deflect.", "in", 3)]
    for name, kind, effects in _loads(tabulator):
        if tabulator.wants("dead_effects"):
            cells = [effects[layout[quantity]] for quantity in ("moment", "shear", "deflection")]
            title = f"{name} ANALYSIS (UNFACTORED, {kind})"
            yield from tabulator.by_station(title, columns, [Layer(cells)])
        if tabulator.wants("dead_reactions"):
            yield Table(
                f"{name} ANALYSIS - REACTIONS",
                [
                    Column("Support No.", "", 0),
                    Column("Reaction", "kips", 2),
                    Column("Rotation", "radians", 6),
                ],
                list(
                    zip(
                        (1, 2),
                        effects[layout["reaction"]],
                        effects[layout["rotation"]],
                        strict=True,
                    )
                ),
            )
