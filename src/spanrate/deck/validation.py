"""The rules that the definitions state for a deck as a whole, and the scope of its symbols."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from spanrate.deck.binding import Draft
from spanrate.deck.commands import Command, Record, UnusableInputError, skipping_unusable
from spanrate.deck.definitions import CommandDefinition, Definitions
from spanrate.deck.errors import bad_definitions
from spanrate.deck.expressions import Expression, Scope, Value
from spanrate.deck.limits import RecordScope
from spanrate.deck.messages import MessageLog


class Validation:
    """Completes the drafts in place, logs their faults, and adds to `spoiled`."""

    def __init__(
        self,
        definitions: Definitions,
        drafts: Iterable[Draft],
        spoiled: set[str],
        log: MessageLog,
    ) -> None:
        self.definitions = definitions
        self.log = log
        self.provisional_reads = 0
        self._spoiled = spoiled
        self._commands: dict[str, list[Command]] = {key: [] for key in definitions.commands}
        self._records: dict[str, list[RecordScope]] = {key: [] for key in definitions.commands}
        self._scopes: list[RecordScope] = []
        self._unchecked = set(definitions.commands)
        self._symbols: dict[str, Value | None] = {}
        for draft in drafts:
            self._add(draft)

    def run(self) -> None:
        for definition in self.definitions.commands.values():
            self._check_neighbours(definition)
        for keyword in self.definitions.commands:
            self._check_presence(keyword)
        for scope in self._scopes:
            scope.settle_all()

    def own(self, name: str) -> Value | None:
        raise LookupError(f"{name} belongs to no command")

    def symbol(self, name: str) -> Value | None:
        if name in self._symbols:
            return self._symbols[name]
        reads = self.provisional_reads
        value = self.definitions.symbols[name].value.evaluate(self)
        if reads == self.provisional_reads:
            self._symbols[name] = value
        return value

    def parameter(self, keyword: str, name: str) -> Value | None:
        if records := self.records(keyword):
            return records[0].own(name)
        return self.definitions.commands[keyword].parameters[name].default

    def records(self, keyword: str) -> Sequence[Scope]:
        self._check_presence(keyword)
        if keyword in self._spoiled:
            raise UnusableInputError(keyword)
        return self._records[keyword]

    def number(self, expression: Expression, scope: Scope) -> float | None:
        number: float | None = self._evaluate(expression, scope, float)
        return number

    def holds(self, condition: bool | Expression, scope: Scope) -> bool:
        if isinstance(condition, bool):
            return condition
        return bool(self._evaluate(condition, scope, bool))

    def _evaluate(self, expression: Expression, scope: Scope, kind: Callable[[Any], Any]) -> Any:
        try:
            value = expression.evaluate(scope)
            return None if value is None else kind(value)
        except (TypeError, ValueError, OverflowError, RecursionError) as error:
            text = f'"{expression}" mixes text with numbers, or is defined by itself'
            folder = self.definitions.overlay or "parameter_defs"
            raise bad_definitions(folder, text) from error

    def _add(self, draft: Draft) -> None:
        command = draft.command
        records: tuple[Record, ...] = (command, *command.groups)
        fixed, *groups = (
            RecordScope(record, fields, self)
            for record, fields in zip(records, draft.own_fields, strict=True)
        )
        for group in groups:
            group.others = fixed
        if groups:
            fixed.others = groups[0]
        self._commands[command.keyword].append(command)
        self._records[command.keyword] += groups or [fixed]
        self._scopes += [fixed, *groups]
        if not draft.aligned:
            self._spoiled.add(command.keyword)

    def _check_neighbours(self, definition: CommandDefinition) -> None:
        if not self._commands[definition.keyword]:
            return
        command = self._commands[definition.keyword][0]
        for keyword in definition.after:
            for other in self._commands[keyword][:1]:
                if other.line > command.line:
                    sentence = f"must come after {keyword}, which is on line {other.line}"
                    self.log.error(command, None, "out-of-order", sentence)
        for keyword in definition.excludes:
            for other in self._commands[keyword][:1]:
                earlier, later = sorted((command, other), key=lambda each: each.line)
                sentence = f"cannot be used with {earlier.keyword}, which is on line {earlier.line}"
                self.log.error(later, None, "exclusive-commands", sentence)
                self._spoiled.update((keyword, definition.keyword))

    def _check_presence(self, keyword: str) -> None:
        """Conditions read other commands, so each keyword is checked when it is first needed."""
        if keyword not in self._unchecked:
            return
        self._unchecked.remove(keyword)
        definition, commands = self.definitions.commands[keyword], self._commands[keyword]
        if commands:
            groups = [group for command in commands for group in command.groups]
            self._check_count(commands, definition.max_count, "commands")
            self._check_count(groups, definition.max_total_groups, "groups of parameters")
            self._check_allowed(definition, commands[0])
        elif keyword not in self._spoiled:
            self._check_required(definition)

    def _check_required(self, definition: CommandDefinition) -> None:
        keyword = definition.keyword
        try:
            if not self.holds(definition.required, self):
                return
            reason = definition.required_reason or "it is required"
            text = f"the deck has no {keyword} command; {reason}"
            self.log.add("E", "missing-command", text, command=keyword)
        except UnusableInputError:
            # Another error hides whether it is needed, so its absence proves nothing.
            pass
        self._spoiled.add(keyword)

    def _check_allowed(self, definition: CommandDefinition, command: Command) -> None:
        with skipping_unusable():
            if not self.holds(definition.allowed, self):
                reason = definition.allowed_reason or f"it needs {definition.allowed}"
                status = definition.allowed_status
                self.log.report(status, command, None, "not-allowed", f"not allowed here; {reason}")
                if status == "E":
                    self._spoiled.add(definition.keyword)

    def _check_count(
        self, records: Sequence[Record], limit: int | Expression | None, things: str
    ) -> None:
        with skipping_unusable():
            most = self.number(limit, self) if isinstance(limit, Expression) else limit
            if most is not None and len(records) > max(most, 0):
                surplus = records[max(int(most), 0)]
                sentence = f"the deck has {len(records)} such {things}, and the limit is {most:g}"
                self.log.error(surplus, None, "too-many", sentence)
                self._spoiled.add(surplus.keyword)
