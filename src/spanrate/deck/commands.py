"""A deck as readers see it: commands whose values are typed, defaulted and within limits.

Readers also get decks that have errors, so that users see all their faults in one pass. Asking
for a value, or for commands, that an earlier error has spoiled raises `UnusableInputError`. Put
each rule between commands in its own `with skipping_unusable():` block: it then runs if what it
needs is sound, and is dropped without a follow-on message if not.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from spanrate.deck.definitions import CommandDefinition, Definitions
from spanrate.deck.expressions import Value
from spanrate.results.messages import Message

State = Literal["entered", "defaulted", "blank", "faulty"]


class UnusableInputError(Exception):
    """The input asked for has an error, which is already in the deck's messages."""


def skipping_unusable() -> suppress:
    """Leave the block quietly if it needs input that has an error."""
    return suppress(UnusableInputError)


class Field(NamedTuple):
    """One parameter of one command. `line` is the physical line that holds it.

    `commas_before` counts on that line; it is None for a parameter that was left off the end.
    """

    value: Value | None
    state: State
    entered: str
    line: int
    commas_before: int | None = None


@dataclass(frozen=True, eq=False)
class Record:
    """Values by parameter name: those of a command, or of a repeat group and its command.

    Choices and names are in upper case. The plain getters are for parameters that always have
    a value; the `optional_` ones give None for a blank. `group` counts from 1 in each command.
    """

    definition: CommandDefinition
    line: int
    fields: Mapping[str, Field]
    group: int | None

    @property
    def keyword(self) -> str:
        return self.definition.keyword

    @property
    def is_sound(self) -> bool:
        return all(field.state != "faulty" for field in self.fields.values())

    def value(self, name: str) -> Value | None:
        field = self.fields[name]
        if field.state == "faulty":
            raise UnusableInputError(f"{self.keyword} {name}")
        return field.value

    def optional_real(self, name: str) -> float | None:
        value = self.value(name)
        return None if value is None else float(value)

    def optional_integer(self, name: str) -> int | None:
        value = self.value(name)
        return None if value is None else int(value)

    def optional_text(self, name: str) -> str | None:
        value = self.value(name)
        return None if value is None else str(value)

    def real(self, name: str) -> float:
        return float(self._present(name))

    def integer(self, name: str) -> int:
        return int(self._present(name))

    def text(self, name: str) -> str:
        return str(self._present(name))

    def flag(self, name: str) -> bool:
        """Whether a Y/N or 1/0 parameter is on; a blank is off."""
        return self.value(name) in ("Y", "1", 1)

    def given(self, name: str) -> bool:
        """Whether the user typed anything there."""
        return bool(self.fields[name].entered)

    def defaulted(self, name: str) -> bool:
        return self.fields[name].state == "defaulted"

    def entered(self, name: str) -> str:
        """The text as typed, without the blanks around it."""
        return self.fields[name].entered

    def number(self, name: str) -> int:
        """The parameter's number in the command reference."""
        return self.definition.parameters[name].number

    def _present(self, name: str) -> Value:
        value = self.value(name)
        if value is None:
            raise LookupError(f"{self.keyword} {name} may be blank: use an optional getter")
        return value


@dataclass(frozen=True, eq=False)
class Command(Record):
    """One command. It holds the fixed parameters; each of `groups` holds those and its own."""

    groups: tuple[Record, ...] = ()

    @property
    def records(self) -> tuple[Record, ...]:
        """Its repeat groups, or the command itself if it has none."""
        return self.groups or (self,)


@dataclass(frozen=True, kw_only=True, eq=False)
class Deck:
    """A deck as read. `messages` holds what the deck language found: errors and warnings.

    `spoiled` names the keywords whose commands cannot be trusted as a set: missing though
    required, misspelt, too many, or not allowed here.
    """

    file_name: str
    lines: tuple[str, ...]
    definitions: Definitions
    commands: tuple[Command, ...]
    messages: tuple[Message, ...]
    spoiled: frozenset[str] = frozenset()

    @property
    def has_errors(self) -> bool:
        return any(message.status == "E" for message in self.messages)

    @property
    def uses_overlay(self) -> bool:
        return self.definitions.overlay is not None

    def has(self, keyword: str) -> bool:
        return bool(self.all(keyword))

    def all(self, keyword: str) -> tuple[Command, ...]:
        """The commands with this keyword, in the deck's order."""
        if keyword in self.spoiled:
            raise UnusableInputError(keyword)
        return self._by_keyword[keyword]

    def first(self, keyword: str) -> Command | None:
        return next(iter(self.all(keyword)), None)

    def one(self, keyword: str) -> Command:
        """A required command; or an optional one, with its defaults if the deck lacks it."""
        return self.first(keyword) or self.defaults(keyword)

    def defaults(self, keyword: str) -> Command:
        """The command as if entered bare, at line 0. Only constant defaults apply."""
        definition = self.definitions.commands[keyword]
        fields = {
            name: Field(p.default, "blank" if p.default is None else "defaulted", "", 0)
            for name, p in definition.parameters.items()
        }
        return Command(definition, 0, fields, None)

    def groups(self, keyword: str) -> tuple[Record, ...]:
        """Every repeat group of every such command; the commands, if they have no groups."""
        return tuple(record for command in self.all(keyword) for record in command.records)

    @cached_property
    def _by_keyword(self) -> Mapping[str, tuple[Command, ...]]:
        found: dict[str, list[Command]] = {keyword: [] for keyword in self.definitions.commands}
        for command in self.commands:
            found[command.keyword].append(command)
        return {keyword: tuple(commands) for keyword, commands in found.items()}
