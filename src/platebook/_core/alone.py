"""One equation worked by itself, outside any check."""

from collections.abc import Mapping

import numpy as np

from platebook._core import compiled, formula
from platebook._core.equation import Equation
from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import Number
from platebook._core.quantities import first_index, place_text
from platebook._core.sheet import Sheet, common_shape
from platebook._core.steps import Step, Value, trace_of


def work_alone(equation: Equation, given: Mapping[str, object]) -> Step:
    values = _read(equation, given)
    sheet = Sheet({}, values, common_shape(values))
    if equation.domain:
        condition = formula.parse_condition(equation.domain, equation.parameters)
        numbers = {**equation.constants, **{name: value.number for name, value in values.items()}}
        names = ", ".join(dict.fromkeys(formula.names(condition)))
        outside = ~np.asarray(compiled.evaluate(condition, numbers))
        _refuse(outside, names, f"{equation.numbers[0]} holds only where {equation.domain}")
    # A trailing underscore is not printed, and keeps the result apart from a like-named argument.
    with np.errstate(all="ignore"):
        step = sheet.step(equation, equation.symbol + ("_" if equation.symbol in values else ""))
    problem = f"{equation.numbers[0]} has no value for these numbers"
    _refuse(np.isnan(trace_of(step).result.number), ", ".join(values), problem)
    return step


def _read(equation: Equation, given: Mapping[str, object]) -> dict[str, Value]:
    wanted = {k: kind for k, kind in equation.parameters.items() if k not in equation.constants}
    for name in given:
        if name not in wanted:
            problem = f"{equation.numbers[0]} has no such parameter. {suggestion(name, wanted)}"
            raise InputError(name, problem)
    standard, values = equation.clause.standard, {}
    for name, kind in wanted.items():
        if name not in given:
            raise InputError(name, f"a value is required. The parameters are {', '.join(wanted)}.")
        floor = 0 if name in standard.positive else None
        item = Number(name, "", kind, group="", above=floor, whole=name in standard.whole)
        argument = given[name]
        number = item.read(argument.quantity if isinstance(argument, Step) else argument)
        values[name] = Value(name, kind, number)
    return values


def _refuse(bad: np.ndarray, names: str, problem: str) -> None:
    if bad.any():
        raise InputError(names, f"{problem}{place_text(first_index(bad))}.")
