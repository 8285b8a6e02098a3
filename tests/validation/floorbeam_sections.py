"""Sections of the example floorbeams, and their resistances. Inches and ksi; moments in kip-ft.

The AASHTO equations are those of floorbeam_by_hand. Here they get a slab of any thickness, and
the choice among them. Numbers that start with 2, 3 or 7 are the FBLRFD manual's sections.
"""

from dataclasses import dataclass, fields
from functools import cache, cached_property

from tests.validation import floorbeam_by_hand as by_hand
from tests.validation.floorbeam_by_hand import FC, FY_BARS, Bending, Flange, N, Plate, Shape, root


@dataclass(frozen=True, eq=False)
class Section(Shape):
    kind: str = "welded"  # or "rolled", or "built-up"
    slab: float = 0.0  # effective thickness
    cover: float = 0.0  # from its top to the bars
    shear_depth: float | None = None  # 3.3.5: between the rivet lines
    fracture: float | None = None  # 6.10.1.8: the limit on the bottom flange's stress

    @classmethod
    def of(cls, shape, **changes):
        return cls(**{f.name: getattr(shape, f.name) for f in fields(shape)} | changes)

    depth = cached_property(Shape.depth.fget)

    @cached_property
    def deck_top(self):
        return max(self.web_top + self.haunch, self.depth) + self.slab

    def concrete_above(self, y, n):
        """2.6, item 21: concrete in tension is neglected."""
        underside = max(y, self.deck_top - self.slab)
        return Plate(self.slab_width / n, self.deck_top - underside, underside, 0.85 * FC)


@cache
def stages(section, sagging):
    """3.3: centroid and inertia under the first-stage, long-term and live loads."""
    steel = section.steel()
    if not section.composite:
        return [steel] * 3
    if not sagging:
        with_bars = section.steel((section.bar_area, section.deck_top - section.cover, 0))
        return [steel, with_bars, with_bars]

    def with_slab(n):
        y = section.depth
        for _ in range(8):
            y, inertia = section.steel(section.concrete_above(y, n).part)
        return y, inertia

    return [steel, with_slab(3 * N), with_slab(N)]


@cache
def plastic(section, sagging):
    """3.3: the plastic neutral axis, and Mp. The bars count in hogging only."""
    slab = [section.concrete_above(0, 1)] if section.composite and sagging else []
    bars = 0 if sagging else section.bar_area * FY_BARS

    def above(y, which):
        return sum(p.force_above(y)[which] for p in (*section.plates, *slab))

    def below(y, which):
        return sum(p.force_below(y)[which] for p in section.plates)

    y = root(lambda y: below(y, 0) - above(y, 0) - bars, 0, section.deck_top)
    return y, (above(y, 1) + below(y, 1) + bars * (section.deck_top - section.cover - y)) / 12


def rolled(pounds, area, inertia, d, bf, tf, tw, *, fy=50, plate=(0, 0), **deck):
    """A rolled beam, with perhaps a bottom cover plate that acts as one with its flange (3.3.4)."""
    base, wide = plate[1], max(bf, plate[0])
    web = Plate(tw, d - 2 * tf, base + tf, fy)
    beam = (Plate(bf, tf, base, fy), web, Plate(bf, tf, base + d - tf, fy))
    _, of_plates = by_hand.elastic([p.part for p in beam])
    fillets = (area - sum(p.part[0] for p in beam), base + d / 2, inertia - of_plates)
    cover = Plate(*plate, 0, fy)
    top, bottom = Flange(bf, tf, fy), Flange(wide, (bf * tf + cover.part[0]) / wide, fy)
    weight = pounds / 1000 + (0.490 * cover.part[0] + 0.150 * deck.get("haunch", 0) * bf) / 144
    return Section("", (*beam, cover), top, bottom, web, weight, fillets, kind="rolled", **deck)


