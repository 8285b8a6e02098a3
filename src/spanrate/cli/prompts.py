"""`spanrate` alone: a run that asks for its files."""

import sys
from contextlib import suppress
from pathlib import Path

import click

from spanrate.cli import files, rating
from spanrate.cli.screen import CannotRunError, complain, say, status_of
from spanrate.report.text import report_text
from spanrate.report.wording import clean
from spanrate.results.version import VERSION


class _EndOfInputError(Exception):
    """There are no more answers."""


def console_run(parameter_defs: Path | None) -> int:
    status = status_of(lambda: _ask_and_run(parameter_defs))
    # A window that was opened by a double click closes as soon as the program ends.
    if _is_interactive():
        with suppress(_EndOfInputError):
            _ask("Press <ENTER> to exit.")
    return status


def _is_interactive() -> bool:
    return all(stream is not None and stream.isatty() for stream in (sys.stdin, sys.stdout))


def _ask_and_run(parameter_defs: Path | None) -> int:
    say(f"Spanrate {VERSION}")
    try:
        deck, source = _ask_for_deck()
        review = _ask_yes_or_no("Review the output on screen")
        # Only the run knows whether there will be a PDF to ask about.
        run = rating.rate(deck, source, parameter_defs)
        outputs = _ask_for_outputs(deck, rating.has_pdf(run))
    except _EndOfInputError:
        raise CannotRunError("end of input; nothing was written") from None
    rating.show_messages(run.result.messages)
    report = rating.write_reports(deck, run, outputs)
    if review:
        (click.echo_via_pager if _is_interactive() else say)(
            report_text(report).replace("\f", "\n")
        )
    rating.show_outcome(run.result, report, outputs)
    return rating.exit_status(run.result)


def _ask(prompt: str) -> str:
    say(clean(prompt), end=" ")
    line = sys.stdin.readline() if sys.stdin else ""
    # Nothing echoes the end of a piped line.
    if not line or not _is_interactive():
        say()
    if not line:
        raise _EndOfInputError
    # PowerShell may start a pipe with a byte-order mark.
    return line.removeprefix("\ufeff").removeprefix("\xef\xbb\xbf").strip()


def _ask_for_path(prompt: str) -> Path | None:
    answer = _ask(prompt)
    # Explorer puts quotes around a path that is copied or dragged.
    if len(answer) > 1 and answer[0] == answer[-1] and answer[0] in "\"'":
        answer = answer[1:-1]
    return Path(answer) if answer else None


def _ask_yes_or_no(question: str) -> bool:
    while (answer := _ask(f"{question} (Y/N)?").upper()) not in ("Y", "YES", "N", "NO"):
        complain("Answer Y or N.")
    return answer.startswith("Y")


def _ask_for_deck() -> tuple[Path, bytes]:
    while True:
        if deck := _ask_for_path("Input file:"):
            try:
                return deck, files.read_deck(deck)
            except CannotRunError as error:
                complain(f"spanrate: {error}")


def _ask_for_outputs(deck: Path, with_pdf: bool) -> rating.Outputs:
    default = files.beside(deck, ".out")
    while True:
        text = _ask_for_path(f"Output file [{default}]:") or default
        outputs = rating.Outputs(text=text, with_pdf=with_pdf)
        try:
            files.check_targets(deck, outputs.paths)
            at_risk = [text] if text.exists() else []
            at_risk += [outputs.pdf] if with_pdf and files.is_foreign(outputs.pdf) else []
        except CannotRunError as error:
            complain(f"spanrate: {error}")
            continue
        if not at_risk or _ask_yes_or_no(f"Overwrite {' and '.join(map(str, at_risk))}"):
            return outputs
