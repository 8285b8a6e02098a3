"""A pool of processes in which a death costs one item.

The standard library's pools give up every pending item when one worker dies, and their workers
outlive a parent that is killed. Here each worker has one item and one pipe, and ends with the pipe.
"""

import gc
import multiprocessing
import os
import signal
from collections.abc import Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from pathlib import Path
from typing import Any

from spanrate.workers.jobs import WORKER_DIED, Answer, Item, Job, Lost, attempt

_AHEAD_PER_WORKER = 256  # One slow deck can outlast a hundred others.
_MOST_WORKERS = 60  # Windows cannot wait on many more pipes at once.
_THREAD_LIMITS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")


def _serve(pipe: Any, job: Job[Item, Answer], parameter_defs: Path | None) -> None:
    # Ctrl-C reaches every process of the console; the parent deals with it.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A job makes many objects and few cycles, so the usual collections only cost time.
    gc.set_threshold(50_000)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(attempt(job, pipe.recv(), parameter_defs))


@contextmanager
def _one_thread_each() -> Iterator[None]:
    """A new process inherits these, so that numpy does not start a thread a core in each."""
    added = [name for name in _THREAD_LIMITS if name not in os.environ]
    os.environ.update(dict.fromkeys(added, "1"))
    try:
        yield
    finally:
        for name in added:
            os.environ.pop(name, None)


class _Worker:
    def __init__(self, job: Job[Item, Answer], parameter_defs: Path | None) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process = context.Process(
            target=_serve, args=(theirs, job, parameter_defs), daemon=True
        )
        with _one_thread_each():
            self.process.start()
        theirs.close()

    def stop(self) -> None:
        self.pipe.close()
        self.process.terminate()
        self.process.join()


def in_pool(
    job: Job[Item, Answer], items: Iterable[Item], parameter_defs: Path | None, count: int
) -> Generator[Answer | Lost, None, None]:
    count, waiting = min(count, _MOST_WORKERS), enumerate(items)
    idle: list[_Worker] = []
    busy: dict[Any, tuple[_Worker, int]] = {}
    done: dict[int, Answer | Lost] = {}
    due = 0
    try:
        while True:
            while len(busy) < count and len(done) < count * _AHEAD_PER_WORKER:
                if (entry := next(waiting, None)) is None:
                    break
                worker = idle.pop() if idle else _Worker(job, parameter_defs)
                busy[worker.pipe] = worker, entry[0]
                # A dead worker is noticed below, when its pipe is read.
                with suppress(OSError):
                    worker.pipe.send(entry[1])
            if due not in done and not busy:
                return
            for pipe in wait(list(busy), 0 if due in done else None) if busy else ():
                worker, number = busy[pipe]
                try:
                    done[number] = worker.pipe.recv()
                    idle.append(worker)
                except (EOFError, OSError):
                    done[number] = WORKER_DIED
                    worker.stop()
                del busy[pipe]
                # Hand out more work before the caller takes its time over an answer.
                break
            else:
                yield done.pop(due)
                due += 1
    finally:
        for worker in (*idle, *(worker for worker, _ in busy.values())):
            worker.stop()
