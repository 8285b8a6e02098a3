"""An independent rating of a floorbeam at every analysis point.

Numbers that start with 2, 3 or 7, and 6.37, are the FBLRFD manual's sections; the other articles
are AASHTO LRFD's.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tests.validation.floorbeam_by_hand import Effect, Worked, moment_gradient, shear_resistance
from tests.validation.floorbeam_lane_reactions import Special
from tests.validation.floorbeam_sections import Flexure

TINY = 1e-6  # stands for no live load, and keeps its sense

# Table 3.5-2. The examples give MC1 the factors of DC, and MC2 those of the wearing surface.
STRENGTH = {"DC1": 1.25, "MC1": 1.25, "DC2": 1.25, "FWS": 1.5, "MC2": 1.5}
WITH_SIDEWALKS = STRENGTH | {"PDC2": 1.25, "PFWS": 1.5}
ON_STEEL = ("DC1", "MC1")

# Table 2.5-1: the live-load factor of each limit state, by level.
INVENTORY = {"Strength I": 1.75, "Strength IP": 1.35, "Service II": 1.3}
OPERATING = {"Strength II": 1.35, "Service IIA": 1.0}
DESIGN = {"inventory": INVENTORY, "operating": {"Strength IA": 1.35, "Service IIA": 1.0}}
TRUCK = {"inventory": INVENTORY, "operating": OPERATING}
PERMIT = {"operating": {"Strength II": 1.35, "Service IIB": 1.0}}
EMERGENCY = {"operating": OPERATING}


@dataclass(frozen=True)
class Loading:
    name: str
    levels: dict
    special: Special | None = None
    condition: float = 1.0  # on the strength resistances
    lanes: tuple[int, ...] = ()  # 3.4.7: its own lanes,
    beside: tuple = ()  # another vehicle and its lanes,
    presence: float | None = None  # and the presence factor, if given


class Point(NamedTuple):
    vehicle: str
    level: str
    limit_state: str
    effect: str
    x: float
    check: str
    worked: Worked

    @property
    def rf(self):
        return self.worked.rf


class Loads(NamedTuple):
    """A factored effect by stage. `other` is live load that is not rated: it acts on the
    short-term section (Table 3.3-1), and counts as permanent (3.7, 3.7.3)."""

    on_steel: float
    long_term: float
    live: float
    other: float

    @property
    def effect(self):
        return Effect(self.on_steel, self.long_term, self.live + self.other)

    def rated(self, worked):
        moved = worked.live * self.other / (self.live + self.other)
        return Worked(worked.capacity, worked.permanent + moved, worked.live - moved)


def factored(beam, loading, limit_state, live_factor, sense):
    """3.5: the moments and the shears at each cut. The maximum load factors always apply."""
    sidewalks = limit_state == "Strength IP"
    factors = WITH_SIDEWALKS if sidewalks else STRENGTH
    if limit_state.startswith("Service"):
        factors = dict.fromkeys(factors, 1.0)
    dead = {kind: factors.get(kind, 0) * effects for kind, effects in beam.dead.items()}
    first = sum(effects for kind, effects in dead.items() if kind in ON_STEEL)
    if loading.beside:
        rated = loading.name, loading.lanes
        live, other = live_factor * beam.two_loads(rated, loading.beside, sense, loading.presence)
    else:
        vehicle = loading.special or loading.name
        live = live_factor * beam.live(vehicle, sense, sidewalks=sidewalks)
        other = 1.75 * beam.pedestrians(sense) if sidewalks else 0 * live
    live = sense * np.maximum(sense * live, TINY)
    table = np.stack([first, sum(dead.values()) - first, live, other], axis=-1).tolist()
    return [[Loads(*cut) for cut in row] for row in table]


def shear_capacity(beam, x):
    """6.10.9 and 6.37. The panel at each end of the floorbeam has no tension field."""
    section = beam.section_at(x)
    ends = [-beam.overhang, beam.span + beam.overhang]
    edges = np.unique([*ends, *beam.stiffeners])
    after = np.searchsorted(edges, x)
    spacing = 12 * (edges[after] - edges[after - 1])
    interior = 1 < after < len(edges) - 1
    limit = 3 if interior and not beam.long_stiffener(x) else 1.5
    if spacing > limit * section.web.height:
        spacing, interior = None, False
    return shear_resistance(
        section, spacing, tension_field=interior, clear_depth=section.shear_depth
    )


def lateral_buckling(cuts, bent, moments, length):
    """3.6.12, over one unbraced length: the least resistance against the largest effect, and
    the better of 6.10.8.2.3 and Appendix A. No example has a transition that may be ignored."""
    prismatic = len({(b.shape.top, b.shape.bottom, b.d) for b in bent}) == 1

    def gradient(effects):
        totals = [e.permanent + e.live for e in effects]
        middle = np.interp((cuts[0] + cuts[-1]) / 2, cuts, totals)
        cb = moment_gradient(totals[0], middle, totals[-1]) if prismatic else 1.0
        largest = np.argmax(totals)
        return cb, moments[largest].rated(effects[largest])

    cb, largest = gradient([b.compression(0) for b in bent])
    least = min(b.lateral_buckling(12 * length, cb)[0] for b in bent)
    by_stress = largest._replace(capacity=least)
    if not all(b.appendix_a for b in bent):
        return [by_stress] * len(bent)
    cb, largest = gradient([b.moments.against(0) for b in bent])
    local = [b.lateral_buckling_a6(12 * length, cb)[0] for b in bent]
    least, sxc = min(local), bent[np.argmin(local)].sxc
    scaled = [min(own, least * b.sxc / sxc) for own, b in zip(local, bent, strict=True)]
    return [max(by_stress, largest._replace(capacity=m), key=lambda w: w.rf) for m in scaled]


def flexure(beam, moments, sense, strength):
    """3.6 and 3.7.1: the checks at each cut that bends in this sense."""
    bent = [
        Flexure(beam.section_at(x), m.effect, beam.long_stiffener(x))
        for x, m in zip(beam.cuts, moments, strict=True)
    ]
    checks = {}
    for i, (b, loads) in enumerate(zip(bent, moments, strict=True)):
        if sense * sum(loads) > 0 and abs(loads.live) > 1e-3:
            found = b.strength(beam.continuous, beam.top_braced) if strength else b.service()
            checks[i] = {name: loads.rated(worked) for name, worked in found.items()}
    if strength and not (sense > 0 and beam.top_braced):
        for start, end in pairwise(beam.braces):
            inside = np.flatnonzero((beam.cuts > start) & (beam.cuts < end))
            if any(i in checks for i in inside):
                part = slice(inside[0], inside[-1] + 1)
                worked = lateral_buckling(beam.cuts[part], bent[part], moments[part], end - start)
                for i, buckling in zip(inside, worked, strict=True):
                    checks.get(i, {})["lateral-torsional buckling"] = buckling
    return checks


def checks_of(beam, loading, limit_state, live_factor):
    """3.7.1 and 3.7.2: every check's effect, place, name and working."""
    strength = limit_state.startswith("Strength")
    for sense, effect in ((1, "positive moment"), (-1, "negative moment")):
        moments, shears = factored(beam, loading, limit_state, live_factor, sense)
        for i, checks in flexure(beam, moments, sense, strength).items():
            for name, worked in checks.items():
                yield effect, beam.cuts[i], name, worked
        for x, shear in zip(beam.cuts, shears, strict=True):
            if strength and abs(shear.live) > 1e-3:
                yield (
                    "shear",
                    x,
                    "6.10.9",
                    shear.rated(shear.effect.against(shear_capacity(beam, x))),
                )


def rate(beam, loading):
    for level, limit_states in loading.levels.items():
        for state, live_factor in limit_states.items():
            if state == "Strength IP" and not beam.sidewalks:
                continue
            share = loading.condition if state.startswith("Strength") else 1.0
            for *where, (capacity, *effects) in checks_of(beam, loading, state, live_factor):
                yield Point(loading.name, level, state, *where, Worked(share * capacity, *effects))
