"""Envelopes of one truck on a three-span beam, beside civilpy's and pycba's.

pycba is under the AGPL, so the peers live in a virtual environment of their own and run in another
process. The first run installs them, which needs a package index. Times are CPU time on one thread.
"""

import json
import os
import statistics
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks.timing import Measurement

_ROOT = Path(__file__).resolve().parent.parent
_ENVIRONMENT = _ROOT / ".cache" / "peers"
_PEERS = ("civilpy==0.6.1", "pycba==1.0.2")
# All that their beam modules import. civilpy's other dependencies are large and play no part.
_NEEDED = (f"numpy=={np.__version__}", "scipy", "matplotlib")
_ROUNDS = 3
_LEAST_LEAD = 20


def measurements() -> Iterator[Measurement]:
    peers = _peers_python()
    pythons = {"spanrate": Path(sys.executable), "civilpy": peers, "pycba": peers}
    # Taking turns spreads any other load on the machine over all three.
    rounds = [
        {name: _timed(python, name) for name, python in pythons.items()} for _ in range(_ROUNDS)
    ]
    taken = {name: statistics.median(each[name]["ms"] for each in rounds) for name in pythons}
    for name, found in rounds[0].items():
        yield Measurement(
            f"{name}: build the beam, envelope the truck both ways", taken[name], "ms"
        )
        yield Measurement(f"{name}: largest moment", found["moment_max"], "kip-ft", digits=5)
        yield Measurement(f"{name}: smallest moment", found["moment_min"], "kip-ft", digits=5)
        yield Measurement(f"{name}: largest shear", found["shear"], "kip", digits=5)
    for name, target in (("civilpy", 1 / _LEAST_LEAD), ("pycba", None)):
        label = (
            f"spanrate's time over {name}'s ({taken[name] / taken['spanrate']:.0f} times faster)"
        )
        yield Measurement(label, taken["spanrate"] / taken[name], "", target)


def _timed(python: Path, name: str) -> dict[str, float]:
    done = subprocess.run(
        [python, "-m", "benchmarks.peer_runs", name],
        cwd=_ROOT,
        env=os.environ | {"MPLBACKEND": "agg", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"},
        check=True,
        stdout=subprocess.PIPE,
    )
    return dict(json.loads(done.stdout))


def _peers_python() -> Path:
    python = _ENVIRONMENT / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    record, wanted = _ENVIRONMENT / "installed.txt", "\n".join((sys.version, *_PEERS, *_NEEDED))
    if not record.exists() or record.read_text(encoding="utf-8") != wanted:
        subprocess.run([sys.executable, "-m", "venv", "--clear", _ENVIRONMENT], check=True)
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        subprocess.run([*install, *_NEEDED], check=True)
        subprocess.run([*install, "--no-deps", *_PEERS], check=True)
        record.write_text(wanted, encoding="utf-8")
    return python
