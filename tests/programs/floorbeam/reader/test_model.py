"""What a sound deck reads to."""

import re
from dataclasses import replace
from pathlib import Path

import pytest

from spanrate.programs.floorbeam.model.loading import Fixity, MixedTraffic, Roadway
from spanrate.programs.floorbeam.reader.materials import usual_tensile_strength
from tests.programs.floorbeam.reader.decks import (
    BUILT_UP,
    COMPOSITE,
    FIXED_LANES,
    HALF,
    MIXED,
    OVERHANGS,
    ROLLED,
    SPECIAL,
    STRINGERS,
    SYMMETRIC_HALF,
    SYMMETRIC_IN_FULL,
    apl,
    ctl,
    deck_of,
    messages_of,
    read,
)

CASES = sorted((Path(__file__).parents[3] / "validation" / "cases").glob("floorbeam-*.dat"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_the_validation_decks_read_cleanly(path):
    tapers = 2 if path.stem == "floorbeam-plate-girder" else 0
    assert [m.code for m in messages_of(path.read_bytes())] == ["variable-depth"] * tapers


def test_every_command_has_the_manuals_number_of_parameters():
    counts = (
        "CFG 2 TTL 1 CTL 23 SID 6 GEO 12 PDL 5 UDL 4 FSP 3 SLC 2 UDA 1 MAT 9 URB 10 ARB 11 ABU 16 "
        "APL 13 SHO 7 SLS 7 SLB 7 LDF 12 FCL 3 SCL 5 FDL 5 SDL 8 PLD 2 SFX 4 LLD 4 LLA 3 SLL 5 "
        "SAL 3 FTL 9 FGV 8 FTG 4 BRP 3 CBR 1 TST 9 LST 10 BST 11 SCS 4 SCC 4 OIN 3 OSP 3 OAN 13 "
        "OSC 11 ORF 3"
    )
    expected = {keyword: int(count) for keyword, count in re.findall(r"(\w+) (\d+)", counts)}
    commands = deck_of("TTL").definitions.commands
    assert len(expected) == 44
    assert {keyword: len(commands[keyword].parameters) for keyword in expected} == expected


def test_a_symmetric_deck_equals_the_deck_in_full():
    half, full = read(SYMMETRIC_HALF), read(SYMMETRIC_IN_FULL)
    assert (half.symmetric, full.symmetric) == (True, False)
    assert half == replace(full, symmetric=True)


@pytest.mark.parametrize(
    ("spacing", "points"), [(10, (0, 10, 20, 30)), (7.5, (0, 7.5, 15, 22.5, 30)), (30, (0, 30))]
)
def test_the_centre_has_a_brace_only_if_the_spacing_puts_one_there(spacing, points):
    assert read(HALF, BRP=f"0, 15, {spacing}").bracing.points == points


def test_a_taper_may_end_at_the_centre():
    _, rising, falling, _ = read(HALF, APL=[apl(0, 5), apl(5, 15, "P, 60")]).sections
    # Halfway along, a parabola has gained a quarter of its 20 in.
    assert (rising.web_depth.at(10), falling.web_depth.at(20)) == (45, 45)


@pytest.mark.parametrize(
    ("changes", "symmetric"),
    [
        ({}, True),
        ({"PDL": "12, 1"}, True),
        ({"PDL": "12, 1, 30"}, False),
        (FIXED_LANES, False),
        (FIXED_LANES | {"UDL": "N, 2, 0, 12, 1, 18, 30"}, True),
        ({"SFX": "10, 20"}, False),
        ({"GEO": "30,,,,,,,, 0, 2", "PDL": "12, 0,, 2", "PLD": "0.06, 0.07"}, False),
    ],
)
def test_half_tells_all_only_if_the_live_load_and_fixity_mirror(changes, symmetric):
    assert read(HALF, changes).symmetric == symmetric


def test_a_roadway_that_ends_at_the_centre_is_mirrored():
    lanes = read(HALF, PDL="12, 1, 15").live.lanes
    assert lanes == Roadway(lane_width=12, left_curb=1, right_curb=29)


def test_lla_may_name_a_mirrored_lane():
    floorbeam = read(HALF, MIXED, CTL=ctl(symmetry="Y", live="F"), UDL="N, 1, 0, 12")
    lanes = [(lane.left, lane.vehicle) for lane in floorbeam.live.lanes]
    assert (lanes, floorbeam.symmetric) == ([(0, "P-82"), (18, "HL-93")], False)


def test_mixed_traffic():
    live = read(MIXED, LLD="C, F, 2, 0.9", LLA="N, 2, 2").live
    assert live.mixed == MixedTraffic(rated="HL-93", companion="P-82", presence_factor=0.9)
    assert [lane.vehicle for lane in live.lanes] == [None, "HL-93"]


def test_points_within_a_tenth_of_an_inch_become_one():
    floorbeam = read(
        STRINGERS,
        APL=[apl(10.008, 30.005), apl(0.004, 10)],
        SLC="3, 0.008, 1, 10.004, 2, 29.995",
        SLS="10.003, 12, W, L, 5, 4, 0.1",
    )
    assert [(s.start, s.end) for s in floorbeam.sections] == [(0, 10.008), (10.008, 30)]
    assert [(s.number, s.x) for s in floorbeam.framing.stringers] == [(3, 0), (1, 10.008), (2, 30)]
    assert floorbeam.losses[0].start == 10.008


def test_one_variation_runs_through_ranges_with_blank_depths():
    ranges = [apl(0, 3, "C, 84"), apl(3, 12, "S,"), apl(12, 24, "S,"), apl(24, 30, "S, 120")]
    depths = [section.web_depth.at(section.end) for section in read(APL=ranges).sections]
    # 36 in over 27 ft.
    assert depths == pytest.approx([84, 96, 112, 120])


def test_stringer_loads_are_placed_from_the_first_floorbeam():
    floorbeam = read(STRINGERS, SCL="2, DC2, 2, 12.005, 3", SDL="2, FWS, 1, 4, 2, 5, 0.1, 0.2")
    stringer = floorbeam.framing.stringers[1]
    assert [(load.x, load.kip) for load in stringer.concentrated] == [(22, 3)]
    assert [(load.start, load.end) for load in stringer.distributed] == [(4, 15)]
    assert floorbeam.framing.continuous == (False, True)


@pytest.mark.parametrize(
    ("automatic", "brp", "points"),
    [
        ("Y", "-5, 35, 20", (-5, 0, 15, 30, 35)),
        ("N", "-5, 35, 20", (-5, 15, 35)),
        ("N", None, (0, 30)),
    ],
)
def test_braces_at_supports(automatic, brp, points):
    control = ctl(support="C", rest="," * 11 + automatic)
    assert read(OVERHANGS, CTL=control, BRP=brp).bracing.points == points


def test_the_top_flange_is_held_by_composite_action_or_cbr():
    decks = ({}, {"CBR": "Y"}, COMPOSITE | {"CBR": "N"})
    assert [read(deck).bracing.top_flange_continuous for deck in decks] == [False, True, True]


@pytest.mark.parametrize(
    ("fy", "fu"), [(25, 25), (26, 52), (36, 60), (48, 72), (50, 70), (105, 110), (120, 120)]
)
def test_usual_tensile_strength(fy, fu):
    assert usual_tensile_strength(fy) == fu


def test_a_web_counts_for_at_most_120_percent_of_the_weaker_flange():
    steel = read(MAT="1, N, 50, 36, 50,,,, 65").sections[0].steel
    assert (steel.web_fy, steel.top_fu, steel.bottom_fu) == (43.2, 60, 65)


def test_a_weaker_cover_plate_lowers_only_its_own_range():
    ranges = ["0, 10, 1, w24x68", "10, 30, 1, W24X68,,, 8, 1"]
    sections = read(ROLLED, MAT="1, N, 50, 30, 36,, 70", ARB=ranges).sections
    strengths = [(s.steel.web_fy, s.steel.top_fy, s.steel.bottom_fu) for s in sections]
    assert strengths == [(50, 50, 70), (36, 36, 60)]


def test_urb_overrides_the_table():
    (section,) = read(ROLLED, URB="W24X68, 24, 68, 1800, 20, 9, 0.6, 24, 0.4, 1.1").sections
    assert (section.shape.inertia, section.web_depth.at(5), section.web_thickness) == (
        1800,
        22.8,
        0.4,
    )


def test_a_built_up_section_needs_no_plates_and_either_sign_locates_a_leg_loss():
    floorbeam = read(
        BUILT_UP, ABU="0,30,1, 4,6,0.5, C,40,0.5, 0,0, 0,0", SLS="0, 5, TL, X, -3, 2, 0.1"
    )
    assert (floorbeam.sections[0].top_plate, floorbeam.losses[0].centre) == (None, 3)


def test_web_holes_are_dropped():
    (holes,) = read(SHO=["0, 5, W, 4, 1", "0, 5, B, -5, 1, 3, 4"]).holes
    assert (holes.flange, holes.centres) == ("bottom", (-5, -1, 3))


def test_ldf_sll_fills_special_loads_without_their_own():
    factors = read(SPECIAL, LDF=["SLL, 1.6", "2,,,, 1.3"]).load_factors
    given = {load: {s: f for s, f in by.items() if f} for load, by in factors.items()}
    assert given == {"SLL1": {"Strength I": 1.6}, "SLL2": {"Strength II": 1.3}}
    assert factors["SLL1"]["Service II"] == 0
    assert read(SPECIAL).load_factors == {}


def test_growth_from_counts():
    history = read(FTG="5, 0, B", FTL="1960, 2000, 1210, 1998, 1000,, 2001, 1452").truck_history
    assert (history.past_growth, history.future_growth) == pytest.approx((0.1, 0.2))


def test_defaults_that_follow_other_parameters():
    floorbeam = read(SLB=", 8", SFX="30, 50", BST="0, 1,,, W, 5, 4, 0.5")
    assert floorbeam.slab.actual_thickness == 8.5
    assert floorbeam.fixity == Fixity(dead=(0.3, 0.5), live=(0.3, 0.5))
    assert floorbeam.bearing_stiffeners[0].clearance == 0


def test_report_tables():
    default = read().report.tables
    assert default == {
        *("input_summary", "net_properties", "additional_properties", "contraflexure"),
        *("load_factors", "dead_effects", "influence_lines", "live_effects", "factored_effects"),
        *("flexure", "shear", "fatigue_life", "overall_ratings"),
    }
    assert read(OIN="1,,0").report.tables ^ default == {"echo", "input_summary"}
