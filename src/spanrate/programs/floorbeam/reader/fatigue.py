"""FTG, FTL and FGV: fatigue details and the traffic that they have carried."""

from typing import cast

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.details import (
    FatigueCategory,
    FatigueDetail,
    TruckHistory,
    WeightClass,
)
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.model.steel import SectionRange
from spanrate.programs.floorbeam.reader.axis import Axis
from spanrate.programs.floorbeam.reader.rules import every, refuse, sound
from spanrate.programs.floorbeam.reader.sections import Sections

_TRUCK_TYPES = (
    "single_2",
    "single_3",
    "single_4",
    "combination_3",
    "combination_4",
    "combination_5",
)


def read_fatigue_details(
    deck: Deck, log: MessageLog, axis: Axis, sections: Sections
) -> tuple[FatigueDetail, ...]:
    def detail(ftg: Record) -> FatigueDetail:
        x, height = axis.point(ftg), ftg.real("height")
        depths = [_steel_depth(s, x) for s in sections if s.start <= x <= s.end]
        if depths and height > max(depths) + 12 * SAME_POINT_FT:
            sentence = (
                f"{height:g} in is above the steel, which is {max(depths):g} in deep at {x:g} ft"
            )
            refuse(log, ftg, "height", "off-section", sentence)
        return FatigueDetail(
            x=x,
            height=height,
            category=cast(FatigueCategory, ftg.text("category")),
            weld_throat=ftg.optional_real("weld_throat") or None,
        )

    return axis.whole_points(sound(deck.groups("FTG"), detail))


def _steel_depth(section: SectionRange, x: float) -> float:
    plates = (section.top_plate, section.bottom_plate)
    core = section.shape.depth if section.shape else section.web_depth.at(x)
    return core + sum(plate.thickness for plate in plates if plate)


def read_truck_history(deck: Deck, log: MessageLog) -> TruckHistory | None:
    ftl = deck.first("FTL")
    if ftl is None:
        return None
    past, future = every(("past", "future"), lambda when: _growth(ftl, log, when))
    if not deck.has("FTG"):
        log.warning(ftl, None, "ignored", "no life is estimated, as no FTG command names a detail")
    return TruckHistory(
        year_built=ftl.integer("year_built"),
        count_year=ftl.integer("count_year"),
        count_adtt=ftl.real("count_adtt"),
        past_growth=past,
        future_growth=future,
    )


def _growth(ftl: Record, log: MessageLog, when: str) -> float:
    """The yearly rate as entered, or else from the recent count and another."""
    year, adtt, rate = f"{when}_year", f"{when}_adtt", f"{when}_growth"
    count = f"parameters {ftl.number(year)} and {ftl.number(adtt)}"
    if ftl.given(rate):
        if ftl.given(year) or ftl.given(adtt):
            sentence = f"{ftl.real(rate):g} is used, and the count of {count} is ignored"
            log.warning(ftl, rate, "ignored", sentence)
        return ftl.real(rate)
    if blank := [name for name in (year, adtt) if not ftl.given(name)]:
        sentence = f"is blank; give either both of {count}, or parameter {ftl.number(rate)}"
        refuse(log, ftl, blank[0] if len(blank) == 1 else rate, "missing-value", sentence)
    years = ftl.integer(year) - ftl.integer("count_year")
    return float((ftl.real(adtt) / ftl.real("count_adtt")) ** (1 / years)) - 1


def read_weight_classes(deck: Deck, log: MessageLog) -> tuple[WeightClass, ...]:
    classes = every(
        deck.all("FGV"),
        lambda fgv: WeightClass(
            lightest=fgv.real("lightest"),
            heaviest=fgv.real("heaviest"),
            counts=tuple(map(fgv.integer, _TRUCK_TYPES)),
        ),
    )
    if classes and not any(any(weight_class.counts) for weight_class in classes):
        sentence = "the survey counts 0 trucks in all; at least 1 is needed"
        log.error(deck.one("FGV"), None, "empty-survey", sentence)
    return tuple(classes)
