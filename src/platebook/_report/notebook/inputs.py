"""The inputs of a notebook: the cell to edit, and the cell that checks and converts them."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.inputs import Number, SameAs
from platebook._core.kinds import LENGTH, Kind, UnitSystem, factor
from platebook._core.words import words_of
from platebook._mechanics.grades import find_grade
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.profiles import (
    BULB_HEIGHTS,
    PROPORTIONS,
    Bulb,
    CorrodedBulb,
    Profile,
    dimensions_of,
    thickest_part,
    title_of,
)
from platebook._mechanics.strength_input import SteelStrength
from platebook._report.notebook.names import Names
from platebook._report.notebook.source import comment, number_source


class Inputs:
    def __init__(self, calc: Calculation, names: Names, units: UnitSystem) -> None:
        self._calc, self._names, self._units = calc, names, units
        self._declared, self._given = check_of(calc).inputs, inputs_of(calc)
        self._numbers = [
            (self._declared[key], part, names(part.symbol), float(number))
            for key, value in self._given.items()
            if value is not None
            for part, number in self._declared[key].numbers(value)
        ]

    @property
    def saved(self) -> dict[str, float]:
        return {name: number for _, _, name, number in self._numbers}

    @property
    def symbols(self) -> set[str]:
        return {part.symbol for _, part, _, _ in self._numbers}

    def fixed(self) -> Iterator[tuple[str, str]]:
        """The meaning and the value of each input that is no number here."""
        for key, value in self._given.items():
            item = self._declared[key]
            if isinstance(value, Profile):
                yield item.meaning, title_of(value)
            elif value is None:
                yield item.meaning, f"not given ({item.default})"
            elif not isinstance(item, Number):
                yield item.meaning, ("no", "yes")[value] if isinstance(value, bool) else str(value)

    def cell(self) -> str:
        """An input that follows others stands after them."""
        own: list[str] = []
        following: list[str] = []
        for item, part, name, number in self._numbers:
            meaning = part.meaning if item is part else f"{item.meaning}: {part.meaning.lower()}"
            source, words = self._follows(part) if item is part else ("", "")
            line = f"{name} = {source or self._literal(number, part.kind)}"
            (following if source else own).append(f"{line}  # {comment(meaning + words)}")
        return "\n".join(["%%render params", "# Inputs of the check", *own, *following])

    def reading(self) -> str:
        units = packed({name: self._unit(part.kind) for _, part, name, _ in self._numbers})
        return f"read_inputs(\n    units={units},\n    valid={packed([*self._ranges()])},\n)"

    def _unit(self, kind: Kind) -> str:
        return re.sub(r"\bin\b", "inch", kind.shown_unit(self._units))

    def _follows(self, item: Number) -> tuple[str, str]:
        """Python for an input that is a copy or a grade, and the words to add to its meaning."""
        value = self._given[item.name]
        if isinstance(item.default, SameAs) and item.name in self._calc.defaults:
            other = self._declared.get(item.default.name)
            if isinstance(other, Number) and self._given[other.name] == value:
                return self._names(other.symbol), ""
        if not (words := words_of(value)):
            return "", ""
        grade = find_grade(item.name, words.text) if isinstance(item, SteelStrength) else None
        if not (grade and words.at and words.at.keys() <= self._given.keys()):
            return "", f", given as {words.text}"
        parts = ", ".join(self._thicknesses(words.at))
        return f"grade({parts}, mm={grade.up_to}, MPa={grade.strengths})", f", {words.text}"

    def _thicknesses(self, at: Mapping[str, Any]) -> Iterator[str]:
        """A grade goes by the thickness before corrosion."""
        for key, gross in at.items():
            item, value = self._declared[key], self._given[key]
            if isinstance(item, ProfileInput):
                thin = ("t_w",) if isinstance(value, CorrodedBulb) else ("t_w", "t_f")
                symbols = [item.symbol(size) for size in dimensions_of(value) if size in thin]
                lost = float(gross - thickest_part(value))
            else:
                symbols, lost = [getattr(item, "symbol", key)], float(gross - value)
            more = f" + {self._literal(round(lost, 9), LENGTH)}" if round(lost, 9) else ""
            yield from (self._names(symbol) + more for symbol in symbols)

    def _literal(self, number: float, kind: Kind) -> str:
        """With the fewest figures that give the number back."""
        if not (unit := self._unit(kind)):
            return number_source(number)
        scale = factor(unit, kind.unit)
        rounded = (float(f"{number / scale:.{figures}g}") for figures in range(1, 18))
        shown = next((x for x in rounded if x * scale == number), number / scale)
        unit = unit.replace("*", " * ").replace("/", " / ")
        unit = re.sub("[A-Za-z]+", r"ureg.\g<0>", unit).replace("^", "**")
        return f"{number_source(shown)} * {unit}"

    def _ranges(self) -> Iterator[str]:
        for _, part, name, _ in self._numbers:
            for sign, limit in ((">", part.above), (">=", part.at_least), ("<=", part.at_most)):
                if limit is not None:
                    yield f"{name} {sign} {number_source(limit)}"
            if part.whole:
                yield f"{name} % 1 == 0"
        for key, value in self._given.items():
            if isinstance(item := self._declared[key], ProfileInput) and value is not None:
                size = {own: self._names(item.symbol(own)) for own in dimensions_of(value)}
                yield from (f"{name} > 0" for name in size.values())
                yield from (f"{size[a]} >= {size[b]}" for a, b in PROPORTIONS if a in size)
                if isinstance(value, Bulb):
                    yield f"{BULB_HEIGHTS[0]} <= {size['h']} <= {BULB_HEIGHTS[1]}"


def packed(entries: Any) -> str:
    """A list or a dict with several entries to a line."""
    is_dict = isinstance(entries, dict)
    texts = [f"{k!r}: {v!r}" for k, v in entries.items()] if is_dict else map(repr, entries)
    lines = [""]
    for text in texts:
        lines += [""] * (len(lines[-1]) + len(text) > 88 and bool(lines[-1]))
        lines[-1] += f" {text},"
    body = "".join(f"\n       {line}" for line in lines)
    return f"{{{body}\n    }}" if is_dict else f"[{body}\n    ]"
