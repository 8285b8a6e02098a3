"""The frame and the permanent loads of a symmetric culvert, for its second derivation.

"Worksheet" is FDOT's hinged-end culvert example; "TDOT" is the report on TDOT's culvert rating
aids. Kip and ft along the members; inches and ksi within a section.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tests.validation.culvert_sections import Section, Steel
from tests.validation.plane_frame import Array, Member, section_forces, solve

CELL = 0.1  # ft: the longest piece of a member whose load is taken at its middle


@dataclass(frozen=True, kw_only=True)
class Part:
    """A slab of one cell, or a wall. `faces` and `haunches` are at its start and end, in ft."""

    name: str
    kind: str
    joints: tuple[int, int]
    origin: float
    length: float
    thickness: float
    faces: tuple[float, float]
    haunches: tuple[float, float]

    def haunch(self, x: Array) -> Array:
        """Inches. A haunch is at full depth from the joint to the face, then tapers at 45 deg."""
        ends = zip((x, self.length - x), self.faces, self.haunches, strict=True)
        return 12 * sum(np.clip(face + leg - s, 0, leg) for s, face, leg in ends)

    def depth(self, x: Array) -> Array:
        return self.thickness + self.haunch(x) * (2 if self.kind == "IW" else 1)

    def fillet(self, x: Array) -> Array:
        """The haunch's own concrete, which lies between the faces."""
        return self.haunch(x) * (self.faces[0] < x) * (x < self.length - self.faces[1])


