"""A formula as functions of numpy values.

One case runs on numpy's scalars and many on its arrays, through the same functions. So division by
zero, overflow, negative roots and NaN give the same result in both, to the last bit. Callers
silence numpy's warnings about these.
"""

import ast
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from platebook._core.formula import CONSTANTS, FUNCTIONS, Branch, names

NAN: Any = np.float64(np.nan)
NO_BRANCH: Any = np.int8(-1)
FIRST_BRANCH: Any = np.int8(0)
_NAMESPACE = {
    "__builtins__": {},
    "_square": np.square,
    "_power": np.power,
    **FUNCTIONS,
    **CONSTANTS,
}


def _least(first: Any, *others: Any) -> Any:
    """numpy takes as long to compare two scalars as to work a step. It gets only ties and NaN."""
    for other in others:
        first = first if first < other else other if other < first else np.minimum(first, other)
    return np.float64(first)


def _most(first: Any, *others: Any) -> Any:
    for other in others:
        first = first if first > other else other if other > first else np.maximum(first, other)
    return np.float64(first)


_FOR_ONE_CASE = _NAMESPACE | {"min": _least, "max": _most}
_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "&",
    ast.Or: "|", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==",
}  # fmt: skip


class Compiled:
    """``one`` and ``many`` give the result and the branch taken: NaN and -1 where none holds."""

    def __init__(self, branches: Sequence[Branch], parameters: Sequence[str]) -> None:
        self._parameters = parameters
        self._sources = [(_all_of(b.conditions), _source(b.expression)) for b in branches]
        self.one = self._for_one_case(branches)

    def _for_one_case(self, branches: Sequence[Branch]) -> Callable[..., tuple[Any, Any]]:
        """Such as ``lambda a, b: (a / b, 0) if b > 0 else (a, 1) if b <= 0 else (NaN, -1)``."""
        known = _FOR_ONE_CASE | {"_none": (NAN, NO_BRANCH), "_float": np.float64}
        source = ""
        for index, (holds, expression) in enumerate(self._sources):
            known[f"_{index}"] = np.int8(index)
            number = (
                expression if any(names(branches[index].expression)) else f"_float({expression})"
            )
            source += f"({number}, _{index}) if {holds} else "
        return _function(f"{source}_none", self._parameters, known)

    @cached_property
    def _for_arrays(self) -> list[tuple[Callable[..., Any], ...]]:
        return [tuple(_function(s, self._parameters) for s in pair) for pair in self._sources]

    def many(self, arrays: Sequence[Any]) -> tuple[Any, Any]:
        """What all the cases share may come back as one number."""
        result: Any = NAN
        taken: Any = NO_BRANCH
        for place, (holds, expression) in enumerate(self._for_arrays):
            index, cases = np.int8(place), np.asarray(holds(*arrays))
            count = np.count_nonzero(cases)
            if count == cases.size:
                return np.asarray(expression(*arrays), float), index
            if count:
                result = np.where(cases, expression(*arrays), result)
                taken = taken + cases * (index - NO_BRANCH)  # no case takes two branches
        return result, taken


def evaluate(node: ast.expr, values: Mapping[str, Any]) -> Any:
    """An expression or a condition by itself."""
    parameters, function = _by_itself(node)
    with np.errstate(all="ignore"):
        return function(*(values[name] for name in parameters))


def reasons(condition: ast.expr, values: Mapping[str, Any]) -> Iterable[ast.Compare]:
    """The single comparisons that make a condition true for one case."""
    match condition:
        case ast.BoolOp(ast.And(), parts):
            for part in parts:
                yield from reasons(part, values)
        case ast.BoolOp(ast.Or(), parts):
            yield from reasons(next(part for part in parts if evaluate(part, values)), values)
        case ast.Compare():
            yield condition


@cache
def _by_itself(node: ast.expr) -> tuple[list[str], Callable[..., Any]]:
    parameters = list(dict.fromkeys(names(node)))
    return parameters, _function(_source(node), parameters)


def _function(
    source: str, parameters: Sequence[str], known: dict[str, Any] = _NAMESPACE
) -> Callable[..., Any]:
    code = compile(f"lambda {', '.join(parameters)}: {source}", "<equation>", "eval")
    function: Callable[..., Any] = eval(code, known)
    return function


def _all_of(conditions: Iterable[ast.expr]) -> str:
    return " & ".join(map(_source, conditions)) or "True"


def _source(node: ast.expr) -> str:
    """Python for numpy, with every operation in brackets."""
    match node:
        case ast.Name(name):
            return name
        case ast.UnaryOp(ast.USub(), operand):
            return f"(-{_source(operand)})"
        case ast.Call(function, arguments):
            return f"{_source(function)}({', '.join(map(_source, arguments))})"
        # On scalars, numpy's ** differs in the last bit from that on arrays. Its functions do not.
        case ast.BinOp(base, ast.Pow(), ast.Constant(2)) if any(names(base)):
            return f"_square({_source(base)})"
        case ast.BinOp(base, ast.Pow(), exponent) if any(names(node)):
            return f"_power({_source(base)}, {_source(exponent)})"
        # NaN != x is true; NaN < x and NaN > x are not.
        case ast.Compare(left, [ast.NotEq()], [right]):
            one, other = _source(left), _source(right)
            return f"(({one} < {other}) | ({one} > {other}))"
        case ast.BinOp(left, operator, right) | ast.Compare(left, [operator], [right]):
            return f"({_source(left)} {_SIGNS[type(operator)]} {_source(right)})"
        case ast.BoolOp(joint, parts):
            return f"({_SIGNS[type(joint)].join(map(_source, parts))})"
    return ast.unparse(node)
