"""A small floorbeam whose loads can be worked out by hand.

It spans 20 ft, with stringers over both supports and at midspan. One lane is centred on the middle
stringer, so wheels 6 ft apart give it 0.7 of an axle. Floorbeams are 14 ft apart under simple
stringers, so only one axle of any truck counts. There is no dynamic allowance.

The plate girder has a 36 x 3/8 web and 12 x 3/4 flanges of 50-ksi steel.
"""

import numpy as np

from spanrate.deck.parsing import read_deck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.floorbeam.analysis.analyse import analyse
from spanrate.programs.floorbeam.checks.details.everything import check_details
from spanrate.programs.floorbeam.checks.ratings import rate
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam

E = 29000
PLATES = "APL 0, 20, 1, C, 36, 0.375, 12, 0.75, 12, 0.75, 0"
WEIGHT = (36 * 0.375 + 2 * 9) / 144 * 0.490  # kip/ft
INERTIA = 0.375 * 36**3 / 12 + 2 * (9 * 18.375**2 + 12 * 0.75**3 / 12)
LIVE = 0.7 * 1.2 * 50  # kip at midspan, from the special load's 50-kip axle
FATIGUE = 0.7 * 32  # kip at midspan

# Composite: the slab is 2 x 240 / 10 = 48 in wide and 8 in thick, and n is 8.
AXIS = (31.5 * 18.75 + 48 * 41.5) / (31.5 + 48)
COMPOSITE_INERTIA = INERTIA + 31.5 * (AXIS - 18.75) ** 2 + 6 * 8**3 / 12 + 48 * (41.5 - AXIS) ** 2
SLAB_Q = 48 * (41.5 - AXIS)


def deck(
    *commands,
    steel=PLATES,
    material="50, 50, 50",
    composite=False,
    dead=0.0,
    axle=50,
    code="E",
    adtt=2000,
    spacing=14,
    support="S",
    geometry="20, 0, 20",
    stringers="1, 0, 2, 10, 3, 20",
    eta="",
):
    """`dead` is a DC1 load at midspan, in kip."""
    kind = {"APL": "PG", "ARB": "RB", "ABU": "BU"}[steel[:3]]
    lines = [
        "TTL A floorbeam for hand calculations",
        f"CTL US, 3, 2, {kind}, {support}, S, 3, N, {adtt}, , {code}, 1.0, 1.0, , {eta}, , , , 2",
        f"GEO {geometry}",
        "UDL N, 1, 4, 16",
        f"FSP 1, {spacing}, N, 2, {spacing}, N",
        f"SLC {stringers}",
        f"MAT 1, {'C' if composite else 'N'}, {material}",
        steel,
        "SLB 8.5, 8.0, 4.0",
        *([f"FCL DC1, 10, {dead}"] if dead else []),
        *(["SLL 1, N, 0, 0, D", f"SAL 1, {axle}, 40, {axle}, 0"] if code == "E" else []),
        *commands,
    ]
    if composite and not any(command.startswith("SC") for command in commands):
        lines.append("SCS 3, 0.875, 6, 60")
    return "\n".join(lines)


def details_of(text):
    parsed = read_deck(text, file_name="deck.dat", programs=("floorbeam",), overlay=None)
    assert not parsed.has_errors, parsed.messages
    return check_details(rate(analyse(read_floorbeam(parsed, RunOptions())[0])))


def checked(*commands, **changes):
    return details_of(deck(*commands, **changes))


def at(details, x, side=0):
    """The station at `x`; `side` is -1 for the right one of two."""
    return int(details.ratings.analysis.stations.at(x)[side])


def letters(details, table, x=None):
    """The code letters in a table, anywhere or at one place."""
    return "".join(
        sorted(
            {
                verdict.letter
                for verdict in details.verdicts
                if verdict.table == table
                and any(x is None or np.isclose(place, x) for place in verdict.places)
            }
        )
    )


def weight_of(details, table, letter):
    return next(v.weight for v in details.verdicts if (v.table, v.letter) == (table, letter))


# Just inside a limit, and just past it.
EITHER_SIDE = [(0.99, False), (1.01, True)]
