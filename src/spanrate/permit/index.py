"""Screening a truck against an index."""

import math
import threading
from collections.abc import Iterable
from contextlib import closing
from os import PathLike
from pathlib import Path

from spanrate.mechanics.trucks import Truck
from spanrate.permit.edition import Edition
from spanrate.permit.requests import check_truck, route_of
from spanrate.permit.store import IndexFileError, Reader
from spanrate.permit.trip import Trip
from spanrate.permit.verdicts import Screening
from spanrate.programs.common.protocol import PermitTrip


class LiveIndex:
    """Whichever index stands at a path. The file is open only during a call."""

    def __init__(self, path: Path) -> None:
        self._path, self._lock = path.absolute(), threading.Lock()
        with closing(Reader(path)) as reader:
            self._edition = Edition(reader)

    def edition(self) -> Edition:
        with closing(Reader(self._path)) as reader:
            return self._current(reader)

    def screen(
        self, truck: Truck, route: Iterable[str] | None, patience: float = math.inf
    ) -> Screening:
        check_truck(truck)
        ids = None if route is None else route_of(route)
        with closing(Reader(self._path)) as reader:
            edition = self._current(reader)
            catalogue = edition.catalogue
            stops = catalogue.structures if ids is None else catalogue.along(ids)
            if not stops:
                raise IndexFileError(f"{self._path} holds no structures")
            structures = Trip(reader, edition, truck, patience).verdicts(stops)
        trip = PermitTrip(truck=truck)
        return Screening(truck=trip.name, structures=structures, warnings=trip.doubts)

    def _current(self, reader: Reader) -> Edition:
        with self._lock:
            if reader.seal() != self._edition.seal:
                self._edition = Edition(reader)
            return self._edition


class PermitIndex:
    """An index made by `spanrate index`. Threads may share it, and it needs no closing.

    Each call sees the newest whole index at the path that was opened.
    """

    def __init__(self, path: str | PathLike[str]) -> None:
        self._live = LiveIndex(Path(path))

    @classmethod
    def open(cls, path: str | PathLike[str]) -> "PermitIndex":
        """Raises OSError if the file cannot be read, is not an index, or is damaged."""
        return cls(path)

    def screen(self, truck: Truck, *, route: Iterable[str] | None = None) -> Screening:
        """Over a route of structure and bridge ids, or over everything.

        Raises ValueError for an empty route or a truck beyond the limits, and OSError as `open`.
        """
        return self._live.screen(truck, route)
