import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

from tests.cli.conftest import EXAMPLES


@pytest.mark.parametrize("name", ["plate-girder", "rolled-beam", "mixed-lanes"])
def test_an_example_gives_the_same_ratings_everywhere(spanrate, name):
    outcome = spanrate(
        "run", str(EXAMPLES / f"floorbeam-{name}.dat"), "-o", "r.out", "--json", "r.json"
    )
    assert outcome.status == 0, outcome.err
    result = json.loads(Path("r.json").read_text())
    text = Path("r.out").read_text(encoding="utf-8")
    assert max(map(len, text.split("\n"))) <= 102
    assert result["ratings"]
    for shown in (outcome.out, text, PdfReader("r.pdf").pages[0].extract_text()):
        assert result["scope"] in shown
        for rating in result["ratings"]:
            assert f"{rating['rf']:.3f}" in shown
        for item in result["failures"] + result["not_checked"]:
            assert item["check"] in " ".join(shown.split())


def test_a_second_run_replaces_the_first(spanrate, deck, folder):
    assert spanrate("run", "deck.dat", "--json", "deck.json").status == 0
    first = folder()
    deck.write_text(deck.read_text().replace("25-ft", "Renamed"))
    assert spanrate("run", "deck.dat", "--json", "deck.json").status == 0
    assert set(folder()) == {"deck.dat", "deck.out", "deck.pdf", "deck.json"}
    assert all(content != first[name] for name, content in folder().items())
    assert Path("deck.out").stat().st_mode == deck.stat().st_mode


def test_json_on_standard_output_stands_alone(spanrate, spoil):
    assert json.loads(spanrate("run", "deck.dat", "--json", "-").out)["id"] == "deck"
    spoil()
    assert json.loads(spanrate("run", "deck.dat", "--json", "-").out)["status"] == "errors"


def test_errors_give_a_report_and_leave_no_old_pdf(spanrate, spoil, folder):
    spanrate("run", "deck.dat")
    spoil()
    outcome = spanrate("run", "deck.dat")
    assert outcome.status == 1
    assert "deck.dat:5: E GEO parameter 1" in outcome.err
    assert set(folder()) == {"deck.dat", "deck.out"}
    assert b"GEO twenty," in folder()["deck.out"]
    assert b"GEO parameter 1" in folder()["deck.out"]
    assert spanrate("run", "deck.dat").status == 1


def test_no_pdf_removes_only_our_own(spanrate):
    spanrate("run", "deck.dat")
    assert "removed deck.pdf" in spanrate("run", "deck.dat", "--no-pdf").err
    assert not Path("deck.pdf").exists()
    Path("deck.pdf").write_bytes(b"%PDF-1.4 the plans")
    assert spanrate("run", "deck.dat", "--no-pdf", "--force").status == 0
    assert Path("deck.pdf").read_bytes() == b"%PDF-1.4 the plans"


def test_a_deck_with_sid_gets_no_pdf(spanrate, deck, folder):
    deck.write_text(deck.read_text().replace("GEO ", "SID =FBLRFD,21,81,450,0,01G1\nGEO "))
    assert spanrate("run", "deck.dat").status == 0
    assert set(folder()) == {"deck.dat", "deck.out"}


def test_a_report_given_as_the_deck_is_not_removed(spanrate, folder):
    spanrate("run", "deck.dat")
    before = folder()["deck.pdf"]
    assert spanrate("run", "deck.pdf").status == 1
    assert folder()["deck.pdf"] == before


@pytest.mark.parametrize("name", ["deck.out", "deck.pdf", "deck.json"])
def test_another_file_needs_force_and_blocks_every_output(spanrate, folder, name):
    Path(name).write_text("my notes")
    before = folder()
    outcome = spanrate("run", "deck.dat", "--json", "deck.json")
    assert (outcome.status, folder()) == (2, before)
    assert name in outcome.err
    assert "--force" in outcome.err
    assert spanrate("run", "deck.dat", "--json", "deck.json", "--force").status == 0
    assert folder()[name] != b"my notes"


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (["-o", "deck.dat"], "the deck itself"),
        (["--json", "./deck.dat"], "the deck itself"),
        (["--json", "deck.out"], "two outputs"),
        (["-o", "report.pdf"], "two outputs"),
        (["--json", "DECK.PDF"], "two outputs"),
        (["--json", "nowhere/r.json"], "folder does not exist"),
        (["-o", "."], "a folder"),
        (["-o", "x" * 400], "cannot write"),
        (["-o", "-"], "needs a file"),
        (["--parameter-defs", "nowhere"], "nowhere"),
        (["--fast"], "--fast"),
    ],
)
def test_what_force_cannot_allow(spanrate, folder, options, reason):
    before = folder()
    outcome = spanrate("run", "deck.dat", "--force", *options)
    assert (outcome.status, folder()) == (2, before)
    assert reason in outcome.err


