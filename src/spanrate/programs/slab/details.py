"""The JSON keys that only a slab has."""

from dataclasses import asdict
from typing import Any

import numpy as np

from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.checks.required_steel import CAUSES, transverse_steel
from spanrate.programs.slab.design.schedule import schedule_of, splice_ft
from spanrate.programs.slab.effects import Envelope, dead_loads_of
from spanrate.programs.slab.model import FOOT, LAYERS, Strip
from spanrate.results.arrays import Array
from spanrate.results.ratings import finite

_Record = dict[str, Any]


def details_of(assessment: Assessment, envelopes: list[Envelope]) -> _Record:
    structure = assessment.structure
    strips = structure.strips
    transverse = transverse_steel(assessment.sections, assessment.required)
    details = {
        "practice": structure.slab.control.practice.name,
        "strip_widths": {
            "interior": float(strips.interior_width.value),
            "exterior": float(strips.edge_width.value),
            "fatigue": float(strips.fatigue_width.value),
        },
        "reactions": _reactions(assessment, envelopes),
        "sections": _sections(assessment),
        "transverse_steel": [
            {"span": number, "top": steel.temperature, "bottom": finite(steel.bottom)}
            for number, steel in enumerate(transverse, start=1)
        ],
        "bars": _bars(assessment),
        "masked_failures": [asdict(fault.failure) for fault in assessment.masked_faults],
    }
    if structure.slab.control.designs:
        schedule = schedule_of(structure)
        details["design"] = {
            "commands": [line.command for line in schedule],
            "weight": sum(line.weight for line in schedule),
        }
    return details


def _reactions(assessment: Assessment, envelopes: list[Envelope]) -> list[_Record]:
    x = assessment.structure.profile.supports.tolist()
    found = [
        (
            strip.label,
            load.name,
            load.scale[strip] * assessment.sections.dead.reactions[[load.case] * 2],
        )
        for load in dead_loads_of(assessment.sections)
        for strip in Strip
    ]
    found += [("lane", envelope.loading.vehicle.name, envelope.reactions) for envelope in envelopes]
    return [
        {"member": member, "load": load, "x": x, "max": _listed(both[0]), "min": _listed(both[1])}
        for member, load, both in found
    ]


def _sections(assessment: Assessment) -> list[_Record]:
    checks, section, required = assessment.checks, assessment.sections.section, assessment.required
    cracks = checks.crack_spacing
    columns = {
        "steel_required": required.area,
        "steel_provided": section.area.value,
        "phi": section.flexure.phi.value,
        "factored_moment": checks.demands.strength.value / FOOT,
        "service_moment": checks.demands.service.value / FOOT,
        "spacing": section.spacing.value,
        "spacing_allowed": np.where(cracks.applies, cracks.capacity.value, np.nan),
    }
    if checks.fatigue is not None:
        limit = checks.fatigue.limit
        columns["stress_range"] = np.where(limit.applies, limit.demand.value, np.nan)
        columns["stress_range_allowed"] = np.where(limit.applies, limit.capacity.value, np.nan)
    return [
        {
            "member": strip.label,
            "face": face.label,
            "x": assessment.sections.points.x.tolist(),
            "required_by": [CAUSES[cause] for cause in required.cause[strip, face].tolist()],
            **{name: _listed(values[strip, face]) for name, values in columns.items()},
        }
        for strip, face in LAYERS
    ]


def _bars(assessment: Assessment) -> list[_Record]:
    structure = assessment.structure
    return [
        {
            "member": placed.bar.strip.label,
            "face": placed.bar.face.label,
            "kind": "main" if placed.bar.main else "cut",
            "size": placed.bar.size.number,
            "spacing": placed.bar.spacing,
            "start": placed.bar.start,
            "end": placed.bar.end,
            "cut_offs": [cut_off for _, cut_off in placed.free_ends],
            "development_length": placed.development_length,
            "splice_length": splice_ft(structure, placed.development_length),
            "weight": placed.bar.weight,
        }
        for placed in structure.reinforcement.bars
    ]


def _listed(values: Array) -> list[float | None]:
    return [finite(value) for value in values.tolist()]
