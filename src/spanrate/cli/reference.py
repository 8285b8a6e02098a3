"""`spanrate commands` and `spanrate vehicles`: the definitions in force, as text."""

import math
import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from pathlib import Path

from spanrate.cli.screen import CannotRunError
from spanrate.deck.definitions import CommandDefinition, Definitions, ParameterDefinition
from spanrate.deck.errors import RefusalError
from spanrate.deck.expressions import Expression
from spanrate.deck.loading import load_definitions
from spanrate.loads.vehicles import Pattern, SetMember, Vehicle, vehicle_library, vehicle_sets
from spanrate.programs.registry import PROGRAMS
from spanrate.report.document import Block, Column, Legend, Paragraph, Table
from spanrate.report.text import blocks_text
from spanrate.results.messages import DeckError

_STATUSES = "Beyond a limit: E is an error, W a warning, C a warning that needs approval."


def command_reference(program: str | None, keyword: str | None, overlay: Path | None) -> str:
    """Every program's keywords; or one program's commands in full; or one command."""
    names = list(PROGRAMS)
    if program and program.lower() in names:
        names = [program.lower()]
    elif program and not keyword:
        program, keyword = None, program
    elif program:
        raise CannotRunError(f"there is no program {program}; choose from {', '.join(names)}")
    try:
        everything = [load_definitions(name, overlay) for name in names]
    except RefusalError as error:
        raise CannotRunError(f"{error.file}: {error.text}") from error

    blocks: list[Block] = []
    for definitions in everything:
        if not keyword:
            blocks.append(_index(definitions))
        commands = [
            command
            for command in definitions.commands.values()
            if (command.keyword == keyword.upper() if keyword else program)
        ]
        for command in commands:
            blocks += _command_blocks(definitions.program, command)
        if symbols := _symbols_used(definitions, commands):
            blocks.append(Legend("SYMBOLS", symbols))
    if keyword and not blocks:
        known = {word for definitions in everything for word in definitions.commands}
        nearest = get_close_matches(keyword.upper(), sorted(known), 1)
        hint = f"did you mean {nearest[0]}?" if nearest else "`spanrate commands` lists them"
        raise CannotRunError(f"there is no program or command {keyword}; {hint}")
    closing = _STATUSES if program or keyword else "For parameters: spanrate commands KEYWORD"
    return blocks_text([*blocks, Paragraph(closing)])


def _index(definitions: Definitions) -> Table:
    rows = [
        (command.keyword, command.title, "always" if command.required is True else "at times")
        if command.required
        else (command.keyword, command.title)
        for command in definitions.commands.values()
    ]
    columns = [Column("Keyword"), Column("Command"), Column("Required")]
    return Table(f"{definitions.program.upper()} COMMANDS", columns, rows)


def _command_blocks(program: str, command: CommandDefinition) -> list[Block]:
    text = "\n".join([command.description, *_rules(command)])
    entries = [
        (f"{parameter.number}.", _parameter_text(parameter))
        for parameter in command.parameters.values()
    ]
    return [Paragraph(text, f"{command.keyword}: {command.title} ({program})"), Legend("", entries)]


def _rules(command: CommandDefinition) -> Iterator[str]:
    if command.required:
        yield "Required." if command.required is True else f"Required if {command.required}."
    if isinstance(command.allowed, Expression):
        yield f"Only for a deck where {command.allowed}."
    if command.after:
        yield f"Comes after {', '.join(command.after)}."
    if command.excludes:
        yield f"Cannot be used with {', '.join(command.excludes)}."
    if command.repeating:
        yield f"The parameters from number {command.repeating[0].number} on repeat as a group."
    for what, most in (
        ("commands in a deck", command.max_count),
        ("groups in a command", command.max_groups),
        ("groups in a deck", command.max_total_groups),
    ):
        if most is not None:
            yield f"Most {what}: {most}."


def _parameter_text(parameter: ParameterDefinition) -> str:
    facts = []
    if parameter.choices:
        facts.append(f"One of {', '.join(parameter.choices)}")
    if parameter.kind == "integer":
        facts.append("A whole number")
    if parameter.positive:
        facts.append("Above zero")
    facts += [
        f"At {'least' if limit.side == 'lower' else 'most'} {_shown(limit.bound)} ({limit.status})"
        for limit in parameter.limits
    ]
    default = parameter.computed_default if parameter.default is None else parameter.default
    if default not in (None, ""):
        facts.append(f"Default: {_shown(default)}")
    elif isinstance(parameter.optional, Expression):
        facts.append(f"Optional if {parameter.optional}")
    else:
        may_be_blank = parameter.optional or default == "" or parameter.kind == "ignored"
        facts.append("Optional" if may_be_blank else "Required")
    unit = f" ({parameter.unit})" if parameter.unit else ""
    return f"{parameter.label}{unit}: {parameter.description}\n{'. '.join(facts)}."


def _shown(value: object) -> str:
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def _symbols_used(
    definitions: Definitions, commands: Iterable[CommandDefinition]
) -> list[tuple[str, str]]:
    text = " ".join(
        line
        for command in commands
        for line in (*_rules(command), *map(_parameter_text, command.parameters.values()))
    )
    words = set(re.findall(r"(?<![\w.'])\w+", text))
    return [
        (name, f"{symbol.description}: {symbol.value}")
        for name, symbol in definitions.symbols.items()
        if name in words
    ]


def vehicle_reference(overlay: Path | None) -> str:
    """Each vehicle with its axles, and the sets that VEH can name."""
    try:
        vehicles, sets = vehicle_library(overlay), vehicle_sets(overlay)
    except DeckError as error:
        raise CannotRunError(str(error)) from error
    members = [
        (each.name, f"{each.description}\nLRFR: {_members(each.lrfr)}\nLFR: {_members(each.lfr)}")
        for each in sets.values()
    ]
    described = [(vehicle.name, _vehicle_text(vehicle)) for vehicle in vehicles.values()]
    return blocks_text([Legend("VEHICLES", described), Legend("SETS", members)])


def _vehicle_text(vehicle: Vehicle) -> str:
    weight = "" if vehicle.tons is None else f" ({vehicle.tons:g} tons)"
    return "\n".join([vehicle.description + weight, *map(_pattern_text, vehicle.patterns)])


def _pattern_text(pattern: Pattern) -> str:
    train = pattern.train
    spacings = [f"{spacing:g}" for spacing in train.spacings]
    if train.variable:
        longest = train.variable.longest
        spacings[train.variable.index] += f" to {longest:g}" if longest < math.inf else " or more"
    parts = [f"{', '.join(f'{load:g}' for load in train.loads)} kip"]
    if spacings:
        parts.append(f"spaced {', '.join(spacings)} ft")
    if pattern.lane_load:
        parts.append(f"lane {pattern.lane_load:g} kip/ft")
    if pattern.scale != 1:
        parts.append(f"all times {pattern.scale:g}")
    use = " (for deflection)" if pattern.kind == "deflection" else ""
    return f"- {pattern.label}{use}: {'; '.join(parts)}"


def _members(members: Iterable[SetMember]) -> str:
    return ", ".join(f"{member.vehicle} {member.level}" for member in members)
