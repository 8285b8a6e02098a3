"""`spanrate commands`, `vehicles` and `new`: help with writing a deck, as text."""

import math
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path

from spanrate.cli.screen import CannotRunError
from spanrate.deck.definitions import CommandDefinition, Definitions, ParameterDefinition
from spanrate.deck.describing import STATUSES, facts_of, rules_of, symbols_used
from spanrate.deck.errors import RefusalError
from spanrate.deck.loading import load_definitions
from spanrate.loads.vehicles import Pattern, SetMember, Vehicle, vehicle_library, vehicle_sets
from spanrate.programs.registry import PROGRAMS, starter_deck
from spanrate.report.document import Block, Column, Legend, Paragraph, Table
from spanrate.report.text import blocks_text
from spanrate.results.messages import DeckError


def starter(program: str) -> str:
    if program.lower() not in PROGRAMS:
        raise _no_program(program)
    return starter_deck(program.lower())


def _no_program(name: str) -> CannotRunError:
    return CannotRunError(f"there is no program {name}; choose from {', '.join(PROGRAMS)}")


def command_reference(program: str | None, keyword: str | None, overlay: Path | None) -> str:
    """Every program's keywords; or one program's commands in full; or one command."""
    names = list(PROGRAMS)
    if program and program.lower() in names:
        names = [program.lower()]
    elif program and not keyword:
        program, keyword = None, program
    elif program:
        raise _no_program(program)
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
        if symbols := symbols_used(definitions, commands):
            blocks.append(Legend("SYMBOLS", symbols))
    if keyword and not blocks:
        known = {word for definitions in everything for word in definitions.commands}
        nearest = get_close_matches(keyword.upper(), sorted(known), 1)
        hint = f"did you mean {nearest[0]}?" if nearest else "`spanrate commands` lists them"
        raise CannotRunError(f"there is no program or command {keyword}; {hint}")
    closing = STATUSES if program or keyword else "For parameters: spanrate commands KEYWORD"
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
    text = "\n".join([command.description, *rules_of(command)])
    entries = [
        (f"{parameter.number}.", _parameter_text(parameter))
        for parameter in command.parameters.values()
    ]
    return [Paragraph(text, f"{command.keyword}: {command.title} ({program})"), Legend("", entries)]


def _parameter_text(parameter: ParameterDefinition) -> str:
    unit = f" ({parameter.unit})" if parameter.unit else ""
    return f"{parameter.label}{unit}: {parameter.description}\n{facts_of(parameter)}"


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
