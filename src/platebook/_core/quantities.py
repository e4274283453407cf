"""Reading what users give (quantities, text, lists) into floats in N, mm and MPa.

pint never sees a number as text: it reads "12,5 mm" as 125 mm and "210 000 MPa" as zero.
"""

import math
import re
import reprlib
from contextlib import suppress
from functools import lru_cache
from typing import Any, cast

import numpy as np
import pint
from pint.util import UnitsContainer

from platebook._core.errors import InputError
from platebook._core.kinds import ANGLE, RATIO, Floats, Kind, Mask, factor
from platebook._core.numerals import read_numeral, refuse_long
from platebook.units import ureg

_UNIT_FACTOR = re.compile(r"([A-Za-zµμ_]+)(?:\^?(-?[1-4]))?")
_SIGNS = str.maketrans({"−": "-", "²": "2", "³": "3", "⁴": "4", "·": "*", "⋅": "*", "°": "deg"})

# pint reads Nm as a yarn count, and does not know the others.
_MOMENTS = {"Nm": "N*m", "Nmm": "N*mm", "kNm": "kN*m", "MNm": "MN*m", "tfm": "tf*m"}
# Masses that stand for their weight. "ton" and "mt" are not among them: each has two meanings.
WEIGHTS = {
    **dict.fromkeys(("t", "T", "te", "Te", "tonne", "tonnes", "metric_ton"), "tf"),
    **dict.fromkeys(("kg", "kilogram"), "kgf"),
    **dict.fromkeys(("lb", "lbs", "pound"), "lbf"),
    "tm": "tfm",
}
_WORD = re.compile("[A-Za-z_]+")
_ANGLE_UNITS = ("deg", "degree", "degrees", "rad", "radian", "radians")
# Real units, a slip of the shift key away from those meant and a billion times off.
_LOOK_ALIKES = {"mPa": "MPa", "Mm": "mm", "mN": "MN"}
_REAL = (float, int, np.float64)
_UNKNOWN_UNIT = (pint.PintError, ValueError, TypeError, ArithmeticError, AssertionError)


def read_quantity(name: str, given: object, kind: Kind) -> Floats:
    """The finite value of input ``name`` in the kind's own unit, as a read-only array."""
    values = np.array(_magnitude(name, given, kind), dtype=float)
    if values.size == 0:
        raise InputError(name, "the array is empty. Give at least one value.")
    refuse_values(name, values, kind, ~np.isfinite(values), "is not a finite number.")
    values.setflags(write=False)
    return values


def one_quantity(given: object, kind: Kind) -> float:
    """The usual input, at once: one number with a unit of this kind. NaN for all else."""
    if isinstance(given, pint.Quantity) and type(given.magnitude) in _REAL and kind is not ANGLE:
        quantity: Any = type(given)
        try:
            return float(given.magnitude) * _scale(quantity, (*given.unit_items(),), kind.unit)
        except (pint.PintError, OverflowError):
            pass
    return math.nan


def as_quantity(values: Floats, kind: Kind) -> Any:
    return ureg.Quantity(plain(values), _parsed(kind.unit))


def any_of(mask: Any) -> bool:
    """``np.any``, which takes thirty times as long for one case."""
    return bool(mask.any() if mask.ndim else mask)


def plain(values: Any) -> Any:
    """One case as a Python float, bool or str; many cases as they are."""
    if type(values) is np.float64:
        return float(values)
    array = np.asarray(values)
    return values if array.ndim else array.item()


def first_index(mask: Mask) -> tuple[int, ...]:
    return tuple(int(i) for i in np.unravel_index(np.argmax(mask), np.shape(mask)))


def refuse_values(name: str, values: Floats, kind: Kind, bad: Mask, problem: str) -> None:
    """Raise for the first of ``values`` that is ``bad``."""
    if not any_of(np.asarray(bad)):
        return
    index = first_index(bad)
    value = float(np.broadcast_to(values, np.shape(bad))[index])
    raise InputError(name, f"{described(value, kind)}{place_text(index)} {problem}")


def place_text(index: tuple[int, ...]) -> str:
    return f" (at index {', '.join(map(str, index))})" if index else ""


def described(value: float, kind: Kind) -> str:
    return f"{kind.shown(value, 'SI'):g} {kind.si}".strip()


@lru_cache(maxsize=1024)
def unit_factor(name: str, unit: str, kind: Kind) -> float:
    """What to multiply a number in ``unit`` by to get the kind's own unit."""
    refuse_long(name, unit, "a unit")
    unit = unit.translate(_SIGNS)
    if kind is RATIO or (kind is ANGLE and unit not in _ANGLE_UNITS):
        raise InputError(name, f"{unit!r} is the wrong unit. {_wanted(kind)}")
    try:
        scale = factor(_pint_unit(name, as_weight(unit, kind)), kind.unit)
    except pint.DimensionalityError:
        tons = re.search(r"(?i)\b(tons?|mt)\b", unit) and kind.holds_force
        advice = "Write t for the metric tonne." if tons else _wanted(kind)
        raise InputError(name, f"{unit!r} is the wrong unit. {advice}") from None
    except InputError:
        raise
    except _UNKNOWN_UNIT:
        raise InputError(name, f"{unit!r} is not a known unit. {_wanted(kind)}") from None
    return scale


