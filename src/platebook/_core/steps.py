"""The parts of a calculation: values, steps, criteria and notes. None changes once it is made.

Users see a Step or a Criterion. The library reads the Trace or the Rating behind it. Only what
users see is frozen, since a frozen class takes longer to make than an equation to work.
"""

import ast
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from math import isnan, nan
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from platebook._core import compiled, formula
from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.kinds import Floats, Kind, Mask
from platebook._core.quantities import as_quantity, plain
from platebook._core.views import views

ADDED = "added "


@dataclass(eq=False, slots=True)
class Value:
    """An input or a result under its symbol, in N, mm and MPa.

    For one case the number is a numpy scalar.
    Where the cases of an array take it from different steps, ``merged`` holds their results.
    """

    symbol: str
    kind: Kind
    number: Floats
    merged: tuple["Value", ...] = ()

    def origins(self) -> list["Value"]:
        return [origin for part in self.merged for origin in part.origins()] or [self]


class Heading(NamedTuple):
    clause: str
    title: str


@dataclass(eq=False)
class Trace:
    """How a step came about."""

    source: Equation
    heading: Heading
    result: Value
    given: Sequence[Value]  # for the parameters that are not constants
    branch: NDArray[np.int8]
    applies: Mask

    @property
    def arguments(self) -> tuple[tuple[str, Value], ...]:
        return tuple(zip(self.source.parameters, self.given, strict=False))

    @cached_property
    def used(self) -> list[Value]:
        """The arguments that the branch taken and its conditions hold, in reading order."""
        arguments = dict(self.arguments)
        names = (name for name in self._used_parameters() if name in arguments)
        return list(dict.fromkeys(arguments[name] for name in names))

    @cached_property
    def origins(self) -> frozenset[Value]:
        return frozenset(origin for value in self.used for origin in value.origins())

    @property
    def branches_taken(self) -> list[int]:
        if not self.branch.ndim:
            return [int(self.branch)]
        branch, applies = np.broadcast_arrays(self.branch, self.applies)
        return [int(index) for index in np.unique(branch[applies])]

    @property
    def first_branch(self) -> int:
        return self.branches_taken[0] if self.branch.ndim else int(self.branch)

    @property
    def values(self) -> dict[str, Floats]:
        """What each parameter of the equation stood for."""
        constants = {name: np.asarray(c, float) for name, c in self.source.constants.items()}
        return constants | {name: value.number for name, value in self.arguments}

    def reasons(self) -> list[ast.Compare]:
        """Why the one case took its branch."""
        if self.first_branch < 0:
            return []
        conditions = self.source.branches[self.first_branch].conditions
        return [reason for test in conditions for reason in compiled.reasons(test, self.values)]

    def _used_parameters(self) -> Iterator[str]:
        for index in self.branches_taken:
            branch = self.source.branches[index]
            tests = branch.conditions if self.result.number.ndim else self.reasons()
            for node in (branch.expression, *tests):
                yield from formula.names(node)


class Step:
    """One equation with its numbers. In an array, a case that skips the step has NaN."""

    __slots__ = ("__weakref__", "_meaning", "_next", "_trace")

    def __init__(self, meaning: str, trace: Trace) -> None:
        self._meaning, self._trace = meaning, trace
        self._next: Step | None = None

    @property
    def meaning(self) -> str:
        """What the step calculates, in words."""
        return self._meaning

    @property
    def equation(self) -> str:
        """The number of the branch taken; "s7.5" stands for an unnumbered formula of clause 7.5."""
        return self._trace.source.branch_numbers[self._trace.first_branch]

    @property
    def symbol(self) -> str:
        """The symbol of the result, such as "s_e"."""
        return self._trace.result.symbol

    @property
    def value(self) -> Any:
        """The result in N, mm and MPa."""
        return plain(self._trace.result.number)

    @property
    def unit(self) -> str:
        """The unit of ``value``."""
        return self._trace.result.kind.unit

    @property
    def quantity(self) -> Any:
        """The result as a pint quantity."""
        return as_quantity(self._trace.result.number, self._trace.result.kind)

    def to(self, registry: Any) -> Any:
        """The result as a quantity of your own pint registry: ``step.to(u) * (14 * u.mm)``."""
        if not hasattr(registry, "Quantity"):
            advice = 'For another unit write step.quantity.to("kN").'
            raise InputError("registry", f"{registry!r} is not a pint registry. {advice}")
        return registry.Quantity(self.value, self.unit)

    @property
    def formula(self) -> str:
        """The right-hand side as Python; with its conditions if cases take different branches."""
        taken = [self._trace.source.branches[i] for i in self._trace.branches_taken if i >= 0]
        if len(taken) == 1:
            return ast.unparse(taken[0].expression)
        return "; ".join(
            f"{ast.unparse(b.expression)} if {ast.unparse(ast.BoolOp(ast.And(), [*b.conditions]))}"
            for b in taken
        )

    @property
    def expression(self) -> str:
        """Like ``formula``, but in the names that ``uses`` has. A constant stands as its number.

        On the magnitudes of ``uses`` it gives ``value``, unless the value is ``computed``.
        """
        terms = {name: value.symbol for name, value in self._trace.arguments}
        terms |= {name: f"({c!r})" for name, c in self._trace.source.constants.items()}
        cases = (
            re.sub(r"(?<![\w.])[^\W\d]\w*", lambda name: terms.get(name[0], name[0]), case)
            for case in self.formula.split("; ")
        )
        return "; ".join(re.sub(r"(?<!\w)\(([\d.]+)\)", r"\1", case) for case in cases)

    @property
    def uses(self) -> dict[str, Any]:
        """The inputs and earlier results that went into the step, by symbol."""
        return {value.symbol: as_quantity(value.number, value.kind) for value in self._trace.used}

    @property
    def used_by(self) -> dict[str, Any]:
        """The later results that this one went into, by symbol."""
        return {step.symbol: step.quantity for step in users_of(self)}

    @property
    def reading(self) -> str:
        """Platebook's interpretation, if the standard is unclear here."""
        return self._trace.source.reading

    def __repr__(self) -> str:
        return views().step_text(self)

    def _repr_markdown_(self) -> str | None:
        return None if self._trace.result.number.ndim else views().step_markdown(self)

    def _repr_latex_(self) -> str | None:
        return None if self._trace.result.number.ndim else views().step_latex(self)


