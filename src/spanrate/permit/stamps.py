"""What prepared an entry. Its record is trusted only where the stamp would be the same."""

import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path

from spanrate.permit.store import Entry
from spanrate.programs.registry import PROGRAMS, load_screener
from spanrate.workers.overlay import Files, digest, release

_PACKAGE = Path(__file__).resolve().parent.parent
_SUFFIXES = (".py", ".lark", ".csv")
# No record depends on these. Listing what is left out means that new code counts by default.
_BESIDE_THE_RATING = ("cli", "inventory", "permit", "report", "workers")
_RECORD_MAKERS = ("permit/preparing.py", "permit/records.py")


class Stamps:
    """The release, the definitions and the rating code itself, so that none need be remembered."""

    def __init__(self, definitions: Files) -> None:
        self._common = f"{release()}, agency {digest(definitions)[:12]}"
        self._known: dict[str | None, str] = {}

    def of(self, program: str | None) -> str:
        if program not in self._known:
            self._known[program] = f"{self._common}, {_code_stamp(program)}"
        return self._known[program]

    def stale(self, entries: Iterable[Entry]) -> set[int]:
        """The numbers of those that other code prepared."""
        return {each.number for each in entries if each.stamp not in (None, self.of(each.program))}


@cache
def _code_stamp(program: str | None) -> str:
    revision = load_screener(program).REVISION if program in PROGRAMS else 0
    return f"{program} {revision}, code {code_digest(_PACKAGE, program)[:12]}"


def code_digest(package: Path, program: str | None) -> str:
    """Of all that could change this program's records; the same on every system."""
    others = [f"programs/{name}" for name in PROGRAMS if name != program]
    left_out = tuple(f"{folder}/" for folder in (*_BESIDE_THE_RATING, *others))
    paths = (path for path in package.rglob("*") if path.suffix in _SUFFIXES)
    total = hashlib.sha256()
    for name in sorted(path.relative_to(package).as_posix() for path in paths):
        if name in _RECORD_MAKERS or not name.startswith(left_out):
            total.update(name.encode() + (package / name).read_bytes().replace(b"\r\n", b"\n"))
    return total.hexdigest()
