"""How the tables of the input summary are declared, and the columns that they share."""

from collections.abc import Iterable, Iterator, Sequence

from spanrate.report.document import Column, Legend, Row, Table


def table(
    title: str, columns: Sequence[Column], rows: Iterable[Row], notes: Sequence[str | Legend] = ()
) -> Iterator[Table]:
    """The table, unless it has no rows."""
    if listed := list(rows):
        yield Table(title, columns, listed, notes)


def feet(heading: str, group: str = "") -> Column:
    return Column(heading, "ft", 3, group)


def inches(heading: str, group: str = "", decimals: int = 3) -> Column:
    return Column(heading, "in", decimals, group)


def ksi(heading: str, group: str = "") -> Column:
    return Column(heading, "ksi", 1, group)


def whole(heading: str) -> Column:
    return Column(heading, decimals=0)


def yes_no(flag: bool) -> str:
    return "YES" if flag else "NO"


DISTANCE = Column("Dist.", "ft", 3, key=True)
RANGE = (Column("Start\nDist.", "ft", 3, key=True), Column("End\nDist.", "ft", 3, key=True))
