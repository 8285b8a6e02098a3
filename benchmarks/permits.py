"""The speed of permit screening over a whole state. Run with `python -m benchmarks.permits`.

The inventory is a third each of floorbeams, slabs and culverts from `benchmarks.decks`, all
different. SPANRATE_BENCHMARK_DECKS sets its size. Its index is kept in `benchmarks/.cache`, and
is done again only where the decks or the rating code have changed.
"""

import os
import random
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.decks import culverts, floorbeams, slabs
from benchmarks.timing import (
    EXAMPLES,
    SPANRATE,
    Measurement,
    median_ms,
    peak_mb,
    process_ms,
    report,
)
from spanrate import PermitIndex
from spanrate.cli.requests import read_truck
from spanrate.permit.building import build_index
from spanrate.permit.index import LiveIndex
from spanrate.workers.discovery import DeckFile
from spanrate.workers.executor import Executor

CACHE = Path(__file__).resolve().parent / ".cache"
TRUCK = EXAMPLES / "permits" / "superload.json"
GENERATORS = {"floorbeam": floorbeams.deck, "slab": slabs.deck, "culvert": culverts.deck}
STATE, ROUTE = 25_000, 200
TIMED_DECKS = 40
DECKS_A_STEP = 2_500


def inventory(count: int) -> list[DeckFile]:
    """The programs take turns, so that any first part has the same mix."""
    decks, programs = [], list(GENERATORS)
    for number in range(count):
        seed, turn = divmod(number, len(programs))
        name = f"{programs[turn]}/{seed:05d}.dat"
        path = CACHE / "decks" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(GENERATORS[programs[turn]](seed).encode())
        decks.append(DeckFile(path, name))
    return decks


def indexed(decks: Sequence[DeckFile]) -> Path:
    """Grown in steps from the latest index there is, so that an interruption loses little."""
    path, ready = CACHE / f"{len(decks)}.index", set()
    if others := list(CACHE.glob("*.index")):
        best = max(others, key=lambda other: len(current_decks(other)))
        if best != path:
            shutil.copyfile(best, path)
        ready = current_decks(path)
    waiting = [deck for deck in decks if deck.name not in ready]
    while True:
        ready.update(deck.name for deck in waiting[:DECKS_A_STEP])
        waiting = waiting[DECKS_A_STEP:]
        build_index([deck for deck in decks if deck.name in ready], path, Executor(), force=True)
        print(f"{path.name}: {len(decks) - len(waiting)} decks", file=sys.stderr)
        if not waiting:
            return path


def current_decks(path: Path) -> set[str]:
    with suppress(OSError):
        edition = LiveIndex(path).edition()
        return {
            each.file for each in edition.catalogue.structures if each.number not in edition.stale
        }
    return set()


def preparing(decks: Sequence[DeckFile]) -> Iterator[Measurement]:
    for turn, program in enumerate(GENERATORS):
        first, *sample = decks[turn :: len(GENERATORS)][: TIMED_DECKS + 1]
        with TemporaryDirectory() as folder:
            build_index([first], Path(folder, "imports"), Executor(jobs=1))
            start = time.perf_counter()
            build_index(sample, Path(folder, "timed"), Executor(jobs=1))
            each = 1000 * (time.perf_counter() - start) / len(sample)
        yield Measurement(f"permits: indexing a {program}, on one core", each, "ms")


def in_process(path: Path, decks: Sequence[DeckFile]) -> Iterator[Measurement]:
    count, truck, index = len(decks), read_truck(TRUCK), PermitIndex.open(path)
    yield Measurement(f"permits: index of {count}", path.stat().st_size / 1e6, "MB")
    again = median_ms(partial(build_index, decks, path, Executor()), 1) / 1000
    yield Measurement("permits: indexing it again, with no change", again, "s")
    yield Measurement("permits: opening it", median_ms(partial(PermitIndex.open, path), 5), "ms")

    rng, ids = random.Random(0), [deck.default_id for deck in decks]
    length = min(ROUTE, count)
    route = median_ms(lambda: index.screen(truck, route=rng.sample(ids, length)).to_dict(), 25)
    yield Measurement(f"permits: a random route of {length}, index open", route, "ms", 200)

    verdicts: Counter[str] = Counter()
    for turn, program in enumerate(GENERATORS):
        own = ids[turn :: len(GENERATORS)]
        start = time.perf_counter()
        verdicts.update(each.verdict for each in index.screen(truck, route=own).structures)
        each = 1000 * (time.perf_counter() - start) / len(own)
        yield Measurement(f"permits: screening a {program}, among {len(own)}", each, "ms")
    # An unknown structure costs nothing, and would flatter the times.
    yield Measurement("permits: verdict unknown", 100 * verdicts.pop("unknown", 0) / count, "%", 1)
    for verdict, times in verdicts.most_common():
        yield Measurement(f"permits: verdict {verdict}", 100 * times / count, "%")


def command(index: Path) -> list[str]:
    """Stops if the code has changed since indexing, since the command would then take hours."""
    call, nowhere = [*SPANRATE, "permit", str(index), str(TRUCK), "--json", "-"], CACHE / "nowhere"
    nowhere.write_text("nowhere")
    trial = subprocess.run([*call, "--route", nowhere], capture_output=True, check=True, text=True)
    if trial.stderr:
        sys.exit(trial.stderr)
    return call


def measurements() -> Iterator[Measurement]:
    decks = inventory(int(os.environ.get("SPANRATE_BENCHMARK_DECKS", STATE)))
    tenth = decks[: len(decks) // 10]
    whole, part = indexed(decks), indexed(tenth)
    yield from preparing(decks)
    yield from in_process(whole, decks)
    short, long = (process_ms(command(path), 3) / 1000 for path in (part, whole))
    name = f"permits: spanrate permit --json, {len(decks)} structures"
    yield Measurement(f"permits: spanrate permit --json, {len(tenth)} structures", short, "s")
    yield Measurement(name, long, "s", 20)
    yield Measurement(f"{name}, memory", peak_mb(command(whole)), "MB", 1500)
    yield Measurement("permits: time for ten times the structures", long / short, "times", 10)


if __name__ == "__main__":
    report(measurements())
