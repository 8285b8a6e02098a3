"""A screening, for a person at a console."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence

from spanrate.mechanics.trucks import Truck
from spanrate.permit.verdicts import WORST_FIRST, Screening, StructureVerdict, rounded_down
from spanrate.report.document import Block, Column, Legend, Paragraph, Row, Table
from spanrate.report.text import blocks_text

_MOST_ROWS = 40
_MOST_NAMED = 3
_COLUMNS = (
    Column("Structure"),
    Column("Verdict"),
    *(Column(heading, decimals=2) for heading in ("RF", "Crawl", "Alone", "Both")),
    Column("Governed by"),
)


def screening_text(screening: Screening, truck: Truck) -> str:
    """A short route in its own order; of a long one, the worst structures. The verdict is last."""
    everything = shown = screening.structures
    subtitle = ""
    if len(everything) > _MOST_ROWS:
        shown = tuple(sorted(everything, key=_badness)[:_MOST_ROWS])
        subtitle = f"The worst {_MOST_ROWS} of {len(everything)} structures; --json lists them all."
    increase = f", plus {truck.percent_increase:g}%" if truck.percent_increase else ""
    title = f"{screening.truck}: {truck.weight:g} kip{increase}"
    blocks: list[Block] = [Table(title, _COLUMNS, map(_row, shown), subtitle=subtitle)]
    topics: dict[str, Callable[[StructureVerdict], Iterable[str | None]]] = {
        "REASONS": lambda each: [each.reason],
        "RESTRICTIONS": _restriction,
        "CAUTIONS": lambda each: each.cautions,
        "CHECKS NOT MADE": lambda each: each.not_checked,
        "SCOPE": lambda each: [each.scope],
    }
    for heading, texts_of in topics.items():
        # Reasons differ for every structure, so there could be thousands.
        if notes := list(_notes(shown if heading == "REASONS" else everything, texts_of)):
            blocks.append(Legend(heading, notes))
    blocks += [Paragraph(f"WARNING: {warning}") for warning in screening.warnings]
    counts = Counter(each.verdict for each in everything)
    tally = ", ".join(f"{counts[verdict]} {verdict}" for verdict in WORST_FIRST if counts[verdict])
    return blocks_text([*blocks, Paragraph(f"Verdict: {screening.verdict.upper()} ({tally})")])


def _badness(each: StructureVerdict) -> tuple[int, float]:
    return WORST_FIRST.index(each.verdict), math.inf if each.rf is None else each.rf


def _row(each: StructureVerdict) -> Row:
    factors = (each.rf, each.rf_crawl, each.rf_alone, each.rf_crawl_alone)
    governs = f"{each.member}, {each.effect}" if each.member else ""
    return each.id, each.verdict, *(rf and rounded_down(rf) for rf in factors), governs


def _restriction(each: StructureVerdict) -> list[str]:
    return [" or ".join(" and ".join(words) for words in each.passes_with)]


def _notes(
    structures: Sequence[StructureVerdict],
    texts_of: Callable[[StructureVerdict], Iterable[str | None]],
) -> Iterator[tuple[str, str]]:
    """Each text once, with the structures that it is about."""
    about = defaultdict(list)
    for each in structures:
        for text in filter(None, texts_of(each)):
            about[text].append(each.id)
    for text, ids in about.items():
        if len(structures) > _MOST_ROWS and len(ids) > _MOST_NAMED:
            yield "-", f"{len(ids)} structures: {text}"
        else:
            yield "-", f"{', '.join(ids)}: {text}"
