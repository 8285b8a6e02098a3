"""The rules between commands. Each deck gets exactly the messages listed, and no follow-on ones."""

import pytest

from tests.programs.floorbeam.reader.decks import (
    BUILT_UP,
    COMPOSITE,
    FIXED_LANES,
    HALF,
    MIXED,
    OVERHANGS,
    ROLLED,
    SIDEWALK,
    SPECIAL,
    STRINGERS,
    apl,
    ctl,
    findings,
    messages_of,
    text_of,
)

MC_FACTORS = "1.2,,1.2,1.2,1,1,1"
STUDS = COMPOSITE["SCS"]
URB = "OLD, 24, 68, 1830, 20.1, 8.97, 0.585, 23.7, 0.415, 1.09"
TAPER = {"APL": [apl(0, 10, "C, 30"), apl(10, 20, "S, 40"), apl(20, 30)]}
STIFFENED = {"TST": "0, 30, S, 5, 5, 0.5"}
MIXED_BY_SIDEWALK = MIXED | SIDEWALK | {"PDL": None, "UDL": [MIXED["UDL"], "Y, 1, 5, 17"]}
HALF_WITH_STRINGERS = HALF | {"CTL": ctl(stringers=3, symmetry="Y"), "SLC": "1, 0, 2, 15"}

