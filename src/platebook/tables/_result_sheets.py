"""Results as an Excel workbook: a summary, the worst load case of each panel, and every row."""

import io
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import xlsxwriter

from platebook._core.errors import InputError
from platebook._report.text import tally
from platebook._version import __version__
from platebook.tables import _overview
from platebook.tables._cells import Indices, batches
from platebook.tables._limits import MOST_SHEET_ROWS
from platebook.tables._listing import Listing
from platebook.tables._progress import rows_bar
from platebook.tables._sheet_rows import LONGEST_TEXT, Rows, with_rows
from platebook.tables._table import Unknown

HEADER_STYLE = {"bold": True, "bg_color": "#DDE5EC", "bottom": 1}
_STATUS_COLOURS = {
    "ok": ("#E4F3E7", "#1B6B33"),
    "fails": ("#FCE0DE", "#B3261E"),
    "invalid": ("#FFF1CC", "#7A5200"),
}
_WIDTHS = {"id": 20, "check": 14, "message": 48, "warnings": 32}
_STATUS, _UTILISATIONS = 2, (3, 4)  # columns
_LEFT = {"align": "left"}  # numbers and text alternate, and would run together
_ROWS_AT_ONCE = 5000


def require_sheet_room(rows: int, name: str) -> None:
    if rows > MOST_SHEET_ROWS:
        problem = f"a sheet holds {MOST_SHEET_ROWS:,} rows, and there are {rows:,}. Write a .csv."
        raise InputError(name, problem)


def results_workbook(listing: Listing, progress: bool | None) -> bytes:
    require_sheet_room(len(listing), "path")
    panels, counts = listing.worst_of_panels, listing.panel_counts

    def of_panels(part: Indices) -> pa.Table:
        return _with_counts(listing.columns(panels[part]), {n: c[part] for n, c in counts.items()})

    file, sheets = io.BytesIO(), {}
    tables = ("Panels", of_panels, len(panels)), ("Rows", listing.columns, len(listing))
    with rows_bar(len(panels) + len(listing), progress, "Writing") as bar:
        with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
            _write_summary(book, listing)
            for title, columns, height in tables:
                _lay_out(book, title, columns(np.arange(1)).column_names, height)
                sheets[len(book.worksheets())] = Rows(_parts(columns, height, bar), height)
        return with_rows(file.getvalue(), sheets)


def write_cells(sheet: Any, row: int, values: Iterable[Any], style: Any = None) -> None:
    """Each by its type, so that no text becomes a formula or a link."""
    for column, value in enumerate(values):
        if isinstance(value, str):
            if value:
                # xlsxwriter takes a text between <r> and </r> for markup of its own.
                text = f"{value} " if value.endswith("</r>") else value
                sheet.write_string(row, column, text[:LONGEST_TEXT], style)
        elif isinstance(value, bool):
            sheet.write_boolean(row, column, value, style)
        elif value is not None and not math.isnan(value):
            if math.isinf(value):
                sheet.write_string(row, column, "inf", style)  # sorts above every number
            else:
                sheet.write_number(row, column, value, style)


def _with_counts(table: pa.Table, counts: dict[str, Any]) -> pa.Table:
    table = table.drop_columns("worst")
    for place, (name, values) in enumerate(counts.items(), 6):
        table = table.add_column(place, name, pa.array(values))
    return table


def _parts(columns: Callable[[Indices], pa.Table], height: int, bar: Any) -> Iterator[pa.Table]:
    for part in batches(np.arange(height), _ROWS_AT_ONCE):
        yield columns(part)
        bar.update(len(part))


def _lay_out(book: Any, title: str, names: Sequence[str], height: int) -> None:
    sheet = book.add_worksheet(title)
    _write_header(book, sheet, names)
    sheet.autofilter(0, 0, height, len(names) - 1)
    for status, (background, ink) in _STATUS_COLOURS.items():
        style = book.add_format({"bg_color": background, "font_color": ink})
        rule = {"type": "cell", "criteria": "==", "value": f'"{status}"', "format": style}
        sheet.conditional_format(1, _STATUS, height, _STATUS, rule)


def _write_header(book: Any, sheet: Any, names: Sequence[str]) -> None:
    for column, name in enumerate(names):
        style = _utilisation_style(book) if column in _UTILISATIONS else book.add_format(_LEFT)
        sheet.set_column(column, column, _WIDTHS.get(name, min(max(len(name) + 4, 10), 30)), style)
    write_cells(sheet, 0, names, book.add_format(HEADER_STYLE))
    sheet.freeze_panes(1, 1)


def _utilisation_style(book: Any) -> Any:
    """Three decimals, and more where a failure could read as 1.000."""
    digits = "[<=1]0.000;[<1.001]0.000000;0.000"
    return book.add_format(_LEFT | {"num_format": digits})


def _write_summary(book: Any, listing: Listing) -> None:
    sheet, bold = book.add_worksheet("Summary"), book.add_format({"bold": True})
    sheet.set_column(0, 5, 16, book.add_format(_LEFT))
    sheet.set_column(6, 6, 20, _utilisation_style(book))
    standards = {c.standard: None for c in listing.run.checks if not isinstance(c, Unknown)}
    rows: list[tuple[Sequence[Any], Any]] = [
        ([listing.name], book.add_format({"bold": True, "font_size": 14})),
        ([f"Rows: {tally(*listing.counts)}"], bold),
        ([f"Panels: {_overview.panel_tally(listing)}"], bold),
        ([], None),
        (_overview.SUMMARY_HEADER, book.add_format(HEADER_STYLE)),
        *((values, None) for values in _overview.by_check(listing).itertuples()),
    ]
    for title, sentences in (
        ("Invalid rows", _overview.causes(listing)),
        ("Warnings", _overview.warnings(listing)),
        ("Notes", listing.understanding),
        (f"Checked by Platebook {__version__}", [f"{s.name}: {s.edition}" for s in standards]),
    ):
        if sentences:
            rows += [([], None), ([title], bold), *(([text], None) for text in sentences)]
    for row, (values, style) in enumerate(rows):
        write_cells(sheet, row, values, style)