@lru_cache(maxsize=1024)
def as_weight(unit: str, kind: Kind) -> str:
    """The unit with each mass as its weight under standard gravity, if the kind needs that."""
    weight = _WORD.sub(lambda word: WEIGHTS.get(word[0], word[0]), unit)
    with suppress(*_UNKNOWN_UNIT):
        if weight != unit and ureg.Unit(_pint_unit("", weight)).is_compatible_with(kind.unit):
            return weight
    return unit


def typed_text(given: object, kind: Kind) -> Any:
    """A sum, a fraction or a mass as it was given, an array of masses as a list; else empty."""
    if isinstance(given, pint.Quantity):
        # A mass has no time among its dimensions, and a force has.
        is_mass = kind.holds_force and "[time]" not in given.dimensionality
        unit = f"{given.units:~C}".replace("**", "^") if is_mass else ""
        return np.char.mod(f"%.15g {unit}", given.magnitude).tolist() if is_mass else ""
    if not isinstance(given, str):
        return ""
    return given.strip() if read_numeral("", given).worked or is_mass_text(given, kind) else ""


def is_mass_text(text: str, kind: Kind) -> bool:
    unit = read_numeral("", text).unit.translate(_SIGNS)
    return as_weight(unit, kind) != unit


def _unit_of(given: Any) -> str:
    """Of a pint quantity, as text."""
    return "*".join(f"{unit}^{power:g}".removesuffix("^1") for unit, power in given.unit_items())


def _magnitude(name: str, given: Any, kind: Kind) -> Any:
    if isinstance(given, str):
        number, unit, *_ = read_numeral(name, given)
        return number * unit_factor(name, unit, kind) if unit else _bare(name, number, kind)
    if isinstance(given, pint.Quantity):
        return _converted(name, given, kind)
    if isinstance(given, list | tuple):
        parts = [_magnitude(name, part, kind) for part in given]
        if len({np.shape(part) for part in parts}) > 1:
            raise InputError(name, "the rows of the list differ in length.")
        return parts
    return _bare(name, given, kind)


def _converted(name: str, given: Any, kind: Kind) -> Floats:
    if kind is ANGLE and str(given.units) in ("", "dimensionless"):
        return _bare(name, given.m_as(""), kind)
    try:
        quantity: Any = type(given)
        scale = _scale(quantity, tuple(given.unit_items()), kind.unit)
    except pint.PintError:
        if as_weight(unit := _unit_of(given), kind) == unit:
            raise InputError(name, f"{_brief(given)} has the wrong unit. {_wanted(kind)}") from None
        scale = unit_factor(name, unit, kind)
    return _real(name, given.magnitude, kind) * scale


@lru_cache(maxsize=1024)
def _scale(quantity: Any, powers: tuple[tuple[str, float], ...], unit: str) -> float:
    """``quantity`` is the class of the user's own registry."""
    return float(f"{quantity(1.0, UnitsContainer(dict(powers))).m_as(unit):.15g}")


@lru_cache(maxsize=1024)
def _parsed(unit: str) -> Any:
    return ureg.Unit(unit)


def _bare(name: str, given: object, kind: Kind) -> Floats:
    values = _real(name, given, kind)
    if kind is not RATIO and any_of(np.isfinite(values) & (values != 0)):
        raise InputError(name, f"{_brief(given)} has no unit. {_wanted(kind)}")
    return values


def _real(name: str, given: object, kind: Kind) -> Floats:
    if isinstance(given, float):
        return cast(Floats, np.float64(given))
    values = np.asarray(given)
    if values.dtype.kind not in "iuf" or np.ma.is_masked(given):
        raise InputError(name, f"{_brief(given)} is not a number. {_wanted(kind)}")
    return values.astype(float)


def _pint_unit(name: str, text: str) -> str:
    """Rewrite unit text such as N/mm2 or kNm for pint, and let nothing else through."""
    spelled = ""
    for part in re.split(r"\s*([*/])\s*|\s+", text.translate(_SIGNS).replace("**", "^").strip()):
        if part in (None, "*", "/"):
            spelled += part or "*"
        elif match := _UNIT_FACTOR.fullmatch(part):
            if match[1] in _LOOK_ALIKES:
                meant = _LOOK_ALIKES[match[1]]
                raise InputError(name, f"{match[1]!r} is not {meant}. Mind the capital letters.")
            unit = _MOMENTS.get(match[1], match[1])
            # pint would take "pi", "dB" or "dozen" as a factor.
            if text not in _ANGLE_UNITS and not ureg.Unit(unit).dimensionality:
                raise pint.UndefinedUnitError(text)
            spelled += f"({unit})**{match[2] or 1}"
        else:
            raise pint.UndefinedUnitError(text)
    return spelled


def _wanted(kind: Kind) -> str:
    if kind is RATIO:
        return "Give a pure number."
    units = " or ".join(dict.fromkeys((kind.si, kind.us)))
    return f"Give the {kind.name} with a unit such as {units}."


def _brief(given: object) -> str:
    if isinstance(given, pint.Quantity):
        return f"{_brief(given.magnitude)} {given.units:~P}".strip()
    return f"{given:g}" if isinstance(given, float) else reprlib.repr(given)
