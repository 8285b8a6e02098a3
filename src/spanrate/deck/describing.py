"""The rules of a command and its parameters in words, for the screen and for the manual."""

import re
from collections.abc import Iterable, Iterator

from spanrate.deck.definitions import CommandDefinition, Definitions, ParameterDefinition
from spanrate.deck.expressions import Expression

STATUSES = "Beyond a limit: E is an error, W a warning, C a warning that needs approval."


def rules_of(command: CommandDefinition) -> Iterator[str]:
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


def facts_of(parameter: ParameterDefinition) -> str:
    """Its choices, limits and default."""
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
    return f"{'. '.join(facts)}."


def _shown(value: object) -> str:
    return str(value).removesuffix(".0") if isinstance(value, float) else str(value)


def symbols_used(
    definitions: Definitions, commands: Iterable[CommandDefinition]
) -> list[tuple[str, str]]:
    text = " ".join(
        line
        for command in commands
        for line in (*rules_of(command), *map(facts_of, command.parameters.values()))
    )
    words = set(re.findall(r"(?<![\w.'])\w+", text))
    return [
        (name, f"{symbol.description}: {symbol.value}")
        for name, symbol in definitions.symbols.items()
        if name in words
    ]
