"""Expressions in parameter definitions: parsed into a tree of known operations, never executed."""

import ast
import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

Value = float | int | str


class ExpressionError(ValueError):
    """An expression that is malformed, or that names something undefined."""


class Scope(Protocol):
    """Where an expression finds its names. None is a blank."""

    def own(self, name: str) -> Value | None: ...

    def symbol(self, name: str) -> Value | None: ...

    def parameter(self, keyword: str, name: str) -> Value | None: ...

    def records(self, keyword: str) -> Sequence["Scope"]: ...


class Vocabulary(Protocol):
    """What may be named. Each method raises ExpressionError for anything else."""

    def check_symbol(self, name: str) -> None: ...

    def check_parameter(self, keyword: str | None, name: str | None) -> None: ...


_Term = Callable[[Scope], Any]


@dataclass(frozen=True)
class Expression:
    source: str
    evaluate: Callable[[Scope], Value | None]

    def __str__(self) -> str:
        return self.source


def parse_expression(source: str, vocabulary: Vocabulary, keyword: str | None) -> Expression:
    """`keyword` is the command whose parameters bare names mean, if there is one."""
    try:
        tree = ast.parse(" ".join(source.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError) as error:
        raise ExpressionError(f'"{source}" is not an expression') from error
    return Expression(source, _Builder(vocabulary, keyword).term(tree.body))


def _present(values: Sequence[Any]) -> list[Any]:
    return [value for value in values if value is not None]


def _unless_blank(function: Callable[..., Any], otherwise: Any = None) -> Callable[..., Any]:
    return lambda *values: otherwise if None in values else function(*values)


_OPERATORS: dict[type[ast.AST], Callable[..., Any]] = {
    ast.Add: _unless_blank(operator.add),
    ast.Sub: _unless_blank(operator.sub),
    ast.Mult: _unless_blank(operator.mul),
    ast.Div: _unless_blank(lambda top, bottom: top / bottom if bottom else None),
    ast.USub: _unless_blank(operator.neg),
    ast.Not: operator.not_,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: _unless_blank(operator.lt, False),
    ast.LtE: _unless_blank(operator.le, False),
    ast.Gt: _unless_blank(operator.gt, False),
    ast.GtE: _unless_blank(operator.ge, False),
    ast.In: lambda value, among: value in among,
    ast.NotIn: lambda value, among: value not in among,
}
_OF_ONE: dict[str, Callable[..., Any]] = {
    "abs": _unless_blank(abs),
    "floor": _unless_blank(math.floor),
    "given": lambda value: value is not None,
}
_OF_MANY: dict[str, Callable[[Sequence[Any]], Any]] = {
    "min": lambda values: min(_present(values), default=None),
    "max": lambda values: max(_present(values), default=None),
}
_OVER_RECORDS = {"least": _OF_MANY["min"], "greatest": _OF_MANY["max"], "some": any}


@dataclass(frozen=True)
class _Builder:
    vocabulary: Vocabulary
    keyword: str | None

    def term(self, node: ast.expr) -> _Term:
        match node:
            case ast.Constant(value=int() | float() | str() as constant):
                return lambda scope: constant
            case ast.Name(id=name) if name.isupper():
                self.vocabulary.check_symbol(name)
                return lambda scope: scope.symbol(name)
            case ast.Name(id=name):
                self.vocabulary.check_parameter(self.keyword, name)
                return lambda scope: scope.own(name)
            case ast.Attribute(value=ast.Name(id=keyword), attr=name):
                self.vocabulary.check_parameter(keyword, name)
                return lambda scope: scope.parameter(keyword, name)
            case ast.Tuple(elts=items) | ast.List(elts=items):
                return self._apply(lambda *values: values, items)
            case ast.UnaryOp(op=sign, operand=operand) if type(sign) in _OPERATORS:
                return self._apply(_OPERATORS[type(sign)], [operand])
            case (
                ast.BinOp(left=left, op=op, right=right)
                | ast.Compare(left=left, ops=[op], comparators=[right])
            ) if type(op) in _OPERATORS:
                return self._apply(_OPERATORS[type(op)], [left, right])
            case ast.BoolOp(op=joint, values=items):
                join = all if isinstance(joint, ast.And) else any
                terms = [self.term(item) for item in items]
                return lambda scope: join(term(scope) for term in terms)
            case ast.IfExp(test=test, body=body, orelse=other):
                condition, then, otherwise = map(self.term, (test, body, other))
                return lambda scope: then(scope) if condition(scope) else otherwise(scope)
            case ast.Call(func=ast.Name(id=function), args=arguments, keywords=[]):
                return self._call(function, arguments)
        raise ExpressionError(f'"{ast.unparse(node)}" is not allowed in an expression')

    def _apply(self, function: Callable[..., Any], nodes: Sequence[ast.expr]) -> _Term:
        terms = [self.term(node) for node in nodes]
        return lambda scope: function(*[term(scope) for term in terms])

    def _call(self, function: str, arguments: list[ast.expr]) -> _Term:
        match function, arguments:
            case _, [_] if function in _OF_ONE:
                return self._apply(_OF_ONE[function], arguments)
            case _, [_, _, *_] if function in _OF_MANY:
                return self._apply(lambda *values: _OF_MANY[function](values), arguments)
            case "first", [_, _, *_]:
                terms = [self.term(argument) for argument in arguments]
                return lambda scope: next((v for t in terms if (v := t(scope)) is not None), None)
            case "count", [ast.Name(id=keyword)]:
                self.vocabulary.check_parameter(keyword, None)
                return lambda scope: len(scope.records(keyword))
            case _, [ast.Name(id=keyword), body] if function in _OVER_RECORDS:
                self.vocabulary.check_parameter(keyword, None)
                each = _Builder(self.vocabulary, keyword).term(body)
                gather = _OVER_RECORDS[function]
                return lambda scope: gather([each(record) for record in scope.records(keyword)])
            case "lookup", [
                ast.Attribute(value=ast.Name(id=keyword), attr=name),
                ast.Attribute(value=ast.Name(id=same), attr=key),
                wanted,
            ] if keyword == same:
                return self._lookup(keyword, name, key, self.term(wanted))
        raise ExpressionError(f"{function}() is not a function, or has the wrong arguments")

    def _lookup(self, keyword: str, name: str, key: str, wanted: _Term) -> _Term:
        self.vocabulary.check_parameter(keyword, name)
        self.vocabulary.check_parameter(keyword, key)

        def find(scope: Scope) -> Value | None:
            value = wanted(scope)
            return next((r.own(name) for r in scope.records(keyword) if r.own(key) == value), None)

        return find
