"""Definition files as plain data, for a machine that does not share the caller's disk."""

import hashlib
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from spanrate.deck.decoding import read_capped
from spanrate.results.locations import shipped_definitions
from spanrate.results.version import VERSION

Files = tuple[tuple[str, bytes], ...]


def definition_files(folder: Path) -> Files:
    """By name. Raises OSError if one cannot be read."""
    paths = sorted(path for path in folder.iterdir() if path.suffix.lower() == ".toml")
    return tuple((path.name, read_capped(path)) for path in paths)


def digest(files: Files) -> str:
    """The same whatever line ends a checkout gave the files."""
    alike = [(name, content.replace(b"\r\n", b"\n")) for name, content in files]
    return hashlib.sha256(repr(alike).encode()).hexdigest()


def release() -> str:
    """Tells apart installations that could rate one deck differently."""
    return f"{VERSION} with definitions {digest(definition_files(shipped_definitions()))[:12]}"


def unpacked(files: Files | None) -> Path | None:
    """A folder that holds these files until this process ends."""
    return None if files is None else Path(_folder(files).name)


@cache
def _folder(files: Files) -> TemporaryDirectory[str]:
    folder = TemporaryDirectory(prefix="spanrate-defs-")
    for name, content in files:
        (Path(folder.name) / Path(name).name).write_bytes(content)
    return folder
