"""Resistances of a culvert's section for the second derivation. Inches, ksi, kip and kip-ft.

"Worksheet" is FDOT's hinged-end culvert example; "TDOT" is the report on TDOT's rating aids.
"""

from dataclasses import dataclass

import numpy as np

from tests.validation.plane_frame import Array


@dataclass(frozen=True)
class Steel:
    """Bars of one face. Corner bars stop `reach` of the span from each end."""

    area: float
    depth: float
    reach: float | None = None
    development: float = 1.0  # ft


@dataclass(frozen=True, kw_only=True)
class Section:
    member: str
    x: float
    local: float
    length: float
    thickness: float
    haunches: tuple[float, float]  # on the inside face, and on the outside
    steel: tuple[Steel, Steel]  # inside, outside
    fc: float
    fy: float
    box_slab: bool
    both_layers: bool
    shear_rated: bool

    def layer(self, sign: int) -> tuple[float, float]:
        """The developed area and the depth of the steel that a moment of this sign stretches."""
        steel = self.steel[sign < 0]
        depth = steel.depth + self.haunches[sign > 0]  # a haunch helps only in compression
        if steel.reach is None:
            return steel.area, depth
        embedded = steel.reach * self.length - min(self.local, self.length - self.local)
        return steel.area * float(np.clip(embedded / steel.development, 0, 1)), depth

    def moment_capacity(self, sign: int) -> float:
        """TDOT 3.2, equations 3.3 to 3.17; without the second layer, the worksheet's Mn."""
        (area, d), (other, other_depth) = self.layer(sign), self.layer(-sign)
        if area == 0:
            return 0.9 * self.thickness**2 * np.sqrt(1000 * self.fc) / 1000
        other, inset = other * self.both_layers, self.thickness + sum(self.haunches) - other_depth
        block = 0.85 * self.fc * 12 * np.clip(1.05 - 0.05 * self.fc, 0.65, 0.85)
        c1 = ((87 - 0.85 * self.fc) * other - self.fy * area) / (2 * block)
        c = np.sqrt(c1**2 + 87 * other * inset / block) - c1
        pushed = other * np.clip(87 * (c - inset) / c, 0, self.fy)
        rest = area * self.fy - pushed
        return 0.9 * (rest * (d - rest / (2 * 0.85 * self.fc * 12)) + pushed * (d - inset)) / 12

    def shear_capacity(self, moment: Array, shear: Array, axial: Array, fill: float) -> Array:
        """With the steel that the coincident moment stretches."""
        area, d = np.where(moment > 0, *(np.array(self.layer(s))[:, None] for s in (1, -1)))
        area = np.maximum(area, 1e-9)
        moment, shear, root = 12 * np.abs(moment), np.abs(shear), np.sqrt(1000 * self.fc) / 1000
        if self.box_slab and fill >= 2:  # worksheet, VnDeepFills, for several cells
            ratio = np.minimum(shear * d / np.maximum(moment, 1e-9), 1)
            return 0.85 * np.minimum(2.14 * root + 4.6 * area / (12 * d) * ratio, 4 * root) * 12 * d
        dv = d - area * self.fy / (2 * 0.85 * self.fc * 12)
        if self.box_slab:  # worksheet, VnLRFR_Shallow
            pull, limit, aggregate = 0.0, 0.006, 0.375
        else:  # TDOT equations 3.27 to 3.30, its LRFD 1, with dv from AASHTO 5.7.2.8
            pull, limit, aggregate = 0.5 * axial, 0.003, 0.75
            dv = np.maximum(dv, np.maximum(0.9 * d, 0.72 * self.thickness))
        strain = (np.maximum(moment / dv, shear) + shear + pull) / (29000 * area)
        spacing = np.clip(dv * 1.38 / (aggregate + 0.63), 12, 80)
        beta = 4.8 / (1 + 750 * np.clip(strain, 0, limit)) * 51 / (39 + spacing)
        return 0.85 * beta * root * 12 * dv
