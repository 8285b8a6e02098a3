"""Charts on paper."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import cycle

import numpy as np
from reportlab.lib.colors import HexColor
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.figures import Chart, Colour, Dash, Panel, Point, Series, Values
from spanrate.report.pdf.drawings import DrawingLayout, extent
from spanrate.report.pdf.faces import BOLD, GREY, INK, WHITE, Face
from spanrate.report.pdf.labels import Box, Placer
from spanrate.report.pdf.pens import COLOURS, DASHES, LABEL, Key, Pen, tint
from spanrate.results.arrays import Array

_GRID = Pen(HexColor("#e3e7eb"), 0.4)
_FRAME = Pen(GREY, 0.6)
_AXIS_TITLE = Face(8)
_PANEL_TITLE = Face(8.5, BOLD)
_TICK_LINE = 13.0
_RIGHT = 12.0
# Viewers mishandle coordinates far off the page, even where they are clipped.
_FARTHEST = 20_000.0

_Look = tuple[Colour, Dash]


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    step: float

    def ticks(self) -> list[tuple[float, str]]:
        first = math.ceil(self.low / self.step - 1e-9)
        last = math.floor(self.high / self.step + 1e-9)
        places = max(0, -math.floor(math.log10(self.step) + 1e-9))
        plain = places <= 6 and max(-self.low, self.high) < 1e9
        values = (count * self.step for count in range(first, last + 1))
        return [(value, format(value, f"z,.{places}f" if plain else "z.4g")) for value in values]

    def share(self, values: Array | float) -> Array:
        """How far along the axis each value lies, from 0 to 1."""
        return np.asarray((values - self.low) / (self.high - self.low))


def axis_for(
    values: Sequence[Values], ticks: int, low: float | None = None, high: float | None = None
) -> Axis:
    """An axis with round steps. An end that is not given lies a little beyond the data."""
    data = np.concatenate([np.zeros(0), *values])
    data = data[np.isfinite(data)]
    least = low if low is not None else float(data.min()) if data.size else 0.0
    most = high if high is not None else float(data.max()) if data.size else 1.0
    if most - least <= 1e-9 * max(abs(most), abs(least), 1.0):
        middle = most if low is None else least
        reach = max(abs(middle) / 10, 1.0 if abs(middle) < 1e-9 else 0.0)
        least = middle if low is not None else middle - reach
        most = middle if high is not None and low is None else middle + reach
    pad = 0.05 * (most - least)
    least -= pad if low is None and least else 0.0
    most += pad if high is None and most else 0.0
    rough = (most - least) / ticks
    decade = 10.0 ** math.floor(math.log10(rough))
    return Axis(least, most, next(m * decade for m in (1, 2, 5, 10, 20) if m * decade >= rough))


def pieces(series: Series) -> Iterator[tuple[Array, Array]]:
    """The unbroken runs of a curve, with the corners of its steps."""
    x, y = np.asarray(series.x, dtype=float), np.asarray(series.y, dtype=float)
    if series.kind == "step":
        x, y = np.repeat(x, 2)[1:], np.repeat(y, 2)[:-1]
    good = np.concatenate([[False], np.isfinite(x) & np.isfinite(y), [False]])
    for start, end in np.flatnonzero(np.diff(good)).reshape(-1, 2):
        yield x[start:end], y[start:end]


def _looks(chart: Chart) -> dict[str, _Look]:
    """A look for each label that no other in its panel has, as long as there is one."""
    every_look = [(colour, dash) for dash in DASHES for colour in COLOURS]
    looks: dict[str, _Look] = {}
    for panel in chart.panels:
        looks |= {s.label: (s.colour, "solid") for s in panel.series if s.colour}
        labels = dict.fromkeys(series.label for series in panel.series)
        taken = [looks[label] for label in labels if label in looks]
        free = cycle([look for look in every_look if look not in taken] or every_look)
        looks |= {label: next(free) for label in labels if label not in looks}
    return looks


class ChartLayout:
    """A chart fitted to a width."""

    def __init__(self, chart: Chart, width: float) -> None:
        self._chart = chart
        looks = _looks(chart)
        self._panels = [_PanelLayout(panel, looks) for panel in chart.panels]
        self._left = max((panel.margin for panel in self._panels), default=_RIGHT)
        self._right = width - _RIGHT

        xs: list[Values] = [series.x for panel in chart.panels for series in panel.series]
        xs += [[r.value] for panel in chart.panels for r in panel.references if r.axis == "x"]
        if chart.above:
            xs.append(extent(chart.above)[::2])
        self._x = axis_for(xs, 12)
        self._above = None
        if chart.above:
            scale = (self._right - self._left) / (self._x.high - self._x.low)
            self._above = DrawingLayout(
                chart.above, width, (scale, self._left - scale * self._x.low)
            )
        self._keys = [Key(panel.swatches(), self._right - self._left) for panel in self._panels]
        self.note = self._above.note if self._above else ""
        self.height = (
            (self._above.height if self._above else 0)
            + sum(panel.height for panel in self._panels)
            + sum(key.height for key in self._keys)
            + _AXIS_TITLE.leading
        )

    def paint(self, canvas: Canvas) -> None:
        """Paint down and to the right of the canvas's origin."""
        y = 0.0
        if self._above:
            self._above.paint(canvas)
            y -= self._above.height
        for panel, key in zip(self._panels, self._keys, strict=True):
            title = _PANEL_TITLE.shortened(panel.panel.title, self._right - self._left)
            _PANEL_TITLE.draw(canvas, self._left, y - 12, title)
            key.paint(canvas, self._left, y - panel.title_height)
            y -= panel.height + key.height
            bottom = y + _TICK_LINE
            frame = Box(self._left, bottom, self._right, bottom + panel.panel.height)
            _Plot(canvas, frame, self._x, panel).paint()
        middle = (self._left + self._right) / 2
        _AXIS_TITLE.draw(canvas, middle, y - 7, self._chart.x_label, "center")


