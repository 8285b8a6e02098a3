"""Tables of the limits on the web under unfactored load."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.uncured_slab import UNCURED_WEB, UncuredSlab
from spanrate.programs.floorbeam.checks.details.web_limits import WEB
from spanrate.programs.floorbeam.report.details.places import of_vehicle
from spanrate.programs.floorbeam.report.tabulate import Layer, Tabulator
from spanrate.report.document import Block, Column, Legend


def _columns(shears: Sequence[str]) -> list[Column]:
    return [
        Column("Gamma", "", 1),
        *(Column(name, "kips", 2, "Shear Force in Web") for name in shears),
        *(Column(name, "ksi", 2, "Compressive Stress\nin Web") for name in ("fcw", "fu")),
    ]


def _legend(shears: Sequence[tuple[str, str]], loads: str) -> Legend:
    entries = [
        ("Gamma =", "5.4 E / (fcw (Dc / tw)^2), by DM-4 6.10.1.9.3P-2"),
        *shears,
        (
            "fcw =",
            "Limit on the web's compression. AASHTO's bend-buckling resistance Fcrw (6.10.1.9) "
            "stands in for DM-4's equation 6.10.1.9.3P-1, whose text is lost; so fcw, Gamma and "
            "the checks that use them may differ from DM-4's",
        ),
        ("fu =", f"Unfactored compression at the edge of the web, under {loads}"),
    ]
    return Legend("Symbols:", entries)


def web_tables(details: Details, tabulator: Tabulator) -> Iterator[Block]:
    if details.web is None:
        return
    limits = details.web.limits
    vr = np.where(np.isnan(limits.multiplied_shear), np.nan, limits.vr)
    shears = [
        ("Vr =", "Factored shear resistance (6.10.9); N/A where Gamma is above 2.5"),
        ("4*V =", "Four times the unfactored shear; N/A where Gamma is above 2.5"),
    ]
    notes = [_legend(shears, "all dead load and the vehicle")]
    for row, case in enumerate(details.web.cases):
        values = limits.gamma, vr, limits.multiplied_shear, limits.fcw, limits.fu
        layer = Layer([own[row] for own in values], verdicts=of_vehicle(details.web.verdicts, row))
        columns = _columns(["Vr", "4*V"])
        yield from tabulator.by_station(WEB, columns, [layer], notes, subtitle=case.heading)


def uncured_web_table(uncured: UncuredSlab, tabulator: Tabulator) -> Iterator[Block]:
    web = uncured.web
    shears = [
        ("Vr =", "Factored shear-buckling resistance (6.10.3.3)"),
        ("4*Vdl =", "Four times the unfactored shear; N/A where Gamma is above 2.5"),
        ("Vu =", "Factored shear under the uncured slab; N/A where the web is unstiffened"),
    ]
    cells = [web.gamma, web.vr, web.multiplied_shear, uncured.vu, web.fcw, web.fu]
    return tabulator.by_station(
        UNCURED_WEB,
        _columns(["Vr", "4*Vdl", "Vu"]),
        [Layer(cells, verdicts=uncured.web_verdicts)],
        [_legend(shears, "DC1, DC1S and MC1")],
    )
