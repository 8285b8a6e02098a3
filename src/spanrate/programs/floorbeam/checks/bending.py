"""Stresses under one sense of bending, and the section factors that depend on them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from spanrate.programs.floorbeam.checks.combinations import Factored
from spanrate.programs.floorbeam.checks.girder import MOST_SLENDER_PLAIN_WEB, Girder, Stiffness
from spanrate.programs.floorbeam.model.steel import Flange as Side
from spanrate.results.arrays import Array, Mask, ratio
from spanrate.spec.steel import strength_factors, yield_moment
from spanrate.spec.steel.girder import Flange
from spanrate.spec.terms import Term, derived, given, minimum

# Appendix A6 divides by the depths in compression, which are nil where an axis is in the flange.
_LEAST_DEPTH = 1e-9


@dataclass(frozen=True, kw_only=True)
class FibreStress:
    """Factored stresses at one height, and the moduli of the three stages of loading."""

    on_steel: Term
    dead: Term
    permanent: Term
    live: Term
    moduli: tuple[Term, Term, Term]

    @property
    def total(self) -> Array:
        return self.permanent.value + self.live.value


@dataclass(frozen=True, kw_only=True)
class Bending:
    """Over (cases, stations). Moments are positive in the sense of `moments.sign`, and each
    flange's stress is positive as that sense would stress it. Wet concrete is not `composite`.
    """

    girder: Girder
    moments: Factored
    composite: bool
    uncured: bool = False

    @property
    def sign(self) -> int:
        return self.moments.sign

    @property
    def shape(self) -> tuple[int, ...]:
        return self.moments.live.value.shape

    @property
    def slab_compressed(self) -> bool:
        """Whether this is a composite section in positive flexure."""
        return self.composite and self.sign > 0

    @property
    def compression_side(self) -> Side:
        return "top" if self.sign > 0 else "bottom"

    @property
    def tension_side(self) -> Side:
        return "bottom" if self.sign > 0 else "top"

    @cached_property
    def compression(self) -> Flange:
        return self.girder.flange(self.compression_side, "c")

    @cached_property
    def tension(self) -> Flange:
        return self.girder.flange(self.tension_side, "t")

    @cached_property
    def slab_cracked(self) -> Mask:
        """Whether unfactored loads put the top of the slab in tension (6.10.1.1.1b)."""
        girder, loads = self.girder, self.moments.unfactored
        top = girder.of(lambda section: section.slab_top)
        stress = np.zeros(self.shape)
        for load, moment in loads.items():
            if load not in ("DC1", "MC1"):
                lasting = load not in ("LL", "PL", "beside")
                stress += moment / (girder.long_term if lasting else girder.short_term).modulus(top)
        return np.asarray(self.sign * stress < 0)

    @cached_property
    def stages(self) -> tuple[Stiffness, Stiffness, Stiffness]:
        """The sections under the first dead load, later dead load, and live load."""
        girder = self.girder
        if not self.composite:
            return girder.steel, girder.steel, girder.steel

        def either(cracked: Mask, whole: Stiffness) -> Stiffness:
            return Stiffness(
                inertia=np.where(cracked, girder.cracked.inertia, whole.inertia),
                axis=np.where(cracked, girder.cracked.axis, whole.axis),
            )

        # Hogging live load cracks the slab before it reaches any resistance, however large RF is.
        live = either(self.slab_cracked | (self.sign < 0), girder.short_term)
        return girder.steel, either(self.slab_cracked, girder.long_term), live

    def stress_at(self, height: Array, role: str, fibre: str) -> FibreStress:
        """`role` is "c" to count compression as positive, and "t" for tension."""
        toward, moments = (self.sign if role == "c" else -self.sign), self.moments
        first, later, live = (toward * stage.modulus(height) for stage in self.stages)
        snc = given(f"Snc{role}", first, "in^3", f"Steel's section modulus at the {fibre}")
        slt = sst = snc
        if self.composite:
            slt = given(f"Slt{role}", later, "in^3", f"Long-term section modulus at the {fibre}")
            sst = given(f"Sst{role}", live, "in^3", f"Short-term section modulus at the {fibre}")
        on_steel = dead = 12 * moments.on_steel / snc
        if moments.long_term:
            dead = dead + 12 * moments.long_term / slt
        permanent = dead + 12 * moments.beside / sst if moments.beside else dead
        return FibreStress(
            on_steel=on_steel,
            dead=dead,
            permanent=derived(f"fD{role}", "ksi", f"Permanent stress in the {fibre}", permanent),
            live=derived(
                f"fL{role}", "ksi", f"Live stress in the {fibre}", 12 * moments.live / sst
            ),
            moduli=(snc, slt, sst),
        )

    def _flange_stress(self, side: Side, role: str) -> FibreStress:
        return self.stress_at(self.girder.of(lambda s: s.outer_face(side)), role, f"{side} flange")

    @cached_property
    def fc(self) -> FibreStress:
        return self._flange_stress(self.compression_side, "c")

    @cached_property
    def ft(self) -> FibreStress:
        return self._flange_stress(self.tension_side, "t")

    @cached_property
    def occurs(self) -> Mask:
        """Where the factored loads bend the section in this sense, judged by the bottom flange."""
        return self.ft.total >= 0 if self.sign > 0 else self.fc.total > 0

    @cached_property
    def _depth(self) -> Term:
        return self.girder.term("d", "in", lambda section: section.depth)

    @cached_property
    def _to_web(self) -> Term:
        """From the compression flange's outer face to the edge of the web."""
        side = self.compression_side
        return self.girder.term("tfc", "in", lambda s: abs(s.outer_face(side) - s.web_edge(side)))

    def _from_compression_edge(self, height: Array) -> Array:
        return self.sign * (self.girder.of(lambda s: s.web_edge(self.compression_side)) - height)

    @cached_property
    def stressed_dc(self) -> Term:
        """Dc from the factored stresses; from live load alone where they bend the other way."""
        fc, ft = self.fc.total, self.ft.total
        usable = (ft >= 0) & (fc + ft > 0)
        fc = np.where(usable, fc, 1 / self.fc.moduli[2].value)
        ft = np.where(usable, ft, 1 / self.ft.moduli[2].value)
        return strength_factors.depth_in_compression(
            given("fc", fc, "ksi", "Factored stress in the compression flange"),
            given("ft", ft, "ksi", "Factored stress in the tension flange"),
            self._depth,
            self._to_web,
        )

    @cached_property
    def dc(self) -> Term:
        if self.slab_compressed:
            return self.stressed_dc
        axis = (self.girder.cracked if self.composite else self.girder.steel).axis
        depth = np.clip(self._from_compression_edge(axis), _LEAST_DEPTH, self.girder.web.d.value)
        return given("Dc", depth, "in", "Depth of web in compression")

    @cached_property
    def dcp(self) -> Term:
        depth = self.girder.of(lambda s: s.plastic_web_in_compression(self.compression_side))
        return given(
            "Dcp",
            np.maximum(depth, _LEAST_DEPTH),
            "in",
            "Depth of web in compression at the plastic moment",
        )

    @cached_property
    def mp(self) -> Term:
        moment = self.girder.of(lambda section: section.plastic(self.compression_side).moment)
        return given("Mp", moment, "kip-in", "Plastic moment, by D6.1")

    @cached_property
    def _added_moments(self) -> tuple[Term, Term]:
        """What more the compression flange, and the tension flange or deck steel, take to yield."""
        fc, ft = self.fc, self.ft
        compression = yield_moment.added_moment("MADc", self.compression.fy, fc.dead, fc.moduli[2])
        tension = yield_moment.added_moment("MADt", self.tension.fy, ft.dead, ft.moduli[2])
        bars = self.girder.of(lambda section: section.rebar.area) > 0
        if self.composite and self.sign < 0 and bars.any():
            stress = self.stress_at(self.girder.of(lambda s: s.rebar.centroid), "b", "deck steel")
            _, slt, sst = stress.moduli
            dead = 12 * self.moments.long_term / slt if self.moments.long_term else given("0", 0.0)
            fy = given("Fyb", np.where(bars, self.girder.analysis.floorbeam.slab.rebar_fy, np.inf))
            tension = minimum(tension, yield_moment.added_moment("MADb", fy, dead, sst))
        return compression, tension

    @cached_property
    def yield_moments(self) -> tuple[Term, Term]:
        """Myc and Myt."""
        if not self.composite:
            return (
                yield_moment.steel_yield_moment("Myc", self.compression.fy, self.fc.moduli[0]),
                yield_moment.steel_yield_moment("Myt", self.tension.fy, self.ft.moduli[0]),
            )
        first, later = 12 * self.moments.on_steel, self.moments.long_term
        second = 12 * later if later else given("0", 0.0)
        compression, tension = self._added_moments
        return (
            yield_moment.composite_yield_moment("Myc", first, second, compression),
            yield_moment.composite_yield_moment("Myt", first, second, tension),
        )

    @cached_property
    def rh(self) -> Term:
        girder, web = self.girder, self.girder.web
        fyc, fyt, fyw = self.compression.fy.value, self.tension.fy.value, web.fyw.value
        homogeneous = np.broadcast_to(fyw >= np.maximum(fyc, fyt), self.shape)
        if self.uncured:
            homogeneous = homogeneous | (np.maximum(self.fc.total, self.ft.total) <= fyw)
        if homogeneous.all():
            return given("Rh", 1.0, "", "Hybrid factor, where the web does not yield first")
        dc = np.minimum(self.stressed_dc.value, web.d.value)
        dt = web.d.value - dc
        more_c, more_t = (added.value for added in self._added_moments)
        # At mid-depth, the side that yields first is taken.
        on_compression_side = np.where(np.isclose(dc, dt), more_c <= more_t, dc > dt)
        first_yield = np.minimum(more_c, more_t)
        at_yield_c = self.fc.dead.value + first_yield / self.fc.moduli[2].value
        at_yield_t = self.ft.dead.value + first_yield / self.ft.moduli[2].value
        # Deck bars that yield first count as a yield of their side's flange.
        at_yield_t = np.where(more_t <= more_c, fyt, at_yield_t)
        fn = np.where(on_compression_side, np.minimum(at_yield_c, fyc), np.minimum(at_yield_t, fyt))
        area_c = girder.of(lambda section: section.flange(self.compression_side).area)
        area_t = girder.of(lambda section: section.flange(self.tension_side).area)
        return strength_factors.hybrid_factor(
            web,
            given("Dn", np.maximum(dc, dt), "in", "Neutral axis to the farther flange"),
            given(
                "Afn", np.where(on_compression_side, area_c, area_t), "in^2", "That flange's area"
            ),
            given("fn", np.maximum(fn, fyw), "ksi", "Its stress at first yield, at least Fyw"),
            homogeneous,
        )

    @cached_property
    def k(self) -> Term:
        stiffened = self.girder.longitudinally_stiffened
        ds = given("ds", self._from_compression_edge(self.girder.stiffener_height), "in")
        return strength_factors.bend_buckling_coefficient(self.girder.web, self.dc, ds, stiffened)

    @cached_property
    def fcrw(self) -> Term:
        web, fyc = self.girder.web, self.compression.fy
        return strength_factors.web_bend_buckling(web, self.k, self.rh, fyc)

    @property
    def web_cannot_bend_buckle(self) -> Mask:
        return self.slab_compressed & (self.girder.web_slenderness <= MOST_SLENDER_PLAIN_WEB)

    @cached_property
    def rb(self) -> Term:
        if self.uncured:
            return given("Rb", 1.0)
        girder, flange = self.girder, self.compression
        stiffened, area = girder.longitudinally_stiffened, flange.b * flange.t
        if self.slab_compressed and stiffened.any():
            slab = girder.of(
                lambda s: (
                    s.slab.width * s.slab.thickness / (3 * s.slab.modular_ratio) if s.slab else 0
                )
            )
            unspent = np.clip(1 - ratio(self.fc.on_steel.value, flange.fy.value, 0.0), 0, 1)
            meaning = "The slab's share of the flange, by 6.10.1.10.2-6"
            area = area + given("As", slab * unspent * stiffened, "in^2", meaning)
        return strength_factors.load_shedding_factor(
            girder.web, flange.fy, self.dc, area, self.k, stiffened, self.web_cannot_bend_buckle
        )

    def equivalent_moment(self, stress: FibreStress, resistance: Array) -> Array:
        """The moment, in kip-ft, at which a flange reaches a stress (floorbeam manual 3.6.8)."""
        later = self.moments.long_term.value if self.moments.long_term else 0.0
        modulus = np.where(stress.moduli[2].value > 0, stress.moduli[2].value, np.nan)
        return self.moments.on_steel.value + later + (resistance - stress.dead.value) * modulus / 12