class Flexure(Bending):
    """One section under one set of factored moments."""

    def __init__(self, section, moments, stiffener=None):
        self.shape, self.moments = section, moments
        self.sagging = moments.live > 0
        self.on_slab = section.composite and self.sagging
        self.stages = stages(section, self.sagging)
        order = 1 if self.sagging else -1
        self.pushed, self.pulled = (section.top, section.bottom)[::order]
        self.y_pushed, self.y_pulled = (section.depth, 0.0)[::order]
        self.tw, self.d, _, self.fyw = section.web
        self.root_e = (by_hand.E / self.pushed.fy) ** 0.5
        self.ds = stiffener and (stiffener if self.sagging else self.d - stiffener)

        # Table 3.6-1: Dn is from the flanges' stresses, and so is Dc in sagging.
        top, bottom = sum(self.stresses(section.depth)), -sum(self.stresses(0))
        self.axis = section.depth * bottom / (top + bottom)
        if top * bottom < 0:  # the stages all but cancel, and leave no neutral axis in the steel
            self.axis = self.stages[0][0]
        dc = self.web_in_compression(self.axis if self.on_slab else self.stages[2][0])
        self.dc = max(dc, 1e-6)

    myc = cached_property(Bending.myc.fget)
    rh = cached_property(Bending.rh.fget)

    @cached_property
    def myt(self):
        """D6.2, and Table 3.6-1: in hogging the bars may yield first."""
        flange = self.yield_moment(self.y_pulled, self.pulled.fy)
        if self.sagging or not self.shape.bars:
            return flange
        y = self.shape.deck_top - self.shape.cover
        return min(flange, self.yield_moment(y, FY_BARS, carries_first_stage=False))

    def plastic(self):
        return plastic(self.shape, self.sagging)

    @property
    def compact(self):
        """6.10.6.2.2, for a composite section in sagging."""
        dcp = self.web_in_compression(self.plastic()[0])
        return self.d / self.tw <= 150 and 2 * dcp / self.tw <= 3.76 * self.root_e

    @cached_property
    def appendix_a(self):
        """A6.1; a built-up section is always noncompact (7.6.2)."""
        lateral = [flange.t * flange.b**3 for flange in (self.pushed, self.pulled)]
        stocky = 2 * self.dc / self.tw < 5.7 * self.root_e and self.d / self.tw <= 150
        return self.shape.kind != "built-up" and stocky and lateral[0] / lateral[1] >= 0.3

    def strength(self, continuous, top_braced):
        """Every strength check but lateral-torsional buckling, by article."""
        braced = self.sagging and top_braced
        if self.on_slab and self.compact:
            limit = 1.3 * self.rh * min(self.myc, self.myt) if continuous else float("inf")
            return {"6.10.7.1": self.moments.against(min(self.compact_composite(), limit))}
        if self.appendix_a and not self.on_slab:
            kc = 0.76 if self.shape.kind == "rolled" else None
            pushed = self.plastified(self.myc)[0] if braced else self.local_buckling_a6(kc)
            return {
                "A6 compression flange": self.moments.against(pushed),
                "A6 tension flange": self.moments.against(self.plastified(self.myt)[0]),
            }
        full = self.rh * self.pushed.fy * (self.rb if self.on_slab else 1)
        checks = {
            "compression flange": self.compression(full if braced else self.local_buckling()),
            "tension flange": self.tension(self.rh * self.pulled.fy),
        }
        if self.sagging and self.shape.fracture:
            checks["6.10.1.8"] = self.tension(self.shape.fracture)
        return checks

    def service(self):
        """6.10.4.2.2."""
        share = (0.95 if self.shape.composite else 0.80) * self.rh
        checks = {
            "6.10.4.2.2 compression flange": self.compression(share * self.pushed.fy),
            "6.10.4.2.2 tension flange": self.tension(share * self.pulled.fy),
        }
        if not (self.on_slab and self.d / self.tw <= 150):
            checks["6.10.4.2.2 web"] = self.compression(self.fcrw)
        return checks
