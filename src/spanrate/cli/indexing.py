"""`spanrate index`."""

from collections.abc import Sequence
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.folders import decks_below, refuse_deck
from spanrate.cli.screen import INPUT_ERRORS, RAN, CannotRunError, complain, say
from spanrate.permit.building import DoubtfulChangeError, Tally, build_index
from spanrate.permit.store import FORMAT, format_of
from spanrate.report.wording import clean
from spanrate.results.messages import DeckError
from spanrate.workers.discovery import DeckFile
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WorkersError


def index_folder(folder: Path, output: Path, executor: Executor, *, force: bool) -> int:
    decks = decks_below(folder)
    _check_output(output, decks, force)
    try:
        tally = build_index(decks, output, executor, force=force)
    except DeckError as error:
        for message in error.messages:
            complain(str(message))
        return INPUT_ERRORS
    except DoubtfulChangeError as error:
        raise CannotRunError(f"{error}; if that is right, use --force") from error
    except WorkersError as error:
        raise CannotRunError(f"{error}; {output} was not changed") from error
    except OSError as error:
        with files.explained("write", output):
            raise error
    return _show(tally, output)


def _check_output(output: Path, decks: Sequence[DeckFile], force: bool) -> None:
    refuse_deck(output, decks)
    files.check_targets(decks[0].path.parent, [output])
    with files.explained("read", output):
        if not output.exists() or (found := format_of(output)) == FORMAT:
            return
    if not force:
        what = "not a permit index" if found is None else f"an index in another format ({found})"
        raise CannotRunError(f"{output} is {what}; use --force, or name another output")


def _show(tally: Tally, output: Path) -> int:
    for entry in tally.dropped:
        part = "" if entry.bridge == entry.id else f", so bridge {entry.bridge} no longer has it"
        complain(f"spanrate: dropped {entry.id} ({entry.file}){part}")
    structures = tally.catalogue.structures
    unusable = [entry for entry in structures if entry.problem]
    for entry in unusable:
        complain(f"spanrate: {entry.id} is unknown: {entry.problem}")
    if unplaced := [entry.file for entry in tally.catalogue.unplaced]:
        complain(
            "spanrate: no route that names a bridge id can pass until these are mended or"
            f" removed: {', '.join(unplaced)}"
        )
    if tally.stale:
        complain(
            f"spanrate: workers with other code than this installation's prepared {tally.stale} of"
            " the decks, so screening here will prepare them again"
        )
    say(f"Decks: {tally.prepared} prepared, {tally.kept} unchanged, {len(tally.dropped)} dropped.")
    say(f"Structures: {len(structures) - len(unusable)} ready, {len(unusable)} unknown.")
    say(clean(f"Wrote {output}"))
    return INPUT_ERRORS if unusable else RAN
