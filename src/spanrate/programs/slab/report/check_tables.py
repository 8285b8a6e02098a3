"""Tables of the section checks and the ratings."""

from collections.abc import Iterator, Sequence

import numpy as np

from spanrate.programs.slab.analysis.ratings import RatedCase
from spanrate.programs.slab.assessment import Assessment
from spanrate.programs.slab.checks.detailing import Fault
from spanrate.programs.slab.checks.limits import Limit
from spanrate.programs.slab.checks.required_steel import CAUSES
from spanrate.programs.slab.model import FOOT, LAYERS, Face, Strip
from spanrate.programs.slab.report.tabulate import PER_FOOT, along, filled
from spanrate.rating.governing import lowest_point
from spanrate.report.document import Cell, Column, Legend, Marked, Table
from spanrate.results.arrays import Array
from spanrate.spec.terms import Term

_CONTROLS = np.array(["T", "C", ":"])
_LARGEST_SHOWN_FAILING = 0.999


def check_tables(assessment: Assessment) -> Iterator[Table]:
    for strip, face in LAYERS:
        yield _steel_table(assessment, strip, face)
        yield _service_table(assessment, strip, face)


def _layer_name(strip: Strip, face: Face) -> str:
    return f"{strip.label.title()} strip, {face.label} bars"


def _verdicts(limits: Sequence[Limit], strip: Strip, face: Face) -> Array:
    applies = np.any([limit.applies[strip, face] for limit in limits], axis=0)
    fails = np.any([limit.fails[strip, face] for limit in limits], axis=0)
    return np.asarray(np.where(fails, "FAIL", np.where(applies, "pass", "")))


def _steel_table(assessment: Assessment, strip: Strip, face: Face) -> Table:
    checks, required = assessment.checks, assessment.required
    section, at = assessment.sections.section, (strip, face)
    has_steel = section.area.value[at] > 0
    columns = [
        filled(Column("Mu", "kip-ft", 2), checks.demands.strength.value[at] / FOOT),
        filled(Column("Steel", "in^2", 2, "Required"), required.area[at]),
        filled(Column("For", group="Required"), np.array(CAUSES)[required.cause[at]]),
        filled(Column("Steel", "in^2", 2, "Provided"), section.area.value[at]),
        filled(Column("d", "in", 2, "Provided"), section.d.value[at]),
        filled(Column("Strain", "", 4, "Provided"), section.flexure.strain.value[at]),
        filled(
            Column("Phi", "", 3, "Provided"),
            np.where(has_steel, section.flexure.phi.value[at], np.nan),
            np.where(has_steel, _CONTROLS[section.flexure.phi.chosen[at]], ""),
        ),
        filled(Column("Mr", "kip-ft", 2, "Provided"), checks.strength.capacity.value[at] / FOOT),
        filled(Column("Mu", group="Check"), _verdicts([checks.strength], *at)),
        filled(Column("Min.", group="Check"), _verdicts([checks.minimum_steel], *at)),
    ]
    notes: list[str | Legend] = [
        f"{PER_FOOT} Mu is the largest factored moment of HL-93 and the deck's vehicles; it is"
        " positive where it stretches this face. Minimum steel resists the lesser of 1.2 Mcr and"
        " 1.33 Mu. The section is T tension-controlled, : in transition, or C"
        " compression-controlled. A required area of N/A means that no steel is enough."
    ]
    return along(
        assessment.sections,
        "REQUIRED AND PROVIDED STEEL",
        columns,
        notes,
        subtitle=_layer_name(*at),
    )


