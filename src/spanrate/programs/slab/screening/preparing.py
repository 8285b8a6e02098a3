"""All that screening needs of a slab, whatever the truck."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, legal_requests
from spanrate.programs.slab.analysis.ratings import deck_cases, lowest_rating
from spanrate.programs.slab.analysis.structure import Structure
from spanrate.programs.slab.assessment import assess
from spanrate.programs.slab.cautions import DESIGN_ONLY
from spanrate.programs.slab.program import SCOPE, checks_not_made
from spanrate.programs.slab.screening.lines import Lines, support_lines
from spanrate.programs.slab.screening.outlines import outlines_of, step_for
from spanrate.programs.slab.screening.places import Reserves, places_of, reserves_of


def prepared(structure: Structure, options: RunOptions) -> Prepared:
    """With no arrays, the slab is either `overloaded` at a place or left to the full runs."""
    control, reserves = structure.slab.control, reserves_of(structure)
    legal = deck_cases(structure, legal_requests(structure.slab.traffic, options))
    legal_rf = lowest_rating(structure, legal)
    assessment = assess(structure)
    step = step_for(float(structure.profile.span_lengths.min()))
    facts: dict[str, Any] = {
        "step": step,
        "impact": control.impact,
        "counts_relieving_axles": control.practice.counts_relieving_axles,
    }
    arrays = {}
    if (overloaded := reserves.overloaded).any():
        deficit = np.where(overloaded, reserves.spare, 0)
        strip, face, point = np.unravel_index(deficit.argmin(), deficit.shape)
        facts["overloaded"] = [int(strip), int(face), float(reserves.sections.points.x[point])]
    elif not reserves.too_close_to_call:
        arrays = _arrays(reserves, step)
    return Prepared(
        arrays=arrays,
        facts=facts,
        scope=SCOPE,
        cautions=tuple(dict.fromkeys(fault.failure.check for fault in assessment.faults)),
        unchecked=DESIGN_ONLY if control.designs else None,
        not_checked=tuple(omitted.check for omitted in checks_not_made(structure)),
        legal_rf=legal_rf if legal_rf < np.inf else None,
    )


def _arrays(reserves: Reserves, step: float) -> dict[str, NDArray[Any]]:
    structure = reserves.sections.structure
    supports, moments = structure.profile.supports, support_lines(structure)
    places, leading = places_of(reserves)
    found = outlines_of(Lines([supports], [moments], [places]), leading, step)
    if found is None:
        return {}
    return {
        "supports": supports,
        "moments": moments.astype(np.float32),
        "places": places.astype(np.float32),
        "leading": leading.astype(np.int32),
        "outlines": found[0],
        "units": found[1],
    }
