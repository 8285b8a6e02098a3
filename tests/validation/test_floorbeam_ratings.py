"""Load combinations and whole floorbeams, against independent calculations."""

from dataclasses import replace

import pytest

import spanrate
from tests.validation.floorbeam_by_hand import (
    FACTORS,
    Beam,
    Bending,
    Effect,
    Plate,
    Worked,
    agree,
    built_up,
    girder,
    moment_gradient,
    rated,
    rolled,
    shear_resistance,
    statics,
)

# A compact, continuously braced girder, so that its resistance is Mp whatever the loads.
BEAM = Beam(girder(24, 0.5, (12, 1), (12, 1)))
MP = 50 * (12 * 25 + 0.5 * 24**2 / 4) / 12
YIELDING = ("compression flange yielding", "A6.1.3")
DEAD = 1.25 * (BEAM.shape.weight * 20**2 / 8 + (20 + 8) * 5) + 1.5 * 5 * 5
PER_KIP = 0.7 * 5  # midspan moment of one kip of lane reaction
ONE_LANE = 1.2 * 1.33 * 100 * PER_KIP


def test_strength_ip_adds_the_sidewalk_and_counts_it_as_a_lane():
    deck = BEAM.deck(
        "CBR Y", "UDL Y,1,6,16", "PLD 0.075", "FCL PDC2,10,6,PFWS,10,-2", sidewalk=",0,5"
    )
    # 20 ft of a 5-ft sidewalk, a quarter of it on the middle stringer.
    walkers = 0.075 * 20 * 5 * 0.25
    permanent = DEAD + (1.25 * 6 - 1.5 * 2 + 1.75 * walkers) * 5
    wheels = (0.8 + 0.6) / 2
    worked = Worked(MP, permanent, 1.35 * 1.0 * 1.33 * 100 * wheels * 5)
    point = rated(deck, 10, limit_state="Strength IP")
    assert point.sidewalks
    agree(point, worked, *YIELDING, 2.0542)
    agree(rated(deck, 10), Worked(MP, DEAD, 1.75 * ONE_LANE), *YIELDING, 1.3604)


@pytest.mark.parametrize(
    ("rate", "given", "presence", "rf"),
    [(1, "", 1.0, 1.5854), (2, "", 1.0, 1.8364), (1, 0.9, 0.9, 1.8394)],
)
def test_code_f_takes_the_other_vehicle_as_permanent(rate, given, presence, rf):
    deck = BEAM.deck(
        "CBR Y",
        "SLL 2,N,0,0,D",
        "SAL 2,70,0",
        f"LLD G,H,{rate},{given}",
        "LLA N,1,1,2,2",
        code="F",
        lanes="UDL N,1,0,10,2,10,20",
    )
    # Wheels 2 and 8 ft from a support put half the axle on the middle stringer.
    own, other = (1.75 * presence * 1.33 * axle / 2 * 5 for axle in (100, 70)[:: 3 - 2 * rate])
    agree(rated(deck, 10, vehicle=f"SLL{rate}"), Worked(MP, DEAD + other, own), *YIELDING, rf)


def test_miscellaneous_loads_take_their_own_factors_and_stages():
    beam = Beam(girder(36, 0.5, (12, 0.75), (14, 1.25), composite=True, haunch=2))
    deck = beam.deck(
        "LDF MC1,1.4,,1.3,1.2,1.1,1.05,1.0,,,1.25",
        "LDF MC2,1.6,,1.5,1.45,0.9,0.95,1.0",
        "LDF SLL,1.6,,0,1.2,1.15,1.0,0",
        "FCL MC1,10,12,MC2,10,9",
    )

    def section(limit_state, mc1, mc2, live):
        first, second, _ = beam.moment(10, limit_state)
        return Bending(beam.shape, Effect(first + mc1 * 60, second + mc2 * 45, live * ONE_LANE))

    strength = section("Strength II", 1.2, 1.45, 1.2)
    worked = strength.moments.against(strength.compact_composite())
    agree(rated(deck, 10, limit_state="Strength II"), worked, "compact section", "6.10.7.1", 5.8675)
    worked = section("Service II", 1.1, 0.9, 1.15).tension(0.95 * 50)
    point = rated(deck, 10, limit_state="Service II")
    agree(point, worked, "bottom flange service stress", "6.10.4.2.2", 5.2592)


