"""A last line by which a command knows a file as one that it wrote, and that nobody has changed."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

_OPENING = "Made by spanrate"
_LONGEST_SEAL = 100
_COMMENTS = {".html": "<!-- {} -->", ".css": "/* {} */", ".js": "// {}", ".dat": "! {}"}


@dataclass(frozen=True, kw_only=True)
class Seal:
    """`origin` tells one set of files from another that the same command wrote beside it."""

    command: str
    origin: str = ""

    def applied(self, path: Path, text: str) -> bytes:
        lines = text.encode(errors="replace").splitlines()
        return os.linesep.encode().join([*lines, self._last_line(path, lines), b""])

    def is_on(self, path: Path) -> bool:
        """A copy under another name is the user's. Other line ends make no difference."""
        if path.suffix not in _COMMENTS or not path.is_file():
            return False
        with path.open("rb") as file:
            # A user's file may be of any size.
            file.seek(max(path.stat().st_size - _LONGEST_SEAL, 0))
            if _OPENING.encode() not in file.read():
                return False
        lines = path.read_bytes().splitlines()
        return lines[-1:] == [self._last_line(path, lines[:-1])]

    def _last_line(self, path: Path, lines: list[bytes]) -> bytes:
        names = [name.encode(errors="replace") for name in (self.origin, path.name.casefold())]
        digest = hashlib.sha256(b"\n".join([*names, *lines])).hexdigest()[:16]
        return _COMMENTS[path.suffix].format(f"{_OPENING} {self.command} ({digest})").encode()
