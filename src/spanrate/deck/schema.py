"""From the tables of the definition files to Definitions, with every entry checked."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, cast, get_args

from spanrate.deck.definitions import (
    CommandDefinition,
    Definitions,
    Kind,
    Limit,
    ParameterDefinition,
    Symbol,
)
from spanrate.deck.expressions import Expression, ExpressionError, Value, parse_expression
from spanrate.results.messages import Status

_GRAVEST_FIRST = ("E", "C", "W")
_KINDS = get_args(Kind)
_REQUIRED: Any = object()
_TYPE_NAMES = {
    str: "text",
    int: "a whole number",
    float: "a number",
    bool: "true or false",
    list: "a list",
    dict: "a table",
}


class SchemaError(ValueError):
    """An entry that does not follow the schema; the text names it."""


def build_definitions(program: str, table: Mapping[str, Any], overlay: Path | None) -> Definitions:
    top = _Entry("", table)
    symbols, commands = top.take("symbols", (dict,), {}), top.take("commands", (dict,))
    top.finish()
    builder = _Builder(symbols, commands, {})
    return Definitions(
        program=program,
        commands={keyword: builder.command(keyword) for keyword in commands},
        symbols={name: builder.symbol(name) for name in symbols},
        overlay=overlay,
    )


class _Entry:
    """A table whose keys are taken one by one, so that a misspelt key is noticed."""

    def __init__(self, place: str, table: Any) -> None:
        if not isinstance(table, Mapping):
            raise SchemaError(f"{place} must be a table")
        self._place = place
        self._left = dict(table)

    def error(self, key: str, fault: str) -> SchemaError:
        return SchemaError(f"{self._place}.{key} {fault}".removeprefix("."))

    def take(self, key: str, types: tuple[type, ...], default: Any = _REQUIRED) -> Any:
        if key not in self._left:
            if default is _REQUIRED:
                raise self.error(key, "is missing")
            return default
        value = self._left.pop(key)
        if not _is(value, types):
            raise self.error(key, f"must be {' or '.join(_TYPE_NAMES[each] for each in types)}")
        return value

    def finish(self) -> None:
        if self._left:
            raise self.error(next(iter(self._left)), "is not a known key here")


def _is(value: Any, types: tuple[type, ...]) -> bool:
    if type(value) is float:
        return float in types and math.isfinite(value)
    return type(value) in types or (type(value) is int and float in types)


@dataclass(frozen=True)
class _Builder:
    symbols: Mapping[str, Any]
    commands: Mapping[str, Any]
    parsed: dict[tuple[str, str | None], Expression]

    def check_symbol(self, name: str) -> None:
        if name not in self.symbols:
            raise ExpressionError(f"there is no symbol {name}")

    def check_parameter(self, keyword: str | None, name: str | None) -> None:
        if keyword is None:
            raise ExpressionError(f"{name} needs its command's keyword here")
        if keyword not in self.commands:
            raise ExpressionError(f"there is no command {keyword}")
        if name is not None and name not in self.commands[keyword].get("parameters", {}):
            raise ExpressionError(f"{keyword} has no parameter {name}")

    def symbol(self, name: str) -> Symbol:
        entry = _Entry(f"symbols.{name}", self.symbols[name])
        source = str(entry.take("value", (float, str)))
        symbol = Symbol(self._parse(entry, "value", source), entry.take("description", (str,), ""))
        entry.finish()
        return symbol

    def command(self, keyword: str) -> CommandDefinition:
        entry = _Entry(f"commands.{keyword}", self.commands[keyword])
        tables = entry.take("parameters", (dict,))
        repeat_from = entry.take("repeat_from", (str,), None)
        if repeat_from is not None and repeat_from not in tables:
            raise entry.error("repeat_from", "must name a parameter")
        fixed = list(tables).index(repeat_from) if repeat_from else len(tables)
        total_groups = self._formula(entry, "max_total_groups", int, None)
        entry.take("before", (list,), [])
        earlier = [
            key for key, other in self.commands.items() if keyword in other.get("before", ())
        ]
        definition = CommandDefinition(
            keyword=keyword,
            title=entry.take("title", (str,)),
            description=entry.take("description", (str,)),
            parameters={
                name: self._parameter(keyword, name, number, repeats=number > fixed)
                for number, name in enumerate(tables, 1)
            },
            required=self._formula(entry, "required", bool, False),
            required_reason=entry.take("required_reason", (str,), ""),
            allowed=self._formula(entry, "allowed", bool, True),
            allowed_reason=entry.take("allowed_reason", (str,), ""),
            allowed_status=_status(
                entry, "allowed_status", entry.take("allowed_status", (str,), "E")
            ),
            after=tuple(dict.fromkeys([*self._keywords(entry, "after"), *earlier])),
            excludes=self._keywords(entry, "excludes"),
            max_count=self._formula(entry, "max_count", int, 1 if total_groups is None else None),
            max_groups=entry.take("max_groups", (int,), None),
            max_total_groups=total_groups,
        )
        entry.finish()
        return definition

    def _parameter(
        self, keyword: str, name: str, number: int, *, repeats: bool
    ) -> ParameterDefinition:
        table = self.commands[keyword]["parameters"][name]
        entry = _Entry(f"commands.{keyword}.parameters.{name}", table)
        kind = entry.take("type", (str,), "real")
        if kind not in _KINDS:
            raise entry.error("type", f"must be one of {', '.join(_KINDS)}")
        choices = tuple(entry.take("choices", (list,))) if kind == "choice" else ()
        limits: list[Limit] = []
        default: Value | Expression | None
        if kind in ("real", "integer"):
            limits = self._limits(entry, "lower", keyword) + self._limits(entry, "upper", keyword)
            number_type = float if kind == "real" else int
            default = self._formula(entry, "default", number_type, None, keyword)
        else:
            default = entry.take("default", (str,), None)
            if choices and default is not None and default not in choices:
                raise entry.error("default", f"must be one of {', '.join(choices)}")
        parameter = ParameterDefinition(
            name=name,
            number=number,
            label=entry.take("label", (str,)),
            description=entry.take("description", (str,)),
            kind=kind,
            unit=entry.take("unit", (str,), ""),
            choices=choices,
            aliases=entry.take("aliases", (dict,), {}),
            limits=tuple(sorted(limits, key=lambda limit: _GRAVEST_FIRST.index(limit.status))),
            tolerance=entry.take("tolerance", (float,), 0.0),
            positive=entry.take("positive", (bool,), False),
            default=None if isinstance(default, Expression) else default,
            computed_default=default if isinstance(default, Expression) else None,
            optional=self._formula(entry, "optional", bool, kind == "ignored", keyword),
            repeats=repeats,
        )
        entry.finish()
        return parameter

    def _limits(self, entry: _Entry, side: Literal["lower", "upper"], keyword: str) -> list[Limit]:
        given = entry.take(side, (list,), [])
        limits = []
        for pair in given if all(isinstance(each, list) for each in given) else [given]:
            if len(pair) != 2 or not _is(pair[0], (float, str)):
                raise entry.error(side, 'must be a limit and its status, such as [10.0, "E"]')
            source, status = pair
            is_text = isinstance(source, str)
            bound = self._parse(entry, side, source, keyword) if is_text else float(source)
            limits.append(Limit(side, bound, _status(entry, side, status)))
        return limits

    def _keywords(self, entry: _Entry, key: str) -> tuple[str, ...]:
        keywords = tuple(entry.take(key, (list,), []))
        if not all(keyword in self.commands for keyword in keywords):
            raise entry.error(key, "must list keywords of this program")
        return keywords

    def _formula(
        self, entry: _Entry, key: str, kind: type, default: Any, keyword: str | None = None
    ) -> Any:
        """A constant of the given type, or an expression where the entry is text."""
        value = entry.take(key, (kind, str), default)
        if isinstance(value, str):
            return self._parse(entry, key, value, keyword)
        return None if value is None else kind(value)

    def _parse(
        self, entry: _Entry, key: str, source: str, keyword: str | None = None
    ) -> Expression:
        if (source, keyword) not in self.parsed:
            try:
                self.parsed[source, keyword] = parse_expression(source, self, keyword)
            except ExpressionError as error:
                raise entry.error(key, f"cannot be read: {error}") from error
        return self.parsed[source, keyword]


def _status(entry: _Entry, key: str, status: Any) -> Status:
    if status not in _GRAVEST_FIRST:
        raise entry.error(key, 'needs a status of "E", "W" or "C"')
    return cast(Status, status)
