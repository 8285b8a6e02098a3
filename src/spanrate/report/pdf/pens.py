"""How lines and fills look, and the legend that explains them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from reportlab.lib.colors import Color, HexColor
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.figures import Colour, Dash, Point, Style
from spanrate.report.pdf.faces import GREY, INK, RED, WHITE, Face

LABEL = Face(7.5)
LEGEND_LINE = 11.0
_SWATCH = 18.0

# In the order in which series take them; red comes last, since it suggests a failure.
COLOURS: Mapping[Colour, Color] = {
    "blue": HexColor("#1f66b0"),
    "orange": HexColor("#dd7a0b"),
    "green": HexColor("#2a8a4a"),
    "purple": HexColor("#8150a8"),
    "teal": HexColor("#1aa3b0"),
    "brown": HexColor("#8a5a32"),
    "grey": GREY,
    "black": INK,
    "red": RED,
}
DASHES: Mapping[Dash, tuple[float, ...]] = {"solid": (), "dashed": (4, 2.5), "dotted": (1, 2)}


def tint(colour: Color, alpha: float) -> Color:
    return Color(colour.red, colour.green, colour.blue, alpha=alpha)


@dataclass(frozen=True)
class Pen:
    line: Color
    weight: float = 0.7
    fill: Color | None = None
    dash: tuple[float, ...] = ()

    def trace(self, canvas: Canvas, points: Sequence[Point], closed: bool = False) -> None:
        """Draw a line, or a filled shape. A pen of no weight only fills."""
        if len(points) < 2:
            return
        path = canvas.beginPath()
        path.moveTo(*points[0])
        for point in points[1:]:
            path.lineTo(*point)
        if closed:
            path.close()
        self._take(canvas)
        canvas.drawPath(path, stroke=self.weight > 0, fill=closed and self.fill is not None)
        canvas.restoreState()

    def ring(self, canvas: Canvas, center: Point, radius: float) -> None:
        self._take(canvas)
        canvas.circle(*center, radius, stroke=1, fill=self.fill is not None)
        canvas.restoreState()

    def _take(self, canvas: Canvas) -> None:
        canvas.saveState()
        canvas.setStrokeColor(self.line)
        canvas.setLineWidth(self.weight)
        canvas.setLineJoin(1)
        canvas.setDash(list(self.dash))
        if self.fill is not None:
            canvas.setFillColor(self.fill)


PENS: Mapping[Style, Pen] = {
    "outline": Pen(INK),
    "thin": Pen(GREY, 0.35),
    "hidden": Pen(GREY, 0.5, dash=(3, 2)),
    "centerline": Pen(GREY, 0.4, dash=(7, 2, 1, 2)),
    "steel": Pen(HexColor("#27384d"), 0.6, HexColor("#b4c3d6")),
    "concrete": Pen(HexColor("#44484d"), 0.6, HexColor("#e4e4e1")),
    "void": Pen(HexColor("#44484d"), 0.6, WHITE),
    "soil": Pen(COLOURS["brown"], 0.5, HexColor("#f1e6d0")),
    "bar": Pen(HexColor("#14532d"), 1.5, HexColor("#14532d")),
    "lane": Pen(HexColor("#9a6a00"), 0.4, HexColor("#fdeeba")),
    "load": Pen(RED, 0.9, tint(RED, 0.25)),
    "positive": Pen(COLOURS["blue"], 0.8, tint(COLOURS["blue"], 0.2)),
    "negative": Pen(COLOURS["orange"], 0.8, tint(COLOURS["orange"], 0.2)),
}

# Draws a legend's sample between two points.
Swatch = Callable[[Canvas, Point, Point], None]


class Key:
    """A legend, in as many lines as its entries need."""

    def __init__(self, entries: Sequence[tuple[str, Swatch]], width: float) -> None:
        self._placed: list[tuple[float, int, str, Swatch]] = []
        x, line = 0.0, 0
        for label, swatch in entries:
            text = LABEL.shortened(label, width - _SWATCH - 4)
            needs = _SWATCH + 4 + LABEL.width(text)
            if x and x + needs > width:
                x, line = 0.0, line + 1
            self._placed.append((x, line, text, swatch))
            x += needs + 12
        self.height = (line + 1) * LEGEND_LINE if entries else 0.0

    def paint(self, canvas: Canvas, left: float, top: float) -> None:
        for x, line, text, swatch in self._placed:
            y = top - (line + 0.5) * LEGEND_LINE
            swatch(canvas, (left + x, y), (left + x + _SWATCH, y))
            LABEL.draw(canvas, left + x + _SWATCH + 4, y - 2.6, text)
