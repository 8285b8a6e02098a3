"""Where the vehicle stands for a finding."""

from dataclasses import dataclass

from spanrate.programs.culvert.analysis.frame import MOMENT, SHEAR
from spanrate.programs.culvert.checks.ratings import Finding


@dataclass(frozen=True, kw_only=True)
class PlacedPatch:
    """In ft from the left wall's centreline. `axles` are (x, load); `pressure` is their kip/ft."""

    start: float
    end: float
    pressure: float
    axles: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Placement:
    """Only the patches that reach the culvert, from the left."""

    label: str
    patches: tuple[PlacedPatch, ...]


def placement_of(finding: Finding) -> Placement | None:
    """None where no axle acts, as on a hinged-end wall."""
    look, (case, sense, station) = finding.look, finding.place
    if look is None or not (effects := look.effects[case]).loadings:
        return None
    effect = SHEAR if finding.point.effect == "shear" else MOMENT
    line = (2 * effect + sense) * len(look.strip.stations) + station
    loading, stance = effects.loadings[effects.found.train[line]], effects.found.stance
    patches = []
    for number, patch in enumerate(loading.train.patches):
        front, back = stance.edges[2 * number : 2 * number + 2, line].tolist()
        start, end, way = min(front, back), max(front, back), 1 if back > front else -1
        if stance.weights[2 * number, line] and end > 0 and start < look.strip.lines.length:
            axles = tuple((front + way * at, load) for at, load in patch.axles)
            patches.append(PlacedPatch(start=start, end=end, pressure=patch.pressure, axles=axles))
    patches.sort(key=lambda patch: patch.start)
    return Placement(loading.label, tuple(patches)) if patches else None
