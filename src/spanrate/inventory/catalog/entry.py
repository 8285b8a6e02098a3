"""What the catalogue keeps of one run. It is made on the worker, so that little travels back."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from spanrate.inventory.catalog.grid import Grid, grid_of
from spanrate.programs.common.protocol import Run
from spanrate.programs.common.summary import summary_of
from spanrate.report.document import Findings
from spanrate.results.ratings import Rating

# A page gives the warnings in full, where the report counts them; and it is not signed.
_REPORTS_OWN_FINDINGS = ("Warnings", "Sign-off")


@dataclass(frozen=True, kw_only=True)
class Entry:
    """`culvert` is the result's description; it and `grid` are None for other structures."""

    scope: str
    facts: Sequence[tuple[str, str]]
    findings: Sequence[Findings]
    ratings: Sequence[Rating]
    failed_checks: int
    checks_not_made: int
    has_cautions: bool
    needs_posting: bool
    culvert: Mapping[str, Any] | None
    grid: Grid | None


def entry_of(run: Run) -> Entry:
    result = run.result
    summary = run.document().summary or summary_of(result)
    findings = [each for each in summary.findings if each.heading not in _REPORTS_OWN_FINDINGS]
    if warnings := [str(message) for message in result.messages if message.status == "W"]:
        findings.append(Findings("Warnings", warnings))
    culvert = result._extras.get("culvert")
    return Entry(
        scope=result.scope,
        facts=summary.facts,
        findings=findings,
        ratings=result.ratings,
        failed_checks=len({(failure.check, failure.article) for failure in result.failures}),
        checks_not_made=len(result.not_checked),
        has_cautions=any(each.heading in ("Cautions", "Approvals needed") for each in findings),
        needs_posting=result._posting is not None and result._posting.status == "required",
        culvert=culvert,
        grid=grid_of(result) if culvert else None,
    )
