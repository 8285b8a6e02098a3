"""Arguments and options that several commands take."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from spanrate.workers.executor import Executor

# click would refuse an unreadable file with its own words, before the other decks are checked.
FILE = click.Path(path_type=Path, readable=False)

parameter_defs_option = click.option(
    "--parameter-defs",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Lay an agency's own limits, defaults and vehicles over the shipped ones.",
)
force_option = click.option(
    "--force", is_flag=True, help="Replace files that Spanrate did not write."
)
jobs_option = click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="How many processes to use. [default: one a core]",
)
vehicle_option = click.option(
    "--vehicle",
    "vehicles",
    metavar="NAME",
    multiple=True,
    help="Add a vehicle, NAME:LEVEL or a set to every deck. May be repeated.",
)
scheduler_option = click.option(
    "--scheduler", metavar="ADDRESS", help="Work on the Dask cluster with this scheduler."
)


def chosen_defs(after_command: Path | None) -> Path | None:
    """--parameter-defs may stand before the command or after it."""
    before: Path | None = click.get_current_context().find_root().params["parameter_defs"]
    return after_command or before


def chosen_executor(jobs: int | None, scheduler: str | None, defs: Path | None) -> "Executor":
    if jobs and scheduler:
        raise click.UsageError("Give --jobs or --scheduler, not both.")
    from spanrate.workers.executor import Executor

    return Executor(jobs=jobs, scheduler=scheduler, parameter_defs=chosen_defs(defs))
