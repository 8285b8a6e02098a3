"""Finds each label a place on paper, clear of other labels and, where it can, of lines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from reportlab.lib.colors import Color
from reportlab.pdfgen.canvas import Canvas

from spanrate.report.figures import Point, Side
from spanrate.report.pdf.faces import GREY, Face
from spanrate.report.pdf.pens import Pen
from spanrate.results.arrays import Array, Mask

_GAP = 2.5
_STEPS = 9
# Costs, in points of distance from the place asked for.
_CROSSING = 24.0
_OTHER_SIDE = 9.0
_HALO = Color(1, 1, 1, alpha=0.85)
_LEADER = Pen(GREY, 0.3)
_DIRECTIONS: dict[Side, Point] = {
    "above": (0, 1),
    "below": (0, -1),
    "left": (-1, 0),
    "right": (1, 0),
    "center": (0, 0),
}


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float


@dataclass(frozen=True)
class PlacedLabel:
    text: str
    face: Face
    at: Point
    box: Box
    on_a_line: bool

    @property
    def leader(self) -> tuple[Point, Point] | None:
        """A line from the point to its label, if they have come apart."""
        left, bottom, right, top = self.box
        nearest = min(max(self.at[0], left), right), min(max(self.at[1], bottom), top)
        return (self.at, nearest) if math.dist(self.at, nearest) > 3 * _GAP else None


class Placer:
    """Labels stay within `bounds`. Give it all the lines and solids before the first label."""

    def __init__(self, bounds: Box) -> None:
        self.bounds = bounds
        self.labels: list[PlacedLabel] = []
        self._solids: list[Box] = []
        self._segments: list[tuple[float, ...]] = []

    def avoid_line(self, points: Sequence[Point]) -> None:
        self._segments += [(*start, *end) for start, end in pairwise(points)]

    def avoid_box(self, box: Box) -> None:
        self._solids.append(box)

    def place(self, text: str, face: Face, at: Point, side: Side) -> None:
        if not text:
            return
        text = face.shortened(text, self.bounds.right - self.bounds.left - 2)
        boxes, cost = self._candidates(at, side, face.width(text) + 2, 1.2 * face.size)
        taken = np.array(self._solids).reshape(-1, 4)
        crossed = _crossed(boxes, np.array(self._segments).reshape(-1, 4))
        cost += 1e6 * _overlap(boxes, taken).sum(axis=1) + _CROSSING * crossed
        best = int(np.argmin(cost))
        box = Box(*boxes[best].tolist())
        self._solids.append(box)
        self.labels.append(PlacedLabel(text, face, at, box, bool(crossed[best])))

    def paint(self, canvas: Canvas) -> None:
        leaders = [leader for label in self.labels if (leader := label.leader)]
        for leader in leaders:
            _LEADER.trace(canvas, leader)
        segments = np.array(leaders).reshape(-1, 4)
        for label in self.labels:
            left, bottom, right, top = label.box
            inside = np.array([label.box]) + np.array([0.1, 0.1, -0.1, -0.1])
            if label.on_a_line or _crossed(inside, segments)[0]:
                canvas.setFillColor(_HALO)
                canvas.rect(left, bottom, right - left, top - bottom, stroke=0, fill=1)
            label.face.draw(canvas, left + 1, bottom + 0.3 * label.face.size, label.text)

    def _candidates(
        self, at: Point, side: Side, width: float, height: float
    ) -> tuple[Array, Array]:
        half = np.array([width, height]) / 2
        reach = np.array(_DIRECTIONS[side]) * (half + _GAP)
        sideways = np.array([0, -1, 1, -2, 2]) * (width / 2 + _GAP)
        upward = np.arange(-_STEPS, _STEPS + 1) * (height + 0.5)
        moves = np.stack(np.meshgrid(sideways, upward), axis=-1).reshape(-1, 2)
        wanted = np.array(at) + reach
        centers = np.concatenate([wanted + moves, np.array(at) - reach + moves])
        limits = np.array(self.bounds)
        centers = np.clip(centers, limits[:2] + half, limits[2:] - half)
        distance = np.hypot(*moves.T)
        cost = np.concatenate([distance, distance + _OTHER_SIDE])
        # Of two equal moves, the one that stays on the side asked for wins.
        cost += 0.1 * np.hypot(*(centers - wanted - reach).T)
        return np.hstack([centers - half, centers + half]), cost


def _overlap(boxes: Array, others: Array) -> Mask:
    a, b = boxes[:, None, :], others[None, :, :]
    return np.asarray(((a[..., :2] < b[..., 2:]) & (b[..., :2] < a[..., 2:])).all(axis=2))


def _crossed(boxes: Array, segments: Array) -> Mask:
    """A segment crosses a box if their extents overlap and its line passes between the corners."""
    start, end = segments[:, :2], segments[:, 2:]
    near = _overlap(boxes, np.hstack([np.minimum(start, end), np.maximum(start, end)]))
    normal = (end - start)[:, ::-1] * (1, -1)
    centers, halves = (boxes[:, :2] + boxes[:, 2:]) / 2, (boxes[:, 2:] - boxes[:, :2]) / 2
    between = np.abs(centers @ normal.T - (start * normal).sum(axis=1)) <= halves @ np.abs(normal.T)
    return np.asarray((near & between).any(axis=1))
