"""The INPUT SUMMARY: the floorbeam as it was read, mirrored out and with defaults filled in."""

from collections.abc import Iterator

from spanrate.deck.commands import Deck
from spanrate.programs.common.input_tables import command_table
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.model.loading import Roadway
from spanrate.programs.floorbeam.report import input_summary_loads as loads
from spanrate.programs.floorbeam.report import input_summary_steel as steel
from spanrate.programs.floorbeam.report.input_summary_columns import feet, table, whole, yes_no
from spanrate.programs.floorbeam.sections.cross_section import STEEL_PCF
from spanrate.report.document import Block, Cell, Column, Table
from spanrate.spec.concrete_modulus import concrete_modulus, modular_ratio

_FROM_SUPPORT = "Left Support to"


def input_summary(deck: Deck, floorbeam: Floorbeam) -> Iterator[Block]:
    def as_entered(**titles: str) -> Iterator[Table]:
        """For commands that neither symmetry nor any rule changes."""
        return (command_table(deck, key, title=titles[key]) for key in titles if deck.has(key))

    yield from _control(deck, floorbeam)
    yield from as_entered(SID="STRUCTURE IDENTIFICATION", IDN="STRUCTURE NAME")
    yield from _geometry(floorbeam)
    yield from _lanes(floorbeam)
    yield from _framing(floorbeam)
    yield from steel.sections(floorbeam)
    yield from steel.holes_and_losses(floorbeam)
    yield from as_entered(SLB="SLAB PROPERTIES")
    yield _calculated_slab(floorbeam)
    yield from loads.load_factors(floorbeam)
    yield from loads.permanent_loads(floorbeam)
    yield from loads.live_load_placement(deck, floorbeam)
    yield from as_entered(
        SLL="SPECIAL LIVE LOADING",
        SAL="SPECIAL AXLE LOAD",
        VEH="RATING VEHICLES",
        RAT="RATING CONDITIONS",
        FTL="FATIGUE LIFE",
        FGV="FATIGUE GROSS VEHICLE",
    )
    yield from steel.fatigue_points(floorbeam)
    yield from steel.bracing(floorbeam)
    yield from steel.stiffeners(floorbeam)
    yield from as_entered(SCS="STUD SHEAR CONNECTORS", SCC="CHANNEL SHEAR CONNECTORS")
    yield _one_row(
        "SYSTEM SETTINGS",
        (Column("Steel\nWeight", "lbf/ft^3", 2), STEEL_PCF),
        (Column("Include Flange\nin Haunch Weight"), yes_no(True)),
    )


def _one_row(title: str, *entries: tuple[Column, Cell]) -> Table:
    return Table(title, [column for column, _ in entries], [[cell for _, cell in entries]])


def _factor(heading: str) -> Column:
    return Column(heading, decimals=3)


def _control(deck: Deck, floorbeam: Floorbeam) -> Iterator[Table]:
    ctl, framing, live = deck.one("CTL"), floorbeam.framing, floorbeam.live
    importance, ductility, redundancy = floorbeam.load_modifiers
    yield _one_row(
        "CONTROL PARAMETERS",
        (Column("Units"), ctl.text("units")),
        (whole("Number of\nFloorbeams"), len(framing.spacings) + 1),
        (whole("Floorbeam\nNumber"), framing.floorbeam_number),
        (Column("Type of\nFloorbeam"), steel.SECTION_NAMES[floorbeam.section_type]),
        (Column("Type of\nSupport"), floorbeam.geometry.support_type.upper()),
        (Column("Framing\nType"), "STRINGERS" if framing.stringers else "NO STRINGERS"),
        (whole("No. of\nStringers"), len(framing.stringers)),
    )
    yield _one_row(
        "",
        (Column("Symmetry"), yes_no(ctl.flag("symmetry"))),
        (Column("Lane\nDefin."), "PROGRAM" if isinstance(live.lanes, Roadway) else "USER"),
        (whole("Single\nLane\nADTT"), live.single_lane_adtt),
        (_factor("Multiple\nPresence\nFactor Adj."), ctl.real("presence_adjustment")),
        (Column("Live Load\nCode"), live.code),
        (_factor("Dynamic Load\nAllowance"), live.allowance.design),
        (_factor("Fatigue\nDynamic Load\nAllowance"), live.allowance.fatigue),
    )
    yield _one_row(
        "",
        (_factor("Impor.\nFactor"), importance),
        (_factor("Duct.\nFactor"), ductility),
        (_factor("Redun.\nFactor"), redundancy),
        (whole("Analysis\nPoints"), ctl.integer("output_points")),
        (_factor("Permit Vehicle\nDynamic Load\nAllowance"), live.allowance.permit),
        (Column("DC1S\nPercentage", decimals=2), ctl.real("attachment_percent")),
        (Column("Check\nAppendix\nA"), yes_no(floorbeam.use_appendix_a6)),
        (Column("Automatic\nBrace Points\nat Supports"), yes_no(ctl.flag("brace_supports"))),
    )
    if ctl.flag("symmetry"):
        note = "The lanes, sidewalk loads or fixities do not mirror, so both halves are reported."
        yield Table(
            "SYMMETRICAL POINT",
            [feet("Span\nDist.")],
            [[floorbeam.geometry.span / 2]],
            [] if floorbeam.symmetric else [note],
        )


