"""A small sound deck to vary, a symmetric one with every feature, and ways to read them."""

from spanrate.deck.parsing import read_deck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from spanrate.results.messages import DeckError

ORDER = (
    "TTL CTL SID GEO PDL UDL FSP SLC UDA MAT URB ARB ABU APL SHO SLS SLB LDF FCL SCL FDL SDL PLD "
    "SFX LLD LLA SLL SAL VEH FTL FGV FTG BRP CBR TST LST BST SCS SCC OIN OSP OAN OSC ORF"
)


def ctl(section="PG", support="S", stringers="", symmetry="N", live="A", rest=""):
    framing = "S" if stringers else "N"
    return f"US, 3, 2, {section}, {support}, {framing}, {stringers}, {symmetry}, 900,,{live},{rest}"


def apl(start, end, web="C, 40", rest=""):
    return f"{start}, {end}, 1, {web}, 0.5, 12, 1, 16, 1.5, {rest}"


# A noncomposite 30-ft plate girder: web 40 x 0.5, top flange 12 x 1, bottom flange 16 x 1.5.
PLAIN = {
    "TTL": "Plain",
    "CTL": ctl(),
    "GEO": "30, 0, 30",
    "PDL": "12, 0, 30",
    "FSP": "1, 10, Y, 2, 12, Y",
    "MAT": "1, N, 50, 50, 50",
    "APL": apl(0, 30),
    "SLB": "8.5, 8",
}
ROLLED = {"CTL": ctl("RB"), "APL": None, "ARB": "0, 30, 1, W24X68"}
BUILT_UP = {"CTL": ctl("BU"), "APL": None, "ABU": "0,30,1, 4,6,0.5, C,40,0.5, 14,0.5, 14,0.5"}
STRINGERS = {"CTL": ctl(stringers=3), "SLC": "1, 0, 2, 15, 3, 30"}
COMPOSITE = {"MAT": "1, C, 50, 50, 50", "SCS": "3, 0.75, 5, 60"}
SIDEWALK = {"GEO": "30, 0, 30,,,,,, 0, 4", "PDL": "12, 0, 30, 4, 30", "PLD": "0.075"}
HALF = {"CTL": ctl(symmetry="Y"), "GEO": "30", "APL": apl(0, 15)}
OVERHANGS = {"CTL": ctl(support="C"), "GEO": "30, -5, 35, -5, 35", "APL": apl(-5, 35)}
FIXED_LANES = {"PDL": None, "UDL": "N, 1, 0, 12, 2, 12, 24"}
MIXED = FIXED_LANES | {"CTL": ctl(live="F"), "LLD": "C, F, 1", "LLA": "N, 1, 1, 2, 2"}
SPECIAL = {"CTL": ctl(live="E"), "SLL": ["1", "2"], "SAL": ["1, 20, 0", "2, 30, 0"]}

