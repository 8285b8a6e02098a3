"""What every executor is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Item = TypeVar("Item")
Answer = TypeVar("Answer")

# Called with an item and the agency's definitions folder as that worker sees it. It must be a
# module's own function, or a `functools.partial` of one, and must read no file of the caller's.
Job = Callable[[Item, Path | None], Answer]


@dataclass(frozen=True)
class Lost:
    """Stands in for the answer to an item whose job raised an error, or whose worker died."""

    reason: str


class WorkersError(Exception):
    """No work can be done at all. Its text is for the user."""


WORKER_DIED = Lost("the worker stopped while it was working on this")


def attempt(job: Job[Item, Answer], item: Item, parameter_defs: Path | None) -> Answer | Lost:
    try:
        return job(item, parameter_defs)
    except Exception as error:
        return Lost(f"internal error ({type(error).__name__}: {error})")
