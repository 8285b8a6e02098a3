"""The work of `spanrate batch`."""

import io
import os
import sys
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from tempfile import gettempdir

from spanrate.cli import files
from spanrate.cli.folders import added_vehicles, check_definitions, decks_below, refuse_deck
from spanrate.cli.screen import INPUT_ERRORS, RAN, CannotRunError, complain, say
from spanrate.inventory.batch.csv_file import ratings_csv
from spanrate.inventory.batch.digest import Rated, digest_of, is_low, twin_note
from spanrate.inventory.decks import rate_decks, with_twins
from spanrate.programs.common.model import AddedVehicle
from spanrate.report.wording import clean
from spanrate.workers.discovery import DeckFile
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WorkersError
from spanrate.workers.progress import with_progress

_STANDARD_OUTPUT = Path("-")


def rate_folder(
    folder: Path,
    executor: Executor,
    *,
    csv: Path | None,
    xlsx: Path | None,
    vehicles: Sequence[str],
    force: bool,
) -> int:
    decks = decks_below(folder)
    printed = csv == _STANDARD_OUTPUT
    outputs = [path for path in (None if printed else csv, xlsx) if path]
    check = partial(_check_outputs, folder, decks, outputs, force)
    check()
    check_definitions(executor.parameter_defs)
    rated = _rate(decks, executor, added_vehicles(vehicles, executor.parameter_defs))
    for deck in rated:
        if deck.failure:
            complain(f"{deck.deck}: {deck.failure}")
        for note in twin_note(deck):
            complain(f"spanrate: {note}")

    contents = {}
    if printed:
        _print_csv(ratings_csv(rated))
    elif csv:
        contents[csv] = ratings_csv(rated)
    if xlsx:
        from spanrate.inventory.batch.workbook import ratings_workbook

        # With thousands of decks, this takes long enough to look like a hang.
        if sys.stderr is not None and sys.stderr.isatty():
            complain(f"Writing {xlsx}")
        with files.explained("write", xlsx):
            contents[xlsx] = ratings_workbook(rated)
    _write(contents, check)
    _show(rated, outputs, complain if printed else say)
    return INPUT_ERRORS if any(deck.failure for deck in rated) else RAN


def _check_outputs(
    folder: Path, decks: Sequence[DeckFile], outputs: Sequence[Path], force: bool
) -> None:
    for output in outputs:
        refuse_deck(output, decks)
    files.check_targets(folder, outputs)
    if not force:
        files.refuse_foreign(outputs)
    for output in outputs:
        # A folder that takes no new file should show now, and not after an hour's work.
        probe = Path(os.path.realpath(output)).with_name(f".spanrate-{os.urandom(6).hex()}.tmp")
        with files.explained("write", output):
            probe.touch(exist_ok=False)
            probe.unlink()


def _rate(
    decks: Sequence[DeckFile], executor: Executor, added: Sequence[AddedVehicle]
) -> list[Rated]:
    try:
        with closing(rate_decks(decks, digest_of, executor, vehicles=added)) as outcomes:
            return with_twins(with_progress(outcomes, total=len(decks), label="Rating"))
    except WorkersError as error:
        raise CannotRunError(f"{error}; nothing was written") from error


def _print_csv(content: bytes) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="")
    say(content.decode(), end="")


def _write(contents: Mapping[Path, bytes], check: Callable[[], None]) -> None:
    """An output may have been opened in Excel, or saved over, while the decks were rated."""
    try:
        check()
        files.write_all(contents)
    except CannotRunError as error:
        mark = os.urandom(3).hex()
        for place in (None, Path(gettempdir())):
            spares = {
                (place or path.parent) / f"{path.stem}-{mark}{path.suffix}": content
                for path, content in contents.items()
            }
            with suppress(CannotRunError):
                files.write_all(spares)
                break
        else:
            raise
        kept = " and ".join(map(str, spares))
        raise CannotRunError(f"{error}. The results are kept in {kept}") from error


def _show(rated: Sequence[Rated], outputs: Sequence[Path], show: Callable[[str], None]) -> None:
    digests = [deck.value for deck in rated if deck.value]
    low = sum(any(is_low(rating.rf) for rating in digest.ratings) for digest in digests)
    posting = Counter(digest.posting.status for digest in digests)
    failed = len(rated) - len(digests)
    show(f"Decks: {len(digests)} rated, {failed} failed; {low} with a rating below 1.0.")
    counts = (f"{posting[word]} {word}" for word in ("required", "undetermined", "not needed"))
    show(f"Posting, by deck: {', '.join(counts)}.")
    if any(digest.posting.member_only for digest in digests):
        show("A floorbeam's values are a member's, not its bridge's.")
    if outputs:
        show(clean(f"Wrote {', '.join(map(str, outputs))}"))
