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
        stamps = Stamps(self.definitions)
        self.stale = {
            entry.number
            for entry in self.catalogue.structures
            if entry.stamp is not None and entry.stamp != stamps.of(entry.program)
        }
        self.renewed: dict[int, tuple[Entry, bytes]] = {}

    @property
    def stale_warning(self) -> str:
        return (
            f"another release prepared {len(self.stale)} of the index's structures, so each must"
            " be prepared again when it is screened, which is slow; run spanrate index to mend this"
        )
