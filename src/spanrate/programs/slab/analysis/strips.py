"""The strips' widths, and what each strip carries of the loads on the bridge."""

from dataclasses import dataclass

from spanrate.programs.slab.model import Slab, by_strip
from spanrate.spec.concrete import slab_strips
from spanrate.spec.terms import (
    Equation,
    Operand,
    Term,
    derived,
    first_that_applies,
    given,
    maximum,
    minimum,
)

_ON_INTERIOR = by_strip(1, 0) > 0


def _each_strip(name: str, unit: str, meaning: str, interior: Operand, edge: Operand) -> Term:
    return first_that_applies(
        name,
        unit,
        meaning,
        Equation("", interior, _ON_INTERIOR, "interior strip"),
        Equation("", edge, because="edge strip"),
    )


@dataclass(frozen=True, kw_only=True)
class Distribution:
    """Each strip spreads these shares of one lane's axles and lane load over its `width`."""

    width: Term
    axle_share: Term
    lane_share: Term


@dataclass(frozen=True, kw_only=True)
class Strips:
    """Widths in ft. `alone` is for a truck with the bridge to itself; dead loads are in ksf.

    `skew` is None unless live-load moments are to be reduced.
    """

    one_lane_width: Term
    multi_lane_width: Term
    interior_width: Term
    edge_width: Term
    fatigue_width: Term
    edge_roadway: Term
    skew: Term | None
    traffic: Distribution
    alone: Distribution
    fatigue: Distribution
    railing: Term
    wearing_surface: Term
    extra: Term


def strips_of(slab: Slab) -> Strips:
    plan, loads = slab.plan, slab.dead_loads
    span = given("L", min(span.length for span in slab.spans), "ft", "Shortest span")
    width = given("W", plan.overall_width, "ft", "Out-to-out width")
    roadway = given("Wr", plan.roadway_width, "ft", "Roadway width")
    one_lane = slab_strips.one_lane_width(span, width)
    multi_lane = slab_strips.multi_lane_width(span, width, given("NL", plan.lanes, "", "Lanes"))
    interior = derived("Ei", "ft", "Interior strip width", minimum(one_lane, multi_lane), "4.6.2.3")
    barrier = derived("Wb", "ft", "Edge of the slab to the roadway", (width - roadway) / 2)
    edge = slab_strips.edge_width(interior, barrier)
    edge_roadway = derived("We", "ft", "Roadway on the edge strip", maximum(edge - barrier, 0.0))
    lone_truck = slab_strips.lone_truck_width(one_lane)

    def distribution(interior_width: Term, edge_width: Term, edge_axles: float) -> Distribution:
        lane = edge_roadway / slab_strips.LANE_LOAD_WIDTH
        return Distribution(
            width=_each_strip("E", "ft", "Strip width", interior_width, edge_width),
            axle_share=_each_strip("ka", "", "Share of the axles", 1.0, edge_axles),
            lane_share=_each_strip("kl", "", "Share of the lane load", 1.0, lane),
        )

    alone = distribution(lone_truck, edge, 0.5)
    own_fatigue_width = slab.control.practice.edge_has_own_fatigue_width
    railing = given("rail", loads.railing_klf, "kip/ft", "One railing")
    spread = given("p", loads.railing_spread, "", "Part of it spread over the full width")
    shared = 2 * spread * railing / width
    surface = given("fws", loads.wearing_surface_ksf, "ksf")
    extra_edge = given("extra", loads.extra_edge_klf, "kip/ft") / edge
    return Strips(
        one_lane_width=one_lane,
        multi_lane_width=multi_lane,
        interior_width=interior,
        edge_width=edge,
        fatigue_width=lone_truck,
        edge_roadway=edge_roadway,
        skew=slab_strips.skew_factor(plan.skew_degrees) if slab.control.reduces_for_skew else None,
        traffic=distribution(interior, edge, 0.5),
        alone=alone,
        fatigue=alone if own_fatigue_width else distribution(lone_truck, lone_truck, 1.0),
        railing=_each_strip(
            "wrail", "ksf", "Railing load", shared, shared + (1 - spread) * railing / edge
        ),
        wearing_surface=_each_strip(
            "wfws", "ksf", "Wearing surface", surface, surface * edge_roadway / edge
        ),
        extra=_each_strip("wextra", "ksf", "Extra load", loads.extra_interior_ksf, extra_edge),
    )