def _service_table(assessment: Assessment, strip: Strip, face: Face) -> Table:
    checks, at = assessment.checks, (strip, face)
    cracks, fatigue = checks.crack_spacing, checks.fatigue

    def where(limit: Limit, term: Term) -> Array:
        return np.where(limit.applies[at], term.value[at], np.nan)

    group = "Crack control"
    columns = [
        filled(Column("Ms", "kip-ft", 2, group), checks.demands.service.value[at] / FOOT),
        filled(Column("fss", "ksi", 2, group), where(cracks, checks.service_stress.demand)),
        filled(Column("s max.", "in", 2, group), where(cracks, cracks.capacity)),
        filled(Column("s", "in", 2, group), cracks.demand.value[at]),
        filled(Column("Check", group=group), _verdicts([cracks, checks.service_stress], *at)),
    ]
    threshold = assessment.structure.slab.control.practice.crack_control_threshold
    notes = [
        f"{PER_FOOT} Crack control applies where the service moment of HL-93 exceeds"
        f" {threshold:g} fr S: the spacing s is limited, and the stress fss to 0.6 fy."
    ]
    if fatigue is not None and checks.demands.fatigue is not None:
        group, limit = f"Fatigue {assessment.structure.slab.control.fatigue}", fatigue.limit
        most, least = (term.value[at] / FOOT for term in checks.demands.fatigue)
        columns += [
            filled(Column("M max.", "kip-ft", 2, group), most),
            filled(Column("M min.", "kip-ft", 2, group), least),
            filled(Column("f max.", "ksi", 2, group), where(limit, fatigue.largest)),
            filled(Column("f min.", "ksi", 2, group), where(limit, fatigue.smallest)),
            filled(Column("Range", "ksi", 2, group), where(limit, limit.demand)),
            filled(Column("Limit", "ksi", 2, group), where(limit, limit.capacity)),
            filled(Column("Check", group=group), _verdicts([limit], *at)),
        ]
        notes.append("Fatigue is checked wherever the fatigue moment stretches this face.")
    title = "CRACK CONTROL" + (" AND FATIGUE" if fatigue else "")
    return along(assessment.sections, title, columns, notes, subtitle=_layer_name(*at))


def fault_table(title: str, faults: Sequence[Fault], notes: Sequence[str] = ()) -> Table:
    columns = [
        *map(Column, ("Check", "Article", "Strip", "Face")),
        Column("Dist.", "ft", 2),
        Column("Value", "", 2),
        Column("Limit", "", 2),
        Column("Unit"),
    ]
    rows = [
        (
            f.name.check,
            f.name.article,
            f.strip.label,
            f.face.label,
            f.x,
            f.demand,
            f.capacity,
            f.name.unit,
        )
        for f in faults
    ]
    return Table(title, columns, rows, notes)


def _factor(rf: float) -> Cell:
    return Marked(min(rf, _LARGEST_SHOWN_FAILING), "*") if rf < 1 else rf


def lowest_ratings(assessment: Assessment) -> Table:
    columns = [
        Column("Vehicle", key=True),
        Column("Level", key=True),
        Column("Load\nfactor", "", 2),
    ]
    for strip, face in LAYERS:
        group = f"{strip.label.title()}\n{face.label}"
        columns += [Column("RF", "", 3, group), Column("At", "ft", 2, group)]
    rows = []
    for rated in assessment.rated:
        lowest: dict[tuple[int, int], tuple[Cell, Cell]] = {}
        for block, (strip_number, face_number, _) in rated.blocks.items():
            point = lowest_point(block)
            rf = float(block.rf[point])
            lowest[strip_number, face_number] = (
                _factor(rf),
                float(block.x[point]) if rf < np.inf else "",
            )
        cells = (cell for layer in LAYERS for cell in lowest.get(layer, ("", "")))
        rows.append((rated.case.name, rated.case.level, rated.case.load_factor, *cells))
    return Table("LOWEST RATING OF EACH STRIP AND FACE", columns, rows, ["* Below 1.0."])


def rating_tables(rated: RatedCase) -> Iterator[Table]:
    sections, check, case = rated.crossing.sections, rated.check, rated.case
    faces = [face for face in Face if check.applies[:, face].any()]
    note = (
        f"{PER_FOOT} Moments are factored, and positive where they stretch the face;"
        " RF = (capacity - permanent) / live."
    )
    if case.over_piers_only:
        note += " This load applies to negative moment between the points of contraflexure."
    for strip in Strip:
        columns = []
        for face in faces:
            at, group = (strip, face), f"{face.label.title()} bars"
            columns += [
                filled(Column("Steel", "in^2", 2, group), sections.steel.area[at]),
                filled(Column("Cap.", "kip-ft", 2, group), check.used_capacity[at]),
                filled(Column("Perm.", "kip-ft", 2, group), check.used_permanent[at]),
                filled(Column("Live", "kip-ft", 2, group), check.used_live[at]),
                (Column("RF", "", 3, group), [_factor(rf) for rf in check.rf[at].tolist()]),
            ]
        yield along(
            sections,
            "RATING FACTORS",
            columns,
            [note, *(["* Below 1.0."] if (check.rf[strip] < 1).any() else [])],
            subtitle=f"{case.name} {case.level}, {case.limit_state}, {strip.label} strip",
            shown=check.applies[strip, Face.TOP],
        )
