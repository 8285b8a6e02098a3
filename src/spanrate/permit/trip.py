"""One truck over a list of structures. Whatever goes wrong with one makes only it `unknown`."""

import math
import time
from collections import defaultdict
from collections.abc import Sequence

from spanrate.mechanics.trucks import Truck
from spanrate.permit import records
from spanrate.permit.edition import Edition
from spanrate.permit.preparing import DeckText, prepare
from spanrate.permit.store import Entry, Reader
from spanrate.permit.verdicts import StructureVerdict, judge, unknown
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import Prepared, Screened, trips
from spanrate.programs.registry import load_screener
from spanrate.programs.running import run_deck
from spanrate.results.ratings import Rating

_AT_ONCE = 500
_MEND = "run spanrate index again"
_DAMAGED = f"its entry in the index is damaged; {_MEND}"

_Loaded = tuple[Entry, Prepared]


class _UnknownError(Exception):
    """One structure cannot be screened. Its text is the reason."""


class Trip:
    """Once `patience` seconds have gone by, it starts no more preparing and no more full runs."""

    def __init__(self, reader: Reader, edition: Edition, truck: Truck, patience: float) -> None:
        self._reader, self._edition, self._truck = reader, edition, truck
        self._deadline = time.monotonic() + patience
        self._found: dict[str, StructureVerdict] = {}

    def verdicts(self, stops: Sequence[Entry | str]) -> tuple[StructureVerdict, ...]:
        waiting: dict[str, list[_Loaded]] = defaultdict(list)
        for stop in stops:
            if isinstance(stop, str):
                self._found[stop] = unknown(stop, "it is not in the index")
                continue
            try:
                program, prepared = self._load(stop)
            except Exception as error:
                self._give_up(stop, error)
                continue
            waiting[program].append((stop, prepared))
            if len(waiting[program]) == _AT_ONCE:
                self._screen(program, waiting.pop(program))
        for program, batch in waiting.items():
            self._screen(program, batch)
        return tuple(self._found[stop if isinstance(stop, str) else stop.id] for stop in stops)

    def _give_up(self, entry: Entry, error: Exception) -> None:
        fault = f"internal error ({type(error).__name__}: {error})"
        reason = str(error) if isinstance(error, _UnknownError) else fault
        self._found[entry.id] = unknown(entry.id, reason)

    def _screen(self, program: str, batch: Sequence[_Loaded]) -> None:
        try:
            answers = load_screener(program).screen([each for _, each in batch], self._truck)
            pairs = list(zip(batch, answers, strict=True))
        except Exception as error:
            # Halving finds the structure at fault.
            if half := len(batch) // 2:
                self._screen(program, batch[:half])
                self._screen(program, batch[half:])
            else:
                self._give_up(batch[0][0], error)
            return
        for (entry, prepared), answer in pairs:
            try:
                self._found[entry.id] = judge(entry.id, prepared, answer or self._full_runs(entry))
            except Exception as error:
                self._give_up(entry, error)

    def _load(self, entry: Entry) -> tuple[str, Prepared]:
        record: bytes | None
        if entry.number in self._edition.stale:
            entry, record = self._renewed(entry)
        else:
            record = self._reader.record(entry)
        if entry.problem or entry.program is None or record is None:
            raise _UnknownError(entry.problem or _DAMAGED)
        return entry.program, records.decode(record)

    def _text(self, entry: Entry, too_late: str) -> DeckText:
        if time.monotonic() >= self._deadline:
            raise _UnknownError(too_late)
        if (source := self._reader.source(entry)) is None:
            raise _UnknownError(_DAMAGED)
        return DeckText(entry.file, source)

    def _renewed(self, entry: Entry) -> tuple[Entry, bytes]:
        """Another release prepared it, so its record is not trusted; its text is."""
        renewed = self._edition.renewed
        if entry.number not in renewed:
            too_late = f"it is stale, and there was no time to prepare it again; {_MEND}"
            renewed[entry.number] = prepare(
                self._text(entry, too_late), self._edition.parameter_defs
            )
        fresh, record = renewed[entry.number]
        if not fresh.problem and (fresh.id, fresh.bridge) != (entry.id, entry.bridge):
            raise _UnknownError(f"this release reads other names from its deck; {_MEND}")
        return fresh, record

    def _full_runs(self, entry: Entry) -> Screened:
        deck = self._text(entry, "this truck needs full runs here, and there was no time for them")
        lowest = []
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
