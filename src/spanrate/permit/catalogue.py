"""Which structures an id stands for, and which cannot be screened."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence

from spanrate.permit.store import Entry
from spanrate.programs.naming import ids_in

_MOST_TWINS_SHOWN = 5


def key_of(name: str) -> str:
    """Ids often come from file names, whose case, slashes and accents differ between systems."""
    return unicodedata.normalize("NFC", name).strip().replace("\\", "/").casefold()


class Catalogue:
    """`structures` has one entry an id, by id. An id that decks share has a `problem`.

    `unplaced` are those whose names an error hides. Each may be part of any bridge.
    """

    def __init__(self, entries: Sequence[Entry]) -> None:
        claims = defaultdict(list)
        for entry in entries:
            claims[key_of(entry.id)].append(entry)
        self.structures: list[Entry] = []
        self.unplaced: list[Entry] = []
        self._named: dict[str, list[Entry]] = {}
        self._bridges: set[str] = set()
        for key in sorted(claims):
            self._add(key, claims[key])

    def _add(self, key: str, decks: Sequence[Entry]) -> None:
        entry = decks[0] if len(decks) == 1 else _disputed(decks)
        bridges = {key_of(each.bridge) for each in decks} - {key}
        names = {key, *bridges}
        if clues := [each.clues for each in decks if each.clues is not None]:
            entry = entry._replace(problem=f"its bridge is not known, and {entry.problem}")
            self.unplaced.append(entry)
            names.update(map(key_of, ids_in("\n".join(clues))))
        self.structures.append(entry)
        self._bridges |= bridges
        for name in names:
            self._named.setdefault(name, []).append(entry)

    def along(self, route: Iterable[str]) -> list[Entry | str]:
        """Each structure once, in the route's order; an id that is not here stays as it is."""
        found: dict[str, Entry | str] = {}
        names_a_bridge = False
        for name in route:
            if (key := key_of(name)) in self._named:
                found.update((key_of(entry.id), entry) for entry in self._named[key])
                names_a_bridge |= key in self._bridges
            else:
                found.setdefault(key, name)
        if names_a_bridge:
            found.update((key_of(entry.id), entry) for entry in self.unplaced)
        return list(found.values())


def _disputed(decks: Sequence[Entry]) -> Entry:
    files = ", ".join(each.file for each in decks[:_MOST_TWINS_SHOWN])
    more = ", ..." * (len(decks) > _MOST_TWINS_SHOWN)
    problem = f"{len(decks)} decks have the id {decks[0].id}: {files}{more}"
    # With no stamp it is never stale, so nothing can prepare the problem away.
    return decks[0]._replace(problem=problem, stamp=None)
