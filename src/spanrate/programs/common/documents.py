"""A report under the deck's own titles and page layout."""

from collections.abc import Sequence

from spanrate.deck.commands import Deck
from spanrate.programs.common.model import Identity
from spanrate.report.document import Chapter, Document, Sheet, Summary
from spanrate.report.figures import Figure


def deck_document(
    program: str,
    deck: Deck,
    identity: Identity,
    *,
    chapters: Sequence[Chapter],
    summary: Summary | None = None,
    figures: Sequence[Figure] = (),
    sheets: Sequence[Sheet] = (),
) -> Document:
    return Document(
        program=program,
        titles=identity.titles,
        file_name=deck.file_name,
        lines_per_page=identity.lines_per_page,
        top_blank_lines=identity.top_blank_lines,
        chapters=chapters,
        summary=summary,
        figures=figures,
        sheets=sheets,
    )
