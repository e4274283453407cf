"""Tasks whose answers are numbers with units: typed in a box, or calculated in a cell."""

from collections.abc import Iterable, Mapping
from math import isclose
from typing import Any

import ipywidgets as widgets

from platebook._core import kinds
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import RATIO, Kind, UnitSystem, unit_system
from platebook._core.quantities import read_quantity
from platebook._core.steps import Step, trace_of
from platebook._notation.numbers import quantity_text
from platebook.course._tasks import Design, Feedback, Task, is_blank
from platebook.workbook._parts import styled

_KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, Kind)]
_TOLERANCE = Number("tolerance", "", RATIO, group="", above=0, at_most=0.5)
_POWERS = {1e1: "ten", 1e2: "a hundred", 1e3: "a thousand", 1e6: "a million", 1e9: "a billion"}
_NEAR = 0.05


class Exercise(Task):
    """A question for a notebook. Put it last in a cell to show it.

    ``answer`` is a step, a quantity, text with a unit, or a pure number. ``working`` holds the
    steps and sentences that lead to it. ``slips`` maps what to say about a likely mistake to the
    value that it gives. In all text, σ_c gets its subscript.
    """

    def __init__(
        self,
        question: str,
        answer: object,
        *,
        working: Iterable[Step | str] = (),
        hint: str = "",
        slips: Mapping[str, object] | None = None,
        tolerance: float = 0.01,
        title: str = "Exercise",
        units: str = "SI",
    ) -> None:
        self._target = _Target(answer, slips or {}, float(_TOLERANCE.read(tolerance)))
        system = unit_system(units)
        steps = [*working, answer] if isinstance(answer, Step) else [*working]
        solution = [*steps, f"The answer is {self._target.text(system)}."]
        super().__init__(title, question, lambda: solution, hint, system)

    def check(self, answer: object) -> Feedback:
        """Mark an answer from code: a quantity, a step, or text such as "152 MPa"."""
        return self._target.mark(answer)

    def _fields(self, kept: str) -> list[Any]:
        wanted = "a pure number" if self._target.kind is RATIO else "a number and its unit"
        entry = widgets.Text(kept, placeholder=f"Your answer: {wanted}", continuous_update=False)

        def mark(_event: object = None) -> None:
            if entry.value.strip():
                self._respond(entry.value, self.check(entry.value))
            else:
                self._say("Type your answer, then press Enter.", "pb-invalid")

        entry.observe(mark, "value")
        if kept:
            mark()
        return [widgets.HBox([styled(entry, "pb-answer"), self._button("Check", mark)])]


class Cell(Design):
    """A ``%%render`` cell to complete. ``check(C_x=C_x)`` marks each of its lines.

    ``lines`` maps each model line, such as "s_e = C_x * s", to its result. ``slips`` holds the
    likely mistakes of a line under its name. Both are as for ``Exercise``.
    """

    def __init__(
        self,
        question: str,
        lines: Mapping[str, object],
        *,
        hint: str = "",
        slips: Mapping[str, Mapping[str, object]] | None = None,
    ) -> None:
        self._targets, solution = {}, []
        for line, answer in lines.items():
            name = line.partition("=")[0].strip()
            self._targets[name] = target = _Target(answer, (slips or {}).get(name, {}), 0.002)
            solution.append(f"`{line}` gives {target.text('SI', 4)}.")
        super().__init__(question, self._mark_lines, lambda: solution, hint=hint)

    def _mark_lines(self, **values: object) -> tuple[bool, str]:
        if values.keys() != self._targets.keys():
            raise InputError("check", f"give {', '.join(self._targets)}, each by its name.")
        marks = {
            name: Feedback(False, "Still blank.") if is_blank(value) else target.mark(value)
            for name, target in self._targets.items()
            for value in [values[name]]
        }
        lines = [f"{name}: {mark.message}" for name, mark in marks.items()]
        if sum(not m and not is_blank(values[name]) for name, m in marks.items()) > 1:
            lines.append("Start with the first wrong line. The later ones may follow from it.")
        return all(marks.values()), "\n".join(lines)


class _Target:
    """The right value, and what to say about others."""

    def __init__(self, answer: object, slips: Mapping[str, object], tolerance: float) -> None:
        self.kind = _kind_of(answer)
        self.slips = {remark: self._read(value) for remark, value in slips.items()}
        self._answer = self._read(answer)
        self._tolerance = tolerance

    def text(self, units: UnitSystem, figures: int = 3) -> str:
        return quantity_text(self._answer, self.kind, units, figures)

    def mark(self, answer: object) -> Feedback:
        try:
            value = self._read(answer)
        except InputError as error:
            return Feedback(False, f"Not marked: {error.problem}")
        if self._close(value, self._answer):
            return Feedback(True, "Correct.")
        return Feedback(False, f"Not yet. {self._diagnosis(value)}")

    def _read(self, given: object) -> float:
        value = given.quantity if isinstance(given, Step) else given
        number = read_quantity("answer", value, self.kind)
        if number.ndim:
            raise InputError("answer", "give one value, not an array.")
        return float(number)

    def _close(self, value: float, target: float) -> bool:
        return abs(value - target) <= self._tolerance * abs(target)

    def _diagnosis(self, value: float) -> str:
        if near := [remark for remark, slip in self.slips.items() if self._close(value, slip)]:
            return min(near, key=lambda remark: abs(value - self.slips[remark]))
        if self._close(-value, self._answer):
            return "Check the sign."
        for factor, words in _POWERS.items():
            if self._close(value * factor, self._answer) or self._close(
                value / factor, self._answer
            ):
                return f"The digits are right, but you are {words} times off. Check your units."
        side = "high" if value > self._answer else "low"
        if isclose(value, self._answer, rel_tol=_NEAR):
            return f"Close, but a little too {side}. Carry more digits, and check each constant."
        return f"That is too {side}."


def _kind_of(answer: object) -> Kind:
    if isinstance(answer, Step):
        return trace_of(answer).result.kind
    unit = str(getattr(answer, "units", ""))  # tells a pressure in kPa from a stress
    for kind in sorted(_KINDS, key=lambda kind: not unit or kind.shown_unit("SI") != unit):
        try:
            read_quantity("answer", answer, kind)
        except InputError:
            continue
        return kind
    raise InputError("answer", f"{answer!r} is not a number with a unit that Platebook uses.")
