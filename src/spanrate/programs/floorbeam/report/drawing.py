"""The floorbeam with its supports, stringers, lanes and the wheels of a governing rating."""

from collections.abc import Iterator

from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.analysis.live_loads import lanes_of
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.model.loading import Roadway
from spanrate.programs.floorbeam.report.governing_load import GoverningLoad, governing_load
from spanrate.report.figures import (
    Arrow,
    Dimension,
    Drawing,
    Label,
    Line,
    Polygon,
    Shape,
    Support,
    rectangle,
)
from spanrate.results.ratings import RatingBlock


def steel_shapes(analysis: Analysis) -> Iterator[Shape]:
    """In ft, with the top of the steel at zero."""
    x, span = analysis.stations.x.tolist(), analysis.floorbeam.geometry.span
    under = (-analysis.net.of(lambda section: section.depth) / 12).tolist()
    yield Polygon([(x[0], 0.0), *zip(x, under, strict=True), (x[-1], 0.0)], "steel")
    for at in (0.0, span):
        yield Support(
            (at, min(under[i] for i in analysis.stations.at(at))), "roller" if at else "pin"
        )


def loaded_floorbeam(ratings: Ratings, block: RatingBlock, point: int) -> Drawing:
    analysis, rating = ratings.analysis, block.rating(point)
    floorbeam, geometry = analysis.floorbeam, analysis.floorbeam.geometry
    load = governing_load(ratings, block, point)
    # Parts whose size the deck does not give are drawn in proportion to the width.
    unit = (geometry.right_deck_edge - geometry.left_deck_edge) / 60
    under_slab = 1.2 * unit if floorbeam.framing.stringers else 0.0
    road = under_slab + floorbeam.slab.actual_thickness / 12
    depth = float(analysis.net.of(lambda section: section.depth).max()) / 12
    shapes: list[Shape] = [
        *steel_shapes(analysis),
        *(
            rectangle((s.x - unit / 4, 0.0), (s.x + unit / 4, under_slab), "steel")
            for s in floorbeam.framing.stringers
        ),
        rectangle(
            (geometry.left_deck_edge, under_slab), (geometry.right_deck_edge, road), "concrete"
        ),
        *_traffic(analysis, load, block.sidewalks, road, unit),
        Line([(rating.x, -depth), (rating.x, road + 7 * unit)], "centerline"),
        Label((rating.x, road + 7 * unit), f"RF {block.rf[point]:.3f} at {rating.x:z.2f} ft"),
    ]
    for start, end in (
        (geometry.left_end, 0.0),
        (0.0, geometry.span),
        (geometry.span, geometry.right_end),
    ):
        if end > start:
            shapes.append(Dimension((start, -depth), (end, -depth), f"{end - start:.2f} ft", -36))
    return Drawing(
        f"{rating.vehicle} placed for {rating.effect}, {rating.limit_state}",
        shapes,
        caption="Each wheel shows its distance from the left support in ft. An upward arrow "
        "is a lane whose truck, standing in another stringer span, lifts the floorbeam.",
        height=150.0,
        legend=[
            ("steel", "Floorbeam and stringers"),
            ("concrete", "Slab"),
            ("lane", "Lane"),
            ("load", "Wheel"),
        ],
    )


def _traffic(
    analysis: Analysis, load: GoverningLoad, sidewalks: bool, road: float, unit: float
) -> Iterator[Shape]:
    live, lanes = analysis.floorbeam.live, lanes_of(analysis.floorbeam, sidewalks)
    trucks = [(vehicle.name, truck) for vehicle in load.vehicles for truck in load.trucks(vehicle)]
    if isinstance(lanes, Roadway):
        bands = [(truck.lane_left, truck.lane_left + lanes.lane_width) for _, truck in trucks]
        for curb in (lanes.left_curb, lanes.right_curb):
            yield Line([(curb, road), (curb, road + unit)])
    else:
        bands = [(lane.left, lane.right) for lane in lanes]
    for left, right in bands:
        yield rectangle((left + unit / 20, road), (right - unit / 20, road + unit / 2), "lane")
    for walk in live.sidewalks if sidewalks else ():
        yield rectangle((walk.left, road), (walk.right, road + unit / 2), "concrete")
        yield Label(((walk.left + walk.right) / 2, road + unit / 2), "sidewalk")
    for name, truck in trucks:
        for x in (truck.left_wheel, truck.left_wheel + live.gage):
            low, high = (x, road), (x, road + 3.5 * unit)
            yield Arrow(low, high) if truck.reaction < 0 else Arrow(high, low)
            yield Label(high, f"{x:z.2f}")
        if len(load.vehicles) > 1:
            yield Label((truck.left_wheel + live.gage / 2, road + unit), name)
