"""Tables of the bars: development, cut-offs, transverse steel and the schedule of a design."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.checks.required_steel import transverse_steel
from spanrate.programs.slab.design.schedule import schedule_of, splice_ft
from spanrate.programs.slab.model import FOOT, Bar, Face, Strip
from spanrate.report.document import Block, Cell, Column, Listing, Row, Table
from spanrate.spec.concrete.bars import BAR_SIZES

_BAR_COLUMNS = (
    Column("Strip", key=True, blank_repeats=True),
    Column("Face", key=True, blank_repeats=True),
    Column("Kind"),
    Column("Size", align="right"),
    Column("Spacing", "in", 2),
    Column("Start", "ft", 2),
    Column("End", "ft", 2),
)


def _bar_cells(bar: Bar) -> tuple[Cell, ...]:
    kind, size = "main" if bar.main else "cut", f"#{bar.size.number}"
    return bar.strip.label, bar.face.label, kind, size, bar.spacing, bar.start, bar.end


def development_table(structure: Structure) -> Table:
    diameters = np.array([size.diameter for size in BAR_SIZES.values()])
    depth = structure.profile.deepest_between(0.0, structure.profile.length)
    columns = [Column("Size", align="right")]
    cells: list[list[Cell]] = [[f"#{number}" for number in BAR_SIZES]]
    for face in reversed(Face):
        found = structure.anchorage.development(face, diameters, depth, None)
        feet, group = found.length.value / FOOT, f"{face.label.title()} bars"
        for heading, term in (
            ("Loca-\ntion", found.location),
            ("Coat-\ning", found.coating),
            ("Confine-\nment", found.confinement),
        ):
            columns.append(Column(heading, "", 2, group))
            cells.append(np.broadcast_to(term.value, feet.shape).tolist())
        columns += [Column("Develop", "ft", 3, group), Column("Splice", "ft", 3, group)]
        cells += [feet.tolist(), [splice_ft(structure, each) for each in feet.tolist()]]
    note = (
        f"By 5.10.8.2.1 and 5.10.8.4.3, with class {structure.slab.control.splice_class} splices."
        " The location and coating factors together are at most 1.7. Confinement is by cover alone"
        " here; each bar's own length, listed with its cut-offs, allows for its spacing too."
    )
    return Table("DEVELOPMENT AND SPLICE LENGTHS", columns, list(zip(*cells, strict=True)), [note])


def cut_off_table(structure: Structure) -> Table:
    bars = sorted(structure.reinforcement.bars, key=lambda p: (p.bar.strip, p.bar.face))
    rows: list[Row] = []
    for placed in bars:
        bar, first, last = placed.bar, placed.start_cut_off, placed.end_cut_off
        rows.append(
            (
                *_bar_cells(bar),
                100 * bar.effective,
                placed.development_length,
                "" if first is None else FOOT * (first - bar.start),
                "" if last is None else FOOT * (bar.end - last),
                "" if first is None else first,
                "" if last is None else last,
            )
        )
    columns = [
        *_BAR_COLUMNS,
        Column("Eff.", "%", 0),
        Column("ld", "ft", 2),
        *(Column(end, "in", 2, "Extension") for end in ("Start", "End")),
        *(Column(end, "ft", 2, "Theoretical\ncut-off") for end in ("Start", "End")),
    ]
    note = (
        "The extension is the largest of d, 15 bar diameters and span / 20. A bar counts for"
        " nothing up to and including its theoretical cut-off; past it, in proportion to its"
        " distance from the end over its development length, ld. An end with no cut-off is fully"
        " effective: it lies at a support, or meets another main bar."
    )
    return Table("BARS AND THEIR CUT-OFFS", columns, rows, [note])


def transverse_table(assessment: Assessment) -> Table:
    steel = transverse_steel(assessment.sections, assessment.required)
    return Table(
        "TRANSVERSE STEEL REQUIRED",
        [
            Column("Span", decimals=0),
            Column("Temperature", "in^2/ft", 3, "Top"),
            *(Column(name, "in^2/ft", 3, "Bottom") for name in ("Distribution", "Required")),
        ],
        [(n, each.temperature, each.distribution, each.bottom) for n, each in enumerate(steel, 1)],
        [
            "Distribution steel (5.12.2.1) is a share of the most steel that the span's interior"
            " strip requires at the bottom. Temperature steel (5.10.6) is for the span's greatest"
            " depth. The deck does not give transverse bars: compare these with the plans."
        ],
    )


def schedule_blocks(structure: Structure) -> Iterator[Block]:
    schedule = schedule_of(structure)
    rows: list[Row] = [
        (
            line.mark,
            *_bar_cells(line.bar),
            line.lap or "",
            line.bar.length + line.lap,
            line.count,
            line.weight,
        )
        for line in schedule
    ]
    rows += [(), ("Total", *[""] * (len(_BAR_COLUMNS) + 3), sum(line.weight for line in schedule))]
    per_foot = [sum(bar.weight for bar in structure.slab.bars if bar.strip is s) for s in Strip]
    yield Table(
        "BAR SCHEDULE",
        [
            Column("Mark", key=True),
            *_BAR_COLUMNS,
            Column("Lap", "ft", 2),
            Column("Length", "ft", 2),
            Column("Count", decimals=0),
            Column("Weight", "lb", 0),
        ],
        rows,
        [
            "Longitudinal bars of the whole bridge, both edges included. Cut bars alternate with"
            " the main bars. The lap joins a main bar to the next; anchorage beyond the end"
            " supports is not included.",
            f"Without laps, a foot of width holds {per_foot[0]:.0f} lb in the interior strip and"
            f" {per_foot[1]:.0f} lb in an edge strip.",
        ],
    )
    remark = "! To rate this design, set CTL's run type to R and add:"
    yield Listing("BAR COMMANDS", [remark, *(line.command for line in schedule)])
