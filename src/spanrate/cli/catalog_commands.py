"""`spanrate catalog` and `spanrate family`. Each imports its work only when it is called."""

from pathlib import Path

import click

from spanrate.cli.options import (
    FILE,
    chosen_defs,
    chosen_executor,
    force_option,
    jobs_option,
    parameter_defs_option,
    vehicle_option,
)

_folder_option = click.option(
    "-o", "--output", type=FILE, metavar="DIR", required=True, help="The folder to write into."
)


@click.command()
@click.argument("folder", type=FILE)
@_folder_option
@vehicle_option
@jobs_option
@force_option
@parameter_defs_option
def catalog(
    folder: Path,
    output: Path,
    vehicles: tuple[str, ...],
    jobs: int | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Make searchable rating aids from every .dat deck below FOLDER. They open at DIR/index.html.

    Exit status 1 means that some decks failed; the site lists them.
    """
    from spanrate.cli.catalog import make_catalog

    executor = chosen_executor(jobs, None, parameter_defs)
    return make_catalog(folder, output, executor, vehicles=vehicles, force=force)


@click.command()
@click.argument("template", type=FILE)
@click.argument("sizes", type=FILE)
@_folder_option
@click.option(
    "--decimal",
    type=click.Choice(["point", "comma"], case_sensitive=False),
    help="The decimal mark in SIZES, where its numbers do not show it.",
)
@force_option
@parameter_defs_option
def family(
    template: Path,
    sizes: Path,
    output: Path,
    decimal: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Fill TEMPLATE, a deck with {column} slots, once for each row of the CSV file SIZES."""
    from spanrate.cli.family import make_family

    defs = chosen_defs(parameter_defs)
    return make_family(template, sizes, output, decimal=decimal, force=force, parameter_defs=defs)
