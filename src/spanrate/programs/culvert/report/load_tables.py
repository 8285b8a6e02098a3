"""Tables of the model, its loads and their effects."""

from collections.abc import Iterator

from spanrate.programs.culvert.analysis.sections import development_length_ft
from spanrate.programs.culvert.checks.loads import LOAD_NAMES
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import pieces_of
from spanrate.report.document import Block, Cell, Column, Legend, Paragraph, Row, Table
from spanrate.results.result import Effects, Result

_QUANTITIES = (("moment", "kip-ft"), ("shear", "kip"), ("axial", "kip"))


def model_blocks(ratings: Ratings) -> list[Block]:
    culvert = ratings.strip.culvert
    return [Paragraph(_model_text(culvert), "MODEL"), _members(culvert), *_fills(ratings)]


def _model_text(culvert: Culvert) -> str:
    if culvert.hinged_ends:
        bottom = (
            "The bottom slab is at least as strong as the top slab, and is not rated."
            if any(bars.kind == "BS" for bars in culvert.bars)
            else "The bottom slab has no RFT: it is taken to match the top slab, and is not rated."
        )
        lines = [
            "The top slab is a continuous beam on the walls' centrelines, singly reinforced. Each"
            " exterior wall is pinned between its haunches and rated for moment with its thrust;"
            " its rating is scaled from the design load to other vehicles by gross weight.",
            f"{bottom} Nor are the interior walls.",
        ]
    else:
        base = (
            f" and {100 * culvert.bottom_fixity:g}% at the bottom. The box stands on a bearing"
            " pressure that varies linearly and balances its loads."
            if culvert.geometry.is_box
            else ", and all walls are pinned at their feet."
        )
        lines = [
            "The frame follows the centrelines, with gross sections, haunches and axial strain."
            f" The exterior walls' fixity is {100 * culvert.top_fixity:g}% at the top{base}"
        ]
    lines.append(
        "Slabs are measured from the left wall's centreline, and walls from their feet. Positive"
        " moment puts the inside face in tension, or an interior wall's right face. Axial force is"
        " positive in tension. Skew, headwalls, wingwalls and foundations are not modelled."
    )
    return "\n".join(lines)


def _members(culvert: Culvert) -> Table:
    rows: list[Row] = [
        (
            piece.member,
            piece.origin,
            piece.length,
            piece.thickness_in,
            "inside" if bars.inside else "outside",
            bars.area_in2,
            bars.depth_in,
            piece.origin + bars.start * piece.length,
            piece.origin + bars.end * piece.length,
            ""
            if (bars.start, bars.end) == (0, 1)
            else 12 * development_length_ft(culvert, piece, bars),
        )
        for piece in pieces_of(culvert.geometry, culvert.bars)
        for bars in piece.bars
    ]
    columns = [
        Column("Member", key=True, blank_repeats=True),
        Column("Start", "ft", 3, blank_repeats=True),
        Column("Length", "ft", 3, blank_repeats=True),
        Column("Thickness", "in", 2, blank_repeats=True),
        Column("Face", group="Bars"),
        Column("Area", "in2/ft", 3, "Bars"),
        Column("d", "in", 3, "Bars"),
        Column("From", "ft", 2, "Bars"),
        Column("To", "ft", 2, "Bars"),
        Column("Develop\nover", "in", 1, "Bars"),
    ]
    return Table("MEMBERS AND REINFORCEMENT", columns, rows)


def _fills(ratings: Ratings) -> Iterator[Table]:
    culvert, earth, wheels = ratings.strip.culvert, [], []
    deeper = culvert.soil.largest_lateral * culvert.geometry.centreline_height
    for survey in ratings.surveys:
        fill, spread = survey.factors.fill, survey.factors.spread
        loads = (fill.interaction, fill.earth, fill.top_pressure, fill.top_pressure + deeper)
        surcharge = None if fill.hides_traffic else float(fill.surcharge.value)
        earth.append((fill.depth, *(float(term.value) for term in loads), surcharge))
        if not fill.hides_traffic:
            sizes = (spread.length, spread.width, spread.lane_width, spread.impact)
            wheels.append((fill.depth, *(float(term.value) for term in sizes)))
    depth, lateral = Column("Fill", "ft", 2), "Largest lateral pressure EH"
    yield Table(
        "EARTH LOADS",
        [
            depth,
            Column("Interaction\nfactor", decimals=3),
            Column("Vertical EV", "kip/ft", 3),
            Column("Top", "kip/ft", 3, lateral),
            Column("Foot", "kip/ft", 3, lateral),
            Column("Surcharge LS", "kip/ft", 3),
        ],
        earth,
        ["A surcharge of N/A means that the fill is too deep for live load."],
    )
    if wheels:
        sizes_of = ("Axle length", "Axle width", "Lane width")
        columns = [depth, *(Column(name, "ft", 3) for name in sizes_of), Column("1 + IM", "", 3)]
        note = f"Trucks side by side: {ratings.traffic.trucks_side_by_side}."
        yield Table("SPREAD OF LIVE LOAD THROUGH THE FILL", columns, wheels, [note])


def effect_tables(result: Result, worst: Finding) -> list[Block]:
    """At the fill, and for the vehicle, of the lowest rating."""
    fill, vehicle = worst.factors.fill.depth, worst.case.vehicle.name
    by_member: dict[str, list[Effects]] = {}
    for effects in result.effects:
        if effects.fill == fill and effects.load in (*LOAD_NAMES, "LS", vehicle):
            by_member.setdefault(effects.member, []).append(effects)
    meanings = [*LOAD_NAMES.items(), ("LS", "live-load surcharge")]
    meanings.append((vehicle, "with dynamic allowance, distribution and multiple presence"))
    title = f"UNFACTORED EFFECTS UNDER {fill:g} FT OF FILL; THE JSON RESULT HAS ALL FILLS"
    blocks: list[Block] = [Legend(title, [(f"{load}:", text) for load, text in meanings])]
    for member, loads in by_member.items():
        for quantity, unit in _QUANTITIES:
            columns = [Column("At", "ft", 3)]
            values: list[list[Cell]] = [loads[0].x.tolist()]
            for effects in loads:
                is_live = effects.load == vehicle
                for extreme in ("max", "min") if is_live else ("max",):
                    columns.append(Column(effects.load + f"\n{extreme}" * is_live, unit, 3))
                    values.append(getattr(effects, f"{quantity}_{extreme}").tolist())
            if any(any(column) for column in values[1:]):
                name = "AXIAL FORCE" if quantity == "axial" else quantity.upper()
                rows = list(zip(*values, strict=True))
                blocks.append(Table(f"{member.upper()}: {name}", columns, rows))
    return blocks
