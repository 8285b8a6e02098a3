"""The permit commands and their options. Each imports its work only when it is called."""

from pathlib import Path

import click

from spanrate.cli.options import (
    FILE,
    chosen_defs,
    chosen_executor,
    force_option,
    jobs_option,
    parameter_defs_option,
    scheduler_option,
)


@click.command()
@click.argument("folder", type=FILE)
@click.option("-o", "--output", type=FILE, metavar="INDEX", required=True, help="The index file.")
@jobs_option
@scheduler_option
@click.option(
    "--force",
    is_flag=True,
    help="Replace a file that is not an index; let an index lose many decks, or its definitions.",
)
@parameter_defs_option
def index(
    folder: Path,
    output: Path,
    jobs: int | None,
    scheduler: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Prepare every deck below FOLDER for permit screening.

    Only decks that have changed are done again. Exit status 1 means that the index was written,
    but that some of its structures will be screened as unknown.
    """
    executor = chosen_executor(jobs, scheduler, parameter_defs)
    from spanrate.cli.indexing import index_folder

    return index_folder(folder, output, executor, force=force)


@click.command()
@click.argument("index_file", metavar="INDEX", type=FILE)
@click.argument("truck", type=FILE)
@click.option(
    "--route", type=FILE, metavar="FILE", help="Structure or bridge ids, one a line. [default: all]"
)
@click.option("--json", "json_to", metavar="FILE", help="Write JSON too; - is standard output.")
@force_option
@parameter_defs_option
def permit(
    index_file: Path,
    truck: Path,
    route: Path | None,
    json_to: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Screen a truck over a route. The exit status is 0 whatever the verdict."""
    from spanrate.cli.permits import screen_truck

    definitions = chosen_defs(parameter_defs)
    return screen_truck(
        index_file, truck, route, json_to=json_to, force=force, parameter_defs=definitions
    )


@click.command()
@click.argument("index_file", metavar="INDEX", type=FILE)
@click.option(
    "--host",
    default="127.0.0.1",
    show_default=True,
    metavar="H",
    help="Any address but loopback needs a token in SPANRATE_TOKEN.",
)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    metavar="P",
    help="0 takes any free port.",
)
@parameter_defs_option
def serve(index_file: Path, host: str, port: int, parameter_defs: Path | None) -> int:
    """Screen trucks and rate decks over HTTP, until Ctrl-C."""
    from spanrate.cli.serving import serve_index

    return serve_index(index_file, host, port, chosen_defs(parameter_defs))
