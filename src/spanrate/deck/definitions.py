"""What `parameter_defs/` says of a program's commands. `common.toml` there has the schema."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from spanrate.deck.expressions import Expression, Value
from spanrate.results.messages import Status

Kind = Literal["real", "integer", "choice", "text", "name", "title", "ignored"]


@dataclass(frozen=True)
class Limit:
    """An inclusive bound, and the status of a value beyond it."""

    side: Literal["lower", "upper"]
    bound: float | Expression
    status: Status


@dataclass(frozen=True, kw_only=True)
class ParameterDefinition:
    """`limits` has the gravest first. `computed_default` stands in where `default` is None."""

    name: str
    number: int
    label: str
    description: str
    kind: Kind
    unit: str
    choices: tuple[str, ...]
    aliases: Mapping[str, str]
    limits: tuple[Limit, ...]
    tolerance: float
    positive: bool
    default: Value | None
    computed_default: Expression | None
    optional: bool | Expression
    repeats: bool


@dataclass(frozen=True, kw_only=True)
class CommandDefinition:
    """A command's parameters in order, and its rules. A count of None has no limit."""

    keyword: str
    title: str
    description: str
    parameters: Mapping[str, ParameterDefinition]
    required: bool | Expression
    required_reason: str
    allowed: bool | Expression
    allowed_reason: str
    allowed_status: Status
    after: tuple[str, ...]
    excludes: tuple[str, ...]
    max_count: int | Expression | None
    max_groups: int | None
    max_total_groups: int | Expression | None

    @cached_property
    def fixed(self) -> tuple[ParameterDefinition, ...]:
        return tuple(p for p in self.parameters.values() if not p.repeats)

    @cached_property
    def repeating(self) -> tuple[ParameterDefinition, ...]:
        return tuple(p for p in self.parameters.values() if p.repeats)


@dataclass(frozen=True)
class Symbol:
    value: Expression
    description: str


@dataclass(frozen=True, kw_only=True, eq=False)
class Definitions:
    """All commands of one program. `overlay` is the agency's folder, if one was laid over them."""

    program: str
    commands: Mapping[str, CommandDefinition]
    symbols: Mapping[str, Symbol]
    overlay: Path | None
