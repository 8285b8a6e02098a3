"""Reading decks and writing reports without ever losing a user's file."""

import os
import shutil
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import combinations
from pathlib import Path

from spanrate.cli.screen import CannotRunError
from spanrate.deck.decoding import read_capped
from spanrate.report.signatures import is_own_report


@contextmanager
def explained(verb: str, path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        reason = "it is open in another program, or you do not have permission"
        raise CannotRunError(f"cannot {verb} {path}: {reason}") from error
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise CannotRunError(f"cannot {verb} {path}: {reason}") from error


def read_deck(path: Path) -> bytes:
    with explained("read", path):
        if path.is_dir():
            raise CannotRunError(f"cannot read {path}: it is a folder")
        return read_capped(path)


def beside(path: Path, suffix: str) -> Path:
    """The file of the same name with another ending."""
    if not path.name:
        raise CannotRunError(f"cannot write {path}: it is a folder")
    return path.with_suffix(suffix)


def _is_same(one: Path, other: Path) -> bool:
    if one.exists() and other.exists():
        return one.samefile(other)
    # Most users' disks do not tell capitals from small letters.
    return os.path.realpath(one).casefold() == os.path.realpath(other).casefold()


def check_targets(source: Path, targets: Sequence[Path], what: str = "the deck") -> None:
    """Refuse what no permission from the user can allow."""
    for target in targets:
        with explained("write", target):
            if not target.exists():
                if not target.parent.is_dir():
                    raise CannotRunError(f"cannot write {target}: its folder does not exist")
            elif not target.is_file():
                kind = "a folder" if target.is_dir() else "not an ordinary file"
                raise CannotRunError(f"cannot write {target}: it is {kind}")
            elif target.samefile(source):
                raise CannotRunError(f"{target} is {what} itself; name another output file")
            else:
                # Fails now, before anything is changed, if the file is locked or read-only.
                target.open("r+b").close()
    for one, other in combinations(targets, 2):
        if _is_same(one, other):
            raise CannotRunError(f"two outputs would both be written to {one}; rename one")


def is_foreign(path: Path) -> bool:
    """Whether there is a file here that Spanrate did not write."""
    with explained("read", path):
        if not path.is_file():
            return path.exists()
        with path.open("rb") as file:
            return not is_own_report(file)


def refuse_foreign(paths: Sequence[Path]) -> None:
    if foreign := [str(path) for path in paths if is_foreign(path)]:
        raise CannotRunError(
            f"{' and '.join(foreign)} would be overwritten, and Spanrate did not write "
            f"{'it' if len(foreign) == 1 else 'them'}; use --force, or name another output"
        )


def is_stale(pdf: Path, in_use: Sequence[Path]) -> bool:
    """Whether this is an earlier run's PDF, and none of the files that this run uses."""
    with explained("read", pdf):
        if not pdf.is_file() or any(_is_same(pdf, path) for path in in_use):
            return False
    return not is_foreign(pdf)


def write_all(
    contents: Mapping[Path, bytes] | Iterable[tuple[Path, bytes]], remove: Sequence[Path] = ()
) -> None:
    """Write every file beside its place, and only then move them in, in order."""
    staged: list[tuple[Path, Path, Path]] = []
    try:
        for target, content in contents.items() if isinstance(contents, Mapping) else contents:
            with explained("write", target):
                real = Path(os.path.realpath(target))
                temporary = real.with_name(f".spanrate-{os.urandom(6).hex()}.tmp")
                staged.append((target, real, temporary))
                with temporary.open("xb") as file:
                    file.write(content)
                # Some network shares keep no permissions.
                with suppress(OSError):
                    shutil.copymode(real, temporary)
        for path in remove:
            with explained("remove the out-of-date", path):
                path.unlink(missing_ok=True)
        for target, real, temporary in staged:
            with explained("write", target):
                temporary.replace(real)
    finally:
        for _, _, temporary in staged:
            with suppress(OSError):
                temporary.unlink()