@pytest.mark.parametrize("link", [Path.hardlink_to, Path.symlink_to])
def test_the_deck_is_safe_behind_a_link(spanrate, deck, folder, link):
    try:
        link(Path("deck.out"), deck)
    except OSError:
        pytest.skip("this account cannot make links")
    before = folder()
    assert spanrate("run", "deck.dat", "--force").status == 2
    assert folder() == before


@pytest.mark.parametrize("method", ["open", "replace"])
def test_a_locked_pdf_changes_nothing(spanrate, deck, folder, monkeypatch, method):
    spanrate("run", "deck.dat")
    deck.write_text(deck.read_text().replace("25-ft", "Renamed"))
    before, real = folder(), getattr(Path, method)

    def locked(path, *arguments, **options):
        named = [Path(item).name for item in (path, *arguments[:1])]
        if named == ["deck.pdf", "r+b"] or named[1:] == ["deck.pdf"]:
            raise PermissionError(13, "in use")
        return real(path, *arguments, **options)

    monkeypatch.setattr(Path, method, locked)
    outcome = spanrate("run", "deck.dat")
    assert (outcome.status, folder()) == (2, before)
    assert "deck.pdf: it is open in another program" in outcome.err


def test_an_internal_fault_is_a_short_message(spanrate, folder, monkeypatch):
    monkeypatch.setattr("spanrate.cli.rating.report_text", lambda report: 1 / 0)
    outcome = spanrate("run", "deck.dat")
    assert (outcome.status, outcome.out, set(folder())) == (2, "", {"deck.dat"})
    assert "No rating was made" in outcome.err
    assert "SPANRATE_DEBUG" in outcome.err
    monkeypatch.setenv("SPANRATE_DEBUG", "1")
    with pytest.raises(ZeroDivisionError):
        spanrate("run", "deck.dat")


@pytest.mark.parametrize("path", ["missing.dat", "."])
def test_a_deck_that_cannot_be_read(spanrate, path):
    outcome = spanrate("run", path)
    assert outcome.status == 2
    assert f"cannot read {path}" in outcome.err


def test_check_reads_every_deck_and_returns_the_worst_status(spanrate, deck, spoil, folder):
    Path("good.dat").write_text(deck.read_text())
    spoil()
    assert spanrate("check", "good.dat").status == 0
    assert spanrate("check", "deck.dat", "good.dat").status == 1
    outcome = spanrate("check", "missing.dat", "deck.dat", "good.dat")
    assert outcome.status == 2
    assert "deck.dat:5: E" in outcome.err
    assert "good.dat: no errors" in outcome.out
    assert set(folder()) == {"deck.dat", "good.dat"}


def test_an_agencys_limits_go_before_or_after_the_command(spanrate):
    Path("agency").mkdir()
    Path("agency/common.toml").write_text(
        '[commands.CFG.parameters]\nlines_per_page = { upper = [61, "E"], default = 60 }\n'
    )
    Path("deck.dat").write_text("CFG 70\n" + Path("deck.dat").read_text())
    assert spanrate("check", "deck.dat").status == 0
    assert spanrate("--parameter-defs", "agency", "check", "deck.dat").status == 1
    assert spanrate("run", "deck.dat", "--parameter-defs", "agency").status == 1
    assert "At most 61" in spanrate("--parameter-defs", "agency", "commands", "CFG").out


def process(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], check=False, timeout=120, **options)


def test_a_windows_1252_console_survives_any_name(deck):
    deck.rename("Łódź.dat")
    windows = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = process("-m", "spanrate", "run", "Łódź.dat", env=windows, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert "?ód?.out" in done.stdout.decode("cp1252")
    assert "Łódź.dat" in Path("Łódź.out").read_text(encoding="utf-8")


def test_a_closed_pipe_is_no_fault(deck):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = ["-m", "spanrate", "run", "deck.dat", "--no-pdf", "--json", "-"]
    done = process(*arguments, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert done.returncode == 0
    assert b"Error" not in done.stderr
    assert Path("deck.out").exists()


def test_reportlab_is_loaded_only_for_a_pdf(deck):
    call = ["-X", "importtime", "-m", "spanrate", "run", "deck.dat", "--no-pdf"]
    imported = process(*call, capture_output=True).stderr
    assert b"spanrate.report.pages" in imported
    assert b"reportlab" not in imported
