"""A table as it was understood, in rows that need no mapping, layout or convention."""

import re
from dataclasses import dataclass

import numpy as np
import pyarrow.compute as pc

from platebook._core.errors import InputError
from platebook._core.inputs import Input, Number
from platebook._mechanics.profile_input import ProfileInput
from platebook.tables._cells import Texts, matches
from platebook.tables._columns import Column
from platebook.tables._inputs import CheckInputs
from platebook.tables._layouts.load_cases import in_unit
from platebook.tables._names import respelled
from platebook.tables._table import Table, Unknown


@dataclass(frozen=True)
class PlainRow:
    """``inputs`` are texts with their units, compression positive. Empty cells are left out.

    ``unused`` are the inputs that only other checks take.
    """

    id: str
    load_case: str
    check: str
    inputs: dict[str, str]
    carried: dict[str, str]
    unused: dict[str, str]


def plain_rows(table: Table) -> list[PlainRow]:
    """One for each row and check. Rows with one ``id`` are load cases of one panel.

    A cell that is no valid value stays as it is. What these rows could not show raises an
    InputError: a column that may be a load, a broken row, or a number that may be read in two ways.
    """
    _require_understood(table)
    layout = table.layout
    inputs = {
        name: _texts(table, column, layout.vocabulary.known[name]).to_pylist()
        for name, column in layout.inputs.items()
    }
    carried: dict[str, list[str]] = {}
    ids = [layout.roles["id"]] if {"id", "panel", "load_case"} <= layout.roles.keys() else []
    for column in (*ids, *layout.carried):
        header = column.header
        while header in carried:
            header += " (again)"
        carried[header] = column.cells.to_pylist()
    cases = layout.roles.get("load_case") or (
        layout.roles.get("id") if "panel" in layout.roles else None
    )
    case_names = cases.cells.to_pylist() if cases else [""] * len(table)
    rows = []
    for row, panel in enumerate(table.panels.to_pylist()):
        given = {name: texts[row] for name, texts in inputs.items() if texts[row]}
        foreign = {name: texts[row] for name, texts in carried.items() if texts[row]}
        for check in table.choices[table.chosen[row]]:
            own = {
                n: t for n, t in given.items() if isinstance(check, Unknown) or n in check.inputs
            }
            others = {name: text for name, text in given.items() if name not in own}
            rows.append(PlainRow(panel, case_names[row], check.name, own, foreign, others))
    return rows


def _require_understood(table: Table) -> None:
    cells = table.cells

    def refuse(position: int, problem: str) -> InputError:
        return InputError(cells.name, f"{cells.axis} {cells.labels[position]}, {problem}")

    for position in np.flatnonzero(cells.labels.isin(list(cells.faults))).tolist():
        raise refuse(position, cells.faults[cells.labels[position]])
    for code, checks in enumerate(table.choices):
        rows = np.flatnonzero(table.chosen == code)
        for check in (check for check in checks if not isinstance(check, Unknown)):
            for bad, problem in CheckInputs(table, check).unread(rows):
                if bad.any():
                    raise refuse(rows[np.argmax(bad)], problem)
    for name, column in table.layout.inputs.items():
        if isinstance(table.layout.vocabulary.used.get(name), Number):
            spelled = table.spelled(column)
            decimal = {".": 1, ",": 2}.get(table.marks.decimal)
            for row in np.flatnonzero(
                (spelled.doubtful & (spelled.marks != decimal))[spelled.codes]
            ):
                problem = "may have decimals or thousands. State the decimal mark (--decimal)."
                raise refuse(int(row), f"column {name}: {column.cells[row].as_py()!r} {problem}")


def _texts(table: Table, column: Column, item: Input) -> Texts:
    texts = column.cells
    if isinstance(item, ProfileInput) and column.unit.lower() not in ("", "mm"):
        ends_bare = matches(texts, r"\d$")
        return pc.if_else(ends_bare, pc.binary_join_element_wise(texts, column.unit, " "), texts)
    if not isinstance(item, Number):
        return pc.replace_substring_regex(texts, r"^(\d+)[.,]0*$", r"\1")
    spelled = table.spelled(column)
    if table.marks.decimal == ",":
        plain = matches(texts, r"^[^.]*$")
        grouped = pc.replace_substring_regex(texts, r"\.(\d{3}[.,])", r"\1")
        texts = pc.if_else(plain, texts, grouped)
        texts = pc.replace_substring_regex(texts, r"(\d),(\d)", r"\1.\2")
    if table.sign(item) < 0:
        numbers, units = spelled.numbers.to_pylist(), spelled.units.to_pylist()
        turned = [
            f"{_turned(n)} {u}".strip() if n else "" for n, u in zip(numbers, units, strict=True)
        ]
        found = np.array(turned, object)[spelled.codes]
        texts = pc.if_else(found != "", found.tolist(), texts)
    return in_unit(texts, respelled(column.unit))


def _turned(number: str) -> str:
    size = number.lstrip("+-").replace(",", ".")
    return size if number.startswith("-") or not re.search("[1-9]", size) else f"-{size}"
