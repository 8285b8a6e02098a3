"""The decks of the site that the browser reads."""

from pathlib import Path

from tests.programs.culvert.decks import BOX, HINGED, deck

EXAMPLES = Path(__file__).parents[3] / "examples"
MARKUP = '=1+1 </script><script>alert(1)</script><img src=x> {{7*7}} &amp; "q"'
ODD_FILE = "=1+1 &amp; 50% #2 " + "W" * 60


def two_cells(size, skew, drawing, **changes):
    geometry = f"2, {size}, 11, 12, 10, 8, , , {skew}"
    return deck(BOX, **{"GEO": geometry, "STD": drawing, "VEH": "EV2, EMV", **changes})


def example(name):
    return (EXAMPLES / f"{name}.dat").read_text(encoding="utf-8")


DECKS = {
    "old": two_cells("10, 6", 30, "D1, 1950", FIL="1, 4, 22", VEH=["HL-93, INV", "EV2, EMV"]),
    "new": two_cells("8, 4", 30, "D2, 1990"),
    "square": two_cells("9, 5", 0, "D3, 1970"),
    "any-skew": two_cells("7, 3", 0, "D4, 1930, Y"),
    "worksheet": deck(HINGED),
    ODD_FILE: two_cells("6, 3", 45, "<b>D5", IDN="<script>").replace("Test", MARKUP),
    "twin": two_cells("6, 3", 45, "D6", IDN="<SCRIPT>"),
    "broken": f"PGM CULVERT\nTTL {MARKUP}\nGEO <i>two</i>\n",
    "three-sided": example("culvert-three-sided"),
    "girder": example("floorbeam-plate-girder"),
    "rolled": example("floorbeam-rolled-beam"),
    "sidewalk": example("floorbeam-sidewalk"),
    "slab": example("slab-rating"),
}
