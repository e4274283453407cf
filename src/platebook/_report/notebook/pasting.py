"""A clause or an equation as one cell that brings all it needs, to paste into any notebook."""

import ast
import math
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress

from platebook._core import formula
from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.kinds import UnitSystem, factor
from platebook._core.steps import Step, Value, trace_of
from platebook._report.notebook.cells import NUMBER, RENDER, US_UNITS, Writer, caption
from platebook._report.notebook.decisions import Condition, decisions_of
from platebook._report.notebook.names import Names
from platebook._report.notebook.source import hidden, number_source

_EARLIER = "## From earlier steps. These numbers do not follow edits"
# What a pasted cell defines for itself, if it uses it.
_HELPERS = {
    "quantity": "import pint\n"
    "registries = [r for r in globals().values() if isinstance(r, pint.UnitRegistry)]\n"
    'quantity = globals().get("ureg", [*registries, pint][0]).Quantity',
    "sqrt": "def sqrt(x): return x ** 0.5",
    "ln": "from math import log as ln",
    # Python's own max and min would return a 0 without its unit.
    "maximum": "def maximum(*terms): return max(terms) or 0 * sum(terms)",
    "minimum": "def minimum(*terms): return min(terms) or 0 * sum(terms)",
}
_OF_MATH = [name for name in (*formula.FUNCTIONS, "pi", "inf", "nan", "isclose")
            if hasattr(math, name) and name not in ("sqrt", "log")]  # fmt: skip
_HELPERS |= {name: f"from math import {name}" for name in _OF_MATH}


class Cell(str):
    """Source code that a notebook shows as it is, to be copied."""

    def __repr__(self) -> str:
        return str(self)


class _Paster(Writer):
    def with_units(self, node: ast.expr, values: Mapping[str, Value]) -> ast.expr:
        sized = {self.name(value) for value in values.values() if value.kind.unit}
        for part in ast.walk(node):
            match part:
                case ast.Call(ast.Name("min" | "max" as name), terms):
                    has_zero = any(isinstance(t, ast.Constant) and t.value == 0 for t in terms)
                    if has_zero and sized & {name for t in terms for name in formula.names(t)}:
                        part.func = ast.Name(f"{name}imum")
        return node


def clause_cell(calc: Calculation, clause: object, units: UnitSystem) -> Cell:
    if calc.shape:
        raise InputError("clause", "a cell holds one case. Write calc.case(i).to_handcalcs(...).")
    return steps_cell(calc, _steps_of(calc, clause), units)


def steps_cell(calc: Calculation, steps: Sequence[Step], units: UnitSystem) -> Cell:
    names = Names()
    decided = decisions_of(calc, names).conditions
    tests = {step: [c for c in decided if c.place == calc.steps.index(step)] for step in steps}
    inputs = check_of(calc).values(inputs_of(calc))
    results = {trace_of(step).result for step in calc.steps}
    given = {v for s in steps for v in trace_of(s).given if v in results or v.symbol in inputs}
    return _pasted(tests, given, names, units, results)


def step_cell(step: Step, units: UnitSystem) -> Cell:
    return _pasted({step: []}, trace_of(step).given, Names(), units)


def equation_cell(equation: Equation) -> Cell:
    """Without numbers, for the variables that the reader has."""
    wanted = {n: k for n, k in equation.parameters.items() if n not in equation.constants}
    if equation.method:
        raise InputError(", ".join(wanted), "give these, since the equation has no formula.")
    given = {name: Value(name, kind, None) for name, kind in wanted.items()}  # type: ignore[arg-type]
    writer = _Paster(Names(), given.values())
    needed = ", ".join(map(writer.name, given.values()))
    lines = [caption(equation, equation.meaning)]
    lines += [f"# Define these first: {needed}"] * bool(needed)
    return _cell([*lines, *writer.equation(equation, writer.names.new(0, equation.symbol), given)])


