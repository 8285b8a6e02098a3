"""The rating at each point: by moment, by flange stress and by shear."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from spanrate.programs.common.checks import Lowest, RatedCheck, lowest_of
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.proportions import slender_web
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.checks.verdicts import Verdict
from spanrate.programs.floorbeam.report.stacking import all_cases, padded
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE,
    FLANGE_NAMES,
    FLEXURE,
    SENSE_NAMES,
    Layer,
    Tabulator,
    WithMarks,
)
from spanrate.report.document import Column, Legend, Table
from spanrate.results.arrays import Array, Mask

_MARKS = {"lateral-torsional buckling": "*", "net section fracture": "+", "web bend-buckling": "#"}
_MARK_LEGEND = Legend(
    "A mark after the rating factor names what governs it:", [(m, c) for c, m in _MARKS.items()]
)
_BESIDE_NOTE = (
    "Total DL includes live load that is not being rated: pedestrians, or a second vehicle."
)
_LOW = "rating factor is below 1.0"


def printed_factor(rf: ArrayLike, decimals: int = 3) -> Array:
    """Rounding must not lift a failing rating to 1.0."""
    rf = np.asarray(rf, dtype=np.float64)
    return np.where(rf < 1, np.minimum(rf, 1 - 10.0**-decimals), rf)


@dataclass(frozen=True)
class RatingPoints:
    """The layers of the three tables, by title."""

    ratings: Ratings
    layers: Mapping[str, Sequence[Layer]]

    @property
    def verdicts(self) -> list[Verdict]:
        return [v for layers in self.layers.values() for layer in layers for v in layer.verdicts]

    def tables(self, tabulator: Tabulator) -> Iterator[Table]:
        shapes = (
            (titles.MOMENT_RATINGS, [FLEXURE], "Moment", "Mr", "k-ft", 0),
            (titles.STRESS_RATINGS, [FLANGE, FLEXURE], "Stress", "Fr", "ksi", 1),
            (titles.SHEAR_RATINGS, [Column("Shear")], "Shear", "Vr", "kips", 2),
        )
        for title, keys, effect, symbol, unit, decimals in shapes:
            headings = (
                f"Resist.\n{effect}\n{symbol}",
                f"Total\nDL\n{effect}",
                f"Total\nLL\n{effect}",
            )
            columns = [
                *keys,
                *(Column(h, unit, decimals) for h in headings),
                Column("Rating\nFactor", "", 3),
            ]
            notes: list[str | Legend] = [_BESIDE_NOTE, *[_MARK_LEGEND] * (effect != "Shear")]
            yield from tabulator.by_vehicle(
                title, all_cases(self.ratings), columns, self.layers[title], notes
            )


def rating_points(ratings: Ratings, findings: Findings) -> RatingPoints:
    layers: dict[str, list[Layer]] = {
        title: [] for title in (titles.MOMENT_RATINGS, titles.STRESS_RATINGS, titles.SHEAR_RATINGS)
    }
    senses = [(ratings.strength_cases, s.bending, s.checks) for s in ratings.strength]
    senses += [(ratings.service_cases, s.bending, s.checks) for s in ratings.service]
    for cases, bending, checks in senses:
        shape = findings.proportions[bending.sign < 0]
        flags = {
            "A": ("the web fails its proportion check", shape.fails("AB")),
            "B": ("a flange fails a proportion check", shape.fails("CDEFGHI")),
            "C": ("the section fails the ductility check", shape.fails("J")),
        }
        for title, keys, toward, own in _by_kind(bending, checks):
            lowest = lowest_of(own, everywhere=False)
            layers[title].append(_layer(ratings, title, cases, keys, toward, lowest, flags))
    if ratings.shear:
        lowest, (plain, stiffened) = lowest_of(ratings.shear), slender_web(ratings.girder)
        flags = {
            "A": ("web slenderness D/tw is over 150", plain),
            "B": ("web slenderness D/tw is over 300", stiffened),
        }
        down = lowest.governs == 1
        direction, title = [np.where(down, SENSE_NAMES[-1], SENSE_NAMES[1])], titles.SHEAR_RATINGS
        cases = ratings.strength_cases
        layers[title].append(
            _layer(ratings, title, cases, direction, np.where(down, -1, 1), lowest, flags)
        )
    return RatingPoints(ratings, layers)


def _by_kind(
    bending: Bending, checks: Sequence[RatedCheck]
) -> Iterator[tuple[str, list[str], int, list[RatedCheck]]]:
    sense = SENSE_NAMES[bending.sign]
    for title, keys, toward, load in (
        (titles.MOMENT_RATINGS, [sense], bending.sign, bending.moments.live),
        (
            titles.STRESS_RATINGS,
            [FLANGE_NAMES[bending.compression_side], sense],
            -1,
            bending.fc.live,
        ),
        (titles.STRESS_RATINGS, [FLANGE_NAMES[bending.tension_side], sense], 1, bending.ft.live),
    ):
        if own := [check for check in checks if check.live is load]:
            yield title, keys, toward, own


def _layer(
    ratings: Ratings,
    title: str,
    cases: Sequence[Case],
    keys: Sequence[ArrayLike],
    toward: Array | int,
    lowest: Lowest,
    flags: Mapping[str, tuple[str, Mask]],
) -> Layer:
    rated, x = np.isfinite(lowest.rf), ratings.analysis.stations.x
    marks = np.array([_MARKS.get(check.name.check, "") for check in lowest.checks])[lowest.governs]
    flags = {**flags, "ABCD"[len(flags)]: (_LOW, lowest.rf < 1)}
    layer = Layer(
        [
            *keys,
            *(toward * values for values in (lowest.capacity, lowest.permanent, lowest.live)),
            WithMarks(printed_factor(lowest.rf), marks),
        ],
        rated,
        [
            Verdict(title, letter, finding, "", unmet & rated, x, cases, "repeat")
            for letter, (finding, unmet) in flags.items()
        ],
    )
    return padded(ratings, layer, cases)
