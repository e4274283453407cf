"""A table's columns, each with its first cells and a drop-down that says what it holds."""

from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import Any

import ipywidgets as widgets

from platebook.tables._preview import ColumnPreview
from platebook.workbook._parts import Kit, styled

CARRY = "(carry)"
_LONGEST_CELL = 24
_HEADING = "<b>Column, and its first cells</b><b>Is read as</b><b>Unit</b>"


class ColumnList:
    """``on_choice`` gets a column's key, and its target, CARRY, or nothing to undo the choice."""

    def __init__(self, on_choice: Callable[[str, str], None]) -> None:
        self._on_choice, self._kit = on_choice, Kit()
        self._heading = styled(widgets.HTML(_HEADING), "pb-column-heading")
        self._columns: Sequence[ColumnPreview] = ()
        self._is_filling = False
        self.rows: list[Any] = []
        self.widget = styled(widgets.VBox(), "pb-column-list")

    def show(self, columns: Sequence[ColumnPreview], targets: Mapping[str, str]) -> None:
        self._columns, self._is_filling = columns, True
        self.rows += map(self._row, range(len(self.rows), len(columns)))
        options = [("Not read", ""), ("No input: carry it through", CARRY)]
        options += [(f"{meaning} ({name})", name) for name, meaning in targets.items()]
        for column, row in zip(columns, self.rows, strict=False):
            text, choice, unit = row.children
            cells = " · ".join(cell[:_LONGEST_CELL] for cell in column.cells)
            refused = ' <b class="pb-invalid">Say what it is</b>' * column.is_refused
            text.value = f"<b>{escape(column.header)}</b>{refused} <span>{escape(cells)}</span>"
            choice.options = options
            name = column.name if column.name in targets else ""
            choice.value = CARRY if column.is_declared_foreign else name
            unit.value = column.unit
        self.widget.children = (self._heading, *self.rows[: len(columns)]) if columns else ()
        self._is_filling = False

    def _row(self, place: int) -> Any:
        make = self._kit.make
        choice = make(widgets.Dropdown, "pb-column-choice")
        unit = make(widgets.Text, "pb-column-unit", continuous_update=False)

        def take(_change: Any) -> None:
            if not self._is_filling:
                column, target = self._columns[place], choice.value
                if target not in ("", CARRY):
                    target += f" [{unit.value}]" * bool(unit.value.strip())
                    target += f" @ {column.case}" * bool(column.case)
                self._on_choice(column.key, target)

        choice.observe(take, "value")
        unit.observe(lambda change: None if choice.value in ("", CARRY) else take(change), "value")
        children = make(widgets.HTML, "pb-column-text"), choice, unit
        return make(widgets.HBox, "pb-column-row", children=children)
