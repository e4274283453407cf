"""Buckling of plates, stiffened panels and girders as audited hand calculations.

Each standard is a module, such as ``dnv``. It loads when you first use it. The modules ``design``,
``tables``, ``project``, ``workbook`` and ``course`` are public too. Any name that starts with an
underscore is private, and may change.
"""

import importlib as _importlib
import typing as _typing

from platebook import units
from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.views import plug_in as _plug_in
from platebook._mechanics.profiles import Angle, Bulb, FlatBar, Tee
from platebook._register import STANDARDS as _STANDARDS
from platebook._register import find_equation
from platebook._version import __version__

if _typing.TYPE_CHECKING:
    from platebook import api2v, audit, dnv, ec9, rules, solver, ssrc
    from platebook._report.views import save_report

__all__ = [
    "Angle", "Bulb", "Calculation", "FlatBar", "InputError", "Tee", "__version__", "api2v", "audit",
    "dnv", "ec9", "find_equation", "rules", "save_report", "solver", "ssrc", "units",
]  # fmt: skip

_plug_in(views="platebook._report.views", tables="platebook.tables._revisions")
_plug_in(project="platebook.project._revisions")

if not _typing.TYPE_CHECKING:  # or a type checker would accept any misspelt name

    def __getattr__(name):
        if name == "save_report":
            return _importlib.import_module("platebook._report.views").save_report
        if name in __all__ or name in _STANDARDS:
            return _importlib.import_module(f"platebook.{name}")
        raise AttributeError(f"module 'platebook' has no attribute {name!r}")

    def __dir__():
        return sorted({*globals(), *__all__, *_STANDARDS})
