"""The bar schedule, and the commands that rate it."""

import math
from dataclasses import dataclass

from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.bars import PlacedBar
from spanrate.programs.slab.model import FOOT, Bar, Strip
from spanrate.spec.concrete.development import splice_length
from spanrate.spec.terms import given


@dataclass(frozen=True, kw_only=True)
class ScheduleLine:
    """`count` is across the whole bridge. `lap` is the ft added to lap the next main bar."""

    mark: str
    bar: Bar
    count: int
    lap: float

    @property
    def weight(self) -> float:
        """Lb, of all these bars with their laps."""
        return self.count * (self.bar.length + self.lap) * self.bar.size.weight

    @property
    def command(self) -> str:
        bar = self.bar
        return (
            f"BAR {bar.strip.name[0]}, {bar.face.name[0]}, {'M' if bar.main else 'C'},"
            f" {bar.size.number}, {bar.spacing:g}, {bar.start:.10g}, {bar.end:.10g}"
        )


def splice_ft(structure: Structure, development_ft: float) -> float:
    splice_class = structure.slab.control.splice_class
    return float(splice_length(given("ld", development_ft), splice_class).value)


def schedule_of(structure: Structure) -> list[ScheduleLine]:
    edge = float(structure.strips.edge_width.value)
    interior = structure.slab.plan.overall_width - 2 * edge
    lines: list[ScheduleLine] = []
    for placed in structure.reinforcement.bars:
        bar = placed.bar
        width, strips = (interior, 1) if bar.strip is Strip.INTERIOR else (edge, 2)
        prefix = bar.strip.name[0] + bar.face.name[0]
        number = 1 + sum(line.mark.startswith(prefix) for line in lines)
        lines.append(
            ScheduleLine(
                mark=f"{prefix}{number}",
                bar=bar,
                count=strips * math.ceil(round(FOOT * width / bar.spacing, 6)),
                lap=_lap(structure, placed),
            )
        )
    return lines


def _lap(structure: Structure, placed: PlacedBar) -> float:
    """The smaller bar's splice, but no less than the larger bar's development length."""
    bar = placed.bar
    for other in structure.reinforcement.bars:
        in_line = (other.bar.strip, other.bar.face) == (bar.strip, bar.face)
        if bar.main and other.bar.main and in_line and other.bar.start == bar.end:
            shorter, longer = sorted((placed.development_length, other.development_length))
            return max(splice_ft(structure, shorter), longer)
    return 0.0
