import pytest

from spanrate.programs.common.added_vehicles import parse_added
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import run_deck
from tests.programs.culvert.decks import SIMPLE, deck


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("nrl", [("NRL", "legal")]),
        ("EV3", [("EV3", "emergency")]),
        ("P-82", [("P-82", "permit")]),
        ("HL-93", [("HL-93", "inventory"), ("HL-93", "operating")]),
        ("H20", [("H20", "inventory"), ("H20", "operating")]),
        ("su7 : opr", [("SU7", "operating")]),
        ("EV2:legal", [("EV2", "legal")]),
        ("aashto", [("AASHTO", None)]),
    ],
)
def test_a_vehicle_takes_the_level_that_suits_it(text, expected):
    assert [(each.name, each.level) for each in parse_added(text, None)] == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("TYPE33", "the nearest is TYPE3-3"),
        ("SU7:", "needs a level"),
        ("FATIGUE", "needs a level"),
        ("FDOT:LEG", "brings its own levels"),
    ],
)
def test_a_wrong_name_gets_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_added(text, None)


def test_a_decks_own_request_stands():
    def ratings(*names):
        added = tuple(each for name in names for each in parse_added(name, None))
        text, options = deck(SIMPLE, VEH="SU4, LEG, 1.1"), RunOptions(added_vehicles=added)
        return run_deck(text, file_name="t", default_id="t", options=options).result.ratings

    own, added = ratings("SU4", "NRL", "NRL")
    assert added.vehicle == "NRL"
    assert own.rf == pytest.approx(ratings()[0].rf)
