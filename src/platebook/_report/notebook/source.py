"""Formulas as Python source that handcalcs prints rightly.

handcalcs reads a line with a grammar of its own, in which + − · / and the comma are one flat chain.
It loses brackets in some chains, so those are split by further brackets here.
"""

import ast
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from platebook._core.formula import CONSTANTS, is_sum, reversed_test

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip
# MathJax, KaTeX and TeX share no way to escape these, so look-alikes stand in for them.
_LOOK_ALIKES = str.maketrans("\\{}$&#%_^~", "∖｛｝＄＆＃％ˍˆ˜")


class _Chain(NamedTuple):
    """After a fraction with a function or a sign below the bar, handcalcs ``drops`` brackets."""

    text: str
    has_fraction: bool = False
    drops: bool = False

    @property
    def bracketed(self) -> "_Chain":
        return _Chain(f"({self.text})")


def formula_source(node: ast.expr) -> str:
    # Of a line that is one negative term, handcalcs prints only the result.
    if isinstance(node, ast.UnaryOp) and not isinstance(node.operand, ast.Constant):
        node = ast.BinOp(ast.UnaryOp(ast.USub(), ast.Constant(1)), ast.Mult(), node.operand)
    return _chain(node).text


def condition_sources(tests: Sequence[ast.expr]) -> list[str]:
    """One for each way in which all the tests can hold. No two of them hold together.

    handcalcs prints the first part of an "or" whether it is true or not, and an "else" even after
    a branch that was taken. So each way gets an ``if`` of its own.
    """
    ways = _ways(ast.BoolOp(ast.And(), [*tests]))
    return [" and ".join(dict.fromkeys(_chain(test).text for test in way)) for way in ways]


def renamed(node: ast.expr, term: Callable[[str], str | ast.expr]) -> ast.expr:
    """With a name or an expression for each parameter."""
    match node:
        case ast.Name(name) if name not in CONSTANTS:
            return ast.Name(new) if isinstance(new := term(name), str) else new
        case ast.UnaryOp(operator, operand):
            return ast.UnaryOp(operator, renamed(operand, term))
        case ast.BinOp(left, operator, right):
            return ast.BinOp(renamed(left, term), operator, renamed(right, term))
        case ast.Compare(left, operators, [right]):
            return ast.Compare(renamed(left, term), operators, [renamed(right, term)])
        case ast.BoolOp(joint, parts):
            return ast.BoolOp(joint, [renamed(part, term) for part in parts])
        case ast.Call(ast.Name(name), arguments):
            # handcalcs has a parser of its own for "log", which fails on most arguments.
            function = ast.Name("ln" if name == "log" else name)
            return ast.Call(function, [renamed(part, term) for part in arguments], [])
    return node


def comment(text: str) -> str:
    """handcalcs puts a comment into LaTeX as it stands, and hides a line that ends in "ignore"."""
    words = " ".join("".join(c if c.isprintable() else " " for c in text).split())
    return re.sub("ignore$", "ignore.", words.translate(_LOOK_ALIKES))


def hidden(source: str) -> str:
    """Code that runs and is not printed."""
    return "\n".join(f"{line}  # ignore" for line in source.splitlines())


def number_source(number: float) -> str:
    return repr(float(number) + 0.0).removesuffix(".0")


def _ways(test: ast.expr) -> Iterator[tuple[ast.expr, ...]]:
    match test:
        case ast.BoolOp(ast.And(), parts):
            yield from (sum(ways, ()) for ways in product(*map(_ways, parts)))
        case ast.BoolOp(ast.Or(), parts):
            for at, part in enumerate(parts):
                yield from _ways(ast.BoolOp(ast.And(), [*map(reversed_test, parts[:at]), part]))
        case _:
            yield (test,)


def _chain(node: ast.expr) -> _Chain:
    match node:
        case ast.Constant(int() | float() as value):
            return _Chain(np.format_float_positional(value, trim="-"))
        case ast.Name(name):
            return _Chain(name)
        case ast.UnaryOp(_, operand):
            return _Chain(f"-{_term(operand)}")
        case ast.BinOp(base, ast.Pow(), exponent):
            parts = (_chain(n).text if _is_single(n) else _chain(n).bracketed.text
                     for n in (base, exponent))  # fmt: skip
            return _Chain(" ** ".join(parts))
        case ast.BinOp(top, ast.Div(), bottom):
            drops = isinstance(bottom, ast.Call | ast.UnaryOp)
            return _Chain(f"{_term(top)} / {_term(bottom)}", True, drops)
        case ast.BinOp(left, ast.Mult(), right):
            first = _chain(left).bracketed if is_sum(left) else _chain(left)
            return _joined(first, " * ", _Chain(_term(right)))
        case ast.BinOp(left, operator, right):
            second = _chain(right).bracketed if is_sum(right) else _chain(right)
            return _joined(_chain(left), f" {_SIGNS[type(operator)]} ", second)
        case ast.Compare(left, [relation], [right]):
            return _joined(_chain(left), f" {_SIGNS[type(relation)]} ", _chain(right))
        case ast.Call(ast.Name(name), [ast.Call() as inner]) if name != "sqrt":
            return _Chain(f"{name}(1 * {_chain(inner).text})")  # or the inner one loses its scope
        case ast.Call(ast.Name(name), arguments):
            return _Chain(f"{name}({', '.join(_listed([*map(_chain, arguments)]))})")
    raise TypeError(f"cannot write {ast.unparse(node)}")


def _joined(first: _Chain, sign: str, second: _Chain) -> _Chain:
    first = first.bracketed if first.drops and "(" in second.text else first
    has_fraction = first.has_fraction or second.has_fraction
    return _Chain(first.text + sign + second.text, has_fraction, first.drops or second.drops)


def _listed(arguments: Sequence[_Chain]) -> Iterator[str]:
    """handcalcs takes two fractions with a comma between them for a chain of divisions."""
    for at, argument in enumerate(arguments, 1):
        later = arguments[at:]
        chained = argument.has_fraction and any(other.has_fraction for other in later)
        drops = argument.drops and any("(" in other.text for other in later)
        yield (argument.bracketed if chained or drops else argument).text


def _term(node: ast.expr) -> str:
    is_power = isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow)
    return (_chain(node) if _is_single(node) or is_power else _chain(node).bracketed).text


def _is_single(node: ast.expr) -> bool:
    return isinstance(node, ast.Name | ast.Constant | ast.Call)
