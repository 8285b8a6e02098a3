"""Hypothesis strategies. Whole feet make axles, sections and joints coincide often."""

import math
from dataclasses import dataclass

import numpy as np
from hypothesis import HealthCheck, assume, settings
from hypothesis import strategies as st

from spanrate.mechanics.beam import Beam, Stiffness
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing
from spanrate.mechanics.static_loads import Couple, LineLoad, PointLoad
from tests.mechanics.brute_force import FiniteElements, Layout

KINDS = ("moment", "shear", "reaction", "rotation", "deflection")


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )


def feet(low, high):
    return st.integers(int(low), int(high)).map(float)


def beam_of(layout):
    return Beam(
        layout.supports,
        start=layout.start,
        end=layout.end,
        hinges=layout.hinges,
        fixed=layout.fixed,
        stiffness=Stiffness([layout.start, *layout.breaks, layout.end], layout.ei),
    )


def marks_of(layout):
    joints = [layout.start, layout.end, *layout.supports, *layout.hinges]
    return st.sampled_from(joints) | feet(layout.start, layout.end) | feet(layout.start, layout.end)


@st.composite
def any_layouts(draw, longest_span=30, most_hinges=4):
    spans = draw(st.lists(feet(3, longest_span), max_size=4))
    supports = tuple(np.cumsum([draw(feet(-20, 20)), *spans]).tolist())
    overhang = st.just(0.0) | feet(1, 10)
    start, end = supports[0] - draw(overhang), supports[-1] + draw(overhang)
    assume(end > start + 1)
    inside = feet(start + 1, end - 1)
    hinges = draw(st.sets(inside | st.sampled_from(supports), max_size=most_hinges))
    fixed = draw(st.sets(st.sampled_from(supports), max_size=2)) - hinges
    breaks = sorted(draw(st.sets(inside, max_size=4)))
    ei = [draw(st.sampled_from([1e3, 2e3, 3.5e3, 2e4])) for _ in range(len(breaks) + 1)]
    return Layout(
        supports, start, end, *(tuple(sorted(s)) for s in (hinges, fixed, breaks)), (*ei,)
    )


def layouts(longest_span=30):
    return any_layouts(longest_span, 2).filter(lambda layout: FiniteElements(layout).is_stable())


@dataclass(frozen=True)
class Line:
    """One influence line, from the product and from the plain solver."""

    layout: Layout
    kind: str
    x: float
    right_side: bool

    @property
    def where(self):
        return self.kind, self.x, self.right_side

    def plain(self):
        return FiniteElements(self.layout, [self.x])

    def product(self):
        beam = beam_of(self.layout)
        if self.kind == "reaction":
            return beam.reaction_lines().select(self.layout.supports.index(self.x))
        if self.kind == "deflection":
            return beam.deflection_lines(self.x)
        return getattr(beam, f"{self.kind}_lines")(self.x, self.right_side)

    @property
    def size(self):
        """What counts as a large ordinate, to scale tolerances by."""
        everywhere = np.arange(self.layout.start, self.layout.end + 0.25, 0.5)
        floor = 1e-3 if self.kind in ("rotation", "deflection") else 1.0
        return max(np.abs(self.plain().effect(*self.where, everywhere)).max(), floor)


@st.composite
def lines(draw, longest_span=30):
    layout, kind = draw(layouts(longest_span)), draw(st.sampled_from(KINDS))
    x = draw(st.sampled_from(layout.supports) if kind == "reaction" else marks_of(layout))
    right_side = draw(st.booleans())
    if kind == "moment" and x in (layout.start, layout.end):
        right_side = x == layout.start
    return Line(layout, kind, x, right_side)


@st.composite
def static_loads(draw, layout):
    place, size = marks_of(layout) | feet(layout.start - 5, layout.end + 5), feet(-20, 40)
    start = draw(place) + draw(st.sampled_from([0.0, 0.3]))
    return draw(
        st.builds(PointLoad, st.just(start), size)
        | st.builds(Couple, st.just(start), size)
        | st.builds(LineLoad, st.just(start), feet(1, 70).map(lambda n: start + n), size, size)
    )


@st.composite
def trains(draw):
    count = draw(st.integers(1, 6))
    loads = tuple(draw(feet(0, 32)) for _ in range(count))
    spacings = tuple(draw(feet(0, 16) | feet(0, 16) | feet(17, 60)) for _ in range(count - 1))
    if count == 1 or draw(st.integers(0, 2)) == 0:
        return AxleTrain(loads, spacings)
    index = draw(st.integers(0, count - 2))
    stretch = draw(feet(0, 25) | st.just(math.inf))
    return AxleTrain(loads, spacings, VariableSpacing(index, spacings[index] + stretch))
