"""A saved notebook, run without a kernel and without printing, with edits of its inputs."""

import json
import re
from functools import cache, lru_cache, partial

from platebook._core.calculation import check_of, inputs_of
from platebook._core.inputs import Number
from platebook._core.quantities import as_quantity
from platebook._core.words import words_of
from platebook._mechanics.profiles import sizes_of
from platebook._report.model.batch import batch_of
from platebook._report.model.options import read_options
from platebook._report.views import report_bytes


@cache
def _helpers(source):
    """They are the same in every notebook, and making a registry is slow."""
    names = {}
    exec(source, names)
    return names, dict(names)


class Notebook:
    def __init__(self, results, **options):
        calc = batch_of(results) if isinstance(results, dict) else results
        self.document = json.loads(report_bytes(calc, ".ipynb", read_options(**options)))
        self.code = ["".join(c["source"]) for c in self.document["cells"] if "outputs" in c]
        helpers, _, start = self.code[0].rpartition("\nimport handcalcs\n")
        self.names, self._fresh = _helpers(helpers)
        self.Stop = self.names["Stop"]
        self._start = compile(re.sub("(?m)^(setup_)?handcalcs.*", "", start), "set-up", "exec")

    def run(self, **edits):
        """The verdict. An edit is the new right-hand side of an input's line."""
        self.names.clear()
        self.names.update(self._fresh)
        exec(self._start, self.names)
        inputs = self.code[1]
        for name, source in edits.items():
            inputs, count = re.subn(rf"(?m)^{name} = .*", f"{name} = {source}", inputs)
            inputs += f"\n{name} = {source}" * (not count)
        return self.run_cells(inputs, *self.code[2:])

    def run_cells(self, *cells):
        """In the state that earlier cells have left. The verdict, if there is one."""
        for cell in cells:
            run = partial(_run, _body(cell), self.names)
            self.names["_watched"](_body(cell), run) if cell.startswith("%%render") else run()
        return self.names.get("result")


def _run(source, names):
    exec(_compiled(source), names)


@lru_cache(maxsize=200)
def _compiled(source):
    return compile(source, "cell", "exec")


def _body(cell):
    return re.sub("^%%render.*", "", cell)


def numbers_of(calc):
    """The input, the declaration and the value of each number that can be edited."""
    return [
        (name, part, float(number))
        for name, value in inputs_of(calc).items()
        if value is not None
        for part, number in check_of(calc).inputs[name].numbers(value)
    ]


def checked_with(calc, name, part, number):
    """The check itself with that edit. Defaults and grades are looked up again."""
    check, given = check_of(calc), {}
    for key, value in inputs_of(calc).items():
        item = check.inputs[key]
        if key == name and isinstance(item, Number):
            given[key] = as_quantity(number, item.kind)
        elif key == name:
            sizes = {k: number if item.symbol(k) == part.symbol else v
                     for k, v in sizes_of(value).items()}  # fmt: skip
            given[key] = type(value)(*(as_quantity(size, part.kind) for size in sizes.values()))
        elif key not in calc.defaults:
            given[key] = words.text if (words := words_of(value)) else calc.inputs[key]
    return check(**given)
