"""Standards, their clauses, and the equations registered under them."""

import inspect
import linecache
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from math import isnan
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

import numpy as np
from numpy.typing import NDArray

from platebook._core import formula
from platebook._core.compiled import FIRST_BRANCH, NAN, Compiled
from platebook._core.kinds import Floats, Kind
from platebook._core.views import views

if TYPE_CHECKING:
    from platebook._core.steps import Step


@dataclass(frozen=True, eq=False)
class Standard:
    """``symbols`` gives the LaTeX of letters that the standard prints in its own way.

    ``positive`` and ``whole`` name the parameters that must be so when an equation is called by
    itself. ``working_loads`` says that its loads carry no load factors.
    """

    key: str
    name: str
    edition: str
    symbols: Mapping[str, str] = field(default_factory=dict, repr=False)
    positive: Collection[str] = field(default=(), repr=False)
    whole: Collection[str] = field(default=(), repr=False)
    equations: list["Equation"] = field(default_factory=list, repr=False)
    working_loads: bool = field(default=False, repr=False)

    def clause(self, number: str, title: str) -> "Clause":
        return Clause(self, number, title)


@dataclass(frozen=True)
class Clause:
    standard: Standard
    number: str
    title: str

    def equation(
        self, *numbers: str, symbol: str = "", valid: str = "", reading: str = "", domain: str = ""
    ) -> Callable[[Callable[..., float]], "Equation"]:
        """Register a function as an equation of this clause.

        Give one number, one for each branch, or none: then it goes by "s" and the clause number.
        The function's name is the symbol, and its docstring the meaning. Its annotations are the
        units. A parameter with a default is a constant that has a unit. ``domain`` is a condition
        in Python, outside which the equation refuses to be called by itself.
        """

        def register(function: Callable[..., float]) -> Equation:
            texts = {"symbol": symbol, "valid": valid, "reading": reading, "domain": domain}
            return self._register(function, numbers, texts)

        return register

    def computed(
        self,
        *number: str,
        method: str,
        symbol: str = "",
        valid: str = "",
        reading: str = "",
        domain: str = "",
    ) -> Callable[[Callable[..., Any]], "Equation"]:
        """Register a value that no closed formula gives: a chart, a series, a root, an eigenvalue.

        The body is any Python. It gets 1-D arrays of one length, without NaN, and returns one,
        which depends on nothing else.
        ``method`` says how the value is found, and is printed beside it.
        """

        def register(function: Callable[..., Any]) -> Equation:
            texts = {"symbol": symbol, "valid": valid, "reading": reading, "domain": domain}
            return self._register(function, number, texts | {"method": method})

        return register

    def _register(
        self, function: Callable[..., Any], numbers: tuple[str, ...], texts: Mapping[str, str]
    ) -> "Equation":
        signature = inspect.signature(function, eval_str=True)
        parameters = signature.parameters.values()
        if texts["domain"]:
            formula.parse_condition(texts["domain"], signature.parameters)
        equation = Equation(
            clause=self,
            _numbers=numbers or (f"s{self.number}",),
            meaning=" ".join(str(function.__doc__).split()).removesuffix("."),
            kind=_kind(function, signature.return_annotation),
            parameters={p.name: _kind(function, p.annotation) for p in parameters},
            constants={p.name: p.default for p in parameters if p.default is not p.empty},
            _body=formula.Body(function, computed="method" in texts),
            function=function,
            **{**texts, "symbol": texts["symbol"] or function.__name__},
        )
        self.standard.equations.append(equation)
        return equation

    def restate(
        self, equation: "Equation", number: str = "", *further: str, **changes: Any
    ) -> "Equation":
        """Register a formula that the standard prints again, here, under another number."""
        numbers = tuple(filter(None, (number, *further))) or (f"s{self.number}",)
        restated = replace(equation, clause=self, _numbers=numbers, **changes)
        self.standard.equations.append(restated)
        return restated


