"""The example slabs' ratings, worked a second time from the reference texts.

The working is in `slab_derivation.py`. It finds the governing places for itself, among sections
0.2 ft apart and the bars' cut-offs, with each truck moved in steps of 0.02 ft.
"""

from functools import cache
from pathlib import Path

import numpy as np
import pytest

import spanrate
from tests.validation.rating_trucks import AASHTO_LEGAL, CRANE_COMMANDS
from tests.validation.slab_derivation import Slab, one_lane, read_bars

EXAMPLES = Path(__file__).parents[2] / "examples"
TOLERANCE = 0.002

FACTORS = {"inventory": 1.75, "operating": 1.35, "legal": 1.45, "emergency": 1.30, "permit": 1.35}
ADDED = {
    "slab-rating": "VEH AASHTO" + CRANE_COMMANDS,
    "slab-haunched": "",
    "slab-design": CRANE_COMMANDS,
}
DESIGN_AND_CRANE = [("HL-93", "inventory"), ("HL-93", "operating"), ("SLL1", "permit")]
RATINGS = {
    "slab-rating": [
        *DESIGN_AND_CRANE,
        *((truck, "legal") for truck in (*AASHTO_LEGAL, "LANE-TYPE")),
        ("EV2", "emergency"),
        ("EV3", "emergency"),
    ],
    "slab-haunched": [*DESIGN_AND_CRANE, ("EV3", "emergency")],
    "slab-design": [*DESIGN_AND_CRANE, ("P-82", "permit")],
}
GEOMETRY = {
    "slab-rating": {
        "spans": (28, 35, 28),
        "thickness": 18,
        "pier_thickness": 18,
        "roadway": 32,
        "width": 35,
        "cover": {"T": 2.5, "B": 1.0},
        "epoxy": "",
        "railing": 0.45,
        "surfacing": 0.025,
    },
    "slab-haunched": {
        "spans": (38, 50, 38),
        "thickness": 17,
        "pier_thickness": 30,
        "haunch_length": 12,
        "roadway": 40,
        "width": 43,
        "skew_reduced": 15,
        "cover": {"T": 2.5, "B": 1.5},
        "epoxy": "T",
        "railing": 0.45,
        "surfacing": 0.020,
        "condition": 0.95,
    },
    "slab-design": {
        "spans": (30, 40, 30),
        "thickness": 20,
        "pier_thickness": 20,
        "roadway": 36,
        "width": 39,
        "cover": {"T": 2.5, "B": 1.0},
        "epoxy": "TB",
        "railing": 0.40,
        "surfacing": 0.035,
    },
}


@cache
def rated(name):
    """The product's result, and the same slab with the bars of its deck or of its design."""
    deck = (EXAMPLES / f"{name}.dat").read_text(encoding="utf-8") + ADDED[name]
    result = spanrate.run(deck).to_dict()
    bars = "\n".join(result["design"]["commands"]) if name == "slab-design" else deck
    return result, Slab(**GEOMETRY[name], wear=0.5, bars=read_bars(bars))


@cache
def derived(name, vehicle):
    return rated(name)[1].rate(vehicle)


def rows(records, **wanted):
    return [row for row in records if wanted.items() <= row.items()]


@pytest.mark.parametrize("name", RATINGS)
def test_governing_ratings_and_their_places(name):
    result, slab = rated(name)
    for vehicle, level in RATINGS[name]:
        (strip, effect), factors = min(derived(name, vehicle).items(), key=lambda f: f[1].min())
        (rating,) = rows(result["ratings"], vehicle=vehicle, level=level)
        assert rating["rf"] == pytest.approx(factors.min() / FACTORS[level], rel=TOLERANCE), vehicle
        assert (rating["member"], rating["effect"]) == (strip, effect), vehicle
        from_an_end = min(rating["x"], slab.supports[-1] - rating["x"])
        assert from_an_end == pytest.approx(slab.x[factors.argmin()], abs=0.3), vehicle


@pytest.mark.parametrize("name", RATINGS)
def test_least_rating_of_each_strip_and_face(name):
    points = rated(name)[0]["rating_points"]
    for vehicle, level in RATINGS[name]:
        own = rows(points, vehicle=vehicle, level=level)
        for (strip, effect), factors in derived(name, vehicle).items():
            if (vehicle, effect) == ("LANE-TYPE", "positive moment"):
                continue
            found = [row["rf"] for row in rows(own, member=strip, effect=effect)]
            least = min(rf for rf in found if rf is not None)
            expected = factors.min() / FACTORS[level]
            assert least == pytest.approx(expected, rel=TOLERANCE), (vehicle, strip, effect)


@pytest.mark.parametrize("name", RATINGS)
def test_shear_of_one_lane(name):
    """Shear is tabulated but not rated: V Slab, "Exterior strip calculations", cites 5.12.2.1."""
    result, slab = rated(name)
    (table,) = rows(result["effects"], member="lane", load="SLL1")
    at = np.abs(np.subtract.outer(table["x"], slab.x)) < 1e-9
    at[np.isin(table["x"], slab.supports)] = False
    theirs, ours = np.nonzero(at)
    assert len(ours) >= 10
    for key, sign in (("shear_max", 1), ("shear_min", -1)):
        axles, _ = one_lane("SLL1", np.maximum(sign * slab.influence[1][:, ours], 0))
        assert sign * np.array(table[key])[theirs] == pytest.approx(axles, abs=0.15)


def test_the_derivation_reproduces_v_slab():
    """V Slab's own bridge: "Distribution factors", and its tables of moments at support 2."""
    slab = rated("slab-design")[1]
    pier = np.searchsorted(slab.x, 30)
    assert slab.strip_width == pytest.approx({"interior": 11.10, "exterior": 5.28}, abs=0.005)
    assert slab.uniform_moment[pier] == pytest.approx(-126.389, rel=1e-4)
    moment = max(axles[pier] + lane[pier] for axles, lane in slab.lane_moments("HL-93", -1))
    assert moment == pytest.approx(379.739, rel=TOLERANCE)
