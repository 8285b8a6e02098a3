"""Each kind of block, and the summary, as passages of text."""

from spanrate.report.document import (
    Block,
    Legend,
    Listing,
    Paragraph,
    Sheet,
    Step,
    Summary,
    Table,
)
from spanrate.report.passage import Passage
from spanrate.report.tables import entry_lines, table_passages
from spanrate.report.wording import WIDTH, clean, step_result, wrap

_LONGEST_SYMBOL = 24


def passages_of(block: Block) -> list[Passage]:
    """A figure has none."""
    match block:
        case Table():
            return table_passages(block)
        case Paragraph():
            return [Passage(title=block.title, body=wrap(block.text))]
        case Legend():
            return [Passage(title=block.title, body=entry_lines(block.entries))]
        case Listing():
            return [_listing(block)]
        case Sheet():
            return [_sheet(block)]
    return []


def summary_blocks(summary: Summary) -> list[Block]:
    facts = [(f"{label}:", value) for label, value in (("Scope", summary.scope), *summary.facts)]
    blocks: list[Block] = [Legend("", facts)]
    if summary.ratings:
        blocks.append(summary.ratings)
    blocks += [
        Legend(findings.heading.upper(), [("-", item) for item in findings.items])
        for findings in summary.findings
    ]
    return blocks


def _listing(listing: Listing) -> Passage:
    digits = len(str(len(listing.lines)))
    body = []
    for number, line in enumerate(listing.lines, start=1):
        lead = f"{number:{digits}}  " if listing.numbered else ""
        text = lead + clean(line).rstrip()
        body.append(text[:WIDTH].rstrip())
        hang = " " * len(lead) + "... "
        room = WIDTH - len(hang)
        body += [hang + text[start : start + room] for start in range(WIDTH, len(text), room)]
    return Passage(title=listing.title, body=body)


def _sheet(sheet: Sheet) -> Passage:
    body: list[str] = []
    starts = set()
    for number, part in enumerate(sheet.parts, start=1):
        body += [""] if body else []
        starts.add(len(body))
        body += wrap(part.title, lead=f"{number}. ")
        body += wrap(part.note, lead="   ") if part.note else []
        for index, step in enumerate(part.steps):
            if index:
                starts.add(len(body))
            body += _step_lines(step)
    glued = set(range(len(body))) - starts
    return Passage(title=sheet.title, subtitle=sheet.subtitle, body=body, glued=glued)


def _step_lines(step: Step) -> list[str]:
    result = step_result(step)
    article = f" [{step.article}]" if step.article else ""
    if not (step.equation or step.numbers):
        given = f"{step.symbol} = {result}" if step.symbol else result
        return wrap(f"{step.what}{article}: {given}", lead="   ")
    lines = wrap(step.what + article, lead="   ")
    symbol = clean(step.symbol)
    if len(symbol) > _LONGEST_SYMBOL:
        lines += wrap(symbol, lead=" " * 7)
        symbol = ""
    terms = [term for term in (step.equation, step.numbers, result) if term]
    for index, term in enumerate(terms):
        lead = f"{' ' * len(symbol)} = " if index else f"{symbol} = " if symbol else "   "
        lines += wrap(term, lead=" " * 7 + lead)
    return lines
