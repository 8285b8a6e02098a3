"""BRP and CBR: lateral bracing of the flanges."""

from spanrate.deck.commands import Deck
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.reader.axis import Axis, Extent, beyond
from spanrate.programs.floorbeam.reader.rules import attempt, every, refuse

# Each brace is an analysis point, so a mistyped spacing must not make thousands of them.
_MOST_SPACES = 400


def read_brace_points(deck: Deck, log: MessageLog, axis: Axis) -> tuple[float, ...]:
    def braces(extent: Extent) -> list[float]:
        spaces = axis.spaces(extent, lambda times: times * SAME_POINT_FT)
        if spaces > _MOST_SPACES:
            sentence = (
                f"{extent.record.real('spacing'):g} ft makes {spaces} spaces, and the most is "
                f"{_MOST_SPACES}; CBR braces a top flange continuously"
            )
            refuse(log, extent.record, "spacing", "too-many", sentence)
        step = axis.whole_length(extent) / spaces
        places = (extent.start + i * step for i in range(spaces + 1))
        return [axis.snap(x) for x in places if not beyond(x, axis.last_entered)]

    records = deck.groups("BRP")
    attempt(lambda: axis.separate_extents(records, cover=True))
    points = [x for row in every(records, lambda brp: braces(axis.extent(brp))) for x in row]
    if not records or deck.one("CTL").flag("brace_supports"):
        points += [0.0, axis.span]
    return axis.whole_places(points)
