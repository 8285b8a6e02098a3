"""Rating every deck of an inventory on the workers, and keeping what is wanted of each run."""

from collections import defaultdict
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Generic, TypeVar

from spanrate.programs.common.model import AddedVehicle
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.naming import Names, read_names
from spanrate.programs.running import identify_deck, run_deck
from spanrate.results.messages import Message
from spanrate.workers.discovery import DeckFile, UnreadableError
from spanrate.workers.executor import Executor
from spanrate.workers.jobs import Lost, WorkersError

Value = TypeVar("Value")

_UNKNOWN_PROGRAM = "unknown"
_MOST_ERRORS_SHOWN = 3
_MOST_TWINS_SHOWN = 3


@dataclass(frozen=True, kw_only=True, slots=True)
class Outcome(Generic[Value]):
    """One deck: either a `value`, or the `failure` that says why there is none.

    `bridge_is_known` is false where a failure may have hidden the deck's IDN or SID.
    `twins` names the first few other decks that have the same id.
    """

    deck: str
    id: str
    bridge: str
    program: str = _UNKNOWN_PROGRAM
    title: str = ""
    value: Value | None = None
    failure: str | None = None
    bridge_is_known: bool = True
    twins: tuple[str, ...] = ()


@dataclass(frozen=True)
class _Parcel:
    """All that a worker needs of a deck: it never sees the caller's disk."""

    name: str
    default_id: str
    source: bytes | UnreadableError


def rate_decks(
    files: Sequence[DeckFile],
    extract: Callable[[Run], Value],
    executor: Executor,
    *,
    vehicles: Sequence[AddedVehicle] = (),
) -> Generator[Outcome[Value], None, None]:
    """An outcome for each file, in order. `extract` sees only runs without errors, on a worker;
    it and its answer must pickle. Pass the outcomes to `with_twins` to flag repeated ids.

    Raises WorkersError only if not one deck could be worked on.
    """
    job = partial(_rate, extract, tuple(vehicles))
    with closing(executor.map(job, map(_parcel, files))) as answers:
        stopped: Lost | None = None
        for number, file in enumerate(files):
            try:
                answer = stopped or next(answers)
            except WorkersError as error:
                if not number:
                    raise
                answer = stopped = Lost(str(error))
            yield _lost(file, answer, executor) if isinstance(answer, Lost) else answer


def with_twins(outcomes: Iterable[Outcome[Value]]) -> list[Outcome[Value]]:
    """The same outcomes, each naming other decks with its id in any letter case."""
    listed = list(outcomes)
    decks = defaultdict(list)
    for outcome in listed:
        decks[outcome.id.casefold()].append(outcome.deck)

    def flagged() -> Iterator[Outcome[Value]]:
        for outcome in listed:
            first = decks[outcome.id.casefold()][: _MOST_TWINS_SHOWN + 1]
            twins = tuple(deck for deck in first if deck != outcome.deck)[:_MOST_TWINS_SHOWN]
            yield replace(outcome, twins=twins) if twins else outcome

    return list(flagged())


def _parcel(file: DeckFile) -> _Parcel:
    try:
        return _Parcel(file.name, file.default_id, file.read())
    except UnreadableError as error:
        return _Parcel(file.name, file.default_id, error)


def _rate(
    extract: Callable[[Run], Value],
    vehicles: tuple[AddedVehicle, ...],
    parcel: _Parcel,
    parameter_defs: Path | None,
) -> Outcome[Value] | Lost:
    if isinstance(parcel.source, UnreadableError):
        return Lost(str(parcel.source))
    options = RunOptions(parameter_defs=parameter_defs, added_vehicles=vehicles)
    run = run_deck(
        parcel.source, file_name=parcel.name, default_id=parcel.default_id, options=options
    )
    result = run.result
    errors = [message for message in result.messages if message.status == "E"]
    names = Names(result.id, result.bridge, None)
    if errors:
        names = read_names(parcel.source, parcel.default_id)
    return Outcome(
        deck=parcel.name,
        id=names.id,
        bridge=names.bridge,
        program=result.program,
        title=result.title,
        value=None if errors else extract(run),
        failure=_reason(errors) if errors else None,
        bridge_is_known=names.clues is None,
    )


def _reason(errors: Sequence[Message]) -> str:
    shown = [
        error.text if error.line is None else f"line {error.line}: {error.text}"
        for error in errors[:_MOST_ERRORS_SHOWN]
    ]
    more = len(errors) - len(shown)
    return " | ".join([*shown, f"and {more} more"] if more else shown)


def _lost(file: DeckFile, lost: Lost, executor: Executor) -> Outcome[Value]:
    """Read the deck's names here, so that its bridge does not look complete without it."""
    unnamed: Outcome[Value] = Outcome(
        deck=file.name,
        id=file.default_id,
        bridge=file.default_id,
        failure=lost.reason,
        bridge_is_known=False,
    )
    # Whatever stopped the worker may stop this too, and must not stop the other decks.
    with suppress(Exception):
        options = RunOptions(parameter_defs=executor.parameter_defs)
        source = file.read()
        names = read_names(source, file.default_id)
        program, identity = identify_deck(
            source, file_name=file.name, default_id=file.default_id, options=options
        )
        return replace(
            unnamed,
            id=names.id,
            bridge=names.bridge,
            program=program,
            title=identity.titles[0] if identity.titles else "",
            bridge_is_known=names.clues is None,
        )
    return unnamed
