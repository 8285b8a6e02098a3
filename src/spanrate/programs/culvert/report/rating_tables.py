"""Tables of ratings."""

from collections.abc import Sequence

import numpy as np

from spanrate.programs.culvert.checks.flexure import CRACKING
from spanrate.programs.culvert.checks.rated import severity, ties_for_worst
from spanrate.programs.culvert.checks.ratings import Finding, Ratings
from spanrate.programs.culvert.checks.shear import RatedShear
from spanrate.rating.equation import rating_factor
from spanrate.report.document import Block, Cell, Column, Marked, Row, Subheading, Table
from spanrate.results.ratings import Rating, RatingBlock
from spanrate.spec.concrete.culvert_shear import EQUATIONS, SHEAR_FACTOR
from spanrate.spec.workings import value_at

_EFFECTS = ("positive moment", "negative moment", "shear")
_LARGEST_SHOWN, _LARGEST_SHOWN_FAILING = 99.999, 0.999
_NOTES = (
    "* Below 1.0.",
    "# Rests on uncracked concrete at a face with no steel.",
    f"N/A: no live load acts. Factors above {_LARGEST_SHOWN} are shown as that.",
)
_NUMBERS = [Column(name, decimals=2) for name in ("Capacity", "Permanent", "Live")]


def rating_blocks(ratings: Ratings, worst: Finding) -> list[Block]:
    blocks: list[Block] = [
        _findings("LOWEST RATINGS FOR MOMENT", ratings.flexure, "kip-ft"),
        _findings("LOWEST RATINGS FOR SHEAR", ratings.shear, "kip"),
        _shear_equations(ratings),
        _by_fill(ratings),
    ]
    if deep := [s.factors.fill.depth for s in ratings.surveys if s.factors.fill.hides_traffic]:
        blocks.append(_dead_load_ratios(ratings, deep))
    return [*blocks, _points(ratings, worst)]


def _lowest(blocks: Sequence[RatingBlock]) -> Rating:
    orders = [severity(block.rf, block.capacity, block.permanent) for block in blocks]
    worst = int(ties_for_worst(np.array([order.min() for order in orders])).argmax())
    return blocks[worst].rating(int(ties_for_worst(orders[worst]).argmax()))


def _factor(rf: float | None, check: str = "") -> Cell:
    if rf is None or np.isinf(rf):
        return None
    mark = "*" * (rf < 1) + "#" * (check == CRACKING.check)
    return Marked(min(rf, _LARGEST_SHOWN_FAILING if rf < 1 else _LARGEST_SHOWN), mark)


def _findings(title: str, findings: Sequence[Finding], unit: str) -> Table:
    columns = [
        Column("Vehicle", key=True),
        Column("Level", key=True),
        Column("Fill", "ft", 2),
        Column("Member"),
        Column("At", "ft", 2),
        *(Column(column.heading, unit, 2) for column in _NUMBERS),
        Column("RF", decimals=3),
        Column("Check"),
    ]
    rows = [
        (
            *(r.vehicle, r.level, r.fill, r.member, r.x, r.capacity, r.permanent, r.live),
            _factor(r.rf, r.check),
            r.check,
        )
        for r in (finding.rating for finding in findings)
    ]
    return Table(title, columns, rows, _NOTES)


def _shear_equations(ratings: Ratings) -> Table:
    """Each equation under the same loads, at the section that rates lowest in shear."""
    finding = min(ratings.shear, key=lambda each: each.severity)
    check, rating, place = finding.check, finding.rating, finding.place
    assert isinstance(check, RatedShear)
    section, factor = check.section, SHEAR_FACTOR * ratings.strip.culvert.capacity_factor
    nominal = {name: value_at(vc(section).value, place) for name, vc in EQUATIONS.items()}
    nominal[f"As rated: {rating.check}"] = (rating.capacity or 0.0) / factor
    rows = [
        (name, vc, factor * vc, _factor(float(rating_factor(np.array(factor * vc), *loads, True))))
        for loads in [(np.array(rating.permanent), np.array(rating.live))]
        for name, vc in nominal.items()
    ]
    columns = [
        Column("Equation"),
        Column("Nominal", "kip", 2),
        Column("Capacity", "kip", 2),
        Column("RF", decimals=3),
    ]
    vu, mu, nu, area, d = (
        value_at(term.value, place)
        for term in (section.vu, section.mu, section.nu, section.area, section.d)
    )
    notes = [
        f"Vu {vu:.2f} kip, Mu {mu:.2f} kip-ft and thrust Nu {nu:z.2f} kip act together, on"
        f" {area:.3f} in2 of steel at a depth of {d:.2f} in.",
        "Under another equation, another section or position may rate lower; name it on CTL.",
    ]
    return Table("SHEAR EQUATIONS COMPARED", columns, rows, notes, subtitle=_place(rating))


