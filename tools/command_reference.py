"""Writes manual/commands/ from parameter_defs/: `python -m tools.command_reference`."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from spanrate.deck.definitions import CommandDefinition, Definitions
from spanrate.deck.describing import STATUSES, facts_of, rules_of, symbols_used
from spanrate.deck.loading import load_definitions
from spanrate.programs.registry import PROGRAMS

FOLDER = Path(__file__).resolve().parent.parent / "manual" / "commands"

_NOTICE = "<!-- Made from parameter_defs/ by python -m tools.command_reference. Edit those. -->"


def pages() -> dict[Path, str]:
    """A page of the common commands, and one for each program with all that differs from it."""
    common = load_definitions("common")
    shared = {_section(command) for command in common.commands.values()}
    found = {"common": _page(common, list(common.commands.values()))}
    for program in PROGRAMS:
        definitions = load_definitions(program)
        own = [each for each in definitions.commands.values() if _section(each) not in shared]
        found[program] = _page(definitions, own)
    return {FOLDER / f"{name}.md": text for name, text in found.items()}


def _page(definitions: Definitions, commands: Sequence[CommandDefinition]) -> str:
    is_common = definitions.program == "common"
    others = (
        "Every program takes these, except where its own page gives the command."
        if is_common
        else "The [common commands](common.md) apply too."
    )
    parts = [
        _NOTICE,
        f"# {definitions.program.capitalize()} commands",
        f"{others} [Decks](../decks.md) has the syntax. {STATUSES}",
        " · ".join(f"[{each.keyword}](#{each.keyword.lower()})" for each in commands),
        *map(_section, commands),
    ]
    if symbols := symbols_used(definitions, commands):
        parts += ["## Symbols", _table(("Symbol", "Meaning"), symbols)]
    return "\n\n".join(parts) + "\n"


def _section(command: CommandDefinition) -> str:
    rows = [
        (str(each.number), each.label, each.unit, each.description, facts_of(each))
        for each in command.parameters.values()
    ]
    text = _plain(" ".join([command.description, *rules_of(command)]))
    table = _table(("", "Parameter", "Unit", "Meaning", "Limits and default"), rows)
    return f"## {command.keyword}\n\n**{command.title}.** {text}\n\n{table}"


def _table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    def lines() -> Iterator[str]:
        yield f"| {' | '.join(headings)} |"
        yield "|---" * len(headings) + "|"
        yield from (f"| {' | '.join(map(_plain, row))} |" for row in rows)

    return "\n".join(lines())


def _plain(text: str) -> str:
    return re.sub(r"([|*<])", r"\\\1", " ".join(text.split()))


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
