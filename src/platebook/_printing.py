"""The set-up call for handcalcs: short, reduced units, and lines that fit the page.

This file needs pint and handcalcs alone, because each saved notebook carries a copy of it.
"""

import math
import re
import sys
from collections import deque
from collections.abc import Callable, Iterable
from functools import cache
from string import ascii_letters
from typing import Any, Literal

import pint

# By the powers of force and length. Of two units, the second takes over once its number is 1.
_SI = {(1, -2): ("kPa", "MPa"), (1, 0): ("N", "kN")}
_US = {(1, -2): ("psi", "ksi"), (1, 0): ("lbf", "kip")}
_SIGNS = {"degree": r"{}^\circ", "percent": r"\ \%"}
_US_NAMES = re.compile("inch|foot|yard|pound|kip|psf|thou")
_NAME_OR_NUMBER = re.compile(r"(?<![\w.])[A-Za-z][\w.]*|(?<= )[\d.]+(?![\w.])", re.ASCII)
_NO_SIGN = re.compile(r"\\(left|right|mathrm|frac|operatorname|text)\b")
_WIDEST = 70  # signs in a row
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

    @replace
    def latex_repr(own: Any, item: Any, scientific: bool, precision: int, formatter: str) -> Any:
        item = item.quantity if isinstance(item, _Hidden) else item
        if isinstance(item, pint.Unit):
            return f"{item:~L}"
        if isinstance(item, pint.Quantity) and _is_one_number(item):
            number, unit = _reduced(item, units)
            return _number_latex(number, precision, scientific) + unit
        if isinstance(item, float):
            return _number_latex(item, precision, scientific)
        return own(item, scientific, precision, formatter)

    @replace
    def swap_values(own: Any, items: Any, values: Any, **options: Any) -> Any:
        swapped = list(own(items, values, **options))
        bracketed: deque[Any] = deque()
        for before, item, after in zip(["", *swapped], swapped, [*swapped[1:], ""], strict=False):
            negative = _is_one_number(item) and getattr(item, "magnitude", item) < 0
            bare = isinstance(before, str) and before in ("+", "-", r"\cdot") and str(after) != "**"
            bracketed += [r"\left(", item, r"\right)"] if negative and bare else [item]
        return bracketed

    @replace
    def swap_for_greek(own: Any, items: Any, **options: Any) -> Any:
        hidden = (_Hidden(x) if isinstance(x, pint.Quantity | pint.Unit) else x for x in items)
        swapped = own(deque(hidden), **options)
        return deque(map(_with_commas, swapped)) if options["underscore_subscripts"] else swapped

    @replace
    def expr_parser(own: Any, line: str) -> Any:
        """handcalcs would print only the first part of "a < b and c < d"."""
        parts = re.split(r"\s(and|or)\s", line)
        if len(parts) == 1 or any(part.count("(") != part.count(")") for part in parts):
            return _parsed(own, line)
        return deque(rf"\text{{ {p} }}" if at % 2 else own(p) for at, p in enumerate(parts))

    @replace
    def test_for_parameter_line(own: Any, line: str) -> Any:
        """handcalcs would parse a formula a second time, only to see that it is one."""
        is_plain = re.fullmatch(r" *\w+ = [^:=]+", line, re.ASCII)
        return not (is_plain and len(printer.expr_parser(line)) > 4) and own(line)

    @replace
    def split_conditional(own: Any, line: str, values: Any, override: str) -> Any:
        """A branch that is not taken need not be parsed."""
        test = re.match(r"if (.*):", line)
        is_idle = test and not printer.eval_conditional(test[1], **values)
        return own("if False: x = 0", {"x": 0}, "") if is_idle else own(line, values, override)

    @replace
    def format_lines(own: Any, line: Any, **options: Any) -> Any:
        if isinstance(line, printer.LongCalcLine):
            line.latex = _in_rows(line.line)
        if isinstance(line, printer.ConditionalLine) and line.true_condition:
            line.true_condition = deque([_in_rows(line.true_condition)])
        return own(line, **options)

    @replace
    def format_cell(own: Any, cell: Any, **options: Any) -> Any:
        """A single column of parameters would not be aligned."""
        cell = own(cell, **options)
        if isinstance(cell, printer.ParameterCell) and options["param_columns"] == 1:
            cell.latex_code = re.sub(r"(?m)^ ?&(?!\\text)", "", cell.latex_code)
        return cell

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


