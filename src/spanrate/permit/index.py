"""Screening a truck against an index."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from os import PathLike
from pathlib import Path

from spanrate.mechanics.trucks import Truck
from spanrate.permit import records
from spanrate.permit.catalogue import Catalogue
from spanrate.permit.preparing import DeckText, Stamps, prepare
from spanrate.permit.requests import check_truck, route_of
from spanrate.permit.store import Entry, IndexFileError, Reader
from spanrate.permit.verdicts import Screening, StructureVerdict, judge, unknown
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.common.screening import Prepared, Screened, trips
from spanrate.programs.registry import load_screener
from spanrate.programs.running import run_deck
from spanrate.results.ratings import Rating
from spanrate.workers.overlay import unpacked

_AT_ONCE = 500
_DAMAGED = "its entry in the index is damaged; run spanrate index again"


class _UnknownError(Exception):
    """One structure cannot be screened. Its text is the reason."""


class Edition:
    """What one state of the index file lists."""

    def __init__(self, reader: Reader) -> None:
        self.seal = reader.seal()
        entries, definitions = reader.contents()
        self.catalogue = Catalogue(entries)
        self.parameter_defs = unpacked(definitions or None)
        stamps = Stamps(definitions)
        usable = [entry for entry in entries if not entry.problem]
        self.stale = {entry.number for entry in usable if entry.stamp != stamps.of(entry.program)}
        self.renewed: dict[int, tuple[Entry, bytes]] = {}


class PermitIndex:
    """An index made by `spanrate index`. Threads may share it, and it needs no closing.

    The file is open only during a call, and each call sees the newest whole index at that path.
    """

    def __init__(self, path: Path) -> None:
        self._path = path.absolute()
        with closing(Reader(path)) as reader:
            self._edition = Edition(reader)

    @classmethod
    def open(cls, path: str | PathLike[str]) -> "PermitIndex":
        """Raises OSError if the file cannot be read, is not an index, or is damaged."""
        return cls(Path(path))

    def screen(self, truck: Truck, route: Iterable[str] | None = None) -> Screening:
        """Over a route of structure and bridge ids, or over everything.

        Raises ValueError for an empty route or a truck beyond the limits, and OSError as `open`.
        """
        check_truck(truck)
        ids = None if route is None else route_of(route)
        with closing(Reader(self._path)) as reader:
            edition = self._current(reader)
            catalogue = edition.catalogue
            stops = catalogue.structures if ids is None else catalogue.along(ids)
            if not stops:
                raise IndexFileError(f"{self._path} holds no structures")
            structures = _Trip(reader, edition, truck).verdicts(stops)
        return Screening(truck=PermitTrip(truck=truck).name, structures=structures)

    def _current(self, reader: Reader) -> Edition:
        edition = self._edition
        if reader.seal() != edition.seal:
            self._edition = edition = Edition(reader)
        return edition


def edition_of(index: PermitIndex) -> Edition:
    """For the command line and the service; no part of the public API."""
    with closing(Reader(index._path)) as reader:
        return index._current(reader)


class _Trip:
    def __init__(self, reader: Reader, edition: Edition, truck: Truck) -> None:
        self._reader, self._edition, self._truck = reader, edition, truck

    def verdicts(self, stops: Sequence[Entry | str]) -> tuple[StructureVerdict, ...]:
        found: dict[str, StructureVerdict] = {}
        by_program = defaultdict(list)
        for stop in stops:
            if isinstance(stop, str):
                found[stop] = unknown(stop, "it is not in the index")
            elif stop.problem or not stop.program:
                found[stop.id] = unknown(stop.id, stop.problem or _DAMAGED)
            else:
                by_program[stop.program].append(stop)
        for program, entries in by_program.items():
            for first in range(0, len(entries), _AT_ONCE):
                verdicts = self._guarded(program, entries[first : first + _AT_ONCE])
                found.update((verdict.id, verdict) for verdict in verdicts)
        return tuple(found[stop if isinstance(stop, str) else stop.id] for stop in stops)

    def _guarded(self, program: str, entries: Sequence[Entry]) -> list[StructureVerdict]:
        """Whatever goes wrong with one structure, halving the batch keeps it from the others."""
        try:
            return list(self._batch(program, entries))
        except Exception as error:
            if half := len(entries) // 2:
                return self._guarded(program, entries[:half]) + self._guarded(
                    program, entries[half:]
                )
            fault = f"internal error ({type(error).__name__}: {error})"
            return [
                unknown(entries[0].id, str(error) if isinstance(error, _UnknownError) else fault)
            ]

    def _batch(self, program: str, entries: Sequence[Entry]) -> Iterator[StructureVerdict]:
        prepared = [self._prepared(entry) for entry in entries]
        answers = load_screener(program).screen(prepared, self._truck)
        for entry, each, answer in zip(entries, prepared, answers, strict=True):
            yield judge(entry.id, each, answer or self._full_runs(entry))

    def _prepared(self, entry: Entry) -> Prepared:
        stale = entry.number in self._edition.stale
        record = self._renewed(entry) if stale else self._reader.record(entry)
        if record is None:
            raise _UnknownError(_DAMAGED)
        return records.decode(record)

    def _text(self, entry: Entry) -> DeckText:
        if (source := self._reader.source(entry)) is None:
            raise _UnknownError(_DAMAGED)
        return DeckText(entry.file, source)

    def _renewed(self, entry: Entry) -> bytes:
        """Another release prepared it, so its record is not trusted; its text is."""
        renewed = self._edition.renewed
        if entry.number not in renewed:
            renewed[entry.number] = prepare(self._text(entry), self._edition.parameter_defs)
        fresh, record = renewed[entry.number]
        if fresh.problem:
            raise _UnknownError(fresh.problem)
        return record

    def _full_runs(self, entry: Entry) -> Screened:
        deck, lowest = self._text(entry), []
        for trip in trips(self._truck):
            options = RunOptions(parameter_defs=self._edition.parameter_defs, permit=trip)
            run = run_deck(deck.source, file_name=deck.file, default_id=entry.id, options=options)
            if errors := [message for message in run.result.messages if message.status == "E"]:
                raise _UnknownError(f"its deck has errors: {errors[0]}")
            lowest.append(min(run.result.ratings, key=_factor, default=None))
        plain, crawl, alone, both = map(_factor, lowest)
        factors, first = (plain, crawl, alone, both), lowest[0]
        if first is None or first.rf is None:
            return Screened(factors)
        return Screened(factors, first.member, first.effect, first.limit_state, first.x, first.fill)


def _factor(rating: Rating | None) -> float:
    return math.inf if rating is None or rating.rf is None else rating.rf