def _steps_of(calc: Calculation, clause: object) -> list[Step]:
    """Under the heading of the clause, or with that equation number."""
    headings = {step: trace_of(step).heading.clause for step in calc.steps}
    listed = ", ".join(filter(None, dict.fromkeys(headings.values())))
    if not isinstance(clause, str):
        raise InputError("clause", f"give it as text, not {clause!r}. Choose from {listed}.")
    number = re.sub(r"^(§|s(?=[A-Z]?\d))\s*", "", clause.strip())
    sources = {step: trace_of(step).source for step in calc.steps}
    found = (
        [s for s in calc.steps if number and f"{headings[s]}.".startswith(f"{number}.")]
        or [s for s in calc.steps if number == sources[s].clause.number]
        or [s for s in calc.steps if number in sources[s].numbers]
    )
    if not found:
        raise InputError("clause", f"this calculation has no {clause!r}. Choose from {listed}.")
    return found


def _pasted(
    steps: Mapping[Step, Sequence[Condition]],
    given: Collection[Value],
    names: Names,
    units: UnitSystem,
    derived: Collection[Value] = (),
) -> Cell:
    results = [trace_of(step).result for step in steps]
    taken = dict.fromkeys(v for s in steps for v in trace_of(s).given if v in given)
    writer = _Paster(names, {*taken, *results}, units)
    first = [value for value in taken if value not in results]
    lines = []
    for title, is_derived in (("## Given", False), (_EARLIER, True)):
        if own := [writer.number(value) for value in first if (value in derived) == is_derived]:
            lines += [title, *own]
    present = {writer.name(value): value for value in first}
    for step, conditions in steps.items():
        trace = trace_of(step)
        own = [] if trace.source.method else _that_run(writer, step, present)
        lines += ["", caption(trace.source, step.meaning, "" if own else NUMBER)]
        for condition in conditions:
            lines += _assertion(condition, present)
        if not own:
            own = [*(_kept(writer, v, step) for v in dict.fromkeys(trace.given) if v in taken)]
            own.append(writer.number(trace.result))
        lines += own
        present[writer.name(trace.result)] = trace.result
    return _cell(lines)


def _that_run(writer: Writer, step: Step, present: Mapping[str, Value]) -> list[str]:
    """Python raises where Platebook divides by zero, so such a step is left as a number."""
    for only_taken in (False, True) if math.isfinite(step.value) or step.formula == "inf" else ():
        lines = [*writer.formulas(step, only_taken)]
        numbers: dict[str, object] = {name: float(v.number) for name, v in present.items()}
        with suppress(ArithmeticError, ValueError, TypeError):
            exec("\n".join(h for name, h in _HELPERS.items() if name != "quantity"), numbers)
            numbers["quantity"] = lambda x, unit: x * factor(unit, _in_newtons_and_mm(unit))
            exec("\n".join(lines), numbers)
            if isinstance(numbers.get(writer.name(trace_of(step).result)), int | float):
                return lines
    return []


def _in_newtons_and_mm(unit: str) -> str:
    return re.sub(
        "ksi|inch|kip", lambda us: next(k for k in US_UNITS if US_UNITS[k] == us[0]), unit
    )


def _plain(name: str, value: Value) -> str:
    """As a number in N, mm and MPa."""
    return f'{name}.m_as("{value.kind.unit}")' if value.kind.unit not in ("", "rad") else name


def _kept(writer: Writer, value: Value, step: Step) -> str:
    name, number = writer.name(value), float(value.number)
    test = f"isclose({_plain(name, value)}, {number_source(number)})"
    said = f"{writer.name(trace_of(step).result)} does not follow edits, and {name} was edited."
    return hidden(f"assert {f'{name} != {name}' if math.isnan(number) else test}, {said!r}")


def _assertion(condition: Condition, present: Mapping[str, Value]) -> list[str]:
    """Of a plain choice between steps that an edit of the cell can turn."""
    text, *others = condition.lines
    words = set(re.findall(r"\b[A-Za-z_]\w*", text)) - {"and", "or", "abs", "min", "max"}
    if others or condition.kind == "number" or not words <= present.keys():
        return []
    plain = re.sub(
        r"\b[A-Za-z]\w*", lambda w: _plain(w[0], v) if (v := present.get(w[0])) else w[0], text
    )
    said = condition.words or f"The standard takes other steps unless {text}."
    return [hidden(f"assert {plain}, {said!r}")]


def _cell(lines: Sequence[str]) -> Cell:
    body = "\n".join(lines).strip()
    code = ast.parse(body)
    used = {node.id for node in ast.walk(code) if isinstance(node, ast.Name)}
    helpers = [hidden(source) for name, source in _HELPERS.items() if name in used]
    return Cell("\n".join([RENDER, *helpers, body]))
