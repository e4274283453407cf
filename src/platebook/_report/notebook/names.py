"""The Python names of a calculation's values in a notebook, and the code that goes before them."""

import ast
import builtins
import keyword
import re
from functools import cache
from importlib.resources import files

from platebook._core.steps import Value

# Names that IPython, the cells or handcalcs' reading of numbers have a use for.
_OTHERS = "In Out exit quit result maximum minimum utilisation infinity Quantity handcalcs"


@cache
def helper_source() -> str:
    parts = ("_printing.py", "_report/notebook/runtime.py")
    return "\n\n".join((files("platebook") / part).read_text(encoding="utf-8") for part in parts)


@cache
def reserved() -> frozenset[str]:
    own: set[str] = set()
    for statement in ast.parse(helper_source()).body:
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            own.add(statement.name)
        elif isinstance(statement, ast.Import | ast.ImportFrom):
            own |= {alias.name for alias in statement.names}
        else:
            own |= {node.id for node in ast.walk(statement) if isinstance(node, ast.Name)}
    return frozenset(
        {*own, *keyword.kwlist, *vars(builtins), *_OTHERS.split(), "quad", "integrate"}
    )


class Names:
    """A symbol keeps its name unless that is taken, or would be misread."""

    def __init__(self) -> None:
        self._given: dict[object, str] = {}
        self._taken: set[str] = set()

    def __call__(self, symbol: str) -> str:
        return self.new(symbol, symbol)

    def constant(self, value: Value) -> str:
        """Of a value that is neither an input nor a step."""
        return self.new((value.symbol, value.kind.unit, repr(float(value.number))), value.symbol)

    def new(self, key: object, wanted: str) -> str:
        if key not in self._given:
            # handcalcs takes any name that holds "log" for a logarithm.
            name = stem = re.sub(r"\W", "_", wanted, flags=re.ASCII).replace("log", "Log")
            count = 0
            while name in self._taken or name in reserved():
                count += 1
                name = f"{stem}_{count}"
            self._given[key] = name
            self._taken.add(name)
        return self._given[key]
