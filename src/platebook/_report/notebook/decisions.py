"""What a check decides outside its equations, as conditions that a notebook can test.

The check is worked again on traced numbers. While every condition holds, it takes the same steps
for other inputs. A check that cannot be traced gives the condition that no input changes.
"""

import ast
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, Literal, cast

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.check import Check
from platebook._core.equation import Equation
from platebook._core.inputs import Input, Number
from platebook._core.kinds import LENGTH, Kind
from platebook._core.quantities import as_quantity, described
from platebook._core.sheet import Sheet, Trial, value_on
from platebook._core.steps import Step, Value, rating_of, trace_of
from platebook._mechanics.profiles import Profile, dimensions_of
from platebook._report.notebook.computed import Lines, computed, in_one_line
from platebook._report.notebook.names import Names
from platebook._report.notebook.source import number_source
from platebook._report.notebook.traced import (
    Traced,
    call,
    labelled,
    lines_of,
    negated,
    node_of,
    number_of,
    parts_of,
)

_WHOLE = "A value that Platebook found outside the formulas"


@dataclass(frozen=True)
class Condition:
    """It is tested before the step at ``place``.

    ``words`` say what is wrong, or name the number that rests on it. A "trial" is no test: its
    lines work the check again, and ``words`` is the name of the utilisation that they give.
    """

    place: int
    lines: Lines
    kind: Literal["path", "refusal", "number", "trial"] = "path"
    words: str = ""


@dataclass
class Decisions:
    """``follows`` has the function and the lines that give a computed value for other inputs."""

    conditions: list[Condition] = field(default_factory=list)
    warnings: list[tuple[str, Lines]] = field(default_factory=list)
    follows: dict[str, tuple[str, Lines]] = field(default_factory=dict)
    frozen: bool = False


def decisions_of(calc: Calculation, names: Names) -> Decisions:
    check, inputs = check_of(calc), inputs_of(calc)
    values = check.values(inputs)
    if check.standard.key != "solver":
        try:
            traced = {k: _input(check.inputs[k], v, names) for k, v in inputs.items()}
            sheet = _Sheet(check, traced, names)
            with np.errstate(all="ignore"):
                check.work(cast(Sheet, sheet))
        except Exception:  # a rule may do with a number what a traced one cannot
            pass
        else:
            if sheet.gives(calc):
                return sheet.decisions()
    kept = (Condition(0, _pin(names(v.symbol), v), "number", _WHOLE) for v in values.values())
    return Decisions([*kept], frozen=True)


def _input(item: Input, value: Any, names: Names) -> Any:
    """With its numbers under their names. A sheet adopts them."""
    if value is None or not (numbers := [*item.numbers(value)]):
        return value
    traced = [Traced(n, ast.Name(names(part.symbol)), lambda _: None) for part, n in numbers]
    return _with_sizes(value, traced) if isinstance(value, Profile) else traced[0]


def _with_sizes(profile: Profile, traced: Sequence[Traced]) -> Profile:
    copied = copy(profile)
    vars(copied).update(zip(dimensions_of(profile), map(_Size, traced), strict=True))
    return copied


def _pin(name: str, value: Value) -> Lines:
    return lines_of(call("same", ast.Name(name), node_of(value.number)))


@dataclass
class _Block:
    """A ``where``. One that only holds notes and refusals decides nothing."""

    condition: Any
    decides: bool = False


class _Step:
    def __init__(self, step: Step, traced: Callable[[Value], Any]) -> None:
        self.step, self._traced = step, traced
        self.symbol, self.unit, self.meaning = step.symbol, step.unit, step.meaning
        self.value = traced(trace_of(step).result)
        if len(trace_of(step).source.numbers) == 1:  # or else it depends on the branch
            self.equation = step.equation

    def __getattr__(self, name: str) -> Any:
        trace = trace_of(self.step)
        for value in (trace.result, *trace.given):
            np.asarray(self._traced(value))
        return getattr(self.step, name)


