"""Analyse, rate and check a floorbeam."""

from dataclasses import dataclass

from spanrate.programs.floorbeam.analysis.analyse import analyse
from spanrate.programs.floorbeam.checks.details.everything import Details, check_details
from spanrate.programs.floorbeam.checks.findings import Findings, findings_of
from spanrate.programs.floorbeam.checks.ratings import Ratings, rate
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam


@dataclass(frozen=True)
class Assessment:
    ratings: Ratings
    findings: Findings
    details: Details

    @property
    def verdicts(self) -> list[Verdict]:
        return [*self.findings.verdicts, *self.details.verdicts]


def assess(floorbeam: Floorbeam) -> Assessment:
    ratings = rate(analyse(floorbeam))
    return Assessment(ratings, findings_of(ratings), check_details(ratings))
