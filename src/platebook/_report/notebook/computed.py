"""Values that have no printed formula, as lines of plain Python on numbers in N, mm and MPa."""

import ast
from collections.abc import Mapping
from typing import Any

import numpy as np

from platebook._core.equation import Equation
from platebook._report.notebook.source import renamed
from platebook._report.notebook.traced import Traced, lines_of, node_of, number_of

Lines = tuple[str, ...]
# Beyond these, a value is left as a number: in lines, and in letters of a condition.
_MOST_LINES, _LONGEST = 250, 200


def computed(
    equation: Equation, given: Mapping[str, Any], value: float
) -> tuple[tuple[str, Lines] | None, list[ast.expr]]:
    """The function and the lines that give the value, if any do, and what must hold for that."""
    traced = [argument for argument in given.values() if isinstance(argument, Traced)]
    as_number = None, [argument.kept() for argument in traced]
    if len(traced) < len(equation.parameters) or np.isnan([value, *map(number_of, traced)]).any():
        return as_number
    if interaction := getattr(equation.function, "interaction", None):
        return ("load_factor", _chain(interaction, given)), []
    tests: list[ast.expr] = []
    try:
        found = equation.function(
            *(Traced(np.array([t.number]), t.node, tests.append) for t in traced)
        )
    except Exception:
        return as_number
    lines = lines_of(found.node) if isinstance(found, Traced) else ()
    unwieldy = any(len(own := lines_of(test)) > 1 or len(own[0]) > _LONGEST for test in tests)
    if unwieldy or len(lines) > _MOST_LINES or not np.allclose(number_of(found), value, 1e-12, 0):
        return as_number
    return ("computed", lines) if lines else None, tests


def in_one_line(equation: Equation, arguments: Mapping[str, ast.expr]) -> str:
    terms = {name: node_of(number) for name, number in equation.constants.items()} | {**arguments}
    whole: ast.expr = ast.Name("nan")
    for branch in reversed(equation.branches):
        formula = renamed(branch.expression, terms.__getitem__)
        tests = [renamed(test, terms.__getitem__) for test in branch.conditions]
        whole = ast.IfExp(ast.BoolOp(ast.And(), tests), formula, whole) if tests else formula
    return ast.unparse(whole)


def _chain(interaction: Any, given: Mapping[str, Traced]) -> Lines:
    """The equations of an interaction under ``_factor`` times its loads."""
    terms = {symbol: argument.node for symbol, argument in given.items()}
    for load in interaction.loads:
        terms[load] = ast.BinOp(ast.Name("_factor"), ast.Mult(), terms[load])
    lines = []
    for link in interaction.chain:
        own = {name: terms[symbol] for name, symbol in link.arguments.items()}
        terms[link.result] = ast.Name(f"_{link.result}")
        lines.append(f"_{link.result} = {in_one_line(link.equation, own)}")
    return (*lines[:-1], lines[-1].partition(" = ")[2])