COMMANDS = [
    ({}, ""),
    ({"GEO": None}, "E GEO missing-command"),
    ({"CTL": None}, "E CTL missing-command"),
    ({"PDL": None}, "E PDL missing-command"),
    ({"UDL": "N, 1, 0, 12"}, "E UDL exclusive-commands"),
    ({"CTL": ctl("RB")}, "E APL not-allowed; E ARB missing-command"),
    ({"CTL": ctl(stringers=3)}, "E SLC missing-command"),
    ({"SDL": "1, DC1, 1, 0, 1, 10, 1, 1"}, "E SDL not-allowed"),
    ({"CTL": ctl(live="E")}, "E SLL missing-command"),
    ({"CTL": ctl(live="H")}, ""),
    ({"LLD": "A, B"}, "E LLD not-allowed"),
    (MIXED | {"PDL": "12, 0, 30", "UDL": None}, "E PDL not-allowed; E UDL missing-command"),
    ({"SCS": STUDS}, "E SCS not-allowed"),
    (COMPOSITE | {"SCS": None}, "E SCS missing-command"),
    (COMPOSITE | {"SCS": None, "SCC": "0.3, 0.2, 6, 4"}, ""),
    (COMPOSITE | {"SCC": "0.3, 0.2, 6, 4"}, "E SCC exclusive-commands"),
    (SIDEWALK | {"PLD": None}, "E PLD missing-command"),
    ({"PLD": "0.075"}, "E PLD not-allowed"),
    (OVERHANGS | {"SFX": "10, 10"}, "E SFX not-allowed"),
    ({"SID": "FB, 21, 81, 450, 0, 01G1"}, "E SID 1 not-a-choice"),
    ({"SID": "=FBLRFD, 21, 81, 450, 0, 01G1"}, ""),
    ({"CTL": ctl(rest=",,junk,,1.05,,R")}, "W CTL 16 load-modifier"),
    ({"CTL": ctl(rest="2.1")}, "C CTL 12 above-limit"),
    (HALF | {"UDA": ["1, 2, 3, 4, 5, 6, 7, 8"] * 2}, "E UDA too-many"),
]
GEOMETRY = [
    ({"GEO": "8, 0, 30"}, "E GEO 1 below-limit"),
    ({"CTL": ctl(support="O")}, "E CTL 5 support-type"),
    (OVERHANGS | {"CTL": ctl()}, "E CTL 5 support-type"),
    (OVERHANGS | {"GEO": "30, -4, 35, -5, 35"}, "E GEO 4 below-limit"),
    (SIDEWALK | {"GEO": "30, 0, 30,,,,,, 0"}, "E GEO 10 missing-value"),
    (SIDEWALK | {"GEO": "30, 0, 30,,,,,, 4, 0"}, "E GEO 10 range-reversed"),
    (SIDEWALK | {"GEO": "30, -4, 30,,,,,, -4, 0"}, "W GEO 9 beyond-end"),
    (HALF | {"GEO": "30, 0, 30"}, ""),
    (HALF | {"GEO": "30, 0, 31"}, "E GEO 3 not-symmetric"),
    (HALF | {"APL": apl(0, 30)}, "E APL 2 past-centre"),
    (HALF | {"FCL": "DC2, 15.1, 1"}, "E FCL 2 past-centre"),
]
FRAMING = [
    ({"CTL": ctl().replace("3, 2", "1, 1")}, "E CTL 2 below-limit"),
    ({"FSP": "1, 10"}, "E CTL 2 numbering-gap"),
    ({"FSP": ["1, 10", "2, 10", "2, 11"]}, "E FSP 1 duplicate"),
    ({"FSP": ["1, 10", "2, 10", "3, 10"]}, "W FSP 1 ignored"),
    ({"FSP": ["1, 6", "2, 5"]}, "W FSP 2 close-floorbeams"),
    ({"FSP": ["1, 6", "2, 6.1"]}, ""),
    (STRINGERS | {"FSP": ["1, 6", "2, 5, Y"]}, ""),
    (STRINGERS | {"FSP": ["1, 10", "2, 10"]}, "E FSP 3 missing-value"),
    ({"CTL": ctl(stringers=1), "SLC": "1, 15"}, "E CTL 7 stringer-count"),
    (STRINGERS | {"SLC": "1, 0, 3, 30"}, "E CTL 7 numbering-gap"),
    (STRINGERS | {"SLC": "1, 0, 2, 0.005, 3, 30"}, "E SLC 2 duplicate"),
    (HALF_WITH_STRINGERS, ""),
    (HALF_WITH_STRINGERS | {"CTL": ctl(stringers=2, symmetry="Y")}, ""),
    (HALF_WITH_STRINGERS | {"CTL": ctl(stringers=4, symmetry="Y")}, "E CTL 7 stringer-count"),
    (HALF_WITH_STRINGERS | {"SCL": "3, DC1, 1, 0, 1"}, "E SCL 1 past-centre"),
]
LOADS = [
    (STRINGERS | {"SCL": "1, DC1, 1, 11, 1"}, "E SCL 4 above-limit"),
    (STRINGERS | {"SCL": "1, DC1, 3, 1, 1"}, "W SCL 3 above-limit; E SCL 3 no-such-span"),
    (STRINGERS | {"SDL": "1, DC1, 2, 1, 1, 9, 1, 1"}, "E SDL 6 range-reversed"),
    ({"FDL": "DC1, 20, 10, 1, 1"}, "E FDL 3 range-reversed"),
    ({"FDL": "DC1, 0, 10, 1, -1", "FCL": "DC2, 5, -1"}, "W FCL 3 upward-load; W FDL 5 upward-load"),
    (SIDEWALK | {"FDL": "PFWS, 0, 4, -0.2, -0.2"}, ""),
    ({"FDL": "PDC2, 0, 4, 0.2, 0.2"}, "W FDL 1 ignored"),
    ({"FCL": "MC2, 5, 1"}, "E FCL 1 missing-command"),
    ({"FCL": "MC2, 5, 1", "LDF": f"MC2, {MC_FACTORS}"}, ""),
    ({"FCL": "MC1, 5, 1", "LDF": f"MC1, {MC_FACTORS}"}, "E LDF 11 missing-value"),
    (SIDEWALK | {"FCL": "MC2, 5, 1", "LDF": f"MC2, {MC_FACTORS}"}, "E LDF 3 missing-value"),
    ({"LDF": f"MC2, {MC_FACTORS}, x, y, 1.4"}, "W LDF 11 ignored"),
    ({"LDF": ["MC2, 1", "MC2, 1"]}, "E LDF 1 duplicate"),
    (SPECIAL | {"LDF": "3, 1.75"}, "W LDF 1 ignored"),
    (SPECIAL | {"LDF": "1"}, "W LDF no-rating"),
    (SPECIAL | {"CTL": ctl(), "VEH": "SLL1, PER"}, "W SLL 1 ignored"),
]
LANES = [
    ({"PDL": "12, 0, 11.9"}, "E PDL 3 no-lane"),
    ({"PDL": "0.12, 0, 30"}, "E PDL 1 below-limit"),
    ({"PDL": "12, 0, 22"}, "W PDL 1 two-half-lanes"),
    ({"PDL": "11, 0, 22"}, ""),
    ({"PDL": "12, 0, 24"}, ""),
    ({"PDL": "9.5, 0, 30"}, "W PDL 1 narrow-lane"),
    ({"GEO": "30, -3, 33", "PDL": "12, -2, 32.5"}, "W PDL 3 beyond-end"),
    (STRINGERS | {"GEO": "30, -3, 33", "PDL": "12, -3, 33"}, ""),
    ({"PDL": "12, 0, 30, 4"}, "W PDL 4 ignored"),
    (SIDEWALK | {"PDL": "12, 0, 30, 4"}, "E PDL 5 missing-value"),
    (SIDEWALK | {"PDL": "12, 0, 30, 3, 30"}, "W PDL 4 lane-on-sidewalk"),
    (FIXED_LANES | {"UDL": ["N, 2, 0, 12", "N, 1, 12, 24"]}, ""),
    (FIXED_LANES | {"UDL": "N, 1, 0, 12, 2, 11, 23"}, "E UDL 3 range-overlap"),
    (FIXED_LANES | {"UDL": "N, 1, 0, 12, 1, 12, 24"}, "E UDL 2 duplicate"),
    (FIXED_LANES | {"UDL": "N, 1, 0, 12, 3, 12, 24"}, "W UDL 2 numbering-gap"),
    (FIXED_LANES | {"UDL": "N, 1, 12, 0"}, "E UDL 4 range-reversed"),
    (SIDEWALK | FIXED_LANES, "E UDL missing-command"),
    (HALF | FIXED_LANES | {"UDL": "N, 1, 0, 12"}, "W UDL lanes-mirrored"),
    (HALF | FIXED_LANES | {"UDL": "N, 1, 9, 21"}, ""),
    (HALF | {"PDL": "12, 0, 15"}, "W PDL 3 lanes-mirrored"),
    (HALF | {"PDL": "12, 0, 13"}, "W PDL 3 lanes-not-mirrored"),
    (MIXED | {"LLD": "C, C"}, "E LLD 2 duplicate"),
    (MIXED | {"LLD": "G, C"}, "E LLD 1 missing-command"),
    (MIXED | {"LLA": "N, 1, 2"}, "E LLA no-rating"),
    (MIXED | {"LLA": "N, 1, 1, 3, 2, 4, N"}, "E LLA 2 no-such-lane"),
    (MIXED_BY_SIDEWALK, "E LLA missing-command"),
    (MIXED_BY_SIDEWALK | {"LLA": ["N, 1, 1", "Y, 1, 2"]}, "W LLA no-rating"),
]
SECTIONS = [
    ({"APL": [apl(0, 10), apl(10.01, 30)]}, "E APL 1 range-gap"),
    ({"APL": [apl(0, 10), apl(9.99, 30)]}, "E APL 1 range-overlap"),
    ({"APL": [apl(1, 29)]}, "E APL 1 range-gap; E APL 2 range-gap"),
    ({"APL": [apl(0, 0.02), apl(0.02, 30)]}, "E APL 2 range-short"),
    ({"APL": apl(0, 30, "S, 40")}, "E APL 4 web-variation"),
    ({"APL": [apl(0, 10), apl(10, 30, "S,")]}, "E APL 5 web-variation"),
    ({"APL": [apl(0, 10), apl(10, 20, "S,"), apl(20, 30, "P, 50")]}, "E APL 5 web-variation"),
    (TAPER | STIFFENED, "C APL 4 variable-depth"),
    (
        TAPER | {"TST": "0, 30, S, 7.5, 5, 0.5"},
        "C APL 1 unstiffened-variation; C APL 2 unstiffened-variation; C APL 4 variable-depth",
    ),
    ({"MAT": "2, N"}, "W MAT 1 numbering-gap; E APL 3 no-such-material"),
    ({"MAT": ["1, N", "1, N"]}, "E MAT 1 duplicate"),
    ({"MAT": ["1, N", "2, C"]}, "E MAT 2 mixed-action"),
    ({"MAT": "1, N, 36, 50, 50"}, ""),
    ({"MAT": "1, N, 33, 33, 33"}, ""),
    ({"MAT": "1, N, 36, 50, 70"}, "W MAT 3 weak-web"),
    ({"MAT": "1, N, 50, 36, 50"}, "C MAT 3 strong-web; W MAT 3 web-strength-reduced"),
    ({"MAT": "1, N, 70, 70, 70,,, 65"}, "W MAT 8 low-tensile-strength"),
    (ROLLED | {"MAT": "1, N, 50"}, ""),
    (ROLLED | {"MAT": "1, N, 50", "ARB": "0,30,1,W24X68,,,8,1"}, "W MAT 5 cover-plate-strength"),
    (ROLLED | {"ARB": "0, 30, 1, W24X68, 8"}, "E ARB 6 half-a-plate"),
    (ROLLED | {"ARB": "0, 30, 1, W24X69"}, "E ARB 4 unknown-shape"),
    (ROLLED | {"ARB": "0, 30, 1, W36X300"}, "W ARB 4 older-shape"),
    (ROLLED | {"ARB": "0, 30, 1, OLD", "URB": URB}, ""),
    (
        ROLLED | {"ARB": "0,30,1,OLD", "URB": URB.replace("1830", "18300")},
        "W URB 4 inconsistent-shape",
    ),
    (ROLLED | {"ARB": "0,30,1,OLD", "URB": URB.replace("23.7", "1")}, "E URB 7 impossible-section"),
    (BUILT_UP | {"ABU": "0,30,1, 9,6,0.5, C,18,0.5, 14,1, 14,1"}, "E ABU 4 impossible-section"),
    ({"SLB": "8.5, 8.5"}, "W SLB 1 slab-thickness"),
    ({"SLB": "8.75"}, "W SLB 2 slab-thickness"),
    ({"SLB": "8.5, 8, 11, 115, 110"}, "E SLB 3 above-limit"),
    ({"SLB": "8.5, 8, 4, 115"}, "E SLB 4 below-limit"),
    (COMPOSITE | {"SCS": "3, 0.75, 8.5"}, "E SCS 3 above-limit"),
    (COMPOSITE | {"SCS": None, "SCC": "0.3, 0.2, 6, 8.5"}, "E SCC 4 above-limit"),
    (COMPOSITE | {"APL": apl(0, 30, rest="2, 0.8, 8.5")}, "E APL 13 off-section"),
    (COMPOSITE | {"APL": apl(0, 30, rest="2, 0.8")}, "W APL 13 bars-on-top"),
]
MISSING_STEEL = [
    ({"SHO": "0, 5, W, 4, 1"}, "W SHO 3 ignored"),
    ({"SHO": "0, 5, T, -5.5, 1, 2, 11"}, ""),
    ({"SHO": "0, 5, T, -4, 1, 2, 10"}, "E SHO 4 off-section"),
    ({"SHO": "5, 5, T, 6, 1"}, "E SHO 4 off-section"),
    ({"SHO": "0, 5, T, -4, 1, 2"}, "E SHO 7 missing-value"),
    ({"SHO": "0, 5, T, -4, 1, 2, 0.5"}, "E SHO 7 removed-twice"),
    ({"SHO": ["0, 5, T, 3, 1", "4, 8, T, 3.5, 1"]}, "E SHO 4 removed-twice"),
    ({"SHO": ["0, 5, T, 3, 1", "0, 5, B, 3, 1", "0, 5, T, 4, 1", "5, 8, T, 3, 1"]}, ""),
    ({"SHO": "0, 5, T, 3, 1", "SLS": "0, 5, TP, T, 3, 2, 0.2"}, ""),
    ({"SLS": "0, 5, TF, T, 0, 2, 0.2"}, "E SLS 3 off-section"),
    (ROLLED | {"SLS": "0, 5, TP, T, 0, 2, 0.2"}, "E SLS 3 off-section"),
    ({"SLS": "0, 5, W, T, 10, 2, 0.2"}, "E SLS 4 off-section"),
    ({"SLS": "0, 5, W, L, 38, 6, 0.2"}, "E SLS 5 off-section"),
    ({"SLS": "0, 5, TP, T, 0, 2, 1.1"}, "E SLS 7 off-section"),
    ({"SLS": ["0, 5, W, L, 5, 4, 0.1", "4, 9, W, L, 8, 4, 0.1"]}, "E SLS 5 removed-twice"),
    ({"SLS": ["0, 5, W, L, 5, 4, 0.1, W, L, 9, 4, 0.1", "5, 9, W, L, 5, 4, 0.1"]}, ""),
    ({"SLS": "0, 5, W, L, 5, 4, 0.3, W, R, 5, 4, 0.2"}, ""),
    ({"SLS": "0, 5, W, L, 5, 4, 0.3, W, R, 5, 4, 0.21"}, "E SLS 7 removed-twice"),
    ({"SLS": ["0, 5, W, L, 20, 40, 0.3", "4, 9, W, R, 20, 40, 0.2"]}, "E SLS 7 nothing-left"),
    ({"SLS": "3, 3, TP, T, 0, 12, 1"}, "E SLS 7 nothing-left"),
    (BUILT_UP | {"SLS": "0, 5, TP, T, 0, 14, 0.5"}, ""),
    (BUILT_UP | {"SLS": "0, 5, BL, X, -2.75, 5.5, 0.2, BL, Y, 1.75, 3.5, 0.2"}, ""),
    (BUILT_UP | {"SLS": "0, 5, BL, X, 3, 6, 0.2"}, "E SLS 5 off-section"),
    (BUILT_UP | {"SLS": "0, 5, TR, Y, -1, 2, 0.2"}, "E SLS 5 off-section"),
    (
        TAPER | STIFFENED | {"SLS": ["16, 20, W, L, 35, 2, 0.1", "14, 15, W, L, 35, 2, 0.1"]},
        "C APL 4 variable-depth; E SLS 5 off-section",
    ),
]
DETAILS = [
    ({"BRP": "0, 30, 7"}, "E BRP 3 uneven-spacing"),
    ({"BRP": "0, 20, 6.67, 20, 30, 10"}, ""),
    ({"BRP": "0, 20, 10"}, "E BRP 2 range-gap"),
    ({"BRP": "0, 30, 0.01"}, "E BRP 3 too-many"),
    (HALF | {"BRP": "0, 15, 7"}, "E BRP 3 uneven-spacing"),
    # 7 x 4.2857 is 0.001 in short of 30 ft, and 7 x 4.285 is 0.06 in short.
    ({"TST": "0, 30, S, 4.2857, 5, 0.5"}, ""),
    ({"TST": "0, 30, S, 4.285, 5, 0.5"}, "E TST 4 uneven-spacing"),
    ({"TST": "5, 5, S, 4, 5, 0.5"}, "E TST 2 range-reversed"),
    ({"TST": ["0, 10, S, 5, 5, 0.5", "5, 15, S, 5, 5, 0.5"]}, "E TST 1 range-overlap"),
    ({"TST": "0, 10, S, 5, 5, 0.5, 36, A"}, "W TST 9 stiffener-leg"),
    (STIFFENED | {"LST": "0, 30, T, 40, S, 5, 0.5"}, "E LST 4 off-section"),
    ({"LST": "0, 30, T, 8, S, 5, 0.5"}, "W LST no-transverse-stiffeners"),
    ({"BST": "15, 1,,, W, 5, 4, 0.5"}, "W BST 1 idle-stiffener"),
    (STRINGERS | {"BST": "15.005, 1,,, W, 5, 4, 0.5"}, ""),
    ({"FCL": "DC2, 15, 1", "BST": "15, 1,, 3, W, 5, 4, 0.5"}, "W BST 4 ignored"),
    ({"BST": ["0, 1,,, W, 5, 4, 0.5"] * 2}, "E BST 1 duplicate"),
    ({"BST": "0, 2,,, W, 5, 4, 0.5"}, "E BST 3 missing-value"),
    ({"BST": "0, 1,,, W, 5, 6, 0.5"}, "E BST 7 above-limit"),
    ({"FTG": "5, 42.5, B"}, ""),
    ({"FTG": "5, 42.7, B"}, "E FTG 2 off-section"),
    ({"FTG": "5, 0, B", "FTL": "1960, 2000, 800"}, "E FTL 6 missing-value; E FTL 9 missing-value"),
    ({"FTG": "5, 0, B", "FTL": "1960, 2000, 800, 1990,,,,, 0"}, "E FTL 5 missing-value"),
    ({"FTG": "5, 0, B", "FTL": "1960, 2000, 800, 2000, 9,,,, 0"}, "E FTL 4 above-limit"),
    ({"FTG": "5, 0, B", "FTL": "1960, 2000, 800, 1990, 9, 0,,, 0"}, "W FTL 6 ignored"),
    ({"FTL": "1960, 2000, 800,,, 0,,, 0"}, "W FTL ignored"),
    ({"FGV": "40, 60, 0, 0, 0, 0, 0, 0"}, "E FGV empty-survey"),
]
CASES = [*COMMANDS, *GEOMETRY, *FRAMING, *LOADS, *LANES, *SECTIONS, *MISSING_STEEL, *DETAILS]


