"""Warnings about how a case was given, which its numbers alone do not show.

Working a check again does not give them, so they are carried along, and are known by their wording.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

import pint

from platebook._core.quantities import WEIGHTS
from platebook.units import ureg

GUESSED = "Platebook had to guess"
_CAUTION = re.compile(rf'.+ is given in "\w+", which is read as |{GUESSED} ')

# By pint's names: the units that mean the same to every engineer, and their usual prefixes.
_PREFIXES = {
    "meter": "micro milli centi deci kilo",
    "newton": "deca kilo mega giga",
    "pascal": "hecto kilo mega giga",
    "bar": "milli",
    "gram": "kilo",
    "force_gram": "kilo mega",
    "force_pound": "kilo",
    "joule": "kilo mega",
    "pound_force_per_square_inch": "kilo mega",
    "psf": "kilo",
    "radian": "milli",
}
_WITHOUT_PREFIX = """
    inch foot yard thou square_inch square_foot cubic_inch cubic_foot cubic_centimeter
    kip kip_per_square_inch force_kilogram foot_pound standard_atmosphere technical_atmosphere
    force_metric_ton force_long_ton UK_force_ton US_force_ton metric_ton long_ton UK_ton US_ton
    pound slug second standard_gravity degree percent
"""
_PLAIN = {*_PREFIXES, *_WITHOUT_PREFIX.split()} | {
    prefix + unit for unit, prefixes in _PREFIXES.items() for prefix in prefixes.split()
}
_TONS = "If you mean another ton, write {} for the metric ton or {} for the long ton."
_READINGS = {
    "force_ton": "the short ton of 2000 lbf (8.896 kN). " + _TONS.format("tf", "long_ton_force"),
    "ton": "the short ton of 2000 lb (907.2 kg). " + _TONS.format("tonne", "long_ton"),
}


def cautions_among(warnings: Iterable[str]) -> tuple[str, ...]:
    return tuple(filter(_CAUTION.match, warnings))


def is_plain(given: object) -> bool:
    """Whether it is a quantity whose units leave no doubt."""
    return isinstance(given, pint.Quantity) and _PLAIN.issuperset(dict(given.unit_items()))


def unit_cautions(given: Mapping[str, object]) -> tuple[str, ...]:
    """Of numbers as given, by their meanings: those whose unit may not be the one meant."""
    found = (
        f'{meaning} is given in "{word}", which is read as {reading}'
        for meaning, value in given.items()
        for word in _unit_words(value)
        if (reading := _reading(word))
    )
    return tuple(dict.fromkeys(found))


def _unit_words(given: object) -> Iterator[str]:
    if isinstance(given, str):
        yield from re.findall(r"[A-Za-zµμ_]+", re.sub(r"[\d.][eE][+\-−]?\d", "", given))
    elif isinstance(given, pint.Quantity):
        yield from (name for name, _ in given.unit_items())
    elif isinstance(given, list | tuple):
        for part in given:
            yield from _unit_words(part)


@lru_cache(maxsize=1024)
def _reading(word: str) -> str:
    """Empty for a unit that leaves no doubt."""
    # pint takes Nm for a yarn count, and Platebook does not.
    if "short_ton" in word or word in WEIGHTS or word == "tfm" or word.endswith(("Nm", "Nmm")):
        return ""
    for prefix, unit, _ in ureg.parse_unit_name(word)[:1]:
        if prefix + unit in _PLAIN:
            return ""
        if unit in _READINGS:
            return (f"{prefix} times " if prefix else "") + _READINGS[unit]
        if "H2O" in unit or unit == "water":
            return "a head of fresh water. Sea water is 2.5 % heavier."
        spelled = f"{prefix} {unit}".strip().replace("_", " ")
        return f'"{spelled}". That is unusual for a structure. Check the unit.'
    return ""
