"""Equivalent strips of a slab bridge (4.6.2). Spans and widths in ft."""

import math

from spanrate.spec.terms import Term, derived, given, minimum, sqrt

ONE_LANE_PRESENCE = 1.2
LANE_LOAD_WIDTH = 10.0


def one_lane_width(span: Term, width: Term) -> Term:
    """Includes the multiple presence factor of one lane."""
    inches = 10.0 + 5.0 * sqrt(minimum(span, 60.0) * minimum(width, 30.0))
    return derived("E1", "ft", "Strip width, one lane loaded", inches / 12, "4.6.2.3-1")


def multi_lane_width(span: Term, width: Term, lanes: Term) -> Term:
    inches = 84.0 + 1.44 * sqrt(minimum(span, 60.0) * minimum(width, 60.0))
    strip = minimum(inches / 12, width / lanes)
    return derived("E2", "ft", "Strip width, several lanes loaded", strip, "4.6.2.3-2")


def lone_truck_width(one_lane: Term) -> Term:
    meaning = "Strip width, one truck with no presence factor"
    return derived("Ef", "ft", meaning, ONE_LANE_PRESENCE * one_lane, "3.6.1.1.2")


def edge_width(interior: Term, barrier: Term) -> Term:
    """`barrier` is the distance from the slab's edge to the roadway."""
    strip = minimum(minimum(barrier + 1.0 + interior / 4, interior / 2), 6.0)
    return derived("Ee", "ft", "Edge strip width", strip, "4.6.2.1.4b")


def skew_factor(skew_degrees: float) -> Term:
    tangent = given("tan", math.tan(math.radians(skew_degrees)), "", "Tangent of the skew")
    return derived("r", "", "Skew factor", minimum(1.05 - 0.25 * tangent, 1.0), "4.6.2.3-3")
