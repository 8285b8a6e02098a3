"""What the user sees, and how the program ends: with a status, never with a traceback."""

import errno
import io
import os
import sys
from collections.abc import Callable
from typing import TextIO

import click

RAN = 0
INPUT_ERRORS = 1
CANNOT_RUN = 2

DEBUG_VARIABLE = "SPANRATE_DEBUG"

# Windows reports a closed pipe as an invalid argument.
_READER_HAS_LEFT = (errno.EPIPE, errno.EINVAL)


class CannotRunError(Exception):
    """A wrong call, or a file that cannot be read or written. Its text is for the user."""


class InputError(Exception):
    """An input file other than a deck has an error. Its text is the whole message."""


def tolerate_any_text() -> None:
    """Keep a character that the console's code page lacks from ending the run."""
    for stream, errors in (
        (sys.stdin, "surrogateescape"),
        (sys.stdout, "replace"),
        (sys.stderr, "replace"),
    ):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=errors)


def say(text: str = "", end: str = "\n") -> None:
    """Write to standard output. A reader that has left, as `head` does, is no fault."""
    error = _write(sys.stdout, text + end)
    if error and error.errno not in _READER_HAS_LEFT:
        raise CannotRunError(f"cannot write to standard output: {error.strerror}")


def complain(text: str) -> None:
    """Write one line to standard error, with nothing in it that a terminal would obey."""
    _write(sys.stderr, "".join(char if char.isprintable() else "?" for char in text) + "\n")


def _write(stream: TextIO | None, text: str) -> OSError | None:
    if stream is None:
        return None
    try:
        stream.write(text)
        stream.flush()
    except OSError as error:
        # Python flushes the stream again as it exits, and would then print the error.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return error
    return None


def status_of(action: Callable[[], int]) -> int:
    """Do something, and turn whatever stops it into a message and an exit status."""
    try:
        return action()
    except click.ClickException as error:
        error.show()
    except InputError as error:
        complain(str(error))
        return INPUT_ERRORS
    except CannotRunError as error:
        complain(f"spanrate: {error}")
    except (click.Abort, KeyboardInterrupt):
        complain("spanrate: cancelled")
    except Exception as error:
        if os.environ.get(DEBUG_VARIABLE):
            raise
        complain(f"spanrate: internal error ({type(error).__name__}: {error})")
        complain("No rating was made, and any report on disk is from an earlier run.")
        complain(f"To report this, set {DEBUG_VARIABLE}=1, run again and send the traceback.")
    return CANNOT_RUN
