"""The sheet that a check writes on while it runs.

Equations take their arguments from the sheet by symbol, as in a hand calculation, so every number
in a step is an input or an earlier step. One case and a million run the same code: a choice that
depends on values is written ``with sheet.where(condition)``, never ``if``.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import cache, lru_cache, reduce
from math import isfinite, isnan, prod
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from platebook._core.compiled import FIRST_BRANCH, NAN, NO_BRANCH
from platebook._core.equation import Clause, Equation, evaluator
from platebook._core.errors import InputError
from platebook._core.kinds import Floats, Mask
from platebook._core.quantities import described, first_index
from platebook._core.steps import (
    Criterion,
    Heading,
    Note,
    Rating,
    Step,
    Trace,
    Value,
    largest_of,
    trace_of,
)

if TYPE_CHECKING:
    from platebook._core.check import Check

# A mask that holds for all the cases or for none is one of these, so that `is` tells.
_ALL: Any = np.True_
_NONE: Any = np.False_
_INFINITE: Any = np.float64(np.inf)
_NUMBERS_IN_BLOCK, _MOST_ROWS = 2**23, 128
_heading = lru_cache(maxsize=1024)(Heading)


@dataclass(frozen=True, eq=False)
class Refusal:
    """Each {} in ``wording`` takes one of the ``quoted`` values."""

    name: str
    wording: str
    applies: Mask
    quoted: tuple[Value, ...] = ()

    @property
    def problem(self) -> str:
        """Of the first case refused."""
        return self.problem_at(first_index(self.applies))

    def problem_at(self, index: int | tuple[int, ...]) -> str:
        return self.wording.format(*(described(v.number[index], v.kind) for v in self.quoted))


class Trial(NamedTuple):
    """Of a check that is worked again. The cases that it leaves out have NaN."""

    utilisation: Floats
    refused: Mask
    warnings: list[tuple[str, Mask]]


def common_shape(values: Mapping[str, Value]) -> tuple[int, ...]:
    shapes = {symbol: v.number.shape for symbol, v in values.items() if v.number.shape}
    try:
        return np.broadcast_shapes(*shapes.values()) if shapes else ()
    except ValueError:
        listed = ", ".join(f"{symbol} {shape}" for symbol, shape in shapes.items())
        raise InputError(next(iter(shapes)), f"the arrays differ in shape: {listed}.") from None


@cache
def _wiring(equation: Equation) -> tuple[list[tuple[str, str]], list[Any], Any]:
    """The name and unit of each argument, the constants that follow them, and what takes both."""
    constants = equation.constants
    wanted = [(name, k.unit) for name, k in equation.parameters.items() if name not in constants]
    return wanted, [*map(np.float64, constants.values())], evaluator(equation)


@lru_cache(maxsize=8192)
def _left_out(equation: Equation, symbol: str, shape: tuple[int, ...]) -> Step:
    result = Value(symbol, equation.kind, np.broadcast_to(NAN, shape)[()])
    return Step(equation.meaning, Trace(equation, Heading("", ""), result, (), NO_BRANCH, _NONE))


class _Meanwhile:
    """Gives an attribute another value inside a ``with``, in a third of contextlib's time."""

    __slots__ = ("_name", "_owner", "_value")

    def __init__(self, owner: object, name: str, value: object) -> None:
        self._owner, self._name, self._value = owner, name, value

    def __enter__(self) -> None:
        outer = getattr(self._owner, self._name)
        setattr(self._owner, self._name, self._value)
        self._value = outer

    def __exit__(self, *_: object) -> None:
        setattr(self._owner, self._name, self._value)


