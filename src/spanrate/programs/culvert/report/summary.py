"""The one-page rating summary."""

from collections.abc import Sequence
from dataclasses import replace
from math import floor

from spanrate.loads.buried import PERMANENT_FACTORS
from spanrate.programs.common.summary import summary_of
from spanrate.programs.culvert.analysis.fills import deep_fill_limit
from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.model import Culvert
from spanrate.rating.posting import Posting, postings
from spanrate.report.document import Column, Findings, Summary, Table
from spanrate.results.ratings import Rating
from spanrate.results.result import Result

_SIGN_OFF = (
    f"Rated by: {'_' * 48}  Date: {'_' * 16}",
    f"Checked by: {'_' * 46}  Date: {'_' * 16}",
    f"Comments: {'_' * 72}",
)


def culvert_summary(result: Result, ratings: Ratings) -> Summary:
    summary = summary_of(result, facts=_facts(ratings), cautions=_cautions(ratings))
    findings = [*summary.findings, *_posting(ratings), Findings("Sign-off", _SIGN_OFF)]
    table = summary.ratings and _with_factors(summary.ratings, ratings.governing)
    return replace(summary, ratings=table, findings=findings)


def _facts(ratings: Ratings) -> list[tuple[str, str]]:
    culvert = ratings.strip.culvert
    g, drawing = culvert.geometry, culvert.drawing
    shape = "box" if g.is_box else "three-sided"
    size = f"{g.cells}-cell {shape}, {g.clear_span:g} x {g.clear_height:g} ft"
    model = "hinged ends" if culvert.hinged_ends else "frame"
    facts = [
        ("Culvert", f"{size}, skew {g.skew_degrees:g} degrees"),
        ("Method", f"{culvert.method}, {model}; {ratings.governing[0].rating.limit_state}"),
        ("Fills", ", ".join(f"{depth:g}" for depth in culvert.fills) + " ft"),
        ("Materials", f"f'c {culvert.fc:g} ksi, fy {culvert.fy:g} ksi"),
        ("Dead-load factors", _dead_load_factors(culvert)),
        ("Capacity factor", f"{culvert.capacity_factor:.2f} for condition and system"),
    ]
    if drawing:
        facts.append(("Drawing", drawing.name + (f", {drawing.year}" if drawing.year else "")))
    return facts


def _dead_load_factors(culvert: Culvert) -> str:
    factors = PERMANENT_FACTORS[culvert.method]
    if len(set(factors.values())) == 1:
        return f"{factors['DC'][0]:g} on all"
    return ", ".join(f"{load} {most:g}/{least:g}" for load, (most, least) in factors.items())


def _with_factors(table: Table, governing: Sequence[Finding]) -> Table:
    """The shared table, with the weight, the live-load factors and the rating equation."""
    kept = [n for n, column in enumerate(table.columns) if column.heading != "Limit state"]
    before = [
        Column("Weight", "tons", 1),
        Column("LL\nfactor", decimals=2),
        Column("m", decimals=2),
    ]
    columns = [table.columns[n] for n in kept]
    rows = []
    for row, finding in zip(table.rows, governing, strict=True):
        assert isinstance(row, Sequence)
        cells, case = [row[n] for n in kept[:-1]], finding.case
        factors = (case.vehicle.tons, case.load_factor, case.presence_factor)
        rows.append((*cells[:2], *factors, *cells[2:], _effect(finding), _equation(finding.rating)))
    columns = [*columns[:2], *before, *columns[2:-1], Column("Effect"), Column("RF equation")]
    note = (
        "RF = (capacity - permanent) / live, factored, in kip-ft for moment (+M, -M) and kip for"
        " shear (V). m is the multiple presence factor."
    )
    return replace(table, columns=columns, rows=rows, notes=[*table.notes, note])


def _effect(finding: Finding) -> str:
    return {"positive moment": "+M", "negative moment": "-M", "shear": "V"}[finding.point.effect]


def _equation(rating: Rating) -> str:
    capacity, permanent, live = rating.capacity or 0.0, rating.permanent or 0.0, rating.live or 0.0
    if rating.rf is None:
        return f"C/DL = {capacity:.2f}/{permanent:.2f}"
    if rating.rf == 0:
        return f"{permanent:.2f} > {capacity:.2f}" if permanent > capacity else rating.check
    return f"({capacity:.2f}{-permanent:+.2f})/{live:.2f}"


def _cautions(ratings: Ratings) -> list[str]:
    culvert, cautions = ratings.strip.culvert, []
    if bare := [f for f in ratings.governing if f.rating.check == CRACKING.check]:
        cautions.append(
            f"These ratings rest on uncracked concrete at a face with no steel: {_names(bare)}."
        )
    if not culvert.shear_governs:
        pairs = zip(ratings.shear, ratings.governing, strict=True)
        lower = [shear for shear, governing in pairs if shear.severity < governing.severity]
        text = "CTL keeps shear from governing."
        if lower and (rf := min(lower, key=lambda f: f.severity).rating.rf) is not None:
            text += f" It rates lower, down to {floor(1000 * rf) / 1000:.3f}, for {_names(lower)}."
        cautions.append(text)
    if any(survey.factors.fill.hides_traffic for survey in ratings.surveys):
        cautions.append(
            f"Live load is ignored under more than {deep_fill_limit(culvert):.2f} ft of fill;"
            " the ratings chapter gives capacity over dead load there."
        )
    if ratings.traffic.crawl:
        cautions.append("The truck must cross at a crawl: there is no dynamic allowance.")
    return cautions


def _names(findings: Sequence[Finding]) -> str:
    return ", ".join(dict.fromkeys(finding.case.vehicle.name for finding in findings))


def _posting(ratings: Ratings) -> list[Findings]:
    vehicles = [case.vehicle for case in ratings.traffic.cases]
    trucks = {vehicle.name: vehicle.patterns[0].truck for vehicle in vehicles}
    items, alert = [], False
    for level, name in (("legal", "Legal trucks"), ("emergency", "Emergency vehicles")):
        rated = [f.rating for f in ratings.governing if f.case.level == level]
        limits = postings(rated, trucks, ratings.strip.culvert.method)
        advice = "no posting is needed for those rated" if rated else "none was rated"
        items.append(f"{name}: {'; '.join(map(_limit, limits)) or advice}.")
        alert = alert or bool(limits)
    return [Findings("Posting", items, alert)]


def _limit(posting: Posting) -> str:
    """Tons are rounded down."""
    if posting.gross < 1:
        return f"bar {posting.vehicle}"
    axles = (("single axle", posting.single_axle), ("tandem", posting.tandem))
    details = ", ".join(f"{name} {floor(tons)}" for name, tons in axles if tons is not None)
    return f"post {posting.vehicle} at {floor(posting.gross)} tons" + (details and f" ({details})")
