"""The twelve example floorbeams, typed again from their decks. Sections are the FBLRFD manual's."""

from dataclasses import replace
from functools import cache

import numpy as np

from tests.validation.floorbeam_by_hand import Plate, built_up, girder
from tests.validation.floorbeam_derivation import DESIGN, EMERGENCY, PERMIT, TRUCK, Loading
from tests.validation.floorbeam_effects import Floorbeam
from tests.validation.floorbeam_lane_reactions import Floor, Special
from tests.validation.floorbeam_sections import Section, rolled

CONCRETE = 0.150 / 12  # ksf an inch


def mirrored(span, *places):
    return tuple(sorted({round(x, 5) for place in places for x in (place, span - place)}))


def on_stringers(span, places, **reactions):
    """Point loads by kind, from the reactions of the stringers in the left half."""
    return {
        kind: [(x, p) for a, p in zip(places, sizes, strict=True) for x in mirrored(span, a)]
        for kind, sizes in reactions.items()
    }


def uniform(start, end, size):
    return start, end, size, size


def slab_width(span, slab, x, overhang):
    """3.3.1 and 3.3.2, in inches. The floorbeams' spacing never governs here."""
    return min(12 * (2 * overhang if x < 0 else span) / 5, 12 * slab)


@cache
def welded(d, tw, top, bottom, fyw, width, haunch, bars, slab, cover):
    deck = {"composite": True, "haunch": haunch, "bars": bars, "slab_width": width}
    return Section.of(girder(d, tw, top, bottom, (fyw, 50, 50), **deck), slab=slab, cover=cover)


def plate_girder():
    floor, places = Floor((45,) * 4, 2, continuous=True), (-7.33, 0, 8.5, 18.5, 28.5)

    def section_at(x):
        x = min(x, 67 - x)
        if x < 0:
            steel = np.interp(x, [-7.75, -3.167], [27, 51]).item(), 0.5625, (14, 0.75), (14, 1)
        else:
            steel = 51, 0.8125, *(((18, 2), (27, 2.5)) if x < 17.5 else ((18, 2.5), (27, 3)))
        return welded(*steel, 36, slab_width(67, 8.5, x, 7.833), 2.5, 0.775, 8.5, 4.5)

    per_foot = {
        "DC1": (0.964, 1.198, 1.364, 1.463, 1.463),
        "DC2": (0.075, 0.328, 0.253, 0, 0),
        "FWS": (0.333, 0.333, 0.463, 0.5, 0.5),
        "PDC2": (0.192, 0.191, 0, 0, 0),
        "PFWS": (-0.333, -0.333, -0.067, 0, 0),
    }
    reactions = {kind: floor.area() * np.array(sizes) for kind, sizes in per_foot.items()}
    return Floorbeam(
        span=67,
        overhang=7.833,
        continuous=True,
        floor=floor,
        stringers=mirrored(67, *places),
        section_at=section_at,
        changes=mirrored(67, -7.75, -3.167, 17.5),
        braces=mirrored(67, -7.833, *places),
        stiffeners=mirrored(67, -7.75, -5.4585, -3.167, *np.linspace(0, 67, 12)),
        point_loads=on_stringers(67, places, **reactions),
        roadways=(
            [(edge, edge + 11) for edge in (-9.833, 2.5, 18, 32, 46, 60)],
            [(edge, edge + 11) for edge in (10.17, 21.17, 32.17, 43.17)],
        ),
        sidewalks=((-10.33, 5), (62, 77.33)),
    )


def mixed_lanes():
    floor, places = Floor((45,) * 4, 2, continuous=True), (-7, 0, 10, 20, 30)

    def section_at(x):
        x = min(x, 70 - x)
        steel = 0.8125, (20, 2.5), (27, 3), 36
        if x < 18:
            steel = (0.5625, (14, 0.75), (14, 1), 36) if x < 0 else (0.8125, (18, 2), (27, 2.5), 50)
        return welded(55, *steel, slab_width(70, 8.5, x, 8), 0, 0.775, 8.5, 3.5)

    per_foot = {
        "DC1": (0.688, 1.272, 1.448, 1.463, 1.463),
        "DC2": (0.075, 0.328, 0.253, 0, 0),
        "FWS": (0.225, 0.225, 0.5, 0.5, 0.5),
    }
    reactions = {kind: floor.area() * np.array(sizes) for kind, sizes in per_foot.items()}
    return Floorbeam(
        span=70,
        overhang=8,
        floor=floor,
        stringers=mirrored(70, *places),
        section_at=section_at,
        changes=mirrored(70, 18),
        braces=mirrored(70, -8, *places),
        point_loads=on_stringers(70, places, **reactions),
        roadways=([(edge, edge + 14) for edge in range(-7, 64, 14)],),
        gage=7,
        clear=3,
    )


