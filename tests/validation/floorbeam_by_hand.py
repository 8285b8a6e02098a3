"""Independent calculations of floorbeam ratings, in plain scalar arithmetic.

Written from AASHTO LRFD section 6 (7th edition) and the FBLRFD manual, with none of Spanrate's
own routines. Sections are in inches and ksi, with y up from the bottom of the steel. Beams are in
feet and kip, sagging positive. Compression is positive.
"""

from dataclasses import dataclass, replace
from math import pi, sqrt
from typing import NamedTuple

import pytest

import spanrate

E = 29000.0
SLAB, FC, N, FY_BARS, BAR_COVER = 8.0, 4.0, 8, 60.0, 3.0

# Factors on DC, wearing surface and live load.
FACTORS = {
    "Strength I": (1.25, 1.50, 1.75),
    "Strength IP": (1.25, 1.50, 1.35),
    "Strength IA": (1.25, 1.50, 1.35),
    "Strength II": (1.25, 1.50, 1.35),
    "Service II": (1.0, 1.0, 1.3),
    "Service IIA": (1.0, 1.0, 1.0),
}


class Worked(NamedTuple):
    capacity: float
    permanent: float
    live: float

    @property
    def rf(self):
        return (self.capacity - self.permanent) / self.live


class Effect(NamedTuple):
    """A factored moment or shear, by the stage at which it is applied."""

    on_steel: float
    long_term: float
    live: float

    def against(self, capacity):
        sense = 1 if self.live > 0 else -1
        return Worked(capacity, sense * (self.on_steel + self.long_term), sense * self.live)


class Plate(NamedTuple):
    """A rectangle. A loss has a negative width."""

    width: float
    height: float
    bottom: float
    fy: float = 0.0

    @property
    def part(self):
        area = self.width * self.height
        return area, self.bottom + self.height / 2, area * self.height**2 / 12

    def force_above(self, y):
        """The yield force of what lies above y, and its moment about y."""
        low, top = max(y, self.bottom), max(y, self.bottom + self.height)
        force = self.fy * self.width * (top - low)
        return force, force * ((top + low) / 2 - y)

    def force_below(self, y):
        return self._replace(bottom=-self.bottom - self.height).force_above(-y)


class Flange(NamedTuple):
    b: float
    t: float
    fy: float
    outstand_ratio: float | None = None

    @property
    def area(self):
        return self.b * self.t

    @property
    def slenderness(self):
        return self.outstand_ratio or self.b / (2 * self.t)


def elastic(parts):
    """Centroid and moment of inertia of (area, centroid, own inertia) parts."""
    y = sum(a * c for a, c, _ in parts) / sum(a for a, _, _ in parts)
    return y, sum(own + a * (c - y) ** 2 for a, c, own in parts)


