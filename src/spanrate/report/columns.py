"""The columns of a text table: their cells as text, their widths and their headings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, repeat

from spanrate.report.document import Cell, Column, Marked
from spanrate.report.wording import LONGEST_NUMBER, WIDTH, cell_parts, wrap

# Text cells are wrapped down to this width before a table is split; any number fits in it.
_NARROWEST_TEXT = 22
_WIDEST_WHEN_SPLIT = 36
_WIDEST_KEYS = WIDTH - _WIDEST_WHEN_SPLIT - 2


@dataclass(frozen=True)
class FilledColumn:
    """A column and its cells. Numbers end in `overhang` places for marks, so that they line up."""

    column: Column
    cells: list[str]
    widest: int
    overhang: int

    @property
    def align(self) -> str:
        return self.column.align or ("left" if self.column.decimals is None else "right")


@dataclass(frozen=True)
class Grid:
    """Columns that fit across the page together."""

    columns: Sequence[FilledColumn]
    widths: Sequence[int]
    gap: int

    @property
    def width(self) -> int:
        return sum(self.widths) + self.gap * (len(self.widths) - 1)

    def groups(self) -> list[tuple[str, list[int]]]:
        """Each run of neighbours under one group heading, which may be empty."""
        runs = groupby(range(len(self.columns)), lambda i: self.columns[i].column.group)
        return [(group, list(members)) for group, members in runs]

    def span(self, members: Sequence[int]) -> int:
        return sum(self.widths[i] for i in members) + self.gap * (len(members) - 1)


def fill(column: Column, cells: Sequence[Cell]) -> FilledColumn:
    """Format a whole column at once."""
    if column.decimals is None:
        known = {cell: "".join(cell_parts(cell, None)) for cell in set(cells)}
        texts, overhang = list(map(known.__getitem__, cells)), 0
    elif (plain := _plain_numbers(cells, column.decimals)) is not None:
        texts, overhang = plain, 0
    else:
        texts, overhang = _mixed_numbers(cells, column.decimals)
    return FilledColumn(column, texts, max(map(len, texts), default=0), overhang)


def _plain_numbers(cells: Sequence[Cell], decimals: int) -> list[str] | None:
    """The quick way, for a column of nothing but ordinary numbers."""
    try:
        # One call for the whole column takes half the time of one for each cell.
        lines = f"%.{decimals}f\n" * len(cells) % tuple(cells)
    except TypeError:
        return None
    zero = f"{0:.{decimals}f}\n"
    texts, has_nan_or_inf = lines.replace(f"-{zero}", zero).splitlines(), "n" in lines
    return None if has_nan_or_inf or max(map(len, texts), default=0) > LONGEST_NUMBER else texts


def _mixed_numbers(cells: Sequence[Cell], decimals: int) -> tuple[list[str], int]:
    def point_and_places(places: int) -> int:
        return places + 1 if places else 0

    distinct = set(cells)
    numbers = [cell for cell in distinct if type(cell) is float and math.isfinite(cell)]
    texts: dict[Cell, str] = dict(
        zip(numbers, _plain_numbers(numbers, decimals) or (), strict=False)
    )
    beyond = dict.fromkeys(texts, 0)
    for cell in distinct.difference(texts):
        text, mark = cell_parts(cell, decimals)
        texts[cell], beyond[cell] = text + mark, len(mark)
        if isinstance(cell, Marked) and cell.decimals is not None:
            beyond[cell] += point_and_places(cell.decimals) - point_and_places(decimals)
    overhang = max(0, *beyond.values())
    padded = {cell: text and text + " " * (overhang - beyond[cell]) for cell, text in texts.items()}
    return list(map(padded.__getitem__, cells)), overhang


def justify(texts: Sequence[str], align: str, width: int) -> list[str]:
    pad = {"left": str.ljust, "center": str.center, "right": str.rjust}[align]
    return list(map(pad, texts, repeat(width)))


def fit(columns: Sequence[FilledColumn]) -> list[Grid]:
    """The roomiest layout that fits the page; several, if the table has to be split."""
    grid = _tightened(columns)
    return [grid] if grid else _split(columns)


def _tightened(columns: Sequence[FilledColumn]) -> Grid | None:
    for gap, wrap_headings in ((3, False), (2, False), (2, True)):
        if (grid := _grid(columns, gap, wrap_headings, WIDTH)).width <= WIDTH:
            return grid
    for limit in range(max(grid.widths), _NARROWEST_TEXT - 1, -1):
        if (grid := _grid(columns, 2, True, limit)).width <= WIDTH:
            return grid
    grid = _grid(columns, 1, True, _NARROWEST_TEXT)
    return grid if grid.width <= WIDTH else None


def _grid(columns: Sequence[FilledColumn], gap: int, wrap_headings: bool, limit: int) -> Grid:
    def needs(heading: str) -> int:
        lines = heading.split() if wrap_headings else wrap(heading)
        return max(map(len, lines), default=0)

    widths = [
        min(limit, max(1, c.widest, c.overhang + max(needs(c.column.heading), len(_unit(c)))))
        for c in columns
    ]
    grid = Grid(columns, widths, gap)
    for group, members in grid.groups():
        for extra in range(min(limit, needs(group)) - grid.span(members)):
            widths[members[extra % len(members)]] += 1
    return grid


def _split(columns: Sequence[FilledColumn]) -> list[Grid]:
    def narrow(indices: list[int]) -> Grid:
        return _grid([columns[i] for i in sorted(indices)], 2, True, _WIDEST_WHEN_SPLIT)

    keys = [i for i, filled in enumerate(columns) if filled.column.key] or [0]
    while narrow(keys).width > _WIDEST_KEYS:
        keys.pop()
    others = [i for i in range(len(columns)) if i not in keys]
    # A group's columns stay together unless they cannot share a page.
    bundles: list[list[int]] = []
    for group, run in groupby(others, lambda i: columns[i].column.group):
        members = list(run)
        together = group and narrow(keys + members).width <= WIDTH
        bundles += [members] if together else [[i] for i in members]
    parts = [list(keys)]
    for bundle in bundles:
        if narrow(parts[-1] + bundle).width > WIDTH:
            parts.append(list(keys))
        parts[-1] += bundle
    return [_tightened([columns[i] for i in sorted(part)]) or narrow(part) for part in parts]


def _unit(filled: FilledColumn) -> str:
    return f"({filled.column.unit})" if filled.column.unit else ""


def heading_lines(grid: Grid) -> list[str]:
    """Group headings, column headings and units, standing on a common last line."""
    has_units = any(filled.column.unit for filled in grid.columns)
    stacks = []
    for filled, width in zip(grid.columns, grid.widths, strict=True):
        room = max(1, width - filled.overhang)
        lines = wrap(filled.column.heading, room) + (wrap(_unit(filled), room) if has_units else [])
        stacks.append([line.ljust(width) for line in justify(lines, filled.align, room)])
    spans = []
    for group, members in grid.groups():
        lines = _side_by_side([stacks[i] for i in members], grid.gap)
        if group:
            span = grid.span(members)
            *above, last = wrap(group, span)
            # Dashes show how far the group reaches.
            last = f" {last} ".center(span, "-") if len(last) + 4 <= span else last.center(span)
            lines = [*justify(above, "center", span), last, *lines]
        spans.append(lines)
    return [line.rstrip() for line in _side_by_side(spans, grid.gap) if line.strip()]


def _side_by_side(stacks: Sequence[list[str]], gap: int) -> list[str]:
    height = max(map(len, stacks))
    raised = [[" " * len(stack[0])] * (height - len(stack)) + stack for stack in stacks]
    return [(" " * gap).join(line) for line in zip(*raised, strict=True)]
