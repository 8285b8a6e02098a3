"""Installs Spanrate away from the checkout and rates each starter deck with it.

`python -m tools.check_package [wheel] [sdist] [git]` checks those named, or all three. The git
route installs the last commit. It needs the `build` package.
"""

import json
import os
import subprocess
import sys
import venv
from pathlib import Path
from tempfile import TemporaryDirectory

from spanrate.programs.registry import PROGRAMS

ROOT = Path(__file__).resolve().parent.parent


def check(route: str) -> None:
    with TemporaryDirectory() as scratch:
        # Users' folders have spaces and accents.
        folder = Path(scratch, "mes ponts é")
        venv.create(folder / "env")
        python = folder / "env" / ("Scripts" if os.name == "nt" else "bin") / "python"
        pip = [sys.executable, "-m", "pip", "--python", str(python), "install", "--quiet"]
        subprocess.run([*pip, "--no-compile", _source(route, Path(scratch))], check=True)
        _use(python, folder)
    print(f"{route}: installs, and rates {', '.join(PROGRAMS)}")


def _source(route: str, scratch: Path) -> str:
    if route == "git":
        return f"git+{ROOT.as_uri()}"
    build = [sys.executable, "-m", "build", f"--{route}", "--outdir", str(scratch / "dist")]
    subprocess.run([*build, str(ROOT)], check=True, stdout=subprocess.DEVNULL)
    [made] = (scratch / "dist").iterdir()
    return str(made)


def _use(python: Path, folder: Path) -> None:
    def spanrate(*arguments: str) -> bytes:
        command = [str(python), "-I", "-m", "spanrate", *arguments]
        return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE).stdout

    (folder / "decks").mkdir()
    for program in PROGRAMS:
        deck = folder / "decks" / f"{program}.dat"
        deck.write_bytes(spanrate("new", program))
        result = json.loads(spanrate("run", str(deck), "--json", "-"))
        if not result["ratings"] or not deck.with_suffix(".pdf").is_file():
            raise SystemExit(f"the {program} starter gave no ratings, or no PDF")
    spanrate("batch", "decks", "--xlsx", "ratings.xlsx", "--jobs", "2")
    spanrate("catalog", "decks", "-o", "site")
    spanrate("index", "decks", "-o", "decks.index", "--jobs", "1")
    if not list(folder.glob("env/**/spanrate/schemas/result-1.json")):
        raise SystemExit("the result's schema is missing")


if __name__ == "__main__":
    for name in sys.argv[1:] or ("wheel", "sdist", "git"):
        check(name)
