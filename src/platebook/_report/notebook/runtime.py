"""What the cells of this notebook call. Quantities are held in N and mm."""

import ast
import builtins
import html
import math
import operator
import re
import sys
import textwrap
from collections.abc import Callable
from functools import cache
from math import inf, isfinite, isinf, isnan, nan, pi  # noqa: F401
from typing import Any
from zlib import crc32

import pint

ureg: Any = pint.UnitRegistry()
ureg.define("psf = force_pound / foot ** 2")
_AGAIN = "Run the check in Platebook with these inputs, and save a new notebook."
_RUN_ALL = "Choose Run > Run All Cells."
# Of Platebook: the inputs, the results, and a checksum of each clause's cell.
_saved: dict[str, Any] = {}
# Of this run: the last cell worked, the values that it left, and the cells that were edited.
_state: dict[str, Any] = {}


class Stop(Exception):
    """The notebook cannot give the result for these inputs."""

    def _render_traceback_(self) -> list[str]:
        return [textwrap.fill(line, 90) for line in f"Stopped. {self}".splitlines()]


class Real(float):
    """As in Platebook, a division by zero is infinite, and a negative root has no value."""

    @staticmethod
    def of(function: Callable[..., Any], *numbers: Any) -> "Real":
        numbers = tuple(map(float, numbers))
        try:
            result = function(*numbers)
        except ZeroDivisionError:
            divides = function is operator.truediv
            result = numbers[0] * math.copysign(inf, numbers[1]) if divides else inf
        except OverflowError:
            result = math.copysign(inf, numbers[0]) if function is math.sinh else inf
        except ValueError:
            result = nan
        return Real(nan if isinstance(result, complex) else result)

    @classmethod
    def learn(cls, name: str) -> None:
        function = getattr(operator, name)

        def forward(self: Real, *other: Any) -> Any:
            known = all(isinstance(number, int | float) for number in other)
            return cls.of(function, self, *other) if known else NotImplemented

        def backward(self: Real, other: Any) -> Any:
            known = isinstance(other, int | float)
            return cls.of(function, other, self) if known else NotImplemented

        setattr(cls, f"__{name}__", forward)
        setattr(cls, f"__r{name}__", backward)


for _name in ("add", "sub", "mul", "truediv", "pow", "neg", "abs"):
    Real.learn(_name)


def _function(own: Callable[..., Any]) -> Callable[[Any], Real]:
    return lambda x: Real(x) if own in (math.floor, math.ceil) and isinf(x) else Real.of(own, x)


def _extreme(own: Callable[..., Any]) -> Callable[..., Any]:
    """Python's own would pass over a term without a value, and return a 0 without its unit."""

    def extreme(*terms: Any, **options: Any) -> Any:
        found = own(*terms, **options)
        if len(terms) == 1 or options:
            return found
        found = next((term for term in terms if term != term), found)
        sized = next((term for term in terms if getattr(term, "dimensionality", None)), None)
        if sized is not None and not isinstance(found, pint.Quantity):
            return ureg.Quantity(Real(found), sized.units)
        return found

    return extreme


exp, ln, floor, ceil = map(_function, (math.exp, math.log, math.floor, math.ceil))
sin, cos, tan, atan = map(_function, (math.sin, math.cos, math.tan, math.atan))
sinh, cosh, tanh = map(_function, (math.sinh, math.cosh, math.tanh))
min, max = _extreme(builtins.min), _extreme(builtins.max)


def sqrt(x: Any) -> Any:
    return x**0.5 if isinstance(x, pint.Quantity) else Real.of(math.sqrt, x)


def fmax(*terms: float) -> float:
    return builtins.max((term for term in terms if not isnan(term)), default=nan)


def same(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=1e-10) or (isnan(one) and isnan(other))


@cache
def _in_newtons_and_mm(units: Any) -> tuple[float, Any]:
    units = ureg.Unit(units)
    force = units.dimensionality["[mass]"]
    own = ureg.N**force * ureg.mm ** (units.dimensionality["[length]"] - force)
    return float(f"{ureg.Quantity(1.0, units).m_as(own):.15g}"), own


def quantity(number: float, unit: Any) -> Any:
    factor, own = _in_newtons_and_mm(unit)
    return (
        ureg.Quantity(Real(number * factor), own) if own.dimensionality else Real(number * factor)
    )


def _number(value: Any) -> Real:
    if isinstance(value, pint.Quantity):
        return Real(value.magnitude * _in_newtons_and_mm(value.units)[0])
    return Real(value)


