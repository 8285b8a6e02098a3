"""Running decks. A stand-in takes the floorbeam's place, so only the running is under test."""

from pathlib import Path
from types import SimpleNamespace

import pytest

from spanrate.deck.messages import MessageLog
from spanrate.programs import running
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.common.reading import read_traffic
from spanrate.results.messages import DeckError
from spanrate.results.result import Result

DECK = (Path(__file__).parents[2] / "examples" / "floorbeam-rolled-beam.dat").read_text()
SHORT_SPAN = DECK.replace("GEO 25,", "GEO 8,")


def log_of(deck, options):
    log = MessageLog.of(deck)
    read_traffic(deck, log, options)
    return log


def rate(deck, identity, options):
    log = log_of(deck, options)
    log.raise_errors()
    names = {"title": identity.titles[0], "id": identity.id, "bridge": identity.bridge}
    result = Result(program="floorbeam", scope="all", messages=log.messages, **names)
    return Run(result=result, document=None, wants_pdf=True)


@pytest.fixture(autouse=True)
def _stand_in(monkeypatch):
    program = SimpleNamespace(
        TITLE="Stand-in",
        SCOPE="all",
        run=rate,
        check=lambda deck, options: log_of(deck, options).messages,
    )
    monkeypatch.setattr(running, "load_program", lambda name: program)


def run_deck(source, **options):
    return running.run_deck(
        source, file_name="a.dat", default_id="a", options=RunOptions(**options)
    )


def errors(messages):
    return [(m.code, m.command) for m in messages if m.status == "E"]


@pytest.mark.parametrize("start", ["", "pgm floorbeam\n"])
def test_a_sound_deck_goes_to_its_program(start):
    run = run_deck(start + DECK)
    assert (run.result.status, run.result.id, run.wants_pdf) == ("ok", "a", True)


def test_errors_of_the_language_and_of_the_program_come_together():
    source = SHORT_SPAN + "VEH NOTHING, INV\nIDN fb3\n"
    run = run_deck(source)
    result = run.result
    assert errors(result.messages) == [("below-limit", "GEO"), ("unknown-vehicle", "VEH")]
    assert (result.status, result.program, result.id) == ("errors", "floorbeam", "fb3")
    assert (result.ratings, run.wants_pdf) == ((), False)
    assert running.check_deck(source, file_name="a.dat", options=RunOptions()) == result.messages
    _, listed, echo = run.document().chapters[0].blocks
    assert list(echo.lines) == source.splitlines()
    assert sum(line.startswith("Error: ") for line in listed.lines) == 2


def test_an_error_that_only_the_program_finds_is_not_raised():
    assert errors(run_deck(DECK + "VEH HS20\n").result.messages) == [("missing-value", "VEH")]


@pytest.mark.parametrize(
    ("source", "code"), [(b"\x00\x01", "not-text"), ("PGM TRUSS\n" + DECK, "unknown-program")]
)
def test_a_refused_file_belongs_to_no_program(source, code):
    run = run_deck(source)
    assert [message.code for message in run.result.messages] == [code]
    assert (run.result.program, run.result.id) == ("unknown", "a")
    assert run.document().file_name == "a.dat"


@pytest.mark.parametrize("source", [DECK, SHORT_SPAN], ids=["sound", "faulty"])
def test_a_bad_vehicle_file_is_a_message(tmp_path, source):
    (tmp_path / "vehicles.toml").write_text("[vehicles")
    messages = run_deck(source, parameter_defs=tmp_path).result.messages
    assert messages[-1].file == str(tmp_path / "vehicles.toml")


def test_the_public_functions(tmp_path):
    path = tmp_path / "pont \xe9.dat"
    path.write_text(DECK, encoding="utf-16")
    assert running.run_file(path).id == "pont \xe9"
    assert running.run(DECK, name="b7").id == "b7"
    with pytest.raises(DeckError, match=r"deck:5: E GEO parameter 1 .*8\.0 ft is below"):
        running.run(SHORT_SPAN)
    with pytest.raises(FileNotFoundError):
        running.run_file(tmp_path / "absent.dat")


def test_an_agency_limit_applies(tmp_path):
    (tmp_path / "common.toml").write_text('commands.SAL.parameters.axle_load.upper = [12, "E"]')
    with pytest.raises(DeckError, match=r"15\.75 kip is above the upper limit of 12\.0"):
        running.run(DECK, parameter_defs=str(tmp_path))
