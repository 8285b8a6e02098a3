"""The text writer."""

from collections.abc import Iterable

from spanrate.report.blocks import passages_of, summary_blocks
from spanrate.report.document import Block, Summary
from spanrate.report.pages import Report


def report_text(report: Report) -> str:
    """The whole report, with a form feed before each page but the first."""
    return "\f".join("\n".join(page.lines) + "\n" for page in report.pages)


def blocks_text(blocks: Iterable[Block]) -> str:
    """Blocks with no pages around them, for the console."""
    passages = (passage for block in blocks for passage in passages_of(block))
    return "\n\n".join("\n".join([*p.top(continued=False), *p.body]) for p in passages)


def summary_text(summary: Summary) -> str:
    return blocks_text(summary_blocks(summary))
