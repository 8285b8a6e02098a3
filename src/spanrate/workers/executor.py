"""The one interface to all executors."""

import os
from collections.abc import Generator, Iterable
from dataclasses import dataclass
from pathlib import Path

from spanrate.workers.jobs import Answer, Item, Job, Lost, attempt


@dataclass(frozen=True, kw_only=True)
class Executor:
    """With `scheduler`, a Dask cluster. Else `jobs` processes: one a core if None, and only this
    one if 1. `parameter_defs` is an agency's folder; a cluster is sent its files."""

    jobs: int | None = None
    scheduler: str | None = None
    parameter_defs: Path | None = None

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise ValueError(f"jobs must be at least 1, not {self.jobs}")

    def map(
        self, job: Job[Item, Answer], items: Iterable[Item]
    ) -> Generator[Answer | Lost, None, None]:
        """An answer or a `Lost` for each item, in order. Items are drawn only a little ahead.

        Raises WorkersError if no work can be done. Close the generator to stop early.
        """
        if self.scheduler is not None:
            from spanrate.workers.cluster import on_cluster

            return on_cluster(job, items, self.parameter_defs, self.scheduler)
        count = self.jobs or _cores()
        if count == 1:
            return (attempt(job, item, self.parameter_defs) for item in items)
        from spanrate.workers.pool import in_pool

        return in_pool(job, items, self.parameter_defs, count)


def _cores() -> int:
    """Those that this process may use, where the system says."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1
