"""Which structures an id stands for, and which cannot be screened."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from spanrate.permit.store import Entry


def _key(name: str) -> str:
    """Ids often come from file names, which Windows matches in either case and slash."""
    return name.strip().replace("\\", "/").casefold()


class Catalogue:
    """`structures` has one entry an id, by id. An id that decks share has a `problem`."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        claims = defaultdict(list)
        for entry in entries:
            claims[_key(entry.id)].append(entry)
        self.structures: list[Entry] = []
        self._named: dict[str, list[Entry]] = {}
        for key in sorted(claims):
            entry, *others = claims[key]
            if others:
                files = ", ".join(each.file for each in claims[key])
                entry = entry._replace(problem=f"these decks all have the id {entry.id}: {files}")
            self.structures.append(entry)
            for name in {key, *(_key(each.bridge) for each in claims[key])}:
                self._named.setdefault(name, []).append(entry)

    def along(self, route: Iterable[str]) -> list[Entry | str]:
        """Each structure once, in the route's order; an id that is not here stays as it is."""
        found: dict[str, Entry | str] = {}
        for name in route:
            if (key := _key(name)) in self._named:
                found.update((_key(entry.id), entry) for entry in self._named[key])
            else:
                found.setdefault(key, name)
        return list(found.values())
