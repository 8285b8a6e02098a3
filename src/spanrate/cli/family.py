"""The work of `spanrate family`."""

import os
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.output_folder import OutputFolder
from spanrate.cli.screen import INPUT_ERRORS, RAN, complain, say
from spanrate.inventory.family.members import family_of
from spanrate.inventory.family.numbers import MARKS
from spanrate.inventory.family.template import read_template
from spanrate.inventory.seals import Seal
from spanrate.report.wording import clean
from spanrate.results.messages import DeckError


def make_family(
    template: Path,
    sizes: Path,
    output: Path,
    *,
    decimal: str | None,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    try:
        family = family_of(
            read_template(files.read_deck(template), str(template), parameter_defs),
            files.read_deck(sizes),
            str(sizes),
            decimal=MARKS[decimal] if decimal else None,
            parameter_defs=parameter_defs,
        )
    except DeckError as error:
        for message in error.messages:
            complain(str(message))
        say("The input has errors, so no deck was written.")
        return INPUT_ERRORS
    for message in family.warnings:
        complain(str(message))

    # Several families may share a folder, and none may take another's decks for its stale ones.
    origin = "\n".join(_way_to(source, output) for source in (template, sizes))
    seal = Seal(command="family", origin=origin)
    target = OutputFolder(root=output, seal=seal, inputs=[template, sizes], force=force)
    for path in target.replace((name, "\n".join(lines)) for name, lines in family.decks.items()):
        complain(f"spanrate: removed {path}, whose row is gone")
    count = len(family.decks)
    say(clean(f"Wrote {count} {'deck' if count == 1 else 'decks'} in {output}"))
    return RAN


def _way_to(source: Path, start: Path) -> str:
    """The same on every system, and wherever the two are moved together."""
    try:
        way = Path(os.path.relpath(source.resolve(), start.resolve()))
    except ValueError:  # They are on different drives.
        way = source.resolve()
    return way.as_posix()
