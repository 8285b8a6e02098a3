"""`spanrate run` and `spanrate check`."""

import json
import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from spanrate.cli import files
from spanrate.cli.requests import read_truck
from spanrate.cli.screen import CANNOT_RUN, INPUT_ERRORS, RAN, CannotRunError, complain, say
from spanrate.programs.common.protocol import PermitTrip, Run, RunOptions
from spanrate.programs.common.summary import summary_of
from spanrate.programs.running import check_deck, run_deck
from spanrate.report.pages import Report, lay_out
from spanrate.report.text import report_text, summary_text
from spanrate.report.wording import clean
from spanrate.results.messages import Message
from spanrate.results.result import Result


@dataclass(frozen=True, kw_only=True)
class Outputs:
    """Where a run's reports go. The PDF, if there is one, goes beside the text."""

    text: Path
    with_pdf: bool
    json: Path | None = None

    @property
    def pdf(self) -> Path:
        return files.beside(self.text, ".pdf")

    @property
    def paths(self) -> list[Path]:
        return [self.text, *[self.pdf] * self.with_pdf, *filter(None, [self.json])]


def rate(
    deck: Path, source: bytes, parameter_defs: Path | None, permit: PermitTrip | None = None
) -> Run:
    options = RunOptions(parameter_defs=parameter_defs, permit=permit)
    return run_deck(source, file_name=str(deck), default_id=deck.stem, options=options)


def has_pdf(run: Run) -> bool:
    return run.wants_pdf and run.result.status == "ok"


def run_to_files(
    deck: Path,
    *,
    output: Path | None,
    json_to: str | None,
    pdf: bool,
    truck: Path | None,
    crawl: bool,
    alone: bool,
    force: bool,
    parameter_defs: Path | None,
) -> int:
    permit = PermitTrip(truck=read_truck(truck), crawl=crawl, alone=alone) if truck else None
    run = rate(deck, files.read_deck(deck), parameter_defs, permit)
    show_messages(run.result.messages)
    outputs = Outputs(
        text=output or files.beside(deck, ".out"),
        with_pdf=pdf and has_pdf(run),
        json=None if json_to in (None, "-") else Path(json_to or ""),
    )
    files.check_targets(deck, outputs.paths)
    if truck:
        files.check_targets(truck, outputs.paths, "the truck file")
    if not force:
        files.refuse_foreign(outputs.paths)
    printed_json = _json(run.result) if json_to == "-" else None
    report = write_reports(deck, run, outputs)
    if printed_json is None:
        show_outcome(run.result, report, outputs)
    else:
        say(printed_json, end="")
    return exit_status(run.result)


def write_reports(deck: Path, run: Run, outputs: Outputs) -> Report:
    """Write the files, which the caller has checked; nothing is changed until all are made."""
    report = lay_out(run.document())
    contents = {}
    # The PDF goes first: it is the one that a viewer is likely to hold open.
    if outputs.with_pdf:
        from spanrate.report.pdf.writer import report_pdf

        contents[outputs.pdf] = report_pdf(report)
    contents[outputs.text] = report_text(report).replace("\n", os.linesep).encode()
    if outputs.json:
        contents[outputs.json] = _json(run.result).encode()
    stale = not outputs.with_pdf and files.is_stale(outputs.pdf, [deck, *contents])
    files.write_all(contents, remove=[outputs.pdf] if stale else [])
    if stale:
        complain(f"spanrate: removed {outputs.pdf}, which was from an earlier run")
    return report


def _json(result: Result) -> str:
    return json.dumps(result.to_dict(), allow_nan=False) + "\n"


def exit_status(result: Result) -> int:
    return RAN if result.status == "ok" else INPUT_ERRORS


def show_messages(messages: Iterable[Message]) -> None:
    for message in messages:
        complain(str(message))
        for line in message._guidance:
            complain(f"    {line}")


def show_outcome(result: Result, report: Report, outputs: Outputs) -> None:
    if result.status == "ok":
        say(summary_text(report.document.summary or summary_of(result)) + "\n")
    else:
        say("The deck has errors, so nothing was rated.")
    say(clean(f"Wrote {', '.join(map(str, outputs.paths))}"))


def check_decks(decks: Iterable[Path], parameter_defs: Path | None) -> int:
    """Check every deck, even after one that cannot be read, and return the worst status."""
    worst = RAN
    for deck in decks:
        try:
            source = files.read_deck(deck)
        except CannotRunError as error:
            complain(f"spanrate: {error}")
            worst = CANNOT_RUN
            continue
        options = RunOptions(parameter_defs=parameter_defs)
        messages = check_deck(source, file_name=str(deck), options=options)
        show_messages(messages)
        errors = sum(message.status == "E" for message in messages)
        warnings = len(messages) - errors
        say(clean(f"{deck}: {_counted(errors, 'error')}, {_counted(warnings, 'warning')}"))
        worst = max(worst, INPUT_ERRORS if errors else RAN)
    return worst


def _counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"
