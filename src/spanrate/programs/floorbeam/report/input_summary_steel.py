"""The input summary's tables of the steel: sections, losses, braces and stiffeners."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from spanrate.programs.floorbeam.model.details import Stiffener
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.model.steel import Plate, SectionRange
from spanrate.programs.floorbeam.reader.axis import overlap
from spanrate.programs.floorbeam.report.input_summary_columns import (
    DISTANCE,
    RANGE,
    feet,
    inches,
    ksi,
    table,
    whole,
    yes_no,
)
from spanrate.report.document import Cell, Column, Table

SECTION_NAMES = {"rolled": "ROLLED BEAM", "plate": "PLATE GIRDER", "built-up": "BUILT-UP"}
_ELEMENTS = {
    "TP": "TOP PLATE",
    "TF": "TOP FLANGE",
    "W": "WEB",
    "BF": "BOTTOM FLANGE",
    "BP": "BOTTOM PLATE",
    "TR": "TOP RIGHT ANGLE",
    "TL": "TOP LEFT ANGLE",
    "BR": "BOTTOM RIGHT ANGLE",
    "BL": "BOTTOM LEFT ANGLE",
}
_FACES = {"T": "TOP", "B": "BOTTOM", "L": "LEFT", "R": "RIGHT", "X": "HORIZ. LEG", "Y": "VERT. LEG"}
_MATERIAL = whole("Matl.\nID\nNo.")
_HEAD = (*RANGE, _MATERIAL, Column("L\nO\nS\nS"), Column("H\nO\nL\nE"))
_VARY = Column("V\nA\nR\nY")
_WEB = (inches("Web\nDepth"), inches("Web\nThick.", decimals=4))
_DECK = (
    inches("Haunch\nDepth"),
    Column("Deck\nReinf.\nArea", "in^2/ft", 3),
    inches("Reinf.\nC.G.\nDist."),
)
_WEB_NOTE = "Web depth is at the end of the range. VARY is S for a taper and P for a parabola."
_TYPE = Column("Stiff.\nType*")
_SIZES = (
    inches("Proj.\nWidth"),
    inches("Stiff.\nThick."),
    ksi("Yield\nStrength"),
    inches("Web\nLeg\nLength"),
)
_TYPE_NOTE = "* S on one side or P a pair; then P plate or A angle."


def sections(floorbeam: Floorbeam) -> Iterator[Table]:
    yield from _materials(floorbeam)
    yield from _shapes(floorbeam)
    ranges = floorbeam.sections
    heads = [_head(floorbeam, section) for section in ranges]
    rows = list(zip(heads, ranges, strict=True))
    plates = _plate_columns("Cover Plate" if floorbeam.section_type == "rolled" else "Plate")
    name = SECTION_NAMES[floorbeam.section_type]
    first, second = (f"{name} PROPERTIES, PART {n} of 2" for n in (1, 2))
    if floorbeam.section_type == "built-up":
        legs = [inches(size, "Angle") for size in ("Vert.\nLeg", "Horiz.\nLeg")]
        yield Table(
            first,
            [*_HEAD, _VARY, *legs, inches("Thick.", "Angle", 4), *_WEB],
            [
                [*head, _variation(s), a.vertical_leg, a.horizontal_leg, a.thickness, *_web(s)]
                for head, s in rows
                if (a := s.angles)
            ],
            [_WEB_NOTE],
        )
        yield Table(
            second,
            [*RANGE, *plates, *_DECK],
            [[s.start, s.end, *_plates(s), *_deck(s)] for s in ranges],
        )
        return
    if floorbeam.section_type == "rolled":
        yield Table(
            first,
            [*_HEAD, Column("Rolled\nBeam\nDesignat."), *plates],
            [[*head, s.shape.designation, *_plates(s)] for head, s in rows if s.shape],
        )
    else:
        yield Table(
            first,
            [*_HEAD, _VARY, *_WEB, *plates],
            [[*head, _variation(s), *_web(s), *_plates(s)] for head, s in rows],
            [_WEB_NOTE],
        )
    yield Table(second, [*RANGE, *_DECK], [[s.start, s.end, *_deck(s)] for s in ranges])


def _head(floorbeam: Floorbeam, section: SectionRange) -> list[Cell]:
    lost = any(overlap(loss, section) for loss in floorbeam.losses)
    holed = any(overlap(holes, section) for holes in floorbeam.holes)
    return [section.start, section.end, section.material_number, "L" * lost, "H" * holed]


def _variation(section: SectionRange) -> str:
    web = section.web_depth
    return ("P" if web.parabolic else "S") if web.varies else ""


def _web(section: SectionRange) -> list[float]:
    return [section.web_depth.at(section.end), section.web_thickness]


def _plate_columns(kind: str) -> list[Column]:
    sizes = ("Width", "Thick.")
    return [inches(size, f"{side}\n{kind}", 4) for side in ("Top", "Bottom") for size in sizes]


def _plates(section: SectionRange) -> list[float]:
    plates = (plate or Plate(0.0, 0.0) for plate in (section.top_plate, section.bottom_plate))
    return [size for plate in plates for size in (plate.width, plate.thickness)]


def _deck(section: SectionRange) -> list[float]:
    return [section.haunch, section.deck_steel_in2_per_ft, section.deck_steel_depth]


def _materials(floorbeam: Floorbeam) -> Iterator[Table]:
    used = dict.fromkeys((section.material_number, section.steel) for section in floorbeam.sections)
    if floorbeam.section_type == "rolled":
        beam = "Rolled Beam and\nCover Plates"
        columns = {"web_fy": ksi("Fy", beam), "top_fu": ksi("Fu", beam)}
    else:
        columns = {"web_fy": ksi("Web\nFy")} | {
            f"{side}_{strength}": ksi(f"{side.title()}\n{strength.title()}", "Flange Plate")
            for strength in ("fy", "fu")
            for side in ("top", "bottom")
        }
    if floorbeam.section_type == "plate":
        columns["weld_strength"] = ksi("Classification\nStrength of\nWeld Metal")
    action = "COMPOSITE" if floorbeam.composite else "NONCOMPOSITE"
    return table(
        "MATERIAL PROPERTIES",
        [_MATERIAL, Column("Noncomposite/\nComposite"), *columns.values()],
        (
            [number, action, *(getattr(steel, name) for name in columns)]
            for number, steel in sorted(used, key=lambda pair: pair[0])
        ),
        ["These are the strengths that count, after defaults and any reduction."],
    )


def _shapes(floorbeam: Floorbeam) -> Iterator[Table]:
    shapes = dict.fromkeys(section.shape for section in floorbeam.sections if section.shape)
    yield from table(
        "ROLLED BEAM DIMENSIONS, PART 1 of 2",
        [
            Column("Designation"),
            inches("Nominal\nDepth", decimals=0),
            Column("Nominal\nWeight", "lb/ft", 1),
            Column("Moment of\nInertia", "in^4", 1),
            Column("Area", "in^2", 2),
        ],
        ([s.designation, s.nominal_depth, s.weight_plf, s.inertia, s.area] for s in shapes),
    )
    yield from table(
        "ROLLED BEAM DIMENSIONS, PART 2 of 2",
        [
            Column("Designation"),
            inches("Flange\nWidth"),
            inches("Flange\nThickness", decimals=4),
            inches("Beam\nDepth"),
            inches("Web\nThickness", decimals=4),
            inches('Distance\n"k"', decimals=4),
        ],
        (
            [s.designation, s.flange_width, s.flange_thickness, s.depth, s.web_thickness, s.k]
            for s in shapes
        ),
    )


def holes_and_losses(floorbeam: Floorbeam) -> Iterator[Table]:
    yield from table(
        "SECTION HOLES",
        [
            *RANGE,
            Column("Type\nof\nHole"),
            inches("Distance\nto 1st\nHole"),
            inches("Width\nof\nHoles"),
            whole("No.\nof\nHoles"),
            inches("Hole\nSpacing"),
        ],
        (
            [
                *(row.start, row.end, row.flange.upper(), row.centres[0], row.diameter),
                len(row.centres),
                row.centres[1] - row.centres[0] if len(row.centres) > 1 else None,
            ]
            for row in floorbeam.holes
        ),
    )
    yield from table(
        "SECTION LOSSES",
        [
            *RANGE,
            Column("Loss Type"),
            Column("Location"),
            inches("Distance"),
            inches("Width"),
            inches("Thick.", decimals=4),
        ],
        (
            [s.start, s.end, _ELEMENTS[s.element], _FACES[s.face], s.centre, s.width, s.thickness]
            for s in floorbeam.losses
        ),
    )


def fatigue_points(floorbeam: Floorbeam) -> Iterator[Table]:
    return table(
        "FATIGUE POINTS",
        [feet("Dist. 1"), inches("Dist. 2"), Column("Category"), inches("Fillet\nWeld")],
        ([d.x, d.height, d.category, d.weld_throat] for d in floorbeam.fatigue_details),
    )


def bracing(floorbeam: Floorbeam) -> Iterator[Table]:
    yield from table(
        "BRACE POINTS", [*RANGE, feet("Brace\nSpacing")], _even_runs(floorbeam.bracing.points)
    )
    yield Table(
        "CONTINUOUS BRACE",
        [Column("Continuously Braced\nTop Flange")],
        [[yes_no(floorbeam.bracing.top_flange_continuous)]],
    )


def _even_runs(points: Sequence[float]) -> Iterator[list[float]]:
    for spacing, group in groupby(pairwise(points), lambda pair: round(pair[1] - pair[0], 6)):
        lengths = list(group)
        yield [lengths[0][0], lengths[-1][1], spacing]


def stiffeners(floorbeam: Floorbeam) -> Iterator[Table]:
    yield from table(
        "TRANSVERSE STIFFENERS",
        [*RANGE, _TYPE, inches("Stiff.\nSpacing", decimals=2), *_SIZES],
        (
            [s.start, s.end, _type(s.stiffener), 12 * s.spacing_ft, *_sizes(s.stiffener)]
            for s in floorbeam.transverse_stiffeners
        ),
        [_TYPE_NOTE],
    )
    yield from table(
        "LONGITUDINAL STIFFENERS",
        [*RANGE, _TYPE, inches("Dist.\nfrom\nFlange"), Column("Flange"), *_SIZES],
        (
            [
                *(s.start, s.end, _type(s.stiffener), s.distance, s.measured_from.upper()),
                *_sizes(s.stiffener),
            ]
            for s in floorbeam.longitudinal_stiffeners
        ),
        [_TYPE_NOTE],
    )
    yield from table(
        "BEARING STIFFENERS",
        [
            DISTANCE,
            _TYPE,
            whole("Number\nof\nPairs"),
            inches("Spacing\nBetween\nPairs"),
            inches("Clearance"),
            inches("Bearing\nContact\nWidth"),
            *_SIZES,
        ],
        (
            [
                s.x,
                f"{'W' if s.welded else 'B'} {_form(s.stiffener)}",
                *(s.pairs, s.pair_spacing or None, s.clearance, s.contact_width),
                *_sizes(s.stiffener),
            ]
            for s in floorbeam.bearing_stiffeners
        ),
        ["* W welded or B bolted; then P plate or A angle."],
    )


def _form(stiffener: Stiffener) -> str:
    return "A" if stiffener.web_leg else "P"


def _type(stiffener: Stiffener) -> str:
    return f"{'P' if stiffener.paired else 'S'} {_form(stiffener)}"


def _sizes(stiffener: Stiffener) -> list[Cell]:
    return [stiffener.width, stiffener.thickness, stiffener.fy, stiffener.web_leg or None]
