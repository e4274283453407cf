"""An empty table for one or more checks, from the inputs that they declare."""

import csv
import io
from collections.abc import Sequence
from typing import Any

from platebook._core.check import Check
from platebook._core.inputs import REQUIRED, Choice, Flag, Input, Number
from platebook._core.kinds import UnitSystem
from platebook._mechanics.profile_input import ProfileInput
from platebook.tables._header import TEMPLATE_GUIDE
from platebook.tables._names import is_compression

_ROWS_WITH_LISTS = 10_000


def template_csv(checks: Sequence[Check], units: UnitSystem) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(_rows(checks, units))
    return text.getvalue()


def template_workbook(checks: Sequence[Check], units: UnitSystem) -> bytes:
    """With required columns marked, lists of options, and a sheet that explains each input."""
    import xlsxwriter

    from platebook.tables._result_sheets import HEADER_STYLE, write_cells

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        plain = book.add_format(HEADER_STYLE)
        required = book.add_format(HEADER_STYLE | {"bg_color": "#FFE9A8"})
        sheet, rows = book.add_worksheet("Cases"), _rows(checks, units)
        for number, row in enumerate(rows):
            write_cells(sheet, number, row, None if number else plain)
        sheet.set_column(0, 2, 14)
        sheet.freeze_panes(1, 3)
        for column, items in enumerate(_inputs(checks).values(), 3):
            header, first = rows[0][column], items[0]
            if any(item.default is REQUIRED for item in items):
                sheet.write_string(0, column, header, required)
            width = 20 if isinstance(first, ProfileInput) else max(len(header) + 2, 10)
            sheet.set_column(column, column, width)
            sheet.data_validation(1, column, _ROWS_WITH_LISTS, column, _prompt(items))
        guide = book.add_worksheet("Inputs")
        write_cells(guide, 0, TEMPLATE_GUIDE, plain)
        lines = (
            (check.name, _header(item, units), item.meaning, _default(item), _written_as(item))
            for check in checks
            for item in check.inputs.values()
        )
        for number, line in enumerate(lines, 1):
            write_cells(guide, number, line)
        guide.autofit()
    return file.getvalue()


def _rows(checks: Sequence[Check], units: UnitSystem) -> list[list[str]]:
    headers = [_header(items[0], units) for items in _inputs(checks).values()]
    rows = [["", "", check.name, *[""] * len(headers)] for check in checks]
    return [["id", "load_case", "check", *headers], *rows]


def _inputs(checks: Sequence[Check]) -> dict[str, list[Input]]:
    inputs: dict[str, list[Input]] = {}
    for check in checks:
        for name, item in check.inputs.items():
            inputs.setdefault(name, []).append(item)
    return inputs


def _header(item: Input, units: UnitSystem) -> str:
    unit = item.kind.shown_unit(units) if isinstance(item, Number) else ""
    return f"{item.name} [{unit}]" if unit else item.name


def _options(item: Input) -> tuple[str, ...]:
    if isinstance(item, Flag):
        return "yes", "no"
    return item.options if isinstance(item, Choice) else ()


def _default(item: Input) -> str:
    return "required" if item.default is REQUIRED else str(item.default)


def _written_as(item: Input) -> str:
    if isinstance(item, ProfileInput):
        return "FB 200x12, T 350x11+120x16, L 200x9+90x14 or HP 200x10, in mm"
    if is_compression(item):
        return "compression positive"
    return ", ".join(_options(item))


def _prompt(items: Sequence[Input]) -> dict[str, Any]:
    """What Excel shows beside a cell of the column."""
    first = items[0]
    words = f"{first.meaning}. If left empty: {_default(first)}. {_written_as(first)}"
    options = list(dict.fromkeys(option for item in items for option in _options(item)))
    listed = {"validate": "list", "source": options} if options else {"validate": "any"}
    return listed | {"input_title": first.name[:32], "input_message": words[:255]}