@pytest.mark.parametrize(
    ("modifiers", "eta", "rf"),
    [
        ("1.05,1.05,1.0", 1.1025, 1.2130),
        ("1.1,1.05,1.05", 1.16, 1.1417),
        ("1.0,0.95,0.95", 1.0, 1.3604),
    ],
)
def test_load_modifiers_act_on_strength_only(modifiers, eta, rf):
    deck = BEAM.deck("CBR Y", modifiers=modifiers)
    agree(rated(deck, 10), Worked(MP, eta * DEAD, eta * 1.75 * ONE_LANE), *YIELDING, rf)
    service = BEAM.at(10, "Service II").compression(40)
    assert rated(deck, 10, limit_state="Service II").rf == pytest.approx(service.rf)


@pytest.mark.parametrize(("kind", "impact", "rf"), [("D", 1.33, 1.6795), ("P", 1.20, 1.8614)])
def test_tons_leave_out_the_scale_tolerance(kind, impact, rf):
    deck = BEAM.deck("CBR Y").replace("SLL 1,N,0,0,D", f"SLL 1,N,0,5,{kind}")
    worked = Worked(MP, DEAD, 1.35 * 1.2 * impact * 105 * PER_KIP)
    point = rated(deck, 10, limit_state="Strength II")
    agree(point, worked, *YIELDING, rf)
    assert point.tons == pytest.approx(worked.rf * 50)


@pytest.mark.parametrize(
    ("lines", "condition", "factor", "presence", "rf"),
    [
        (["VEH TYPE3,LEG"], 1.0, 1.45, 1.2, 4.7452),
        (["VEH TYPE3,LEG", "RAT 0.95,1.0,3000"], 0.95, 1.375, 1.2, 4.7124),
        (["VEH TYPE3,LEG", "RAT 0.85,0.85,500"], 0.85, 1.30, 1.2, 4.3674),
        (["VEH TYPE3,LEG,1.6,1.0", "RAT 0.95,0.95"], 0.9025, 1.6, 1.0, 4.5740),
    ],
)
def test_an_added_vehicle_takes_the_rating_factors(lines, condition, factor, presence, rf):
    deck = BEAM.deck("CBR Y", *lines)
    reaction = 16 * 5 / 20 + 17 + 17 * 16 / 20
    live = presence * 1.33 * reaction * PER_KIP
    worked = Worked(condition * MP, DEAD, factor * live)
    point = rated(deck, 10, vehicle="TYPE3")
    agree(point, worked, *YIELDING, rf)
    assert point.tons == pytest.approx(worked.rf * 25)
    assert rated(deck, 10).capacity == pytest.approx(MP)
    moments = BEAM.moment(10, "Service II")._replace(live=1.3 * live)
    service = Bending(BEAM.shape, moments).compression(40)
    assert rated(deck, 10, "positive moment", "Service II", "TYPE3").rf == pytest.approx(service.rf)


# Two whole floorbeams: 28 ft long, 20 ft apart, under five simple stringers and two 12-ft lanes.
STRINGERS = (0, 7, 14, 21, 28)
MOMENT, SHEAR = 0, 1


def whole_deck(kind, code, shape, *more):
    loads = (("DC1", 0.8), ("DC2", 0.15), ("FWS", 0.2))
    return "\n".join(
        [
            "TTL Worked by hand",
            f"CTL US,3,2,{kind},S,S,5,N,1000,,{code}",
            "GEO 28,0,28",
            "UDL N,1,2,14,2,14,26",
            "FSP 1,20,N,2,20,N",
            "SLC 1,0,2,7,3,14,4,21,5,28",
            f"MAT 1,N,{shape.web.fy},{shape.web.fy},{shape.web.fy}",
            shape.command.format("0,28"),
            "SLB 8.5,8",
            *(f"SDL {i},{name},1,0,2,20,{w},{w}" for i in range(1, 6) for name, w in loads),
            *more,
        ]
    )


