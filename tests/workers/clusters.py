"""A real Dask scheduler and two worker processes on loopback."""

from contextlib import contextmanager

import dask
from distributed import LocalCluster


@contextmanager
def scheduler_address():
    # Each death of a worker costs a restart, so one is enough to give a task up.
    with (
        dask.config.set({"distributed.scheduler.allowed-failures": 0}),
        LocalCluster(
            n_workers=2,
            threads_per_worker=1,
            host="127.0.0.1",
            dashboard_address=None,
            scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
            silence_logs=50,
        ) as cluster,
    ):
        yield cluster.scheduler_address
