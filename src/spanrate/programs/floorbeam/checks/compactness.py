"""Which sections may be taken past first yield (6.10.6.2)."""

from collections.abc import Mapping

import numpy as np

from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.girder import MOST_SLENDER_PLAIN_WEB
from spanrate.results.arrays import Mask
from spanrate.spec.steel.flexure import compact_web_limit
from spanrate.spec.steel.strength_factors import noncompact_web_limit

STRONGEST_COMPACT_STEEL = 70.0
LEAST_FLANGE_INERTIA_RATIO = 0.3


def unmet_criteria(bending: Bending) -> Mapping[str, Mask]:
    """By the floorbeam manual's letter, where each criterion is not met: (cases, stations)."""
    girder, web, fyc = bending.girder, bending.girder.web, bending.compression.fy
    analysis = girder.analysis
    unmet = {"A": np.maximum(fyc.value, bending.tension.fy.value) > STRONGEST_COMPACT_STEEL}
    if bending.slab_compressed:
        unmet["B"] = girder.web_slenderness > MOST_SLENDER_PLAIN_WEB
        unmet["C"] = (2 * bending.dcp / web.tw > compact_web_limit(web, fyc)).holds
    else:
        unmet["D"] = (2 * bending.dc / web.tw >= noncompact_web_limit(web, fyc)).holds
        inertias = bending.compression.iy / bending.tension.iy
        unmet["E"] = (inertias < LEAST_FLANGE_INERTIA_RATIO).holds
    unmet["F"] = np.array(analysis.floorbeam.section_type == "built-up")
    unmet["H"] = analysis.net.where(lambda section: section.flange(bending.tension_side).has_holes)
    return {letter: np.broadcast_to(mask, bending.shape) for letter, mask in unmet.items()}