class Sheet:
    """Write on it with numpy's warnings silenced: a result without a value fails by itself."""

    def __init__(
        self, inputs: Mapping[str, Any], values: Mapping[str, Value], shape: tuple[int, ...]
    ) -> None:
        self.inputs = inputs
        self.shape = shape
        self.steps: list[Step] = []
        self.criteria: list[Criterion] = []
        self.limits: list[Criterion] = []
        self.notes: list[Note] = []
        self.refusals: list[Refusal] = []
        self._rows = _empty_rows(shape)
        self._values = dict(values)  # all that can be seen from here, by symbol
        self._defined: dict[str, Mask] = dict.fromkeys(values, _ALL)
        self._scopes: dict[str, dict[str, Value]] = {}
        # Each open scope, the outermost first, knows a result by the suffixes added inside it.
        self._open = [(dict(values), "")]
        self._applies: Mask = _ALL
        self._undefined: Mask = _NONE
        self._heading = Heading("", "")
        self._suffix = ""
        self._qualifier = ""
        self._part = ""
        self._allowed: Value | None = None
        self._added = False
        self._component = ""

    def __getitem__(self, symbol: str) -> Floats:
        return self._values[symbol].number

    def has(self, name: str) -> bool:
        """Whether an input without a default was given."""
        return self.inputs[name] is not None

    def is_idle(self) -> bool:
        """Whether no case counts here. Work whose results nobody names may then be skipped."""
        return self._applies is _NONE

    def utilisation(self) -> Floats:
        """The largest of the criteria so far."""
        largest: Floats = largest_of(self.criteria, self.shape)
        return largest

    def heading(self, clause: Clause, title: str = "") -> None:
        self._heading = _heading(clause.number, (title or clause.title) + self._part)

    def concern(self, component: str) -> None:
        """The criteria that follow are those of this component, such as "Stiffener"."""
        self._component = component

    @contextmanager
    def part(self, title: str = "", /, **options: object) -> Iterator[None]:
        """Work a piece of another check. Headings get the title; keywords stand in for inputs."""
        outer = self.inputs, self._part
        self.inputs = {**self.inputs, **options}
        self._part += f", {title}" if title else ""
        try:
            yield
        finally:
            self.inputs, self._part = outer

    def where(self, condition: ArrayLike) -> AbstractContextManager[None]:
        """What is written inside counts only for the cases that meet the condition."""
        return _Meanwhile(self, "_applies", self._among(condition))

    def added(self) -> AbstractContextManager[None]:
        """Platebook asks for the criteria and limits written inside. The standard does not."""
        return _Meanwhile(self, "_added", True)

    @contextmanager
    def scope(self, suffix: str, qualifier: str = "", **aliases: str) -> Iterator[None]:
        """Work equations again for another part: results get the suffix, meanings the qualifier.

        Inside, results go by their plain symbols too, also those of an earlier scope with the same
        suffix, and each alias goes by the symbol it stands for.
        """
        outer = self._open, self._suffix, self._qualifier
        added = f"_{suffix}" if suffix else ""
        local = self._scopes.setdefault(self._suffix + added, {}) if suffix else {}
        local |= {alias: self._values[symbol] for alias, symbol in aliases.items()}
        self._values |= local
        self._open = [*((scope, known + added) for scope, known in self._open), (local, "")]
        self._suffix += added
        self._qualifier += f", {qualifier}" if qualifier else ""
        try:
            yield
        finally:
            self._open, self._suffix, self._qualifier = outer
            for symbol in local:
                del self._values[symbol]
            for scope, _ in self._open:
                for symbol in scope.keys() & local.keys():
                    self._values[symbol] = scope[symbol]

    def let(self, **aliases: str) -> None:
        """From here on, each keyword stands for the value with the given symbol."""
        for alias, symbol in aliases.items():
            self._bind(self._open[-1][0], alias, self._values[symbol])

    def derive(self, *equations: Equation) -> None:
        for equation in equations:
            self._write(equation, "", "", {}, None)

    def step(self, equation: Equation, symbol: str = "", meaning: str = "", /, **bind: str) -> Step:
        """Work one equation. ``bind`` names the symbols for parameters that go by another."""
        return self._write(equation, symbol, meaning, bind, None)

    def record(
        self,
        equation: Equation,
        found: ArrayLike,
        symbol: str = "",
        meaning: str = "",
        /,
        **bind: str,
    ) -> Step:
        """Enter a computed equation's value that an analysis has found already."""
        if not equation.method:
            raise TypeError(f"{equation!r} has a formula, so it must be worked")
        return self._write(equation, symbol, meaning, bind, np.asarray(found, float))

    def _write(
        self,
        equation: Equation,
        symbol: str,
        meaning: str,
        bind: Mapping[str, str],
        found: Floats | None,
    ) -> Step:
        for name in bind:
            if name not in equation.parameters:
                raise TypeError(f"{equation!r} has no parameter {name}")
        symbol, applies, values = symbol or equation.symbol, self._applies, self._values
        if applies is _NONE:
            return self._leave_out(equation, symbol)

        wanted, constants, evaluate = _wiring(equation)
        arguments, numbers = [], []
        for name, unit in wanted:
            value = values[bind.get(name, name) if bind else name]
            if value.kind.unit != unit:
                raise TypeError(f"{equation!r}: {name} cannot be a {value.kind.name}")
            arguments.append(value)
            numbers.append(value.number)
        numbers += constants

        if found is not None:
            number, branch = found[()], FIRST_BRANCH
        elif not self.shape:
            number, branch = evaluate.one(*numbers)
        else:
            # Computing is dear, and may not hold for the cases left out.
            number, branch = evaluate.many(
                [*map(self._spread, numbers)] if equation.method else numbers
            )

        spread = self._spread(number) if self.shape else number
        result = Value(symbol + self._suffix, equation.kind, spread)
        trace = Trace(equation, self._heading, result, arguments, branch, applies)
        step = Step((meaning or equation.meaning) + self._qualifier, trace)
        self._define(symbol, result)
        self.steps.append(step)
        if isnan(number.min() if self.shape else number):  # the least of any with NaN is NaN
            self._fail_where_undefined(step, np.isnan(number))
        return step

    def _leave_out(self, equation: Equation, symbol: str) -> Step:
        """No case takes the step, but later ones may name its result."""
        step = _left_out(equation, symbol + self._suffix, self.shape)
        for scope, suffix in self._open:
            if (name := symbol + suffix) not in self._values:
                scope[name] = self._values[name] = trace_of(step).result
        return step

    def allow(self, symbol: str) -> None:
        """Hold the criteria that follow against this value in place of 1."""
        self._allowed = self._values[symbol]

    def criterion(
        self, step: Step, title: str = "", reason: str = "", number: str | Step = ""
    ) -> None:
        """The step must not exceed what is allowed. ``reason`` is given if it is infinite.

        Where the standard numbers a resistance and not the comparison, ``number`` cites that.
        """
        if self._applies is not _NONE:
            self.criteria.append(Criterion(self._rated(step, title, self._allowed, reason, number)))

    def limit(self, step: Step, reason: str, number: str | Step = "") -> None:
        """A bound on the method, not a load effect: it enters the verdict only when above 1."""
        if self._applies is _NONE:
            return
        limit = self._rated(step, "", None, reason, number)
        limit.is_limit = True
        self.limits.append(Criterion(limit))
        if (cases := self._among(limit.utilisation > 1)) is not _NONE:
            with self.where(cases):
                exceeded = self._spread(limit.utilisation)
            self.criteria.append(Criterion(replace(limit, utilisation=exceeded)))

    def exhausted(self, condition: ArrayLike, step: Step, title: str, reason: str) -> None:
        """Fail the cases in which the resistance that the step gives is used up."""
        if (cases := self._among(condition)) is not _NONE:
            with self.where(cases):
                infinite = self._spread(_INFINITE)
            used_up = Rating(title, step, infinite, None, reason, self._added, rates_step=False)
            self.criteria.append(Criterion(replace(used_up, component=self._component)))

    def note(self, text: str, where: ArrayLike = True, *, warning: bool = False) -> None:
        if (cases := self._among(where)) is not _NONE:
            self.notes.append(Note(text, warning, cases))

    def warn(self, text: str, where: ArrayLike = True) -> None:
        self.note(text, where, warning=True)

    def again(
        self, check: "Check", work: Callable[["Sheet"], None], cases: Mask, **changes: Any
    ) -> "Trial":
        """Do ``work`` on another sheet, for these cases and with these inputs changed."""
        cases = np.broadcast_to(cases, self.shape)
        given = {name: changes.get(name, self.inputs[name]) for name in check.inputs}
        inputs = check.among(given, cases)
        other = Sheet(inputs, check.values(inputs), (int(cases.sum()),) if self.shape else ())
        work(other)

        def spread(values: Any, elsewhere: Any) -> Any:
            whole = np.full(self.shape, elsewhere)
            whole[cases] = values
            return whole

        refused = reduce(np.logical_or, (refusal.applies for refusal in other.refusals), _NONE)
        warnings = [
            (note.text, spread(note.applies, False)) for note in other.notes if note.warning
        ]
        return Trial(spread(other.utilisation(), NAN), spread(refused, False), warnings)

    def only_notes(self, write: Callable[..., None], *arguments: object) -> None:
        """``write`` adds no step or criterion, so a notebook need not follow what it decides."""
        write(self, *arguments)

    def refuse(self, condition: ArrayLike, name: str, problem: str, *quoted: str) -> None:
        """Input ``name`` is invalid in these cases. Each {} in ``problem`` takes a quoted value."""
        if (cases := self._among(condition)) is not _NONE:
            bad = np.broadcast_to(cases, self.shape)
            values = (self._values[symbol] for symbol in quoted)
            spread = tuple(replace(v, number=np.broadcast_to(v.number, self.shape)) for v in values)
            self.refusals.append(Refusal(name, problem, bad, spread))

    def _among(self, condition: ArrayLike) -> Mask:
        """Of the cases that count here, those that meet the condition."""
        if not self.shape or not np.ndim(condition):
            return self._applies if condition else _NONE
        met = self._applies & np.asarray(condition, bool)
        count = np.count_nonzero(met)
        cases: Mask = _NONE if count == 0 else _ALL if count == met.size else met
        return cases

    def _rated(
        self, step: Step, title: str, allowed: Value | None, reason: str, cites: str | Step
    ) -> Rating:
        title, usage = title or step.meaning, self._utilisation(step, allowed)
        return Rating(
            title, step, usage, allowed, reason, self._added, cites=cites, component=self._component
        )

    def _utilisation(self, step: Step, allowed: Value | None) -> Floats:
        """Infinite where the step has no finite value."""
        number = trace_of(step).result.number
        if allowed:
            number = number / allowed.number
        if not self.shape:
            return number if isfinite(number) else _INFINITE
        finite = np.isfinite(number)
        if finite.all() and self._applies is _ALL and not allowed:
            return number
        return self._spread(np.where(finite, number, np.inf))

    def _spread(self, number: Floats) -> Floats:
        """A read-only value for every case, NaN for those left out."""
        if not self.shape:
            return number
        if self._applies is not _ALL:
            return self._stored(np.where(self._applies, number, np.nan))
        return self._stored(number)

    def _stored(self, number: Floats) -> Floats:
        if number.shape != self.shape:
            return np.broadcast_to(number, self.shape)
        row = next(self._rows)
        row[...] = number
        row.setflags(write=False)
        return row

    def _define(self, plain_symbol: str, result: Value) -> None:
        defined = self._applies
        if (before := self._defined.get(result.symbol)) is not None:
            if self._among(before) is not _NONE:
                raise TypeError(f"{result.symbol} is defined twice")
            defined = before | defined
        self._defined[result.symbol] = defined
        values = self._values
        for scope, suffix in self._open:
            if values.setdefault(symbol := plain_symbol + suffix, result) is result:
                scope[symbol] = result
            else:
                self._bind(scope, symbol, result)

    def _bind(self, scope: dict[str, Value], symbol: str, value: Value) -> None:
        if symbol not in self._values:
            scope[symbol] = self._values[symbol] = value
        elif self._applies is not _NONE:
            if self._applies is not _ALL:
                earlier = self._values[symbol]
                merged = self._stored(np.where(self._applies, value.number, earlier.number))
                value = Value(symbol, value.kind, merged, (earlier, value))
            scope[symbol] = value
            for other, _ in self._open:  # an inner scope hides what an outer one has
                if symbol in other:
                    self._values[symbol] = other[symbol]

    def _fail_where_undefined(self, step: Step, undefined: Mask) -> None:
        # A NaN fails every later condition, so criteria could silently drop out.
        reason = f"{step.symbol} has no value for these inputs."
        self.exhausted(undefined & ~self._undefined, step, step.meaning, reason)
        self._undefined = self._undefined | (undefined & self._applies)


def value_on(sheet: Sheet, symbol: str) -> Value:
    return sheet._values[symbol]


def _empty_rows(shape: tuple[int, ...]) -> Iterator[Floats]:
    """Arrays to keep results in.

    They are cut from large blocks, which the system hands out in large pages. Page by small page,
    getting the memory takes as long as the arithmetic.
    """
    count = min(_MOST_ROWS, 1 + _NUMBERS_IN_BLOCK // max(1, prod(shape)))
    while True:
        yield from np.empty((count, *shape))
