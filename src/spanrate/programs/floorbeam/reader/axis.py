"""Places along the floorbeam: points that are the same, ranges, and the mirror of symmetry."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Protocol, TypeVar

from spanrate.deck.commands import Record, UnusableInputError
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.floorbeam import SAME_POINT_FT
from spanrate.programs.floorbeam.reader.rules import every, refuse

_DIGITS = 9
_NOISE_FT = 1e-9


def same_point(a: float, b: float) -> bool:
    return abs(a - b) <= SAME_POINT_FT + _NOISE_FT


def beyond(a: float, b: float) -> bool:
    """Whether `a` is a different point to the right of `b`."""
    return a > b and not same_point(a, b)


def tidy(x: float) -> float:
    """A computed distance without its rounding noise, so that it equals the same one typed."""
    return round(x, _DIGITS) + 0.0


class Ranged(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

    @property
    def start(self) -> float: ...
    @property
    def end(self) -> float: ...


class Placed(Protocol):
    __dataclass_fields__: ClassVar[dict[str, Any]]

    @property
    def x(self) -> float: ...


R = TypeVar("R", bound=Ranged)
P = TypeVar("P", bound=Placed)


@dataclass(frozen=True)
class Extent:
    """A range, and the record that gave it."""

    record: Record
    start: float
    end: float

    def __str__(self) -> str:
        return f"{self.start:g} to {self.end:g} ft"


def overlap(a: Ranged, b: Ranged) -> bool:
    """Ranges that only meet do not overlap, but a single point overlaps whatever it touches."""
    shared = min(a.end, b.end) - max(a.start, b.start)
    return shared > 0 or (shared == 0 and (a.start == a.end or b.start == b.end))


class Axis:
    """The line of one floorbeam while its deck is read.

    It remembers each point, and moves a later one within 0.1 in onto it, so that the model's
    points are either equal or clearly apart.
    """

    def __init__(
        self, log: MessageLog, span: float, left_end: float, right_end: float, symmetric: bool
    ) -> None:
        self._log = log
        self.span = span
        self.left_end = left_end
        self.right_end = right_end
        self.symmetric = symmetric
        self.centre = span / 2
        # Input stops here.
        self.last_entered = self.centre if symmetric else right_end
        self._points = {0.0, span, left_end, right_end, self.last_entered}

    def snap(self, x: float) -> float:
        x = min(max(x, self.left_end), self.right_end)
        nearest = min(self._points, key=lambda point: abs(point - x))
        if same_point(nearest, x):
            return nearest
        self._points.add(tidy(x))
        return tidy(x)

    def mirror(self, x: float) -> float:
        return x if x == self.centre else tidy(self.span - x)

    def require_left_half(self, record: Record, name: str) -> None:
        x = record.real(name)
        if self.symmetric and beyond(x, self.centre):
            sentence = (
                f"{x:g} ft is past the centre at {self.centre:g} ft; "
                "with symmetry (CTL parameter 8), enter the left half only"
            )
            refuse(self._log, record, name, "past-centre", sentence)

    def point(self, record: Record, name: str = "x") -> float:
        self.require_left_half(record, name)
        return self.snap(record.real(name))

    def extent(self, record: Record, *, may_be_point: bool = False) -> Extent:
        start, end = self.point(record, "start"), self.point(record, "end")
        if end < start or (end == start and not may_be_point):
            fault = "is before" if end < start else "is the same point as"
            sentence = f"{record.real('end'):g} ft {fault} the start at {start:g} ft"
            refuse(self._log, record, "end", "range-reversed", sentence)
        return Extent(record, start, end)

    def separate_extents(self, records: Iterable[Record], *, cover: bool = False) -> list[Extent]:
        """Ranges in order. They must not overlap, nor leave a gap if they are to `cover`."""
        extents = sorted(every(records, self.extent), key=lambda extent: (extent.start, extent.end))
        faults = []
        reached, last = self.left_end, None
        for extent in extents:
            if last and extent.start < reached:
                sentence = f"lies within the range of line {last.record.line}, {last}"
                faults.append((extent.record, "start", "range-overlap", sentence))
            elif cover and extent.start > reached:
                before = f"the range of line {last.record.line}" if last else "the left end"
                sentence = f"leaves a gap after {before}, at {reached:g} ft"
                faults.append((extent.record, "start", "range-gap", sentence))
            if extent.end > reached:
                reached, last = extent.end, extent
        if cover and last and reached < self.last_entered:
            goal = "the centre" if self.symmetric else "the right end"
            sentence = f"leaves a gap before {goal}, at {self.last_entered:g} ft"
            faults.append((last.record, "end", "range-gap", sentence))
        for record, name, code, sentence in faults:
            self._log.error(record, name, code, f"{record.real(name):g} ft {sentence}")
        if faults:
            raise UnusableInputError
        return extents

    def reflected(self, item: R) -> R:
        return replace(item, start=self.mirror(item.end), end=self.mirror(item.start))

    def whole_ranges(
        self, entered: Sequence[R], turn: Callable[[R], R] = lambda item: item
    ) -> tuple[R, ...]:
        """The ranges and any mirror images, in order.

        `turn` swaps whatever differs between a range's two ends. A range that it leaves alone
        and that reaches the centre runs on through it, as one range.
        """
        ranges = []
        for item in entered:
            if not self.symmetric:
                ranges.append(item)
            elif item.end == self.centre and turn(item) == item:
                ranges.append(replace(item, end=self.mirror(item.start)))
            else:
                ranges += [item, self.reflected(turn(item))]
        return tuple(sorted(ranges, key=lambda item: (item.start, item.end)))

    def images(self, entered: Sequence[P]) -> list[P]:
        """The mirror images that symmetry adds; an item at the centre has none."""
        if not self.symmetric:
            return []
        return [replace(item, x=self.mirror(item.x)) for item in entered if item.x != self.centre]

    def whole_points(self, entered: Sequence[P]) -> tuple[P, ...]:
        return tuple(sorted([*entered, *self.images(entered)], key=lambda item: item.x))

    def whole_places(self, entered: Iterable[float]) -> tuple[float, ...]:
        places = set(entered)
        if self.symmetric:
            places |= {self.mirror(x) for x in places}
        return tuple(sorted(places))

    def whole_length(self, extent: Extent) -> float:
        """A range's length, with its mirror image if the two meet at the centre."""
        length = extent.end - extent.start
        return 2 * length if self.symmetric and extent.end == self.centre else length

    def spaces(self, extent: Extent, slack_ft: Callable[[int], float]) -> int:
        """How often the record's `spacing` goes into `whole_length`, within `slack_ft(times)`."""
        record = extent.record
        spacing, whole = record.real("spacing"), self.whole_length(extent)
        halves = round(whole / (extent.end - extent.start))
        # Ends may have moved onto nearby points, so the length as typed may pass too.
        typed = record.real("end") - record.real("start")
        for length, copies in ((whole, 1), (typed * halves, 1), (typed, halves)):
            times = max(round(length / spacing), 1)
            if abs(times * spacing - length) <= slack_ft(times) + _NOISE_FT:
                return times * copies
        times = max(round(whole / spacing), 1)
        sentence = (
            f"{spacing:g} ft does not divide the {whole:g} ft from {extent.start:g} to "
            f"{extent.start + whole:g} ft; the nearest spacing that does is {whole / times:.4f} ft"
        )
        self._log.error(record, "spacing", "uneven-spacing", sentence)
        raise UnusableInputError