def haunched():
    floor, places = Floor((25,) * 5, 3, continuous=True), (-9, 0, 9.6, 19.2)

    def section_at(x):
        x = min(x, 48 - x)
        if x < 0:  # 6.16.8
            steel = 30 + 40 * (max(x + 9, 0) / 9) ** 2, 0.5, (14, 0.875), (14, 1)
        else:
            steel = 70, 0.4375, *(((16, 0.875), (18, 1.125)) if x < 9.6 else ((16, 1), (18, 1.5)))
        return welded(*steel, 50, slab_width(48, 8, x, 10), 2, 0.8, 8, 3.5)

    whole = floor.area()
    reactions = {
        "DC1": whole * np.array([0.8, 1.1 + 0.01, 1.1, 1.1]),
        "DC2": (whole * 0.52, 0, 0, 0),
        "FWS": whole * np.array([0.14, 0.28, 0.29, 0.29]),
        "MC1": (0, 0.03 * floor.area(30, 70), 0, 0),
        "MC2": (0, 0, whole * 0.04, 3),
    }
    return Floorbeam(
        span=48,
        overhang=10,
        continuous=True,
        floor=floor,
        stringers=mirrored(48, *places),
        section_at=section_at,
        braces=mirrored(48, -10, *places),
        stiffeners=mirrored(48, -9, -6, -3, *np.linspace(0, 24, 6)),
        long_stiffener=lambda x: 14 if 0 < x < 48 else None,
        point_loads=on_stringers(48, places, **reactions),
        spread_loads={
            "DC1": [uniform(0, 48, 0.02)],
            "DC2": [uniform(-10, -9, 0.1), uniform(57, 58, 0.1)],
            "MC1": [uniform(0, 48, 0.05)],
            "MC2": [(-9, 0, 0.02, 0.06), (48, 57, 0.06, 0.02)],
        },
        roadways=((-9, 57),),
    )


@cache
def riveted(plate, web_loss, flange_loss, holes):
    shape = built_up(42, 0.4375, (6, 6, 0.625), (13, plate), fy=33)
    gross = net = shape.bottom.area
    if web_loss:  # 3.3.6: spread over the web's depth
        thinner = shape.web._replace(width=0.4375 - 10 * 0.125 / 42)
        shape = shape.less(Plate(-0.125, 10, plate + 7, 33), web=thinner)
    if flange_loss:
        shape = shape.less(Plate(-7, 0.1875, 0, 33), Plate(-4, 0.125, plate + 0.5, 33))
        net -= 7 * 0.1875 + 4 * 0.125
    net -= 2 * 0.9375 * (plate + 0.625)
    fracture = 0.84 * net / gross * 60 if holes else None
    return Section.of(shape, kind="built-up", shear_depth=42 - 2 * 4.5, fracture=fracture)


def built_up_floorbeam():
    places = (1.5, 6, 10.5, 15)

    def section_at(x):
        x = min(x, 30 - x)
        return riveted(0.5 if x < 5 else 0.875, x < 3, 6 < x < 12, x > 9)

    first_stage = (20 * 0.5, 20 * 0.52 + 0.4 / 2, 20 * 0.52, 20 * 0.52)
    return Floorbeam(
        span=30,
        floor=Floor((20,) * 6, 3),
        stringers=mirrored(30, *places),
        section_at=section_at,
        changes=mirrored(30, 5),
        braces=mirrored(30, 0, *places),
        top_braced=False,
        stiffeners=tuple(range(0, 31, 3)),
        point_loads=on_stringers(30, places, DC1=first_stage, DC2=(20 * 0.25, 0, 0, 0)),
        steel_extra=0.05,
        roadways=((1.5, 28.5),),
    )


