"""A user's own standard. What the project's tests prove of its own is proved here on the spot."""

import inspect
import re
from collections.abc import Callable
from dataclasses import replace

from platebook._core import equation as core
from platebook._core import formula
from platebook._core.errors import InputError
from platebook._core.quantities import read_quantity
from platebook._register import STANDARDS
from platebook.rules._dimensions import prove_units

_NUMBER = re.compile(r"[A-Z0-9][A-Za-z0-9.()-]*")
_SYMBOL = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_BUILT_IN = {*formula.FUNCTIONS, *formula.CONSTANTS, formula.COMPUTED}


class Standard(core.Standard):
    """A set of rules of your own. Reports print its ``name`` and its ``edition``.

    ``key`` starts the names of its checks, as in "yard.web".
    """

    def __init__(self, key: str, name: str, edition: str) -> None:
        if not re.fullmatch(r"[a-z][a-z0-9_]*", key):
            raise InputError("key", f'{key!r} must be one word in lower case, such as "yard".')
        if key in STANDARDS:
            raise InputError("key", f"{key!r} is one of Platebook's standards. Choose another.")
        super().__init__(key, str(name), str(edition))

    def clause(self, number: str, title: str) -> "Clause":
        """A heading in the derivation, under which equations are registered."""
        return Clause(self, _numbered(number), title)


class Clause(core.Clause):
    def equation(  # type: ignore[override]
        self, *numbers: str, valid: str = "", reading: str = ""
    ) -> Callable[[Callable[..., float]], core.Equation]:
        """Register a function as an equation, with one number or one for each branch.

        Its name is the symbol, its docstring the meaning and its annotations the units.
        ``valid`` and ``reading`` are printed beside the step.
        """
        if numbers and callable(numbers[0]):
            raise TypeError('give the equation its number: @clause.equation("4.1")')
        # Registered aside at first, so that an equation that fails its proof leaves no trace.
        aside = core.Standard("", "", "").clause(self.number, self.title)
        parse = aside.equation(*map(_numbered, numbers), valid=valid, reading=reading)

        def register(function: Callable[..., float]) -> core.Equation:
            _require_source(function)
            equation = parse(function)
            for name in (equation.symbol, *equation.parameters):
                require_symbol(name)
            constants = {
                name: float(read_quantity(name, value, equation.parameters[name]))
                for name, value in equation.constants.items()
            }
            equation = replace(equation, clause=self, constants=constants)
            prove_units(equation)
            # A cell that is run again replaces its equation.
            listed = self.standard.equations
            listed[:] = [e for e in listed if (e.clause, e.symbol) != (self, equation.symbol)]
            listed.append(equation)
            return equation

        return register


def require_symbol(name: str) -> None:
    if not _SYMBOL.fullmatch(name):
        problem = "a symbol has letters, digits and underscores. Spell Greek out: sigma_x."
        raise InputError(name, problem)
    if name in _BUILT_IN:
        raise InputError(name, "formulas use this name for something else. Choose another.")


def _numbered(number: str) -> str:
    if not isinstance(number, str) or not _NUMBER.fullmatch(number):
        raise InputError("number", f'{number!r} must be text such as "4.1", "4.1a" or "B-2".')
    return number


def _require_source(function: Callable[..., float]) -> None:
    try:
        inspect.getsource(function)
    except OSError:
        problem = "its source cannot be read. Define it in a file or in a notebook cell"
        raise TypeError(f"{function.__name__}: {problem}") from None
