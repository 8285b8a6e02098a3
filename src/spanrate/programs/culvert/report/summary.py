"""The one-page rating summary."""

from collections.abc import Sequence
from dataclasses import replace

from spanrate.loads.buried import PERMANENT_FACTORS
from spanrate.programs.common.summary import summary_of
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.model import Culvert
from spanrate.report.document import Column, Findings, Summary, Table
from spanrate.results.ratings import Rating
from spanrate.results.result import Result

_EFFECT_MARKS = {"positive moment": "+M", "negative moment": "-M", "shear": "V"}
_SIGN_OFF = (
    f"Rated by: {'_' * 48}  Date: {'_' * 16}",
    f"Checked by: {'_' * 46}  Date: {'_' * 16}",
    f"Comments: {'_' * 72}",
)


def culvert_summary(result: Result, ratings: Ratings) -> Summary:
    summary = summary_of(result, facts=_facts(ratings))
    findings = [*summary.findings, Findings("Sign-off", _SIGN_OFF)]
    table = summary.ratings and _with_factors(summary.ratings, ratings.governing)
    return replace(summary, ratings=table, findings=findings)


def _facts(ratings: Ratings) -> list[tuple[str, str]]:
    culvert = ratings.strip.culvert
    g, drawing = culvert.geometry, culvert.drawing
    shape = "box" if g.is_box else "three-sided"
    size = f"{g.cells}-cell {shape}, {g.clear_span:g} x {g.clear_height:g} ft"
    model = "hinged ends" if culvert.hinged_ends else "frame"
    facts = [
        ("Culvert", f"{size}, skew {g.skew_degrees:g}"),
        ("Method", f"{culvert.method}, {model}; {ratings.governing[0].rating.limit_state}"),
        ("Fills", ", ".join(f"{depth:g}" for depth in culvert.fills) + " ft"),
        ("Materials", f"f'c {culvert.fc:g} ksi, fy {culvert.fy:g} ksi"),
        ("Factors", _dead_load_factors(culvert)),
        ("Condition", f"capacities times {culvert.capacity_factor:.4g}"),
    ]
    if drawing:
        facts.append(("Drawing", drawing.name + (f", {drawing.year}" if drawing.year else "")))
    return facts


def _dead_load_factors(culvert: Culvert) -> str:
    factors = PERMANENT_FACTORS[culvert.method]
    if len(set(factors.values())) == 1:
        return f"{factors['DC'][0]:g} on permanent loads"
    return ", ".join(f"{load} {most:g}" for load, (most, _) in factors.items())


def _with_factors(table: Table, governing: Sequence[Finding]) -> Table:
    """The shared table's ratings, with the weight, the live-load factors and the equation."""
    columns = [
        *table.columns[:2],
        Column("GVW\n(tons)", decimals=1),
        Column("LL\nfactor", decimals=2),
        Column("m", decimals=2),
        *table.columns[2:4],
        Column("Fill\n(ft)", decimals=2),
        Column("Governs"),
        Column("At\n(ft)", decimals=2),
        Column("RF equation"),
    ]
    rows = []
    for row, finding in zip(table.rows, governing, strict=True):
        assert isinstance(row, Sequence)
        case, r = finding.case, finding.rating
        factors = (case.vehicle.tons, case.load_factor, case.presence_factor)
        place = (r.fill, f"{r.member} {_EFFECT_MARKS[r.effect]}", r.x)
        rows.append((*row[:2], *factors, *row[2:4], *place, _equation(r)))
    note = (
        "RF = (capacity - permanent) / live, factored, in kip-ft for moment (+M, -M) and kip for"
        " shear (V); where RF is 0 or N/A, capacity stands beside permanent load. m is the multiple"
        " presence factor."
    )
    return replace(table, columns=columns, rows=rows, notes=[*table.notes, note])


def _equation(rating: Rating) -> str:
    capacity, permanent, live = rating.capacity or 0.0, rating.permanent or 0.0, rating.live or 0.0
    if rating.rf is None:
        return f"{capacity:.1f} > {permanent:.1f}"
    if rating.rf == 0:
        return f"{capacity:.1f} < {permanent:.1f}" if permanent > capacity else rating.check
    return f"({capacity:.4g}{-permanent:+.{_places(permanent)}f})/{live:.{_places(live)}f}"


def _places(value: float) -> int:
    return 2 if abs(value) < 100 else 1
