"""Calculation sheets, written from the record that the ratings came from."""

import math
from collections.abc import Iterable, Sequence

from spanrate.programs.common.checks import RatedCheck
from spanrate.report.document import Sheet, SheetPart, Step
from spanrate.results.arrays import Index
from spanrate.results.ratings import Rating
from spanrate.spec.workings import Place, Working, figure, workings


def step(
    what: str,
    symbol: str,
    value: float,
    unit: str = "",
    *,
    equation: str = "",
    numbers: str = "",
    article: str = "",
) -> Step:
    """A step whose result shows the same digits as the later steps that use it."""
    text = figure(value)
    return Step(
        what=what,
        symbol=symbol,
        result=value if math.isfinite(value) else text,
        unit=unit,
        decimals=len(text.partition(".")[2]),
        equation="" if equation == text else equation,
        numbers="" if numbers in (equation, text) else numbers,
        article=article,
    )


def steps_of(found: Iterable[Working]) -> list[Step]:
    return [
        step(
            f"{working.meaning} ({working.reason})" if working.reason else working.meaning,
            working.symbol,
            working.value,
            working.unit,
            equation=working.formula,
            numbers=working.numbers,
            article=working.reference,
        )
        for working in found
    ]


def rating_sheet(
    rating: Rating,
    check: RatedCheck,
    place: Place,
    *,
    before: Sequence[SheetPart] = (),
    load_note: str = "",
    resistance_note: str = "",
) -> Sheet:
    """The parts `before` (how the live load came about), then loads, resistance and rating."""

    def moved(at: Index | None) -> Place:
        return place if at is None else (*place[:-1], int(at[place]))

    loads = workings(moved(check.demand_at), check.permanent, check.live)
    resistance = workings(moved(check.capacity_at), check.capacity)
    return Sheet(
        f"{rating.vehicle} {rating.level.upper()} RATING",
        [
            *before,
            SheetPart("Factored loads", steps_of(loads), load_note),
            SheetPart(
                "Resistance", steps_of(w for w in resistance if w not in loads), resistance_note
            ),
            SheetPart("Rating", _rating_steps(rating, resistance[-1].value)),
        ],
        f"{rating.limit_state}, {rating.effect} at {rating.x:z.2f} ft: {rating.check}",
    )


def _rating_steps(rating: Rating, worked_capacity: float) -> list[Step]:
    if rating.rf is None or None in (rating.capacity, rating.permanent, rating.live):
        return [Step(what="Rating factor", result="none, since no live load acts")]
    capacity, permanent, live = (v or 0.0 for v in (rating.capacity, rating.permanent, rating.live))
    steps = []
    if not math.isclose(capacity, worked_capacity):
        scaled = f"{figure(worked_capacity)} * {figure(capacity / worked_capacity)}"
        steps.append(
            step("Capacity, scaled to this section", "C", capacity, rating.unit, numbers=scaled)
        )
    if rating.rf == 0:
        return [
            *steps,
            step("Rating factor (permanent load alone exceeds the capacity)", "RF", 0.0),
        ]
    numbers = f"({figure(capacity)} - ({figure(permanent)})) / {figure(live)}"
    steps.append(
        Step(
            what="Rating factor",
            symbol="RF",
            equation="(capacity - permanent) / live",
            numbers=numbers.replace(f"({figure(abs(permanent))})", figure(abs(permanent))),
            result=rating.rf,
        )
    )
    return steps
