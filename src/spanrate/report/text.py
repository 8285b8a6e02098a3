"""The text writer."""

from spanrate.report.document import Table
from spanrate.report.pages import SIGNATURE, Report
from spanrate.report.tables import table_passages


def report_text(report: Report) -> str:
    """The whole report, with a form feed before each page but the first."""
    return "\f".join("\n".join(page.lines) + "\n" for page in report.pages)


def is_text_report(start: bytes) -> bool:
    """Whether a file that starts with these bytes came from `report_text`."""
    lines = start.split(None, 1)
    return len(lines) == 2 and not lines[0].strip(b"=") and lines[1].startswith(SIGNATURE.encode())


def table_text(table: Table) -> str:
    """One table with no pages around it, for the console."""
    passages = table_passages(table)
    return "\n\n".join("\n".join([*p.top(continued=False), *p.body]) for p in passages)
