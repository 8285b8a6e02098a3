"""Figures as data: charts, and drawings in the structure's own coordinates.

The PDF writer chooses scales, ticks, colours and where each label fits. Sizes on paper are in
points (72 to the inch); a figure is about 520 wide, and at most 620 high.
"""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal

from spanrate.results.arrays import Array

Values = Sequence[float] | Array
Point = tuple[float, float]
Colour = Literal["black", "grey", "blue", "orange", "green", "purple", "teal", "brown", "red"]
Dash = Literal["solid", "dashed", "dotted"]
Side = Literal["above", "below", "left", "right", "center"]


@dataclass(frozen=True)
class Series:
    """One curve. NaN or infinity leaves a gap; an x given twice draws a jump.

    label: its name in the legend; "" leaves it out. Series with one label share one colour and one
        entry, which suits the two sides of an envelope.
    kind: "step" holds each y until the next x; "points" draws the markers alone.
    colour: by default the next one free; a label keeps its colour in all panels of a chart.
    filled: shade between the curve and y = 0.
    """

    label: str
    x: Values
    y: Values
    _: KW_ONLY
    kind: Literal["line", "step", "points"] = "line"
    dash: Dash = "solid"
    colour: Colour | None = None
    markers: bool = False
    filled: bool = False


@dataclass(frozen=True)
class Reference:
    """A line across a panel: level at y = `value`, or upright at x = `value`."""

    value: float
    label: str = ""
    _: KW_ONLY
    axis: Literal["x", "y"] = "y"
    colour: Colour = "grey"


@dataclass(frozen=True)
class Callout:
    """A ringed point with a text beside it, such as the governing rating."""

    at: Point
    text: str


@dataclass(frozen=True)
class Panel:
    """One set of axes. `y_label` includes the unit: "Moment (kip-ft)".

    y_min, y_max: where the y axis ends, cutting off what lies beyond; None follows the data.
    """

    y_label: str
    series: Sequence[Series]
    _: KW_ONLY
    title: str = ""
    references: Sequence[Reference] = ()
    callouts: Sequence[Callout] = ()
    y_min: float | None = None
    y_max: float | None = None
    height: float = 170.0


# How a shape is drawn: its line, and its fill where it is closed.
Style = Literal[
    "outline",  # a black line, no fill
    "thin",  # a fine grey line
    "hidden",  # dashed grey
    "centerline",  # chain-dotted
    "steel",  # dark line, blue-grey fill
    "concrete",  # dark line, light grey fill
    "void",  # dark line, white fill: an opening in what was painted before
    "soil",  # brown line, sand fill
    "bar",  # reinforcement: a heavy line, solid fill
    "lane",  # pale amber band
    "load",  # red, for wheels, arrows and patches
    "positive",  # a see-through blue diagram
    "negative",  # a see-through orange diagram
]


@dataclass(frozen=True)
class Line:
    """Straight pieces through the points."""

    points: Sequence[Point]
    style: Style = "outline"


@dataclass(frozen=True)
class Polygon:
    """A closed shape, filled as its style says."""

    points: Sequence[Point]
    style: Style = "outline"


def rectangle(corner: Point, opposite: Point, style: Style = "outline") -> Polygon:
    """The upright rectangle between two corners."""
    (x0, y0), (x1, y1) = corner, opposite
    return Polygon(((x0, y0), (x1, y0), (x1, y1), (x0, y1)), style)


@dataclass(frozen=True)
class Circle:
    """Stays round in a stretched drawing: `radius` is measured along x."""

    center: Point
    radius: float
    style: Style = "outline"


@dataclass(frozen=True)
class Arrow:
    """Points at `head`; its text stands beyond the tail."""

    tail: Point
    head: Point
    text: str = ""
    style: Style = "load"


@dataclass(frozen=True)
class Support:
    """A support symbol of fixed size, hanging below `at`."""

    at: Point
    kind: Literal["pin", "roller", "fixed"] = "pin"


@dataclass(frozen=True)
class Dimension:
    """A dimension line with its text, `offset` points away from the two points that it measures.

    A positive offset is to the left of start -> end, so above a line that runs left to right.
    """

    start: Point
    end: Point
    text: str
    offset: float = 0.0


@dataclass(frozen=True)
class Label:
    """One line of text beside a point. If its side is taken it moves away, with a leader line."""

    at: Point
    text: str
    side: Side = "above"
    style: Style = "outline"


Shape = Line | Polygon | Circle | Arrow | Support | Dimension | Label


@dataclass(frozen=True)
class Drawing:
    """Shapes in model coordinates, y upward, painted in order and fitted to the page's width.

    height: the most that the shapes may take on paper; labels and dimensions come on top.
    stretched: scale y by itself to fill `height`, and say so, rather than keep true proportions.
    legend: (style, meaning) pairs, shown below.
    """

    title: str
    shapes: Sequence[Shape]
    _: KW_ONLY
    caption: str = ""
    height: float = 260.0
    stretched: bool = False
    legend: Sequence[tuple[Style, str]] = ()


@dataclass(frozen=True)
class Chart:
    """Panels stacked over one x axis. `x_label` includes the unit.

    above: a drawing set over the panels to the same x scale, such as an elevation of the member;
        its title and caption are not shown.
    """

    title: str
    x_label: str
    panels: Sequence[Panel]
    _: KW_ONLY
    caption: str = ""
    above: Drawing | None = None


Figure = Chart | Drawing
