"""Small inventories to index."""

import sqlite3
from contextlib import closing
from pathlib import Path

from spanrate import PermitIndex, Truck
from spanrate.permit.building import build_index
from spanrate.workers.discovery import find_decks
from spanrate.workers.executor import Executor

EXAMPLES = Path(__file__).parents[2] / "examples"
LIGHT = Truck([8, 10], [14], name="light")

_FLOORBEAM = """TTL 22-ft floorbeam
CTL US, 9, 5, RB, S, N, , N, 100, , G
GEO 22, 0, 22
PDL 12, 1.5, 20.5
FSP 1, 5, , 2, 5, , 3, 5, , 4, 5, , 5, 5, , 6, 5
FSP 7, 5, , 8, 5
MAT 1, N, 36, 36, 36
ARB 0, 22, 1, W24X76
SLB 8, 7.5, 3
CBR Y
"""


def floorbeam(*lines):
    """It carries the legal trucks with ease."""
    return _FLOORBEAM + "".join(f"{line}\n" for line in lines)


def broken(*lines):
    return floorbeam(*lines).replace("GEO 22,", "GEO twenty,")


class Inventory:
    def __init__(self, root):
        self.folder, self.path = root / "décks 100% #1", root / "état %41 #1.index"
        self.folder.mkdir()

    def write(self, **decks):
        for name, text in decks.items():
            content = text if isinstance(text, bytes) else text.encode()
            (self.folder / f"{name}.dat").write_bytes(content)
        return self

    def build(self, executor=None, **options):
        executor = executor or Executor(jobs=1)
        return build_index(find_decks(self.folder), self.path, executor, **options)

    def screen(self, route=None, truck=LIGHT):
        return PermitIndex.open(self.path).screen(truck, route=route)

    def verdicts(self, route=None):
        return {each.id: each.verdict for each in self.screen(route).structures}

    def alter(self, statement):
        with closing(sqlite3.connect(self.path)) as database, database:
            database.execute(statement)
