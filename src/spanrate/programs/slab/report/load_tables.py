"""Tables of the strips, the loads and their effects."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.loads.load_factors import STRENGTH_I
from spanrate.programs.slab.analysis.live_loads import deflecting_lanes
from spanrate.programs.slab.analysis.structure import OWN_WEIGHT, UNIT_LOAD, Structure
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.effects import (
    SPAN_OVER_DEFLECTION,
    Envelope,
    deflection_ratios,
    lane_part,
)
from spanrate.programs.slab.model import Strip
from spanrate.programs.slab.report.tabulate import PER_FOOT, Filled, along, filled
from spanrate.report.document import Cell, Column, Legend, Marked, Table
from spanrate.results.arrays import Array


def strip_tables(structure: Structure) -> Iterator[Table]:
    strips = structure.strips
    widths = [
        ("One lane loaded", strips.one_lane_width, "4.6.2.3-1"),
        ("Several lanes loaded", strips.multi_lane_width, "4.6.2.3-2"),
        ("Interior strip: the smaller of those", strips.interior_width, "4.6.2.3"),
        ("Fatigue, or a truck alone: 1.2 times one lane", strips.fatigue_width, "3.6.1.1.2"),
        ("Edge strip", strips.edge_width, "4.6.2.1.4b"),
        ("Roadway on the edge strip", strips.edge_roadway, "4.6.2.1.4b"),
    ]
    skew = "Moments are not reduced for skew."
    if strips.skew is not None:
        skew = f"Live-load moments are multiplied by {float(strips.skew.value):.3f} for skew."
    yield Table(
        "STRIP WIDTHS",
        [Column("Strip"), Column("Width", "ft", 3), Column("Article")],
        [(name, float(width.value), article) for name, width, article in widths],
        [
            "The widths are those of the shortest span. The edge strip carries one line of wheels,"
            " and the lane load over its share of the roadway.",
            skew,
        ],
    )
    loads = {"Railing": strips.railing, "Wearing surface": strips.wearing_surface}
    yield Table(
        "ADDED DEAD LOADS",
        [Column("Load"), *(Column(f"{strip.label.title()} strip", "ksf", 5) for strip in Strip)],
        [
            (name, *load.value.ravel().tolist())
            for name, load in (loads | {"Extra load": strips.extra}).items()
        ],
    )


def dead_load_table(assessment: Assessment) -> Table:
    sections, structure = assessment.sections, assessment.structure
    dead, columns = sections.dead, [filled(Column("Depth", "in", 2), sections.depth)]
    for case, group in ((OWN_WEIGHT, "Slab's own weight"), (UNIT_LOAD, "1 ksf on all spans")):
        inches = dead.deflection[case] * structure.dead_deflection_scale
        columns += [
            filled(Column("Moment", "kip-ft", 3, group), dead.moment[case]),
            filled(Column("Shear", "kip", 3, group), dead.shear[case]),
            filled(Column("Defl.", "in", 3, group), inches),
        ]
    note = (
        f"{PER_FOOT} They are unfactored. Deflections are downward, for the gross section and a"
        f" modulus of {structure.concrete.dead_modulus:.0f} ksi."
    )
    return along(sections, "DEAD LOAD AND UNIT LOAD EFFECTS", columns, [note])


def envelope_table(envelope: Envelope) -> Table:
    moments, loading = envelope.moments, envelope.loading
    codes = np.array([pattern.code.strip() for pattern in moments.patterns])
    marks = np.where(moments.in_lane > 0, np.char.add(" ", codes)[moments.lane_pattern], "")
    relieving = "neglected" if loading.neglects_relieving_axles else "counted"
    notes: list[str | Legend] = [
        f"Unfactored, for one lane with no presence factor; the axles are multiplied by"
        f" {loading.impact:g} for dynamic allowance, and those that relieve are {relieving}."
    ]
    if codes.any():
        entries = [(pattern.code, pattern.label) for pattern in moments.patterns]
        notes.append(Legend("Governing pattern:", [entry for entry in entries if entry[0].strip()]))
    columns = [
        *_extremes("Moment", "kip-ft", moments.in_lane, marks if codes.any() else None),
        *_extremes("Shear", "kip", envelope.shears.in_lane),
    ]
    return along(
        envelope.sections, "LIVE LOAD ENVELOPE", columns, notes, subtitle=loading.vehicle.name
    )


def lane_load_table(envelope: Envelope) -> Table:
    columns = [
        *_extremes("Moment", "kip-ft", lane_part(envelope.moments)),
        *_extremes("Shear", "kip", lane_part(envelope.shears)),
    ]
    note = "Unfactored, for one lane; the load covers whatever adds to each effect."
    name = envelope.loading.vehicle.name
    return along(envelope.sections, "LANE LOAD ALONE", columns, [note], subtitle=name)


def deflection_table(envelope: Envelope) -> Table:
    structure, inches = envelope.sections.structure, envelope.bridge_deflections
    ratios = deflection_ratios(envelope)
    columns = [
        filled(Column("Down", "in", 3), inches[0]),
        filled(Column("Up", "in", 3), -inches[1]),
        filled(
            Column("Span over\ndeflection", "", 0),
            ratios,
            np.where(ratios < SPAN_OVER_DEFLECTION, "*", ""),
        ),
    ]
    notes = [
        "The larger of the truck alone, and a quarter of it with the lane load (3.6.1.3.2). The"
        f" gross section of the whole width carries"
        f" {deflecting_lanes(structure, envelope.loading):g} lanes, multiple presence included,"
        f" with a modulus of {structure.concrete.live_modulus:.0f} ksi."
    ]
    if (ratios < SPAN_OVER_DEFLECTION).any():
        notes.append(f"* More than the optional limit of span / {SPAN_OVER_DEFLECTION}.")
    name = envelope.loading.vehicle.name
    return along(envelope.sections, "LIVE LOAD DEFLECTION", columns, notes, subtitle=name)


def reaction_table(assessment: Assessment, envelopes: Sequence[Envelope]) -> Table:
    dead = assessment.sections.dead.reactions
    rows: list[Sequence[Cell]] = [
        ("Slab's own weight", "kip/ft", *(Marked(r, "", 3) for r in dead[OWN_WEIGHT].tolist())),
        ("1 ksf on all spans", "kip/ft", *(Marked(r, "", 3) for r in dead[UNIT_LOAD].tolist())),
    ]
    for envelope in envelopes:
        for extreme, values in zip(("largest", "smallest"), envelope.reactions, strict=True):
            rows.append((f"{envelope.loading.vehicle.name}, {extreme}", "kip", *values.tolist()))
    supports = [Column(str(n + 1), "", 2, "Support") for n in range(dead.shape[1])]
    return Table(
        "REACTIONS",
        [Column("Load", key=True), Column("Unit", key=True), *supports],
        rows,
        ["Unfactored, upward. Live loads are for one lane, with dynamic allowance."],
    )


def shear_table(assessment: Assessment, envelope: Envelope) -> Table:
    sections = envelope.sections
    live = assessment.loads.design.load_factor * envelope.shears.on_strips.value
    total = sections.design_permanent_shear + live
    columns = [
        filled(Column("Slab\nweight", "kip", 2), STRENGTH_I.dc[0] * sections.dead.shear[OWN_WEIGHT])
    ]
    for strip in Strip:
        for name, values in (("live", live), ("total", total)):
            columns += _extremes(f"{strip.label.title()},\n{name}", "kip", values[strip], None, 2)
    note = (
        f"{PER_FOOT} They are factored for Strength I. A slab that is designed for moment by the"
        " strip method may be taken as adequate in shear (5.12.2.1), so shear is not rated."
    )
    name = envelope.loading.vehicle.name
    return along(sections, "SHEAR SUMMARY", columns, [note], subtitle=name)


def _extremes(
    group: str, unit: str, values: Array, marks: Array | None = None, decimals: int = 3
) -> list[Filled]:
    """`values` holds the largest, then the smallest turned over."""
    return [
        filled(
            Column(name, unit, decimals, group),
            sign * values[row],
            None if marks is None else marks[row],
        )
        for row, (name, sign) in enumerate((("Max.", 1), ("Min.", -1)))
    ]
