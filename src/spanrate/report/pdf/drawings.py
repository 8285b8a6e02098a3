"""Drawings on paper."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from reportlab.pdfgen.canvas import Canvas

from spanrate.report.figures import (
    Arrow,
    Circle,
    Dimension,
    Drawing,
    Label,
    Line,
    Point,
    Polygon,
    Shape,
    Side,
    Style,
    Support,
)
from spanrate.report.pdf.faces import GREY, INK, WHITE, Face
from spanrate.report.pdf.labels import Box, Placer
from spanrate.report.pdf.pens import LABEL, PENS, Key, Pen

_SUPPORT = Pen(INK, 0.7, WHITE)
_DIMENSION = Pen(GREY, 0.4)
_EDGE = 14.0
_WIDEST_MARGIN = 130.0
_ARROWHEAD = 5.0


def _points(shape: Shape) -> Sequence[Point]:
    match shape:
        case Line() | Polygon():
            return shape.points
        case Circle(center=(x, y), radius=radius):
            return [(x - radius, y), (x + radius, y)]
        case Arrow():
            return [shape.tail, shape.head]
        case Dimension():
            return [shape.start, shape.end]
    return [shape.at]


def _finite_shapes(drawing: Drawing) -> list[Shape]:
    return [s for s in drawing.shapes if all(math.isfinite(x + y) for x, y in _points(s))]


def extent(drawing: Drawing) -> Box:
    """The box around a drawing's shapes, in its own coordinates."""
    points = [point for shape in _finite_shapes(drawing) for point in _points(shape)]
    xs, ys = zip(*(points or [(0.0, 0.0)]), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _across(shape: Dimension, start: Point, end: Point) -> tuple[Point, Side]:
    """The unit vector to the left of a dimension, and the side that its text belongs on."""
    length = math.dist(start, end)
    x, y = ((start[1] - end[1]) / length, (end[0] - start[0]) / length) if length else (0.0, 1.0)
    if abs(y) >= abs(x):
        return (x, y), "above" if y * shape.offset >= 0 else "below"
    return (x, y), "right" if x * shape.offset >= 0 else "left"


def _margins(drawing: Drawing, model: Box) -> tuple[float, float]:
    """Room to the left and right for what is written beside the shapes near each edge."""
    room = {"left": _EDGE, "right": _EDGE}
    for shape in _finite_shapes(drawing):
        match shape:
            case Dimension():
                x, side = shape.start[0], _across(shape, shape.start, shape.end)[1]
                needs = abs(shape.offset) + LABEL.width(shape.text)
            case Label():
                x, side, needs = shape.at[0], shape.side, LABEL.width(shape.text)
            case Arrow():
                x, side, needs = shape.tail[0], _behind(shape), LABEL.width(shape.text)
            case _:
                continue
        inset = x - model.left if side == "left" else model.right - x
        if side in room and inset <= 0.1 * (model.right - model.left):
            room[side] = min(max(room[side], needs + 8), _WIDEST_MARGIN)
    return room["left"], room["right"]


def _behind(arrow: Arrow) -> Side:
    dx, dy = arrow.tail[0] - arrow.head[0], arrow.tail[1] - arrow.head[1]
    if abs(dy) >= abs(dx):
        return "above" if dy >= 0 else "below"
    return "right" if dx > 0 else "left"


class DrawingLayout:
    """A drawing fitted to a width. `x_axis` fixes its (scale, paper position of x = 0)."""

    def __init__(
        self, drawing: Drawing, width: float, x_axis: tuple[float, float] | None = None
    ) -> None:
        model = extent(drawing)
        wide, high = model.right - model.left or 1.0, model.top - model.bottom
        y_scale = drawing.height / high if high else math.inf
        if x_axis is None:
            left, right = _margins(drawing, model)
            scale = (width - left - right) / wide
            scale = scale if drawing.stretched else min(scale, y_scale)
            x_axis = scale, (width + left - right - scale * (model.left + model.right)) / 2
        self._x_scale, self._x_zero = x_axis
        self._y_scale = y_scale if drawing.stretched and high else min(self._x_scale, y_scale)

        self._strokes: list[Callable[[Canvas], None]] = []
        self._texts: list[tuple[str, Face, Point, Side]] = []
        self._levels = [model.bottom * self._y_scale, model.top * self._y_scale]
        self._placer = Placer(Box(0, -math.inf, width, math.inf))
        for shape in _finite_shapes(drawing):
            self._add(shape)
        for text in self._texts:
            self._placer.place(*text)
        self._levels += [y for label in self._placer.labels for y in label.box[1::2]]

        swatches = [(text, partial(_swatch, style)) for style, text in drawing.legend]
        self._key = Key(swatches, width)
        self._stretch = self._y_scale / self._x_scale
        self._drawn = max(self._levels) - min(self._levels) + 8
        self.height = self._drawn + self._key.height

    @property
    def note(self) -> str:
        """A warning, if the drawing is not in true proportion."""
        if math.isclose(self._stretch, 1, rel_tol=0.02):
            return ""
        return f"The drawing's vertical scale is {self._stretch:.3g} times its horizontal scale."

    def paint(self, canvas: Canvas) -> None:
        """Paint down and to the right of the canvas's origin."""
        self._key.paint(canvas, 0, -self._drawn)
        canvas.saveState()
        canvas.translate(0, -max(self._levels) - 3)
        for stroke in self._strokes:
            stroke(canvas)
        self._placer.paint(canvas)
        canvas.restoreState()

    def _paper(self, point: Point) -> Point:
        return self._x_zero + point[0] * self._x_scale, point[1] * self._y_scale

    def _trace(self, pen: Pen, points: Sequence[Point], closed: bool = False) -> None:
        self._strokes.append(partial(pen.trace, points=points, closed=closed))
        self._placer.avoid_line([*points, *points[:1]] if closed else points)
        self._levels += [y for _, y in points]

    def _ring(self, pen: Pen, center: Point, radius: float) -> None:
        x, y = center
        self._strokes.append(partial(pen.ring, center=center, radius=radius))
        self._placer.avoid_line([(x - radius, y - radius), (x + radius, y + radius)])
        self._placer.avoid_line([(x - radius, y + radius), (x + radius, y - radius)])
        self._levels += [y - radius, y + radius]

    def _write(self, text: str, style: Style, at: Point, side: Side) -> None:
        self._texts.append((text, Face(LABEL.size, colour=PENS[style].line), at, side))

    def _add(self, shape: Shape) -> None:
        points = [self._paper(point) for point in _points(shape)]
        match shape:
            case Line() | Polygon():
                self._trace(PENS[shape.style], points, closed=isinstance(shape, Polygon))
            case Circle():
                radius = max(shape.radius * self._x_scale, 0.5)
                self._ring(PENS[shape.style], self._paper(shape.center), radius)
            case Arrow():
                self._arrow(PENS[shape.style], *points)
                self._write(shape.text, shape.style, points[0], _behind(shape))
            case Support():
                self._support(shape, *points[0])
            case Dimension():
                self._dimension(shape, *points)
            case Label():
                self._write(shape.text, shape.style, points[0], shape.side)

    def _arrow(self, pen: Pen, tail: Point, head: Point) -> None:
        length = math.dist(tail, head)
        if not length:
            return
        share = min(_ARROWHEAD / length, 1)
        dx, dy = (tail[0] - head[0]) * share, (tail[1] - head[1]) * share
        x, y = head[0] + dx, head[1] + dy
        self._trace(pen, [tail, (x, y)])
        barbs = [(x - 0.35 * dy, y + 0.35 * dx), (x + 0.35 * dy, y - 0.35 * dx)]
        self._trace(Pen(pen.line, 0.3, pen.line), [head, *barbs], closed=True)

    def _support(self, shape: Support, x: float, y: float) -> None:
        ground = y if shape.kind == "fixed" else y - 9
        if shape.kind == "pin":
            self._trace(_SUPPORT, [(x, y), (x - 5.5, ground), (x + 5.5, ground)], closed=True)
        elif shape.kind == "roller":
            self._ring(_SUPPORT, (x, y - 4.5), 4.5)
        self._trace(_SUPPORT, [(x - 8, ground), (x + 8, ground)])
        for hatch in range(-5, 9, 3):
            self._trace(_DIMENSION, [(x + hatch, ground), (x + hatch - 3, ground - 3)])
        self._placer.avoid_box(Box(x - 8, ground - 3, x + 8, y))

    def _dimension(self, shape: Dimension, start: Point, end: Point) -> None:
        (dx, dy), side = _across(shape, start, end)

        def moved(point: Point, by: float) -> Point:
            return point[0] + by * dx, point[1] + by * dy

        past = math.copysign(2.5, shape.offset)
        ends = [moved(start, shape.offset), moved(end, shape.offset)]
        self._trace(_DIMENSION, ends)
        for point, (x, y) in zip((start, end), ends, strict=True):
            foot = past if abs(shape.offset) > 5 else shape.offset - past
            self._trace(_DIMENSION, [moved(point, foot), moved(point, shape.offset + past)])
            self._trace(_SUPPORT, [(x - 1.8, y - 1.8), (x + 1.8, y + 1.8)])
        middle = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
        self._write(shape.text, "outline", middle, side)


def _swatch(style: Style, canvas: Canvas, start: Point, end: Point) -> None:
    pen, (left, y), (right, _) = PENS[style], start, end
    if pen.fill is None or style == "bar":
        pen.trace(canvas, [start, end])
    else:
        corners = [(left, y - 3), (right, y - 3), (right, y + 3), (left, y + 3)]
        pen.trace(canvas, corners, closed=True)
