"""A check: declared inputs, and a function that works equations on a sheet."""

import inspect
import reprlib
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Any, Self, TypeVar

import numpy as np

from platebook._core.calculation import Calculation, utilisation_of, with_cautions
from platebook._core.cautions import is_plain
from platebook._core.equation import Standard
from platebook._core.errors import InputError, suggestion
from platebook._core.inputs import REQUIRED, Choice, Flag, Input, Number, Pick, Unset
from platebook._core.kinds import Floats, Mask
from platebook._core.quantities import first_index, place_text, refuse_values
from platebook._core.sheet import Refusal, Sheet, common_shape
from platebook._core.slips import find_slips, usual_ranges, with_culprits
from platebook._core.steps import Value
from platebook._core.words import words_of

_Function = TypeVar("_Function", bound=Callable[..., Any])


# Called with its inputs as keywords, it returns a Calculation. The class has no docstring, because
# Jupyter would print that in the help of every check.
class Check:
    def __init__(
        self,
        standard: Standard,
        declared: Iterable[Input],
        function: Callable[[Sheet], None],
        slow: bool = False,
        sketch: str = "",
        charts: str = "",
        findings: str = "",
    ) -> None:
        self.slow, self.sketch, self.charts, self.findings = slow, sketch, charts, findings
        self.standard = standard
        self.inputs = {item.name: item for item in declared}
        self.name = f"{standard.key}.{function.__name__.removeprefix('check_')}"
        description = inspect.cleandoc(str(function.__doc__))
        self.title = description.splitlines()[0].removesuffix(".")
        self.work = function
        self._usual = usual_ranges(self.inputs.values())
        self.__name__ = function.__name__
        self.__module__ = function.__module__
        self.__doc__ = "\n".join([description, "", *map(_documented, self.inputs.values())])
        self.__signature__ = inspect.Signature(
            [_parameter(item) for item in self.inputs.values()], return_annotation=Calculation
        )

    def __call__(self, /, **given: object) -> Calculation:
        return with_cautions(self.calculate(*self.read(given)), self.cautions(given))

    def cautions(self, given: Mapping[str, object]) -> tuple[str, ...]:
        """About the units of inputs that have been read without an error."""
        found: tuple[str, ...] = ()
        for name, value in given.items():
            if not is_plain(value) and isinstance(item := self.inputs[name], Number):
                found += item.cautions(value)
        return found

    def calculate(self, inputs: Mapping[str, Any], defaults: tuple[str, ...]) -> Calculation:
        calculation, refusals = self.run(inputs, defaults)
        if refusals:
            self._raise(refusals[0], inputs)
        return calculation

    def settings(self) -> dict[str, Any]:
        """What an analysis was asked with beyond its inputs, as JSON values in mm."""
        return {}

    def refuse_unknown(self, given: Iterable[str]) -> None:
        for name in given:
            if name not in self.inputs:
                problem = f"{self.name} has no such input. {suggestion(name, self.inputs)}"
                raise InputError(name, problem)

    def read(self, given: Mapping[str, object]) -> tuple[dict[str, Any], tuple[str, ...]]:
        """Every input as the check uses it, and the names of those left to their defaults."""
        self.refuse_unknown(given)
        inputs: dict[str, Any] = {}
        defaults = []
        for name, item in self.inputs.items():
            # None is no way to say zero: only an input that may stay unset accepts it.
            if name in given and not (given[name] is None and isinstance(item.default, Unset)):
                inputs[name] = item.read(given[name])
                continue
            defaults.append(name)
            inputs[name] = item.default_among(inputs)
        return self.settled(inputs), tuple(defaults)

    def settled(self, inputs: Mapping[str, Any], changed: Collection[str] = ()) -> dict[str, Any]:
        """With each name looked up. Of the sizes it depends on, the ``changed`` are taken anew."""
        found = dict(inputs)
        for name, value in inputs.items():
            if words_of(value) and isinstance(item := self.inputs[name], Number):
                found[name] = item.settled(value, self.inputs, inputs, changed)
        return found

    def run(
        self, inputs: Mapping[str, Any], defaults: tuple[str, ...]
    ) -> tuple[Calculation, Sequence[Refusal]]:
        """Work the check on inputs already read. Refused cases are returned, not raised."""
        inputs = self.settled(inputs)
        values = self.values(inputs)
        sheet = Sheet(inputs, values, common_shape(values))
        self._enter_words(sheet)
        with np.errstate(all="ignore"):
            self.work(sheet)
        slips = list(find_slips(self.inputs, self._usual, inputs))
        for slip in slips:
            sheet.warn(slip.warning, slip.applies)
        calculation = Calculation(
            steps=tuple(sheet.steps),
            criteria=tuple(sheet.criteria),
            limits=tuple(sheet.limits),
            defaults=defaults,
            shape=sheet.shape,
            _check=self,
            _inputs=tuple(inputs.items()),
            _notes=tuple(sheet.notes),
        )
        return calculation, with_culprits(sheet.refusals, slips, self.inputs)

    def values(self, inputs: Mapping[str, Any]) -> dict[str, Value]:
        """The numbers among the inputs, under the standard's symbols."""
        return {
            item.symbol: Value(item.symbol, item.kind, np.asarray(number, float)[()])
            for name, value in inputs.items()
            if value is not None
            for item, number in self.inputs[name].numbers(value)
        }

    def picked(self, inputs: Mapping[str, Any], pick: Pick) -> dict[str, Any]:
        """Inputs already read, with ``pick`` applied to every array."""
        return {k: v if v is None else self.inputs[k].picked(v, pick) for k, v in inputs.items()}

    def among(self, inputs: Mapping[str, Any], cases: Mask) -> dict[str, Any]:
        """The inputs of the cases where the mask holds, in a row. A single case stays single."""
        if not cases.ndim:
            return dict(inputs)
        return self.picked(inputs, lambda values: np.broadcast_to(values, cases.shape)[cases])

    def _enter_words(self, sheet: Sheet) -> None:
        for name, value in sheet.inputs.items():
            words = words_of(value)
            if words and words.name == name and isinstance(item := self.inputs[name], Number):
                for cases, problem in item.faults(words):
                    sheet.refuse(cases, name, problem)
                sheet.note(item.remark(value, words))

    def _raise(self, refusal: Refusal, inputs: Mapping[str, Any]) -> None:
        item, value = self.inputs[refusal.name], inputs[refusal.name]
        if words := words_of(value):
            index = first_index(refusal.applies)
            if text := words.texts[np.broadcast_to(words.codes, refusal.applies.shape)[index]]:
                raise InputError(item.name, f"{text}{place_text(index)} {refusal.problem}")
        if isinstance(item, Number) and value is not None:
            refuse_values(item.name, value, item.kind, refusal.applies, refusal.problem)
        shown = "" if value is None else f"{reprlib.repr(str(value))} "
        raise InputError(item.name, shown + refusal.problem)

    def __get__(self, instance: object, owner: type | None = None) -> Self:
        # With this method, help() takes a check for a function and prints its signature.
        return self

    def __repr__(self) -> str:
        return f"<check {self.name}>"

    def __reduce__(self) -> str:
        # Pickled by name, like a function, so that worker processes can be handed a check.
        return self.__name__


