"""Seeded random culverts against PyNite, whose model is built here from the deck's numbers.

A haunch is cut into short prismatic pieces, and a spring is a very short member of equal give.
"""

from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

from tests.programs.culvert.decks import BOX, effects, rated

MODULUS, STUB, FILL, AXLE_LENGTH = 5e5, 2e-3, 2.0, 3.5


class Model:
    def __init__(self):
        self.fe, self.elements, self.nodes = FEModel3D(), {}, {}
        self.fe.add_material("c", MODULUS, MODULUS / 2.4, 0.2, 0.0)

    def node(self, x, y):
        name = f"{x + 0:.6f} {y + 0:.6f}"
        if name not in self.nodes:
            self.nodes[name] = self.fe.add_node(name, x, y, 0.0)
            self.fe.def_support(name, False, False, True, True, True, False)
        return name

    def add(self, member, place, ends, thickness, faces, haunches, sides=1, fixities=(1, 1)):
        """`place` turns a distance along the member into (x, y)."""
        (start, end), toes = ends, (ends[0] + faces[0], ends[1] - faces[1])
        cuts = [*ends, *np.linspace(toes[0], toes[0] + haunches[0], 7)]
        cuts += [*np.linspace(toes[1] - haunches[1], toes[1], 7)]
        cuts += [
            at for at, r in zip((start + STUB, end - STUB), fixities, strict=True) if 0 < r < 1
        ]
        for a, b in pairwise(np.unique(np.round(cuts, 6))):
            s, name = np.linspace(a, b, 41)[1::2], f"{member} {a}"
            rise = np.clip(toes[0] + haunches[0] - s, 0, haunches[0])
            rise += np.clip(s - toes[1] + haunches[1], 0, haunches[1])
            depth = thickness + sides * rise
            inertia = 1 / np.mean(12 / depth**3)
            at_ends = (abs(a - start) < 1e-5, abs(b - end) < 1e-5)
            for is_here, r in zip(at_ends, fixities, strict=True):
                if is_here and 0 < r < 1:
                    inertia = 3 * thickness**3 / 12 / (end - start) * r / (1 - r) * (b - a)
            self.fe.add_section(name, 1 / np.mean(1 / depth), inertia, inertia, 1.0)
            self.fe.add_member(name, self.node(*place(a)), self.node(*place(b)), "c", name)
            hinges = [is_here and r == 0 for is_here, r in zip(at_ends, fixities, strict=True)]
            self.fe.def_releases(name, Rzi=hinges[0], Rzj=hinges[1])
            self.elements.setdefault(member, []).append((name, a, b))

    def load(self, case, member, direction, intensity, reach=(-np.inf, np.inf)):
        for name, a, b in self.elements.get(member, []):
            low, high = max(a, reach[0]), min(b, reach[1])
            if high > low:
                values = (intensity(low), intensity(high), low - a, min(high - a, b - a - 1e-9))
                self.fe.add_member_dist_load(name, direction, *values, case)

    def forces(self, case, member, x):
        name, a, _ = next(e for e in self.elements[member] if e[1] <= x <= e[2])
        element, sign = self.fe.members[name], -1 if member in ("bottom slab", "right wall") else 1
        moment, shear = element.moment("Mz", x - a, case), element.shear("Fy", x - a, case)
        return -sign * moment, sign * shear, -element.axial(x - a, case)


