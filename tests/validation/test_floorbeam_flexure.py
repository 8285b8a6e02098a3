"""Flexural ratings of braced floorbeams, against independent calculations."""

from dataclasses import replace

import pytest

from tests.validation.floorbeam_by_hand import (
    Beam,
    Flange,
    Plate,
    agree,
    built_up,
    girder,
    rated,
    rolled,
)

HOGGING = "negative moment"
CLOSE_BRACES = "BRP 0,20,1"
CLOSE_BRACES_WITH_OVERHANG = "BRP -8,20,1"
HYBRID = (36, 50, 50)


def composite(*plates, **more):
    return girder(*plates, composite=True, haunch=2, **more)


def overhang(shape, **more):
    # On an 8-ft overhang the slab is a fifth of twice that length wide.
    return Beam(replace(shape, slab_width=38.4), support="C", hogging=True, **more)


@pytest.mark.parametrize(
    ("shape", "reaches_mp", "rf"),
    [
        (composite(36, 0.25, (8, 0.5), (10, 0.5), fy=(36, 36, 36)), True, 1.2707),
        (composite(36, 0.375, (10, 0.5), (10, 0.5)), False, 2.1264),  # plastic axis in the slab
        (composite(36, 0.5, (12, 0.75), (14, 1.25)), False, 4.1638),  # in the top flange
        (composite(36, 0.5, (12, 0.75), (16, 1.25)), False, 4.3134),  # in the web
    ],
)
def test_compact_composite(shape, reaches_mp, rf):
    beam = Beam(shape)
    section = beam.at(10)
    assert (section.dp_over_dt <= 0.1) == reaches_mp
    worked = section.moments.against(section.compact_composite())
    agree(rated(beam.deck(), 10), worked, "compact section", "6.10.7.1", rf)


@pytest.mark.parametrize(
    ("support", "fy", "rf"), [("C", 50, 2.0055), ("C", 36, 1.8876), ("O", 50, 2.2571)]
)
def test_only_a_continuous_beam_is_held_to_1_3_rh_my(support, fy, rf):
    beam = Beam(composite(36, 0.5, (10, 0.5), (10, 0.5), fy=(fy, 50, 50)), support=support, dc1=40)
    section = beam.at(10)
    limit = 1.3 * section.rh * min(section.myc, section.myt)
    assert limit < section.compact_composite()
    worked = section.moments.against(limit if support == "C" else section.compact_composite())
    agree(rated(beam.deck(), 10), worked, "compact section", "6.10.7.1", rf)


@pytest.mark.parametrize(
    ("shape", "rf"),
    [
        (composite(48, 0.3125, (12, 0.75), (14, 1)), 3.9432),  # D/tw over 150
        (composite(48, 0.3125, (12, 0.75), (14, 1), fy=HYBRID), 3.8517),
        (composite(24, 0.5, (12, 0.75), (12, 0.75), fy=(100, 100, 100)), 3.1148),  # Fy over 70
        (composite(18, 0.25, (6, 0.5), (6, 0.5), fy=(90, 90, 90)), 0.6368),  # axis in the slab
    ],
)
def test_noncompact_composite_tension_flange(shape, rf):
    beam = Beam(shape)
    section = beam.at(10)
    worked = section.tension(section.rh * shape.bottom.fy)
    agree(rated(beam.deck(), 10), worked, "tension flange yielding", "6.10.7.2", rf)


@pytest.mark.parametrize(("stiffener", "rf"), [(None, 3.9082), (30, 4.8418)])
def test_noncompact_composite_compression_flange_sheds_load(stiffener, rf):
    beam = Beam(composite(72, 0.3125, (12, 0.75), (20, 2)), dc1=300, axle=200)
    section = beam.at(10, stiffener=stiffener)
    assert section.rb < 1
    deck = beam.deck(f"LST 0,20,T,{stiffener},S,5,0.5,50" if stiffener else "")
    worked = section.compression(section.rb * 50)
    agree(rated(deck, 10), worked, "compression flange", "6.10.7.2", rf)


