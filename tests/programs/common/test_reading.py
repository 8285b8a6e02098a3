"""The commands that all programs share."""

import pytest

from spanrate.deck.messages import MessageLog
from spanrate.deck.parsing import read_deck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.reading import read_identity, read_traffic

SID = "SID , 21, 81, 450, 0, 1g1\n"
TRUCK = "SLL 1\nSAL 1, 8, 14, 32, 0\n"


def read(commands):
    return read_deck("TTL One\n" + commands, file_name="deck.dat", programs=["common"])


def traffic_of(commands, **keywords):
    deck = read(commands)
    log = MessageLog.of(deck)
    return read_traffic(deck, log, RunOptions(), **keywords), log.messages


@pytest.mark.parametrize(
    ("commands", "structure", "bridge"),
    [
        ("", "file", "file"),
        (SID, "21-0081-0450-0000-01G1", "21-0081-0450-0000"),
        ("SID x, 2, 1, 1, 1, 01G1", "02-0001-0001-0001-01G1", "02-0001-0001-0001"),
        ("IDN Fb-2, Mill Creek", "Fb-2", "Mill Creek"),
        ("IDN fb2", "fb2", "fb2"),
        (SID + "IDN fb2", "fb2", "21-0081-0450-0000"),
        (SID + "IDN fb2, B7", "fb2", "B7"),
        ("SID , 0, 81, 450, 0, 1G1", "file", "file"),
        ("IDN fb2\nIDN other\nXYZ", "fb2", "fb2"),
    ],
)
def test_id_and_bridge(commands, structure, bridge):
    identity = read_identity(read(commands), "file")
    assert (identity.id, identity.bridge) == (structure, bridge)
    assert identity.for_permit_routing == ("SID" in commands)


@pytest.mark.parametrize(("page", "expected"), [("CFG 60, 2", (60, 2)), ("CFG 0", (83, 0))])
def test_titles_and_page_layout(page, expected):
    identity = read_identity(read(f"TTL\nTTL Three\n{page}"), "file")
    assert identity.titles == ("One", "", "Three")
    assert (identity.lines_per_page, identity.top_blank_lines) == expected


def test_special_loads():
    traffic, messages = traffic_of("SLL 2, Y, 0.2, 0, P\nSAL 2, 20, 0\n" + TRUCK)
    assert (messages, traffic.special_names) == ((), ("SLL1", "SLL2"))
    first, second = traffic.vehicles["SLL1"], traffic.vehicles["SLL2"]
    assert first.patterns[0].train.loads == pytest.approx((8.24, 32.96))
    assert (first.tons, first.neglects_relieving_axles, first.permit) == (20, True, False)
    assert (second.neglects_relieving_axles, second.permit) == (False, True)
    assert second.patterns[0].lane_load == 0.2


def test_a_truck_of_80_axles_may_take_several_commands():
    forty = "SAL 1" + ", 20, 4" * 39
    traffic, messages = traffic_of(f"SLL 1\n{forty}, 20, 9\n{forty}, 20, 0")
    assert messages == ()
    assert (
        tuple(traffic.vehicles["SLL1"].patterns[0].train.spacings) == (4,) * 39 + (9,) + (4,) * 39
    )


def test_a_lane_load_alone_is_a_load():
    traffic, messages = traffic_of("SLL 1, N, 0.64\nSAL 1, 0, 0")
    assert (messages, traffic.special_names) == ((), ("SLL1",))


@pytest.mark.parametrize(
    ("commands", "status", "code", "line"),
    [
        ("SLL 1", "E", "missing-command", 2),
        ("SAL 1, 8, 0", "E", "missing-command", 2),
        ("SLL 2\nSAL 2, 8, 0", "E", "numbering-gap", 2),
        (TRUCK + "SLL 1", "E", "duplicate", 4),
        (TRUCK + "SAL 1, 8, 0", "E", "duplicate", 4),
        ("SLL 1\nSAL 1, 8, 14, 32, 14\nVEH SLL1, OPR", "E", "last-spacing", 3),
        ("SLL 1\nSAL 1, 8, 14, 32", "E", "missing-value", 3),
        ("SLL 1\nSAL 1, 0, 0", "E", "no-load", 3),
        ("SLL 1\nSAL 1, 8, 0, 8, 0", "W", "zero-spacing", 3),
        ("SLL 1\nSAL 1" + ",9,4" * 80 + "\nSAL 1, 9, 0", "E", "too-many", 4),
        ("SLL 1\nSAL 1" + ",9,4" * 80 + ",9,0", "E", "too-many-parameters", 3),
        ("VEH HL93, INV", "E", "unknown-vehicle", 2),
        (TRUCK + "VEH SLL2, INV", "E", "unknown-vehicle", 4),
        ("VEH HS20", "E", "missing-value", 2),
        ("VEH HS20, INV, 0", "E", "not-positive", 2),
        ("VEH AASHTO, INV", "E", "not-allowed", 2),
        ("VEH HS20, INV\nVEH hs20, inv, 1.5", "E", "duplicate", 3),
        ("VEH AASHTO\nVEH EV2, EMV", "E", "duplicate", 3),
        ("VEH AASHTO\nVEH AASHTO", "E", "duplicate", 3),
        ("RAT 95", "E", "above-limit", 2),
    ],
    ids=lambda value: str(value)[:30],
)
def test_each_fault_gets_one_message(commands, status, code, line):
    _, messages = traffic_of(commands)
    assert [(m.status, m.code, m.line) for m in messages] == [(status, code, line)]


def test_an_unknown_vehicle_suggests_the_nearest():
    assert "the nearest is HL-93" in traffic_of("VEH HL93, INV")[1][0].text


def asked(traffic):
    return [(r.vehicle.name, r.level, r.load_factor, r.presence_factor) for r in traffic.requests]


def test_vehicles_levels_and_factors():
    commands = TRUCK + "VEH hs20, inv\nVEH HS20, OPR, 1.4, 1.1\nVEH SLL1, PER"
    assert asked(traffic_of(commands, default_set="AASHTO")[0]) == [
        ("HS20", "inventory", None, None),
        ("HS20", "operating", 1.4, 1.1),
        ("SLL1", "permit", None, None),
    ]


def test_sets():
    assert asked(traffic_of("")[0]) == []
    assert asked(traffic_of("", default_set="AASHTO")[0]) == asked(traffic_of("VEH AASHTO")[0])
    assert asked(traffic_of("VEH FDOT")[0])[0] == ("HL-93", "inventory", 1.75, 1.2)
    assert asked(traffic_of("VEH FDOT", method="LFR")[0])[0][:3] == ("HS20", "inventory", 2.17)


def test_rating_conditions():
    conditions = traffic_of("RAT 0.95, , 1200")[0].conditions
    assert (conditions.capacity_factor, conditions.one_direction_adtt) == (0.95, 1200)
    assert traffic_of("")[0].conditions.one_direction_adtt is None
