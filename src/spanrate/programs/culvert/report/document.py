"""The culvert's report, put together."""

from spanrate.deck.commands import Deck
from spanrate.programs.common.documents import deck_document
from spanrate.programs.common.input_tables import (
    input_echo,
    input_summary,
    message_blocks,
    overlay_note,
)
from spanrate.programs.common.model import Identity
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.report import figures, load_tables, rating_tables
from spanrate.programs.culvert.report.sheets import sheet_of
from spanrate.programs.culvert.report.summary import culvert_summary
from spanrate.report.document import Block, Chapter, Document
from spanrate.results.result import Result


def document_of(
    title: str, deck: Deck, identity: Identity, result: Result, ratings: Ratings
) -> Document:
    worst = min(ratings.governing, key=lambda finding: finding.severity)
    inputs: list[Block] = [*overlay_note(deck), *message_blocks(result.messages), input_echo(deck)]
    return deck_document(
        title,
        deck,
        identity,
        summary=culvert_summary(result, ratings),
        figures=figures.figures_of(ratings, worst),
        sheets=[sheet_of(finding) for finding in _worked(ratings)],
        chapters=[
            Chapter("INPUT", [*inputs, *input_summary(deck)]),
            Chapter("MODEL AND LOADS", load_tables.model_blocks(ratings)),
            Chapter("RATINGS", rating_tables.rating_blocks(ratings, worst)),
            Chapter("LOAD EFFECTS", load_tables.effect_tables(result, worst)),
        ],
    )


def _worked(ratings: Ratings) -> list[Finding]:
    """The worst finding of each level, member and effect; of each check; and of a hinged wall."""
    alike: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in ratings.governing:
        rating = finding.rating
        alike.setdefault((rating.level, rating.member, rating.effect), []).append(finding)
    groups = [*alike.values(), ratings.flexure, ratings.shear, ratings.in_walls]
    return list(dict.fromkeys(min(g, key=lambda f: f.severity) for g in groups if g))
