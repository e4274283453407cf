"""The immutable result of a check."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

import numpy as np

from platebook._core.cautions import cautions_among
from platebook._core.inputs import Number, Pick
from platebook._core.kinds import Floats
from platebook._core.marks import (
    INPUT,
    ITERATED_ROUND_OFF,
    ROUND_OFF,
    Mark,
    finite,
    input_basis,
    part_of,
    same_value,
)
from platebook._core.quantities import as_quantity, plain
from platebook._core.steps import (
    ADDED,
    Criterion,
    Note,
    Step,
    joined,
    largest_of,
    link,
    rating_of,
    trace_of,
)
from platebook._core.views import views

if TYPE_CHECKING:
    from platebook._core.check import Check

# At the best z* two criteria are equal. The first then governs, whatever the round-off.
_TIE = 1e-9


@dataclass(frozen=True, eq=False)
class Allowance:
    """Input ``name`` was ``gross`` before ``loss`` was taken off. A load that followed has none."""

    name: str
    gross: Any
    loss: float | None


@dataclass(frozen=True, eq=False, repr=False)
class Calculation:
    """Inputs, steps, criteria and notes of one case, or of an array of cases.

    ``criteria`` decide the verdict. ``limits`` are bounds on the method, such as proportions;
    one that is exceeded is among the criteria too. ``defaults`` names the inputs not given.
    ``marks`` are a reviewer's ticks and comments; see ``platebook.audit``.
    """

    steps: tuple[Step, ...]
    criteria: tuple[Criterion, ...]
    limits: tuple[Criterion, ...]
    defaults: tuple[str, ...]
    shape: tuple[int, ...]
    _check: "Check"
    _inputs: tuple[tuple[str, Any], ...]
    _notes: Iterable[Note]
    marks: tuple[Mark, ...] = ()
    _table_notes: tuple[str, ...] = ()  # how the table that held the case was understood
    _allowances: tuple[Allowance, ...] = ()

    def __post_init__(self) -> None:
        link(self.steps)

    @property
    def check(self) -> str:
        """The name of the check in a table, such as "dnv.panel"."""
        return self._check.name

    @property
    def inputs(self) -> Mapping[str, Any]:
        """Every input as understood, defaults included."""
        return MappingProxyType({name: self._as_given(name, v) for name, v in self._inputs})

    @property
    def utilisation(self) -> Any:
        """The largest utilisation of any criterion; infinite where no resistance is left."""
        return plain(self._utilisation)

    @property
    def utilisation_by_standard(self) -> Any:
        """The largest of the standard's own criteria; NaN if it has none for the case.

        ``utilisation`` and ``ok`` also follow the criteria that Platebook adds.
        """
        return plain(largest_of((c for c in self.criteria if not c.added), self.shape))

    @property
    def ok(self) -> Any:
        """Whether the case passes. For many cases it is an array."""
        return self.utilisation <= 1

    @property
    def governing(self) -> Any:
        """The equation number of the criterion with the largest utilisation."""
        if not self.shape:
            return governing_criterion(self).equation
        numbers = [rating_of(criterion).equations for criterion in self.criteria]
        if any(map(np.ndim, numbers)):
            return plain(
                np.select([self._governing == i for i in range(len(numbers))], numbers, "")
            )
        return plain(np.array(numbers)[self._governing])

    @property
    def message(self) -> Any:
        """Why the check fails; empty if it passes."""
        if not self.shape:
            return "" if self.ok else " ".join(failures_of(self))
        messages = np.full(self.shape, "", object)
        for criterion in self.criteria:
            for failed, text in rating_of(criterion).failures():
                messages[failed] += np.where(messages[failed] == "", text, f" {text}")
        return messages

    @property
    def notes(self) -> tuple[str, ...]:
        """Warnings, then assumptions and remarks."""
        return tuple(dict.fromkeys([*self.warnings, *(note.text for note in self._notes)]))

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notes that you must read before you rely on the verdict."""
        return tuple(dict.fromkeys(note.text for note in self._notes if note.warning))

    def case(self, index: int | tuple[int, ...]) -> "Calculation":
        """One of an array of cases, as a calculation of its own."""

        def pick(values: Floats) -> Floats:
            one = np.array(np.broadcast_to(values, self.shape)[index])
            one.flags.writeable = False
            return one

        alone = self._check.calculate(self._check.picked(dict(self._inputs), pick), self.defaults)
        return with_allowances(with_cautions(alone, cautions_of(self)), allowances_of(self, pick))

    def save(
        self, path: str | os.PathLike[str], *, title: str = "", units: str = "SI", **options: Any
    ) -> Path:
        """Write a report (.pdf, .docx, .html), a notebook (.ipynb) or the numbers (.json).

        ``platebook.save_report`` lists the options: extent, paper, remarks and the title block.
        """
        return Path(views().save_report(self, path, title=title, units=units, **options))

    def to_handcalcs(self, clause: str, *, units: str = "SI") -> str:
        """The steps of one clause, such as "7.3", as a ``%%render`` cell to paste and edit."""
        return views().clause_cell(self, clause, units)

    def __getitem__(self, key: str | tuple[str, str]) -> Step:
        """A step by equation number, by symbol, or by both: ``calc["7.22", "f_k_plate"]``."""
        found = self._find(key)
        rated = [step for step in found if any(rating_of(c).step is step for c in self.criteria)]
        if len(found) == 1 or len(rated) == 1:
            return (rated or found)[0]
        if not found:
            raise KeyError(f"This calculation has no step {key!r}. calc.steps lists them all.")
        if all(step.symbol == key for step in found):
            return joined(found)
        options = ", ".join(f"[{step.equation!r}, {step.symbol!r}]" for step in found)
        raise KeyError(f"{key!r} stands for several steps. Choose from {options}.")

    def __contains__(self, key: str | tuple[str, str]) -> bool:
        return bool(self._find(key))

    __iter__ = None

    def __bool__(self) -> bool:
        # Any object is true by default, and `if calc:` would pass a failed check.
        return bool(np.all(self.ok))

    def __reduce__(self) -> tuple[Any, ...]:
        # The inputs determine the rest, and equations hold functions that cannot be pickled.
        given = dict(self._inputs), self.defaults, self.marks, cautions_of(self)
        return _worked_again, (self._check, *given, self._allowances)

    def __repr__(self) -> str:
        return views().calculation_text(self)

    def _repr_html_(self) -> str:
        return views().calculation_html(self)

    @cached_property
    def _utilisation(self) -> Floats:
        largest = np.asarray(largest_of(self.criteria, self.shape, none=np.inf))
        largest.setflags(write=False)
        return largest

    @cached_property
    def _governing(self) -> Any:
        """The index of the governing criterion."""
        usages = [rating_of(criterion).utilisation for criterion in self.criteria]
        largest = self.utilisation
        if not self.shape:
            least = max(largest - _TIE, 1) if largest > 1 else largest - _TIE
            return next((index for index, usage in enumerate(usages) if usage >= least), 0)
        least = np.where(largest > 1, np.maximum(largest - _TIE, 1), largest - _TIE)
        return np.argmax([usage >= least for usage in usages], axis=0)

    def _find(self, key: str | tuple[str, str]) -> list[Step]:
        words = key if isinstance(key, tuple) else str(key).split(":")
        words = [word.removeprefix(ADDED) for word in words]
        return [
            step
            for step in self.steps
            if all(word == step.symbol or word in trace_of(step).source.numbers for word in words)
        ]

    def _as_given(self, name: str, value: Any) -> Any:
        declared = self._check.inputs[name]
        if isinstance(declared, Number) and value is not None:
            return as_quantity(np.asarray(value), declared.kind)
        return value


