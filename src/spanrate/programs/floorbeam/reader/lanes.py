"""PDL and UDL: where the traffic runs, without the sidewalks and beside them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.loading import Lane, Lanes, Roadway, Sidewalk
from spanrate.programs.floorbeam.reader.axis import Axis, beyond, same_point, tidy
from spanrate.programs.floorbeam.reader.geometry import read_edges
from spanrate.programs.floorbeam.reader.rules import every, numbered, refuse, warn_of_skips

# AASHTO 3.6.1.1.1 gives a roadway in this range two lanes of half its width.
_TWO_HALF_LANES_FT = (20.0, 24.0)


@dataclass(frozen=True)
class _Band:
    """Where one lane, or any lane of a roadway, may lie; `names` are its edges' parameters."""

    record: Record
    names: tuple[str, str]
    left: float
    right: float
    lane_width: float


def read_lanes(
    deck: Deck, log: MessageLog, axis: Axis, sidewalks: Sequence[Sidewalk] = ()
) -> Lanes:
    """The lanes beside these sidewalks; with none, those of the deck as if it had none."""
    lanes: Lanes
    if pdl := deck.first("PDL"):
        band = _roadway(pdl, log, axis, "_with_sidewalks" if sidewalks else "")
        bands = [band]
        lanes = Roadway(lane_width=band.lane_width, left_curb=band.left, right_curb=band.right)
    else:
        by_number = _fixed_bands(deck, log, with_sidewalks=bool(sidewalks))
        bands = list(by_number.values())
        entered = [Lane(number=n, left=b.left, right=b.right) for n, b in by_number.items()]
        lanes = _whole(bands[0].record, log, axis, sorted(entered, key=lambda lane: lane.left))
    for band in bands:
        _check_wheels(deck, log, axis, band)
        _check_clear_of(sidewalks, log, band)
    return lanes


def warn_of_lanes_beside_no_sidewalks(deck: Deck, log: MessageLog) -> None:
    ignored = "is ignored, as GEO places no sidewalk"
    for pdl in deck.all("PDL"):
        for name in ("left_curb_with_sidewalks", "right_curb_with_sidewalks"):
            if pdl.given(name):
                log.warning(pdl, name, "ignored", f"{pdl.real(name):g} ft {ignored}")
    for command in (*deck.all("UDL"), *deck.all("LLA")):
        if command.flag("with_sidewalks"):
            log.warning(command, "with_sidewalks", "ignored", f"the command with Y {ignored}")


def lanes_mirror(lanes: Lanes, axis: Axis) -> bool:
    if isinstance(lanes, Roadway):
        return same_point(lanes.right_curb, axis.mirror(lanes.left_curb))
    return all(
        same_point(lane.left, axis.mirror(image.right)) and lane.vehicle == image.vehicle
        for lane, image in zip(lanes, reversed(lanes), strict=True)
    )


def records_of_case(
    deck: Deck, log: MessageLog, keyword: str, *, with_sidewalks: bool
) -> dict[int, Record]:
    """The UDL or LLA groups for one of the two cases, by lane number. There must be some."""
    records = [r for r in deck.groups(keyword) if r.flag("with_sidewalks") == with_sidewalks]
    if not records:
        sentence = (
            f"GEO places sidewalks, so the deck also needs {keyword} Y for the lanes beside them"
            if with_sidewalks
            else f"the deck also needs {keyword} N, for the lanes as if there were no sidewalks"
        )
        refuse(log, deck.first(keyword), None, "missing-command", sentence)
    return numbered(log, records)


def _roadway(pdl: Record, log: MessageLog, axis: Axis, suffix: str) -> _Band:
    names = f"left_curb{suffix}", f"right_curb{suffix}"
    left, right = pdl.real(names[0]), pdl.optional_real(names[1])
    if right is None or (axis.symmetric and same_point(right, axis.centre)):
        axis.require_left_half(pdl, names[0])
        if right is not None:
            sentence = (
                f"{right:g} ft is the centre of a symmetric floorbeam, so the roadway is "
                f"mirrored and reaches {axis.mirror(left):g} ft"
            )
            log.warning(pdl, names[1], "lanes-mirrored", sentence)
        right = axis.mirror(left)
    else:
        left, right = read_edges(pdl, log, *names)
        if axis.symmetric and right < axis.centre:
            sentence = (
                f"{right:g} ft is short of the centre at {axis.centre:g} ft; the roadway is "
                "taken as entered, and the right half carries no traffic"
            )
            log.warning(pdl, names[1], "lanes-not-mirrored", sentence)
    width, lane_width = tidy(right - left), pdl.real("lane_width")
    if beyond(lane_width, width) or width <= 0:
        sentence = f"the roadway is {width:g} ft wide, less than one lane of {lane_width:g} ft"
        refuse(log, pdl, names[1], "no-lane", sentence)
    narrowest, widest = _TWO_HALF_LANES_FT
    if narrowest <= width <= widest and not same_point(lane_width, width / 2):
        sentence = (
            f"lanes of {lane_width:g} ft are used, but on this roadway of {width:g} ft "
            f"(20 to 24 ft) AASHTO 3.6.1.1.1 asks for two lanes of {width / 2:g} ft"
        )
        log.warning(pdl, "lane_width", "two-half-lanes", sentence)
    return _Band(pdl, names, left, right, min(lane_width, width))


