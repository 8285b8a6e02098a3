"""US reinforcing bars (ASTM A615)."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class BarSize:
    """Nominal diameter in inches, area in square inches, and weight in lb/ft."""

    number: int
    diameter: float
    area: float
    weight: float


BAR_SIZES: Mapping[int, BarSize] = {
    size.number: size
    for size in (
        BarSize(3, 0.375, 0.11, 0.376),
        BarSize(4, 0.500, 0.20, 0.668),
        BarSize(5, 0.625, 0.31, 1.043),
        BarSize(6, 0.750, 0.44, 1.502),
        BarSize(7, 0.875, 0.60, 2.044),
        BarSize(8, 1.000, 0.79, 2.670),
        BarSize(9, 1.128, 1.00, 3.400),
        BarSize(10, 1.270, 1.27, 4.303),
        BarSize(11, 1.410, 1.56, 5.313),
    )
}
