"""A haunched slab against PyNite, in which it is many short prismatic members."""

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.programs.slab.decks import effect, run

SUPPORTS = (0, 24, 56, 80)
STEP = 0.5
AXLE = 20.0
DEAD_KSI, LIVE_KSI, WIDTH = 1200, 3600, 33
# Midspans, where the axle stands for the largest moment and deflection there.
UNDER_AXLE = (10, 40)


def depth_ft(x, power):
    """15 in, and 28 in at the piers, over 8 ft on each side."""
    nearness = max(1 - min(abs(x - 24), abs(x - 56)) / 8, 0)
    return (15 + 13 * nearness**power) / 12


def pynite(power):
    model = FEModel3D()
    model.add_material("concrete", 144 * DEAD_KSI, 1e5, 0.2, 0)
    nodes = np.arange(0, SUPPORTS[-1] + STEP, STEP)
    for i, x in enumerate(nodes):
        model.add_node(f"N{i}", x, 0, 0)
        model.def_support(f"N{i}", True, x in SUPPORTS, True, True, True, False)
    for i, x in enumerate(nodes[:-1]):
        h = depth_ft(x + STEP / 2, power)
        model.add_section(f"S{i}", h, 1, h**3 / 12, 1)
        model.add_member(f"M{i}", f"N{i}", f"N{i + 1}", "concrete", f"S{i}")
        model.add_member_dist_load(f"M{i}", "FY", -0.15 * h, -0.15 * h, case="dead")
    model.add_load_combo("dead", {"dead": 1})
    for x in UNDER_AXLE:
        model.add_node_load(f"N{round(x / STEP)}", "FY", -AXLE, case=f"at {x}")
        model.add_load_combo(f"at {x}", {f"at {x}": 1})
    model.analyze_linear(check_stability=False)
    return model


@pytest.mark.parametrize(("shape", "power"), [("S", 1), ("P", 2)])
def test_haunched_slab_agrees_with_pynite(shape, power):
    result = run(
        [24, 32, 24],
        15,
        CTL="US, R, , , , , 1.0",
        MAT=f"4, 60, 150, {DEAD_KSI}, {LIVE_KSI}",
        UDA="10, 28, 40",
        VEH="SLL1, OPR",
        more=[
            f"HCH 2, 28, 8, 8, {shape}",
            f"HCH 3, 28, 8, 8, {shape}",
            "SLL 1, N, 0, 0",
            f"SAL 1, {AXLE}, 0",
        ],
    )
    model = pynite(power)

    def agrees(member, load, quantity, x, theirs):
        assert effect(result, member, load, quantity, x, -1) == pytest.approx(theirs, rel=0.005)

    def moment(x, case):
        return -model.members[f"M{round(x / STEP)}"].moment("Mz", 0, case)

    def inches(x, case):
        return -12 * model.nodes[f"N{round(x / STEP)}"].DY[case]

    for x in (10, 24, 28, 40):
        agrees("interior", "SLAB", "moment_max", x, moment(x, "dead"))
    for x in (0, 24):
        agrees(
            "interior",
            "SLAB",
            "shear_max",
            x,
            model.members[f"M{round(x / STEP)}"].shear("Fy", 0, "dead"),
        )
    agrees("interior", "SLAB", "deflection_max", 40, inches(40, "dead"))
    for x in UNDER_AXLE:
        agrees("lane", "SLL1", "moment_max", x, moment(x, f"at {x}"))
    agrees("lane", "SLL1", "deflection_max", 40, inches(40, "at 40") * DEAD_KSI / LIVE_KSI / WIDTH)
