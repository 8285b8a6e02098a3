"""`python -m benchmarks [NAME ...]` runs the named modules, or all of them."""

import sys
from importlib import import_module

from benchmarks.timing import report

for name in sys.argv[1:] or ("floorbeam", "slab", "culvert", "peers", "permits", "batch"):
    report(import_module(f"benchmarks.{name}").measurements())
