"""Typefaces and colours. The fonts are embedded, so every viewer shows the same letters."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from reportlab.lib.colors import Color, HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.wording import UNPRINTABLE, clean

MONO = "DejaVuSansMono"
SANS = "DejaVuSansCondensed"
BOLD = "DejaVuSansCondensed-Bold"

INK = HexColor("#1a1f26")
NAVY = HexColor("#1d3a5f")
GREY = HexColor("#5f6873")
RULE = HexColor("#cfd5dc")
WASH = HexColor("#f0f3f7")
RED = HexColor("#b3261e")
RED_WASH = HexColor("#fcebe9")
WHITE = HexColor("#ffffff")

Align = Literal["left", "center", "right"]


@cache
def load_font(name: str) -> frozenset[str]:
    """Make a shipped font known to reportlab, and return the characters that it has."""
    with (Path(__file__).with_name("fonts") / f"{name}.ttf").open("rb") as file:
        font = TTFont(name, file, asciiReadable=True)
    pdfmetrics.registerFont(font)
    return frozenset(map(chr, font.face.charToGlyph))


def drawable(text: str, font: str) -> str:
    """The text, with a visible stand-in for each character that the font lacks."""
    known = load_font(font)
    return "".join(char if char in known else UNPRINTABLE for char in clean(text))


@dataclass(frozen=True)
class Face:
    """A font at a size, in a colour."""

    size: float
    font: str = SANS
    colour: Color = INK

    @property
    def leading(self) -> float:
        return 1.3 * self.size

    def width(self, text: str) -> float:
        return pdfmetrics.stringWidth(drawable(text, self.font), self.font, self.size)

    def draw(self, canvas: Canvas, x: float, y: float, text: str, align: Align = "left") -> None:
        """Draw one line on the baseline `y`."""
        if align != "left":
            x -= self.width(text) / (2 if align == "center" else 1)
        shown = drawable(text, self.font)
        canvas.setFont(self.font, self.size)
        canvas.setFillColor(self.colour)
        canvas.drawString(x, y, shown)

    def wrap(self, text: str, width: float) -> list[str]:
        """Lines no wider than `width`; a word that is wider by itself is cut."""
        lines: list[str] = []
        for paragraph in text.split("\n") if text else ():
            if self.width(paragraph) <= width:
                lines.append(paragraph)
                continue
            line = ""
            for word in paragraph.split():
                if line and self.width(f"{line} {word}") > width:
                    lines.append(line)
                    line = ""
                line = f"{line} {word}" if line else word
                while self.width(line) > width and len(line) > 1:
                    head = self._head(line, width)
                    lines.append(head)
                    line = line[len(head) :]
            lines.append(line)
        return lines

    def shortened(self, text: str, width: float) -> str:
        if self.width(text) <= width:
            return text
        return self._head(text, width - self.width("...")) + "..."

    def _head(self, text: str, width: float) -> str:
        used = 0.0
        for count, char in enumerate(text):
            used += self.width(char)
            if used > width:
                return text[: max(count, 1)]
        return text
