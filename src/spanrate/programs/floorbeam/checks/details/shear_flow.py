"""Q / I: the horizontal shear that one kip of vertical shear sends across a joint, per inch."""

from collections.abc import Callable

import numpy as np

from spanrate.mechanics.sections import Elastic
from spanrate.programs.floorbeam.checks.girder import Girder, Stiffness
from spanrate.programs.floorbeam.model.steel import Flange
from spanrate.programs.floorbeam.sections.cross_section import CrossSection
from spanrate.results.arrays import Array


def deck_flow(girder: Girder, stage: Stiffness, deck: Callable[[CrossSection], Elastic]) -> Array:
    """Between the steel and `deck`, which is what the section `stage` has of the slab."""
    sections = girder.analysis.net
    area, centroid, _ = np.array(list(map(deck, sections.distinct)))[sections.which].T
    return np.asarray(area * (centroid - stage.axis) / stage.inertia)


def flange_flow(girder: Girder, stage: Stiffness, side: Flange) -> Array:
    """Of the flange alone; positive if it lies on its own side of the neutral axis."""
    area = girder.of(lambda section: section.flange(side).area)
    lever = girder.of(lambda section: section.flange(side).centroid) - stage.axis
    return (1 if side == "top" else -1) * area * lever / stage.inertia
