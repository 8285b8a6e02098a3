"""A report as data. Programs declare it; the text and PDF writers lay it out.

Nothing here is measured in columns or pages: the writers choose widths, wrap text, split a table
that is too wide and repeat headings. Any text may come from a user and is printed as plain text.
"""

from collections.abc import Iterable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Literal, NamedTuple

from spanrate.report.figures import Figure
from spanrate.results.version import VERSION


class Marked(NamedTuple):
    """A number with a suffix, such as 12.500L or 1.234*, that still lines up with its column.

    `decimals` overrides the column's, for a column that holds unlike quantities.
    """

    value: float | None
    mark: str = ""
    decimals: int | None = None


# None, NaN and infinity print as N/A; "" leaves the cell empty. Text may stand in a number column.
Cell = float | str | Marked | None


@dataclass(frozen=True)
class Subheading:
    """An underlined line across a table, such as a vehicle's name; repeated on a continued page."""

    text: str


# One cell for each column. A shorter row is filled with empty cells, so () is a blank line.
Row = Sequence[Cell] | Subheading


@dataclass(frozen=True)
class Column:
    """One column of a table.

    heading: may hold newlines; it is also wrapped if the table would be too wide.
    unit: printed in brackets under the heading, so give "ft", not "(ft)".
    decimals: the places of a number column; None for text.
    group: a heading (newlines allowed) over all neighbouring columns that name the same one.
    key: says which row this is, so it is repeated in every part of a table that must be split.
        If no column is a key, the first one is.
    blank_repeats: leave the cell empty where it, and every such column to its left, is the same
        as in the row above. The value is printed again at the top of each page.
    align: by default numbers stand to the right and text to the left.
    """

    heading: str
    unit: str = ""
    decimals: int | None = None
    group: str = ""
    _: KW_ONLY
    key: bool = False
    blank_repeats: bool = False
    align: Literal["left", "center", "right"] | None = None


@dataclass(frozen=True)
class Legend:
    """A titled list of terms, wrapped with hanging indents; also a block, for lists of any kind.

    `Legend("* Code checks:", [("A.", "Too little resistance"), ("Rh =", "Hybrid factor")])`.
    The title or a term may be empty.
    """

    title: str
    entries: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Table:
    """A titled table; each gets a bookmark, unless its title is empty.

    rows: read once for each layout, so a generator will do. Plain floats are the fastest cells:
        `zip(x.tolist(), moment.tolist(), strict=True)`.
    notes: printed below. A text that starts with a mark ("* ", "** ", "+ ", "# ", "A. ") hangs
        from it.
    subtitle: printed under the title, on every page, and added to the bookmark.
    """

    title: str
    columns: Sequence[Column]
    rows: Iterable[Row]
    notes: Sequence[str | Legend] = ()
    _: KW_ONLY
    subtitle: str = ""


@dataclass(frozen=True)
class Paragraph:
    """Running text, wrapped to the page; a newline starts a new line. A title gets a bookmark."""

    text: str
    title: str = ""


@dataclass(frozen=True)
class Listing:
    """Lines printed as they are, such as the echo of a deck. A long one continues below.

    numbered: print each line's number, from 1, so that messages can be traced.
    """

    title: str
    lines: Sequence[str]
    _: KW_ONLY
    numbered: bool = False


@dataclass(frozen=True, kw_only=True)
class Step:
    """One step of a calculation, which reads

        what                                                article
            symbol = equation
                   = numbers
                   = result unit

    A given value has no equation and no numbers. A text result states a finding ("compact").
    `numbers` is the equation with its values put in, as a checker would key it into a calculator.
    """

    what: str
    result: float | str | None
    unit: str = ""
    decimals: int = 3
    symbol: str = ""
    equation: str = ""
    numbers: str = ""
    article: str = ""


@dataclass(frozen=True)
class SheetPart:
    """Steps that belong together, such as those for the live load; `note` introduces them."""

    title: str
    steps: Sequence[Step]
    note: str = ""


@dataclass(frozen=True)
class Sheet:
    """A calculation that a checker can follow; its last step is shown as the answer."""

    title: str
    parts: Sequence[SheetPart]
    subtitle: str = ""


# A Figure is a Chart or a Drawing. Only the PDF shows it, after the figures at the front.
Block = Table | Paragraph | Listing | Legend | Sheet | Figure


@dataclass(frozen=True)
class Chapter:
    """Starts a new page, and its title stands in the page header. Left out if it has no blocks."""

    title: str
    blocks: Sequence[Block]


@dataclass(frozen=True)
class Findings:
    """A headed list in the summary. `alert` makes it stand out."""

    heading: str
    items: Sequence[str]
    alert: bool = False


@dataclass(frozen=True, kw_only=True)
class Summary:
    """What a reader must know before anything else; one page, unless there is too much to say.

    facts: (label, value) pairs about the structure.
    ratings: its rows must be a sequence, since both writers read them. In the PDF a row that
        holds a Marked cell with a mark stands out.
    """

    scope: str
    facts: Sequence[tuple[str, str]] = ()
    ratings: Table | None = None
    findings: Sequence[Findings] = ()


@dataclass(frozen=True, kw_only=True)
class Document:
    """A whole report.

    The text report is the cover, the summary, the sheets, then the chapters. The PDF has the same
    pages, and in front of them the summary, the figures and the sheets, typeset.

    program: such as "LRFD Floorbeam Analysis and Rating".
    titles: the user's; all stand on the cover and the first in each page header.
    lines_per_page: counts the header and the blank lines above it.
    """

    program: str
    titles: Sequence[str]
    file_name: str
    chapters: Sequence[Chapter]
    lines_per_page: int = 83
    top_blank_lines: int = 0
    summary: Summary | None = None
    figures: Sequence[Figure] = ()
    sheets: Sequence[Sheet] = ()
    version: str = VERSION
