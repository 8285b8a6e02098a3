"""The closing lists of tables with warnings and with failures, printed or not."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Block, Column, Paragraph, Row, Subheading, Table
from spanrate.results.messages import Message

_EVERY_LOAD = "All live loads"
_FAILING = ("failure", "overload", "repeat")


def closing_lists(
    verdicts: Sequence[Verdict],
    messages: Sequence[Message],
    option_of_table: Mapping[str, str],
    tabulator: Tabulator,
) -> Iterator[Block]:
    for kind, failing in (("WARNINGS", False), ("FAILURES", True)):
        tables: dict[str, dict[str, None]] = {}
        if not failing:
            needed = [f"Approval needed: {m.text}" for m in messages if m.status == "C"]
            tables[_EVERY_LOAD] = dict.fromkeys(needed)
        for verdict in verdicts:
            if (verdict.weight in _FAILING) == failing and verdict.unmet.any():
                unprinted = "" if tabulator.wants(option_of_table[verdict.table]) else "*"
                approval = " (CHIEF BRIDGE ENGINEER)" if verdict.weight == "approval" else ""
                for heading in _headings(verdict):
                    tables.setdefault(heading, {})[unprinted + verdict.table + approval] = None
        rows: list[Row] = []
        for heading, lines in tables.items():
            rows += [Subheading(heading), *((line,) for line in lines)] if lines else []
        title = f"SPECIFICATION CHECK {kind}"
        if rows:
            notes = ["* This table was switched off, but its checks were made."]
            yield Table(title, [Column(f"Tables with {kind.lower()}")], rows, notes)
        else:
            yield Paragraph(f"The checks that were made gave no {kind.lower()}.", title)


def _headings(verdict: Verdict) -> list[str]:
    if not verdict.cases:
        return [_EVERY_LOAD]
    return [
        verdict.cases[row].heading for row in np.flatnonzero(verdict.unmet.any(axis=1)).tolist()
    ]