class _PanelLayout:
    def __init__(self, panel: Panel, looks: Mapping[str, _Look]) -> None:
        self.panel = panel
        self._looks = looks
        ys: list[Values] = [series.y for series in panel.series]
        ys += [[r.value] for r in panel.references if r.axis == "y"]
        ys += [[callout.at[1]] for callout in panel.callouts]
        ys += [[0.0] for series in panel.series if series.filled]
        self.axis = axis_for(ys, max(3, int(panel.height / 20)), panel.y_min, panel.y_max)
        self.y_title = _AXIS_TITLE.wrap(panel.y_label, panel.height + 10)
        ticks = max((LABEL.width(text) for _, text in self.axis.ticks()), default=0)
        self.margin = len(self.y_title) * _AXIS_TITLE.leading + ticks + 10
        self.title_height = 15.0 if panel.title else 3.0
        self.height = self.title_height + 2 + panel.height + _TICK_LINE

    def pen(self, series: Series) -> Pen:
        name, dash = self._looks[series.label]
        colour = COLOURS[series.colour or name]
        return Pen(colour, 1.1, colour, DASHES[dash if series.dash == "solid" else series.dash])

    def swatches(self) -> list[tuple[str, partial[None]]]:
        first = {s.label: s for s in reversed(self.panel.series)}
        labels = dict.fromkeys(s.label for s in self.panel.series if s.label)
        return [(text, partial(_swatch, first[text], self.pen(first[text]))) for text in labels]


def _curve(canvas: Canvas, series: Series, pen: Pen, points: Sequence[Point]) -> None:
    if series.kind != "points":
        pen.trace(canvas, points)
    # A point between two gaps would otherwise not show.
    if series.markers or series.kind == "points" or len(points) == 1:
        for point in points[:: 2 if series.kind == "step" else 1]:
            Pen(pen.line, 0.4, pen.line).ring(canvas, point, 1.6)


def _swatch(series: Series, pen: Pen, canvas: Canvas, start: Point, end: Point) -> None:
    if series.kind != "points":
        pen.trace(canvas, [start, end])
    if series.markers or series.kind == "points":
        _curve(canvas, series, pen, [((start[0] + end[0]) / 2, start[1])])


