from pathlib import Path

import pytest
from jsonschema import Draft202012Validator, ValidationError

import spanrate
from spanrate.cli import main
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.registry import PROGRAMS, starter_deck
from spanrate.programs.running import run_deck
from tests.schemas import assert_valid, shipped

EXAMPLES = sorted((Path(__file__).parent.parent / "examples").glob("*.dat"))
CRANE = spanrate.Truck([20, 60, 60, 60], [12, 4, 4], name="crane")


def result_of(deck, **options):
    run = run_deck(deck, file_name="deck.dat", default_id="deck", options=RunOptions(**options))
    return run.result.to_dict()


@pytest.mark.parametrize("name", ["result-1", "permit-1"])
def test_a_schema_is_well_formed(name):
    Draft202012Validator.check_schema(shipped(name))


@pytest.mark.parametrize("deck", EXAMPLES, ids=lambda deck: deck.stem)
def test_an_example_fits_the_schema(deck):
    assert_valid(result_of(deck.read_bytes()))


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_permit_run_and_a_deck_with_errors_fit_the_schema(program):
    assert_valid(result_of(starter_deck(program), permit=PermitTrip(truck=CRANE)))
    assert_valid(result_of(starter_deck(program).replace("GEO", "GOE")))


def test_a_result_carries_its_cautions_and_a_permits_restrictions():
    [mixed] = [deck for deck in EXAMPLES if deck.stem == "floorbeam-two-loads"]
    assert "as a pass, not as reserve" in result_of(mixed.read_bytes())["cautions"][0]
    trip = PermitTrip(truck=CRANE, crawl=True, alone=True)
    assert result_of(starter_deck("culvert"), permit=trip)["cautions"] == [
        "These ratings hold only if the truck crosses at a crawl and alone."
    ]


@pytest.mark.parametrize("change", [{"ratings": None}, {"status": "fine"}, {"surprise": 1}])
def test_a_wrong_document_does_not(change):
    refused = result_of(b"\0")
    assert_valid(refused)
    with pytest.raises(ValidationError):
        assert_valid(refused | change)


def test_a_screening_fits_its_schema(tmp_path):
    for program in PROGRAMS:
        (tmp_path / f"{program}.dat").write_text(starter_deck(program))
    with pytest.raises(SystemExit):
        main(["index", str(tmp_path), "-o", str(tmp_path / "index"), "--jobs", "1"])
    screening = spanrate.PermitIndex.open(tmp_path / "index").screen(
        CRANE, route=[*PROGRAMS, "missing"]
    )
    assert [each.rf is None for each in screening.structures] == [False, False, False, True]
    assert_valid(screening.to_dict(), "permit-1")
