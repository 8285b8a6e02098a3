"""What an id on a route stands for, above all where a deck is broken."""

import shutil

import pytest

from tests.permit.inventories import Inventory, broken, floorbeam

BRIDGE = "21-0081-0450-0000"
SID = "SID =FBLRFD, 21, 81, 450, 0, G2"


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    inventory = Inventory(tmp_path_factory.mktemp("sound"))
    first, other = floorbeam(f"IDN G1, {BRIDGE}"), floorbeam("IDN Pont-é/1, OTHER")
    inventory.write(first=first, other=other, lone=floorbeam()).build()
    return inventory


@pytest.fixture
def inventory(sound, tmp_path):
    inventory = Inventory(tmp_path)
    shutil.copytree(sound.path.parent, tmp_path, dirs_exist_ok=True)
    return inventory


def route_verdicts(inventory):
    return [inventory.screen([name]).verdict for name in (BRIDGE, "OTHER", "G1", "lone")]


def test_a_route_lists_each_structure_once_in_its_order(inventory):
    inventory.write(second=floorbeam(SID)).build()
    route = ["lone", " g1 ", "nowhere", BRIDGE, "NOWHERE", "PONT-E\u0301\\1"]
    assert [(each.id, each.verdict) for each in inventory.screen(route).structures] == [
        ("lone", "pass"),
        ("G1", "pass"),
        ("nowhere", "unknown"),
        (f"{BRIDGE}-00G2", "pass"),
        ("Pont-é/1", "pass"),
    ]


@pytest.mark.parametrize("route", [[], "G1", [""], [7]])
def test_a_route_must_list_ids(sound, route):
    with pytest.raises(ValueError, match="route"):
        sound.screen(route)


def test_one_id_for_two_decks_is_an_error_for_both_bridges(inventory, upgrade):
    inventory.write(twin=floorbeam("IDN g1, OTHER")).build()
    assert route_verdicts(inventory) == ["unknown", "unknown", "unknown", "pass"]
    assert "first.dat, twin.dat" in inventory.screen(["G1"]).structures[0].reason
    upgrade()
    assert inventory.verdicts(["G1"]) == {"G1": "unknown"}


@pytest.mark.parametrize(
    "deck",
    [
        broken(SID),
        broken(f"IDN G2, {BRIDGE}"),
        floorbeam(SID, "GOE 1"),
        floorbeam(SID.replace("FBLRFD", "STLRFD")),
        "PGM GIRDER\n" + floorbeam(SID),
    ],
    ids=["SID", "IDN", "a misspelt keyword", "another program's", "no such program"],
)
def test_a_broken_deck_holds_up_its_own_bridge_only(inventory, deck):
    inventory.write(second=deck).build()
    assert route_verdicts(inventory) == ["unknown", "pass", "pass", "pass"]


@pytest.mark.parametrize(
    "deck",
    [
        floorbeam(SID.replace("450", "45O")),
        floorbeam(SID.replace("SID", "SDI")),
        floorbeam(SID.replace("SID", "SID,")),
        floorbeam(f"IDM G2, {BRIDGE}"),
        floorbeam(f"# IDN G2, {BRIDGE}"),
        floorbeam(f"IDN G2; {BRIDGE}"),
        floorbeam("IDN G2", f"IDN G2, {BRIDGE}"),
        floorbeam(SID).encode() + b"\0",
        b"",
    ],
    ids=range(9),
)
def test_a_deck_with_hidden_names_holds_up_every_bridge(inventory, deck):
    inventory.write(second=deck).build()
    assert route_verdicts(inventory) == ["unknown", "unknown", "pass", "pass"]
    assert "its bridge is not known" in inventory.screen(["OTHER"]).structures[-1].reason


def test_a_spoilt_line_holds_up_the_ids_in_it(inventory):
    inventory.write(second=floorbeam("IDM G2, lone")).build()
    assert inventory.verdicts(["lone"]) == {"lone": "pass", "second": "unknown"}


def test_a_broken_deck_that_never_had_names_holds_up_nothing_else(inventory):
    inventory.write(second=broken("TTL Its IDN is to come")).build()
    assert route_verdicts(inventory) == ["pass"] * 4
    assert "second.dat:3: E GEO" in inventory.screen(["second"]).structures[0].reason


@pytest.mark.parametrize("remains", [b"", floorbeam()[:60]], ids=["nothing", "its first lines"])
def test_a_deck_cut_short_stays_with_its_bridge(inventory, upgrade, remains):
    inventory.write(second=floorbeam(SID)).build()
    inventory.write(second=remains).build()
    assert route_verdicts(inventory) == ["unknown", "pass", "pass", "pass"]
    upgrade()
    inventory.build()
    assert inventory.verdicts([BRIDGE]) == {"G1": "pass", f"{BRIDGE}-00G2": "unknown"}
