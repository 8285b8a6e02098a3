"""What a culvert's ratings cover, and what a reader must know before relying on them."""

from collections.abc import Sequence
from math import floor

from spanrate.programs.culvert.analysis.fills import deep_fill_limit
from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.model import Culvert


def scope_of(culvert: Culvert) -> str:
    if culvert.hinged_ends:
        return "the top slab and exterior walls only, on a one-foot strip"
    return "the culvert's barrel, on a one-foot strip"


def cautions_of(ratings: Ratings) -> list[str]:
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
    return cautions


def _names(findings: Sequence[Finding]) -> str:
    return ", ".join(dict.fromkeys(finding.case.vehicle.name for finding in findings))
