"""Short, reduced units for handcalcs.

This file needs pint and handcalcs alone, because each saved notebook carries a copy of it.
"""

import math
import re
import sys
from collections import deque
from collections.abc import Callable
from copy import deepcopy
from string import ascii_letters
from typing import Any, Literal

import pint

# By the powers of force and length. Of two units, the second takes over once its number is 1.
_SI = {(1, -2): ("kPa", "MPa"), (1, -1): ("kN/m",), (1, 0): ("N", "kN")}
_US = {(1, -2): ("psi", "ksi"), (1, 0): ("lbf", "kip")}
_US_NAMES = re.compile("inch|foot|yard|pound|kip|psf|thou")
_NAME_WITH_TWO_SUBSCRIPTS = re.compile(r"(?!\\text)[^_\s]+(_(?!prime)[^_\s]+){2,}")


def setup_handcalcs(units: Literal["SI", "US"] | None = None) -> None:
    """Load ``%%render``, and let it print short, reduced units and significant figures.

    900 kN over a resistance in N prints as a plain number, and a force times a length in kN·m.
    Only the print changes, for the quantities of any pint registry. A simple unit such as m or
    kPa stays as it is. With ``units="SI"`` or ``"US"``, units of the other system are converted.
    """
    if units not in ("SI", "US", None):
        raise ValueError(f"units: {units!r} is not a system of units. Choose from SI, US.")
    from handcalcs import handcalcs as printer

    if "IPython" in sys.modules and sys.modules["IPython"].get_ipython():
        import handcalcs.render  # noqa: F401

    def replace(function: Callable[..., Any]) -> None:
        """The function gets handcalcs' own of the same name as its first argument."""
        present = getattr(printer, function.__name__)
        own = getattr(present, "own", present)

        def replacement(*arguments: Any, **options: Any) -> Any:
            return function(own, *arguments, **options)

        vars(replacement)["own"] = own
        setattr(printer, function.__name__, replacement)

    def latex_repr(own: Any, item: Any, scientific: bool, precision: int, formatter: str) -> Any:
        item = item.quantity if isinstance(item, _Hidden) else item
        if isinstance(item, pint.Quantity) and isinstance(item.magnitude, int | float):
            number, unit = _reduced(item, units)
            return _number_latex(number, precision, scientific) + unit
        if isinstance(item, float):
            return _number_latex(item, precision, scientific)
        return own(item, scientific, precision, formatter)

    def swap_values(own: Any, items: Any, values: Any, **options: Any) -> Any:
        swapped = list(own(items, values, **options))
        bracketed: deque[Any] = deque()
        for before, item, after in zip(["", *swapped], swapped, [*swapped[1:], ""], strict=False):
            number = getattr(item, "magnitude", item)
            negative = isinstance(number, int | float) and number < 0
            bare = isinstance(before, str) and before in ("+", "-", r"\cdot") and str(after) != "**"
            bracketed += [r"\left(", item, r"\right)"] if negative and bare else [item]
        return bracketed

    def swap_for_greek(own: Any, items: Any, **options: Any) -> Any:
        hidden = (_Hidden(item) if isinstance(item, pint.Quantity) else item for item in items)
        swapped = own(deque(hidden), **options)
        return deque(map(_with_commas, swapped)) if options["underscore_subscripts"] else swapped

    def expr_parser(own: Any, line: str) -> Any:
        """handcalcs would print only the first part of "a < b and c < d"."""
        parts = re.split(r"\s(and|or)\s", line)
        if len(parts) == 1 or any(part.count("(") != part.count(")") for part in parts):
            # Parsing takes most of its time, and each line is parsed again in each run.
            parsed = vars(printer).setdefault("parsed_lines", {})
            return deepcopy(parsed[line] if line in parsed else parsed.setdefault(line, own(line)))
        return deque(rf"\text{{ {p} }}" if at % 2 else own(p) for at, p in enumerate(parts))

    def format_cell(own: Any, cell: Any, **options: Any) -> Any:
        """A single column of parameters would not be aligned."""
        cell = own(cell, **options)
        if isinstance(cell, printer.ParameterCell) and options["param_columns"] == 1:
            cell.latex_code = re.sub(r"(?m)^ ?&(?!\\text)", "", cell.latex_code)
        return cell

    for function in (latex_repr, swap_values, swap_for_greek, expr_parser, format_cell):
        replace(function)
    greek = vars(printer)["GREEK_LOWER"]
    greek["lambda"] = r"\lambda"
    letters = {name: latex for name, latex in greek.items() if latex[1:].isalpha()}
    for name, letter in (letters | dict(zip(ascii_letters, ascii_letters, strict=True))).items():
        greek[f"{name}bar"] = rf"\overline{{{letter}}}"
        greek[f"{name}star"] = rf"{{{letter}^{{*}}}}"
        greek[f"{name}prime"] = rf"{{{letter}^{{\prime}}}}"