@pytest.mark.parametrize(
    ("shape", "web", "compact_flange", "rf"),
    [
        (girder(30, 0.5, (12, 1), (12, 1)), "compact", True, 1.8392),
        (girder(44, 0.375, (12, 1), (12, 1.25)), "noncompact", True, 2.6909),
        (girder(30, 0.5, (16, 0.75), (16, 0.75)), "compact", False, 1.7162),
        (girder(44, 0.375, (16, 0.75), (16, 1)), "noncompact", False, 2.5071),
        (girder(44, 0.375, (16, 0.75), (16, 1), fy=HYBRID), "noncompact", False, 2.4423),
    ],
)
def test_appendix_a_compression_flange(shape, web, compact_flange, rf):
    beam = Beam(shape)
    section = beam.at(10)
    assert section.plastified(section.myc)[1] == web
    assert (shape.top.slenderness <= 0.38 * section.root_e) == compact_flange
    worked = section.moments.against(section.local_buckling_a6())
    agree(rated(beam.deck(CLOSE_BRACES), 10), worked, "flange local buckling", "A6.3.2", rf)


def test_appendix_a_tension_flange_yielding():
    beam = Beam(girder(44, 0.3125, (14, 1.125), (12, 1)))
    section = beam.at(10)
    moment, web = section.plastified(section.myt)
    assert web == "noncompact"
    worked = section.moments.against(moment)
    agree(rated(beam.deck(CLOSE_BRACES), 10), worked, "tension flange yielding", "A6.4", 2.6477)


def test_a_continuously_braced_flange_does_not_buckle():
    beam = Beam(girder(44, 0.375, (16, 0.75), (16, 1)))
    section = beam.at(10)
    worked = section.moments.against(section.plastified(section.myc)[0])
    agree(rated(beam.deck("CBR Y"), 10), worked, "compression flange yielding", "A6.1.3", 2.6953)


@pytest.mark.parametrize(
    ("shape", "rf"),
    [
        (composite(36, 0.4375, (12, 1), (16, 0.75), bars=1.0), 2.5532),
        (composite(36, 0.4375, (12, 1), (16, 0.75), bars=1.0, fy=HYBRID), 2.4242),
        (composite(24, 0.625, (12, 1), (12, 1), bars=1.5), 2.0043),
    ],
)
def test_appendix_a_in_hogging_with_deck_steel(shape, rf):
    beam = overhang(shape)
    section = beam.at(0)
    worked = section.moments.against(section.local_buckling_a6())
    point = rated(beam.deck(CLOSE_BRACES_WITH_OVERHANG), 0, HOGGING)
    agree(point, worked, "flange local buckling", "A6.3.2", rf)


def test_deck_steel_can_set_the_yield_moment():
    beam = overhang(composite(30, 0.25, (10, 0.625), (12, 0.875), bars=0.6), dc1=2)
    section = beam.at(0)
    assert section.myt < section.yield_moment(beam.shape.depth, 50)
    moment, web = section.plastified(section.myt)
    assert web == "noncompact"
    worked = section.moments.against(moment)
    point = rated(beam.deck(CLOSE_BRACES_WITH_OVERHANG), 0, HOGGING)
    agree(point, worked, "tension flange yielding", "A6.1.4", 1.4330)


STOCKY = girder(30, 0.5, (12, 1), (12, 1.25))


@pytest.mark.parametrize(
    ("beam", "rf"),
    [
        (Beam(STOCKY, appendix_a=False), 1.6665),
        (Beam(STOCKY, staggered=True), 1.6665),
        (Beam(girder(30, 0.5, (12, 1), (12, 1.25), fy=(90, 90, 90))), 3.1808),
        (Beam(girder(30, 0.5, (10, 1), (15, 1))), 1.4333),  # Iyc / Iyt = 0.296
        (Beam(girder(50, 0.375, (12, 1), (12, 1.25))), 3.0515),  # 2 Dc / tw = 141
    ],
    ids=["declined", "staggered", "over 70 ksi", "small flange", "slender web"],
)
def test_outside_appendix_a_the_flange_stress_is_rated(beam, rf):
    section = beam.at(10)
    worked = section.compression(section.local_buckling())
    agree(rated(beam.deck(CLOSE_BRACES), 10), worked, "flange local buckling", "6.10.8.2.2", rf)