@pytest.mark.parametrize(("changes", "expected"), CASES, ids=[case[1] or "sound" for case in CASES])
def test_messages(changes, expected):
    assert findings(changes) == expected


def test_faults_of_every_topic_come_in_one_pass():
    assert findings(
        PDL="12, 0, 5",
        FSP="1, 10",
        APL=[apl(0, 10), apl(12, 30)],
        SLB="8.5, 8, 1",
        FCL="MC1, 5, 1",
        BRP="0, 30, 7",
    ).split("; ") == [
        "E CTL 2 numbering-gap",
        "E PDL 3 no-lane",
        "E APL 1 range-gap",
        "E SLB 3 below-limit",
        "E FCL 1 missing-command",
        "E BRP 3 uneven-spacing",
    ]


def test_a_message_names_line_command_parameter_value_and_limit():
    (message,) = messages_of(text_of(APL=[apl(0, 10), apl(12, 30)]))
    assert str(message) == (
        "deck.dat:8: E APL parameter 1 (start distance): "
        "12 ft leaves a gap after the range of line 7, at 10 ft"
    )


def test_a_file_refused_as_a_whole_keeps_its_one_error():
    assert [message.status for message in messages_of(bytes(64))] == ["E"]


def test_a_section_must_follow_its_material():
    lines = text_of().splitlines()
    lines.append(lines.pop(5))
    assert [(m.command, m.code) for m in messages_of("\n".join(lines))] == [("APL", "out-of-order")]
