"""What a run has to say about its input."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal

Status = Literal["E", "W", "C"]


@dataclass(frozen=True, kw_only=True)
class Message:
    """An error (E), a warning (W), or a warning that needs the owner's approval (C).

    `text` stands by itself: it names the command, the parameter, the value and the limit.
    """

    status: Status
    code: str
    file: str
    line: int | None = None
    command: str | None = None
    parameter: int | None = None
    text: str
    # Which field of its line is meant, and the lines that a person is shown below the message.
    _commas_before: int | None = field(default=None, repr=False, compare=False)
    _guidance: tuple[str, ...] = field(default=(), repr=False, compare=False)

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.status} {self.text}"

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}


class DeckError(ValueError):
    """The deck cannot be rated. `messages` holds its errors and warnings."""

    def __init__(self, messages: Iterable[Message]) -> None:
        self.messages = tuple(messages)
        # The messages are the only argument so that the error survives pickling.
        super().__init__(self.messages)

    def __str__(self) -> str:
        return "\n".join(str(message) for message in self.messages)
