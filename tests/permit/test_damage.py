"""Nothing damaged, stale or in error passes."""

import random

import numpy as np
import pytest

from spanrate import PermitIndex, Truck
from spanrate.permit import preparing, records
from spanrate.permit.index import LiveIndex
from spanrate.programs.common.screening import Prepared
from spanrate.programs.floorbeam.screening import screener
from tests.permit.inventories import LIGHT, broken, floorbeam

HEAVY = Truck([60, 60, 60], [4, 4])


@pytest.fixture
def pair(inventory):
    inventory.write(a=floorbeam("IDN A, BR"), b=floorbeam("IDN B, BR", "RAT 0.9")).build()
    return inventory


def test_a_record_comes_back_as_it_went_in():
    arrays = {
        "odd": np.array([True, False, True]),
        "turned": np.arange(6, dtype=">f4").reshape(2, 3).T,
        "empty": np.empty((0, 4), np.int16),
        "one": np.array(2.5),
    }
    sent = Prepared(arrays=arrays, facts={"é": 1.5}, scope="s", cautions=("c",), legal_rf=None)
    back = records.decode(records.encode(sent))
    assert vars(back) | {"arrays": arrays} == vars(sent)
    for name, array in arrays.items():
        np.testing.assert_array_equal(back.arrays[name], array)
        assert back.arrays[name].shape == array.shape
        assert not back.arrays[name].flags.writeable


@pytest.mark.parametrize(
    "statement",
    [
        "DELETE FROM records WHERE number = 1",
        "UPDATE records SET content = (SELECT content FROM records LIMIT 1) WHERE number = 1",
    ],
)
def test_a_damaged_record_is_unknown_until_it_is_indexed_again(pair, statement):
    pair.alter(statement)
    assert pair.verdicts(["BR"]) == {"A": "pass", "B": "unknown"}
    assert pair.build().prepared == 1
    assert pair.screen(["BR"]).verdict == "pass"


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("DELETE FROM decks WHERE id = 'B'", "is damaged"),
        ("INSERT INTO definitions VALUES ('common.toml', x'20')", "is damaged"),
        ("DROP TABLE seal", "is damaged"),
        ("PRAGMA user_version = 2", "index format 2"),
        ("PRAGMA application_id = 0", "not a permit index"),
    ],
)
def test_an_altered_index_is_refused(pair, statement, cause):
    pair.alter(statement)
    with pytest.raises(OSError, match=cause):
        PermitIndex.open(pair.path)


def test_no_flipped_bit_or_lost_end_changes_an_answer(pair):
    right, whole, rng = (
        pair.screen(["BR"], HEAVY).structures,
        pair.path.read_bytes(),
        random.Random(6),
    )
    used = [place for place, byte in enumerate(whole) if byte]
    copies = [whole[: rng.randrange(len(whole))] for _ in range(20)]
    for place in rng.sample(used, 200):
        flipped = whole[place] ^ 1 << rng.randrange(8)
        copies.append(whole[:place] + bytes([flipped]) + whole[place + 1 :])
    noticed = 0
    for copy in copies:
        pair.path.write_bytes(copy)
        try:
            found = pair.screen(["BR"], HEAVY).structures
        except OSError:
            noticed += 1
            continue
        assert all(a == b or a.verdict == "unknown" for a, b in zip(found, right, strict=True))
    assert 20 < noticed < len(copies)


def test_a_stale_entry_is_prepared_again_from_its_text(pair, upgrade):
    right = pair.screen()
    pair.alter("UPDATE records SET content = x'00'")
    pair.alter("UPDATE sources SET content = (SELECT content FROM sources LIMIT 1)")
    upgrade()
    a, b = pair.screen().structures
    assert a == right.structures[0]
    assert (b.verdict, "damaged" in b.reason) == ("unknown", True)


def test_a_later_release_may_read_a_deck_that_an_earlier_one_could_not(
    inventory, upgrade, monkeypatch
):
    prepare_deck = preparing.prepare_deck
    with monkeypatch.context() as patch:
        patch.setattr(preparing, "prepare_deck", lambda _, **names: prepare_deck(broken(), **names))
        inventory.write(a=floorbeam()).build()
    assert inventory.verdicts() == {"a": "unknown"}
    upgrade()
    assert inventory.verdicts() == {"a": "pass"}


def test_without_time_what_is_still_stale_is_unknown(pair, upgrade):
    upgrade()
    index = LiveIndex(pair.path)
    index.screen(LIGHT, route=["A"])
    a, b = index.screen(LIGHT, route=["BR"], patience=0).structures
    assert (a.verdict, b.verdict) == ("pass", "unknown")
    assert "stale" in b.reason


def test_a_screeners_fault_costs_one_structure(pair, monkeypatch):
    screen = screener.screen
    weakest = min(each.rf for each in pair.screen().structures)

    def faulty(prepared, truck):
        answers = screen(prepared, truck)
        if any(answer.factors[0] == pytest.approx(weakest) for answer in answers):
            raise ZeroDivisionError("by the weaker one")
        return answers

    monkeypatch.setattr(screener, "screen", faulty)
    assert pair.verdicts() == {"A": "pass", "B": "unknown"}


def test_a_screener_may_leave_a_structure_to_the_full_runs(pair, monkeypatch):
    [screened] = pair.screen(["A"], HEAVY).to_dict()["structures"]
    monkeypatch.setattr(screener, "screen", lambda prepared, _: [None] * len(prepared))
    [full] = pair.screen(["A"], HEAVY).to_dict()["structures"]
    for key, value in screened.items():
        assert full[key] == (pytest.approx(value, rel=0.02) if type(value) is float else value)
    assert LiveIndex(pair.path).screen(LIGHT, route=["A"], patience=0).verdict == "unknown"