class _Sheet:
    """Stands in for a sheet. What it does not offer raises, and so ends the tracing."""

    def __init__(
        self, check: Check, inputs: Mapping[str, Any], names: Names, prefix: str = ""
    ) -> None:
        """The results of a trial go by their symbols after a ``prefix``."""
        self.shape, self._names, self._prefix = (), names, prefix
        self._nodes: dict[Value, ast.expr] = {}  # of all that has a value here
        self._open: list[_Block] = []
        # Whether a block decides is known only at the end, so each finding waits as a function.
        self._found: list[Callable[[Decisions], None]] = []
        own = {name: self._adopted(item, inputs[name]) for name, item in check.inputs.items()}
        self._given = {value.symbol: value for value in self._nodes}
        self._sheet = Sheet(own, self._given, ())

    def __getattr__(self, name: str) -> Any:
        if name not in ("inputs", "has", "heading", "concern", "part", "added", "scope"):
            raise AttributeError(name)
        return getattr(self._sheet, name)

    def __getitem__(self, symbol: str) -> Any:
        return self._traced(value_on(self._sheet, symbol))

    def gives(self, calc: Calculation) -> bool:
        ours, theirs = (
            repr(
                [*((s.symbol, s.value) for s in one.steps), *(c.utilisation for c in one.criteria)]
            )
            for one in (self._sheet, calc)
        )
        return ours == theirs

    def decisions(self) -> Decisions:
        decisions = Decisions()
        for add in self._found:
            add(decisions)
        first: dict[Lines, Condition] = {}
        for condition in decisions.conditions:
            # The words of a refusal say more than that the steps differ.
            key = (*condition.lines, condition.words * (condition.kind == "trial"))
            earlier = first.setdefault(key, condition)
            if condition.kind == "refusal" and earlier.kind == "path":
                first[key] = replace(condition, place=earlier.place)
        decisions.conditions = [*first.values()]
        return decisions

    @contextmanager
    def where(self, condition: Any) -> Iterator[None]:
        block, place, counts = _Block(condition), len(self._sheet.steps), self._counts()

        def add(decisions: Decisions) -> None:
            if counts and block.decides and isinstance(condition, Traced):
                decisions.conditions += _conditions(place, condition.any().kept())

        self._found.append(add)
        self._open.append(block)
        try:
            with self._sheet.where(number_of(condition)):
                yield
        finally:
            self._open.pop()

    def derive(self, *equations: Equation) -> None:
        for equation in equations:
            self.step(equation)

    def step(self, equation: Equation, /, *texts: str, **bind: str) -> _Step:
        step = self._entered(self._sheet.step(equation, *texts, **bind))
        if equation.method and self._counts():
            self._follow(step.step)
        return step

    def record(self, equation: Equation, found: Any, /, *texts: str, **bind: str) -> _Step:
        step = self._entered(self._sheet.record(equation, number_of(found), *texts, **bind))
        if self._counts() and isinstance(found, Traced):
            follows = {step.symbol: ("computed", lines_of(found.node))}
            self._found.append(lambda decisions: decisions.follows.update(follows))
        elif self._counts():
            self._keep_inputs()
        return step

    def again(self, check: Check, work: Any, _cases: Any, **changes: Any) -> Trial:
        self._decide()
        name = self._names.new(object(), "UF_again")
        other = _Sheet(check, {**self._sheet.inputs, **changes}, self._names, f"_{name}_")
        work(other)
        usage: Any = other._sheet.utilisation()
        if other._sheet.refusals or any(np.isnan(step.value) for step in other._sheet.steps):
            self._keep_inputs()
        else:
            trial = Condition(len(self._sheet.steps), other._program(), "trial", name)
            self._found.append(lambda decisions: decisions.conditions.append(trial))
            usage = Traced(usage, ast.Name(name), self._require)
        return Trial(usage, np.asarray(bool(other._sheet.refusals)), [])

    def let(self, **aliases: str) -> None:
        self._passed("let", **aliases)

    def allow(self, symbol: str) -> None:
        self._passed("allow", symbol)

    def criterion(self, *given: Any, **named: Any) -> None:
        self._passed("criterion", *given, **named)

    def limit(self, *given: Any, **named: Any) -> None:
        self._passed("limit", *given, **named)

    def is_idle(self) -> bool:
        self._decide()
        return not self._counts()

    def utilisation(self) -> Traced:
        terms = []
        for rating in map(rating_of, (*self._sheet.criteria, *self._sheet.limits)):
            usage = self._traced(trace_of(rating.step).result) if rating.rates_step else np.inf
            usage = usage / self._traced(rating.allowed) if rating.allowed else usage
            terms.append(node_of(np.where(usage > 1, usage, np.nan) if rating.is_limit else usage))
        node = labelled(call("fmax", *terms), "utilisation")
        return Traced(self._sheet.utilisation(), node, self._require)

    def exhausted(self, condition: Any, step: _Step, title: str, reason: str) -> None:
        if self._counts() and number_of(condition):
            self._decide()
            bool(condition)
        else:
            self._exclude(
                condition, f"{title}: no resistance is left, so the check fails. {reason}"
            )
        self._sheet.exhausted(number_of(condition), step.step, title, reason)

    def refuse(self, condition: Any, name: str, problem: str, *quoted: str) -> None:
        self._sheet.refuse(number_of(condition), name, problem, *quoted)
        values = (value_on(self._sheet, symbol) for symbol in quoted)
        was = (f"{described(float(value.number), value.kind)} (as saved)" for value in values)
        self._exclude(condition, f"{name}: {problem.format(*was) if quoted else problem}")

    def note(self, text: str, where: Any = True, *, warning: bool = False) -> None:
        blocks = [*self._open]

        def add(decisions: Decisions) -> None:
            if warning and (test := _within(blocks, where)) is not None:
                decisions.warnings.append((text, lines_of(test)))

        self._found.append(add)

    def warn(self, text: str, where: Any = True) -> None:
        self.note(text, where, warning=True)

    def only_notes(self, *_: Any) -> None:
        pass

    def _adopted(self, item: Any, given: Any) -> Any:
        def adopt(symbol: str, kind: Kind, number: Any) -> Any:
            value = Value(symbol, kind, np.asarray(number_of(number), float)[()])
            self._nodes[value] = node_of(number)
            return self._traced(value)

        if isinstance(given, Profile):
            sizes = {item.symbol(size): vars(given)[size].traced for size in dimensions_of(given)}
            return _with_sizes(given, [adopt(symbol, LENGTH, n) for symbol, n in sizes.items()])
        is_number = given is not None and isinstance(item, Number)
        return adopt(item.symbol, item.kind, given) if is_number else given

    def _traced(self, value: Value) -> Any:
        if value not in self._nodes:
            return value.number
        return Traced(value.number, self._nodes[value], self._require)

    def _program(self) -> Lines:
        """Of a trial: its steps and conditions in their order, then its utilisation."""
        decisions, steps = self.decisions(), self._sheet.steps
        lines: list[str] = []
        for place, step in enumerate([*steps, None]):
            for condition in (c for c in decisions.conditions if c.place == place):
                *first, last = condition.lines
                is_trial = condition.kind == "trial"
                lines += [*first, f"{condition.words} = {last}" if is_trial else f"require({last})"]
            if step:
                *first, last = self._lines_of(step, decisions)
                lines += [*first, f"{self._prefix}{step.symbol} = known({last})"]
        return (*lines, *lines_of(self.utilisation().node))

    def _lines_of(self, step: Step, decisions: Decisions) -> Lines:
        trace = trace_of(step)
        if not trace.source.method:
            given = {name: node_of(self._traced(value)) for name, value in trace.arguments}
            return (in_one_line(trace.source, given),)
        function, lines = decisions.follows.get(step.symbol, ("", (number_source(step.value),)))
        return (f"{function}(*{lines!r}, among=locals())",) if function == "load_factor" else lines

    def _counts(self) -> bool:
        return all(number_of(block.condition) for block in self._open)

    def _decide(self) -> None:
        for block in self._open:
            block.decides = True

    def _require(self, test: ast.expr) -> None:
        self._decide()  # other numbers might lead to steps
        conditions = _conditions(len(self._sheet.steps), test)
        self._found.append(lambda decisions: decisions.conditions.extend(conditions))

    def _keep_inputs(self) -> None:
        for value in self._given.values():
            self._traced(value).taken()

    def _exclude(self, condition: Any, words: str) -> None:
        blocks, place = [*self._open], len(self._sheet.steps)

        def add(decisions: Decisions) -> None:
            if (test := _within(blocks, condition)) is not None:
                decisions.conditions += _conditions(place, negated(test), "refusal", words)

        self._found.append(add)

    def _passed(self, method: str, /, *given: Any, **named: Any) -> None:
        def own(argument: Any) -> Any:
            return argument.step if isinstance(argument, _Step) else argument

        self._decide()
        getattr(self._sheet, method)(*map(own, given), **{k: own(v) for k, v in named.items()})

    def _entered(self, step: Step) -> _Step:
        self._decide()
        if self._counts():
            name = self._prefix + step.symbol if self._prefix else self._names(step.symbol)
            self._nodes[trace_of(step).result] = ast.Name(name)
        return _Step(step, self._traced)

    def _follow(self, step: Step) -> None:
        """Find how a computed value follows its arguments, or what must stay for it to hold."""
        trace, place = trace_of(step), len(self._sheet.steps) - 1
        given = {name: self._traced(value) for name, value in trace.arguments}
        follows, tests = computed(trace.source, given, step.value)
        words = f"{step.symbol} ({step.meaning})"

        def add(decisions: Decisions) -> None:
            decisions.follows |= {step.symbol: follows} if follows else {}
            for test in tests:
                decisions.conditions += _conditions(place, test, "number", words)

        self._found.append(add)


class _Size:
    """A dimension of a profile, which a check seldom reads."""

    def __init__(self, traced: Traced) -> None:
        self.traced = traced

    def __getattr__(self, name: str) -> Any:
        return getattr(as_quantity(self.traced.taken(), LENGTH), name)


def _conditions(place: int, test: ast.expr, kind: Any = "path", words: str = "") -> list[Condition]:
    found = []
    for part in parts_of(test, ast.And()):
        match part:
            case ast.Call(ast.Name("same")) if kind == "path":
                found.append(Condition(place, lines_of(part), "number", _WHOLE))
            case _:
                found.append(Condition(place, lines_of(part), kind, words))
    return found


def _within(blocks: Sequence[_Block], condition: Any) -> ast.expr | None:
    """The condition with those of its blocks; None if it cannot come true while the others hold."""
    tests = (number_of(b.condition) if b.decides else b.condition for b in blocks)
    truths = (t.any() if isinstance(t, Traced) else np.bool_(t) for t in (*tests, condition))
    whole = reduce(operator.and_, truths)
    return node_of(whole) if isinstance(whole, Traced) or whole else None
