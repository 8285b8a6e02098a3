"""The programs that PGM can name. A deck without PGM is for the first."""

from importlib import import_module
from pathlib import Path
from typing import cast

from spanrate.programs.common.protocol import Program
from spanrate.programs.common.screening import Screener

# Each also has parameter_defs/<name>.toml. A program is imported only when a deck asks for it.
PROGRAMS = {
    "floorbeam": "spanrate.programs.floorbeam.program",
    "slab": "spanrate.programs.slab.program",
    "culvert": "spanrate.programs.culvert.program",
}


def load_program(name: str) -> Program:
    return cast(Program, import_module(PROGRAMS[name]))


def load_screener(name: str) -> Screener:
    return cast(Screener, import_module(f"{_package(name)}.screening.screener"))


def starter_deck(name: str) -> str:
    """A commented deck that runs."""
    [folder] = import_module(_package(name)).__path__
    return Path(folder, "starter.txt").read_text(encoding="ascii")


def _package(name: str) -> str:
    return PROGRAMS[name].rpartition(".")[0]