def root(rising, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return low


@dataclass(frozen=True)
class Shape:
    command: str  # its deck line, with {} for the range
    plates: tuple[Plate, ...]
    top: Flange
    bottom: Flange
    web: Plate
    weight: float  # kip/ft
    fillets: tuple[float, float, float] = (0.0, 0.0, 0.0)
    composite: bool = False
    haunch: float = 0.0
    bars: float = 0.0  # sq in per ft
    slab_width: float = 48.0  # a fifth of the 20-ft span

    @property
    def depth(self):
        return max(p.bottom + p.height for p in self.plates)

    @property
    def web_top(self):
        return self.web.bottom + self.web.height

    @property
    def deck_top(self):
        return max(self.web_top + self.haunch, self.depth) + SLAB

    @property
    def bar_area(self):
        return self.bars * self.slab_width / 12

    def steel(self, *more):
        return elastic([*(p.part for p in self.plates), self.fillets, *more])

    def with_bars(self):
        return self.steel((self.bar_area, self.deck_top - BAR_COVER, 0.0))

    def with_slab(self, n):
        def cracked_at(y):
            underside = max(y, self.deck_top - SLAB)
            return self.steel(Plate(self.slab_width / n, self.deck_top - underside, underside).part)

        return cracked_at(root(lambda y: y - cracked_at(y)[0], 0, self.deck_top))

    def less(self, *losses, **changes):
        return replace(self, plates=self.plates + losses, **changes)


def girder(d, tw, top, bottom, fy=(50, 50, 50), **deck):
    """A welded girder: flanges as (width, thickness); Fy of web, top and bottom."""
    top, bottom = Flange(*top, fy[1]), Flange(*bottom, fy[2])
    web = Plate(tw, d, bottom.t, fy[0])
    plates = (Plate(bottom.b, bottom.t, 0, fy[2]), web, Plate(top.b, top.t, bottom.t + d, fy[1]))
    haunch = deck.get("haunch", 0)
    weight = (0.490 * (top.area + bottom.area + d * tw) + 0.150 * haunch * top.b) / 144
    command = (
        f"APL {{}},1,C,{d},{tw},{top.b},{top.t},{bottom.b},{bottom.t},"
        f"{haunch},{deck.get('bars', 0)},{BAR_COVER}"
    )
    return Shape(command, plates, top, bottom, web, weight, **deck)


# From the AISC manual: weight, A, I, d, bf, tf, tw.
W_SHAPES = {
    "W24X68": (68, 20.1, 1830, 23.7, 8.97, 0.585, 0.415),
    "W30X99": (99, 29.0, 3990, 29.7, 10.5, 0.670, 0.520),
}


def rolled(name, top=(0, 0), bottom=(0, 0), **deck):
    """A 50-ksi W shape with cover plates; a flange and its plate act as one (manual 3.3.4)."""
    pounds, area, inertia, d, bf, tf, tw = W_SHAPES[name]
    base = bottom[1]
    web = Plate(tw, d - 2 * tf, base + tf, 50)
    beam = (Plate(bf, tf, base, 50), web, Plate(bf, tf, base + d - tf, 50))
    _, of_plates = elastic([p.part for p in beam])
    fillets = (area - sum(p.part[0] for p in beam), base + d / 2, inertia - of_plates)
    covers = (Plate(*bottom, 0, 50), Plate(*top, base + d, 50))
    flanges = [Flange(max(bf, b), (bf * tf + b * t) / max(bf, b), 50) for b, t in (top, bottom)]
    weight = pounds / 1000 + 0.490 * sum(p.part[0] for p in covers) / 144
    command = f"ARB {{}},1,{name},{top[0]},{top[1]},{bottom[0]},{bottom[1]}"
    return Shape(command, beam + covers, *flanges, web, weight, fillets, **deck)


def built_up(d, tw, angle, plate, fy=36):
    """A web, four angles (vertical leg, horizontal leg, thickness) and two like plates."""
    (upright, flat, ta), (bp, tp) = angle, plate
    web = Plate(tw, d, tp, fy)
    lower = (Plate(bp, tp, 0, fy), Plate(2 * flat, ta, tp, fy))
    lower += (Plate(2 * ta, upright - ta, tp + ta, fy),)
    upper = tuple(p._replace(bottom=d + 2 * tp - p.bottom - p.height) for p in lower)
    # Manual 3.3.5: from the back of the angle, and from the rivets 1.5 in inside its toe.
    outstand = (bp - tw) / 2
    ratio = max(outstand / (tp + ta), (outstand - flat + 1.5) / tp)
    flange = Flange(bp, (bp * tp + 2 * flat * ta) / bp, fy, ratio)
    plates = (*lower, web, *upper)
    weight = 0.490 * sum(p.part[0] for p in plates) / 144
    command = f"ABU {{}},1,{upright},{flat},{ta},C,{d},{tw},{bp},{tp},{bp},{tp}"
    return Shape(command, plates, flange, flange, web, weight)


def between(value, start, end, at_start, at_end):
    return at_start + (at_end - at_start) * (value - start) / (end - start)


class Bending:
    """One section under one set of factored moments."""

    def __init__(self, shape, moments, stiffener=None):
        self.shape, self.moments, self.ds = shape, moments, stiffener
        self.sagging = moments.live >= 0
        self.on_slab = shape.composite and self.sagging
        self.stages = [shape.steel()] * 3
        if self.on_slab:
            self.stages[1:] = shape.with_slab(3 * N), shape.with_slab(N)
        elif shape.composite:
            self.stages[1:] = [shape.with_bars()] * 2
        order = 1 if self.sagging else -1
        self.pushed, self.pulled = (shape.top, shape.bottom)[::order]
        self.y_pushed, self.y_pulled = (shape.depth, 0.0)[::order]
        self.d, self.tw, self.fyw = shape.web.height, shape.web.width, shape.web.fy
        self.root_e = sqrt(E / self.pushed.fy)

        # Manual table 3.6-1: Dn is always from the summed stresses; Dc only where the slab acts.
        top, bottom = sum(self.stresses(shape.depth)), -sum(self.stresses(0))
        self.axis = shape.depth * bottom / (top + bottom)
        self.dc = self.web_in_compression(self.axis if self.on_slab else self.stages[2][0])

    def web_in_compression(self, axis):
        depth = self.shape.web_top - axis if self.sagging else axis - self.shape.web.bottom
        return min(max(depth, 0), self.d)

    def stresses(self, y):
        pairs = zip(self.moments, self.stages, strict=True)
        return [12 * m * (y - centroid) / inertia for m, (centroid, inertia) in pairs]

    def compression(self, limit):
        return Effect(*self.stresses(self.y_pushed)).against(limit)

    def tension(self, limit):
        return Effect(*self.stresses(self.y_pulled)).against(limit)

    def yield_moment(self, y, fy, *, carries_first_stage=True):
        """D6.2: the permanent moments, and as much live load as first yields the fibre."""
        first, second, live = self.stresses(y)
        share = Effect(first if carries_first_stage else 0, second, live).against(fy).rf
        _, permanent, live_moment = self.moments.against(0)
        return permanent + share * live_moment

    @property
    def myc(self):
        return self.yield_moment(self.y_pushed, self.pushed.fy)

    @property
    def myt(self):
        flange = self.yield_moment(self.y_pulled, self.pulled.fy)
        if self.sagging or not self.shape.bars:
            return flange
        y = self.shape.deck_top - BAR_COVER
        return min(flange, self.yield_moment(y, FY_BARS, carries_first_stage=False))

    def plastic(self):
        """D6.1: the plastic neutral axis, and Mp."""
        s = self.shape
        slab = [Plate(s.slab_width, SLAB, s.deck_top - SLAB, 0.85 * FC)] if self.on_slab else []
        bars = 0 if self.sagging else s.bar_area * FY_BARS

        def total(y, which):
            above = sum(p.force_above(y)[which] for p in (*s.plates, *slab))
            return above, sum(p.force_below(y)[which] for p in s.plates)

        y = root(lambda y: total(y, 0)[1] - total(y, 0)[0] - bars, 0, s.deck_top)
        return y, (sum(total(y, 1)) + bars * (s.deck_top - BAR_COVER - y)) / 12

    @property
    def rh(self):
        """6.10.1.10.1."""
        s = self.shape
        if self.fyw >= max(s.top.fy, s.bottom.fy):
            return 1.0
        up, down = s.web_top - self.axis, self.axis - s.web.bottom
        near, y = (s.top, s.depth) if up > down else (s.bottom, 0)
        afn, fn = near.area, near.fy
        own, other = (self.myc, self.myt) if y == self.y_pushed else (self.myt, self.myc)
        if other < own * (1 - 1e-9):
            # The far flange yields first: fn is this side's stress at that moment.
            first, second, live = self.stresses(y)
            fn = abs(first + second + live * self.moments.against(other).rf)
        rho, beta = min(self.fyw / fn, 1), 2 * max(up, down) * self.tw / afn
        return (12 + beta * (3 * rho - rho**3)) / (12 + 2 * beta)

    @property
    def k(self):
        """6.10.1.9: the bend-buckling coefficient."""
        plain = 9 / (self.dc / self.d) ** 2
        if self.ds is None:
            return plain
        if self.ds / self.dc >= 0.4:
            return max(5.17 / (self.ds / self.d) ** 2, plain)
        return 11.64 / ((self.dc - self.ds) / self.d) ** 2

    @property
    def fcrw(self):
        buckling = 0.9 * E * self.k / (self.d / self.tw) ** 2
        return min(buckling, self.rh * self.pushed.fy, self.fyw / 0.7)

    @property
    def rb(self):
        """6.10.1.10.2."""
        if self.on_slab and self.d / self.tw <= 150:
            return 1.0
        if self.ds is not None and self.d / self.tw <= 0.95 * sqrt(self.k) * self.root_e:
            return 1.0
        area = self.pushed.area
        if self.on_slab and self.ds is not None:
            used = self.stresses(self.y_pushed)[0] / self.pushed.fy
            area += self.shape.slab_width * SLAB * (1 - used) / (3 * N)
        awc = 2 * self.dc * self.tw / area
        return min(1, 1 - awc / (1200 + 300 * awc) * (2 * self.dc / self.tw - 5.7 * self.root_e))

    @property
    def dp_over_dt(self):
        return 1 - self.plastic()[0] / self.shape.deck_top

    def compact_composite(self):
        """6.10.7.1.2."""
        return self.plastic()[1] * min(1, 1.07 - 0.7 * self.dp_over_dt)

    @property
    def fyr(self):
        return max(min(0.7 * self.pushed.fy, self.fyw), 0.5 * self.pushed.fy)

    def local_buckling(self):
        """6.10.8.2.2, and elastic buckling past the noncompact limit."""
        ratio, compact, limit = (
            self.pushed.slenderness,
            0.38 * self.root_e,
            0.56 * sqrt(E / self.fyr),
        )
        if ratio > limit:
            return self.rb * self.fyr * (limit / ratio) ** 2
        full = self.rh * self.pushed.fy
        return self.rb * min(full, between(ratio, compact, limit, full, self.fyr))

    @property
    def rt(self):
        return self.pushed.b / sqrt(12 * (1 + self.dc * self.tw / (3 * self.pushed.area)))

    def lateral_buckling(self, lb, cb):
        """6.10.8.2.3: Fnc, and the range that Lb (in) falls in."""
        lp, lr = self.rt * self.root_e, pi * self.rt * sqrt(E / self.fyr)
        full = self.rh * self.pushed.fy
        if lb <= lp:
            return self.rb * full, "plateau"
        if lb <= lr:
            return self.rb * min(full, cb * between(lb, lp, lr, full, self.fyr)), "inelastic"
        return self.rb * min(full, cb * pi**2 * E / (lb / self.rt) ** 2), "elastic"

    def plastified(self, my):
        """A6.2: Rpc Myc or Rpt Myt, and the class of the web."""
        axis, mp = self.plastic()
        dcp, limit = self.web_in_compression(axis), 5.7 * self.root_e
        compact = self.root_e / (0.54 * mp / (self.rh * min(self.myc, self.myt)) - 0.09) ** 2
        compact = min(compact, limit * dcp / self.dc)
        if 2 * dcp / self.tw <= compact:
            return mp, "compact"
        moment = between(2 * self.dc / self.tw, compact * self.dc / dcp, limit, mp, self.rh * my)
        return min(mp, moment), "noncompact"

    @property
    def sxc(self):
        return 12 * self.myc / self.pushed.fy

    @property
    def fyr_a6(self):
        tension_yield = self.rh * 12 * self.myt / self.sxc
        return max(min(0.7 * self.pushed.fy, tension_yield, self.fyw), 0.5 * self.pushed.fy)

    def local_buckling_a6(self, kc=None):
        """A6.3.2."""
        kc = kc or min(max(4 / sqrt(self.d / self.tw), 0.35), 0.76)
        full, first_yield = self.plastified(self.myc)[0], self.fyr_a6 * self.sxc / 12
        compact, limit = 0.38 * self.root_e, 0.95 * sqrt(E * kc / self.fyr_a6)
        return min(full, between(self.pushed.slenderness, compact, limit, full, first_yield))

    def lateral_buckling_a6(self, lb, cb):
        """A6.3.3: Mnc, and the range that Lb (in) falls in."""
        flanges, fyr, rt = (self.pushed, self.pulled), self.fyr_a6, self.rt
        j = self.d * self.tw**3 / 3 + sum(
            f.b * f.t**3 / 3 * (1 - 0.63 * f.t / f.b) for f in flanges
        )
        torsion = j / (self.sxc * (self.d + sum(f.t for f in flanges) / 2))
        lp = rt * self.root_e
        lr = 1.95 * rt * E / fyr * sqrt(torsion * (1 + sqrt(1 + 6.76 * (fyr / E / torsion) ** 2)))
        full = self.plastified(self.myc)[0]
        if lb <= lp:
            return full, "plateau"
        if lb <= lr:
            return min(full, cb * between(lb, lp, lr, full, fyr * self.sxc / 12)), "inelastic"
        fcr = cb * pi**2 * E / (lb / rt) ** 2 * sqrt(1 + 0.078 * torsion * (lb / rt) ** 2)
        return min(full, fcr * self.sxc / 12), "elastic"


def moment_gradient(one_end, middle, other_end):
    """6.10.8.2.3: Cb from compressive stresses or moments."""
    f0, f2 = sorted((one_end, other_end))
    if f2 <= 0 or middle > f2:
        return 1.0
    ratio = max(2 * middle - f2, f0) / f2
    return min(1.75 - 1.05 * ratio + 0.3 * ratio**2, 2.3)


def shear_resistance(shape, spacing=None, *, tension_field=False, clear_depth=None):
    """6.10.9, with the stiffener spacing in inches."""
    tw, d, _, fy = shape.web
    clear = clear_depth or d
    k = 5 + 5 / (spacing / clear) ** 2 if spacing else 5
    slenderness = clear / tw / sqrt(E * k / fy)
    c = min(1, 1.12 / slenderness) if slenderness <= 1.40 else 1.57 / slenderness**2
    if tension_field:
        diagonal = sqrt(1 + (spacing / d) ** 2)
        if 2 * d * tw / (shape.top.area + shape.bottom.area) > 2.5:
            diagonal += spacing / d
        c += 0.87 * (1 - c) / diagonal
    return c * 0.58 * fy * d * tw


def statics(span, x, points, spreads=()):
    """Moment at x and shear just left of it, under (place, kip) and (start, end, kip/ft) loads."""
    whole = [*points, *(((a + b) / 2, w * (b - a)) for a, b, w in spreads)]
    left = [(a, p) for a, p in points if a < x]
    left += [((a + min(b, x)) / 2, w * (min(b, x) - a)) for a, b, w in spreads if a < x]
    if x > 0:
        left.append((0, -sum(p * (span - a) / span for a, p in whole)))
    return -sum(p * (x - a) for a, p in left), -sum(p for _, p in left)


@dataclass(frozen=True)
class Beam:
    """A floorbeam whose loads all come through one stringer.

    The lane is 10 ft wide, so the wheels of its one axle cannot move. The loaded stringer is at
    midspan, or, if `hogging`, at the tip of an 8-ft overhang.
    """

    shape: Shape
    span: float = 20
    support: str = "S"
    hogging: bool = False
    appendix_a: bool = True
    staggered: bool = False
    others: tuple[tuple[float, float, Shape], ...] = ()  # ranges from the left end, before `shape`
    axle: float = 100
    dc1: float = 20
    dc2: float = 8
    fws: float = 5

    @property
    def left_end(self):
        return 0 if self.support == "S" else -8

    @property
    def loaded(self):
        return -8 if self.hogging else self.span / 2

    @property
    def ranges(self):
        start = self.others[-1][1] if self.others else self.left_end
        return (*self.others, (start, self.span, self.shape))

    def deck(self, *more, sections=None, code="E", modifiers=",,", lanes=None, sidewalk=""):
        s, left = self.shape, self.left_end
        kind = {"APL": "PG", "ARB": "RB", "ABU": "BU"}[s.command[:3]]
        stringers = sorted({left, 0, self.span / 2, self.span})
        lane = (-8, 2) if self.hogging else (self.span / 2 - 5, self.span / 2 + 5)
        lines = [
            "TTL Worked by hand",
            f"CTL US,3,2,{kind},{self.support},S,{len(stringers)},N,1000,,{code},,,,{modifiers},"
            f",,,,{'NY'[self.appendix_a]}",
            f"GEO {self.span},{left},{self.span},{left or ''},,6,4,{'NY'[self.staggered]}"
            + sidewalk,
            lanes or f"UDL N,1,{lane[0]},{lane[1]}",
            "FSP 1,20,N,2,20,N",
            "SLC " + ",".join(f"{i},{x}" for i, x in enumerate(stringers, 1)),
            f"MAT 1,{'NC'[s.composite]},{s.web.fy},{s.top.fy},{s.bottom.fy}",
            *(sections or [part.command.format(f"{a},{b}") for a, b, part in self.ranges]),
            f"SLB {SLAB + 0.5},{SLAB},{FC}",
            f"FCL DC1,{self.loaded},{self.dc1},DC2,{self.loaded},{self.dc2}",
            f"FCL FWS,{self.loaded},{self.fws}",
            "SLL 1,N,0,0,D",
            f"SAL 1,{self.axle},0",
            "SCS 3,0.75,4" if s.composite else "",
        ]
        return "\n".join([*lines, *more])

    def _effect(self, which, x, limit_state):
        dc, dw, ll = FACTORS[limit_state]
        # Lever rule: one wheel 6 ft out on the overhang, or both 3 ft from midspan.
        share = 6 / 8 / 2 if self.hogging else 1 - 3 / (self.span / 2)
        per_kip = statics(self.span, x, [(self.loaded, 1)])[which]
        weights = [(a, b, part.weight) for a, b, part in self.ranges]
        if self.support == "O":
            weights = [(max(a, 0) if x > 0 else a, b, w) for a, b, w in weights]
        own = statics(self.span, x, [], weights)[which]
        return Effect(
            dc * (own + self.dc1 * per_kip),
            (dc * self.dc2 + dw * self.fws) * per_kip,
            ll * 1.33 * 1.2 * self.axle * share * per_kip,
        )

    def moment(self, x, limit_state="Strength I"):
        return self._effect(0, x, limit_state)

    def shear(self, x, limit_state="Strength I"):
        return self._effect(1, x, limit_state)

    def at(self, x, limit_state="Strength I", *, shape=None, stiffener=None):
        return Bending(shape or self.shape, self.moment(x, limit_state), stiffener)


def rated(deck, x, effect="positive moment", limit_state="Strength I", vehicle="SLL1", side=0):
    """Spanrate's rating at x: the left side's, or with side=-1 the right's."""
    return [
        p
        for p in spanrate.run(deck).rating_points
        if (p.vehicle, p.limit_state, p.effect) == (vehicle, limit_state, effect)
        and abs(p.x - x) < 1e-6
    ][side]


def agree(point, worked, check, article, rf):
    """The working gives the pinned factor, and Spanrate gives the working, by the named check."""
    assert worked.rf == pytest.approx(rf, abs=1e-4)
    assert (point.check, point.article) == (check, article)
    assert (point.capacity, point.permanent, point.live) == pytest.approx(worked, rel=1e-6)
    assert point.rf == pytest.approx(worked.rf, rel=1e-6)
