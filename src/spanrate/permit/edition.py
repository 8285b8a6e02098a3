"""One state of an index file, and the stale entries that have been prepared again in memory."""

from spanrate.permit.catalogue import Catalogue
from spanrate.permit.stamps import Stamps
from spanrate.permit.store import Entry, Reader
from spanrate.workers.overlay import unpacked


class Edition:
    """`stale` and `renewed` go by the entries' numbers."""

    def __init__(self, reader: Reader) -> None:
        self.seal = reader.seal()
        entries, self.definitions = reader.contents()
        self.catalogue = Catalogue(entries)
        self.parameter_defs = unpacked(self.definitions or None)
        self.stale = Stamps(self.definitions).stale(self.catalogue.structures)
        self.renewed: dict[int, tuple[Entry, bytes]] = {}
