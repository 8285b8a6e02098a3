"""The example culverts' ratings, worked a second time from the reference texts.

The working is in `culvert_frame.py`, `culvert_sections.py` and `culvert_derivation.py`. It finds
the governing fill, section and truck position for itself.
"""

from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

import spanrate
from tests.validation.culvert_derivation import MOMENT, SHEAR, Crossing, governing, hinged_wall
from tests.validation.culvert_frame import Culvert
from tests.validation.culvert_sections import Steel
from tests.validation.rating_trucks import AASHTO_LEGAL, CRANE_COMMANDS, FLORIDA_LEGAL

EXAMPLES = Path(__file__).parents[2] / "examples"
TOLERANCE = 0.003

# AASHTO 5.10.8.2.1 for a No. 7 bar: 2.4 db fy / sqrt(f'c), times the least confinement factor.
CORNER_BAR_DEVELOPMENT = 2.4 * 0.875 * 60 / 5**0.5 * 0.4 / 12
CULVERTS = {
    "culvert-hinged": Culvert(
        model="hinged",
        cells=3,
        span=9,
        height=3,
        thickness={"TS": 9.5, "BS": 9.5, "EW": 7, "IW": 8},
        haunch=(2, 4),
        fc=3,
        fy=40,
        steel={"TS": (Steel(0.96, 7.875),) * 2, "EW": (Steel(0.20, 5.5), Steel(0, 5.5))},
        intervals=40,
    ),
    "culvert-three-sided": Culvert(
        model="three-sided",
        cells=1,
        span=20,
        height=8,
        thickness={"TS": 14, "BS": 0, "EW": 12, "IW": 0},
        haunch=(12, 0),
        fc=5,
        fy=60,
        steel={
            "TS": (Steel(1.20, 12), Steel(1.20, 11.5, 0.3, CORNER_BAR_DEVELOPMENT)),
            "EW": (Steel(0.31, 9.7), Steel(1.20, 9.5)),
        },
        surfacing=0.035,
        condition=0.95,
        intervals=40,
    ),
    "culvert-six-cell": Culvert(
        model="box",
        cells=6,
        span=10,
        height=8,
        thickness={"TS": 16, "BS": 16, "EW": 14, "IW": 14},
        haunch=(6, 6),
        fc=4,
        fy=60,
        steel={
            "TS": (Steel(1.20, 14), Steel(1.20, 13.5)),
            "BS": (Steel(0.88, 13.6), Steel(0.88, 12.6)),
            "EW": (Steel(0.60, 11.6), Steel(0.88, 11.6)),
            "IW": (Steel(0.88, 11.6),) * 2,
        },
    ),
}
# Of the six-cell box's ten fills, the two that govern: 0 ft, and 2 ft for some trucks' shear.
FILLS = {
    "culvert-hinged": (2, 5),
    "culvert-three-sided": (1.5, 3, 5),
    "culvert-six-cell": (0, 2),
}

# Vehicle, level, live-load factor and presence. Florida's are the worksheet's "Load Factors".
BOTH_SETS = [("HL-93", "inventory", 1.75, 1.2), ("SLL1", "permit", 1.35, 1.0)]
FLORIDA = [
    *BOTH_SETS,
    ("HL-93", "operating", 1.35, 1.0),
    ("FL120", "permit", 1.35, 1.0),
    *((truck, "legal", 1.35, 1.0) for truck in FLORIDA_LEGAL),
    *((truck, "emergency", 1.30, 1.0) for truck in ("EV2", "EV3")),
]
AASHTO = [
    *BOTH_SETS,
    ("HL-93", "operating", 1.35, 1.2),
    *((truck, "legal", 2.00, 1.0) for truck in AASHTO_LEGAL),
    *((truck, "emergency", 2.00, 1.0) for truck in ("EV2", "EV3")),
]
LOADINGS = {"culvert-hinged": FLORIDA, "culvert-three-sided": AASHTO, "culvert-six-cell": AASHTO}


@cache
def result_of(name):
    deck = (EXAMPLES / f"{name}.dat").read_text(encoding="utf-8")
    return spanrate.run(deck + CRANE_COMMANDS).to_dict()


@cache
def points_of(name):
    """The rating points by vehicle and level."""
    groups = defaultdict(list)
    for point in result_of(name)["rating_points"]:
        groups[point["vehicle"], point["level"]].append(point)
    return groups


