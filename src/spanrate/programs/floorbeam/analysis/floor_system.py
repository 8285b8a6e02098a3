"""What the stringers or the deck bring to the floorbeam from along the bridge."""

from dataclasses import dataclass
from itertools import accumulate

from spanrate.loads.live_effects import LaneEffects, lane_effects
from spanrate.loads.vehicles import Vehicle
from spanrate.mechanics.beam import Beam
from spanrate.mechanics.influence import InfluenceLines
from spanrate.programs.floorbeam.model.floorbeam import Framing

_CLOSE_SPACING_FT = 6.0


def reaction_line(framing: Framing) -> InfluenceLines:
    """The reaction on this floorbeam. Without stringers, the deck spans simply between them."""
    supports = [0.0, *accumulate(framing.spacings)]
    hinges = [
        x
        for x, continuous in zip(supports[1:-1], framing.continuous[1:], strict=False)
        if not (continuous and framing.stringers)
    ]
    return Beam(supports, hinges=hinges).reaction_lines().select([framing.floorbeam_number - 1])


@dataclass(frozen=True, kw_only=True)
class LaneReaction:
    """What one lane puts on the floorbeam, with dynamic allowance; `smallest` is uplift or zero.

    `moving` has the loadings and positions behind the two; it is None under the S/6 rule.
    """

    vehicle: Vehicle
    impact: float
    largest: float
    smallest: float
    moving: LaneEffects | None

    def code(self, uplift: bool) -> str:
        """The floorbeam manual's one-character name for the loading that governs."""
        if self.moving is None:
            return ""
        extreme = self.moving.smallest if uplift else self.moving.largest
        return self.vehicle.patterns[int(extreme.pattern[0])].code.strip()


def lane_reaction(
    framing: Framing,
    line: InfluenceLines,
    vehicle: Vehicle,
    impact: float,
    *,
    for_deflection: bool = False,
    at_least_lever_rule: bool = False,
) -> LaneReaction:
    moving = lane_effects(
        line, vehicle, impact=impact, pairs_for_max=framing.interior, deflection=for_deflection
    )
    largest, smallest = float(moving.largest.value[0]), float(moving.smallest.value[0])
    if framing.closely_spaced:
        scales = [p.scale for p in vehicle.patterns if for_deflection and p.kind == "deflection"]
        scale = max(scales, default=1.0)
        shared = (
            framing.average_spacing / _CLOSE_SPACING_FT * vehicle.heaviest_axle * impact * scale
        )
        if shared >= largest or not at_least_lever_rule:
            return LaneReaction(
                vehicle=vehicle, impact=impact, largest=shared, smallest=0.0, moving=None
            )
    return LaneReaction(
        vehicle=vehicle, impact=impact, largest=largest, smallest=smallest, moving=moving
    )