def whole_effect(which, x, shape, reaction, limit_state):
    dc, dw, ll = FACTORS[limit_state]
    per_kip = {s: statics(28, x, [(s, 1)])[which] for s in STRINGERS[1:-1]}

    def wheel(at):
        return sum(max(0, 1 - abs(at - s) / 7) * value for s, value in per_kip.items())

    # Wheels are 6 ft apart and stay 2 ft inside the lane.
    lanes = [
        max(wheel(edge + step / 4) + wheel(edge + step / 4 + 6) for step in range(8, 17)) / 2
        for edge in (2, 14)
    ]
    own = statics(28, x, [], [(0, 28, shape.weight)])[which]
    per_klf = 20 * sum(per_kip.values())
    live = ll * reaction * max(1.2 * max(lanes), sum(lanes))
    return Effect(dc * (own + 0.8 * per_klf), (dc * 0.15 + dw * 0.2) * per_klf, live)


def governing(deck, vehicle, level):
    (rating,) = (r for r in spanrate.run(deck).ratings if (r.vehicle, r.level) == (vehicle, level))
    return rating


@pytest.mark.parametrize(
    ("level", "strength", "service", "rf"),
    [
        ("inventory", "Strength I", "Service II", 1.2905),
        ("operating", "Strength II", "Service IIA", 1.6728),
    ],
)
def test_a_corroded_built_up_floorbeam_under_ml_80(level, strength, service, rf):
    whole = built_up(42, 0.375, (6, 6, 0.5), (14, 0.5))
    middle = whole.less(Plate(-14, 0.1875, 0), Plate(-2 * 5, 0.125, 0.875))
    end = replace(whole, web=whole.web._replace(width=0.375 - 10 * 0.125 / 42))
    deck = whole_deck(
        "BU",
        "C",
        whole,
        "CBR Y",
        "SLS 11.2,16.8,BP,B,0,14,0.1875,BR,X,3,5,0.125,BL,X,-3,5,0.125",
        "SLS 0,2.8,W,L,12,10,0.125",
    )
    # The middle axle of the three stands over the floorbeam.
    reaction = 1.33 * (13.68 * 6 / 20 + 20.6 * (0.8 + 1 + 0.8))

    def flange(x, shape, limit_state, limit):
        return Bending(shape, whole_effect(MOMENT, x, whole, reaction, limit_state)).tension(limit)

    shear = whole_effect(SHEAR, 1e-9, whole, reaction, strength)
    worked = flange(14, middle, strength, 36)
    assert worked.rf < flange(14, middle, service, 0.8 * 36).rf
    assert worked.rf < flange(11.2, middle, strength, 36).rf
    worked_shear = shear.against(shear_resistance(end, clear_depth=33))
    assert worked.rf < worked_shear.rf
    assert rated(deck, 0, "shear", strength, "ML-80").rf == pytest.approx(worked_shear.rf)

    rating = governing(deck, "ML-80", level)
    assert (rating.x, rating.limit_state) == (14, strength)
    agree(rating, worked, "tension flange yielding", "6.10.8.3", rf)
    assert rating.tons == pytest.approx(worked.rf * 75.48 / 1.03 / 2, rel=1e-4)


@pytest.mark.parametrize(
    ("level", "strength", "service", "rf"),
    [
        ("inventory", "Strength I", "Service II", 0.5066),
        ("operating", "Strength IA", "Service IIA", 0.6566),
    ],
)
def test_a_rolled_floorbeam_that_buckles_sideways_under_hl_93(level, strength, service, rf):
    shape = rolled("W30X99")
    deck = whole_deck("RB", "B", shape, "BRP 0,7,7,7,21,14,21,28,7")
    truck, tandem = 32 + (32 + 8) * 6 / 20, 25 + 25 * 16 / 20
    reaction = 1.33 * max(truck, tandem) + 0.64 * 20

    def moment(x, limit_state=strength):
        return whole_effect(MOMENT, x, shape, reaction, limit_state)

    cb = moment_gradient(*(sum(moment(x)) for x in (7, 14, 21)))
    resistance, regime = Bending(shape, moment(14)).lateral_buckling_a6(168, cb)
    assert regime == "inelastic"
    worked = moment(14).against(resistance)
    assert worked.rf < Bending(shape, moment(14, service)).tension(40).rf
    shear = whole_effect(SHEAR, 1e-9, shape, reaction, strength)
    assert worked.rf < shear.against(shear_resistance(shape)).rf

    rating = governing(deck, "HL-93", level)
    assert (rating.limit_state, rating.tons) == (strength, None)
    agree(rating, worked, "lateral-torsional buckling", "A6.3.3", rf)
