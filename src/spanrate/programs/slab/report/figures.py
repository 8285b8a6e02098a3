"""Figures: the bars over the steel that they must provide, and the ratings along the bridge."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.model import FOOT, Bar, Face, Strip
from spanrate.rating.governing import governing
from spanrate.report.figures import (
    Callout,
    Chart,
    Dimension,
    Drawing,
    Label,
    Line,
    Panel,
    Polygon,
    Reference,
    Series,
    Shape,
    Support,
)

_CURVE_POINTS = 16
_BESIDE_FT = 1e-4
# Where the rows of bars are drawn, as parts of the least depth in from their face.
_FIRST_ROW, _ROW_GAP, _LAST_ROW = 0.12, 0.14, 0.44
_MOST_LABELS = 16
_RATING_HEADROOM = 3.0


def figures_of(assessment: Assessment) -> Iterator[Chart]:
    for strip in Strip:
        yield _steel_chart(assessment, strip)
    yield _rating_chart(assessment)


def _supports(structure: Structure) -> list[Reference]:
    return [Reference(x, axis="x") for x in structure.profile.supports[1:-1].tolist()]


def _steel_chart(assessment: Assessment, strip: Strip) -> Chart:
    structure, x = assessment.structure, assessment.sections.points.x
    bars, profile = structure.reinforcement, structure.profile
    breaks = [
        end + np.sign(cut_off - end) * placed.development_length
        for placed in bars.bars
        for end, cut_off in placed.free_ends
    ]
    breaks += [cut_off + side for cut_off in bars.cut_offs for side in (-_BESIDE_FT, _BESIDE_FT)]
    points = structure.stations.including([b for b in breaks if 0 < b < profile.length])
    provided = bars.effective(points).area[strip]
    panels = []
    for face in reversed(Face):
        series = [
            Series(
                "Required", x, assessment.required.area[strip, face], colour="orange", filled=True
            ),
            Series("Provided, effective", points.x, provided[face], colour="blue"),
        ]
        failing = [f.x for f in assessment.faults if (f.strip, f.face) == (strip, face)]
        if failing:
            at = np.interp(failing, points.x, provided[face])
            series.append(Series("A check fails", failing, at, kind="points", colour="red"))
        panels.append(
            Panel(
                "Steel (in\N{SUPERSCRIPT TWO}/ft)",
                series,
                title=f"{face.label.title()} bars",
                references=_supports(structure),
                y_min=0.0,
                height=150.0,
            )
        )
    return Chart(
        f"Bars of the {strip.label} strip",
        "Distance from the first support (ft)",
        panels,
        caption="The bars are drawn apart, not at their true depths; spacings are in inches."
        " Required steel covers strength, minimum and temperature steel, and fatigue.",
        above=_elevation(structure, strip),
    )


def _elevation(structure: Structure, strip: Strip) -> Drawing:
    profile = structure.profile
    outline = profile.points(profile.haunch_points(_CURVE_POINTS))
    depth = profile.depth_at(outline.x, outline.right) / FOOT
    soffit = list(zip(outline.x.tolist(), (-depth).tolist(), strict=True))
    shapes: list[Shape] = [Polygon([*soffit, (profile.length, 0.0), (0.0, 0.0)], "concrete")]
    lowest = -float(depth.max())
    for x in profile.supports.tolist():
        shapes.append(Support((x, -float(depth[outline.x == x].max())), "roller" if x else "pin"))
    for start, end in pairwise(profile.supports.tolist()):
        shapes.append(Dimension((start, lowest), (end, lowest), f"{end - start:g} ft", -34.0))
    own = [bar for bar in structure.slab.bars if bar.strip is strip]
    for face in Face:
        for bar, row in _rows([bar for bar in own if bar.face is face]):
            inset = min(_FIRST_ROW + row * _ROW_GAP, _LAST_ROW) * float(depth.min())
            inside = outline.x[(outline.x > bar.start) & (outline.x < bar.end)]
            # Each bar is drawn a little short, so that those that meet can be told apart.
            gap = min(0.002 * profile.length, bar.length / 4)
            along = np.array([bar.start + gap, *inside, bar.end - gap])
            below_top = profile.depth_at(along) / FOOT - inset
            y = -np.full(len(along), inset) if face is Face.TOP else -below_top
            shapes.append(Line(list(zip(along.tolist(), y.tolist(), strict=True)), "bar"))
            if len(own) <= _MOST_LABELS:
                at = bar.start + (0.5 if row else 0.25) * bar.length
                outward = (face is Face.TOP) == (row == 0)
                text = f"#{bar.size.number} @ {bar.spacing:g}"
                point = (at, float(np.interp(at, along, y)))
                shapes.append(Label(point, text, "above" if outward else "below"))
    return Drawing("Elevation", shapes, height=110.0, stretched=True)


def _rows(bars: list[Bar]) -> Iterator[tuple[Bar, int]]:
    """Each bar with the first row in which it overlaps no other; main bars come first."""
    rows: list[list[Bar]] = [[] for _ in bars]
    for bar in sorted(bars, key=lambda bar: not bar.main):
        free = (all(bar.end <= b.start or b.end <= bar.start for b in row) for row in rows)
        number = list(free).index(True)
        rows[number].append(bar)
        yield bar, number


def _rating_chart(assessment: Assessment) -> Chart:
    """Of the vehicle and level that rate lowest."""
    rated = min(assessment.rated, key=lambda each: each.check.rf.min())
    x, rf = rated.crossing.sections.points.x, rated.check.rf
    [(block, point)] = governing(rated.blocks)
    lowest, place = float(block.rf[point]), rated.place_of(block, point)
    top = _RATING_HEADROOM * max(lowest, 1.0) if lowest < np.inf else None
    panels = [
        Panel(
            "Rating factor",
            [Series(f"{face.label.title()} bars", x, rf[strip, face]) for face in Face],
            title=f"{strip.label.title()} strip",
            references=[Reference(1.0, "RF = 1", colour="red"), *_supports(assessment.structure)],
            callouts=[Callout((float(block.x[point]), lowest), f"RF {lowest:.3f}")]
            if top and strip == place[0]
            else [],
            y_min=0.0,
            y_max=top,
            height=150.0,
        )
        for strip in Strip
    ]
    return Chart(
        f"Rating factors: {rated.case.name} {rated.case.level}",
        "Distance from the first support (ft)",
        panels,
        caption="The vehicle and level that rate lowest. Straight lines join the rated points.",
    )