def check(
    standard: Standard,
    *declared: Input,
    slow: bool = False,
    sketch: str = "",
    charts: str = "",
    findings: str = "",
) -> Callable[[Callable[[Sheet], None]], Check]:
    """Make ``check_<thing>(sheet)`` a check. The first line of its docstring is its title.

    A ``slow`` check runs an analysis for each case, so its cases are spread over the cores.
    ``sketch``, ``charts`` and ``findings`` (the pictures of an analysis, for reports) name
    functions in the standard's ``_figures``, as "module:function".
    """
    return lambda function: Check(standard, declared, function, slow, sketch, charts, findings)


def run_trial(
    check: Check, inputs: Mapping[str, Any], defaults: tuple[str, ...], refused: float = np.nan
) -> tuple[Calculation, Floats]:
    """With its utilisation, which is ``refused`` for the cases that the check refuses."""
    calc, refusals = check.run(inputs, defaults)
    utilisation = np.array(utilisation_of(calc))
    for refusal in refusals:
        utilisation[refusal.applies] = refused
    return calc, utilisation


def takes_inputs_of(declaration: Check) -> Callable[[_Function], _Function]:
    """Show the declared inputs in the signature and help of a function that takes ``**given``."""

    def describe(function: _Function) -> _Function:
        signature, inputs = inspect.signature(function), declaration.inputs
        *own, given = signature.parameters.values()
        parameters = [*own, *map(_parameter, inputs.values()), given]
        vars(function).update(__signature__=signature.replace(parameters=parameters), inputs=inputs)
        description = inspect.cleandoc(str(function.__doc__))
        function.__doc__ = "\n".join([description, "", *map(_documented, inputs.values())])
        return function

    return describe


def _parameter(item: Input) -> inspect.Parameter:
    default = inspect.Parameter.empty if item.default is REQUIRED else item.default
    return inspect.Parameter(item.name, inspect.Parameter.KEYWORD_ONLY, default=default)


def _documented(item: Input) -> str:
    default = "Required" if item.default is REQUIRED else f"Default: {item.default}"
    return f"{item.name}: {item.meaning}. {default}. {_accepted(item)}".rstrip()


def _accepted(item: Input) -> str:
    match item:
        case Number(kind=kind) if kind.unit:
            return f"Unit such as {' or '.join(dict.fromkeys([kind.si, kind.us]))}."
        case Number():
            return "Whole number." if item.whole else "Pure number."
        case Choice():
            return f"Options: {', '.join(item.options)}."
    return "Options: yes, no." if isinstance(item, Flag) else ""
