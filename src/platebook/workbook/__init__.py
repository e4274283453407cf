"""Forms with live results, for Jupyter."""

import importlib as _importlib
import typing as _typing

if _typing.TYPE_CHECKING:
    from platebook.workbook._audit.register import Register
    from platebook.workbook._audit.review import Review
    from platebook.workbook._forms.workbook import Workbook
    from platebook.workbook._project.page import ProjectPage
    from platebook.workbook._tables.browser import TableBrowser

__all__ = ["ProjectPage", "Register", "Review", "TableBrowser", "Workbook"]

# Each loads when it is asked for, so that a form does not wait for the others.
_MODULES = {
    "ProjectPage": "_project.page",
    "Register": "_audit.register",
    "Review": "_audit.review",
    "TableBrowser": "_tables.browser",
    "Workbook": "_forms.workbook",
}

if not _typing.TYPE_CHECKING:

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(_importlib.import_module(f"{__name__}.{_MODULES[name]}"), name)

    def __dir__():
        return sorted({*globals(), *__all__})
