"""Stresses and factored effects at each limit state."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.cases import Case
from spanrate.programs.floorbeam.checks.bending import Bending
from spanrate.programs.floorbeam.checks.combinations import extreme_factored, factored
from spanrate.programs.floorbeam.checks.findings import (
    NONCOMPACT_SLAB_LIMIT,
    SLAB_LIMIT,
    Findings,
    slab_stress,
)
from spanrate.programs.floorbeam.checks.ratings import SIGNS, Ratings
from spanrate.programs.floorbeam.model.steel import Flange
from spanrate.programs.floorbeam.report.stacking import all_cases, padded
from spanrate.programs.floorbeam.report.tabulate import (
    FLANGE,
    FLANGE_NAMES,
    FLEXURE,
    LIMIT_STATE,
    SENSE_NAMES,
    Layer,
    Tabulator,
)
from spanrate.report.document import Column, Row, Table
from spanrate.results.arrays import Array, Mask

# Each column's loads, and the stage of the section that carries them.
_STRESS_COLUMNS = {
    "DC1": (("DC1",), 0),
    "MC1": (("MC1",), 0),
    "DC2": (("DC2", "PDC2"), 1),
    "FWS": (("FWS", "PFWS"), 1),
    "MC2": (("MC2",), 1),
    "LL": (("LL", "beside"), 2),
    "PL": (("PL",), 2),
}
_SIDES: tuple[Flange, ...] = ("top", "bottom")


def _senses(ratings: Ratings) -> Iterator[tuple[Bending, Sequence[Case], Mask | bool]]:
    """Each sense of each group of cases, and where the slab has the noncompact section's limit."""
    for strong in ratings.strength:
        yield strong.bending, ratings.strength_cases, ~strong.plastic
    for service in ratings.service:
        yield service.bending, ratings.service_cases, False


def unfactored_stresses(ratings: Ratings, tabulator: Tabulator) -> Iterator[Table]:
    layers = [
        padded(ratings, _stress_layer(bending, side), cases)
        for bending, cases, _ in _senses(ratings)
        for side in _SIDES
    ]
    columns = [FLANGE, FLEXURE, *(Column(name, "ksi", 1) for name in _STRESS_COLUMNS)]
    note = "Tension is positive. At Strength IP, DC2 and FWS include the sidewalks' own."
    title = "UNFACTORED FLEXURAL STRESSES"
    return tabulator.by_vehicle(title, all_cases(ratings), columns, layers, [note])


def _stress_layer(bending: Bending, side: Flange) -> Layer:
    height, moments = bending.girder.of(lambda s: s.outer_face(side)), bending.moments.unfactored
    stresses = [
        -12
        * bending.sign
        * sum(moments.get(load, 0.0) for load in loads)
        / bending.stages[stage].modulus(height)
        for loads, stage in _STRESS_COLUMNS.values()
    ]
    return Layer([FLANGE_NAMES[side], SENSE_NAMES[bending.sign], *stresses], bending.occurs)


def factored_effects(ratings: Ratings, findings: Findings, tabulator: Tabulator) -> Iterator[Table]:
    layers = []
    for bending, cases, noncompact in _senses(ratings):
        up, down = (factored(ratings.analysis, cases, "shear", sign).total for sign in SIGNS)
        top, bottom = -bending.fc.total, bending.ft.total
        if bending.sign < 0:
            top, bottom = bottom, top
        limit = np.where(bending.slab_compressed, ratings.analysis.floorbeam.slab.fc, np.nan)
        cells = [
            bending.sign * bending.moments.total,
            np.where(up >= down, up, -down),
            bottom,
            top,
            _deck_stress(bending),
            np.where(noncompact, NONCOMPACT_SLAB_LIMIT * limit, np.nan),
            SLAB_LIMIT * limit,
        ]
        group = "strength" if cases is ratings.strength_cases else "service"
        verdicts = findings.of(titles.FACTORED, group) if bending.sign > 0 else ()
        layer = Layer([SENSE_NAMES[bending.sign], *cells], bending.occurs, verdicts)
        layers.append(padded(ratings, layer, cases))
    stress, limits = "Flexural Stress", "Compress. Limits"
    columns = [
        FLEXURE,
        Column("Max.\nMoment", "k-ft", 1),
        Column("Max.\nShear", "kips", 2),
        *(Column(name, "ksi", 2, stress) for name in ("Bot. Bm.", "Top Bm.", "Top S/R")),
        *(Column(name, "ksi", 2, limits) for name in ("0.6*f'c", "0.85*f'c")),
    ]
    note = (
        "Top S/R is the top of the slab in positive flexure and the deck steel in negative. "
        "Stresses are elastic, so a compact section's may pass yield without failing."
    )
    return tabulator.by_vehicle(titles.FACTORED, all_cases(ratings), columns, layers, [note])


def _deck_stress(bending: Bending) -> Array:
    if bending.sign > 0 or not bending.composite:
        return -slab_stress(bending)
    bars = bending.girder.of(lambda s: s.rebar.centroid if s.rebar.area else np.nan)
    stress = bending.stress_at(bars, "t", "deck steel")
    return stress.total - stress.on_steel.value


def factored_reactions(ratings: Ratings) -> Iterator[Table]:
    analysis, cases = ratings.analysis, ratings.analysis.cases
    values = np.array(
        [extreme_factored(analysis, cases, q, s) for q in ("reaction", "rotation") for s in SIGNS]
    )
    columns = [
        Column("Support\nNo.", "", 0, blank_repeats=True),
        LIMIT_STATE,
        *(Column(f"{most}\nReaction", "kips", 2) for most in ("Maximum", "Minimum")),
        *(Column(f"{most}\nRotation", "radians", 6) for most in ("Maximum", "Minimum")),
        Column("* If\nUplift"),
    ]
    for heading in dict.fromkeys(case.heading for case in cases):
        rows: list[Row] = [
            (
                support + 1,
                case.state.short_name,
                *values[:, row, support].tolist(),
                "*" * (case.state.name == "Service IIA" and bool(values[1, row, support] < 0)),
            )
            for support in (0, 1)
            for row, case in enumerate(cases)
            if case.heading == heading
        ]
        note = "* Uplift is marked at Service IIA only; the strength limit states allow it."
        yield Table(titles.REACTIONS, columns, rows, [note], subtitle=heading)
