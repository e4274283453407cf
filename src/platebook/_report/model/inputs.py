"""The inputs of a case: as a table, as running text, and one value at a time."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from platebook._core.calculation import Allowance, Calculation, allowances_of, check_of, inputs_of
from platebook._core.check import Check
from platebook._core.inputs import Input, Number
from platebook._core.kinds import LENGTH, Kind, UnitSystem
from platebook._core.words import words_of
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.profile_names import catalogue_name
from platebook._mechanics.profiles import DIMENSIONS, Profile, sizes_of, title_of
from platebook._notation.numbers import quantity_text, rounded
from platebook._report.model.anchors import anchor_prefix
from platebook._report.model.blocks import (
    Block,
    Paragraph,
    Span,
    Table,
    TableRow,
    Text,
    plain,
    words_in,
)
from platebook._report.model.prose import prose, symbol_spans

_TYPED_FIGURES, _CONVERTED_FIGURES = 7, 5


@dataclass(frozen=True)
class Stated:
    """An input in words. A dimension of a profile has no name of its own."""

    meaning: str
    name: str
    symbol: str
    value: str
    default: bool = False

    @property
    def label(self) -> Text:
        return symbol_spans(self.symbol) if self.symbol else prose(self.meaning, None)


def stated(item: Input, value: Any, units: UnitSystem, default: bool = False) -> Stated:
    shown = str(value)
    if value is None:
        shown = "not given"
    elif isinstance(item, Number):
        shown = input_text(float(value), item.kind, units).replace("-", "−")
        shown += f" ({item.explained(words, units)})" if (words := words_of(value)) else ""
    elif isinstance(value, bool):
        shown = "yes" if value else "no"
    elif isinstance(value, Profile):
        shown = f"{value} (mm), {catalogue_name(value) or title_of(value)}"
    symbol = item.symbol if isinstance(item, Number) else ""
    return Stated(item.meaning, item.name, symbol, shown, default)


def inputs(
    calc: Calculation, units: UnitSystem, prefix: str = "", without: Collection[str] = ()
) -> Table:
    """Those that have a value. ``without`` names options that the report states elsewhere."""
    shown = (given for given in _inputs(calc, units) if given.symbol or given.name not in without)
    return table_of(shown, prefix or anchor_prefix(calc))


def table_of(several: Iterable[Stated], prefix: str = "") -> Table:
    rows = []
    for given in several:
        cells = (
            prose(given.meaning if given.name else f"\N{EM SPACE}{given.meaning}", None),
            symbol_spans(given.symbol) if given.symbol else (),
            (Span(given.value), Span(" (default)", "quiet"))[: 1 + given.default],
        )
        rows.append(TableRow(cells, prefix and given.symbol and prefix + given.symbol))
    longest = [max((len(words_in(r.cells[i])) for r in rows), default=0) for i in range(3)]
    letters = min(longest[0] + 1, 32), 8.5, max(min(longest[2], 20), 12)
    shares = tuple(round(count / sum(letters), 3) for count in letters)
    return Table(("Input", "Symbol", "Value"), shares, tuple(rows), "narrow")


def corrosion(calc: Calculation, units: UnitSystem) -> list[Block]:
    return gross_and_net(check_of(calc), inputs_of(calc), allowances_of(calc), units)


def gross_and_net(
    check: Check, net: Mapping[str, Any], allowances: Sequence[Allowance], units: UnitSystem
) -> list[Block]:
    """The sizes that lost a corrosion allowance, and the stresses that rose with it."""
    rows = []
    for one in allowances:
        item = check.inputs[one.name]
        before, after = (stated(item, value, units).value for value in (one.gross, net[one.name]))
        loss = "the same force" if one.loss is None else input_text(one.loss, LENGTH, units)
        loss += " off each thickness" * isinstance(one.gross, Profile)
        if before != after:
            rows.append(TableRow((prose(item.meaning, None), *map(plain, (before, loss, after)))))
    head = ("Corrosion", "Gross", "Allowance", "Net, as checked")
    return [Table(head, (0.22, 0.28, 0.22, 0.28), tuple(rows))] if rows else []


def inputs_in_brief(calc: Calculation, units: UnitSystem) -> list[Block]:
    """First those given, then the defaults."""
    named = [given for given in _inputs(calc, units) if given.name]
    return [
        Paragraph((Span(label, "bold"), *spans))
        for label, default in (("Given: ", False), ("Defaults: ", True))
        if (spans := running_text(given for given in named if given.default == default))
    ]


def running_text(several: Iterable[Stated]) -> Text:
    spans: list[Span] = []
    for given in several:
        value = f" = {given.value}".replace(" ", "\N{NO-BREAK SPACE}")
        spans += [Span("; "), *given.label, *plain(value if given.symbol else f": {given.value}")]
    return tuple(spans[1:])


def input_text(value: float, kind: Kind, units: UnitSystem) -> str:
    """A number keeps the figures it was typed with, unless it is converted to other units."""
    shown = kind.shown(value, units)
    typed = math.isclose(rounded(shown, _TYPED_FIGURES), shown, rel_tol=1e-12)
    return quantity_text(value, kind, units, _TYPED_FIGURES if typed else _CONVERTED_FIGURES)


def _inputs(calc: Calculation, units: UnitSystem) -> Iterator[Stated]:
    for name, value in inputs_of(calc).items():
        item = check_of(calc).inputs[name]
        if value is None:
            continue
        yield stated(item, value, units, name in calc.defaults)
        if isinstance(item, ProfileInput):
            for key, size in sizes_of(value).items():
                shown = input_text(float(size), LENGTH, units)
                yield Stated(DIMENSIONS[key], "", item.symbol(key), shown)
