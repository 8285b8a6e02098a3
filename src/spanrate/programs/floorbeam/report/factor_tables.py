"""Load factors, live loadings, load modifiers and resistance factors."""

from collections.abc import Callable, Iterator
from math import prod

from spanrate.loads import load_factors as factors
from spanrate.loads.load_factors import LIMIT_STATES, LimitState
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.analysis.analyse import Analysis
from spanrate.programs.floorbeam.cases import DESIGN_LOADS, load_modifier, permanent_factors
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Cell, Column, Row, Subheading, Table
from spanrate.spec.steel import girder

_STATES = [state.short_name.replace("SERV", "SRV").replace("-", "\n") for state in LIMIT_STATES]
_HEADINGS = [*_STATES, "FAT\nI", "FAT\nII", "DEFL", "CON"]
_NONE = "--"
_PERMANENT = (("gDC", "DC1"), ("gDW", "FWS"), ("gSWK", "PDC2"), ("gAWS", "PFWS"))


def factor_tables(tabulator: Tabulator) -> Iterator[Table]:
    analysis = tabulator.analysis
    yield _load_factors(analysis)
    yield _live_loadings(analysis)
    yield _load_modifier(analysis.floorbeam)
    phi = {
        "Flexure": girder.FLEXURE_FACTOR,
        "Shear": girder.SHEAR_FACTOR,
        "Axial\nCompression": girder.AXIAL_FACTOR,
        "Bearing\non Pins": girder.BEARING_FACTOR,
        "Shear\nConnector": girder.CONNECTOR_FACTOR,
        "Shear on Fillet\nWeld Throat": girder.WELD_FACTOR,
        "Web\nCrippling": girder.CRIPPLING_FACTOR,
    }
    yield Table("RESISTANCE FACTORS", [Column(name, "", 2) for name in phi], [tuple(phi.values())])


def _row(label: str, of_state: Callable[[LimitState], Cell], *others: Cell) -> Row:
    """`others` are for Fatigue I and II, deflection and construction."""
    cells = [*map(of_state, LIMIT_STATES), *others, *[0] * (4 - len(others))]
    return (label, *(cell or _NONE for cell in cells))


def _by_state(analysis: Analysis, heading: str, read: Callable[..., Cell]) -> Callable[..., Cell]:
    found = {case.state: read(case) for case in analysis.cases if case.heading == heading}
    return found.get


def _permanent_rows(floorbeam: Floorbeam, label: str, load: str) -> list[Row]:
    def factor(state: LimitState, which: int) -> float:
        return permanent_factors(floorbeam, state, load)[which]

    wet = factors.CONSTRUCTION_FACTOR * (load == "DC1")
    if label.startswith("gMC"):
        wet = floorbeam.load_factors[load].get("Construction", 0.0) * (load == "MC1")
        return [_row(label, lambda state: factor(state, 0), 0, 0, 0, wet)]
    return [
        _row(f"{label} Max", lambda state: factor(state, 0), 0, 0, 0, wet),
        _row(f"{label} Min", lambda state: factor(state, 1) * state.strength),
    ]


def _load_factors(analysis: Analysis) -> Table:
    floorbeam = analysis.floorbeam
    loads = [*_PERMANENT, *((f"g{load}", load) for load in analysis.dead.present(("MC1", "MC2")))]
    rows = [row for label, load in loads for row in _permanent_rows(floorbeam, label, load)]
    for heading in dict.fromkeys(case.heading for case in analysis.cases):
        of_state = _by_state(analysis, heading, lambda case: case.live_factor)
        rows.append(_row(f"gLL {heading}", of_state, 0, 0, float(heading in DESIGN_LOADS)))
    if floorbeam.live.mixed:
        beside = {
            case.state: case.companion_factor for case in analysis.cases if not case.requested
        }
        rows.append(_row(f"gLL {floorbeam.live.mixed.companion} (beside)", beside.get))
    rows.append(_row("gPL", lambda state: state.pedestrian))
    rows.append(_row("gFAT", lambda _: 0, factors.FATIGUE_I_FACTOR, factors.FATIGUE_II_FACTOR))
    columns = [Column("gamma"), *(Column(name, "", 2, "LIMIT STATE") for name in _HEADINGS)]
    notes = [
        "gDC is for DC1, DC1S and DC2; gDW for FWS; gSWK for PDC2; and gAWS for PFWS. "
        "The smallest factors are used for reactions only."
    ]
    if any(case.capacity_factor != 1 for case in analysis.cases):
        product = floorbeam.traffic.conditions.capacity_factor
        notes.append(f"Condition and system factors of {product:.3f} cut the strength for VEH.")
    return Table("LOAD FACTORS AND COMBINATIONS", columns, rows, notes)


def _live_loadings(analysis: Analysis) -> Table:
    floorbeam = analysis.floorbeam
    groups: dict[str, list[Row]] = {}
    for heading, name in {c.heading: c.loading.vehicle for c in analysis.cases}.items():
        group = "Analysis" if name in DESIGN_LOADS else "Rating Only"
        group = "Permit" if floorbeam.traffic.vehicles[name].permit else group
        title = f"{group} Vehicles" if group == "Rating Only" else f"{group} and Rating Vehicles"
        of_state = _by_state(analysis, heading, lambda case: case.level[0].upper())
        groups.setdefault(title, []).append(_row(heading, of_state))
    groups["Fatigue"] = [_row("HS20-30", lambda _: 0, "SC", "SC")]
    groups["Deflection"] = [
        _row(name, lambda _: 0, 0, 0, "SC")
        for name in DESIGN_LOADS
        if any(case.loading.vehicle == name for case in analysis.cases)
    ]
    rows = [row for title, own in groups.items() if own for row in (Subheading(title), *own)]
    columns = [Column(name, group="LIMIT STATE", align="right") for name in _HEADINGS]
    note = "Rated at: I inventory, O operating, L legal, P permit, E emergency. SC: checked only."
    title = f"LIVE LOADING SUMMARY (Analysis, Live Load Code: {floorbeam.live.code})"
    return Table(title, [Column("Live Load\nVehicles"), *columns], rows, [note])


def _load_modifier(floorbeam: Floorbeam) -> Table:
    product, used = prod(floorbeam.load_modifiers), load_modifier(floorbeam)
    columns = [
        Column("Importance\nFactor\nNi", "", 2),
        Column("Ductility\nFactor\nNd", "", 2),
        Column("Redundancy\nFactor\nNr", "", 2),
        Column("Calculated\nNi*Nd*Nr", "", 3),
        Column("Load\nModifier\nUsed", "", 3),
        Column("Fatigue Load\nModifier\nUsed", "", 3),
    ]
    notes = []
    if product != used:
        notes.append(f"The product {product:.3f} is outside 1.0 to 1.16, so {used:.3f} is used.")
    if any(factor != 1 for factor in floorbeam.load_modifiers):
        notes.append("DM-4 (1.3.2 to 1.3.5) allows no factor but 1.0.")
    return Table(
        titles.LOAD_MODIFIER, columns, [(*floorbeam.load_modifiers, product, used, 1.0)], notes
    )
