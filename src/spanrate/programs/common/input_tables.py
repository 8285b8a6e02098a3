"""Report blocks that show any program's input, driven by its definitions."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator, Sequence

from spanrate.deck.commands import Command, Deck, Field, Record
from spanrate.deck.definitions import ParameterDefinition
from spanrate.deck.messages import parameter_place
from spanrate.deck.values import shown
from spanrate.report.document import Cell, Column, Legend, Listing, Paragraph, Table
from spanrate.results.messages import Message

_STATUS_NAMES = {"E": "Error", "W": "Warning", "C": "Needs approval"}
_LABEL_WIDTH = 44
_MESSAGE_WIDTH = 88
_GUIDED_WIDTH = 96
_MOST_DECIMALS = 6


def input_echo(deck: Deck) -> Listing:
    return Listing("INPUT FILE ECHO", deck.lines, numbered=True)


def overlay_note(deck: Deck) -> list[Paragraph]:
    """Says that an agency's definitions were used; empty if none were."""
    if not deck.uses_overlay:
        return []
    text = (
        f'The agency\'s own parameter definitions in "{deck.definitions.overlay}" were laid over'
        " the shipped limits, defaults and vehicles."
    )
    return [Paragraph(text)]


def message_blocks(messages: Sequence[Message]) -> list[Legend]:
    """The errors and warnings with their lines; empty if there are none."""
    entries = [
        (f"{_STATUS_NAMES[message.status]}:", f"{_place(message)}: {message.text}")
        for message in messages
    ]
    return [Legend("INPUT MESSAGES", entries)] if entries else []


def guided_messages(messages: Sequence[Message]) -> Listing:
    """Each message, over its marked line and what to do about it."""
    lines = []
    for message in messages:
        text = f"{_STATUS_NAMES[message.status]}: {_place(message)}: {message.text}"
        for part, indent in ((text, ""), *((line, "  ") for line in message._guidance)):
            lines += textwrap.wrap(
                part, _GUIDED_WIDTH, initial_indent=indent, subsequent_indent="  "
            )
        lines.append("")
    return Listing("INPUT MESSAGES", lines)


def input_commands(deck: Deck, messages: Sequence[Message]) -> Listing:
    """Each command's parameters, one a line, as entered or defaulted, with their messages."""
    waiting: dict[tuple[int | None, int | None], list[Message]] = defaultdict(list)
    for message in messages:
        waiting[message.line, message.parameter].append(message)
    lines = []
    for command in deck.commands:
        lines.append(f"COMMAND: {command.keyword}  (line {command.line})")
        lines += _message_lines(waiting.pop((command.line, None), []))
        for record, parameter in _parameters_in_order(command):
            field = record.fields[parameter.name]
            lines.append(f"  {parameter.label.upper():<{_LABEL_WIDTH}} {_worded(field, parameter)}")
            here = waiting.get((field.line, parameter.number), [])
            lines += _message_lines([m for m in here if _is_about(m, record, parameter)])
        lines.append("")
    return Listing("INPUT COMMANDS", [*lines, "* Optional, and not entered."])


def input_summary(deck: Deck) -> list[Table]:
    """A table for each kind of command in a deck without errors, titles aside."""
    used = dict.fromkeys(command.keyword for command in deck.commands)
    return [command_table(deck, keyword) for keyword in used if keyword != "TTL"]


def command_table(
    deck: Deck, keyword: str, *, title: str | None = None, names: Sequence[str] | None = None
) -> Table:
    """A row for each such command or repeat group, with defaults filled in.

    `names` picks the parameters; by default all that are not retired. The writers split a table
    that is too wide, and repeat the line numbers in each part.
    """
    definition = deck.definitions.commands[keyword]
    parameters = [definition.parameters[name] for name in names or definition.parameters]
    parameters = [parameter for parameter in parameters if parameter.kind != "ignored"]
    records = deck.groups(keyword)
    columns = [Column("Line", decimals=0, key=True), *(_column(p, records) for p in parameters)]
    rows: list[list[Cell]] = [
        [record.line, *(record.value(parameter.name) for parameter in parameters)]
        for record in records
    ]
    return Table(title or f"{definition.title.upper()} ({keyword})", columns, rows)


def _place(message: Message) -> str:
    return message.file if message.line is None else f"line {message.line}"


def _parameters_in_order(command: Command) -> Iterator[tuple[Record, ParameterDefinition]]:
    yield from ((command, parameter) for parameter in command.definition.fixed)
    for group in command.groups:
        yield from ((group, parameter) for parameter in command.definition.repeating)


def _is_about(message: Message, record: Record, parameter: ParameterDefinition) -> bool:
    """Several groups may share a line and a parameter number; the text tells them apart."""
    return message.text.startswith(f"{parameter_place(record, parameter.name)}:")


def _worded(field: Field, parameter: ParameterDefinition) -> str:
    if field.entered:
        remark = "(ignored)" if parameter.kind == "ignored" else parameter.unit
        return f"{field.entered} {remark}".rstrip()
    if field.value is None:
        return "*"
    return " ".join(filter(None, (shown(field.value), parameter.unit, "(default)")))


def _message_lines(messages: Sequence[Message]) -> list[str]:
    return [
        line
        for message in messages
        for line in textwrap.wrap(
            f"%{_STATUS_NAMES[message.status].upper()} - {message.text}",
            _MESSAGE_WIDTH,
            initial_indent=" " * 4,
            subsequent_indent=" " * 6,
        )
    ]


def _column(parameter: ParameterDefinition, records: Sequence[Record]) -> Column:
    heading = parameter.label[:1].upper() + parameter.label[1:]
    if parameter.kind not in ("real", "integer"):
        return Column(heading, parameter.unit)
    # As many places as the input has, so that a checker sees the very values that were used.
    values = [record.optional_real(parameter.name) or 0.0 for record in records]
    places = (len(f"{value:.{_MOST_DECIMALS}f}".rstrip("0").partition(".")[2]) for value in values)
    return Column(heading, parameter.unit, max([int(parameter.kind == "real"), *places]))
