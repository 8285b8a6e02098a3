"""What the rules of every topic share: carrying on past a fault, and checking numbering."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NoReturn, TypeVar

from spanrate.deck.commands import Record, UnusableInputError, skipping_unusable
from spanrate.deck.messages import MessageLog

T = TypeVar("T")
Source = TypeVar("Source")


def refuse(
    log: MessageLog, record: Record | None, name: str | None, code: str, sentence: str
) -> NoReturn:
    """Log an error and give up on whatever rests on this input."""
    log.error(record, name, code, sentence)
    raise UnusableInputError(code)


def attempt(read: Callable[[], T]) -> Callable[[], T]:
    """Read now. The result is a getter, which raises UnusableInputError if the reading did."""
    with skipping_unusable():
        value = read()
        return lambda: value

    def unusable() -> T:
        raise UnusableInputError

    return unusable


def sound(sources: Iterable[Source], read: Callable[[Source], T]) -> list[T]:
    """Read each source, leaving out those that have faults."""
    values = []
    for source in sources:
        with skipping_unusable():
            values.append(read(source))
    return values


def every(sources: Iterable[Source], read: Callable[[Source], T]) -> list[T]:
    """Read each source so that all faults are logged, then give up if there was one."""
    attempts = [attempt(partial(read, source)) for source in sources]
    return [value() for value in attempts]


def by_key(
    log: MessageLog, records: Iterable[Record], name: str, key: Callable[[Record, str], T]
) -> dict[T, Record]:
    """Records by their parameter `name`, whose value must not repeat."""
    found: dict[T, Record] = {}
    for value, record in every(records, lambda record: (key(record, name), record)):
        first = found.setdefault(value, record)
        if first is not record:
            log.error(record, name, "duplicate", f"{value} is already given on line {first.line}")
    return found


def numbered(log: MessageLog, records: Iterable[Record]) -> dict[int, Record]:
    """Records in the order of their parameter `number`."""
    return dict(sorted(by_key(log, records, "number", Record.integer).items()))


def warn_of_skips(log: MessageLog, records: dict[int, Record]) -> None:
    for number, record in records.items():
        if number > 1 and number - 1 not in records:
            log.warning(
                record, "number", "numbering-gap", f"there is a {number} but no {number - 1}"
            )


def listed(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, numbers))
