"""Work on a dask.distributed cluster. Items and the agency's files travel with the tasks."""

import logging
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import CancelledError
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, Generic

from spanrate.workers.jobs import WORKER_DIED, Answer, Item, Job, Lost, WorkersError, attempt
from spanrate.workers.overlay import Files, definition_files, release, unpacked

_CONNECT_SECONDS = 10
_SECONDS_WITHOUT_WORKERS = 60
_POLL_SECONDS = 2
_AHEAD_PER_THREAD = 32


def _task(job: Job[Item, Answer], files: Files | None, wanted: str, item: Item) -> Answer | Lost:
    if (found := release()) != wanted:
        raise WorkersError(f"a worker has Spanrate {found}, but this machine has {wanted}")
    return attempt(job, item, unpacked(files))


def on_cluster(
    job: Job[Item, Answer], items: Iterable[Item], parameter_defs: Path | None, address: str
) -> Generator[Answer | Lost, None, None]:
    try:
        import distributed
    except ImportError as error:
        raise WorkersError(
            "a scheduler needs the extra [cluster]: pip install distributed"
        ) from error
    try:
        files = None if parameter_defs is None else definition_files(parameter_defs)
    except OSError as error:
        raise WorkersError(f"cannot read {parameter_defs}: {error.strerror}") from error
    # Dask would print a traceback beside each failure that is reported below.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    connect: Callable[..., Any] = distributed.Client
    try:
        client = connect(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise WorkersError(f"cannot reach a Dask scheduler at {address}: {error}") from error
    with client:
        yield from _Session(client, partial(_task, job, files, release())).answers(items)


class _Session(Generic[Item, Answer]):
    def __init__(self, client: Any, task: Callable[[Item], Answer | Lost]) -> None:
        self._client, self._task = client, task

    def answers(self, items: Iterable[Item]) -> Generator[Answer | Lost, None, None]:
        waiting = iter(items)
        running: deque[tuple[Item, Any]] = deque()
        room, counted = 0, float("-inf")
        while True:
            if time.monotonic() - counted > _POLL_SECONDS:
                room, counted = _AHEAD_PER_THREAD * max(self._threads(), 1), time.monotonic()
            more = islice(waiting, max(room - len(running), 0))
            running.extend((item, self._submit(item)) for item in more)
            if not running:
                return
            item, future = running.popleft()
            answer = self._answer(future)
            if answer is WORKER_DIED:
                # Dask blames every task that a dead worker held. Alone, only the guilty one fails.
                for _, other in running:
                    self._answer(other)
                answer = self._answer(self._submit(item))
            yield answer

    def _submit(self, item: Item) -> Any:
        # Bound beforehand, or Dask would look for tasks inside the item's lists and tuples.
        return self._client.submit(partial(self._task, item), pure=False)

    def _threads(self) -> int:
        try:
            return sum(self._client.nthreads().values())
        except (OSError, RuntimeError, AttributeError) as error:
            raise WorkersError("the Dask scheduler no longer answers") from error

    def _answer(self, future: Any) -> Answer | Lost:
        from distributed import KilledWorker

        staffed = time.monotonic()
        while True:
            try:
                answer: Answer | Lost = future.result(timeout=_POLL_SECONDS)
            except KilledWorker:
                return WORKER_DIED
            except TimeoutError:
                if self._threads():
                    staffed = time.monotonic()
                elif time.monotonic() - staffed > _SECONDS_WITHOUT_WORKERS:
                    raise WorkersError("the Dask scheduler has no workers") from None
            except WorkersError:
                raise
            except CancelledError as error:
                raise WorkersError("the Dask scheduler went away, or cancelled the work") from error
            except Exception as error:
                cause = f"{type(error).__name__}: {error}"
                raise WorkersError(f"the Dask cluster could not do the work ({cause})") from error
            else:
                return answer
