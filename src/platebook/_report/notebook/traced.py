"""Numbers that remember how they were worked out, to learn what a check decides in Python.

Arithmetic and comparisons build an expression. Whatever else is done with such a number takes its
present value, and leaves a condition: that the expression keeps this value. So nothing can depend
on an input unnoticed.
"""

import ast
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from platebook._core.formula import reversed_test
from platebook._report.notebook.source import number_source

_ARITHMETIC: dict[Any, ast.operator] = {
    np.add: ast.Add(), np.subtract: ast.Sub(), np.multiply: ast.Mult(), np.divide: ast.Div(),
    np.power: ast.Pow(),
}  # fmt: skip
_RELATIONS: dict[Any, ast.cmpop] = {
    np.less: ast.Lt(), np.less_equal: ast.LtE(), np.greater: ast.Gt(), np.greater_equal: ast.GtE(),
    np.equal: ast.Eq(), np.not_equal: ast.NotEq(),
}  # fmt: skip
_JOINTS: dict[Any, ast.boolop] = {
    **dict.fromkeys((np.bitwise_and, np.logical_and), ast.And()),
    **dict.fromkeys((np.bitwise_or, np.logical_or), ast.Or()),
}
_NAMED = "sqrt exp sin cos tan sinh cosh tanh floor ceil isfinite isinf isnan fmax"
_FUNCTIONS: dict[Any, str] = {getattr(np, name): name for name in _NAMED.split()}
_FUNCTIONS |= {np.absolute: "abs", np.maximum: "max", np.minimum: "min", np.log: "ln"}


class Traced(NDArrayOperatorsMixin):
    """``require`` is told each condition that must hold for what was done with the number."""

    def __init__(self, number: Any, node: ast.expr, require: Callable[[ast.expr], None]) -> None:
        self.number, self.node, self.require = number, node, require
        self.shape, self.ndim, self.size = np.shape(number), np.ndim(number), 1

    def kept(self) -> ast.expr:
        """The condition that it has its present value."""
        if _is_truth(self):
            return self.node if self.number else negated(self.node)
        return call("same", self.node, node_of(self.number))

    def taken(self) -> Any:
        self.require(self.kept())
        return self.number

    def any(self) -> "Traced":
        return self if _is_truth(self) else self != 0

    all = any

    def __bool__(self) -> bool:
        return bool(self.any().taken())

    def __float__(self) -> float:
        return float(np.ravel(self.taken())[0])

    def __int__(self) -> int:
        return int(float(self))

    def __format__(self, style: str) -> str:
        return format(self.taken(), style)

    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        return np.array(self.taken(), dtype)

    def __getitem__(self, key: Any) -> Any:
        return self if isinstance(key, tuple) and not key else np.asarray(self.taken())[key]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return getattr(self.taken(), name)

    def __array_ufunc__(self, function: Any, method: str, *operands: Any, **options: Any) -> Any:
        if isinstance(options.get("out", [None])[0], Traced):  # as in x += 1
            del options["out"]
        if method != "__call__" or options or not all(map(_is_one_number, operands)):
            return getattr(function, method)(*_taken(operands), **options)
        number, nodes = function(*map(number_of, operands)), [*map(node_of, operands)]
        truths = all(map(_is_truth, operands))
        node: ast.expr
        if truths and function in _JOINTS:
            joint = _JOINTS[function]
            for known, other in (operands, operands[::-1]):
                if not isinstance(known, Traced):
                    return other if bool(known) == isinstance(joint, ast.And) else number
            node = ast.BoolOp(joint, [part for node in nodes for part in parts_of(node, joint)])
        elif truths and function in (np.invert, np.logical_not):
            node = negated(nodes[0])
        elif any(map(_is_truth, operands)):
            return function(*_taken(operands))
        elif function in _ARITHMETIC:
            node = ast.BinOp(nodes[0], _ARITHMETIC[function], nodes[1])
        elif function in _RELATIONS:
            node = ast.Compare(nodes[0], [_RELATIONS[function]], [nodes[1]])
            if any(np.isnan(number_of(operand)) for operand in operands):
                node = call("bool", node)  # which is not turned round when it is negated
        elif function in _FUNCTIONS:
            node = call(_FUNCTIONS[function], *nodes)
        elif function is np.negative:
            node = ast.UnaryOp(ast.USub(), nodes[0])
        elif function is np.square:
            node = ast.BinOp(nodes[0], ast.Pow(), ast.Constant(2))
        else:
            return function(*_taken(operands))
        return Traced(number, node, self.require)

    def __array_function__(self, function: Any, _types: Any, given: Any, options: Any) -> Any:
        simple = not options and all(map(_is_one_number, given))
        if function in (np.shape, np.ndim):
            return function(self.number)
        if simple and function is np.where and len(given) == 3:
            node = ast.IfExp(*map(node_of, given))
            return Traced(np.where(*map(number_of, given))[()], node, self.require)
        if simple and function is np.round and len(given) == 2:
            rounded = call("round", self.node, ast.Constant(given[1]))
            return Traced(np.round(self.number, given[1]), rounded, self.require)
        if simple and function is np.isclose and len(given) == 2:
            return abs(given[0] - given[1]) <= 1e-8 + 1e-5 * abs(given[1])
        if function is np.searchsorted and not options and len(given) == 2 and given[1] is self:
            return np.full(self.shape, sum(bool(self > limit) for limit in given[0]))
        return function(*_taken(given), **{key: _taken(value) for key, value in options.items()})