def rolled_beam():
    w24x68 = 68, 20.1, 1830, 23.7, 8.97, 0.585, 0.415
    bare, plated = rolled(*w24x68), rolled(*w24x68, plate=(10, 0.75))
    return Floorbeam(
        span=25,
        fixity=(0.3, 0.5),
        floor=Floor((10, 16, 16, 10), 3),
        section_at=lambda x: plated if 5 < x < 20 else bare,
        changes=(11, 14),  # where the live moment peaks
        braces=(0, 12.5, 25),
        top_braced=False,
        spread_loads={
            "DC1": [uniform(0, 25, 9.5 * CONCRETE * 16 + 0.24)],
            "FWS": [uniform(0, 25, 0.81)],
        },
        roadways=((0, 25),),
    )


def close_spacing():
    section = rolled(76, 22.37, 2096.4, 23.91, 8.985, 0.682, 0.44, fy=33)
    return Floorbeam(
        span=22,
        floor=Floor((5,) * 8, 5),
        section_at=lambda x: section,
        changes=(9.5, 12.5),  # where the live moment peaks
        spread_loads={"DC1": [uniform(0, 22, 8 * CONCRETE * 5)]},
        roadways=((1.5, 20.5),),
    )


def w33x141(number=2):
    """The 32-ft floorbeam of six examples. The first floorbeam has slab on one side (3.3.2)."""
    sides = 1 if number == 1 else 2
    deck = {"composite": True, "haunch": 1.5, "slab": 9.5, "slab_width": sides * 38.4}
    section = rolled(141, 41.5, 7450, 33.3, 11.5, 0.96, 0.605, **deck)
    return Floorbeam(
        span=32,
        floor=Floor((12,) * 3, number),
        section_at=lambda x: section,
        changes=tuple(range(12, 21)),  # the moment peaks between the twentieth points
        spread_loads={
            "DC1": [uniform(0, 32, 10 * CONCRETE * 6 * sides)],
            "FWS": [uniform(0, 32, 0.36)],
            "PDC2": [uniform(0, 6, 0.9)],
            "PFWS": [uniform(0, 6, -0.36)],
        },
        roadways=((1.5, 30.5), (6, 30.5)),
    )


def each(levels, *names):
    return [Loading(name, levels) for name in names]


# Table 2.4-1.
CODE_A = each(DESIGN, "PHL-93") + each(PERMIT, "P-82")
CODE_A += each(TRUCK, "ML-80", "HS20", "H20", "TK527")
CODE_B = each(DESIGN, "HL-93") + each(TRUCK, "HS20", "H20")
CODE_H = each(EMERGENCY, "EV2", "EV3", "SU6TV")

LEGAL = {"legal": {"Strength I": 1.30, "Service II": 1.30}}  # at an ADTT of 800
SEMITRAILER = Special((10, 15.75, 15.75, 15.75, 15.75), (11, 4, 22, 4), increase=1.03)
CRANE = Special((20, 20, 22, 22), (5.5, 8, 5.5))
LOWBOY = Special((14, 22, 22, 20, 20, 20), (15, 4.5, 32, 4.5, 4.5), 1.03, 0.2, impact=1.20)
BESIDE_SIDEWALK = replace(w33x141(), sidewalks=((0, 6),))

EXAMPLES = {
    "built-up": (built_up_floorbeam(), each(TRUCK, "ML-80")),
    "close-spacing": (close_spacing(), each(TRUCK, "TK527")),
    "emergency": (
        w33x141(),
        CODE_H + [Loading(name, LEGAL, condition=0.95) for name in ("SU7", "TYPE3S2")],
    ),
    "end-floorbeam": (w33x141(1), CODE_A),
    "haunched": (haunched(), CODE_B),
    "mixed-lanes": (
        mixed_lanes(),
        [Loading("P-82", PERMIT, lanes=(1, 6), beside=("HL-93", (2, 3, 4, 5)), presence=1.0)],
    ),
    "permit-routing": (w33x141(), each(PERMIT, "P-82")),
    "plate-girder": (plate_girder(), CODE_A),
    "rolled-beam": (rolled_beam(), [Loading("SLL1", TRUCK, SEMITRAILER)]),
    "sidewalk": (BESIDE_SIDEWALK, CODE_H),
    "special-loads": (
        BESIDE_SIDEWALK,
        [
            Loading("SLL1", TRUCK, CRANE),
            Loading("SLL2", {"operating": {"Strength II": 1.2, "Service IIA": 1.0}}, LOWBOY),
        ],
    ),
    "two-loads": (
        replace(w33x141(), roadways=([(4, 16), (16, 28)],)),
        [Loading("EV3", EMERGENCY, lanes=(1,), beside=("HS20", (2,)))],
    ),
}
