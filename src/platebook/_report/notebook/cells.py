"""Steps as the lines of a ``%%render`` cell."""

import ast
import math
import re
import textwrap
from collections.abc import Collection, Iterator, Mapping

from platebook._core.equation import Equation
from platebook._core.kinds import ANGLE, Kind, UnitSystem, factor
from platebook._core.steps import Step, Value, trace_of
from platebook._report.model.parts import reference_text
from platebook._report.notebook.names import Names
from platebook._report.notebook.source import (
    comment,
    condition_sources,
    formula_source,
    hidden,
    number_source,
    renamed,
)

RENDER = "%%render long"
NUMBER = "This number does not follow edits"
US_UNITS = {"MPa": "ksi", "mm": "inch", "N": "kip"}


def caption(equation: Equation, meaning: str, note: str = "") -> str:
    reference = ", ".join(reference_text(n) for n in equation.numbers if not n.isalpha())
    lines = textwrap.wrap(". ".join(filter(None, (f"{reference} {meaning}", note))), 85)
    return "\n".join(f"## {comment(line)}" for line in lines)


class Writer:
    """``known`` are the values that the cells have under their symbols."""

    def __init__(self, names: Names, known: Collection[Value], units: UnitSystem = "SI") -> None:
        self.names, self._known, self._units = names, known, units

    def name(self, value: Value) -> str:
        return self.names(value.symbol) if value in self._known else self.names.constant(value)

    def literal(self, number: float, kind: Kind) -> str:
        if not kind.unit or kind is ANGLE:
            return number_source(number) if number else 'quantity(0, "")'
        unit = kind.unit
        if self._units == "US":
            unit = re.sub("MPa|mm|N", lambda found: US_UNITS[found[0]], unit)
            number = float(f"{number / factor(unit, kind.unit):.15g}")
        return f'quantity({number_source(number)}, "{unit}")'

    def number(self, value: Value) -> str:
        return f"{self.name(value)} = {self.literal(float(value.number), value.kind)}"

    def formulas(self, step: Step, only_taken: bool = False) -> Iterator[str]:
        trace = trace_of(step)
        source, given = trace.source, dict(trace.arguments)
        taken = trace.first_branch if only_taken else None
        return self.equation(source, self.name(trace.result), given, taken)

    def equation(
        self, source: Equation, result: str, given: Mapping[str, Value], only: int | None = None
    ) -> Iterator[str]:
        values = dict(given)
        for name, number in source.constants.items():
            values[name] = Value(name, source.parameters[name], number)  # type: ignore[arg-type]
        for value in dict.fromkeys(values.values()):
            if value not in self._known:
                yield hidden(self.number(value)) if math.isnan(value.number) else self.number(value)

        def named(node: ast.expr) -> ast.expr:
            return self.with_units(renamed(node, lambda name: self.name(values[name])), values)

        for index, branch in enumerate(source.branches):
            if only not in (None, index):
                continue
            right = formula_source(named(branch.expression))
            if right in ("0", "inf", "-1 * inf"):
                right = self.literal(float(right.replace("1 * ", "")), source.kind)
            cited = reference_text(source.branch_numbers[index]).strip("()")
            line = f"{result} = {right}" + f"  # {comment(cited)}" * (len(source.numbers) > 1)
            if branch.conditions and only is None:
                ways = condition_sources([*map(named, branch.conditions)])
                yield from (f"if {way}: {line}" for way in ways)
            else:
                yield line

    def with_units(self, node: ast.expr, _values: Mapping[str, Value]) -> ast.expr:
        return node
