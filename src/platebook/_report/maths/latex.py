"""An expression's syntax tree as LaTeX, with symbols or with numbers at its leaves."""

import ast
from collections.abc import Callable
from dataclasses import dataclass

from platebook._core.formula import is_sum
from platebook._report.maths.shapes import SLOTS, fill

# Marks where a line may break: before an operator that no bracket, root or fraction encloses.
BREAK = r"\allowbreak "

_CONSTANTS = {"pi": r"\pi", "inf": r"\infty"}
_FUNCTIONS = {"log": "ln", "atan": "arctan"}
_OPERATORS: dict[type[ast.AST], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*"}
_RELATIONS: dict[type[ast.AST], str] = {
    ast.Lt: "<", ast.LtE: r"\leq", ast.Gt: ">", ast.GtE: r"\geq", ast.Eq: "=", ast.NotEq: r"\neq",
}  # fmt: skip


@dataclass(frozen=True)
class Leaf:
    """A symbol or a number. A ``compound`` one, such as "16 mm", is bracketed under a power."""

    latex: str
    compound: bool = False


def typeset(node: ast.expr, leaf: Callable[[str], Leaf]) -> str:
    """``leaf`` gives what to print for a parameter."""
    return _Walker(leaf).write(node, outermost=True)


@dataclass(frozen=True)
class _Walker:
    leaf: Callable[[str], Leaf]

    def write(self, node: ast.expr, outermost: bool = False) -> str:
        match node:
            case ast.Constant(int() | float() as value):
                return repr(value) if "e" not in repr(value) else f"{value:.20f}".rstrip("0")
            case ast.Name(name):
                return _CONSTANTS.get(name) or self.leaf(name).latex
            case ast.UnaryOp(ast.USub(), operand):
                return f"- {self.operand(operand)}"
            case ast.BinOp(a, ast.Div(), b):
                return fill("A / B", self.write(a), self.write(b))
            case ast.BinOp(a, ast.Pow(), b):
                return self.power(a, b)
            case ast.BinOp(a, operator, b):
                return self.chain(a, operator, b, outermost)
            case ast.Call(ast.Name("abs"), [a]):
                return rf"\left| {self.write(a)} \right|"
            case ast.Call(ast.Name("sqrt" | "min" | "max" as name), arguments):
                slots = ", ".join(SLOTS[: len(arguments)])
                return fill(f"{name}({slots})", *map(self.write, arguments))
            case ast.Call(ast.Name(name), arguments):
                listed = r";\;".join(map(self.write, arguments))
                return rf"\operatorname{{{_FUNCTIONS.get(name, name)}}} \left( {listed} \right)"
            case ast.Compare(a, [relation], [b]):
                return f"{self.write(a)} {_RELATIONS[type(relation)]} {self.write(b)}"
        raise TypeError(f"cannot typeset {ast.unparse(node)}")

    def chain(self, a: ast.expr, operator: ast.operator, b: ast.expr, outermost: bool) -> str:
        product = isinstance(operator, ast.Mult)
        if self.negative(a) or (product and is_sum(a)):
            left = self.operand(a)
        else:
            # Within a sum, the products stay in one piece.
            left = self.write(a, outermost and (product or is_sum(a)))
        left += f" {BREAK}" if outermost else ""
        return fill(f"A {_OPERATORS[type(operator)]} B", left, self.operand(b))

    def power(self, base: ast.expr, exponent: ast.expr) -> str:
        simple = isinstance(base, ast.Constant) or (
            isinstance(base, ast.Name)
            and (base.id in _CONSTANTS or not self.leaf(base.id).compound)
        )
        if simple and not self.negative(base):
            return f"{self.write(base)}^{{{self.write(exponent)}}}"
        return fill("A ** B", self.write(base), self.write(exponent))

    def operand(self, node: ast.expr) -> str:
        latex = self.write(node)
        return rf"\left( {latex} \right)" if is_sum(node) or self.negative(node) else latex

    def negative(self, node: ast.expr) -> bool:
        if isinstance(node, ast.Name):
            return self.write(node).startswith("-")
        return isinstance(node, ast.UnaryOp)
