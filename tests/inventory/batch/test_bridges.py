from spanrate.inventory.batch.bridges import bridges_of
from spanrate.inventory.batch.tables import posting_rows, snbi_rows
from tests.inventory.batch.samples import failed, rated


def rows(table, *decks):
    return list(table(bridges_of(decks)))


def test_a_bridge_takes_each_worst_value_from_whichever_deck_has_it():
    first = rated("1", rf=0.659, gross=13, operating_rf=1.3)
    second = rated("2", bridge="b", rf=0.6, gross=16, inventory_rf=0.509, method="LFR")
    [row] = rows(snbi_rows, first, second)
    items = ("B.LR.04", "B.LR.05", "B.LR.06", "B.LR.07", "B.EP.01", "B.EP.02", "B.EP.04")
    assert [row[item] for item in items] == ["LFR", 0.5, 1.3, 0.6, "SU4", 0.6, 13]
    assert (row["status"], row["posting"], row["values_of"]) == ("rated", "required", "structure")
    assert "different methods" in row["notes"]


def test_a_failed_deck_leaves_its_bridge_incomplete_and_no_other():
    good, spoilt = rows(snbi_rows, rated("1"), failed("2"), rated("3", bridge="A"))
    assert (good["status"], good["posting"], good["notes"]) == ("rated", "not needed", "")
    assert (spoilt["status"], spoilt["posting"]) == ("incomplete", "undetermined")
    assert spoilt["notes"] == "2.dat failed"
    assert not any(name.startswith("B.") for name in spoilt)


def test_an_incomplete_bridge_still_shows_the_limits_that_are_known():
    [row] = rows(posting_rows, rated("1", rf=0.65, gross=13), failed("2"))
    assert (row["status"], row["posting"]) == ("incomplete", "required")
    assert row["limits"] == "post SU4 at 13 tons"


def test_a_failed_deck_without_names_casts_doubt_on_every_bridge():
    known, _ = rows(posting_rows, rated("1"), failed("x", bridge="x", bridge_is_known=False))
    assert known["notes"] == "x.dat failed, and could belong to any bridge"


def test_a_rating_that_one_deck_lacks_is_not_the_bridges():
    bare = rated("2", vehicles=(), legal_rf=None, gaps=("not rated at the legal level",))
    [row] = rows(snbi_rows, rated("1"), bare)
    assert (row["B.LR.05"], row["B.LR.07"], row["posting"]) == (1.11, None, "undetermined")
    assert "2.dat: not rated at the legal level" in row["notes"]


def test_decks_rated_for_different_trucks_settle_nothing():
    [row] = rows(posting_rows, rated("1"), rated("2", vehicle="FL-C5"))
    assert row["posting"] == "undetermined"


def test_a_floorbeams_values_are_a_members():
    [row] = rows(snbi_rows, rated("1"), rated("2", member_only=True))
    assert row["values_of"] == "member"
    assert row["scope"] == "a member's values, not the bridge's: the slab; this floorbeam only"


def test_where_no_live_load_acts_the_other_deck_governs():
    buried = rated("1", legal_rf=float("inf"))
    assert rows(snbi_rows, buried, rated("2"))[0]["B.LR.07"] == 1.5
    [alone] = rows(snbi_rows, buried)
    assert (alone["B.LR.07"], alone["notes"]) == (None, "no live load acts")