@pytest.mark.parametrize(
    ("shape", "rf"),
    [
        (girder(36, 0.5, (12, 1), (12, 1.5), fy=HYBRID), 2.1259),
        (girder(36, 0.5, (12, 1), (12, 1), fy=(50, 70, 70)), 2.8937),
        (
            girder(36, 0.5, (12, 1.25), (12, 1), fy=(36, 50, 70)),
            2.3283,
        ),  # the far flange yields first
    ],
)
def test_hybrid_factor_of_bare_steel(shape, rf):
    beam = Beam(shape, appendix_a=False)
    section = beam.at(10)
    assert section.rh < 1
    worked = section.compression(section.rh * shape.top.fy)
    agree(rated(beam.deck("CBR Y"), 10), worked, "compression flange yielding", "6.10.8.1.3", rf)


def test_hybrid_factor_in_hogging_set_by_the_bottom_flange():
    beam = overhang(composite(36, 0.5, (12, 1), (16, 0.75), bars=1.0, fy=HYBRID), appendix_a=False)
    section = beam.at(0)
    point = rated(beam.deck(CLOSE_BRACES_WITH_OVERHANG), 0, HOGGING)
    worked = section.compression(section.local_buckling())
    agree(point, worked, "flange local buckling", "6.10.8.2.2", 2.2190)


@pytest.mark.parametrize(
    ("stiffener", "sheds", "rf"), [(None, True, 4.3694), (14, False, 4.7880), (26, True, 4.3694)]
)
def test_load_shedding(stiffener, sheds, rf):
    beam = Beam(girder(66, 0.3125, (14, 1), (14, 1.25)))
    section = beam.at(10, stiffener=stiffener)
    assert (section.rb < 1) == sheds
    deck = beam.deck(CLOSE_BRACES, f"LST 0,20,T,{stiffener},S,5,0.5,50" if stiffener else "")
    worked = section.compression(section.rb * 50)
    agree(rated(deck, 10), worked, "flange local buckling", "6.10.8.2.2", rf)


def test_net_section_fracture():
    beam = Beam(STOCKY)
    worked = beam.at(10).tension(0.84 * (12 - 4 * 1.0) / 12 * 70)
    deck = beam.deck("CBR Y", "SHO 8,12,B,-4.5,1.0,4,3")
    agree(rated(deck, 10), worked, "net section fracture", "6.10.1.8", 1.4594)


def test_net_section_fracture_counts_losses_in_the_net_area_only():
    beam = Beam(STOCKY)
    section = beam.at(10, shape=STOCKY.less(Plate(-2, 0.25, 0)))
    worked = section.tension(0.84 * (15 - 4 * 1.25 - 0.5) / 15 * 70)
    deck = beam.deck("CBR Y", "SHO 8,12,B,-5.25,1.0,4,3.5", "SLS 8,12,BP,B,0,2,0.25")
    agree(rated(deck, 10), worked, "net section fracture", "6.10.1.8", 1.3326)


def test_a_hole_makes_a_composite_section_noncompact():
    beam = Beam(composite(36, 0.5, (12, 0.75), (14, 1.25)))
    assert 0.84 * 13 / 14 * 70 > 50
    point = rated(beam.deck("SHO 8,12,B,3,1.0,1"), 10)
    agree(point, beam.at(10).tension(50), "tension flange yielding", "6.10.7.2", 3.7340)


@pytest.mark.parametrize(
    ("shape", "limit_state", "share", "rf"),
    [
        (girder(36, 0.5, (14, 1.25), (12, 1)), "Service II", 0.80, 2.3391),
        (girder(36, 0.5, (14, 1.25), (12, 1), fy=HYBRID), "Service IIA", 0.80, 2.9626),
        (composite(36, 0.5, (12, 0.75), (14, 1.25)), "Service II", 0.95, 4.8426),
        (composite(36, 0.5, (12, 0.75), (14, 1.25), fy=HYBRID), "Service IIA", 0.95, 6.1645),
    ],
)
def test_service_stress(shape, limit_state, share, rf):
    beam = Beam(shape)
    section = beam.at(10, limit_state)
    worked = section.tension(share * section.rh * 50)
    point = rated(beam.deck(), 10, limit_state=limit_state)
    agree(point, worked, "bottom flange service stress", "6.10.4.2.2", rf)


