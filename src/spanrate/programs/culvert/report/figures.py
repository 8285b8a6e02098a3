"""The section with the governing truck, moments on the frame, and rating against fill."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.checks.survey import FLEXURE
from spanrate.programs.culvert.model import Geometry
from spanrate.programs.culvert.pieces import Piece, joints_of, pieces_of
from spanrate.programs.culvert.report.placement import placement_of
from spanrate.report import figures as f
from spanrate.results.arrays import Array

_MOST_FILL_DRAWN = 1.0  # Of the culvert's larger dimension.
_LARGEST_PLOTTED = 6.0
_INTO_CELL: dict[str, f.Side] = {"top slab": "below", "bottom slab": "above", "right wall": "left"}


def figures_of(ratings: Ratings, worst: Finding) -> list[f.Figure]:
    return [_section(ratings, worst), _moments(ratings, worst), _against_fill(ratings)]


def _section(ratings: Ratings, worst: Finding) -> f.Drawing:
    culvert, rating = ratings.strip.culvert, worst.rating
    g, depth = culvert.geometry, worst.factors.fill.depth
    left, bottom = -g.exterior_wall_in / 24, -g.bottom_slab_in / 24
    right, top = left + g.outside_width, bottom + g.outside_height
    size = max(g.outside_width, g.outside_height)
    road = top + min(depth, _MOST_FILL_DRAWN * size)
    placement = placement_of(worst)
    patches = placement.patches if placement else ()
    first = min([left, *(patch.start for patch in patches)]) - 0.08 * size
    last = max([right, *(patch.end for patch in patches)]) + 0.08 * size
    pieces = pieces_of(g, culvert.bars)
    shapes: list[f.Shape] = [
        f.rectangle((first, bottom), (last, road), "soil"),
        f.rectangle((left, bottom), (right, top), "concrete"),
        *(_cell(g, span) for span in pieces[: g.cells]),
    ]
    tall = 0.03 * max(last - first, 1.5 * (road - bottom))
    for patch in patches:
        band = top + min(tall / 2, max(road - top, tall / 8))
        shapes.append(f.rectangle((patch.start, top), (patch.end, band), "load"))
        for edge, (x, _) in ((patch.start, min(patch.axles)), (patch.end, max(patch.axles))):
            shapes.append(f.Line([(x, road), (edge, top)], "hidden"))
        shapes += [f.Arrow((x, road + 2 * tall), (x, road), f"{p:.3g} k") for x, p in patch.axles]
    member = next(piece for piece in pieces if piece.member == rating.member)
    place = _points(g, member, np.array([rating.x]), np.zeros(1))[0]
    opening = (pieces[0].faces[0], pieces[0].length - pieces[0].faces[1])
    factor = "no live load" if rating.rf is None else f"RF {np.floor(1000 * rating.rf) / 1000:.3f}"
    shapes += [
        f.Circle(place, tall / 4, "bar"),
        f.Label(place, f"{rating.effect}, {factor}", _INTO_CELL.get(member.member, "right")),
        f.Dimension((opening[0], bottom), (opening[1], bottom), f"{g.clear_span:g} ft clear", -14),
        f.Dimension(
            (first, -bottom), (first, g.clear_height - bottom), f"{g.clear_height:g} ft", 12
        ),
    ]
    if depth:
        shapes.append(f.Dimension((last, top), (last, road), f"{depth:g} ft fill", -12))
    caption = f"{rating.vehicle} {rating.level}: {rating.member} at {rating.x:.2f} ft."
    if placement:
        caption += f" The {placement.label}; only patches that reach the culvert are shown."
    if road < top + depth:
        caption += " The fill is not to scale."
    return f.Drawing("Section at the lowest rating", shapes, caption=caption, height=150)


def _cell(g: Geometry, span: Piece) -> f.Polygon:
    left, right = span.origin + span.faces[0], span.origin + span.length - span.faces[1]
    floor = g.bottom_slab_in / 24
    roof, high, low = floor + g.clear_height, g.top_haunch_in / 12, g.bottom_haunch_in / 12
    side = [(low, floor), (0.0, floor + low), (0.0, roof - high), (high, roof)]
    points = [(left + x, y) for x, y in side] + [(right - x, y) for x, y in reversed(side)]
    return f.Polygon(points, "void")


def _points(g: Geometry, piece: Piece, x: Array, inward: Array) -> list[f.Point]:
    """Points of the piece's member, moved toward its inside face."""
    across, (x0, y0) = piece.sign * inward, joints_of(g)[piece.joints[0]]
    xy = (x, y0 - across) if piece.kind in ("TS", "BS") else (x0 + across, x)
    return list(zip(xy[0].tolist(), xy[1].tolist(), strict=True))


