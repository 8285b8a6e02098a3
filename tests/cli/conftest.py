import io
import shutil
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

from spanrate.cli import main

EXAMPLES = Path(__file__).parents[2] / "examples"


@dataclass
class Outcome:
    status: int
    out: str
    err: str


@pytest.fixture
def deck(tmp_path, monkeypatch):
    """A deck that runs, alone in the current folder."""
    monkeypatch.chdir(tmp_path)
    return Path(shutil.copyfile(EXAMPLES / "floorbeam-rolled-beam.dat", "deck.dat"))


@pytest.fixture
def spanrate(deck, monkeypatch, capsys):
    """Calls the command line in this process."""
    monkeypatch.delenv("SPANRATE_DEBUG", raising=False)

    def call(*arguments, answers=()):
        monkeypatch.setattr(sys, "stdin", io.StringIO("".join(f"{a}\n" for a in answers)))
        with pytest.raises(SystemExit) as stopped:
            main(arguments)
        return Outcome(stopped.value.code, *capsys.readouterr())

    return call


@pytest.fixture
def folder(deck):
    """The names and contents of the files in the current folder."""
    return lambda: {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


@pytest.fixture
def spoil(deck):
    """Gives the deck an error in line 5."""
    return lambda: deck.write_text(deck.read_text().replace("GEO 25,", "GEO twenty,"))
