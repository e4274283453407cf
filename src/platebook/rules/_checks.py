"""A user's own check, and the inputs that it declares."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import wraps
from traceback import walk_tb
from typing import Any, get_args

from platebook._core import inputs, slips
from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._core.inputs import REQUIRED, Input, Role
from platebook._core.kinds import LENGTH, Kind
from platebook._core.quantities import read_quantity
from platebook._core.sheet import Sheet
from platebook._core.steps import rating_of
from platebook._mechanics.profile_input import ProfileInput
from platebook._register import OWN_CHECKS
from platebook.rules._standard import Standard, require_symbol

_GROUP = "Inputs"
_TAKEN = {"id": "tables", "check": "tables", "title": "forms", "units": "forms"}
_MAIN_SIZE = re.compile(r"(?i)\b(span|spacing|length|width|breadth|depth|height)\b")
_DETAIL = re.compile(r"(?i)weld|leg|throat|gap|pit|dent|crack|notch|groove|toler|deflect|corro")


def Number(
    name: str,
    meaning: str,
    kind: Any,
    *,
    default: object = REQUIRED,
    above: object = None,
    at_least: object = None,
    at_most: object = None,
    group: str = _GROUP,
    role: Role | None = None,
    known_as: Sequence[str] = (),
    compression: bool | None = None,
) -> Input:
    """A number of a ``kind`` such as Length. The default and the limits carry their units.

    ``role`` is "load", "thickness", "strength", "choice" or "other". A design aid warns if it has
    to guess it. ``known_as`` are other names for its column in a table. ``compression`` says that
    it is a load with compression positive; left out, that holds for sigma..., N and P.
    """
    found = next((extra for extra in get_args(kind) if isinstance(extra, Kind)), None)
    if found is None:
        raise InputError(name, f"{kind!r} is not a kind, such as Length, Stress or Ratio.")
    limits: dict[str, Any] = {
        key: float(read_quantity(name, limit, found))
        for key, limit in (("above", above), ("at_least", at_least), ("at_most", at_most))
        if limit is not None
    }
    item = inputs.Number(name, meaning, found, group=group, guessed=role is None, **limits)
    role = _guessed_role(item) if role is None else _one_of(name, role, get_args(Role))
    if role == "thickness" and found is not LENGTH:
        raise InputError(name, f"a thickness is a Length, and this is a {found.name}.")
    if compression is None:
        compression = role == "load" and bool(re.match(r"sigma|[NP](_|$)", name))
    item = replace(item, role=role, known_as=_names(name, known_as), compression=compression)
    item = replace(item, usual=_usual_length(item))
    if default is REQUIRED:
        return item
    text = f"{float(item.read(default)):.15g} {found.unit}".strip()
    return replace(item, default=default if isinstance(default, str) else text)


def Choice(
    name: str,
    meaning: str,
    options: Sequence[str],
    *,
    default: str,
    group: str = _GROUP,
    role: Role = "choice",
    known_as: Sequence[str] = (),
) -> Input:
    """An input that is one of several words.

    If the case passes only with the chosen word, the verdict says so, unless the role is "other".
    """
    if isinstance(options, str):
        raise InputError(name, 'give the options as a list, such as ["deck", "side"].')
    role = _one_of(name, role, ("choice", "other"))
    item = inputs.Choice(name, meaning, tuple(map(str, options)), group=group, role=role)
    return replace(item, default=item.read(default), known_as=_names(name, known_as))


def Flag(
    name: str,
    meaning: str,
    *,
    default: bool,
    group: str = _GROUP,
    role: Role = "choice",
    known_as: Sequence[str] = (),
) -> Input:
    """An input that is yes or no. ``role`` is as for a Choice."""
    item = inputs.Flag(name, meaning, group=group, role=_one_of(name, role, ("choice", "other")))
    return replace(
        item, default="yes" if item.read(default) else "no", known_as=_names(name, known_as)
    )


def Profile(
    name: str,
    meaning: str,
    *,
    group: str = _GROUP,
    role: Role = "thickness",
    known_as: Sequence[str] = (),
) -> Input:
    """A stiffener profile. Its dimensions go by h_w (h for a bulb), t_w, b_f and t_f.

    With the role "other", no corrosion allowance comes off it.
    """
    return ProfileInput(
        name,
        meaning,
        group=group,
        role=_one_of(name, role, ("thickness", "other")),
        known_as=_names(name, known_as),
    )


def _names(name: str, known_as: Sequence[str]) -> tuple[str, ...]:
    if not isinstance(known_as, list | tuple) or not all(isinstance(n, str) for n in known_as):
        raise InputError(name, 'give known_as as a list of names, such as ["span", "length"].')
    return tuple(known_as)


def _one_of(name: str, role: Role, allowed: tuple[Role, ...]) -> Role:
    if not isinstance(role, str) or role not in allowed:
        problem = f"{role!r} is not a role of this input. Choose from {', '.join(allowed)}."
        raise InputError(name, problem)
    return role


def _guessed_role(item: inputs.Number) -> Role:
    if item.kind is LENGTH and item.name.partition("_")[0] == "t":
        return "thickness"
    # Strengths and moduli share the units of loads, but cannot be 0 or are material data.
    is_load = item.kind.holds_force and item.above is None and item.group != "Material"
    return "load" if is_load else "other"


def _usual_length(item: inputs.Number) -> slips.Range | None:
    """A rule may have lengths of any size, such as a weld's, and only their meaning tells."""
    if item.kind is not LENGTH or item.role in ("load", "thickness"):
        return None
    if _MAIN_SIZE.search(item.meaning) and not _DETAIL.search(item.meaning):
        return slips.SPAN if "span" in item.meaning.lower() else slips.WIDTH
    return None if item.above is None else slips.DETAIL


