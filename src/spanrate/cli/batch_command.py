"""`spanrate batch` and its options. It imports its work only when it is called."""

from pathlib import Path

import click

from spanrate.cli.options import (
    FILE,
    chosen_executor,
    force_option,
    jobs_option,
    parameter_defs_option,
    scheduler_option,
    vehicle_option,
)

_DEFAULT_CSV = Path("ratings.csv")


@click.command()
@click.argument("folder", type=FILE)
@click.option(
    "--csv",
    type=FILE,
    metavar="FILE",
    help=f"The ratings; - is standard output. [default: {_DEFAULT_CSV}, unless --xlsx is given]",
)
@click.option("--xlsx", type=FILE, metavar="FILE", help="A workbook, with posting and SNBI items.")
@vehicle_option
@jobs_option
@scheduler_option
@force_option
@parameter_defs_option
def batch(
    folder: Path,
    csv: Path | None,
    xlsx: Path | None,
    vehicles: tuple[str, ...],
    jobs: int | None,
    scheduler: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Rate every .dat deck below FOLDER, or one deck.

    Exit status 1 means that some decks failed; the rest were rated and written.
    """
    if xlsx == Path("-"):
        raise click.UsageError("The workbook needs a file; only --csv takes -.")
    executor = chosen_executor(jobs, scheduler, parameter_defs)
    from spanrate.cli.batch import rate_folder

    csv = csv or (None if xlsx else _DEFAULT_CSV)
    return rate_folder(folder, executor, csv=csv, xlsx=xlsx, vehicles=vehicles, force=force)