def _fixed_bands(deck: Deck, log: MessageLog, *, with_sidewalks: bool) -> dict[int, _Band]:
    def band(udl: Record) -> _Band:
        left, right = read_edges(udl, log, "left", "right")
        return _Band(udl, ("left", "right"), left, right, tidy(right - left))

    records = records_of_case(deck, log, "UDL", with_sidewalks=with_sidewalks)
    warn_of_skips(log, records)
    bands = dict(zip(records, every(records.values(), band), strict=True))
    for (number, a), (_, b) in combinations(bands.items(), 2):
        if beyond(min(a.right, b.right), max(a.left, b.left)):
            sentence = (
                f"the lane from {b.left:g} to {b.right:g} ft overlaps lane {number}, "
                f"from {a.left:g} to {a.right:g} ft"
            )
            log.error(b.record, "left", "range-overlap", sentence)
    return bands


def _whole(udl: Record, log: MessageLog, axis: Axis, entered: Sequence[Lane]) -> tuple[Lane, ...]:
    """A symmetric deck's lanes are mirrored if they can be read as its left half."""
    own_images = [lane for lane in entered if same_point(lane.right, axis.mirror(lane.left))]
    left_half = [lane for lane in entered if not beyond(lane.right, axis.centre)]
    if not (axis.symmetric and left_half and {*left_half, *own_images} == set(entered)):
        return tuple(entered)
    next_number = max(lane.number for lane in entered) + 1
    images = [
        replace(lane, number=number, left=axis.mirror(lane.right), right=axis.mirror(lane.left))
        for number, lane in enumerate(reversed(left_half), next_number)
    ]
    sentence = (
        f"the floorbeam is symmetric and no lane lies right of its centre at {axis.centre:g} ft, "
        f"so the lanes are mirrored, making {len(entered) + len(images)} in all"
    )
    log.warning(udl, None, "lanes-mirrored", sentence)
    return (*entered, *images)


def _check_wheels(deck: Deck, log: MessageLog, axis: Axis, band: _Band) -> None:
    geo = deck.one("GEO")
    gage, passing = geo.real("gage"), geo.real("passing_distance")
    if beyond(gage + passing, band.lane_width):
        sentence = (
            f"a lane of {band.lane_width:g} ft is narrower than the gage plus the passing "
            f"distance, {gage + passing:g} ft; the truck ranges between the positions set out "
            "from the lane's two edges"
        )
        name = "lane_width" if band.record.keyword == "PDL" else "right"
        log.warning(band.record, name, "narrow-lane", sentence)
    if deck.one("CTL").text("framing") == "N":
        margin = min(passing / 2, band.lane_width - gage - passing / 2)
        wheels = band.left + margin, band.right - margin
        warn_if_beyond_ends(band.record, band.names, log, axis, "a wheel can stand at", wheels)


def warn_if_beyond_ends(
    record: Record,
    names: Sequence[str],
    log: MessageLog,
    axis: Axis,
    what: str,
    reach: tuple[float, float],
) -> None:
    """For a floorbeam without stringers, whose deck may run on past its ends."""
    for name, x, end, off in (
        (names[0], reach[0], axis.left_end, beyond(axis.left_end, reach[0])),
        (names[1], reach[1], axis.right_end, beyond(reach[1], axis.right_end)),
    ):
        if off:
            fate = (
                "goes to the girder and not to the floorbeam"
                if end in (0.0, axis.span)
                else "acts on the overhang as if it reached that far"
            )
            sentence = f"{what} {x:g} ft, past the floorbeam's end at {end:g} ft; load there {fate}"
            log.warning(record, name, "beyond-end", sentence)


def _check_clear_of(sidewalks: Sequence[Sidewalk], log: MessageLog, band: _Band) -> None:
    for walk in sidewalks:
        if beyond(min(band.right, walk.right), max(band.left, walk.left)):
            sentence = (
                f"traffic from {band.left:g} to {band.right:g} ft overlaps the {walk.side} "
                f"sidewalk, from {walk.left:g} to {walk.right:g} ft; both are loaded"
            )
            log.warning(band.record, band.names[walk.side == "right"], "lane-on-sidewalk", sentence)
