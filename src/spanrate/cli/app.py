"""The commands and their options. Each imports its work only when it is called."""

import atexit
import gc
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

import click

from spanrate.cli import batch_command, catalog_commands, permit_commands
from spanrate.cli.options import FILE, chosen_defs, force_option, parameter_defs_option
from spanrate.cli.screen import RAN, say, status_of, tolerate_any_text
from spanrate.results.version import VERSION


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="spanrate", message="%(prog)s %(version)s")
@parameter_defs_option
def spanrate(parameter_defs: Path | None) -> int:
    """Rate bridges from their input decks. With no command, ask for the files to use.

    Exit status: 0 it ran, whatever the ratings; 1 the input has errors; 2 the call is wrong, or a
    file cannot be read or written.
    """
    if click.get_current_context().invoked_subcommand:
        return RAN
    from spanrate.cli.prompts import console_run

    return console_run(parameter_defs)


@spanrate.command()
@click.argument("deck", type=FILE)
@click.option(
    "-o", "--output", type=FILE, metavar="FILE", help="The text report. [default: DECK as .out]"
)
@click.option("--json", "json_to", metavar="FILE", help="Write JSON too; - is standard output.")
@click.option("--no-pdf", is_flag=True, help="Write no PDF beside the text report.")
@click.option(
    "--truck", type=FILE, metavar="TRUCK", help="Rate this permit truck, not the deck's live loads."
)
@click.option("--crawl", is_flag=True, help="With --truck: no dynamic allowance.")
@click.option("--alone", is_flag=True, help="With --truck: no other vehicle on the structure.")
@force_option
@parameter_defs_option
def run(
    deck: Path,
    output: Path | None,
    json_to: str | None,
    no_pdf: bool,
    truck: Path | None,
    crawl: bool,
    alone: bool,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Rate DECK and write its reports."""
    if output == Path("-"):
        raise click.UsageError("The text report needs a file; only --json takes -.")
    if (crawl or alone) and truck is None:
        raise click.UsageError("--crawl and --alone need --truck.")
    from spanrate.cli.rating import run_to_files

    return run_to_files(
        deck,
        output=output,
        json_to=json_to,
        pdf=not no_pdf,
        truck=truck,
        crawl=crawl,
        alone=alone,
        force=force,
        parameter_defs=chosen_defs(parameter_defs),
    )


@spanrate.command()
@click.argument("decks", metavar="DECK...", type=FILE, nargs=-1, required=True)
@parameter_defs_option
def check(decks: tuple[Path, ...], parameter_defs: Path | None) -> int:
    """Look for errors in decks; rate nothing and write nothing."""
    from spanrate.cli.rating import check_decks

    return check_decks(decks, chosen_defs(parameter_defs))


@spanrate.command()
@click.argument("program", required=False)
@click.argument("keyword", required=False)
@parameter_defs_option
def commands(program: str | None, keyword: str | None, parameter_defs: Path | None) -> int:
    """List a program's commands, or describe the parameters of one."""
    from spanrate.cli.reference import command_reference

    say(command_reference(program, keyword, chosen_defs(parameter_defs)))
    return RAN


@spanrate.command()
@parameter_defs_option
def vehicles(parameter_defs: Path | None) -> int:
    """List the vehicle library."""
    from spanrate.cli.reference import vehicle_reference

    say(vehicle_reference(chosen_defs(parameter_defs)))
    return RAN


@spanrate.command()
@click.argument("program")
def new(program: str) -> int:
    """Print a commented deck to start from. PROGRAM is floorbeam, slab or culvert."""
    from spanrate.cli.reference import starter

    say(starter(program), end="")
    return RAN


spanrate.add_command(batch_command.batch)
spanrate.add_command(catalog_commands.catalog)
spanrate.add_command(catalog_commands.family)
spanrate.add_command(permit_commands.index)
spanrate.add_command(permit_commands.permit)
spanrate.add_command(permit_commands.serve)


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command line, and exit with its status."""
    tolerate_any_text()
    # A run makes many objects and few cycles: the usual collections, and the last, only cost time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    sys.exit(status_of(lambda: spanrate.main(arguments, "spanrate", standalone_mode=False)))
