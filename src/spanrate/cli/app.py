"""The commands and their options. Each imports its work only when it is called."""

import atexit
import gc
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

import click

from spanrate.cli.screen import RAN, say, status_of, tolerate_any_text
from spanrate.results.version import VERSION

# click would refuse an unreadable file with its own words, before the other decks are checked.
_FILE = click.Path(path_type=Path, readable=False)

_parameter_defs = click.option(
    "--parameter-defs",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Lay an agency's own limits, defaults and vehicles over the shipped ones.",
)


def _chosen_defs(after_command: Path | None) -> Path | None:
    before: Path | None = click.get_current_context().find_root().params["parameter_defs"]
    return after_command or before


@click.group(invoke_without_command=True, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="spanrate", message="%(prog)s %(version)s")
@_parameter_defs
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
@click.argument("deck", type=_FILE)
@click.option(
    "-o", "--output", type=_FILE, metavar="FILE", help="The text report. [default: DECK as .out]"
)
@click.option("--json", "json_to", metavar="FILE", help="Write JSON too; - is standard output.")
@click.option("--no-pdf", is_flag=True, help="Write no PDF beside the text report.")
@click.option("--force", is_flag=True, help="Replace files that Spanrate did not write.")
@_parameter_defs
def run(
    deck: Path,
    output: Path | None,
    json_to: str | None,
    no_pdf: bool,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    """Rate DECK and write its reports."""
    if output == Path("-"):
        raise click.UsageError("The text report needs a file; only --json takes -.")
    from spanrate.cli.rating import run_to_files

    return run_to_files(
        deck,
        output=output,
        json_to=json_to,
        pdf=not no_pdf,
        force=force,
        parameter_defs=_chosen_defs(parameter_defs),
    )


@spanrate.command()
@click.argument("decks", metavar="DECK...", type=_FILE, nargs=-1, required=True)
@_parameter_defs
def check(decks: tuple[Path, ...], parameter_defs: Path | None) -> int:
    """Look for errors in decks; rate nothing and write nothing."""
    from spanrate.cli.rating import check_decks

    return check_decks(decks, _chosen_defs(parameter_defs))


@spanrate.command()
@click.argument("program", required=False)
@click.argument("keyword", required=False)
@_parameter_defs
def commands(program: str | None, keyword: str | None, parameter_defs: Path | None) -> int:
    """List a program's commands, or describe the parameters of one."""
    from spanrate.cli.reference import command_reference

    say(command_reference(program, keyword, _chosen_defs(parameter_defs)))
    return RAN


@spanrate.command()
@_parameter_defs
def vehicles(parameter_defs: Path | None) -> int:
    """List the vehicle library."""
    from spanrate.cli.reference import vehicle_reference

    say(vehicle_reference(_chosen_defs(parameter_defs)))
    return RAN


def main(arguments: Sequence[str] | None = None) -> NoReturn:
    """Run the command line, and exit with its status."""
    tolerate_any_text()
    # A run makes many objects and few cycles: the usual collections, and the last, only cost time.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    sys.exit(status_of(lambda: spanrate.main(arguments, "spanrate", standalone_mode=False)))
