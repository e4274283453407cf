"""Write the files that come from the checks' declarations: docs/reference/inputs/ and the stubs.

It fills the tables in docs/standards/ by tools/standard_tables.py, and then writes the evidence of
the register by tools/write_evidence.py.

python tools/write_from_declarations.py
"""

import ast
import importlib
import inspect
import json
import runpy
from collections import defaultdict
from pathlib import Path

from platebook._core.calculation import Calculation
from platebook._core.check import Check
from platebook._core.inputs import REQUIRED, Choice, Flag, Number, SameAs, Unset
from platebook._mechanics.strength_input import SteelStrength
from platebook._register import CHECKS, STANDARDS

ROOT = Path(__file__).parents[1]
MARK = "Written by tools/write_from_declarations.py."
WIDTH = 100
HOW_TO_READ = """\
Each check has a table below. Use the *name* in Python, as in `t="14 mm"`, and as the header of a
column, as in `t [mm]`. Reports show the *meaning*, and forms show both. An input that you leave out
takes its *default*. [Signs, units and profiles](../inputs.md) are the same for every standard.
"""
# An input is typed "object", since that is the type of the values in **dict(s="1 m", n=2).
# Its options are there for completion: other capitals, and text in a variable, are valid too.
STUB_HEAD = f"""# {MARK}
# mypy: disable-error-code="override"
# pyright: reportIncompatibleMethodOverride=false
# ruff: noqa
# fmt: off
"""


def takes(item):
    if isinstance(item, Choice | Flag):
        return ", ".join(item.options) if isinstance(item, Choice) else "yes, no"
    if not isinstance(item, Number):
        return "profile"
    bounds = ((">", item.above), ("≥", item.at_least), ("≤", item.at_most))
    unit = f" {item.kind.unit}".rstrip()
    limits = [f"{sign} {x:.10g}{unit if x else ''}" for sign, x in bounds if x is not None]
    kind = "stress or steel grade" if isinstance(item, SteelStrength) else item.kind.name
    return ", ".join(["whole number" if item.whole else kind, *limits])


def default(item):
    match item.default:
        case SameAs(name):
            return f"same as `{name}`"
        case Unset(effect):
            return f"not given ({effect})"
    return "**required**" if item.default is REQUIRED else str(item.default)


def page(key):
    text = f"# Inputs: {STANDARDS[key].name}\n\n<!-- {MARK} -->\n\n"
    text += HOW_TO_READ
    for check in (check for check in CHECKS.values() if check.standard.key == key):
        text += f"\n## `{check.name}`: {check.title[0].lower()}{check.title[1:]}\n\n"
        text += "| Name | Meaning | Takes | Default |\n|---|---|---|---|\n"
        for item in check.inputs.values():
            text += f"| `{item.name}` | {item.meaning} | {takes(item)} | {default(item)} |\n"
    return text


def stub(key):
    package = importlib.import_module(f"platebook.{key}")
    imports, parts = defaultdict(set), []
    for name in package.__all__:
        value = getattr(package, name)
        if isinstance(value, Check):
            for base in (Check, Calculation):
                imports[base.__module__].add(base.__name__)
            parts.append(check_stub(name, value))
        elif inspect.isfunction(value) and hasattr(value, "inputs"):
            parts.append(function_stub(value, imports))
        else:
            imports[origins(package)[name]].add(name)
    if any("Literal[" in part for part in parts):
        imports["typing"].add("Literal")
    lines = [f"from {m} import {', '.join(sorted(names))}" for m, names in sorted(imports.items())]
    listed = wrapped("__all__ = [", map(json.dumps, package.__all__), "]")
    return "\n\n".join([STUB_HEAD + "\n".join(lines), listed, *parts]) + "\n"


def check_stub(name, check):
    kind = "_" + name.title().replace("_", "")
    arguments = ["self", "*", *map(argument, check.inputs.values())]
    call = wrapped("def __call__(", arguments, ") -> Calculation: ...", "    ")
    return f"class {kind}(Check):\n{call}\n{name}: {kind}"


def function_stub(function, imports):
    """Its own arguments as they are written, then the inputs that stand for ``**given``."""
    module = inspect.getmodule(function)
    definition = ast.parse(inspect.getsource(function)).body[0]
    own = definition.args
    for annotation in (*(a.annotation for a in own.args + own.kwonlyargs), definition.returns):
        for name in (node.id for node in ast.walk(annotation) if isinstance(node, ast.Name)):
            if name in vars(module):
                imports[origins(module).get(name, module.__name__)].add(name)
    parameters = inspect.signature(function).parameters

    def written(node):
        required = parameters[node.arg].default is inspect.Parameter.empty
        return ast.unparse(node) + ("" if required else f" = {parameters[node.arg].default!r}")

    arguments = [*map(written, own.args), "*", *map(written, own.kwonlyargs)]
    arguments += map(argument, function.inputs.values())
    closing = f") -> {ast.unparse(definition.returns)}: ..."
    return wrapped(f"def {function.__name__}(", arguments, closing)


def origins(module):
    """For each name that a module imports, the module that it comes from."""
    nodes = ast.parse(inspect.getsource(module)).body
    return {a.name: n.module for n in nodes if isinstance(n, ast.ImportFrom) for a in n.names}


def argument(item):
    options = f"Literal{json.dumps(item.options)} | " if isinstance(item, Choice) else ""
    value = json.dumps(item.default) if isinstance(item.default, str | int | float) else "..."
    value = repr(item.default) if isinstance(item.default, bool) else value
    return f"{item.name}: {options}object" + ("" if item.default is REQUIRED else f" = {value}")


def wrapped(opening, items, closing, indent=""):
    lines = []
    for item in items:
        if lines and len(f"{lines[-1]} {item},") <= WIDTH:
            lines[-1] += f" {item},"
        else:
            lines.append(f"{indent}    {item},")
    return "\n".join([indent + opening, *lines, indent + closing])


def files():
    keys = dict.fromkeys(check.standard.key for check in CHECKS.values())
    pages = {ROOT / "docs/reference/inputs" / f"{key}.md": page(key) for key in keys}
    filled = runpy.run_path(str(ROOT / "tools" / "standard_tables.py"))["filled"]
    for path in (ROOT / "docs" / "standards").glob("*.md"):
        pages[path] = filled(path.read_text(encoding="utf-8"))
    return pages | {ROOT / "src" / "platebook" / key / "__init__.pyi": stub(key) for key in keys}


if __name__ == "__main__":
    for path, content in files().items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content, encoding="utf-8", newline="\n")
    runpy.run_path(str(ROOT / "tools" / "write_evidence.py"), run_name="__main__")