class _Numbers(dict[str, Any]):
    """The notebook's values as plain numbers in N, mm and MPa."""

    def __missing__(self, name: str) -> Any:
        value = globals()[name]
        self[name] = _number(value) if isinstance(value, pint.Quantity | int | float) else value
        return self[name]

    def work(self, *lines: str) -> Any:
        """The value of the last line."""
        for line in lines[:-1]:
            exec(_compiled(line, "exec"), globals(), self)
        return eval(_compiled(lines[-1], "eval"), globals(), self)

    def quoted(self, line: str) -> str:
        names = dict.fromkeys(re.findall(r"\b[A-Za-z]\w*\b(?!\()", line))
        known = (name for name in names if isinstance(self.get(name), float))
        return "In N, mm and MPa: " + ", ".join(f"{n} = {self[n]:.6g}" for n in known) + "."


@cache
def _compiled(line: str, mode: str) -> Any:
    return compile(line, "<cell>", mode)


def holds(*lines: str, otherwise: str = "") -> None:
    """Stop unless the condition holds. Without words of its own, it chose the steps that follow."""
    numbers = _Numbers()
    if not numbers.work(*lines):
        chosen = f"For these inputs the check takes other steps than this notebook has. {_AGAIN}"
        raise Stop(
            f"{otherwise or chosen}\nThe notebook needs: {lines[-1]}\n{numbers.quoted(lines[-1])}"
        )


def unchanged(meaning: str, *conditions: str) -> None:
    """Stop unless a number that does not follow edits is still right."""
    for condition in conditions:
        holds(condition, otherwise=f"{meaning} does not follow edits, and may not hold. {_AGAIN}")


def computed(*lines: str, unit: str = "") -> Any:
    return quantity(_Numbers().work(*lines), unit)


def require(condition: bool) -> None:
    if not condition:
        raise Stop(
            "Platebook works this case a second time, with other stresses, strengths or sides. For "
            f"these inputs it takes other steps there than this notebook has. {_AGAIN}"
        )


def known(number: float) -> Real:
    require(not isnan(number))
    return Real(number)


def load_factor(*lines: str, among: Any = ()) -> Real:
    """The least ``_factor`` at which the last line reaches 1, by the Illinois rule."""
    numbers, was_over = _Numbers(among), False
    first: list[Any] = [*map(Real, (0, 1, inf, -1, inf))]
    low, guess, high, at_low, at_high = first
    for iteration in range(200):
        numbers["_factor"] = guess
        excess = Real(numbers.work(*lines) - 1)
        over = not excess < 0
        damping = 0.5 if over == was_over else 1
        if abs(excess) < 1e-13:
            return Real(guess)
        low, at_low = (low, damping * at_low) if over else (guess, excess)
        high, at_high = (guess, excess) if over else (high, damping * at_high)
        if low > high * (1 - 1e-13) or low > 1e18 or high < 1e-18:
            return Real(inf if low > 1e18 else low)
        secant, was_over = low + (high - low) * at_low / (at_low - at_high), over
        inside = secant if low < secant < high and iteration < 45 else (low + high) / 2
        guess = Real(4 * low if isinf(high) else high / 4 if low == 0 else inside)
    return Real(nan)


def grade(*parts: Any, mm: tuple[float, ...], MPa: tuple[float, ...]) -> Any:
    """The yield strength that holds up to the thickness of the thickest part."""
    thickest = builtins.max(map(_number, parts))
    for up_to, strength in zip(mm, MPa, strict=True):
        if thickest * (1 - 1e-9) <= up_to:
            return strength * ureg.MPa
    raise Stop(f"The grade is listed for parts up to {mm[-1]:g} mm. Give the strength as a number.")


def start(inputs: dict[str, float], results: dict[str, float], cells: list[int]) -> None:
    """Keep what Platebook saved, and let %%render watch its cells and stop a run at an error."""
    _saved.update(inputs=inputs, results=results, cells=cells)
    _forget()
    if not (shell := _shell()):
        return

    def render(line: str, cell: str) -> Any:
        def run() -> None:
            sys.modules["handcalcs.render"].render(line, cell)
            if shell.last_execution_succeeded:
                return
            if not isinstance(error := shell.last_execution_result.error_in_exec, Stop):
                raise Stop("This cell cannot be calculated. The error above says why.")
            shell.display_pub.clear_output()  # or the message would be shown twice
            raise error

        _watched(cell, run)

    shell.register_magic_function(render, "cell")