def test_service_stress_in_hogging():
    beam = overhang(composite(36, 0.5, (12, 1), (12, 1), bars=1.0))
    worked = beam.at(0, "Service II").compression(0.95 * 50)
    point = rated(beam.deck(), 0, HOGGING, "Service II")
    agree(point, worked, "bottom flange service stress", "6.10.4.2.2", 3.2252)


def test_rolled_beam_with_cover_plates_and_losses():
    whole = rolled("W24X68", top=(12, 0.375), bottom=(10, 0.75))
    # The top plate loses 3 x 1/8 from its right half, the bottom flange 2 x 1/4 from its top,
    # and the web 6 x 1/8 centred 4 in up.
    right_half = (8.97 * 0.585 + 12 * 0.375) / 2 - 3 * 0.125
    net = whole.less(
        Plate(-3, 0.125, whole.depth - 0.125, 50),
        Plate(-2, 0.25, 0.75 + 0.585 - 0.25, 50),
        Plate(-0.125, 6, whole.web.bottom + 1, 50),
        top=Flange(12, right_half / 6, 50),
        web=whole.web._replace(width=0.415 - 6 * 0.125 / 22.53),
    )
    beam = Beam(whole)
    deck = beam.deck("CBR Y", "SLS 8,12,TP,T,4,3,0.125,BF,T,-3,2,0.25,W,L,4,6,0.125")
    section = beam.at(10, shape=net)
    moment, web = section.plastified(section.myc)
    assert web == "compact"
    worked = section.moments.against(moment)
    agree(rated(deck, 10), worked, "compression flange yielding", "A6.1.3", 1.0603)
    worked = beam.at(10, "Service II", shape=net).compression(40)
    point = rated(deck, 10, limit_state="Service II")
    agree(point, worked, "top flange service stress", "6.10.4.2.2", 0.9474)


def test_composite_rolled_beam_with_a_cover_plate():
    beam = Beam(rolled("W24X68", bottom=(8, 0.5), composite=True))
    section = beam.at(10)
    worked = section.moments.against(section.compact_composite())
    agree(rated(beam.deck(), 10), worked, "compact section", "6.10.7.1", 1.4654)


def test_built_up_section_with_losses_on_plates_angles_and_web():
    whole = built_up(42, 0.375, (6, 6, 0.5), (14, 0.5))
    net = whole.less(
        Plate(-4, 0.125, 42.875),  # top plate
        Plate(-10, 0.25, 0),  # bottom plate
        Plate(-4, 0.125, 0.875),  # the top of a bottom angle's flat leg
        Plate(-0.25, 3, 1.0 + 2 - 1.5),  # a bottom angle's upright leg
        Plate(-0.125, 2, 42.0 - 3 - 1),  # a top angle's upright leg
        Plate(-0.125, 8, 0.5 + 12 - 4),  # web
    )
    beam = Beam(whole)
    deck = beam.deck(
        "CBR Y",
        "SLS 8,12,TP,T,0,4,0.125,BP,B,1,10,0.25,W,R,12,8,0.125",
        "SLS 8,12,BR,X,3,4,0.125,BL,Y,2,3,0.25,TR,Y,3,2,0.125",
    )
    worked = beam.at(10, shape=net).tension(36)
    agree(rated(deck, 10), worked, "tension flange yielding", "6.10.8.3", 1.7962)


def test_hybrid_factor_in_hogging_set_by_the_top_flange():
    beam = overhang(
        composite(36, 0.5, (12, 0.75), (16, 1.5), bars=1.0, fy=HYBRID), appendix_a=False
    )
    section = beam.at(0)
    point = rated(beam.deck(CLOSE_BRACES_WITH_OVERHANG), 0, HOGGING)
    agree(point, section.tension(section.rh * 50), "tension flange yielding", "6.10.8.1.3", 2.6355)
