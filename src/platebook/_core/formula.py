"""The body of an equation: parsed into branches when it is first needed.

A body is a docstring, any number of ``if condition: return expression`` clauses, and a final
``return``. Anything else is refused, because it could not be typeset faithfully.
"""

import ast
import inspect
import linecache
import textwrap
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

import numpy as np

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sqrt": np.sqrt,
    "abs": np.abs,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
    "exp": np.exp,
    "log": np.log,
    **{name: getattr(np, name) for name in ("sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")},
}
# What a computed equation prints in place of a formula.
COMPUTED = "computed"
CONSTANTS = {"pi": np.pi, "inf": np.inf}

_ARITHMETIC = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow)
_OPPOSITE: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip


@dataclass(frozen=True)
class Branch:
    """``conditions`` all hold where the branch is taken: the earlier tests reversed, and its own.

    No branch is a bare "otherwise", so a NaN, which fails every comparison, takes none.
    """

    conditions: tuple[ast.expr, ...]
    expression: ast.expr


class Body:
    """Parsing every equation would take longer than all the rest of an import, so it waits."""

    def __init__(self, function: Callable[..., Any], computed: bool) -> None:
        self._function, self._computed = function, computed
        # The file is read at once, since it may be edited or replaced while the program runs.
        code = inspect.unwrap(function).__code__
        linecache.checkcache(code.co_filename)
        self._lines = linecache.getlines(code.co_filename, function.__globals__)
        self._start = code.co_firstlineno - 1

    @cached_property
    def branches(self) -> tuple[Branch, ...]:
        if self._computed:
            call = f"{COMPUTED}({', '.join(inspect.signature(self._function).parameters)})"
            return (Branch((), ast.parse(call, mode="eval").body),)
        if not self._lines:
            raise OSError(f"{self._function.__name__}: its source cannot be read")
        return _parse(self._function, "".join(inspect.getblock(self._lines[self._start :])))


def _parse(function: Callable[..., float], source: str) -> tuple[Branch, ...]:
    definition = ast.parse(textwrap.dedent(source)).body[0]
    if not isinstance(definition, ast.FunctionDef) or not ast.get_docstring(definition):
        raise TypeError(f"{function.__name__}: an equation is a def with a docstring")
    known = {argument.arg for argument in definition.args.args} | CONSTANTS.keys()
    branches = []
    earlier: tuple[ast.expr, ...] = ()
    try:
        if definition.args.kwonlyargs:
            raise _Unsupported(definition.args)
        for statement in definition.body[1:]:
            last = statement is definition.body[-1]
            match statement:
                case ast.If(test, [ast.Return(ast.expr() as value)], []) if not last:
                    condition = _condition(test, known)
                    branches.append(Branch((*earlier, condition), _checked(value, known)))
                    earlier += (reversed_test(condition),)
                case ast.Return(ast.expr() as value) if last:
                    return (*branches, Branch(earlier, _checked(value, known)))
                case _:
                    raise _Unsupported(statement)
        raise _Unsupported(definition)
    except _Unsupported as error:
        source = ast.unparse(error.args[0])
        raise TypeError(f"{function.__name__}: an equation cannot hold `{source}`") from None


def parse_condition(source: str, parameters: Iterable[str]) -> ast.expr:
    try:
        return _condition(ast.parse(source, mode="eval").body, {*parameters, *CONSTANTS})
    except _Unsupported as error:
        raise TypeError(f"a condition cannot hold `{ast.unparse(error.args[0])}`") from None


def names(node: ast.AST) -> Iterator[str]:
    """The parameters in an expression, in reading order."""
    if not isinstance(node, ast.Name):
        for part in ast.iter_child_nodes(node):
            yield from names(part)
    elif node.id not in FUNCTIONS and node.id not in CONSTANTS and node.id != COMPUTED:
        yield node.id


def is_sum(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Sub)


class _Unsupported(Exception):
    pass


def _checked(node: ast.expr, known: set[str]) -> ast.expr:
    parts: list[ast.expr]
    match node:
        case ast.Constant(value) if type(value) in (int, float):
            parts = []
        case ast.Name(name) if name in known:
            parts = []
        case ast.UnaryOp(ast.USub(), operand):
            parts = [operand]
        case ast.BinOp(left, operator, right) if isinstance(operator, _ARITHMETIC):
            parts = [left, right]
        case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS:
            parts = arguments
        case _:
            raise _Unsupported(node)
    for part in parts:
        _checked(part, known)
    return node


def _condition(node: ast.expr, known: set[str]) -> ast.expr:
    """A test as and/or over single comparisons."""
    match node:
        case ast.BoolOp(operator, parts):
            return ast.BoolOp(operator, [_condition(part, known) for part in parts])
        case ast.Compare(left, operators, others) if all(type(o) in _OPPOSITE for o in operators):
            sides = [_checked(side, known) for side in (left, *others)]
            pairs: list[ast.expr] = [
                ast.Compare(a, [operator], [b])
                for a, operator, b in zip(sides, operators, sides[1:], strict=False)
            ]
            return pairs[0] if len(pairs) == 1 else ast.BoolOp(ast.And(), pairs)
    raise _Unsupported(node)


def reversed_test(condition: ast.expr) -> ast.expr:
    if isinstance(condition, ast.BoolOp):
        operator = ast.Or() if isinstance(condition.op, ast.And) else ast.And()
        return ast.BoolOp(operator, [reversed_test(part) for part in condition.values])
    assert isinstance(condition, ast.Compare)
    opposite = _OPPOSITE[type(condition.ops[0])]()
    return ast.Compare(condition.left, [opposite], condition.comparators)
