"""The work of `spanrate catalog`."""

from collections.abc import Sequence
from contextlib import closing
from datetime import date
from pathlib import Path

from spanrate.cli.folders import added_vehicles, check_definitions, decks_below
from spanrate.cli.output_folder import OutputFolder
from spanrate.cli.screen import INPUT_ERRORS, RAN, CannotRunError, complain, say
from spanrate.inventory.catalog.entry import entry_of
from spanrate.inventory.catalog.site import FIXED_FILES, FOLDERS, HOME, Site
from spanrate.inventory.decks import rate_decks
from spanrate.inventory.seals import Seal
from spanrate.report.wording import clean
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import WorkersError
from spanrate.workers.progress import with_progress


def make_catalog(
    folder: Path, output: Path, executor: Executor, *, vehicles: Sequence[str], force: bool
) -> int:
    decks = decks_below(folder)
    check_definitions(executor.parameter_defs)
    added = added_vehicles(vehicles, executor.parameter_defs)
    site = Site(name=folder.resolve().name, made=date.today())
    target = OutputFolder(
        root=output, parts=FOLDERS, seal=Seal(command="catalog"), inputs=[folder], force=force
    )
    try:
        with closing(rate_decks(decks, entry_of, executor, vehicles=added)) as outcomes:
            texts = site.files(with_progress(outcomes, total=len(decks), label="Rating"))
            removed = target.replace(texts, expected=FIXED_FILES)
    except WorkersError as error:
        raise CannotRunError(f"{error}; nothing was written") from error

    for outcome in site.outcomes:
        if outcome.failure:
            complain(f"{outcome.deck}: {outcome.failure}")
        if outcome.twins:
            complain(f"spanrate: {outcome.deck} has the same id as {', '.join(outcome.twins)}")
    failed = sum(outcome.failure is not None for outcome in site.outcomes)
    say(f"Decks: {len(decks) - failed} rated, {failed} failed.")
    if removed:
        say(f"Out-of-date pages removed: {len(removed)}.")
    say(clean(f"Wrote {output / HOME}"))
    return INPUT_ERRORS if failed else RAN