def _place(r: Rating) -> str:
    return f"{r.vehicle} {r.level}; {r.member} at {r.x:.2f} ft; {r.fill:g} ft of fill"


def _by_fill(ratings: Ratings) -> Table:
    groups: dict[tuple[str, str], dict[tuple[float | None, str], dict[str, RatingBlock]]] = {}
    for block in ratings.blocks:
        places = groups.setdefault((block.vehicle, block.level), {})
        places.setdefault((block.fill, block.member), {})[block.effect] = block
    rows: list[Row] = []
    for (vehicle, level), places in groups.items():
        rows.append(Subheading(f"{vehicle} {level}"))
        # Interior and right-hand walls seldom differ from their neighbours: give each kind's worst.
        kinds: dict[tuple[float | None, str], list[dict[str, RatingBlock]]] = {}
        for (fill, member), effects in places.items():
            kinds.setdefault((fill, _kind(member)), []).append(effects)
        for (fill, kind), members in sorted(kinds.items(), key=lambda item: item[0][0] or 0.0):
            cells: list[Cell] = [fill, kind]
            for effect in _EFFECTS:
                if blocks := [each[effect] for each in members if effect in each]:
                    r = _lowest(blocks)
                    cells += [_factor(r.rf, r.check), "" if r.rf is None else r.x]
            rows.append(cells)
    columns = [Column("Fill", "ft", 2, key=True, blank_repeats=True), Column("Member", key=True)]
    for effect in _EFFECTS:
        group = effect.capitalize()
        columns += [Column("RF", "", 3, group), Column("At", "ft", 2, group)]
    return Table("RATINGS BY FILL AND MEMBER", columns, rows, _NOTES)


def _kind(member: str) -> str:
    if member.startswith("wall"):
        return "interior walls"
    return "exterior walls" if member.endswith("wall") else member


def _dead_load_ratios(ratings: Ratings, fills: Sequence[float]) -> Table:
    case, rows = ratings.traffic.cases[0], []
    for block in ratings.blocks:
        if block.fill in fills and (block.vehicle, block.level) == (case.vehicle.name, case.level):
            r = _lowest([block])
            if r.capacity is not None and r.permanent is not None and r.permanent > 0:
                ratio = _factor(r.capacity / r.permanent, r.check)
                rows.append((r.fill, r.member, r.effect, r.x, r.capacity, r.permanent, ratio))
    columns = [
        Column("Fill", "ft", 2, key=True, blank_repeats=True),
        Column("Member", key=True, blank_repeats=True),
        Column("Effect"),
        Column("At", "ft", 2),
        *_NUMBERS[:2],
        Column("Ratio", decimals=3),
    ]
    notes = ["Moments are in kip-ft and shears in kip.", *_NOTES[:2]]
    return Table("CAPACITY OVER DEAD LOAD, WHERE LIVE LOAD IS IGNORED", columns, rows, notes)


def _points(ratings: Ratings, worst: Finding) -> Table:
    r, rows = worst.rating, list[Row]()
    for block in ratings.blocks:
        if (block.vehicle, block.level, block.fill) == (r.vehicle, r.level, r.fill):
            rows.append(Subheading(f"{block.member.capitalize()}, {block.effect}"))
            rows += [
                (p.x, p.capacity, p.permanent, p.live, _factor(p.rf, p.check), p.check, p.article)
                for p in block
            ]
    columns = [Column("At", "ft", 3), *_NUMBERS, Column("RF", decimals=3)]
    return Table(
        "RATINGS AT EVERY POINT",
        [*columns, Column("Check"), Column("Article")],
        rows,
        ["Moments are in kip-ft and shears in kip. The JSON result has every case.", *_NOTES],
        subtitle=f"{r.vehicle} {r.level}; {r.fill:g} ft of fill",
    )