@pytest.mark.parametrize("seed", range(9))
def test_random_frame(seed):
    random = np.random.default_rng(seed)
    cells, box = 1 + seed // 3, seed % 3 > 0
    span, clear = random.integers(6, 20), random.integers(4, 12)
    top, bottom, outer, inner = random.integers(10, 18, 4) * [1, box, 1, cells > 1]
    high, low = random.choice([0, 6, 12], 2) * [1, box]
    fixed_top = random.choice([0.3, 0.7, 1.0] if cells == 1 and not box else [0, 0.3, 0.7, 1.0])
    fixed_foot = random.choice([0.4, 1.0] if fixed_top == 0 else [0, 0.4, 1.0]) if box else 1.0
    result = rated(
        BOX,
        CTL=f"US, LFR, F, {'B' if box else 'S'}",
        GEO=f"{cells}, {span}, {clear}, {top}, {bottom}, {outer}, {inner}, {high}, {low}",
        FIL=str(FILL),
        SOL="120, 60, 30, 1.1",
        CNT=f"{100 * fixed_top}, {100 * fixed_foot * box}",
        RFT=[b for b in BOX["RFT"] if (box or "BS" not in b) and (cells > 1 or "IW" not in b)],
        SLL="1, N, 0, 0",
        SAL="1, 30, 0",
        VEH="SLL1, INV",
    )

    top, bottom, high, low = np.array([top, bottom, high, low]) / 12
    walls = np.array([outer, *[inner] * (cells - 1), outer]) / 12
    x = np.round(np.cumsum([0, *(span + (walls[:-1] + walls[1:]) / 2)]), 6)
    width, height, model = x[-1], round(clear + (top + bottom) / 2, 6), Model()
    slabs = [("top slab", height, top, high), *[("bottom slab", 0.0, bottom, low)] * box]
    names = ["left wall", *(f"wall {k + 1}" for k in range(1, cells)), "right wall"]
    weight = 0.15 * (width * (top + bottom) + height * walls.sum() + cells * (high**2 + low**2))
    for name, y, thickness, haunch in slabs:
        for k in range(cells):
            faces = walls[k : k + 2] / 2
            model.add(name, lambda s, y=y: (s, y), x[k : k + 2], thickness, faces, (haunch, haunch))
        model.load("DC", name, "FY", lambda s, t=thickness: -0.15 * t)
        for k in range(cells):
            for face, way in ((x[k] + walls[k] / 2, 1), (x[k + 1] - walls[k + 1] / 2, -1)):

                def wedge(s, face=face, way=way, haunch=haunch):
                    return -0.15 * (haunch - way * (s - face))

                model.load("DC", name, "FY", wedge, sorted((face, face + way * haunch)))
    for k, name in enumerate(names):
        shape = (walls[k], (bottom / 2, top / 2), (low, high))
        joints = (1, (fixed_foot, fixed_top)) if k in (0, cells) else (2, (1, 1))
        model.add(name, lambda s, k=k: (x[k], s), (0.0, height), *shape, *joints)
        model.load("DC", name, "FY", lambda s, k=k: -0.15 * walls[k])
        if not box or k in (0, cells):
            model.fe.def_support(model.node(x[k], 0), not box or k == 0, *[True] * 4, False)
    model.load("DC", "bottom slab", "FY", lambda s: weight / width)
    model.load("EV", "top slab", "FY", lambda s: -1.1 * 0.12 * FILL)
    model.load("EV", "bottom slab", "FY", lambda s: 1.1 * 0.12 * FILL)
    for name, way in (("left wall", 1), ("right wall", -1)):
        model.load("EH", name, "FX", lambda s, w=way: w * 0.06 * (FILL + top / 2 + height - s))
    # One axle, at the middle of the first span, which the envelope must enclose and then touch.
    middle, axle = x[1] / 2, 30 * 1.15 / (8 + 0.12 * span)
    reach = (middle - AXLE_LENGTH / 2, middle + AXLE_LENGTH / 2)
    model.load("SLL1", "top slab", "FY", lambda s: -axle / AXLE_LENGTH, reach)
    slope = 12 * axle * (middle - width / 2) / width**3
    model.load("SLL1", "bottom slab", "FY", lambda s: axle / width + slope * (s - width / 2))
    for case in ("DC", "EV", "EH", "SLL1"):
        model.fe.add_load_combo(case, {case: 1.0})
    model.fe.analyze_linear(check_stability=False)

    for case in ("DC", "EV", "EH", "SLL1"):
        least, most, theirs = [], [], []
        for member in model.elements:
            e = effects(result, member, case)
            at = [k for k in range(len(e.x)) if k % 21 in (3, 10, 17)]
            least += list(np.array([e.moment_min, e.shear_min, e.axial_min]).T[at])
            most += list(np.array([e.moment_max, e.shear_max, e.axial_max]).T[at])
            theirs += [model.forces(case, member, place) for place in e.x[at]]
        slack = 0.005 * np.abs(theirs).max(axis=0)
        assert (np.array(least) - slack <= theirs).all(), case
        assert (theirs <= np.array(most) + slack).all(), case
    assert most[1][0] == pytest.approx(theirs[1][0], rel=0.005 if cells == 1 else 0.03)
