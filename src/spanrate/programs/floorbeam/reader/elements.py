"""The plates and legs of a section, as places for losses and holes. Sizes are in inches."""

from dataclasses import dataclass

from spanrate.programs.floorbeam.model.steel import Flange, SectionRange

# Plans and shape tables round a width differently, so a loss or hole may pass an edge by this.
EDGE_SLACK_IN = 0.05
_TOUCHING_IN = 0.01


@dataclass(frozen=True)
class Strip:
    """A rectangle that runs from `low` to `high` along the face of an element."""

    low: float
    high: float
    thickness: float = 0.0

    @classmethod
    def about(cls, centre: float, width: float, thickness: float = 0.0) -> "Strip":
        return cls(centre - width / 2, centre + width / 2, thickness)

    def shared_width(self, other: "Strip") -> float:
        return min(self.high, other.high) - max(self.low, other.low)

    def overlaps(self, other: "Strip") -> bool:
        return self.shared_width(other) > _TOUCHING_IN

    def holds(self, other: "Strip") -> bool:
        return self.low - EDGE_SLACK_IN <= other.low and other.high <= self.high + EDGE_SLACK_IN

    def __str__(self) -> str:
        return f"{self.low:g} to {self.high:g} in"


def flange_elements(section: SectionRange, flange: Flange) -> dict[str, Strip]:
    """By SLS code; an angle's exposed legs have their face added, as in `TRX`."""
    side = flange[0].upper()
    elements = {}
    if plate := section.top_plate if flange == "top" else section.bottom_plate:
        elements[f"{side}P"] = Strip.about(0.0, plate.width, plate.thickness)
    if shape := section.shape:
        elements[f"{side}F"] = Strip.about(0.0, shape.flange_width, shape.flange_thickness)
    if angles := section.angles:
        for face, leg in (("X", angles.horizontal_leg), ("Y", angles.vertical_leg)):
            exposed = Strip(0.0, leg - angles.thickness, angles.thickness)
            elements |= {f"{side}{hand}{face}": exposed for hand in "LR"}
    return elements


def flange_outline(section: SectionRange, flange: Flange) -> Strip:
    """Across the widest part of a flange, about the web's centreline."""
    plate = section.top_plate if flange == "top" else section.bottom_plate
    return Strip.about(
        0.0,
        max(
            plate.width if plate else 0.0,
            section.shape.flange_width if section.shape else 0.0,
            2 * section.angles.horizontal_leg + section.web_thickness if section.angles else 0.0,
        ),
    )