@dataclass(frozen=True, eq=False, repr=False)
class Equation:
    clause: Clause
    _numbers: tuple[str, ...]  # one for all branches, or one for each
    symbol: str
    meaning: str
    valid: str
    reading: str
    kind: Kind
    parameters: Mapping[str, Kind]
    constants: Mapping[str, float]
    _body: formula.Body
    function: Callable[..., Any]
    domain: str = ""
    method: str = ""  # how a computed value is found; empty for a formula

    @cached_property
    def numbers(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._numbers))

    @cached_property
    def branches(self) -> tuple[formula.Branch, ...]:
        if len(self._numbers) not in (1, len(self._body.branches)):
            raise TypeError(f"{self.function.__name__}: give one number, or one for each branch")
        return self._body.branches

    @cached_property
    def branch_numbers(self) -> tuple[str, ...]:
        return self._numbers * (len(self.branches) // len(self._numbers))

    def evaluate(self, values: Mapping[str, Any]) -> tuple[Floats, NDArray[np.int8]]:
        """The result in N, mm and MPa, and the branch taken; NaN and -1 where none holds."""
        given = {**self.constants, **values}
        arrays = [np.asarray(given[name], float) for name in self.parameters]
        with np.errstate(all="ignore"):
            if all(array.size == 1 for array in arrays):
                result, branch = evaluator(self).one(*(array.flat[0] for array in arrays))
                shape = (1,) * max((array.ndim for array in arrays), default=0)
            else:
                result, branch = evaluator(self).many(arrays)
                shape = np.broadcast_shapes(*{array.shape for array in arrays})
        return _of_shape(result, shape), _of_shape(branch, shape if len(self.branches) > 1 else ())

    def __call__(self, /, **given: object) -> "Step":
        """Work the equation by itself, on quantities, text or arrays."""
        from platebook._core.alone import work_alone  # it builds on this module

        return work_alone(self, given)

    def to_handcalcs(self, /, **given: object) -> str:
        """As a ``%%render`` cell with these values. Without any, it uses your own variables."""
        return views().equation_cell(self, given)

    def __repr__(self) -> str:
        return f"<{self.clause.standard.key} {'/'.join(self.numbers)} {self.function.__name__}>"


class _Computed:
    """Like a compiled formula, for a body that takes 1-D arrays of one length without NaN."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        # To find what a verdict rests on, a case is worked many times with little changed.
        self._remembered = lru_cache(maxsize=256)(self._of_packed)

    def one(self, *numbers: Any) -> tuple[Any, Any]:
        if any(map(isnan, numbers)):
            return NAN, FIRST_BRANCH
        return self._remembered(np.array(numbers, float).tobytes()), FIRST_BRANCH

    def many(self, arrays: Sequence[Any]) -> tuple[Any, Any]:
        spread = np.broadcast_arrays(*arrays)
        known = ~np.isnan(spread).any(axis=0)
        result = np.full(known.shape, np.nan)
        if known.any():
            result[known] = self._function(*(values[known] for values in spread))
        return result, FIRST_BRANCH

    def _of_packed(self, numbers: bytes) -> Any:
        columns = np.frombuffer(numbers).reshape(-1, 1).copy()
        return np.asarray(self._function(*columns), float).flat[0]


@cache
def evaluator(equation: Equation) -> Compiled | _Computed:
    """It takes a number for each parameter, in their order."""
    if equation.method:
        return _Computed(equation.function)
    return Compiled(equation.branches, tuple(equation.parameters))


def _of_shape(values: Any, shape: tuple[int, ...]) -> Any:
    return np.asarray(values) if values.shape == shape else np.full(shape, values)


def place_of(equation: Equation) -> tuple[str, int]:
    """The file and the line of its ``def``. A file of Platebook's is relative to the package."""
    code = equation.function.__code__
    file, package = Path(code.co_filename), Path(__file__).parents[1]
    first = code.co_firstlineno  # of the decorator, if there is one
    lines = enumerate(linecache.getlines(code.co_filename)[first - 1 :], first)
    line = next((n for n, text in lines if text.lstrip().startswith(f"def {code.co_name}(")), first)
    return (file.relative_to(package) if file.is_relative_to(package) else file).as_posix(), line


def _kind(function: Callable[..., float], annotation: object) -> Kind:
    for extra in get_args(annotation):
        if isinstance(extra, Kind):
            return extra
    raise TypeError(f"{function.__name__}: annotate every parameter and the result with its kind")