def rows(records, **wanted):
    return [row for row in records if wanted.items() <= row.items()]


def least(points):
    return min(point["rf"] for point in points if point["rf"] is not None)


def crossings(culvert, fills, loading):
    vehicle, _, factor, presence = loading
    return [
        Crossing(culvert=culvert, fill=fill, vehicle=vehicle, factor=factor, presence=presence)
        for fill in fills
    ]


def check_ratings(name, loading):
    """The least rating for moment and for shear, and the fill and member that govern."""
    result, wanted = result_of(name), {"vehicle": loading[0], "level": loading[1]}
    cases = crossings(CULVERTS[name], FILLS[name], loading)
    moment, shear = governing(cases, MOMENT), governing(cases, SHEAR)
    points = points_of(name)[loading[:2]]
    in_moment = [point for point in points if point["effect"] != "shear"]
    assert least(rows(points, effect="shear")) == pytest.approx(shear[0], rel=TOLERANCE), wanted
    assert least(in_moment) == pytest.approx(moment[0], rel=TOLERANCE), wanted
    factor, fill, section = min(moment, shear, key=lambda place: place[0])
    (rating,) = rows(result["ratings"], **wanted)
    assert rating["rf"] == pytest.approx(factor, rel=TOLERANCE), wanted
    assert (rating["fill"], rating["member"]) == (fill, section.member), wanted


@pytest.mark.parametrize("name", CULVERTS)
def test_governing_ratings_for_moment_and_shear(name):
    for loading in LOADINGS[name]:
        if (name, loading[0]) != ("culvert-six-cell", "EV2"):
            check_ratings(name, loading)


def test_six_cell_box_under_ev2():
    """The rear axle stands on the first 10 in of the slab, and rates the left wall at 1.913."""
    check_ratings("culvert-six-cell", ("EV2", "emergency", 2.00, 1.0))


def test_hinged_wall():
    for loading in FLORIDA:
        own = rows(points_of("culvert-hinged")[loading[:2]], member="left wall")
        for case in crossings(CULVERTS["culvert-hinged"], FILLS["culvert-hinged"], loading):
            assert least(rows(own, fill=case.fill)) == pytest.approx(hinged_wall(case), rel=0.001)


def test_the_derivation_reproduces_the_worksheet():
    """Worksheet, "Quick Check": HL-93 operating under 2 ft, and the wall under 5 ft."""
    culvert = CULVERTS["culvert-hinged"]
    shallow, deep = crossings(culvert, (2, 5), ("HL-93", "operating", 1.35, 1.0))
    assert governing([shallow], MOMENT)[0] == pytest.approx(1.73, abs=0.005)
    assert hinged_wall(deep) == pytest.approx(14.86, abs=0.005)


def test_shear_where_the_faces_have_unequal_steel():
    """The worksheet rates shear at every position, with the moment that goes with it.

    Here the bottom slab's moment changes sign at 90% of the largest shear, and it rates 1.98."""
    deck = """
        PGM CULVERT
        TTL One 19 x 7 ft cell with light outside steel in its floor
        CTL US, LRFR, F, B
        GEO 1, 19, 7, 15, 15, 10, 0, 10, 10
        FIL 0.5
        MAT 4, 60
        RFT TS, I, 1.20, 13
        RFT TS, O, 1.20, 12.5
        RFT BS, I, 1.23, 13
        RFT BS, O, 0.40, 12
        RFT EW, I, 0.60, 8
        RFT EW, O, 1.20, 8
        VEH EV2, EMV
    """
    culvert = Culvert(
        model="box",
        cells=1,
        span=19,
        height=7,
        thickness={"TS": 15, "BS": 15, "EW": 10, "IW": 0},
        haunch=(10, 10),
        fc=4,
        fy=60,
        steel={
            "TS": (Steel(1.20, 13), Steel(1.20, 12.5)),
            "BS": (Steel(1.23, 13), Steel(0.40, 12)),
            "EW": (Steel(0.60, 8), Steel(1.20, 8)),
        },
    )
    expected, *_ = governing(crossings(culvert, [0.5], ("EV2", "emergency", 2.00, 1.0)), SHEAR)
    points = spanrate.run(deck).to_dict()["rating_points"]
    assert least(rows(points, effect="shear")) == pytest.approx(expected, rel=0.005)