class _Plot:
    """One panel in its frame."""

    def __init__(self, canvas: Canvas, frame: Box, x_axis: Axis, layout: _PanelLayout) -> None:
        self.canvas, self.frame, self.x_axis, self.layout = canvas, frame, x_axis, layout
        self.placer = Placer(Box(frame.left + 2, frame.bottom + 1, frame.right - 2, frame.top - 1))

    def paint(self) -> None:
        self._axes()
        left, bottom, right, top = self.frame
        self.canvas.saveState()
        window = self.canvas.beginPath()
        window.rect(left, bottom, right - left, top - bottom)
        self.canvas.clipPath(window, stroke=0)
        for series in self.layout.panel.series:
            self._series(series)
        self._annotations()
        self.canvas.restoreState()
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        _FRAME.trace(self.canvas, corners, closed=True)

    def _x(self, values: Array | float) -> Array:
        return self.frame.left + self.x_axis.share(values) * (self.frame.right - self.frame.left)

    def _y(self, values: Array | float) -> Array:
        rise = self.layout.axis.share(values) * (self.frame.top - self.frame.bottom)
        return self.frame.bottom + np.clip(rise, -_FARTHEST, _FARTHEST)

    def _axes(self) -> None:
        canvas, (left, bottom, right, top) = self.canvas, self.frame
        for value, text in self.x_axis.ticks():
            x = float(self._x(value))
            _GRID.trace(canvas, [(x, bottom), (x, top)])
            LABEL.draw(canvas, x, bottom - 9.5, text, "center")
        for value, text in self.layout.axis.ticks():
            y = float(self._y(value))
            (_GRID if value else _FRAME).trace(canvas, [(left, y), (right, y)])
            LABEL.draw(canvas, left - 4, y - 2.6, text, "right")
        canvas.saveState()
        canvas.rotate(90)
        for index, line in enumerate(self.layout.y_title):
            baseline = -_AXIS_TITLE.size - index * _AXIS_TITLE.leading
            _AXIS_TITLE.draw(canvas, (bottom + top) / 2, baseline, line, "center")
        canvas.restoreState()

    def _series(self, series: Series) -> None:
        pen, zero = self.layout.pen(series), float(self._y(0.0))
        for x, y in pieces(series):
            points = list(zip(self._x(x).tolist(), self._y(y).tolist(), strict=True))
            if series.filled:
                area = [(points[0][0], zero), *points, (points[-1][0], zero)]
                Pen(pen.line, 0, tint(pen.line, 0.15)).trace(self.canvas, area, closed=True)
            _curve(self.canvas, series, pen, points)
            self.placer.avoid_line(points)

    def _annotations(self) -> None:
        panel, (left, bottom, right, top) = self.layout.panel, self.frame
        for line in panel.references:
            colour = COLOURS[line.colour]
            face = Face(LABEL.size, colour=colour)
            if line.axis == "y" and bottom <= (y := float(self._y(line.value))) <= top:
                ends = [(left, y), (right, y)]
                self.placer.place(line.label, face, (right - 4, y), "above")
            elif line.axis == "x" and math.isfinite(x := float(self._x(line.value))):
                ends = [(x, bottom), (x, top)]
                self.placer.place(line.label, face, (x, top - 7), "right")
            else:
                continue
            Pen(colour, 0.7, dash=DASHES["dashed"]).trace(self.canvas, ends)
            self.placer.avoid_line(ends)
        for callout in panel.callouts:
            x, y = float(self._x(callout.at[0])), float(self._y(callout.at[1]))
            if math.isfinite(x + y) and bottom <= y <= top:
                Pen(INK, 0.9, WHITE).ring(self.canvas, (x, y), 2.4)
                self.placer.avoid_box(Box(x - 2.4, y - 2.4, x + 2.4, y + 2.4))
                self.placer.place(callout.text, Face(LABEL.size, BOLD), (x, y), "above")
        self.placer.paint(self.canvas)