def _watched(source: str, run: Callable[[], None]) -> None:
    """Run the cell of the inputs, that of a clause, or one that the reader has added."""
    if source.lstrip().startswith("# Inputs of the check"):
        _forget()
        try:
            run()
            _refuse_idle_lines(source)
        except BaseException:
            _forget()
            raise
        _hold()
        return
    if ending := re.search(r"(?m)^worked\((\d+)\)", source):
        begin(cell := int(ending[1]))
        checksum = crc32(re.sub(r"#.*|\s", "", source).encode())
        _state["edited"][cell] = checksum != _saved["cells"][cell - 1]
    run()


def _refuse_idle_lines(source: str) -> None:
    """A misspelt input, or one that is given again below a line that copies it."""
    given: dict[str, None] = {}
    used: set[str] = set()
    for line in ast.parse(source).body:
        names = [node for node in ast.walk(line) if isinstance(node, ast.Name)]
        own = [name.id for name in names if isinstance(name.ctx, ast.Store)]
        if late := used.intersection(own):
            raise Stop(f"{late.pop()} is given again below a line that uses it. Give it once.")
        used |= {name.id for name in names if name.id not in own}
        given |= dict.fromkeys(own)
    for name in given:
        if name not in used and name not in _saved["inputs"]:
            raise Stop(f"{name} is not an input of this notebook, and would have no effect.")


def _forget() -> None:
    for name in (*_saved["inputs"], *_saved["results"]):
        globals().pop(name, None)
    _state.update(cell=-1, held={}, edited={})
    _withdraw_verdict()


def _hold() -> None:
    names = {*_saved["inputs"], *_saved["results"]}
    _state["held"] = {name: value for name, value in globals().items() if name in names}


def _withdraw_verdict() -> None:
    globals().pop("result", None)
    _show({"text/plain": f"No verdict: a cell above was run again. {_RUN_ALL}"}, update=True)


def _show(data: dict[str, str], update: bool = False) -> None:
    if shell := _shell():
        shell.display_pub.publish(data, transient={"display_id": "verdict"}, update=update)


def _shell() -> Any:
    return "IPython" in sys.modules and sys.modules["IPython"].get_ipython()


def begin(cell: int) -> None:
    """The start of a cell. Nothing that follows it counts until it has been worked again."""
    _withdraw_verdict()
    _step_back_to(cell - 1)
    for name, value in _state["held"].items():
        if globals().get(name) is not value:
            _state["cell"] = -1
            raise Stop(
                f"{name} has changed since its cell was run. Edit only under Inputs. {_RUN_ALL}"
            )


def worked(cell: int) -> None:
    """The end of a cell."""
    _step_back_to(cell - 1)
    for name, saved in _saved["results"].items():
        value = globals().get(name, 0)
        if isnan(getattr(value, "magnitude", value)) and not isnan(saved):
            raise Stop(f"{name} has no value for these inputs, so the check fails. {_AGAIN}")
    _hold()
    _state["cell"] = cell


def _step_back_to(cell: int) -> None:
    if _state["cell"] < cell:
        raise Stop(f"An earlier cell has stopped or has not been run. {_RUN_ALL}")
    _state["cell"] = cell


def read_inputs(units: dict[str, str], valid: list[str]) -> None:
    """Check each input and convert it. The results of an earlier run are forgotten."""
    begin(0)
    read = {name: _read(name, unit) for name, unit in units.items()}
    _forget()
    globals().update(read)
    _hold()
    _state["units"] = units
    for condition in valid:
        holds(condition, otherwise="An input is outside its range.")


def _read(name: str, unit: str) -> Any:
    if (value := globals().get(name)) is None:
        raise Stop(f"{name} is missing. The cell under Inputs must give it, and run to its end.")
    number = getattr(value, "magnitude", value)
    if not isinstance(number, int | float) or not isfinite(number):
        raise Stop(f"{name} must be one finite number.")
    items = value.unit_items() if isinstance(value, pint.Quantity) else ()
    given = "*".join(f"{own}**{power}" for own, power in items)  # from any registry
    bare = not given and unit != ""
    if (bare and number != 0) or not (bare or ureg.Unit(given).is_compatible_with(unit)):
        raise Stop(f"{name} needs a unit such as {unit}." if unit else f"{name} has no unit.")
    return quantity(number, given or unit)


