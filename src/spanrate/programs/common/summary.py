"""The summary that opens every program's report, and that the command line prints."""

from collections import defaultdict
from collections.abc import Sequence

from spanrate.report.document import Cell, Column, Findings, Marked, Summary, Table
from spanrate.results.posting import Posting, snbi_factor
from spanrate.results.ratings import Rating
from spanrate.results.result import Failure, Result

_MOST_PLACES = 6
_LARGEST_SHOWN_FAILING = 0.999


def summary_of(result: Result, *, facts: Sequence[tuple[str, str]] = ()) -> Summary:
    """Sum up a result. `facts` are (label, value) pairs that describe the structure."""
    names = [("Structure", result.id)]
    if result.bridge != result.id:
        names.append(("Bridge", result.bridge))
    by_status = defaultdict(list)
    for message in result.messages:
        place = "" if message.line is None else f"Line {message.line}: "
        by_status[message.status].append(place + message.text)

    alerts = {
        "Errors: nothing was rated": by_status["E"],
        "Ratings below 1.0": _low_ratings(result.ratings),
        "Failed checks": _failed_checks(result.failures),
        "Checks not made": [f"{item.check}: {item.reason}" for item in result.not_checked],
        "Approvals needed": by_status["C"],
        "Cautions": list(result.cautions),
    }
    findings = [Findings(heading, items, alert=True) for heading, items in alerts.items() if items]
    if result.status == "ok" and not result.failures:
        findings.append(Findings("Failed checks", ["None, among the checks that were made."]))
    if result._posting:
        findings.append(_posting(result._posting, result))
    if count := len(by_status["W"]):
        counted = "1 warning" if count == 1 else f"{count} warnings"
        findings.append(Findings("Warnings", [f"{counted}; see the messages about the input."]))
    return Summary(
        scope=result.scope,
        facts=(*names, *facts),
        ratings=_ratings_table(result.ratings, result.program) if result.ratings else None,
        findings=findings,
    )


def _posting(posting: Posting, result: Result) -> Findings:
    items = []
    if posting.member_only:
        items.append(f"These are a member's values, not the bridge's: they cover {result.scope}.")
    if posting.status == "required":
        items.append(f"Required: {'; '.join(posting.advice)}.")
    if posting.status == "not needed":
        aside = ", but see the failed checks" if result.failures else ""
        items.append(f"By the legal and emergency ratings, no posting is needed{aside}.")
    if posting.gaps:
        opening = "Lower limits may be needed" if posting.advice else "Undetermined"
        items.append(f"{opening}: {'; '.join(posting.gaps)}.")
    design = f"{posting.design_load} " if posting.design_load else ""
    factors = {
        f"B.LR.05 {design}inventory": posting.inventory_rf,
        "B.LR.06 operating": posting.operating_rf,
        "B.LR.07 legal": posting.legal_rf,
    }
    shown = "; ".join(f"{item} {_snbi_text(rf)}" for item, rf in factors.items())
    items.append(f"SNBI: B.LR.04 {posting.method}; {shown}.")
    if posting.vehicles:
        each = (f"{v.vehicle} {_snbi_text(v.rf, 'N/A')}" for v in posting.vehicles)
        tons = " B.EP.04 is the tons posted." if posting.advice else ""
        items.append(f"B.EP.01 and 02: {', '.join(each)}.{tons}")
    return Findings("Posting", items, alert=posting.status == "required")


def _snbi_text(rf: float | None, absent: str = "not rated") -> str:
    factor = snbi_factor(rf)
    return absent if rf is None else "N/A" if factor is None else f"{factor:.2f}"


def _is_low(rating: Rating) -> bool:
    return rating.rf is not None and rating.rf < 1.0


def _low_ratings(ratings: Sequence[Rating]) -> list[str]:
    low = [f"{rating.vehicle} {rating.level}" for rating in ratings if _is_low(rating)]
    return [", ".join(dict.fromkeys(low))] if low else []


def _factor(rating: Rating) -> Cell:
    if rating.rf is None or not _is_low(rating):
        return rating.rf
    # Rounding must not lift a failing rating to 1.000.
    return Marked(min(rating.rf, _LARGEST_SHOWN_FAILING), "*")


def _ratings_table(ratings: Sequence[Rating], program: str) -> Table:
    columns: list[tuple[Column, Sequence[Cell]]] = [
        (Column("Vehicle", key=True), [r.vehicle for r in ratings]),
        (Column("Level", key=True), [r.level for r in ratings]),
        (Column("RF", decimals=3), [_factor(r) for r in ratings]),
        (Column("Tons", decimals=1), [r.tons for r in ratings]),
        (Column("Limit state"), [r.limit_state for r in ratings]),
    ]
    if any(r.fill is not None for r in ratings):
        columns.append((Column("Fill", "ft", 2), [r.fill for r in ratings]))
    if any(r.member != program for r in ratings):
        columns.append((Column("Member"), [r.member for r in ratings]))
    columns += [
        (Column("At", "ft", 2), [r.x for r in ratings]),
        (Column("Governed by"), [_cause(r) for r in ratings]),
    ]
    notes = []
    if any(map(_is_low, ratings)):
        notes.append("* The rating factor is below 1.0.")
    if any(r.rf is None for r in ratings):
        notes.append("A rating factor of N/A means that no live load acts.")
    rows = list(zip(*(cells for _, cells in columns), strict=True))
    return Table("GOVERNING RATINGS", [column for column, _ in columns], rows, notes)


def _cause(rating: Rating) -> str:
    check = rating.check if rating.effect in rating.check else f"{rating.effect}: {rating.check}"
    return check + (", with sidewalks" if rating.sidewalks else "")


def _failed_checks(failures: Sequence[Failure]) -> list[str]:
    places: dict[tuple[str, str], dict[str, set[float]]] = defaultdict(dict)
    for failure in failures:
        points = places[failure.check, failure.article].setdefault(failure.member, set())
        if failure.x is not None:
            points.add(round(failure.x, 2))
    return [
        (f"{check} ({article}): " if article else f"{check}: ")
        + "; ".join(member + _places(sorted(points)) for member, points in members.items())
        for (check, article), members in places.items()
    ]


def _places(points: Sequence[float]) -> str:
    if len(points) > _MOST_PLACES:
        return f" at {len(points)} points from {points[0]:z.2f} to {points[-1]:z.2f} ft"
    return f" at {', '.join(f'{x:z.2f}' for x in points)} ft" if points else ""
