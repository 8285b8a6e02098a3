"""Proportions, ductility and compactness."""

from collections.abc import Iterator

import numpy as np

from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.checks.findings import Findings
from spanrate.programs.floorbeam.checks.flexure import StrengthFlexure
from spanrate.programs.floorbeam.checks.ratings import Ratings
from spanrate.programs.floorbeam.report.tabulate import FLEXURE, SENSE_NAMES, Layer, Tabulator
from spanrate.report.document import Column, Legend, Table
from spanrate.spec.steel.flexure import compact_web_limit
from spanrate.spec.steel.strength_factors import noncompact_web_limit

_LIMITS = Legend(
    "Ratios and their limits:",
    [
        ("Chk1", "D/tw, at most 150, or 300 with a longitudinal stiffener"),
        ("Chk2", "bf/2tf, at most 12"),
        ("Chk3", "D/bf, at most 6"),
        ("Chk4", "tf/tw, at least 1.1"),
        ("Chk5", "Iyc/Iyt, from 0.1 to 10"),
        ("Chk6", "Dp/Dt, at most 0.42 in a composite section in positive flexure"),
    ],
)


def proportion_tables(
    ratings: Ratings, findings: Findings, tabulator: Tabulator
) -> Iterator[Table]:
    girder = ratings.girder
    web = [np.where(girder.longitudinally_stiffened, "Y", "N"), girder.web_slenderness]
    layers = [
        Layer(
            [
                SENSE_NAMES[s.sign],
                *web,
                *s.flanges["top"],
                *s.flanges["bottom"],
                s.inertia_ratio,
                s.ductility,
            ],
            s.occurs,
            s.verdicts,
        )
        for s in findings.proportions
    ]
    columns = [
        FLEXURE,
        Column("Long.\nStff.", group="Web"),
        Column("D/tw\nChk1", "", 1, "Web"),
        *(
            Column(f"Chk{n}", "", 1, f"{side} Flange")
            for side in ("Top", "Bottom")
            for n in (2, 3, 4)
        ),
        Column("Iyc/Iyt\nChk5", "", 3),
        Column("Duct.\nChk6", "", 2),
    ]
    yield from tabulator.by_station(titles.PROPORTIONS, columns, layers, [_LIMITS])

    positive, others = "AASHTO 6.10.6.2.2", "AASHTO 6.10.6.2.3"
    columns = [
        FLEXURE,
        Column("Fy,\ntop", "ksi", 1),
        Column("Fy,\nbot", "ksi", 1),
        *(Column(name, "", 1, positive) for name in ("D/tw", "2*Dcp/\ntw", "3.76*\nsqrt(E/Fyc)")),
        *(Column(name, "", 1, others) for name in ("2*Dc/\ntw", "5.7*\nsqrt(E/Fyc)")),
        Column("Iyc/\nIyt", "", 2, others),
    ]
    layers = [_compactness(sense, findings) for sense in ratings.strength]
    note = "A letter is no failure: it says why the section is held to first yield."
    yield from tabulator.by_vehicle(
        titles.COMPACTNESS, ratings.strength_cases, columns, layers, [note]
    )


def _compactness(sense: StrengthFlexure, findings: Findings) -> Layer:
    bending = sense.bending
    girder, web, fyc = bending.girder, bending.girder.web, bending.compression.fy
    absent = [np.array(np.nan)] * 3
    if bending.slab_compressed:
        terms = (2 * bending.dcp / web.tw, compact_web_limit(web, fyc))
        ratios = [girder.web_slenderness, *(term.value for term in terms), *absent]
    else:
        inertias = bending.compression.iy / bending.tension.iy
        slender = (2 * bending.dc / web.tw, noncompact_web_limit(web, fyc), inertias)
        ratios = [*absent, *(term.value for term in slender)]
    strengths = [girder.of(lambda s: s.top.fy), girder.of(lambda s: s.bottom.fy)]
    verdicts = findings.of(titles.COMPACTNESS, bending.sign)
    return Layer([SENSE_NAMES[bending.sign], *strengths, *ratios], bending.occurs, verdicts)
