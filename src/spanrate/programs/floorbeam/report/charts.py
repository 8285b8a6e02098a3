"""Envelopes against resistance, and rating factors along the floorbeam."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.ratings import SIGNS, Ratings
from spanrate.programs.floorbeam.report.drawing import loaded_floorbeam, steel_shapes
from spanrate.rating.governing import governing
from spanrate.report.figures import Callout, Chart, Drawing, Figure, Panel, Reference, Series
from spanrate.results.arrays import Array
from spanrate.results.ratings import RatingBlock

_X_LABEL = "Distance from the left support (ft)"


def figures_of(ratings: Ratings) -> Iterator[Figure]:
    blocks = [block for block in ratings.blocks if np.isfinite(block.rf).any()]
    for block, point in governing(blocks, lambda block: block.effect == "shear"):
        yield loaded_floorbeam(ratings, block, point)
    strong = [block for block in blocks if ratings.origin_of(block).case.state.strength]
    for block, _ in governing(strong, lambda _: None):
        yield _envelopes(ratings, block)
    for block, point in governing(blocks, lambda _: None):
        yield _rating_factors(ratings, block, point)


def _elevation(ratings: Ratings) -> Drawing:
    return Drawing("", list(steel_shapes(ratings.analysis)), height=40.0, stretched=True)


def _envelopes(ratings: Ratings, block: RatingBlock) -> Chart:
    x, row = block.x, ratings.origin_of(block).row

    def series(loads: Sequence[Array], dead: Array, resistances: Sequence[Array]) -> list[Series]:
        return [
            *(
                Series("Factored envelope", x, s * v[row], colour="blue")
                for s, v in zip(SIGNS, loads, strict=True)
            ),
            Series("Factored permanent load", x, dead[row], dash="dotted", colour="grey"),
            *(
                Series("Factored resistance", x, s * v[row], dash="dashed", colour="red")
                for s, v in zip(SIGNS, resistances, strict=True)
            ),
        ]

    moments = [sense.bending.moments for sense in ratings.strength]
    moment = series(
        [each.total for each in moments],
        moments[0].permanent.value,
        [sense.moment_resistance for sense in ratings.strength],
    )
    shear = series(
        [check.demand for check in ratings.shear],
        ratings.shear[0].used_permanent,
        [check.used_capacity for check in ratings.shear],
    )
    return Chart(
        f"Moment and shear against resistance: {block.vehicle}, {block.limit_state}",
        _X_LABEL,
        [Panel("Moment (kip-ft)", moment), Panel("Shear (kip)", shear)],
        caption="A resistance in stress is drawn as the moment at which its flange reaches it. "
        "Lateral-torsional buckling is rated by the worst load in each unbraced length.",
        above=_elevation(ratings),
    )


def _rating_factors(ratings: Ratings, lowest: RatingBlock, point: int) -> Chart:
    x, least = lowest.x, float(lowest.rf[point])
    by_effect: dict[str, Array] = {}
    by_vehicle: dict[str, Array] = {}
    first_levels = {block.vehicle: block.level for block in reversed(ratings.blocks)}
    for block in ratings.blocks:
        if (block.vehicle, block.level) == (lowest.vehicle, lowest.level):
            name = block.effect.capitalize()
            by_effect[name] = np.minimum(by_effect.get(name, np.inf), block.rf)
        if block.level == first_levels[block.vehicle]:
            name = f"{block.vehicle} {block.level}"
            by_vehicle[name] = np.minimum(by_vehicle.get(name, np.inf), block.rf)

    def panel(title: str, curves: dict[str, Array], callouts: Sequence[Callout]) -> Panel:
        highest = max(
            least,
            *(float(rf.min()) for rf in curves.values() if not callouts and rf.min() < np.inf),
            1,
        )
        return Panel(
            "Rating factor",
            [Series(name, x, rf) for name, rf in curves.items()],
            title=title,
            references=[Reference(1.0, "RF = 1", colour="red")],
            callouts=callouts,
            y_min=0.0,
            y_max=highest * (4 if callouts else 2),
        )

    mark = Callout((float(x[point]), least), f"{least:.3f}, {lowest.limit_state}")
    panels = [panel(f"{lowest.vehicle} {lowest.level}, by effect", by_effect, [mark])]
    if len(by_vehicle) > 1:
        panels.append(panel("Each vehicle, lowest of all effects", by_vehicle, []))
    return Chart("Rating factor along the floorbeam", _X_LABEL, panels, above=_elevation(ratings))
