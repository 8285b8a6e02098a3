"""A folder of files that a command makes again and again, among which a user may keep others."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.screen import CannotRunError
from spanrate.inventory.seals import Seal


@dataclass(frozen=True, kw_only=True)
class OutputFolder:
    """Files go into `parts`, which are folders below `root`. `inputs` are never replaced."""

    root: Path
    parts: Sequence[str] = ("",)
    seal: Seal
    inputs: Sequence[Path]
    force: bool

    def replace(self, texts: Iterable[tuple[str, str]], expected: Iterable[str] = ()) -> list[Path]:
        """Write the texts by name, then remove and return the earlier run's other files.

        Nothing changes until all are made. The `expected` names are checked before any is.
        """
        written: dict[Path, None] = {}

        def contents() -> Iterator[tuple[Path, bytes]]:
            for name, text in texts:
                path = self._checked(name)
                written[path] = None
                yield path, self.seal.applied(path, text)

        made: list[Path] = []
        try:
            made += self._made_folders()
            for name in expected:
                self._checked(name)
            files.write_all(contents())
        finally:
            for folder in reversed(made):
                with suppress(OSError):
                    folder.rmdir()  # Succeeds only where nothing was written.
        stale = list(self._stale(list(written)))
        files.write_all({}, remove=stale)
        return stale

    def _made_folders(self) -> Iterator[Path]:
        for folder in (self.root / part for part in self.parts):
            with files.explained("write", folder):
                if not folder.exists():
                    folder.mkdir(parents=True)
                    yield folder
                elif not folder.is_dir():
                    raise CannotRunError(f"cannot write into {folder}: it is not a folder")

    def _checked(self, name: str) -> Path:
        path = self.root / name
        for source in self.inputs:
            files.check_targets(source, [path], "an input")
        with files.explained("read", path):
            if not self.force and path.exists() and not self.seal.is_on(path):
                raise CannotRunError(
                    f"{path} would be overwritten, and it has been edited or was not written by"
                    " this command; use --force, or name another folder"
                )
        return path

    def _stale(self, written: Sequence[Path]) -> Iterator[Path]:
        # Many disks keep a replaced file's old capitals.
        current = {str(path).casefold(): path for path in written}
        for folder in (self.root / part for part in self.parts):
            with files.explained("read", folder):
                paths = sorted(folder.iterdir()) if folder.is_dir() else []
            for path in paths:
                with suppress(OSError):  # What cannot be read is not known to be ours.
                    twin = current.get(str(path).casefold())
                    is_in_use = twin is not None and twin.samefile(path)
                    if not is_in_use and not path.is_symlink() and self.seal.is_on(path):
                        yield path
