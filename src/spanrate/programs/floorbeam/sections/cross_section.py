"""Everything about one cross section that does not depend on its loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from spanrate.mechanics.sections import (
    Elastic,
    Layer,
    Plastic,
    Rectangle,
    combine,
    plastic_moment,
    slab_in_compression,
)
from spanrate.programs.floorbeam.model.steel import Flange, FlangeHoles, SectionRange
from spanrate.programs.floorbeam.sections.flanges import (
    RIVET_EDGE_DISTANCE,
    FlangeSection,
    flange_section,
)
from spanrate.programs.floorbeam.sections.outline import Outline

STEEL_PCF = 490.0
_BAR_LAYER_THICKNESS = 0.01


@dataclass(frozen=True, kw_only=True)
class DeckSlab:
    """The slab as it acts with the steel; a noncomposite floorbeam has none."""

    width: float
    thickness: float
    fc: float
    modular_ratio: int
    rebar_fy: float


@dataclass(frozen=True, kw_only=True)
class CrossSection:
    """Without a slab, the long-term, short-term and cracked sections are all the bare steel."""

    range: SectionRange
    outline: Outline
    holes: Sequence[FlangeHoles]
    slab: DeckSlab | None

    @property
    def depth(self) -> float:
        return self.outline.depth

    @cached_property
    def web_bottom(self) -> float:
        return self.outline.web.whole.bottom

    @cached_property
    def web_top(self) -> float:
        return self.outline.web.whole.top

    @cached_property
    def web_depth(self) -> float:
        return self.web_top - self.web_bottom

    @cached_property
    def web_thickness(self) -> float:
        """With the web's losses spread over its depth."""
        return sum(piece.area for piece in self.outline.web.pieces) / self.web_depth

    @property
    def buckling_depth(self) -> float:
        angles = self.range.angles
        held = max(angles.vertical_leg - RIVET_EDGE_DISTANCE, 0.0) if angles else 0.0
        return self.web_depth - 2 * held

    @cached_property
    def top(self) -> FlangeSection:
        holes = [row for row in self.holes if row.flange == "top"]
        steel = self.range.steel
        return flange_section(self.outline.top, holes, steel.top_fy, steel.top_fu)

    @cached_property
    def bottom(self) -> FlangeSection:
        holes = [row for row in self.holes if row.flange == "bottom"]
        steel = self.range.steel
        return flange_section(self.outline.bottom, holes, steel.bottom_fy, steel.bottom_fu)

    def flange(self, which: Flange) -> FlangeSection:
        return self.top if which == "top" else self.bottom

    def outer_face(self, which: Flange) -> float:
        return self.depth if which == "top" else 0.0

    def web_edge(self, which: Flange) -> float:
        return self.web_top if which == "top" else self.web_bottom

    @cached_property
    def slab_bottom(self) -> float:
        return max(self.web_top + self.range.haunch, self.depth)

    @cached_property
    def slab_top(self) -> float:
        return self.slab_bottom + self.slab.thickness if self.slab else self.depth

    @cached_property
    def rebar(self) -> Elastic:
        area = self.range.deck_steel_in2_per_ft * self.slab.width / 12 if self.slab else 0.0
        return Elastic(area, self.slab_top - self.range.deck_steel_depth, 0.0)

    @property
    def steel(self) -> Elastic:
        return self.outline.elastic

    def concrete(self, creep: float) -> Elastic:
        """The slab's compressed part as steel, at `creep` times the modular ratio."""
        if self.slab is None:
            return Elastic(0.0, 0.0, 0.0)
        width = self.slab.width / (creep * self.slab.modular_ratio)
        return slab_in_compression(self.steel, width, self.slab_bottom, self.slab_top)

    @cached_property
    def long_term(self) -> Elastic:
        return combine((self.steel, self.concrete(3.0)))

    @cached_property
    def short_term(self) -> Elastic:
        return combine((self.steel, self.concrete(1.0)))

    @cached_property
    def cracked(self) -> Elastic:
        return combine((self.steel, self.rebar))

    def deck_first_moment(self, compression: Flange) -> float:
        """Q of the short-term slab in positive flexure, and of the deck steel in negative."""
        sagging = compression == "top"
        deck, whole = (
            (self.concrete(1.0), self.short_term) if sagging else (self.rebar, self.cracked)
        )
        return deck.area * (deck.centroid - whole.centroid)

    @property
    def weight_klf(self) -> float:
        """Of a section without losses."""
        shape = self.range.shape
        plates = self.steel.area - (shape.area if shape else 0.0)
        return (plates / 144 * STEEL_PCF + (shape.weight_plf if shape else 0.0)) / 1000

    @cached_property
    def _pieces(self) -> list[tuple[Rectangle, float]]:
        outline, steel = self.outline, self.range.steel
        groups = (
            ((outline.web,), steel.web_fy),
            ((*outline.top.elements, *outline.top.legs), steel.top_fy),
            ((*outline.bottom.elements, *outline.bottom.legs), steel.bottom_fy),
        )
        return [(piece, fy) for parts, fy in groups for part in parts for piece in part.pieces]

    @property
    def lateral_inertia(self) -> float:
        return sum(piece.lateral_inertia for piece, _ in self._pieces)

    @property
    def steel_yield_force(self) -> float:
        return sum(piece.area * fy for piece, fy in self._pieces)

    def plastic(self, compression: Flange) -> Plastic:
        """In kip-in. Deck steel counts in negative flexure only, and rolled fillets not at all."""
        return self._sagging if compression == "top" else self._hogging

    def plastic_web_in_compression(self, compression: Flange) -> float:
        axis = min(max(self.plastic(compression).axis, self.web_bottom), self.web_top)
        return abs(self.web_edge(compression) - axis)

    def _steel_layers(self) -> list[Layer]:
        forces = ((p, p.sign * (p.right - p.left) * fy) for p, fy in self._pieces)
        return [Layer(piece.bottom, piece.top, force, force) for piece, force in forces]

    @cached_property
    def _sagging(self) -> Plastic:
        layers = self._steel_layers()
        if self.slab:
            crushing = 0.85 * self.slab.fc * self.slab.width
            layers.append(Layer(self.slab_bottom, self.slab_top, 0.0, crushing))
        return plastic_moment(layers, top_in_compression=True)

    @cached_property
    def _hogging(self) -> Plastic:
        layers, (area, height, _) = self._steel_layers(), self.rebar
        if self.slab and area:
            force, half = area * self.slab.rebar_fy / _BAR_LAYER_THICKNESS, _BAR_LAYER_THICKNESS / 2
            layers.append(Layer(height - half, height + half, force, force))
        return plastic_moment(layers, top_in_compression=False)