class Verdict:
    """Each criterion and limit is a number, a title and a utilisation.

    A limit enters the verdict only above 1. A warning is a text and its condition.
    """

    def __init__(
        self,
        criteria: list[tuple[str, str, Any]],
        limits: list[tuple[str, str, Any]],
        warnings: list[tuple[str, ...]],
        saved: float,
    ) -> None:
        if missing := [name for name in _saved["results"] if name not in globals()]:
            raise Stop(f"{missing[0]} has no value for these inputs. {_AGAIN}")
        rated, bounds = (
            [(number, title, _number(x) if isfinite(_number(x)) else inf) for number, title, x in c]
            for c in (criteria, limits)
        )
        counted = rated + [bound for bound in bounds if bound[2] > 1]
        self.utilisation = float(builtins.max((row[2] for row in counted), default=inf))
        self.ok = self.utilisation <= 1
        self.rows = rated + [(n, f"Limit of the method: {title}", x) for n, title, x in bounds]
        self.headline = f"{'PASS' if self.ok else 'FAIL'}. Utilisation {_shown(self.utilisation)}."
        for number, title, _ in [row for row in counted if same(row[2], self.utilisation)][:1]:
            self.headline += f" Governing: {number} {title}."
        self.differs = _difference(self.utilisation, saved)
        if self.differs:
            self.headline = f"DIFFERS from Platebook. These cells give: {self.headline}"
        warned = dict.fromkeys(text for text, *lines in warnings if _Numbers().work(*lines))
        self.notes = [*filter(None, (self.differs, _basis(saved, agrees=not self.differs)))]
        self.notes += [f"Warning: {text}" for text in warned]

    def __repr__(self) -> str:
        rows = (f"{_shown(x):>8}  {number} {title}" for number, title, x in self.rows)
        return "\n".join([*rows, "", self.headline, *self.notes])

    def _ipython_display_(self) -> None:
        _show({"text/plain": repr(self), "text/html": self._repr_html_()})

    def _repr_html_(self) -> str:
        def text(words: str) -> str:
            return re.sub(r"[$\\]", r"<span>\g<0></span>", html.escape(words))

        left = '<td style="text-align:left">'
        rows = "".join(
            f"<tr>{left}{text(number)}</td>{left}{text(title)}</td><td>{_shown(x)}</td>"
            f"{left}{'met' if x <= 1 else '<b>not met</b>'}</td></tr>"
            for number, title, x in self.rows
        )
        colour = "#17663a" if self.ok and not self.differs else "#b3261e"
        return (
            f"<table><tr><td></td>{left}<b>Criterion</b></td><td><b>Utilisation</b></td><td></td></tr>"
            f'{rows}</table><h3 style="color:{colour}">{text(self.headline)}</h3>'
            + "".join(f"<p>{text(note)}</p>" for note in self.notes)
        )


def _shown(utilisation: float) -> str:
    return f"{utilisation:.{3 if not 1 < utilisation < 1.001 else 9}f}"


def _edited_inputs() -> list[str]:
    return [name for name, x in _saved["inputs"].items() if not same(_number(globals()[name]), x)]


def _difference(utilisation: float, saved: float) -> str:
    """Why the verdict is not Platebook's, if it is not."""

    def agrees(value: Any, other: float) -> bool:
        number = _number(value)
        return same(number, other) or math.isclose(number, other, rel_tol=1e-6, abs_tol=1e-9)

    found = ["The cell of a clause has been edited."] * any(_state["edited"].values())
    if not _edited_inputs():
        others = [name for name, x in _saved["results"].items() if not agrees(globals()[name], x)]
        found += [f"The first result that differs is {name}." for name in others[:1]]
        if not agrees(utilisation, saved):
            found.append(f"For these inputs Platebook gave {_shown(saved)}.")
    return " ".join(found)


def _basis(saved: float, agrees: bool) -> str:
    """The inputs for which the verdict holds, since it may be read after further edits."""
    edits = []
    for name in _edited_inputs():
        unit = _state["units"][name]
        edits.append(f"{name} = {ureg.Quantity(globals()[name]).m_as(unit):.6g} {unit}".strip())
    if edits:
        return (
            f"This holds for the edited inputs {', '.join(edits)}. Platebook may have further "
            f"warnings for them. For the saved inputs it gave a utilisation of {_shown(saved)}."
        )
    agreed = f" The utilisation and all {len(_saved['results'])} results agree with Platebook's."
    return "This holds for the inputs as Platebook saved them." + agreed * agrees