# What the library needs of a calculation, and users are not promised.


def check_of(calc: Calculation) -> "Check":
    return calc._check


def inputs_of(calc: Calculation) -> dict[str, Any]:
    """As the check read them: numbers are arrays in N, mm and MPa."""
    return dict(calc._inputs)


def utilisation_of(calc: Calculation) -> Floats:
    """An array, also for one case."""
    return calc._utilisation


def governing_criterion(calc: Calculation) -> Criterion:
    """Of one case."""
    return calc.criteria[int(calc._governing)]


def notes_of(calc: Calculation) -> Iterable[Note]:
    return calc._notes


def with_notes(calc: Calculation, notes: Iterable[Note]) -> Calculation:
    """In place of its own."""
    return replace(calc, _notes=notes)


def table_notes_of(calc: Calculation) -> tuple[str, ...]:
    return calc._table_notes


def with_table_notes(calc: Calculation, notes: Iterable[str]) -> Calculation:
    return replace(calc, _table_notes=tuple(notes))


def allowances_of(calc: Calculation, pick: Pick = np.asarray) -> list[Allowance]:
    """``pick`` takes one case of an array."""
    inputs = calc._check.inputs
    return [replace(a, gross=inputs[a.name].picked(a.gross, pick)) for a in calc._allowances]


def with_allowances(calc: Calculation, allowances: Iterable[Allowance]) -> Calculation:
    return replace(calc, _allowances=kept) if (kept := tuple(allowances)) else calc


def governing_path(calc: Calculation) -> tuple[Step, ...]:
    """Of one case: the step of the governing criterion and all that it rests on, in order."""
    criterion = governing_criterion(calc)
    needed = {trace_of(rating_of(criterion).step).result, rating_of(criterion).allowed}
    for step in reversed(calc.steps):
        if trace_of(step).result in needed:
            needed |= trace_of(step).origins
    return tuple(step for step in calc.steps if trace_of(step).result in needed)


def round_off(calc: Calculation) -> float:
    """By what share its values may differ on another computer."""
    iterated = any(trace_of(step).source.method for step in calc.steps)
    return ITERATED_ROUND_OFF if iterated else ROUND_OFF


def cautions_of(calc: Calculation) -> tuple[str, ...]:
    return cautions_among(calc.warnings)


def with_cautions(calc: Calculation, texts: Iterable[str]) -> Calculation:
    notes = tuple(Note(text, True, np.asarray(True)) for text in texts)
    return replace(calc, _notes=(*notes, *calc._notes)) if notes else calc


def with_marks(calc: Calculation, marks: Iterable[Mark]) -> Calculation:
    """The same case with these marks, each standing or lapsed by the present values."""
    steps = {(step.symbol, step.equation): step for step in calc.steps}
    tolerance = round_off(calc)

    def judged(mark: Mark) -> Mark:
        if part_of(mark) == INPUT:
            present = input_basis(inputs_of(calc).get(mark.symbol))
            return replace(mark, lapsed=present != (mark.equation, mark.value))
        if part_of(mark) != "step":
            return mark
        step = steps.get((mark.symbol, mark.equation))
        stands = step is not None and same_value(finite(step.value), mark.value, tolerance)
        return replace(mark, lapsed=not stands)

    return replace(calc, marks=tuple(map(judged, marks)))


def failures_of(calc: Calculation) -> list[str]:
    return [text for c in calc.criteria for failed, text in rating_of(c).failures() if failed]


def _worked_again(
    check: "Check",
    inputs: Mapping[str, Any],
    defaults: tuple[str, ...],
    marks: tuple[Mark, ...],
    cautions: tuple[str, ...],
    allowances: tuple[Allowance, ...],
) -> Calculation:
    calc = with_cautions(check.calculate(inputs, defaults), cautions)
    return with_marks(with_allowances(calc, allowances), marks)
