"""The site's files. Pages are given up one by one, so that any number of decks fits in memory."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Any

import jinja2

from spanrate.inventory.catalog.chart import chart_of
from spanrate.inventory.catalog.entry import Entry
from spanrate.inventory.catalog.factors import factor_of, never_higher
from spanrate.inventory.catalog.grid import EFFECTS, Grid
from spanrate.inventory.catalog.listing import LEVELS, row_of
from spanrate.inventory.decks import Outcome, with_twins
from spanrate.inventory.file_names import keyed_stem
from spanrate.report.wording import DISCLAIMER
from spanrate.results.version import VERSION

HOME = "index.html"
_PAGES = "structures"
_ASSETS = [f"assets/{name}" for name in ("site.css", "common.js", "lists.js", "structure.js")]
_RENDERED = ["assets/structures.js", "not-rated.html", "list.html", HOME]
FIXED_FILES = (*_ASSETS, *_RENDERED)
FOLDERS = ("", "assets", _PAGES)


@dataclass(kw_only=True)
class Site:
    """`outcomes` grows as `files` is read; it keeps each deck's row in place of its entry."""

    name: str
    made: date
    outcomes: list[Outcome[dict[str, Any]]] = field(default_factory=list)

    def files(self, outcomes: Iterable[Outcome[Entry]]) -> Iterator[tuple[str, str]]:
        """Each file's path in the site and its text. A file follows those that it links to."""
        for outcome in outcomes:
            row = None
            if entry := outcome.value:
                page = f"{_PAGES}/{keyed_stem(outcome.id, outcome.deck)}.html"
                row = row_of(outcome, entry, page)
                yield page, self._structure_page(outcome, entry)
            listed: Outcome[Any] = outcome
            self.outcomes.append(replace(listed, value=row))
        self.outcomes = with_twins(self.outcomes)
        for path in _ASSETS:
            yield path, (files(__package__) / path).read_text(encoding="utf-8")
        rows = [_with_twins_noted(each.value, each.twins) for each in self.outcomes if each.value]
        context = {
            "root": "",
            "rows": rows,
            "has_culverts": any(row["culvert"] for row in rows),
            "failed": [each for each in self.outcomes if each.failure],
        }
        for path in _RENDERED:
            yield path, self._render(path.removeprefix("assets/"), context)

    def _structure_page(self, outcome: Outcome[Entry], entry: Entry) -> str:
        context = {"root": "../", "outcome": outcome, "entry": entry}
        if entry.grid is None:
            return self._render("structure.html", context)
        return self._render("culvert.html", context | _culvert_context(entry, entry.grid))

    def _render(self, template: str, context: dict[str, Any]) -> str:
        return _environment().get_template(template).render(context, site=self)


def _with_twins_noted(row: dict[str, Any], twins: tuple[str, ...]) -> dict[str, Any]:
    return row | {"notes": [*row["notes"], f"same id as {', '.join(twins)}"]} if twins else row


def _culvert_context(entry: Entry, grid: Grid) -> dict[str, Any]:
    cases, fills = range(len(entry.ratings)), range(len(grid.fills))
    by_fill = [grid.by_fill(case) for case in cases]
    return {
        "grid": grid,
        "by_fill": by_fill,
        "chart": chart_of(grid.fills, by_fill),
        "worst_case": min(cases, key=lambda case: factor_of(entry.ratings[case]).rf),
        "at_places": [
            [" ".join(str(each or "") for each in grid.at_places(case, fill)) for fill in fills]
            for case in cases
        ],
    }


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        auto_reload=False,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    environment.filters.update(
        factor=factor_of,
        never_higher=never_higher,
        g="{:zg}".format,
        feet="{:z.1f}".format,
    )
    environment.globals.update(
        DISCLAIMER=DISCLAIMER, EFFECTS=EFFECTS, LEVELS=LEVELS, VERSION=VERSION
    )
    return environment
