"""Section properties against the sectionproperties package, which meshes the shape."""

from functools import reduce

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import Material
from sectionproperties.pre.library import i_section, rectangular_section

from spanrate.programs.floorbeam.model.steel import Angles, RolledShape, SectionLoss, Steel
from tests.validation.sections import section


def material(fy=50.0, e=1.0):
    return Material(f"{fy} {e}", e, 0.3, fy, 1.0, "grey")


def box(left, bottom, width, height, **grade):
    return rectangular_section(height, width, material(**grade)).shift_section(left, bottom)


def centred(bottom, width, height, **grade):
    return box(-width / 2, bottom, width, height, **grade)


def meshed(*parts):
    solved = Section(reduce(lambda a, b: a + b, parts).create_mesh(0))
    solved.calculate_geometric_properties()
    return solved


def loss(element, face, centre, width, thickness):
    sizes = {"centre": centre, "width": width, "thickness": thickness}
    return SectionLoss(start=0, end=1, element=element, face=face, **sizes)


def assert_elastic(ours, theirs, rel=1e-6):
    expected = theirs.get_ea(), theirs.get_c()[1], theirs.get_eic()[0]
    assert tuple(ours) == pytest.approx(expected, rel=rel)


def assert_plastic(ours, theirs):
    theirs.calculate_plastic_properties()
    for side in ("top", "bottom"):
        assert tuple(ours.plastic(side)) == pytest.approx(
            (theirs.get_pc()[1], theirs.get_mp()[0]), rel=1e-5
        )


def test_hybrid_plate_girder():
    steel = Steel(web_fy=36, top_fy=50, bottom_fy=70, top_fu=65, bottom_fu=85, weld_strength=70)
    ours = section((48, 0.5), (14, 1), (18, 1.25), steel=steel)
    theirs = meshed(
        centred(0, 18, 1.25, fy=70), centred(1.25, 0.5, 48, fy=36), centred(49.25, 14, 1)
    )
    assert_elastic(ours.steel, theirs)
    assert ours.lateral_inertia == pytest.approx(theirs.get_eic()[1])
    assert_plastic(ours, theirs)


@pytest.mark.parametrize(("creep", "stage"), [(1, "short_term"), (3, "long_term")])
def test_composite_plate_girder(creep, stage):
    ours = section((48, 0.5), (14, 1), (18, 1.25), slab=(90, 8), haunch=3)
    slab = centred(52.25, 90, 8, e=1 / (8 * creep))
    theirs = meshed(centred(0, 18, 1.25), centred(1.25, 0.5, 48), centred(49.25, 14, 1), slab)
    assert_elastic(getattr(ours, stage), theirs)


def test_concrete_below_the_neutral_axis_is_left_out():
    ours = section((12, 0.25), (5, 0.375), (5, 0.375), slab=(96, 8))
    axis, top = ours.short_term.centroid, 20.75
    assert 12.75 < axis < top
    steel = centred(0, 5, 0.375), centred(0.375, 0.25, 12), centred(12.375, 5, 0.375)
    assert_elastic(ours.short_term, meshed(*steel, centred(axis, 96, top - axis, e=1 / 8)))


def test_built_up_section_with_a_loss_on_every_kind_of_element():
    losses = [
        loss("TP", "T", -5, 4, 0.25),
        loss("BP", "B", 2, 6, 0.125),
        loss("W", "L", 15, 8, 0.125),
        loss("BR", "X", 3, 4, 0.25),
        loss("TL", "Y", 2, 2, 0.125),
    ]
    angles = Angles(vertical_leg=4, horizontal_leg=6, thickness=0.5)
    ours = section((40, 0.5), (14, 0.5), (14, 0.75), angles=angles, losses=losses)
    theirs = meshed(
        centred(40.75, 14, 0.5) - box(-7, 41, 4, 0.25),
        centred(0, 14, 0.75) - box(-1, 0, 6, 0.125),
        centred(0.75, 0.5, 40) - box(-0.25, 11.75, 0.125, 8),
        box(0.25, 0.75, 6, 0.5) - box(1.75, 1.0, 4, 0.25),
        box(-6.25, 0.75, 6, 0.5),
        box(0.25, 40.25, 6, 0.5),
        box(-6.25, 40.25, 6, 0.5),
        box(0.25, 1.25, 0.5, 3.5),
        box(-0.75, 1.25, 0.5, 3.5),
        box(0.25, 36.75, 0.5, 3.5),
        box(-0.75, 36.75, 0.5, 3.5) - box(-0.75, 37.25, 0.125, 2),
    )
    assert_elastic(ours.steel, theirs)
    assert_plastic(ours, theirs)


def test_rolled_beam_with_a_cover_plate_and_a_loss():
    """Losses on rolled beams were once wrong in FBLRFD (request 095)."""
    sizes = {"flange_width": 8.97, "flange_thickness": 0.585, "web_thickness": 0.415}
    shape = RolledShape(
        designation="W24X68",
        nominal_depth=24,
        weight_plf=68,
        inertia=1830,
        area=20.1,
        depth=23.7,
        k=1.09,
        **sizes,
    )
    losses = [loss("TF", "T", 0, 6, 0.25)]
    ours = section((22.53, 0.415), None, (10, 0.75), shape=shape, losses=losses)
    rolled = i_section(23.7, 8.97, 0.585, 0.415, 0.505, 8, material()).shift_section(-4.485, 0.75)
    # The table rounds to three figures.
    assert_elastic(ours.steel, meshed(rolled - centred(24.2, 6, 0.25), centred(0, 10, 0.75)), 0.004)
