"""From a file's contents to a Deck. Every fault becomes a message; nothing is raised."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from spanrate.deck.binding import Draft, bind
from spanrate.deck.commands import Deck
from spanrate.deck.decoding import decode_lines
from spanrate.deck.definitions import Definitions
from spanrate.deck.errors import RefusalError
from spanrate.deck.foreign import (
    refuse_foreign_keywords,
    refuse_named_program,
    refuse_wrong_program,
)
from spanrate.deck.grammar import parse_fields
from spanrate.deck.loading import load_definitions
from spanrate.deck.messages import MessageLog
from spanrate.deck.statements import MOST_CHARACTERS, Statement, split_statements
from spanrate.deck.validation import Validation
from spanrate.deck.values import quoted
from spanrate.results.messages import Message

PROGRAM_KEYWORD = "PGM"


def read_deck(
    source: bytes | str,
    *,
    file_name: str,
    programs: Sequence[str],
    overlay: Path | None = None,
) -> Deck:
    """Read a deck for one of `programs`: the one that PGM names, or else the first.

    A file that is refused as a whole gives a deck with one error, no commands, and the common
    definitions only, so that its `definitions.program` is "common".
    """
    lines: tuple[str, ...] = ()
    try:
        lines = decode_lines(source)
        statements = split_statements(lines)
        program = _named_program(statements, programs)
        if program is None:
            refuse_named_program(lines, statements)
        definitions = load_definitions(program or programs[0], overlay)
        refuse_wrong_program(statements, definitions, map(load_definitions, programs))
        return build_deck(lines, statements, definitions, file_name)
    except RefusalError as refusal:
        file = refusal.file or file_name
        error = Message(
            status="E", code=refusal.code, file=file, line=refusal.line, text=refusal.text
        )
        common = load_definitions("common")
        return Deck(
            file_name=file_name,
            lines=lines,
            definitions=common,
            commands=(),
            messages=(error,),
            spoiled=frozenset(common.commands),
        )


def build_deck(
    lines: tuple[str, ...],
    statements: Sequence[Statement],
    definitions: Definitions,
    file_name: str,
) -> Deck:
    """Read statements by the definitions given. Raises RefusalError if they are not for them."""
    refuse_foreign_keywords(statements, definitions)
    reader = _Reader(definitions, {s.keyword for s in statements}, MessageLog(file_name))
    for statement in statements:
        reader.read(statement)
    Validation(definitions, reader.drafts, reader.spoiled, reader.log).run()
    return Deck(
        file_name=file_name,
        lines=lines,
        definitions=definitions,
        commands=tuple(draft.command for draft in reader.drafts),
        messages=reader.log.everything,
        spoiled=frozenset(reader.spoiled),
    )


def _named_program(statements: Sequence[Statement], programs: Sequence[str]) -> str | None:
    statement = next((s for s in statements if s.keyword == PROGRAM_KEYWORD), None)
    if statement is None:
        return None
    name = statement.text[3:].partition(",")[0].strip()
    if name.lower() not in programs:
        known = ", ".join(program.upper() for program in programs)
        text = f"PGM parameter 1 (program): {quoted(name)} is not a program; there are: {known}"
        raise RefusalError("unknown-program", text, line=statement.line)
    return name.lower()


@dataclass
class _Reader:
    definitions: Definitions
    used_keywords: Collection[str]
    log: MessageLog
    drafts: list[Draft] = field(default_factory=list)
    spoiled: set[str] = field(default_factory=set)

    def read(self, statement: Statement) -> None:
        keyword = statement.keyword
        definition = self.definitions.commands.get(keyword)
        if definition and len(statement.text) > MOST_CHARACTERS:
            sentence = (
                f"the command has {len(statement.text)} characters, and the limit is"
                f" {MOST_CHARACTERS} with its continued lines"
            )
            self._spoil(keyword, "too-long", sentence, statement.line)
        elif definition and (raw := parse_fields(statement)):
            self.drafts.append(bind(definition, statement.line, raw, self.log))
            if statement.unfinished:
                sentence = "the line ends with a hyphen, but no parameters follow on the next"
                self._spoil(keyword, "unfinished-command", sentence, statement.lines[-1])
        elif len(keyword) > 1 and keyword[:2].isalpha():
            self._report_unknown(statement)
        else:
            self._report_stray(statement)

    def _spoil(self, keyword: str, code: str, sentence: str, line: int) -> None:
        self.log.add("E", code, f"{keyword}: {sentence}", line, keyword)
        self.spoiled.add(keyword)

    def _report_unknown(self, statement: Statement) -> None:
        word = statement.text.replace(",", " ").split()[0]
        keyword = statement.keyword
        nearest = max(
            self.definitions.commands,
            key=lambda known: (_likeness(keyword, known), known not in self.used_keywords),
        )
        text = (
            f"{quoted(word)} is an unknown keyword in a {self.definitions.program} deck;"
            f" the nearest is {nearest}"
        )
        self.log.add("E", "unknown-keyword", text, statement.line, keyword.strip())
        if len(set(keyword) & set(nearest)) >= 2:
            self.spoiled.add(nearest)

    def _report_stray(self, statement: Statement) -> None:
        text = (
            f"{quoted(statement.text)} does not start with a keyword; end the line before with a"
            " hyphen to continue it, or start a comment with !"
        )
        self.log.add("E", "no-keyword", text, statement.line)
        if self.drafts and "," in statement.text:
            self.spoiled.add(self.drafts[-1].command.keyword)


def _likeness(typed: str, known: str) -> tuple[int, int]:
    """Letters in common, then letters in place: a swap counts as nearer than a wrong letter."""
    shared = sum(min(typed.count(letter), known.count(letter)) for letter in set(known))
    return shared, sum(a == b for a, b in zip(typed, known, strict=False))
