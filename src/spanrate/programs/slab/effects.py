"""The unfactored effects of every load, as the result holds them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from spanrate.programs.slab.analysis.live_loads import (
    LiveEffect,
    Loading,
    deflecting_lanes,
    lane_deflections,
    lane_reactions,
    live_shears,
)
from spanrate.programs.slab.analysis.structure import OWN_WEIGHT, UNIT_LOAD, Sections
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.model import FOOT, Strip
from spanrate.results.arrays import Array, ratio
from spanrate.results.result import Effects

SPAN_OVER_DEFLECTION = 800

_LANE = "lane"
_TURNED_BACK = np.array([[1.0], [-1.0]])


@dataclass(frozen=True, kw_only=True, eq=False)
class Envelope:
    """One vehicle's effects. `deflections` and `reactions` are one lane's largest and smallest.

    `presence_factor` is what VEH adds to the strip widths' own.
    """

    sections: Sections
    moments: LiveEffect
    shears: LiveEffect
    deflections: Array
    reactions: Array
    presence_factor: float

    @property
    def loading(self) -> Loading:
        return self.moments.loading

    @property
    def bridge_deflections(self) -> Array:
        return self.deflections * deflecting_lanes(self.sections.structure, self.loading)


@dataclass(frozen=True, kw_only=True)
class DeadLoad:
    """`scale` times a case of `Sections.dead`, on a foot of each strip."""

    name: str
    case: int
    scale: tuple[float, ...]


def envelopes_of(assessment: Assessment) -> list[Envelope]:
    """Of each rated vehicle; and of the design and fatigue loads, unless a permit is rated."""
    found: dict[Loading, tuple[Sections, LiveEffect, float]] = {}
    for rated in assessment.rated:
        crossing = rated.crossing
        entry = (crossing.sections, crossing.moments, rated.case.presence_factor)
        found.setdefault(crossing.loading, entry)
    if assessment.trip is None:
        named = {loading.vehicle.name for loading in found}
        for loading, moments in assessment.moments.items():
            if loading.vehicle.name not in named:
                found[loading] = (assessment.sections, moments, 1.0)
    return [
        Envelope(
            sections=sections,
            moments=moments,
            shears=live_shears(sections, loading),
            deflections=lane_deflections(sections, loading),
            reactions=lane_reactions(sections.structure, loading),
            presence_factor=presence_factor,
        )
        for loading, (sections, moments, presence_factor) in found.items()
    ]


def dead_loads_of(sections: Sections) -> list[DeadLoad]:
    strips = sections.structure.strips
    added = {"RAIL": strips.railing, "FWS": strips.wearing_surface}
    if strips.extra.value.any():
        added["EXTRA"] = strips.extra
    return [
        DeadLoad(name="SLAB", case=OWN_WEIGHT, scale=(1.0, 1.0)),
        *(
            DeadLoad(name=name, case=UNIT_LOAD, scale=tuple(load.value.ravel().tolist()))
            for name, load in added.items()
        ),
    ]


def lane_part(effect: LiveEffect) -> Array:
    """What the lane load alone adds to a single truck, by (face, point)."""
    return np.asarray(effect.lanes[0])


def effects_of(assessment: Assessment, envelopes: list[Envelope]) -> list[Effects]:
    sections = assessment.sections
    dead, effects = sections.dead, []
    inches = dead.deflection * sections.structure.dead_deflection_scale
    for load in dead_loads_of(sections):
        for strip in Strip:
            both = (
                load.scale[strip] * e[[load.case] * 2] for e in (dead.moment, dead.shear, inches)
            )
            effects.append(_record(strip.label, load.name, sections, *both))
    for envelope in envelopes:
        name, own = envelope.loading.vehicle.name, envelope.sections
        live = (envelope.moments, envelope.shears)
        moment, shear = (effect.in_lane * _TURNED_BACK for effect in live)
        effects.append(_record(_LANE, name, own, moment, shear, envelope.deflections))
        for strip in Strip:
            scale = envelope.presence_factor * _TURNED_BACK
            moment, shear = (effect.on_strips.value[strip] * scale for effect in live)
            effects.append(
                _record(strip.label, name, own, moment, shear, envelope.bridge_deflections)
            )
        if envelope.loading is assessment.loads.design.loading:
            moment, shear = (lane_part(effect) * _TURNED_BACK for effect in live)
            effects.append(_record(_LANE, f"{name} LANE", own, moment, shear, None))
    return effects


def deflection_ratios(envelope: Envelope) -> Array:
    """Span over downward deflection."""
    sections = envelope.sections
    span = FOOT * sections.structure.profile.span_lengths[sections.span]
    return ratio(span, envelope.bridge_deflections[0], np.inf)


def design_envelope(assessment: Assessment, envelopes: Sequence[Envelope]) -> Envelope | None:
    return next((e for e in envelopes if e.loading is assessment.loads.design.loading), None)


def _record(
    member: str,
    load: str,
    sections: Sections,
    moment: Array,
    shear: Array,
    deflection: Array | None,
) -> Effects:
    return Effects(
        member=member,
        load=load,
        x=sections.points.x,
        moment_max=moment[0],
        moment_min=moment[1],
        shear_max=shear[0],
        shear_min=shear[1],
        deflection_max=None if deflection is None else deflection[0],
        deflection_min=None if deflection is None else deflection[1],
    )
