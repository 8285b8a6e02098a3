"""The loads that one depth of fill puts on the strip, and how it spreads wheels."""

from dataclasses import dataclass

from spanrate.programs.culvert.model import Culvert, Traffic
from spanrate.spec.concrete import culvert_loads as articles
from spanrate.spec.terms import Term, derived, given


@dataclass(frozen=True, kw_only=True)
class Fill:
    """Loads in kip/ft. `top_pressure` is the largest lateral one, at the top slab's centreline."""

    depth: float
    d: Term
    hides_traffic: bool
    interaction: Term
    earth: Term
    top_pressure: Term
    surcharge: Term


@dataclass(frozen=True, kw_only=True)
class Spread:
    """An axle's length and width at the top slab, the lane load's width, and 1 + impact."""

    length: Term
    width: Term
    lane_width: Term
    impact: Term


def deep_fill_limit(culvert: Culvert) -> float:
    g = culvert.geometry
    return articles.fill_that_hides_traffic(g.cells, g.clear_span, g.between_end_walls)


def fill_of(culvert: Culvert, depth: float) -> Fill:
    g, soil, d = culvert.geometry, culvert.soil, given("D", depth, "ft", "Depth of fill")
    if soil.interaction_factor is None:
        interaction = articles.interaction_factor(
            d, given("Bc", g.outside_width, "ft", "Outside width")
        )
    else:
        interaction = given("Fe", soil.interaction_factor, "", "Soil-structure interaction factor")
    lateral = given("gh", soil.largest_lateral, "kcf", "Largest lateral pressure, as a fluid")
    top = lateral * (d + given("ts", g.top_slab_in / 12, "ft", "Top slab's thickness") / 2)
    height = d + given("Ho", g.outside_height, "ft", "Outside height")
    return Fill(
        depth=depth,
        d=d,
        hides_traffic=depth > deep_fill_limit(culvert) + 1e-9,
        interaction=interaction,
        earth=articles.vertical_earth(
            interaction, given("gs", soil.weight, "kcf", "Soil's weight"), d
        ),
        top_pressure=derived("pEH", "kip/ft", "Largest lateral pressure at the top slab", top),
        surcharge=articles.surcharge_pressure(lateral, height, lrfr=culvert.lrfr),
    )


def spread_of(culvert: Culvert, fill: Fill, traffic: Traffic) -> Spread:
    span, lrfr = given("S", culvert.geometry.clear_span, "ft", "Clear span"), culvert.lrfr
    crawling = given("I", 1.0, "", "No dynamic allowance, at a crawl")
    return Spread(
        length=articles.axle_length(fill.d, lrfr=lrfr),
        width=articles.axle_width(fill.d, span, traffic.trucks_side_by_side, lrfr=lrfr),
        lane_width=articles.lane_width(fill.d),
        impact=crawling if traffic.crawl else articles.impact_factor(fill.d, lrfr=lrfr),
    )
