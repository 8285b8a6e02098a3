"""The log that collects a deck's errors and warnings."""

from collections.abc import Iterable
from typing import Self

from spanrate.deck.commands import Deck, Record
from spanrate.results.messages import DeckError, Message, Status

MOST_ERRORS = 25
MOST_WARNINGS = 200


class MessageLog:
    """Collects messages; one that is logged twice is kept once.

    `error`, `warning` and `approval` take the place as a record and a parameter's name, and put
    it before the sentence: `GEO parameter 1 (support distance): <sentence>`. Without a name the
    message is about the command, and without a record about the deck. A sentence starts in lower
    case, has no final stop, and gives the value and the limit. A code is short, like `range-gap`.
    """

    def __init__(self, file_name: str, earlier: Iterable[Message] = ()) -> None:
        self.file_name = file_name
        self._messages = dict.fromkeys(earlier)
        self.error_count = sum(message.status == "E" for message in self._messages)

    @classmethod
    def of(cls, deck: Deck) -> Self:
        """A log for a program's reader, which starts with what the deck language found."""
        return cls(deck.file_name, deck.messages)

    def error(self, record: Record | None, name: str | None, code: str, sentence: str) -> None:
        self.report("E", record, name, code, sentence)

    def warning(self, record: Record | None, name: str | None, code: str, sentence: str) -> None:
        self.report("W", record, name, code, sentence)

    def approval(self, record: Record | None, name: str | None, code: str, sentence: str) -> None:
        """A warning that only the bridge's owner may accept."""
        self.report("C", record, name, code, sentence)

    def report(
        self, status: Status, record: Record | None, name: str | None, code: str, sentence: str
    ) -> None:
        if record is None:
            self.add(status, code, sentence)
        elif name is None:
            self.add(status, code, f"{record.keyword}: {sentence}", record.line, record.keyword)
        else:
            text = f"{parameter_place(record, name)}: {sentence}"
            field = record.fields[name]
            place = field.line, record.keyword, record.number(name)
            self.add(status, code, text, *place, commas_before=field.commas_before)

    def add(
        self,
        status: Status,
        code: str,
        text: str,
        line: int | None = None,
        command: str | None = None,
        parameter: int | None = None,
        *,
        commas_before: int | None = None,
    ) -> None:
        """Log a finished text, for a place that is no record."""
        message = Message(
            status=status,
            code=code,
            file=self.file_name,
            line=line or None,
            command=command,
            parameter=parameter,
            text=text,
            _commas_before=commas_before,
        )
        self.error_count += status == "E" and message not in self._messages
        self._messages[message] = None

    @property
    def has_errors(self) -> bool:
        return self.error_count > 0

    @property
    def everything(self) -> tuple[Message, ...]:
        """All messages in the order of the deck; those about the deck as a whole come last."""
        return tuple(
            sorted(self._messages, key=lambda m: (m.line is None, m.line or 0, m.parameter or 0))
        )

    @property
    def messages(self) -> tuple[Message, ...]:
        """What the user is shown: at most 25 errors and 200 warnings, and a note of any more."""
        room: dict[Status, int] = {"E": MOST_ERRORS, "W": MOST_WARNINGS, "C": len(self._messages)}
        listed = []
        for message in self.everything:
            room[message.status] -= 1
            if room[message.status] >= 0:
                listed.append(message)
        if room["W"] < 0:
            text = f"only the first {MOST_WARNINGS} warnings are listed; {-room['W']} more are not"
            listed.append(Message(status="W", code="more-warnings", file=self.file_name, text=text))
        if room["E"] < 0:
            text = f"only the first {MOST_ERRORS} errors are listed; correct them and run again"
            listed.append(Message(status="E", code="more-errors", file=self.file_name, text=text))
        return tuple(listed)

    def raise_errors(self) -> None:
        """Raise DeckError, with all messages, if any is an error."""
        if self.has_errors:
            raise DeckError(self.messages)


def parameter_place(record: Record, name: str) -> str:
    """How a message names a parameter: `UDL parameter 3 (left edge), group 2`."""
    parameter = record.definition.parameters[name]
    place = f"{record.keyword} parameter {parameter.number} ({parameter.label})"
    later_group = parameter.repeats and record.group != 1
    return f"{place}, group {record.group}" if later_group else place
