"""Trucks for the second derivations of slabs and culverts, typed from the published axle tables.

A truck is its axle loads (kip) and spacings (ft). A vehicle is the trucks that it may stand for.
"""

Truck = tuple[tuple[float, ...], tuple[float, ...]]

DESIGN_TRUCK: Truck = ((8, 32, 32), (14, 14))
VEHICLES: dict[str, list[Truck]] = {
    # AASHTO LRFD 3.6.1.2: the tandem, and the truck with its rear axle at 14 to 30 ft.
    "HL-93": [((25, 25), (4,)), *(((8, 32, 32), (14, rear)) for rear in range(14, 31, 2))],
    "TYPE3": [((16, 17, 17), (15, 4))],
    "TYPE3S2": [((10, 15.5, 15.5, 15.5, 15.5), (11, 4, 22, 4))],
    "TYPE3-3": [((12, 12, 12, 16, 14, 14), (15, 4, 15, 16, 4))],
    "SU4": [((12, 8, 17, 17), (10, 4, 4))],
    "SU5": [((12, 8, 8, 17, 17), (10, 4, 4, 4))],
    "SU6": [((11.5, 8, 8, 17, 17, 8), (10, 4, 4, 4, 4))],
    "SU7": [((11.5, 8, 8, 17, 17, 8, 8), (10, 4, 4, 4, 4, 4))],
    # Two of 0.75 times Type 3-3, 30 ft apart.
    "LANE-TYPE": [((9, 9, 9, 12, 10.5, 10.5) * 2, (15, 4, 15, 16, 4, 30, 15, 4, 15, 16, 4))],
    "EV2": [((24, 33.5), (15,))],
    "EV3": [((24, 31, 31), (15, 4))],
    "P-82": [((15, 27, 27, 27, 27, 27, 27, 27), (11, 4, 4, 24, 4, 4, 4))],
    # FDOT's hinged-end culvert worksheet, "Vehicles".
    "FL120": [((13.334, 53.333, 53.333), (14, 14))],
    "FL-SU2": [((12, 22), (13,))],
    "FL-SU3": [((22, 22, 22), (11, 4.17))],
    "FL-SU4": [((13.9, 18.7, 18.7, 18.7), (9.17, 4.17, 4.17))],
    "FL-C3": [((12, 22, 22), (10, 20))],
    "FL-C4": [((7.3, 22, 22, 22), (10, 21.83, 4.17))],
    "FL-C5": [((10, 20, 20, 15, 15), (10, 4.17, 17.67, 4.17))],
    "FL-ST5": [((8, 18, 18, 18, 18), (27, 4, 12, 24))],
    # The crane of examples/slab-haunched.dat.
    "SLL1": [((22, 22, 24, 24, 24), (5.5, 9, 4.5, 4.5))],
}
AASHTO_LEGAL = ("TYPE3", "TYPE3S2", "TYPE3-3", "SU4", "SU5", "SU6", "SU7")
FLORIDA_LEGAL = ("FL-SU2", "FL-SU3", "FL-SU4", "FL-C3", "FL-C4", "FL-C5", "FL-ST5")
CRANE_COMMANDS = """
SLL 1, N, 0, 0
SAL 1, 22, 5.5, 22, 9.0, 24, 4.5, 24, 4.5, 24, 0
VEH SLL1, PER
"""


def both_ways(trucks: list[Truck]) -> list[Truck]:
    turned = [(loads[::-1], spacings[::-1]) for loads, spacings in trucks]
    return list(dict.fromkeys(trucks + turned))
