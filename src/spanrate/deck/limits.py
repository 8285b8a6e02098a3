"""Defaults and limits of one command or repeat group, settled as they are asked for."""

from collections.abc import Sequence
from typing import Protocol

from spanrate.deck.commands import Field, Record, UnusableInputError
from spanrate.deck.definitions import Definitions, Limit, ParameterDefinition
from spanrate.deck.expressions import Expression, Scope, Value
from spanrate.deck.messages import MessageLog
from spanrate.deck.values import SMALLEST_POSITIVE, shown
from spanrate.results.messages import Status

# Sums of decimal inputs miss their decimal total by about this much.
_ROUNDING = 1e-9


class DeckScope(Scope, Protocol):
    """The whole deck. `provisional_reads` counts the reads of values not yet fully settled."""

    definitions: Definitions
    log: MessageLog
    provisional_reads: int

    def number(self, expression: Expression, scope: Scope) -> float | None: ...

    def holds(self, condition: bool | Expression, scope: Scope) -> bool: ...


class RecordScope:
    """Settles `fields`, the record's own. `others` settles the rest of its command's names.

    Limits and defaults name each other in any order, so each value is settled on first use.
    """

    def __init__(self, record: Record, fields: dict[str, Field], deck: DeckScope) -> None:
        self.others: Scope = deck
        self._record = record
        self._fields = fields
        self._deck = deck
        self._waiting = set(fields)
        self._busy: set[str] = set()

    def own(self, name: str) -> Value | None:
        if name not in self._fields:
            return self.others.own(name)
        if name in self._waiting:
            self._settle(name)
        self._deck.provisional_reads += name in self._busy
        return self._record.value(name)

    def symbol(self, name: str) -> Value | None:
        return self._deck.symbol(name)

    def parameter(self, keyword: str, name: str) -> Value | None:
        return self._deck.parameter(keyword, name)

    def records(self, keyword: str) -> Sequence[Scope]:
        return self._deck.records(keyword)

    def settle_all(self) -> None:
        for name in self._fields:
            if name in self._waiting:
                self._settle(name)

    def _settle(self, name: str) -> None:
        self._waiting.remove(name)
        self._busy.add(name)
        parameter = self._record.definition.parameters[name]
        if self._fields[name].state == "blank" and parameter.kind != "ignored":
            try:
                self._fill(parameter)
            except UnusableInputError:
                self._spoil(name)
        value = self._fields[name].value
        if isinstance(value, float | int):
            self._check(parameter, value)
        self._busy.remove(name)

    def _fill(self, parameter: ParameterDefinition) -> None:
        name, value = parameter.name, parameter.default
        if parameter.computed_default is not None:
            number = self._deck.number(parameter.computed_default, self)
            value = int(number) if number is not None and parameter.kind == "integer" else number
        if value is not None:
            self._fields[name] = self._fields[name]._replace(value=value, state="defaulted")
        elif not self._deck.holds(parameter.optional, self):
            sentence = "a value is required, and there is no default"
            if parameter.repeats:
                size = len(self._record.definition.repeating)
                sentence += f"; each group of {size} must be complete within one command"
            self._report("E", name, "missing-value", sentence)

    def _check(self, parameter: ParameterDefinition, value: float) -> None:
        broken = self._gravest_broken(parameter, value)
        if parameter.positive and value < SMALLEST_POSITIVE and not (broken and broken[0] == "E"):
            fault = "must be above zero" if value <= 0 else "is too close to zero"
            broken = "E", "not-positive", fault
        if broken:
            status, code, fault = broken
            default = "the default of " if self._record.defaulted(parameter.name) else ""
            amount = f"{default}{shown(value)} {parameter.unit}".rstrip()
            self._report(status, parameter.name, code, f"{amount} {fault}")

    def _gravest_broken(
        self, parameter: ParameterDefinition, value: float
    ) -> tuple[Status, str, str] | None:
        for limit in parameter.limits:
            bound, slack = self._bound(limit, parameter)
            if bound is None:
                continue
            if value < bound - slack if limit.side == "lower" else value > bound + slack:
                beyond = "below" if limit.side == "lower" else "above"
                whole = parameter.kind == "integer" and bound == int(bound)
                amount = shown(int(bound) if whole else bound)
                fault = f"is {beyond} the {limit.side} limit of {amount}{self._remarks(limit)}"
                return limit.status, f"{beyond}-limit", fault
        return None

    def _bound(self, limit: Limit, parameter: ParameterDefinition) -> tuple[float | None, float]:
        if not isinstance(limit.bound, Expression):
            return limit.bound, _ROUNDING if limit.bound else 0.0
        try:
            return self._deck.number(limit.bound, self), parameter.tolerance + _ROUNDING
        except UnusableInputError:
            return None, 0.0

    def _remarks(self, limit: Limit) -> str:
        symbol = self._deck.definitions.symbols.get(str(limit.bound))
        meaning = f" ({symbol.description})" if symbol and symbol.description else ""
        return meaning + ("; this needs the owner's approval" if limit.status == "C" else "")

    def _report(self, status: Status, name: str, code: str, sentence: str) -> None:
        self._deck.log.report(status, self._record, name, code, sentence)
        if status == "E":
            self._spoil(name)

    def _spoil(self, name: str) -> None:
        self._fields[name] = self._fields[name]._replace(value=None, state="faulty")