def _moments(ratings: Ratings, worst: Finding) -> f.Drawing:
    strip, case, fill = ratings.strip, worst.case, worst.factors.fill
    g, number = strip.culvert.geometry, ratings.traffic.cases.index(case)
    survey = next(each for each in ratings.surveys if each.factors.fill is fill)
    moments = survey.numbers[FLEXURE, 2:4, number].sum(axis=0)
    lines = [
        (strip.pieces[strip.stations.piece[at[0]]], strip.x[at], moments[:, at])
        for at in strip.members.values()
    ]
    for wall in ratings.walls:
        numbers = wall.rate(survey.factors).numbers[2:4, number].sum(axis=0)
        lines.append((wall.piece, wall.x, np.concatenate([numbers, 0 * numbers])))
    largest = max(float(values.max()) for _, _, values in lines)
    scale = 0.3 * min(g.clear_span, g.centreline_height) / largest
    joints = joints_of(g)
    shapes: list[f.Shape] = [
        shape for line in lines for shape in _diagram(g, *line, scale, largest)
    ]
    shapes += [f.Line([joints[joint] for joint in piece.joints]) for piece in pieces_of(g, ())]
    if not g.is_box:
        shapes += [f.Support(foot) for foot in joints[g.cells + 1 :]]
    return f.Drawing(
        "Factored moments on the frame",
        shapes,
        caption=f"Envelopes of permanent load and {case.vehicle.name} {case.level}, under"
        f" {fill.depth:g} ft of fill, in kip-ft. They are drawn on the side in tension.",
        height=150,
        legend=[("positive", "Positive moment"), ("negative", "Negative moment")],
    )


def _diagram(
    g: Geometry, piece: Piece, x: Array, moments: Array, scale: float, largest: float
) -> Iterator[f.Shape]:
    ends = _points(g, piece, x[[-1, 0]], np.zeros(2))
    styles: tuple[tuple[int, f.Style], ...] = ((1, "positive"), (-1, "negative"))
    for (sign, style), sizes in zip(styles, np.maximum(moments, 0.0), strict=True):
        outline = _points(g, piece, x, sign * scale * sizes)
        if sizes.any():
            yield f.Polygon([*outline, *ends], style)
        peak = int((sizes >= sizes.max() * (1 - 1e-4)).argmax())
        if sizes[peak] > 0.05 * largest and piece.member != "right wall" and piece.kind != "IW":
            sides: tuple[f.Side, f.Side] = ("above", "below")
            sides = sides if piece.kind in ("TS", "BS") else ("left", "right")
            yield f.Label(outline[peak], f"{sign * sizes[peak]:.1f}", sides[sign * piece.sign > 0])


def _against_fill(ratings: Ratings) -> f.Chart:
    culvert = ratings.strip.culvert
    fills = sorted(culvert.fills)
    factors: dict[tuple[str, str], dict[float | None, float]] = {}
    for block in ratings.blocks:
        if culvert.shear_governs or block.effect != "shear":
            by_fill = factors.setdefault((block.vehicle, block.level), {})
            by_fill[block.fill] = min(by_fill.get(block.fill, np.inf), float(block.rf.min()))
    # The lowest vehicle of each level keeps the chart readable; the tables have the rest.
    levels = dict.fromkeys(finding.case.level for finding in ratings.governing)
    series = []
    for level in levels:
        of_level = [finding for finding in ratings.governing if finding.case.level == level]
        name = min(of_level, key=lambda finding: finding.severity).case.vehicle.name
        values = [factors[name, level][fill] for fill in fills]
        series.append(f.Series(f"{name} {level}", fills, values, markers=True))
    finite = [value for each in series for value in each.y if np.isfinite(value)]
    top = 1.1 * min(max([1.0, *finite]), max(_LARGEST_PLOTTED, 2 * min(finite, default=0.0)))
    panel = f.Panel("Rating factor", series, references=[f.Reference(1.0)], y_min=0.0, y_max=top)
    caption = "The lowest vehicle of each level. A fill too deep for live load has no point."
    return f.Chart("Rating against depth of fill", "Fill (ft)", [panel], caption=caption)
