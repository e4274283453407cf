"""Cells run and printed by handcalcs itself, without a kernel, and their print read back."""

import ast
import re
from contextlib import contextmanager

import numpy as np
import pytest
from handcalcs import global_config
from handcalcs import handcalcs as printer

from platebook import units
from platebook._core.sheet import Sheet
from platebook._core.steps import Value
from platebook._report.notebook.pasting import step_cell

from support.proofs import branches_of, samples
from support.reader import read

_UNIT = r"\\mathrm\{\w+\}(?:\^\{-?\d\})?"
_UNITS = re.compile(rf"(?<=[\d}}])\\ ({_UNIT}(?:(?: \\cdot | / ){_UNIT})?)")
_SPELLING = {
    r"\\lt\b": "<",
    r"\\gt\b": ">",
    r",\\ ": r";\\;",
    r"\\operatorname\{(min|max)imum\}": r"\\operatorname{\1}",
    r"\\(sinh?|cosh?|tanh?|exp|arctan)\b": r"\\operatorname{\1}",
    r"(?<!\w)inf\b": r"\\infty",
}


@contextmanager
def restored_handcalcs():
    """The set-up call changes handcalcs for the whole process."""
    tables = (vars(printer), printer.GREEK_LOWER, global_config._config)
    before = [dict(table) for table in tables]
    try:
        yield
    finally:
        for table, entries in zip(tables, before, strict=True):
            table.update(entries)
            for key in table.keys() - entries.keys():
                del table[key]


def rendered(source, names, precision=None, override=""):
    """What ``%%render`` does: run the source among the names, then print it."""
    if source.startswith("%%render"):
        magic, _, source = source.partition("\n")
        override = magic.removeprefix("%%render").strip()
    exec(source, names)
    options = {"override": override, "precision": precision, "sci_not": None}
    return printer.LatexRenderer(source, names, options).render()


def printed_symbol(name):
    return " ".join(printer.swap_symbolic_calcs(printer.deque([name]), {}, **global_config._config))


def read_print(latex, symbols):
    """The value of a formula in handcalcs' spelling. ``symbols`` maps its LaTeX to numbers."""
    latex = _UNITS.sub(lambda found: rf"\,\text{{{_unit(found[1])}}}", latex)
    known = {}
    words = latex.split()
    for at, word in enumerate(words):
        if word in symbols:
            words[at] = rf"\text{{v{at}}}"
            known[words[at]] = symbols[word]
    latex = " ".join(words)
    for theirs, ours in _SPELLING.items():
        latex = re.sub(theirs, ours, latex)
    return read(_with_bars(latex), known)


def _unit(latex):
    return re.sub(r"\\mathrm|[{} ]", "", latex).replace(r"\cdot", "·")


def _with_bars(latex):
    while found := re.search(r"\\operatorname\{abs\} \\left\(", latex):
        depth, rest = 1, latex[found.end() :]
        for bracket in re.finditer(r"\\left\(|\\right\)", rest):
            depth += 1 if "left" in bracket[0] else -1
            if not depth:
                break
        inside, after = rest[: bracket.start()], rest[bracket.end() :]
        latex = rf"{latex[: found.start()]}\left|{inside}\right|{after}"
    return latex


def sides_of(latex):
    """Of the last step of a long cell: its conditions, and what stands after each equals sign."""
    last = latex.rpartition(r"& \textrm{")[2].partition("\n")[2]
    last = re.sub(r"\\;\\textrm\{.*\}|\\end\{aligned\}|\$\$", "", last)
    last = last.replace(r" \\&\quad", "")
    conditions = []
    for line in re.findall(r"&\\text\{Since, \} (.*) :", last):
        in_symbols, in_numbers = line.split(r" \rightarrow ")
        for test in (in_symbols, _inside(in_numbers)):
            tests = test.split(r" \text{ and } ")
            conditions += map(_inside, tests) if len(tests) > 1 else tests
    rows = [row for row in re.split(r"\\\\\n", last) if "&=" in row]
    sides = [re.sub(r"(\\;|\\\\|\s)+$", "", side) for side in rows[-1].split("&=")[1:]]
    return conditions, sides, last.count("Since")


def _inside(latex):
    return latex.strip().removeprefix(r"\left(").removesuffix(r"\right)")


def prove_cell(equation, index):
    """handcalcs' own print of the cell gives the value of the undecorated function."""
    arguments, value = samples(equation, index)[0]
    given = {n: Value(n, equation.parameters[n], np.float64(v)) for n, v in arguments.items()}
    with np.errstate(all="ignore"):
        step = Sheet({}, given, ()).step(equation, "outcome")
    names = {"ureg": units.ureg}
    # The given values are run and not printed, since parsing takes nearly all the time.
    head, caption, lines = step_cell(step, "SI").rpartition("\n## ")
    exec(head.partition("\n")[2], names)
    latex = rendered(f"%%render long{caption}{lines}", names, precision=16)
    numbers = {"pi": np.pi} | arguments | dict(equation.constants)
    symbols = {printed_symbol(name): number for name, number in numbers.items()}
    assert len(symbols) == len(numbers), "two parameters print alike"
    conditions, sides, branches = sides_of(latex)
    assert branches == (len(equation.branches) > 1), latex
    is_single = re.fullmatch(r"-?[\d.]+|\w+", ast.unparse(equation.branches[index].expression))
    assert len(sides) > 1 or is_single, f"the formula is lost: {latex}"
    for side in sides:
        assert read_print(side, symbols) == pytest.approx(value, rel=1e-7, abs=1e-9), side
    assert all(read_print(test, symbols) is True for test in conditions), conditions
    result = units.ureg.Quantity(names["outcome"])
    assert result.m_as(equation.kind.unit) == pytest.approx(value, rel=1e-9, abs=1e-9)


@contextmanager
def set_up():
    with restored_handcalcs():
        units.setup_handcalcs()
        yield


def prove_cells(equations):
    """Of every branch of each equation."""
    with set_up():
        for case in branches_of(equations):
            try:
                prove_cell(*case.values)
            except AssertionError as error:
                raise AssertionError(f"{case.id}: {error}") from error
