"""The one seam between a result and its views. The package names them, and they load when used."""

import importlib
from typing import Any, Protocol


class Views(Protocol):
    def calculation_text(self, calc: Any, /) -> str: ...
    def calculation_html(self, calc: Any, /) -> str: ...
    def step_text(self, step: Any, /) -> str: ...
    def step_latex(self, step: Any, /) -> str: ...
    def step_markdown(self, step: Any, /) -> str | None: ...
    def clause_cell(self, calc: Any, clause: str, units: str, /) -> str: ...
    def equation_cell(self, equation: Any, given: Any, /) -> str: ...
    def save_report(self, results: Any, path: Any, **options: Any) -> Any: ...


_modules: dict[str, str] = {}


def plug_in(**modules: str) -> None:
    _modules.update(modules)


def plugged_in(name: str) -> Any:
    return importlib.import_module(_modules[name])


def views() -> Views:
    loaded: Views = plugged_in("views")
    return loaded