def trace_of(step: Step) -> Trace:
    return step._trace


def joined(steps: Sequence[Step]) -> Step:
    """Steps that give one symbol for different cases, as the first with the values of all."""
    first = steps[0]._trace
    number = reduce(np.fmax, (step._trace.result.number for step in steps))
    result = Value(first.result.symbol, first.result.kind, number)
    return Step(steps[0].meaning, replace(first, result=result))


def link(steps: Sequence[Step]) -> None:
    """Steps point only forwards, so that no cycle keeps large arrays alive."""
    following = None
    for step in reversed(steps):
        step._next, following = following, step


def users_of(step: Step) -> list[Step]:
    users, later = [], step._next
    while later:
        if step._trace.result in later._trace.origins:
            users.append(later)
        later = later._next
    return users


@dataclass(eq=False, slots=True)
class Rating:
    """How a criterion judges its step."""

    title: str
    step: Step
    utilisation: Floats
    allowed: Value | None
    reason: str
    added: bool
    is_limit: bool = False
    rates_step: bool = True  # False where the step gives a resistance that is used up
    cites: str | Step = ""  # whose number it goes by, if not its own step's
    component: str = ""  # what it concerns, by which reports group the criteria

    @property
    def equation(self) -> str:
        cited = self.cites or self.step
        return self._label(cited if isinstance(cited, str) else cited.equation)

    @property
    def equations(self) -> Any:
        """Like ``equation``, but for each case: an array where their branches have own numbers."""
        cited = self.cites or self.step
        if isinstance(cited, str) or len((trace := trace_of(cited)).source.numbers) == 1:
            return self.equation
        return np.array([self._label(n) for n in trace.source.branch_numbers])[trace.branch]

    def failures(self) -> list[tuple[Any, str]]:
        """Where the criterion fails and what to say of it: exceeded, or with nothing left."""
        infinite = np.isinf(self.utilisation)
        reason = self.reason if self.is_limit else ""
        outcomes = (
            ((self.utilisation > 1) & ~infinite, f"the limit is exceeded. {reason}"),
            (infinite, f"no resistance is left. {self.reason}"),
        )
        cited, taken = self.cites or self.step, self.equations
        numbers = (cited,) if isinstance(cited, str) else trace_of(cited).source.numbers
        return [
            (
                failed & (taken == number) if len(numbers) > 1 else failed,
                f"{self.title} ({number}): {outcome}".strip(),
            )
            for number in map(self._label, numbers)
            for failed, outcome in outcomes
        ]

    def _label(self, number: str) -> str:
        return ADDED + number if self.added and any(map(str.isdigit, number)) else number


@dataclass(frozen=True, eq=False, repr=False)
class Criterion:
    """A requirement, met when ``utilisation`` is at most 1; infinite with no resistance left."""

    _rating: Rating

    @property
    def title(self) -> str:
        """What the criterion checks, in words."""
        return self._rating.title

    @property
    def equation(self) -> str:
        """An added criterion that uses an equation of the standard goes by "added 7.58"."""
        return self._rating.equation

    @property
    def utilisation(self) -> Any:
        """The value of the criterion divided by its limit."""
        return plain(self._rating.utilisation)

    @property
    def added(self) -> bool:
        """Whether Platebook asks for it and the standard does not."""
        return self._rating.added

    def __repr__(self) -> str:
        return f"<Criterion {self.equation} {self.title}: {np.round(self.utilisation, 4)}>"


def rating_of(criterion: Criterion) -> Rating:
    return criterion._rating


def largest_of(criteria: Iterable[Criterion], shape: tuple[int, ...], none: float = nan) -> Any:
    """The largest utilisation; ``none`` for the cases that have no criterion."""
    usages = [criterion._rating.utilisation for criterion in criteria]
    if not shape:
        return np.float64(max([usage for usage in usages if not isnan(usage)], default=none))
    largest = np.full(shape, nan)
    for usage in usages:
        np.fmax(largest, usage, out=largest)
    return np.where(np.isnan(largest), none, largest)


@dataclass(eq=False, slots=True)
class Note:
    """A warning stands beside the verdict; other notes stand with the assumptions."""

    text: str
    warning: bool
    applies: Mask