SYMMETRIC_HALF = COMPOSITE | {
    "CTL": ctl(support="O", stringers=3, symmetry="Y", live="F"),
    "GEO": "30, -8.1,, -6.1,,,,, -8.1, -2",
    "PDL": None,
    "UDL": ["N, 1, -4, 8, 2, 9, 21", "Y, 1, 1, 13"],
    "SLC": "1, -5.9, 2, 4.7, 3, 15",
    "UDA": "3.3, 15",
    "APL": [apl(-6.1, -6, "C, 20"), apl(-6, -3, "P,"), apl(-3, 0, "P, 40"), apl(0, 15, rest="2")],
    "SHO": ["1, 2, B, -4, 1, 2, 8", "14, 15, T, 3, 1"],
    "SLS": ["2.2, 4.4, W, L, 10, 6, 0.1", "12, 15, BP, B, -3, 4, 0.25"],
    "LDF": "MC1, 1.2, 1.2, 1.2, 1.2, 1, 1, 1,,, 1.4",
    "FCL": "DC2, 7.7, 2, MC1, 15, 3",
    "SCL": "1, DC1, 2, 3, 1.5, 3, DC2, 1, 4, 2.5",
    "FDL": ["DC1, -6.1, 5, 0.1, 0.3", "DC2, 8, 15, 0.2, 0.2", "FWS, 9, 15, 0.1, 0.4"],
    "SDL": "2, DC1, 1, 0, 2, 12, 0.5, 0.7",
    "PLD": "0.06",
    "SFX": "20,,10",
    "LLD": "C, F, 1",
    "LLA": ["N, 1, 2, 2, 1", "Y, 1, 1"],
    "FTL": "1960, 2000, 800, 1990, 400,,,, 0.01",
    "FGV": "40, 60, 1, 2, 3, 4, 5, 6",
    "FTG": "7.7, 0, C', , 15, 1.5, B",
    "BRP": "-6.1, 0, 6.1, 0, 15, 10",
    "TST": ["-6, 0, S, 3, 5, 0.5", "0, 15, P, 6, 5, 0.5"],
    "LST": "10, 15, T, 8, S, 5, 0.5",
    "BST": ["-6.1, 1,, 3, W, 5, 4, 0.5", "0, 2, 6,, W, 5, 4, 0.5", "15, 1,,, B, 5, 4, 0.5"],
}
SYMMETRIC_IN_FULL = SYMMETRIC_HALF | {
    "CTL": ctl(support="O", stringers=5, live="F"),
    "GEO": "30, -8.1, 38.1, -6.1, 36.1,,,, -8.1, -2, 32, 38.1",
    "UDL": ["N, 1, -4, 8, 2, 9, 21, 3, 22, 34", "Y, 1, 1, 13, 2, 17, 29"],
    "SLC": "1, -5.9, 2, 4.7, 3, 15, 4, 25.3, 5, 35.9",
    "UDA": "3.3, 15, 26.7",
    "APL": [
        *SYMMETRIC_HALF["APL"][:3],
        apl(0, 30, rest="2"),
        *(apl(30, 33, "P,"), apl(33, 36, "P, 20"), apl(36, 36.1, "C, 20")),
    ],
    "SHO": ["1, 2, B, -4, 1, 2, 8", "14, 16, T, 3, 1", "28, 29, B, -4, 1, 2, 8"],
    "SLS": [
        "2.2, 4.4, W, L, 10, 6, 0.1",
        "12, 18, BP, B, -3, 4, 0.25",
        "25.6, 27.8, W, L, 10, 6, 0.1",
    ],
    "FCL": "DC2, 7.7, 2, MC1, 15, 3, DC2, 22.3, 2",
    "SCL": "1, DC1, 2, 3, 1.5, 3, DC2, 1, 4, 2.5, 5, DC1, 2, 3, 1.5",
    "FDL": [
        *("DC1, -6.1, 5, 0.1, 0.3", "DC2, 8, 22, 0.2, 0.2", "FWS, 9, 15, 0.1, 0.4"),
        *("FWS, 15, 21, 0.4, 0.1", "DC1, 25, 36.1, 0.3, 0.1"),
    ],
    "SDL": "2, DC1, 1, 0, 2, 12, 0.5, 0.7, 4, DC1, 1, 0, 2, 12, 0.5, 0.7",
    "PLD": "0.06, 0.06",
    "SFX": "20, 20, 10, 10",
    "LLA": ["N, 1, 2, 2, 1, 3, 2", "Y, 1, 1, 2, 1"],
    "FTG": "7.7, 0, CP, , 15, 1.5, B, , 22.3, 0, CP",
    "BRP": "-6.1, 0, 6.1, 0, 30, 10, 30, 36.1, 6.1",
    "TST": ["-6, 0, S, 3, 5, 0.5", "0, 30, P, 6, 5, 0.5", "30, 36, S, 3, 5, 0.5"],
    "LST": "10, 20, T, 8, S, 5, 0.5",
    "BST": [*SYMMETRIC_HALF["BST"], "30, 2, 6,, W, 5, 4, 0.5", "36.1, 1,, 3, W, 5, 4, 0.5"],
}


def text_of(*bases, **changes):
    """PLAIN with commands replaced: a list gives several, and None takes the command out."""
    commands = dict(PLAIN)
    for each in (*bases, changes):
        commands |= each
    lines = []
    for keyword in sorted(commands, key=ORDER.index):
        entry = commands[keyword] or []
        lines += [f"{keyword} {text}" for text in ([entry] if isinstance(entry, str) else entry)]
    return "\n".join(lines)


def deck_of(text):
    return read_deck(text, file_name="deck.dat", programs=["floorbeam"])


def read(*bases, **changes):
    return read_floorbeam(deck_of(text_of(*bases, **changes)), RunOptions())[0]


def messages_of(text):
    try:
        return read_floorbeam(deck_of(text), RunOptions())[1]
    except DeckError as error:
        return error.messages


def findings(*bases, **changes):
    """Each message as "status command parameter code", joined by semicolons."""
    return "; ".join(
        " ".join(str(part) for part in (m.status, m.command, m.parameter, m.code) if part)
        for m in messages_of(text_of(*bases, **changes))
    )