def _parsed(parser: Callable[[str], Any], line: str) -> deque[Any]:
    """Parsing takes most of handcalcs' time, so lines that differ only in names share it."""
    names: dict[str, str] = {}

    def stand_in(name: re.Match[str]) -> str:
        names[key := f"v{len(names)}"] = name[0]
        return key

    def named(parts: Iterable[Any]) -> deque[Any]:
        return deque(names.get(p, p) if isinstance(p, str) else named(p) for p in parts)

    return named(_once(parser, _NAME_OR_NUMBER.sub(stand_in, line).strip()))


@cache
def _once(parser: Callable[[str], Any], line: str) -> Any:
    return parser(line)


def _in_rows(tokens: Iterable[str]) -> str:
    """A long sum or condition goes on in a new row, outside all brackets and fractions."""
    terms, depth = [""], 0
    for token in tokens:
        terms += [""] * (depth == 0 and token in ("=", "+", "-", r"\rightarrow"))
        terms[-1] += f" {token}"
        depth += len(re.findall(r"\{|\\left", token)) - len(re.findall(r"\}|\\right\b", token))
    latex, filled = "", 0.0
    for term in terms:
        width = _width(term)
        filled = 0 if term.startswith(" =") else filled
        if filled > 10 and filled + width > _WIDEST:
            latex, filled = rf"{latex} \\&\quad", 0
        latex, filled = latex + term, filled + width
    return latex.strip()


def _width(latex: str) -> float:
    """Roughly, in signs. The two parts of a fraction stand above each other."""
    parts = (re.sub(r"\\[a-zA-Z]+", "x", part) for part in _NO_SIGN.sub("", latex).split("}{"))
    widths = [len(re.sub("[{} ^_]", "", part)) for part in parts]
    return max(*widths, 0.7 * sum(widths))


def _is_one_number(item: Any) -> bool:
    number = getattr(item, "magnitude", item)
    of_numpy = getattr(number, "shape", None) == () and hasattr(number, "dtype")
    return isinstance(number, int | float) or (of_numpy and number.dtype.kind in "iuf")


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
        if [*quantity.unit_items()] in ([(n, 1)] for n in _SIGNS):
            return quantity.magnitude, _SIGNS[names[0]]
        return quantity.m_as(""), ""
    if powers.pop("[time]", 0) != -2 * force or powers:
        quantity = quantity.to_reduced_units()
        return quantity.magnitude, rf"\ {quantity.units:~L}"
    wants_us = system == "US" if system else is_us
    is_simple = len(names) == 1 and (force or length > 0)
    if is_simple and wants_us == is_us and names not in (["newton"], ["force_pound"]):
        return quantity.magnitude, rf"\ {quantity.units:~L}"

    def number_in(parts: dict[str, float]) -> float:
        """By the root units, since pint holds two rounded powers such as 2/3 to be different."""
        sizes = (type(quantity)(1, n).to_root_units().magnitude ** p for n, p in parts.items())
        return float(quantity.to_root_units().magnitude / math.prod(sizes))

    if choices := (_US if wants_us else _SI).get((force, length)):
        parts = {choices[0 if 0 < abs(number_in({choices[1]: 1})) < 1 else 1]: 1.0}
    elif force and length == -2 * force:
        parts = {"ksi" if wants_us else "MPa": force}
    elif wants_us:
        parts = {"kip": force, "in": length}
    else:
        parts = {"kN": force, "m" if force else "mm": length}
    return number_in(parts), rf"\ {_unit_latex(parts)}"


def _unit_latex(parts: dict[str, float]) -> str:
    def product(powers: dict[str, float]) -> str:
        factors = (rf"\mathrm{{{name}}}^{{{power:.4g}}}" for name, power in powers.items() if power)
        return r" \cdot ".join(factors).replace("^{1}", "")

    above = product({name: power for name, power in parts.items() if power > 0})
    below = product({name: -power for name, power in parts.items() if power < 0})
    return f"{above} / {below}" if above and below else product(parts)


def _number_latex(number: float, precision: int, scientific: bool) -> str:
    """``precision`` figures below 1 and one more above, and enough to tell a number from 1."""
    if not math.isfinite(number := float(number)):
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
