"""A progress bar for a person at a terminal, and nothing for a log file."""

import sys
from collections.abc import Iterable, Iterator

from spanrate.workers.jobs import Item


def with_progress(items: Iterable[Item], *, total: int, label: str) -> Iterator[Item]:
    """The same items; the bar goes to standard error, and is cleared at the end."""
    if sys.stderr is None or not sys.stderr.isatty():
        return iter(items)
    from rich.console import Console
    from rich.progress import track

    return iter(track(items, label, total=total, console=Console(stderr=True), transient=True))
