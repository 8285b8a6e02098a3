"""From a statement to a command: each field is given to its parameter and converted."""

from collections import ChainMap
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest

from spanrate.deck.commands import Command, Field, Record
from spanrate.deck.definitions import CommandDefinition, ParameterDefinition
from spanrate.deck.grammar import RawField
from spanrate.deck.messages import MessageLog
from spanrate.deck.values import FieldError, convert, quoted


@dataclass(frozen=True)
class Draft:
    """A command that still lacks defaults and limit checks, which change its fields in place.

    `own_fields` has the fixed parameters' fields, then each group's. A draft is not `aligned`
    where its fields may stand under the wrong parameters.
    """

    command: Command
    own_fields: list[dict[str, Field]]
    aligned: bool


def bind(
    definition: CommandDefinition, line: int, raw: Sequence[RawField], log: MessageLog
) -> Draft:
    fixed, repeating = definition.fixed, definition.repeating
    start, size = len(fixed), len(repeating)
    binder = _Binder(definition, log)
    own_fields = [binder.fields(fixed, raw[:start], raw[-1].line, None)]
    groups = []
    if repeating:
        for number, at in enumerate(range(start, max(len(raw), start + 1), size), 1):
            own = binder.fields(repeating, raw[at : at + size], raw[-1].line, number)
            own_fields.append(own)
            group_line = own[repeating[0].name].line
            groups.append(Record(definition, group_line, ChainMap(own, own_fields[0]), number))
            if not binder.aligned:
                break
    command = Command(definition, line, own_fields[0], None, tuple(groups))
    most = start + size * (definition.max_groups or len(groups))
    if binder.aligned and len(raw) > most:
        _report_surplus(definition, raw, most, log)
        binder.aligned = False
    return Draft(command, own_fields, binder.aligned)


@dataclass
class _Binder:
    definition: CommandDefinition
    log: MessageLog
    aligned: bool = True

    def fields(
        self,
        parameters: Sequence[ParameterDefinition],
        raw: Sequence[RawField],
        last_line: int,
        group: int | None,
    ) -> dict[str, Field]:
        fields: dict[str, Field] = {}
        for parameter, typed in zip_longest(parameters, raw):
            name = parameter.name
            text, line = ("", last_line) if typed is None else (typed.text, typed.line)
            commas = None if typed is None else typed.commas_before
            if not self.aligned:
                fields[name] = Field(None, "faulty", text, line, commas)
            elif not text:
                fields[name] = Field(None, "blank", "", line, commas)
            else:
                try:
                    fields[name] = Field(convert(typed, parameter), "entered", text, line, commas)
                except FieldError as error:
                    fields[name] = Field(None, "faulty", text, line, commas)
                    record = Record(self.definition, line, fields, group)
                    self.log.error(record, name, error.code, str(error))
                    self.aligned = not error.shifts
        return fields


def _report_surplus(
    definition: CommandDefinition, raw: Sequence[RawField], most: int, log: MessageLog
) -> None:
    surplus = next(field for field in raw[most:] if field.text)
    takes = f"at most {most}"
    if definition.repeating:
        takes += f" ({definition.max_groups} groups of {len(definition.repeating)})"
    text = (
        f"{definition.keyword}: {len(raw)} parameters are more than the command takes, which is"
        f" {takes}; the first value too many is {quoted(surplus.text)}"
    )
    place = surplus.line, definition.keyword
    log.add("E", "too-many-parameters", text, *place, commas_before=surplus.commas_before)