def check(standard: Standard, *declared: Input) -> Callable[[Callable[[Any], None]], Check]:
    """Make ``check_<thing>(sheet)`` a check, which tables and verify know as "<key>.<thing>".

    The first line of its docstring is its title. It replaces an earlier check of that name.
    """
    if not isinstance(standard, Standard) or not all(isinstance(i, Input) for i in declared):
        raise TypeError("write @check(your Standard, then each input: Number(...), Choice(...))")
    names = [item.name for item in declared]
    for name in names:
        require_symbol(name)
        if name in _TAKEN:
            raise InputError(name, f"{_TAKEN[name]} use this name. Choose another.")
        if names.count(name) > 1:
            raise InputError(name, "this input is declared twice.")
    if sum(isinstance(item, ProfileInput) for item in declared) > 1:
        raise TypeError("a check takes one Profile, as two would share their symbols")

    def register(function: Callable[[Any], None]) -> Check:
        if not (function.__doc__ or "").strip():
            raise TypeError(f"{function.__name__}: a check needs a docstring, for its title")
        made = Check(standard, declared, _guarded(function))
        OWN_CHECKS[made.name.lower()] = made
        return made

    return register


def _guarded(function: Callable[[Sheet], None]) -> Callable[[Sheet], None]:
    @wraps(function)
    def work(sheet: Sheet) -> None:
        try:
            function(sheet)
        except KeyError as error:
            if not _raised_by_sheet(error):
                raise
            problem = (
                f"{function.__name__} uses it, but it is neither an input nor an earlier step."
            )
            raise InputError(str(error.args[0]), problem) from None
        sheet.only_notes(screen_criteria)

    def screen_criteria(sheet: Sheet) -> None:
        if not sheet.criteria and not sheet.refusals:
            problem = "no criterion applies, so there is no verdict. Call sheet.criterion."
            raise InputError(function.__name__, problem)
        # A resistance that has turned negative would otherwise pass without a word.
        for criterion in sheet.criteria:
            text = f"{criterion.title} ({criterion.equation}) is negative, and so counts as met."
            sheet.warn(
                f"{text} See that no resistance is used up.", rating_of(criterion).utilisation < 0
            )

    return work


def _raised_by_sheet(error: KeyError) -> bool:
    modules = (frame.f_globals.get("__name__") for frame, _ in walk_tb(error.__traceback__))
    return Sheet.__module__ in modules
