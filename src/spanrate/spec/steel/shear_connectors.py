"""Stud and channel shear connectors (6.10.10)."""

from spanrate.spec.steel.flexure import PI
from spanrate.spec.terms import (
    Equation,
    Term,
    derived,
    first_that_applies,
    log10,
    maximum,
    minimum,
    sqrt,
)

LEAST_PITCH_DIAMETERS = 6.0
LEAST_SPACING_DIAMETERS = 4.0
LEAST_EDGE_CLEARANCE = 1.0
LEAST_COVER = 2.0
LEAST_PENETRATION = 2.0
USUAL_GREATEST_PITCH = 24.0

# From this single-lane ADTT on, by cycles per truck, Fatigue I applies (floorbeam manual 3.6.13).
STUD_INFINITE_LIFE_ADTT = {1.0: 815, 2.0: 410}
CHANNEL_INFINITE_LIFE_ADTT = {1.0: 1680, 2.0: 840}


def stud_resistance(diameter: Term, fu: Term, fc: Term, ec: Term) -> Term:
    area = derived("Asc", "in^2", "Area of a stud", PI * diameter**2 / 4)
    resistance = minimum(0.5 * area * sqrt(fc * ec), area * fu)
    return derived("Qn", "kip", "Nominal resistance of a stud", resistance, "6.10.10.4.3-1")


def channel_resistance(tf: Term, tw: Term, length: Term, fc: Term, ec: Term) -> Term:
    resistance = 0.3 * (tf + 0.5 * tw) * length * sqrt(fc * ec)
    return derived("Qn", "kip", "Nominal resistance of a channel", resistance, "6.10.10.4.3-2")


def slab_force(fc: Term, slab_area: Term, steel_yield_force: Term, sagging: bool) -> Term:
    """Pp at the greatest positive moment, or Pn over a support."""
    force = minimum((0.85 if sagging else 0.45) * fc * slab_area, steel_yield_force)
    return derived("Pp" if sagging else "Pn", "kip", "Force in the slab", force, "6.10.10.4.2")


def stud_fatigue_resistance(diameter: Term, cycles: Term, infinite_life: bool) -> Term:
    return first_that_applies(
        "Zr",
        "kip",
        "Fatigue resistance of a stud",
        Equation("6.10.10.2-1", 5.5 * diameter**2, infinite_life, "Fatigue I applies"),
        Equation("6.10.10.2-2", (34.5 - 4.28 * log10(cycles)) * diameter**2),
    )


def channel_fatigue_resistance(length: Term, cycles: Term, infinite_life: bool) -> Term:
    return first_that_applies(
        "Zr",
        "kip",
        "Fatigue resistance of a channel",
        Equation("6.10.10.2-4", 2.1 * length, infinite_life, "Fatigue I applies"),
        Equation("6.10.10.2-5", (9.37 - 1.08 * log10(cycles)) * length),
    )


def greatest_stud_pitch(web_depth: Term) -> Term:
    return first_that_applies(
        "pmax",
        "in",
        "Greatest pitch",
        Equation("6.10.10.1.2", USUAL_GREATEST_PITCH, web_depth < 24),
        Equation("6.10.10.1.2", 48.0),
    )


def fatigue_pitch(per_row: int, zr: Term, flow_range: Term, greatest: Term) -> Term:
    pitch = minimum(per_row * zr / maximum(flow_range, 0), greatest)
    return derived("p", "in", "Greatest pitch for fatigue", pitch, "6.10.10.1.2-1")
