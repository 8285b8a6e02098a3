import json
from pathlib import Path

import pytest

from spanrate.results.version import VERSION


def test_version_and_help(spanrate):
    assert (spanrate("--version").status, spanrate("--version").out) == (0, f"spanrate {VERSION}\n")
    assert "--no-pdf" in spanrate("run", "--help").out


def test_commands_lists_keywords_and_a_program_gives_them_in_full(spanrate):
    index, full = spanrate("commands").out, spanrate("commands", "FLOORBEAM").out
    for keyword in ("CFG", "CTL", "GEO", "BST"):
        assert f"\n{keyword} " in index
        assert f"\n{keyword}: " in full
    assert max(map(len, full.split("\n"))) <= 98


@pytest.mark.parametrize("arguments", [["floorbeam", "CFG"], ["cfg"]])
def test_one_command_shows_its_limits_and_defaults(spanrate, arguments):
    out = spanrate("commands", *arguments).out
    assert "At most 83 (W). Default: 83." in out
    assert "GEO" not in out


@pytest.mark.parametrize(
    ("arguments", "hint"), [(["GEOO"], "did you mean GEO"), (["truss", "GEO"], "floorbeam")]
)
def test_an_unknown_name_gets_a_hint(spanrate, arguments, hint):
    outcome = spanrate("commands", *arguments)
    assert (outcome.status, outcome.out) == (2, "")
    assert hint in outcome.err


def test_vehicles_shows_axles_and_sets(spanrate):
    out = spanrate("vehicles").out
    assert "8, 32, 32 kip; spaced 14, 14 to 30 ft" in out
    assert "\nAASHTO " in out


@pytest.mark.parametrize(("command", "name"), [("commands", "common"), ("vehicles", "vehicles")])
def test_a_broken_agency_file_is_named(spanrate, command, name):
    Path(f"{name}.toml").write_text("[broken")
    outcome = spanrate(command, "--parameter-defs", ".")
    assert outcome.status == 2
    assert f"{name}.toml" in outcome.err
    assert "internal" not in outcome.err


@pytest.mark.parametrize("program", ["floorbeam", "SLAB", "culvert"])
def test_a_starter_deck_passes_everything_and_warns_of_nothing(spanrate, program):
    # PowerShell 5 saves redirected output as UTF-16.
    Path("new.dat").write_text(spanrate("new", program).out, encoding="utf-16")
    result = json.loads(spanrate("run", "new.dat", "--no-pdf", "--json", "-").out)
    assert result["program"] == program.lower()
    assert result["messages"] == result["failures"] == []
    assert min(rating["rf"] for rating in result["ratings"]) > 1


def test_new_names_the_programs(spanrate):
    outcome = spanrate("new", "truss")
    assert (outcome.status, outcome.out) == (2, "")
    assert "floorbeam, slab, culvert" in outcome.err


@pytest.mark.parametrize("command", ["check", "run"])
def test_a_message_shows_its_line_and_what_to_do(spanrate, spoil, command):
    spoil()
    shown = spanrate(command, "deck.dat").err
    assert (
        "\n    5 | GEO twenty,-1.5,26.5,,,6.0,4.0,N\n      |     ^^^^^^\n    Enter a num" in shown
    )
    assert "See: spanrate commands floorbeam GEO" in shown
    if command == "run":
        assert "|     ^^^^^^" in Path("deck.out").read_text(encoding="utf-8")
