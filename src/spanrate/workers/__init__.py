"""One way to do many independent jobs: in this process, on all cores, or on a Dask cluster."""