def _geometry(floorbeam: Floorbeam) -> Iterator[Table]:
    geometry, live = floorbeam.geometry, floorbeam.live
    deck_edge, overhang = f"{_FROM_SUPPORT}\nDeck Edge", f"{_FROM_SUPPORT}\nOverhang End"
    right_tip = geometry.right_end if geometry.right_end > geometry.span else None
    yield _one_row(
        "FLOORBEAM GEOMETRY",
        (feet("Right\nSupport"), geometry.span),
        (feet("Left", deck_edge), geometry.left_deck_edge),
        (feet("Right", deck_edge), geometry.right_deck_edge),
        (feet("Left", overhang), geometry.left_end or None),
        (feet("Right", overhang), right_tip),
        (feet("Gage\nDistance"), live.gage),
        (feet("Passing\nDistance"), live.passing_distance),
        (Column("Staggered\nDiaphragms"), yes_no(floorbeam.bracing.staggered_diaphragms)),
    )
    entries: list[tuple[Column, Cell]] = []
    for walk in live.sidewalks:
        group = f"{_FROM_SUPPORT}\n{walk.side.title()} Sidewalk Edge"
        entries += [(feet("Left", group), walk.left), (feet("Right", group), walk.right)]
    if entries:
        yield _one_row("", *entries)


def _lanes(floorbeam: Floorbeam) -> Iterator[Table]:
    live = floorbeam.live
    curbs: list[tuple[Column, Cell]] = []
    for case, lanes in (("without", live.lanes), ("with", live.lanes_with_sidewalks)):
        if isinstance(lanes, Roadway):
            group = f"({case} Sidewalk)\n{_FROM_SUPPORT}"
            curbs.append((feet("Left Curb", group), lanes.left_curb))
            curbs.append((feet("Right Curb", group), lanes.right_curb))
        elif lanes:
            yield from table(
                f"USER-DEFINED LANES ({case.upper()} SIDEWALK)",
                [whole("Lane No."), feet("Left Edge"), feet("Right Edge")],
                ([lane.number, lane.left, lane.right] for lane in lanes),
            )
    if isinstance(live.lanes, Roadway):
        width = feet("Lane\nWidth"), live.lanes.lane_width
        yield _one_row("PROGRAM DEFINED LANES", width, *curbs)


def _framing(floorbeam: Floorbeam) -> Iterator[Table]:
    framing = floorbeam.framing
    bays = enumerate(zip(framing.spacings, framing.continuous, strict=True), 1)
    yield from table(
        "FLOORBEAM SPACING",
        [whole("Floorbeam\nNo."), feet("Spacing"), Column("Continuous\nStringers")],
        (
            [number, spacing, yes_no(continuous) if framing.stringers and number > 1 else None]
            for number, (spacing, continuous) in bays
        ),
    )
    yield from table(
        "STRINGER LOCATION",
        [whole("Stringer\nNo."), feet("Location")],
        ([stringer.number, stringer.x] for stringer in framing.stringers),
    )
    yield from table(
        "USER-DEFINED ANALYSIS POINTS", [feet("Distance")], ([x] for x in floorbeam.user_points)
    )


def _calculated_slab(floorbeam: Floorbeam) -> Table:
    modulus = concrete_modulus(floorbeam.slab.fc, floorbeam.slab.modulus_density_pcf)
    return _one_row(
        "CALCULATED SLAB PROPERTIES",
        (Column("Concrete\nE", "ksi", 0), modulus),
        (whole("Modular\nRatio, n"), modular_ratio(floorbeam.steel_modulus, modulus)),
    )