def number_of(value: Any) -> Any:
    return value.number if isinstance(value, Traced) else value


def node_of(value: Any) -> ast.expr:
    if isinstance(value, Traced):
        return value.node
    if _is_truth(value):
        return ast.Constant(bool(value))
    return ast.parse(number_source(np.ravel(value)[0]), mode="eval").body


def call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(function), [*arguments], [])


def labelled(node: ast.expr, label: str) -> ast.expr:
    """It gets a line of its own under this name."""
    return ast.NamedExpr(ast.Name(label), node)


def negated(test: ast.expr) -> ast.expr:
    match test:
        case ast.UnaryOp(ast.Not(), operand):
            return operand
        case ast.BoolOp(joint, parts):
            other = ast.Or() if isinstance(joint, ast.And) else ast.And()
            return ast.BoolOp(other, [*map(negated, parts)])
        case ast.Compare():
            return reversed_test(test)
    return ast.UnaryOp(ast.Not(), test)


def parts_of(test: ast.expr, joint: ast.boolop) -> list[ast.expr]:
    joined = isinstance(test, ast.BoolOp) and type(test.op) is type(joint)
    return test.values if isinstance(test, ast.BoolOp) and joined else [test]


def lines_of(node: ast.expr) -> tuple[str, ...]:
    """Python in which each long part that is used twice is worked out once, on an earlier line."""
    uses = Counter(map(id, _parts(node, set())))
    lines: list[str] = []
    written: dict[int, ast.AST] = {}

    def write(part: Any) -> Any:
        if isinstance(part, list):
            return [*map(write, part)]
        if not isinstance(part, ast.expr) or isinstance(part, ast.Name | ast.Constant):
            return part
        if id(part) not in written:
            label = part.target.id if isinstance(part, ast.NamedExpr) else ""
            own = part.value if isinstance(part, ast.NamedExpr) else part
            copy = type(own)(**{field: write(value) for field, value in ast.iter_fields(own)})
            if label or (uses[id(part)] > 1 and len(ast.unparse(copy)) > 24):
                label = label or f"_{len(lines) + 1}"
                lines.append(f"{label} = {ast.unparse(copy)}")
            written[id(part)] = ast.Name(label) if label else copy
        return written[id(part)]

    last = ast.unparse(write(node))
    return (*lines, last)


def _parts(node: ast.AST, seen: set[int]) -> Iterator[ast.AST]:
    yield node
    if id(node) not in seen:
        seen.add(id(node))
        for child in ast.iter_child_nodes(node):
            yield from _parts(child, seen)


def _is_truth(value: Any) -> bool:
    return np.asarray(number_of(value)).dtype == bool


def _is_one_number(value: Any) -> bool:
    number = number_of(value)
    known = isinstance(number, int | float | np.generic | np.ndarray)
    return known and np.size(number) == 1 and np.asarray(number).dtype.kind in "biuf"


def _taken(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_taken(part) for part in value] if type(value) is list else (*map(_taken, value),)
    return value.taken() if isinstance(value, Traced) else value