class _Hidden:
    """handcalcs takes a quantity for a name if its unit is spelt with an underscore."""

    def __init__(self, quantity: Any) -> None:
        self.quantity = quantity

    def __str__(self) -> str:
        return "quantity"


def _with_commas(item: Any) -> Any:
    """N_ks_Rd gets the one subscript "ks,Rd"."""
    if isinstance(item, str) and _NAME_WITH_TWO_SUBSCRIPTS.fullmatch(item):
        letter, *subscripts = item.split("_")
        return f"{letter}_{','.join(subscripts)}"
    return item


def _reduced(quantity: Any, system: str | None) -> tuple[float, str]:
    """The number to print, and the LaTeX of its unit."""
    names = [name for name, _ in quantity.unit_items()]
    powers = dict(quantity.dimensionality)
    force = powers.pop("[mass]", 0)
    length = powers.pop("[length]", 0) - force
    is_us = all(map(_US_NAMES.search, names))
    if not quantity.dimensionality:
        if names in (["degree"], ["percent"]):
            return quantity.magnitude, r"{}^\circ" if names == ["degree"] else r"\ \%"
        return quantity.m_as(""), ""
    if powers.pop("[time]", 0) != -2 * force or powers:
        quantity = quantity.to_reduced_units()
        return quantity.magnitude, rf"\ {quantity.units:~L}"
    wants_us = system == "US" if system else is_us
    is_simple = len(names) == 1 and (force or length > 0)
    if is_simple and wants_us == is_us and names not in (["newton"], ["force_pound"]):
        return quantity.magnitude, rf"\ {quantity.units:~L}"
    if not force:
        choices: tuple[str, ...] = (f"{'in' if wants_us else 'mm'}^{length:g}",)
    elif length == -2 * force != -2:
        choices = (f"{'ksi' if wants_us else 'MPa'}^{force:g}",)
    else:
        usual = f"kip^{force:g}*in^{length:g}" if wants_us else f"kN^{force:g}*m^{length:g}"
        choices = (_US if wants_us else _SI).get((force, length), (usual,))
    unit = choices[0] if 0 < abs(quantity.m_as(choices[-1])) < 1 else choices[-1]
    parts = [rf"\mathrm{{{n}}}^{{{p or 1}}}" for n, p in re.findall(r"(\w+)\^?([-\d.]*)", unit)]
    latex = (r" / " if "/" in unit else r" \cdot ").join(parts).replace("^{1}", "")
    return quantity.m_as(unit), rf"\ {latex}"


def _number_latex(number: float, precision: int, scientific: bool) -> str:
    """``precision`` figures below 1 and one more above, and enough to tell a number from 1."""
    if not math.isfinite(number):
        return r"\text{undefined}" if math.isnan(number) else "-" * (number < 0) + r"\infty"
    if number == 0:
        return "0"
    figures = max(1, precision + (scientific or abs(number) >= 1))
    while abs(number - 1) > 1e-12 and float(f"{number:.{figures - 1}e}") == 1:
        figures += 1
    digits, _, power = f"{number:.{figures - 1}e}".partition("e")
    everyday = -4 <= int(power) < 6 and not scientific
    digits = f"{number:.{max(figures - 1 - int(power), 0)}f}" if everyday else digits
    digits = digits.rstrip("0").rstrip(".") if "." in digits else digits
    return digits if everyday else rf"{digits} \times 10^{{{int(power)}}}"
