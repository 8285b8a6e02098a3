from pathlib import Path

import pytest


def test_three_answers_make_a_run(spanrate, folder):
    outcome = spanrate(answers=["deck.dat", "n", "result.out"])
    assert outcome.status == 0
    assert set(folder()) == {"deck.dat", "result.out", "result.pdf"}
    assert "GOVERNING RATINGS" in outcome.out
    assert "PAGE" not in outcome.out


def test_review_shows_the_report_and_an_empty_name_takes_the_default(spanrate):
    outcome = spanrate(answers=["deck.dat", "maybe", "Yes", ""])
    assert Path("deck.out").read_text(encoding="utf-8").replace("\f", "\n") in outcome.out


def test_at_a_terminal_the_review_is_paged_and_the_window_waits(spanrate, monkeypatch):
    paged = []
    monkeypatch.setattr("spanrate.cli.prompts._is_interactive", lambda: True)
    monkeypatch.setattr("click.echo_via_pager", paged.append)
    outcome = spanrate(answers=["deck.dat", "Y", "", ""])
    assert "PAGE    2" in paged[0]
    assert outcome.out.endswith("Press <ENTER> to exit. ")


def test_it_asks_again_for_a_missing_deck_and_takes_quotes(spanrate, deck):
    deck.rename("my deck.dat")
    outcome = spanrate(answers=["deck.dat", "", '\ufeff "my deck.dat"\r', "N", '"my report.out"'])
    assert outcome.status == 0
    assert "cannot read deck.dat" in outcome.err
    assert Path("my report.out").exists()


@pytest.mark.parametrize("name", ["old.out", "old.pdf"])
def test_a_refused_overwrite_asks_for_another_name(spanrate, name):
    Path(name).write_text("keep")
    assert spanrate(answers=["deck.dat", "N", "old.out", "N", "new.out"]).status == 0
    assert Path(name).read_text() == "keep"
    assert Path("new.out").exists()
    assert spanrate(answers=["deck.dat", "N", "old.out", "Y"]).status == 0
    assert Path(name).read_bytes() != b"keep"


def test_the_deck_is_not_offered_for_overwriting(spanrate, folder):
    before = folder()
    outcome = spanrate(answers=["deck.dat", "N", "deck.dat"])
    assert "the deck itself" in outcome.err
    assert folder() == before


@pytest.mark.parametrize("count", range(4))
def test_the_end_of_input_stops_with_nothing_written(spanrate, folder, count):
    Path("old.out").write_text("keep")
    before = folder()
    outcome = spanrate(answers=["deck.dat", "N", "old.out"][:count])
    assert (outcome.status, folder()) == (2, before)
    assert outcome.err == "spanrate: end of input; nothing was written\n"


def test_a_deck_with_errors_gives_status_one(spanrate, spoil):
    spoil()
    outcome = spanrate(answers=["deck.dat", "N", ""])
    assert outcome.status == 1
    assert "deck.dat:5: E" in outcome.err
