"""The Python reference, with a page for each public module, from its signatures and docstrings."""

import dataclasses
import importlib
import inspect
import pkgutil
import re
import typing
from functools import cached_property

import platebook
from platebook._core.steps import Criterion, Step

# "name: text" in a docstring explains an argument. Its further lines are indented.
_ARGUMENT = re.compile(r"^(?![A-Z][a-z]+:)(\w+(?:, \w+)*): (.*(?:\n    .*)*)\n?", re.MULTILINE)


def pages():
    parts = (part.name for part in pkgutil.iter_modules(platebook.__path__))
    names = ["platebook", *(f"platebook.{name}" for name in parts if not name.startswith("_"))]
    return {name: _page(importlib.import_module(name)) for name in names}


def _page(module):
    values = {name: getattr(module, name) for name in module.__all__ if not name.startswith("_")}
    values = {name: value for name, value in values.items() if not inspect.ismodule(value)}
    shown = {n: v for n, v in values.items() if inspect.isclass(v) or inspect.isroutine(v)}
    parts = [f"# {module.__name__}", f"```{{py:module}} {module.__name__}\n```", _text(module)]
    if others := [f"`{name}`" for name in values if name not in shown]:
        parts.append(f"The module has the constants {', '.join(others)}.")
    returned = [Step, Criterion] if module is platebook else _returned(shown.values())
    parts += [_entry(name, value, value not in returned) for name, value in shown.items()]
    if results := [kind for kind in returned if kind not in shown.values()]:
        parts += ["## Results", "Platebook makes these objects for you. You do not import them."]
        parts += [_entry(kind.__name__, kind, with_arguments=False) for kind in results]
    return "\n\n".join(parts)


def _returned(values):
    """The classes of Platebook that these functions return. Those of the engine are left out."""
    found = {}
    for function in filter(inspect.isfunction, values):
        returned = inspect.signature(function).return_annotation
        for kind in typing.get_args(returned) or [returned]:
            is_own = inspect.isclass(kind) and kind.__module__.startswith("platebook.")
            if is_own and not kind.__module__.startswith("platebook._core"):
                found[kind] = None
    return list(found)


def _entry(name, value, with_arguments=True):
    if not inspect.isclass(value):
        return _directive("function", name + _arguments(value), _text(value))
    is_made_by_users = with_arguments and not any(map(_is_private, _parameters(value)))
    body = "\n\n".join([_text(value), "" if is_made_by_users else _fields(value), *_members(value)])
    return _directive("class", name + _arguments(value) * is_made_by_users, body, fence=5)


def _fields(kind):
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    names = [f"`{field.name}`" for field in fields if not _is_private(field.name)]
    return f"Attributes: {', '.join(names)}." * bool(names)


def _members(kind):
    own = (base for base in reversed(kind.__mro__) if base.__module__.startswith("platebook"))
    for name, member in {n: m for base in own for n, m in vars(base).items()}.items():
        if _is_private(name):
            continue
        if isinstance(member, property | cached_property):
            yield _directive("property", name, _text(member))
        elif inspect.isroutine(method := getattr(kind, name)):
            role = "classmethod" if isinstance(member, classmethod | staticmethod) else "method"
            yield _directive(role, name + _arguments(method), _text(method))


def _is_private(name):
    return name.startswith("_")


def _parameters(value):
    try:
        return inspect.signature(value).parameters
    except ValueError:  # an exception without arguments of its own
        return {}


def _arguments(value):
    """Without the types, which are mostly private. The text explains a default shown as `...`."""

    def shown(parameter):
        default = parameter.default
        is_plain = default is parameter.empty or isinstance(default, str | float | int | None)
        default = default if is_plain else ...
        return parameter.replace(annotation=parameter.empty, default=default)

    parameters = [shown(one) for name, one in _parameters(value).items() if name != "self"]
    if inspect.isfunction(value) and hasattr(value, "inputs"):
        parameters.pop()  # **given, whose names are listed before it
    return str(inspect.Signature(parameters)).replace("=Ellipsis", "=...")


def _text(value):
    text = inspect.cleandoc(value.__doc__ or "").replace("<", "&lt;")

    def row(argument):
        names = ", ".join(f"`{name}`" for name in argument[1].split(", "))
        meaning = " ".join(argument[2].split())
        return f"- {names}: {meaning}\n"

    return _ARGUMENT.sub(row, text)


def _directive(kind, signature, body, fence=4):
    return f"{':' * fence}{{py:{kind}}} {signature}\n\n{body}\n{':' * fence}"
