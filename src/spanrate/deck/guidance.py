"""What follows a message on the screen: its line with the field marked, and what to do."""

from collections.abc import Iterable
from dataclasses import replace

from spanrate.deck.commands import Deck
from spanrate.deck.statements import TITLE_KEYWORD
from spanrate.results.messages import Message

_WIDEST_EXCERPT = 76
_SHOWN_BEFORE_MARK = 40

# By code, for errors whose own text names only the cause.
_REMEDIES = {
    "below-limit": "Raise the value, or check its unit and its place among the commas.",
    "above-limit": "Lower the value, or check its unit and its place among the commas.",
    "not-positive": "Enter a value above zero.",
    "absurd-number": "Check the value's unit, and look for a missing comma or decimal point.",
    "not-a-number": "Enter a number, or count the commas before it.",
    "not-finite": "Enter a number; a formula that gave this one has failed.",
    "not-an-integer": "Enter a whole number, or count the commas before it.",
    "not-a-choice": "Enter one of those, or count the commas before it.",
    "missing-value": "Enter the value.",
    "too-many-parameters": "Remove a comma too many; decimals take a point, as in 7.5.",
    "too-long": "Split it into several commands, or remove blanks and needless digits.",
    "too-many": "Remove or merge some.",
    "unknown-keyword": "Correct the keyword, or start the line with ! to make it a comment.",
    "unfinished-command": "Remove the hyphen, or indent the next line by three spaces.",
    "missing-command": "Add the command.",
    "not-allowed": "Remove it, or change what rules it out.",
    "exclusive-commands": "Remove one of the two.",
    "duplicate": "Remove or renumber one of the two.",
    "out-of-order": "Move the command down.",
    "range-gap": "Start each range where the one before it ends.",
    "range-overlap": "Start each range where the one before it ends.",
    "not-text": "Save the deck as plain text.",
}
_NOTES = ("more-errors", "more-warnings")
_BY_STATUS = {
    "E": "Correct it and run again.",
    "W": "The run goes on; make sure that this is what you meant.",
    "C": "The run goes on; change it, or have the bridge's owner approve it.",
}


def with_guidance(messages: Iterable[Message], deck: Deck) -> tuple[Message, ...]:
    return tuple(
        replace(message, _guidance=(*_excerpt(message, deck), *_advice(message, deck)))
        for message in messages
    )


def _advice(message: Message, deck: Deck) -> list[str]:
    if message.code in _NOTES:
        return []
    remedy = _REMEDIES.get(message.code) if message.status == "E" else None
    advice = remedy or _BY_STATUS[message.status]
    if message.command in deck.definitions.commands:
        advice += f" See: spanrate commands {deck.definitions.program} {message.command}"
    return [advice]


def _excerpt(message: Message, deck: Deck) -> list[str]:
    if message.file != deck.file_name or not 0 < (number := message.line or 0) <= len(deck.lines):
        return []
    # One character for one, so that the mark stands under its field.
    line = "".join(char if char.isprintable() else " " for char in deck.lines[number - 1]).rstrip()
    start, end = _span(message, line)
    first = max(start - _SHOWN_BEFORE_MARK, 0) if end > _WIDEST_EXCERPT else 0
    last = first + _WIDEST_EXCERPT
    before, after = "..." * (first > 0), "..." * (len(line) > last)
    mark = " " * (len(before) + start - first) + "^" * (min(end, last) - start)
    margin = " " * len(str(number))
    return [f"{number} | {before}{line[first:last]}{after}", f"{margin} | {mark}"]


def _span(message: Message, line: str) -> tuple[int, int]:
    """The columns of the field; the line's end for one left off; else those of the first word."""
    indent = len(line) - len(line.lstrip())
    keyword = line[indent : indent + 3].upper()
    code = line if keyword == TITLE_KEYWORD else line.partition("!")[0].rstrip()
    if message._commas_before is None and message.parameter is None:
        word = code[indent:].replace(",", " ").partition(" ")[0]
        return indent, indent + max(len(word), 1)
    fields = [code] if keyword == TITLE_KEYWORD else code.split(",")
    if (commas := message._commas_before) is None or commas >= len(fields):
        return len(code) + 1, len(code) + 2
    end = sum(map(len, fields[: commas + 1])) + commas
    start = end - len(fields[commas])
    if not commas and keyword == message.command:
        start = indent + len(keyword)
    typed = code[start:end]
    if commas == len(fields) - 1 and keyword != TITLE_KEYWORD:
        typed = typed.removesuffix("-")
    if not typed.strip():
        return end, end + 1
    start += len(typed) - len(typed.lstrip())
    return start, start + len(typed.strip())