@dataclass(frozen=True, kw_only=True)
class Culvert:
    model: str  # hinged, box or three-sided
    cells: int
    span: float
    height: float
    thickness: dict[str, float]
    haunch: tuple[float, float]  # top and bottom, in
    fc: float
    fy: float
    steel: dict[str, tuple[Steel, Steel]]  # inside, outside
    surfacing: float = 0.0
    condition: float = 1.0
    intervals: int = 20

    @cached_property
    def wall_x(self) -> Array:
        outer, inner = self.thickness["EW"] / 12, self.thickness["IW"] / 12
        walls = np.array([outer, *[inner] * (self.cells - 1), outer])
        return np.r_[0, np.cumsum(self.span + (walls[:-1] + walls[1:]) / 2)]

    @cached_property
    def parts(self) -> list[Part]:
        """Top slabs, then bottom slabs, then walls. Joints are numbered foot, top, foot, top..."""
        half = {kind: inches / 24 for kind, inches in self.thickness.items()}
        walls = ["EW", *["IW"] * (self.cells - 1), "EW"]
        top, bottom = (0.0, 0.0) if self.model == "hinged" else np.array(self.haunch) / 12
        slabs = [("top slab", "TS", 1, top), ("bottom slab", "BS", 0, bottom)]
        parts = [
            Part(
                name=name,
                kind=kind,
                joints=(2 * i + level, 2 * i + 2 + level),
                origin=self.wall_x[i],
                length=self.wall_x[i + 1] - self.wall_x[i],
                thickness=self.thickness[kind],
                faces=(half[walls[i]], half[walls[i + 1]]),
                haunches=(leg, leg),
            )
            for name, kind, level, leg in slabs[: 2 if self.model == "box" else 1]
            for i in range(self.cells)
        ]
        if self.model == "hinged":
            return parts
        names = ["left wall", *(f"wall {i + 1}" for i in range(1, self.cells)), "right wall"]
        return parts + [
            Part(
                name=name,
                kind=kind,
                joints=(2 * i, 2 * i + 1),
                origin=0.0,
                length=half["BS"] + self.height + half["TS"],
                thickness=self.thickness[kind],
                faces=(half["BS"], half["TS"]),
                haunches=(bottom, top),
            )
            for i, (name, kind) in enumerate(zip(names, walls, strict=True))
        ]

    def sections_of(self, part: Part) -> list[Section]:
        """Moment from face to face (hinged: everywhere); shear from d past the face or haunch."""
        d = min(steel.depth for steel in self.steel[part.kind]) / 12
        start, end = (0.0, 0.0) if self.model == "hinged" else part.faces
        first, last = np.add(part.faces, part.haunches) + d
        toes = np.add(part.faces, part.haunches)
        points = [start, part.length - end, first, part.length - last]
        points += [toes[0], part.length - toes[1]] if self.model != "hinged" else []
        points = np.unique(np.round([*points, *np.linspace(0, part.length, self.intervals + 1)], 9))
        return [
            Section(
                member=part.name,
                x=part.origin + x,
                local=x,
                length=part.length,
                thickness=part.thickness,
                haunches=(float(part.haunch(x)), float(part.haunch(x)) * (part.kind == "IW")),
                steel=self.steel[part.kind],
                fc=self.fc,
                fy=self.fy,
                box_slab=part.kind in ("TS", "BS") and self.model != "three-sided",
                both_layers=self.model != "hinged",
                shear_rated=first - 1e-6 < x < part.length - last + 1e-6,
            )
            for x in points
            if start - 1e-6 < x < part.length - end + 1e-6
        ]

    @cached_property
    def rated(self) -> dict[int, list[Section]]:
        """The sections of each part that starts in the left half."""
        return {
            i: self.sections_of(part)
            for i, part in enumerate(self.parts)
            if part.joints[0] // 2 <= (self.cells - (part.kind in ("TS", "BS"))) // 2
        }

    @cached_property
    def sections(self) -> list[Section]:
        return [section for sections in self.rated.values() for section in sections]

    @cached_property
    def edges(self) -> list[Array]:
        """The pieces of each part. They end at the sections, where the shear line jumps."""
        edges = []
        for part in self.parts:
            even = np.linspace(0, part.length, int(part.length / CELL) + 2)
            cuts = [section.local for section in self.sections_of(part)]
            edges.append(np.unique(np.round([*even, *cuts], 9)))
        return edges

    @cached_property
    def road(self) -> Array:
        """The edges of the top slab's pieces, from the left wall's centreline."""
        return np.r_[0, *(self.wall_x[i] + self.edges[i][1:] for i in range(self.cells))]

    def analyse(self, on_top: Array, on_walls: Array, lateral: Array) -> Array:
        """(M, V, N) by section and case, from loads on the top slab's pieces and the walls' tops,
        and from the pressure on both exterior walls at their (foot, top)."""
        middles = (self.road[:-1] + self.road[1:]) / 2
        width, total = self.wall_x[-1], on_top.sum(axis=0) + on_walls.sum(axis=0)
        tilt = (middles - width / 2) @ on_top  # the walls' weights are symmetric
        members, loads = [], []
        for part, edges in zip(self.parts, self.edges, strict=True):
            x, pieces = (edges[:-1] + edges[1:]) / 2, np.diff(edges)[:, None]
            if part.kind == "TS":
                load = on_top[(part.origin < middles) & (middles < part.origin + part.length)]
            elif part.kind == "BS":  # bearing pressure P/A + M y/I
                arm = (part.origin + x - width / 2)[:, None]
                load = -pieces * (total / width + 12 * tilt * arm / width**3)
            else:
                inward = {"left wall": 1, "right wall": -1}.get(part.name, 0)
                load = inward * pieces * (np.c_[part.length - x, x] / part.length @ lateral)
            loads.append(load)
            members.append(
                Member(
                    start=part.joints[0],
                    end=part.joints[1],
                    length=part.length,
                    upright=part.kind in ("EW", "IW"),
                    depth=lambda x, part=part: part.depth(x) / 12,
                    load_points=x,
                )
            )
        size = 6 * (self.cells + 1)
        joint_loads = np.zeros((size, len(total)))
        joint_loads[4::6] = -on_walls
        held = {
            "hinged": [3, *(k for k in range(size) if k % 6 not in (3, 5))],
            "three-sided": [k for k in range(size) if k % 6 < 2],
            "box": [0, 1, size - 5],  # these take no force: the loads balance
        }[self.model]
        ends = solve(members, held, loads, joint_loads)
        forces = []
        for i, sections in self.rated.items():
            x = np.array([section.local for section in sections])
            force = section_forces(members[i], ends[i], loads[i], x)
            if self.parts[i].kind == "BS":
                force[:2] *= -1  # positive moment stretches the inside face
            forces.append(force)
        return np.concatenate(forces, axis=1)

    @cached_property
    def influence(self) -> Array:
        """(M, V, N) by section, from a unit load on each piece of the top slab."""
        count = len(self.road) - 1
        return self.analyse(np.eye(count), np.zeros((self.cells + 1, count)), np.zeros((2, count)))

    def earth(self, fill: float) -> float:
        """Worksheet, "Dead Load"; TDOT equations 3.33 and 3.34."""
        outside_width = self.wall_x[-1] + self.thickness["EW"] / 12
        return min(1 + 0.2 * fill / outside_width, 1.15) * 0.120 * fill

    def surcharge(self, fill: float) -> float:
        """Worksheet, "Exterior Wall (2 of 6)": AASHTO Table 3.11.6.4-1 at 60 pcf."""
        overall = fill + self.height + (self.thickness["TS"] + self.thickness["BS"]) / 12
        return 0.060 * float(np.interp(overall, [5, 10, 20], [4, 3, 2]))

    def fixed_loads(self, fill: float) -> Array:
        """(M, V, N) by section, from DC, DW, EV, EH and LS: TDOT appendix B2.

        The bottom slab's weight goes straight into the ground."""
        ksf = [0.150 * self.thickness["TS"] / 12, self.surfacing, self.earth(fill), 0, 0]
        on_walls, lateral = np.zeros((self.cells + 1, 5)), np.zeros((2, 5))
        walls = [part for part in self.parts if part.kind in ("EW", "IW")]
        if walls:
            on_walls[:, 0] = [0.150 * wall.thickness / 12 * wall.length for wall in walls]
            top = fill + self.thickness["TS"] / 24
            lateral[:, 3] = 0.060 * (top + walls[0].length), 0.060 * top
            lateral[:, 4] = self.surcharge(fill)
        on_top = np.outer(np.diff(self.road), ksf)
        slabs = zip(self.parts[: self.cells], self.edges, strict=False)
        fillets = np.concatenate([slab.fillet((x[:-1] + x[1:]) / 2) for slab, x in slabs])
        on_top[:, 0] += 0.150 * fillets / 12 * np.diff(self.road)
        if self.model == "box":  # the bottom haunches stand by the walls
            sides = np.array([1, *[2] * (self.cells - 1), 1])
            on_walls[:, 0] += 0.150 * sides * (self.haunch[1] / 12) ** 2 / 2
        forces = self.analyse(on_top, on_walls, lateral)
        for i, section in enumerate(self.sections):
            if "wall" in section.member:  # only the wall above the section presses on it
                forces[2, i, 0] += 0.150 * section.thickness / 12 * section.local
        return forces
